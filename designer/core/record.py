"""The record: all that one run of an analysis found."""

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

import numpy as np

from designer.core.errors import InputError, suggestion
from designer.core.formula import Source, Step
from designer.core.tolerances import Toleranced
from designer.core.units import Array, Kind, Mask, Num, System, significant, with_unit

if TYPE_CHECKING:
    from designer.core.figures import Figure, Part
    from designer.core.inputs import Inputs

VERDICTS = ("pass", "incomplete", "fail", "error")  # each outranks the one before
NOT_EVALUATED = "not evaluated"
METHOD_RANGE, OWN_INPUTS = "method_range", "own_inputs"  # checks that any analysis has only while they do not pass
_SIGNS = {"at most": "≤>", "below": "<≥", "at least": "≥<", "above": ">≤"}  # passing, failing

Content = TypeVar("Content")


def any_of(mask: Mask) -> bool:
    """As np.any, but many times faster on a single value."""
    return bool(mask.any() if isinstance(mask, np.ndarray) else mask)


def all_of(mask: Mask) -> bool:
    return bool(mask.all() if isinstance(mask, np.ndarray) else mask)


def worst(verdicts: Iterable[str]) -> str:
    return max(verdicts, key=VERDICTS.index, default="pass")


class Result(NamedTuple):
    """A named answer. One with no kind is a word, such as the name of a fit."""

    label: str
    symbol: str
    value: "Num | str"
    kind: Kind | None
    key: bool = False

    @property
    def unit(self) -> str:
        return self.kind.metric if self.kind else ""

    def to(self, unit: str) -> Any:
        """The value in another unit."""
        if self.kind is None:
            raise InputError(f"{self.label} is not a quantity.")
        return self.kind.to_unit(self.value, unit)

    def text(self, system: System = "metric") -> str:
        return self.kind.text(float(self.value), system) if self.kind else str(self.value)


class Check(NamedTuple):
    """A value against its limit. The utilisation is NaN where the check was not evaluated."""

    name: str
    label: str
    value: Num = math.nan
    relation: str = ""
    limit: Num = math.nan
    kind: Kind | None = None
    utilisation: Num = math.nan
    failed: Mask = False
    advice: str = ""  # what would help if it fails
    missing: str = ""  # why it may not have been evaluated
    yes_or_no: bool = False  # it has no degrees, and so no bar
    group: str = ""  # in a study of the whole project: the calculation that it belongs to

    @property
    def verdict(self) -> str:
        if any_of(self.failed):
            return "fail"
        return NOT_EVALUATED if any_of(self.utilisation != self.utilisation) else "pass"

    @property
    def message(self) -> str:
        return {"fail": self.advice, NOT_EVALUATED: self.missing}.get(self.verdict, "")

    def _numbers(self, system: System) -> tuple[str, str, str]:
        """The value, the limit and their unit, with enough figures to tell the two apart."""
        assert self.kind is not None
        pair = [self.kind.shown(float(number), system) for number in (self.value, self.limit)]
        digits = next((n for n in range(4, 10) if len({significant(number, n) for number in pair}) == 2), 4)
        return significant(pair[0], digits), significant(pair[1], digits), self.kind.unit(system)

    def comparison(self, system: System = "metric") -> str:
        """As a requirement: `112.9 MPa, at most 130 MPa`."""
        if self.kind is None or self.verdict == NOT_EVALUATED:
            return ""
        value, limit, unit = self._numbers(system)
        return f"{with_unit(value, unit)}, {self.relation} {with_unit(limit, unit)}"

    def inequality(self, system: System = "metric") -> str:
        """As it stands: `112.9 ≤ 130 MPa` where it passes, and `140 > 130 MPa` where it fails."""
        if self.kind is None or self.verdict == NOT_EVALUATED:
            return ""
        value, limit, unit = self._numbers(system)
        if self.yes_or_no and self.name.endswith("_found"):  # a search's count is a result, with no limit to show
            return "none" if self.failed else value
        return with_unit(f"{value} {_SIGNS[self.relation][bool(self.failed)]} {limit}", unit)

    @property
    def percentage(self) -> str:
        """Rounded up, so that a failed check never reads 100 % or less."""
        if self.verdict == NOT_EVALUATED:
            return ""
        percent = 100 * float(self.utilisation)
        return "> 999 %" if percent > 999 else f"{max(math.ceil(percent - 1e-9), 101 if self.failed else 0)} %"


class Column(NamedTuple):
    label: str
    kind: Kind | None = None

    def heading(self, system: System) -> str:
        unit = self.kind.unit(system) if self.kind else ""
        return f"{self.label} ({unit})" if unit else self.label

    def text(self, cell: object, system: System) -> str:
        if cell is None:
            return "–"
        return self.kind.number(float(cell), system) if self.kind and not isinstance(cell, str) else str(cell)  # type: ignore[arg-type]


class Adoption(NamedTuple):
    """What a click on a row does: it changes these inputs (None clears one), in a calculation of this type.

    For another type than the table's own, a new calculation is made, which follows the inputs that they share on
    one tab, and those that are given as `Same`.
    """

    type: str
    inputs: Mapping[str, object]


class Same(NamedTuple):
    """In an adoption: the value of this input of the table's own calculation, now and later."""

    input: str


class Table(NamedTuple):
    columns: Sequence[Column]
    rows: Sequence[Sequence[object]]
    note: str = ""
    adoptions: Sequence[Adoption | None] = ()  # one for each row, if any
    marked: int | None = None  # the row that is in use
    printed_rows: int = 40  # the most that a report shows
    hint: str = ""  # how to work it, which only the window says
    printed_columns: int | None = None

    def narrowed(self) -> "Table":
        """With only the columns that fit a page."""
        if self.printed_columns is None or self.printed_columns >= len(self.columns):
            return self
        note = f"{self.note} The workbook has all {len(self.columns)} columns.".strip()
        rows = [row[: self.printed_columns] for row in self.rows]
        return self._replace(columns=self.columns[: self.printed_columns], rows=rows, note=note)


class Size(NamedTuple):
    """A size that is made anywhere between two limits."""

    label: str
    kind: Kind
    low: Num
    high: Num


class PartSizes(NamedTuple):
    """`inputs` takes a value for each size, and gives the inputs that describe one part made to them.

    `nominal` names the inputs that choose the limits from a table, and `held` gives the limits without them.
    """

    sizes: Sequence[Size]
    inputs: Callable[..., Mapping[str, object]]
    nominal: Sequence[str] = ()
    held: Mapping[str, object] = {}


class Sized(NamedTuple):
    """What an analysis chooses by itself, and so would choose anew for each sample of a tolerance study."""

    what: str
    held: Mapping[str, object] = {}  # the inputs that fix the choice, if there are any
    by: Sequence[str] = ()  # the inputs on which it depends, if not all


class Exhibit(Generic[Content]):
    """A figure or a table, which costs nothing until somebody looks at it."""

    def __init__(self, title: str, make: Callable[[], Content]) -> None:
        self.title = title
        self._make = make

    @cached_property
    def content(self) -> Content:
        with np.errstate(all="ignore"):
            return self._make()


class Record:
    """Steps, results, checks, warnings, assumptions, tables and figures. `record[name]` is a result's value."""

    def __init__(self, type: str, system: System = "metric") -> None:
        self.type = type
        self.system = system
        self.inputs: Inputs | None = None
        self.typed_tolerances: dict[str, Toleranced] = {}  # by input: what was typed beside its nominal value
        self.errors: list[InputError] = []
        self.results: dict[str, Result] = {}
        self.checks: list[Check] = []
        self.warnings: list[str] = []
        self.assumptions: list[str] = []
        self.steps: list[Step] = []
        self.material_values: list[tuple[str, str, str, str, str]] = []  # material, label, symbol, value, source
        self.material_numbers: dict[str, Num] = {}  # as used, by names such as hub_material.E
        self.links: dict[str, str] = {}  # what each linked input or cell follows, by its path
        self.followed: dict[str, object] = {}  # what those links brought, as written, also where it was refused
        self.unused: dict[str, str] = {}  # inputs that were given and have no effect, each with its warning
        self.from_example: list[str] = []  # inputs in use that still hold an example's value
        self.simulated = False  # whether it rests on made-up measurements
        self.offered: dict[str, Collection[str]] = {}  # of a choice: the options that suit the other inputs
        self.sliders: dict[str, tuple[float, float]] = {}
        self.toleranced: PartSizes | None = None
        self.sized: Sized | None = None
        self.answer = ""  # of a study, in a sentence
        self.details: Callable[[], dict[str, Any]] = dict  # what a study's JSON holds beside its results
        self.sketch: Exhibit[Figure] | None = None
        self.row_sketch: Callable[[str, int], Figure] | None = None  # the sketch with one row of an input marked
        self.plots: list[Exhibit[Figure]] = []
        self.tables: list[Exhibit[Table]] = []
        self.drawings: list[Exhibit[Part]] = []  # for CAD only
        self.shape: tuple[int, ...] = ()  # of the variants, when inputs were arrays
        self.impossible: Mask = False
        self.warned_at: list[int] = []  # for each warning, the first variant that it concerns

    @classmethod
    def refused(cls, type: str, errors: Iterable[InputError], system: System = "metric") -> "Record":
        record = cls(type, system)
        record.errors = list(errors)
        return record

    def __getitem__(self, name: str) -> Any:
        if self.errors:
            raise self.errors[0]
        if name not in self.results:
            raise KeyError(f'No result "{name}" for these inputs.{suggestion(name, self.results)}')
        return self.results[name].value

    @property
    def ranks(self) -> Array:
        """For each variant, the index of its verdict in VERDICTS."""
        ranks = np.zeros(self.shape, np.int8)
        for check in self.checks:
            np.maximum(ranks, np.isnan(check.utilisation), out=ranks)
        for check in self.checks:
            np.maximum(ranks, np.int8(2) * check.failed, out=ranks)
        return np.maximum(ranks, np.int8(3) * (self.impossible | bool(self.errors)), out=ranks)

    @property
    def verdicts(self) -> Array:
        """The verdict of each variant."""
        return np.asarray(np.array(VERDICTS)[self.ranks])

    @property
    def verdict(self) -> str:
        if self.errors or any_of(self.impossible):
            return "error"
        return worst(check.verdict.replace(NOT_EVALUATED, "incomplete") for check in self.checks)

    @property
    def governing(self) -> Check | None:
        """The check that decides the verdict of a single case, or else the one that is used most."""
        rank = {"fail": 2, NOT_EVALUATED: 1, "pass": 0}
        return max(
            self.checks,
            key=lambda c: (rank[c.verdict], c.utilisation if c.percentage else c.name in (METHOD_RANGE, OWN_INPUTS)),
            default=None,
        )

    @property
    def headline(self) -> str:
        """The verdict in words. A pass never hides its warnings."""
        words = {"pass": "Passes", "fail": "Fails", "incomplete": "Incomplete", "error": "Cannot be calculated"}
        if (verdict := self.verdict) != "pass":
            return words[verdict]
        count = len(self.warnings)
        return ("Passes" if self.checks else "Calculated") + f" with {count} warning{'s' * (count > 1)}" * bool(count)

    @property
    def reason(self) -> str:
        """What decides the verdict of a single case, in a few words."""
        if self.errors:
            return self.errors[0].message
        if (check := self.governing) is None:
            return ""
        if check.name == OWN_INPUTS:
            return "Example values" if self.from_example else "Follows unproven values"
        return (
            f"{check.label}: not evaluated"
            if not check.percentage
            else f"{check.label} {check.inequality(self.system)}"
        )

    def origin(self, name: str) -> str:
        """Where the value of an input comes from, in words; empty if it was typed."""
        assumed = self.inputs is not None and name in self.inputs.assumed
        remarks = (
            f"follows {self.links[name]}" if name in self.links else "",
            *(
                f"row {path.split('.')[1]} follows {what}"
                for path, what in self.links.items()
                if path.startswith(f"{name}.")
            ),
            "assumed" * assumed,
            "example value, not accepted" * (name in self.from_example),
            "not used" * (name in self.unused),
        )
        return "; ".join(filter(None, remarks))

    def remark(self, check: Check) -> str:
        """A check's message, for a page that lists the warnings too."""
        if check.message in self.warnings:
            return (
                "See the warning."
                if len(self.warnings) == 1
                else f"See warning {self.warnings.index(check.message) + 1}."
            )
        return check.message

    @property
    def sources(self) -> list[Source]:
        """Each work that a step cites, once."""
        works = {step.source.name: step.source.at("") for step in self.steps if step.source.reference}
        return list(works.values())

    def to_dict(self) -> dict[str, Any]:
        """What `run --json` prints: unrounded values in metric units, and null where there is no number."""
        return {
            "type": self.type,
            "verdict": self.verdict,
            "results": {name: {"value": plain(r.value), "unit": r.unit} for name, r in self.results.items()},
            "checks": [
                {
                    "name": check.name,
                    "label": check.label,
                    "verdict": check.verdict,
                    "value": plain(check.value),
                    "limit": plain(check.limit),
                    "unit": check.kind.metric if check.kind else "",
                    "utilisation": plain(check.utilisation),
                    "message": check.message,
                }
                for check in self.checks
            ],
            "warnings": self.warnings,
            "assumptions": self.assumptions,
            "errors": [{"input": error.input, "message": error.message} for error in self.errors],
        }


def plain(value: object) -> Any:
    """A value as JSON can hold it."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value

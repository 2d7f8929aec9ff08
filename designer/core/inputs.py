"""Declared inputs. The form, the project file, the report and the manual are all drawn from these."""

import operator
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypedDict, Unpack

import numpy as np

from designer.core import habits
from designer.core.arithmetic import LONGEST_TEXT
from designer.core.context import Context
from designer.core.errors import InputError, ShaftwrightError, quoted, suggestion
from designer.core.formula import StandIn, term
from designer.core.parsing import parse_quantity, read_text
from designer.core.places import without_home
from designer.core.record import all_of
from designer.core.units import INCH, MODULE, PERCENT, Kind, Num, System, significant, with_unit

if TYPE_CHECKING:
    from designer.core.sheet import Sheet

LARGEST_NUMBER = 1e15


class Options(TypedDict, total=False):
    default: object  # written as in a project file, and listed in the report as assumed
    optional: bool  # may be left out with no default; the analysis then gets None
    advanced: bool  # folded away in the form
    when: tuple[str, Sequence[object]]  # applies only while an earlier input has one of these values
    after: str  # the inherited input behind which this one, and those that follow it, are listed
    blank: str  # what leaving it out means, shown in the empty field


class Field:
    """One input. A subclass says how its value is read and how it is printed."""

    symbol = ""

    def __init__(self, label: str, **options: Unpack[Options]) -> None:
        self.name = ""
        self.label = label
        self.group = ""
        self.help = ""
        self.default = options.get("default")
        self.optional = options.get("optional", False)
        self.advanced = options.get("advanced", False)
        self.when = options.get("when")
        self.after = options.get("after")
        self.blank = options.get("blank", "")

    def explained(self, help: str) -> Any:
        """Ends a declaration. It returns Any, so that the attribute can have the type of its value."""
        self.help = help
        return self

    def under(self, group: str, help: str) -> Any:
        """Ends the declaration of an input that stands under a heading of the form."""
        self.group = group
        return self.explained(help)

    def read(self, given: object, sheet: "Sheet") -> Any:
        raise NotImplementedError

    def describe(self, value: Any, system: System) -> str:
        return str(value)

    def describe_for_steps(self, value: Any, system: System) -> str:
        """With the metric value too, which is the one that the steps use."""
        shown, metric = self.describe(value, system), self.describe(value, "metric")
        return shown if shown == metric else f"{shown} = {metric}"

    def is_ready(self, given: object, context: Context) -> bool:
        """False if reading this value would take long, so that the window reads it in the background."""
        return True


class Number(Field):
    """A quantity, with its hard limits in the metric unit."""

    def __init__(
        self,
        symbol: str,
        label: str,
        kind: Kind,
        *,
        above: float | None = None,
        least: float | None = None,
        below: float | None = None,
        most: float | None = None,
        whole: bool = False,
        **options: Unpack[Options],
    ) -> None:
        super().__init__(label, **options)
        self.symbol = symbol
        self.kind = kind
        self.above, self.least, self.below, self.most = above, least, below, most
        self.whole = whole

    def read(self, given: object, sheet: "Sheet") -> Num:
        if isinstance(given, str) and len(given) <= LONGEST_TEXT:
            typed, given = given, habits.without_its_symbol(given, self)
            habits.question(typed, self, sheet)
        number: Any = given if isinstance(given, StandIn) else parse_quantity(given, self.kind)
        value = term(number, self.symbol, self.kind)
        if isinstance(value, np.ndarray):
            sheet.admit(value, self.name)
        elif self.kind.units is PERCENT.units and 0 < abs(value) <= 1 and "%" not in str(given):
            raise InputError(f"{value:g} could mean {value:g} % or {100 * value:g} %. Write one of those.")
        limits = (
            (self.above, operator.gt, "greater than"),
            (self.least, operator.ge, "at least"),
            (self.below, operator.lt, "less than"),
            (self.most, operator.le, "at most"),
        )
        for limit, holds, words in limits:
            if limit is not None and not all_of(within := holds(value, limit)):
                bound = term(limit, "", self.kind)
                sheet.require(within, self.name, f"Must be {words} {{}}, not {{}}.", bound, value)
        sheet.require(np.abs(value) < LARGEST_NUMBER, self.name, "{} is too large to be meant.", value)
        if isinstance(given, str):
            self._tell_reading(given, value, sheet)
        if self.whole:
            sheet.require(value == np.round(value), self.name, "Must be a whole number, not {}.", value)
        return value

    def describe_for_steps(self, value: Any, system: System) -> str:
        shown, unit = self.describe(value, system), self.kind.metric
        if shown.endswith(unit) and self.kind.unit(system) == unit:
            return with_unit(significant(value, 9), unit)
        return (
            shown
            if value == 0 == self.kind.shown(value, system)
            else f"{shown} = {with_unit(significant(value, 7), unit)}"
        )

    def _tell_reading(self, given: str, value: Num, sheet: "Sheet") -> None:
        reading = read_text(given, self.kind)
        if reading.toleranced:
            sheet.record.typed_tolerances[self.name] = reading.toleranced
        if reading.how:
            told = f"{self.label}: {given.strip()} is {reading.how} {self._in_units(value, sheet.record.system)}."
            if reading.toleranced and self.kind.name not in ("length", "angle"):
                sheet.warn(True, f"{told} Its limits are not checked.")
            else:
                sheet.assume(told)

    def describe(self, value: Any, system: System) -> str:
        is_module = system == "US" and self.kind.units is MODULE.units and np.ndim(value) == 0 and value > 0
        if is_module and abs((pitch := INCH / float(value)) - round(4 * pitch) / 4) < 1e-7:
            return f"{significant(pitch, 6)} DP"
        return self._in_units(value, system)

    def _in_units(self, value: Any, system: System) -> str:
        digits = 6 if system == "US" else 9
        return with_unit(significant(self.kind.shown(value, system), digits), self.kind.unit(system))


class Choice(Field):
    """One of a few names. `options` maps each name, as it stands in a project file, to its label."""

    def __init__(self, label: str, options: Mapping[str, str], **more: Unpack[Options]) -> None:
        super().__init__(label, **more)
        self.options = options

    def read(self, given: object, sheet: "Sheet") -> str:
        def key(text: object) -> str:
            return "".join(str(text).lower().replace("_", "").replace("-", "").split())

        for name, label in self.options.items():
            if key(given) in (key(name), key(label)):
                return name
        advice = suggestion(str(given), self.options) or f" Use one of: {', '.join(self.options)}."
        raise InputError(f"{quoted(given)} is not one of the choices.{advice}")

    def describe(self, value: Any, system: System) -> str:
        return self.options[value]


class Flag(Field):
    def read(self, given: object, sheet: "Sheet") -> bool:
        answers = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
        if (answer := answers.get(str(given).strip().lower())) is None:
            raise InputError(f"Must be true or false, not {quoted(given)}.")
        return answer

    def describe(self, value: Any, system: System) -> str:
        return "yes" if value else "no"


class Text(Field):
    is_long: ClassVar[bool] = False  # whether it needs the width of the form

    def read(self, given: object, sheet: "Sheet") -> Any:
        if not isinstance(given, str) or len(given) > LONGEST_TEXT:
            raise InputError(f"Must be text of at most {LONGEST_TEXT} characters, not {quoted(given)}.")
        return given.strip()

    def completed(self, typed: str, system: System) -> str:
        """What was typed in the window, as a project file must have it."""
        return typed


class Rows(Field):
    """A short list of like things, each with inputs of its own."""

    def __init__(self, label: str, row: type["Inputs"], *, most: int, **options: Unpack[Options]) -> None:
        super().__init__(label, **options)
        self.row = row
        self.most = most

    def read(self, given: object, sheet: "Sheet") -> tuple["Inputs", ...]:
        if not isinstance(given, list | tuple) or not all(isinstance(row, Mapping) for row in given):
            raise InputError(f"Must be a list of tables, each with {', '.join(self.row.fields)}.")
        if len(given) > self.most:
            raise InputError(f"Has {len(given)} rows; the limit is {self.most}.")
        rows = []
        for number, cells in enumerate(given, 1):
            row, errors = self.row.read(cells, sheet)
            if errors:
                raise InputError(f"Row {number}, {errors[0]}")
            rows.append(row)
        return tuple(rows)

    def is_ready(self, given: object, context: Context) -> bool:
        rows = given if isinstance(given, list | tuple) else ()
        return all(self.row.are_ready(row, context) for row in rows if isinstance(row, Mapping))

    def describe(self, value: Any, system: System) -> str:
        return "; ".join(", ".join(f"{f.label} {text}" for f, text, _ in row.listed(system)) for row in value)


class Inputs:
    """Subclass this and declare fields as attributes. On an instance, the attributes are their values.

    An instance notes which of the given values are looked at, so that one that has no effect can be named.
    """

    fields: ClassVar[dict[str, Field]] = {}
    _declared: ClassVar[dict[str, Field]] = {}  # by this class itself
    assumed: set[str]

    def __init__(self) -> None:
        self.assumed = set()
        self._given: dict[str, Any] = {}
        self._used: set[str] = set()

    if not TYPE_CHECKING:  # or mypy would accept any name

        def __getattr__(self, name):
            if name not in vars(self).get("_given", ()):
                raise AttributeError(f"{type(self).__name__} has no input {name}")
            self._used.add(name)
            setattr(self, name, self._given[name])
            return self._given[name]

    def __init_subclass__(cls) -> None:
        cls._declared = {name: field for name, field in vars(cls).items() if isinstance(field, Field)}
        for name in cls._declared:
            delattr(cls, name)
        fields: dict[str, Field] = {}
        order: list[str] = []
        for base in reversed(cls.__mro__):
            place = len(order)
            for name, field in vars(base).get("_declared", {}).items():
                field.name = name
                if name not in fields:
                    place = order.index(field.after) + 1 if field.after else place
                    order.insert(place, name)
                    place += 1
                fields[name] = field
        cls.fields = {name: fields[name] for name in order}

    @classmethod
    def read(cls, given: Mapping[str, object], sheet: "Sheet") -> tuple[Self, list[InputError]]:
        """The values, and an error for each one that cannot be used."""
        inputs = cls()
        errors = [
            InputError(f"There is no such input.{suggestion(name, cls.fields)}", name)
            for name in given
            if name not in cls.fields
        ]
        for name, field in cls.fields.items():
            setattr(inputs, name, None)
            applies = inputs.applies(field)
            value = given.get(name)
            if left_out := value is None or (isinstance(value, str) and not value.strip()):
                value = field.default
                if applies and value is not None:
                    inputs.assumed.add(name)
            try:
                if not left_out:
                    inputs._given[name] = field.read(value, sheet if applies else sheet.aside())
                    delattr(inputs, name)
                elif value is not None:
                    setattr(inputs, name, field.read(value, sheet))
                elif applies and not field.optional:
                    raise InputError(f"{field.label} is needed.")
            except ShaftwrightError as error:
                errors.append(InputError(without_home(getattr(error, "message", str(error))), name))
        return inputs, errors

    @classmethod
    def like(cls, other: "Inputs", /, **changes: object) -> Self:
        """With the values of other inputs, but for the changes. What neither gives is left out."""
        made = cls()
        vars(made).update(dict.fromkeys(cls.fields.keys() - other._given.keys()) | vars(other) | changes)
        return made

    def applies(self, field: Field) -> bool:
        return field.when is None or getattr(self, field.when[0]) in field.when[1]

    def uses(self, *names: str) -> None:
        """For inputs that only a figure or a table looks at, which is made later or never."""
        self._used.update(names)

    def unused(self) -> list[str]:
        """The inputs that were given, and that do not apply or have not been looked at so far."""
        applying = {name: self.applies(self.fields[name]) for name in self._given}
        return [name for name in self._given if name not in self._used or not applying[name]]

    @classmethod
    def are_ready(cls, given: Mapping[str, object], context: Context) -> bool:
        return all(cls.fields[name].is_ready(value, context) for name, value in given.items() if name in cls.fields)

    def listed(self, system: System) -> list[tuple[Field, str, bool]]:
        """Each input that is in use, its value as text, and whether that value was assumed."""
        return [
            (field, field.describe(value, system), name in self.assumed)
            for name, field in self.fields.items()
            if (value := getattr(self, name)) is not None
            and not (isinstance(value, tuple) and not value)
            and self.applies(field)
        ]

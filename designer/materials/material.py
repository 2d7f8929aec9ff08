"""A material: its values, where each comes from, and its form as a table in a project or a database."""

import math
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from designer.core.errors import InputError, quoted, suggestion
from designer.core.formula import term
from designer.core.inputs import Field, Number
from designer.core.sheet import Sheet
from designer.core.units import Mask, Num
from designer.materials.properties.clutch import ClutchProperties
from designer.materials.properties.gear import GearProperties
from designer.materials.properties.general import GeneralProperties
from designer.materials.properties.seal import SealProperties
from designer.materials.properties.worm import WormProperties

BRITTLE_FAMILIES = ("grey iron", "carbon", "ceramic")
STRENGTHS = ("yield_strength", "tensile_strength")
WORDS = ("name", "grade", "number", "condition", "note")
LONGEST_WORDS = 1000
_STIFFEST_PLASTIC = 25_000.0  # MPa, with 60 % of glass fibre
TYPED = "typed by the user"
STRENGTH = "strength"  # as a need: the yield strength, or the tensile strength of a brittle material
# How the source of a strength ends if it is no minimum. There it stays with the value, and goes when that is replaced.
_NO_MINIMUM = ("typical and not a minimum", "not known to be a minimum")


class Properties(ClutchProperties, WormProperties, GearProperties, SealProperties, GeneralProperties):
    """All that a material can have."""


PROPERTIES: dict[str, Field] = {
    key: field for key, field in Properties.fields.items() if key not in ("family", "brittle", "sections")
}


class Material(NamedTuple):
    name: str
    values: Mapping[str, Any]  # by property, in metric units; a strength by section is that of the thinnest
    sources: Mapping[str, str]
    sections: Mapping[str, tuple[tuple[float, float], ...]]  # by strength: (largest section, value), rising
    grade: str = ""
    number: str = ""
    condition: str = ""
    family: str = ""
    brittle: bool = False
    note: str = ""
    input: str | None = None  # the input that it was given for, which errors name

    @property
    def title(self) -> str:
        details = ", ".join(filter(None, (self.number, self.condition)))
        return f"{self.name} ({details})" if details else self.name

    @property
    def creeps(self) -> Mask:
        """At room temperature, as plastics do. With no family, no metal has so low a modulus."""
        if self.family or self.brittle:
            return self.family == "polymer"
        soft: Mask = self.values.get("E", math.inf) < _STIFFEST_PLASTIC
        return soft

    def withhold_for_creep(self, sheet: Sheet, checks: Collection[str] = ()) -> None:
        """For a method that knows only elastic parts under a lasting load."""
        message = "{} is a plastic{}, and relaxes under load by creep, which this method does not cover."
        sheet.withhold(self.creeps, checks, message, self._owner, "" if self.family else ", by its modulus")

    @property
    def _owner(self) -> str:
        return f"The {self.input.replace('_', ' ')}, {self.name}," if self.input else self.name

    def lacks(self, *keys: str) -> str:
        """A sentence that names those of these properties that are missing; empty if none is."""
        missing = [f"{PROPERTIES[key].label.lower()} ({key})" for key in keys if key not in self.values]
        missing = [text.replace("young", "Young").replace("poisson", "Poisson") for text in missing]
        return f"{self._owner} has no {' and no '.join(missing)}." if missing else ""

    def without(self, needs: Collection[str]) -> list[str]:
        """Those of these properties that it does not have."""
        strength = "tensile_strength" if self.brittle else "yield_strength"
        known = {*self.values, *(("sigma_Hlim", "sigma_Flim") if "gear_class" in self.values else ())}  # from its table
        return [key for need in needs if (key := strength if need == STRENGTH else need) not in known]

    def use(self, sheet: Sheet, key: str, symbol: str = "") -> Num:
        """A numeric property, which the report then lists with its source. A missing one is an error."""
        if missing := self.lacks(key):
            raise InputError(missing, self.input)
        return self.cite(sheet, key, self.values[key], symbol)

    def cite(self, sheet: Sheet, key: str, value: Num, symbol: str = "", remark: str = "") -> Num:
        field = PROPERTIES[key]
        assert isinstance(field, Number)
        self._list(sheet, key, value, symbol or field.symbol, remark)
        if key in STRENGTHS and self.sources.get(key, "").endswith(_NO_MINIMUM):
            message = "The {} of {} is a typical value, not a guaranteed minimum. Confirm it with the supplier."
            sheet.warn(True, message, field.label.lower(), self.name)
        sheet.record.material_numbers[f"{self.input}.{key}"] = value
        return term(value, symbol or field.symbol, field.kind)

    def word(self, sheet: Sheet, key: str) -> str:
        """As `use`, for a property that is a choice."""
        if missing := self.lacks(key):
            raise InputError(missing, self.input)
        self._list(sheet, key, self.values[key], "", "")
        return str(self.values[key])

    def _list(self, sheet: Sheet, key: str, value: Any, symbol: str, remark: str) -> None:
        if sheet.recording:
            text = PROPERTIES[key].describe_for_steps(value, sheet.record.system)
            row = (self.title, PROPERTIES[key].label + remark, symbol, text, self.sources.get(key, TYPED))
            if row not in sheet.record.material_values:
                sheet.record.material_values.append(row)

    def to_table(self) -> dict[str, Any]:
        """The form in which a project or the database holds it; `from_table` gives it back exactly."""
        table: dict[str, Any] = {key: getattr(self, key) for key in (*WORDS, "family") if getattr(self, key)}
        if self.brittle or self.family in BRITTLE_FAMILIES:
            table["brittle"] = self.brittle
        table |= {key: _written(key, value) for key, value in self.values.items() if key not in self.sections}
        rows: dict[float, dict[str, Any]] = {}
        for key, steps in self.sections.items():
            for up_to, value in steps:
                rows.setdefault(up_to, {"up_to": f"{up_to:.15g} mm"})[key] = _written(key, value)
        if rows:
            table["sections"] = [rows[up_to] for up_to in sorted(rows)]
        return table | ({"sources": dict(self.sources)} if self.sources else {})


def _written(key: str, value: Any) -> Any:
    field = PROPERTIES[key]
    if not isinstance(field, Number):
        return value
    return f"{value:.15g} {field.kind.metric}" if field.kind.metric else float(value)


def from_table(table: Mapping[str, Any], sheet: Sheet | None = None) -> Material:
    sheet = sheet or Sheet()
    known = (*Properties.fields, *WORDS, "sources")
    for key in table:
        if key not in known:
            advice = suggestion(key, known) or f" The properties are {', '.join(PROPERTIES)}."
            raise InputError(f"A material has no property {quoted(key)}.{advice}")
    sources = table.get("sources", {})
    words = {key: table[key] for key in WORDS if key in table}
    if not isinstance(sources, Mapping):
        raise InputError("sources must be a table with a text for each property.")
    for key, text in (*words.items(), *sources.items()):
        if not isinstance(text, str) or len(text) > LONGEST_WORDS:
            raise InputError(f"{key}: must be text in quotes, of at most {LONGEST_WORDS} characters.")
    read, errors = Properties.read({key: table[key] for key in Properties.fields if key in table}, sheet)
    if errors:
        raise InputError(str(errors[0]))
    values = {key: value for key in PROPERTIES if (value := getattr(read, key)) is not None}
    rows = sorted(read.sections or (), key=lambda row: float(row.up_to))
    if len({float(row.up_to) for row in rows}) < len(rows):
        raise InputError("sections: Two rows end at the same size.")
    sections = {}
    for key in STRENGTHS:
        if steps := tuple((float(row.up_to), float(getattr(row, key))) for row in rows if getattr(row, key)):
            if key in values:
                raise InputError(f"{key}: Give it either as one value or by section, not both.")
            sections[key], values[key] = steps, steps[0][1]
    if all(key in values for key in STRENGTHS):
        message = "The yield strength is higher than the tensile strength."
        sheet.require(values["yield_strength"] <= values["tensile_strength"], None, message)
    brittle = read.family in BRITTLE_FAMILIES if read.brittle is None else read.brittle
    material = Material("own values", values, dict(sources), sections, family=read.family or "", brittle=brittle)
    return material._replace(**words)


def changed(base: Material, changes: Mapping[str, Any]) -> dict[str, Any]:
    """The table of a material with some values replaced. Those lose their source and their sections."""
    replaced = {*changes, *(STRENGTHS if "sections" in changes else ())}
    if "E" in changes:
        replaced.add("creep_modulus")  # another modulus means another grade or moisture
    kept = base._replace(
        name=f"{base.name}, changed",
        values={key: value for key, value in base.values.items() if key not in replaced},
        sources={key: text for key, text in base.sources.items() if key not in replaced},
        sections={key: steps for key, steps in base.sections.items() if key not in replaced},
    )
    table = kept.to_table()
    if "yield_strength" in changes and "tensile_strength" not in changes:
        # Another yield strength means another condition, for which the old tensile strength does not hold.
        table.pop("tensile_strength", None)
        table.pop("sections", None)
    return table | dict(changes)


def changed_values(old: Material, new: Material) -> list[tuple[str, str, str]]:
    """The label, the old and the new text of each value in which two versions of a material differ."""

    def text(version: Material, key: str) -> str:
        describe = PROPERTIES[key].describe
        if key in version.sections:
            return "; ".join(f"{describe(value, 'metric')} up to {size:g} mm" for size, value in version.sections[key])
        return describe(version.values[key], "metric") if key in version.values else "none"

    found = [
        (field.label, text(old, key), text(new, key))
        for key, field in PROPERTIES.items()
        if (old.values.get(key), old.sections.get(key)) != (new.values.get(key), new.sections.get(key))
    ]
    kinds = [(key.capitalize(), str(getattr(old, key)), str(getattr(new, key))) for key in ("family", "brittle")]
    return found + [change for change in kinds if change[1] != change[2]]


def differences(old: Material, new: Material) -> list[str]:
    return [f"{label} {before}, now {after}" for label, before, after in changed_values(old, new)]

"""A bearing's data: from the catalogue, from the user's own, or typed over either."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from designer.calculators.shaft_hub.bearing import formulas as f
from designer.calculators.shaft_hub.bearing.inputs import DATA
from designer.calculators.shaft_hub.place import Place
from designer.core.errors import InputError, quoted, suggestion
from designer.core.formula import Source, term
from designer.core.inputs import Inputs
from designer.core.sheet import Sheet
from designer.core.units import Num
from designer.measurements.field import Measurement
from designer.standards.rolling_bearings import SKF_CATALOGUE, TYPES, Listed, catalogue

MOST_LISTED = 2000
_OF_ITS_SIZE = ("static_rating", "fatigue_limit")
_SAME_SIZE = 0.05  # mm
_TYPE_WORDS = {
    "deep_groove": ("deep", "rillen"),
    "angular_contact": ("angular", "schräg"),
    "cylindrical": ("cylind", "zylinder"),
    "tapered": ("taper", "kegel"),
    "spherical": ("spherical", "pendelrollen"),
}
_SEALS_AND_CLEARANCE = re.compile(r"(?:\.?(?:2?RS[1HLR]?|2?RZ|2?ZR?|ZZ|DDU|LL[UB]))?(?:[/.]?(?:C[2-5N]))?$")
_OTHER_KINDS = ("thrust", "axial", "plain", "double", "zweireihig")  # their factors are not those of the five types


class Bearing(NamedTuple):
    """One bearing or a set of two. `values` are those of one bearing, by the names of the inputs."""

    name: str
    type: str
    values: Mapping[str, Num]
    place: Place
    arrangement: str = "single"
    listed: Listed | None = None

    @property
    def balls(self) -> bool:
        return self.type in ("deep_groove", "angular_contact")

    @property
    def one_way(self) -> bool:
        """Whether it stops thrust in one direction only, and so turns radial load into thrust."""
        return self.type in ("angular_contact", "tapered") and self.arrangement != "paired"

    @property
    def title(self) -> str:
        return ("2 × " if self.arrangement != "single" else "") + (self.name or TYPES[self.type])

    def get(self, name: str) -> Num | None:
        return term(self.values[name], DATA[name][0], DATA[name][2]) if name in self.values else None

    def need(self, name: str, purpose: str) -> Num:
        if (value := self.get(name)) is None:
            raise self.place.error(name, f"{DATA[name][1]} {DATA[name][0]} is needed {purpose}.")
        return value


class Ratings(NamedTuple):
    """Of the set."""

    C: Num
    C_0: Num | None
    C_u: Num | None


def _key(name: str) -> str:
    return re.sub(r"[\s-]", "", name).upper()


@cache
def _by_name() -> dict[str, Listed]:
    return {_key(name): row for row in catalogue() for name in (row.name, row.variant, row.variant.removeprefix("SKF"))}


def own_catalogue(table: Measurement | None) -> list[Listed]:
    if table is None:
        return []
    if len(table) > MOST_LISTED:
        raise InputError(f"{table.name} has {len(table)} rows; the limit is {MOST_LISTED}.", "catalogue")
    source, rows = Source("Own catalogue", table.name), {}
    columns = {name: table[name].tolist() for name in DATA if table.has(name)}
    for index, number in enumerate(table.rows):
        name, words = str(table["name"][index]).strip()[:40].removesuffix(".0"), str(table["type"][index]).lower()
        kinds = [type for type, marks in _TYPE_WORDS.items() if any(mark in words for mark in marks)]
        values = {key: column[index] for key, column in columns.items() if not np.isnan(column[index])}
        faults = {
            f"the type {quoted(words)} is not one of {', '.join(TYPES)}": len(kinds) != 1
            or any(word in words for word in _OTHER_KINDS),
            "each number must be greater than 0": min(values.values()) <= 0,
            "the outer diameter must exceed the bore": values["outer_diameter"] <= values["bore"],
            f"{quoted(name)} is listed twice": _key(name) in rows,
        }
        if fault := next((text for text, found in faults.items() if found), ""):
            raise InputError(f"{table.name}, row {number}: {fault}.", "catalogue")
        rows[_key(name)] = Listed(name, kinds[0], values, source, name)
    return list(rows.values())


def _is_akin(name: str, listed: str) -> bool:
    """Whether it has the same number. A name that only looks alike is a bearing of another size."""
    return re.findall(r"\d{3,}", name)[:1] == re.findall(r"\d{3,}", listed)[:1]


def _find(sheet: Sheet, name: str, own: Sequence[Listed], place: Place) -> Listed:
    if row := next((row for row in own if _key(row.name) == _key(name)), None) or _by_name().get(_key(name)):
        return row
    if (row := _by_name().get(_SEALS_AND_CLEARANCE.sub("", _key(name)))) is not None:
        sheet.assume(place.told("{} is rated as the open {}, with normal clearance."), quoted(name), row.name)
        return row
    advice = suggestion(name, [row.name for row in (*own, *catalogue()) if row in own or _is_akin(name, row.name)])
    other = "For another bearing, leave this empty and type its ratings."
    raise place.error("bearing", f"{quoted(name)} is not in the catalogue.{advice} {other}")


def typed_values(inputs: Inputs, prefix: str = "") -> dict[str, Num]:
    return {name: value for name in DATA if (value := getattr(inputs, prefix + name)) is not None}


def from_catalogue(row: Listed, place: Place, arrangement: str) -> Bearing:
    return Bearing(row.name, row.type, row.values, place, arrangement, row)


def read(
    sheet: Sheet, inputs: Inputs, own: Sequence[Listed], place: Place, arrangement: str, like: Bearing | None = None
) -> Bearing | None:
    """None if nothing describes a bearing. What is left out of a second bearing is `like` the first."""
    prefix = place.prefix if like else ""
    name, type = getattr(inputs, prefix + "bearing"), getattr(inputs, prefix + "bearing_type")
    typed = typed_values(inputs, prefix)
    if name:
        base = from_catalogue(_find(sheet, name, own, place), place, arrangement)
        if type not in (None, base.type):
            raise place.error("bearing_type", f"{base.name} is a {TYPES[base.type].lower()} bearing.")
        for size in (name for name in ("bore", "outer_diameter") if name in typed):
            message = place.told(
                "{} is listed with {} = {}, but {} is given. Its ratings are those of the listed size."
            )
            differs = np.abs(typed[size] - base.values[size]) > _SAME_SIZE
            sheet.withhold(differs, (), message, base.name, DATA[size][0], base.get(size), typed[size])
    elif like and type in (None, like.type):
        for size in (name for name in ("bore", "outer_diameter") if name in typed and name in like.values):
            if "dynamic_rating" not in typed and np.any(np.abs(typed[size] - like.values[size]) > _SAME_SIZE):
                raise place.error(size, "It is not of the first bearing's size. Name it, or give its load ratings.")
        base = like._replace(place=place, name="" if typed else like.name)
        if "dynamic_rating" in typed:  # another bearing, then, whose other ratings are not the first's
            base = base._replace(values={k: v for k, v in like.values.items() if k not in _OF_ITS_SIZE})
        if typed:
            sheet.assume("What is not given for the second bearing is taken from the first.")
    elif type:
        base = Bearing("", type, {}, place, arrangement)
    elif typed:
        raise place.error("bearing_type", "Give the bearing's type, or its designation.")
    else:
        return None
    bearing = base._replace(values={**base.values, **typed})
    d, D = bearing.get("bore"), bearing.get("outer_diameter")
    if d is not None and D is not None:
        place.require(sheet, d < D, "outer_diameter", "The outer diameter of {} must exceed the bore of {}.", D, d)
    return bearing


def publish(sheet: Sheet, bearing: Bearing) -> None:
    prefix, told = bearing.place.prefix, bearing.place.told
    if bearing.name:
        sheet.result(prefix + "bearing", told("Designation"), bearing.name, None)
    sheet.result(prefix + "bearing_type", told("Bearing type"), TYPES[bearing.type], None)
    for name in ("bore", "outer_diameter"):
        if (size := bearing.get(name)) is not None:
            sheet.result(prefix + name, told(DATA[name][1]), size, DATA[name][2])


def ratings(sheet: Sheet, bearing: Bearing) -> Ratings:
    """Lists what was taken from a catalogue, and says whose it is."""
    if (listed := bearing.listed) and sheet.recording:
        for name, (symbol, label, kind, _) in DATA.items():
            if name in listed.values and bearing.values[name] is listed.values[name] and name != "width":
                sheet.found(listed.values[name], symbol, label, kind, listed.source, f"Listed for {listed.variant}")
    if listed and listed.source is SKF_CATALOGUE:
        sheet.assume("Listed bearing ratings are SKF's, of about 2006. Makers differ widely: confirm your maker's.")
    elif listed:
        sheet.assume("The ratings of {} are from {}.", listed.name, listed.source.reference)
    C = bearing.need("dynamic_rating", "for a bearing that is not from a catalogue")
    C_0, C_u = bearing.get("static_rating"), bearing.get("fatigue_limit")
    if C_0 is not None and C_u is not None:
        bearing.place.require(sheet, C_u < C_0, "fatigue_limit", "C_u of {} must be less than C_0 of {}.", C_u, C_0)
    if bearing.arrangement == "single":
        return Ratings(C, C_0, C_u)
    label = "Fatigue load limit of the set"
    return Ratings(
        sheet.step(f.ball_set if bearing.balls else f.roller_set, C),
        None if C_0 is None else sheet.step(f.doubled, C_0),
        None if C_u is None else sheet.step(f.doubled, C_u, symbol="C_u,set", label=label),
    )

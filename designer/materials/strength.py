"""A material's strength in a part of a given size."""

from collections.abc import Collection

import numpy as np

from designer.core.formula import Source, formula, term
from designer.core.maths import lg, maximum, minimum
from designer.core.sheet import Sheet
from designer.core.units import LENGTH, NUMBER, STRESS, Num
from designer.materials.material import PROPERTIES, Material

DIN_743 = Source(
    "DIN 743-2",
    "DIN 743-2:2012, Calculation of load capacity of shafts and axles, part 2; quoted at second hand",
)

# (slope, the size where the fall begins, the size where it ends) of K_1, for yield and tensile strength.
_HEAT_TREATED = ((0.34, 16, 300), (0.26, 16, 300))
_SIZE_LAWS = {
    "structural steel": ((0.26, 32, 300), (0.23, 100, 300)),
    "carbon steel": _HEAT_TREATED,
    "low-alloy steel": _HEAT_TREATED,
    "normalised steel": _HEAT_TREATED,
    "quenched and tempered steel": _HEAT_TREATED,
    "nitriding steel": ((0.23, 100, 300), (0.23, 100, 300)),
    "case-hardening steel": ((0.41, 16, 150), (0.41, 16, 150)),  # on the safe side for the CrNiMo grades
}


@formula("K_1", "Size factor", NUMBER, DIN_743.at("eqs. 10 to 14"))
def size_factor(d: Num, a: Num, d_0: Num, d_1: Num) -> Num:
    return 1 - a * lg(minimum(maximum(d, d_0), d_1) / d_0)


@formula("R", "Strength at this size", STRESS, DIN_743.at("eqs. 10 to 14"))
def scaled_strength(R: Num, K_1: Num, K_1_table: Num) -> Num:
    return R * K_1 / K_1_table


def _doubt_the_yield(sheet: Sheet, material: Material, section: Num, checks: Collection[str]) -> None:
    """A yield strength may suit the tensile strength of small sections only."""
    yields = material.sections.get("yield_strength") or ((np.inf, material.values.get("yield_strength", 0)),)
    below = 0.0
    for size, tensile in material.sections.get("tensile_strength", ()):
        if next((value for up_to, value in yields if up_to >= size), 0) > tensile:
            message = "In sections over {}, the yield strength of {} is higher than its tensile strength. Correct one."
            sheet.withhold(section > below, checks, message, term(below, "", LENGTH), material.name)
            return
        below = size


def strength(
    sheet: Sheet, material: Material, key: str, section: Num, symbol: str, checks: Collection[str] = ()
) -> Num:
    """The yield or tensile strength for a section in mm. Beyond the material's table it is estimated.

    Where it cannot be, `checks`, or else all, are withheld.
    """
    _doubt_the_yield(sheet, material, section, checks)
    steps = material.sections.get(key)
    if not steps:
        return material.use(sheet, key, symbol)
    sizes, values = np.array(steps).T
    largest = term(sizes[-1], "d_table", LENGTH)
    section = term(section, getattr(section, "symbol", "d"), LENGTH)
    beyond = np.round(section, 9) > largest
    name = PROPERTIES[key].label.lower()
    # What cold drawing adds falls off with size by another law.
    law = (
        None if material.family == "carbon steel" and "cold" in material.condition else _SIZE_LAWS.get(material.family)
    )

    def tabled(symbol: str) -> Num:
        row = np.minimum(np.searchsorted(sizes, np.round(section, 9)), len(sizes) - 1)
        remark = sheet.say(", section up to {}", term(sizes[row], "", LENGTH))
        return material.cite(sheet, key, values[row], symbol, remark)

    def estimated() -> Num:
        assert law is not None
        constants = law[key == "tensile_strength"]
        factor = sheet.step(size_factor, section, *constants, label=f"Size factor of {material.name}")
        at_end = size_factor(largest, *constants)
        if at_end < 1:
            label = "Size factor at the end of the table"
            at_end = sheet.step(size_factor, largest, *constants, symbol="K_1,table", label=label)
        label = f"{PROPERTIES[key].label} of {material.name} at this size"
        return sheet.step(scaled_strength, tabled(f"{symbol},table"), factor, at_end, symbol=symbol, label=label)

    known, about = "The {} of {} is known for sections up to {}. For {} it", (name, material.name, largest, section)
    if law:
        sheet.warn(
            beyond, f"{known} was estimated with the size factor of DIN 743-2; confirm it with the supplier.", *about
        )
    else:
        advice = "Type the supplier's value as one of this material's own: in the window, with the … button beside it."
        sheet.withhold(beyond, checks, f"{known} may be lower than the value used. {advice}", *about)
    value = sheet.pick(beyond, estimated, lambda: tabled(symbol)) if law else tabled(symbol)
    sheet.record.material_numbers[f"{material.input}.{key}"] = value
    return value

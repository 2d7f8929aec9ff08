"""`fit.limits`: the limits of a hole and a shaft to ISO 286 or ANSI B4.1, and the fit that they make."""

from typing import Any

import numpy as np

from designer.calculators.fit import figures, sizes, zones
from designer.calculators.fit.sizes import PartSize, size_field
from designer.calculators.fit.zones import AnyFit, PairField, Zone
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.inputs import Inputs, Number
from designer.core.record import Size
from designer.core.sheet import Sheet
from designer.core.units import DEVIATION, LENGTH, Num
from designer.standards.iso286 import LARGEST_SIZE


def _actual(symbol: str, label: str) -> Any:
    help = "How far one part, as it was made, lies above the nominal size."
    return Number(symbol, label, DEVIATION, optional=True, advanced=True, blank="middle of its zone").under("Fit", help)


class LimitsInputs(Inputs):
    diameter: Num | None = Number(
        "D", "Nominal size", LENGTH, above=0, most=LARGEST_SIZE, optional=True, blank="from the fit"
    ).under("Fit", "May be left out if it stands in the fit, or in a part's size.")
    fit: AnyFit | None = PairField("Fit", optional=True).under(
        "Fit", "Such as H7/s6, H7 s6 or 50 H7/s6, a single class such as k6, or an inch class such as RC5."
    )
    hole_size: PartSize | None = size_field("hole", "Fit")
    shaft_size: PartSize | None = size_field("shaft", "Fit")
    hole_deviation: Num | None = _actual("E", "Actual deviation, hole")
    shaft_deviation: Num | None = _actual("e", "Actual deviation, shaft")


def _part(sheet: Sheet, inputs: LimitsInputs, part: str, size: Num) -> Zone | None:
    if not sizes.has_zone(inputs, part):
        return None
    sheet.section(f"{part.capitalize()} {getattr(inputs, f'{part}_size') or getattr(inputs.fit, part)}")
    zone = sizes.zone(sheet, inputs, part, size)
    sizes.limits(sheet, part, size, zone)
    return zone


def _one_pair(sheet: Sheet, inputs: LimitsInputs, hole: Zone, shaft: Zone) -> None:
    made, scattering = [], []
    for part, symbol, zone, given in (
        ("Hole", "E", hole, inputs.hole_deviation),
        ("Shaft", "e", shaft, inputs.shaft_deviation),
    ):
        label = f"Mean deviation {zone.name}"
        made.append(
            sheet.step(zones.middle, zone.upper, zone.lower, symbol=symbol, label=label) if given is None else given
        )
        message = "The {} lies outside its zone, {}."
        sheet.warn((made[-1] < zone.lower) | (made[-1] > zone.upper), message, part.lower(), zone.name)
        scattering.append(Size(f"{part} {zone.name}", DEVIATION, zone.lower, zone.upper))
    typed = inputs.hole_deviation is not None or inputs.shaft_deviation is not None
    label = "Clearance of this pair" if typed else "Mean clearance"
    sheet.step(zones.difference, *made, symbol="S", label=label, result="clearance", key=True)
    sheet.toleranced(scattering, lambda hole, shaft: {"hole_deviation": (hole, "µm"), "shaft_deviation": (shaft, "µm")})


def _one_part(sheet: Sheet, inputs: LimitsInputs, part: str, zone: Zone, size: Num) -> None:
    name = f"{part}_deviation"
    if (given := getattr(inputs, name)) is not None:
        sheet.step(
            zones.limit_of_size, size, given, symbol="d_a", label=f"Actual size of the {part}", result="actual_size"
        )
        sheet.warn((given < zone.lower) | (given > zone.upper), "The {} lies outside its zone, {}.", part, zone.name)


def calculate(sheet: Sheet, inputs: LimitsInputs) -> None:
    if not (inputs.fit or inputs.hole_size or inputs.shaft_size):
        raise InputError("A fit is needed, or else the size of the hole or of the shaft.", "fit")
    size = sizes.nominal_size(sheet, inputs)
    hole, shaft = _part(sheet, inputs, "hole", size), _part(sheet, inputs, "shaft", size)
    if hole and shaft:
        sheet.section("Fit")
        least, largest = zones.interferences(sheet, hole, shaft)
        for end, word, sides in (
            ("min", "Minimum", (hole.lower, shaft.upper)),
            ("max", "Maximum", (hole.upper, shaft.lower)),
        ):
            sheet.step(
                zones.difference,
                *sides,
                symbol=f"S_{end}",
                label=f"{word} clearance",
                result=f"clearance_{end}",
            )
        _one_pair(sheet, inputs, hole, shaft)
        character = np.where(largest <= 0, "clearance", np.where(least >= 0, "interference", "transition"))
        sheet.result("fit_type", "Type of fit", character if character.ndim else str(character), None, key=True)
        if not character.ndim:
            shown = {
                "clearance": ("clearance_min", "clearance_max"),
                "transition": ("clearance_max", "interference_max"),
            }
            sheet.feature(*shown.get(str(character), ("interference_min", "interference_max")))
    elif one := hole or shaft:
        _one_part(sheet, inputs, "hole" if hole else "shaft", one, size)
    sheet.assume("Sizes hold at the reference temperature of 20 °C.")
    sheet.sketch("Tolerance zones", lambda: figures.tolerance_zones(sheet, size, hole, shaft))


ANALYSIS = Analysis(
    "fit.limits",
    "The limits of a hole and a shaft to ISO 286 or ANSI B4.1, and the clearance or interference between them.",
    LimitsInputs,
    calculate,
    {"diameter": "40 mm", "fit": "H7/k6"},
    alternatives=(("fit", "hole_size"), ("fit", "shaft_size")),
    inch_example={"diameter": "1.5 in", "fit": "LT3"},
)

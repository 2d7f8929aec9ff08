"""`fit.interference`: whether a press or shrink fit holds, lasts and can be joined, to DIN 7190-1."""

from collections.abc import Mapping

from designer.calculators.fit import formulas as f
from designer.calculators.fit import sizes, zones
from designer.calculators.fit.inputs import EXAMPLE, INCH_EXAMPLE
from designer.calculators.fit.interference import edges, extremes, figures, joining, permitted
from designer.calculators.fit.interference.inputs import InterferenceInputs
from designer.calculators.fit.interference.joint import describe
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.record import Size
from designer.core.sheet import Sheet
from designer.core.units import DEVIATION, Num
from designer.standards.inch_fits import InchFit
from designer.standards.iso286 import LARGEST_SIZE


def _one_joint(least: Num, largest: Num, diameter: Mapping[str, object]) -> dict[str, object]:
    typed = {"interference_min": (least, "µm"), "interference_max": (largest, "µm")}
    return {"fit": None, "hole_size": None, "shaft_size": None, **typed, **diameter}


def _typed_interferences(sheet: Sheet, least: Num | None, largest: Num | None) -> tuple[Num, Num]:
    if least is None and largest is None:
        raise InputError("A fit is needed, or the sizes of hole and shaft, or the two interferences.", "fit")
    if least is None or largest is None:
        raise InputError("Both interferences are needed.", "interference_min" if least is None else "interference_max")
    message = "The minimum interference, {}, is above the maximum, {}."
    sheet.require(least <= largest, "interference_min", message, least, largest)
    sheet.result("interference_min", "Minimum interference", least, DEVIATION)
    sheet.result("interference_max", "Maximum interference", largest, DEVIATION)
    sheet.toleranced([Size("Interference", DEVIATION, least, largest)], lambda U: _one_joint(U, U, {}))
    return least, largest


def _interferences(sheet: Sheet, inputs: InterferenceInputs, diameter: Mapping[str, object]) -> tuple[Num, Num]:
    """`diameter` is the input that stands in for the sizes in another joint, if the diameter comes from them."""
    D, own_size = inputs.diameter, "shaft_size" if inputs.shaft_size else "hole_size" if inputs.hole_size else ""
    too_large = "An interference of {} is over 5 % of the diameter, which no fit can be. Is its unit right?"
    if not (inputs.fit or own_size):
        least, largest = _typed_interferences(sheet, inputs.interference_min, inputs.interference_max)
        sheet.require(largest <= 50 * D, "interference_max", too_large, largest)
        return least, largest
    if inputs.interference_min is not None or inputs.interference_max is not None:
        given = "the parts' sizes" if own_size else "a fit"
        raise InputError(f"Give either {given} or the typed interferences. Clear one of them.", own_size or "fit")
    sheet.section(f"Fit {_name(inputs)}".strip())
    hole, shaft = sizes.zone(sheet, inputs, "hole", D), sizes.zone(sheet, inputs, "shaft", D)
    sizes.limits(sheet, "hole", D, hole)
    sizes.limits(sheet, "shaft", D, shaft)
    least, largest = zones.interferences(sheet, hole, shaft)
    if own_size:
        sheet.require(largest <= 50 * D, own_size, too_large, largest)
    sheet.toleranced(
        [Size(f"{name} {z.name}", DEVIATION, z.lower, z.upper) for name, z in (("Shaft", shaft), ("Hole", hole))],
        lambda shaft, hole: _one_joint(shaft - hole, shaft - hole, diameter),
        nominal=["diameter"],
        held=_one_joint(least, largest, diameter),
    )
    return least, largest


def _name(inputs: InterferenceInputs) -> str:
    return inputs.fit.classes if inputs.fit and inputs.fit.hole and inputs.fit.shaft else ""


def calculate(sheet: Sheet, inputs: InterferenceInputs) -> None:
    is_given = inputs.diameter is not None
    inputs.diameter = sizes.nominal_size(sheet, inputs)
    diameter = {} if is_given else {"diameter": f"{inputs.diameter:.12g} mm"}
    inputs.assumed.update(diameter)
    least, largest = _interferences(sheet, inputs, diameter)
    joint = describe(sheet, inputs)
    if inputs.friction is not None and inputs.friction_pressure is not None:
        joint = joint._replace(friction_pressure=inputs.friction_pressure)
    p_min = extremes.loosest(sheet, joint, least)
    edges.micro_slip(sheet, joint, p_min)
    contacts = extremes.tightest(sheet, joint, largest)

    sheet.section("Joining")
    shrinking = joining.shrinking(sheet, inputs)
    if shrinking:
        joining.check_shrinking(sheet, shrinking, largest)
    else:
        if joint.press_friction is not None:
            extremes.press_force(sheet, joint, contacts, joint.press_friction)
        sheet.step(f.lead_in, inputs.diameter, result="lead_in_length")
        sheet.assume("Pressed in over a 5° lead-in, at 5 mm/s at most (Inoan et al.).")
        if joint.friction_pressure is not None:
            message = "The friction holds at {}. At the maximum joint pressure it is higher, and so is the press force."
            sheet.warn(sheet.record["pressure_max"] > 1.5 * joint.friction_pressure, message, joint.friction_pressure)
    bounds = permitted.interferences(sheet, joint, shrinking)

    name = _name(inputs)
    sheet.sketch("Section", lambda: figures.section(joint, name))
    sheet.plot("Permitted interference", lambda: figures.permitted(bounds, [(name or "This joint", least, largest)]))
    sheet.plot("Stresses at the maximum pressure", lambda: figures.stresses(joint, contacts))
    if sheet.recording and inputs.diameter <= LARGEST_SIZE:
        inch = isinstance(inputs.fit, InchFit)
        basis = "inch" if inch else "both"
        sheet.table(
            "Fits that work",
            lambda: permitted.table(permitted.options(sheet, joint, shrinking, basis), name, diameter, inch),
        )


ANALYSIS = Analysis(
    "fit.interference",
    "Whether a press or shrink fit holds its load, whether hub and shaft withstand it, and how to join them.",
    InterferenceInputs,
    calculate,
    EXAMPLE | {"fit": "H7/s6"},
    alternatives=(
        *(("fit", name) for name in ("interference_min", "interference_max", "hole_size", "shaft_size")),
        ("friction_table", "friction"),
    ),
    inch_example=INCH_EXAMPLE | {"fit": "FN2"},
)

"""`fit.taper`: whether a hub on a cone holds and lasts, and how far to drive it up."""

import numpy as np

from designer.calculators.fit import formulas as cylinder
from designer.calculators.fit.taper import figures, holding
from designer.calculators.fit.taper import formulas as f
from designer.calculators.fit.taper.cone import Cone, Station, describe
from designer.calculators.fit.taper.inputs import EXAMPLE, TaperInputs
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.sheet import Sheet
from designer.core.units import DEVIATION, LENGTH, STRESS, Num


def _joined(sheet: Sheet, cone: Cone) -> tuple[Num, Num]:
    """The pressure that lasts, and the largest effective interference."""
    inputs, c = cone.inputs, cone.mean.stiffness
    sheet.section("Joining")
    if inputs.drive_up is not None:
        U = sheet.step(f.interference, inputs.drive_up, inputs.taper_ratio, result="interference")
        largest = U_w = sheet.step(cylinder.effective_interference, U, cone.smoothing)
        p = sheet.step(cylinder.pressure, c, U_w, result="pressure", key=True)
        advice = "Smoothing takes all of the interference. Drive the hub further up, or choose smoother surfaces."
        sheet.check("contact", "Residual interference", U, "above", cone.smoothing, DEVIATION, advice)
    else:
        force = inputs.clamping_force
        assert force is not None
        p = sheet.step(f.pressure_from_force, force, *cone.sizes(cone.press_friction), result="pressure", key=True)
        largest = U_w = sheet.step(f.effective_interference_for, p, c)
        U = sheet.step(f.with_smoothing, U_w, cone.smoothing, result="interference")
        sheet.step(f.drive_up, U, inputs.taper_ratio, result="drive_up", key=True)
        if inputs.press_friction is None:
            sheet.warn(True, "With one friction, the scatter of the pressure that a force gives is not covered.")
        else:
            furthest = f.pressure_from_force._replace(symbol="p_max", label="Joint pressure at the lowest friction")
            p_max = sheet.step(furthest, force, *cone.sizes(inputs.friction), result="pressure_max")
            largest = sheet.step(f.effective_interference_for, p_max, c, symbol="U_w,max")
    message = "An interference of {} is over 5 % of the diameter, which no fit can be. Is the unit right?"
    sheet.require(50 * inputs.diameter >= U, "clamping_force" if inputs.drive_up is None else "drive_up", message, U)
    sheet.step(f.press_force, p, *cone.sizes(cone.press_friction), result="press_force", key=True)
    sheet.step(f.release_force, p, *cone.sizes(cone.press_friction), result="release_force")
    if cone.lasting is not cone.mean:
        names = cone.lasting.names(cylinder.pressure)
        p = sheet.step(cylinder.pressure, cone.lasting.stiffness, U_w, **names, result="pressure_lasting")
    return p, largest


def _limit(sheet: Sheet, cone: Cone, name: str, end: Station) -> Num | None:
    part, formula, ratio = {
        "hub": (cone.hub, cylinder.hub_elastic_limit, end.hub_ratio),
        "shaft": (cone.shaft, cylinder.shaft_limit, end.shaft_ratio),
    }[name]
    if part.strength is None:
        return None
    return sheet.step(formula, ratio, part.strength, part.safety, **end.names(formula))


def _strength(sheet: Sheet, cone: Cone, U_w: Num | None) -> Num | None:
    """Checks both ends, if the interference is known, and gives the allowable drive-up."""
    sheet.section("Strength at both ends")
    pressures = [
        sheet.step(cylinder.pressure, end.stiffness, U_w, **end.names(cylinder.pressure))
        for end in cone.ends
        if U_w is not None
    ]
    allowed, formula = [], f.effective_interference_for
    for name, index, part, advice in (
        ("hub", "A", cone.hub, "Drive the hub less far, or choose a thicker hub or a stronger hub material."),
        ("shaft", "I", cone.shaft, "Drive the hub less far, or choose a smaller bore or a stronger shaft material."),
    ):
        check, label = f"{name}_strength", f"Pressure on the {name}"
        limits = [limit for end in cone.ends if (limit := _limit(sheet, cone, name, end)) is not None]
        if not limits:
            sheet.unchecked(check, label, part.missing)
            continue
        for end, limit in zip(cone.ends, limits, strict=True):
            names = end.names(formula, f"U_w,{index}", f"Allowable effective interference, {name}")
            allowed.append(sheet.step(formula, limit, end.stiffness, **names))
        if pressures:
            at_small_end = allowed[-2] <= allowed[-1]
            p, limit = (np.where(at_small_end, small, large)[()] for small, large in (pressures, limits))
            sheet.check(check, label, p, "at most", limit, STRESS, advice)
    if cone.hub.strength is None or cone.shaft.strength is None:
        return None
    lowest = cylinder.lowest._replace(kind=DEVIATION, symbol="U_w,zul", label="Allowable effective interference")
    U = sheet.step(
        f.with_smoothing, sheet.step(lowest, *allowed), cone.smoothing, symbol="U_zul", label="Allowable interference"
    )
    way = f.drive_up._replace(symbol="a_zul", label="Allowable drive-up")
    return sheet.step(way, U, cone.inputs.taper_ratio, result="drive_up_allowed", key=True)


def calculate(sheet: Sheet, inputs: TaperInputs) -> None:
    if inputs.drive_up is not None and inputs.clamping_force is not None:
        raise InputError("Give either the drive-up or the clamping force. Clear one of them.", "clamping_force")
    cone = describe(sheet, inputs)
    load, U_w = holding.load(sheet, cone), None
    if inputs.drive_up is not None or inputs.clamping_force is not None:
        p, U_w = _joined(sheet, cone)
        holding.check(sheet, cone, load, p)
    sheet.section("Required drive-up")
    required = holding.required(sheet, cone, load)
    allowed = _strength(sheet, cone, U_w)
    if U_w is None:
        advice = "No drive-up both holds the load and spares the parts. Choose a longer joint or a stronger hub."
        missing = "Needs a torque that friction can hold." if allowed is not None else "Needs both strengths."
        limit = np.nan if allowed is None else allowed
        sheet.check("drive_up", "Required drive-up", required, "at most", limit, LENGTH, advice, missing=missing)
        sheet.assume("The hub is joined by its drive-up. To join it by force, type the force: friction scatters.")
    sheet.assume("Both cones have the same angle, and the joint is at rest at 20 °C, with no bending and no keyway.")
    sheet.assume("Plane stress: the peaks at the hub's edges and shaft fatigue are not covered.")
    message = "A roughness was left out and counts as 0, which overstates what a drive-up holds."
    sheet.warn(bool(inputs.assumed & {"shaft_roughness", "hub_roughness"}), message)
    sheet.sketch("Section", lambda: figures.section(cone))
    sheet.plot("Slip torque over the drive-up", lambda: figures.torque(cone, sheet.record))
    sheet.table("For the drawing", lambda: figures.for_the_drawing(cone, sheet.record))


ANALYSIS = Analysis(
    "fit.taper",
    "Whether a hub on a conical seat holds its load and withstands it, and how far or how hard to drive it up.",
    TaperInputs,
    calculate,
    EXAMPLE,
    alternatives=(("drive_up", "clamping_force"),),
)

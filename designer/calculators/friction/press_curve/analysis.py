"""`friction.press_curve`: the forces of pressing a joint in or out, and the friction that they show."""

from collections.abc import Callable

import numpy as np

from designer.calculators.friction import formulas as f
from designer.calculators.friction.press_curve import curves, figures
from designer.calculators.friction.press_curve.curves import Curve
from designer.calculators.friction.press_curve.inputs import PressCurveInputs
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.formula import Source, term
from designer.core.record import Column, Table
from designer.core.sheet import Sheet
from designer.core.units import LARGE_FORCE, LENGTH, NUMBER, PERCENT, Num
from designer.measurements import sensors
from designer.measurements.field import Measurement

MEASURED = Source("Measured", "")
FEWEST_POINTS = 3
SHORTEST_STROKE, LONGEST_RISE = 0.85, 1.2  # joint lengths
SPRING = 1.0  # mm of travel that the press and the lead-in may add
STRAIGHT, BENT, CROOKED = 0.04, 0.12, 0.3  # shares by which the peak may miss the line of the rise
NOISY = 0.03  # of the peak


def _share(value: float) -> Num:
    return term(100 * abs(value), "", PERCENT.with_digits(2))


def _doubt_pressing_in(sheet: Sheet, curve: Curve, length: Num | None, misread: Callable[..., None]) -> None:
    """The force should grow in line with the length in contact, up to the joint's."""
    name = curve.name
    if (stop := curves.stop(curve)) is not None:
        message = "{} ends in a steep rise from about {}. If the part met a stop there, evaluate to just before it."
        misread(True, message, name, term(stop, "", LENGTH.with_digits(3)))
        return
    if length is None:
        return
    least, most = (term(each, "", LENGTH.with_digits(3)) for each in curves.engagement(curve))
    excess = curves.excess(curve, float(length))
    if (lost := curves.collapse(curve, float(length))) > CROOKED:
        message = "In {} the force falls by {} after {}, before the joint is home. Check the hub for a crack."
        misread(True, message, name, _share(lost), term(curve.peak.travel, "", LENGTH.with_digits(3)))
    elif most < SHORTEST_STROKE * length:
        message = "{} is loaded over only {}, but the joint is {} long. Enter the length that was pressed in."
        misread(True, message, name, most, length)
    elif least > LONGEST_RISE * length + SPRING:
        message = "In {} the force rises over about {}, but the joint is only {} long. Check the joint length."
        misread(True, message, name, least, length)
    elif abs(excess) > BENT:
        side, cause = ("above", "galling") if excess > 0 else ("below", "a clipped load cell or a cracked hub")
        message = "In {} the peak is {} {} where the first half of the rise leads. Check the joint length, and for {}."
        (misread if abs(excess) > CROOKED else sheet.warn)(True, message, name, _share(excess), side, cause)
    noise = curves.noise_in_the_peak(curve)
    message = "In {} the highest reading is {} above the smoothed curve, and the friction is higher by as much."
    sheet.warn(noise > NOISY, message, name, _share(noise))


def _evaluate(sheet: Sheet, inputs: PressCurveInputs, data: Measurement, input: str) -> Curve:
    if len(data) < FEWEST_POINTS:
        raise InputError(f"{data.name} has {len(data)} points; at least {FEWEST_POINTS} are needed.", input)
    travel, force = curves.forwards(data["travel"], data["force"]), data["force"]
    if inputs.end is not None and (beyond := travel > inputs.end).any():
        count = int(beyond.argmax())
        sheet.require(count >= FEWEST_POINTS, "end", "Leaves too few points of {}.", data.name)
        travel, force = travel[:count], force[:count]
    for name, values in (("travel", travel), ("force", force)):
        sheet.require(np.ptp(values) > 0, input, "In {} the {} never changes.", data.name, name)
    curve = curves.evaluate(data.name, travel, curves.positive(force), inputs.direction)

    # A shaft that goes through its hub leaves a plateau too, but where the rise leads.
    runs_out = not curve.pressed_out and inputs.length and abs(curves.excess(curve, float(inputs.length))) < STRAIGHT
    if input == "curve" and inputs.end is None and not runs_out:
        sensors.doubt_if_clipped(sheet, data, "force", "the force")
    name, peak = data.name, curve.peak.force
    misread = sheet.beyond_method if input == "curve" else sheet.warn  # the other curves give no result
    message = "{} starts at {}. That is not taken off: check the zero of the load cell."
    sheet.warn(abs(force[0]) > curves.LOADED * peak, message, name, term(force[0], "", LARGE_FORCE))
    message = "{} has forces of both signs. Only the larger side is evaluated."
    sheet.warn(curve.force.min() < -0.2 * peak, message, name)
    turns = np.count_nonzero(np.diff(curve.force[(curve.force < 0.2 * peak) | (curve.force > 0.6 * peak)] > 0.4 * peak))
    misread(turns > 2, "{} is loaded more than once, so its points may not be those of one stroke.", name)
    message = "In {} the peak is one reading, twice as high as those beside it. If it is a glitch, take it out."
    misread(curves.peaks_in_a_spike(curve), message, name)
    if curve.breakaway is None:
        _doubt_pressing_in(sheet, curve, inputs.length, misread)
    else:
        message = "In {} the force later rises above the break-away force. The surfaces may have galled."
        sheet.warn(peak > curve.breakaway.force, message, name)
        sheet.warn(curve.sliding is None, "{} ends too soon after break-away to show the sliding force.", name)
        if curve.sliding is not None and inputs.length is not None:
            least = term(curves.disengagement(curve, curve.sliding), "", LENGTH.with_digits(3))
            message = "In {} the force falls over at least {}, but the joint is only {} long. Check the joint length."
            misread(least > LONGEST_RISE * inputs.length + SPRING, message, name, least, inputs.length)
    return curve


def _pressing_out(sheet: Sheet, inputs: PressCurveInputs, curve: Curve) -> tuple[Num, Num | None]:
    assert curve.breakaway is not None
    how = "The first peak above half the largest force that a drop of 2 % follows"
    F_s = sheet.found(
        curve.breakaway.force, "F_s", "Break-away force", LARGE_FORCE, MEASURED, how, result="breakaway_force"
    )
    F_k = None
    if curve.sliding is not None:
        how = "Where the drop meets a line fitted to the next 30 % of the remaining travel"
        F_k = sheet.found(
            curve.sliding.force, "F_k", "Sliding force", LARGE_FORCE, MEASURED, how, result="sliding_force"
        )
        sheet.step(f.drop, F_s, F_k, result="force_drop")
    if curve.start is not None:
        how = "The rise from 10 to 40 % of the break-away force, carried back to zero"
        s_0 = sheet.found(curve.start, "s_0", "Travel where the force starts", LENGTH, MEASURED, how)
        s_A = sheet.found(
            curve.breakaway.travel, "s_A", "Travel at break-away", LENGTH, MEASURED, "From the first reading"
        )
        spring = () if inputs.machine_stiffness is None else (F_s, inputs.machine_stiffness)
        travel = sheet.step(f.presliding, s_A, s_0, *spring, result="presliding_travel")
        message = "So soft a press would spring more than the whole travel to break-away."
        sheet.require(travel >= 0 or not spring, "machine_stiffness", message)
        if not spring:
            sheet.assume("The pre-sliding travel includes the spring of the press and of the parts.")
    sheet.feature("breakaway_force", "sliding_force", "presliding_travel")
    return F_s, F_k


def _joint(sheet: Sheet, inputs: PressCurveInputs) -> tuple[Num, ...]:
    """The pressure, diameter and length; empty unless all are known."""
    values = {name: getattr(inputs, name) for name in ("contact_pressure", "diameter", "length")}
    missing = [inputs.fields[name].label.lower() for name, value in values.items() if value is None]
    sheet.warn(0 < len(missing) < 3, "The friction also needs the {}.", " and the ".join(missing))
    return () if missing else tuple(values.values())


def _comparison(found: list[Curve], joint: tuple[Num, ...]) -> Table:
    def row(curve: Curve) -> list[object]:
        points = (curve.peak, curve.breakaway, curve.sliding)
        forces = [point and point.force for point in points]
        governing = (curve.breakaway or curve.peak).force
        change = 100 * (governing / (found[0].breakaway or found[0].peak).force - 1)
        friction = [f.measured_friction(governing, *joint)] if joint else []
        return [curve.name, "out" if curve.pressed_out else "in", *forces, *friction, change]

    forces = [Column(name, LARGE_FORCE) for name in ("Peak", "Break-away", "Sliding")]
    friction = [Column("Friction", NUMBER)] if joint else []
    return Table(
        [Column("Curve"), Column("Pressed"), *forces, *friction, Column("Change from first", PERCENT)],
        [row(curve) for curve in found],
        "Friction and the last column go by the break-away force, or by the peak in pressing in.",
    )


def calculate(sheet: Sheet, inputs: PressCurveInputs) -> None:
    curve = _evaluate(sheet, inputs, inputs.curve, "curve")
    found = [curve, *(_evaluate(sheet, inputs, row.curve, "other_curves") for row in inputs.other_curves or ())]
    sheet.section("Forces")
    sheet.result("direction", "Direction", "pressed out" if curve.pressed_out else "pressed in", None, key=True)
    how = f"The largest of {len(curve.force)} readings"
    force = sheet.found(
        curve.peak.force, "F_max", "Peak force", LARGE_FORCE, MEASURED, how, result="peak_force", key=True
    )
    sheet.result("peak_travel", "Travel at the peak", curve.peak.travel, LENGTH, symbol="s_max")
    sliding = None
    if curve.pressed_out:
        force, sliding = _pressing_out(sheet, inputs, curve)
    if joint := _joint(sheet, inputs):
        sheet.section("Friction")
        label = "Static friction coefficient" if curve.pressed_out else "Friction coefficient in pressing"
        mu = sheet.step(f.measured_friction, force, *joint, label=label, result="friction", key=True)
        message = "A friction coefficient of {} is outside the usual 0.02 to 0.6. Check the units."
        sheet.beyond_method((mu > 0.6) | (mu < 0.02), message, mu)
        if sliding is not None:
            label = "Sliding friction coefficient"
            sheet.step(
                f.measured_friction, sliding, *joint, symbol="μ_k", label=label, result="sliding_friction", key=True
            )
        sheet.assume("The whole joint length carries the typed pressure, in each curve.")
    sheet.sketch("Force against travel", lambda: figures.press_curves(found))
    if curve.pressed_out:
        sheet.plot("Break-away", lambda: figures.breakaway(curve))
    sheet.table("Curves", lambda: _comparison(found, joint))


ANALYSIS = Analysis(
    "friction.press_curve",
    "The peak, break-away and sliding force in the record of a press, and the friction that they show.",
    PressCurveInputs,
    calculate,
    {
        "curve": {"example": "press_out_dry.csv", "name": "Dry"},
        "other_curves": [{"curve": {"example": "press_out_oiled.csv", "name": "Oiled"}}],
        "diameter": "80 mm",
        "length": "49 mm",
        "contact_pressure": "110 MPa",
    },
    arrays=False,
)

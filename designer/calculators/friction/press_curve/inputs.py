"""The inputs of `friction.press_curve`."""

from typing import Any

from designer.calculators.friction import conditions
from designer.calculators.friction import formulas as f
from designer.core.inputs import Choice, Inputs, Number, Rows
from designer.core.units import LARGE_FORCE, LENGTH, Num
from designer.measurements.field import Channel, Measurement, MeasurementField

CURVES, JOINT = "Curves", "Joint"
CHANNELS = [
    Channel("travel", "Travel", LENGTH, ("stroke", "weg", "course", "deplasare", "position", "traverse", "crosshead")),
    Channel("force", "Force", LARGE_FORCE, ("load", "kraft", "effort", "forta")),
]


def _curve(label: str) -> Any:
    return MeasurementField(label, CHANNELS).under(
        CURVES, "Force over travel, of either sign, as the press recorded it."
    )


class OtherCurve(Inputs):
    curve: Measurement = _curve("Curve")


class PressCurveInputs(Inputs):
    curve: Measurement = _curve("Press curve")
    other_curves: tuple[OtherCurve, ...] | None = Rows("Compare with", OtherCurve, most=5, optional=True).under(
        CURVES, "Further curves of joints like this one."
    )
    direction: str = Choice(
        "Direction", {"auto": "From the shape", "in": "Pressed in", "out": "Pressed out"}, default="auto"
    ).under(CURVES, "A curve that reaches 70 % of its peak in the first third of its travel counts as pressed out.")
    end: Num | None = Number("s_end", "Evaluate to", LENGTH, above=0, optional=True, blank="the end").under(
        CURVES, "A travel from the first reading. Use it to leave out the spike where the part meets its shoulder."
    )
    machine_stiffness: Num | None = Number(
        "c", "Press stiffness", f.SPRING_RATE, above=0, optional=True, advanced=True, blank="rigid"
    ).under(CURVES, "Of the frame and the tools, whose spring is taken off the pre-sliding travel.")
    diameter: Num | None = Number("d", "Joint diameter", LENGTH, above=0, optional=True).under(JOINT, "Nominal.")
    length: Num | None = Number("l", "Joint length", LENGTH, above=0, optional=True).under(
        JOINT, "In contact when fully joined."
    )
    contact_pressure: Num | None = conditions.pressure(JOINT, optional=True)

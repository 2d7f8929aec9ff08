"""`clutch.rig`: what a test rig's log says about engagements, gear shifts or temperatures."""

from designer.calculators.clutch.rig import engagements, shifts, temperatures
from designer.calculators.clutch.rig.inputs import EXAMPLE, RigInputs
from designer.core.analysis import Analysis, Feed
from designer.core.sheet import Sheet

_TESTS = {
    "engagements": engagements.evaluate,
    "shifts": shifts.evaluate,
    "temperatures": temperatures.evaluate,
}


def calculate(sheet: Sheet, inputs: RigInputs) -> None:
    _TESTS[inputs.test](sheet, inputs)


_TO_ENGAGEMENT = {name: name for name in ("cooling_constant", "clutch_torque", "torque_time_constant")}

ANALYSIS = Analysis(
    "clutch.rig",
    "The work and friction of logged engagements, the timing of gear shifts, or the cooling constant.",
    RigInputs,
    calculate,
    EXAMPLE,
    arrays=False,
    feeds=(
        Feed("clutch.engagement", _TO_ENGAGEMENT, asks=("load_torque",)),
        Feed("clutch.capacity", {"friction": "friction"}),
    ),
)

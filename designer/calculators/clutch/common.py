"""The sources, kinds and facing limits that the analyses of the Clutch tab share."""

from typing import Unpack

from designer.core.formula import Source
from designer.core.inputs import Number, Options
from designer.core.sheet import Sheet
from designer.core.units import ENERGY, STRESS, TEMPERATURE_RISE, TORQUE, Kind, Num
from designer.materials import library
from designer.materials.material import PROPERTIES, Material

SHIGLEY = Source("Shigley", "Shigley's Mechanical Engineering Design", "chapter 16")
MECHANICS = Source("Rigid-body mechanics", "")
LOG = Source("The log", "")

HIGHEST_FRICTION = 0.8  # twice that of any facing in the library

RATE = Kind("rate", "1/h", "1/h", {"1/h|/h|h⁻¹|per hour": 1.0, "1/min|/min": 60.0, "1/day|/day": 1 / 24})
COOLING = Kind("cooling constant", "1/s", "1/s", {"1/s|/s|s⁻¹": 1.0, "1/min|/min": 1 / 60, "1/h|/h": 1 / 3600})
HOURLY_WORK = Kind(
    "work per hour",
    "kJ/h",
    "Btu/h",
    {"kJ/h": 1.0, "J/h": 1e-3, "MJ/h": 1e3, "W": 3.6, "Btu/h": ENERGY.units["Btu"] / 1e3},
)
OIL_PRESSURE = Kind(STRESS.name, "bar", "psi", {unit: 10 * size for unit, size in STRESS.units.items()})
IMPULSE = Kind("angular impulse", "N·m·s", "lbf·ft·s", {"N·m·s": 1.0, "lbf·ft·s": TORQUE.from_unit(1.0, "lbf·ft")})
TREND = Kind("temperature trend", "K/min", "°F/min", {"K/min": 1.0, "°F/min": TEMPERATURE_RISE.from_unit(1.0, "°F")})


def facing_override(label: str, key: str, **options: Unpack[Options]) -> Number:
    """An input that takes the place of one of the facing's properties."""
    like = PROPERTIES[key]
    assert isinstance(like, Number)
    options = {"optional": True, "advanced": True, "blank": "from the facing", **options}
    return Number(like.symbol, label, like.kind, above=like.above, most=like.most, **options)


def facing_value(sheet: Sheet, typed: Num | None, facing: Material | None, key: str) -> Num | None:
    if typed is None and facing is not None and key in facing.values:
        if key == "facing_pressure" and library.is_built_in(facing.name):
            sheet.assume("The facing's allowed pressure tops its published range: frequent slipping needs less.")
        return facing.use(sheet, key)
    return typed


def check_if_known(
    sheet: Sheet, name: str, label: str, value: Num | None, limit: Num | None, kind: Kind, advice: str, needs: str
) -> None:
    """Check that a value is at most its limit. `needs` names the inputs that the value takes."""
    if value is None:
        sheet.unchecked(name, label, f"Needs {needs}.")
    elif limit is None:
        sheet.unchecked(name, label, "Needs its limit: type it, or choose a facing that has one.")
    else:
        sheet.check(name, label, value, "at most", limit, kind, advice)

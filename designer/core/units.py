"""Kinds of quantity and their units.

Inside the program a quantity is a plain number in the metric unit of its kind, the one that handbooks use:
mm, µm, N, MPa, N·m, rpm, degrees. Formulas show their own unit factors, so a printed step is the arithmetic
that was done.
"""

import copy
import math
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any, Literal, TypeAlias

import numpy as np

from designer.core.errors import InputError, quoted

Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]
Num: TypeAlias = float | Array
Mask: TypeAlias = bool | np.bool_ | Array
System: TypeAlias = Literal["metric", "US"]

INCH = 25.4  # mm
POUND = 0.45359237  # kg
GRAVITY = 9.80665  # m/s²
POUND_FORCE = POUND * GRAVITY  # N
PSI = POUND_FORCE / INCH**2  # MPa
FOOT = 0.3048  # m
BTU = 1055.05585262  # J

KINDS: list["Kind"] = []

_LETTERS = str.maketrans({"µ": "u", "μ": "u", "²": "2", "³": "3", "⁴": "4", "¹": "1", "⁶": "6", "⁻": "-"})
_SIGNS = str.maketrans({"−": "-", "º": "°", "˚": "°", "℃": "°C", "℉": "°F", "″": '"', "”": '"'})


def unit_key(spelling: str) -> str:
    """What the usual spellings of one unit share: `N·m`, `N*m`, `N-m`, `N m` and `Nm` are the same."""
    key = re.sub(r"[\s·⋅∙•*^.()]", "", spelling.translate(_LETTERS).translate(_SIGNS))
    return re.sub(r"-(?!\d)", "", key)


class Kind:
    """A kind of quantity. `units` maps spellings, separated by `|`, to their size in the metric unit."""

    def __init__(
        self,
        name: str,
        metric: str,
        us: str,
        units: Mapping[str, float],
        *,
        digits: int = 4,
        zeros: Mapping[str, float] | None = None,
    ) -> None:
        self.name = name
        self.metric = metric
        self.us = us
        self._shown_metric = metric
        self.units = units
        self.digits = digits
        self._zeros = zeros or {}
        KINDS.append(self)

    def with_digits(self, digits: int) -> "Kind":
        """The same kind, printed with more or fewer figures."""
        other = copy.copy(self)
        other.digits = digits
        return other

    def shown_in(self, unit: str) -> "Kind":
        """The same kind, typed and read in another metric unit. Steps and JSON keep the first."""
        other = copy.copy(self)
        other._shown_metric = unit
        return other

    def __repr__(self) -> str:
        return f"<{self.name} in {self.metric or '1'}>"

    @cached_property
    def _scales(self) -> dict[str, tuple[float, float]]:
        return {
            unit_key(spelling): (size, self._zeros.get(spellings.split("|")[0], 0.0))
            for spellings, size in self.units.items()
            for spelling in spellings.split("|")
        }

    def _find(self, unit: str) -> tuple[float, float] | None:
        key = unit_key(unit)
        if key in self._scales:
            return self._scales[key]
        # Other capitals are accepted, but not where they matter: mPa is not MPa, and Nm is not nm.
        if len(key) < 2 or re.match(r"m(pa|[nwjms])|n[ms]$|pa$|mp$", key.lower()):
            return None
        alike = {scale for known, scale in self._scales.items() if known.lower() == key.lower()}
        return alike.pop() if len(alike) == 1 else None

    def knows(self, unit: str) -> bool:
        return self._find(unit) is not None

    def _scale(self, unit: str) -> tuple[float, float]:
        if scale := self._find(unit):
            return scale
        offered = ", ".join(filter(None, (spellings.split("|")[0] for spellings in self.units)))
        if not unit.strip():
            raise InputError(f"This {self.name} needs a unit: {offered}.")
        advice = f"Use {offered}." if self.metric else "This is a plain number."
        if other := kind_of_unit(unit):
            raise InputError(f"{quoted(unit)} is a unit of {other.name}, not of {self.name}. {advice}")
        raise InputError(f"{quoted(unit)} is not a known unit of {self.name}. {advice}")

    def from_unit(self, value: Any, unit: str) -> Any:
        """A number or array given in `unit`, in the metric unit."""
        size, zero = self._scale(unit)
        return value if (size, zero) == (1, 0) else (value - zero) * size

    def to_unit(self, value: Any, unit: str) -> Any:
        size, zero = self._scale(unit)
        return value if (size, zero) == (1, 0) else value / size + zero

    def unit(self, system: System) -> str:
        return self.us if system == "US" else self._shown_metric

    def shown(self, value: Any, system: System) -> Any:
        return value if self.unit(system) == self.metric else self.to_unit(value, self.unit(system))

    def number(self, value: float, system: System = "metric") -> str:
        converted = self.unit(system) != self.metric  # its figures never end
        return significant(self.shown(value, system), min(self.digits, 7) if converted else self.digits)

    def text(self, value: float, system: System = "metric") -> str:
        return with_unit(self.number(value, system), self.unit(system))


def kind_of_unit(unit: str) -> Kind | None:
    return next((kind for kind in KINDS if kind.knows(unit)), None)


def with_unit(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") else f"{number} {unit}"


def significant(value: float, digits: int = 4) -> str:
    """Round to significant figures, but keep every digit before the point and drop trailing zeros."""
    if math.isnan(value):
        return "–"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    power = math.floor(math.log10(abs(value)))
    if -4 <= power < 7:
        text = f"{value:.{max(digits - 1 - power, 0)}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def _lengths(metric: float) -> dict[str, float]:
    sizes = {
        "mm|MM|millimetre|millimeter|millimetres|millimeters": 1.0,
        "µm|micron|microns|micrometre|micrometer": 1e-3,
        "nm": 1e-6,
        "cm": 10.0,
        "m|metre|meter|metres|meters": 1e3,
        "km": 1e6,
        'in|"|inch|inches': INCH,
        "thou|mil|mils": INCH / 1e3,
        "µin": INCH / 1e6,
        "ft|foot|feet": 12 * INCH,
    }
    return {spellings: size / metric for spellings, size in sizes.items()}


_FORCES = {
    "N|newton|newtons": 1.0,
    "kN": 1e3,
    "MN": 1e6,
    "mN": 1e-3,
    "daN": 10.0,
    "kgf|kp": GRAVITY,
    "lbf|lb|lbs": POUND_FORCE,
    "kip|kips|klbf": 1e3 * POUND_FORCE,
    "ozf|oz": POUND_FORCE / 16,
    "tf|Mp": 1e3 * GRAVITY,
}
_STRESSES = {
    "MPa|N/mm²|mpa|Mpa|MPA": 1.0,
    "GPa|kN/mm²": 1e3,
    "kPa": 1e-3,
    "Pa|N/m²": 1e-6,
    "bar|barg": 0.1,
    "daN/mm²": 10.0,
    "mbar|hPa": 1e-4,
    "N/cm²": 1e-2,
    "kN/m²": 1e-3,
    "atm": 0.101325,
    "kgf/mm²|kp/mm²|kg/mm²": GRAVITY,
    "kgf/cm²|kp/cm²|kg/cm²": GRAVITY / 100,
    "psi|psig|lbf/in²|lb/in²|lbs/in²|lb/sq in": PSI,
    "ksi|kpsi|kip/in²": 1e3 * PSI,
    "Mpsi|Msi": 1e6 * PSI,
}
_TORQUES = {
    "N·m": 1.0,
    "kN·m": 1e3,
    "MN·m": 1e6,
    "N·mm|mN·m": 1e-3,
    "N·cm": 1e-2,
    "daN·m": 10.0,
    "kgf·m|kp·m|kg·m|m·kp|m·kgf": GRAVITY,
    "kgf·cm|kp·cm|kg·cm": GRAVITY / 100,
    "lbf·ft|ft·lbf|lb·ft|ft·lb|ft·lbs|lbs·ft": POUND_FORCE * FOOT,
    "lbf·in|in·lbf|lb·in|in·lb|in·lbs|lbs·in": POUND_FORCE * INCH / 1e3,
    "kip·ft|ft·kip|ft·kips|kips·ft": 1e3 * POUND_FORCE * FOOT,
    "kip·in|in·kip|in·kips|kips·in": POUND_FORCE * INCH,
    "ozf·in|in·ozf|oz·in|in·oz": POUND_FORCE * INCH / 16e3,
}
_DEGREES = {"°C|degC|C": 1.0, "°F|degF|F": 5 / 9, "K": 1.0}
_SPEEDS = {"rpm|1/min|/min|min⁻¹|r/min|rev/min|U/min": 1.0, "rev/s|rps|1/s": 60.0, "rad/s": 30 / math.pi}
_EXPANSIONS = {
    "µm/(m·K)|µm/m/K|µm/(m·°C)|ppm/K|ppm/°C|10⁻⁶/K": 1.0,
    "1/K|/K|K⁻¹|1/°C|/°C": 1e6,
    "µin/(in·°F)|ppm/°F": 1.8,
    "1/°F|/°F": 1.8e6,
}
_DENSITIES = {"kg/m³": 1.0, "kg/dm³|g/cm³|kg/l|t/m³": 1e3, "lb/in³": POUND / (INCH / 1e3) ** 3}
_VELOCITIES = {"m/s": 1.0, "mm/s": 1e-3, "m/min": 1 / 60, "km/h": 1 / 3.6, "ft/s": FOOT, "in/s": FOOT / 12}
_POWERS = {
    "W": 1.0,
    "kW": 1e3,
    "MW": 1e6,
    "hp|bhp": 550 * POUND_FORCE * FOOT,
    "PS|CV": 75 * GRAVITY,
    "Btu/h": BTU / 3600,
}
_ENERGIES = {"J": 1.0, "kJ": 1e3, "MJ": 1e6, "Wh": 3600.0, "kWh": 3.6e6, "Btu": BTU}

NUMBER = Kind("number", "", "", {"|1|-": 1.0, "%": 0.01})
TAPER = Kind("number", "", "", {**NUMBER.units})  # the x of 1 : x, also as a drawing has it
LENGTH = Kind("length", "mm", "in", _lengths(1.0), digits=5)
LIMIT_SIZE = Kind("length", "mm", "in", _lengths(1.0), digits=9)  # 3150.0005 must not be rounded
DEVIATION = Kind("length", "µm", "thou", _lengths(1e-3))
ROUGHNESS = Kind("length", "µm", "µin", _lengths(1e-3))
MODULE = Kind("length", "mm", "mm", _lengths(1.0), digits=5)  # of a gear, which nobody gives in inches
AREA = Kind("area", "mm²", "in²", {"mm²": 1.0, "cm²": 100.0, "m²": 1e6, "in²|sq in": INCH**2})
LARGE_AREA = Kind("area", "m²", "ft²", {unit: size / 1e6 for unit, size in AREA.units.items()} | {"ft²|sq ft": FOOT**2})
RADIANS = Kind("angle", "rad", "rad", {"rad": 1.0, "°|deg": math.pi / 180})
ANGLE = Kind("angle", "°", "°", {"°|deg|degree|degrees": 1.0, "rad": 180 / math.pi}, digits=5)
FORCE = Kind("force", "N", "lbf", _FORCES)
LARGE_FORCE = Kind("force", "kN", "lbf", {unit: size / 1e3 for unit, size in _FORCES.items()})
TORQUE = Kind("torque", "N·m", "lbf·ft", _TORQUES)
STRESS = Kind("pressure or stress", "MPa", "psi", _STRESSES)
MODULUS = Kind("pressure or stress", "MPa", "ksi", _STRESSES)
SPEED = Kind("rotational speed", "rpm", "rpm", _SPEEDS)
ANGULAR_SPEED = Kind("rotational speed", "rad/s", "rad/s", {u: s * math.pi / 30 for u, s in _SPEEDS.items()})
VELOCITY = Kind("velocity", "m/s", "ft/min", _VELOCITIES | {"ft/min|fpm|sfm": FOOT / 60, "mph": 0.44704})
TEMPERATURE = Kind("temperature", "°C", "°F", _DEGREES, zeros={"°F": 32.0, "K": 273.15})
TEMPERATURE_RISE = Kind("temperature difference", "K", "°F", _DEGREES)
EXPANSION = Kind("thermal expansion", "µm/(m·K)", "µin/(in·°F)", _EXPANSIONS)
DENSITY = Kind("density", "kg/m³", "lb/in³", _DENSITIES | {"lb/ft³": POUND / FOOT**3})
MASS = Kind("mass", "kg", "lb", {"kg": 1.0, "g": 1e-3, "t": 1e3, "lb|lbs|lbm": POUND})
TIME = Kind(
    "time", "s", "s", {"s|sec": 1.0, "ms": 1e-3, "µs": 1e-6, "ns": 1e-9, "min": 60.0, "h|hr|hrs|hour|hours": 3600.0}
)
POWER = Kind("power", "W", "hp", _POWERS)
ENERGY = Kind("energy", "J", "ft·lbf", _ENERGIES | {"ft·lbf": POUND_FORCE * FOOT})
HARDNESS = Kind("Brinell hardness", "HBW", "HBW", {"HBW|HB|": 1.0})
CONDUCTIVITY = Kind(
    "thermal conductivity",
    "W/(m·K)",
    "Btu/(h·ft·°F)",
    {"W/(m·K)|W/m/K|W/(m·°C)": 1.0, "Btu/(h·ft·°F)": 1.8 * BTU / 3600 / FOOT},
)
SPECIFIC_HEAT = Kind(
    "specific heat",
    "J/(kg·K)",
    "Btu/(lb·°F)",
    {"J/(kg·K)|J/kg/K|J/(kg·°C)": 1.0, "kJ/(kg·K)": 1e3, "Btu/(lb·°F)": 1.8 * BTU / POUND},
)
PERCENT = Kind("share", "%", "%", {"%|": 1.0})
FRACTION = Kind("share", "%", "%", {"%": 1.0, "": 100.0})  # shown in per cent; a bare 0.03 is 3 %
HOURS = Kind("time", "h", "h", {unit: size / 3600 for unit, size in TIME.units.items()} | {"d|day|days": 24.0})
LARGE_POWER = Kind("power", "kW", "hp", {unit: size / 1e3 for unit, size in _POWERS.items()})
TRANSMITTED_POWER = POWER.shown_in("kW")  # calculated in W, beside its losses
DISTANCE = Kind("length", "m", "ft", _lengths(1e3))
FREQUENCY = Kind("frequency", "Hz", "Hz", {"Hz|1/s": 1.0, "kHz": 1e3})
ACCELERATION = Kind(
    "acceleration",
    "m/s²",
    "ft/s²",
    {"m/s²|m/s/s": 1.0, "mm/s²": 1e-3, "gn|g": GRAVITY, "mg": GRAVITY / 1e3, "ft/s²": FOOT, "in/s²": FOOT / 12},
)
INERTIA = Kind(
    "moment of inertia",
    "kg·m²",
    "lb·ft²",
    {
        "kg·m²": 1.0,
        "kg·cm²": 1e-4,
        "kg·mm²": 1e-6,
        "lb·ft²": POUND * FOOT**2,
        "lb·in²": POUND * (FOOT / 12) ** 2,
        "oz·in²": POUND * (FOOT / 12) ** 2 / 16,
        "g·cm²": 1e-7,
        "lbf·in·s²|lb·in·s²|in·lb·s²": POUND_FORCE * FOOT / 12,
        "ozf·in·s²|oz·in·s²": POUND_FORCE * FOOT / 192,
        "slug·ft²|lbf·ft·s²": POUND_FORCE * FOOT,
    },
)
VISCOSITY = Kind("dynamic viscosity", "mPa·s", "cP", {"mPa·s|mPas|mpas": 1.0, "cP": 1.0, "Pa·s": 1e3})
KINEMATIC_VISCOSITY = Kind("kinematic viscosity", "mm²/s", "cSt", {"mm²/s": 1.0, "cSt": 1.0, "m²/s": 1e6})
VISCOSITY_AT_40 = Kind("kinematic viscosity", "mm²/s", "cSt", {**KINEMATIC_VISCOSITY.units})  # also as an ISO grade
HEAT_TRANSFER = Kind(
    "heat transfer coefficient",
    "W/(m²·K)",
    "Btu/(h·ft²·°F)",
    {"W/(m²·K)|W/m²/K": 1.0, "Btu/(h·ft²·°F)": 1.8 * BTU / 3600 / FOOT**2},
)

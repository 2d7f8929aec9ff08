"""Reads quantities as people type them: `50 mm`, `1,5kN·m`, `1-1/4"`, `30 ±0.1 mm`, `19°30'`, `8 DP`."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from designer.core.arithmetic import NUMERAL, parse_number, split_unit, tidied
from designer.core.errors import InputError, quoted
from designer.core.tolerances import Toleranced, limits_error, read_toleranced
from designer.core.units import INCH, MODULE, POWER, SPEED, TAPER, TORQUE, VISCOSITY_AT_40, Kind, Num, with_unit

WORKED_OUT = "worked out as"

# ISO 3448: a grade is named for its viscosity at 40 °C in mm²/s, which the four thinnest round.
_GRADES = {2: 2.2, 3: 3.2, 5: 4.6, 7: 6.8} | {
    grade: grade for grade in (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500, 2200, 3200)
}
_WITH_MIXED_FRACTIONS = ('"', "in", "in.", "inch", "inches", "ft", "hp")
_POWER_AT_SPEED = re.compile(r"(?i)(.+?(?:W|hp|PS)) ?(?:at|@|/) ?(\d.*(?:rpm|/min|min(?:⁻¹|\^?-1)))")
_SEXAGESIMAL = re.compile(
    r"""(?<![\d.,])(?:(\d+) ?(?:°|deg) ?)?(\d+(?:[.,]\d+)?) ?'(?!')(?: ?(\d+(?:[.,]\d+)?) ?(?:"|''))?"""
)


class Reading(NamedTuple):
    value: float
    how: str = ""  # what was made of text that is more than a number and its unit
    toleranced: Toleranced | None = None


def parse_quantity(given: object, kind: Kind) -> Num:
    """Text with a unit, a plain number, or a pair of a number or array and a unit, in the metric unit."""
    if isinstance(given, str):
        return read_text(given, kind).value
    if isinstance(given, tuple) and len(given) == 2 and isinstance(given[1], str):
        return _converted(np.asarray(given[0]), given[1], kind)
    return _converted(given, "", kind)


@lru_cache(maxsize=1000)  # each keystroke reads the whole form again
def read_text(typed: str, kind: Kind) -> Reading:
    text = re.sub(r"(?<=\d) ?(min|s|h)-1$", r" 1/\1", tidied(typed))
    if (plain := re.fullmatch(r"(-?\d+(?:\.\d+)?) ([^\d\s±+-]+)", text)) and kind.knows(plain[2]):
        return Reading(float(_converted(float(plain[1]), plain[2], kind)))
    if reading := _trade_form(text, kind):
        return reading
    if kind.name == "angle":
        text = _SEXAGESIMAL.sub(_decimal_degrees, text)
    if toleranced := read_toleranced(text, kind):
        if toleranced.is_limits:
            raise limits_error(typed.strip())
        if toleranced.nominal is None:
            raise InputError(f"{quoted(typed.strip())} is a tolerance with no nominal value. Give that value.")
        return Reading(rounded(toleranced.nominal), "read as its nominal value,", toleranced)
    arithmetic, unit = split_unit(text)
    if not arithmetic:
        raise InputError(f"{quoted(typed)} is not a number. Write, for example, {with_unit('12.5', kind.metric)}.")
    arithmetic = _unmistakable(arithmetic, unit)
    is_one_number = re.fullmatch(rf"[-+]? ?(?:{NUMERAL}(?: \d{{3}}[\d.,]*)*|(?:\d+ )?\d+/\d+ ?)", arithmetic)
    is_worked_out = not is_one_number or ("/" in arithmetic and unit.lower() not in _WITH_MIXED_FRACTIONS)
    return Reading(float(_converted(parse_number(arithmetic), unit, kind)), WORKED_OUT * is_worked_out)


def with_field_unit(text: str, kind: Kind, unit: str) -> str:
    """What is typed beside a unit, as a project file must have it."""

    def can_be_read(candidate: str) -> bool:
        try:
            read_text(candidate, kind)
        except InputError:
            return False
        return True

    completed = with_unit(text, unit)
    try:
        is_bare = not split_unit(text)[1]
    except InputError:
        return text
    return completed if is_bare or (not can_be_read(text) and can_be_read(completed)) else text


def _trade_form(text: str, kind: Kind) -> Reading | None:
    if kind.units is MODULE.units and (found := re.fullmatch(rf"(?i)({NUMERAL}) ?D\.?P\.?|DP ?=? ?({NUMERAL})", text)):
        if (pitch := parse_number(found[1] or found[2])) == 0:
            raise InputError("A diametral pitch must be greater than 0.")
        return Reading(rounded(INCH / pitch), "a diametral pitch, which is a module of")
    if kind.name == VISCOSITY_AT_40.name and (found := re.fullmatch(r"(?i)(?:ISO[ -]?VG|VG|ISO)[ -]?(\d+)", text)):
        if kind.units is not VISCOSITY_AT_40.units:
            raise InputError(f"{text} names the viscosity at 40 °C, which this input is not. Give it in mm²/s.")
        if int(found[1]) not in _GRADES:
            raise InputError(f"ISO 3448 has no grade {found[1]}. Give the viscosity at 40 °C in mm²/s.")
        return Reading(float(_GRADES[int(found[1])]), "read as the middle of its grade,")
    if kind.name == TORQUE.name and (found := _POWER_AT_SPEED.fullmatch(text)):
        power, speed = read_text(found[1], POWER).value, read_text(found[2], SPEED).value
        if speed <= 0:
            raise InputError("The speed must be greater than 0.")
        return Reading(float(kind.from_unit(30 / math.pi * power / speed, "N·m")), "a torque of")
    if kind.units is TAPER.units and (taper := _taper(text)):
        return Reading(rounded(taper), "a taper of 1 in")
    if not kind.metric and (found := re.fullmatch(rf"({NUMERAL}) ?: ?({NUMERAL})", text)):
        return Reading(float(_converted(parse_number(f"{found[1]}/{found[2]}"), "", kind)), "read as")
    return None


def speed_in_torque(given: object) -> str:
    """The `960 rpm` of `7.5 kW at 960 rpm`; empty for any other torque."""
    found = _POWER_AT_SPEED.fullmatch(tidied(given)) if isinstance(given, str) else None
    return found[2] if found else ""


def _taper(text: str) -> float | None:
    """From `1:10`, `7:24` or `3/4 in/ft`."""
    if found := re.fullmatch(rf"({NUMERAL}) ?: ?({NUMERAL})", text):
        rise, run = sorted(map(parse_number, found.groups()))
    elif found := re.fullmatch(r"""(?i)([\d ./,]+?) ?(?:(?:in|")(?:/| per )(?:ft|foot)|TPF|IPF)""", text):
        rise, run = parse_number(found[1]), 12
    else:
        return None
    return run / rise if rise else None


def _decimal_degrees(found: re.Match[str]) -> str:
    degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in found.groups())
    if seconds >= 60 or (found[1] and minutes >= 60):
        raise InputError(f"In {found[0]}, minutes and seconds must be below 60.")
    return f"{degrees + minutes / 60 + seconds / 3600:.14f}°"


def _unmistakable(arithmetic: str, unit: str) -> str:
    """Refuses arithmetic that is more likely something else, and spells out `1-1/4 in`."""
    mixed = None
    if unit.lower() in _WITH_MIXED_FRACTIONS:
        arithmetic = re.sub(r"(?<![\d.,/])(\d+)-(?=\d+/(?:2|4|8|16|32|64|128)(?![\d.,]))", r"\1 ", arithmetic)
        mixed = re.fullmatch(r"(\d+)(?:\.| ?- ?)((\d*[13579])/(2|4|8|16|32|64))", arithmetic)  # 1.1/4 or 1 - 1/4
        mixed = mixed if mixed and int(mixed[3]) < int(mixed[4]) else None
    if mixed := mixed or re.fullmatch(r"(\d+)-(\d+/\d+)", arithmetic):
        raise InputError(
            f"{arithmetic} could be a mixed fraction or arithmetic. Write {mixed[1]} {mixed[2]}, or ({arithmetic})."
        )
    if re.search(r"\^ ?\+|/ ?[-+]|[\d)] ?[-+] ?0?[.,]\d+ ?/ ?0?[.,]\d", arithmetic):
        raise InputError(
            f"{quoted(arithmetic)} looks like a value with its deviations. Write one nominal value and give each "
            "deviation its sign, as in 30 +0.021/+0.008, or put a quotient in brackets."
        )
    return arithmetic


def rounded(value: float) -> float:
    """Converting leaves noise in the last bit, and 50.00000000000001 mm lies in the next range of a table."""
    return float(f"{value:.15g}") + 0.0


def _converted(given: object, unit: str, kind: Kind) -> Num:
    if isinstance(given, np.ndarray) and given.dtype.kind in "iuf":
        if given.ndim:
            values: Num = kind.from_unit(given.astype(float, copy=False), unit)
            return values
        given = given.item()
    if isinstance(given, bool) or not isinstance(given, int | float | np.integer | np.floating):
        raise InputError(f"{quoted(given)} is not a number.")
    value = kind.from_unit(float(given), unit) if -1e300 < given < 1e300 else math.nan
    if not math.isfinite(value):
        raise InputError(f"{quoted(given)} is not a finite number.")
    if (
        kind.metric == "mm"
        and unit
        and kind.from_unit(1.0, unit) == INCH
        and float(f"{round(value) / INCH:.6g}") == given
    ):
        return float(round(value))  # 80 mm is shown as 3.14961 in, which must not read back into the next size range
    return rounded(value)

"""What people type by habit, in a field that may take it otherwise than they mean."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from designer.core.errors import InputError, quoted
from designer.core.parsing import read_text, speed_in_torque
from designer.core.units import SPEED

if TYPE_CHECKING:
    from designer.core.inputs import Inputs, Number
    from designer.core.sheet import Sheet

_COUNTED_IN_THOUSANDS = ("force", "torque", "rotational speed", "pressure or stress", "power", "mass", "energy")
_GROUPED = re.compile(r"\s*([1-9]\d{0,2}\.\d\d0)(?![\d.,eE])")  # 1.200 is twelve hundred in German
_GROUPED_BY_COMMAS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?:,\d{3})+(?![\d,])")
_ROUGHNESS = re.compile(r"(?i)^(R[az]) ?=? ?(?=[\d.,])|(?:(?<=\d) ?| )(R[az])$")
_RA_CALLOUT = re.compile(r"\s*(8|16|32|63|125|250) ?[µμu]-?in\s*")
_SAME_SPEED = 0.05  # a motor's slip
_RZ_OVER_RA = "Rz is about 4 to 8 times Ra"


def without_its_symbol(text: str, field: "Number") -> str:
    """`Rz 4` where Rz is asked for, and `R1.6` for a radius. Another measure's symbol is an error."""
    wanted = field.symbol[:2]
    if wanted in ("Ra", "Rz") and (found := _ROUGHNESS.search(text := text.strip())):
        if (typed := (found[1] or found[2]).capitalize()) != wanted:
            raise InputError(f"{quoted(text)} is {typed}, but this input is {wanted}. {_RZ_OVER_RA}.")
        return _ROUGHNESS.sub("", text, count=1)
    if field.symbol == "A" or field.symbol.startswith("A_"):
        if field.whole and re.fullmatch(r"(?i) *Q(?:_?v)? ?\d+ *", text):
            raise InputError(
                "This is a class of ISO 1328-1, where 1 is finest. An AGMA quality number Q runs the other way, and "
                "is about class 17 − Q. Type the class alone."
            )
    elif field.kind.name == "length" and "radius" in field.label.lower():
        return re.sub(r"^ *[Rr] ?=? ?(?=[\d.,])", "", text)
    return text


def without_us_grouping(text: str, field: "Number") -> str:
    """In US units `1,750` is 1750, unless it may be a length with a decimal comma."""
    if field.kind.name in _COUNTED_IN_THOUSANDS or field.kind.metric == "h":
        return _GROUPED_BY_COMMAS.sub(lambda found: found[0].replace(",", ""), text)
    return text


def question_speeds(given: Mapping[str, object], inputs: "Inputs", sheet: "Sheet") -> None:
    """A torque that is typed as a power at a speed, in a calculation that runs at another."""
    if "speed" not in given:
        return
    rows = (row for rows in given.values() if isinstance(rows, list) for row in rows if isinstance(row, Mapping))
    for values in (given, *(row for row in rows if "speed" not in row)):
        if (typed := speed_in_torque(values.get("torque"))) and (speed := getattr(inputs, "speed", None)) is not None:
            differs = (abs(read_text(typed, SPEED).value - abs(speed)) > _SAME_SPEED * abs(speed)) & (speed != 0)
            message = "The torque is that of {}, but the speed here is {}, so the power is another."
            sheet.warn(differs, message, values["torque"], speed)


def question(text: str, field: "Number", sheet: "Sheet") -> None:
    """Warn of what can be read, but is likely to mean something else."""
    is_counted = field.kind.name in _COUNTED_IN_THOUSANDS or field.kind.metric == "h"
    for grouped in filter(None, map(_GROUPED.match, (text, speed_in_torque(text)))) if is_counted else ():
        message = "{}: the point in {} was read as a decimal mark. For thousands, write {}."
        sheet.warn(True, message, field.label, grouped[1], grouped[1].replace(".", ""))
    if field.symbol.startswith("Rz") and (found := _RA_CALLOUT.fullmatch(text)):
        message = "{}: {} µin is a usual callout of Ra, but is taken as Rz. {}. If it is Rz, type Rz {}."
        sheet.warn(True, message, field.label, found[1], _RZ_OVER_RA, found[1])

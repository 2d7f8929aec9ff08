"""A project's inputs as flat entries, one for each cell of the inputs sheet.

A nested value has a path, such as `hub_steps[2].length` or `hub_material.E`. Lists count from 1.
"""

import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from designer.core import catalogue
from designer.core.arithmetic import split_unit
from designer.core.errors import InputError, quoted
from designer.core.inputs import Field, Flag, Number, Rows
from designer.core.parsing import parse_quantity
from designer.core.units import System
from designer.materials.field import MaterialField
from designer.materials.material import Properties
from designer.workbook.cells import number_in

CALCULATION, ANALYSIS, INPUT, VALUE, UNIT = "Calculation", "Analysis", "Input", "Value", "Unit"
PARAMETER = "parameter"  # stands in the place of an analysis
LONGEST_LIST = 100  # a longer one is a single entry, and is kept as it is
DEEPEST = 8

Steps: TypeAlias = tuple[str | int, ...]

_NAME = r'[^\W\d]\w*(?: \w+)*|"(?:[^"\\]|\\.)*"'
_STEP = re.compile(rf"\s*(?:\.\s*({_NAME})|\[\s*(\d{{1,6}})\s*\])")


class Entry(NamedTuple):
    given: Any  # as in the project
    value: object  # for the cell
    unit: str


def fields_of(type: str) -> Mapping[str, Field]:
    return catalogue.find(type).inputs.fields if type in catalogue.TITLES else {}


def field_at(fields: Mapping[str, Field], steps: Steps) -> Field | None:
    """The declaration of a value, which one inside a row or a material has too."""
    field = fields.get(str(steps[0]))
    if len(steps) == 1:
        return field
    if isinstance(field, Rows) and isinstance(steps[1], int) and len(steps) > 2:
        return field_at(field.row.fields, steps[2:])
    if isinstance(field, MaterialField):
        return field if steps[1:] == ("base",) else field_at(Properties.fields, steps[1:])
    return None


def written_name(name: str, pattern: str = r'[^\s"#]\S*(?: \S+)*') -> str:
    """As it is where that is plain, and otherwise in quotes and with escapes."""
    plain = re.fullmatch(pattern, name) and name.isprintable()
    return name if plain else json.dumps(name, ensure_ascii=not name.isprintable()).replace("  ", r" \u0020")


def read_name(text: str) -> str:
    try:
        return str(json.loads(text)) if text.startswith('"') else text
    except ValueError:
        return text


def written_path(steps: Steps) -> str:
    parts = (f"[{s}]" if isinstance(s, int) else "." + written_name(s, r"[^\W\d]\w*") for s in steps)
    return "".join(parts)[1:]


def read_path(text: str) -> Steps:
    steps: list[str | int] = []
    rest = f".{text}"
    while rest:
        found = _STEP.match(rest)
        if not found or len(steps) >= DEEPEST or (found[2] and not int(found[2])):
            raise InputError(f"{quoted(text)} is not the name of an input, such as length or hub_steps[1].length.")
        steps.append(int(found[2]) if found[2] else read_name(found[1]))
        rest = rest[found.end() :]
    return tuple(steps)


def entries(inputs: Mapping[str, Any], fields: Mapping[str, Field] | None, system: System) -> dict[Steps, Entry]:
    """`fields` is None for parameters, which keep their own units."""
    return {
        steps: entry(given, field_at(fields or {}, steps), system, loose=fields is None)
        for name, value in inputs.items()
        for steps, given in _leaves(value, (name,))
    }


def _leaves(value: Any, steps: Steps) -> Iterator[tuple[Steps, Any]]:
    if isinstance(value, Mapping | list) and 0 < len(value) <= LONGEST_LIST and len(steps) < DEEPEST:
        for step, item in value.items() if isinstance(value, Mapping) else enumerate(value, 1):
            yield from _leaves(item, (*steps, step))
    else:
        yield steps, value


def entry(given: Any, field: Field | None, system: System, loose: bool = False) -> Entry:
    if isinstance(given, Mapping | list):
        return Entry(given, f"({len(given)} values)" if given else "(none)", "")
    if isinstance(given, bool):
        return Entry(given, "yes" if given else "no", "")
    try:
        if isinstance(field, Number):
            number = field.kind.shown(parse_quantity(given, field.kind), system)
            return Entry(given, float(f"{number:.13g}"), field.kind.unit(system))
        if loose and isinstance(given, str):
            arithmetic, unit = split_unit(given)
            if unit and given.endswith(f" {unit}") and (number := number_in(arithmetic)) is not None:
                return Entry(given, number, unit)
    except InputError:
        pass  # a bad value is shown as it was typed
    is_number = isinstance(given, int | float) and abs(given) < 1e300 and math.isfinite(given)
    return Entry(given, given if is_number and not isinstance(field, Flag) else str(given), "")

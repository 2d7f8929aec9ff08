"""After a calculation: which inputs had no effect, and which of the rest nobody chose."""

from collections.abc import Mapping

from designer.core import habits
from designer.core.inputs import Choice, Field, Inputs
from designer.core.record import OWN_INPUTS
from designer.core.sheet import Sheet

_MOST_NAMED = 8


def account_for_inputs(
    sheet: Sheet, inputs: Inputs, given: Mapping[str, object], example: Mapping[str, object]
) -> None:
    record, marked = sheet.record, sheet.context.from_example
    idle = dict.fromkeys(inputs.unused(), "") | record.unused
    record.unused = {}
    habits.question_speeds(given, inputs, sheet)
    # Without its steps an analysis may skip what only they and the figures need.
    for name, reason in idle.items() if sheet.recording else ():
        field = inputs.fields[name]
        left_over = not inputs.applies(field) and given.get(name) == example.get(name)
        if not (left_over or name in marked or _is_default(field, inputs, sheet)):
            why = reason or _why_unused(field, inputs)
            record.unused[name] = f"{label_of(field, inputs)} is given but not used: {why}"
            sheet.warn(True, record.unused[name])
    record.from_example = [name for name in inputs.fields if name in marked and inputs.applies(inputs.fields[name])]
    reasons = list(sheet.context.unproven)
    if record.from_example:
        labels = ", ".join(label_of(inputs.fields[name], inputs) for name in record.from_example[:_MOST_NAMED])
        labels += f" and {more} more" if (more := len(record.from_example) - _MOST_NAMED) > 0 else ""
        reasons.insert(0, f"Example values, to be replaced or accepted: {labels}.")
    if reasons:
        sheet.unchecked(OWN_INPUTS, "Origin of the inputs", " ".join(reasons))


def label_of(field: Field, inputs: Inputs) -> str:
    """With its heading, where another input has the same label."""
    namesakes = sum(other.label == field.label for other in inputs.fields.values())
    return field.label if namesakes == 1 else f"{field.label} ({field.group.lower()})"


def _is_default(field: Field, inputs: Inputs, sheet: Sheet) -> bool:
    return field.default is not None and bool(field.read(field.default, sheet.aside()) == getattr(inputs, field.name))


def _why_unused(field: Field, inputs: Inputs) -> str:
    if field.when is None or inputs.applies(field):
        return "no result depends on it with these inputs."
    other = inputs.fields[field.when[0]]
    value = getattr(inputs, other.name)
    if value is None:
        return f"it needs a choice for {other.label}."
    chosen = other.describe(value, "metric")
    return f"it does not apply while {other.label} is " + (
        f'"{chosen}".' if isinstance(other, Choice) else f"{chosen}."
    )

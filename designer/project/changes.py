"""How two states of a project differ, old beside new."""

from collections.abc import Iterator, Mapping
from itertools import zip_longest
from typing import Any, NamedTuple

from designer.core import catalogue
from designer.core.errors import InputError
from designer.core.inputs import Choice, Field, Rows
from designer.materials.material import changed_values, from_table
from designer.project import links
from designer.project.model import Project

_NOTHING = "–"


class Change(NamedTuple):
    where: str
    what: str
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.what}: {self.old} → {self.new}"


def changes(before: Project, after: Project) -> list[Change]:
    found = list(_of_values("Parameters", before.parameters, after.parameters, {}))
    earlier = {calculation.id: calculation for calculation in before.calculations}
    for new in after.calculations:
        old = earlier.get(new.id)
        if old is None or old.type != new.type:
            titles = [catalogue.TITLES.get(each.type, each.type) if each else _NOTHING for each in (old, new)]
            found.append(Change(new.id, "Analysis", *titles))
        elif old != new:
            fields = catalogue.find(new.type).inputs.fields if new.type in catalogue.TITLES else {}
            found += _of_values(new.id, old.inputs, new.inputs, fields)
    for name in before.materials.keys() & after.materials.keys():
        try:
            versions = [from_table(project.materials[name]) for project in (before, after)]
        except InputError:
            continue  # the calculations that use it say why
        found += [Change(name, *values) for values in changed_values(*versions)]
    return found


def _of_values(
    where: str, old: Mapping[str, Any], new: Mapping[str, Any], fields: Mapping[str, Field]
) -> Iterator[Change]:
    for name in {**old, **new}:
        field, both = fields.get(name), (old.get(name), new.get(name))
        if both[0] == both[1]:
            continue
        if isinstance(field, Rows) and all(map(_are_rows, both)):
            for number, (before, after) in enumerate(zip_longest(*(each or () for each in both), fillvalue={}), 1):
                for cell in _of_values(where, before, after, field.row.fields):
                    yield cell._replace(what=f"{field.label} {number}, {cell.what.lower()}")
        else:
            yield Change(where, field.label if field else name, *(_text(each, field) for each in _differing(*both)))


def _differing(old: Any, new: Any) -> tuple[Any, Any]:
    """Of two tables, such as a measurement's settings, only what differs. A checksum is named if nothing else does."""
    if not all(isinstance(each, Mapping) and not links.is_link(each) for each in (old, new)):
        return old, new
    keys = [key for key in {**old, **new} if old.get(key) != new.get(key)]
    keys = [key for key in keys if key != "checksum"] or keys
    return {key: old.get(key) for key in keys}, {key: new.get(key) for key in keys}


def _are_rows(given: Any) -> bool:
    return given is None or (isinstance(given, list) and all(isinstance(row, Mapping) for row in given))


def _text(given: Any, field: Field | None = None) -> str:
    if given is None:
        return _NOTHING
    if links.is_link(given):
        return f"follows {links.described(given)}"
    if isinstance(given, Mapping):
        return ", ".join(f"{key} {_text(value)}" for key, value in given.items())[:300]
    if isinstance(given, list):
        return "; ".join(map(_text, given[:20]))[:300]
    return field.options.get(str(given), str(given)) if isinstance(field, Choice) else str(given)

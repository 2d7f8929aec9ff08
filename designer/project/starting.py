"""How the window starts a calculation: from what its neighbour knows, and for the rest from the example, marked so."""

from collections.abc import Mapping
from typing import Any

from designer.core import catalogue
from designer.core.analysis import Feed
from designer.core.inputs import Field, Number, Rows
from designer.core.record import Adoption, Record, Same
from designer.project import links
from designer.project.model import Calculation, Project, Study, example
from designer.project.sharing import is_empty_alike, is_safe_to_share, shared

_DUTY = ("Load", "Duty")  # headings of the form


def with_example(project: Project, id: str, type: str) -> Project:
    inputs = example(type).calculations[0].inputs
    if project.system == "US":
        changed = {**inputs, **catalogue.find(type).inch_example}
        inputs = {name: value for name, value in changed.items() if value is not None}
    return project.with_calculation(id, type, inputs).marked(id, inputs)


def neighbour_for(project: Project, type: str, near: Calculation | Study | None) -> Calculation | None:
    """The calculation on the same tab from which a new one starts: the one at hand, or else the last."""
    on_the_tab = [each for each in project.calculations if catalogue.tab_of(each.type) == catalogue.tab_of(type)]
    id = near.calculation if isinstance(near, Study) else near.id if near else ""
    return next((each for each in on_the_tab if each.id == id), on_the_tab[-1] if on_the_tab else None)


def beside(project: Project, id: str, type: str, neighbour: Calculation | None, record: Record | None) -> Project:
    """With a new calculation that follows the neighbour's results where it can, and the inputs that they share."""
    project = with_example(project, id, type)
    if (
        neighbour is None
        or neighbour.type == type
        or neighbour.type not in catalogue.TITLES
        or (record and record.errors)
    ):
        return project
    feed = next((feed for feed in catalogue.find(neighbour.type).feeds if feed.type == type), None)
    fields, theirs = (catalogue.find(each).inputs.fields for each in (type, neighbour.type))
    wanted = [
        name
        for name in shared(neighbour.type, type)
        if name in project.calculation(id).inputs or is_safe_to_share(fields[name], theirs[name])
    ]
    taken = {
        name: _link_to_input(neighbour, name)
        if name in neighbour.inputs or _is_an_open_load(fields[name], theirs[name])
        else None
        for name in wanted
        if (name in neighbour.inputs and not (record and name in record.unused)) or _can_be_left_out(fields[name])
    }
    if any(link for name, link in taken.items() if name in neighbour.inputs):
        project = project.with_inputs(id, **taken)
    return fed(project, id, feed, neighbour, record, is_new=True) if feed else project


def fed(project: Project, id: str, feed: Feed, source: Calculation, record: Record | None, is_new: bool) -> Project:
    """With a calculation's inputs following the source. A new one loses the example's loads, which are another's."""
    marks = project.marks(project.calculation(id)) if is_new else ()
    fields = catalogue.find(feed.type).inputs.fields
    loads = [name for name in marks if fields[name].group in _DUTY and _can_be_left_out(fields[name])]
    changes: dict[str, Any] = dict.fromkeys([*feed.clears, *(name for name in loads if name not in feed.asks)])
    following: dict[str, Any] = dict(feed.values)
    for name, result in feed.results.items():
        if record is None or record.errors or result in record.results:
            following[name] = {"from": source.id, "result": result}
    for name, result in feed.extras.items():
        if record and result in record.results:
            following[name] = {"from": source.id, "result": result}
    for name, input in feed.inputs.items():
        theirs = catalogue.find(source.type).inputs.fields[input]
        if input in source.inputs or _always_has_a_value(theirs) or is_empty_alike(fields.get(name), theirs):
            following[name] = _link_to_input(source, input)
    if isinstance(rows := fields.get(feed.row), Rows):
        row = {name: following.pop(name) for name in rows.row.fields if name in following}
        earlier = project.calculation(id).inputs.get(feed.row)
        if is_new or not isinstance(earlier, list):
            return project.with_inputs(id, **changes | following | {feed.row: [row, *map(dict, feed.rows_beside)]})
        following[feed.row] = [*earlier, row]
    return project.with_edits(id, changes | following)


def adopting(project: Project, source: Calculation, adoption: Adoption, record: Record | None) -> tuple[Project, str]:
    """With a table's row adopted, and the id of its calculation. One of another type stays linked to the duty."""
    if adoption.type == source.type:
        return project.with_edits(source.id, adoption.inputs), source.id
    same_tab = catalogue.calculator_of(adoption.type) == catalogue.calculator_of(source.type)
    fields, ours = (catalogue.find(type).inputs.fields for type in (source.type, adoption.type))
    inputs: dict[str, Any] = {
        name: _link_to_input(source, name)
        for name in (shared(source.type, adoption.type) if same_tab else ())
        if (name in source.inputs and not (record and name in record.unused))
        or (name not in source.inputs and _is_an_open_load(ours[name], fields[name]))
    }
    for name, value in adoption.inputs.items():
        inputs[name] = _link_to_input(source, value.input) if isinstance(value, Same) else value
    id = project.free_id(catalogue.TITLES[adoption.type])
    project = project.with_calculation(id, adoption.type, {}).with_inputs(id, **inputs)
    # What the row itself fixes was found for the source's values, and so is as much the example's as they are.
    found = {name: value for name, value in inputs.items() if value is not None and not links.is_link(value)}
    return (project.marked(id, found) if project._replace(untouched=False).marks(source) else project), id


def handed_over(project: Project, search: str, adopted: str) -> dict[str, dict[str, Any]]:
    """For each calculation that follows a search's first row, the changes that make it follow the adopted one."""
    feeds = catalogue.find(project.calculation(adopted).type).feeds
    given = {result for feed in feeds for result in (*feed.results.values(), *feed.extras.values())}
    changes: dict[str, dict[str, Any]] = {}
    for id, _, inputs in project.calculations:
        for path, link in links.found(inputs).items() if id != adopted else ():
            if link.get("from") == search and link.get("result") in given:
                changed = changes.setdefault(id, {})
                changed |= links.put({**inputs, **changed}, path, {**link, "from": adopted})
    return changes


def _link_to_input(source: Calculation, name: str) -> Mapping[str, Any]:
    return {"from": source.id, "input": name}


def _always_has_a_value(field: Field) -> bool:
    """So that it can be followed before it is typed, and what is typed later arrives."""
    return field.default is not None and field.when is None


def _is_an_open_load(ours: Field, theirs: Field) -> bool:
    """A load that can be followed before it is typed."""
    is_plain = isinstance(theirs, Number) and theirs.when is None
    return theirs.group in _DUTY and (_always_has_a_value(theirs) or (is_plain and is_empty_alike(ours, theirs)))


def _can_be_left_out(field: Field) -> bool:
    return field.optional or field.default is not None

"""Calculates a project, each calculation once and after those that it follows. A bad one stops only its followers."""

import copy
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from designer.core import catalogue
from designer.core.context import Context
from designer.core.errors import InputError, quoted, suggestion
from designer.core.inputs import Field, Number
from designer.core.record import METHOD_RANGE, OWN_INPUTS, Check, Record
from designer.core.sheet import Progress
from designer.core.units import System
from designer.project import links, sharing
from designer.project.following import as_input, field_at
from designer.project.graph import LinkGraph
from designer.project.model import Calculation, Project

_MOST_NAMED = 4  # of the calculations whose doubts a long chain hands on
_LONGEST_CIRCLE_NAMED = 10


class Task(NamedTuple):
    """All that decides a record, so that equal tasks need not be run twice."""

    calculation: Calculation  # with values in place of links
    context: Context
    system: System

    def run(self, progress: Progress | None = None, steps: bool = True) -> Record:
        try:
            analysis = catalogue.find(self.calculation.type)
        except InputError as error:
            return Record.refused(self.calculation.type, [error], self.system)
        return analysis.run(self.calculation.inputs, self.context, self.system, progress=progress, steps=steps)


class _Place(NamedTuple):
    path: str
    field: Field


class _Doubt(NamedTuple):
    sentence: str  # with a place for the calculations in which it starts
    id: str


class _Followed:
    """What the links of one calculation bring with them, besides values."""

    def __init__(self) -> None:
        self.errors: list[InputError] = []
        self.warnings: dict[str, None] = {}
        self.unproven: dict[str, tuple[_Doubt, ...]] = {}  # by input: why its value cannot earn a pass
        self.simulated: set[str] = set()  # the inputs whose values rest on simulated data
        self.labels: dict[str, str] = {}  # by input: the label of what it follows

    @property
    def doubts(self) -> tuple[_Doubt, ...]:
        return tuple(dict.fromkeys(doubt for doubts in self.unproven.values() for doubt in doubts))[:_MOST_NAMED]

    @property
    def sentences(self) -> tuple[str, ...]:
        starts = {
            doubt.sentence: [quoted(d.id) for d in self.doubts if d.sentence == doubt.sentence] for doubt in self.doubts
        }
        return tuple(sentence.format(", ".join(ids)) for sentence, ids in starts.items())


class _Node(NamedTuple):
    task: Task
    followed: _Followed
    record: Record


class Evaluation:
    """The records of one state of a project, each made once, when it is first asked for."""

    def __init__(
        self,
        project: Project,
        progress: Progress | None = None,
        runner: Callable[[Task], Record] | None = None,
        known: Mapping[str, Record] | None = None,
    ) -> None:
        self.project = project
        self.graph = LinkGraph(project)
        self._runner = runner or (lambda task: task.run(progress))
        self._calculations = {calculation.id: calculation for calculation in project.calculations}
        self._known = known or {}
        self._nodes: dict[str, _Node] = {}

    def record(self, calculation: Calculation) -> Record:
        return self._node(calculation.id).record

    def task(self, calculation: Calculation) -> Task:
        """A link that cannot be followed stays as it is."""
        return self._node(calculation.id).task

    def is_unproven(self, id: str, input: str) -> bool:
        """Whether an input's value, or a cell's, cannot earn a pass."""
        node = self._node(id)
        return input.partition(".")[0] in node.task.context.from_example or bool(node.followed.unproven.get(input))

    def is_simulated(self, id: str, input: str) -> bool:
        return input in self._node(id).followed.simulated

    def _node(self, id: str) -> _Node:
        if id not in self._nodes:
            for each in self.graph.order(id, self._nodes):
                self._nodes[each] = self._evaluate(self._calculations[each])
        return self._nodes[id]

    def _evaluate(self, calculation: Calculation) -> _Node:
        project, followed, inputs = self.project, _Followed(), dict(calculation.inputs)
        fields = catalogue.find(calculation.type).inputs.fields if calculation.type in catalogue.TITLES else {}
        linked = {}
        for path, link in links.found(inputs).items():
            if field := field_at(fields, path):
                linked[path] = link
                try:
                    inputs |= links.put(inputs, path, self._follow(calculation.id, link, _Place(path, field), followed))
                except InputError as error:
                    name, *cell = path.split(".")
                    place = f"Row {cell[0]}, {field.label.lower()}: " if cell else ""
                    followed.errors.append(InputError(place + error.message, name))
        context = project.context._replace(from_example=project.marks(calculation), unproven=followed.sentences)
        task = Task(calculation._replace(inputs=inputs), context, project.system)
        if calculation.id in self._known:
            return _Node(task, followed, self._known[calculation.id])
        if followed.errors:
            return _Node(task, followed, Record.refused(calculation.type, followed.errors, project.system))
        record = self._runner(task)
        if linked:
            record = _with_links(record, linked, followed)
            record.followed = {path: links.given_at(inputs, path) for path in linked} if record.errors else {}
            self._name_what_is_left_behind(calculation, record)
        return _Node(task, followed, record)

    def _name_what_is_left_behind(self, calculation: Calculation, record: Record) -> None:
        """One that follows most of another's inputs is about the same part, and must not pass with less of its duty."""
        for id in () if record.errors else links.sources(calculation.inputs):
            source = self._nodes[id].record
            if labels := sharing.left_behind(calculation.inputs, record, id, source):
                told = f"Given in {quoted(id)}, whose inputs are followed, but not here: {', '.join(labels)}."
                record.warnings.append(f"{told} Link or type what applies here too.")
                if sharing.follows_closely(calculation.inputs, id) and all(c.name != OWN_INPUTS for c in record.checks):
                    own = Check(OWN_INPUTS, "Origin of the inputs", missing=record.warnings[-1])
                    record.checks = [*record.checks, own]

    def _follow(self, id: str, link: Mapping[str, Any], follower: _Place, followed: _Followed) -> object:
        links.validate(link)
        start = f"It follows {links.described(link)}"
        if "parameter" in link:
            known = self.project.parameters
            if link["parameter"] not in known:
                raise InputError(f"{start}, which the project does not have.{suggestion(link['parameter'], known)}")
            if links.is_link(known[link["parameter"]]):
                raise InputError(f"{start}, which must be a value and not another link.")
            if not str(known[link["parameter"]]).strip():
                raise InputError(f"{start}, which has no value.")
            return known[link["parameter"]]
        source = self._source(id, link["from"], start)
        if "input" in link:
            value, kind = _input_of(source, link["input"], follower, start, followed)
        else:
            value, kind = _result_of(source, link["result"], follower, start, followed)
        try:
            return None if value is None else as_input(value, kind, follower.field)
        except InputError as error:
            raise InputError(f"{start}. {error.message}") from None

    def _source(self, follower: str, id: str, start: str) -> _Node:
        if id not in self._calculations:
            others = self._calculations.keys() - {follower}
            raise InputError(f"{start}, but the project has no such calculation.{suggestion(id, sorted(others))}")
        if circle := self.graph.circles.get(follower):
            names = [*map(quoted, circle[:_LONGEST_CIRCLE_NAMED]), *["..."] * (len(circle) > _LONGEST_CIRCLE_NAMED)]
            path = " → ".join([*names, names[0]])
            raise InputError(f"The links go in a circle: {path}. Type a value in place of one.")
        if errors := self._nodes[id].record.errors:
            cause = errors[0].message
            raise InputError(cause if "in a circle" in cause else f"{start}, which cannot be calculated.")
        return self._nodes[id]


def _rests_on_examples(source: _Node) -> _Doubt:
    return _Doubt("It follows example values in {}: replace or accept them there.", source.task.calculation.id)


def _input_of(source: _Node, name: str, follower: _Place, start: str, followed: _Followed) -> tuple[Any, Any]:
    read, given = source.record.inputs, source.task.calculation.inputs
    assert read is not None
    field = read.fields.get(name)
    if field is None or (getattr(read, name) is None and not sharing.is_empty_alike(follower.field, field)):
        raise InputError(f"{start}, which has no value for it.{suggestion(name, given)}")
    followed.labels[follower.path] = field.label
    marked = name in source.task.context.from_example
    inherited = (
        doubt for path, doubts in source.followed.unproven.items() if path.partition(".")[0] == name for doubt in doubts
    )
    followed.unproven[follower.path] = (*[_rests_on_examples(source)] * marked, *inherited)
    if getattr(read, name) is None:
        return None, None
    if isinstance(field, Number):
        return getattr(read, name), field.kind
    return given.get(name, field.default), None


def _result_of(source: _Node, name: str, follower: _Place, start: str, followed: _Followed) -> tuple[Any, Any]:
    record, id = source.record, quoted(source.task.calculation.id)
    if name not in record.results:
        raise InputError(f"{start}, which gives no such result now.{suggestion(name, record.results)}")
    followed.labels[follower.path] = record.results[name].label
    reasons = [_rests_on_examples(source)] if record.from_example else []
    if any(check.name == METHOD_RANGE for check in record.checks):
        reasons.append(
            _Doubt("It follows results from outside the range of their method, in {}.", source.task.calculation.id)
        )
    elif reason := next((check.missing for check in record.checks if check.missing in record.warnings), ""):
        followed.warnings[f"{id}, whose results are used here, has a warning that withholds a check: {reason}"] = None
    followed.unproven[follower.path] = (*reasons, *source.followed.doubts)
    if record.verdict == "fail":
        followed.warnings[f"{id}, whose results are used here, fails a check."] = None
    if record.simulated:
        followed.simulated.add(follower.path)
        followed.warnings[f"{id}, whose results are used here, rests on simulated data."] = None
    return record.results[name].value, record.results[name].kind


def _with_links(plain: Record, linked: Mapping[str, Mapping[str, Any]], followed: _Followed) -> Record:
    record = copy.copy(plain)  # the plain one may be kept for another state of the project
    record.links = {name: links.described(link, followed.labels.get(name, "")) for name, link in linked.items()}
    # A link that is idle for now is worth keeping, and so is named without a warning.
    idle = [text for name, text in record.unused.items() if name in linked]
    record.warnings = [*(text for text in record.warnings if text not in idle), *followed.warnings]
    record.assumptions = [*record.assumptions, *idle]
    record.simulated |= bool(followed.simulated)
    record.errors = [
        InputError(f"{error.message} It follows {record.links[error.input]}.", error.input)
        if error.input and error.input in linked
        else error
        for error in record.errors
    ]
    return record

"""What a project holds. It is never changed in place, so an edit is a new project and undo is the old one."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from designer.core import catalogue
from designer.core.context import Context
from designer.core.errors import InputError, quoted, suggestion
from designer.project import blocks, links

if TYPE_CHECKING:
    from designer.core.units import System

TITLE_BLOCK = {
    "title": "Project",
    "part": "Part",
    "document_number": "Document number",
    "revision": "Revision",
    "company": "Company",
    "author": "Author",
    "checked_by": "Checked by",
    "date": "Date",
}
SETTINGS = {"units": ("metric", "US"), "paper": ("A4", "Letter")}
PARAMETERS = WHOLE = ""  # in the place of a calculation's id: for the parameters, and for a study of the project
INFO_KEYS = (*TITLE_BLOCK, "notes", "logo", *SETTINGS)


class Calculation(NamedTuple):
    id: str
    type: str
    inputs: Mapping[str, Any]  # as written in the file


class Study(NamedTuple):
    id: str
    type: str
    settings: Mapping[str, Any]
    calculation: str


def _remains(example: Any, value: Any) -> bool:
    """Rows are an example's for as long as one of their cells is."""
    if not (isinstance(example, list) and isinstance(value, list)):
        return bool(example == value)
    pairs = [(old, new) for old, new in zip(example, value, strict=False) if isinstance(old, Mapping)]
    return example == value or any(
        new.get(key) == cell for old, new in pairs if isinstance(new, Mapping) for key, cell in old.items()
    )


class Project(NamedTuple):
    calculations: tuple[Calculation, ...] = ()
    info: Mapping[str, str] = {}  # by INFO_KEYS
    materials: Mapping[str, Mapping[str, Any]] = {}  # the library's values, as they were when first used
    folder: Path = Path()  # where relative paths start
    text: str = ""  # the file as it was read, whose comments a save keeps
    parameters: Mapping[str, Any] = {}  # values that inputs can follow
    studies: tuple[Study, ...] = ()
    # By calculation, and under PARAMETERS: the values that the window took from an example. Each is kept beside its
    # name, so that its mark lapses wherever the input is changed: in a script, a text editor or a workbook.
    from_example: Mapping[str, Mapping[str, Any]] = {}
    untouched: bool = False  # an example project as it ships, whose marks count only once it is changed

    @property
    def system(self) -> "System":
        return cast("System", self.info.get("units", "metric"))

    @property
    def paper(self) -> str:
        return self.info.get("paper", "Letter" if self.system == "US" else "A4")

    @property
    def context(self) -> Context:
        return Context(self.folder, {"materials": self.materials})

    def calculation(self, id: str) -> Calculation:
        for calculation in self.calculations:
            if calculation.id == id:
                return calculation
        ids = [calculation.id for calculation in self.calculations]
        advice = suggestion(id, ids) or f" It has: {', '.join(ids[:20]) or 'none'}."
        raise InputError(f"The project has no calculation {quoted(id)}.{advice}")

    def _ids(self) -> set[str]:
        return {calculation.id for calculation in self.calculations} | {study.id for study in self.studies}

    def followers(self, id: str) -> list[str]:
        return [each.id for each in self.calculations if id in links.sources(each.inputs)]

    def free_id(self, wanted: str) -> str:
        """Nor one that was removed and is still followed: its followers must not slip over to a stranger."""
        taken = self._ids().union(*(links.sources(each.inputs) for each in self.calculations))
        numbered = (f"{wanted} {number}" for number in range(2, len(taken) + 3))
        return wanted if wanted not in taken else next(id for id in numbered if id not in taken)

    def with_calculation(self, id: str, type: str, inputs: Mapping[str, Any]) -> "Project":
        """With this calculation added, or in place of the one that has its id."""
        new = Calculation(id, type, dict(inputs))
        if all(calculation.id != id for calculation in self.calculations):
            return self._replace(calculations=(*self.calculations, new))
        return self._replace(calculations=tuple(new if old.id == id else old for old in self.calculations))

    def with_copy(self, id: str, new_id: str) -> "Project":
        old = self.calculation(id)
        copied = self.with_calculation(new_id, old.type, old.inputs)
        return copied.marked(new_id, self.from_example[id]) if id in self.from_example else copied

    def with_inputs(self, id: str, /, **changes: Any) -> "Project":
        """With these inputs of one calculation changed. None clears an input."""
        old = self.calculation(id)
        inputs = {name: value for name, value in {**old.inputs, **changes}.items() if value is not None}
        return self.with_calculation(id, old.type, inputs)._unmarked(id, changes)

    def with_edits(self, id: str, changes: Mapping[str, Any]) -> "Project":
        """As `with_inputs`, but rows from an example keep their mark: one cell's edit says nothing of the others.

        An example's value gives way to one that is given in its place, such as its power to a torque.
        """
        _, type, inputs = self.calculation(id)
        marked = self.example_values(id, inputs)
        for names in catalogue.find(type).alternatives if marked and type in catalogue.TITLES else ():
            if any(changes.get(name) is not None and name not in inputs for name in names):
                changes = {**dict.fromkeys(marked.keys() & names), **changes}
        kept = {name: given for name, given in changes.items() if name in marked and isinstance(given, list)}
        edited = self.with_inputs(id, **changes)
        return edited.marked(id, {**edited.from_example.get(id, {}), **kept}) if kept else edited

    def with_study(self, id: str, type: str, settings: Mapping[str, Any], calculation: str = WHOLE) -> "Project":
        """With this study of a calculation, or of the whole project, added, or in place of the one that has its id."""
        new = Study(id, type, {name: value for name, value in settings.items() if value is not None}, calculation)
        if all(study.id != id for study in self.studies):
            return self._replace(studies=(*self.studies, new))
        return self._replace(studies=tuple(new if old.id == id else old for old in self.studies))

    def with_parameters(self, /, **changes: Any) -> "Project":
        """With these parameters set. None removes one."""
        merged = {**self.parameters, **changes}
        parameters = {name: value for name, value in merged.items() if value is not None}
        return self._replace(parameters=parameters)._unmarked(PARAMETERS, changes)

    def example_values(self, id: str, values: Mapping[str, Any]) -> dict[str, Any]:
        """Those of a calculation's inputs, or of the parameters, that still are what an example gave."""
        marked = self.from_example.get(id, {})
        return {name: value for name, value in values.items() if name in marked and _remains(marked[name], value)}

    def marks(self, calculation: Calculation) -> frozenset[str]:
        """The inputs that hold an example's value, or follow a parameter that does."""
        if self.untouched or not self.from_example:
            return frozenset()
        parameters = self.example_values(PARAMETERS, self.parameters)
        following = (
            name for name, given in calculation.inputs.items() if parameters.keys() & links.parameters({name: given})
        )
        return frozenset((*self.example_values(calculation.id, calculation.inputs), *following))

    def marked(self, id: str, values: Mapping[str, Any]) -> "Project":
        """With these values of a calculation, or of the parameters, marked as an example's."""
        own = {name: value for name, value in values.items() if not links.is_link(value)}
        return self._replace(from_example={key: each for key, each in {**self.from_example, id: own}.items() if each})

    def as_example(self) -> "Project":
        """With all its values marked as an example's, from its first change on."""
        project = self.marked(PARAMETERS, self.parameters)._replace(untouched=True)
        for calculation in self.calculations:
            project = project.marked(calculation.id, calculation.inputs)
        return project

    def accepted(self, id: str, *names: str) -> "Project":
        """With the example's values of these inputs, or of all, taken as the user's own."""
        inputs = self.calculation(id).inputs
        chosen = names or tuple(inputs)
        parameters = links.parameters({name: inputs.get(name) for name in chosen})
        return self._unmarked(id, chosen)._unmarked(PARAMETERS, parameters)

    def _unmarked(self, id: str, names: Collection[str]) -> "Project":
        if id not in self.from_example:
            return self
        return self.marked(id, {name: value for name, value in self.from_example[id].items() if name not in names})

    def without(self, id: str) -> "Project":
        """Without this study, or without this calculation and its studies. Links to it become errors."""
        gone = {id, *(study.id for study in self.studies if study.calculation == id)}
        return self._replace(
            text=blocks.without(self.text, gone),
            calculations=tuple(other for other in self.calculations if other.id != id),
            studies=tuple(study for study in self.studies if id not in (study.id, study.calculation)),
            from_example={other: marked for other, marked in self.from_example.items() if other != id},
        )

    def renamed(self, id: str, new_id: str) -> "Project":
        """With a calculation or a study renamed, and all that refers to it."""
        if new_id != id and new_id in self._ids():
            raise InputError(f"There already is a calculation or a study named {quoted(new_id)}.")

        def name(old: Any) -> Any:
            return [name(each) for each in old] if isinstance(old, list) else new_id if old == id else old

        def study(old: Study) -> Study:
            settings = {key: name(value) if key == "others" else value for key, value in old.settings.items()}
            return Study(name(old.id), old.type, settings, name(old.calculation))

        return self._replace(
            calculations=tuple(
                Calculation(name(old.id), old.type, links.redirected(old.inputs, "from", {id: new_id}))
                for old in self.calculations
            ),
            studies=tuple(map(study, self.studies)),
            text=blocks.renamed(self.text, id, new_id),
            from_example={name(old): marked for old, marked in self.from_example.items()},
        )

    def with_parameters_renamed(self, names: Mapping[str, str]) -> "Project":
        marked = {names.get(name, name): value for name, value in self.from_example.get(PARAMETERS, {}).items()}
        return (self.marked(PARAMETERS, marked) if marked else self)._replace(
            parameters={names.get(name, name): value for name, value in self.parameters.items()},
            calculations=tuple(
                old._replace(inputs=links.redirected(old.inputs, "parameter", names)) for old in self.calculations
            ),
        )

    def keeping_materials(self) -> "Project":
        """With the library's values for each material that it uses and does not keep yet, and no others."""
        from designer.project.kept_materials import kept

        inputs = [(each.type, each.inputs) for each in self.calculations]
        return self._replace(
            materials=kept(self.materials, inputs, self.parameters, [s.settings for s in self.studies])
        )

    def with_library_materials(self) -> "Project":
        """With the library's current values in place of the kept ones, for each material that it still has."""
        current = self._replace(materials={}).keeping_materials().materials
        return self._replace(materials={name: current.get(name, table) for name, table in self.materials.items()})


def example(type: str) -> Project:
    """A project with one realistic calculation of this type."""
    analysis = catalogue.find(type)
    title = catalogue.TITLES[type]
    inputs = {name: analysis.example[name] for name in analysis.inputs.fields if name in analysis.example}
    return Project((Calculation(type.partition(".")[2], type, inputs),), {"title": f"Example: {title}"})

"""One calculator: its analyses above, a form on the left, the results on the right."""

from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QMenu,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from designer.core import catalogue
from designer.core.errors import Pending
from designer.core.inputs import Inputs, Rows
from designer.core.record import Adoption, Record
from designer.project import links, starting
from designer.project.model import Calculation, Study
from designer.studies import TITLES as STUDIES

from .. import widgets
from ..document import Document
from ..form.grid import Form
from ..form.notes import Notes
from ..project.list import ProjectList
from ..results.pane import ResultsPane
from .analysis_bar import AnalysisBar

_FORM_WIDTH, _LEAST_RESULTS_WIDTH = 410, 480
_STUDY = "study"


class CalculatorTab(QWidget):
    """An analysis that has no calculation in the project is shown as a draft, which joins it once edited."""

    source_wanted = Signal(str, str)  # a calculation and its input, or no calculation and a parameter

    def __init__(self, document: Document, calculator: str, project_list: ProjectList) -> None:
        super().__init__()
        self.document, self.calculator, self.list = document, calculator, project_list
        self.shown = document.shown(Calculation("", "", {}))
        self.study: Study | None = None  # of that calculation, while one is on show
        self._drafted = ""  # the analysis that is being looked at
        self._near: Calculation | None = None  # the last one on show that is in the project
        self.analyses, self.notes, self.results = AnalysisBar(calculator), Notes(), ResultsPane()
        self.accept_all = self.notes.accept_all
        self._forms: dict[str, tuple[Form, QScrollArea]] = {}
        self._stack = QStackedWidget()
        self._run = 0
        self._has_room_for_tables = False
        self._cancel = widgets.button("Cancel", document.cancel)
        self._drop_unknown = widgets.button("Remove unknown inputs", self._remove_unknown)
        self.feeder, feeds = QPushButton("Use in"), QMenu(self)
        self.feeder.setMenu(feeds)
        feeds.aboutToShow.connect(lambda: self._offer_feeds(feeds))
        for button in (self._cancel, self._drop_unknown, self.feeder):
            self.results.banner.row.addWidget(button)
        self._lay_out()
        self.analyses.chosen.connect(self._choose)
        self.analyses.another_wanted.connect(lambda: self.list.add(self.calculation.type))
        self.analyses.study_wanted.connect(self._add_study)
        self.notes.accepted.connect(lambda: self.shown.accept())
        self.results.adopted.connect(self.adopt)
        document.progressed.connect(self._show_progress)
        document.replaced.connect(self._forget)

    def _lay_out(self) -> None:
        left = widgets.configured(QWidget(), minimumWidth=_FORM_WIDTH - 30)
        self.column = widgets.configured(QVBoxLayout(left), spacing=2)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.addWidget(self._stack, 1)
        self.column.addWidget(self.notes)
        self._halves = halves = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False, handleWidth=1)
        halves.addWidget(left)
        halves.addWidget(widgets.configured(self.results, minimumWidth=_LEAST_RESULTS_WIDTH))
        halves.setStretchFactor(1, 1)
        halves.setSizes([_FORM_WIDTH, 500])
        whole = widgets.configured(QVBoxLayout(self), spacing=0)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(self.analyses)
        whole.addWidget(halves, 1)

    @property
    def calculation(self) -> Calculation:
        return self.shown.calculation

    @property
    def is_draft(self) -> bool:
        return self.shown.is_draft

    @property
    def current(self) -> Calculation | Study:
        return self.study or self.calculation

    @property
    def form(self) -> Form:
        return self._forms[_STUDY if self.study else self.calculation.type][0]

    @property
    def _values(self) -> Any:
        return self.study.settings if self.study else self.calculation.inputs

    def _offer_feeds(self, menu: QMenu) -> None:
        from .field_menu import offer_feeds  # on first use, since it brings the studies with it

        offer_feeds(self.shown, menu, self.source_wanted.emit)

    def _add_study(self, type: str) -> None:
        from .field_menu import add_study

        add_study(self.shown, type)

    def _extend_menu(self, name: str, menu: QMenu) -> None:
        from .field_menu import extend

        extend(self.shown, name, menu)

    def _forget(self) -> None:
        self._drafted, self._near = "", None
        self.results.clear()
        if not self.isHidden():  # the window has turned to it already
            self._show_current()

    def _choose(self, type: str) -> None:
        self.look_at(type)
        self.refresh()

    def look_at(self, type: str) -> None:
        """From the next refresh on: a calculation of this analysis, or else a draft of one."""
        alike = [each for each in self.document.project.calculations if each.type == type]
        self._drafted, self.study = "" if alike else type, None
        if alike and (self._near is None or self._near.type != type):
            self._near = alike[0]

    def refresh(self, wanted: str = "") -> None:
        """Show the calculation or study with this id, or else stay with the current one."""
        project, before = self.document.project, self.current
        own = {each.id: each for each in project.calculations if catalogue.tab_of(each.type) == self.calculator}
        studies = {study.id: study for study in project.studies}
        if wanted in own or wanted in studies:
            self._drafted = ""
        elif self.study:
            wanted = self.study.id
        self.study = studies.get(wanted)
        ids = (self.study.calculation if self.study else wanted, self._near.id if self._near else "", *own)
        self._near = next((own[id] for id in ids if id in own), None)
        if self._near and not self._drafted:
            self.shown = self.document.shown(self._near)
        else:
            types = (self._drafted, self.calculation.type, catalogue.types_of(self.calculator)[0])
            self.shown = self.document.draft(next(type for type in types if type in catalogue.TITLES), self._near)
        if self.current[:2] != before[:2]:
            self.results.clear()
        self.analyses.show_current(self.calculation.type, self.is_draft)
        self._show_current()

    def _declared(self) -> type[Inputs] | None:
        """The inputs of what is on show; None if they are not known at the moment."""
        if self.study is None:
            return catalogue.find(self.calculation.type).inputs if self.calculation.type in catalogue.TITLES else None
        from designer.studies import running

        try:
            settings = running.prepare(self.document.evaluation, self.study).settings
        except Pending:
            return None
        return settings if settings.fields else None

    def _show_current(self) -> None:
        declared, banner = self._declared(), self.results.banner
        record = self.document.record(self.study) if self.study else self.shown.record
        self.list.show_current(self.study or (None if self.is_draft else self.calculation), record)
        analysis = catalogue.find(self.calculation.type) if declared and not self.study else None
        self._show_form(declared or Inputs)
        marks = frozenset[str]() if self.study else self.shown.marks
        self.form.show_values(self._values, self.document.project, record, marks)
        self.notes.show_state(self.form.errors, self.form.marks_shown, self.is_draft and not self.study)
        banner.progress.setVisible(record is None)
        self._cancel.setVisible(record is None)
        self._drop_unknown.setVisible(declared is not None and bool(self._unknown()))
        self.feeder.setVisible(bool(analysis and analysis.feeds))
        if record is None:
            banner.say("muted", "Calculating…", "")
            banner.progress.setRange(0, 0)
        elif self.study and not record.errors:
            banner.say("a", STUDIES[self.study.type], record.answer)
        else:
            error = self.form.worded(record.errors[0]) if record.errors else ""
            banner.show_verdict(record, error, *((analysis.summary, analysis.caveat) if analysis else ("", "")))
        if record is None or record.errors:
            self.results.set_stale(True)
        else:
            self.results.show_record(record, analysis.table_first if analysis else _is_a_table(record))

    def _typed_into_link(self, name: str, text: str) -> None:
        link, buttons = self.calculation.inputs[name], QMessageBox.StandardButton
        source = record.links.get(name) if (record := self.shown.record) else None
        question = f"“{self.form.fields[name].label}” follows {source or links.described(link)}."
        texts = {buttons.Yes: "&Unlink and type here", buttons.Open: "&Go to its source"}
        answer = widgets.ask(
            self, question, buttons.Yes | buttons.Open | buttons.Cancel, texts=texts, default=buttons.Yes
        )
        if answer == buttons.Yes:
            from .field_menu import unlink

            unlink(self.shown, self.form.fields[name])
            self.form.focus_on(name)
            self.form.editor(name).start_with(text)
        elif answer == buttons.Open:
            self.source_wanted.emit(str(link.get("from", "")), str(link.get("input") or link.get("parameter", "")))

    def _show_progress(self, id: str, fraction: float) -> None:
        if id == self.current.id:
            self.results.banner.progress.setRange(0, 1000)
            self.results.banner.progress.setValue(int(1000 * fraction))

    def _show_form(self, declared: type[Inputs]) -> None:
        """A study's settings depend on its choices, so its form is made anew when they differ."""
        key, focused = _STUDY if self.study else self.calculation.type, ""
        if key == _STUDY and key in self._forms and not self.form.is_for(declared):
            old, area = self._forms.pop(key)
            focused = old.focused()
            self._stack.removeWidget(area)
            area.deleteLater()
        if key not in self._forms:
            form = Form(declared)
            form.edited.connect(self._edited)
            form.finished.connect(self._end_run)
            if key != _STUDY:
                form.menu_shown.connect(self._extend_menu)
                form.typed_into_link.connect(self._typed_into_link)
                form.row_selected.connect(self.results.highlight)
                form.accepted.connect(lambda name: self.shown.accept(name))
            self._forms[key] = (form, widgets.scrolling(form))
            self._stack.addWidget(self._forms[key][1])
        self._stack.setCurrentWidget(self._forms[key][1])
        self._make_room(sum(isinstance(field, Rows) for field in declared.fields.values()) > 2)
        if focused in declared.fields:
            self.form.show_values(self._values, self.document.project, None)
            self.form.editor(focused).setFocus()

    def _make_room(self, for_tables: bool) -> None:
        """A form that is mostly tables gets more of the width. The user's own drag lasts until that changes."""
        if for_tables != self._has_room_for_tables:
            self._has_room_for_tables, whole = for_tables, self.window().width()
            width = max(_FORM_WIDTH, min(whole * 2 // 5, 700)) if for_tables else _FORM_WIDTH
            self._halves.setSizes([width, max(self._halves.width() - width, 500)])

    def _end_run(self) -> None:
        self._run += 1

    def _edited(self, name: str, value: Any) -> None:
        changes = {name: value}
        if self.study:
            from designer.studies import running

            changes = running.following(self.document.evaluation, self.study, name, value)
        self.change(changes, f"change “{self.form.fields[name].label}”", (self.current.id, name, self._run))

    def change(self, changes: dict[str, Any], text: str, run: object = None) -> None:
        """Change inputs of the calculation, or settings of the study, that is on show."""
        if self.study:
            study = self.study._replace(settings={**self.study.settings, **changes})
            self.document.edit(self.document.project.with_study(*study), text, study.id, run)
        else:
            self.shown.change(changes, text, run)

    def _unknown(self) -> list[str]:
        return [name for name in self._values if name not in self.form.fields]

    def _remove_unknown(self) -> None:
        self.change(dict.fromkeys(self._unknown()), "remove unknown inputs")

    def adopt(self, adoption: Adoption) -> None:
        project, id = starting.adopting(self.shown.project, self.calculation, adoption, self.results.record)
        search = self.calculation.id
        if id != search and (followers := starting.handed_over(project, search, id)):
            question = (
                f"The first row of this search, which changes with its inputs, is followed by {', '.join(followers)}. "
                "Follow the adopted row instead?"
            )
            answers = QMessageBox.StandardButton
            if widgets.ask(self, question, answers.Yes | answers.No, default=answers.Yes) == answers.Yes:
                for follower, changes in followers.items():
                    project = project.with_edits(follower, changes)
        self.document.edit(project, "adopt a row", id)


def _is_a_table(study: Record) -> bool:
    return study.type in ("compare", "batch")

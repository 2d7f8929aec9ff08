"""The main window: the start page, the project's page and a tab for each calculator, each built when first shown."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QHBoxLayout, QMainWindow, QMessageBox, QStackedWidget, QTabBar, QVBoxLayout, QWidget

from designer.core import catalogue
from designer.core.errors import ShaftwrightError
from designer.project.model import WHOLE
from designer.project.sources import refuse_replacing_a_source

from .. import preferences, style, widgets
from ..document import Document
from ..survey import Survey
from . import menus
from .commands import Commands
from .consent import ask_about_outside_files
from .files import ProjectFiles
from .recovery import Recovery
from .start import StartPage

if TYPE_CHECKING:
    from ..project.list import ProjectList
    from ..project.page import ProjectPage
    from .tab import CalculatorTab

_USUAL_SIZE, _LEAST_SIZE = QSize(1440, 900), QSize(900, 560)
_WIDE = 1240  # px; from here on the project's list has a column of its own
START, PROJECT, STUDY = "start", "project", "study"  # a study of the project lies behind the project's tab
_PAGES = {START: "Start", PROJECT: "Project", **catalogue.CALCULATORS}


class MainWindow(QMainWindow):
    def __init__(self, file: Path | None = None) -> None:
        super().__init__()
        widgets.configured(self, acceptDrops=True, minimumSize=_LEAST_SIZE)
        self.document = Document(self)
        self.survey = Survey(self.document)
        self.files = ProjectFiles(self, self.document, self.survey)
        self.recovery = Recovery(self.document)
        self.recovery.failed.connect(self.files.say)
        self._pages: dict[str, QWidget] = {}
        self._calculator = next(iter(catalogue.CALCULATORS))  # the tab that is on show, or was last
        self._page = START
        self._list: ProjectList | None = None
        self._lay_out()
        self.commands = Commands(
            self, self.document, self.files, lambda: self.tab if self.page == self._calculator else None
        )
        self.standing = widgets.button("", lambda: self.show_page(PROJECT))
        widgets.configured(self.standing, objectName="standing", focusPolicy=Qt.FocusPolicy.NoFocus)
        menus.build(self.commands, self.standing)
        self._take_size()
        self._begin(file)
        self.document.changed.connect(self._follow)
        self.document.replaced.connect(self._show_first)
        self.document.calculated.connect(self._follow)
        self.document.history.cleanChanged.connect(self._show_title)
        self.survey.updated.connect(self._show_standing)
        self.tabs.currentChanged.connect(lambda index: self.show_page(list(_PAGES)[index]))
        self.tabs.tabBarClicked.connect(self._leave_study)
        self._show_first()

    def _leave_study(self, index: int) -> None:
        if self._page == STUDY and index == self.tabs.currentIndex():
            self.show_page(PROJECT)

    def _lay_out(self) -> None:
        self.tabs = widgets.configured(QTabBar(), expanding=False, drawBase=False)
        side = min(self.fontMetrics().height(), 16)  # a taller mark would push the whole window down
        self.tabs.setIconSize(QSize(side, side))
        for title in _PAGES.values():
            self.tabs.addTab(title)
        for keys, step in ((QKeySequence.StandardKey.NextChild, 1), (QKeySequence.StandardKey.PreviousChild, -1)):
            QShortcut(keys, self).activated.connect(
                lambda step=step: self.tabs.setCurrentIndex((self.tabs.currentIndex() + step) % len(_PAGES))
            )
        self._stack, body = QStackedWidget(), widgets.configured(QWidget(), objectName="body")
        self._beside = widgets.configured(QHBoxLayout(body), spacing=0)
        self._beside.setContentsMargins(0, 1, 0, 0)
        self._beside.addWidget(self._stack, 1)
        self.setCentralWidget(centre := QWidget())
        column = widgets.configured(QVBoxLayout(centre), spacing=0)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.tabs)
        column.addWidget(body, 1)
        self.statusBar().setSizeGripEnabled(False)

    def _take_size(self) -> None:
        if not self.restoreGeometry(preferences.data("geometry")):
            room = self.screen().availableSize()
            self.resize(room.boundedTo(_USUAL_SIZE))
            if room.width() <= _USUAL_SIZE.width() or room.height() <= _USUAL_SIZE.height():
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _begin(self, file: Path | None) -> None:
        if recovered := self.recovery.take_over():
            ask_about_outside_files(self, recovered[0], "The recovered project")
            self.document.replace(*recovered, modified=True)
            text = "Shaftwright did not close properly last time. Your unsaved project is back."
            QTimer.singleShot(0, self, lambda: self._after_recovery(text, file))
        elif file:
            try:
                self.files.read(file)
            except ShaftwrightError as error:
                QTimer.singleShot(0, self, lambda error=error: widgets.complain(self, error))

    def _after_recovery(self, text: str, file: Path | None) -> None:
        widgets.ask(self, text, icon=QMessageBox.Icon.Information)
        if file and file.absolute() != self.document.path:
            self.files.open(file)

    @property
    def page(self) -> str:
        return self._page

    @property
    def start_page(self) -> StartPage:
        return cast("StartPage", self._built(START))

    @property
    def project_page(self) -> "ProjectPage":
        return cast("ProjectPage", self._built(PROJECT))

    @property
    def tab(self) -> "CalculatorTab":
        """The calculator that is on show, or was last."""
        return cast("CalculatorTab", self._built(self._calculator))

    def _built(self, name: str) -> QWidget:
        if name not in self._pages:
            make = {START: self._make_start_page, PROJECT: self._make_project_page}.get(name)
            self._pages[name] = make() if make else self._make_tab(name)
            self._stack.addWidget(self._pages[name])
        return self._pages[name]

    def _make_start_page(self) -> QWidget:
        page = StartPage()
        page.analysis_chosen.connect(self.show_analysis)
        page.example_chosen.connect(self.files.open_example)
        page.file_chosen.connect(self.files.open)
        return page

    def _make_project_page(self) -> QWidget:
        from ..project.page import ProjectPage

        page = ProjectPage(self.document, self.survey)
        page.chosen.connect(self.show_item)
        return page

    def _make_tab(self, calculator: str) -> QWidget:
        from ..project.list import ProjectList
        from .tab import CalculatorTab

        if self._list is None:
            self._list = ProjectList(self.document, self.survey)
            self._list.chosen.connect(self.show_item)
        if calculator == STUDY:
            from ..project.studies import StudyTab

            page = StudyTab(self.document, self._list)
            page.closed.connect(lambda: self.show_page(PROJECT))
            return page
        tab = CalculatorTab(self.document, calculator, self._list)
        tab.source_wanted.connect(self._show_source)
        return tab

    def show_page(self, name: str, item: str = "") -> None:
        is_new = name != self.page or name not in self._pages
        self.tabs.blockSignals(True)
        self.tabs.setCurrentIndex(list(_PAGES).index(PROJECT if name == STUDY else name))
        self.tabs.blockSignals(False)
        self._page = name
        if name not in (START, PROJECT):
            self._calculator = name
            self.tab.refresh(item)  # which may turn to another page
        self._stack.setCurrentWidget(self._built(self._page))
        if is_new and self._page == self._calculator:
            self.tab.analyses.focus_on_the_current()
        self._place_list()
        if is_new and name == START:
            self.start_page.setFocus()

    def show_tab(self, calculator: str) -> "CalculatorTab":
        self.show_page(calculator)
        return self.tab

    def show_analysis(self, type: str) -> None:
        self._calculator = catalogue.calculator_of(type)
        self.tab.look_at(type)
        self.show_tab(self._calculator).form.focus_first()

    def show_item(self, id: str) -> None:
        """Turn to a calculation or a study. One of an unknown type is on the first tab, where its error can be seen."""
        project = self.document.project
        owner = next((study.calculation for study in project.studies if study.id == id), id)
        type = next((each.type for each in project.calculations if each.id == owner), "")
        if owner == id and not type:  # it is gone, or the change is about no single one
            self.show_page(self._page)
        else:
            self.show_page(STUDY if owner == WHOLE else catalogue.tab_of(type), id)

    def _show_source(self, id: str, input: str) -> None:
        if id:
            self.show_item(id)
            self.tab.form.focus_on(input)
        else:
            self.show_page(PROJECT)
            if entry := self.project_page.parameters.entries.get(input):
                entry.setFocus()

    def _follow(self, about: str = "") -> None:
        """Turn to the calculation that changed, so that an undo is never unseen."""
        if about or self._page == self._calculator:
            self.show_item(about)
        self._show_title()

    def _show_first(self) -> None:
        calculations = self.document.project.calculations
        if calculations:
            self.show_item(calculations[0].id)
        else:
            self.show_page(START)
        self._show_title()

    def _place_list(self) -> None:
        if self._list is None:
            return
        is_wide, is_wanted = self.width() >= _WIDE, self._page == self._calculator
        home = self._beside if is_wide else self.tab.column
        if home.indexOf(self._list) < 0:
            had_focus = self._list.view.hasFocus()
            home.insertWidget(0, self._list)
            if had_focus:
                self._list.view.setFocus()
        width = min(self.width() // 6, 290)
        self._list.setMinimumWidth(width if is_wide else 0)
        self._list.setMaximumWidth(width if is_wide else _WIDE)
        self._list.set_compact(not is_wide, self.height() // 6)
        self._list.setVisible(is_wanted)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_list()

    def _show_standing(self) -> None:
        """Marks each tab that holds a failure, and says beside the main buttons how the whole project stands."""
        project = self.document.project
        failing, unsure = self.survey.with_verdict("fail", "error"), self.survey.with_verdict("incomplete")
        marked = {catalogue.tab_of(each.type) for each in project.calculations if each.id in failing}
        for index, name in enumerate(_PAGES):
            if (name in marked) != bool(self.tabs.tabData(index)):
                self.tabs.setTabData(index, name in marked)
                self.tabs.setTabIcon(index, style.failure_mark() if name in marked else QIcon())
                self.tabs.setAccessibleTabName(index, _PAGES[name] + ", holds a failure" * (name in marked))
        count, passing = len(project.calculations), len(self.survey.with_verdict("pass"))
        parts = [f"✗ {len(failing)} failing"] * bool(failing) + [f"? {len(unsure)} incomplete"] * bool(unsure)
        parts += [f"✓ {passing} passing"] * bool(passing) + ["…"] * (len(failing) + len(unsure) + passing < count)
        self.standing.setText(f"Project:  {'   '.join(parts)}" if parts else "")
        warned = any(record.warnings for record in self.survey.records.values() if record)
        tone = "bad" if failing else "warning" if unsure else "good" if passing == count and not warned else "muted"
        widgets.restyle(self.standing, "tone", tone)

    def _show_title(self) -> None:
        path, title = self.document.path, self.document.project.info.get("title", "")
        title = f"Example: {title}" if self.document.project.untouched else title
        name = " – ".join(filter(None, (title, path.name if path else ""))) or "Untitled"
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')} [*]– Shaftwright")
        if self.isWindowModified() != self.document.modified:
            self.setWindowModified(self.document.modified)

    def refuse_replacing(self, path: Path) -> None:
        """Each dialog that writes a file asks this first."""
        refuse_replacing_a_source(self.document.project, path)

    def changeEvent(self, event: QEvent) -> None:
        """Back from another program, where a file of measurements may have been edited."""
        reading = sys.modules.get("designer.measurements.reading")
        back = event.type() == QEvent.Type.ActivationChange and self.isActiveWindow()
        if back and hasattr(reading, "any_changed") and reading and reading.any_changed():
            self.document.recalculate()
        super().changeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())
        QTimer.singleShot(0, self, lambda: self.files.open(path))  # a dialog must not hold up the drag's source

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.files.may_discard():
            self.recovery.discard()
            preferences.store("geometry", self.saveGeometry())
        else:
            event.ignore()

"""The File menu's work: new, open, save and export, without ever losing what is unsaved."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMainWindow, QMessageBox

from designer.core import places
from designer.core.errors import FileError, ShaftwrightError
from designer.opening import load
from designer.project.examples import example_file
from designer.project.model import Project
from designer.project.reading import is_a_carrier
from designer.project.sources import outside_files

from .. import background, preferences, widgets
from ..document import Document
from ..survey import Survey
from .consent import ask_about_outside_files

if TYPE_CHECKING:
    from designer.core.sheet import Progress

SHEET_FILES = "Workbooks (*.xlsx *.xlsm *.xls *.ods *.csv);;All files (*)"
_Answer = QMessageBox.StandardButton


def example_project(name: str) -> Project:
    return load(example_file(name))._replace(folder=Path.home(), text="").as_example()


def _stamp(path: Path) -> str:
    try:
        return f"{path.stat().st_mtime_ns} {path.stat().st_size}"
    except OSError:
        return ""


class ProjectFiles:
    def __init__(self, window: QMainWindow, document: Document, survey: Survey) -> None:
        self._window, self._document, self.survey = window, document, survey

    def say(self, text: str) -> None:
        self._window.statusBar().showMessage(text, 12_000)

    def may_discard(self) -> bool:
        if not self._document.modified:
            return True
        question = "The project has changes that are not saved. Save them?"
        answer = widgets.ask(self._window, question, _Answer.Save | _Answer.Discard | _Answer.Cancel)
        return answer == _Answer.Discard or (answer == _Answer.Save and self.save())

    def new(self) -> None:
        if self.may_discard():
            self._document.replace(Project(info={"units": self._document.project.system}, folder=Path.home()), None)

    def open_example(self, name: str) -> None:
        if self.may_discard():
            self._document.replace(example_project(name), None)

    def choose_and_open(self) -> None:
        kinds = "Projects, reports and workbooks (*.shaftwright *.toml *.pdf *.xlsx);;All files (*)"
        if path := widgets.choose_file(self._window, "Open a project", self._document.project.folder, kinds):
            self.open(path)

    def open(self, path: Path) -> None:
        """The file is read first, since one that cannot be opened must not cost the open project."""

        def take(project: Project | None) -> None:
            if self.may_discard():
                self.read(path, project)

        if is_a_carrier(path):
            background.with_progress(self._window, "Opening…", background.drawing(), lambda _: load(path), take)
            return
        try:
            load(path)
            take(None)  # read again, since it may be the very file that is saved in between
        except ShaftwrightError as error:
            widgets.complain(self._window, error)

    def read(self, path: Path, project: Project | None = None) -> None:
        path = path.absolute()
        carried = is_a_carrier(path)
        project = project or load(path)
        ask_about_outside_files(self._window, project, path.name)
        self._document.replace(project, None if carried else path)
        self._remember(path)
        if carried:
            self.say(f"Opened the project that {path.name} holds.")

    def choose_and_import(self) -> None:
        from designer.workbook.project.reading import load_workbook

        folder = self._document.project.folder
        if path := widgets.choose_file(self._window, "Import inputs", folder, SHEET_FILES):
            background.with_progress(
                self._window,
                f"Reading {path.name}…",
                background.drawing(),
                lambda _: load_workbook(path),
                lambda imported: self._take_inputs(imported, path),
            )

    def _take_inputs(self, imported: Project, path: Path) -> None:
        from designer.workbook.project.reading import merged

        ask_about_outside_files(self._window, imported, path.name)
        try:
            after = merged(self._document.project, imported)
        except ShaftwrightError as error:
            widgets.complain(self._window, error)
            return
        if not self.edit_and_show(after, "import inputs", f"{path.name} changed these inputs."):
            self.say(f"No input in {path.name} differs.")

    def edit_and_show(self, after: Project, what: str, title: str) -> bool:
        from ..project.changes import edit_and_show

        return edit_and_show(self._window, self._document, self.survey, after, what, title)

    def _remember(self, path: Path) -> None:
        self._document.stamp = _stamp(path)
        preferences.note_recent(path)

    def suggested(self, suffix: str) -> Path:
        project, path = self._document.project, self._document.path
        return (
            path.with_suffix(suffix)
            if path
            else project.folder / widgets.file_name(project.info.get("title", ""), suffix)
        )

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if _stamp(path) not in (self._document.stamp, ""):
            question = f"{path.name} was changed by another program since it was opened. Replace it?"
            if widgets.ask(self._window, question, _Answer.Yes | _Answer.Cancel) != _Answer.Yes:
                return False
        return self._write(path)

    def save_as(self) -> bool:
        kinds = "Shaftwright project (*.shaftwright);;TOML (*.toml)"
        path = widgets.choose_file(self._window, "Save the project", self.suggested(".shaftwright"), kinds, saving=True)
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        from designer.project.writing import save

        try:
            saved = save(self._document.project, path)
        except ShaftwrightError as error:
            widgets.complain(self._window, error)
            return False
        # Files that were inside the old folder may be outside the new one.
        preferences.note_chosen(file for file in outside_files(saved) if not places.is_barred(file))
        self._document.path = path
        self._document.history.setClean()
        self._document.show(saved)
        self._remember(path)
        self.say(f"Saved {path}")
        return True

    def export(self, what: str, kind: str, suffix: str, write: Callable[[Project, Path, Progress], None]) -> None:
        """Ask for a file, and write it on the drawing thread."""
        project = self._document.project
        if not project.calculations:
            widgets.complain(
                self._window, FileError("The project has no calculation yet. Type a value in any tab to start one.")
            )
        elif path := widgets.choose_file(
            self._window, f"Export the {what}", self.suggested(suffix), f"{kind} (*{suffix})", saving=True
        ):
            background.with_progress(
                self._window,
                f"Writing the {what}…",
                background.drawing(),
                lambda progress: write(project, path, progress),
                lambda _: self.say(f"Wrote {path}"),
            )

    def export_report(self) -> None:
        from .report_dialog import export_report

        export_report(self._window, self._document, self)

    def export_workbook(self, formulas: bool = False) -> None:
        def write(project: Project, path: Path, progress: Progress) -> None:
            from designer.workbook.project.writing import write_workbook

            write_workbook(project, path, progress=progress, formulas=formulas)

        self.export("workbook", "Excel workbook", ".xlsx", write)

    def export_drawings(self) -> None:
        from designer.cad.writing import write_dxf

        project = self._document.project

        def done(written: list[Path]) -> None:
            if written:
                self.say(f"Wrote {len(written)} drawing{'s' * (len(written) > 1)} to {written[0].parent}")
            else:
                widgets.complain(self._window, FileError("No calculation has a drawing to scale, so none was written."))

        if not (folder := widgets.choose_folder(self._window, "Export the drawings into a folder", project.folder)):
            return
        if any(folder.glob("*.dxf")):
            question = f"{folder.name} holds DXF files. Those that are named like a drawing will be replaced."
            if widgets.ask(self._window, question, _Answer.Ok | _Answer.Cancel) != _Answer.Ok:
                return
        background.with_progress(
            self._window, "Writing the drawings…", background.drawing(), lambda _: write_dxf(project, folder), done
        )

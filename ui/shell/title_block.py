"""Edits what the report's title block shows."""

import os
from pathlib import Path

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QWidget,
)

from designer.core.places import is_barred, place_of, relative_path
from designer.project.model import SETTINGS, TITLE_BLOCK, Project
from designer.project.reading import LONGEST_INFO, LONGEST_NOTES

from .. import preferences, widgets

_REMEMBERED = ("company", "author", "logo")


def with_remembered(project: Project) -> Project:
    """With the company, author and logo that were last entered, unless it has any: it may be somebody else's."""
    if any(map(project.info.get, _REMEMBERED)):
        return project
    known = {key: preferences.text(f"title_block/{key}")[:LONGEST_INFO] for key in _REMEMBERED}
    logo = Path(known["logo"].replace("\0", ""))
    known["logo"] = relative_path(logo, project.folder) if os.path.isfile(logo) else ""  # noqa: PTH113, never raises
    return project._replace(info={**project.info, **{key: text for key, text in known.items() if text}})


class ProjectDialog(QDialog):
    def __init__(self, parent: QWidget, project: Project, prefill: bool = True) -> None:
        super().__init__(parent)
        self.setWindowTitle("Title block")
        self.setMinimumWidth(520)
        self._project = project = with_remembered(project) if prefill else project
        self.entries = {
            key: QLineEdit(project.info.get(key, ""), maxLength=LONGEST_INFO) for key in (*TITLE_BLOCK, "logo")
        }
        self.entries["date"].setPlaceholderText("the day of the export")
        self.entries["logo"].setPlaceholderText("a PNG or JPEG file")
        self.notes = QPlainTextEdit(tabChangesFocus=True, plainText=project.info.get("notes", ""))
        self.paper = QComboBox()
        self.paper.addItems(SETTINGS["paper"])
        self.paper.setCurrentText(project.paper)
        logo = QHBoxLayout()
        logo.addWidget(self.entries["logo"])
        logo.addWidget(widgets.button("Choose…", self._choose_logo))
        self._problem = widgets.label(tone="bad", wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        for key, text in TITLE_BLOCK.items():
            form.addRow(text, self.entries[key])
        form.addRow("Logo", logo)
        form.addRow("Paper", self.paper)
        form.addRow("Notes", self.notes)
        form.addRow(self._problem)
        form.addRow(buttons)

    def _choose_logo(self) -> None:
        if path := widgets.choose_file(self, "Choose a logo", self._project.folder, "Pictures (*.png *.jpg *.jpeg)"):
            self.entries["logo"].setText(relative_path(Path(path), self._project.folder))

    def accept(self) -> None:
        if len(self.notes.toPlainText()) > LONGEST_NOTES:
            self._problem.setText(f"The notes can have at most {LONGEST_NOTES} characters.")
        else:
            self._remember()
            super().accept()

    def _remember(self) -> None:
        """Only what was changed here, or a look at a colleague's project would make that colleague the author."""
        for key in _REMEMBERED:
            if (text := self.entries[key].text().strip()) == self._project.info.get(key, ""):
                continue
            if key == "logo" and text:
                logo = place_of(text, self._project.folder).absolute()
                text = "" if is_barred(logo) else str(logo)
            preferences.store(f"title_block/{key}", text)

    def project(self) -> Project:
        info = {**self._project.info, **{key: entry.text().strip() for key, entry in self.entries.items()}}
        info["notes"] = self.notes.toPlainText().strip()
        if self.paper.currentText() != self._project.paper:
            info["paper"] = self.paper.currentText()
        return self._project._replace(info={key: text for key, text in info.items() if text})

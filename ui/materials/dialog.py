"""Edits one material's values and their sources."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QLineEdit, QVBoxLayout, QWidget

from designer.core.errors import ShaftwrightError
from designer.core.sheet import Sheet
from designer.core.units import System
from designer.materials.material import (
    LONGEST_WORDS,
    PROPERTIES,
    STRENGTHS,
    TYPED,
    Material,
    Properties,
    from_table,
)
from designer.materials.plausibility import require_real
from designer.project.model import Project

from .. import widgets
from ..form.editors import Editor, editor_for

_WORDS = {"name": "Name", "number": "Material number", "condition": "Condition", "note": "Note"}


class MaterialDialog(QDialog):
    """`keep` gets the finished material, and may refuse it; the dialog then stays open with the reason."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        table: Mapping[str, Any],
        system: System,
        keep: Callable[[Material], None] = lambda material: None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.resize(760, 640)
        self._table = {key: value for key, value in table.items() if key not in ("grade", "sources")}
        self._keep = keep
        self.words: dict[str, QLineEdit] = {}
        self.editors: dict[str, Editor] = {}
        self.sources: dict[str, QLineEdit] = {}
        content = QWidget()
        grid = widgets.configured(QGridLayout(content), verticalSpacing=4)
        grid.setColumnMinimumWidth(1, 210)
        grid.setColumnStretch(2, 1)
        for line, (key, text) in enumerate(_WORDS.items()):
            self.words[key] = QLineEdit(str(table.get(key, "")), maxLength=LONGEST_WORDS if key == "note" else 100)
            self.words[key].setAccessibleName(text)
            grid.addWidget(widgets.label(text), line, 0)
            grid.addWidget(self.words[key], line, 1, 1, 2)
        group = ""
        for key, field in Properties.fields.items():
            if field.group != group:
                group = field.group
                grid.addWidget(widgets.label(group, strong=True), grid.rowCount(), 0)
            line = grid.rowCount()
            editor = self.editors[key] = editor_for(field)
            editor.setToolTip(widgets.tip(field.help))
            editor.show_value(table.get(key), Project(info={"units": system}))
            editor.edited.connect(lambda value, key=key: self._edited(key, value))
            grid.addWidget(widgets.label(field.label), line, 0)
            grid.addWidget(editor, line, 1, 1, 2 if editor.whole_row else 1)
            if key in PROPERTIES:
                self._add_source(grid, line, key, table.get("sources"))
        grid.setRowStretch(grid.rowCount(), 1)
        self.problem = widgets.label(tone="bad", wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (widgets.scrolling(content), self.problem, buttons):
            layout.addWidget(widget)

    def _add_source(self, grid: QGridLayout, line: int, key: str, sources: Any) -> None:
        text = str(sources.get(key, "")) if isinstance(sources, Mapping) else ""
        source = self.sources[key] = QLineEdit(text, placeholderText="Source", maxLength=LONGEST_WORDS)
        source.setAccessibleName(f"Source: {PROPERTIES[key].label}")
        source.setCursorPosition(0)
        grid.addWidget(source, line, 2)
        editor: Any = self.editors[key]
        if key in STRENGTHS:
            editor.entry.setPlaceholderText("or by section")
        if hasattr(editor, "beside"):
            editor.beside.setMinimumWidth(92)

    def _edited(self, key: str, value: Any) -> None:
        self._table[key] = value
        # A changed value no longer comes from the source that it was copied with.
        for name in STRENGTHS if key == "sections" else (key,):
            if name in self.sources and not self.sources[name].isModified():
                self.sources[name].clear()
        if key in STRENGTHS and value is not None and isinstance(rows := self._table.get("sections"), list):
            # One value replaces those by section.
            left = [{name: cell for name, cell in row.items() if name != key} for row in rows]
            self._table["sections"] = [row for row in left if row.keys() - {"up_to"}] or None
            self.editors["sections"].show_value(self._table["sections"], self.editors[key].project)
        if key == "family":
            self._table.pop("brittle", None)
            self.editors["brittle"].show_value(
                from_table({key: value} if value else {}).brittle, self.editors[key].project
            )

    def material(self) -> Material:
        words = {key: entry.text().strip() for key, entry in self.words.items()}
        table = {key: value for key, value in (self._table | words).items() if value not in (None, "")}
        material = from_table(table)
        require_real(material, Sheet())
        sources = {key: self.sources[key].text().strip() or TYPED for key in material.values}
        return material._replace(sources=sources)

    def accept(self) -> None:
        try:
            self._keep(self.material())
        except ShaftwrightError as error:
            name, _, reason = str(error).partition(": ")
            field = Properties.fields.get(name)
            self.problem.setText(f"{field.label}: {reason}" if field else str(error))
        else:
            super().accept()

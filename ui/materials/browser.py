"""Browses the material library, and copies, edits and adds the user's own materials."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QMessageBox, QVBoxLayout, QWidget

from designer.core.errors import InputError, ShaftwrightError
from designer.core.record import Column, Table
from designer.core.units import LENGTH, System
from designer.materials import database, library
from designer.materials.material import PROPERTIES, TYPED, Material

from .. import background, widgets
from ..results.tables import TableView
from ..shell.files import SHEET_FILES
from .dialog import MaterialDialog
from .editor import lacking

if TYPE_CHECKING:
    from designer.workbook.materials.reading import Import

_NAMES_SHOWN = 10


class MaterialBrowser(QDialog):
    def __init__(
        self, parent: QWidget, system: System, name: str = "", choosing: bool = False, needs: Collection[str] = ()
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle("Materials")
        self.resize(1280, 620)
        self._system, self._needs = system, needs
        self._listed: list[Material] = []
        self._own: dict[str, Material] = {}
        self.search = QLineEdit(
            placeholderText="Search by name, number, family or comparable grade", clearButtonEnabled=True
        )
        self.list, self.values = TableView(), TableView(wrapping=True)
        self._title, self._note = (
            widgets.label(strong=True, wrap=True),
            widgets.label(tone="muted", wrap=True),
        )
        self.problem = widgets.label(tone="bad", wrap=True)
        self.outcome = widgets.label(tone="muted", wrap=True)
        self._copy = widgets.button("&Copy…", self.copy)
        self._edit = widgets.button("&Edit…", self.edit)
        self._delete = widgets.button("&Delete", self.delete)
        self._use = widgets.button("&Use this material", self.accept)
        self._lay_out(choosing)
        self.search.textChanged.connect(lambda: self.reload())
        self.list.row_changed.connect(self._show_selected)
        if choosing:
            self.list.doubleClicked.connect(self.accept)
        self.reload(name)

    def _lay_out(self, choosing: bool) -> None:
        left, right, panes, self.buttons = QVBoxLayout(), QVBoxLayout(), QHBoxLayout(), QHBoxLayout()
        left.addWidget(self.search)
        left.addWidget(self.list)
        right.addWidget(self._title)
        right.addWidget(self.values, 1)
        right.addWidget(self._note)
        panes.addLayout(left, 1)
        panes.addLayout(right, 1)
        for widget in (widgets.button("&New…", self.new), self._copy, self._edit, self._delete):
            self.buttons.addWidget(widget)
        self.buttons.addSpacing(16)
        self.buttons.addWidget(widgets.button("E&xport the list…", self.export))
        self.buttons.addWidget(widgets.button("&Import…", self.choose_and_import))
        self.buttons.addWidget(self.outcome, 1)
        self.buttons.addWidget(self._use)
        self.buttons.addWidget(widgets.button("Close", self.reject))
        self._use.setVisible(choosing)
        self._use.setDefault(choosing)
        layout = QVBoxLayout(self)
        layout.addLayout(panes, 1)
        layout.addWidget(self.problem)
        layout.addLayout(self.buttons)

    @property
    def selected(self) -> Material | None:
        row = self.list.current_row
        return self._listed[row] if 0 <= row < len(self._listed) else None

    def _is_own(self, material: Material | None) -> bool:
        return material is not None and self._own.get(database.name_key(material.name)) == material

    def _remark(self, material: Material) -> str:
        return ", ".join(filter(None, ("yours" * self._is_own(material), lacking(material, self._needs))))

    def reload(self, name: str = "") -> None:
        try:
            self._own = database.load()
        except ShaftwrightError as error:
            self.problem.setText(str(error))
        self._listed = library.search(self.search.text(), self._needs)
        rows = [(m.name, m.number, m.family, self._remark(m)) for m in self._listed]
        self.list.show_table(Table([Column(text) for text in ("Name", "Number", "Family", "")], rows), self._system)
        self.list.select(next((i for i, material in enumerate(self._listed) if material.name == name), 0))
        self._show_selected()

    def _show_selected(self) -> None:
        material = self.selected
        self._title.setText(material.title if material else "No material matches.")
        self._note.setText(material.note if material else "")
        rows = _value_rows(material, self._system) if material else []
        self.values.show_table(Table([Column("Property"), Column("Value"), Column("Source")], rows), self._system)
        for widget in (self._copy, self._use):
            widget.setEnabled(material is not None)
        for widget in (self._edit, self._delete):
            widget.setEnabled(self._is_own(material))

    def new(self) -> None:
        self._open("New material", {}, None)

    def copy(self) -> None:
        if material := self.selected:
            self._open("New material", material.to_table() | {"name": f"{material.name} (copy)"}, None)

    def edit(self) -> None:
        if material := self.selected:
            self._open("Edit material", material.to_table(), material.name)

    def _open(self, title: str, table: Mapping[str, Any], replacing: str | None) -> None:
        def keep(material: Material) -> None:
            if not dialog.words["name"].text().strip():
                raise InputError("A material needs a name.")
            library.save_own(material, replacing)

        dialog = MaterialDialog(self, title, table, self._system, keep)
        if dialog.exec():
            self.search.clear()
            self.reload(dialog.material().name)
        dialog.deleteLater()

    def delete(self) -> None:
        material, answers = self.selected, QMessageBox.StandardButton
        question = "Delete {}? Projects that were saved with it keep its values."
        if material and widgets.ask(self, question.format(material.name), answers.Yes | answers.No) == answers.Yes:
            try:
                database.delete(material.name)
            except ShaftwrightError as error:
                self.problem.setText(str(error))
            self.reload()

    def export(self) -> None:
        from designer.workbook.materials.writing import write_materials

        listed, start = self._listed, Path.home() / "Materials.xlsx"
        if path := widgets.choose_file(self, "Export materials", start, "Excel workbook (*.xlsx)", saving=True):
            background.with_progress(
                self,
                "Writing the workbook…",
                background.drawing(),
                lambda _: write_materials(listed, path, self._system),
                lambda _: self.outcome.setText(f"Wrote {path.name}."),
            )

    def choose_and_import(self) -> None:
        from designer.workbook.materials.reading import read_materials

        if path := widgets.choose_file(self, "Import materials", Path.home(), SHEET_FILES):
            background.with_progress(
                self, f"Reading {path.name}…", background.drawing(), lambda _: read_materials(path), self._take
            )

    def _take(self, found: "Import") -> None:
        answers, names = QMessageBox.StandardButton, [material.name for material in found.replaced]
        more = f" and {len(names) - _NAMES_SHOWN} more" if len(names) > _NAMES_SHOWN else ""
        question = f"The file has other values for your {', '.join(names[:_NAMES_SHOWN])}{more}. Replace yours?"
        if names and widgets.ask(self, question, answers.Yes | answers.Cancel) != answers.Yes:
            return
        try:
            found.apply()
        except ShaftwrightError as error:
            widgets.complain(self, error)
            return
        self.outcome.setText(str(found))
        self.search.clear()
        self.reload(next((material.name for material in (*found.added, *found.replaced)), ""))


def _value_rows(material: Material, system: System) -> list[tuple[str, str, str]]:
    rows = []
    for key, field in PROPERTIES.items():
        source = material.sources.get(key, TYPED)
        if key in material.sections:
            rows += [
                (
                    f"{field.label}, to {LENGTH.text(up_to, system)}",
                    field.describe(value, system),
                    source if i == 0 else "",
                )
                for i, (up_to, value) in enumerate(material.sections[key])
            ]
        elif key in material.values:
            rows.append((field.label, field.describe(material.values[key], system), source))
    lacking = [field.label for key, field in PROPERTIES.items() if key not in material.values and not field.group]
    return rows + ([("Not known", "", ", ".join(lacking))] if lacking else [])

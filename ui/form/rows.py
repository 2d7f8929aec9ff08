"""Rows of inputs as a table. A cell is edited by its input's own editor, and can follow a link."""

import re
import textwrap
from collections.abc import Mapping
from typing import Any, cast

from PySide6.QtCore import QAbstractItemModel, QEvent, QModelIndex, QPersistentModelIndex, QPoint, Qt
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QMenu,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from designer.core import habits
from designer.core.errors import ShaftwrightError
from designer.core.inputs import Field, Number, Rows
from designer.core.parsing import read_text
from designer.core.record import Record
from designer.core.sheet import Sheet
from designer.core.units import significant
from designer.project import links
from designer.project.model import Project

from .. import style, widgets
from .editors import Editor, editor_for
from .followed import brought

_Index = QModelIndex | QPersistentModelIndex
_MOST_ROWS_SHOWN, _NARROWEST, _WIDEST = 10, 56, 150
_ENABLED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable


class _CellEditors(QStyledItemDelegate):
    def __init__(self, table: "RowsTable") -> None:
        super().__init__(table)
        self._table = table

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: _Index) -> QWidget:
        editor = self._table.make_editor(index.row(), self._table.columns[index.column()])
        # The table needs the very widget that has the keyboard, to see Tab and Enter. The editor lives inside it.
        control = editor.focusProxy()
        assert control is not None
        editor.setFocusProxy(None)  # type: ignore[arg-type]
        control.setParent(parent)
        editor.setParent(control)
        editor.hide()
        control.setAutoFillBackground(True)
        return control

    def setEditorData(self, editor: QWidget, index: _Index) -> None:
        """The editor has its value already, and gives each change at once."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: _Index) -> None:
        self._table.finished.emit()


class _Cells(QTableWidget):
    def keyboardSearch(self, search: str) -> None:
        """A key that a cell does not take must not jump to another row, where the next key would be typed."""

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and cast("QKeyEvent", event).key() == Qt.Key.Key_F2:
            event.accept()  # it edits the cell, and does not rename the calculation
        return super().event(event)


class RowsTable(Editor):
    """A column that is advanced, or applies to no row, is left out unless it holds a value."""

    field: Rows
    whole_row = True

    def __init__(self, field: Rows) -> None:
        super().__init__(field)
        self.columns: list[Field] = []
        self._record: Record | None = None  # for the values of links
        self._faulty: tuple[int, str] | None = None
        self.table = widgets.configured(_Cells(), accessibleName=field.label, tabKeyNavigation=False)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        triggers = QAbstractItemView.EditTrigger
        # After a click on the selected cell, Qt would wait for a second click, and drop the keys typed meanwhile.
        self.table.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed | triggers.AnyKeyPressed)
        self.table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.table.setItemDelegate(_CellEditors(self))
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.table.customContextMenuRequested.connect(self._open_menu)
        self.table.currentCellChanged.connect(self._select)
        self.adder = widgets.button("Add a row", lambda: self._insert({}))
        self.copier = widgets.button("Duplicate", lambda: self._insert(self._rows()[self.table.currentRow()]))
        self.remover = widgets.button("Remove", self._remove)
        self.more = widgets.configured(QToolButton(), objectName="fold", text="All columns", checkable=True)
        self.more.toggled.connect(self.display)
        buttons = widgets.configured(QHBoxLayout(), spacing=4)
        for button in (self.adder, self.copier, self.remover):
            buttons.addWidget(button)
        buttons.addStretch()
        buttons.addWidget(self.more)
        layout = widgets.configured(QVBoxLayout(self), spacing=3)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addLayout(buttons)
        self.setFocusProxy(self.adder)

    def show_value(self, value: Any, project: Project) -> None:
        is_editing = self.table.state() == QAbstractItemView.State.EditingState
        if is_editing and (value != self.value or project.system != self.project.system):
            self.table.setCurrentCell(-1, -1)  # after an undo or a change of units, an open editor would be stale
        super().show_value(value, project)

    def take_focus(self) -> None:
        """At the first cell that must be filled in, if there is one."""
        for number, row in enumerate(self._rows()[: self.field.most]):
            for column, field in enumerate(self.columns):
                if field.name not in row and not field.optional and field.default is None and self._applies(field, row):
                    self.table.setCurrentCell(number, column)
                    self.table.setFocus()
                    return
        super().take_focus()

    def _rows(self) -> list[dict[str, Any]]:
        rows = self.field.default if self.value is None else self.value
        return [dict(row) for row in rows if isinstance(row, Mapping)] if isinstance(rows, list | tuple) else []

    def _select(self, row: int) -> None:
        self.copier.setEnabled(row >= 0 and self.adder.isEnabled())
        self.remover.setEnabled(row >= 0)
        self.row_selected.emit(row)

    def _restructure(self, rows: list[dict[str, Any]], current: int) -> None:
        self.table.setCurrentCell(-1, -1)  # which closes an open editor
        self.give(rows or None)
        self.finished.emit()
        self.display()
        self.table.setCurrentCell(min(current, len(rows) - 1), 0)
        (self.table if rows else self.adder).setFocus()

    def _insert(self, row: dict[str, Any]) -> None:
        rows = self._rows()
        place = self.table.currentRow() + 1 or len(rows)
        self._restructure([*rows[:place], row, *rows[place:]], place)

    def _remove(self) -> None:
        rows, place = self._rows(), self.table.currentRow()
        self._restructure(rows[:place] + rows[place + 1 :], place)

    def edit(self, row: int, name: str) -> Editor:
        """Open the editor of a cell, and return it."""
        if self.field.row.fields[name] not in self.columns:
            self.more.setChecked(True)
        self.table.setCurrentCell(row, self.columns.index(self.field.row.fields[name]))
        self.table.edit(self.table.currentIndex())
        control = self.table.indexWidget(self.table.currentIndex())
        editor = control.findChild(Editor) if control else None
        assert editor is not None
        return editor

    def make_editor(self, row: int, field: Field) -> Editor:
        editor = editor_for(field)
        editor.show_value(self._rows()[row].get(field.name), self.project)
        editor.edited.connect(lambda value: self._cell_edited(row, field.name, value))
        return editor

    def _cell_edited(self, index: int, name: str, value: Any) -> None:
        rows = self._rows()
        rows[index] = {key: item for key, item in (rows[index] | {name: value}).items() if item is not None}
        self.give(rows)
        self.display()

    def _open_menu(self, place: QPoint) -> None:
        if (index := self.table.indexAt(place)).isValid():
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            self.cell_menu_shown.emit(f"{self.field.name}.{index.row() + 1}.{self.columns[index.column()].name}", menu)
            menu.popup(self.table.viewport().mapToGlobal(place))

    def show_record(self, record: Record) -> None:
        self._record = record
        if links.found({"": self.value}):
            self.display()

    def show_refusal(self, record: Record) -> None:
        self.show_record(record)

    def worded(self, error: str) -> str:
        """With the column's heading in the place of its name in a file. That cell is marked."""
        found = re.match(r"Row (\d+), (\w+): ", error)
        field = self.field.row.fields.get(found[2]) if found else None
        if (faulty := (int(found[1]) - 1, field.name) if found and field else None) != self._faulty:
            self._faulty = faulty
            self.display()
        if not (found and field):
            return error
        reason = error[found.end() :]
        return (
            f"Row {found[1]}: {reason}"
            if reason.startswith(field.label)
            else f"Row {found[1]}, {field.label}: {reason}"
        )

    def _followed(self, number: int, field: Field) -> Any:
        rows = getattr(self._record and self._record.inputs, self.field.name, None) or ()
        if number < len(rows):
            return getattr(rows[number], field.name)
        return brought(self._record, f"{self.field.name}.{number + 1}.{field.name}", field)

    def _applies(self, field: Field, row: Mapping[str, Any]) -> bool:
        if field.when is None:
            return True
        other = self.field.row.fields[field.when[0]]
        value = row.get(other.name, other.default)
        try:
            return links.is_link(value) or (None if value is None else other.read(value, Sheet())) in field.when[1]
        except ShaftwrightError:
            return False

    def display(self) -> None:
        rows, fields = self._rows()[: self.field.most], self.field.row.fields.values()
        applying = [field for field in fields if any(field.name in row or self._applies(field, row) for row in rows)]
        usual = [field for field in applying if not field.advanced or any(field.name in row for row in rows)]
        columns = applying if self.more.isChecked() else usual
        if self.table.state() == QAbstractItemView.State.EditingState and set(columns) <= set(self.columns):
            columns = self.columns  # an emptied column must not go from under its editor
        is_new = columns != self.columns or len(rows) != self.table.rowCount()
        if columns != self.columns:
            self.table.setCurrentCell(self.table.currentRow(), -1)
        self.columns = columns
        self.table.setRowCount(len(rows))
        self.table.setColumnCount(len(columns))
        for column, field in enumerate(columns):
            self._show_heading(column, field)
            for number, row in enumerate(rows):
                self._show_cell(number, column, field, row)
        self.table.setVisible(bool(rows))
        self.more.setVisible(len(applying) > len(usual))
        self.adder.setEnabled(len(rows) < self.field.most)
        for button in (self.copier, self.remover):
            button.setVisible(bool(rows))
            button.setEnabled(self.table.currentRow() >= 0 and (button is self.remover or self.adder.isEnabled()))
        if is_new or self.table.state() != QAbstractItemView.State.EditingState:
            self._fit()

    def _fit(self) -> None:
        self.table.resizeColumnsToContents()
        for column in range(len(self.columns)):
            self.table.setColumnWidth(column, min(max(self.table.columnWidth(column), _NARROWEST), _WIDEST))
        rows = min(self.table.rowCount(), _MOST_ROWS_SHOWN) * self.table.verticalHeader().defaultSectionSize()
        bars = self.table.horizontalHeader().sizeHint().height() + self.table.horizontalScrollBar().sizeHint().height()
        self.table.setFixedHeight(rows + bars + 4)

    def _show_heading(self, column: int, field: Field) -> None:
        unit = field.kind.unit(self.project.system) if isinstance(field, Number) else ""
        heading = QTableWidgetItem("\n".join([*textwrap.wrap(field.label, 11, break_long_words=False), unit]).strip())
        heading.setToolTip(widgets.tip(field.help))
        self.table.setHorizontalHeaderItem(column, heading)

    def _show_cell(self, number: int, column: int, field: Field, row: Mapping[str, Any]) -> None:
        given, applies = row.get(field.name), field.name in row or self._applies(field, row)
        is_link = links.is_link(given)
        if (item := self.table.item(number, column)) is None:
            self.table.setItem(number, column, item := QTableWidgetItem())
        if is_link:
            read = self._followed(number, field)
            text = f"→ {'…' if read is None else self._text(field, read, True)}"
        else:
            value = field.default if given is None else given
            text = "" if value is None or not applies else self._text(field, value, False)
        item.setText(text)
        item.setToolTip(widgets.tip(f"Follows {links.described(given)}") if links.is_link(given) else "")
        item.setForeground(QColor(style.theme().colour("a" if is_link else "muted" if given is None else "ink")))
        tint = ("bad", 0.2) if (number, field.name) == self._faulty else ("ink", 0 if applies else 0.06)
        item.setBackground(QColor(style.theme().tint(*tint)))
        item.setFlags(_ENABLED | Qt.ItemFlag.ItemIsEditable if applies and not is_link else _ENABLED)
        side = Qt.AlignmentFlag.AlignRight if isinstance(field, Number) else Qt.AlignmentFlag.AlignLeft
        item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)

    def _text(self, field: Field, value: Any, is_read: bool) -> str:
        try:
            read = value if is_read else field.read(value, Sheet())
        except ShaftwrightError:
            return str(value)
        if isinstance(field, Number):
            typed = habits.without_its_symbol(value, field) if not is_read and isinstance(value, str) else ""
            is_worked_out = typed and read_text(typed, field.kind).how
            number = significant(field.kind.shown(read, self.project.system), 5 if is_read else 7)
            return f"{number} ({value})" if is_worked_out else number
        return field.describe(read, self.project.system)

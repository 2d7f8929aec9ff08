"""An editor for each kind of input. It shows and gives values as they stand in a project file."""

import contextlib
import re
from collections.abc import Callable, Collection, Mapping
from typing import Any

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAction, QContextMenuEvent, QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QToolButton,
    QWidget,
)

from designer.core import habits
from designer.core.arithmetic import LONGEST_TEXT
from designer.core.errors import InputError
from designer.core.inputs import Choice, Field, Flag, Number, Rows, Text
from designer.core.parsing import parse_quantity, read_text, with_field_unit
from designer.core.record import Record
from designer.core.sheet import Sheet
from designer.core.units import significant
from designer.project.model import Project

from .. import background, widgets

UNIT_WIDTH = 58
_LONGEST_BESIDE = 26  # letters of a choice that fit beside its label


def _editor_class(field: Field) -> "Callable[[Any], Editor]":
    """Goes by the names of the field's classes, so that an editor is loaded only with its first input."""
    classes = {base.__name__ for base in type(field).__mro__}
    if "MaterialField" in classes:
        from ..materials.editor import MaterialEditor

        return MaterialEditor
    if "MeasurementField" in classes:
        from ..importing.editor import MeasurementEditor

        return MeasurementEditor
    if classes & {"Names", "ScatterField", "VariantsField"}:
        from .settings import EDITORS

        return EDITORS[type(field)]
    if isinstance(field, Rows) and all(
        isinstance(cell, Number | Choice | Flag | Text) for cell in field.row.fields.values()
    ):
        from .rows import RowsTable

        return RowsTable
    plain = {Number: NumberEditor, Choice: ChoiceEditor, Flag: FlagEditor, Text: TextEditor, Rows: RowsEditor}
    return next(editor for kind, editor in plain.items() if isinstance(field, kind))


def editor_for(field: Field) -> "Editor":
    editor = _editor_class(field)(field)
    editor.setAccessibleName(field.label)
    if proxy := editor.focusProxy():
        proxy.setAccessibleName(field.label)
    return editor


class Entry(QLineEdit):
    """A line that leaves undo, and the menus' other keys, to the window."""

    menu_shown = Signal(QMenu)

    def __init__(self) -> None:
        super().__init__(maxLength=LONGEST_TEXT + 1)
        self.setAcceptDrops(False)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and self._is_a_command(event):
            return False
        return super().event(event)

    def _is_a_command(self, event: QKeyEvent) -> bool:
        """On Linux a line would take Ctrl+U for itself, and erase its text."""
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return False
        pressed = QKeySequence(event.keyCombination())
        return any(pressed in action.shortcuts() for action in self.window().findChildren(QAction))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        background.give_way()
        super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = self.createStandardContextMenu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.menu_shown.emit(menu)
        menu.popup(event.globalPos())


class ComboBox(QComboBox):
    """Does not change when the form is scrolled past it, and does not grow with its longest entry."""

    def __init__(self) -> None:
        super().__init__(minimumContentsLength=6, maxVisibleItems=25)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 40)
        super().showPopup()


class Editor(QWidget):
    edited = Signal(object)  # None leaves the input out
    finished = Signal()  # ends a run of edits that are undone together
    menu_shown = Signal(QMenu)
    row_selected = Signal(int)
    cell_menu_shown = Signal(str, QMenu)  # with the cell's path, such as loads.2.torque
    whole_row = False  # whether it needs the form's full width, below its label

    def __init__(self, field: Any) -> None:
        super().__init__()
        self.field = field
        self.value: Any = None
        self.project = Project()
        self._shown_in: str | None = None

    def lay_out(self, main: QWidget, *others: QWidget) -> None:
        row = widgets.configured(QHBoxLayout(self), spacing=5)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(main, 1)
        for other in others:
            row.addWidget(other)
        self.setFocusProxy(main)

    def show_value(self, value: Any, project: Project) -> None:
        """Does nothing for the value that the editor has just given, so that typing is not disturbed."""
        self.project = project
        if value != self.value or project.system != self._shown_in:
            self.value, self._shown_in = value, project.system
            self.display()

    def give(self, value: Any) -> None:
        self.value = value
        self.edited.emit(value)

    def display(self) -> None:
        raise NotImplementedError

    def show_record(self, record: Record) -> None:
        """For an editor that shows something of what was calculated."""

    def show_refusal(self, record: Record) -> None:
        """As `show_record`, for a calculation that has errors."""

    def worded(self, error: str) -> str:
        """This input's error, in the words of the form."""
        return re.sub(r" \((?:[a-z]+_\w+|E|nu|density|hardness|expansion)\)(?=\.| and)", "", error)  # names in files

    def take_focus(self) -> None:
        self.setFocus(Qt.FocusReason.TabFocusReason)

    def start_with(self, text: str) -> None:
        """As if this had been typed over the value, where the editor is one to type in."""

    def mark(self, wrong: bool) -> None:
        """Show that the value cannot be used. The form prints the reason."""


class TextEditor(Editor):
    def __init__(self, field: Field) -> None:
        super().__init__(field)
        self.entry = Entry()
        self.whole_row = self.whole_row or (isinstance(field, Text) and field.is_long)
        self.beside = self.make_beside()
        self.lay_out(self.entry, self.beside)
        self.entry.textEdited.connect(self._echo)
        self.entry.editingFinished.connect(self._finish)
        self.entry.menu_shown.connect(self.menu_shown)

    def _echo(self, text: str) -> None:
        self.entry.repaint()  # before the calculation, which may take longer than a frame
        self.typed(text)

    def start_with(self, text: str) -> None:
        self.entry.selectAll()
        self.entry.insert(text)

    def make_beside(self) -> QWidget:
        unit = widgets.label(tone="muted")
        unit.setMinimumWidth(UNIT_WIDTH)
        return unit

    def typed(self, text: str) -> None:
        text = text.strip()
        self.give(
            (self.field.completed(text, self.project.system) if isinstance(self.field, Text) else text)
            if text
            else None
        )

    def _finish(self) -> None:
        self.display()
        if not self.entry.hasFocus():
            self.entry.setCursorPosition(0)  # a long text shows its number, not its end
        self.finished.emit()

    def text_of(self, value: Any) -> str:
        return str(value)

    def display(self) -> None:
        default = self.field.default
        self.entry.setPlaceholderText(self.field.blank if default is None else self.text_of(default))
        if (text := "" if self.value is None else self.text_of(self.value)) != self.entry.text():
            self.entry.setText(text)
            self.entry.setCursorPosition(0)

    def mark(self, wrong: bool) -> None:
        widgets.restyle(self.entry, "wrong", wrong)


class NumberEditor(TextEditor):
    field: Number

    def __init__(self, field: Number) -> None:
        super().__init__(field)
        self._held_a_pitch = False  # an 8 that is typed over "10 DP" is no module
        self.entry.setAlignment(Qt.AlignmentFlag.AlignRight)

    def _completed(self, text: str) -> str:
        kind, system = self.field.kind, self.project.system
        if system == "US":
            text = habits.without_us_grouping(text, self.field)
        with contextlib.suppress(InputError):
            if (bare := habits.without_its_symbol(text, self.field)) != text:
                measure = self.field.symbol[:2]  # of a roughness it is kept, since it says that this one is meant
                return f"{measure} " * (measure in ("Ra", "Rz")) + with_field_unit(bare, kind, kind.unit(system))
        if self._held_a_pitch and text.replace(".", "", 1).isdigit():
            return f"{text} DP"
        return with_field_unit(text, kind, kind.unit(system))

    def typed(self, text: str) -> None:
        """A bare number takes the unit that stands beside the field."""
        text = text.strip()
        self._show_unit()
        if not self.field.kind.metric and text.isascii() and text.replace(".", "", 1).isdigit() and len(text) < 16:
            self.give(float(text) if "." in text else int(text))
        else:
            self.give(self._completed(text) if text else None)

    def _number(self, value: float) -> str:
        kind, system = self.field.kind, self.project.system
        return significant(kind.shown(value, system), 6 if kind.unit(system) != kind.metric else 9)

    def text_of(self, value: Any) -> str:
        """Deviations, a trade's form and arithmetic stay as typed, since the number alone would hide them."""
        try:
            if isinstance(value, str) and read_text(value, self.field.kind).how:
                return value
            number = float(parse_quantity(value, self.field.kind))
            is_endless = len(self._number(number)) > 9 and isinstance(value, str) and len(value) < 14
            return value if is_endless else self._number(number)  # 200 psig says more than 1.37895146
        except InputError:
            return str(value)

    def display(self) -> None:
        self._held_a_pitch = isinstance(self.value, str) and "DP" in self.value.upper()
        super().display()
        self._show_unit()

    def _show_unit(self) -> None:
        """Beside the field stands the unit of a bare number, or what other text came to."""
        text, kind, system = self.entry.text().strip(), self.field.kind, self.project.system
        completed = self._completed(text)
        beside = ("DP" if self._held_a_pitch else kind.unit(system)) if completed != text or not text else ""
        with contextlib.suppress(InputError):
            is_converted = completed == text and not text.endswith(kind.unit(system))
            if completed != f"{text} DP" and ((reading := read_text(completed, kind)).how or is_converted):
                beside = f"= {kind.text(reading.value, system)}"
        self.beside.setProperty("text", beside)


class ChoiceEditor(Editor):
    field: Choice

    def __init__(self, field: Choice) -> None:
        super().__init__(field)
        self.box = ComboBox()
        self.whole_row = max(map(len, field.options.values()), default=0) > _LONGEST_BESIDE
        self.lay_out(self.box)
        self.box.activated.connect(self._chosen)
        self._offered: Collection[str] | None = None

    def show_record(self, record: Record) -> None:
        """List only the options that suit the other inputs, and the one that is chosen."""
        if (options := record.offered.get(self.field.name)) != self._offered:
            self._offered = options
            self.display()

    def _chosen(self) -> None:
        self.give(self.box.currentData())
        self.box.setToolTip(widgets.tip(f"{self.box.currentText()}\n{self.field.help}"))
        self.finished.emit()

    def display(self) -> None:
        self.box.clear()
        if self.field.default is None:
            self.box.addItem(self.field.blank or "–", None)
        chosen = self.field.default if self.value is None else self.value
        with contextlib.suppress(InputError):
            chosen = None if chosen is None else self.field.read(chosen, Sheet())
        for name, text in self.field.options.items():
            if self._offered is None or name in self._offered or name == chosen:
                self.box.addItem(text, name)
        if chosen is not None:
            if self.box.findData(chosen) < 0:
                self.box.addItem(str(chosen), chosen)
            self.box.setCurrentIndex(max(self.box.findData(chosen), 0))
        self.box.setToolTip(widgets.tip(f"{self.box.currentText()}\n{self.field.help}"))


class FlagEditor(Editor):
    field: Flag

    def __init__(self, field: Flag) -> None:
        super().__init__(field)
        self.box = QCheckBox()
        self.lay_out(self.box)
        self.box.clicked.connect(self.give)
        self.box.clicked.connect(self.finished)

    def display(self) -> None:
        self.box.setChecked(str(self.field.default if self.value is None else self.value).lower() in ("true", "yes"))


class RowsEditor(Editor):
    """Rows that hold a material or a measurement, which no cell of a table has room for."""

    field: Rows
    whole_row = True

    def __init__(self, field: Rows) -> None:
        super().__init__(field)
        self.grid = widgets.configured(QGridLayout(self), horizontalSpacing=4, verticalSpacing=3)
        self.grid.setContentsMargins(0, 0, 0, 0)
        self.cells: list[dict[str, Editor]] = []
        self._made: list[QWidget] = []
        self.adder = widgets.button("Add a row", lambda: self._restructure([*self._rows(), {}]))
        self.setFocusProxy(self.adder)

    def _rows(self) -> list[dict[str, Any]]:
        rows = self.field.default if self.value is None else self.value
        return [dict(row) for row in rows if isinstance(row, Mapping)] if isinstance(rows, list | tuple) else []

    def _restructure(self, rows: list[dict[str, Any]]) -> None:
        self.give(rows or None)
        self.finished.emit()
        self.display()
        (next(iter(self.cells[-1].values())) if self.cells else self.adder).setFocus()

    def _cell_edited(self, index: int, name: str, value: Any) -> None:
        rows = self._rows()
        rows[index] = {key: item for key, item in (rows[index] | {name: value}).items() if item is not None}
        self.give(rows)

    def _place(self, widget: QWidget, row: int, column: int) -> None:
        self.grid.addWidget(widget, row, column)
        self._made.append(widget)

    def display(self) -> None:
        for widget in self._made:
            widget.hide()
            widget.deleteLater()
        self._made, self.cells = [], []
        rows, fields = self._rows()[: self.field.most], self.field.row.fields
        line = 1
        for index, row in enumerate(rows):
            self.cells.append({name: self._cell(index, field, row.get(name)) for name, field in fields.items()})
            remover = widgets.configured(
                QToolButton(), text="×", toolTip="Remove this row", accessibleName="Remove this row"
            )
            remover.clicked.connect(
                lambda _=False, i=index: self._restructure(self._rows()[:i] + self._rows()[i + 1 :])
            )
            for place, cell in enumerate(self.cells[-1].values()):
                self._place(widgets.label(f"{index + 1}. {cell.field.label}"), line + place, 0)
                self._place(cell, line + place, 1)
            self._place(remover, line, 2)
            line += len(fields)
        self.grid.addWidget(self.adder, line, 0, Qt.AlignmentFlag.AlignLeft)
        self.adder.setEnabled(len(rows) < self.field.most)
        previous: QWidget = self.adder
        for widget in self._made:
            if widget.focusProxy() or widget.focusPolicy() != Qt.FocusPolicy.NoFocus:
                QWidget.setTabOrder(previous, widget)
                previous = widget

    def _cell(self, index: int, field: Field, value: Any) -> Editor:
        cell = editor_for(field)
        if isinstance(cell, NumberEditor):
            cell.beside.setMinimumWidth(26)
        cell.setToolTip(widgets.tip(field.help))
        cell.show_value(value, self.project)
        cell.edited.connect(lambda given: self._cell_edited(index, field.name, given))
        cell.finished.connect(self.finished)
        return cell

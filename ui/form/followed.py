"""What stands in the form in place of an editor while an input follows something else, and a field's slider."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QSizePolicy, QSlider, QToolButton, QVBoxLayout, QWidget

from designer.core.errors import InputError, quoted
from designer.core.inputs import Choice, Field, Flag, Number
from designer.core.record import Record
from designer.core.sheet import Sheet
from designer.core.units import significant
from designer.project import links

from .. import widgets
from .editors import UNIT_WIDTH, Entry

_SLIDER_STEPS = 200


class _LinkedEntry(Entry):
    """Cannot be edited, but tells when somebody tries."""

    typed = Signal(str)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        erases = event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete)
        if erases or event.matches(QKeySequence.StandardKey.Paste):
            self.typed.emit("" if erases else QGuiApplication.clipboard().text())
        elif event.text().strip() and event.text().isprintable():
            self.typed.emit(event.text())
        else:
            super().keyPressEvent(event)


class Followed(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.entry, self.source = _LinkedEntry(), widgets.label(tone="a")
        self.source.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._words = ""
        widgets.configured(self.entry, readOnly=True, alignment=Qt.AlignmentFlag.AlignRight)
        opener = widgets.configured(QToolButton(), text="Link…", fixedWidth=UNIT_WIDTH)
        opener.clicked.connect(lambda: self._open_menu(opener))
        row, column = widgets.configured(QHBoxLayout(), spacing=5), widgets.configured(QVBoxLayout(self), spacing=0)
        row.addWidget(self.entry, 1)
        row.addWidget(opener)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(row)
        column.addWidget(self.source)

    def show_link(self, text: str, link: Mapping[str, Any], described: str) -> None:
        if text != self.entry.text():
            self.entry.setText(text)
            self.entry.setCursorPosition(0)
        self._words = f"Follows {quoted(link.get('from', link.get('parameter')))}"
        self.source.setToolTip(widgets.tip(f"Follows {described or links.described(link)}"))
        self._show_words()

    def _show_words(self) -> None:
        self.source.setText(self.fontMetrics().elidedText(self._words, Qt.TextElideMode.ElideRight, self.width()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_words()

    def _open_menu(self, below: QWidget) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.entry.menu_shown.emit(menu)
        menu.popup(below.mapToGlobal(below.rect().bottomLeft()))


class Slider(QSlider):
    """Moves a number between two ends, in its metric unit."""

    moved = Signal(str)

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setRange(0, _SLIDER_STEPS)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._ends = (0.0, 1.0)
        self.valueChanged.connect(self._move)

    def _move(self, step: int) -> None:
        low, high = self._ends
        value = min(max(float(significant(low + (high - low) * step / _SLIDER_STEPS, 5)), low), high)
        self.moved.emit(f"{value:.12g}")

    def show_value(self, value: float, ends: tuple[float, float]) -> None:
        self._ends = low, high = ends
        if not self.isSliderDown():
            self.blockSignals(True)
            self.setValue(round(_SLIDER_STEPS * min(max((value - low) / (high - low or 1), 0), 1)))
            self.blockSignals(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


def brought(record: Record | None, path: str, field: Field) -> Any:
    """What a link brought to a calculation that was refused for another input; None if that is not known."""
    given = record.followed.get(path) if record else None
    try:
        return field.read(given, Sheet()) if given is not None and isinstance(field, Number | Choice | Flag) else None
    except InputError:
        return None

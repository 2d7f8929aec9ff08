"""A tab's analyses side by side, and the ways to go on from the one on show."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QWidget

from designer.core import catalogue
from designer.studies import TITLES as STUDIES

from .. import widgets


class AnalysisBar(QWidget):
    chosen = Signal(str)
    another_wanted = Signal()
    study_wanted = Signal(str)

    def __init__(self, calculator: str) -> None:
        super().__init__()
        row = self._row = widgets.configured(QHBoxLayout(self), spacing=3)
        row.setContentsMargins(10, 5, 8, 5)
        self.buttons: dict[str, QToolButton] = {}
        for type in catalogue.types_of(calculator):
            button = widgets.configured(
                QToolButton(), objectName="analysis", text=catalogue.TITLES[type], checkable=True
            )
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.clicked.connect(lambda _=False, type=type: self.chosen.emit(type))
            self.buttons[type] = button
            row.addWidget(button)
        row.addStretch()
        self.another = widgets.configured(QToolButton(), text="Add another", toolTip="One more of this analysis")
        self.another.clicked.connect(self.another_wanted)
        self.studies = widgets.configured(QToolButton(), text="Study  ")
        self.studies.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        menu = QMenu(self.studies)
        for type, title in STUDIES.items():
            menu.addAction(title, partial(self.study_wanted.emit, type))
        self.studies.setMenu(menu)
        row.addWidget(self.another)
        row.addWidget(self.studies)

    def show_only(self, widget: QWidget) -> None:
        self.another.hide()
        self.studies.hide()
        self._row.insertWidget(0, widget)

    def show_current(self, type: str, is_draft: bool) -> None:
        before = next((button for button in self.buttons.values() if button.isChecked()), None)
        for own, button in self.buttons.items():
            button.setChecked(own == type)
        if self.buttons.get(type) is not before:
            self.focus_on_the_current()
        self.another.setEnabled(not is_draft and type in self.buttons)

    def focus_on_the_current(self) -> None:
        """If the keyboard is in this bar: a frame on another button would look like a second choice."""
        if self.window().focusWidget() in self.buttons.values():
            for button in filter(QToolButton.isChecked, self.buttons.values()):
                button.setFocus()

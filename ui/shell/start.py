"""The start page: recent projects, the examples, and each analysis with its sketch and the question that it answers.

It is drawn from an index that ships with the program, so that no analysis has to be loaded for it.
"""

import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, Signal
from PySide6.QtGui import (
    QAction,
    QColor,
    QFont,
    QFontMetrics,
    QKeySequence,
    QPainter,
    QPixmap,
    QResizeEvent,
    QShowEvent,
)
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QListView,
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from designer.core.files import resource
from designer.figures.theme import DARK

from .. import preferences, style, widgets

_PICTURE = QSize(112, 84)
_CARD = QSize(335, 104)  # the least
_ENTRY = Qt.ItemDataRole.UserRole
_TOP_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop


class _CardPainter(QStyledItemDelegate):
    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view
        self._pictures: dict[str, QPixmap] = {}

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return self._view.gridSize()

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        entry, theme, card = index.data(_ENTRY), style.theme(), option.rect.adjusted(3, 3, -4, -4)
        is_lit = option.state & (QStyle.StateFlag.State_MouseOver | QStyle.StateFlag.State_HasFocus)
        painter.save()
        painter.setRenderHints(QPainter.RenderHint.SmoothPixmapTransform)
        painter.setPen(theme.a if is_lit else theme.grid)
        painter.setBrush(QColor(theme.paper))
        painter.drawRoundedRect(card, 4, 4)
        name = f"{entry['type']}{'.dark' * (theme is DARK)}.png"
        if name not in self._pictures:
            self._pictures[name] = QPixmap(str(resource("start", name)))
        top = card.top() + (card.height() - _PICTURE.height()) // 2
        painter.drawPixmap(QRect(card.left() + 5, top, _PICTURE.width(), _PICTURE.height()), self._pictures[name])
        text = card.adjusted(_PICTURE.width() + 12, 6, -6, -3)
        bold, small = QFont(option.font), QFont(option.font)
        bold.setBold(True)
        small.setPointSizeF(0.92 * small.pointSizeF())
        painter.setFont(small)
        painter.setPen(theme.a)
        painter.drawText(text, _TOP_LEFT, entry["tab"])
        text.setTop(text.top() + QFontMetrics(small).height())
        painter.setFont(bold)
        painter.setPen(theme.ink)
        painter.drawText(
            text, _TOP_LEFT, QFontMetrics(bold).elidedText(entry["title"], Qt.TextElideMode.ElideRight, text.width())
        )
        painter.setFont(small)
        painter.setPen(theme.muted)
        below = text.adjusted(0, QFontMetrics(bold).height() + 2, 0, 0)
        painter.drawText(below, _TOP_LEFT | Qt.TextFlag.TextWordWrap, entry["summary"])
        painter.restore()


class _Cards(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        widgets.configured(
            self, objectName="bare", accessibleName="Analyses", mouseTracking=True, uniformItemSizes=True
        )
        widgets.configured(self, flow=QListView.Flow.LeftToRight, wrapping=True, resizeMode=QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setItemDelegate(_CardPainter(self))
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)

    def resizeEvent(self, event: QResizeEvent) -> None:
        room = self.viewport().width() - 2
        height = max(_CARD.height(), 8 * self.fontMetrics().height())
        self.setGridSize(QSize(room // max(room // _CARD.width(), 1), height))
        super().resizeEvent(event)


class StartPage(QWidget):
    analysis_chosen = Signal(str)
    example_chosen = Signal(str)
    file_chosen = Signal(Path)

    def __init__(self) -> None:
        super().__init__()
        index = json.loads(resource("start", "index.json").read_text(encoding="utf-8"))
        self.recent, self.examples = self._list("Recent projects"), self._list("Example projects")
        self.cards, self.search = _Cards(), QLineEdit()
        self.search.setAccessibleName("Find an analysis")
        self.search.setPlaceholderText("Find an analysis: key, press fit, DIN 471, vibration…")
        self._nothing_found = widgets.label("No analysis matches these words.", tone="muted")
        self._no_recent = widgets.label("Projects that you open or save appear here.", tone="muted", wrap=True)
        for entry in index["analyses"]:
            _add(self.cards, entry["title"], entry, f"{entry['tab']}: {entry['title']}\n{entry['summary']}")
        for name, title in index["examples"].items():
            _add(self.examples, title, name, title)
        _on_choice(self.cards, lambda entry: self.analysis_chosen.emit(entry["type"]))
        _on_choice(self.examples, self.example_chosen.emit)
        _on_choice(self.recent, lambda name: self.file_chosen.emit(Path(name)))
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._open_first)
        self._lay_out()
        self.setFocusProxy(self.search)

    def _list(self, name: str) -> QListWidget:
        view = widgets.configured(QListWidget(), objectName="links", accessibleName=name, wordWrap=True)
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        return view

    def _lay_out(self) -> None:
        left = widgets.configured(QWidget(), fixedWidth=235)
        column = QVBoxLayout(left)
        column.setContentsMargins(0, 4, 8, 0)
        column.addWidget(widgets.label("Recent projects", strong=True))
        column.addWidget(self._no_recent)
        column.addWidget(self.recent, 3)
        column.addSpacing(10)
        column.addWidget(widgets.label("Example projects", strong=True))
        column.addWidget(self.examples, 3)
        right = QVBoxLayout()
        right.addWidget(self.search)
        right.addWidget(self._nothing_found)
        right.addWidget(self.cards, 1)
        self._nothing_found.hide()
        row = QHBoxLayout(self)
        row.setContentsMargins(14, 12, 10, 4)
        row.addWidget(left)
        row.addLayout(right, 1)

    def showEvent(self, event: QShowEvent) -> None:
        self.recent.clear()
        for path in preferences.recent_files():
            _add(self.recent, path.name, str(path), str(path))
        self.recent.setVisible(self.recent.count() > 0)
        self._no_recent.setVisible(self.recent.count() == 0)

    def found(self) -> list[str]:
        items = map(self.cards.item, range(self.cards.count()))
        return [item.data(_ENTRY)["type"] for item in items if not item.isHidden()]

    def _filter(self, text: str) -> None:
        self.search.setClearButtonEnabled(True)  # only now, since loading its icon slows the start
        wanted = words_of(text)
        items = list(map(self.cards.item, range(self.cards.count())))
        known = (item.data(_ENTRY)["words"].split() for item in items)
        matches = [sum(any(each.startswith(word) for each in words) for word in wanted) for words in known]
        for item, count in zip(items, matches, strict=True):  # those with the most of the words, but one at least
            item.setHidden(bool(wanted) and count < max(*matches, 1))
        self._nothing_found.setVisible(not self.found())

    def _open_first(self) -> None:
        if self.search.text().strip() and self.found():
            self.analysis_chosen.emit(self.found()[0])


def words_of(text: str) -> list[str]:
    """`DIN471` has the words `din` and `471`."""
    return re.findall(r"[^\W\d_]+|\d+", text.casefold())


def _add(view: QListWidget, text: str, entry: object, tip: str) -> None:
    item = QListWidgetItem(text, view)
    item.setData(_ENTRY, entry)
    item.setToolTip(widgets.tip(tip))


def _on_choice(view: QListWidget, then: Callable[[Any], object]) -> None:
    """One click, or Enter."""
    view.itemClicked.connect(lambda item: then(item.data(_ENTRY)))
    enter = QAction(view, shortcutContext=Qt.ShortcutContext.WidgetShortcut)
    enter.setShortcuts([QKeySequence(Qt.Key.Key_Return), QKeySequence(Qt.Key.Key_Enter)])
    enter.triggered.connect(lambda: view.currentItem() and then(view.currentItem().data(_ENTRY)))
    view.addAction(enter)

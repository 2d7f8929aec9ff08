"""Shows a Table. A heading sorts it, Ctrl+C copies it, and a click or Enter adopts a row that offers that."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QAction, QColor, QFont, QFontMetrics, QGuiApplication, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QTableView

from designer.core.record import Table
from designer.core.sheet import Progress
from designer.core.units import System

from .. import background, style, widgets

_Index = QModelIndex | QPersistentModelIndex
_NO_INDEX = QModelIndex()
_MEASURED_ROWS = 100
# Looked up once, since Qt asks for seven roles of each cell that it paints.
_TEXT, _ALIGNMENT, _FONT = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.TextAlignmentRole, Qt.ItemDataRole.FontRole
_COLOUR = Qt.ItemDataRole.ForegroundRole
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Model(QAbstractTableModel):
    table = Table((), ())
    system: System = "metric"
    order: Sequence[int] = ()  # the table's row for each row on show
    tones: Sequence[str] = ()
    _sorting = (-1, False)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        self._sorting = (column, order == Qt.SortOrder.DescendingOrder)
        self.arrange()
        self.endResetModel()

    def arrange(self) -> None:
        """Numbers by value and before words; empty cells come last either way."""
        (column, falling), rows = self._sorting, self.table.rows
        self.order = range(len(rows))
        if 0 <= column < len(self.table.columns):
            keys = [_sort_key(row[column]) for row in rows]
            filled = sorted((row for row in self.order if keys[row]), key=keys.__getitem__, reverse=falling)
            self.order = [*filled, *(row for row in self.order if not keys[row])]

    def rowCount(self, parent: _Index = _NO_INDEX) -> int:
        return len(self.table.rows)

    def columnCount(self, parent: _Index = _NO_INDEX) -> int:
        return len(self.table.columns)

    def text(self, row: int, column: int) -> str:
        return self.table.columns[column].text(self.table.rows[self.order[row]][column], self.system)

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        return _RIGHT if self.table.columns[column].kind else _LEFT

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == _TEXT:
            return self.text(index.row(), index.column())
        if role == _ALIGNMENT:
            return self._alignment(index.column())
        if role == _COLOUR and self.tones and index.column() == 1:
            return QColor(style.theme().colour(self.tones[self.order[index.row()]]))
        if role == _FONT and self.order[index.row()] == self.table.marked:
            font = QFont()
            font.setBold(True)
            return font
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and section < len(self.table.columns):
            if role == Qt.ItemDataRole.DisplayRole:
                heading = self.table.columns[section].heading(self.system)
                return _on_two_lines(heading) if len(self.table.columns) > 5 else heading
            if role == Qt.ItemDataRole.TextAlignmentRole:
                return self._alignment(section)
        return None


class TableView(QTableView):
    adopted = Signal(object)
    row_chosen = Signal(int)
    row_changed = Signal()

    def __init__(self, wrapping: bool = False) -> None:
        super().__init__()
        widgets.configured(self, alternatingRowColors=True, showGrid=False, tabKeyNavigation=False, wordWrap=wrapping)
        self._model = _Model(self)
        self.setModel(self._model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.horizontalHeader().setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self.clicked.connect(self._adopt)
        self.selectionModel().currentRowChanged.connect(self.row_changed)
        copy = QAction("Copy the table", self, shortcut=QKeySequence(QKeySequence.StandardKey.Copy))
        copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        copy.triggered.connect(self.copy)
        self.addAction(copy)
        save = QAction("Save as a workbook…", self)
        save.triggered.connect(self.save)
        self.addAction(save)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    @property
    def table(self) -> Table:
        return self._model.table

    @property
    def current_row(self) -> int:
        """In the table's own order, however it is sorted; -1 if there is none."""
        row = self.currentIndex().row()
        return self._model.order[row] if row >= 0 else -1

    def select(self, row: int) -> None:
        if row in self._model.order:
            self.selectRow(self._model.order.index(row))

    def show_table(self, table: Table, system: System, tones: Sequence[str] = ()) -> None:
        """`tones` colour the second column, row by row."""
        if [column.label for column in table.columns] != [column.label for column in self.table.columns]:
            self.sortByColumn(-1, Qt.SortOrder.AscendingOrder)
        scrolled = self.verticalScrollBar().value()
        self._model.beginResetModel()
        self._model.table, self._model.system, self._model.tones = table, system, tones
        self._model.arrange()
        self._model.endResetModel()
        self.horizontalHeader().setStretchLastSection(False)
        for column in range(len(table.columns)):
            last = self.wordWrap() and column == len(table.columns) - 1
            self.setColumnWidth(column, 50 if last else min(self._width_for(column), 420))
        self.horizontalHeader().setStretchLastSection(bool(table.columns) and not table.columns[-1].kind)
        self.verticalScrollBar().setValue(scrolled)
        if table.marked is not None:
            self.select(table.marked)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor if table.adoptions else Qt.CursorShape.ArrowCursor)
        if self.wordWrap():
            self.resizeRowsToContents()

    def _width_for(self, column: int) -> int:
        """Qt's own way asks for seven roles of each cell, which takes several frames."""
        rows = self.table.rows[:_MEASURED_ROWS]
        texts = {self.table.columns[column].text(row[column], self._model.system) for row in rows}
        font = self.font()
        font.setBold(self.table.marked is not None)
        widest = max(map(QFontMetrics(font).horizontalAdvance, sorted(texts, key=len)[-12:]), default=0)
        return max(widest + 8, self.horizontalHeader().sectionSizeHint(column)) + 12

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.wordWrap():
            self.resizeRowsToContents()

    def _adopt(self, index: QModelIndex) -> None:
        if not index.isValid():
            return
        row = self._model.order[index.row()]
        self.row_chosen.emit(row)
        if row < len(self.table.adoptions) and (adoption := self.table.adoptions[row]):
            self.adopted.emit(adoption)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and (self.table.adoptions or self._model.tones):
            self._adopt(self.currentIndex())
        elif event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def copy(self) -> None:
        """The selected rows if there are several, and otherwise all, ready to paste into a spreadsheet."""
        selected = sorted(index.row() for index in self.selectionModel().selectedRows())
        columns = range(len(self.table.columns))
        lines = [[column.heading(self._model.system) for column in self.table.columns]]
        lines += [
            [self._model.text(row, i) for i in columns]
            for row in (selected if len(selected) > 1 else range(len(self.table.rows)))
        ]
        QGuiApplication.clipboard().setText("\n".join("\t".join(map(_pasteable, line)) for line in lines))

    def save(self) -> None:
        """The whole table, unrounded. Its accessible name, if it has one, is its title."""
        title, table, system = self.accessibleName() or "Table", self.table, self._model.system
        start = Path.home() / widgets.file_name(title, ".xlsx")
        path = widgets.choose_file(self, "Save the table", start, "Excel workbook (*.xlsx)", saving=True)
        if path is None:
            return

        def write(progress: Progress) -> None:
            from designer.workbook.exhibits import write_table

            write_table(title, table, system, path, progress)

        background.with_progress(self.window(), "Writing the workbook…", background.drawing(), write, lambda _: None)


def _on_two_lines(heading: str) -> str:
    """Broken where that leaves it narrowest."""
    spaces = [place for place, letter in enumerate(heading) if letter == " "]
    place = min(spaces, key=lambda place: max(place, len(heading) - place - 1), default=None)
    return heading if place is None else f"{heading[:place]}\n{heading[place + 1 :]}"


def _sort_key(cell: object) -> tuple[Any, ...]:
    if cell is None or cell != cell or cell == "":
        return ()
    try:
        return (0, float(cell))  # type: ignore[arg-type]
    except (TypeError, ValueError):  # so that m2 comes before m10
        return (
            1,
            [
                int(part) if place % 2 else part
                for place, part in enumerate(re.split(r"(\d{1,9})", str(cell).casefold()))
            ],
        )


def _pasteable(cell: str) -> str:
    """A spreadsheet must not take text for a formula. It would drop a leading quote, and read on behind it."""
    cell = " ".join(cell.split())
    is_number = re.fullmatch(r"[-+]?\d+(\.\d+)?(e-?\d+)?", cell)
    return f"'{cell}" if not is_number and cell.startswith(tuple("=+-@\"'＝＋－＠")) else cell

"""The right half of a tab: the verdict and the findings, and below them pages of figures, tables and steps."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from designer.core.figures import Figure
from designer.core.record import Column, Exhibit, Record, Table
from designer.core.units import NUMBER

from .. import widgets
from .figures import Gallery
from .findings import Findings
from .verdict import Banner

_MOST_FINDINGS = 0.4  # of the pane's height


class _TablePage(QWidget):
    adopted = Signal(object)

    def __init__(self, wrapping: bool = False) -> None:
        from .tables import TableView

        super().__init__()
        self.view, self.note = TableView(wrapping), widgets.label(tone="muted", wrap=True)
        self.view.adopted.connect(self.adopted)
        layout = QVBoxLayout(self)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.note)

    def show_table(self, table: Table, record: Record) -> None:
        self.view.show_table(table, record.system)
        hint = table.hint or "Click a row to adopt it." * bool(table.adoptions and all(table.adoptions))
        self.note.setText(f"{hint} {table.note}".strip())
        self.note.setVisible(bool(self.note.text()))


def _all_results(record: Record) -> Table:
    rows = [
        (
            r.label,
            r.kind.number(float(r.value), record.system) if r.kind else r.value,
            r.kind.unit(record.system) if r.kind else "",
            name,
        )
        for name, r in record.results.items()
    ]
    return Table([Column("Result"), Column("Value", NUMBER), Column("Unit"), Column("Name in scripts")], rows)


def _basis(record: Record) -> Table:
    """What the results rest on: assumed inputs, material values and assumptions."""
    listed = record.inputs.listed(record.system) if record.inputs else []
    rows = [
        (f"{name.partition(' (')[0]}: {label}", value, source)
        for name, label, _, value, source in record.material_values
    ]
    rows += [(field.label, text, "Left out, and so assumed") for field, text, assumed in listed if assumed]
    rows += [("Assumption", "", text) for text in record.assumptions]
    rows += [("Method", source.name, source.reference) for source in record.sources]
    return Table([Column("What"), Column("Value"), Column("Source")], rows)


class ResultsPane(QWidget):
    adopted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        widgets.configured(self, objectName="paper")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.record: Record | None = None  # the last one that had numbers
        self.banner, self.findings, self.gallery = Banner(), Findings(), Gallery()
        self.pages = QTabWidget()
        self._findings_area = widgets.scrolling(self.findings)
        self._slots: dict[str, QWidget] = {}
        self._contents: dict[str, QWidget] = {}
        self._filled: dict[str, Record] = {}
        self._titles: list[str] = []
        self._lost = ""
        self._row: tuple[str, int] | None = None
        self._timer = widgets.delayed(self, self._fill_page)
        layout = widgets.configured(QVBoxLayout(self), spacing=0)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.banner)
        layout.addWidget(self._findings_area)
        layout.addWidget(self.pages, 1)
        self.pages.currentChanged.connect(self._turned)
        self.findings.height_changed.connect(self._fit_findings)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_findings()

    def _fit_findings(self) -> None:
        self._findings_area.setFixedHeight(min(self.findings.sizeHint().height(), int(_MOST_FINDINGS * self.height())))

    @property
    def stale(self) -> bool:
        return not self.findings.isEnabled()

    def set_stale(self, stale: bool) -> None:
        if stale != self.stale:  # else a table that waits for a pause would be repainted at each key
            for widget in (self.findings, *self._slots.values()):
                widget.setEnabled(not stale)

    def clear(self) -> None:
        self.record = self._row = None
        self.findings.show_record(None)
        self._show_titles([])

    def show_record(self, record: Record, table_first: bool = False) -> None:
        self.set_stale(False)
        if record is self.record:
            return
        first, self.record = self.record is None, record
        self.findings.show_record(record)
        figures, tables = (
            ["Figures"] * bool(record.sketch or record.plots),
            [table.title for table in record.tables],
        )
        if table_first and tables:
            figures.insert(0, tables.pop(0))
        self._show_titles([*figures, *tables, "All results", *["Steps"] * bool(record.steps), "Basis"])
        if first:
            self.pages.setCurrentIndex(0)
        if first or self._titles[self.pages.currentIndex()] in (
            "Figures",
            "Steps",
        ):  # these wait by themselves
            self._fill_page()
        else:
            self.pages.currentWidget().setEnabled(self.pages.currentWidget().isAncestorOf(self.focusWidget()))
            self._timer.start()

    def page(self, title: str) -> QWidget:
        """Turn to a page, and return what it holds."""
        self.pages.setCurrentIndex(self._titles.index(title))
        self._fill_page()
        return self._contents[title]

    def _show_titles(self, titles: list[str]) -> None:
        if titles == self._titles:
            return
        shown = self._titles[self.pages.currentIndex()] if self._titles else ""
        # A page that a half-typed value took away is turned to again, unless another was chosen meanwhile.
        current = self._lost if self._lost in titles else shown
        self._lost = "" if current in titles or not titles else self._lost or current
        self.pages.blockSignals(True)
        self.pages.clear()
        self._titles = titles
        for title in titles:
            if title not in self._slots:
                self._slots[title] = QWidget()
                QVBoxLayout(self._slots[title]).setContentsMargins(0, 0, 0, 0)
            self.pages.addTab(self._slots[title], title.replace("&", "&&"))
        self.pages.setCurrentIndex(titles.index(current) if current in titles else 0)
        self.pages.blockSignals(False)

    def _turned(self) -> None:
        self._lost = ""
        self._fill_page()

    def _content(self, title: str, make: Callable[[], QWidget], scrolls: bool = False) -> QWidget:
        if title not in self._contents:
            content = self._contents[title] = make()
            layout = self._slots[title].layout()
            assert layout is not None
            layout.addWidget(widgets.scrolling(content) if scrolls else content)
            if isinstance(content, _TablePage):
                content.adopted.connect(self.adopted)
        return self._contents[title]

    def _fill_page(self) -> None:
        """Only the page on show is filled."""
        record = self.record
        if record is None or not self._titles:
            return
        title = self._titles[self.pages.currentIndex()]
        self._slots[title].setEnabled(not self.stale)
        if self._filled.get(title) is not record:
            self._filled[title] = record
            self._fill(title, record)
        previous: QWidget = self.pages.tabBar()
        for widget in self._slots[title].findChildren(QWidget):  # else Tab would leave for a form that was made later
            if widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
                self.setTabOrder(previous, widget)
                previous = widget

    def highlight(self, input: str, row: int) -> None:
        """Mark a row of an input in the sketch; with -1, none."""
        self._row = (input, row) if row >= 0 else None
        if self.record and self.record.row_sketch:
            self._filled.pop("Figures", None)
            self._fill_page()

    def _sketch(self, record: Record) -> "Exhibit[Figure] | None":
        if not (self._row and record.sketch and record.row_sketch):
            return record.sketch
        input, row = self._row
        is_there = row < len(getattr(record.inputs, input, None) or ())
        return Exhibit(record.sketch.title, partial(record.row_sketch, input, row)) if is_there else record.sketch

    def _fill(self, title: str, record: Record) -> None:
        if title == "Figures":
            self._content(title, lambda: self.gallery, scrolls=True)
            figures = [*filter(None, [self._sketch(record)]), *record.plots]
            self.gallery.show_figures(figures, record.system, record=record)
        elif title == "Steps":
            from .steps import StepsView

            steps = self._content(title, StepsView, scrolls=True)
            assert isinstance(steps, StepsView)
            steps.show_steps(record.steps)
        else:
            page = self._content(title, lambda: _TablePage(wrapping=title == "Basis"))
            assert isinstance(page, _TablePage)
            own = {"All results": _all_results, "Basis": _basis}.get(title)
            page.view.setAccessibleName(title)
            page.show_table(own(record) if own else next(t for t in record.tables if t.title == title).content, record)

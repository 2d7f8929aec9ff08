"""The form for an analysis, drawn from its declared inputs."""

from collections.abc import Collection, Mapping
from functools import partial
from itertools import pairwise
from typing import Any

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QMenu, QScrollArea, QToolButton, QWidget

from designer.core.errors import InputError, ShaftwrightError
from designer.core.inputs import Field, Inputs, Number
from designer.core.record import Record
from designer.core.sheet import Sheet
from designer.core.units import with_unit
from designer.figures.markup import symbol_markup
from designer.materials.material import Material
from designer.project import links
from designer.project.model import Project

from .. import widgets
from .editors import Editor, editor_for
from .followed import Followed, Slider, brought

_LABEL_WIDTH = 124
_SYMBOL_WIDTH = 34
_MARK_WIDTH = 28


class _Row:
    """The widgets of one input, in two lines of the grid: its label, and a wide editor or a slider."""

    def __init__(self, form: "Form", grid: QGridLayout, line: int, field: Field) -> None:
        self.form, self.grid, self.line, self.field = form, grid, line, field
        self.editor = editor_for(field)
        self.widgets: list[QWidget] = [widgets.label(field.label, wrap=True), self.editor]
        grid.addWidget(self.widgets[0], line, 0, 1, 1 if field.symbol else 2)
        if field.symbol:
            symbol = QLabel(symbol_markup(field.symbol), textFormat=Qt.TextFormat.RichText)
            symbol.setProperty("tone", "muted")
            grid.addWidget(symbol, line, 1)
            self.widgets.append(symbol)
        self._place = (line + 1, 0, 1, 3) if self.editor.whole_row else (line, 2, 1, 1)
        grid.addWidget(self.editor, *self._place)
        for widget in self.widgets:
            widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            widget.customContextMenuRequested.connect(partial(self._open_menu, widget))
        self.editor.edited.connect(lambda value: form.edited.emit(field.name, value))
        self.editor.finished.connect(form.finished)
        self.editor.menu_shown.connect(self._extend_menu)
        self.editor.cell_menu_shown.connect(form.menu_shown)
        self.editor.row_selected.connect(lambda index: form.row_selected.emit(field.name, index))
        self.error = ""
        self._set_tips()
        self.followed: Followed | None = None
        self.slider: Slider | None = None
        self.example_mark: QToolButton | None = None
        self.visible = False

    def _extend_menu(self, menu: QMenu) -> None:
        self.form.menu_shown.emit(self.field.name, menu)

    def _open_menu(self, widget: QWidget, place: QPoint) -> None:
        menu = QMenu(self.form)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._extend_menu(menu)
        if not menu.isEmpty():
            menu.popup(widget.mapToGlobal(place))

    def show_value(self, value: Any, project: Project, record: Record | None) -> None:
        name, linked = self.field.name, links.is_link(value)
        read = getattr(record.inputs, name, None) if record else None
        if linked and self.followed is None:
            self.followed = Followed()
            self.followed.entry.menu_shown.connect(self._extend_menu)
            self.followed.entry.typed.connect(lambda text: self.form.typed_into_link.emit(name, text))
            self.grid.addWidget(self.followed, *self._place)
        if self.followed:
            self.followed.setVisible(linked)
            self.editor.setVisible(not linked)
            for label in self.widgets if not self.editor.whole_row else ():  # beside the value, not its source
                label.setContentsMargins(
                    0, 0, 0, self.form.fontMetrics().height() * (linked and label is not self.editor)
                )
        if self.followed and linked:
            write = self.field.kind.text if isinstance(self.field, Number) else self.field.describe
            text = self.field.blank or "–" if record and not record.errors else "…"
            if record and isinstance(given := record.followed.get(name), str):
                text, read = given, brought(record, name, self.field)
            if read is not None:
                text = read.name if isinstance(read, Material) else write(read, project.system)
            self.followed.show_link(text, value, record.links.get(name, "") if record else "")
        else:
            self.editor.show_value(value, project)
        if record and not record.errors:
            self.editor.show_record(record)
        elif record:
            self.editor.show_refusal(record)
        if record and not record.errors:
            read = record.results[name].value if read is None and name in record.results else read
            self._show_slider(None if linked or read is None else record.sliders.get(name), read)

    def _show_slider(self, ends: tuple[float, float] | None, value: Any) -> None:
        if ends and self.slider is None and isinstance(self.field, Number):
            name, unit = self.field.name, self.field.kind.metric
            self.slider = widgets.configured(Slider(), accessibleName=self.field.label)
            self.slider.moved.connect(lambda number: self.form.edited.emit(name, with_unit(number, unit)))
            self.slider.sliderReleased.connect(self.form.finished)
            self.grid.addWidget(self.slider, self.line + 1, 0, 1, 3)
            QWidget.setTabOrder(self.editor, self.slider)
        if self.slider:
            self.slider.setVisible(ends is not None)
            if ends:
                self.slider.show_value(float(value), ends)

    def mark_as_example(self, marked: bool) -> None:
        if marked and self.example_mark is None:
            mark = self.example_mark = widgets.configured(QToolButton(), objectName="example", text="e.g.")
            widgets.configured(mark, fixedWidth=_MARK_WIDTH, focusPolicy=Qt.FocusPolicy.NoFocus)
            mark.setFixedHeight(self.form.fontMetrics().height() + 6)
            mark.setAccessibleName(f"Accept the example's value: {self.field.label}")
            mark.setToolTip(widgets.tip("The example's value. Type your own, or click to accept this one."))
            mark.clicked.connect(lambda: self.form.accepted.emit(self.field.name))
            self.grid.addWidget(mark, self._place[0], 3, Qt.AlignmentFlag.AlignTop)
            self.grid.setColumnMinimumWidth(3, _MARK_WIDTH)  # it stays, so that nothing moves when the last mark goes
        if self.example_mark:
            self.example_mark.setVisible(marked)

    def set_visible(self, visible: bool) -> None:
        if visible != self.visible:
            self.visible = visible
            for widget in self.widgets:
                widget.setVisible(visible)
            for extra in filter(None, (self.followed, self.slider) if not visible else ()):
                extra.hide()

    def set_error(self, message: str) -> None:
        """The reason stands below the form, so that no row moves."""
        if (message := self.editor.worded(message)) != self.error:
            self.error = message
            self.editor.mark(bool(message))
            widgets.restyle(self.widgets[0], "tone", "bad" * bool(message))
            self._set_tips()

    def _set_tips(self) -> None:
        lines = (self.error, self.field.help, f"In a project file: {self.field.name}")
        for widget in self.widgets:
            widget.setToolTip(widgets.tip("\n".join(filter(None, lines))))


class Form(QWidget):
    """An advanced input is folded away unless it has a value or an error. Rows are made when first shown."""

    edited = Signal(str, object)
    finished = Signal()
    row_selected = Signal(str, int)
    typed_into_link = Signal(str, str)
    accepted = Signal(str)  # the example's value of this input
    menu_shown = Signal(str, QMenu)

    def __init__(self, inputs: type[Inputs]) -> None:
        super().__init__()
        self.fields = inputs.fields
        self._grid = widgets.configured(QGridLayout(self), horizontalSpacing=4, verticalSpacing=3)
        self._grid.setContentsMargins(12, 0, 8, 10)
        self._grid.setColumnMinimumWidth(0, _LABEL_WIDTH)
        self._grid.setColumnMinimumWidth(1, _SYMBOL_WIDTH)
        self._grid.setColumnStretch(2, 1)
        self._rows: dict[str, _Row] = {}
        self._lines: dict[str, int] = {}
        self._headings: dict[str, tuple[QLabel, QToolButton]] = {}
        self._state: tuple[Mapping[str, Any], Project, Record | None, Collection[str]] = ({}, Project(), None, ())
        self.marks_shown = 0
        line = 0
        for group in dict.fromkeys(field.group for field in self.fields.values()):
            self._add_heading(group, line)
            for name in (name for name, field in self.fields.items() if field.group == group):
                self._lines[name] = line + 1
                line += 2
            line += 1
        self._grid.setRowStretch(line, 1)

    def _add_heading(self, group: str, line: int) -> None:
        heading = widgets.label(group, strong=True)
        heading.setContentsMargins(0, 8, 0, 0)
        fold = widgets.configured(
            QToolButton(), objectName="fold", text="More", checkable=True, accessibleName=f"More inputs: {group}"
        )
        fold.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        fold.toggled.connect(lambda unfolded: fold.setText("Less" if unfolded else "More"))
        fold.toggled.connect(lambda: self.show_values(*self._state))
        self._grid.addWidget(heading, line, 0, 1, 3)
        self._grid.addWidget(fold, line, 2, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
        self._headings[group] = (heading, fold)

    def editor(self, name: str) -> Editor:
        """The editor of an input, unfolded if need be."""
        if name not in self._rows or not self._rows[name].visible:
            self._headings[self.fields[name].group][1].setChecked(True)
        return self._rows[name].editor

    def is_for(self, inputs: type[Inputs]) -> bool:
        """Whether these inputs, though declared anew, would give the same form."""

        def look(field: Field) -> object:
            shown = ("label", "group", "default", "advanced", "options", "offered")
            kind = getattr(field, "kind", None)
            return (
                type(field),
                field.name,
                kind and (kind.name, kind.metric),
                *(getattr(field, key, None) for key in shown),
            )

        same = list(map(look, self.fields.values())) == list(map(look, inputs.fields.values()))
        for name, row in self._rows.items() if same else ():
            row.field = row.editor.field = inputs.fields[name]
        return same

    def focused(self) -> str:
        """The input that has the keyboard, if any."""
        return next((name for name, row in self._rows.items() if row.editor.hasFocus()), "")

    def row(self, name: str) -> _Row:
        self.editor(name)
        return self._rows[name]

    def error(self, name: str) -> str:
        return self._rows[name].error if name in self._rows else ""

    def worded(self, error: InputError) -> str:
        name = error.input or ""
        label = self.fields[name].label if name in self.fields else name
        message = self.error(name) or error.message
        return message if message.startswith(label) else f"{label}: {message}"

    @property
    def errors(self) -> list[str]:
        rows = (row for row in self._rows.values() if row.error)
        return [
            row.error if row.error.startswith(row.field.label) else f"{row.field.label}: {row.error}" for row in rows
        ]

    def focus_on(self, name: str) -> None:
        if name in self.fields:
            row = self.row(name)
            if row.followed and not row.followed.isHidden():
                row.followed.entry.setFocus(Qt.FocusReason.TabFocusReason)
            else:
                row.editor.take_focus()
            QTimer.singleShot(0, self, self._scroll_to_focus)  # once the form has been laid out

    def _scroll_to_focus(self) -> None:
        viewport = self.parentWidget()
        if viewport and isinstance(area := viewport.parentWidget(), QScrollArea) and (focus := self.focusWidget()):
            area.ensureWidgetVisible(focus, 0, 40)

    def focus_first(self) -> None:
        """The input that last had the keyboard, or else the first."""
        last = next((name for name, row in self._rows.items() if row.editor.isAncestorOf(self.focusWidget())), "")
        self.focus_on(
            last or next((name for name in self._lines if name in self._rows and self._rows[name].visible), "")
        )

    def show_values(
        self, values: Mapping[str, Any], project: Project, record: Record | None, marks: Collection[str] = ()
    ) -> None:
        """`marks` are the inputs that hold an example's value."""
        self._state, self.marks_shown = (values, project, record, marks), 0
        messages = {error.input: error.message for error in reversed(record.errors if record else [])}
        in_use, foldable, made = set(), set(), len(self._rows)
        for name, field in self.fields.items():
            row = self._rows.get(name)
            applies = name in messages or bool(record and name in record.unused) or self._applies(field, values)
            folds = field.advanced and name not in values and name not in messages
            in_use |= {field.group} if applies else set()
            foldable |= {field.group} if applies and folds else set()
            being_typed = row is not None and row.visible and row.editor.isAncestorOf(self.focusWidget())
            visible = applies and (not folds or being_typed or self._headings[field.group][1].isChecked())
            if visible:
                row = row or self._add_row(field)
            if row:
                row.set_visible(visible)
                if visible:
                    row.show_value(values.get(name), project, record)
                row.set_error(messages.get(name, ""))
                row.mark_as_example(visible and name in marks)
                self.marks_shown += visible and name in marks
        for group, (heading, fold) in self._headings.items():
            heading.setVisible(group in in_use)
            fold.setVisible(group in foldable)
        if len(self._rows) > made:
            self._order_tab_stops()

    def _applies(self, field: Field, values: Mapping[str, Any]) -> bool:
        if field.when is None:
            return True
        other = self.fields[field.when[0]]
        value = values.get(other.name, other.default)
        if links.is_link(value):
            return True
        try:
            return (None if value is None else other.read(value, Sheet())) in field.when[1]
        except ShaftwrightError:
            return False

    def _add_row(self, field: Field) -> _Row:
        self._rows[field.name] = _Row(self, self._grid, self._lines[field.name], field)
        return self._rows[field.name]

    def _order_tab_stops(self) -> None:
        stops: list[QWidget] = []
        for group, (_, fold) in self._headings.items():
            stops.append(fold)
            for name in (name for name in self._lines if self.fields[name].group == group and name in self._rows):
                children = self._rows[name].editor.findChildren(QWidget)
                stops += [
                    child
                    for child in children
                    if child.focusPolicy() & Qt.FocusPolicy.TabFocus and child.window() is self.window()
                ]
        for first, second in pairwise(stops):
            QWidget.setTabOrder(first, second)

"""The editor of a material input: a name with completion, the browser, or values of one's own."""

from collections.abc import Collection, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtWidgets import QCompleter, QHBoxLayout, QMenu, QToolButton, QWidget

from designer.core.errors import InputError, ShaftwrightError
from designer.core.inputs import Field
from designer.core.sheet import Sheet
from designer.materials import library
from designer.materials.field import library_name
from designer.materials.material import PROPERTIES, Material

from .. import widgets
from ..form.editors import UNIT_WIDTH, TextEditor


def lacking(material: Material, needs: Collection[str]) -> str:
    """A remark for a list, which names the first property that the input needs and this material has not."""
    missing = material.without(needs)
    label = PROPERTIES[missing[0]].label if missing else ""
    return label and f"no {label if label.startswith(('Young', 'Poisson')) else label[0].lower() + label[1:]}"


class MaterialEditor(TextEditor):
    whole_row = True  # for names such as "Carbon-graphite, antimony impregnated"

    def __init__(self, field: Field) -> None:
        super().__init__(field)
        self._completer: QCompleter | None = None
        self._offered: dict[str, str] = {}  # names, by their lines in the completer
        self.offer: QToolButton | None = None  # for a name that is refused

    def mark(self, wrong: bool) -> None:
        super().mark(wrong)
        self._show_offers(self._alternatives() if wrong else ())

    def _alternatives(self) -> tuple[str, ...]:
        name = library_name(self.value)
        if name is None or name in self.project.materials:
            return ()
        try:
            found = library.find(name)
            if found.grade and found.without(self.field.needs):
                return tuple(m.name for m in library.search(found.grade) if not m.without(self.field.needs))[:6]
        except InputError:
            return library.offer(name).names
        except ShaftwrightError:
            pass  # the database cannot be read, which the form says
        return ()

    def _show_offers(self, names: tuple[str, ...]) -> None:
        """In the editor's own row, so that no other row moves. Its arrow lists any further ones."""
        if self.offer is not None:
            self.offer.hide()
            self.offer.deleteLater()
            self.offer = None
        if not names:
            return
        self.offer = widgets.configured(QToolButton(), text=f"Use {names[0]}", toolTip=f"Use {names[0]} in its place")
        self.offer.clicked.connect(lambda: self._take_offer(names[0]))
        if len(names) > 1:
            menu = QMenu(self.offer)
            for name in names:
                menu.addAction(name, partial(self._take_offer, name))
            self.offer.setMenu(menu)
            self.offer.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        row = self.layout()
        assert isinstance(row, QHBoxLayout)
        row.insertWidget(1, self.offer)

    def _take_offer(self, name: str) -> None:
        self.entry.setFocus()
        self._take({**self.value, "base": name} if isinstance(self.value, Mapping) else name)

    def make_beside(self) -> QWidget:
        chooser = widgets.configured(QToolButton(), text="…", toolTip="Choose from the library, or type values")
        chooser.setAccessibleName(f"Choose: {self.field.label}")
        chooser.setFixedWidth(UNIT_WIDTH)
        chooser.clicked.connect(self._offer_ways)
        return chooser

    def _offer_ways(self) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction("Choose from the &library…", self.browse)
        menu.addAction("Type &values for this calculation…", self.type_values)
        menu.popup(self.beside.mapToGlobal(self.beside.rect().bottomLeft()))

    def text_of(self, value: Any) -> str:
        if not isinstance(value, Mapping):
            current = self._current() if value == self.value else None
            return current.name if current else str(value)  # "4140" is one condition of that steel
        return str(value.get("name") or (f"{value['base']}, changed" if "base" in value else "own values"))

    def typed(self, text: str) -> None:
        super().typed(text)
        if self._completer is None:
            self._completer = QCompleter(QStringListModel(self), self)
            self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
            self._completer.setWidget(self.entry)
            self._completer.activated.connect(self._complete)
        needs = self.field.needs
        found = library.search(text, needs) if text.strip() else []
        self._offered = {" – ".join(filter(None, (m.title, lacking(m, needs)))): m.name for m in found}
        model, popup = self._completer.model(), self._completer.popup()
        assert isinstance(model, QStringListModel) and popup is not None
        model.setStringList(list(self._offered))
        if self._offered and list(self._offered.values()) != [text.strip()]:
            popup.setMinimumWidth(popup.sizeHintForColumn(0) + 30)
            self._completer.complete()
        else:
            popup.hide()

    def _complete(self, line: str) -> None:
        self._take(self._offered[line])

    def _take(self, value: Any) -> None:
        self.give(value)
        self.display()
        self.finished.emit()

    def _current(self) -> Material | None:
        try:
            material: Material = self.field.read(self.value, Sheet(context=self.project.context))
        except ShaftwrightError:
            return None
        return material

    def browse(self) -> None:
        from .browser import MaterialBrowser

        current = self._current()
        name = current.name if current else ""
        browser = MaterialBrowser(self, self.project.system, name, choosing=True, needs=self.field.needs)
        if browser.exec() and browser.selected:
            self._take(browser.selected.name)
        browser.deleteLater()

    def type_values(self) -> None:
        from .dialog import MaterialDialog

        current = self._current()
        table = current.to_table() if current else dict(self.value) if isinstance(self.value, Mapping) else {}
        if current and not isinstance(self.value, Mapping):
            table["name"] = f"{current.name}, changed"
        dialog = MaterialDialog(self, "Values for this calculation", table, self.project.system)
        if dialog.exec():
            self._take(dialog.material().to_table())
        dialog.deleteLater()

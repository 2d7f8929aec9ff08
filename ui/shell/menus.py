"""The menu bar, and the buttons for the main actions."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QWidget

from designer.project.examples import example_projects

from .. import preferences, style
from .commands import Commands
from .files import ProjectFiles

_Key = QKeySequence.StandardKey


def add(menu: QMenu, text: str, command: Callable[[], object], keys: str | _Key = "") -> QAction:
    action = menu.addAction(text)
    action.setShortcut(QKeySequence(keys))
    action.triggered.connect(lambda: command())
    return action


def _choices(
    menu: QMenu, texts: Mapping[str, str], current: Callable[[], object], choose: Callable[[str], object]
) -> None:
    group = QActionGroup(menu)
    for name, text in texts.items():
        action = group.addAction(add(menu, text, partial(choose, name)))
        action.setCheckable(True)
        menu.aboutToShow.connect(lambda action=action, name=name: action.setChecked(current() == name))


def build(commands: Commands, standing: QWidget) -> None:
    window, files, history = commands.window, commands.files, commands.document.history
    menu = window.menuBar().addMenu("&File")
    new, open = add(menu, "&New", files.new, _Key.New), add(menu, "&Open…", files.choose_and_open, _Key.Open)
    recents = menu.addMenu("Open &recent")
    recents.aboutToShow.connect(lambda: _list_recent(recents, files))
    examples = menu.addMenu("Open an e&xample")
    examples.aboutToShow.connect(lambda: _list_examples(examples, files))
    menu.addSeparator()
    save = add(menu, "&Save", files.save, _Key.Save)
    add(menu, "Save &as…", files.save_as, "Ctrl+Shift+S")
    menu.addSeparator()
    add(menu, "&Title block…", commands.edit_title_block, "Ctrl+T")
    report = add(menu, "Export the &PDF report…", files.export_report, "Ctrl+P")
    workbook = add(menu, "Export the &workbook…", files.export_workbook, "Ctrl+E")
    live = add(menu, "Export a workbook with &formulas…", partial(files.export_workbook, True), "Ctrl+Shift+E")
    add(menu, "Export the &drawings as DXF…", files.export_drawings)
    add(menu, "&Import inputs from a workbook…", files.choose_and_import)
    menu.addSeparator()
    add(menu, "&Quit", window.close, "Ctrl+Q")

    menu = window.menuBar().addMenu("&Edit")
    undo, redo = history.createUndoAction(window, "&Undo"), history.createRedoAction(window, "&Redo")
    for action, key in ((undo, _Key.Undo), (redo, _Key.Redo)):
        action.setShortcuts(key)
        menu.addAction(action)
    menu.addSeparator()
    add(menu, "&Parameters…", commands.edit_parameters, "Ctrl+R")
    add(menu, "&Accept all example values in the project", commands.accept_examples)
    add(menu, "Re&calculate", commands.document.recalculate, "F5")

    menu = window.menuBar().addMenu("&Materials")
    add(menu, "&Browse and edit…", commands.browse_materials, "Ctrl+M")
    add(menu, "&Use the library's current values", commands.update_materials)

    menu = window.menuBar().addMenu("&View")
    _choices(
        menu,
        {"metric": "&Metric units", "US": "&US units"},
        lambda: commands.document.project.system,
        commands.set_units,
    )
    add(
        menu,
        "S&witch units",
        lambda: commands.set_units("US" if commands.document.project.system == "metric" else "metric"),
        "Ctrl+U",
    )
    menu.addSeparator()
    schemes = {scheme: f"&{scheme} colours" for scheme in style.SCHEMES}
    _choices(menu, schemes, lambda: preferences.text("scheme", "System"), commands.set_scheme)
    menu.addSeparator()
    add(menu, "Go to the &inputs or the results", commands.switch_side, "F6")

    menu = window.menuBar().addMenu("&Help")
    add(menu, "&Manual", commands.show_manual, "F1")
    add(menu, "&Verify the calculations…", commands.verify)
    add(menu, "&About Shaftwright", commands.about)

    buttons = {
        "New": new,
        "Open": open,
        "Save": save,
        "Undo": undo,
        "Redo": redo,
        "Report": report,
        "Workbook": workbook,
        "Live workbook": live,
    }
    _add_tool_bar(window, buttons, standing)


def _add_tool_bar(window: QMainWindow, buttons: Mapping[str, QAction], standing: QWidget) -> None:
    bar = window.addToolBar("Main actions")
    bar.setMovable(False)
    bar.toggleViewAction().setVisible(False)
    for text, action in buttons.items():
        if text in ("Undo", "Report"):
            bar.addSeparator()
        action.setIconText(text)
        bar.addAction(action)
    space = QWidget()
    space.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    bar.addWidget(space)
    bar.addWidget(standing)


def _list_examples(menu: QMenu, files: ProjectFiles) -> None:
    menu.clear()
    for name, title in example_projects().items():
        add(menu, title.replace("&", "&&"), partial(files.open_example, name))


def _list_recent(menu: QMenu, files: ProjectFiles) -> None:
    menu.clear()
    for path in preferences.recent_files():
        add(menu, str(path).replace("&", "&&"), partial(files.open, path))
    if menu.isEmpty():
        menu.addAction("No recent projects").setEnabled(False)

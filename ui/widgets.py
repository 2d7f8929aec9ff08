"""Small helpers that every pane uses. A label or a message made here shows a user's text as typed."""

import html
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QFileDialog, QFrame, QLabel, QMessageBox, QPushButton, QScrollArea, QWidget

from designer.core.errors import ShaftwrightError

from . import preferences

Target = TypeVar("Target")

PAUSE_MS = 90  # slow work starts once typing has paused for this long


def configured(target: Target, **properties: object) -> Target:
    """Set Qt properties by name. A constructor would take them too, but its type stubs know only some."""
    for name, value in properties.items():
        getattr(target, f"set{name[0].upper()}{name[1:]}")(value)
    return target


def label(text: str = "", *, tone: str = "", strong: bool = False, wrap: bool = False) -> QLabel:
    made = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setProperty("tone", tone)
    made.setProperty("strong", strong)
    if wrap:
        made.setMinimumWidth(40)  # or one long word would widen the window
    return made


def button(text: str, clicked: Callable[[], object]) -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.clicked.connect(lambda: clicked())
    return made


def restyle(widget: QWidget, name: str, value: object) -> None:
    """Set a property that the style sheet looks at."""
    if (widget.property(name) or None) != (value or None):
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def tip(text: str) -> str:
    """Qt reads a tool tip as HTML, and wraps it only then."""
    return f"<p>{html.escape(text).replace(chr(10), '<br>')}</p>" if text else ""


def scrolling(content: QWidget) -> QScrollArea:
    area = configured(QScrollArea(), widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area


def delayed(parent: QObject, work: Callable[[], object], milliseconds: int = PAUSE_MS) -> QTimer:
    """A timer that does the work once, some time after it was last started."""
    timer = QTimer(parent, singleShot=True, interval=milliseconds)
    timer.timeout.connect(work)
    return timer


def explanation(error: BaseException) -> str:
    if isinstance(error, ShaftwrightError):
        return str(error)
    from designer.core.faults import logged

    return f"{logged(error)} Your work is kept."


def ask(
    parent: QWidget | None,
    text: str,
    buttons: QMessageBox.StandardButton = QMessageBox.StandardButton.Ok,
    icon: QMessageBox.Icon = QMessageBox.Icon.Question,
    *,
    texts: Mapping[QMessageBox.StandardButton, str] = {},
    default: QMessageBox.StandardButton | None = None,
) -> QMessageBox.StandardButton:
    box = QMessageBox(icon, "Shaftwright", text, buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    for button, words in texts.items():
        box.button(button).setText(words)
    if default is not None:
        box.setDefaultButton(default)
    answer = QMessageBox.StandardButton(box.exec())
    box.deleteLater()
    return answer


def complain(parent: QWidget | None, error: BaseException) -> None:
    ask(parent, explanation(error), icon=QMessageBox.Icon.Warning)


def choose_file(parent: QWidget, title: str, start: Path, kinds: str, saving: bool = False) -> Path | None:
    """The suffix is added inside the dialog, so that it can ask before a file is replaced."""
    dialog = QFileDialog(parent, title, str(start.parent if saving else start), kinds)
    if saving:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(start.suffix)
        dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kind.rpartition("*")[2].rstrip(")")))
        dialog.selectFile(start.name)
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if saving and chosen and not chosen.suffix[1:].isalpha():  # "seat v1.2" has no suffix, though Qt thinks so
        chosen = chosen.with_name(chosen.name + start.suffix)
        answers = QMessageBox.StandardButton
        if (
            chosen.exists()
            and ask(parent, f"{chosen.name} exists. Replace it?", answers.Yes | answers.Cancel) != answers.Yes
        ):
            return None
    if chosen and not saving:
        preferences.note_chosen([chosen])
    return None if chosen and saving and _is_protected(parent, chosen) else chosen


def choose_folder(parent: QWidget, title: str, start: Path) -> Path | None:
    chosen = QFileDialog.getExistingDirectory(parent, title, str(start))
    return Path(chosen) if chosen else None


def _is_protected(widget: QWidget, path: Path) -> bool:
    owner: QObject | None = widget
    while owner is not None and not hasattr(owner, "refuse_replacing"):
        owner = owner.parent()
    try:
        if owner is not None:
            owner.refuse_replacing(path)
    except ShaftwrightError as error:
        complain(widget, error)
        return True
    return False


def file_name(title: str, suffix: str) -> str:
    """A title without the letters that some file system refuses."""
    words = "".join(letter if letter.isalnum() or letter in "-_" else " " for letter in title).split()
    return (" ".join(words)[:80] or "Untitled") + suffix

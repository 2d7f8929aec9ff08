"""The verdict, and what decides it."""

from PySide6.QtWidgets import QFrame, QHBoxLayout, QProgressBar, QVBoxLayout

from designer.core.record import METHOD_RANGE, OWN_INPUTS, Record
from designer.figures.theme import VERDICT_MARKS

from .. import widgets

_TONES = {"pass": "good", "incomplete": "warning", "fail": "bad", "error": "bad"}


def tone_of(record: Record) -> str:
    """A pass is green only if nothing warns."""
    return "warning" if record.verdict == "pass" and record.warnings else _TONES[record.verdict]


def _unbroken(text: str) -> str:
    return text.replace(" ", "\u00a0")


class Banner(QFrame):
    def __init__(self) -> None:
        super().__init__()
        widgets.configured(self, objectName="banner")
        self.headline, self.detail = widgets.label(), widgets.label(wrap=True)
        self.headline.setObjectName("headline")
        self.progress = widgets.configured(
            QProgressBar(), maximum=1000, textVisible=False, maximumWidth=160, visible=False
        )
        self.row = widgets.configured(QHBoxLayout(), spacing=8)
        self.row.addWidget(self.headline, 1)
        self.row.addWidget(self.progress)
        column = widgets.configured(QVBoxLayout(self), spacing=1)
        column.setContentsMargins(12, 5, 10, 6)
        column.addLayout(self.row)
        column.addWidget(self.detail)

    def say(self, tone: str, headline: str, detail: str) -> None:
        for widget in (self, self.headline):
            widgets.restyle(widget, "tone", tone)
        self.headline.setText(headline)
        self.detail.setText(detail)

    def show_verdict(self, record: Record, error: str, summary: str, caveat: str) -> None:
        """`error` is the record's first, in the words of the form."""
        verdict, check = record.verdict, record.governing
        if record.errors:
            detail = error + f" (and {len(record.errors) - 1} more)" * (len(record.errors) > 1)
        elif check is None or (verdict == "pass" and not check.utilisation):
            detail = summary
        elif verdict == "pass":
            numbers, used = _unbroken(check.inequality(record.system)), _unbroken(check.percentage)
            detail = f"Governing: {check.label} {numbers}, utilisation {used}."
        elif check.name in (OWN_INPUTS, METHOD_RANGE):
            detail = check.message
        else:
            alike = [other for other in record.checks if other.verdict == check.verdict and other.name != OWN_INPUTS]
            named = "; ".join(f"{other.label} {_unbroken(other.inequality(record.system))}".strip() for other in alike)
            detail = f"{named}." if verdict == "fail" else f"Not evaluated: {named}."
        detail += f" {caveat}" if caveat not in detail and not record.errors else ""
        self.say(tone_of(record), f"{VERDICT_MARKS[verdict]} {record.headline}", detail)

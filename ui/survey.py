"""Keeps the record of each calculation in the project at hand, without holding up the one that is being edited."""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from . import background, widgets
from .document import Document

if TYPE_CHECKING:
    from designer.core.record import Record

_DELAY_MS = 100
_SLICE = 0.005  # s of work between two turns of the event loop
_FIGURES_FIRST = 1.5  # s at most, after a project is opened


class Survey(QObject):
    updated = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.records: dict[str, Record | None] = {}  # None while it is worked out
        self._round: Iterator[None] | None = None
        self._opened = 0.0
        self._timer = widgets.delayed(self, self._work)
        document.changed.connect(self._outdate)
        document.calculated.connect(self._outdate)
        document.replaced.connect(self._forget)

    @property
    def is_current(self) -> bool:
        return not self._timer.isActive() and None not in self.records.values()

    def with_verdict(self, *verdicts: str) -> list[str]:
        return [id for id, record in self.records.items() if record and record.verdict in verdicts]

    def _forget(self) -> None:
        self.records, self._opened = {}, time.monotonic()
        self.updated.emit()

    def _outdate(self) -> None:
        self._round = None
        if not self._timer.isActive():  # not restarted, so that it keeps up with steady typing
            self._timer.start(_DELAY_MS)

    def _all_records(self) -> Iterator[None]:
        records: dict[str, Record | None] = {}
        for calculation in self._document.project.calculations:
            records[calculation.id] = self._document.record(calculation, unhurried=True)
            yield
        self.records = records

    def _work(self) -> None:
        # The threads share Python's lock, so the figures on show would take twice as long.
        if time.monotonic() - self._opened < _FIGURES_FIRST and not background.drawing().idle:
            self._timer.start(_DELAY_MS)
            return
        self._round, end = self._round or self._all_records(), time.perf_counter() + _SLICE
        for _ in self._round:
            if time.perf_counter() > end:
                self._timer.start(0)
                return
        self._round = None
        self.updated.emit()

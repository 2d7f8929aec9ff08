"""Runs many variants of a calculation: in one call where it takes arrays, and otherwise point by point."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from designer.core.record import VERDICTS, Check, Record, Result
from designer.core.sheet import Progress
from designer.core.units import Array
from designer.studies.subject import Subject, Variable

PASS, INCOMPLETE, FAIL, IMPOSSIBLE = range(len(VERDICTS))

InputsAt = Callable[[Any], Mapping[str, Any]]
"""Gives the inputs of the variant at an index, or of several at an array of indices or a slice."""


class Variants:
    """Results and checks with one value for each variant; NaN where a variant has none."""

    def __init__(self, count: int) -> None:
        self.count = count
        self.ranks = np.full(count, IMPOSSIBLE, np.int8)
        self.results: dict[str, Result] = {}
        self.checks: dict[str, Check] = {}
        self.warned: dict[str, int] = {}  # for each kind of warning, a variant that has it

    def take(self, where: Any, record: Record) -> None:
        whole = isinstance(where, slice) and record.shape == (self.count,)
        self.ranks[where] = record.ranks
        for text, first in zip(record.warnings, record.warned_at, strict=False):
            place = range(self.count)[where] if isinstance(where, slice) else np.atleast_1d(where)
            self.warned.setdefault(without_numbers(text), int(place[min(first, len(place) - 1)]))
        for name, result in record.results.items():
            if whole:
                self.results[name] = result
                continue
            if name not in self.results:
                blank = np.full(self.count, np.nan) if result.kind else np.full(self.count, "", object)
                self.results[name] = result._replace(value=blank)
            self.values(name)[where] = result.value
        for check in record.checks:
            if whole:
                self.checks[check.name] = check
                continue
            if check.name not in self.checks:
                blanks: Any = {name: np.full(self.count, np.nan) for name in ("value", "utilisation")}
                self.checks[check.name] = check._replace(**blanks, failed=np.zeros(self.count, bool))
            np.asarray(self.checks[check.name].value)[where] = check.value
            self.utilisation(check.name)[where] = check.utilisation
            self.failed(check.name)[where] = check.failed

    def values(self, name: str) -> Array:
        return np.asarray(self.results[name].value) if name in self.results else np.full(self.count, np.nan)

    def utilisation(self, name: str) -> Array:
        return np.asarray(self.checks[name].utilisation) if name in self.checks else np.full(self.count, np.nan)

    def failed(self, name: str) -> Array:
        return np.asarray(self.checks[name].failed)

    def withheld(self, name: str) -> Array:
        """Where a check has its value and does not fail, but the method cannot speak for the case."""
        return np.asarray(np.isnan(self.utilisation(name)) & ~np.isnan(self.checks[name].value))

    def governing(self) -> Array:
        """For each variant, the index among `checks` of the one that is used most; -1 if none was evaluated."""
        governing, highest = np.full(self.count, -1, np.int16), np.full(self.count, -np.inf)
        for index, name in enumerate(self.checks):
            used = self.utilisation(name) + self.failed(name)  # at exactly 100 %, the one that fails
            worse = used > highest
            governing[worse], highest = index, np.where(worse, used, highest)
        return governing

    def governing_labels(self) -> Array:
        return np.asarray(np.array([*(check.label for check in self.checks.values()), ""], object)[self.governing()])


def run_variants(
    subject: Subject, count: int, inputs_at: InputsAt, progress: Progress, groups: Iterable[Any] = (slice(None),)
) -> Variants:
    """`groups` select the variants that differ in numbers alone, and so can be run together."""
    variants, done = Variants(count), 0
    for group in groups:
        progress(done / count)
        indices = range(count)[group] if isinstance(group, slice) else group
        if subject.analysis.arrays and len(indices) > 1:
            record = subject.run(inputs_at(group))
            if not record.errors:
                variants.take(group, record)
                done += len(indices)
                continue
        # Also where one call failed as a whole, since that may be the fault of some variants only.
        for index in indices:
            progress(done / count)
            variants.take(index, subject.run(inputs_at(index)))
            done += 1
    return variants


def varying(subject: Subject, columns: Sequence[tuple[Variable, Array]]) -> InputsAt:
    """Each variable takes its column's values. A choice must be the same throughout a group."""

    def inputs_at(where: Any) -> Mapping[str, Any]:
        inputs = subject.inputs
        for variable, values in columns:
            chosen = values[where]
            inputs = variable.put(inputs, chosen[0] if not variable.kind and isinstance(chosen, np.ndarray) else chosen)
        return inputs

    return inputs_at


def without_numbers(warning: str) -> str:
    return re.sub(r"[-\d.]+(e-?\d+)?", "", warning)


def share_of(progress: Progress, start: float, end: float) -> Progress:
    return lambda fraction: progress(start + fraction * (end - start))

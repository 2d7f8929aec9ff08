"""Finds the value of an input at which a result meets a target, or at which all checks just pass."""

import math
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from designer.core.errors import InputError
from designer.core.figures import Axis, Band, Plot, Series
from designer.core.inputs import Field, Number
from designer.core.record import Adoption, Column, Table
from designer.core.sheet import Sheet
from designer.core.units import PERCENT, Array, System, with_unit
from designer.studies import settings as fields
from designer.studies.subject import Subject, Variable
from designer.studies.variants import FAIL, IMPOSSIBLE, INCOMPLETE, Variants, run_variants, share_of, varying

_MOST_SOLUTIONS = 12
_MOST_WHOLE_NUMBERS = 2000

Trial = Callable[[Array], Variants]


class Solution(NamedTuple):
    value: float
    remark: str
    side: int = 0  # where the checks pass: 1 above the value, -1 below


def declare(subject: Subject, settings: Mapping[str, Any]) -> dict[str, Field]:
    choice = fields.one_of("Input", subject.numbers).under("Find", "The input to solve for.")
    variable = subject.numbers.get(fields.chosen(choice, settings, "input"))
    results = subject.numeric_results(variable)
    result = fields.one_of("Result", results, optional=True, blank="All checks just pass").under(
        "So that", "The result that is to meet a target."
    )
    declared: dict[str, Field] = {"input": choice, "result": result}
    if (name := fields.chosen(result, settings, "result")) and (kind := results[name].kind):
        declared["target"] = Number("", "Target", kind).under("So that", "The value that the result is to have.")
    if variable:
        help = "Left out, the search spans several powers of ten around the present value."
        for name, label in (("start", "From"), ("end", "To")):
            declared[name] = fields.value_of(label, variable, optional=True, blank="automatic").under("Search", help)
    return declared


def _scan(subject: Subject, variable: Variable, start: float | None, end: float | None, negative: bool) -> Array:
    """The values to try first: within the input's limits, and densest around its present value."""
    field, analysis = variable.field, subject.analysis
    assert isinstance(field, Number)
    points, decades = (2001, 3) if analysis.arrays else (15, 1) if analysis.slow else (81, 1.5)
    scale = abs(variable.value or 0)
    sizes = scale * np.logspace(-decades, decades, points) if scale else np.logspace(-3, 7, points)
    low = next(x for x in (start, field.least, field.above, -sizes[-1] if negative else 0.0) if x is not None)
    high = next(x for x in (end, field.most, field.below, max(sizes[-1], 10 * low)) if x is not None)
    if variable.whole:
        return np.arange(
            math.ceil(low), min(high, low + (_MOST_WHOLE_NUMBERS if analysis.arrays else points * 3)) + 0.5
        )
    evenly: Any = np.linspace(low, high, points) if analysis.arrays or (start is not None and end is not None) else []
    whole: Any = np.arange(math.ceil(max(low, 0)), min(high, 1000)) if analysis.arrays else []  # the sizes of a table
    values = np.unique([low, high, 0.0, *sizes, *-sizes, *evenly, *whole])
    return np.asarray(values[(values >= low) & (values <= high)])


def _edge(holds: Callable[[float], bool], inside: float, outside: float, precision: float) -> float:
    """The last value from `inside` at which a yes or no still holds; it has no slope for a root finder to use."""
    while abs(inside - outside) > precision * max(abs(inside), abs(outside), 1e-9):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def _withheld(variants: Variants) -> Array:
    """For each variant, the label of a check that lies beyond its method; empty if there is none."""
    labels = np.full(variants.count, "", object)
    for name, check in variants.checks.items():
        labels[variants.withheld(name) & (variants.ranks == INCOMPLETE)] = check.label
    return labels


def _strictly(variants: Variants) -> Variants:
    """Beyond a check's method nothing passes."""
    variants.ranks[_withheld(variants) != ""] = FAIL
    return variants


def _obstacle(variants: Variants, index: int) -> str:
    if any(variants.failed(name)[index] for name in variants.checks):
        return str(variants.governing_labels()[index])
    beyond = next((check.label for name, check in variants.checks.items() if variants.withheld(name)[index]), "")
    return f"{beyond}: the method ends" if beyond else str(variants.governing_labels()[index])


def _just_passing(trial: Trial, values: Array, scanned: Variants, whole: bool, precision: float) -> list[Solution]:
    """Where passing turns to failing. A stretch that passes may hide between two points that fail differently."""

    def passes(value: float) -> bool:
        return bool(trial(np.array([value])).ranks[0] < FAIL)

    def solution(inside: float, outside: float) -> Solution:
        value = inside if whole else _edge(passes, inside, outside, precision)
        beyond = outside if whole else value + np.sign(outside - inside) * 4 * precision * max(abs(value), 1e-9)
        return Solution(float(value), _obstacle(trial(np.array([beyond])), 0), 1 if inside > outside else -1)

    ranks, governing, found = scanned.ranks, scanned.governing(), []
    for i, after in pairwise(np.flatnonzero(ranks != IMPOSSIBLE)):
        left, right = values[i], values[after]
        if after > i + 1:
            if (ranks[i] == FAIL) != (ranks[after] == FAIL):  # with nothing possible in between
                inside, outside, side = (after, i, 1) if ranks[i] == FAIL else (i, after, -1)
                found.append(Solution(float(values[inside]), _obstacle(scanned, int(outside)), side))
        elif FAIL in ranks[i : i + 2] and min(ranks[i : i + 2]) < FAIL:
            found.append(solution(left, right) if ranks[i] < FAIL else solution(right, left))
        elif not whole and ranks[i] == ranks[i + 1] == FAIL and governing[i] != governing[i + 1]:
            name = list(scanned.checks)[governing[i]]
            if not scanned.failed(name)[i + 1]:
                turn = _edge(lambda x, n=name: trial(np.array([x])).utilisation(n)[0] < 1, right, left, precision)  # type: ignore[misc]
                found += [solution(turn, left), solution(turn, right)] if passes(turn) else []
        if len(found) >= _MOST_SOLUTIONS:
            break
    return found


def _meeting(
    sheet: Sheet, trial: Trial, values: Array, scanned: Variants, settings: Any, variable: Variable, precision: float
) -> list[Solution]:
    from scipy.optimize import brentq

    name, target = settings.result, float(settings.target)

    def miss(value: float) -> float:
        return float(trial(np.array([value])).values(name)[0]) - target

    values, misses = values.copy(), scanned.values(name) - target
    if not variable.whole and precision < 1e-9:  # a solution may lie just short of where the result ends
        for i in np.flatnonzero(np.diff(np.isfinite(misses)))[:6]:
            inside, outside = (i, i + 1) if np.isfinite(misses[i]) else (i + 1, i)
            if np.isfinite(misses[inside]) and not np.isfinite(misses[outside]):
                values[outside] = _edge(lambda x: math.isfinite(miss(x)), values[inside], values[outside], 1e-9)
                misses[outside] = miss(values[outside])
    exact = np.abs(misses) <= 1e-13 * abs(target)
    inner = np.convolve(exact, [1, 1, 1], "same") == 3  # of a stretch that meets the target, only its ends
    found = [Solution(float(value), "") for value in values[exact & ~inner]]
    sheet.warn(inner.any(), "The result equals the target over a whole range, whose ends are listed.")
    for i in np.flatnonzero((misses[:-1] * misses[1:] < 0) & ~exact[:-1] & ~exact[1:])[:_MOST_SOLUTIONS]:
        if variable.whole:
            found.append(Solution(float(values[i + (abs(misses[i + 1]) < abs(misses[i]))]), "the nearest whole number"))
            continue
        try:
            root = float(brentq(miss, values[i], values[i + 1], xtol=1e-14, rtol=precision, disp=False))
        except ValueError:  # impossible values lie in between
            continue
        if abs(miss(root)) <= 1e-4 * abs(misses[i] - misses[i + 1]) + 1e-12 * abs(target):
            found.append(Solution(root, ""))
        else:
            sheet.warn(True, "The result jumps past the target at {}.", variable.text(root, sheet.record.system))
    return sorted(found)[:_MOST_SOLUTIONS]


def calculate(sheet: Sheet, subject: Subject, settings: Any) -> None:
    variable, system = subject.numbers[settings.input], subject.system
    start, end, kind = settings.start, settings.end, variable.kind
    assert kind is not None
    sheet.require(None in (start, end) or start < end, "end", "The search must end above its start.")
    sheet.require(
        bool(settings.result or subject.nominal.checks), "result", "This analysis has no checks. Choose a result."
    )
    precision = 1e-6 if subject.analysis.slow else 1e-12

    def run(values: Array, done: tuple[float, float] = (0.8, 0.8)) -> Variants:
        return run_variants(
            subject, len(values), varying(subject, [(variable, values)]), share_of(sheet.progress, *done)
        )

    def trial(values: Array) -> Variants:
        return _strictly(run(values)) if strict else run(values)

    # A load with no lower limit acts alike in both directions, so below zero is searched only if need be.
    for negative in (True,) if (variable.value or 0) < 0 or not kind.metric else (False, True):
        values = _scan(subject, variable, start, end, negative)
        sheet.require(values.size > 1, "start", "The search lies outside the input's limits.")
        scanned = run(values, (0, 0.8))
        # Where a check is withheld throughout, the place at which the others fail is still worth knowing.
        strict = not settings.result and bool(np.any((scanned.ranks < FAIL) & (_withheld(scanned) == "")))
        scanned = _strictly(scanned) if strict else scanned
        if settings.result:
            found = _meeting(sheet, trial, values, scanned, settings, variable, precision)
        else:
            found = _just_passing(trial, values, scanned, variable.whole, precision)
        if found or values[0] != 0 or subject.analysis.slow:
            break
    searched = values[scanned.ranks != IMPOSSIBLE]
    if not searched.size:
        middle = values[len(values) // 2 + len(values) // 8]
        reason = " ".join(error.message for error in subject.run(variable.put(subject.inputs, middle)).errors)
        raise InputError(f"No value can be calculated. At {variable.text(middle, system)}: {reason}", "input")
    span = f"from {variable.text(searched[0], system)} to {variable.text(searched[-1], system)}"
    sheet.assume(
        "{} was searched {}, at {} points. Two solutions between neighbouring points can be missed.",
        variable.label,
        span,
        len(values),
    )
    sheet.warn(
        not settings.result and np.any((scanned.ranks == INCOMPLETE) & (values != 0)),
        "Checks that could not be evaluated were left out.",
    )

    best = min(found, key=lambda solution: abs(solution.value - (variable.value or 0)), default=None)
    sheet.result("solutions", "Solutions", len(found), fields.COUNT)
    practical = _practical(trial, variable, best, system) if best else None
    if best:
        sheet.result("value", variable.label, best.value, kind.with_digits(6), key=True)
        sheet.table("Solutions", lambda: _table(subject, variable, found, best, practical))
    sheet.record.answer = _answer(subject, settings, found, scanned, span)
    if best:
        value = best.value if variable.whole else _rounded(best)
        warned = subject.analysis.run(variable.put(subject.inputs, practical or value), subject.context, system)
        for warning in warned.warnings:
            sheet.warn(True, "At {}: {}", variable.text(practical or value, system), warning)
        if practical is not None:
            count = len(warned.warnings)
            remark = f", with {count} warning{'s' * (count > 1)}" * bool(count)
            sheet.record.answer += f" Rounded on the passing side: {variable.text(practical, system)}{remark}."
    sheet.record.details = lambda: {
        "input": variable.name,
        "value": best.value if best else None,
        "rounded": practical,
        "unit": kind.metric,
        "solutions": [solution.value for solution in found],
    }
    sheet.plot(
        "Around the solution" if found else "Over the search", lambda: _plot(subject, settings, values, scanned, found)
    )


def _rounded(solution: Solution) -> float:
    """To six figures, and towards the side on which the checks pass."""
    if not solution.side or not solution.value:
        return float(f"{solution.value:.6g}")
    step = 10.0 ** (math.floor(math.log10(abs(solution.value))) - 5)
    return float(f"{step * solution.side * math.ceil(solution.side * solution.value / step):.6g}")


def _practical(trial: Trial, variable: Variable, solution: Solution, system: System) -> float | None:
    """A value that a drawing would have, next to the solution, at which no check fails; None if there is none."""
    kind = variable.kind
    if kind is None or variable.whole or not (shown := float(kind.shown(solution.value, system))):
        return None
    power = math.floor(math.log10(abs(shown)))
    step = 10.0 ** (power - (2 if power >= 2 or kind.unit(system) == "in" or not kind.metric else 1))
    ends = {-1: math.floor(round(shown / step, 6)), 1: math.ceil(round(shown / step, 6))}
    sides = [solution.side] if solution.side else [-1, 1]
    values = np.array([float(f"{kind.from_unit(ends[side] * step, kind.unit(system)):.12g}") for side in sides])
    tried = trial(values)
    if not tried.checks or not (passing := np.flatnonzero(tried.ranks < FAIL)).size:
        return None
    used = np.nan_to_num(np.array([tried.utilisation(name) for name in tried.checks])).max(axis=0)
    return float(values[min(passing, key=used.__getitem__)])


def _answer(subject: Subject, settings: Any, found: list[Solution], scanned: Variants, span: str) -> str:
    variable, system = subject.numbers[settings.input], subject.system
    assert variable.kind is not None
    texts = [variable.kind.with_digits(6).text(s.value if variable.whole else _rounded(s), system) for s in found]
    many = f"There are {len(found)} solutions. " * (len(found) > 1)
    if not settings.result:
        if found:
            ends = [
                f"{', and from' if s.side > 0 else ' up to'} {text} ({s.remark})"
                for s, text in zip(found, texts, strict=True)
            ]
            holds = "no check fails" if np.any(_withheld(scanned) != "") else "all checks pass"
            return f"{variable.label}: {holds}{''.join(ends).removeprefix(', and')}."
        passes = not np.any(scanned.ranks == FAIL)
        outcome = "no check fails for any" if passes else "a check fails for each"
        return f"There is no solution: {outcome} value {span}."
    goal = settings.fields["target"].kind
    wanted = f"{settings.fields['result'].options[settings.result]} is {goal.text(settings.target, system)}"
    if found:
        return f"{many}{wanted} at {' and at '.join(texts)}{f' ({found[0].remark})' if found[0].remark else ''}."
    reached = scanned.values(settings.result)
    if np.isnan(reached).all():
        return f"There is no solution: the result does not exist {span}."
    least, most = goal.text(np.nanmin(reached), system), goal.text(np.nanmax(reached), system)
    return f"There is no solution {span}. The result runs from {least} to {most}."


def _table(
    subject: Subject, variable: Variable, found: list[Solution], best: Solution, practical: float | None
) -> Table:
    assert variable.kind is not None
    values = [solution.value if variable.whole else _rounded(solution) for solution in found]
    sides = {1: "passes from here up; ", -1: "passes up to here; ", 0: ""}
    remarks = [sides[solution.side] + solution.remark for solution in found]
    if practical is not None:
        values, remarks = [*values, practical], [*remarks, "rounded on the passing side"]
    name, unit = variable.name.partition(".")[0], variable.kind.metric
    written = [
        with_unit(f"{value:.12g}", unit) if unit else int(value) if variable.whole else value for value in values
    ]
    adoptions = [
        Adoption(subject.analysis.type, {name: variable.put_as_written(subject.inputs, given)[name]})
        for given in written
    ]
    rows = list(zip(values, remarks, strict=True))
    columns = [Column(variable.label, variable.kind.with_digits(6)), Column("Remark")]
    return Table(columns, rows, "", adoptions, found.index(best))


def _plot(subject: Subject, settings: Any, values: Array, scanned: Variants, found: list[Solution]) -> Plot:
    variable = subject.numbers[settings.input]
    marks = [solution.value for solution in found] + [variable.value] * (variable.value is not None)
    low, high = min(marks, default=values[0]), max(marks, default=values[-1])
    room = max(0.5 * (high - low), 0.4 * min(abs(low), abs(high)) or 1) * (1 if found else 8)
    near = (values >= low - room) & (values <= high + room)
    bands = [Band("Solution", "x", solution.value, colour="good") for solution in found]
    bands += [Band("Now", "x", variable.value, colour="ink")] * (variable.value is not None)
    x = Axis(variable.label, variable.kind)
    if settings.result:
        y = Axis(settings.fields["result"].options[settings.result], settings.fields["target"].kind)
        series = [Series("", values[near], scanned.values(settings.result)[near])]
        return Plot(x, y, series, [*bands, Band("Target", "y", settings.target, colour="b")])
    series = [
        Series(c.label, values[near], np.minimum(100 * scanned.utilisation(n)[near], 1e4))
        for n, c in scanned.checks.items()
    ]
    series = sorted((s for s in series if not np.isnan(s.y).all()), key=lambda s: -np.nanmax(s.y))[:6]
    return Plot(x, Axis("Utilisation", PERCENT, limits=(0, 200)), series, [*bands, Band("", "y", 100, colour="ink")])

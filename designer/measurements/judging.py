"""Tells data from what only looks like it: lists of settings, rows of statistics, and repeated headings."""

import re
from collections.abc import Sequence

import numpy as np

from designer.core.units import Array
from designer.measurements.cells import NUMBER, TEXT
from designer.measurements.channels import names_a_quantity
from designer.measurements.grid import Grid
from designer.measurements.spelling import is_unit, word_set, words
from designer.measurements.table import Column, Table

_SUMMARIES = word_set(
    """mean average avg median total totals subtotal sum min max minimum maximum range std stdev stddev sd sigma
    count standard deviation dev mittelwert mittel summe gesamt standardabweichung spannweite anzahl moyenne
    somme ecart type etendue media medie suma minim maxim abatere abaterea cp cpk grand value valoare valeur wert
    durchschnitt mw xquer xbar abw stabw usl lsl utl ltl ogw ugw nominal nennmass soll sollwert target upper lower
    totale totaal razem итого gesamtsumme zwischensumme promedio moyen
    limit oberer unterer obere untere grenze grenzwert tolerance toleranz limite limita"""
)
_TOO_VAGUE = word_set("""standard type value valoare valeur wert upper lower oberer unterer obere untere grand""")
_SYMBOLS = frozenset({"s", "n", "r", "σ", "ø", "⌀", "∅", "x̄", "µ", "σ²", "s²", "σx"})
_MOST_LABELS = 2000  # rows with text that are searched for statistics; of more, half as many at each end
_LONGEST_PREAMBLE, _FEWEST_SUMMED = 8, 4  # rows
_VALUES = word_set("""value values wert werte valeur valoare setting settings default""")
_THINGS = word_set(
    """part specimen sample piece item id no nr number serial label point position batch lot teil probe
    nummer eprouvette echantillon piesa proba epruveta material"""
)


def names_a_summary(text: str, among_numbered: bool = True) -> bool:
    label = words(re.sub(r"\(?\bn ?= ?\d+\)?", "", text))
    symbol = among_numbered and text.strip(" :=").casefold() in _SYMBOLS  # beside parts A to Z, S is a part
    return symbol or (_SUMMARIES.issuperset(label) and not _TOO_VAGUE.issuperset(label))


def summaries(grid: Grid, rows: Array) -> Array:
    """Those of a table's rows that hold a statistic or a limit, such as "Mean, 50.01"."""
    left = int(np.argmax(np.count_nonzero(grid.sorts[rows[:200]], axis=0) * 2 > min(len(rows), 200)))
    has_text = (grid.sorts == TEXT).any(axis=1)
    texts: Array = rows[has_text[rows]]
    if len(texts) > _MOST_LABELS:
        texts = np.concatenate([texts[: _MOST_LABELS // 2], texts[-_MOST_LABELS // 2 :]])
    if not len(texts):
        return texts
    firsts = [str(grid.cell(row, left)) for row in rows[:200].tolist()]
    numbered = 2 * sum(bool(re.search(r"\d", first)) for first in firsts) > len(firsts)
    found = []
    for row in texts.tolist():
        # With its own number or name in front, a part may have "max" as a remark.
        places = np.flatnonzero(grid.sorts[row, : left + 1 if grid.sorts[row, left] else None] == TEXT)
        if any(names_a_summary(str(grid.cell(row, place)), numbered) for place in places.tolist()):
            found.append(row)
    return np.array(found if len(found) < len(rows) else [], int)


def counted_trace(grid: Grid, rows: Array, numeric: Sequence[int]) -> slice:
    """The rows of a trace whose count stands among settings above it; all, if there is no such count."""
    for column in numeric if len(rows) >= 2 * _LONGEST_PREAMBLE else ():
        top = grid.numbers[rows[: _LONGEST_PREAMBLE + 50], column]
        for at, count in enumerate(top[:_LONGEST_PREAMBLE].tolist()):
            spare = len(rows) - at - 1 - count  # further settings; negative if the last points are missing
            if not count.is_integer() or not -count / 100 <= spare < _LONGEST_PREAMBLE - at:
                continue
            start = at + 1 + max(int(spare), 0)
            step = np.abs(np.diff(top[start:])).max()
            # A reading may equal the count by chance, but then it is like its neighbours.
            stands_out = np.abs(np.diff(top[at : start + 1])).max() > 3 * step
            if stands_out and abs(count - top[start]) > max(count / 2, 3 * step):
                if spare > 0 and np.abs(np.diff(top[at + 1 : start + 1])).max() <= step:
                    end = at + 1 + int(count)  # the further settings may stand below instead
                    if abs(np.diff(grid.numbers[rows[end - 1 : end + 1], column])[0]) > step:
                        return slice(at + 1, end)
                return slice(start, len(rows))
    return slice(0, len(rows))


def ends_in_a_sum(grid: Grid, rows: Array, numeric: Sequence[int]) -> bool:
    """Whether the last row adds up all the others in each column that it fills, whatever it is called."""
    filled = [column for column in numeric if grid.sorts[rows[-1], column] >= NUMBER]
    stands_out = False
    for column in filled if len(rows) > _FEWEST_SUMMED else ():
        total = grid.numbers[rows[-1], column]
        above = np.where(grid.sorts[rows[:-1], column] >= NUMBER, grid.numbers[rows[:-1], column], 0)
        if abs(above.sum() - total) > 1e-4 * abs(total):
            return False
        stands_out |= abs(total) > 3 * np.abs(above).max() and (above * total >= 0).all()
    return bool(stands_out)


def _is_series(labels: list[str]) -> bool:
    """Labels such as S1, S2, S3, or a few that come again and again."""
    stems = {re.sub(r"\d+|(?<![A-Za-z])[A-Za-z](?![A-Za-z])", "", label) for label in labels}
    return len(labels) > 1 and 2 * len(stems) <= len(labels)


def is_data(table: Table, grid: Grid) -> bool:
    numeric = [column for column in table.columns if column.count or column.doubt]
    texts = [column for column in table.columns if not column.count and column.problems]
    headed = bool(table.names_row or table.units_row)
    if not numeric:
        return False
    if (
        grid.separator in ("space", "fixed")
        and len(table) < 5
        and sum(len(c.problems) for c in texts) > sum(c.count for c in numeric)
    ):
        return False  # sentences
    labels = next((column for column in texts if column.index < numeric[0].index), None)
    if labels is None:
        return headed or len(table) > 1
    sample = [labels.text(at) for at in range(min(len(table), 50))]
    if any(column.text(0) in ("=", ":") for column in texts) or all(label.endswith((":", "=")) for label in sample):
        return False
    if _is_series(sample):
        return True
    if len(numeric) > 1:
        return (headed and any(c.name and c.name.lower() not in _VALUES for c in numeric)) or len(table) >= 12
    return headed and _is_list_of_things(table, labels, numeric[0], texts, grid)


def _is_list_of_things(table: Table, labels: Column, values: Column, texts: list[Column], grid: Grid) -> bool:
    """One column of numbers beside labels is a table only if all its numbers are of one quantity."""
    if _VALUES.intersection(words(values.name)) and not values.unit:
        return False
    if not values.unit and any(
        is_unit(text) for column in texts if column is not labels for text in column.texts()[:9]
    ):
        return False
    if values.problems and 3 * len(values.problems) > len(table):
        return False
    if table.names_row and values.name != grid.texts(table.names_row - 1)[values.index] and values.unit:
        return True
    numbers = np.abs(values.numbers[~np.isnan(values.numbers)])
    spread = 30 if _THINGS.intersection(words(labels.name)) or names_a_quantity(values.name) else 1.5
    return bool(table.units_row) or (len(numbers) > (1 if spread > 2 else 2) and numbers.max() < spread * numbers.min())


def _is_remark(first: Table, table: Table, grid: Grid) -> bool:
    """Whether what was taken for the table's names is more likely a remark between two rows of data."""
    if grid.line(table.names_row - 1).startswith(("#", "//")) and not grid.line(max(first.names_row - 1, 0)).startswith(
        "#"
    ):
        return True
    names = [column.name for column in table.columns]
    extremes = any(re.search(r"(?i)min|max", name) for name in (*names, *(column.name for column in first.columns)))
    if table.units_row or any(column.unit for column in table.columns) or any(map(names_a_quantity, names)):
        return False
    return len(first) > 1 and not (extremes and min(len(first), len(table)) < 5)


def continues(first: Table, last: Table, table: Table, grid: Grid) -> bool:
    """Whether a table goes on from the last part of another, after a remark or the heading of a new page."""
    ours, theirs = ([column for column in each.columns if column.count] for each in (last, table))
    if [column.index for column in ours] != [column.index for column in theirs]:
        return False
    close = bool(table.rows[0] - last.rows[-1] <= 2)
    joint = np.concatenate([ours[0].numbers[-5:], theirs[0].numbers[:5]])
    rising = bool((np.diff(joint) >= 0).all() and joint[-1] > joint[0])
    if not table.names_row:
        return (close or rising) and not table.units_row
    if [(c.name, c.unit) for c in first.columns if c.count] == [(c.name, c.unit) for c in theirs]:
        same_test = table.title in ("", first.title) or bool(re.search(r"(?i)pag|seite", table.title))
        return same_test and (rising or (close and len(ours) == 1))
    wordy = any(" " in column.name or column.name.islower() for column in theirs)
    counts_on = table.rows[0] - last.rows[-1] <= 5 and len(joint) > 2 and bool((np.diff(joint) == 1).all())
    return (close or counts_on) and _is_remark(first, table, grid) and (rising or wordy)

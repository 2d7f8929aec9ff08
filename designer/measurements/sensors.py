"""Signs that a sensor or a logger, and not the thing measured, shaped a signal."""

import numpy as np

from designer.core.sheet import Sheet
from designer.core.units import Array, Mask
from designer.measurements.selection import Measurement

_FEWEST_TURNS = 20  # a signal with fewer is a made-up profile, whose plateaus are meant
_FEWEST_AT_THE_LIMIT, _PILED_UP = 10, 5
_TURNS_PER_PLATEAU = 4


def _is_lively(values: Array, plateaus: int) -> bool:
    """Whether it turns far more often than it takes to reach and leave its plateaus."""
    steps = np.sign(np.diff(values))
    return bool(np.count_nonzero(np.diff(steps[steps != 0])) >= _FEWEST_TURNS + _TURNS_PER_PLATEAU * plateaus)


def _runs(equal: Mask, fewest: int) -> tuple[Array, Array]:
    """The starts and lengths of the runs of at least `fewest` readings, given which ones equal their successor."""
    edges = np.flatnonzero(np.diff(equal, prepend=False, append=False))
    starts, lengths = edges[::2], edges[1::2] - edges[::2] + 1
    return starts[lengths >= fewest], lengths[lengths >= fewest]


def clipped_at(values: Array) -> int | None:
    """The first reading at an extreme where far more readings lie than at the levels next to it.

    A rounded peak also repeats its reading, but so do its neighbours. Zero is where a signal rests.
    """
    for sign, extreme in ((1, values.max()), (-1, values.min())):
        at_the_limit = values == extreme
        if extreme == 0 or (count := np.count_nonzero(at_the_limit)) < _FEWEST_AT_THE_LIMIT:
            continue
        plateaus = _runs(at_the_limit[1:] & at_the_limit[:-1], 3)[1]
        irregular = len(plateaus) >= _FEWEST_TURNS and plateaus.std() > 0.3 * plateaus.mean()
        if not (irregular or (len(plateaus) and _is_lively(values, len(plateaus)))):
            continue
        counts = np.unique(sign * values[~at_the_limit], return_counts=True)[1]
        if len(counts) >= _FEWEST_TURNS and count > _PILED_UP * counts[-3:].max():
            return int(at_the_limit.argmax())
    return None


def resolution(values: Array) -> float:
    """The step of a signal whose readings repeat for being rounded; 0 for any other."""
    levels = np.unique(values)
    return float(np.diff(levels).min()) if 1 < len(levels) < len(values) / 3 else 0.0


def frozen(values: Array, fewest: int) -> tuple[int, int] | None:
    """The start of the first run of at least `fewest` equal readings, and the number of readings in all such runs.

    A coarse sensor at rest repeats its middle reading, which does not count.
    """
    starts, lengths = _runs(values[1:] == values[:-1], fewest)
    if len(starts) and (step := resolution(values)) > values.std() / 200:
        held = np.abs(values[starts] - np.median(values)) > 1.5 * step
        starts, lengths = starts[held], lengths[held]
    return (int(starts[0]), int(lengths.sum())) if len(starts) and _is_lively(values, len(starts)) else None


def doubt_if_clipped(sheet: Sheet, data: Measurement, channel: str, what: str) -> None:
    if (first := clipped_at(data[channel])) is not None:
        message = "{}: {} is cut off at one value, first in row {}. The sensor's range was too small for its peaks."
        sheet.beyond_method(True, message, data.name, what, data.rows[first])

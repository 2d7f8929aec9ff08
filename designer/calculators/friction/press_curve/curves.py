"""Finding the telling points of a curve of force over travel."""

from typing import NamedTuple

import numpy as np

from designer.core.units import Array
from designer.measurements.sensors import resolution

LOADED = 0.05  # of the peak force
SLIDING = 0.3  # of the travel after break-away, over which steady sliding is fitted
RISE = (0.1, 0.4)  # the part of the break-away force over which the rise is taken as straight

_STOP_SHARES = (0.06, 0.12, 0.25)  # of the peak force
_CLEAR_OF_NOISE = 0.25  # the same


class Point(NamedTuple):
    travel: float
    force: float


class Curve(NamedTuple):
    """Travel and force are positive. The last three are None in pressing in, or if the curve does not show them."""

    name: str
    travel: Array
    force: Array
    pressed_out: bool
    peak: Point
    breakaway: Point | None = None
    sliding: Point | None = None
    start: float | None = None  # the travel at which the force starts to rise


def positive(values: Array) -> Array:
    """With the sign that makes the largest excursion positive."""
    return values if values.max() >= -values.min() else -values


def forwards(travel: Array, force: Array) -> Array:
    """From the first reading, and positive where the load is: the ram may come back further than it went."""
    moved: Array = travel - travel[0]
    return moved if moved @ force**2 >= 0 else -moved


def peaks_in_a_spike(curve: Curve) -> bool:
    top = int(curve.force.argmax())
    if not 0 < top < len(curve.force) - 1:
        return False
    dense = curve.travel[top] - curve.travel[top - 1] < 0.05 * np.ptp(curve.travel)
    return bool(dense and curve.force[[top - 1, top + 1]].max() < curve.force[top] / 2)


def _reaching(force: Array, advance: Array, level: float) -> float:
    """The travel at which the force first reaches a level."""
    index = int(np.argmax(force >= level))
    pair = slice(max(index - 1, 0), index + 1)
    return float(np.interp(level, force[pair], advance[pair]))


def _taking_load(force: Array, advance: Array) -> float:
    """The readings below the level are counted, since noise on a free approach reaches it too early."""
    level = LOADED * force.max()
    index = np.count_nonzero(force[: np.argmax(force >= _CLEAR_OF_NOISE * force.max())] < level)
    pair = slice(max(int(index) - 1, 0), index + 1)
    return float(np.interp(level, force[pair], advance[pair]))


def _loaded_travel(force: Array, advance: Array) -> tuple[float, float]:
    return _taking_load(force, advance), _taking_load(force[::-1], advance[::-1])


def _breakaway(force: Array) -> int:
    """The first high peak that a real drop follows. Galling can raise the force above it later."""
    highest = np.maximum.accumulate(force)
    noise = float(np.median(np.abs(np.diff(force, 2)))) if len(force) > 50 else 0.0
    dropped = (highest >= 0.5 * highest[-1]) & (highest - force > max(0.02 * highest[-1], 5 * noise))
    return int(force[: dropped.argmax() if dropped.any() else None].argmax())


def _sliding(force: Array, advance: Array, breakaway: int, first: float, last: float) -> Point | None:
    """Where the drop after break-away meets the straight line of steady sliding."""
    at, span = advance[breakaway], last - advance[breakaway]
    if span <= 2 * (at - first):
        return None
    after, forces = advance[breakaway:], force[breakaway:]
    # The drop is over once the press has sprung back, which takes no more travel than winding it up did.
    settled = at + np.clip(2 * (at - first), 0.05 * span, 0.3 * span)
    places = settled + np.linspace(0, SLIDING * span, 500)
    steady = np.interp(places, after, forces)
    line = np.polynomial.Polynomial.fit(places, steady, 1)
    near = max(2 * float(np.std(steady - line(places))), 0.02 * float(forces[0] - line(at)))
    met = min(float(after[np.argmax(forces - line(after) <= near)]), places[0])
    return Point(met, min(float(line(met)), float(forces[0])))


def _start(force: Array, advance: Array, breakaway: float) -> float | None:
    """The straight part of the rise, carried back to no force."""
    low, high = max(RISE[0] * breakaway, force[0]), RISE[1] * breakaway
    if low > 0.75 * high:
        return None
    lower, upper = _reaching(force, advance, low), _reaching(force, advance, high)
    return lower - low * (upper - lower) / (high - low)


def evaluate(name: str, travel: Array, force: Array, direction: str) -> Curve:
    """`direction` is "in", "out" or "auto". Pressing out reaches most of its force at once."""
    advance, top = np.maximum.accumulate(travel), int(force.argmax())
    first, last = _loaded_travel(force, advance)
    at_once = _reaching(force, advance, 0.7 * force[top]) - first < (last - first) / 3
    pressed_out = direction == "out" or (direction == "auto" and at_once)
    curve = Curve(name, travel, force, pressed_out, Point(travel[top], force[top]))
    if not pressed_out:
        return curve
    index = _breakaway(force)
    return curve._replace(
        breakaway=Point(advance[index], force[index]),
        sliding=_sliding(force, advance, index, first, last),
        start=_start(force, advance, force[index]),
    )


def stop(curve: Curve) -> float | None:
    """The travel at which a stop is met: from there, the force rises to its peak eight times as steeply as usual."""
    advance, peak = np.maximum.accumulate(curve.travel), curve.peak
    first = _loaded_travel(curve.force, advance)[0]
    step = resolution(curve.force)
    shares = [share for share in _STOP_SHARES if share * peak.force > 1.5 * step]
    lates = {share: peak.travel - _reaching(curve.force, advance, (1 - share) * peak.force) for share in shares}
    if not any(late < 0.12 * share * (peak.travel - first) for share, late in lates.items()):
        return None
    rising = slice(int(curve.force.argmax()) + 1)
    below_the_chord = advance[rising] / (peak.travel or 1) - np.maximum.accumulate(curve.force[rising]) / peak.force
    return float(advance[below_the_chord.argmax()])


def engagement(curve: Curve) -> tuple[float, float]:
    """In pressing in, the least and the most length that can have been in contact at the peak.

    The force grows with that length, and stays once the shaft is through the hub.
    """
    advance = np.maximum.accumulate(curve.travel)
    first, last = _loaded_travel(curve.force, advance)
    rise = _reaching(curve.force, advance, 0.8 * curve.peak.force) - first
    return rise / (0.8 - LOADED), (last - first) / (1 - LOADED)


def disengagement(curve: Curve, sliding: Point) -> float:
    """In pressing out, the least length that can have been in contact: the force falls as the shaft leaves the hub."""
    advance = np.maximum.accumulate(curve.travel)
    last = _loaded_travel(curve.force, advance)[1]
    fall = last - _reaching(curve.force[::-1], advance[::-1], 0.5 * sliding.force)
    return min(fall / 0.5, last - sliding.travel)


def excess(curve: Curve, length: float) -> float:
    """In pressing in, the share by which the peak lies above where the first part of the rise leads at full length."""
    advance = np.maximum.accumulate(curve.travel)
    first, last = _loaded_travel(curve.force, advance)
    places = first + np.linspace(0.1, 0.55, 500) * length
    slope, offset = np.polyfit(places, np.interp(places, advance, curve.force), 1)
    start = np.clip(-offset / slope, first - 1.2 * LOADED * length, first) if slope > 0 else first
    expected = max(offset + slope * min(start + length, last), LOADED * curve.peak.force)
    return float(curve.peak.force / expected - 1)


def collapse(curve: Curve, length: float) -> float:
    """In pressing in, the share of the peak that is lost while the shaft is still entering the hub."""
    advance = np.maximum.accumulate(curve.travel)
    entered = min(_taking_load(curve.force, advance) + (1 - LOADED) * length, advance[-1])
    if entered - curve.peak.travel < 0.02 * length:
        return 0.0
    after = np.interp(np.linspace(curve.peak.travel, entered, 101), advance, curve.force)
    return float(1 - np.median(after) / curve.peak.force)


def noise_in_the_peak(curve: Curve) -> float:
    """The share by which the highest reading exceeds the highest mean over a hundredth of the readings."""
    if (width := len(curve.force) // 100) < 5:
        return 0.0
    sums = np.cumsum(curve.force)
    smooth = max(float((sums[width:] - sums[:-width]).max() / width), LOADED * curve.peak.force)
    return float(curve.peak.force / smooth - 1)

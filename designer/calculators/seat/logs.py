"""What the seat's analyses ask of a logged record: time that runs on, even steps, and less noise."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from designer.core.errors import InputError
from designer.core.formula import term
from designer.core.sheet import Sheet
from designer.core.units import ACCELERATION, FREQUENCY, PERCENT, TIME, Array, Num
from designer.measurements import sensors
from designer.measurements.field import Channel, Measurement

TIME_NAMES = ("time", "t", "zeit", "temps", "timp", "seconds", "elapsed")
_JITTER = 0.02  # of a step: less than this counts as even
_DROPOUT, _PAUSE = 2.5, 10  # steps
_MOST_PAUSES = 20
_FEWEST_FROZEN, _MOST_FROZEN = 50, 0.1  # readings in a run; share of the record
_SILENT = 0.02  # of the horizontal swing in the same second


class Even(NamedTuple):
    signals: Mapping[str, Array]
    rate: float


def time_channel(optional: bool = False) -> Channel:
    return Channel("time", "Time", TIME, names=TIME_NAMES, optional=optional)


def acceleration_channels() -> list[Channel]:
    words = {"x": ("Fore-aft, x", "longitudinal"), "y": ("Sideways, y", "lateral"), "z": ("Vertical, z", "vertical")}
    forms = ("{}", "a{}", "acc {}", "accel {}", "acceleration {}", "seat {}")
    return [
        Channel(axis, label, ACCELERATION, names=(*(form.format(axis) for form in forms), word), optional=True)
        for axis, (label, word) in words.items()
    ]


def need_rows(log: Measurement, input: str, least: int) -> None:
    if len(log) < least:
        raise InputError(f"{log.name} has {len(log)} rows; at least {least} are needed.", input)


def rising(log: Measurement, channel: str, input: str, least: int = 2) -> Array:
    """A channel that must grow from row to row, such as time."""
    need_rows(log, input, least)
    values = log[channel]
    if (stalls := np.flatnonzero(values[1:] <= values[:-1])).size:
        problem = f"{log.name}, row {log.rows[stalls[0] + 1]}: the {channel} does not increase."
        raise InputError(f"{problem} If the steps are even, give their spacing instead of this column.", input)
    return values


def doubt_the_sensors(sheet: Sheet, log: Measurement, channels: Collection[str]) -> None:
    """Clipped peaks and a stalled logger both make a ride look gentler than it was."""
    times = log["time"]
    second = int(max(len(times) / max(float(np.ptp(times)), 1e-9), _FEWEST_FROZEN))  # in readings
    for name in channels:
        sensors.doubt_if_clipped(sheet, log, name, f"axis {name}")
        if found := sensors.frozen(log[name], second):
            message = (
                "{}: axis {} stands still for {} of the record, first in row {}. If the logger stalled, cut that out."
            )
            about = (log.name, name, term(100 * found[1] / len(times), "", PERCENT.with_digits(2)), log.rows[found[0]])
            sheet.warn(True, message, *about)
            sheet.beyond_method(found[1] > _MOST_FROZEN * len(times), message, *about)
    if {"x", "y"} & {*channels} and "z" in channels and len(times) > 2 * second:
        blocks = {name: log[name][: len(times) // second * second].reshape(-1, second) for name in channels}
        vertical, *level = (np.ptp(blocks[name], axis=1) for name in sorted(channels, reverse=True))
        silent = (vertical < _SILENT * np.max(level, axis=0)) & (vertical > 0)
        message = "{}: axis z is silent for {} of the record while the others move. Was its sensor connected?"
        share = term(100 * silent.mean(), "", PERCENT.with_digits(2))
        sheet.beyond_method(silent.mean() > _MOST_FROZEN, message, log.name, share)


def _is_even(times: Array) -> bool:
    """Even, or even but for time stamps that were rounded to a coarse clock's tick."""
    step, steps = (times[-1] - times[0]) / (len(times) - 1), np.diff(times)
    shortest, longest = steps.min(), steps.max()
    if step <= 0 or shortest < 0:
        return False
    if longest - shortest < 1e-6 * step:
        return True
    deviation = np.abs(times - np.linspace(times[0], times[-1], len(times))).max()
    tick = longest - shortest
    two_steps_only = np.minimum(steps - shortest, longest - steps).max() < 1e-3 * tick
    rounded = two_steps_only and tick <= 1.001 * max(shortest, 2 * step * (shortest == 0)) and deviation <= tick
    return bool(deviation < _JITTER * step or rounded)


def evenly(sheet: Sheet, log: Measurement, signals: Mapping[str, Array], input: str) -> Even:
    """The signals in even steps. Pauses are cut out: filling them would thin out what was measured."""
    need_rows(log, input, 16)
    times = log["time"]
    if _is_even(times):
        rate = (len(times) - 1) / float(times[-1] - times[0])
        sheet.assume(
            "{} is sampled evenly at {}, within the rounding of its times.", log.name, term(rate, "", FREQUENCY)
        )
        return Even(signals, rate)
    from scipy.interpolate import CubicSpline

    steps = np.diff(rising(log, "time", input))
    step = float(np.median(steps))
    if (pauses := steps > _PAUSE * step).any():
        bursts = pauses.sum() > _MOST_PAUSES and steps[pauses].sum() > steps[~pauses].sum()
        message = (
            "The time stamps of {} come in bursts, so its rate is unknown. Give the spacing of its samples instead."
        )
        sheet.require(not bursts, input, message, log.name)
        message = "{}: pauses of {} in all were cut out; the first ends at row {}."
        sheet.warn(True, message, log.name, term(steps[pauses].sum(), "", TIME), log.rows[np.argmax(pauses) + 1])
        steps[pauses] = step
    times = np.append(0, np.cumsum(steps))
    grid = np.arange(0, times[-1], step)
    message = "{} is sampled unevenly, in steps of {} to {}. It was resampled at {}."
    extremes = (term(end, "", TIME) for end in (steps.min(), steps.max()))
    sheet.warn(np.ptp(steps) > _JITTER * step, message, log.name, *extremes, term(1 / step, "", FREQUENCY))
    # A spline keeps high frequencies, but swings wildly through two samples that almost coincide.
    kept = np.append(True, steps > step / 4)
    # It also swings across a dropout, which is therefore bridged by a straight line.
    dropped = steps[np.searchsorted(times, grid, "right") - 1] > _DROPOUT * step
    message = "{} of {} is missing in short dropouts, which were bridged by straight lines."
    sheet.warn(dropped.mean() > 0.01, message, term(100 * dropped.mean(), "", PERCENT), log.name)

    def resampled(values: Array) -> Array:
        return np.where(dropped, np.interp(grid, times, values), CubicSpline(times[kept], values[kept])(grid))

    return Even({name: resampled(values) for name, values in signals.items()}, 1 / step)


def smoothed(sheet: Sheet, log: Measurement, signals: Mapping[str, Array], cutoff: Num, input: str) -> Even:
    """Low-passed forwards and backwards, which shifts nothing in time."""
    from scipy.signal import butter, sosfiltfilt

    signals, rate = evenly(sheet, log, signals, input)
    message = "Must lie between {} and {}, half the sampling rate of {}."
    ends = (term(end, "", FREQUENCY) for end in (rate / 1e5, rate / 2))
    sheet.require(rate / 1e5 < cutoff < rate / 2, "cutoff", message, *ends, log.name)
    sheet.assume("Low-passed at {} by a second-order Butterworth filter, forwards and backwards.", cutoff)
    filter = butter(2, float(cutoff), fs=rate, output="sos")
    return Even({name: sosfiltfilt(filter, values) for name, values in signals.items()}, rate)

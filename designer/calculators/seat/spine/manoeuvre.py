"""The accelerations that a seat meets: from a vehicle on a curve, or from a log."""

from typing import NamedTuple

import numpy as np

from designer.calculators.drive import torque_from_power
from designer.calculators.seat import logs
from designer.calculators.seat.common import MECHANICS, ROAD_SPEED, name_defaults
from designer.calculators.seat.spine import formulas as f
from designer.calculators.seat.spine.inputs import SpineInputs
from designer.core.errors import InputError
from designer.core.formula import term
from designer.core.sheet import Sheet
from designer.core.units import ACCELERATION, DISTANCE, FREQUENCY, GRAVITY, SPEED, Array, Num

STEPS = 1000
_LAUNCH_SPEED = 1000.0  # rpm; below it the clutch slips
_GRIP = 0.9 * GRAVITY
_LARGEST = 10 * GRAVITY
_SLOWEST_FILTER = 0.5  # Hz; braking and swerving take a second or two
_RUN_UP = (
    *("curve_length", "vehicle_mass", "max_torque", "max_torque_speed", "max_power", "max_power_speed"),
    *("gear_ratios", "final_drive", "tyre"),
)
_CRAWL = 0.01  # m/s²; a car that gains less has reached its top speed


class Manoeuvre(NamedTuple):
    times: Array
    x: Array
    y: Array
    z: Array  # without gravity
    speeds: Array | None = None


def _pull(sheet: Sheet, inputs: SpineInputs, speeds: Array) -> Array:
    """The acceleration at each speed, in the lowest gear that keeps the engine below its peak power."""
    n_M, n_P = inputs.max_torque_speed, inputs.max_power_speed
    sheet.require(n_P > n_M, "max_power_speed", "Must be above the speed of the peak torque, {}.", n_M)
    radius = sheet.step(f.wheel_radius, *inputs.tyre)
    M_P = sheet.step(torque_from_power, inputs.max_power, n_P, symbol="M_P", label="Torque at peak power")
    message = "This power needs {} at its speed, which is more than the peak torque."
    sheet.require(inputs.max_torque >= M_P, "max_power", message, M_P)
    ratios = np.array(inputs.gear_ratios)
    revolutions = np.outer(speeds / 3.6 * 30000 / (np.pi * radius) * inputs.final_drive, ratios)
    gears = np.minimum((revolutions > n_P).sum(axis=1), len(ratios) - 1)
    n = np.maximum(revolutions[np.arange(len(speeds)), gears], min(_LAUNCH_SPEED, float(n_M)))

    def acceleration(on: Sheet, n: Num, ratio: Num, speed: Num) -> Num:
        torque = on.step(
            f.engine_torque, n, inputs.max_torque, n_M, M_P, n_P, label="Engine torque at peak acceleration"
        )
        force = on.step(f.traction, torque, ratio, inputs.final_drive, inputs.efficiency, inputs.throttle, radius)
        resistance = (inputs.vehicle_mass, inputs.rolling_resistance, inputs.drag_area)
        return on.step(f.forward_acceleration, force, *resistance, speed)

    pull = np.where(n > n_P, 0, acceleration(sheet.scratch(), n, ratios[gears], speeds))
    at = int(np.argmax(pull))
    acceleration(sheet, term(n[at], "n", SPEED), float(ratios[gears[at]]), term(speeds[at], "v", ROAD_SPEED))
    sheet.assume("The torque curve is a parabola through the two rated points. Gears change at once, at peak power.")
    sheet.assume("The engine's and wheels' own inertia is left out, so low gears pull harder than in a real car.")
    return pull


def _run_up(sheet: Sheet, inputs: SpineInputs, start: Num) -> tuple[Array, Array, Array, Array]:
    """Time, distance, speed and acceleration until the speed is reached, and at the end of the curve after that."""
    speeds = np.linspace(start, inputs.speed, STEPS)
    pull = np.zeros(STEPS)
    if start < inputs.speed:
        pull = _pull(sheet, inputs, speeds)
        name_defaults(sheet, inputs, _RUN_UP, "the vehicle and the curve")
        message = "At {} this engine and these gears cannot accelerate the vehicle."
        sheet.require(pull[0] > _CRAWL, "start_speed", message, start)
    count = int(np.argmax(np.append(pull, 0) <= _CRAWL)) or 1
    speeds, pull = speeds[:count], pull[:count]
    steps = np.diff(speeds) / 3.6 * (1 / pull[1:] + 1 / pull[:-1]) / 2
    times = np.append(0, np.cumsum(steps))
    distances = np.append(0, np.cumsum(steps * (speeds[1:] + speeds[:-1]) / 7.2))
    sheet.require(speeds[-1] > 0, "start_speed", "This engine and these gears cannot get the vehicle going.")
    return (
        np.append(times, times[-1] + 3.6 * inputs.curve_length / speeds[-1]),
        np.append(distances, distances[-1] + inputs.curve_length),
        np.append(speeds, speeds[-1]),
        np.append(pull, pull[-1]),
    )


def driven(sheet: Sheet, inputs: SpineInputs) -> Manoeuvre:
    sheet.section("The vehicle on the curve")
    start = inputs.speed if inputs.start_speed is None else inputs.start_speed
    sheet.require(
        start <= inputs.speed, "start_speed", "Must not be above the speed, {}. Braking needs a log.", inputs.speed
    )
    for name in ("entry_radius", "exit_radius"):
        blamed = "curve_radius" if name in inputs.assumed else name
        message = "The minimum radius, {}, is above the {}, {}."
        radius = getattr(inputs, name)
        sheet.require(
            inputs.curve_radius <= radius, blamed, message, inputs.curve_radius, name.replace("_", " "), radius
        )
    clock, distances, speeds, pull = _run_up(sheet, inputs, start)
    marks = np.array([0, 0.5, 1]) * inputs.curve_length
    _, apex, end = np.interp(marks, distances, clock)
    # The apex and the hardest pull are instants of their own, so that no peak falls between two steps.
    times = np.union1d(np.linspace(0, end, STEPS - 2), [apex, min(clock[np.argmax(pull)], end)])
    speed = np.interp(times, clock, speeds)
    curvatures = 1 / np.array([inputs.entry_radius, inputs.curve_radius, inputs.exit_radius])
    radii = 1 / np.interp(np.interp(times, clock, distances), marks, curvatures)
    x = np.where(times <= clock[-2], np.interp(times, clock, pull), 0)
    y = np.asarray(f.sideways_acceleration(speed, radii))
    at = int(np.argmax(y))
    fastest = (term(speed[at], "v", ROAD_SPEED), term(radii[at], "r", DISTANCE))
    sheet.step(f.sideways_acceleration, *fastest, label="Peak lateral acceleration")
    how = "Integrating the acceleration through the gears"
    reached = sheet.found(speed[-1], "v_end", "Speed at the exit", ROAD_SPEED, MECHANICS, how, result="exit_speed")
    sheet.warn(reached < 0.995 * inputs.speed, "The vehicle reaches only {} by the end of the curve.", reached)
    total = term(np.hypot(x, y).max(), "", ACCELERATION)
    sheet.warn(total > _GRIP, "This needs {}, but road tyres grip up to about 0.9 g.", total)
    sheet.assume("The road is level, and its curvature changes evenly from the entry to the middle and to the exit.")
    return Manoeuvre(times, x, y, np.zeros_like(x), speed)


def logged(sheet: Sheet, inputs: SpineInputs) -> Manoeuvre:
    log = inputs.log
    signals = {axis: log[axis] for axis in "xyz" if log.has(axis)}
    if not signals:
        how = 'Choose at least one, as in columns = { y = "B" }.'
        raise InputError(f"{log.name}: no column is clearly the acceleration along x, y or z. {how}", "log")
    if inputs.cutoff is None:
        times = logs.rising(log, "time", "log")
    else:
        even = logs.smoothed(sheet, log, signals, inputs.cutoff, "log")
        message = "A low-pass below {} removes the manoeuvre's peaks along with the noise."
        sheet.withhold(inputs.cutoff < _SLOWEST_FILTER, (), message, term(_SLOWEST_FILTER, "", FREQUENCY))
        signals = dict(even.signals)
        times = log["time"][0] + np.arange(len(next(iter(signals.values())))) / even.rate
    logs.doubt_the_sensors(sheet, log, signals)
    vertical = abs(float(signals["z"].mean())) if "z" in signals else 0.0
    message = "Axis z has a steady {}, which is gravity in another unit. Is the unit right?"
    sheet.beyond_method(abs(vertical - 1) < 0.1, message, term(vertical, "", ACCELERATION))
    for axis, values in signals.items():
        largest, steady = term(np.abs(values).max(), "", ACCELERATION), term(values.mean(), "", ACCELERATION)
        message = "{} reaches {} along {}. Over 10 g is a crash, not driving: is the unit right?"
        sheet.require(largest <= _LARGEST, "log", message, log.name, largest, axis)
        message = "Axis {} has a steady {}, as if it pointed up or down. Are the axes right?"
        tilted = axis != "z" and abs(float(steady)) > 0.8 * GRAVITY and vertical < 0.8 * GRAVITY
        sheet.beyond_method(tilted, message, axis, steady)
    if "z" in signals:
        mean = signals["z"].mean()
        downwards = mean < -GRAVITY / 2
        signals["z"] = (signals["z"] - mean) * (-1 if downwards else 1)
        sheet.assume(
            "The mean of z, with any gravity, is removed" + (", and z is turned to point up." if downwards else ".")
        )
    if lacking := [axis for axis in "xyz" if axis not in signals]:
        message = sheet.say("The log lacks {}, which counts as zero.", " and ".join(lacking))
        sheet.assume(message)
        sheet.warn(lacking != ["z"], message)
    return Manoeuvre(times, *(signals.get(axis, np.zeros_like(times)) for axis in "xyz"))

"""`clutch.engagement`: how a clutch starts its load, where the energy goes, and whether it stands the heat."""

import math
from typing import NamedTuple

import numpy as np

from designer.calculators.clutch.engagement import figures, heat
from designer.calculators.clutch.engagement import formulas as f
from designer.calculators.clutch.engagement.inputs import EXAMPLE, EngagementInputs
from designer.calculators.clutch.engagement.motion import Motion
from designer.core.analysis import Analysis
from designer.core.formula import term
from designer.core.record import any_of
from designer.core.sheet import Sheet
from designer.core.units import ANGULAR_SPEED, ENERGY, POWER, RADIANS, SPEED, TIME, TORQUE, Mask, Num
from designer.standards.sources import ARGESANU

RISING = ARGESANU.at("eqs. 2.36 to 2.43")
_LAW = "M_c = M (1 − exp(−t/τ))²"


class Train(NamedTuple):
    """The drive and the load. Their slip behaves like one `inertia` that the clutch brakes against `carried`."""

    motion: Motion
    slip: Num
    inertia: Num
    carried: Num
    held: bool


def _train(sheet: Sheet, inputs: EngagementInputs) -> Train:
    message = "The load, at {}, must start slower than the drive, at {}."
    sheet.require(inputs.load_speed < inputs.drive_speed, "load_speed", message, inputs.load_speed, inputs.drive_speed)
    drive = sheet.step(f.angular_speed, inputs.drive_speed, symbol="ω_1", label="Angular speed of the drive")
    load = sheet.step(f.angular_speed, inputs.load_speed, symbol="ω_2", label="Angular speed of the load")
    slip = sheet.step(f.slip_speed, drive, load)
    J_1, J_2, M_L = inputs.drive_inertia, inputs.load_inertia, inputs.load_torque
    M_1 = term(0, "M_1", TORQUE) if inputs.drive_torque is None else inputs.drive_torque
    mobility = 0.0 if J_1 is None else 1 / J_1
    motion = Motion(inputs.clutch_torque, inputs.torque_time_constant, drive, mobility, M_1, load, J_2, M_L)
    sheet.result("drive", "Drive", "holds its speed" if J_1 is None else "free inertia", None, key=True)
    if J_1 is None:
        sheet.assume("The drive holds its speed, whatever torque the clutch takes. Give its inertia if it slows down.")
        for name in ("drive_torque", "stall_speed"):
            sheet.unused(name, "with no drive inertia, the drive holds its speed.")
        return Train(motion, slip, J_2, M_L, True)
    if inputs.drive_torque is None:
        sheet.assume("The drive has no torque of its own: it coasts like a flywheel.")
    message = "The drive's torque, {}, is below the load's, {}. Once locked, both go on slowing down."
    sheet.warn(M_1 < M_L, message, M_1, M_L)
    inertia = sheet.step(f.reduced_inertia, J_1, J_2)
    return Train(motion, slip, inertia, sheet.step(f.locked_torque, M_1, M_L, J_1, J_2), False)


def _meeting(sheet: Sheet, train: Train) -> tuple[Num, Num]:
    """When the speeds meet, and at what angular speed."""
    motion = train.motion
    is_step = motion.time_constant == 0

    def solved() -> Num:
        how = f"The root of ω_1(t) = ω_2(t), with both speeds integrated in closed form for {_LAW}."
        return sheet.found(motion.lock_time(), "t_s", "Slip time", TIME, RISING, how)

    def stepped() -> Num:
        return sheet.step(f.step_time, train.inertia, train.slip, motion.torque, train.carried)

    time = sheet.pick(is_step, stepped, solved)
    if train.held:
        return time, motion.drive_start
    load, how = (motion.load_start, motion.torque, motion.load_torque), "ω_2(t_s), from J_2 dω_2/dt = M_c − M_L."
    return time, sheet.pick(
        is_step,
        lambda: sheet.step(f.step_lock_speed, *load, time, motion.load_inertia),
        lambda: sheet.found(motion.load_speed(time), "ω_s", f.step_lock_speed.label, ANGULAR_SPEED, RISING, how),
    )


def _check_stall(sheet: Sheet, inputs: EngagementInputs, motion: Motion, locks: Mask, speed: Num) -> Mask:
    stall = term(0, "n_min", SPEED) if inputs.stall_speed is None else inputs.stall_speed
    message = "The stall speed, {}, must be below the drive's speed, {}."
    sheet.require(stall < inputs.drive_speed, "stall_speed", message, stall, inputs.drive_speed)
    # A clutch that slips for good drags any weaker drive to a stop.
    slipping = np.where(motion.torque > motion.drive_torque, 0.0, inputs.drive_speed)
    lowest = np.where(locks, np.minimum(f.lock_speed(speed), inputs.drive_speed), slipping)[()]
    advice = "The drive stalls. Start it faster, give it more torque, or engage with less torque."
    sheet.check("stall", "Lowest drive speed", lowest, "above", stall, SPEED, advice)
    if inputs.stall_speed is not None and inputs.drive_torque is not None:
        advice = "The clutch locks, but the load then drags the drive down until it stalls."
        sheet.check(
            "carries", "Load torque on the drive", inputs.load_torque, "at most", inputs.drive_torque, TORQUE, advice
        )
    return lowest > stall


def _step_energy(sheet: Sheet, train: Train, time: Num, speed: Num) -> Num:
    M, M_L = train.motion.torque, train.motion.load_torque
    sheet.step(f.step_work, M, train.motion.drive_start, speed, time, result="input_work")
    sheet.step(
        f.step_work, M_L, train.motion.load_start, speed, time, symbol="W_u", label="Useful work", result="useful_work"
    )
    sheet.step(f.step_power, M, train.slip, result="peak_power")
    return sheet.step(f.step_friction_work, M, train.slip, time, result="friction_work", key=True)


def _rising_energy(sheet: Sheet, motion: Motion, time: Num) -> Num:
    sheet.step(f.breakaway_time, motion.time_constant, motion.load_torque, motion.torque, result="breakaway_time")
    sheet.step(f.impulse, motion.torque, time, motion.time_constant)
    given, (angle, received) = motion.drive_work(time), motion.load_travel(time)
    how = "∫ M_c ω_1 dt over the slip time, in closed form. It is H ω_1 for a drive that holds its speed."
    sheet.found(given, "W_1", "Input work", ENERGY, RISING, how, result="input_work")
    angle = sheet.found(angle, "φ_2", "Rotation of the load", RADIANS, RISING, "∫ ω_2 dt, in closed form.")
    sheet.step(f.useful_work, motion.load_torque, angle, result="useful_work")
    how = "M_c (ω_1 − ω_2), at the root of its slope."
    sheet.found(motion.peak_power(time), "P_max", "Peak friction power", POWER, RISING, how, result="peak_power")
    how = "∫ M_c (ω_1 − ω_2) dt over the slip time, in closed form. It equals W_1 − W_u − W_a."
    return sheet.found(given - received, "W_d", "Friction work", ENERGY, RISING, how, result="friction_work", key=True)


def _completed(sheet: Sheet, inputs: EngagementInputs, train: Train, time: Num, speed: Num) -> Num:
    motion, results = train.motion, sheet.record.results
    sheet.result("slip_time", "Slip time", time, TIME, symbol="t_s", key=True)
    duration = sheet.step(f.engagement_time, inputs.delay, time, result="engagement_time")
    sheet.step(f.lock_speed, speed, result="lock_speed")

    sheet.section("Energy balance")
    sheet.step(f.kinetic_energy, motion.load_inertia, speed, motion.load_start, result="kinetic_energy")
    friction = sheet.pick(
        motion.time_constant == 0,
        lambda: _step_energy(sheet, train, time, speed),
        lambda: _rising_energy(sheet, motion, time),
    )
    given = term(sheet.record["input_work"], "W_1", ENERGY)
    sheet.step(f.loss_coefficient, friction, given, result="loss_coefficient", key=True)
    release = sheet.step(
        f.release_work, train.carried, inputs.release_time_constant, train.inertia, result="release_work"
    )
    work = sheet.step(f.operation_work, friction, release, result="operation_work")
    sheet.plot("Energy balance", lambda: figures.balance(results))

    heat.facing_load(sheet, inputs, work, term(sheet.record["peak_power"], "P_max", POWER), train.slip)
    heat.duty(sheet, inputs, work, duration, train.slip)
    heat.wear(sheet, inputs, work)
    return work


def calculate(sheet: Sheet, inputs: EngagementInputs) -> None:
    heat.refuse_contradictions(sheet, inputs)
    sheet.section("Motion")
    train = _train(sheet, inputs)
    if "load_torque" in inputs.assumed:
        sheet.assume("The machine starts unloaded. A load torque lengthens the slip and adds to the heat.")
    needed = np.maximum(inputs.load_torque, train.carried)
    advice = "The clutch never locks: it slips for as long as it is applied. Raise its torque, or lower the load."
    sheet.check("lock", "Clutch torque for lock-up", inputs.clutch_torque, "above", needed, TORQUE, advice)
    completes = locks = inputs.clutch_torque > needed

    speed: Num = math.nan

    def meet() -> Num:
        nonlocal speed
        time, speed = _meeting(sheet, train)
        return time

    time = sheet.only(locks, meet)
    if not train.held:
        completes = locks & _check_stall(sheet, inputs, train.motion, locks, speed)
    sheet.sketch("Drive train", lambda: figures.train(sheet, inputs))
    stall = 0.0 if train.held or inputs.stall_speed is None else inputs.stall_speed
    sheet.plot(
        "Speeds and torque", lambda: figures.history(train.motion, float(time), stall, inputs.delay, train.carried)
    )
    if not any_of(completes):  # the failed check says why heat and wear are not calculated
        inputs.uses(*inputs.fields)
    sheet.only(completes, lambda: _completed(sheet, inputs, train, time, speed))


ANALYSIS = Analysis(
    "clutch.engagement",
    "How long a clutch slips, where the energy goes, how hot it gets, how often it may engage and how long it lasts.",
    EngagementInputs,
    calculate,
    EXAMPLE,
    alternatives=(("cooling_constant", "cooling_area"),),
)

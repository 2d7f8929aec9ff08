"""Logged engagements: their slip time, work and friction, and one of them against the model."""

import numpy as np

from designer.calculators.clutch.common import LOG
from designer.calculators.clutch.rig import figures, friction, model, signals
from designer.calculators.clutch.rig import slips as rig_slips
from designer.calculators.clutch.rig.friction import Friction
from designer.calculators.clutch.rig.inputs import RigInputs
from designer.calculators.clutch.rig.offset import torque_offset
from designer.calculators.clutch.rig.slips import Slip, Trace
from designer.core.errors import InputError
from designer.core.formula import term
from designer.core.record import Adoption, Column, Table
from designer.core.sheet import Sheet
from designer.core.units import ENERGY, NUMBER, POWER, SPEED, TIME, TORQUE, Num
from designer.measurements import sensors
from designer.standards.sources import ARGESANU

ENOUGH_SAMPLES, TOO_FEW_SAMPLES = 50, 10


def _trace(sheet: Sheet, inputs: RigInputs) -> Trace:
    log = inputs.engagement_log
    time = signals.times_of(log, "engagement_log")
    sensors.doubt_if_clipped(sheet, log, "torque", "the torque")
    drive, load = log["drive_speed"], log["load_speed"]
    slip = drive - load if drive @ load >= 0 else drive + load  # the two sensors may count opposite ways
    slip = np.abs(slip)
    return Trace(time, np.abs(log["torque"] - torque_offset(sheet, inputs, slip)), slip)


def _thresholds(sheet: Sheet, inputs: RigInputs, trace: Trace) -> tuple[Num, Num]:
    """Of the torque and of the slip speed."""
    log, torque, slip = inputs.engagement_log, inputs.torque_threshold, inputs.slip_threshold
    if torque is None:
        level = max(0.1 * signals.peak(trace.torque), 6 * signals.noise(log["torque"]))
        how = "10 % of the peak, and six times the noise at least."
        torque = sheet.found(level, "M_th", "Torque threshold", TORQUE, LOG, how)
    if slip is None:
        scatter = np.hypot(signals.noise(log["drive_speed"]), signals.noise(log["load_speed"]))
        level = max(0.01 * signals.peak(trace.slip), 3 * scatter)
        how = "1 % of the peak, and three times the noise at least."
        slip = sheet.found(level, "n_th", "Slip threshold", SPEED, LOG, how)
    return torque, slip


def _judge_rate(sheet: Sheet, trace: Trace, slips: list[Slip]) -> None:
    """Where the rate changes within an engagement, its slowest part counts."""
    times = [trace.time[slip.samples] for slip in slips]
    fewest = min(len(t) if signals.is_even(t) else int((t[-1] - t[0]) / np.diff(t).max()) + 1 for t in times)
    spans = "At its lowest sampling rate an engagement spans only {} samples."
    if fewest < TOO_FEW_SAMPLES:
        sheet.beyond_method(True, f"{spans} That does not show its torque or its work: log at a higher rate.", fewest)
    else:
        message = f"{spans} Below {{}}, its times are rough: log at a higher rate."
        sheet.warn(fewest < ENOUGH_SAMPLES, message, fewest, ENOUGH_SAMPLES)


def _find(sheet: Sheet, inputs: RigInputs, trace: Trace) -> list[Slip]:
    log, (torque, slip) = inputs.engagement_log, _thresholds(sheet, inputs, trace)
    stretches = rig_slips.slipping(trace, float(torque), float(slip))
    signals.refuse_too_many(len(stretches), log, "engagement_log")
    found, left_out = rig_slips.engagements(trace, stretches, float(slip))
    remark = f" Stretches of slip that are left out: {'; '.join(left_out)}." if left_out else ""
    message = "{} holds no whole engagement: the torque must rise past {} while the speeds differ by over {}.{}"
    sheet.require(bool(found), "engagement_log", message, log.name, torque, term(3 * slip, "", SPEED), remark)
    sheet.warn(bool(left_out), "{}", remark.strip())
    _judge_rate(sheet, trace, found)
    return found


def _table(slips: list[Slip], frictions: Friction | None, shown: int) -> Table:
    columns = [
        Column("No.", NUMBER),
        Column("Start", TIME.with_digits(6)),
        Column("Slip speed", SPEED),
        Column("Slip time", TIME),
    ]
    columns += [Column("Friction work", ENERGY), Column("Torque", TORQUE), Column("Lock-up")]
    rows: list[list[object]] = [
        [number, slip.start, slip.start_slip, slip.duration, slip.work, slip.torque, "yes" if slip.locks else "no"]
        for number, slip in enumerate(slips, 1)
    ]
    if frictions is not None:
        columns.append(Column("Friction coefficient", NUMBER))
        rows = [[*row, None if np.isnan(value) else value] for row, value in zip(rows, frictions.each, strict=True)]
    return Table(columns, rows, "", [Adoption("clutch.rig", {"engagement": row[0]}) for row in rows], shown)


def _summarise(sheet: Sheet, slips: list[Slip]) -> None:
    how = "Stretches in which the torque rises while the clutch slips."
    sheet.found(len(slips), "N", "Engagements", NUMBER, LOG, how, result="engagements", key=True)
    works = np.array([slip.work for slip in slips])
    sheet.found(
        works.mean(), "W_d,m", "Mean friction work", ENERGY, LOG, "Over all of them.", result="mean_friction_work"
    )
    sheet.result("max_friction_work", "Largest friction work", works.max(), ENERGY, symbol="W_d,max")
    locked = sum(slip.locks for slip in slips)
    advice = "Some engagements end while the clutch still slips. The table names them."
    sheet.check("lock", "Lock-ups", locked, "at least", len(slips), NUMBER, advice, yes_or_no=True)


def _describe(sheet: Sheet, shown: Slip) -> None:
    how = "From the start of the torque's rise until the slip ends, both carried on past their thresholds."
    sheet.found(shown.duration, "t_s", "Slip time", TIME, LOG, how, result="slip_time", key=True)
    how = "∫ M_c (ω_1 − ω_2) dt, by the trapezoidal rule."
    sheet.found(
        shown.work, "W_d", "Friction work", ENERGY, ARGESANU.at("eq. 2.43"), how, result="friction_work", key=True
    )
    how = "The most that three samples in a row reach."
    sheet.found(shown.peak_power, "P_max", "Peak friction power", POWER, LOG, how, result="peak_power")


def evaluate(sheet: Sheet, inputs: RigInputs) -> None:
    sheet.section("Engagements")
    log, trace = inputs.engagement_log, _trace(sheet, inputs)
    slips = _find(sheet, inputs, trace)
    if (number := int(inputs.engagement)) > len(slips):
        raise InputError(f"There is no engagement {number}: {log.name} holds {len(slips)}.", "engagement")
    _summarise(sheet, slips)

    sheet.section(f"Engagement {number}")
    shown = slips[number - 1]
    _describe(sheet, shown)
    modelled = model.evaluate(sheet, inputs, trace, shown)
    frictions = friction.evaluate(sheet, inputs, trace, slips)

    sheet.sketch(f"Speeds in engagement {number}", lambda: figures.speeds(log, shown, modelled))
    sheet.plot(f"Torque in engagement {number}", lambda: figures.torque(trace, shown, modelled))
    if frictions is not None:
        sheet.plot("Friction by slip speed", lambda: figures.friction(frictions.slips, frictions.by_slip))
    sheet.plot("The whole log", lambda: figures.whole(trace, shown))
    sheet.table("Engagements", lambda: _table(slips, frictions, number - 1))

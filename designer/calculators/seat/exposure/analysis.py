"""`seat.exposure`: whole-body vibration to ISO 2631-1, from a log, a meter's readings or a simulated ride."""

from collections.abc import Mapping

from designer.calculators.seat import logs
from designer.calculators.seat.common import CAVEAT, DOSE, ISO_2631, name_defaults
from designer.calculators.seat.exposure import figures, readings
from designer.calculators.seat.exposure import formulas as f
from designer.calculators.seat.exposure.figures import Direction
from designer.calculators.seat.exposure.inputs import ExposureInputs
from designer.calculators.seat.exposure.limits import AXES, AXIS_WORDS, check_dose, check_exposure, need_vertical_axis
from designer.calculators.seat.ride import quarter_car, roads
from designer.calculators.seat.ride.inputs import OWN_CASE
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.formula import DEFINITION, term
from designer.core.sheet import Sheet
from designer.core.units import ACCELERATION, FREQUENCY, GRAVITY, PERCENT, TIME, Num
from designer.measurements.field import Measurement
from designer.standards import iso2631

_LEAST_RATE, _HIGHEST_RATE = 5.0, 1e6  # Hz
_LEAST_DURATION, _SHORT_DURATION = 2.0, 25.0  # s; the second is a dozen periods at 0.5 Hz
_LEAST_BAND = 20.0  # Hz; seat and body resonate below it, and Wk falls off above it
_LARGEST_CREST_FACTOR = 9
_RARE_LIFT_OFF = 0.01  # of the time: too seldom to change an r.m.s. value
_NO_VIBRATION = 1e-9  # m/s²

# The label, the weighting and the factor for health, which only the axes on the seat's surface have.
_PLACES: dict[str, tuple[str, str, float | None]] = {
    **AXES,
    "floor": ("Floor", "Wk", None),
    "backrest": ("Backrest", "Wc", None),
}
_BACKREST_FACTOR = 0.8


def _logged(sheet: Sheet, log: Measurement) -> logs.Even:
    if not any(map(log.has, "xyz")):
        how = 'Choose at least one, as in columns = { z = "B" }.'
        raise InputError(f"{log.name}: no column is clearly the acceleration along x, y or z. {how}", "log")
    signals, rate = logs.evenly(sheet, log, {name: log[name] for name in _PLACES if log.has(name)}, "log")
    shown, duration = term(rate, "", FREQUENCY), term(len(next(iter(signals.values()))) / rate, "", TIME)
    message = "{} is sampled at {}; only 5 Hz to 1 MHz can be weighted. Is the unit of its time right?"
    sheet.require(_LEAST_RATE <= round(rate, 6) <= _HIGHEST_RATE, "log", message, log.name, shown)
    sheet.require(duration >= _LEAST_DURATION, "log", "{} lasts {}; at least 2 s are needed.", log.name, duration)
    message = (
        "Sampled at {}, the record holds the weighting only up to {}, of the standard's 0.5 to 80 Hz. It needs 200 Hz."
    )
    top = iso2631.USABLE_BAND * rate
    sheet.warn(top < 0.995 * iso2631.HIGHEST_FREQUENCY, message, shown, term(top, "", FREQUENCY))
    sheet.withhold(top < 0.995 * _LEAST_BAND, (), message, shown, term(top, "", FREQUENCY))
    message = "The record lasts only {}. Under 25 s it says little about low frequencies, or about a whole day."
    sheet.withhold(duration < 0.999 * _SHORT_DURATION, (), message, duration)
    logs.doubt_the_sensors(sheet, log, [axis for axis in "xyz" if log.has(axis)])
    if lacking := [axis for axis in "xy" if axis not in signals]:
        sheet.warn(
            True, "The log lacks {}. The exposure is that of the other axes, and may be low.", " and ".join(lacking)
        )
    if "z" not in signals:
        need_vertical_axis(sheet, "The log has no column for the seat's vertical acceleration.")
    sheet.assume("Gravity and any sensor offset are removed: the level of the first 5 s, then the 0.4 Hz high-pass.")
    return logs.Even(signals, rate)


def _simulated(sheet: Sheet, inputs: ExposureInputs) -> tuple[logs.Even, float]:
    road = (roads.random_road if inputs.source == "random" else roads.measured_road)(sheet, inputs)
    car = inputs.car()
    active = inputs.suspension == "active"
    gains = quarter_car.optimal_gains(car, inputs.weights()) if active else quarter_car.NO_CONTROL
    motion = quarter_car.drive(car, gains, road.heights, road.rate)
    airborne = (motion.tyre_force > GRAVITY * car.masses.sum()).sum() / road.rate / road.duration
    message, share = (
        "The tyre would lift off for {} of the time, which the linear model does not follow.",
        term(100 * airborne, "", PERCENT),
    )
    sheet.warn(airborne > 0, message, share)
    sheet.beyond_method(airborne > _RARE_LIFT_OFF, message, share)
    name_defaults(sheet, inputs, OWN_CASE, "the vehicle and the road")
    sheet.assume("A linear quarter car gives the vertical axis only. Its lower body stands for the seat's surface.")
    signals = {"z": motion.accelerations[quarter_car.LOWER_BODY], "floor": motion.accelerations[quarter_car.CAR_BODY]}
    return logs.Even(signals, road.rate), road.duration


def _weigh(sheet: Sheet, record: logs.Even, duration: Num, measured: bool) -> dict[str, Direction]:
    directions = {}
    for index, (name, signal) in enumerate(record.signals.items()):
        label, weighting, factor = _PLACES[name]

        def progress(done: float, index: int = index) -> None:
            sheet.progress((index + done) / len(record.signals))

        weighted = iso2631.weigh(signal, record.rate, weighting, from_rest=not measured, progress=progress)
        rms = weighted.rms * (len(signal) / record.rate / duration) ** 0.5  # a simulated run-out is not time spent
        how = f"Filtered with {weighting}; r.m.s. over the record"
        rms = sheet.found(
            rms, f"a_w,{name}", f"{label}: weighted r.m.s.", ACCELERATION, ISO_2631, how, result=f"weighted_rms_{name}"
        )
        how = "The fourth root of the integral of the weighted acceleration's fourth power"
        dose = sheet.found(weighted.dose, f"VDV_{name}", f"{label}: VDV", DOSE, ISO_2631, how, result=f"vdv_{name}")
        crest = None
        if rms <= _NO_VIBRATION:
            message = "{}: the signal is constant. Was its sensor connected?"
            sheet.warn(True, message, label)
            sheet.withhold(name == "z", (), message, label)
        elif factor:
            peak = term(weighted.peak, f"a_peak,{name}", ACCELERATION)
            crest = sheet.step(f.crest_factor, peak, rms, label=f"{label}: crest factor", result=f"crest_factor_{name}")
            message = "{}: the crest factor is {}. Above 9 the r.m.s. understates shocks, so go by the VDV."
            sheet.warn(crest > _LARGEST_CREST_FACTOR, message, label, crest)
        message = "{} has a steady {}, as if it pointed up or down. Are the axes right?"
        tilted = name in "xy" and abs(weighted.offset) > 0.7 * GRAVITY
        sheet.beyond_method(tilted, message, label, term(weighted.offset, "", ACCELERATION))
        steady = abs(weighted.offset)
        message = "{} has a steady {}, which is gravity in another unit. Is the unit right?"
        other_unit = name == "z" and measured and (abs(steady - 1) < 0.1 or steady > 3 * GRAVITY)
        sheet.beyond_method(other_unit, message, label, term(weighted.offset, "", ACCELERATION))
        directions[name] = Direction(label, weighting, factor, weighted, rms, dose, crest)
    return directions


def _day(sheet: Sheet, axes: Mapping[str, Direction], daily: Num, duration: Num) -> tuple[Num, Num]:
    sheet.section("A working day")
    levels, doses = {}, []
    for name, axis in axes.items():
        level, dose = axis.rms, axis.dose
        if axis.factor not in (None, 1):
            k, label = float(axis.factor or 1), f"{axis.label}, with its factor"
            level = sheet.step(f.factored, k, level, symbol=f"a_k,{name}", label=label)
            dose = sheet.step(f.factored._replace(kind=DOSE), k, dose, symbol=f"VDV_k,{name}", label=f"{label}: VDV")
        levels[name] = level
        doses.append(dose)
    level = sheet.step(f.highest, *levels.values(), result="weighted_rms")
    dose = sheet.step(f.highest._replace(kind=DOSE), *doses, symbol="VDV", label="Highest VDV", result="vdv")
    sheet.result("dominant_axis", "Dominant axis", AXIS_WORDS[max(levels, key=lambda n: float(levels[n]))], None)
    exposure = sheet.step(f.daily_exposure, level, daily, result="daily_exposure", key=True)
    daily_dose = sheet.step(f.daily_dose, dose, daily, duration, result="daily_vdv", key=True)
    check_exposure(sheet, exposure, level)
    check_dose(sheet, daily_dose, dose, duration)
    sheet.assume("The record is typical of the whole daily time, and the day holds no other vibration.")
    return level, dose


def _comfort(sheet: Sheet, directions: Mapping[str, Direction]) -> None:
    sheet.section("Comfort and isolation")
    parts = [directions[axis].rms for axis in "xyz" if axis in directions]
    if backrest := directions.get("backrest"):
        factored = f.factored._replace(source=ISO_2631, label="Backrest, with its factor")
        parts.append(sheet.step(factored, _BACKREST_FACTOR, backrest.rms, symbol="a_k,backrest"))
    total = sheet.step(f.total_value, *parts, result="total_value")
    sheet.result("comfort", "Comfort rating", iso2631.comfort(float(total)), None, key=True)
    seat, floor = directions.get("z"), directions.get("floor")
    if seat and floor and floor.rms > _NO_VIBRATION:
        sheet.step(f.seat_value, seat.rms, floor.rms, result="seat_value", key=True)
        sheet.step(f.seat_value, seat.dose, floor.dose, label="SEAT value by VDV", result="seat_value_by_vdv")


def calculate(sheet: Sheet, inputs: ExposureInputs) -> None:
    sheet.assume(CAVEAT)
    if inputs.source == "readings":
        return readings.evaluate(sheet, inputs.tasks or ())
    name_defaults(sheet, inputs, ["daily_duration"], "the working day")
    sheet.section("The record")
    measured = inputs.source == "log"
    if measured:
        record = _logged(sheet, inputs.log)
        length = len(next(iter(record.signals.values()))) / record.rate
    else:
        record, length = _simulated(sheet, inputs)
    sheet.found(record.rate, "f_s", "Sampling rate", FREQUENCY, DEFINITION, "From the times", result="sampling_rate")
    duration = sheet.found(length, "t", "Length of the record", TIME, DEFINITION, "From the times", result="duration")
    directions = _weigh(sheet, record, duration, measured)
    axes = {name: direction for name, direction in directions.items() if direction.factor}
    shaken = any(axis.rms > _NO_VIBRATION for axis in axes.values())
    sheet.require(shaken, "log" if measured else "road_profile", "The record holds no vibration on the seat.")
    level, dose = _day(sheet, axes, inputs.daily_duration, duration)
    _comfort(sheet, directions)

    sheet.sketch("Weighted r.m.s. by axis", lambda: figures.seat(sheet, directions))
    sheet.plot("Exposure over the day", lambda: figures.day(level, dose, duration, inputs.daily_duration))
    sheet.plot("Weighted one-third octave spectrum", lambda: figures.spectrum(directions, record.rate))
    sheet.plot("Weighted acceleration", lambda: figures.history(axes, record.rate))
    sheet.table("Axes", lambda: figures.axis_table(directions))
    sheet.table("One-third octave bands", lambda: figures.band_table(directions, record.rate))


ANALYSIS = Analysis(
    "seat.exposure",
    f"The daily exposure to whole-body vibration, and how soon it reaches the action and limit values. {CAVEAT}",
    ExposureInputs,
    calculate,
    {"log": {"example": "seat_vibration.csv"}, "daily_duration": "6 h"},
    arrays=False,
    slow=True,
    caveat=CAVEAT,
)

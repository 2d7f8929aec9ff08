"""`worm.measured`: the efficiency that a test rig measured, beside the model, and the friction that explains it."""

from typing import NamedTuple

import numpy as np

from designer.calculators.worm import figures
from designer.calculators.worm.din import flow, variants
from designer.calculators.worm.din.inputs import Gearbox
from designer.calculators.worm.din.iteration import settle
from designer.calculators.worm.formulas import friction, geometry, losses
from designer.calculators.worm.inputs import (
    OIL_EXAMPLE,
    PAIR_EXAMPLE,
    PITCHES,
)
from designer.calculators.worm.measured import formulas as rig
from designer.calculators.worm.measured.inputs import MeasuredInputs
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.figures import Axis, Plot, Series
from designer.core.formula import DEFINITION, term
from designer.core.record import Adoption, Column, Table
from designer.core.sheet import Sheet
from designer.core.units import NUMBER, PERCENT, POWER, SPEED, TEMPERATURE, TORQUE, VELOCITY, Array, Num

MOST_ROWS = 20_000
_ROWS_LISTED = 500
_RATIO_TOLERANCE = 0.02


class Points(NamedTuple):
    """The rows that can be used."""

    rows: Array
    n_1: Array
    T_1: Array
    T_2: Array
    θ: Array | None

    def gearbox(self, inputs: MeasuredInputs, **changes: object) -> Gearbox:
        θ = inputs.oil_temperature if self.θ is None else self.θ
        given = {"application_factor": 1.0, "oil_temperature": θ} | changes
        return variants.at_duty(inputs, self.n_1, self.T_2, **given)


class Findings(NamedTuple):
    v_g: Array
    P_1: Array
    P_2: Array
    η_model: Array
    μ_model: Array
    μ: Array  # NaN where no friction explains the reading
    P_VL: Array  # at that friction
    P_idle: Array

    @property
    def η(self) -> Array:
        return np.asarray(self.P_2 / self.P_1)


def _rows(numbers: Array) -> str:
    listed = ", ".join(map(str, numbers[:6])) + (f" and {len(numbers) - 6} more" if len(numbers) > 6 else "")
    return f"row{'s' * (len(numbers) > 1)} {listed}"


def _points(sheet: Sheet, inputs: MeasuredInputs) -> Points:
    readings, u = inputs.readings, inputs.wheel_teeth / inputs.worm_starts
    if len(readings) > MOST_ROWS:
        raise InputError(
            f"Has {len(readings)} rows; the limit is {MOST_ROWS}. Average each operating point.", "readings"
        )
    signed = [readings[name] for name in ("input_speed", "input_torque", "output_torque")]
    if any((values < 0).any() for values in signed):
        sheet.assume("The signs of the speeds and torques are those of the sensors, and are dropped.")
    n_1, T_1, T_2 = (np.abs(values) for values in signed)
    loaded = (n_1 > 0) & (T_1 > 0) & (T_2 > 0)
    sheet.require(loaded.any(), "readings", "No row has both a speed and a load.")
    sheet.warn(not loaded.all(), "Left out, as there is no speed or no load: {}.", _rows(readings.rows[~loaded]))
    if readings.has("output_speed") and (turning := loaded & (np.abs(readings["output_speed"]) > 0)).any():
        ratio = float(np.median(n_1[turning] / np.abs(readings["output_speed"][turning])))
        message = "The measured speeds give the ratio {}, but the teeth give {}."
        sheet.require(np.abs(ratio / u - 1) <= _RATIO_TOLERANCE, "wheel_teeth", message, ratio, u)
        odd = turning & (np.abs(n_1 / (u * np.abs(readings["output_speed"])) - 1) > 3 * _RATIO_TOLERANCE)
        sheet.warn(
            odd.any(), "The output speed does not match the teeth in {}. The teeth are used.", _rows(readings.rows[odd])
        )
    gaining = loaded & (u * T_1 <= T_2)
    used = loaded & ~gaining
    message = "More power comes out than goes in, in {}. Check the columns, their units and the numbers of teeth."
    sheet.require(gaining.sum() <= used.sum(), "readings", message, _rows(readings.rows[gaining]))
    sheet.warn(gaining.any(), "Left out, as more power comes out than goes in: {}.", _rows(readings.rows[gaining]))
    sheet.require(
        np.median(T_2[used] / T_1[used]) > 0.02 * u, "readings", "Under 2 % comes out. Are the torques swapped?"
    )
    θ = readings["oil_temperature"][used] if readings.has("oil_temperature") else None
    return Points(readings.rows[used], n_1[used], T_1[used], T_2[used], θ)


def _explained(sheet: Sheet, inputs: MeasuredInputs, γ: Num, P_1: Num, P_2: Num, P_VL: Num, P_idle: Num) -> Num:
    """The friction for which the mesh loses what the other losses leave over."""
    P_Vz = sheet.step(losses.remaining_loss, P_1, P_2, P_VL, P_idle)
    from_loss = losses.exact_efficiency_from_loss if inputs.mesh_loss_form == "exact" else losses.efficiency_from_loss
    return sheet.step(friction.friction_from_efficiency, γ, sheet.step(from_loss, P_2, P_Vz))


def _findings(inputs: MeasuredInputs, points: Points) -> Findings:
    model = variants.trial(flow.describe, points.gearbox(inputs))
    v_g, P_2, η, μ_model, P_VL = (
        np.broadcast_to(variants.values(model, name), points.rows.shape)
        for name in ("sliding_speed", "output_power", "efficiency", "friction", "bearing_loss")
    )
    P_1 = np.asarray(geometry.power(points.T_1, points.n_1))
    idle = model["total_loss"] - model["mesh_loss"] - model["bearing_loss"]

    def explained() -> Num:
        return _explained(Sheet().scratch(), inputs, model["lead_angle"], P_1, P_2, P_VL, idle)

    def update(μ: Num) -> list[Num]:
        nonlocal P_VL
        trial = variants.trial(flow.describe, points.gearbox(inputs, friction=np.maximum(μ, 1e-9)))
        P_VL = variants.values(trial, "bearing_loss")
        return [explained()]

    # The standard's bearing loss depends on the output alone; the others depend on the friction too.
    μ = explained() if inputs.loss_model == "din" and inputs.bearings != "sliding" else settle(update, μ_model)[0]
    return Findings(v_g, P_1, P_2, η, μ_model, np.where(P_VL + idle < P_1 - P_2, μ, np.nan), P_VL, idle)


def _table(points: Points, found: Findings) -> Table:
    columns = [
        Column("Row"),
        Column("Speed", SPEED),
        Column("Input torque", TORQUE),
        Column("Output torque", TORQUE),
        Column("Measured", PERCENT),
        Column("Calculated", PERCENT),
        Column("Friction", NUMBER),
        Column("Calculated friction", NUMBER),
    ]
    numbers = (points.n_1, points.T_1, points.T_2, 100 * found.η, 100 * found.η_model, found.μ, found.μ_model)
    rows: list[list[object]] = []
    adoptions: list[Adoption | None] = []
    for i, row in enumerate(points.rows[:_ROWS_LISTED]):
        rows.append([int(row), *(None if np.isnan(values[i]) else values[i] for values in numbers)])
        duty = {"speed": f"{points.n_1[i]:.9g} rpm", "output_torque": f"{points.T_2[i]:.9g} N·m"}
        warm = {} if points.θ is None else {"oil_temperature": f"{points.θ[i]:.9g} °C"}
        adoption = Adoption("worm.din", duty | warm | {"friction": float(f"{found.μ[i]:.5g}")})
        adoptions.append(None if np.isnan(found.μ[i]) else adoption)
    note = f"The first {_ROWS_LISTED} of {len(points.rows)} rows." if len(points.rows) > _ROWS_LISTED else ""
    return Table(columns, rows, note, adoptions)


def _efficiencies(points: Points, found: Findings) -> Plot:
    """One curve for each speed, if the rig was run at a few."""
    groups = np.zeros(len(points.rows), int)
    by_speed = np.argsort(points.n_1)
    groups[by_speed[1:]] = np.cumsum(np.diff(np.log(points.n_1[by_speed])) > 0.05)
    members = [np.flatnonzero(groups == group) for group in range(min(groups.max(), 6) + 1)]
    series = []
    if len(members) <= 6 and all(len(these) > 1 and np.ptp(np.log(points.n_1[these])) < 0.1 for these in members):
        for colour, these in zip("abcdef", members, strict=False):
            these = these[np.argsort(points.T_2[these])]
            speed = float(np.median(points.n_1[these]))
            label = SPEED.text(round(speed, -1 if speed > 200 else 1))
            series.append(Series(label, points.T_2[these], 100 * found.η[these], "points", colour))
            series.append(Series("", points.T_2[these], 100 * found.η_model[these], "line", colour))
        series.append(Series("Calculated", [], [], "line", "muted"))
    else:
        series.append(Series("Measured", points.T_2, 100 * found.η, "points"))
        series.append(Series("Calculated", points.T_2, 100 * found.η_model, "points", "muted"))
    return Plot(Axis("Output torque", TORQUE), Axis("Efficiency", PERCENT), series)


def _frictions(found: Findings) -> Plot:
    order, top = np.argsort(found.v_g), 1.15 * np.nanmax([found.μ, found.μ_model])
    series = [
        Series("From the readings", found.v_g[order], found.μ[order], "points"),
        Series("Calculated", found.v_g[order], found.μ_model[order], "line" if np.ptp(found.v_g) > 0 else "points"),
    ]
    return Plot(Axis("Sliding speed", VELOCITY, limits=(0, None)), Axis("Mesh friction", limits=(0, top)), series)


def _worked_row(sheet: Sheet, inputs: MeasuredInputs, points: Points, i: int) -> flow.Flow:
    """The model's steps for one row. Its results would pass for those of the whole test, so they are not kept."""
    duty = term(points.n_1[i], "n_1", SPEED), term(points.T_2[i], "T_2N", TORQUE)
    θ = inputs.oil_temperature if points.θ is None else term(points.θ[i], "θ_S", TEMPERATURE)
    sheet.assume("The steps are for row {}, which has the most power.", points.rows[i])
    running = flow.describe(sheet, variants.at_duty(inputs, *duty, application_factor=1.0, oil_temperature=θ))
    kept = ("ratio", "lead_angle", "centre_distance")
    sheet.record.results = {name: sheet.record.results[name] for name in kept}
    return running


def _summary(sheet: Sheet, inputs: MeasuredInputs, points: Points, found: Findings) -> None:
    def publish(value: Num, symbol: str, label: str, how: str, result: str) -> Num:
        return sheet.found(value, symbol, label, NUMBER, DEFINITION, how, result=result, key=True)

    sheet.section("All rows")
    sheet.result("point_count", "Operating points", len(points.rows), NUMBER, key=True)
    output, how = found.P_2.sum(), "the sum of the output powers over that of the input powers"
    publish(output / found.P_1.sum(), "η_m", "Measured efficiency", how, "efficiency")
    publish(output / (found.P_2 / found.η_model).sum(), "η_m,model", "Calculated efficiency", how, "model_efficiency")
    deviation = np.abs(found.η - found.η_model)
    how = f"between the measured efficiency and the model's, in row {points.rows[deviation.argmax()]}"
    largest = publish(deviation.max(), "Δη_max", "Largest deviation", how, "largest_deviation")
    known = ~np.isnan(found.μ)
    message = "No friction explains {}: the model's other losses alone exceed the measured loss."
    sheet.warn(not known.all(), message, _rows(points.rows[~known]))
    if known.any():
        μ, μ_model = (np.average(values[known], weights=found.P_2[known]) for values in (found.μ, found.μ_model))
        how = "the mean over the rows, weighted by their output power"
        means = (
            publish(μ, "μ_m", "Mesh friction", how, "friction"),
            publish(μ_model, "μ_m,model", "Calculated friction", how, "model_friction"),
        )
        sheet.step(rig.friction_ratio, *means, result="friction_ratio")
        sheet.assume("All of the difference is put down to the mesh; the other losses are taken from the model.")
    if inputs.allowed_deviation is not None:
        advice = (
            "Check the oil, the roughness and the auxiliary losses, or rate the gearbox with the measured friction."
        )
        sheet.check(
            "deviation", "Deviation from the model", largest, "at most", inputs.allowed_deviation, NUMBER, advice
        )


def _account_for_inputs(sheet: Sheet, inputs: MeasuredInputs, points: Points) -> None:
    if inputs.bearing_span is not None:
        inputs.uses("mesh_position")
    for name in ("starting_friction", "worm_thickness_allowance"):
        sheet.unused(name, "the running efficiency does not depend on it.")
    if inputs.loss_model != "skf":
        for name in ("housing_area", "oil_viscosity_100"):
            sheet.unused(name, "only SKF's bearing losses depend on the oil's temperature.")
    elif points.θ is not None:
        sheet.unused("oil_temperature", "the readings have their own.")


def calculate(sheet: Sheet, inputs: MeasuredInputs) -> None:
    points = _points(sheet, inputs)
    i = int(np.argmax(points.n_1 * points.T_2))
    running = _worked_row(sheet, inputs, points, i)
    found = _findings(inputs, points)
    lost = np.isnan(found.η_model)
    sheet.require(not lost.any(), "readings", "The model cannot be calculated for {}.", _rows(points.rows[lost]))
    idle = points.rows[found.P_VL + found.P_idle - inputs.other_loss > flow.MOST_AUXILIARY * found.P_2]
    message = "The auxiliary losses are above the 20 % of the output for which they hold, so the friction is rough: {}."
    sheet.warn(idle.size > 0, message, _rows(idle))

    sheet.section(f"Reading in row {points.rows[i]}")
    reading = term(points.T_1[i], "T_1,meas", TORQUE), term(points.n_1[i], "n_1", SPEED)
    P_1 = sheet.step(geometry.power, *reading, symbol="P_1,meas", label="Measured input power")
    η = sheet.step(rig.efficiency, running.load.power, P_1)
    sheet.step(rig.deviation, η, term(found.η_model[i], "η", NUMBER))
    if not np.isnan(found.μ[i]):
        how = "as above, but at the friction that is found below"
        P_VL = sheet.found(found.P_VL[i], "P_VL,meas", "Bearing loss", POWER, DEFINITION, how)
        _explained(sheet, inputs, running.mesh.pair.γ, P_1, running.load.power, P_VL, running.idle_loss)
    _summary(sheet, inputs, points, found)

    _account_for_inputs(sheet, inputs, points)
    sheet.sketch("Section", lambda: figures.section(running.mesh.pair, inputs.bearing_span, inputs.mesh_position))
    sheet.plot("Efficiency, measured and calculated", lambda: _efficiencies(points, found))
    sheet.plot("Mesh friction against sliding speed", lambda: _frictions(found))
    sheet.table("Operating points", lambda: _table(points, found))


ANALYSIS = Analysis(
    "worm.measured",
    "The efficiency that a test rig measured, beside that of DIN 3996, and the mesh friction that follows from it.",
    MeasuredInputs,
    calculate,
    {"readings": {"example": "worm_rig.csv"}, "allowed_deviation": 0.03}
    | PAIR_EXAMPLE
    | {name: value for name, value in OIL_EXAMPLE.items() if name != "fan"},
    arrays=False,
    alternatives=(PITCHES,),
)

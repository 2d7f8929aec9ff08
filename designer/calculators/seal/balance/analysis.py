"""`seal.balance`: the hand method for a face seal, and a lip seal beside it."""

import numpy as np

from designer.calculators.seal import faces, liquid, sketches
from designer.calculators.seal import formulas as f
from designer.calculators.seal.balance import figures
from designer.calculators.seal.balance.inputs import BalanceInputs
from designer.calculators.seal.faces import NO_MATERIALS, OPEN, THERMAL_CHECKS, Pair
from designer.calculators.seal.inputs import EXAMPLE, OWN_FLUID
from designer.calculators.seal.lubrication import FLASHING_SHARE
from designer.core import units
from designer.core.analysis import Analysis
from designer.core.formula import term
from designer.core.maths import minimum
from designer.core.record import all_of
from designer.core.sheet import Sheet
from designer.core.units import NUMBER, STRESS, TEMPERATURE, TEMPERATURE_RISE, Num
from designer.standards import fluids

USUAL_BALANCE = (0.65, 0.9)
USUAL_FACE_PRESSURE = (0.3, 0.6)  # MPa
_PARTS = ((1, "ring"), (2, "seat"))


def _warn_if_unusual(sheet: Sheet, value: Num, what: str, usual: tuple[float, float], kind: units.Kind) -> None:
    low, high = (term(end, "", kind) for end in usual)
    unusual = (value > 0) & ((value < low) | (value > high))
    sheet.warn(unusual, "The {} is {}; usual is {} to {}.", what, value, low, high)


def _flush(sheet: Sheet, inputs: BalanceInputs, power: Num) -> None:
    density = liquid.value(sheet, inputs, "density", inputs.density)
    specific_heat = liquid.value(sheet, inputs, "specific_heat", inputs.specific_heat)
    if density is not None and specific_heat is not None:
        sheet.step(f.flush_flow, power, density, specific_heat, inputs.flush_rise, result="flush_flow", key=True)
    else:
        for name in ("density", "specific_heat"):
            sheet.unused(name, "the flush flow needs both the density and the specific heat.")


def _friction(sheet: Sheet, inputs: BalanceInputs, materials: Pair | None) -> Num | None:
    if inputs.friction is not None or (friction := faces.pair_friction(sheet, materials)) is None:
        return inputs.friction
    fluid = liquid.named(inputs)
    if isinstance(fluid, fluids.Aqueous):
        sheet.warn(fluid.glycol > 0, "The pair's friction coefficient is that in water; with glycol it may differ.")
    elif fluid or inputs.fluid == OWN_FLUID or inputs.boiling_point is not None:
        message = "The pair's friction coefficient holds in water only. Enter the coefficient in this fluid."
        sheet.withhold(True, THERMAL_CHECKS, message)
    return friction


def _question_cooling(sheet: Sheet, inputs: BalanceInputs) -> None:
    """The temperature rise is inversely proportional to C_w, and so is each thermal check's utilisation."""
    factor, span = inputs.dissipation_factor, (f.POOR_COOLING, f.GOOD_COOLING)
    message = "The heat dissipation factor is {}; the method holds from {} to {}."
    sheet.withhold(factor > f.GOOD_COOLING, THERMAL_CHECKS, message, factor, *span)
    sheet.warn(factor < f.POOR_COOLING, message, factor, *span)
    if "dissipation_factor" in inputs.assumed:
        message = "{} passes with the default heat dissipation factor of {}, but fails with poor cooling, at {}."
        for check in sheet.record.checks:
            if check.name in THERMAL_CHECKS:
                marginal = (check.utilisation <= 1) & (check.utilisation * factor > f.POOR_COOLING)
                sheet.warn(marginal, message, check.label, factor, f.POOR_COOLING)


def _question_flashing(sheet: Sheet, inputs: BalanceInputs, closing: Num, area: Num) -> None:
    """Vapour in the gap raises K towards 1, which the default of 0.5 does not allow for."""
    fluid, start = liquid.named(inputs), inputs.fluid_temperature
    if isinstance(fluid, fluids.Aqueous) and start is not None and "gradient_factor" in inputs.assumed:
        hot = sheet.record["face_temperature"] if "face_temperature" in sheet.record.results else start
        flashes = hot > fluids.boiling_point(fluids.ATMOSPHERE + FLASHING_SHARE * inputs.pressure, fluid.water_fraction)
        message = (
            "At {} the liquid flashes over more than a tenth of the face, though it does not boil at the sealed "
            "pressure. The film and the finite elements count that as a failure."
        )
        liquid_inside = hot < fluids.boiling_point(fluids.ATMOSPHERE + inputs.pressure, fluid.water_fraction)
        sheet.warn(flashes & liquid_inside, message, term(hot, "", TEMPERATURE))
        message = "The liquid flashes in the gap, which can force the faces open. Enter its pressure gradient factor."
        sheet.withhold(flashes & (closing <= inputs.pressure * area), ["faces_closed"], message)


def _running(sheet: Sheet, inputs: BalanceInputs, band: faces.Band, pressure: Num, friction: Num) -> Num:
    """Friction and what follows from it; gives the rise of the face temperature, or NaN if that is unknown."""
    torque = sheet.step(f.friction_torque, friction, pressure, band.area, band.mean_diameter, result="friction_torque")
    sheet.step(f.starting_torque, torque, result="starting_torque")
    power = sheet.step(f.friction_power, torque, inputs.speed, result="friction_power")
    flux = sheet.step(f.heat_flux, friction, pressure, band.sliding_speed, result="heat_flux")
    sheet.section("Heat")
    _flush(sheet, inputs, power)
    materials = faces.pair(inputs)
    if materials is None or materials.lacks("conductivity"):
        return np.nan
    width = sheet.step(f.face_width, inputs.outer_diameter, inputs.inner_diameter)
    conductivities = [material.use(sheet, "conductivity", f"λ_{i}") for i, material in enumerate(materials, 1)]
    return sheet.step(f.face_rise, flux, width, inputs.dissipation_factor, *conductivities, result="temperature_rise")


def _temperatures(sheet: Sheet, inputs: BalanceInputs, rise: Num | None, missing: str) -> None:
    start, temperature = inputs.fluid_temperature, None
    if start is None:
        missing = missing or "Needs the fluid temperature."
    elif rise is not None:
        temperature = sheet.only(
            rise == rise, lambda: sheet.step(f.face_temperature, start, rise, result="face_temperature")
        )
    if not liquid.never_boils(sheet, inputs):
        boiling = liquid.boiling_point(sheet, inputs)
        if boiling is None or temperature is None or start is None:
            sheet.unchecked(
                "boiling", "Boiling at the sealed pressure", missing or "Needs the fluid, or its boiling point."
            )
        else:
            sheet.only(
                rise == rise, lambda: sheet.step(f.boiling_margin, boiling, temperature, result="boiling_margin")
            )
            advice = "The film boils. Cool the flush, raise the chamber's pressure, or lower the face pressure."
            sheet.check(
                "boiling",
                "Boiling at the sealed pressure",
                temperature,
                "below",
                boiling,
                TEMPERATURE,
                advice,
                origin=start,
                missing=OPEN,
            )
    faces.check_elastomer(sheet, inputs, temperature, missing)
    if temperature is not None and start is not None and (materials := faces.pair(inputs)):
        faces.check_face_materials(sheet, materials, temperature, start)


def _crazing(sheet: Sheet, inputs: BalanceInputs, materials: Pair | None, rise: Num | None, missing: str) -> None:
    sheet.section("Heat checking and coning")
    limits = []
    for (index, part), material in zip(_PARTS, materials or (), strict=False):
        lacking = material.lacks("E", "nu", "expansion", "conductivity")
        strength = None if lacking else faces.tensile_strength(sheet, material, index)
        if strength is None:
            missing = missing or lacking or material.lacks("tensile_strength")
            continue
        keys = (("nu", "ν"), ("E", "E"), ("expansion", "α"), ("conductivity", "λ"))
        nu, modulus, expansion, conductivity = (material.use(sheet, key, f"{symbol}_{index}") for key, symbol in keys)
        names = {
            "symbol": f"Δθ_zul{index}",
            "label": f"Heat-checking limit of the {part}",
            "result": f"{part}_crazing_rise",
        }
        limits.append(
            sheet.step(f.crazing_rise, strength, nu, inputs.crazing_factor, modulus, expansion, key=False, **names)
        )
        names = {"symbol": f"B_{index}", "label": f"Thermal shock resistance of the {part}"}
        sheet.step(
            f.crazing_resistance, limits[-1], conductivity, result=f"{part}_crazing_resistance", key=False, **names
        )
    if rise is None or len(limits) < 2:
        sheet.unchecked("crazing", "Face temperature rise", missing)
    else:
        advice = "Heat checking is likely. Lower the face pressure, or use a face that resists thermal shock."
        sheet.check(
            "crazing",
            "Face temperature rise",
            rise,
            "at most",
            minimum(*limits),
            TEMPERATURE_RISE,
            advice,
            missing=OPEN,
        )


def _coning(sheet: Sheet, inputs: BalanceInputs, materials: Pair, rise: Num) -> Num:
    lengths = inputs.ring_length, inputs.seat_length
    for (index, part), material, length in zip(_PARTS, materials, lengths, strict=True):
        if length is None or material.lacks("expansion"):
            sheet.unused(f"{part}_length", "the thermal coning needs the material's thermal expansion.")
            continue
        sheet.assume("Each thermal coning takes the whole rise along or across one ring, so it is an upper estimate.")
        expansion = material.use(sheet, "expansion", f"α_{index}")
        axial = expansion, rise, length, inputs.outer_diameter, inputs.inner_diameter, inputs.coning_factor
        for way, step, args in (
            ("axial", f.axial_coning, axial),
            ("radial", f.radial_coning, (expansion, length, rise)),
        ):
            label = f"Coning of the {part}, {way} gradient"
            sheet.step(step, *args, symbol=f"{step.symbol}{index}", label=label, result=f"{part}_{way}_coning")
    return rise


def _lip_seal(sheet: Sheet, inputs: BalanceInputs, balance_diameter: Num) -> None:
    sheet.section("A lip seal on the same shaft")
    shaft = balance_diameter if inputs.shaft_diameter is None else inputs.shaft_diameter
    sheet.step(f.lip_loss, shaft, inputs.speed, result="lip_seal_power")
    speed = sheet.step(f.sliding_speed, shaft, inputs.speed, symbol="v_lip", label="Speed at the lip")
    sheet.table("Face seal or lip seal", lambda: figures.lip_comparison(sheet, inputs, speed))


def calculate(sheet: Sheet, inputs: BalanceInputs) -> None:
    band, materials = faces.band(sheet, inputs), faces.pair(inputs)
    balance_diameter, ratio, spring_force, closing = faces.closing(sheet, inputs, band.area)
    liquid.check_not_frozen(sheet, inputs)
    opening = sheet.step(f.opening_force, inputs.gradient_factor, inputs.pressure, band.area, result="opening_force")
    loads = inputs.pressure, ratio, inputs.gradient_factor, spring_force, band.area
    pressure = sheet.step(f.face_pressure, *loads, result="face_pressure")
    faces.check_closed(sheet, opening, closing)
    if not all_of(closed := opening < closing):
        inputs.uses(*inputs.fields)  # open faces end the calculation early
    _warn_if_unusual(sheet, ratio, "balance ratio", USUAL_BALANCE, NUMBER)
    _warn_if_unusual(sheet, pressure, "face pressure", USUAL_FACE_PRESSURE, STRESS)

    sheet.section("Friction")
    limit = faces.pv_limit(sheet, materials, inputs.pv_limit)
    pv = sheet.only(closed, lambda: sheet.step(f.pv_value, pressure, band.sliding_speed, result="pv"))
    faces.check_pv(sheet, pv, limit)
    friction = _friction(sheet, inputs, materials)
    missing = materials.lacks("conductivity") if materials else NO_MATERIALS
    rise = None
    if friction is None:
        missing = "Needs the friction coefficient, or a pair that has one."
    else:
        found = sheet.only(closed, lambda: _running(sheet, inputs, band, pressure, friction))
        rise = None if missing else found
    _temperatures(sheet, inputs, rise, missing)
    _crazing(sheet, inputs, materials, rise, missing)
    if materials and rise is not None:
        sheet.only(closed, lambda: _coning(sheet, inputs, materials, rise))
        _question_cooling(sheet, inputs)
    _question_flashing(sheet, inputs, closing, band.area)
    _lip_seal(sheet, inputs, balance_diameter)

    sheet.feature("balance_ratio", "face_pressure", "friction_torque", "friction_power", "face_temperature")
    sheet.feature("boiling_margin")
    sheet.sketch("Section", lambda: sketches.principle(inputs, balance_diameter))
    sheet.plot("Face pressure", lambda: figures.face_pressure(sheet.record, inputs, USUAL_FACE_PRESSURE))
    sheet.plot("Operating limits", lambda: figures.envelope(sheet, inputs, calculate))


ANALYSIS = Analysis(
    "seal.balance",
    "Whether the faces of a mechanical seal stay closed, cool and within their PV limit, by the hand method.",
    BalanceInputs,
    calculate,
    EXAMPLE | {"elastomer": "EPDM", "friction": 0.07},
    alternatives=(faces.BALANCE, faces.SPRING),
)

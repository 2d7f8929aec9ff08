"""`seal.film`: the film between rigid faces that are parallel, coned, wavy or tilted."""

import math
from collections.abc import Callable
from itertools import count
from typing import TYPE_CHECKING

import numpy as np

from designer.calculators.seal import equilibrium, faces, liquid, lubrication
from designer.calculators.seal import formulas as f
from designer.calculators.seal.equilibrium import Gap, NoBalance, Running
from designer.calculators.seal.film import figures
from designer.calculators.seal.film.inputs import FilmInputs
from designer.calculators.seal.gap import Asperities, ConedGap
from designer.calculators.seal.inputs import EXAMPLE
from designer.calculators.seal.kinds import FILM_STIFFNESS, LEAKAGE
from designer.calculators.seal.lubrication import Load
from designer.core import units
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.formula import DEFINITION, term
from designer.core.sheet import Sheet
from designer.core.units import FORCE, PERCENT, ROUGHNESS, TORQUE, Num
from designer.standards import fluids
from designer.standards.sources import ARGESANU

if TYPE_CHECKING:
    from designer.calculators.seal.film.reynolds import WavyGap

_REYNOLDS = ARGESANU.at("eqs. 1.36 to 1.46")
_GRID_TOLERANCE = 5.0  # %
_STRIBECK_SPEEDS = (np.geomspace(1, 0.01, 11), np.geomspace(1, 10, 6)[1:])  # down and up from the duty


def _closing(sheet: Sheet, inputs: FilmInputs, area: Num) -> Num | None:
    loaded = any(getattr(inputs, name) is not None for name in (*faces.BALANCE, *faces.SPRING))
    if inputs.closing_force is not None:
        if loaded:
            raise InputError("Give either this, or the balance and the spring load.", "closing_force")
        sheet.result("closing_force", "Closing force", inputs.closing_force, FORCE)
        return inputs.closing_force
    if inputs.film_thickness is None and not loaded:
        raise InputError("Enter it, or else the balance and the spring load to find it from.", "film_thickness")
    complete = all(any(getattr(inputs, name) is not None for name in way) for way in (faces.BALANCE, faces.SPRING))
    if complete or inputs.film_thickness is None:
        return faces.closing(sheet, inputs, area).force
    for name in (*faces.BALANCE, *faces.SPRING):
        sheet.unused(name, "the closing force needs both the balance and the spring load.")
    return None


def _asperities(sheet: Sheet, inputs: FilmInputs) -> Asperities | None:
    materials, typed = faces.pair(inputs), inputs.compressive_strength
    if inputs.film_thickness is not None and (inputs.roughness is None or (materials is None and typed is None)):
        sheet.assume("The faces do not touch: that needs the roughness, and the materials or a compressive strength.")
        sheet.unused("roughness", "asperity contact also needs the materials or a compressive strength.")
        sheet.unused("compressive_strength", "asperity contact also needs the roughness.")
        return None
    if inputs.roughness is None:
        raise InputError("Needed to find the film thickness, since the asperities carry part of the load.", "roughness")
    strength = faces.contact_strength(sheet, materials, typed)
    return Asperities(float(inputs.roughness), float(strength), float(inputs.contact_friction))


def _heat_transfer(sheet: Sheet, inputs: FilmInputs, contact_needs_materials: bool) -> Num | None:
    materials, lengths = faces.pair(inputs), (inputs.ring_length, inputs.seat_length)
    if lengths[0] is None and lengths[1] is None:
        sheet.assume("The film is at the fluid temperature: its heating needs both rings' lengths and materials.")
        thins = inputs.viscosity is None or inputs.hot_viscosity is not None
        message = "Friction heat thins the film and raises the leakage. Enter the lengths and materials of both rings."
        sheet.withhold(inputs.allowed_leakage is not None and thins and inputs.speed > 0, ["leakage"], message)
        for name in ("ring_material", "seat_material") if not contact_needs_materials else ():
            sheet.unused(name, "neither the contact nor the heating of the film is calculated from it.")
        return None
    for name in ("ring_length", "seat_length", "ring_material", "seat_material", "fluid_temperature"):
        if getattr(inputs, name) is None:
            raise InputError("The heating of the film needs this too. Clear both lengths to leave it out.", name)
    assert materials and lengths[0] is not None and lengths[1] is not None
    ring, seat = (material.use(sheet, "conductivity", f"λ_{i}") for i, material in enumerate(materials, 1))
    sheet.assume("The heat flows straight through both rings, whose backs are at the fluid's temperature.")
    return sheet.step(f.ring_heat_transfer, ring, lengths[0], seat, lengths[1])


def _wavy_gap(inputs: FilmInputs, asperities: Asperities | None, fineness: float = 1) -> "WavyGap":
    from designer.calculators.seal.film.reynolds import Cavity, Shape, WavyGap

    cavity = Cavity()
    if inputs.cavitation == "mass conserving":
        fluid, vapour = liquid.named(inputs), 0.0
        if isinstance(fluid, fluids.Aqueous) and inputs.fluid_temperature is not None:
            vapour = float(fluids.vapour_pressure(inputs.fluid_temperature, fluid.water_fraction))
        cavity = Cavity(min(vapour - fluids.ATMOSPHERE, -0.001), True)
    shape = Shape(float(inputs.coning), float(inputs.waviness), int(inputs.waves), float(inputs.tilt))
    return WavyGap(lubrication.face_of(inputs), shape, asperities, cavity, fineness)


def _typed_thinnest(sheet: Sheet, inputs: FilmInputs) -> float | None:
    if inputs.film_thickness is None:
        return None
    fall = inputs.coning - inputs.tilt / 2 * (1 - inputs.inner_diameter / inputs.outer_diameter)
    thinnest = float(inputs.film_thickness + min(fall, 0))
    message = "This closes the gap at the outer diameter, since the film is only {} at the inner one."
    sheet.require(thinnest > 0, "coning" if inputs.coning < 0 else "tilt", message, inputs.film_thickness)
    return thinnest


def _report_film(sheet: Sheet, inputs: FilmInputs, state: Running, η: Num, ω: Num, parallel: Num, log: Num) -> Num:
    """The gap, its force and its leakage. Gives the viscous torque."""
    film, thickness = state.film, inputs.film_thickness
    if thickness is None:
        how = "the gap at which film and asperities carry the closing force, by Brent's method"
        thickness = sheet.found(np.min(film.gap[..., 0]), "h", "Film thickness", ROUGHNESS, f.LEBECK, how)
    sheet.result("film_thickness", "Film thickness at the inner diameter", thickness, ROUGHNESS, key=True)
    sheet.result("film_thickness_min", "Minimum film thickness", state.thinnest, ROUGHNESS, symbol="h_min")
    if not (inputs.wavy or inputs.coning):
        sheet.result("opening_force", "Opening force of the film", parallel, FORCE)
        sheet.step(f.parallel_leakage, inputs.pressure, thickness, η, log, result="leakage")
        diameters = inputs.outer_diameter, inputs.inner_diameter
        return sheet.step(f.parallel_torque, η, ω, *diameters, thickness, result="viscous_torque")
    source = _REYNOLDS if inputs.wavy else ARGESANU.at("eq. 1.77, for an annulus")
    method = "the Reynolds equation in r and φ" if inputs.wavy else "the integral of 1/(r·h³) across the face"
    how = f"the pressure from {method}, summed over the face"
    sheet.found(
        film.force(film.pressure), "F_f", "Opening force of the film", FORCE, source, how, result="opening_force"
    )
    how = f"the flow out of the low-pressure edge, from {method}"
    if film.conserves_mass:
        sheet.found(film.leakage, "Q", "Leakage", LEAKAGE, source, how, result="leakage")
    else:
        sheet.warn(
            True,
            "The Reynolds condition does not conserve mass, so it gives no leakage. Choose mass-conserving cavitation.",
        )
    how = "the shear of the film times the radius, summed over the face"
    return sheet.found(film.torque(film.shear), "M_v", "Viscous torque", TORQUE, source, how, result="viscous_torque")


def _report_waves(sheet: Sheet, inputs: FilmInputs, gap: "WavyGap", state: Running, η: Num, ω: Num, log: Num) -> None:
    sheet.section("Waves and tilt")
    film = state.film
    how = "the cells in which the film has ruptured"
    sheet.found(100 * film.cavitated, "A_cav", "Cavitated area", PERCENT, _REYNOLDS, how, result="cavitated_share")
    if inputs.tilt:
        sheet.assume("The tilt is held as typed, although a primary ring would follow the seat.")
        turning = film.pressure + film.contact
        moment = math.hypot(*(film.torque(turning * part(gap.angles)[:, None]) for part in (np.cos, np.sin)))
        how = "of the film and the asperities about a diameter"
        sheet.found(moment, "M_t", "Tilting moment", TORQUE, _REYNOLDS, how, result="tilting_moment")
    elif not inputs.coning:
        waves = inputs.waves, η, ω, term(state.thinnest, "h", ROUGHNESS), inputs.waviness
        sheet.step(
            f.short_bearing_force,
            *waves,
            inputs.outer_diameter,
            inputs.inner_diameter,
            log,
            result="short_bearing_force",
        )
        sheet.assume("The lift on a narrow face is for comparison: it takes each widening half as cavitated.")
    fine = _wavy_gap(inputs, gap.asperities, 2).film(state.thinnest, state.viscosity, float(ω))
    pairs = [(fine.load, film.load), (fine.friction_torque(gap.asperities), film.friction_torque(gap.asperities))]
    pairs += [(fine.leakage, film.leakage)] if film.conserves_mass else []
    change = max(100 * abs(coarse / finer - 1) if abs(finer) > 1e-6 else 0.0 for finer, coarse in pairs)
    how = "the largest change of force, torque and leakage, with cells of half the size"
    change_term = sheet.found(change, "e_h", "Grid convergence error", PERCENT, DEFINITION, how, result="grid_change")
    message = "A finer grid changes a result by {}: the gap is too thin for waves this high."
    sheet.withhold(change > _GRID_TOLERANCE, ["stability", "leakage", *faces.THERMAL_CHECKS], message, change_term)


def _no_balance(sheet: Sheet, inputs: FilmInputs, load: Load, failure: NoBalance) -> None:
    faces.check_closed(sheet, failure.force if failure.opens else load.parallel, load.closing)
    if not failure.opens:
        advice = "The asperities are crushed before they carry the load. Use a stronger face, or less coning or load."
        sheet.check("contact", "Closing force against crushing", load.closing, "at most", failure.force, FORCE, advice)
    lubrication.report_no_film(sheet, inputs, "faces open" if failure.opens else "faces crushed")


def _stribeck(sheet: Sheet, gap: Gap, state: Running, closing: float, ω: float) -> list[tuple[float, float, float]]:
    """Multiples of the speed, with the whole torque and the asperities' part. The viscosity is held."""
    points: list[tuple[float, float, float]] = []

    def tick() -> None:
        sheet.progress(0.4 + 0.6 * len(points) / sum(map(len, _STRIBECK_SPEEDS)))

    for factors in _STRIBECK_SPEEDS:
        guess = state.thinnest
        for factor in factors:
            try:
                guess = equilibrium.balanced(gap, closing, state.viscosity, factor * ω, guess, tick, 0.002)
            except (NoBalance, InputError):
                break
            film = gap.film(guess, state.viscosity, factor * ω)
            torque = film.friction_torque(gap.asperities)
            points.append((float(factor), torque, torque - film.torque(film.shear)))
    return sorted(points)


def _report_stiffness(sheet: Sheet, gap: Gap, state: Running, ω: float) -> None:
    def force(thinnest: float) -> float:
        film = gap.film(thinnest, state.viscosity, ω)
        return film.force(film.pressure)

    slope, how = equilibrium.stiffness(force, state.thinnest), "−dF/dh of the film alone, by a central difference"
    sheet.found(slope, "k_f", "Film stiffness", FILM_STIFFNESS, ARGESANU.at("eq. 1.43"), how, result="film_stiffness")
    advice = "The gap diverges in the direction of leakage, which is unstable. It should converge."
    sheet.check("stability", "Film stiffness", slope, "at least", 0.0, FILM_STIFFNESS, advice, yes_or_no=True)


def _stays_liquid(sheet: Sheet, inputs: FilmInputs, state: Running, warms: bool) -> bool:
    start, curve = inputs.fluid_temperature, liquid.boiling_curve(sheet, inputs)
    if start is not None and (warms or (curve and start >= curve(inputs.pressure))):  # or boils with no friction
        return lubrication.stays_liquid(sheet, inputs, state.film, start + state.rise, "")
    needed = ["the fluid temperature"] * (start is None) + ["both rings' lengths and materials"] * (not warms)
    missing = f"Needs {', and '.join(needed)}."
    return lubrication.stays_liquid(sheet, inputs, state.film, None, missing)


def _ticker(sheet: Sheet) -> Callable[[], None]:
    """Progress for a search whose length is not known."""
    calls = count()
    return lambda: sheet.progress(0.4 * (1 - 0.97 ** next(calls)))


def calculate(sheet: Sheet, inputs: FilmInputs) -> None:
    band, face = faces.band(sheet, inputs), lubrication.face_of(inputs)
    closing, typed = _closing(sheet, inputs, band.area), _typed_thinnest(sheet, inputs)
    parallel, log = faces.parallel_force(sheet, inputs, band.area)
    ω = sheet.step(f.angular_speed, inputs.speed)
    asperities, viscosity = _asperities(sheet, inputs), liquid.viscosity_curve(sheet, inputs)
    transfer = _heat_transfer(sheet, inputs, asperities is not None and inputs.compressive_strength is None)
    liquid.check_not_frozen(sheet, inputs)
    if not inputs.waviness:
        sheet.unused("waves", "the waviness is zero.")
    waves = _wavy_gap(inputs, asperities) if inputs.wavy else None
    gap: Gap = waves or ConedGap(face, float(inputs.coning), asperities)
    sheet.assume("The faces are rigid, and the film is laminar and has one temperature.")
    sheet.sketch("Gap", lambda: figures.unknown_gap(inputs))
    load = None if closing is None else Load(closing, parallel)
    try:
        if typed is None and load and load.closing <= load.parallel:
            raise NoBalance(True, float(parallel))
        conductance = None if transfer is None else float(transfer * band.area) / 1e6
        state = equilibrium.running(gap, typed, float(closing or 0), viscosity, float(ω), conductance, _ticker(sheet))
    except NoBalance as failure:
        assert load
        return _no_balance(sheet, inputs, load, failure)
    if load:
        faces.check_closed(sheet, load.parallel, load.closing)
    film, start = state.film, inputs.fluid_temperature
    if typed is None and not lubrication.stays_narrow(sheet, inputs, film):
        return None
    if not _stays_liquid(sheet, inputs, state, transfer is not None):
        return lubrication.report_no_film(sheet, inputs, "film boils")

    sheet.section("Film")
    η = liquid.viscosity_step(sheet, inputs, viscosity, state.rise)
    sheet.result("viscosity", "Viscosity in the film", η, units.VISCOSITY)
    viscous = _report_film(sheet, inputs, state, η, ω, parallel, log)
    _report_stiffness(sheet, gap, state, float(ω))
    lubrication.check_leakage(sheet, film, inputs.allowed_leakage)

    sheet.section("Friction and heat")
    contact = lubrication.contact(sheet, film, asperities) if asperities else None
    torque, power = lubrication.friction(sheet, inputs, viscous, contact)
    if transfer is not None and start is not None:
        hot = sheet.step(f.film_temperature, start, power, transfer, band.area, result="face_temperature", key=True)
        liquid.check_viscosity_span(sheet, inputs, hot)
        if materials := faces.pair(inputs):
            faces.check_face_materials(sheet, materials, hot, start)
    if load and typed is not None:
        message = "The typed gap carries {}, but the closing force is {}. Clear the film thickness to have it found."
        sheet.beyond_method(
            not math.isclose(film.load, float(load.closing), rel_tol=0.02),
            message,
            term(film.load, "", FORCE),
            load.closing,
        )
    elif load:
        net = load.net(sheet)
        mu = sheet.step(f.friction_coefficient, torque, net, band.mean_diameter, result="friction_coefficient")
        duty = sheet.step(f.guembel_number, η, ω, band.area, net, result="guembel_number")
    if waves:
        _report_waves(sheet, inputs, waves, state, η, ω, log)
    sheet.feature("leakage", "opening_force", "contact_force")

    sheet.sketch("Gap", lambda: figures.gap_section(inputs, film))
    if waves:
        sheet.plot("Pressure map", lambda: figures.pressure_map(film, waves.angles, waves.shape.periods))
    if load and typed is None and float(torque) > 0 and float(ω) > 0 and sheet.recording:
        points = _stribeck(
            sheet, _wavy_gap(inputs, asperities, 0.5) if waves else gap, state, float(load.closing), float(ω)
        )
        sheet.plot("Stribeck curve", lambda: figures.stribeck(points, float(duty), float(mu), float(torque)))
    sheet.plot("Pressure across the face", lambda: figures.pressures(film))


ANALYSIS = Analysis(
    "seal.film",
    "How thick the film between the faces is, how much leaks through it, and how much friction it leaves.",
    FilmInputs,
    calculate,
    EXAMPLE
    | {
        "roughness": "0.15 µm",
        "coning": "0.5 µm",
        "waviness": "0.6 µm",
        "waves": 3,
        "ring_length": "25 mm",
        "seat_length": "12 mm",
    },
    arrays=False,
    slow=True,
    alternatives=((*faces.BALANCE, "closing_force"), (*faces.SPRING, "closing_force")),
)

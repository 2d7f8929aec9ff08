"""Deflection, slope, twist and critical speeds, and their limits."""

from collections.abc import Sequence

import numpy as np

from designer.calculators.shaft_hub.place import Place
from designer.calculators.shaft_hub.shaft import formulas as f
from designer.calculators.shaft_hub.shaft.beam import frequencies
from designer.calculators.shaft_hub.shaft.inputs import DEFLECTION, ShaftInputs
from designer.calculators.shaft_hub.shaft.layout import rows
from designer.calculators.shaft_hub.shaft.loads import Disc
from designer.calculators.shaft_hub.shaft.statics import Statics
from designer.calculators.shaft_hub.shaft.supports import Support
from designer.core.formula import DEFINITION, term
from designer.core.sheet import Sheet
from designer.core.units import ANGLE, FORCE, FREQUENCY, MASS, RADIANS, SPEED, Array, Num

# Practice, from Shigley's table 7-2 and the catalogues of SKF and NSK, in rad.
USUAL_SLOPES = {
    "deep_groove": 0.001,
    "angular_contact": 0.0006,
    "cylindrical": 0.0012,
    "tapered": 0.0009,
    "spherical": 0.018,
    "gear": 0.0005,
}
TWIST = ANGLE.with_digits(4)
_STIFFEN = "Thicken the shaft, or bring the loads nearer to the supports."
_NEAR_BUCKLING = 0.2  # of Euler's load, at which compression adds a quarter to the bending
_SMALL_SLOPE = 0.05  # rad; beyond it the beam is no longer linear


def _at_row(sheet: Sheet, statics: Statics, place: Place, position: Num, allowed: Num | None, part: str) -> float:
    """Publishes both, checks the slope and gives the deflection."""
    node = statics.layout.node(position)
    deflection, slope = (float(statics.worst(each[:, node])) for each in statics.bending[:2])
    sheet.result(place.prefix + "deflection", place.told("Deflection"), deflection, DEFLECTION)
    sheet.result(place.prefix + "slope", label := place.told("Slope"), slope, RADIANS)
    if allowed is not None:
        sheet.check(place.prefix + "slope", label, slope, "at most", allowed, RADIANS, _STIFFEN)
    elif slope > (usual := USUAL_SLOPES.get(part, np.inf)):
        what = "an uncrowned gear" if part == "gear" else "this type of bearing"
        message = place.told("The slope of {} is above the {} that is usual for {}.")
        sheet.warn(True, message, term(slope, "", RADIANS), term(usual, "", RADIANS), what)
    return deflection


def deformation(sheet: Sheet, inputs: ShaftInputs, statics: Statics, supports: Sequence[Support]) -> None:
    for place, row, bearing, *_ in supports:
        _at_row(sheet, statics, place, row.position, row.allowed_slope, bearing.type if bearing else "")
    for place, load in rows(inputs, "loads"):
        deflection = _at_row(sheet, statics, place, load.position, load.allowed_slope, load.kind)
        if (limit := load.allowed_deflection) is not None:
            label = place.told("Deflection")
            sheet.check(place.prefix + "deflection", label, deflection, "at most", limit, DEFLECTION, _STIFFEN)

    sheet.section("Deformation")
    beam, largest = statics.beam, statics.worst(statics.bending.deflection).max()
    how = "The largest resultant of both planes"
    sheet.found(largest, "w", "Largest deflection", DEFLECTION, f.BEAM, how, result="largest_deflection", key=True)
    turned = np.append(0, np.cumsum(1000 * statics.torque[0] * beam.lengths / (2 * beam.G * beam.inertia)))
    how = "The sum of T·l/(G·J) along the shaft, from its least to its largest"
    twist = sheet.found(np.degrees(np.ptp(turned)), "θ", "Twist", TWIST, DEFINITION, how, result="twist")
    if (limit := inputs.allowed_deflection) is not None:
        sheet.check("deflection", "Largest deflection", largest, "at most", limit, DEFLECTION, _STIFFEN)
    if (limit := inputs.allowed_twist) is not None:
        sheet.check("twist", "Twist", twist, "at most", limit, TWIST, "Thicken the shaft where it carries torque.")
    steepest = term(statics.worst(statics.bending.slope).max(), "", RADIANS)
    sheet.beyond_method(steepest > _SMALL_SLOPE, "A slope of {} is too large for a linear beam.", steepest)


def examine_buckling(sheet: Sheet, statics: Statics, normal: Array) -> None:
    """Against a low estimate of Euler's load: the thinnest section in compression, over the longest free length."""
    compressed = (normal < 0).any(axis=0)
    if not compressed.any():
        return
    beam, x = statics.beam, statics.layout.x
    held = np.sort(x[list(beam.supports)])
    spans = np.diff(held)
    free = max(spans.max(), spans[0] + 2 * (held[0] - x[0]), spans[-1] + 2 * (x[-1] - held[-1]))
    euler = np.pi**2 * beam.E * beam.inertia[compressed].min() / free**2
    message = "The compression of {} is near the buckling load, which may be as low as {}. Buckling is not covered."
    sheet.beyond_method(
        -normal.min() > _NEAR_BUCKLING * euler, message, *(term(F, "", FORCE) for F in (-normal.min(), euler))
    )


def _inertias(statics: Statics, density: float) -> tuple[Array, Array, Array]:
    """Mass, diametral and polar inertia by node, in t and t·mm²."""
    beam = statics.beam
    halves = 1e-12 * density * beam.lengths / 2 * np.array([beam.area, beam.timoshenko * beam.inertia])
    mass, diametral = np.pad(halves, ((0, 0), (0, 1))) + np.pad(halves, ((0, 0), (1, 0)))
    polar = 2 * diametral
    for disc in statics.discs:
        mass[disc.node] += disc.mass / 1000
        diametral[disc.node] += 1000 * disc.diametral
        polar[disc.node] += 1000 * disc.polar
    return mass, diametral, polar


def _check_speed(sheet: Sheet, n: Num, margin: Num, critical: Array) -> None:
    bounds = [("at most", (1 - margin) * each) if n <= each else ("at least", (1 + margin) * each) for each in critical]
    relation, limit = max(bounds, key=lambda bound: float(n / bound[1] if bound[0] == "at most" else bound[1] / n))
    advice = "The speed is too near a critical speed. Change it, the span or the shaft's diameter."
    sheet.check("critical_speed", "Speed against critical speed", n, relation, limit, SPEED, advice)
    message = "The shaft runs above its first critical speed of {}, and must pass through it quickly."
    sheet.warn(n > critical[0], message, term(critical[0], "", SPEED))
    sheet.withhold(n > critical[-1], ["critical_speed"], "Critical speeds above the third are not calculated.")


def _doubt_the_masses(sheet: Sheet, inputs: ShaftInputs, statics: Statics, density: float, lowest: float) -> None:
    """A speed that is safe only because the gears and pulleys weigh nothing has not earned a pass."""
    layout, weighed = statics.layout, list(statics.discs)
    for load in (load for load in inputs.loads or () if load.kind != "force"):
        d, D = float(layout.beside(load.position)[0].diameter), float(load.pitch_diameter)
        if d < D and not any(abs(layout.x[disc.node] - load.position) <= d for disc in statics.discs):
            weighed.append(Disc(layout.node(load.position), 1e-9 * density * np.pi / 4 * (D**2 - d**2) * d, 0.0, 0.0))
    if len(weighed) == len(statics.discs):
        return
    mass, diametral, polar = _inertias(statics._replace(discs=weighed), density)
    first = 30 / np.pi * frequencies(statics.beam, statics.stiffness, mass, diametral - polar)[0]
    told = sheet.say(
        "Gears and pulleys have a mass only where a disc is listed for them. As full discs, as wide as their bores, "
        "they would lower the first critical speed from {} to about {}.",
        *(term(float(f"{speed:.2g}"), "", SPEED) for speed in (lowest, first)),
    )
    sheet.assume(told)
    limit = (1 - inputs.critical_speed_margin / 100) * first
    sheet.withhold(
        inputs.speed is not None and inputs.speed > limit, ["critical_speed"], f"{told} List them under Discs."
    )


def vibration(sheet: Sheet, inputs: ShaftInputs, statics: Statics) -> None:
    label = "Speed against critical speed"
    if statics.density is None:
        sheet.unchecked("critical_speed", label, inputs.material.lacks("density"))
        return
    sheet.section("Mass and critical speeds")
    beam = statics.beam
    own = 1e-9 * statics.density * float(beam.area @ beam.lengths)
    sheet.found(
        own, "m", "Mass of the shaft", MASS, DEFINITION, "The sum over its sections, with no discs", result="mass"
    )
    mass, diametral, polar = _inertias(statics, statics.density)
    for n, omega in enumerate(frequencies(beam, statics.stiffness, mass, diametral), 1):
        about = (f"f_{n}", f"Natural frequency {n} at rest", FREQUENCY, f.BEAM.at("lumped masses"))
        sheet.found(omega / (2 * np.pi), *about, "An eigenvalue of bending", result=f"natural_frequency_{n}")
    critical = 30 / np.pi * frequencies(beam, statics.stiffness, mass, diametral - polar)
    for n, speed in enumerate(critical, 1):
        how, name = "An eigenvalue of forward whirl, which unbalance excites", f"critical_speed_{n}"
        sheet.found(speed, f"n_c{n}", f"Critical speed {n}", SPEED, f.WHIRL, how, result=name, key=n == 1)
    if beam.held:
        sheet.assume("Rigid supports overestimate the critical speeds: give their stiffness where the margin is small.")
    _doubt_the_masses(sheet, inputs, statics, statics.density, critical[0])
    if inputs.speed is None:
        sheet.unchecked("critical_speed", label, "Needs the speed.")
    else:
        _check_speed(sheet, inputs.speed, inputs.critical_speed_margin / 100, critical)

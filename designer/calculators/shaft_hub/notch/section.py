"""A notched section and its steel, and where DIN 743 stops speaking for them."""

from typing import NamedTuple

import numpy as np

from designer.calculators.shaft_hub.notch import formulas as f
from designer.calculators.shaft_hub.notch.inputs import STEPPED, NotchSizes, StrengthSettings
from designer.calculators.shaft_hub.place import Place
from designer.core.formula import term
from designer.core.sheet import Sheet
from designer.core.units import LENGTH, Num
from designer.materials.strength import strength
from designer.standards import keys

HARD_SKIN = ("case-hardening steel", "nitriding steel", "surface-hardened steel")
SWINGS = {"steady": 0.0, "pulsating": 0.5, "reversing": 1.0}  # the torque's amplitude over its peak
CHECKS = ("fatigue", "yield")
_STEEL_MODULI = (170e3, 230e3)  # MPa; they tell steel where a material has no family
_STRONGEST = 1300.0  # MPa
_LEAST_SAFETY = 1.2
_USUAL_HARDENING = 1.3


class Section(NamedTuple):
    notch: str
    d: Num
    d_i: Num
    Rz: Num
    D: Num = 0.0
    r: Num = 0.0
    m: Num | None = None
    d_q: Num = 0.0
    keys: Num = 1.0
    spline: str = ""


class Steel(NamedTuple):
    R_e: Num
    R_m: Num | None
    hard: bool
    K_V: Num


def section_of(sizes: NotchSizes, d: Num, d_i: Num, Rz: Num, D: Num) -> Section:
    section = Section(sizes.notch, d, d_i, Rz, D)
    if sizes.notch in STEPPED:
        return section._replace(r=sizes.notch_radius, m=sizes.groove_width if sizes.notch == "circlip_groove" else None)
    if sizes.notch == "cross_hole":
        return section._replace(d_q=sizes.hole_diameter)
    if sizes.notch == "keyway":
        return section._replace(keys=sizes.key_count)
    return section._replace(spline=sizes.spline_form) if sizes.notch == "spline" else section


def steel_of(sheet: Sheet, inputs: StrengthSettings, largest: Num) -> Steel:
    """The strengths at the blank's diameter, which hold the size factor K_1 already."""
    material = inputs.material
    blank = term(largest, "d_eff", LENGTH) if inputs.blank_diameter is None else inputs.blank_diameter
    message = "The blank of {} is thinner than the finished shaft's {}, so the strength may be overrated."
    sheet.warn(blank < largest - 1e-9, message, blank, term(largest, "", LENGTH))
    R_e = strength(sheet, material, "yield_strength", blank, "R_e", CHECKS)
    R_m = (
        None
        if material.lacks("tensile_strength")
        else strength(sheet, material, "tensile_strength", blank, "R_m", CHECKS)
    )
    hard = material.family in HARD_SKIN if inputs.hard_surface is None else inputs.hard_surface

    modulus = material.values.get("E", _STEEL_MODULI[0])
    other = (
        "steel" not in material.family
        if material.family
        else (modulus < _STEEL_MODULI[0]) | (modulus > _STEEL_MODULI[1])
    )
    message = "DIN 743 holds for shafts of steel, not of {}."
    sheet.withhold(other, CHECKS, message, material.family or "a material of this modulus")
    sheet.withhold(material.brittle and not np.any(other), CHECKS, "DIN 743 does not hold for a brittle material.")
    cracks = "needs a check against cracking under the peak load, which is not covered."
    sheet.warn(hard, f"A hard surface {cracks}")
    sheet.warn(R_m is not None and R_m > _STRONGEST, f"A tensile strength above 1300 MPa {cracks}")
    message = "The hardening factor of {} raises the fatigue safety in proportion. It needs the evidence of tests."
    sheet.warn(inputs.hardening_factor > _USUAL_HARDENING, message, inputs.hardening_factor)
    lowest = np.minimum(inputs.required_fatigue_safety, inputs.required_yield_safety)
    sheet.warn(lowest < _LEAST_SAFETY, "DIN 743 asks for a safety of at least 1.2.")
    sheet.assume("DIN 743: unlimited life, −40 to 150 °C, no corrosion. A compressive mean stress counts as tensile.")
    return Steel(R_e, R_m, hard, inputs.hardening_factor)


def examine(sheet: Sheet, section: Section, place: Place) -> None:
    """Refuse a section that cannot be made, and keep one outside the standard's ranges from passing."""
    notch, d, d_i, _, D, r, *_ = section
    place.require(sheet, d_i < d, "inner_diameter", "The bore of {} leaves no wall in a diameter of {}.", d_i, d)
    if notch in STEPPED:
        input = "diameter" if place.rows else "large_diameter"
        place.require(sheet, d < D, input, "The large diameter of {} must exceed the notch's {}.", D, d)
    if notch in ("shoulder", "u_groove"):
        place.require(sheet, r > 0, "notch_radius", "Must be greater than 0: a sharp corner cannot be rated.")
        t = f.depth(D, d)
        alpha = f.concentration(r, t, d, D, *((0.62, 3.5) if notch == "shoulder" else (0.22, 1.37)))
        message = "The notch is too sharp for DIN 743, which needs r/t ≥ 0.03 and α ≤ 6; here they are {} and {}."
        sheet.withhold((r / t < 0.03) | (alpha > 6), CHECKS, place.told(message), r / t, alpha)
        message = "The stress concentration is extrapolated, since d/D = {} is above 0.98."
        sheet.warn(d / D > 0.98, place.told(message), d / D)
    if notch == "cross_hole":
        input = "notch" if place.rows else "inner_diameter"
        place.require(sheet, d_i == 0, input, "DIN 743 has a cross hole in solid shafts only.")
        u = section.d_q / d
        place.require(sheet, u < 0.55, "hole_diameter", "A hole of {} leaves too little of {}.", section.d_q, d)
        message = "DIN 743 covers a cross hole up to 0.3 of the diameter, not {}."
        sheet.withhold(u > 0.3 + 1e-9, CHECKS, place.told(message), u)
    if notch == "circlip_groove" and section.m is None:
        sheet.assume(place.told("The groove is at least 1.4 times as wide as it is deep."))
    if notch == "spline":
        sheet.assume("A spline's notch factor leaves out the hub, and takes no credit for case-hardening.")
    if notch == "keyway" and np.any(d_i > 0):
        depth = term(keys.section(d)["t1"], "", LENGTH)
        message = place.told("A standard keyway, {} deep, takes over half of the wall of {}.")
        sheet.withhold((d_i > 0) & (depth > (d - d_i) / 4), CHECKS, message, depth, term((d - d_i) / 2, "", LENGTH))
    if notch != "plain":
        sheet.warn(d_i > 0, "A hollow shaft is rated with the notch factors of a solid one, which a thin wall exceeds.")

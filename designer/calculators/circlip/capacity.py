"""What a ring and its groove carry, which of the two governs, and how far the part moves."""

from typing import NamedTuple

import numpy as np

from designer.calculators.circlip import formulas as f
from designer.calculators.circlip.inputs import DutyInputs
from designer.calculators.circlip.ring import Ring, modulus, stiffness
from designer.core.formula import term
from designer.core.record import any_of
from designer.core.sheet import Sheet
from designer.core.units import FORCE, LENGTH, NUMBER, RADIANS, Mask, Num
from designer.materials.strength import strength
from designer.standards.circlips import series_for
from designer.standards.sources import ARGESANU

_SOFTEST_RING = 1000  # MPa, of the yield strength
_ELASTIC_RING = ("ring", "give", "speed", "assembly")  # the checks that rest on it


class Cap(NamedTuple):
    """The catalogue's loads for a small ring, which the formula would overstate."""

    applies: Mask
    sharp: Num
    chamfered: Num
    chamfer: Num  # against which `chamfered` holds


class Groove(NamedTuple):
    depth: Num
    collar: Num
    area: Num
    factor: Num
    strength: Num | None
    capacity: Num | None


class Dishing(NamedTuple):
    """All that the ring's capacity depends on, but for the chamfer."""

    ring: Ring
    E: Num
    stiffness: Num
    angle: Num
    cap: Cap | None
    reversing: bool


class Rating(NamedTuple):
    inputs: DutyInputs
    groove: Groove
    dishing: Dishing
    lever: Num
    ring_capacity: Num


def rate(
    sheet: Sheet, inputs: DutyInputs, ring: Ring, cap: Cap | None = None, collar: Num | None = None, chamfer: Num = 0.0
) -> Rating:
    """`collar` is the standard's edge margin, for when none is typed, and `chamfer` the one that it rates."""
    sheet.section("Groove")
    groove = _groove(sheet, inputs, ring, collar if inputs.collar_length is None else inputs.collar_length)
    sheet.section("Ring")
    E = modulus(sheet, ring)
    K = stiffness(sheet, ring, E)
    how = "Interpolated by diameter between the angles that follow from the catalogue's loads"
    angle = sheet.found(f.allowed_angle(ring.diameter), "ψ", "Allowed dishing angle", RADIANS, f.SEEGER, how)
    judge_ring_material(sheet, ring)
    dishing = Dishing(ring, E, K, angle, cap, inputs.reversing)
    lever, capacity = ring_capacity(sheet, dishing, inputs.chamfer)
    sheet.result("ring_capacity", "Ring capacity", capacity, FORCE, symbol="F_R", key=True)
    rating = Rating(inputs, groove, dishing, lever, capacity)
    sheet.section("Joint")
    _joint(sheet, rating)
    _reach(sheet, rating, chamfer)
    _give(sheet, rating)
    return rating


def judge_ring_material(sheet: Sheet, ring: Ring) -> None:
    if (material := ring.material) is None:
        return
    material.withhold_for_creep(sheet, _ELASTIC_RING)
    other, R_e = material.family != "spring steel", material.values.get("yield_strength")
    message = "The allowed dishing angle is that of hardened spring steel. A ring of {} may take a set sooner."
    sheet.warn(other, message, material.name)
    if R_e is None:
        sheet.withhold(other, _ELASTIC_RING, message, material.name)
    elif any_of(soft := R_e < _SOFTEST_RING):
        missing = f"{material.name} is too soft for the spring steel's dishing angle. Test the ring."
        sheet.withhold(soft, ["ring", "give"], "{}", missing)
        sheet.unchecked("ring_set", "Permanent set of the ring", missing)


def _groove(sheet: Sheet, inputs: DutyInputs, ring: Ring, collar: Num | None) -> Groove:
    d_1, d_2 = ring.diameter, ring.groove_diameter
    sheet.result("groove_diameter", "Groove diameter", d_2, LENGTH)
    depth = sheet.step(f.groove_depth, d_1, d_2, result="groove_depth")
    if collar is None:
        collar = sheet.step(f.full_collar, depth)
    sheet.result("collar_length", "Edge margin", collar, LENGTH)
    if inputs.collar_length is None:
        sheet.assume("The edge margin is at least {}.", collar)
    ratio = sheet.step(f.collar_ratio, collar, depth)
    message = "The load factor is known for n/t from 0.8, not {}. So short an edge margin may shear off."
    sheet.withhold(ratio < f.SHORTEST_COLLAR - 1e-9, ["groove"], message, ratio)
    how = "Interpolated by n/t: 5.39, 4.43, 3.10, 2.27, 1.76, 1.45, 1.2 at 0.8, 1, 1.4, 1.8, 2.2, 2.6, 3 and over"
    q = sheet.found(f.collar_factor(ratio), "q", "Load factor", NUMBER, f.SEEGER, how, result="collar_factor")
    area = sheet.step(f.groove_area, d_1, d_2)
    if np.all(d_2 < d_1):
        sheet.assume("The groove is a sharp notch in the shaft, which is not checked here. List it among the shaft's.")
    material = inputs.groove_material
    if material is not None:
        material.withhold_for_creep(sheet, ["groove", "give"])
    if material is None or material.lacks("yield_strength"):
        return Groove(depth, collar, area, q, None, None)
    section = d_1 if inputs.groove_section is None else inputs.groove_section
    R_e = strength(sheet, material, "yield_strength", section, "R_e")
    capacity = sheet.step(f.groove_capacity, R_e, area, q, result="groove_capacity", key=True)
    return Groove(depth, collar, area, q, R_e, capacity)


def ring_capacity(sheet: Sheet, dishing: Dishing, chamfer: Num) -> tuple[Num, Num]:
    """The lever arm and the ring's capacity against this chamfer."""
    lever = sheet.step(f.lever_arm, dishing.ring.diameter, chamfer, result="lever_arm")
    cap, K = dishing.cap, dishing.stiffness

    def capped() -> Num:
        assert cap is not None
        label = "Ring capacity by the formula"
        uncapped = sheet.step(f.ring_capacity, dishing.angle, K, lever, symbol="F_R,0", label=label)
        limit = sheet.step(f.catalogue_limit, cap.sharp, cap.chamfered, cap.chamfer, chamfer, lever, dishing.E)
        return sheet.step(f.smaller, uncapped, limit, symbol="F_R", label="Ring capacity")

    plain = f.ring_capacity
    if dishing.ring.shape == "wire":
        plain = plain._replace(source=ARGESANU.at("eq. 2.31"))
    capacity = sheet.pick(cap.applies if cap else False, capped, lambda: sheet.step(plain, dishing.angle, K, lever))
    if dishing.reversing:
        capacity = sheet.step(f.reversing_capacity, capacity, symbol="F_R,w")
    return lever, capacity


def _joint(sheet: Sheet, rating: Rating) -> None:
    inputs, groove, F = rating.inputs, rating.groove, rating.inputs.axial_force
    stock = rating.dishing.ring.stock
    deeper, thicker = ("a larger diameter",) * 2 if stock else ("a deeper groove", "a thicker ring")
    advice = f"Use a stronger groove material, a longer edge margin or {deeper}."
    if groove.capacity is None:
        material = inputs.groove_material
        sheet.unchecked(
            "groove", "Groove load", material.lacks("yield_strength") if material else "Needs its material."
        )
    else:
        capacity = sheet.step(f.smaller, groove.capacity, rating.ring_capacity, result="capacity")
        governing = np.where(groove.capacity <= rating.ring_capacity, "groove", "ring")
        sheet.result("governing", "Governing part", governing if governing.ndim else str(governing), None, key=True)
        sheet.step(f.allowed_force, capacity, inputs.required_safety, result="allowed_force", key=True)
        if F is not None:
            sheet.only(F > 0, lambda: sheet.step(f.safety, capacity, F, result="safety", key=True))
        _check(sheet, inputs, "groove", groove.capacity, advice)
    advice = f"Put a sharp-edged support washer before the ring, reduce the chamfer, or use {thicker}."
    _check(sheet, inputs, "ring", rating.ring_capacity, advice)


def _reach(sheet: Sheet, rating: Rating, rated_chamfer: Num) -> None:
    inputs, groove = rating.inputs, rating.groove
    reach = sheet.step(f.reach, rating.dishing.ring.width, groove.depth)
    advice = "The part would ride over the ring. Put a sharp-edged support washer between them."
    sheet.check("reach", "Chamfer of the retained part", inputs.chamfer, "below", reach, LENGTH, advice)
    ring = rating.dishing.ring
    usual = term(f.reach(f.mean_width(ring.width_share, ring.width), groove.depth), "", LENGTH)
    message = "At its mean width the ring stands out only {}, so this chamfer meets it on less than half of its round."
    partial = (ring.shape == "tapered") & (inputs.chamfer > usual) & (inputs.chamfer < reach)
    sheet.warn(partial, message, usual)
    sheet.withhold(partial & (inputs.chamfer > rated_chamfer), ["ring"], message, usual)


def doubt(sheet: Sheet, rating: Rating, applies: Mask, overstated: Num, template: str, *values: object) -> None:
    """Where the ring's capacity may be too high by this factor, only a load that allows for it passes."""
    sheet.warn(applies, template, *values)
    if (F := rating.inputs.axial_force) is not None:
        near = F * rating.inputs.required_safety * overstated > rating.ring_capacity
        sheet.withhold(applies & near, ["ring"], template, *values)


def doubt_if_small(sheet: Sheet, rating: Rating) -> None:
    ring = rating.dishing.ring
    smallest = term(series_for(ring.on_shaft).formula_from, "", LENGTH)
    message = (
        "The ring formula holds from {}. For standard rings below that it gives up to {} times the catalogue's "
        "load, and this ring has no catalogue to cap it. Test it, or keep that factor in reserve."
    )
    doubt(sheet, rating, ring.diameter < smallest, f.SMALL_RING_EXCESS, message, smallest, f.SMALL_RING_EXCESS)


def _check(sheet: Sheet, inputs: DutyInputs, part: str, capacity: Num, advice: str) -> None:
    if inputs.axial_force is None:
        sheet.unchecked(part, f"{part.capitalize()} load", "Needs the axial force.")
        return
    symbol, label = "F_zul,N" if part == "groove" else "F_zul,R", f"Allowed {part} load"
    allowed = sheet.step(f.allowed_force, capacity, inputs.required_safety, symbol=symbol, label=label)
    sheet.check(part, f"{part.capitalize()} load", inputs.axial_force, "at most", allowed, FORCE, advice)


def _give(sheet: Sheet, rating: Rating) -> None:
    inputs, F = rating.inputs, rating.inputs.axial_force
    if F is None:
        if inputs.allowed_give is not None:
            sheet.unchecked("give", "Axial displacement", "Needs the axial force.")
        return
    A = inputs.initial_shift
    give = sheet.step(f.axial_give, F, rating.lever, rating.dishing.stiffness, A, result="axial_give", key=True)
    sheet.assume(
        "The axial displacement leaves out the ring's play in its groove and the denting of the groove's edge."
    )
    if inputs.allowed_give is not None:
        advice = "A support washer shortens the lever arm, which counts squared."
        advice += "" if rating.dishing.ring.stock else " A thicker ring also helps."
        sheet.check("give", "Axial displacement", give, "at most", inputs.allowed_give, LENGTH, advice)

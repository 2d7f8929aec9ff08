"""The geometry of a pair: its angles, shifts, diameters and contact ratios.

For an internal wheel, its tooth count, diameters and roll lengths, the ratio and the centre distance are negative.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from designer.calculators.gear.formulas import geometry as f
from designer.calculators.gear.formulas import internal
from designer.calculators.gear.formulas.root import rack_flat
from designer.calculators.gear.inputs import INDEX, RACKS, indexed
from designer.calculators.gear.rating.inputs import LARGEST_SHIFT, PairInputs
from designer.calculators.gear.rating.scope import ROOT_CHECKS, STRENGTH_CHECKS, Scope
from designer.core.formula import DEFINITION, Formula, term
from designer.core.maths import cos, sin
from designer.core.record import any_of
from designer.core.sheet import Sheet
from designer.core.units import LENGTH, NUMBER, Kind, Num

USUAL_SHIFT_SUMS = (-0.5, 2.0)
_LOAD_FACTORS = ("dynamic_factor", "face_load_factor", "transverse_load_factor")  # all that the stiffness enters
_SHIFT_ROUNDING = 0.01  # by how much two typed shifts may miss the sum that a typed centre distance needs


class Angles(NamedTuple):
    alpha_n: Num
    beta: Num
    alpha_t: Num
    beta_b: Num
    inv_t: Num


@dataclass(frozen=True)
class Blank:
    """What a gear is before its shift is known."""

    own: Scope
    z: Num
    z_n: Num
    b: Num
    d: Num
    d_b: Num
    h_fP: Num
    rho_fP: Num
    s_pr: Num
    x_min: Num


@dataclass(frozen=True)
class Gear(Blank):
    x: Num
    x_E: Num
    d_a: Num
    d_f: Num
    d_w: Num
    h: Num
    rho_a: Num

    def blame(self, *names: str) -> str:
        return _blame(self.own, *names)


class Pair(NamedTuple):
    scope: Scope
    gears: tuple[Gear, Gear]
    m_n: Num
    angles: Angles
    alpha_wt: Num
    u: Num
    a: Num
    b: Num
    eps_alpha: Num
    eps_beta: Num
    eps_gamma: Num
    x_tight: Num  # the sum of shifts that would leave no backlash at this centre distance

    def on(self, sheet: Sheet, inputs: PairInputs) -> "Pair":
        """The same teeth, to be rated on another sheet or under another load."""
        pinion, wheel = (replace(gear, own=Scope(sheet, inputs, gear.own.role)) for gear in self.gears)
        return self._replace(scope=Scope(sheet, inputs), gears=(pinion, wheel))


def _negative(size: Num, symbol: str, kind: Kind = LENGTH) -> Num:
    return term(-size, symbol, kind)


def _blame(own: Scope, *names: str) -> str:
    """The input to correct for a gear's shape: the first of these that was typed, or else what set its shift."""
    for name in (*map(own.name, (*names, "shift")), "centre_distance"):
        if getattr(own.inputs, name) is not None:
            return name
    return own.name("teeth")


def mesh(sheet: Sheet, inputs: PairInputs) -> Pair:
    scope = Scope(sheet, inputs)
    m_n, alpha_n, beta = inputs.module, inputs.pressure_angle, inputs.helix_angle
    z_1, z_2 = inputs.pinion_teeth, inputs.wheel_teeth
    message = (
        "The wheel is the larger gear, but it has {} teeth and the pinion {}. Swap them, even if the wheel drives."
    )
    if inputs.internal:
        sheet.require(z_2 > z_1, "wheel_teeth", "A ring needs more teeth than its pinion's {}.", z_1)
        sheet.assume(
            "In the steps, the ring's teeth and diameters, the ratio and the centre distance are negative, and a "
            "positive shift thickens the ring's teeth (ISO 21771). KHK and many American tables use the other sign."
        )
        z_2 = _negative(z_2, "z_2", NUMBER)
    else:
        sheet.require(z_2 >= z_1, "wheel_teeth", message, z_2, z_1)

    sheet.section("Reference geometry")
    u = sheet.step(f.ratio, z_1, z_2, result="ratio")
    angles = angles_of(sheet, alpha_n, beta)
    blanks = [blank_of(Scope(sheet, inputs, role), angles, z) for role, z in zip(INDEX, (z_1, z_2), strict=True)]

    sheet.section("Centre distance and profile shifts")
    a_d = sheet.step(f.reference_centre_distance, m_n, z_1, z_2, beta)
    if inputs.centre_distance is None:
        a, alpha_wt, x_sum, shifts = _from_shifts(scope, angles, blanks, a_d)
        a_0, x_tight = a, x_sum
    else:
        a = _negative(inputs.centre_distance, "a") if inputs.internal else inputs.centre_distance
        alpha_wt, x_tight = _from_centre_distance(scope, angles, z_2, a, a_d)
        shifts = _split(scope, blanks, x_tight, u)
        a_0, x_sum = _as_cut(scope, angles, blanks, a, a_d, x_tight)
    sheet.result("centre_distance", "Centre distance", a, LENGTH)
    sheet.result("working_pressure_angle", f.working_angle.label, alpha_wt, f.working_angle.kind)
    low, high = USUAL_SHIFT_SUMS
    message = "The shifts add up to {}, outside the usual {} to {}, for which the tooth stiffness is known."
    unusual = (x_sum < low - 1e-9) | (x_sum > high + 1e-9)
    sheet.warn(unusual, message, x_sum, low, high)
    if any_of(unusual) and any(getattr(inputs, name) is None for name in _LOAD_FACTORS):
        sheet.withhold(unusual, (*STRENGTH_CHECKS, "resonance"), message, x_sum, low, high)

    sheet.section("Diameters")
    both_typed = inputs.pinion_tip_diameter is not None and inputs.wheel_tip_diameter is not None
    k = 0.0 if both_typed or inputs.internal else sheet.step(f.tip_alteration, a_0, a_d, m_n, x_sum)
    pinion, wheel = (gear_of(blank, angles, x, k, alpha_wt) for blank, x in zip(blanks, shifts, strict=True))

    if not inputs.internal:
        sheet.result("wheel_hub_diameter", "Wheel root diameter, as a hub's outside", wheel.d_f, LENGTH)

    sheet.section("Contact ratios")
    sheet.result("wheel_face_width", "Wheel face width", wheel.b, LENGTH)
    b = sheet.step(f.common_width, pinion.b, wheel.b, result="face_width")
    arguments = (pinion.rho_a, wheel.rho_a, a, alpha_wt, m_n, angles.alpha_t, beta)
    eps_alpha = sheet.step(f.contact_ratio, *arguments, result="contact_ratio")
    blamed = "centre_distance" if inputs.centre_distance is not None else pinion.blame("tip_diameter")
    sheet.require(eps_alpha > 0, blamed, "The teeth do not reach each other at a centre distance of {}.", size(a))
    eps_beta = sheet.step(f.overlap_ratio, b, beta, m_n, result="overlap_ratio")
    eps_gamma = sheet.step(f.total_contact_ratio, eps_alpha, eps_beta, result="total_contact_ratio")
    message = "ISO 6336 holds for transverse contact ratios from 1 to 2.5, but here it is {}."
    sheet.withhold((eps_alpha < 1) | (eps_alpha > 2.5), STRENGTH_CHECKS, message, eps_alpha)
    return Pair(scope, (pinion, wheel), m_n, angles, alpha_wt, u, a, b, eps_alpha, eps_beta, eps_gamma, x_tight)


def angles_of(sheet: Sheet, alpha_n: Num, beta: Num) -> Angles:
    alpha_t = sheet.step(f.transverse_angle, alpha_n, beta)
    beta_b = sheet.step(f.base_helix_angle, beta, alpha_n)
    return Angles(alpha_n, beta, alpha_t, beta_b, sheet.step(f.involute, alpha_t))


def size(signed: Num) -> Num:
    """A length without the sign that it has in an internal pair."""
    if isinstance(signed, float) and signed > 0:
        return signed
    return term(np.abs(signed), getattr(signed, "symbol", ""), LENGTH)


def blank_of(own: Scope, angles: Angles, z: Num) -> Blank:
    m_n = own.inputs.module

    def typed(name: str, symbol: str, otherwise: Num, kind: Kind = NUMBER) -> Num:
        value = own.given(name)
        return term(otherwise if value is None else value, indexed(symbol, own.role), kind)

    b = typed("face_width", "b", own.inputs.pinion_face_width, LENGTH)
    h_fP = typed("rack_dedendum", "h_fP", RACKS[own.inputs.rack][0])
    rho_fP = typed("rack_root_radius", "ρ_fP", RACKS[own.inputs.rack][1])
    s_pr = term(0, "s_pr2", NUMBER) if own.is_ring else typed("protuberance", "s_pr", 0)
    flat = rack_flat(h_fP, angles.alpha_n, s_pr, rho_fP)
    # The 2019 edition cuts a ring with the largest radius that its cutter has room for.
    if any_of(no_tool := flat < -0.005) and not (own.is_ring and own.inputs.edition == "2019"):
        largest = np.floor(100 * (rho_fP + flat * cos(angles.alpha_n) / (1 - sin(angles.alpha_n)))) / 100
        message = "No tool has the {}'s basic rack: with a dedendum of {} at {}, its root radius is at most {}, not {}."
        own.sheet.withhold(no_tool, ROOT_CHECKS[own.role], message, own.role, h_fP, angles.alpha_n, largest, rho_fP)
    d = own.step(f.reference_diameter, z, m_n, angles.beta, result="diameter")
    d_b = own.step(f.base_diameter, d, angles.alpha_t, result="base_diameter")
    z_n = own.step(f.virtual_teeth, z, angles.beta_b, angles.beta)
    allowance = own.given("thickness_allowance")
    message = "{} is over half a module. Is its unit right?"
    own.sheet.require(allowance >= -m_n / 2, own.name("thickness_allowance"), message, allowance)
    rack = (h_fP, rho_fP, angles.alpha_n, d, angles.alpha_t, m_n, allowance)
    x_min = -np.inf if own.is_ring else own.step(f.least_shift, *rack)
    return Blank(own, z, z_n, b, d, d_b, h_fP, rho_fP, s_pr, x_min)


def _from_shifts(
    scope: Scope, angles: Angles, blanks: list[Blank], a_d: Num, tight: bool = False
) -> tuple[Num, Num, Num, list[Num]]:
    """`tight` names the steps apart from those of a mesh that is set wider."""

    def named(formula: Formula, symbol: str) -> Formula:
        return formula._replace(symbol=symbol, label=f"{formula.label}, at zero backlash") if tight else formula

    sheet, (pinion, wheel) = scope.sheet, blanks
    shifts = []
    for own in (pinion.own, wheel.own):
        if (x := own.given("shift")) is None:
            sheet.assume("The {} has no profile shift.", own.role)
            x = term(0, indexed("x", own.role), NUMBER)
        shifts.append(x)
    x_sum = sheet.step(f.added_shifts, *shifts, result="shift_sum")
    involute = sheet.step(named(f.working_involute, "inv_αwt0"), angles.inv_t, x_sum, angles.alpha_n, pinion.z, wheel.z)
    blamed = "pinion_shift" if scope.inputs.pinion_shift is not None else "wheel_shift"
    sheet.require(involute > 0, blamed, "With shifts that add up to {}, the base circles would overlap.", x_sum)
    angle = np.where(x_sum == 0, angles.alpha_t, f.angle_of_involute(involute))[()]
    alpha_wt = scope.found(
        angle, named(f.working_angle, "α_wt0"), "The angle that has this involute, by Newton's method"
    )
    return sheet.step(named(f.centre_distance, "a_0"), a_d, angles.alpha_t, alpha_wt), alpha_wt, x_sum, shifts


def _from_centre_distance(scope: Scope, angles: Angles, z_2: Num, a: Num, a_d: Num) -> tuple[Num, Num]:
    sheet, inputs = scope.sheet, scope.inputs
    message = "At {} the base circles would overlap. Without shift these teeth need {}."
    sheet.require(a / a_d > cos(angles.alpha_t), "centre_distance", message, size(a), size(a_d))
    alpha_wt = sheet.step(f.working_angle, a_d, angles.alpha_t, a)
    arguments = (inputs.pinion_teeth, z_2, alpha_wt, angles.inv_t, angles.alpha_n)
    about = f.shift_sum
    if inputs.pinion_shift is not None and inputs.wheel_shift is not None:
        about = about._replace(symbol="Σx_0", label="Sum of the shifts for zero backlash")
    x_sum = sheet.pick(
        a == a_d,  # the formula would give rounding noise in place of 0
        lambda: scope.found(0.0, about, "The centre distance needs no shift", "shift_sum"),
        lambda: sheet.step(about, *arguments, result="shift_sum"),
    )
    message = "{} needs shifts that add up to {}, which no teeth can have. Without shift these teeth need {}."
    sheet.require(np.abs(x_sum) <= 2 * LARGEST_SHIFT, "centre_distance", message, size(a), x_sum, size(a_d))
    return alpha_wt, x_sum


def _as_cut(scope: Scope, angles: Angles, blanks: list[Blank], a: Num, a_d: Num, x_tight: Num) -> tuple[Num, Num]:
    """The centre distance and the sum of shifts that the gears are cut for. They may be set further apart."""
    sheet, x_1, x_2 = scope.sheet, scope.inputs.pinion_shift, scope.inputs.wheel_shift
    if x_1 is None or x_2 is None:
        return a, x_tight

    def tight_mesh() -> Num:
        message = "The gears keep the typed shifts and their tips. The {} centre distance gives backlash."
        sheet.assume(message, "smaller" if scope.inputs.internal else "larger")
        return _from_shifts(scope, angles, blanks, a_d, tight=True)[0]

    apart = x_tight - x_1 - x_2 > _SHIFT_ROUNDING
    return sheet.pick(apart, tight_mesh, lambda: a), sheet.pick(
        apart, lambda: term(x_1 + x_2, "Σx", NUMBER), lambda: x_tight
    )


def _split(scope: Scope, blanks: list[Blank], x_sum: Num, u: Num) -> list[Num]:
    sheet, (pinion, wheel) = scope.sheet, blanks
    x_1, x_2 = scope.inputs.pinion_shift, scope.inputs.wheel_shift
    if x_1 is not None and x_2 is not None:
        message = "The teeth would jam: it allows shifts that add up to {}, not {}. Clear it or one of the shifts."
        sheet.require(x_1 + x_2 - x_sum <= _SHIFT_ROUNDING, "centre_distance", message, x_sum, x_1 + x_2)
        return [x_1, x_2]
    if sheet.record.sized is None:
        sheet.sized("profile shifts", by=("centre_distance", "module", "helix_angle"))
    if x_2 is not None:
        return [pinion.own.step(f.remaining_shift, x_sum, x_2), x_2]
    if x_1 is None and scope.inputs.internal:
        sheet.assume("The sum of the shifts is split so that the pinion's is not negative and the ring's not positive.")
        x_1 = pinion.own.step(internal.pinion_shift, x_sum, pinion.x_min)
    elif x_1 is None:
        sheet.assume("The sum of the shifts is split to balance the two gears, and to avoid undercut if it can.")
        balanced = sheet.step(f.balanced_shift, x_sum, u, pinion.z_n, wheel.z_n)
        x_1 = pinion.own.step(f.shift_without_undercut, balanced, x_sum, pinion.x_min, wheel.x_min)
        message = (
            "This is the standard centre distance, and the pinion is given a shift of {}. For stock gears, type 0."
        )
        sheet.warn((np.abs(x_sum) < 1e-3) & (np.abs(x_1) > 0.01) & sheet.recording, message, x_1)
    return [x_1, wheel.own.step(f.remaining_shift, x_sum, x_1)]


def gear_of(blank: Blank, angles: Angles, x: Num, k: Num, alpha_wt: Num) -> Gear:
    own, sheet, m_n = blank.own, blank.own.sheet, blank.own.inputs.module
    sheet.result(own.name("shift"), own.label("Profile shift"), x, NUMBER)
    message = "The {} would need a shift of {}, which no teeth can have."
    sheet.require(np.abs(x) <= LARGEST_SHIFT, "centre_distance", message, own.role, x)
    x_E = own.step(f.generating_shift, x, own.given("thickness_allowance"), m_n, angles.alpha_n)
    if own.is_ring:
        return _ring(blank, x, x_E, alpha_wt)
    d_a = own.factor("tip_diameter", f.tip_diameter, blank.d, m_n, own.given("rack_addendum"), x, k)
    d_f = own.step(f.root_diameter, blank.d, m_n, blank.h_fP, x, result="root_diameter")
    sheet.require(d_f > 0, _blame(own), "The {}'s tooth spaces would reach its centre.", own.role)
    if own.inputs.centre_distance is not None and own.given("shift") is None:
        message = "It gives the {} a shift of {}, which lifts its root circle above its tips."
        sheet.require((d_a > d_f) | (x < USUAL_SHIFT_SUMS[1]), "centre_distance", message, own.role, x)
    message = "The {}'s tip diameter, {}, must be above its base diameter, {}, and its root diameter, {}."
    sheet.require((d_a > blank.d_b) & (d_a > d_f), _blame(own, "tip_diameter"), message, own.role, d_a, blank.d_b, d_f)
    d_w = own.step(f.working_diameter, blank.d_b, alpha_wt, result="working_diameter")
    h, rho_a = own.step(f.tooth_depth, d_a, d_f), own.step(f.tip_roll, d_a, blank.d_b)
    return Gear(**vars(blank), x=x, x_E=x_E, d_a=d_a, d_f=d_f, d_w=d_w, h=h, rho_a=rho_a)


def _ring(blank: Blank, x: Num, x_E: Num, alpha_wt: Num) -> Gear:
    own, m_n = blank.own, blank.own.inputs.module
    if (typed := own.given("tip_diameter")) is None:
        d_a = own.step(f.tip_diameter, blank.d, m_n, own.given("rack_addendum"), x, 0.0, result="tip_diameter")
    else:
        d_a = own.found(-typed, f.tip_diameter, "Typed; negative for a ring", "tip_diameter", DEFINITION)
    d_f = own.step(f.root_diameter, blank.d, m_n, blank.h_fP, x, result="root_diameter")
    message = (
        "The ring's tip diameter, {}, must lie between its base diameter, {}, and its root diameter, {}. "
        "More teeth, a shorter addendum or a negative shift move its tips out."
    )
    sizes = map(size, (d_a, blank.d_b, d_f))
    own.sheet.require((d_a < blank.d_b) & (d_a > d_f), _blame(own, "tip_diameter"), message, *sizes)
    d_w = own.step(f.working_diameter, blank.d_b, alpha_wt, result="working_diameter")
    h, rho_a = own.step(f.tooth_depth, d_a, d_f), own.step(internal.tip_roll, d_a, blank.d_b)
    return Gear(**vars(blank), x=x, x_E=x_E, d_a=d_a, d_f=d_f, d_w=d_w, h=h, rho_a=rho_a)

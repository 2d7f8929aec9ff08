"""Tooth root stress and the safety against breakage."""

from functools import partial

import numpy as np

from designer.calculators.gear.formulas import internal
from designer.calculators.gear.formulas import pitting as pitting_formulas
from designer.calculators.gear.formulas import root as f
from designer.calculators.gear.inputs import indexed
from designer.calculators.gear.rating import ring
from designer.calculators.gear.rating.geometry import Gear, Pair
from designer.calculators.gear.rating.life import life_factor
from designer.calculators.gear.rating.loads import Forces, LoadFactors, Materials
from designer.calculators.gear.rating.materials import GearMaterial
from designer.calculators.gear.rating.scope import ROOT_CHECKS, Scope
from designer.calculators.gear.sources import BENDING, partly
from designer.core.formula import term
from designer.core.units import ANGLE, LENGTH, NUMBER, STRESS, Mask, Num

_LIFE_FACTOR = pitting_formulas.life_factor._replace(
    symbol="Y_NT", label="Life factor for the root", source=partly(BENDING, "long lives")
)
_STATIC_SHARE = pitting_formulas.static_share._replace(source=BENDING)
_UNRATABLE = "The {}'s teeth are so far from the usual shape that ISO 6336-3 cannot rate their root."
ADVICE = "A larger module helps most; so do a wider face, more shift and a larger root radius."


def check(pair: Pair, forces: Forces, materials: Materials, factors: LoadFactors) -> None:
    scope, sheet, inputs = pair.scope, pair.scope.sheet, pair.scope.inputs
    sheet.section("Root stress of both gears")
    eps_n = sheet.step(f.virtual_contact_ratio, pair.eps_alpha, pair.angles.beta_b)
    e = sheet.step(f.capped_overlap, pair.eps_beta)
    f_eps = None if inputs.edition == "2006" else sheet.step(f.distribution_factor, e, eps_n)
    helix = f.helix_factor_2006 if inputs.edition == "2006" else f.helix_factor
    Y_beta = scope.factor("root_helix_factor", helix, e, pair.angles.beta)
    for gear, material, cycles in zip(pair.gears, materials, forces.cycles, strict=True):
        own = gear.own
        sheet.section(f"Root of the {own.role}")
        Y_F, Y_S, q_s = _tooth_form(pair, gear, eps_n, f_eps)
        rim = partial(ring.rim_factor, pair) if own.is_ring else partial(_rim_factor, gear)
        Y_B = own.typed_or("rim_factor", f.rim_factor, rim)
        width = own.step(f.root_width, gear.b, pair.b, pair.m_n)
        nominal = own.step(
            f.nominal_stress, forces.F_t, width, pair.m_n, Y_F, Y_S, Y_beta, Y_B, result="nominal_root_stress"
        )
        load = (forces.K_A, factors.K_v, factors.K_Fbeta, factors.K_Falpha)
        stress = own.step(f.root_stress, nominal, *load, result="root_stress")
        if missing := material.lacks("sigma_Flim"):
            sheet.unchecked(own.name("root"), own.label("Root safety"), missing)
            continue
        strength = _strength(own, material, cycles, Y_S, q_s)
        if not forces.running.in_spectrum:
            safety = own.step(f.safety, strength, stress, result="root_safety")
            required = inputs.required_root_safety
            sheet.check(own.name("root"), own.label("Root safety"), safety, "at least", required, NUMBER, ADVICE)


def _load_point(pair: Pair, gear: Gear, eps_n: Num) -> tuple[Num, Num, Num]:
    """γ_e, α_Fen and d_en, at the outer point of single contact."""
    own, m_n, alpha_n, z_n = gear.own, pair.m_n, pair.angles.alpha_n, gear.z_n
    d_bn = own.step(f.virtual_base_diameter, m_n, z_n, alpha_n)
    d_an = own.step(f.virtual_tip_diameter, m_n, z_n, gear.d_a, gear.d)
    own.sheet.require(d_an / d_bn > 1, gear.blame("tip_diameter"), _UNRATABLE, own.role)
    d_en = own.step(internal.load_diameter if own.is_ring else f.load_diameter, d_an, d_bn, m_n, alpha_n, eps_n)
    alpha_en = own.step(f.load_pressure_angle, d_bn, d_en)
    gamma_e = own.step(f.half_tooth_angle, gear.x_E, alpha_n, z_n, alpha_en)
    return gamma_e, own.step(f.load_angle, alpha_en, gamma_e), d_en


def _tooth_form(pair: Pair, gear: Gear, eps_n: Num, f_eps: Num | None) -> tuple[Num, Num, Num]:
    """Y_F, Y_S and q_s, for the thinnest tooth that the allowance permits."""
    own, sheet, m_n, alpha_n, z_n = gear.own, pair.scope.sheet, pair.m_n, pair.angles.alpha_n, gear.z_n
    if own.is_ring:
        s_Fn, rho_F, Y = ring.critical_section(pair)
        gamma_e, alpha_Fen, d_en = _load_point(pair, gear, eps_n)
        h_Fe = own.step(internal.bending_arm, gamma_e, alpha_Fen, d_en, m_n, Y)
    else:
        E = own.step(f.rack_flat, gear.h_fP, alpha_n, gear.s_pr, gear.rho_fP)
        G = own.step(f.radius_height, gear.rho_fP, gear.h_fP, gear.x_E)
        angle = f.tangent_angle(G, own.step(f.auxiliary_angle, z_n, E), z_n)
        sheet.require(np.isfinite(angle), gear.blame(), _UNRATABLE, own.role)
        about = (indexed("θ", own.role), own.label("Angle of the critical section"), ANGLE, f.CONFIRMED)
        theta = sheet.found(angle, *about, "By iteration of θ = (2G/zₙ) tan θ − H, in radians")
        s_Fn = own.step(f.root_chord, z_n, theta, G, gear.rho_fP)
        rho_F = own.step(f.fillet_radius, gear.rho_fP, G, theta, z_n)
        gamma_e, alpha_Fen, d_en = _load_point(pair, gear, eps_n)
        h_Fe = own.step(f.bending_arm, gamma_e, alpha_Fen, d_en, m_n, z_n, theta, G, gear.rho_fP)
    sheet.require((s_Fn > 0) & (h_Fe > 0) & (rho_F > 0), gear.blame(), _UNRATABLE, own.role)
    sheet.result(own.name("bending_arm"), own.label("Bending moment arm"), h_Fe * m_n, LENGTH)
    if f_eps is None:
        Y_F = own.factor("form_factor", f.form_factor_2006, h_Fe, alpha_Fen, s_Fn, alpha_n)
    else:
        Y_F = own.factor("form_factor", f.form_factor, h_Fe, alpha_Fen, s_Fn, alpha_n, f_eps)
    q_s = own.step(f.notch_parameter, s_Fn, rho_F)
    if own.given("stress_correction_factor") is None:
        message = "The stress correction factor holds for notch parameters from 1 to 8, but the {}'s is {}."
        sheet.withhold((q_s < 1) | (q_s > 8), ROOT_CHECKS[own.role], message, own.role, q_s)
    return Y_F, own.factor("stress_correction_factor", f.stress_correction_factor, s_Fn, h_Fe, q_s), q_s


def _rim_factor(gear: Gear) -> Num:
    own = gear.own
    if (s_R := own.given("rim_thickness")) is None:
        return own.found(1.0, f.rim_factor, "For a solid gear")
    message = "A rim of {} cannot be rated: it must be thicker than half the tooth depth of {}."
    own.sheet.require(s_R > gear.h / 2, own.name("rim_thickness"), message, s_R, gear.h)
    return own.step(f.rim_factor, s_R, gear.h)


def _base_strength(own: Scope, material: GearMaterial, weaker_is_safer: Mask) -> Num:
    """The strength on which the notch sensitivity depends. Where only its range is known, the safer end."""
    assert material.gear_class
    key, table = material.gear_class.slip_layer_by, material.gear_class.slip_layer
    symbol = indexed("R_e" if key == "yield_strength" else "R_m", own.role)
    known = material.material
    if key in known.values and key not in known.sections:
        return known.use(own.sheet, key, symbol)
    ends = [value for _, value in known.sections[key]] if key in known.sections else [strength for strength, _ in table]
    low, high = (term(end, symbol, STRESS) for end in (min(ends), max(ends)))
    message = "For its notch sensitivity the {} has the less favourable {} of {} and {}."
    if low < high:
        own.sheet.assume(message, own.role, key.replace("_", " "), low, high)
    return term(np.where(weaker_is_safer, low, high)[()], symbol, STRESS)


def _notch_factor(own: Scope, material: GearMaterial, q_s: Num) -> Num:
    assert material.gear_class
    strengths, layers = zip(*material.gear_class.slip_layer, strict=True)
    layer, how = layers[0], "From the table, by the gear class"
    if len(layers) > 1:
        strength = _base_strength(own, material, q_s < 2.5)  # the test gear has q_s = 2.5
        layer, how = np.interp(strength, strengths, layers), own.sheet.say("From the table, at {}", strength)
    about = (indexed("ρ′", own.role), own.label("Slip layer thickness"), LENGTH, BENDING, how)
    return own.step(f.notch_factor, own.sheet.found(layer, *about), q_s)


def _surface_factor(own: Scope, material: GearMaterial) -> Num:
    assert material.gear_class
    Rz = own.given("root_roughness")
    message = "The root surface factor holds up to Rz 40 µm, but the {}'s fillet has {}."
    own.sheet.withhold(Rz > 40, ROOT_CHECKS[own.role], message, own.role, Rz)
    return own.step(f.surface_factor, Rz, *material.gear_class.surface)


def _strength(own: Scope, material: GearMaterial, cycles: Num, Y_S: Num, q_s: Num) -> Num:
    gear_class, limit = material.gear_class, material.root_limit
    assert gear_class and limit is not None
    if own.given("reversed"):
        limit = own.step(f.reversed_limit, limit)
    Y_NT = life_factor(own, "root_life_factor", _LIFE_FACTOR, cycles, gear_class.root_life)
    Y_delta = own.typed_or("notch_factor", f.notch_factor, lambda: _notch_factor(own, material, q_s))
    Y_R = own.typed_or("surface_factor", f.surface_factor, lambda: _surface_factor(own, material))
    Y_X = own.factor("size_factor", f.size_factor, own.inputs.module, *gear_class.size)
    factors = (limit, Y_NT, Y_delta, Y_R, Y_X)

    def limited() -> Num:
        if gear_class.static_notch:
            static = own.step(f.static_notch_factor, Y_S, *gear_class.static_notch)
        else:
            static = own.step(f.ductile_static_notch_factor, Y_S, _base_strength(own, material, Y_S < 2))
        share = own.step(_STATIC_SHARE, Y_NT, gear_class.root_life[0][1])
        return own.step(f.limited_strength, *factors, share, static)

    strength = own.sheet.pick(Y_NT > 1, limited, lambda: own.step(f.strength, *factors))
    own.sheet.result(own.name("root_strength"), own.label(f.strength.label), strength, STRESS)
    return strength

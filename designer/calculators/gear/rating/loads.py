"""The forces on the teeth, and the load factors of ISO 6336-1."""

from typing import NamedTuple

import numpy as np

from designer.calculators.drive import torque_from_power
from designer.calculators.gear.classes import LONG_LIFE
from designer.calculators.gear.formulas import geometry, internal
from designer.calculators.gear.formulas import loads as f
from designer.calculators.gear.inputs import HELIX_MODIFICATIONS, LAYOUTS, SHOCKS, DutyInputs, indexed
from designer.calculators.gear.rating.geometry import Gear, Pair, size
from designer.calculators.gear.rating.materials import GearMaterial
from designer.calculators.gear.rating.scope import STRENGTH_CHECKS, Scope
from designer.calculators.gear.sources import LINE_LOAD, LOADS
from designer.core.errors import InputError
from designer.core.formula import DEFINITION, Formula, term
from designer.core.record import all_of
from designer.core.sheet import Sheet
from designer.core.units import LARGE_POWER, LENGTH, NUMBER, TORQUE, VELOCITY, Num

# Rows are the driver and columns the driven machine, each in the order of SHOCKS.
_APPLICATION_FACTORS = ((1, 1.25, 1.5, 1.75), (1.1, 1.35, 1.6, 1.85), (1.25, 1.5, 1.75, 2), (1.5, 1.75, 2, 2.25))
_FASTEST = 150  # m/s, about that of the fastest turbo gears
_RUNNING_IN = {  # of the profile, of the helix
    "steel": (f.profile_running_in_steel, f.helix_running_in_steel),
    "iron": (f.profile_running_in_iron, f.helix_running_in_iron),
    "hard": (f.profile_running_in_hard, f.helix_running_in_hard),
}

Materials = tuple[GearMaterial, GearMaterial]


class Running(NamedTuple):
    """How a mesh runs, where it is not one pair under one load."""

    cycles: tuple[Num, Num] | None = None
    meshes: tuple[Num | None, Num | None] = (1, 1)  # among which each gear's mass is shared; None for one that is held
    in_spectrum: bool = False  # the safeties then follow from all its rows together


ALONE = Running()


class Forces(NamedTuple):
    F_t: Num
    v: Num
    K_A: Num
    w: Num
    n_1: Num
    cycles: tuple[Num, Num]
    running: Running


class LoadFactors(NamedTuple):
    K_v: Num
    K_Hbeta: Num
    K_Fbeta: Num
    K_Halpha: Num
    K_Falpha: Num
    c: Num
    c_gamma: Num


class _Mesh(NamedTuple):
    """What each load factor starts from."""

    pair: Pair
    forces: Forces
    materials: Materials
    c: Num
    c_gamma: Num
    f_pb: Num
    f_f: Num
    y_p: Num
    y_f: Num


def pinion_torque(sheet: Sheet, inputs: DutyInputs) -> Num | None:
    """None if no load is given."""
    if inputs.power is None and inputs.torque is None:
        return None
    if inputs.power is not None and inputs.torque is not None:
        raise InputError("Give either the power or the torque. Clear one of them.", "power")
    if inputs.speed is None:
        raise InputError("The pinion speed is needed with a load.", "speed")
    if inputs.power is not None:
        sheet.result("power", "Power", inputs.power, LARGE_POWER)
        return sheet.step(
            torque_from_power, inputs.power, inputs.speed, symbol="T_1", label="Pinion torque", result="torque"
        )
    assert inputs.torque is not None
    sheet.step(f.power, inputs.torque, inputs.speed, result="power")
    sheet.result("torque", "Pinion torque", inputs.torque, TORQUE)
    return inputs.torque


def application_factor(inputs: DutyInputs) -> Num:
    if inputs.application_factor is not None:
        return inputs.application_factor
    order = list(SHOCKS)
    return _APPLICATION_FACTORS[order.index(inputs.driver_shocks)][order.index(inputs.driven_shocks)]


def forces(pair: Pair, running: Running = ALONE) -> Forces | None:
    sheet, inputs, (pinion, wheel) = pair.scope.sheet, pair.scope.inputs, pair.gears
    sheet.section("Forces")
    T, n_1 = pinion_torque(sheet, inputs), inputs.speed
    if n_1 is None:
        return None
    u = term(-pair.u, "|u|", NUMBER) if inputs.internal else pair.u
    n_2 = sheet.step(f.output_speed, n_1, u, result="output_speed")
    v = sheet.step(f.velocity, pinion.d, n_1, result="pitch_line_velocity")
    message = "The pitch line velocity is {}. Above {}, rotation and heat load the teeth in ways that are not covered."
    sheet.withhold(v > _FASTEST, STRENGTH_CHECKS, message, v, term(_FASTEST, "", VELOCITY))
    if T is None:
        return None
    sheet.step(f.output_torque, T, u, result="output_torque")
    F_t = sheet.step(f.tangential_force, T, pinion.d, result="tangential_force")
    sheet.step(f.radial_force, F_t, pair.angles.alpha_n, pair.angles.beta, result="radial_force")
    sheet.step(f.axial_force, F_t, pair.angles.beta, result="axial_force")
    source, how = (LOADS, "From the table, by the shocks of both machines")
    if inputs.application_factor is not None:
        source, how = DEFINITION, "Typed"
    about = ("K_A", "Application factor", NUMBER, source, how)
    K_A = sheet.found(application_factor(inputs), *about, result="application_factor")
    w = sheet.step(f.line_load, K_A, F_t, pair.b)

    def cycles(own: Scope, n: Num) -> Num:
        if inputs.life is None:
            sheet.assume("The life is unlimited: 10¹⁰ load cycles, where the life curves end.")
            return term(LONG_LIFE, indexed("N_L", own.role), NUMBER)
        return own.step(f.load_cycles, n, inputs.life, result="load_cycles")

    return Forces(F_t, v, K_A, w, n_1, running.cycles or (cycles(pinion.own, n_1), cycles(wheel.own, n_2)), running)


def load_factors(pair: Pair, forces: Forces, materials: Materials, Z_eps: Num) -> LoadFactors:
    scope, sheet, (pinion, wheel) = pair.scope, pair.scope.sheet, pair.gears
    sheet.section("Mesh stiffness")
    c = _single_stiffness(pair, forces.w, materials)
    c_gamma = sheet.step(f.mesh_stiffness, c, pair.eps_alpha, result="mesh_stiffness")

    sheet.section("Deviations")
    message = "The tolerances of ISO 1328-1 hold for modules from 0.5 to 70 mm, but here it is {}."
    sheet.warn((pair.m_n < 0.5) | (pair.m_n > 70), message, pair.m_n)
    pitch = [_tolerance(gear, geometry.pitch_tolerance, size(gear.d), pair.m_n, result="pitch") for gear in pair.gears]
    form = [_tolerance(gear, geometry.form_tolerance, pair.m_n, result="form") for gear in pair.gears]
    helix = [_tolerance(gear, geometry.helix_tolerance, size(gear.d), gear.b, result="helix") for gear in pair.gears]
    f_pb = sheet.step(f.base_pitch_deviation, *pitch, pair.angles.alpha_t)
    f_f = sheet.step(f.larger, *form, symbol="f_fα", label="Profile form deviation")
    y_p = _running_in(pair, materials, forces.v, f_pb, "y_p", "Running-in of the pitch")
    y_f = _running_in(pair, materials, forces.v, f_f, "y_f", "Running-in of the profile")
    mesh = _Mesh(pair, forces, materials, c, c_gamma, f_pb, f_f, y_p, y_f)

    sheet.section("Dynamic factor")
    N, N_S = _resonance(mesh)
    K_v = scope.typed_or(
        "dynamic_factor", f.subcritical._replace(label="Dynamic factor"), lambda: _dynamic(mesh, N, N_S)
    )
    K_v = term(K_v, "K_v", NUMBER)

    sheet.section("Face load factors")
    w_m = sheet.step(f.mean_line_load, forces.w, K_v)
    if scope.inputs.face_load_factor is None:
        message = (
            "The load is only {} of face width. The load factors count it as {}, so they may be too low "
            "for coarse teeth."
        )
        sheet.warn(forces.w * K_v < 100, message, forces.w, term(100, "", LINE_LOAD))
    K_Hbeta = scope.typed_or("face_load_factor", f.face_load_factor, lambda: _face(mesh, w_m, helix))
    r = sheet.step(f.slenderness, pinion.b, pinion.h, wheel.b, wheel.h)
    K_Fbeta = sheet.step(f.root_face_load_factor, K_Hbeta, r, result="root_face_load_factor")

    sheet.section("Transverse load factors")
    return LoadFactors(K_v, K_Hbeta, K_Fbeta, *_transverse(mesh, w_m, K_Hbeta, Z_eps), c, c_gamma)


def _tolerance(gear: Gear, formula: Formula, *sizes: Num, result: str = "", grade: Num | None = None) -> Num:
    A = gear.own.given("accuracy") if grade is None else grade
    r = geometry.rounding_step(formula(*sizes, A, 1e-9))
    if grade is None:
        return gear.own.step(formula, *sizes, A, r, result=f"{result}_tolerance")
    return gear.own.step(formula, *sizes, A, r, symbol="f_Hβ5,", label=f"{formula.label} of class 5")


def _single_stiffness(pair: Pair, w: Num, materials: Materials) -> Num:
    sheet, inputs, (pinion, wheel) = pair.scope.sheet, pair.scope.inputs, pair.gears
    if inputs.internal:
        q = sheet.step(internal.flexibility, pinion.z_n, pinion.x, wheel.x)
    else:
        q = sheet.step(f.flexibility, pinion.z_n, wheel.z_n, pinion.x, wheel.x)
    C_B = sheet.step(f.rack_factor, pinion.h_fP, wheel.h_fP, pair.angles.alpha_n)
    if inputs.wheel_web_thickness is None:
        C_R = pair.scope.found(1.0, f.blank_factor, "For gears without a web")
    elif inputs.wheel_rim_thickness is None:
        raise InputError("A wheel with a web needs the thickness of its rim.", "wheel_rim_thickness")
    else:
        C_R = sheet.step(f.blank_factor, inputs.wheel_web_thickness, wheel.b, inputs.wheel_rim_thickness, pair.m_n)
    C_E = sheet.step(f.modulus_factor, materials[0].E, materials[1].E)
    C_w = sheet.step(f.light_load_factor, w)
    return sheet.step(f.single_stiffness, C_R, C_B, C_E, C_w, pair.angles.beta, q)


def _running_in(pair: Pair, materials: Materials, v: Num, deviation: Num, symbol: str, label: str) -> Num:
    """How much of a deviation wears away: the mean of both gears."""

    def of(own: Scope, material: GearMaterial) -> Num:
        if material.gear_class is None or material.pitting_limit is None:
            return own.found(0.0, f.mean._replace(symbol=symbol, label=label), "None, as the material data are missing")
        formula = _RUNNING_IN[material.gear_class.running_in][symbol == "y_β"]
        arguments = (deviation, v, material.pitting_limit)[: len(formula.parameters)]
        return own.step(formula, *arguments, symbol=symbol, label=label)

    first, second = materials
    if first.gear_class == second.gear_class and all_of(first.pitting_limit == second.pitting_limit):
        return of(pair.scope, first)
    each = [of(gear.own, material) for gear, material in zip(pair.gears, materials, strict=True)]
    return pair.scope.step(f.mean, *each, symbol=symbol, label=label)


def _mass(gear: Gear, material: GearMaterial) -> Num:
    own = gear.own
    d_i = term(0, indexed("d_i", own.role), LENGTH)
    if (s_R := own.given("rim_thickness")) is not None:
        message = "{} is more than the root radius. Leave it empty for a solid gear."
        own.sheet.require(2 * s_R <= gear.d_f, own.name("rim_thickness"), message, s_R)
        d_i = own.step(f.rim_bore, gear.d_f, s_R)
    return own.step(f.equivalent_mass, material.density, gear.d_a, gear.d_f, d_i, gear.d_b)


def _resonance(mesh: _Mesh) -> tuple[Num, Num]:
    sheet, gears = mesh.pair.scope.sheet, mesh.pair.gears
    masses = []
    for gear, material, meshes in zip(gears, mesh.materials, mesh.forces.running.meshes, strict=True):
        if meshes is None or gear.own.is_ring:
            sheet.assume("For the resonance speed, the {} is held, or is heavy against its mate.", gear.own.role)
        else:
            mass = _mass(gear, material)
            masses.append(mass if all_of(meshes == 1) else gear.own.step(f.shared_mass, mass, meshes))
    formula = f.resonance_speed if len(masses) == 2 else internal.resonance_speed
    n_E1 = sheet.step(formula, gears[0].z, mesh.c_gamma, *masses, result="resonance_speed")
    N = sheet.step(f.resonance_ratio, mesh.forces.n_1, n_E1, result="resonance_ratio")
    N_S = sheet.step(f.resonance_start, mesh.forces.w)
    nearness = sheet.step(f.resonance_nearness, N, N_S)
    advice = "Change the speed or the number of teeth: fewer teeth raise the resonance speed."
    sheet.check("resonance", "Main resonance", nearness, "at most", 1, NUMBER, advice)
    message = "The mesh runs in its main resonance, near {}. The real dynamic factor may differ widely."
    sheet.warn(nearness > 1, message, n_E1)
    message = "The mesh runs above its resonance at {}, and passes through it at each start."
    sheet.warn(N > f.RESONANCE_END, message, n_E1)
    return N, N_S


def _relief_effect(mesh: _Mesh) -> Num:
    scope, inputs = mesh.pair.scope, mesh.pair.scope.inputs
    first, second = (material.pitting_limit for material in mesh.materials)
    typed = term(0, "C_a", f.run_in_relief.kind) if inputs.tip_relief is None else inputs.tip_relief

    def run_in() -> Num:
        return typed if first is None or second is None else scope.step(f.run_in_relief, first, second)

    def fine() -> Num:
        C_a = scope.sheet.pick(typed > 0, lambda: typed, run_in)
        return scope.step(f.relief_effect, mesh.c, C_a, mesh.forces.w)

    coarse = np.maximum(inputs.pinion_accuracy, inputs.wheel_accuracy) > 5
    if all_of(coarse):
        scope.sheet.unused("tip_relief", "it lowers the dynamic factor only in tolerance class 5 and finer.")
    return scope.sheet.pick(coarse, lambda: scope.found(1.0, f.relief_effect, "For class 6 and coarser"), fine)


def _dynamic(mesh: _Mesh, N: Num, N_S: Num) -> Num:
    sheet, w, eps = mesh.pair.scope.sheet, mesh.forces.w, mesh.pair.eps_gamma
    B_p = sheet.step(f.deviation_effect, mesh.c, mesh.f_pb, mesh.y_p, w)
    label = "Effect of the profile deviation"
    B_f = sheet.step(f.deviation_effect, mesh.c, mesh.f_f, mesh.y_f, w, symbol="B_f", label=label)
    B_k, C_2 = _relief_effect(mesh), sheet.step(f.weight_2, eps)

    def below() -> Num:
        return sheet.step(f.subcritical, N, B_p, C_2, B_f, sheet.step(f.weight_3, eps), B_k)

    def within(symbol: str = "") -> Num:
        return sheet.step(f.resonant, B_p, C_2, B_f, sheet.step(f.weight_4, eps), B_k, symbol=symbol)

    def far_above(symbol: str = "") -> Num:
        C_6, C_7 = sheet.step(f.weight_6, eps), sheet.step(f.weight_7, eps)
        return sheet.step(f.supercritical, B_p, C_6, B_f, C_7, symbol=symbol)

    def above() -> Num:
        return sheet.pick(
            N >= f.SUPERCRITICAL, lambda: far_above("K_v"), lambda: sheet.step(f.intermediate, far_above(), within(), N)
        )

    K_v = sheet.pick(N <= N_S, below, lambda: sheet.pick(N <= f.RESONANCE_END, lambda: within("K_v"), above))
    message = "Method B gives a dynamic factor of {}, which lowers the load. Type 1 to be on the safe side."
    sheet.warn(K_v < 1, message, K_v)
    return K_v


def _deflection(pair: Pair, w_m: Num) -> Num:
    sheet, inputs, d_1 = pair.scope.sheet, pair.scope.inputs, pair.gears[0].d
    message = (
        "The face width is over twice the pinion diameter of {}. So slender a pinion bends and twists more than "
        "method C allows for: type the shaft deflection or the face load factor."
    )
    sheet.withhold(pair.b > 2 * d_1, STRENGTH_CHECKS, message, d_1)
    if inputs.shaft_layout == "centred":
        sheet.assume("The pinion sits midway between its bearings. Off centre or overhung, the face load is higher.")
        return sheet.step(f.centred_deflection, w_m, pair.b, d_1)
    K = sheet.step(f.layout_constant, d_1, inputs.shaft_diameter, *LAYOUTS[inputs.shaft_layout])
    shaft = (inputs.bearing_span, inputs.pinion_offset, d_1, inputs.shaft_diameter)
    return sheet.step(f.offset_deflection, w_m, K, *shaft, pair.b)


def _face(mesh: _Mesh, w_m: Num, helix: list[Num]) -> Num:
    pair, scope = mesh.pair, mesh.pair.scope
    _, B_1, B_2 = HELIX_MODIFICATIONS[scope.inputs.helix_modification]
    f_sh = scope.typed_or("shaft_deflection", f.centred_deflection, lambda: _deflection(pair, w_m))
    least = scope.step(f.least_misalignment, w_m, *helix)
    if scope.inputs.contact_pattern_verified:
        class_5 = [_tolerance(gear, geometry.helix_tolerance, size(gear.d), gear.b, grade=5) for gear in pair.gears]
        F_x = scope.step(f.verified_misalignment, B_1, f_sh, *class_5, least)
    else:
        f_ma = scope.factor("mesh_misalignment", f.mesh_misalignment, *helix)
        F_x = scope.step(f.initial_misalignment, B_1, f_sh, B_2, f_ma, least)
    y = _running_in(pair, mesh.materials, mesh.forces.v, F_x, "y_β", "Running-in of the helix")
    return scope.step(f.face_load_factor, scope.step(f.misalignment_ratio, F_x, y, mesh.c_gamma, w_m))


def _transverse(mesh: _Mesh, w_m: Num, K_Hbeta: Num, Z_eps: Num) -> tuple[Num, Num]:
    pair, scope, inputs = mesh.pair, mesh.pair.scope, mesh.pair.scope.inputs
    flank, root = f.transverse_load_factor, f.root_transverse_load_factor
    names = ("transverse_load_factor", "root_transverse_load_factor")
    if (typed := inputs.transverse_load_factor) is not None:
        K_Halpha = scope.found(typed, flank, "Typed", names[0], DEFINITION)
        return K_Halpha, scope.found(typed, root, "Typed", names[1], DEFINITION)
    deviation = scope.step(f.larger, mesh.f_pb, mesh.f_f)
    # For 2006 we follow KISSsoft, which takes the running-in of the pitch even where the profile governs: safer.
    y = (
        mesh.y_p
        if inputs.edition == "2006"
        else scope.step(f.larger, mesh.y_p, mesh.y_f, symbol="y_α", label="Running-in allowance")
    )
    ratio = f.relieved_deviation_ratio if inputs.profile_modification == "optimised" else f.deviation_ratio
    K = scope.step(f.load_sharing, pair.eps_gamma, scope.step(ratio, mesh.c_gamma, deviation, y, w_m, K_Hbeta))
    K_Halpha = scope.step(flank, K, pair.eps_gamma, pair.eps_alpha, Z_eps, result=names[0])
    return K_Halpha, scope.step(root, K, pair.eps_gamma, pair.eps_alpha, result=names[1])

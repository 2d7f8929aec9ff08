"""`worm.agma`: the efficiency, forces and rating of a worm gear pair, to AGMA 6034."""

import math

import numpy as np

from designer.calculators.worm import figures, pair
from designer.calculators.worm.agma import formulas as f
from designer.calculators.worm.agma.inputs import AgmaInputs
from designer.calculators.worm.din.mesh import report_locking
from designer.calculators.worm.formulas import heat, losses, strength
from designer.calculators.worm.inputs import (
    FEEDS,
    LOADS,
    PAIR_EXAMPLE,
    PITCHES,
)
from designer.calculators.worm.pair import Load, Pair
from designer.core.analysis import Analysis
from designer.core.figures import Axis, Plot, Series
from designer.core.sheet import Sheet
from designer.core.units import FORCE, LENGTH, NUMBER, STRESS, TEMPERATURE, VELOCITY, Num
from designer.materials.properties.worm import CASTINGS

_NO_WIDTH = "Needs the wheel's face width."
_BY_STRENGTH = ("sand", "chilled", "centrifugal")
_CHECKS = {"rating": "Rating safety, 25000 h", "root": "Root bending stress", "temperature": "Sump temperature"}


def _casting(sheet: Sheet, inputs: AgmaInputs) -> str | None:
    wheel = inputs.wheel_material
    if wheel is None or wheel.lacks("worm_casting"):
        return inputs.wheel_casting
    own = wheel.word(sheet, "worm_casting")
    casting = inputs.wheel_casting or own
    overrated = _BY_STRENGTH.index(casting) > _BY_STRENGTH.index(own)
    message = 'The casting method, "{}", contradicts the wheel material: {} is "{}".'
    sheet.withhold(overrated, ["rating"], message, CASTINGS[casting], wheel.name, CASTINGS[own])
    return casting


def _rating(sheet: Sheet, inputs: AgmaInputs, sizes: Pair, load: Load, V_s: Num, F_e: Num | None) -> None:
    label, casting = _CHECKS["rating"], _casting(sheet, inputs)
    if (wheel := inputs.wheel_material) is not None:
        bronze = wheel.family in ("", "bronze") and wheel.values.get("worm_class") != "iron"
        sheet.withhold(not bronze, ["rating"], "The rating is for bronze, which {} is not.", wheel.name)
        wheel.withhold_for_creep(sheet)
    if F_e is None or casting is None:
        return sheet.unchecked("rating", label, _NO_WIDTH if F_e is None else "Needs the bronze's casting method.")
    curve = f.CASTING_CURVES[casting]

    def safety() -> Num:
        C_s = sheet.step(f.material_factor, *curve, sizes.d_m2, sizes.a, result="material_factor")
        C_m = sheet.step(f.ratio_factor, sizes.u, result="ratio_factor")
        C_v = sheet.step(f.speed_factor, V_s, result="speed_factor")
        W_all = sheet.step(f.permitted_force, C_s, sizes.d_m2, F_e, C_m, C_v, result="permitted_force")
        sheet.step(f.rated_torque, W_all, sizes.d_m2, result="rated_torque")
        return sheet.step(strength.safety, W_all, load.force, label="Rating safety", result="rating_safety")

    covered = (sizes.u > 3) & (f.ratio_factor(sizes.u) > 0) & (f.material_factor(*curve, sizes.d_m2, sizes.a) > 0)
    advice = "Use a larger wheel, a thicker worm with a wider wheel, or a centrifugally cast bronze."
    missing = "AGMA's curves cover ratios above 3 and up to 174, and wheels of usual size."
    value = sheet.only(covered, safety)
    sheet.check("rating", label, value, "at least", inputs.required_rating_safety, NUMBER, advice, missing=missing)


def _root(sheet: Sheet, inputs: AgmaInputs, sizes: Pair, load: Load, F_e: Num | None) -> None:
    label, y = _CHECKS["root"], inputs.form_factor
    if F_e is None:
        return sheet.unchecked("root", label, _NO_WIDTH)
    if y is None:
        sheet.assume("The Lewis form factor is 0.125, that of 20°, which is on the safe side for larger angles.")
    stress = sheet.only(
        sizes.α_n > 19.999 if y is None else True,
        lambda: sheet.step(f.root_stress, load.force, sizes.m_n, F_e, 0.125 if y is None else y, result="root_stress"),
    )
    if inputs.allowed_root_stress is None:
        return sheet.unchecked("root", label, "Needs the allowable root stress.")
    advice, missing = "Use a larger module or a wider wheel.", "Below 20° it needs the Lewis form factor."
    sheet.check("root", label, stress, "at most", inputs.allowed_root_stress, STRESS, advice, missing=missing)


def _temperature(sheet: Sheet, inputs: AgmaInputs, sizes: Pair, n_1: Num, P_Vz: Num) -> None:
    least = sheet.step(f.least_area, sizes.a, result="least_housing_area")
    if (area := inputs.housing_area) is None:
        return sheet.unchecked("temperature", _CHECKS["temperature"], "Needs the housing area.")
    sheet.warn(area < least, "The housing has less than the area that AGMA recommends, {}.", least)
    k = sheet.step(f.housing_transfer, n_1, 3939.0 if inputs.fan else 6494.0)
    K_A, design_loss = inputs.application_factor, losses.design_mesh_loss._replace(source=f.AGMA)
    P_VzA = sheet.pick(K_A == 1, lambda: P_Vz, lambda: sheet.step(design_loss, K_A, P_Vz))
    balance = heat.balance_temperature._replace(source=f.AGMA)
    θ_S = sheet.step(balance, inputs.ambient_temperature, P_VzA, k, area, result="sump_temperature")
    advice = "Use a fan, a housing with more fins, or more starts."
    sheet.check("temperature", _CHECKS["temperature"], θ_S, "at most", inputs.temperature_limit, TEMPERATURE, advice)


def _friction_curve(v_g: Num, friction: Num) -> Plot:
    speeds = np.geomspace(0.01, max(30.0, float(v_g)), 200)
    curve = Series("AGMA's curve", speeds, np.asarray(f.friction(f.sliding_speed(speeds))))
    here = Series("This pair", [v_g or math.nan], [friction], "points", "ink")
    return Plot(Axis("Sliding speed", VELOCITY, log=True), Axis("Friction", limits=(0, None)), [curve, here])


def _mesh(sheet: Sheet, inputs: AgmaInputs, sizes: Pair, v_g: Num) -> tuple[Num, Num, Num]:
    """The sliding speed in ft/min, the friction and the efficiency."""
    γ, α_n = sizes.γ, sizes.α_n
    sheet.section("Friction in the mesh")
    sheet.assume("AGMA's efficiency is that of the mesh alone. Bearings, seals and churning lose more.")
    V_s = sheet.step(f.sliding_speed, v_g)
    message = "The sliding speed, {}, is above the 30 m/s (6000 ft/min) up to which AGMA rates worm gears."
    sheet.beyond_method(V_s > 6000, message, v_g)
    friction = sheet.step(f.friction, V_s) if inputs.friction is None else inputs.friction
    sheet.result("friction", "Mesh friction", friction, NUMBER)
    e = sheet.step(f.efficiency, α_n, friction, γ, result="mesh_efficiency")
    sheet.require(e > 0, "friction", "With so much friction the worm cannot drive at a lead angle of {}.", γ)
    sheet.result("efficiency", "Efficiency, mesh alone", e, NUMBER)
    sheet.step(f.reverse_efficiency, α_n, friction, γ, result="reverse_mesh_efficiency")
    locking = sheet.step(f.locking_friction, α_n, γ)
    report_locking(sheet, np.maximum(friction, f.FRICTION_AT_REST) >= locking, friction >= locking)
    return V_s, friction, e


def _without_load(sheet: Sheet, inputs: AgmaInputs) -> None:
    sizes = pair.describe(sheet, inputs)
    if inputs.speed is None:
        report_locking(sheet, sheet.step(f.locking_friction, sizes.α_n, sizes.γ) <= f.FRICTION_AT_REST)
    else:
        _mesh(sheet, inputs, sizes, pair.speeds(sheet, inputs.speed, sizes)[1])
    if inputs.wheel_face_width is not None:
        sheet.step(f.effective_width, inputs.wheel_face_width, sizes.d_m1, result="effective_face_width")
    for name, label in _CHECKS.items():
        sheet.unchecked(name, label, pair.NO_LOAD)
    pair.feature_geometry(sheet)
    sheet.sketch("Section", lambda: figures.section(sizes))


def calculate(sheet: Sheet, inputs: AgmaInputs) -> None:
    if not pair.is_loaded(inputs):
        return _without_load(sheet, inputs)
    pair.require_one_load(inputs)
    n_1 = inputs.speed
    assert n_1 is not None
    message = "At rest there is no power. Give the output torque, or a speed."
    sheet.require((n_1 > 0) | (inputs.output_torque is not None), "speed", message)
    sizes = pair.describe(sheet, inputs)
    γ, α_n = sizes.γ, sizes.α_n
    n_2, v_g = pair.speeds(sheet, n_1, sizes)
    V_s, friction, e = _mesh(sheet, inputs, sizes, v_g)

    sheet.section("Load and forces")
    P_2 = inputs.output_power if inputs.input_power is None else sheet.step(f.output_power, e, inputs.input_power)
    load = pair.load(sheet, inputs, sizes, n_2, P_2)
    D = sheet.step(f.divisor, α_n, γ, friction)
    F_t1 = sheet.step(f.worm_force, load.force, α_n, γ, friction, D, result="worm_tangential_force")
    sheet.step(f.radial_force, load.force, α_n, D, result="radial_force")
    sheet.result("worm_axial_force", "Worm axial force", load.force, FORCE, symbol="F_x1")
    pair.publish_thrust(sheet, F_t1, inputs.application_factor)
    W_f = sheet.step(f.friction_force, friction, load.force, D, result="friction_force")
    P_Vz = sheet.step(f.mesh_loss, v_g, W_f, inputs.application_factor, result="mesh_loss")
    sheet.step(losses.input_power, load.power, P_Vz, result="input_power")
    sheet.step(f.input_torque, load.torque, sizes.u, e, result="input_torque")

    sheet.section("Rating")
    if (width := inputs.wheel_face_width) is not None:
        sheet.result("wheel_face_width", "Wheel face width", width, LENGTH)
    F_e = None if width is None else sheet.step(f.effective_width, width, sizes.d_m1, result="effective_face_width")
    _rating(sheet, inputs, sizes, load, V_s, F_e)
    _root(sheet, inputs, sizes, load, F_e)
    sheet.section("Temperature")
    _temperature(sheet, inputs, sizes, n_1, P_Vz)

    sheet.feature("centre_distance", "output_speed", "output_torque", "mesh_efficiency", "input_power")
    sheet.feature("rated_torque", "self_locking_at_rest")
    both_ways = (lambda γ: f.efficiency(α_n, friction, γ), lambda γ: f.reverse_efficiency(α_n, friction, γ))
    sheet.sketch("Section", lambda: figures.section(sizes))
    sheet.plot("Efficiency against lead angle", lambda: figures.lead_angle(γ, *both_ways))
    sheet.plot("Friction against sliding speed", lambda: _friction_curve(v_g, friction))


ANALYSIS = Analysis(
    "worm.agma",
    "The efficiency and the forces of a worm gear pair, and the torque that AGMA rates it for.",
    AgmaInputs,
    calculate,
    PAIR_EXAMPLE
    | {
        "speed": "1500 rpm",
        "output_torque": "350 N·m",
        "wheel_casting": "centrifugal",
        "allowed_root_stress": "165 MPa",
        "fan": True,
        "housing_area": "0.35 m²",
    },
    feeds=FEEDS,
    alternatives=(LOADS, PITCHES),
    inch_example={
        "axial_module": None,
        "axial_pitch": "0.5 in",
        "worm_diameter": "1.5 in",
        "wheel_face_width": "1 in",
        "speed": "1750 rpm",
        "output_torque": "200 lbf·ft",
        "allowed_root_stress": "24 ksi",
        "housing_area": "4 ft²",
    },
)

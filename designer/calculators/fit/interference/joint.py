"""All about a joint that does not depend on its interference: stiffness, service, limits and load."""

from typing import NamedTuple, Protocol

import numpy as np

from designer.calculators.fit import formulas as f
from designer.calculators.fit.allowed import doubt_strength
from designer.calculators.fit.inputs import JointInputs
from designer.calculators.fit.interference import creep, edges, grip
from designer.core.formula import Formula, term
from designer.core.sheet import Names, Sheet
from designer.core.units import DEVIATION, LENGTH, NUMBER, TEMPERATURE_RISE, TORQUE, Mask, Num
from designer.materials.material import Material
from designer.materials.strength import strength

_UNLIKE_EXPANSIONS = 1.3  # the ratio from which a service temperature is asked for


class Place(NamedTuple):
    """Which slice of a stepped hub a step belongs to; 0 if the hub has no steps."""

    number: int
    lasting: bool = False  # whether it is the slice after creep

    def __call__(self, formula: Formula, symbol: str = "", label: str = "") -> Names:
        symbol, label = symbol or formula.symbol, label or formula.label
        if self.number:
            symbol, label = (
                f"{symbol}{',' if '_' in symbol else '_'}{self.number}",
                f"{label}, slice {self.number}",
            )
        if self.lasting:
            symbol, label = f"{symbol}{',' if '_' in symbol else '_'}c", f"{label}, after creep"
        return {"symbol": symbol, "label": label}


class Part(NamedTuple):
    material: Material
    E: Num
    nu: Num
    strength: Num | None  # yield strength, or the tensile strength of a brittle part
    safety: Num
    missing: str  # why the strength is not known

    def after_creep(self, sheet: Sheet, symbol: str) -> "Part":
        if not creep.has_modulus(self.material):
            return self
        return self._replace(E=self.material.use(sheet, "creep_modulus", symbol))


class Service(NamedTuple):
    """Changes of interference from the state at rest at 20 °C. Each is a tuple, empty if there is none."""

    loss: tuple[Num, ...] = ()
    gain: tuple[Num, ...] = ()
    running: tuple[Num, ...] = ()
    speed_coefficient: Num | None = None
    rotation_stress: Num | None = None


class Yielding(NamedTuple):
    usable: Mask
    onset: Num
    full_pressure: Num


class Slice(NamedTuple):
    place: Place
    length: Num
    outer_diameter: Num
    ratio: Num
    stiffness: Num
    service: Service
    yielding: Yielding | None
    allowed_pressure: Num | None


class Joint(NamedTuple):
    inputs: JointInputs
    hub: Part
    shaft: Part
    shaft_ratio: Num
    shaft_allowed_pressure: Num | None
    slices: list[Slice]
    lasting: list[Slice]  # the same, with the creep modulus of a plastic part: these do the holding
    smoothing: Num
    thermal: tuple[Num, ...]
    friction: Num | None
    press_friction: Num | None
    load: Num
    edge_pressure: Num | None  # from bending and radial load
    friction_pressure: Num | None = None  # at which the friction was found, if it depends on one


def describe(sheet: Sheet, inputs: JointInputs) -> Joint:
    D = inputs.diameter
    sheet.section("Joint")
    outline = _outline(sheet, inputs)
    thickest = outline[0][2] if len(outline) == 1 else _thickest(sheet, [outer for _, _, outer in outline])
    hub = part(sheet, inputs, inputs.hub_material, "A", inputs.hub_section, thickest, D)
    shaft = part(sheet, inputs, inputs.shaft_material, "I", inputs.shaft_section, D, inputs.shaft_bore)
    smoothing = sheet.step(f.smoothing, inputs.smoothing_factor, inputs.hub_roughness, inputs.shaft_roughness)
    Q_I = sheet.step(f.diameter_ratio, inputs.shaft_bore, D, symbol="Q_I", label="Diameter ratio of the shaft")
    shaft_allowed = None
    if shaft.strength is not None:
        shaft_allowed = sheet.step(f.shaft_limit, Q_I, shaft.strength, shaft.safety, result="shaft_allowed_pressure")
    thermal = _thermal_change(sheet, inputs)
    omega = sheet.step(f.angular_speed, inputs.speed) if np.any(inputs.speed != 0) else None
    slices = []
    for place, length, outer in outline:
        Q_A = sheet.step(f.diameter_ratio, D, outer, **place(f.diameter_ratio, "Q_A", "Diameter ratio of the hub"))
        K = sheet.step(f.compliance, hub.E, shaft.E, hub.nu, shaft.nu, Q_A, Q_I, **place(f.compliance))
        stiffness = sheet.step(f.stiffness, hub.E, D, K, **place(f.stiffness))
        yielding = _yielding(sheet, inputs, place, hub, shaft, Q_A) if inputs.allow_plastic else None
        allowed = _allowed_pressure(sheet, place, hub, Q_A, yielding)
        service = _service(sheet, inputs, place, hub, shaft, outer, thermal, omega)
        slices.append(Slice(place, length, outer, Q_A, stiffness, service, yielding, allowed))
    torque = term(0.0, "T", TORQUE) if inputs.torque is None else inputs.torque
    load = sheet.step(f.resultant_load, inputs.application_factor, inputs.axial_force, torque, D)
    edge = edges.pressure(sheet, inputs)
    _advise(sheet, inputs)
    lasting = _after_creep(sheet, inputs, hub, shaft, Q_I, slices, thermal, omega)
    for material, t, checks in (
        (inputs.hub_material, inputs.hub_temperature, ["hub_strength", "hub_strength_running", "plastic_share"]),
        (inputs.shaft_material, inputs.shaft_temperature, ["shaft_strength"]),
    ):
        creep.withhold(sheet, material, t, checks)
        doubt_strength(sheet, material, t, checks)
    frictions = grip.coefficients(sheet, inputs)
    return Joint(inputs, hub, shaft, Q_I, shaft_allowed, slices, lasting, smoothing, thermal, *frictions, load, edge)


def _after_creep(
    sheet: Sheet,
    inputs: JointInputs,
    hub: Part,
    shaft: Part,
    Q_I: Num,
    slices: list[Slice],
    thermal: tuple[Num, ...],
    omega: Num | None,
) -> list[Slice]:
    if not (creep.has_modulus(hub.material) or creep.has_modulus(shaft.material)):
        return slices
    hub, shaft = hub.after_creep(sheet, "E_A,c"), shaft.after_creep(sheet, "E_I,c")
    lasting = []
    for slice in slices:
        place = slice.place._replace(lasting=True)
        K = sheet.step(f.compliance, hub.E, shaft.E, hub.nu, shaft.nu, slice.ratio, Q_I, **place(f.compliance))
        stiffness = sheet.step(f.stiffness, hub.E, inputs.diameter, K, **place(f.stiffness))
        service = _service(sheet, inputs, place, hub, shaft, slice.outer_diameter, thermal, omega)
        lasting.append(slice._replace(place=place, stiffness=stiffness, service=service))
    return lasting


def _outline(sheet: Sheet, inputs: JointInputs) -> list[tuple[Place, Num, Num]]:
    """The length and the outer diameter of each slice of the hub."""
    D, outer = inputs.diameter, inputs.hub_outer_diameter
    message = "The hub's outer diameter, {}, must be larger than the joint diameter, {}."
    sheet.require(outer > D, "hub_outer_diameter", message, outer, D)
    bore_message = "The shaft's bore, {}, must be smaller than the joint diameter, {}."
    sheet.require(inputs.shaft_bore < D, "shaft_bore", bore_message, inputs.shaft_bore, D)
    if not inputs.hub_steps:
        return [(Place(0), inputs.length, outer)]
    steps = []
    for number, step in enumerate(inputs.hub_steps, 2):
        sheet.require(step.outer_diameter > D, "hub_steps", f"Row {number - 1}: {message}", step.outer_diameter, D)
        length, diameter = (
            term(step.length, f"l_{number}", LENGTH),
            term(step.outer_diameter, f"D_aA,{number}", LENGTH),
        )
        steps.append((Place(number), length, diameter))
    lengths = [length for _, length, _ in steps]
    message = "Together the steps must be shorter than the joint, {}; the rest has the hub's outer diameter."
    sheet.require(sum(lengths) < inputs.length, "hub_steps", message, inputs.length)
    rest = sheet.step(f.remaining_length, inputs.length, *lengths, symbol="l_1", label="Length of slice 1")
    sheet.assume("The slices of the stepped hub carry their pressure independently; their holding forces add.")
    return [(Place(1), rest, outer), *steps]


def _thickest(sheet: Sheet, diameters: list[Num]) -> Num:
    return sheet.step(f.highest._replace(kind=LENGTH), *diameters, symbol="D_aA,max", label="Maximum outer diameter")


class Safeties(Protocol):
    @property
    def required_yield_safety(self) -> Num: ...
    @property
    def required_fracture_safety(self) -> Num: ...


def part(
    sheet: Sheet,
    inputs: Safeties,
    material: Material,
    index: str,
    section: Num | None,
    outer: Num,
    inner: Num,
) -> Part:
    E, nu = material.use(sheet, "E", f"E_{index}"), material.use(sheet, "nu", f"ν_{index}")
    key, symbol = ("tensile_strength", "R_m") if material.brittle else ("yield_strength", "R_e")
    safety = inputs.required_fracture_safety if material.brittle else inputs.required_yield_safety
    if missing := material.lacks(key):
        return Part(material, E, nu, None, safety, missing)
    if section is None and key in material.sections:
        rule = f.wall if material.family == "structural steel" else f.twice_the_wall
        label = f"Ruling section of the {'hub' if index == 'A' else 'shaft'}"
        section = sheet.pick(
            inner > 0,
            lambda: sheet.step(rule, outer, inner, symbol=f"d_eff,{index}", label=label),
            lambda: outer,
        )
    value = strength(sheet, material, key, outer if section is None else section, f"{symbol},{index}")
    return Part(material, E, nu, value, safety, "")


def _thermal_change(sheet: Sheet, inputs: JointInputs) -> tuple[Num, ...]:
    t_I, t_A = inputs.shaft_temperature, inputs.hub_temperature
    if not np.any((t_I != 20) | (t_A != 20)):
        return ()
    # A part that stays at 20 °C does not grow, whatever its expansion.
    alpha_I, alpha_A = (
        material.use(sheet, "expansion", symbol) if np.any(t != 20) or "expansion" in material.values else 0.0
        for material, symbol, t in ((inputs.shaft_material, "α_I", t_I), (inputs.hub_material, "α_A", t_A))
    )
    return (sheet.step(f.thermal_change, inputs.diameter, alpha_I, t_I, alpha_A, t_A),)


def _service(
    sheet: Sheet,
    inputs: JointInputs,
    place: Place,
    hub: Part,
    shaft: Part,
    outer: Num,
    thermal: tuple[Num, ...],
    omega: Num | None,
) -> Service:
    """The states are: at rest at 20 °C, running warm, and stopped while still warm."""
    coefficient = stress = None
    states = running = thermal
    if omega is not None or not (hub.material.lacks("density") or shaft.material.lacks("density")):
        rho_A, rho_I = hub.material.use(sheet, "density", "ρ_A"), shaft.material.use(sheet, "density", "ρ_I")
        sizes = (inputs.diameter, outer, inputs.shaft_bore)
        materials = (rho_A, hub.E, hub.nu, rho_I, shaft.E, shaft.nu)
        coefficient = sheet.step(f.speed_coefficient, *sizes, *materials, **place(f.speed_coefficient))
        if omega is not None:
            stress = sheet.step(
                f.rotation_stress, rho_A, omega, hub.nu, outer, inputs.diameter, **place(f.rotation_stress)
            )
            running = (sheet.step(f.speed_change, coefficient, omega, **place(f.speed_change)),)
            if thermal:
                running = (sheet.step(f.service_change, *thermal, *running, **place(f.service_change)),)
            states = thermal + running
    if not states:
        return Service(speed_coefficient=coefficient)
    loss = sheet.step(f.worst_loss, *states, **place(f.worst_loss))
    gain = sheet.step(f.worst_gain, *states, **place(f.worst_gain))
    return Service((loss,), (gain,), running, coefficient, stress)


def _yielding(sheet: Sheet, inputs: JointInputs, place: Place, hub: Part, shaft: Part, Q_A: Num) -> Yielding | None:
    obstacles: dict[str, Mask] = {
        "the hub or the shaft is brittle": hub.material.brittle or shaft.material.brittle,
        "a part creeps": creep.has_modulus(hub.material) or creep.has_modulus(shaft.material),
        "the shaft is hollow": inputs.shaft_bore > 0,
        "the parts differ in E or ν": (np.abs(hub.E / shaft.E - 1) > 1e-6) | (np.abs(hub.nu - shaft.nu) > 1e-6),
        "the hub's yield strength is not known": hub.strength is None,
    }
    if hub.strength is not None and shaft.strength is not None:
        obstacles["the shaft would yield fully before the hub starts to (eq. 36)"] = (
            1 - Q_A**2
        ) * hub.strength / 2 >= shaft.strength
    usable: Mask = True
    for reason, applies in obstacles.items():
        sheet.warn(applies, "The elastic-plastic method does not hold, since {}. The elastic limits apply.", reason)
        usable = np.logical_and(usable, np.logical_not(applies))
    if hub.strength is None or not np.any(usable):
        return None
    onset = sheet.step(f.yield_interference, inputs.diameter, hub.strength, hub.E, **place(f.yield_interference))
    return Yielding(
        usable,
        onset,
        sheet.step(f.fully_plastic_pressure, Q_A, hub.strength, **place(f.fully_plastic_pressure)),
    )


def _allowed_pressure(sheet: Sheet, place: Place, hub: Part, Q_A: Num, yielding: Yielding | None) -> Num | None:
    R, names = hub.strength, place(f.hub_elastic_limit)
    if R is None:
        return None

    def elastic() -> Num:
        return sheet.step(f.hub_elastic_limit, Q_A, R, hub.safety, **names)

    if yielding is None:
        return elastic()
    return sheet.pick(
        yielding.usable,
        lambda: sheet.step(f.allowed_stress, yielding.full_pressure, hub.safety, **names),
        elastic,
    )


def _advise(sheet: Sheet, inputs: JointInputs) -> None:
    sheet.assume("Plane stress, with uniform pressure: the peaks at the hub's edges and shaft fatigue are not covered.")
    slenderness = term(inputs.length / inputs.diameter, "", NUMBER)
    message = "l/D is {}. Above 1.5 the far end of the joint adds little under torsion."
    sheet.warn(slenderness > 1.5, message, slenderness)
    sheet.warn(slenderness <= 0.5, "l/D is {}. Under bending it should be above 0.5.", slenderness)
    message = "A roughness was left out and counts as 0, which overstates what the joint holds."
    sheet.warn(bool(inputs.assumed & {"shaft_roughness", "hub_roughness"}), message)
    if inputs.assumed >= {"shaft_temperature", "hub_temperature"}:
        shaft, hub = (part.values.get("expansion", np.nan) for part in (inputs.shaft_material, inputs.hub_material))
        message = "No service temperature is given, so the room's is taken. The {} expands more: each {} {} it by {}."
        for part, apart, effect in (("hub", hub / shaft, "loosens"), ("shaft", shaft / hub, "tightens")):
            change = term(np.abs(hub - shaft) * inputs.diameter / 100, "", DEVIATION.with_digits(2))
            sheet.warn(apart > _UNLIKE_EXPANSIONS, message, part, term(10, "", TEMPERATURE_RISE), effect, change)

"""The inputs of a shaft: rows of sections, supports, loads, discs and notches."""

from typing import Any

from designer.calculators.shaft_hub.bearing.inputs import SETS, BearingData, BearingSettings
from designer.calculators.shaft_hub.keyed import CYCLES
from designer.calculators.shaft_hub.notch.inputs import STEPPED, NotchSizes, StrengthSettings, roughness
from designer.calculators.shaft_hub.rows import NumberedRows
from designer.core.inputs import Choice, Flag, Inputs, Number
from designer.core.units import (
    ANGLE,
    FORCE,
    INCH,
    INERTIA,
    LENGTH,
    MASS,
    NUMBER,
    PERCENT,
    POUND_FORCE,
    RADIANS,
    SPEED,
    TORQUE,
    Kind,
    Num,
)

SHAFT, LOADS, LIMITS = "Shaft", "Loading", "Stiffness and vibration"
SPRING_RATE = Kind(
    "stiffness",
    "N/µm",
    "lbf/in",
    {"N/µm|kN/mm|MN/m": 1.0, "N/mm|kN/m": 1e-3, "N/m": 1e-6, "lbf/in": POUND_FORCE / INCH / 1e3},
)
DEFLECTION = LENGTH.with_digits(4)
KINDS = {"force": "Force", "gear": "Gear", "worm": "Worm", "worm_wheel": "Worm wheel", "pulley": "Pulley"}
HOLDS = {"none": "None", "both": "Both", "leftward": "Leftward", "rightward": "Rightward"}
THEORIES = {"timoshenko": "Timoshenko", "euler_bernoulli": "Euler-Bernoulli"}
WORMS = ("worm", "worm_wheel")
MOST_SECTIONS, MOST_SUPPORTS, MOST_LOADS, MOST_DISCS, MOST_NOTCHES = 200, 10, 30, 30, 50
_FORCE, _GEAR, _WORM = ("kind", ("force",)), ("kind", ("gear",)), ("kind", WORMS)
_TOOTHED, _ROUND = ("kind", ("gear", *WORMS)), ("kind", ("gear", *WORMS, "pulley"))


def _position(help: str = "From the left end.", **options: Any) -> Any:
    return Number("x", "Position", LENGTH, **options).explained(help)


def _optional(symbol: str, label: str, kind: Kind, blank: str = "", **more: Any) -> Number:
    return Number(symbol, label, kind, optional=True, blank=blank, **more)


def _component(symbol: str, label: str, kind: Kind, help: str) -> Any:
    return Number(symbol, label, kind, default=f"0 {kind.metric}", when=_FORCE).explained(help)


class SectionRow(Inputs):
    length: Num = Number("l", "Length", LENGTH, above=0).explained("Along the shaft.")
    diameter: Num = Number("d", "Diameter", LENGTH, above=0).explained("Outside.")
    fillet_radius: Num | None = _optional("r", "Fillet radius", LENGTH, least=0).explained(
        "Of the step at this section's right end."
    )
    inner_diameter: Num = Number("d_i", "Bore", LENGTH, least=0, default="0 mm").explained("Of a hollow shaft.")
    roughness: Num = roughness().explained("A fillet takes that of the thinner section.")


class _Support(Inputs):
    position: Num = _position("Of the bearing's middle; for an angular contact or tapered one, its pressure centre.")
    holds: str = Choice("Stops thrust", HOLDS, default="none").explained(
        "Thrust needs one support that stops both directions, or one for each."
    )


class SupportRow(BearingData, _Support):  # type: ignore[misc]
    arrangement: str = Choice("Arrangement", SETS, default="single", after="bearing").explained(
        "One bearing, or two side by side."
    )
    stiffness: Num | None = _optional("k", "Radial stiffness", SPRING_RATE, "rigid", above=0).explained(
        "Of the bearing with its housing."
    )
    allowed_slope: Num | None = _optional("ψ_max", "Allowed slope", RADIANS, "usual", above=0).explained(
        "Left out, the usual limit of the bearing's type gives a warning."
    )


class LoadRow(Inputs):
    kind: str = Choice("Kind", KINDS, default="force").explained("A coupling is a force with only a torque.")
    position: Num = _position("Of the hub's middle, from the left end.")
    torque: Num | None = _optional("T", "Torque", TORQUE).explained(
        "Nominal, on the shaft, by the right-hand rule about x. What goes in and what comes out have opposite signs."
    )
    balances_torque: bool = Flag("Balances torque", default=False).explained("Takes the torque that the others leave.")
    pitch_diameter: Num = Number("d_w", "Pitch diameter", LENGTH, above=0, when=_ROUND).explained(
        "With profile shift, the working circle."
    )
    mesh_angle: Num = Number("φ", "Mesh angle", ANGLE, least=-360, most=360, default="0°", when=_ROUND).explained(
        "From the axis towards the mesh or the other pulley: 0° is up (+y) and 90° is +z."
    )
    pressure_angle: Num = Number(
        "α_n", "Pressure angle", ANGLE, least=0, most=45, default="20°", when=_TOOTHED
    ).explained("In the normal section, at the pitch diameter.")
    helix_angle: Num = Number("β", "Helix angle", ANGLE, least=0, most=60, default="0°", when=_GEAR).explained(
        "At the pitch diameter."
    )
    hand: str = Choice("Hand", {"right": "Right", "left": "Left"}, default="right", when=_TOOTHED).explained(
        "Of this part's teeth. Mating external gears have opposite hands; a worm and its wheel, the same."
    )
    internal: bool = Flag("Internal", default=False, when=_GEAR).explained("A ring gear.")
    lead_angle: Num = Number("γ", "Lead angle", ANGLE, above=0, most=60, when=_WORM).explained("Of the worm.")
    friction: Num = Number("μ", "Friction", NUMBER, least=0, most=0.5, when=_WORM).explained("In the mesh.")
    wheel_drives: bool = Flag("Wheel drives", default=False, when=_WORM).explained("The power flows to the worm.")
    belt_factor: Num = Number("f_b", "Belt factor", NUMBER, least=1, when=("kind", ("pulley",))).explained(
        "Pull over tangential force: chain 1.2 to 1.5, toothed belt 1.1 to 2, V-belt 1.5 to 2.5, flat belt 2.5 to 5."
    )
    force_y: Num = _component("F_y", "Force y", FORCE, "Nominal; up is positive.")
    force_z: Num = _component("F_z", "Force z", FORCE, "Nominal; towards the viewer is positive.")
    axial_force: Num = _component("F_x", "Axial force", FORCE, "Nominal; to the right is positive.")
    moment_y: Num = _component("M_y", "Moment y", TORQUE, "Nominal, by the right-hand rule.")
    moment_z: Num = _component("M_z", "Moment z", TORQUE, "Nominal, by the right-hand rule.")
    torque_sign: str = Choice("Torque sign", {"kept": "As given", "opposite": "Opposite"}, default="kept").explained(
        "Turns round a torque that follows a link."
    )
    allowed_slope: Num | None = _optional("ψ_max", "Allowed slope", RADIANS, above=0).explained(
        "Left out, a gear warns above 0.0005 rad."
    )
    allowed_deflection: Num | None = _optional("w_max", "Allowed deflection", LENGTH, above=0).explained(
        "At this load."
    )


class DiscRow(Inputs):
    position: Num = _position("Of its middle, from the left end.")
    outer_diameter: Num | None = _optional("D", "Outer diameter", LENGTH, above=0).explained(
        "Of a full disc of the shaft's material."
    )
    width: Num | None = _optional("b", "Width", LENGTH, above=0).explained("Of that disc.")
    mass: Num | None = _optional("m", "Mass", MASS, above=0).explained("In place of the diameter and the width.")
    polar_inertia: Num | None = _optional("J_p", "Polar inertia", INERTIA, "0", least=0).explained("With the mass.")
    diametral_inertia: Num | None = _optional("J_d", "Diametral inertia", INERTIA, "0", least=0).explained(
        "With the mass; at least half the polar one."
    )


class _Stretch(Inputs):
    position: Num = _position("Of its middle, from the left end.")


class NotchRow(NotchSizes, _Stretch):
    length: Num = Number("l", "Length", LENGTH, least=0, default="0 mm", after="notch").explained(
        "Of a keyway, a seat or a spline, half to each side. The worst place along it counts."
    )
    diameter: Num | None = _optional(
        "d", "Root diameter", LENGTH, above=0, when=("notch", (*STEPPED, "spline"))
    ).explained("Of a groove or a spline.")


class _Layout(Inputs):
    sections: tuple[SectionRow, ...] = NumberedRows("Sections", SectionRow, most=MOST_SECTIONS).under(
        SHAFT, f"From left to right; up to {MOST_SECTIONS}."
    )
    supports: tuple[SupportRow, ...] = NumberedRows("Supports", SupportRow, most=MOST_SUPPORTS).under(
        SHAFT, f"Two to {MOST_SUPPORTS}. One that names a bearing, or gives its ratings, is rated to ISO 281."
    )
    notches: tuple[NotchRow, ...] | None = NumberedRows("Notches", NotchRow, most=MOST_NOTCHES, optional=True).under(
        SHAFT, f"Keyways, seats, grooves, splines and holes; up to {MOST_NOTCHES}. Shoulders come from the sections."
    )
    loads: tuple[LoadRow, ...] | None = NumberedRows("Loads", LoadRow, most=MOST_LOADS, optional=True).under(
        LOADS, f"What acts on the shaft; up to {MOST_LOADS}. x runs to the right, y up and z towards the viewer."
    )
    discs: tuple[DiscRow, ...] | None = NumberedRows("Discs", DiscRow, most=MOST_DISCS, optional=True).under(
        LOADS, f"The masses of gears, pulleys and rotors, for the weight and the critical speeds; up to {MOST_DISCS}."
    )
    speed: Num | None = _optional("n", "Speed", SPEED, least=0).under(LOADS, "For bearing life and critical speed.")
    torque_cycle: str = Choice("Torque cycle", CYCLES, default="pulsating").under(
        LOADS, "A pulsating torque swings between zero and its peak. A reversing one is solved in both senses."
    )
    application_factor: Num = Number("K_A", "Application factor", NUMBER, least=1, default=1).under(
        LOADS, "Multiplies the nominal loads, but not the weight."
    )
    peak_factor: Num | None = _optional("K_max", "Peak over nominal", NUMBER, "application factor", least=1).under(
        LOADS, "In place of the application factor, for yielding and the bearings' static safety."
    )
    own_weight: bool = Flag("Own weight", default=True).under(LOADS, "Of the shaft and its discs, downwards.")


class ShaftInputs(BearingSettings, StrengthSettings, _Layout):
    allowed_deflection: Num | None = _optional("w_max", "Allowed deflection", LENGTH, "no limit", above=0).under(
        LIMITS, "Anywhere on the shaft. A 3000th of the span is usual."
    )
    allowed_twist: Num | None = _optional("θ_max", "Allowed twist", ANGLE, "no limit", above=0).under(
        LIMITS, "Over the whole shaft. 0.25° for each metre is usual."
    )
    critical_speed_margin: Num = Number(
        "Δn", "Critical speed margin", PERCENT, least=0, below=100, default="20 %"
    ).under(LIMITS, "How far the speed must stay from each critical speed.")
    beam_theory: str = Choice("Beam theory", THEORIES, default="timoshenko", advanced=True).under(
        LIMITS, "Timoshenko's includes shear deformation and the sections' rotary inertia."
    )

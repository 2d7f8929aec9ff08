"""The inputs that the worm gear analyses share."""

from typing import Any

from designer.calculators.drive import on_a_shaft
from designer.core import units
from designer.core.analysis import Feed
from designer.core.inputs import Choice, Flag, Inputs, Number
from designer.core.units import (
    ANGLE,
    KINEMATIC_VISCOSITY,
    LENGTH,
    MODULE,
    NUMBER,
    POWER,
    TEMPERATURE,
    TRANSMITTED_POWER,
    Kind,
    Num,
)
from designer.materials.field import MaterialField
from designer.materials.material import Material
from designer.standards.oils import OILS

GEOMETRY, LOAD, MATERIALS, OIL, LOSSES = "Geometry", "Load", "Materials", "Lubrication", "Losses"
COOLING, STRENGTH, ENERGY, SAFETY = "Cooling", "Strength", "Energy cost", "Required safety"

LOSS_MODELS = {"din": "DIN 3996", "estimate": "Estimates", "skf": "SKF bearings"}
LOADS = ("output_power", "output_torque", "input_power")
PITCHES = ("axial_module", "axial_pitch")


def extra(symbol: str, label: str, kind: Kind, *, blank: str, **limits: Any) -> Number:
    """An expert's input, which may stay empty. It is positive unless `limits` give a least value."""
    limits = limits if "least" in limits else {"above": 0} | limits
    return Number(symbol, label, kind, optional=True, advanced=True, blank=blank, **limits)


def usual(symbol: str, label: str, kind: Kind, *, default: object, **limits: Any) -> Number:
    """An expert's input with a default."""
    return Number(symbol, label, kind, default=default, advanced=True, **limits)


def required_safety(symbol: str, label: str, *, default: float) -> Any:
    return usual(symbol, label, NUMBER, default=default, above=0).under(SAFETY, "The minimum safety factor.")


def pressure_angle() -> Any:
    return usual("α_n", "Pressure angle", ANGLE, default="20°", least=10, most=35).under(
        GEOMETRY, "In the normal section."
    )


def loss_model(*names: str) -> Any:
    help = "Where the no-load, bearing and seal losses come from. The estimates are those of Skulić et al."
    return Choice("Auxiliary losses", {name: LOSS_MODELS[name] for name in names}, default="din").under(LOSSES, help)


def _load(symbol: str, label: str, kind: Kind, *, part: str) -> Any:
    help = f"At the {part}. Give one of the output power, the output torque and the input power."
    return Number(symbol, label, kind, above=0, optional=True, blank="calculated").under(LOAD, help)


class PairInputs(Inputs):
    worm_starts: Num = Number("z_1", "Worm starts", NUMBER, least=1, most=20, whole=True).under(
        GEOMETRY, "The number of threads."
    )
    wheel_teeth: Num = Number("z_2", "Wheel teeth", NUMBER, least=6, most=1000, whole=True).under(
        GEOMETRY, "The number of teeth."
    )
    axial_module: Num | None = Number(
        "m_x", "Axial module", MODULE, least=0.05, most=100, optional=True, blank="from pitch"
    ).under(GEOMETRY, "Give this or the axial pitch. A diametral pitch is typed as 8 DP.")
    axial_pitch: Num | None = Number(
        "p_x", "Axial pitch", LENGTH, least=0.15, most=315, optional=True, blank="from module"
    ).under(GEOMETRY, "Of the worm; it equals the wheel's circular pitch. The lead is the pitch times the starts.")
    worm_diameter: Num | None = Number(
        "d_m1", "Worm diameter", LENGTH, above=0, most=5000, optional=True, blank="from centres"
    ).under(GEOMETRY, "The reference (pitch) diameter, not the tip diameter. Left out, the centre distance sets it.")
    centre_distance: Num | None = Number(
        "a", "Centre distance", LENGTH, above=0, optional=True, blank="calculated"
    ).under(
        GEOMETRY,
        "Sets the worm diameter, or else the wheel's profile shift. With both of those typed, it sets the backlash.",
    )
    wheel_face_width: Num | None = Number("b_2", "Wheel face width", LENGTH, above=0, optional=True).under(
        GEOMETRY, "The effective face width."
    )
    pressure_angle: Num = pressure_angle()
    profile_shift: Num | None = extra("x_2", "Profile shift", NUMBER, blank="automatic", least=-2, most=2).under(
        GEOMETRY, "Of the wheel, in modules. Left out, it follows from the centre distance, or else is 0."
    )
    worm_thickness_allowance: Num | None = Number(
        "A_sx1", "Thread allowance", LENGTH, most=0, optional=True, advanced=True, blank="0"
    ).under(GEOMETRY, "The worm's axial tooth thickness allowance, which is negative. It gives the backlash.")
    clearance_factor: Num = usual("c*", "Tip clearance", NUMBER, default=0.2, least=0, most=0.5).under(
        GEOMETRY, "In modules; 0.2 to 0.25 is usual."
    )


class LoadInputs(Inputs):
    speed: Num | None = Number("n_1", "Worm speed", units.SPEED, above=0, most=100_000, optional=True).under(
        LOAD, "The input speed. With no speed and no load, only the geometry is calculated."
    )
    output_power: Num | None = _load("P_2", "Output power", TRANSMITTED_POWER, part="wheel")
    output_torque: Num | None = _load("T_2N", "Output torque", units.TORQUE, part="wheel")
    input_power: Num | None = _load("P_1", "Input power", TRANSMITTED_POWER, part="worm")
    application_factor: Num = Number("K_A", "Application factor", NUMBER, least=1, default=1).under(
        LOAD, "Every check is made at the nominal output torque times this. Losses and efficiency stay nominal."
    )


class AirInputs(Inputs):
    fan: bool = Flag("Fan on the worm", default=False).under(COOLING, "A fan on the worm shaft cools the housing.")
    ambient_temperature: Num = Number(
        "θ_0", "Ambient temperature", TEMPERATURE, least=-60, most=200, default="20 °C"
    ).under(COOLING, "Of the air.")


class FrictionInputs(Inputs):
    """What the losses depend on, beside the sizes and the load."""

    wheel_material: Material | None = MaterialField("Wheel material", needs=("worm_class",), optional=True).under(
        MATERIALS, "A worm wheel material, such as CuSn12Ni2-C-GZ."
    )
    worm_roughness: Num = usual("Ra_1", "Worm roughness", units.ROUGHNESS, default="0.5 µm", above=0, most=25).under(
        MATERIALS, "Ra of the flanks."
    )
    flank_form: str = Choice("Flank form", {form: f"Z{form}" for form in "IANKC"}, default="I", advanced=True).under(
        MATERIALS, "Of the worm. Only the concave form ZC is rated differently."
    )
    edition: str = Choice(
        "Edition of DIN 3996", {"2005": "2005 and later", "1998": "1998"}, default="2005", advanced=True
    ).under(MATERIALS, "The contact parameters were fitted anew for the draft of 2005.")
    oil_type: str = Choice("Oil type", {name: oil.label for name, oil in OILS.items()}, default="mineral").under(
        OIL, "The base oil."
    )
    oil_viscosity: Num = Number(
        "ν_40", "Viscosity at 40 °C", units.VISCOSITY_AT_40, least=10, most=5000, default="220 mm²/s"
    ).under(OIL, "The ISO grade: 220 mm²/s for VG 220.")
    lubrication: str = Choice(
        "Oil supply", {"bath": "Oil bath", "spray": "Oil spray", "grease": "Grease"}, default="bath"
    ).under(OIL, "In the mesh, grease counts as a bath of its base oil.")
    oil_viscosity_100: Num | None = extra(
        "ν_100", "Viscosity at 100 °C", KINEMATIC_VISCOSITY, blank="usual for the oil", least=2
    ).under(OIL, "From the data sheet.")
    friction: Num | None = extra("μ_zm", "Mesh friction", NUMBER, blank="from the curve", most=1).under(
        LOSSES, "As DIN defines it; AGMA's is not the same."
    )
    starting_friction: Num | None = extra("μ_A", "Static friction", NUMBER, blank="rule of thumb", most=1).under(
        LOSSES, "Decides the static self-locking."
    )
    mesh_loss_form: str = Choice(
        "Mesh loss", {"standard": "As the standard", "exact": "Energy balance"}, default="standard", advanced=True
    ).under(LOSSES, "The standard rounds π/30 to 0.1, which makes its mesh loss 4.5 % too small.")
    loss_model: str = loss_model(*LOSS_MODELS)
    bearings: str = Choice(
        "Bearings",
        {"adjusted": "Adjusted", "fixed-floating": "Fixed/floating", "sliding": "Sliding"},
        default="adjusted",
    ).under(LOSSES, "An adjusted or a locating/non-locating arrangement of rolling bearings, or plain bearings.")
    seal_count: Num = usual("k_D", "Seals on the worm", NUMBER, default=2, least=0, most=20, whole=True).under(
        LOSSES, "Lip seals on the worm shaft."
    )
    seal_diameter: Num | None = extra(
        "d_D", "Seal diameter", LENGTH, blank="worm diameter", when=("loss_model", ["estimate"])
    ).under(LOSSES, "Of the shaft.")
    bearing_share: Num | None = extra(
        "s_L",
        "Bearing loss share",
        NUMBER,
        blank="middle of the range",
        least=0,
        most=0.2,
        when=("loss_model", ["estimate"]),
    ).under(LOSSES, "Of the input power: 0.5 to 1 % for rolling and 2 to 3 % for sliding bearings.")
    other_loss: Num = usual("P_VX", "Other losses", POWER, default="0 W", least=0).under(
        LOSSES, "Such as a pump or a brake."
    )


class ServiceInputs(Inputs):
    """What the safeties depend on, whatever the size of the pair."""

    oil_temperature: Num | None = extra(
        "θ_S", "Oil temperature", TEMPERATURE, blank="calculated", least=-40, most=250
    ).under(COOLING, "If measured, or held by a cooler.")
    temperature_limit: Num | None = extra("θ_Slim", "Oil temperature limit", TEMPERATURE, blank="by oil type").under(
        COOLING, "90 °C for mineral oil, 100 °C for PAO and polyglycol."
    )
    mesh_dipped: bool = Flag("Mesh immersed in oil", default=True, advanced=True).under(
        COOLING, "A mesh above the oil is cooled less."
    )
    life: Num = Number("L_h", "Service life", units.HOURS, above=0, default="25000 h").under(STRENGTH, "Running time.")
    worm_material: Material = MaterialField("Worm material", needs=("E", "nu"), default="16MnCr5", advanced=True).under(
        STRENGTH, "A hardened, ground steel."
    )
    starts_per_hour: Num = usual("N_S", "Starts per hour", NUMBER, default=0, least=0).under(
        STRENGTH, "Each start adds wear."
    )
    oil_density: Num | None = extra(
        "ρ_15", "Oil density at 15 °C", units.DENSITY, blank="usual for the oil", least=500, most=2500
    ).under(STRENGTH, "For the lubricant film thickness.")
    wear_intensity: Num | None = extra("J_W", "Wear intensity", NUMBER, blank="from the curve", most=1e-3).under(
        STRENGTH, "Wear over sliding path, from a test."
    )
    wear_limit: Num | None = extra("δ_W", "Permissible wear", LENGTH, blank="0.3 modules").under(
        STRENGTH, "As the backlash allows, normal to the flank."
    )
    root_life_factor: Num = usual("Y_NL", "Root life factor", NUMBER, default=1, above=0, most=3).under(
        STRENGTH, "Above 1 only for fewer than 3 million load cycles of the wheel."
    )
    root_deformation: str = Choice(
        "Plastic deformation", {"slight": "Slight is allowed", "none": "None: 90 % strength"}, default="slight"
    ).under(STRENGTH, "The tabulated root strength lets the teeth yield slightly, which lowers their accuracy.")
    yearly_hours: Num | None = extra("t_a", "Hours per year", units.HOURS, blank="no energy cost", most=8784).under(
        ENERGY, "Running time in a year."
    )
    energy_price: Num | None = extra("k_E", "Price per kWh", NUMBER, blank="none", least=0).under(
        ENERGY, "In your currency, which the cost is then in."
    )
    required_pitting_safety: Num = required_safety("S_Hmin", "Min. pitting safety", default=1.0)
    required_wear_safety: Num = required_safety("S_Wmin", "Min. wear safety", default=1.1)
    required_deflection_safety: Num = required_safety("S_δmin", "Min. deflection safety", default=1.0)
    required_root_safety: Num = required_safety("S_Fmin", "Min. root safety", default=1.1)
    required_temperature_safety: Num = required_safety("S_Tmin", "Min. thermal safety", default=1.1)


_TORQUE = {"torque": "output_torque", "application_factor": "application_factor"}
_LOAD = _TORQUE | {"axial_force": "nominal_wheel_axial_force"}
_WIDTH = {"length": "wheel_face_width"}  # as typed; the result of that name is the proposed or effective width
_HUB = {"hub_length": "wheel_face_width"}
_MESH = {name: name for name in ("lead_angle", "pressure_angle", "friction", "application_factor")}
FEEDS = (
    Feed("shaft_hub.compare", _LOAD, asks=("bending_moment",)),
    Feed("shaft_hub.key", _TORQUE | _HUB, inputs=_HUB),
    Feed("shaft_hub.spline", _TORQUE | _WIDTH, inputs=_WIDTH),
    Feed("fit.interference", _LOAD | _WIDTH, inputs=_WIDTH),
    Feed("fit.select", _LOAD | _WIDTH, inputs=_WIDTH),
    on_a_shaft(
        "Worm on a shaft",
        _MESH | {"pitch_diameter": "worm_diameter", "torque": "input_torque"},
        {"kind": "worm", "torque_sign": "opposite"},
        {"speed": "speed"},
    ),
    on_a_shaft(
        "Wheel on a shaft",
        _MESH | {"pitch_diameter": "wheel_diameter", "torque": "output_torque", "speed": "output_speed"},
        {"kind": "worm_wheel"},
    ),
)
PAIR_EXAMPLE = {
    "worm_starts": 2,
    "wheel_teeth": 41,
    "axial_module": "4 mm",
    "worm_diameter": "36 mm",
    "wheel_face_width": "31 mm",
}
OIL_EXAMPLE = {
    "wheel_material": "CuSn12Ni2-C-GZ",
    "oil_type": "polyglycol",
    "oil_viscosity": "220 mm²/s",
    "lubrication": "bath",
    "fan": True,
}

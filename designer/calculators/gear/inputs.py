"""The inputs that the rating and the sizing of a gear pair share."""

import copy
from typing import Any

from designer.core import units
from designer.core.inputs import Choice, Field, Flag, Inputs, Number
from designer.core.units import ANGLE, DEVIATION, LENGTH, NUMBER, ROUGHNESS, Num
from designer.materials.field import MaterialField
from designer.materials.material import Material

LOAD, GEOMETRY, MATERIALS, TOOL, FINISH = "Load", "Geometry", "Materials", "Basic rack", "Accuracy and finish"
MOUNTING, SAFETY, LOAD_FACTORS = "Mounting", "Method and required safety", "Load factors"

INDEX = {"pinion": "1", "wheel": "2"}
SHOCKS = {"uniform": "Uniform", "light": "Light shocks", "moderate": "Moderate shocks", "heavy": "Heavy shocks"}
RACKS = {"A": (1.25, 0.38), "B": (1.25, 0.3), "C": (1.25, 0.25), "D": (1.4, 0.39)}  # dedendum, root radius
LAYOUTS = {"a": (0.48, 0.8), "b": (-0.48, -0.8), "c": (1.33, 1.33), "d": (-0.36, -0.6), "e": (-0.6, -1.0)}  # K′
HELIX_MODIFICATIONS = {  # label, B_1, B_2
    "none": ("None", 1, 1),
    "crowning": ("Crowning", 0.5, 0.5),
    "end relief": ("End relief", 0.7, 0.7),
    "helix correction": ("Helix correction", 0.1, 1),
    "correction and crowning": ("Correction, crowning", 0.1, 0.5),
}
_OFF_CENTRE = ("shaft_layout", list(LAYOUTS))


def indexed(symbol: str, role: str) -> str:
    """`d` becomes `d_1` for the pinion, and `d_a` becomes `d_a1`."""
    return symbol + ("" if "_" in symbol else "_") + INDEX[role] if role else symbol


def both(label: str, symbol: str, kind: units.Kind, group: str, help: str, **options: Any) -> tuple[Any, Any]:
    """The same input for the pinion and for the wheel."""
    pinion, wheel = (
        Number(indexed(symbol, role), f"{role.capitalize()} {label}", kind, **options).under(group, help)
        for role in INDEX
    )
    return pinion, wheel


def left_out(means: str) -> dict[str, Any]:
    """The options of a folded input that follows from others unless it is typed."""
    return {"optional": True, "advanced": True, "blank": means}


def borrowed(field: Field) -> Field:
    """A copy for another analysis, free of the inputs that it stood behind or depended on."""
    like = copy.copy(field)
    like.after = like.when = None
    return like


def _material(role: str) -> Any:
    help = 'Type "gear" to see the materials of ISO 6336-5. Your own needs a gear class and its two endurance limits.'
    return MaterialField(f"{role} material", needs=("sigma_Hlim", "sigma_Flim"), optional=True).under(MATERIALS, help)


def _shocks(label: str, *, help: str) -> Any:
    return Choice(label, SHOCKS, default="uniform").under(LOAD, f"{help} Sets the application factor.")


def _reversed(role: str) -> Any:
    help = "The teeth are bent both ways in each cycle, as in an idler. The root strength falls to 70 %."
    return Flag(f"{role} is an idler", default=False, advanced=True).under(LOAD, help)


def _load_factor(symbol: str, label: str) -> Number:
    return Number(symbol, label, NUMBER, least=1, most=100, **left_out("calculated"))


def _shaft(symbol: str, label: str, **limits: Any) -> Number:
    return Number(symbol, label, LENGTH, when=_OFF_CENTRE, **limits)


class DutyInputs(Inputs):
    power: Num | None = Number("P", "Power", units.LARGE_POWER, above=0, optional=True).under(
        LOAD, "Nominal. Give this or the torque."
    )
    torque: Num | None = Number("T_1", "Pinion torque", units.TORQUE, above=0, optional=True, blank="from power").under(
        LOAD, "Nominal. Give this or the power."
    )
    speed: Num | None = Number("n_1", "Pinion speed", units.SPEED, above=0, optional=True).under(
        LOAD, "Of the smaller gear."
    )
    life: Num | None = Number("L_h", "Service life", units.HOURS, above=0, optional=True, blank="unlimited").under(
        LOAD, "Hours under this load."
    )
    driver_shocks: str = _shocks(
        "Driving machine", help="An electric motor is uniform; a single-cylinder engine gives heavy shocks."
    )
    driven_shocks: str = _shocks("Driven machine", help="A fan is uniform; a crusher gives heavy shocks.")
    application_factor: Num | None = Number(
        "K_A", "Application factor", NUMBER, least=1, **left_out("by shocks")
    ).under(LOAD, "Replaces the value for the driving and the driven machine.")
    pinion_reversed: bool = _reversed("Pinion")
    wheel_reversed: bool = _reversed("Wheel")

    pressure_angle: Num = Number("α_n", "Pressure angle", ANGLE, least=10, most=35, default="20°", advanced=True).under(
        GEOMETRY, "In the normal section."
    )

    pinion_material: Material | None = _material("Pinion")
    wheel_material: Material | None = _material("Wheel")
    oil_viscosity: Num = Number("ν_40", "Oil viscosity", units.VISCOSITY_AT_40, above=0, default="150 mm²/s").under(
        MATERIALS, "At 40 °C: the number of the ISO VG grade."
    )

    pinion_accuracy, wheel_accuracy = both(
        "ISO class",
        "A",
        NUMBER,
        FINISH,
        "The flank tolerance class of ISO 1328-1; 1 is finest. AGMA's quality number Q is about class 17 − Q.",
        least=1,
        most=11,
        whole=True,
        default=7,
    )
    pinion_flank_roughness, wheel_flank_roughness = both(
        "flank Rz", "Rz", ROUGHNESS, FINISH, "About 6 times Ra.", above=0, most=200, default="6 µm", advanced=True
    )
    pinion_root_roughness, wheel_root_roughness = both(
        "root Rz", "Rz_F", ROUGHNESS, FINISH, "In the fillet.", least=0, most=200, default="20 µm", advanced=True
    )
    pinion_thickness_allowance, wheel_thickness_allowance = both(
        "tooth allowance",
        "A_sn",
        LENGTH,
        FINISH,
        "The tooth thickness allowance, which is negative: the thinnest tooth against the nominal one.",
        most=0,
        default="0 mm",
        advanced=True,
    )
    profile_modification: str = Choice(
        "Profile modification",
        {"none": "None", "experience": "From experience", "optimised": "Optimised"},
        default="none",
        advanced=True,
    ).under(FINISH, "Optimised means matched to the load by a 3D contact analysis.")
    tip_relief: Num | None = Number("C_a", "Tip relief", DEVIATION, least=0, **left_out("none")).under(
        FINISH, "Counts for the dynamic factor in class 5 and finer, and for scuffing."
    )
    helix_modification: str = Choice(
        "Helix modification", {name: row[0] for name, row in HELIX_MODIFICATIONS.items()}, default="none", advanced=True
    ).under(FINISH, "Crowning means a height of half the misalignment, (f_ma + f_sh)/2.")

    rack: str = Choice(
        "ISO 53 profile",
        {name: f"{name}: {dedendum} / {radius}" for name, (dedendum, radius) in RACKS.items()},
        default="A",
        advanced=True,
    ).under(TOOL, "Its dedendum and root radius, in modules.")
    pinion_rack_addendum, wheel_rack_addendum = both(
        "addendum", "h_aP", NUMBER, TOOL, "In modules.", least=0.3, most=2, default=1, advanced=True
    )
    pinion_rack_dedendum, wheel_rack_dedendum = both(
        "dedendum", "h_fP", NUMBER, TOOL, "In modules.", least=0.5, most=2.5, **left_out("by profile")
    )
    pinion_rack_root_radius, wheel_rack_root_radius = both(
        "root radius", "ρ_fP", NUMBER, TOOL, "In modules.", least=0, most=1, **left_out("by profile")
    )
    pinion_protuberance, wheel_protuberance = both(
        "protuberance",
        "s_pr",
        NUMBER,
        TOOL,
        "The residual undercut after grinding, in modules.",
        least=0,
        most=0.2,
        **left_out("none"),
    )

    shaft_layout: str = Choice(
        "Pinion position",
        {"centred": "At mid-span"} | {name: f"Layout {name}, K′ {row[0]}" for name, row in LAYOUTS.items()},
        default="centred",
        advanced=True,
    ).under(
        MOUNTING,
        "The layouts a to e are those of the figure for the constant K′ in ISO 6336-1. "
        "Without that figure, type the deflection f_sh.",
    )
    bearing_span: Num = _shaft("l", "Bearing span", above=0).under(MOUNTING, "Of the pinion shaft.")
    pinion_offset: Num = _shaft("s", "Pinion offset", least=0).under(MOUNTING, "As the layout's figure shows it.")
    shaft_diameter: Num = _shaft("d_sh", "Shaft diameter", above=0).under(MOUNTING, "Of the pinion shaft.")
    shaft_deflection: Num | None = Number(
        "f_sh", "Shaft deflection", DEVIATION, least=0, **left_out("calculated")
    ).under(MOUNTING, "The misalignment that it causes across the face width.")
    mesh_misalignment: Num | None = Number(
        "f_ma", "Mesh misalignment", DEVIATION, least=0, **left_out("by accuracy")
    ).under(MOUNTING, "From manufacture.")
    contact_pattern_verified: bool = Flag("Contact pattern verified", default=False, advanced=True).under(
        MOUNTING, "The contact pattern is checked and set so that the errors offset the deflection."
    )

    edition: str = Choice("Edition", {"2019": "ISO 6336:2019", "2006": "ISO 6336:2006"}, default="2019").under(
        SAFETY, "They differ for helical gears, and for contact ratios above 2."
    )
    required_pitting_safety: Num = Number("S_Hmin", "Min. pitting safety", NUMBER, above=0, default=1).under(
        SAFETY, "On the stress; usually 1 to 1.3."
    )
    required_root_safety: Num = Number("S_Fmin", "Min. root safety", NUMBER, above=0, default=1.4).under(
        SAFETY, "Usually 1.4 or more."
    )
    pitting_allowed: bool = Flag("Limited pitting allowed", default=False, advanced=True).under(
        SAFETY, "Uses the higher life curve of steels."
    )
    long_life_factor: Num = Number(
        "f_10", "Life factor at 10¹⁰", NUMBER, least=0.85, most=1, default=0.85, advanced=True
    ).under(SAFETY, "Where both life curves end: 0.85, or up to 1 for the best material, manufacture and lubrication.")

    dynamic_factor: Num | None = _load_factor("K_v", "Dynamic factor").under(LOAD_FACTORS, "In place of method B.")
    face_load_factor: Num | None = _load_factor("K_Hβ", "Face load factor").under(LOAD_FACTORS, "K_Fβ follows from it.")
    transverse_load_factor: Num | None = _load_factor("K_Hα", "Transverse load factor").under(
        LOAD_FACTORS, "Used for K_Fα too."
    )


EXAMPLE = {
    "power": "22 kW",
    "speed": "1450 rpm",
    "life": "20000 h",
    "driven_shocks": "light",
    "pinion_material": "Case-hardened gear steel",
    "wheel_material": "Case-hardened gear steel",
    "oil_viscosity": "220 mm²/s",
    "pinion_accuracy": 6,
    "wheel_accuracy": 6,
    "pinion_thickness_allowance": "-0.07 mm",
    "wheel_thickness_allowance": "-0.095 mm",
}
INCH_EXAMPLE = {
    "power": "30 hp",
    "speed": "1750 rpm",
    "pinion_thickness_allowance": "-0.003 in",
    "wheel_thickness_allowance": "-0.004 in",
}

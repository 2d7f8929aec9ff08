"""The inputs of one section. A shaft shares the notch's sizes and the settings."""

from typing import Any

from designer.core.inputs import Choice, Flag, Inputs, Number
from designer.core.units import FORCE, LENGTH, NUMBER, ROUGHNESS, TORQUE, Kind, Num
from designer.materials.field import MaterialField
from designer.materials.material import Material

GEOMETRY, LOADS, MATERIAL, SAFETY = "Section", "Loads", "Material", "Strength to DIN 743"
NOTCHES = {
    "plain": "Plain",
    "shoulder": "Shoulder",
    "u_groove": "U-groove",
    "circlip_groove": "Circlip groove",
    "keyway": "Keyway",
    "press_seat": "Press seat",
    "spline": "Spline",
    "cross_hole": "Cross hole",
}
STEPPED = ("shoulder", "u_groove", "circlip_groove")
SPLINES = {"involute": "Involute", "straight": "Straight-sided", "serrated": "Serrated"}
CASES = {"proportional": "Proportional", "constant_mean": "Constant mean"}


def roughness() -> Number:
    return Number("Rz", "Roughness Rz", ROUGHNESS, least=0, most=200, default="6.3 µm")


class NotchSizes(Inputs):
    notch: str = Choice("Notch", NOTCHES, default="plain").under(GEOMETRY, "What raises the stress here.")
    notch_radius: Num = Number("r", "Notch radius", LENGTH, least=0, when=("notch", STEPPED)).under(
        GEOMETRY, "The smallest that the drawing allows."
    )
    groove_width: Num | None = Number(
        "m", "Groove width", LENGTH, above=0, optional=True, blank="wide", when=("notch", ("circlip_groove",))
    ).under(GEOMETRY, "It matters below 1.4 times the groove's depth.")
    hole_diameter: Num = Number("d_q", "Hole diameter", LENGTH, above=0, when=("notch", ("cross_hole",))).under(
        GEOMETRY, "Right through a solid shaft, up to 0.3 of its diameter."
    )
    key_count: Num = Number(
        "i", "Keys", NUMBER, least=1, most=2, whole=True, default=1, when=("notch", ("keyway",))
    ).under(GEOMETRY, "In this section.")
    spline_form: str = Choice("Spline form", SPLINES, default="involute", when=("notch", ("spline",))).under(
        GEOMETRY, "The form of the teeth."
    )


class StrengthSettings(Inputs):
    material: Material = MaterialField("Material", needs=("E", "yield_strength", "tensile_strength")).under(
        MATERIAL, "DIN 743 holds for steel."
    )
    blank_diameter: Num | None = Number(
        "d_eff", "Blank diameter", LENGTH, above=0, optional=True, blank="largest"
    ).under(MATERIAL, "At heat treatment. The strength is taken for this size.")
    hard_surface: bool | None = Flag("Hard surface", optional=True, advanced=True, blank="by material").under(
        MATERIAL, "Case-hardened, nitrided or surface-hardened at the notch."
    )
    hardening_factor: Num = Number("K_V", "Hardening factor", NUMBER, least=1, most=3, default=1, advanced=True).under(
        MATERIAL, "For rolling, peening or surface hardening. Above 1 it needs evidence."
    )
    overload_case: str = Choice("Overload case", CASES, default="proportional").under(
        SAFETY, "Whether the mean stresses grow with the amplitudes (case 2) or stay as they are (case 1)."
    )
    required_fatigue_safety: Num = Number("S_D,req", "Min. fatigue safety", NUMBER, least=1, default=1.5).under(
        SAFETY, "The standard's least is 1.2, for loads that are known exactly."
    )
    required_yield_safety: Num = Number("S_F,req", "Min. yield safety", NUMBER, least=1, default=1.2).under(
        SAFETY, "Under the peak loads."
    )


def _mean(symbol: str, label: str, kind: Kind) -> Any:
    return Number(symbol, f"{label}, mean", kind, default=f"0 {kind.metric}").under(
        LOADS, "The steady part, with any application factor. Its sign does not matter."
    )


def _amplitude(symbol: str, label: str, kind: Kind, help: str = "") -> Any:
    return Number(symbol, f"{label}, amplitude", kind, least=0, default=f"0 {kind.metric}").under(
        LOADS, f"Half the range, with any application factor. {help}".strip()
    )


class _Section(NotchSizes):
    diameter: Num = Number("d", "Diameter", LENGTH, above=0, after="notch").under(
        GEOMETRY, "The smaller one at a shoulder, the root of a groove or a spline, and the full one at a keyway."
    )
    large_diameter: Num = Number("D", "Large diameter", LENGTH, above=0, when=("notch", STEPPED)).under(
        GEOMETRY, "Of the shoulder, or beside the groove."
    )
    inner_diameter: Num = Number("d_i", "Bore", LENGTH, least=0, default="0 mm", after="spline_form").under(
        GEOMETRY, "Of a hollow shaft."
    )
    roughness: Num = roughness().under(GEOMETRY, "In the notch. The factors of keyways, seats and splines include it.")
    bending_amplitude: Num = _amplitude("M_ba", "Bending", TORQUE, "In a turning shaft, the whole moment.")
    bending_mean: Num = _mean("M_bm", "Bending", TORQUE)
    torque_amplitude: Num = _amplitude("T_a", "Torque", TORQUE)
    torque_mean: Num = _mean("T_m", "Torque", TORQUE)
    axial_amplitude: Num = _amplitude("F_a", "Axial force", FORCE)
    axial_mean: Num = _mean("F_m", "Axial force", FORCE)
    peak_factor: Num = Number("K_S", "Peak factor", NUMBER, least=1, default=1).under(
        LOADS, "The largest load, such as at a start or a jam, over mean plus amplitude. For yielding only."
    )


class NotchInputs(StrengthSettings, _Section):
    pass

"""The inputs that the three analyses share."""

from typing import Any

from designer.calculators.seal.kinds import LEAKAGE, PV
from designer.core import units
from designer.core.inputs import Choice, Inputs, Number
from designer.core.units import FORCE, LENGTH, NUMBER, ROUGHNESS, STRESS, TEMPERATURE, VISCOSITY, Num
from designer.materials.field import MaterialField
from designer.materials.material import Material
from designer.standards.fluids import FLUIDS

FACES, DUTY, FLUID, MATERIALS, HEAT, LIMITS = "Faces", "Duty", "Fluid", "Materials", "Heat", "Limits"
OWN_FLUID = "own"
ELASTOMERS = {"NBR": 120.0, "EPDM": 150.0, "FKM": 200.0, "PTFE": 260.0, "FFKM": 325.0}  # °C, typical, for long use

EXAMPLE = {
    "outer_diameter": "61.6 mm",
    "inner_diameter": "48.9 mm",
    "balance_diameter": "52.4 mm",
    "pressure": "1.5 MPa",
    "speed": "3000 rpm",
    "spring_force": "190 N",
    "fluid": "water",
    "fluid_temperature": "40 °C",
    "ring_material": "Carbon-graphite, resin impregnated",
    "seat_material": "SiC, reaction bonded",
}


def length(symbol: str, label: str, **options: Any) -> Number:
    return Number(symbol, label, LENGTH, least=0.01, most=5000, **options)


def extra(symbol: str, label: str, kind: units.Kind, *, blank: str, **options: Any) -> Number:
    """An advanced input that may be left out; `blank` says what happens then."""
    settings: dict[str, Any] = {"above": 0, "optional": True, "advanced": True, "blank": blank} | options
    return Number(symbol, label, kind, **settings)


def ring_material(**options: Any) -> Any:
    return MaterialField("Primary ring", needs=("face_class", "conductivity"), **options).under(
        MATERIALS, "The ring that the springs press on."
    )


def seat_material(**options: Any) -> Any:
    return MaterialField("Seat (mating ring)", needs=("face_class", "conductivity"), **options).under(
        MATERIALS, "The mating ring, which does not move along the shaft."
    )


def ring_length(group: str, **options: Any) -> Any:
    return length("l_1", "Ring length", **options).under(group, "Of the primary ring, from its face to its back.")


def seat_length(group: str, **options: Any) -> Any:
    return length("l_2", "Seat length", **options).under(group, "From its face to its back.")


def coning(**options: Any) -> Any:
    help = "How much wider the gap is at the outer diameter than at the inner one. Negative if it is narrower."
    return Number("c", "Coning", ROUGHNESS, least=-100, most=100, default="0 µm", **options).under(FACES, help)


def roughness(**options: Any) -> Any:
    help = "The root mean square of both faces together, √(Rq1² + Rq2²). Lapped faces have 0.1 to 0.3 µm."
    return Number("σ", "Combined roughness", ROUGHNESS, least=0.005, most=10, **options).under(FACES, help)


def contact_friction(**options: Any) -> Any:
    help = "Where asperities touch. The friction of the whole face is lower, and is a result."
    return Number(
        "μ_a", "Contact friction coefficient", NUMBER, least=0, most=2, default=0.1, advanced=True, **options
    ).under(MATERIALS, help)


def compressive_strength() -> Any:
    help = "Of the softer face. It is the pressure on each asperity that touches."
    return extra("S_c", "Compressive strength", STRESS, blank="of the softer face").under(MATERIALS, help)


def pv_limit() -> Any:
    return extra("pv_zul", "PV limit", PV, blank="from the pair").under(
        LIMITS, "The maker's limit for the pair in this fluid."
    )


def allowed_leakage() -> Any:
    return extra("Q_zul", "Allowable leakage", LEAKAGE, blank="no limit").under(
        LIMITS, "The most that may pass the faces."
    )


def elastomer(**options: Any) -> Any:
    help = "Of the O-rings. A typical limit for long use is taken: NBR 120, EPDM 150, FKM 200, PTFE 260, FFKM 325 °C."
    return Choice("O-ring elastomer", {name: name for name in ELASTOMERS}, optional=True, **options).under(
        MATERIALS, help
    )


def elastomer_limit() -> Any:
    help = "The maker's limit for the compound in this fluid."
    return extra("θ_O", "O-ring temperature limit", TEMPERATURE, blank="from the O-rings").under(LIMITS, help)


def _of_fluid(symbol: str, label: str, kind: units.Kind, **options: Any) -> Number:
    return extra(symbol, label, kind, blank="from the fluid", **options)


class SealInputs(Inputs):
    outer_diameter: Num = length("D_o", "Face outer diameter").under(FACES, "Of the band where the faces meet.")
    inner_diameter: Num = length("D_i", "Face inner diameter").under(FACES, "Of the band where the faces meet.")
    balance_diameter: Num | None = length("D_b", "Balance diameter", optional=True, blank="from the ratio").under(
        FACES, "Where the dynamic O-ring slides, or the effective diameter of a bellows. Or give the balance ratio."
    )
    balance_ratio: Num | None = Number(
        "B", "Balance ratio", NUMBER, above=0, most=3, optional=True, blank="calculated"
    ).under(FACES, "Hydraulic closing area over face area, such as 0.75. In place of the balance diameter.")
    pressure: Num = Number("Δp", "Sealed pressure", STRESS, least=0, most=100).under(
        DUTY, "Above the atmosphere on the other side."
    )
    pressure_side: str = Choice(
        "Pressurised side", {"outside": "Outside", "inside": "Inside"}, default="outside", advanced=True
    ).under(DUTY, "The side of the faces on which the sealed fluid is.")
    speed: Num = Number("n", "Speed", units.SPEED, least=0, most=200_000).under(DUTY, "Of the shaft.")
    spring_force: Num | None = Number(
        "F_s", "Spring force", FORCE, least=0, optional=True, blank="from the pressure"
    ).under(DUTY, "Of all springs, at the working length. Or give the spring pressure.")
    spring_pressure: Num | None = Number(
        "p_s", "Spring pressure", STRESS, least=0, most=100, optional=True, blank="from the force"
    ).under(DUTY, "Spring force over face area. In place of the spring force.")
    fluid: str | None = Choice(
        "Fluid", {name: fluid.label for name, fluid in FLUIDS.items()} | {OWN_FLUID: "Own values"}, optional=True
    ).under(FLUID, "Glycol is ethylene glycol, by mass. For another liquid, type its values among the advanced inputs.")
    fluid_temperature: Num | None = Number(
        "θ_f", "Fluid temperature", TEMPERATURE, above=-270, most=600, optional=True
    ).under(FLUID, "In the seal chamber.")
    density: Num | None = _of_fluid("ρ", "Density", units.DENSITY).under(FLUID, "Of the fluid.")
    specific_heat: Num | None = _of_fluid("c_f", "Specific heat", units.SPECIFIC_HEAT).under(FLUID, "Of the fluid.")
    boiling_point: Num | None = _of_fluid("θ_b", "Boiling point", TEMPERATURE, above=-270).under(
        FLUID, "Of the fluid at the sealed pressure."
    )
    ring_material: Material | None = ring_material(optional=True)
    seat_material: Material | None = seat_material(optional=True)

    @property
    def outside(self) -> bool:
        return self.pressure_side == "outside"


class FilmFluidInputs(SealInputs):
    """For the analyses that follow the fluid through the gap."""

    viscosity: Num | None = _of_fluid("η", "Viscosity", VISCOSITY, after="fluid_temperature", most=1e6).under(
        FLUID, "At the fluid temperature. It stays the same in a warmer film, unless a second viscosity is typed too."
    )
    hot_viscosity: Num | None = extra("η_h", "Second viscosity", VISCOSITY, blank="no change").under(
        FLUID, "A second point of the viscosity curve."
    )
    hot_temperature: Num | None = extra("θ_h", "Second temperature", TEMPERATURE, blank="no change", above=-270).under(
        FLUID, "At which the second viscosity holds."
    )
    normal_boiling_point: Num | None = _of_fluid(
        "θ_b0", "Atmospheric boiling point", TEMPERATURE, above=-270, after="boiling_point"
    ).under(FLUID, "At the atmosphere's pressure, to which the film falls.")

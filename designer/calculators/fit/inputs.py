"""The inputs that the interference fit and the choice of a fit share."""

from typing import Any

from designer.core import units
from designer.core.inputs import Choice, Flag, Inputs, Number, Rows
from designer.core.units import LENGTH, NUMBER, ROUGHNESS, TEMPERATURE, Num
from designer.materials.field import MaterialField
from designer.materials.material import Material
from designer.standards.grip import grip_table

GEOMETRY, FIT, MATERIALS, LOAD, SURFACES = "Geometry", "Fit", "Materials", "Load", "Surfaces"
SERVICE, JOINING, SAFETY = "Service", "Joining", "Required safety"

JOINING_METHODS = {
    "press": "Press in",
    "heat": "Heat the hub",
    "dry ice": "Cool the shaft in dry ice",
    "liquid nitrogen": "Cool the shaft in liquid nitrogen",
    "heat and dry ice": "Heat the hub, with dry ice",
    "heat and liquid nitrogen": "Heat the hub, with liquid nitrogen",
}
_PRESSED = ("joining", ["press"])
_SHRUNK = ("joining", [method for method in JOINING_METHODS if method != "press"])
_HEATED = ("joining", [method for method in JOINING_METHODS if "heat" in method])


def _temperature(symbol: str, label: str, **options: Any) -> Number:
    return Number(symbol, label, TEMPERATURE, above=-273.15, most=1000, advanced=True, **options)


def _roughness(part: str, symbol: str) -> Any:
    help = "The mean peak-to-valley height Rz, not Ra. Part of it is flattened in joining."
    return Number(symbol, f"{part} roughness Rz", ROUGHNESS, least=0, most=1000, default="0 µm").under(SURFACES, help)


def _section(part: str, symbol: str) -> Any:
    help = (
        "The size for which the strength is looked up. Left out, it is the wall of structural steel and twice "
        "the wall otherwise. Type the bar's diameter if the part is cut from bar that was heat-treated before."
    )
    label = f"{part} ruling section"
    return Number(symbol, label, LENGTH, above=0, optional=True, advanced=True, blank="from the wall").under(
        MATERIALS, help
    )


class HubStep(Inputs):
    length: Num = Number("l", "Length", LENGTH, above=0).explained("The part of the joint under this step.")
    outer_diameter: Num = Number("D_aA", "Outer diameter", LENGTH, above=0).explained("Of this step.")


class JointInputs(Inputs):
    diameter: Num = Number("D", "Joint diameter", LENGTH, above=0).under(GEOMETRY, "The nominal size.")
    length: Num = Number("l", "Joint length", LENGTH, above=0).under(
        GEOMETRY, "The whole length in contact, without chamfers."
    )
    hub_outer_diameter: Num = Number("D_aA", "Hub outer diameter", LENGTH, above=0).under(
        GEOMETRY, "For a gear, its root diameter."
    )
    shaft_bore: Num = Number("D_iI", "Shaft bore", LENGTH, least=0, default="0 mm").under(
        GEOMETRY, "0 for a solid shaft."
    )
    hub_steps: tuple[HubStep, ...] | None = Rows("Hub steps", HubStep, most=10, optional=True, advanced=True).under(
        GEOMETRY, "Parts of the joint length where the hub has another outer diameter. The rest keeps the one above."
    )
    shaft_material: Material = MaterialField("Shaft material").under(MATERIALS, "A name or a material number.")
    hub_material: Material = MaterialField("Hub material").under(MATERIALS, "A name or a material number.")
    shaft_section: Num | None = _section("Shaft", "d_eff,I")
    hub_section: Num | None = _section("Hub", "d_eff,A")
    torque: Num | None = Number("T", "Torque", units.TORQUE, optional=True, blank="none").under(
        LOAD, "The nominal torque."
    )
    axial_force: Num = Number("F_ax", "Axial force", units.FORCE, default="0 N").under(
        LOAD, "Acts together with the torque."
    )
    bending_moment: Num | None = Number("M_b", "Bending moment", units.TORQUE, optional=True, blank="none").under(
        LOAD,
        "What the hub passes to the shaft at the middle of the joint, such as a helical gear's axial force times "
        "its radius. It is not the shaft's own bending moment.",
    )
    radial_force: Num | None = Number("F_r", "Radial force", units.FORCE, optional=True, blank="none").under(
        LOAD, "The whole force across the axis, at the middle of the joint: for a gear, tangential and radial together."
    )
    application_factor: Num = Number("K_A", "Application factor", NUMBER, least=1, default=1).under(
        LOAD, "Peak load over nominal load."
    )
    joining: str = Choice("Joining", JOINING_METHODS, default="press").under(JOINING, "How the parts are put together.")
    room_temperature: Num = _temperature("t_R", "Room temperature", default="20 °C", when=_SHRUNK).under(
        JOINING, "Of the parts before heating or cooling."
    )
    joining_clearance: Num = Number(
        "s", "Clearance ratio", NUMBER, least=0, most=0.05, default=0.001, advanced=True, when=_SHRUNK
    ).under(JOINING, "The clearance for sliding the parts together, over the diameter.")
    hub_temperature_limit: Num | None = _temperature(
        "t_A,zul", "Hub temperature limit", optional=True, blank="by material", when=_HEATED
    ).under(JOINING, "The most that the hub may be heated. Left out, it follows from the material's family.")
    friction_table: str | None = Choice(
        "Friction from the table",
        {
            name: f"μ {row.slip:.2f}: {name}" if row.slip else f"No μ for slipping: {name}"
            for name, row in grip_table().items()
        },
        optional=True,
        blank="None: type it below",
    ).under(
        SURFACES, "The grip coefficients of DIN 7190-1 for a steel shaft, by joining, hub material and lubrication."
    )
    friction: Num | None = Number(
        "μ", "Coefficient of friction", NUMBER, above=0, most=1, optional=True, blank="from table"
    ).under(SURFACES, "The lowest coefficient to expect. A typed value takes the place of the table's.")
    press_friction: Num | None = Number(
        "μ_e",
        "Friction in pressing",
        NUMBER,
        above=0,
        most=1,
        optional=True,
        advanced=True,
        blank="as above",
        when=_PRESSED,
    ).under(SURFACES, "The highest coefficient to expect, for the press force.")
    shaft_roughness: Num = _roughness("Shaft", "Rz_I")
    hub_roughness: Num = _roughness("Hub", "Rz_A")
    smoothing_factor: Num = Number("g", "Smoothing factor", NUMBER, least=0, most=2, default=0.4, advanced=True).under(
        SURFACES, "0.4 in DIN 7190-1:2017, 0.8 in the edition of 2001, 1.2 in older books."
    )
    speed: Num = Number("n", "Speed", units.SPEED, default="0 rpm", advanced=True).under(
        SERVICE, "Rotation widens the hub."
    )
    shaft_temperature: Num = _temperature("t_I", "Shaft temperature", default="20 °C").under(SERVICE, "In service.")
    hub_temperature: Num = _temperature("t_A", "Hub temperature", default="20 °C").under(SERVICE, "In service.")
    required_slip_safety: Num = Number("S_R,req", "Slip safety", NUMBER, least=1, default=1.5).under(
        SAFETY, "Usually 1.5 to 2."
    )
    required_yield_safety: Num = Number("S_P", "Yield safety", NUMBER, least=1, default=1.2).under(
        SAFETY, "For ductile parts; usually 1 to 1.3."
    )
    required_fracture_safety: Num = Number("S_B", "Fracture safety", NUMBER, least=1, default=2, advanced=True).under(
        SAFETY, "For brittle parts."
    )
    allow_plastic: bool = Flag("Elastic-plastic design", default=False, advanced=True).under(
        SAFETY, "Lets up to 30 % of the hub's section yield. Needs a solid shaft, a ductile hub, and equal E and ν."
    )


EXAMPLE = {
    "diameter": "50 mm",
    "length": "60 mm",
    "hub_outer_diameter": "100 mm",
    "shaft_material": "42CrMo4 +QT",
    "hub_material": "C45 +QT",
    "torque": "400 N·m",
    "joining": "heat",
    "friction_table": "shrunk steel, oven-heated",
    "shaft_roughness": "4 µm",
    "hub_roughness": "6.3 µm",
}
INCH_EXAMPLE = {
    "diameter": "2 in",
    "length": "2.5 in",
    "hub_outer_diameter": "4 in",
    "shaft_material": "AISI 4140 QT",
    "hub_material": "AISI 4140 QT",
    "torque": "300 lbf·ft",
    "shaft_roughness": "160 µin",
    "hub_roughness": "200 µin",
}

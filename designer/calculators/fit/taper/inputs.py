"""The inputs of `fit.taper`."""

from designer.calculators.fit.allowed import like_the_joint
from designer.calculators.fit.inputs import GEOMETRY, JOINING
from designer.core.inputs import Flag, Inputs, Number
from designer.core.units import FORCE, LENGTH, TAPER, Num
from designer.materials.material import Material


class TaperInputs(Inputs):
    diameter: Num = Number("D", "Large diameter", LENGTH, above=0).under(GEOMETRY, "At the large end of the contact.")
    length: Num = like_the_joint("length", help="In contact, along the axis.")
    taper_ratio: Num = Number("x", "Taper 1 : x", TAPER, least=3, most=100).under(
        GEOMETRY, "On the diameter. Type 10 or 1:10; 7:24 and 3/4 in/ft are read too."
    )
    hub_outer_diameter: Num = like_the_joint("hub_outer_diameter")
    shaft_bore: Num = like_the_joint("shaft_bore")
    drive_up: Num | None = Number("a", "Drive-up", LENGTH, above=0, optional=True, blank="not set").under(
        JOINING, "How far the hub is pushed on from first contact. Leave this and the force empty to find both."
    )
    clamping_force: Num | None = Number("F_V", "Clamping force", FORCE, above=0, optional=True, blank="not set").under(
        JOINING, "The axial force that pushes the hub on, in place of the drive-up."
    )
    retained: bool = Flag("Held by a nut or bolt", default=False).under(JOINING, "Whether that stays tight in service.")
    shaft_material: Material = like_the_joint("shaft_material")
    hub_material: Material = like_the_joint("hub_material")
    shaft_section: Num | None = like_the_joint("shaft_section")
    hub_section: Num | None = like_the_joint("hub_section")
    torque: Num | None = like_the_joint("torque")
    axial_force: Num = like_the_joint("axial_force", help="Positive where it pulls the hub off.")
    application_factor: Num = like_the_joint("application_factor")
    friction: Num = like_the_joint("friction", optional=False, blank="", help="The lowest coefficient to expect.")
    press_friction: Num | None = like_the_joint("press_friction", when=None, advanced=False)
    shaft_roughness: Num = like_the_joint("shaft_roughness")
    hub_roughness: Num = like_the_joint("hub_roughness")
    smoothing_factor: Num = like_the_joint("smoothing_factor")
    required_slip_safety: Num = like_the_joint("required_slip_safety")
    required_yield_safety: Num = like_the_joint("required_yield_safety")
    required_fracture_safety: Num = like_the_joint("required_fracture_safety")


EXAMPLE = {
    "diameter": "50 mm",
    "length": "60 mm",
    "taper_ratio": 10,
    "hub_outer_diameter": "90 mm",
    "drive_up": "0.5 mm",
    "retained": True,
    "shaft_material": "42CrMo4 +QT",
    "hub_material": "C45 +QT",
    "torque": "800 N·m",
    "friction": 0.1,
    "press_friction": 0.14,
    "shaft_roughness": "4 µm",
    "hub_roughness": "6.3 µm",
}

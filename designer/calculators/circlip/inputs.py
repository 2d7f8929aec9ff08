"""The inputs that the analyses of the Circlip tab share."""

from typing import Any

from designer.core.inputs import Choice, Flag, Inputs, Number
from designer.core.units import FORCE, LENGTH, NUMBER, SPEED, Num
from designer.materials.field import MaterialField
from designer.materials.material import Material

RING, GROOVE, LOAD, LIMITS = "Ring", "Groove", "Load", "Limits"


def size(symbol: str, label: str, **options: Any) -> Number:
    return Number(symbol, label, LENGTH, above=0, **options)


def side() -> Any:
    sides = {"shaft": "On a shaft", "bore": "In a bore"}
    return Choice("Mounting", sides, default="shaft").under(
        RING, "A shaft ring is opened to fit it, a bore ring closed."
    )


def diameter() -> Any:
    return size("d_1", "Diameter").under(RING, "The nominal size of the shaft or the bore.")


def shape(**options: Any) -> Any:
    shapes = {"tapered": "Tapered", "constant": "Constant width"}
    help = "A tapered ring narrows towards its ends, like those of DIN 471, and so stays round when it is bent."
    return Choice("Shape", shapes, default="tapered", **options).under(RING, help)


def ring_material(**options: Any) -> Any:
    help = "Left out, it is spring steel with E = 210 GPa, whose yield strength is not known."
    return MaterialField("Ring material", needs=("E", "density"), optional=True, blank="spring steel", **options).under(
        RING, help
    )


def chamfer() -> Any:
    help = (
        "The chamfer, radius or radial play of the part that bears on the ring; for a rolling bearing, its largest "
        "chamfer dimension, not the catalogue's r min. 0 for a sharp edge."
    )
    return Number("g", "Chamfer of retained part", LENGTH, least=0, default="0 mm").under(LOAD, help)


class DutyInputs(Inputs):
    """The groove, the load and the limits. List this base first, so that its inputs follow the ring's."""

    groove_material: Material | None = MaterialField("Groove material", needs=("yield_strength",), optional=True).under(
        GROOVE, "Of the shaft or the housing."
    )
    collar_length: Num | None = size("n", "Edge margin", optional=True, blank="for full capacity").under(
        GROOVE,
        "From the groove to the end of the shaft or bore. Three times the groove's depth gives the full capacity.",
    )
    groove_section: Num | None = size(
        "d_eff", "Ruling section", optional=True, advanced=True, blank="the diameter"
    ).under(GROOVE, "The size for which the groove material's strength is looked up.")
    axial_force: Num | None = Number("F", "Axial force", FORCE, least=0, optional=True, blank="none").under(
        LOAD, "The peak force, with shocks."
    )
    chamfer: Num = chamfer()
    reversing: bool = Flag("Reversing load", default=False).under(
        LOAD, "A ring that is loaded from both sides in turn carries 30 % less."
    )
    speed: Num | None = Number("n_s", "Speed", SPEED, least=0, optional=True, blank="none").under(
        LOAD, "A shaft ring lifts out at speed."
    )
    initial_shift: Num = Number("A", "Bedding-in", LENGTH, least=0, default="0.05 mm", advanced=True).under(
        LOAD, "The displacement before all faces bear; 0.03 to 0.07 mm."
    )
    required_safety: Num = Number("S_req", "Required safety", NUMBER, least=1, default=1.5).under(
        LIMITS, "The capacities include no safety factor."
    )
    allowed_give: Num | None = size("f_zul", "Allowed displacement", optional=True, advanced=True, blank="any").under(
        LIMITS, "How far the part may move under the load."
    )

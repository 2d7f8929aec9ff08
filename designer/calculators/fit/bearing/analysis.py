"""`fit.bearing`: the matching diameter and thermal stresses of a seat, and a rolling bearing's operating clearance."""

from designer.calculators.fit.bearing import clearance, pair
from designer.calculators.fit.bearing.inputs import BearingInputs
from designer.core.analysis import Analysis
from designer.core.sheet import Sheet


def calculate(sheet: Sheet, inputs: BearingInputs) -> None:
    (pair if inputs.arrangement == "pair" else clearance).calculate(sheet, inputs)


ANALYSIS = Analysis(
    "fit.bearing",
    "What is left of a bearing's clearance once it is mounted and warm, or the diameter and stresses of one seat.",
    BearingInputs,
    calculate,
    {
        "arrangement": "bearing",
        "bearing_type": "roller",
        "bearing_bore": "50 mm",
        "bearing_outer_diameter": "90 mm",
        "housing_outer_diameter": "125 mm",
        "shaft_class": "m5",
        "housing_class": "K6",
        "clearance_class": "C3",
        "shaft_material": "C45 +QT",
        "housing_material": "EN-GJL-250",
        "inner_ring_temperature": "70 °C",
        "outer_ring_temperature": "62 °C",
        "shaft_roughness": "2.5 µm",
        "housing_roughness": "6.3 µm",
    },
    alternatives=(("shaft_class", "shaft_interference"), ("housing_class", "housing_interference")),
)

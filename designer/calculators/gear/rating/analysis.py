"""`gear.rating`: the geometry of a spur or helical pair, and its safety against pitting, root breakage and scuffing."""

from designer.calculators.gear.inputs import EXAMPLE, INCH_EXAMPLE, INDEX
from designer.calculators.gear.rating import cad, capacity, drawing_data, figures, on_shaft
from designer.calculators.gear.rating.scuffing import rating as scuffing
from designer.calculators.gear.rating.scuffing.inputs import ScuffingInputs
from designer.calculators.gear.rating.spectrum import figures as spectrum_figures
from designer.calculators.gear.rating.spectrum import rating as spectrum_rating
from designer.calculators.gear.rating.spectrum import rows as spectrum_rows
from designer.calculators.gear.rating.spectrum.inputs import SpectrumInputs
from designer.core.analysis import Analysis, Feed
from designer.core.sheet import Sheet

_SAFETIES = [f"{role}_{name}_safety" for name in ("pitting", "root") for role in INDEX]


class RatingInputs(ScuffingInputs, SpectrumInputs):
    pass


def calculate(sheet: Sheet, inputs: RatingInputs) -> None:
    pair, scuffs, rows = capacity.meshed(sheet, inputs), scuffing.is_wanted(inputs), None
    if (spectrum := spectrum_rows.of(sheet, inputs)) is None:
        rated = capacity.strength(pair, scuffing=scuffs)
    else:
        rows = spectrum_rating.rate(pair, spectrum, scuffs)
        rated = rows.rated if rows else None
        if rows and rows.parts:
            spectrum_figures.show(sheet, rows)
    if scuffs:
        scuffing.check(pair, inputs, rated, rows)
    capacity.strength_first(sheet)
    drawing_data.measure(pair)
    on_shaft.publish(sheet, pair.angles.beta, inputs.internal)
    sheet.feature(*_SAFETIES, "centre_distance", "output_speed", "output_torque")
    results = sheet.record.results
    if "output_torque" not in results:
        sheet.feature("ratio", "contact_ratio")
    sheet.sketch("Teeth in mesh", lambda: figures.mesh(pair))
    cad.offer(pair)
    sheet.plot("Layout", lambda: figures.layout(pair))
    if spectrum is None and all(name in results for name in _SAFETIES):
        sheet.plot("Safety against life", lambda: figures.safety_over_life(pair))
    if spectrum is None and "resonance_speed" in results:
        sheet.plot("Dynamic factor against speed", lambda: figures.dynamic_factor_over_speed(pair))


_LOAD = {"torque": "output_torque", "application_factor": "application_factor"}
_CYCLIC = _LOAD | {"torque_cycle": "torque_cycle"}  # which only a spectrum gives
_WHEEL_AS_HUB = {"hub_outer_diameter": "wheel_hub_diameter", "length": "wheel_face_width"}

ANALYSIS = Analysis(
    "gear.rating",
    "The geometry of an external or internal gear pair, and its safety against pitting, tooth breakage and scuffing.",
    RatingInputs,
    calculate,
    EXAMPLE
    | {
        "module": "2.5 mm",
        "pinion_teeth": 23,
        "wheel_teeth": 73,
        "helix_angle": "15°",
        "pinion_face_width": "42 mm",
        "wheel_face_width": "40 mm",
        "centre_distance": "125 mm",
    },
    feeds=(
        Feed("gear.sizing", _LOAD | {"speed": "output_speed"}, clears=("power",), title="Next stage"),
        *on_shaft.FEEDS,
        Feed("shaft_hub.compare", _CYCLIC | {"axial_force": "axial_force"}, asks=("bending_moment",)),
        Feed("shaft_hub.key", _CYCLIC | {"hub_length": "wheel_face_width"}),
        Feed("shaft_hub.spline", _CYCLIC | {"length": "wheel_face_width"}),
        Feed("fit.interference", _LOAD | _WHEEL_AS_HUB | {"axial_force": "axial_force"}),
        Feed("fit.select", _LOAD | _WHEEL_AS_HUB | {"axial_force": "axial_force"}),
    ),
    alternatives=(
        ("power", "torque"),
        *(
            (name, rows)
            for name in ("power", "speed", "driven_shocks")
            for rows in ("load_rows", "load_spectrum", "load_log")
        ),
    ),
    inch_example=INCH_EXAMPLE
    | {
        "module": "10 DP",
        "pinion_teeth": 24,
        "wheel_teeth": 76,
        "helix_angle": None,
        "pinion_face_width": "1.75 in",
        "wheel_face_width": "1.75 in",
        "centre_distance": None,
    },
)

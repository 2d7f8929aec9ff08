"""`gear.sizing`: the centre distance follows from pitting, and the smallest module from root bending."""

import numpy as np

from designer.calculators.gear.inputs import EXAMPLE, INCH_EXAMPLE, INDEX
from designer.calculators.gear.rating import analysis as rating
from designer.calculators.gear.rating import cad, capacity, drawing_data, figures, loads, materials, on_shaft
from designer.calculators.gear.rating.inputs import pair_inputs
from designer.calculators.gear.rating.scope import Scope
from designer.calculators.gear.sizing import figures as alternatives
from designer.calculators.gear.sizing import search
from designer.calculators.gear.sizing.inputs import SizingInputs
from designer.calculators.gear.sizing.search import Search
from designer.calculators.gear.sources import MODULES
from designer.core.analysis import Analysis
from designer.core.errors import InputError
from designer.core.formula import DEFINITION, term
from designer.core.sheet import Sheet
from designer.core.units import ANGLE, INCH, LENGTH, MODULE, NUMBER, Num
from designer.standards.sources import ARGESANU

_WIDEST_FACE = 50  # modules; our own figure
_TYPICAL_FACTORS = 700  # all the Z and K factors of a usual steel pair, in √MPa; it only starts the search


def _pitting_limit(sheet: Sheet, inputs: SizingInputs) -> Num:
    """The lower limit of the two materials, each of which must have all its strengths."""
    limits = []
    for role in INDEX:
        own = Scope(Sheet(system=sheet.record.system), pair_inputs(inputs), role)
        if own.given("material") is None:
            raise InputError(f"The {role} material is needed.", own.name("material"))
        material = materials.describe(own)
        if missing := material.lacks("sigma_Hlim") or material.lacks("sigma_Flim"):
            raise InputError(missing, own.name("material"))
        assert material.pitting_limit is not None
        limits.append(float(material.pitting_limit))
    return min(limits)


def _estimate(inputs: SizingInputs, torque: Num, limit: Num) -> Num:
    """The centre distance at which a typical pair reaches the permitted contact stress."""
    u, permitted = inputs.ratio, limit / inputs.required_pitting_safety
    volume = 2000 * torque * loads.application_factor(inputs) * (u + 1) / u * (_TYPICAL_FACTORS / permitted) ** 2
    d_1 = (volume / inputs.width_ratio) ** (1 / 3) if inputs.face_width is None else (volume / inputs.face_width) ** 0.5
    return d_1 * (u + 1) / 2


def _advice(found: Search) -> str:
    if not found.sound.size:
        return "No tooth counts give this ratio and centre distance. Allow more ratio tolerance, or other modules."
    if not found.sound.any():
        return "Each pair is undercut, pointed or interferes. Check the basic rack and the thickness allowances."
    if not (found.pitting[found.sound] <= 1).any():
        return "Each pair pits, whatever its module. Use a larger centre distance, a wider face or harder flanks."
    if not (found.used[found.sound] <= 1).any():
        return "The pairs that resist pitting break at the root. Use a larger centre distance or a wider face."
    return "The pairs that are strong enough run in resonance. Change the speed or the centre distance."


def _rate_the_best(sheet: Sheet, inputs: SizingInputs, found: Search) -> None:
    best = found.values(found.best(found.listed)[0])
    if inputs.centre_distance is None:
        how = f"The smallest {'round size' if inputs.in_inches else 'preferred number (R20)'} at which a pair passes"
        sheet.found(found.centre_distance, "a", "Centre distance", LENGTH, ARGESANU, how)
    if inputs.face_width is None:
        how = "The width ratio times the pinion diameter 2a/(1 + i), rounded up"
        sheet.found(found.face_width, "b", "Face width", LENGTH, DEFINITION, how)
    size, source = (
        ("finest usual diametral pitch", DEFINITION) if inputs.in_inches else ("smallest standard module", MODULES)
    )
    how = f"The {size} that passes, of {len(found.sound)} pairs rated at this centre distance"
    sheet.found(best["module"], "m_n", "Smallest module", MODULE, source, how, result="module", key=True)
    if inputs.in_inches:
        sheet.result("diametral_pitch", "Normal diametral pitch, 1/in", INCH / best["module"], NUMBER, key=True)
    how = "Of the pair with this module that has the largest reserve"
    for name, symbol, kind in (
        ("pinion_teeth", "z_1", NUMBER),
        ("wheel_teeth", "z_2", NUMBER),
        ("helix_angle", "β", ANGLE),
        ("pinion_shift", "x_1", NUMBER),
    ):
        sheet.found(best[name], symbol, name.replace("_", " ").capitalize(), kind, DEFINITION, how, result=name)
    message = "The face is {} modules wide. Over {} needs very accurate teeth and stiff shafts: see the other pairs."
    slenderness = float(found.face_width / best["module"])
    sheet.warn(slenderness > _WIDEST_FACE, message, round(slenderness), _WIDEST_FACE)
    pair = capacity.rate(sheet, pair_inputs(inputs, **best))
    drawing_data.measure(pair)
    on_shaft.publish(sheet, pair.angles.beta, internal=False)
    sheet.feature("pinion_teeth", "wheel_teeth", "helix_angle", "centre_distance", "face_width", "output_speed")
    sheet.sketch("Teeth in mesh", lambda: figures.mesh(pair))
    cad.offer(pair)


def calculate(sheet: Sheet, inputs: SizingInputs) -> None:
    if (torque := loads.pinion_torque(sheet.scratch(), inputs)) is None:
        raise InputError("The power or the torque is needed.", "power")
    message = "Must be at least the minimum number of teeth, {}."
    sheet.require(inputs.most_teeth >= inputs.fewest_teeth, "most_teeth", message, inputs.fewest_teeth)
    limit = _pitting_limit(sheet, inputs)
    if inputs.centre_distance is None:
        found = search.smallest(sheet, inputs, _estimate(inputs, torque, limit))
    else:
        (found,) = search.at(sheet, inputs, [float(inputs.centre_distance)])

    sheet.section("Search")
    sheet.sized("gear pair")
    count = int(np.sum(found.passes))
    sheet.result("pair_count", "Gear pairs found", count, NUMBER, key=True)
    if found.sound.any():
        sheet.table("Alternatives", lambda: alternatives.table(found, inputs.centre_distance is None))
        sheet.plot("Stress against module", lambda: alternatives.stresses(found))
        sheet.plot("Utilisation against module", lambda: alternatives.utilisations(found))
    if found.listed.any():
        _rate_the_best(sheet, inputs, found)
    elif found.sound.any() and inputs.centre_distance is None:
        message = "No centre distance up to {} passes. The pairs shown come nearest, at {}."
        sheet.warn(
            True, message, *(term(a, "a", LENGTH) for a in (search.centre_distances(inputs)[-1], found.centre_distance))
        )
    if count or not found.holds.any():
        sheet.check("pair_found", "Gear pairs found", count, "at least", 1, NUMBER, _advice(found), yes_or_no=True)
    else:
        sheet.unchecked("pair_found", "Gear pairs found", "No pair can be rated in full: see the warnings.")


ANALYSIS = Analysis(
    "gear.sizing",
    "The smallest standard module that carries a duty at a ratio, and the other gear pairs that do.",
    SizingInputs,
    calculate,
    EXAMPLE
    | {
        "ratio": 3.15,
        "required_pitting_safety": 1.1,
    },
    arrays=False,
    table_first=True,
    feeds=rating.ANALYSIS.feeds,
    alternatives=(("power", "torque"),),
    inch_example=INCH_EXAMPLE | {"module_series": "diametral"},
)

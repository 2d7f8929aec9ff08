"""`gear.planetary`: speeds, torques and assembly of a simple stage, and both of its meshes rated as pairs."""

from functools import partial
from typing import Any

import numpy as np

from designer.calculators.gear.planetary import counts, drive, figures, meshes
from designer.calculators.gear.planetary import formulas as f
from designer.calculators.gear.planetary.drive import Duty
from designer.calculators.gear.planetary.inputs import MEMBERS, StageInputs
from designer.calculators.gear.planetary.meshes import Mesh, Outcome
from designer.calculators.gear.rating import capacity, geometry
from designer.calculators.gear.rating.loads import Running
from designer.core.analysis import Analysis, Feed
from designer.core.errors import InputError
from designer.core.figures import Label, Sketch
from designer.core.formula import DEFINITION, term
from designer.core.record import all_of, any_of
from designer.core.sheet import Sheet
from designer.core.units import LENGTH, NUMBER, Num

_SPACING = "Even planet spacing"
_OF_THE_STAGE = ("centre_distance", "tangential_force", "axial_force", "face_width", "edition")
# A pair's results that would mislead in a stage, or that the stage gives itself.
_OF_A_PAIR = ("power", "torque", "output_speed", "output_torque", "application_factor", "hub_diameter", "ratio")
_PASSED_ON = ("centre_distance", "planet_shift", "planet_tip_diameter")  # from the sun mesh to the ring mesh
_GEOMETRIC = ("shift", "diameter", "tip_thickness", "span", "span_teeth", "ball_measurement", "tolerance")
_BY_MESH = ("contact_stress", "root_stress", "pitting_safety", "root_safety")  # the planet has one for each


def _rate(sheet: Sheet, inputs: StageInputs, duty: Duty | None, members: tuple[str, str], **given: Any) -> Mesh:
    name, running = "ring" if "ring" in members else "sun", Running()
    given["dynamic_factor"] = getattr(inputs, f"{name}_mesh_dynamic_factor")
    if duty:
        sheet.section(f"{name.capitalize()} mesh: load")
        teeth = (getattr(inputs, f"{members[0]}_teeth"), inputs.planet_count, inputs.sun_teeth)
        T = sheet.step(f.mesh_torque, duty.sun_torque, *teeth, label=f"Torque of one mesh, on the {members[0]}")
        given |= {"torque": T, "speed": duty.speeds[members[0]], "application_factor": duty.K_A}
        shares = {"sun": None if inputs.fixed_member == "sun" else inputs.planet_count, "planet": 1, "ring": None}
        running = Running((duty.cycles[members[0]], duty.cycles[members[1]]), (shares[members[0]], shares[members[1]]))
    mesh = meshes.rate(sheet, name, members, meshes.pair_inputs(inputs, members, **given), running)
    meshes.copy_work(sheet, mesh)
    return mesh


def _settled_by_the_ring(sheet: Sheet, inputs: StageInputs) -> tuple[Num | None, Num | None]:
    """The centre distance and the planet's shift: as typed, or as a typed shift of the ring settles them."""
    a, x_P = inputs.centre_distance, inputs.planet_shift
    if inputs.ring_shift is None or inputs.sun_shift is not None or (a is not None and x_P is not None):
        return a, x_P
    members, trial = ("planet", "ring"), sheet.aside()
    try:
        pair = geometry.mesh(trial, meshes.pair_inputs(inputs, members))
    except InputError as error:
        raise meshes.refusal(error, "ring", members) from None
    sheet.require(np.logical_not(trial.record.impossible), "ring_shift", "The ring cannot mesh.")
    sheet.section("From the ring's shift")
    how = "At which the ring mesh has no backlash"
    if a is None:
        return sheet.found(-pair.a, "a", "Centre distance", LENGTH, DEFINITION, how), pair.gears[0].x
    return a, sheet.found(pair.gears[0].x, "x_P", "Profile shift, planet", NUMBER, DEFINITION, how)


def _sun_mesh(sheet: Sheet, inputs: StageInputs, duty: Duty | None) -> tuple[Mesh, Outcome]:
    """The smaller gear is the pinion. Among variants, that may be now the sun and now the planet."""
    a, x_P = _settled_by_the_ring(sheet, inputs)
    smaller = inputs.sun_teeth <= inputs.planet_teeth
    rated = [
        _rate(sheet, inputs, duty, members, centre_distance=a, **{shift: x_P})
        for members, shift, applies in (
            (("sun", "planet"), "wheel_shift", any_of(smaller)),
            (("planet", "sun"), "pinion_shift", not all_of(smaller)),
        )
        if applies
    ]
    outcome = Outcome.of(rated[0])
    return rated[0], outcome if len(rated) == 1 else outcome.where(smaller, Outcome.of(rated[1]))


def _publish(sheet: Sheet, sun: Outcome, ring: Outcome) -> None:
    record = sheet.record
    record.impossible = record.impossible | sun.impossible | ring.impossible
    for name in _OF_THE_STAGE:
        if result := sun.results.get(f"sun_mesh_{name}"):
            record.results[name] = result._replace(label=result.label.removesuffix(", sun mesh"))
    for mesh, outcome in (("sun", sun), ("ring", ring)):
        for name, result in outcome.results.items():
            owner, _, what = name.replace("_mesh_", "-mesh_", 1).partition("_")
            if what in _OF_A_PAIR or what in _OF_THE_STAGE:
                continue
            if owner == "planet" and (what == "working_diameter" or not what.endswith(_GEOMETRIC)):
                record.results[f"{mesh}_mesh_{name}"] = result._replace(label=f"{result.label}, {mesh} mesh")
            else:
                record.results.setdefault(name, result)
    for name in _BY_MESH:
        if (first := sun.results.get(f"planet_{name}")) and (second := ring.results.get(f"planet_{name}")):
            worse = np.minimum if name.endswith("safety") else np.maximum
            sheet.result(
                f"planet_{name}", first.label, worse(first.value, second.value), first.kind, symbol=first.symbol
            )
    checks = sun.checks | ring.checks
    checks |= {name: meshes.worse(sun.checks[name], ring.checks[name]) for name in sun.checks if name in ring.checks}
    record.checks += checks.values()


def _assembly(sheet: Sheet, inputs: StageInputs, a: Num, d_a: Num) -> None:
    sheet.section("Assembly")
    p = inputs.planet_count
    sheet.step(f.assembly_number, inputs.sun_teeth, inputs.ring_teeth, p, result="assembly_number")
    left_over = (inputs.sun_teeth + inputs.ring_teeth) % p
    advice = sheet.say(
        "The teeth of sun and ring together must divide by the {} planets, or those cannot be spaced evenly. "
        "Type the wanted ratio for a list of tooth counts that do.",
        p,
    )
    sheet.check("assembly", f"{_SPACING}, teeth left over", left_over, "at most", 0, NUMBER, advice, yes_or_no=True)
    clearance = sheet.step(f.planet_clearance, a, p, d_a, result="planet_clearance")
    advice = "The tips of neighbouring planets collide. Use fewer planets or a lower ratio."
    sheet.check("planet_clearance", "Planet clearance", clearance, "above", 0, LENGTH, advice, yes_or_no=True)
    message = "The planets clear each other by only {}, less than a module."
    sheet.warn((clearance > 0) & (clearance < inputs.module), message, clearance)


def _caveats(sheet: Sheet, inputs: StageInputs) -> None:
    sheet.assume(
        "The planets' teeth are bent both ways, so their root strength is 70 %. The planet has the safeties of its "
        "worse mesh. Planet bearings, pins, the carrier and centrifugal forces are not rated."
    )
    if inputs.face_load_factor is None and inputs.shaft_deflection is None:
        sheet.warn(
            True,
            "K_Hβ is calculated as for a single pair. The twist of the sun under all planets and the deflection of the "
            "carrier and pins come on top: type the face load factor or the deflection f_sh.",
        )
    if all_of((inputs.planet_accuracy > 5) | ((inputs.sun_accuracy > 5) & (inputs.ring_accuracy > 5))):
        sheet.unused("tip_relief", "it lowers the dynamic factor only in tolerance class 5 and finer.")
    if (s_R := inputs.planet_rim_thickness) is None:
        sheet.assume("The planets are solid. For one that is bored for a bearing, type the rim thickness.")
    else:
        message = (
            "The planet's rim of {} is under 3.5 modules. Over a bearing it flexes, which the rim factor leaves out."
        )
        sheet.warn(s_R < 3.5 * inputs.module, message, s_R)


def _offer_counts(sheet: Sheet, inputs: StageInputs) -> None:
    sheet.require(abs(inputs.wanted_ratio) > 1, "wanted_ratio", "Type the fast speed over the slow one: above 1.")
    inputs.uses("ratio_tolerance")
    sheet.table("Tooth counts", lambda: counts.table(sheet, inputs))


def calculate(sheet: Sheet, inputs: StageInputs) -> None:
    if inputs.wanted_ratio is not None:
        _offer_counts(sheet, inputs)
    if missing := [member for member in MEMBERS if getattr(inputs, f"{member}_teeth") is None]:
        if inputs.wanted_ratio is None:
            raise InputError("Type the teeth of all three gears, or a wanted ratio.", f"{missing[0]}_teeth")
        inputs.uses(*inputs.fields)
        sheet.unchecked("assembly", _SPACING, "Needs the teeth of all three gears: adopt a row of the tooth counts.")
        sheet.sketch("Planetary stage", lambda: Sketch([Label("Adopt a row of the tooth counts", (0, 0), "centre")]))
        return
    # Shifts make up for a few teeth at most; beyond that the meshes would be refused for reasons that hide this one.
    usual = inputs.sun_teeth + 2 * inputs.planet_teeth
    message = "The planets do not fit between the sun and this ring: it needs about {} teeth."
    sheet.require(abs(inputs.ring_teeth - usual) <= 12, "ring_teeth", message, usual)
    duty = drive.duty(sheet, inputs)
    if (wanted := inputs.wanted_ratio) is not None and "ratio" in sheet.record.results:
        misses = abs(abs(sheet.record["ratio"] / wanted) - 1) > inputs.ratio_tolerance / 100 + 1e-9
        sheet.warn(misses, "These teeth give a ratio of {}, not the wanted {}.", sheet.record["ratio"], wanted)
    sun, of_sun = _sun_mesh(sheet, inputs, duty)
    a, x_P, d_a = (
        term(np.asarray(of_sun.results[name].value)[()], symbol, kind)
        for name, symbol, kind in (
            ("sun_mesh_centre_distance", "a", LENGTH),
            ("planet_shift", "x_P", NUMBER),
            ("planet_tip_diameter", "d_aP", LENGTH),
        )
    )
    try:
        ring = _rate(
            sheet, inputs, duty, ("planet", "ring"), centre_distance=a, pinion_shift=x_P, pinion_tip_diameter=d_a
        )
    except InputError as error:
        if error.input and error.input in _PASSED_ON and getattr(inputs, error.input) is None:
            advice = sheet.say(
                "The sun mesh sets the centre distance to {}. Unshifted, the ring has {} teeth.", a, usual
            )
            blamed = "ring_teeth" if inputs.ring_shift is None else "ring_shift"
            raise InputError(f"{error.message} {advice}", blamed) from None
        raise
    _assembly(sheet, inputs, a, d_a)
    _publish(sheet, of_sun, Outcome.of(ring))
    if duty:
        sheet.step(f.pin_force, duty.carrier_torque, inputs.planet_count, a, result="pin_force")
        _caveats(sheet, inputs)
    capacity.strength_first(sheet)
    sheet.record.sized = sun.record.sized or sheet.record.sized
    sheet.feature("centre_distance", *(f"{member}_{mode}_safety" for member in MEMBERS for mode in ("pitting", "root")))
    sheet.sketch("Planetary stage", lambda: figures.stage(inputs, sun, ring))
    for mesh in (sun, ring):
        sheet.plot(f"{mesh.name.capitalize()} mesh", partial(figures.in_mesh, mesh))
        sheet.table(f"Drawing data, {mesh.name} mesh", mesh.drawing_data)


_LOAD = {"torque": "output_torque", "application_factor": "application_factor"}
_NEXT_STAGE = _LOAD | {"speed": "output_speed"}

ANALYSIS = Analysis(
    "gear.planetary",
    "Whether a planetary stage assembles and carries its load, and which tooth counts give a wanted ratio.",
    StageInputs,
    calculate,
    {
        "wanted_ratio": 5,
        "power": "15 kW",
        "speed": "1450 rpm",
        "life": "20000 h",
        "module": "2 mm",
        "sun_teeth": 21,
        "planet_teeth": 31,
        "ring_teeth": 84,
        "face_width": "30 mm",
        "sun_shift": 0.25,
        "planet_shift": 0.25,
        "ring_rack_addendum": 0.9,
        "sun_material": "Case-hardened gear steel",
        "planet_material": "Case-hardened gear steel",
        "ring_material": {"base": "42CrMo4", "surface_hardness": "300 HV"},
        "oil_viscosity": "220 mm²/s",
        **{f"{member}_accuracy": 6 for member in MEMBERS},
        **{f"{member}_thickness_allowance": "-0.06 mm" for member in MEMBERS},
        "face_load_factor": 1.3,
    },
    feeds=(
        Feed("gear.sizing", _NEXT_STAGE, clears=("power",)),
        Feed("gear.planetary", _NEXT_STAGE, clears=("power",)),
        Feed("shaft_hub.compare", _LOAD, asks=("bending_moment",)),
        Feed("shaft_hub.key", _LOAD),
        Feed("shaft_hub.spline", _LOAD),
    ),
    alternatives=(("power", "torque"),),
)

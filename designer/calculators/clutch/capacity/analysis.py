"""`clutch.capacity`: the torque of a disc, cone or centrifugal clutch, and the plates that a load needs."""

from designer.calculators.clutch.capacity import figures
from designer.calculators.clutch.capacity import formulas as f
from designer.calculators.clutch.capacity.inputs import EXAMPLE, MOST_FACES, CapacityInputs
from designer.calculators.clutch.common import check_if_known, facing_value
from designer.calculators.drive import torque_from_power
from designer.core.analysis import Analysis, Feed
from designer.core.errors import InputError, ShaftwrightError
from designer.core.formula import term
from designer.core.record import Adoption, Column, Table, any_of
from designer.core.sheet import Sheet
from designer.core.units import ANGLE, FORCE, LENGTH, NUMBER, SPEED, STRESS, TORQUE, Num

LEAST_CONE_ANGLE = 8.0
MANY_FACES = 20


def _running_torque(sheet: Sheet, inputs: CapacityInputs) -> Num | None:
    if inputs.power is None:
        return inputs.torque
    if inputs.torque is not None:
        raise InputError("Give either the torque or the power. Clear one of them.", "torque")
    if inputs.speed is None:
        raise InputError("The speed is needed to turn the power into a torque.", "speed")
    return sheet.step(torque_from_power, inputs.power, inputs.speed, label="Running torque", result="running_torque")


def _clamping(sheet: Sheet, inputs: CapacityInputs, allowed: Num | None) -> tuple[Num, Num]:
    """The clamp force and the maximum pressure, from whichever of them is given."""
    worn, ring = inputs.theory == "uniform wear", (inputs.outer_diameter, inputs.inner_diameter)
    if inputs.clamp_force is not None:
        if inputs.max_pressure is not None:
            raise InputError("Give either the maximum pressure or the clamp force. Clear one of them.", "clamp_force")
        sheet.result("clamp_force", "Clamp force", inputs.clamp_force, FORCE, key=True)
        pressure_of = f.worn_pressure if worn else f.new_pressure
        return inputs.clamp_force, sheet.step(pressure_of, inputs.clamp_force, *ring, result="max_pressure", key=True)
    pressure = inputs.max_pressure
    if pressure is None:
        if allowed is None:
            raise InputError("The maximum pressure is needed, or else the clamp force or a facing.", "max_pressure")
        pressure = allowed
        sheet.assume("No pressure or force is given, so the facing is clamped to its allowed pressure.")
    sheet.result("max_pressure", "Maximum pressure", pressure, STRESS, symbol="p_max", key=True)
    return sheet.step(f.worn_force if worn else f.new_force, pressure, *ring, result="clamp_force", key=True), pressure


def _faces(sheet: Sheet, inputs: CapacityInputs, one_face: Num, required: Num | None) -> Num:
    faces = inputs.friction_faces
    if inputs.design == "disc" and required is not None:
        least = sheet.step(f.faces_required, required, one_face, result="faces_required")
        if faces is None:
            message = "The load needs {} faces, and the limit is {}. Use larger plates or more pressure."
            sheet.require(least <= MOST_FACES, "outer_diameter", message, least, MOST_FACES)
            faces = sheet.step(f.even_faces, least) if inputs.even_faces else least
            sheet.sized("number of faces", held={"friction_faces": faces})
    if faces is None:
        faces = term(1, "z", NUMBER)
        sheet.assume("One friction face.")
    sheet.result("friction_faces", "Friction faces", faces, NUMBER, symbol="z", key=inputs.design == "disc")
    message = (
        "Friction in the splines takes clamp force from the far plates, and is left out. With {} faces, ask the maker."
    )
    sheet.withhold(faces > MANY_FACES, ["torque"], message, faces)
    return faces


def _finding(faces: int, share: Num, overloaded: bool) -> str:
    if share > 1 or overloaded:
        return "slips" if share > 1 else "pressure too high"
    return "holds" if faces <= MANY_FACES else "not evaluated"


def _packs(faces: int, step: int, one_face: Num, required: Num, force: Num, pressure: Num, overloaded: bool) -> Table:
    counts = [z for z in range(faces - 3 * step, faces + 4 * step, step) if 1 <= z <= MOST_FACES]
    rows = []
    for z in counts:
        share = required / (z * one_face)
        rows.append([z, z + 1, z * one_face, _finding(z, share, overloaded), share * force, share * pressure])
    columns = [Column("Faces", NUMBER), Column("Plates", NUMBER), Column("Capacity", TORQUE), Column("As clamped")]
    columns += [Column("Force required", FORCE), Column("Pressure required", STRESS)]
    adoptions = [Adoption("clutch.capacity", {"friction_faces": z}) for z in counts]
    return Table(columns, rows, "", adoptions, counts.index(faces))


def _axial(
    sheet: Sheet, inputs: CapacityInputs, friction: Num, required: Num | None, allowed: Num | None
) -> tuple[Num, Num | None]:
    D, d, worn = inputs.outer_diameter, inputs.inner_diameter, inputs.theory == "uniform wear"
    sheet.require(d < D, "inner_diameter", "The inner diameter, {}, must be smaller than the outer, {}.", d, D)
    if worn:
        sheet.require(d > 0, "inner_diameter", "A facing with no bore cannot wear uniformly. Give it a bore.")
    force, pressure = _clamping(sheet, inputs, allowed)
    radius = sheet.step(f.worn_radius if worn else f.new_radius, D, d)
    label = f.worn_radius.label
    if inputs.design == "cone":
        radius, label = sheet.step(f.cone_radius, radius, inputs.cone_angle), f.cone_radius.label
    sheet.result("friction_radius", label, radius, LENGTH)
    one_face = sheet.step(f.face_torque, friction, force, radius)
    faces = _faces(sheet, inputs, one_face, required)
    if inputs.design == "cone":
        angle = inputs.cone_angle
        sheet.step(f.cone_width, D, d, angle, result="face_width", key=True)
        sheet.step(f.cone_area, faces, D, d, angle, result="friction_area", key=True)
        advice = "So slender a cone wedges and does not release. Widen the angle."
        sheet.check("release", "Cone angle for release", angle, "at least", LEAST_CONE_ANGLE, ANGLE, advice)
        sheet.sketch("Section", lambda: figures.cone(D, d, angle))
    else:
        sheet.step(f.plates, faces, result="plates", key=True)
        sheet.step(f.disc_area, faces, D, d, result="friction_area", key=True)
        sheet.sketch("Plate pack", lambda: figures.pack(D, d, int(faces)))
        sheet.plot("Torque against number of faces", lambda: figures.by_faces(one_face, int(faces), required))
        if required is not None:
            step = 2 if inputs.even_faces else 1
            overloaded = allowed is not None and any_of(pressure > allowed)
            sheet.table(
                "Other packs", lambda: _packs(int(faces), step, one_face, required, force, pressure, overloaded)
            )
    capacity = sheet.step(f.capacity, faces, one_face, result="torque_capacity", key=True)
    if required is not None:
        sheet.step(f.force_required, force, required, capacity, result="clamp_force_required")
    sheet.plot("Pressure distribution", lambda: figures.pressures(D, d, force, worn))
    return capacity, pressure


def _centrifugal(sheet: Sheet, inputs: CapacityInputs, friction: Num, required: Num | None) -> tuple[Num, Num | None]:
    D, shoe, speed = inputs.outer_diameter, (inputs.shoe_mass, inputs.shoe_radius), inputs.speed
    if speed is None:
        raise InputError("A centrifugal clutch needs its speed.", "speed")
    message = "The shoe's centre of gravity, at {}, must lie inside the drum, whose bore is {}."
    sheet.require(2 * inputs.shoe_radius < D, "shoe_radius", message, inputs.shoe_radius, D)
    if inputs.spring_force is not None and inputs.cut_in_speed is None:
        spring, cut_in = inputs.spring_force, sheet.step(f.cut_in_speed, inputs.spring_force, *shoe)
    elif inputs.cut_in_speed is not None and inputs.spring_force is None:
        cut_in = inputs.cut_in_speed
        spring = sheet.step(f.centrifugal_force, *shoe, cut_in, symbol="F_s", label="Spring force")
    else:
        raise InputError("Give either the spring force or the cut-in speed; 0 for no springs.", "spring_force")
    sheet.result("spring_force", "Spring force", spring, FORCE, key=True)
    sheet.result("cut_in_speed", "Cut-in speed", cut_in, SPEED, key=True)
    force = sheet.step(
        f.shoe_force, sheet.step(f.centrifugal_force, *shoe, speed), spring, result="shoe_force", key=True
    )
    capacity = sheet.step(f.shoe_torque, inputs.shoes, friction, force, D, result="torque_capacity", key=True)
    advice = "The shoes never touch the drum. Use weaker springs or heavier shoes."
    sheet.check("cut_in", "Cut-in speed", cut_in, "below", speed, SPEED, advice)
    sheet.assume("The shoes slide in radial guides, so friction neither presses them on nor lifts them.")
    sheet.sketch("Shoes and drum", lambda: figures.shoes(D, inputs.shoe_radius, int(inputs.shoes)))
    sheet.plot("Torque against speed", lambda: figures.by_speed(inputs, speed, friction, spring, required))
    if inputs.shoe_area is None:
        return capacity, None
    sheet.step(f.shoe_area, inputs.shoes, inputs.shoe_area, result="friction_area")
    return capacity, sheet.step(f.shoe_pressure, force, inputs.shoe_area, result="max_pressure", key=True)


def _publish_facing(sheet: Sheet, inputs: CapacityInputs) -> None:
    """A link carries only a name, so a facing with values of its own is not offered."""
    if inputs.facing is None:
        return
    try:
        named = inputs.fields["facing"].read(inputs.facing.name, sheet.scratch())
    except ShaftwrightError:
        return
    if named.sources == inputs.facing.sources:
        sheet.result("facing", "Facing", inputs.facing.name, None)


def calculate(sheet: Sheet, inputs: CapacityInputs) -> None:
    if "design" in inputs.assumed and (inputs.cone_angle is not None or inputs.shoes is not None):
        raise InputError("A cone angle or shoes are given, so say which design is meant.", "design")
    facing = inputs.facing
    if inputs.friction is not None:
        friction = inputs.friction
    elif facing is not None:
        friction = facing.use(sheet, "facing_friction")
    else:
        raise InputError("The friction coefficient is needed, or else a facing.", "friction")
    if inputs.friction is not None and facing is not None and "facing_friction" in facing.values:
        listed = term(facing.values["facing_friction"], "", NUMBER)
        message = "The typed friction coefficient, {}, is over twice the facing's, {}. Is the facing right?"
        sheet.warn(friction > 2 * listed, message, friction, listed)
    allowed = facing_value(sheet, inputs.allowed_pressure, facing, "facing_pressure")

    sheet.section("Load")
    running, required = _running_torque(sheet, inputs), None
    if running is not None:
        required = sheet.step(f.required_torque, inputs.service_factor, running, result="required_torque", key=True)

    sheet.section("Capacity")
    if inputs.design == "centrifugal":
        capacity, pressure = _centrifugal(sheet, inputs, friction, required)
        advice = "The clutch slips. Use more or heavier shoes, or weaker springs."
    else:
        capacity, pressure = _axial(sheet, inputs, friction, required, allowed)
        advice = "The clutch slips. Add faces, clamp harder, or use larger diameters."
    if inputs.friction is None and (static := facing_value(sheet, None, facing, "facing_static_friction")) is not None:
        sheet.step(f.static_torque, capacity, static, friction, result="static_torque")
    if inputs.speed is not None:
        sheet.step(f.power_capacity, capacity, inputs.speed, result="power_capacity")
        sheet.result("speed", "Speed", inputs.speed, SPEED)
    sheet.result("outer_diameter", "Outer diameter", inputs.outer_diameter, LENGTH)
    _publish_facing(sheet, inputs)

    if running is None or required is None:
        sheet.unchecked("torque", "Torque capacity", "Needs the torque, or the power and the speed.")
    else:
        sheet.step(f.slip_safety, capacity, running, result="slip_safety")
        sheet.check("torque", "Torque capacity", capacity, "at least", required, TORQUE, advice)
    advice = "Lower the force, or give the facing more area."
    check_if_known(sheet, "pressure", "Facing pressure", pressure, allowed, STRESS, advice, "the shoe area")


_TO_ENGAGEMENT = {"clutch_torque": "torque_capacity", "drive_speed": "speed"} | {
    name: name for name in ("friction_area", "outer_diameter", "max_pressure", "facing")
}

ANALYSIS = Analysis(
    "clutch.capacity",
    "The torque that a disc, cone or centrifugal clutch carries, and how many plates a load needs.",
    CapacityInputs,
    calculate,
    EXAMPLE,
    feeds=(
        Feed(
            "clutch.engagement",
            _TO_ENGAGEMENT,
            clears=("facing", "friction_area", "max_pressure"),
            inputs={name: name for name in ("facing", "allowed_pressure")},
            asks=("load_torque",),
        ),
        Feed("clutch.rig", {"friction_faces": "friction_faces", "friction_radius": "friction_radius"}),
    ),
    alternatives=(("torque", "power"), ("max_pressure", "clamp_force")),
    inch_example={
        "outer_diameter": "5.5 in",
        "inner_diameter": "4 in",
        "max_pressure": "150 psi",
        "power": "20 hp",
        "speed": "1750 rpm",
    },
)

"""`shaft_hub.key`: checks a parallel key, or finds the shortest one that holds."""

import numpy as np

from designer.calculators.shaft_hub import formulas as f
from designer.calculators.shaft_hub import keyed
from designer.calculators.shaft_hub.key import cad, figures
from designer.calculators.shaft_hub.key.inputs import INCH_KEYS, KeyInputs
from designer.calculators.shaft_hub.keyed import Key
from designer.core.analysis import Analysis
from designer.core.formula import term
from designer.core.record import Column, Table
from designer.core.sheet import Sheet
from designer.core.units import INCH, LENGTH, LIMIT_SIZE, STRESS, Num
from designer.standards import iso286, keys

_LABEL = "Key pressure"


def _warn_if_not_listed(sheet: Sheet, key: Key, length: Num) -> None:
    standard = np.abs(keys.next_length(length - 0.01) - length) < 0.01
    sheet.warn(~standard | (length > keys.lengths()[-1]), "{} is not a standard length of DIN 6885-1.", length)
    span = (term(end, "", LENGTH) for end in (key.shortest, key.longest))
    sheet.warn((length < key.shortest) | (length > key.longest), "DIN 6885-1 has this key from {} to {} long.", *span)


def _typed_length(sheet: Sheet, key: Key, length: Num) -> Num:
    if key.round_ends:
        message = "A key with round ends must be longer than its width, {}."
        sheet.require(length > key.width, "key_length", message, key.width)
    if not key.inch:
        _warn_if_not_listed(sheet, key, length)
    bearing = term(f.LONGEST_BEARING * key.diameter, "", LENGTH)
    sheet.warn(length > keyed.length_for(key, bearing), "Only {} of the key bears, which is 1.3 diameters.", bearing)
    return length


def _keyways(key: Key, fit: str) -> Table:
    rows: list[tuple[object, ...]] = []
    for part, name in zip(("shaft", "hub"), keys.KEYWAY_CLASSES[fit], strict=True):
        limits = iso286.limits(key.width, iso286.parse_class(name))
        ends = (key.width + limits.lower / 1000, key.width + limits.upper / 1000)
        rows.append((f"Width in the {part}", key.width, name, *ends))
    depths = {
        "Depth in the shaft, t₁": key.shaft_depth,
        "Depth in the hub, t₂": key.hub_depth,
        "Across the shaft, d − t₁": key.diameter - key.shaft_depth,
        "Across the bore, d + t₂": key.diameter + key.hub_depth,
    }
    rows += [(label, size, None, None, None) for label, size in depths.items()]
    columns = [Column("Size"), Column("Nominal", LENGTH), Column("Class")]
    return Table([*columns, Column("Minimum", LIMIT_SIZE), Column("Maximum", LIMIT_SIZE)], rows)


def _keyseats(key: Key) -> Table:
    rows = [
        ("Width W", key.width),
        ("Depth at the side, H/2", key.height / 2),
        ("Across the shaft, S", key.diameter - key.shaft_depth),
        ("Across the bore, T", key.diameter + key.hub_depth),
        ("Depth in the shaft, on the centre line", key.shaft_depth),
        ("Depth in the hub, on the centre line", key.hub_depth),
    ]
    note = "T includes 0.005 in of clearance. Take the tolerances for your class of fit from ANSI B17.1."
    return Table([Column("Size"), Column("Nominal", LENGTH)], rows, note)


def _key(sheet: Sheet, inputs: KeyInputs) -> Key:
    d, number, round_ends = inputs.diameter, inputs.key_count, inputs.key_form == "A"
    if inputs.standard != INCH_KEYS:
        return keyed.key_for(sheet, d, number, round_ends, inputs.hub_length)
    sheet.assume("ANSI B17.1 has no rule for strength. The bearing length and the allowed pressure are DIN 6892's.")
    sheet.assume("The hub is fixed. One that slides under load needs far less pressure, or it wears.")
    return keyed.inch_key_for(sheet, d, number, inputs.key_section, round_ends, inputs.hub_length)


def _advice(inputs: KeyInputs, stronger: str) -> str:
    second = "two keys, " * bool(np.any(inputs.key_count == 1))
    return f"Use {second}{stronger} or a thicker shaft. A longer key helps only up to 1.3 diameters."


def _check_shear(sheet: Sheet, inputs: KeyInputs, shear: Num | None, strength: Num | None, missing: str) -> None:
    label, material = "Key shear stress", inputs.key_material
    if shear is None:
        sheet.unchecked("key_shear", label, "Needs the torque." if inputs.torque is None else missing)
    elif material is None or strength is None:
        lack = material.lacks(keyed.strength_name(material)) if material else "Needs the key material."
        sheet.unchecked("key_shear", label, lack)
    else:
        material.withhold_for_creep(sheet, ["key_shear"])
        allowed = sheet.step(f.allowed_key_shear, strength, result="allowed_shear_stress")
        sheet.check("key_shear", label, shear, "at most", allowed, STRESS, _advice(inputs, "a stronger key"))


def _check(sheet: Sheet, inputs: KeyInputs, pressure: Num, allowed: Num | None, missing: str) -> None:
    if allowed is None:
        sheet.unchecked("key_pressure", _LABEL, missing)
        return
    if missing:  # a part of unknown strength can only lower the limit, so a failure stands
        pressure = np.where(pressure > allowed, pressure, np.nan)[()]
    advice = _advice(inputs, "stronger materials")
    sheet.check("key_pressure", _LABEL, pressure, "at most", allowed, STRESS, advice, missing=missing)


def _question_the_shaft(sheet: Sheet, key: Key, torque: Num) -> None:
    """Two keys, or a long one, can carry more than the shaft."""
    R_e = sheet.record.material_numbers.get("shaft_material.yield_strength")
    if R_e is not None:
        stress = term(16_000 * torque / (np.pi * (key.diameter - key.shaft_depth) ** 3), "", STRESS.with_digits(3))
        limit = term(R_e / np.sqrt(3), "", STRESS.with_digits(3))
        message = "Under the keyway the shaft has {} in torsion, and yields at about {}. Check the shaft itself."
        sheet.warn(stress > limit, message, stress, limit)


def calculate(sheet: Sheet, inputs: KeyInputs) -> None:
    sheet.section("Key")
    key = _key(sheet, inputs)
    if "standard" in inputs.assumed:
        sixteenths, halves = 16 * inputs.diameter / INCH, 2 * inputs.diameter
        in_inches = (np.abs(sixteenths - np.round(sixteenths)) < 0.01) & (np.abs(halves - np.round(halves)) > 0.01)
        sheet.warn(in_inches, "The shaft has an inch size, but the key is metric. For an inch key, choose ANSI B17.1.")
    sheet.section("Pressure")
    parts = {"shaft": inputs.shaft_material, "hub": inputs.hub_material, "key": inputs.key_material}
    allowed, missing, key_strength = keyed.allowed_pressure(sheet, key, parts)
    torque = None
    if inputs.torque is not None:
        torque = sheet.step(f.peak, inputs.application_factor, inputs.torque, label="Peak torque", result="peak_torque")
        _question_the_shaft(sheet, key, torque)
    length = pressure = shear = None
    if inputs.key_length is not None:
        length = _typed_length(sheet, key, inputs.key_length)
    elif torque is not None and allowed is not None and not missing:
        length = keyed.choose_length(sheet, key, torque, allowed)
        sheet.sized("key length", held={"key_length": (length, "mm")})
    if length is None:
        sheet.unused("hub_length", "no key length is given or can be chosen.")
    else:
        sheet.result("designation", "Designation", keyed.designation(key, length), None, key=True)
        sheet.result("key_length", "Key length", length, LENGTH)
        if key.hub_length is not None:
            message = (
                "The key is longer than the hub, {}. Only the part under the hub bears, with the hub centred on it."
            )
            sheet.warn(length > key.hub_length + 1e-9, message, key.hub_length)
        message = "This key is shorter than it is wide, and may turn in its keyseat. Type a longer one."
        sheet.warn(key.inch and length < key.width, message)
        bearing = keyed.bearing_length(sheet, key, length)
        flanks = keyed.flanks(key, bearing)
        if torque is not None:
            pressure = sheet.step(key.pressure, torque, *flanks, result="key_pressure")
            section = (key.diameter, key.width, bearing, key.number, key.share)
            shear = sheet.step(f.key_shear, torque, *section, result="key_shear_stress")
        if allowed is not None and not missing:
            sheet.step(key.torque, allowed, *flanks, label="Peak torque capacity", result="torque_held")
    if pressure is None:
        sheet.unchecked("key_pressure", _LABEL, "Needs the torque." if torque is None else missing)
    else:
        _check(sheet, inputs, pressure, allowed, missing)
    _check_shear(sheet, inputs, shear, key_strength, missing)
    sheet.feature(
        *["key_width", "key_height"] * (length is None),
        "key_length",
        "bearing_length",
        "key_pressure",
        "allowed_pressure",
        "peak_torque",
        "torque_held",
    )
    sheet.withhold(inputs.torque_cycle == "reversing", ["key_pressure", "key_shear"], keyed.REVERSING)
    sheet.assume("The notch that the keyway makes in the shaft is not checked here.")
    message = "The allowed pressure holds for a hub at rest. One that slides under load needs far less, or it wears."
    if inputs.key_fit == "sliding":
        sheet.warn(True, message)
        sheet.withhold(inputs.slides_under_load, ["key_pressure"], message)

    classes = () if key.inch else keys.KEYWAY_CLASSES[inputs.key_fit]
    sheet.sketch("Keyways", lambda: figures.cross_section(key, classes))
    cad.offer(sheet, key, classes, length)
    if length is not None:
        sheet.plot("Key in the shaft", lambda: figures.plan(key, length))
    if torque is not None:
        limit = None if missing else allowed
        sheet.plot("Pressure against length", lambda: figures.pressures(sheet, key, torque, length, limit))
    sheet.table("For the drawing", lambda: _keyseats(key) if key.inch else _keyways(key, inputs.key_fit))


ANALYSIS = Analysis(
    "shaft_hub.key",
    "Whether a parallel key to DIN 6885 or ANSI B17.1 holds its torque, or the shortest that does, with its keyways.",
    KeyInputs,
    calculate,
    {
        "diameter": "40 mm",
        "key_count": 1,
        "torque": "400 N·m",
        "torque_cycle": "pulsating",
        "application_factor": 1.25,
        "shaft_material": "42CrMo4 +QT",
        "hub_material": "C45 +N",
        "key_material": "C45 +QT",
    },
    inch_example={
        "standard": INCH_KEYS,
        "diameter": "1.5 in",
        "torque": "300 lbf·ft",
        "shaft_material": "AISI 4140 QT",
        "hub_material": "AISI 4140 QT",
        "key_material": "AISI 1018 CD",
    },
)

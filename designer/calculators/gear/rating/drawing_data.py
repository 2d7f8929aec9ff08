"""What goes on the drawing of each gear, with the span and the measurement over balls."""

from functools import partial

from designer.calculators.gear.formulas import geometry as f
from designer.calculators.gear.rating import balls
from designer.calculators.gear.rating.geometry import Gear, Pair
from designer.core.formula import term
from designer.core.maths import cos, sin
from designer.core.record import Column, Table
from designer.core.units import ANGLE, DEVIATION, INCH, LENGTH, MODULE, NUMBER, Kind, Num

_MIDDLE = "So that the anvils touch nearest to the diameter d + 2·x·m"
_SPAN = LENGTH.with_digits(6)  # a span is measured to the µm
_SPAN_STEP = f.span._replace(kind=_SPAN)


def measure(pair: Pair) -> None:
    sheet, inputs, angles = pair.scope.sheet, pair.scope.inputs, pair.angles
    sheet.section("Drawing data")
    allowances = (inputs.pinion_thickness_allowance, inputs.wheel_thickness_allowance)
    if any(given is None for given in (inputs.centre_distance, inputs.pinion_shift, inputs.wheel_shift)):
        play = sheet.step(f.backlash, *allowances, angles.alpha_n, result="backlash")
    else:  # the typed shifts need not add up to what the centre distance takes
        shifts = (pair.x_tight, *(gear.x for gear in pair.gears))
        play = sheet.step(f.backlash_with_shifts, *allowances, angles.alpha_n, pair.m_n, *shifts, result="backlash")
        message = "The teeth would jam by {}: the typed shifts are too large for the centre distance."
        sheet.require(play > -1e-3 * pair.m_n, "centre_distance", message, term(-play, "", LENGTH))
        opened = play - f.backlash(*allowances, angles.alpha_n)
        message = "The centre distance adds {} of backlash, over 0.15 modules. Clear a shift to have the gears fill it."
        sheet.warn(opened > 0.15 * pair.m_n, message, term(opened, "", LENGTH))
        sheet.feature("backlash")
    sheet.step(f.circumferential_backlash, play, pair.alpha_wt, angles.beta_b, result="circumferential_backlash")
    for gear in pair.gears:
        own = gear.own
        balls.measure(gear, angles)
        if own.is_ring:
            continue
        sizes = (gear.z, gear.d, gear.x, pair.m_n, gear.d_b, angles.beta_b, angles.alpha_n, angles.inv_t)
        k = own.typed_or("span_teeth", f.span_teeth, partial(own.found, f.span_teeth(*sizes), f.span_teeth, _MIDDLE))
        own.step(_SPAN_STEP, pair.m_n, angles.alpha_n, k, gear.z, angles.inv_t, gear.x_E, result="span")
    inputs.uses("pinion_accuracy", "wheel_accuracy")
    sheet.table("Drawing data", lambda: table(pair))


def _obstacle(pair: Pair, gear: Gear) -> str:
    """Why the span cannot be measured, if so."""
    record, own = pair.scope.sheet.record, gear.own
    if own.is_ring:
        return "The ring is measured between the balls; its shift has the sign of ISO 21771."
    span, beta_b = record[own.name("span")], pair.angles.beta_b
    touched = f.diameter_at_roll(span * cos(beta_b) / 2, gear.d_b)
    form = record.results.get(own.name("root_form_diameter"))
    if not (float(form.value) if form else gear.d_b) < touched < gear.d_a:
        return f"The {own.role}'s span cannot be measured: the anvils miss the involute. Span other teeth."
    if span * sin(beta_b) >= gear.b:
        return f"The {own.role}'s span cannot be measured: the face is too narrow. Measure over balls."
    return ""


def table(pair: Pair) -> Table:
    record, inputs, angles = pair.scope.sheet.record, pair.scope.inputs, pair.angles
    rows: list[tuple[str, ...]] = []

    def add(label: str, kind: Kind, *values: Num) -> None:
        texts = [kind.text(float(value), record.system) for value in values]
        rows.append((label, texts[0], texts[-1]))

    def add_results(label: str, kind: Kind, name: str) -> None:
        names = [gear.own.name(name) for gear in pair.gears]
        if record.results.keys() & names:
            texts = (kind.text(record[name], record.system) if name in record.results else "–" for name in names)
            rows.append((label, *texts))

    pinion, wheel = pair.gears
    add("Normal module", MODULE, pair.m_n)
    if record.system == "US":
        add("Normal diametral pitch, 1/in", NUMBER.with_digits(5), INCH / pair.m_n)
    add("Number of teeth", NUMBER, pinion.z, abs(float(wheel.z)))
    add("Normal pressure angle", ANGLE, angles.alpha_n)
    hands = "the same hand" if inputs.internal else "opposite hands"
    add(f"Helix angle, of {hands}" if angles.beta else "Helix angle", ANGLE, angles.beta)
    add("Rack dedendum, in modules", NUMBER, pinion.h_fP, wheel.h_fP)
    add("Rack root radius, in modules", NUMBER, pinion.rho_fP, wheel.rho_fP)
    add("Profile shift", NUMBER, pinion.x, wheel.x)
    add("Face width", LENGTH, pinion.b, wheel.b)
    add_results("Reference diameter", _SPAN, "diameter")
    add_results("Base diameter", _SPAN, "base_diameter")
    add_results("Tip diameter", _SPAN, "tip_diameter")
    add_results("Root diameter, nominal", _SPAN, "root_diameter")
    add_results("Root form diameter", _SPAN, "root_form_diameter")
    add_results("Active root diameter", _SPAN, "active_root_diameter")
    add("Tooth thickness allowance", LENGTH, inputs.pinion_thickness_allowance, inputs.wheel_thickness_allowance)
    add_results("Number of teeth spanned", NUMBER, "span_teeth")
    add_results("Span measurement, with allowance", _SPAN, "span")
    not_pins = angles.beta and any(gear.z % 2 for gear in pair.gears)
    add_results("Ball diameter (not for pins)" if not_pins else "Ball or pin diameter", LENGTH, "ball_diameter")
    add_results("Ball measurement, with allowance", _SPAN, "ball_measurement")
    add("Tolerance class, ISO 1328-1", NUMBER, inputs.pinion_accuracy, inputs.wheel_accuracy)
    add_results("Single pitch tolerance", DEVIATION, "pitch_tolerance")
    add_results("Profile form tolerance", DEVIATION, "form_tolerance")
    add_results("Helix slope tolerance", DEVIATION, "helix_tolerance")
    add("Centre distance", _SPAN, abs(float(pair.a)))
    add("Normal backlash", LENGTH, record["backlash"])
    add("Circumferential backlash", LENGTH, record["circumferential_backlash"])
    notes = [_obstacle(pair, gear) for gear in pair.gears] + [balls.obstacle(gear) for gear in pair.gears]
    if record["backlash"] < 1e-3 * pair.m_n:
        notes.insert(0, "These teeth have no backlash: type the thickness allowances before the gears are cut.")
    columns = [Column("Quantity"), Column("Pinion"), Column("Ring" if inputs.internal else "Wheel")]
    return Table(columns, rows, " ".join(filter(None, notes)))

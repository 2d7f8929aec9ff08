"""Values as drawings and catalogues write them."""

import math
import random
from fractions import Fraction

import pytest

from designer.core import units as u
from designer.core.arithmetic import tidied
from designer.core.errors import InputError
from designer.core.parsing import parse_quantity, with_field_unit
from designer.core.tolerances import read_toleranced

POUND_FORCE = 4.4482216152605  # N, by definition


@pytest.mark.parametrize(
    ("text", "nominal", "lower", "upper"),
    [
        ("30 +0.021/+0.008 mm", 30, 0.008, 0.021),
        ("30+0.021/+0.008mm", 30, 0.008, 0.021),
        ("30 + 0.021 / + 0.008 mm", 30, 0.008, 0.021),
        ("30 mm +0.021/+0.008", 30, 0.008, 0.021),
        ("30 mm +21/+8 µm", 30, 0.008, 0.021),
        ("30 +21/+8 µm", 30, 0.008, 0.021),
        ("30 +21µm/+8µm", 30, 0.008, 0.021),
        ("30 +0.021 mm / +0.008 mm", 30, 0.008, 0.021),
        ("⌀30 (+0.021/+0.008) mm", 30, 0.008, 0.021),
        ("30 [+0.021; +0.008] mm", 30, 0.008, 0.021),
        ("30 +0.021 +0.008 mm", 30, 0.008, 0.021),
        ("30 +0,021/+0,008 mm", 30, 0.008, 0.021),
        ("30,125 +0,021/-0,008 mm", 30.125, -0.008, 0.021),
        ("30 −0.007/−0.020 mm", 30, -0.02, -0.007),
        ("30 -0.007 -0.020 mm", 30, -0.02, -0.007),
        ("30 0/-0.013 mm", 30, -0.013, 0),
        ("30 0 -0.013 mm", 30, -0.013, 0),
        ("30 +0/-0.013 mm", 30, -0.013, 0),
        ("30+0-0.013 mm", 30, -0.013, 0),
        ("30 +0.021/0 mm", 30, 0, 0.021),
        ("30 +0.021 0 mm", 30, 0, 0.021),
        ("30 +0.021/-0.000 mm", 30, 0, 0.021),
        ("30 +0.021 mm", 30, 0, 0.021),
        ("30+0.021 mm", 30, 0, 0.021),
        ("37.5 -0.25 mm", 37.5, -0.25, 0),
        ("37.5 +0.1/-0.1 mm", 37.5, -0.1, 0.1),
        ("100 +2 -1 mm", 100, -1, 2),
        ("30±0.1mm", 30, -0.1, 0.1),
        ("30 +/- 0.1 mm", 30, -0.1, 0.1),
        ("30 +-0.1 mm", 30, -0.1, 0.1),
        ("(30 ± 0.1) mm", 30, -0.1, 0.1),
        ("2.5mm +/- 0.1mm", 2.5, -0.1, 0.1),
        ("30 mm ±1 %", 30, -0.3, 0.3),
        ("1 200 ±0.5 mm", 1200, -0.5, 0.5),
        ("9/16 +.002/+.003 in", 14.2875, 0.0508, 0.0762),
        (".500 +.000/-.002 in", 12.7, -0.0508, 0),
        ('1-1/4" ±.005"', 31.75, -0.127, 0.127),
        ('1.250" +.001/-.000', 31.75, 0, 0.0254),
        ("1 1/4 ±1/64 in", 31.75, -25.4 / 64, 25.4 / 64),
        ("2 +1/32/-0 in", 50.8, 0, 25.4 / 32),
        ("2 in ±1 thou", 50.8, -0.0254, 0.0254),
        ("φ10H7(+0.015/0)", 10, 0, 0.015),
        ("10 H7 +0.015/0 mm (E)", 10, 0, 0.015),
    ],
)
def test_a_size_with_its_deviations_is_its_nominal(text, nominal, lower, upper):
    assert parse_quantity(text, u.LENGTH) == nominal
    assert read_toleranced(tidied(text), u.LENGTH)[1:3] == pytest.approx((lower, upper))


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("30 k6", u.LENGTH, 30),
        ("30e8 mm", u.LENGTH, 30),
        ("30 m6 mm", u.LENGTH, 30),
        ("⌀30 H7/s6", u.LENGTH, 30),
        ("10 H7 (E)", u.LENGTH, 10),
        ("1e3 mm", u.LENGTH, 1000),
        ("2.5e-2 m", u.LENGTH, 25),
        ("5e1 in", u.LENGTH, 1270),
        ("470 +20/-10 Nm", u.TORQUE, 470),
        ("470 N·m ±10 %", u.TORQUE, 470),
        ("470 ±10 % N-m", u.TORQUE, 470),
        ("1450 ±30 1/min", u.SPEED, 1450),
        ("300 ±20 N/mm2", u.STRESS, 300),
        ("-20 ±5 °C", u.TEMPERATURE, -20),
        ("68 ±9 °F", u.TEMPERATURE, 20),
        ("0.12 ±0.02", u.NUMBER, 0.12),
        ("20° ±30'", u.ANGLE, 20),
        ("19°30'", u.ANGLE, 19.5),
        ("19° 30′ 36″", u.ANGLE, 19.51),
        ("-19°30'", u.ANGLE, -19.5),
        ("8 DP", u.MODULE, 3.175),
        ("DP 10", u.MODULE, 2.54),
        ("3:1", u.NUMBER, 3),
        ("7,5 : 1", u.NUMBER, 7.5),
        ("1¼ in", u.LENGTH, 31.75),
        ("1-¼ in", u.LENGTH, 31.75),
        ("¾ in", u.LENGTH, 19.05),
        ('1-1/4"', u.LENGTH, 31.75),
        ("1-1/2 hp", u.POWER, 1.5 * 550 * 0.3048 * POUND_FORCE),
        ("VG 220", u.VISCOSITY_AT_40, 220),
        ("ISO VG 7", u.VISCOSITY_AT_40, 6.8),
        ("pi", u.NUMBER, math.pi),
        ("2pi rad", u.RADIANS, 2 * math.pi),
        ("10/π mm", u.LENGTH, 10 / math.pi),
        ("pi*2^2/4 in2", u.AREA, math.pi * 25.4**2),
        ("200 psig", u.STRESS, 200 * POUND_FORCE / 25.4**2),
        ("200 lb/in2", u.STRESS, 200 * POUND_FORCE / 25.4**2),
        ("2 kgf/cm2", u.STRESS, 0.196133),
        ("1 kip-in", u.TORQUE, POUND_FORCE * 25.4),
        ("16 oz-in", u.TORQUE, POUND_FORCE * 0.0254),
        ("1 PS", u.POWER, 735.49875),
        ("20 ns", u.TIME, 2e-8),
        ("(80 - 50)/2 mm", u.LENGTH, 15),
        ("80 - 50 mm", u.LENGTH, 30),
        ("80-50 mm", u.LENGTH, 30),
        ("50 + 0.5 mm", u.LENGTH, 50.5),
        ("25+5 mm", u.LENGTH, 30),
        ("50 + 10 - 5 mm", u.LENGTH, 55),
        ("40 - 2*1.25 mm", u.LENGTH, 37.5),
        ("30 + 0.5/2 mm", u.LENGTH, 30.25),
        ("1 + 1/2 in", u.LENGTH, 38.1),
        ("100/4 mm", u.LENGTH, 25),
        ("63/64 in", u.LENGTH, 25.003125),
        ("3/4 hp", u.POWER, 0.75 * 550 * 0.3048 * POUND_FORCE),
        ("1450/20 rpm", u.SPEED, 72.5),
        ("1450 min-1", u.SPEED, 1450),
        ("900 - 700 Nm", u.TORQUE, 200),
        ("(100 +35) mm", u.LENGTH, 135),
        ("5.5/2 in", u.LENGTH, 69.85),
        ("(25.021 - 25) mm", u.DEVIATION, 21),
        ("(400/500) N", u.FORCE, 0.8),
        ("41/40", u.NUMBER, 1.025),
        ("1/0.8", u.NUMBER, 1.25),
        ("12 000 N", u.FORCE, 12000),
        ("-5 °C", u.TEMPERATURE, -5),
    ],
)
def test_other_forms_and_real_arithmetic(text, kind, value):
    assert parse_quantity(text, kind) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "kind", "says"),
    [
        ("25.000/25.021 mm", u.LENGTH, "nominal"),
        ("25,000/25,021 mm", u.LENGTH, "nominal"),
        ("25.021/25 mm", u.LENGTH, "nominal"),
        ("(25.000/25.021) mm", u.LENGTH, "nominal"),
        ("2.997 - 2.9955 in", u.LENGTH, "nominal"),
        (".4995/.5000 in", u.LENGTH, "nominal"),
        ("25.000 mm / 25.021 mm", u.LENGTH, "nominal"),
        ("25.000 25.021 mm", u.LENGTH, "nominal"),
        ("25...25.1 mm", u.LENGTH, "nominal"),
        ("25..26 mm", u.LENGTH, "nominal"),
        ("400/500 Nm", u.TORQUE, "range"),
        ("100/500 Nm", u.TORQUE, "range"),
        ("500 - 450 Nm", u.TORQUE, "range"),
        ("300-400 Nm", u.TORQUE, "range"),
        ("300 to 400 Nm", u.TORQUE, "range"),
        ("1450/1750 rpm", u.SPEED, "range"),
        ("3000/1000 rpm", u.SPEED, "range"),
        ("0.12/0.15", u.NUMBER, "range"),
        ("0.15 - 0.12", u.NUMBER, "range"),
        ("20/80 °C", u.TEMPERATURE, "range"),
        ("80 - 20 °C", u.TEMPERATURE, "range"),
        ("-20/+80 °C", u.TEMPERATURE, "nominal"),
        ("±500 Nm", u.TORQUE, "nominal"),
        ("100 ±500 Nm", u.TORQUE, "too large"),
        ("30 +21/+8 mm", u.LENGTH, "too large"),
        ("470 +30 Nm", u.TORQUE, "one deviation"),
        ("37.5-0.25 mm", u.LENGTH, "one deviation"),
        ("30 +0.021/0.008 mm", u.LENGTH, "its sign"),
        ("2*15 +0.021/+0.008 mm", u.LENGTH, "deviations"),
        ("30 +0.021/+0.008", u.LENGTH, "needs a unit"),
        ("1-1/2 mm", u.LENGTH, "mixed fraction"),
        ('1.1/4"', u.LENGTH, "mixed fraction"),
        ("1 - 1/4 in", u.LENGTH, "mixed fraction"),
        ("30 +15 +2 mm", u.LENGTH, "too large"),
        ("100 -12 -34 mm", u.LENGTH, "too large"),
        ("100 +35 mm", u.LENGTH, "one deviation"),
        ("1.1+0.14 mm", u.LENGTH, "one deviation"),
        ("-20 +80 °C", u.TEMPERATURE, "one deviation"),
        ("30 ^+0.02 mm", u.LENGTH, "deviations"),
        ("1.2500/.2495 in", u.LENGTH, "limits"),
        ("0.15-0.10", u.NUMBER, "range"),
        ("6/10 bar", u.STRESS, "range"),
        ("19°75'", u.ANGLE, "below 60"),
        ("VG 220", u.KINEMATIC_VISCOSITY, "40 °C"),
        ("VG 200", u.VISCOSITY_AT_40, "no grade"),
        ("8 DP", u.LENGTH, "not a known unit"),
        ("200 psia", u.STRESS, "not a known unit"),
    ],
)
def test_what_has_two_readings_is_refused(text, kind, says):
    with pytest.raises(InputError, match=says):
        parse_quantity(text, kind)


@pytest.mark.parametrize(
    ("typed", "stored"),
    [("30", "30 in"), ("30 mm", "30 mm"), ("30 ±0.1", "30 ±0.1 in"), ("30 ±1%", "30 ±1% in"), ("30 k6", "30 k6")],
)
def test_the_fields_unit_completes_only_what_has_none(typed, stored):
    assert with_field_unit(typed, u.LENGTH, "in") == stored


def _written_size(dice):
    """A size in one of the usual spellings, with its nominal and deviations in mm."""
    unit, scale = dice.choice([("mm", 1), ("in", 25.4), ('"', 25.4)])
    if scale > 1 and dice.random() < 0.5:
        whole, part = dice.randrange(4), Fraction(dice.randrange(9, 32, 2), 32)
        nominal, text = whole + part, f"{whole}{dice.choice(' -')}{part}" if whole else str(part)
    else:
        nominal = Fraction(dice.randrange(8, 4000), dice.choice([1, 2, 4, 10]))
        text = f"{float(nominal):g}"
    lower, upper = sorted(dice.sample([0, 0, *range(-12, 13)], 2))
    if is_even := dice.random() < 0.3 or lower == upper:
        upper = dice.randrange(1, 13)
        lower = -upper

    def number(thousandths, sign="+"):
        digits = f"{thousandths / 1000:{sign}.3f}"
        return digits.replace("0.", ".", 1) if scale > 1 else digits

    ends = [dice.choice(["0", "+0", "-0", number(0)]) if end == 0 else number(end) for end in (upper, lower)]
    place = dice.choice(["nominal", "end", "both"])
    deviations = dice.choice(["/", " / ", " ", "; "]).join(ends[:: dice.choice([1, -1])])
    if is_even:
        deviations = dice.choice(["±", "± ", "+/-", "+/- ", "+-"]) + number(upper, "")
    if dice.random() < 0.2:
        deviations = f"({deviations})"
    gap = " " if deviations[0] == "0" else dice.choice(["", " "])
    first, last = (dice.choice(["", " "]) + unit if place in (at, "both") else "" for at in ("nominal", "end"))
    text = dice.choice(["", "", "⌀", "Ø ", "φ"]) + text + first + gap + deviations + last
    text = text.replace(".", ",") if scale == 1 and dice.random() < 0.3 else text
    return text, float(nominal) * scale, lower / 1000 * scale, upper / 1000 * scale


def test_random_sizes_read_back():
    dice = random.Random(286)
    for _ in range(3000):
        text, nominal, lower, upper = _written_size(dice)
        assert parse_quantity(text, u.LENGTH) == pytest.approx(nominal, rel=1e-12), text
        assert read_toleranced(tidied(text), u.LENGTH)[1:3] == pytest.approx((lower, upper)), text


def test_random_limits_are_never_arithmetic():
    dice = random.Random(14405)
    for _ in range(2000):
        low = dice.randrange(2000, 400_000) / 1000
        ends = [f"{low:.3f}", f"{low + dice.randrange(1, 80) / 1000:.3f}"][:: dice.choice([1, -1])]
        text = dice.choice(["/", " / ", "-", " - ", " – ", " to ", "…", " "]).join(ends) + dice.choice([" mm", "in"])
        text = text.replace(".", ",") if dice.random() < 0.3 else text
        with pytest.raises(InputError, match="nominal"):
            parse_quantity(text, u.LENGTH)
        limits = read_toleranced(tidied(text), u.LENGTH)
        assert limits.lower == pytest.approx(low * (25.4 if text.endswith("in") else 1)), text


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("1.5×10³ N", u.FORCE, 1500),
        ("11,5 · 10⁻⁶/K", u.EXPANSION, 11.5),
        ("5 mkp", u.TORQUE, 5 * 9.80665),
        ("1:16", u.TAPER, 16),
        ("7:24", u.TAPER, 24 / 7),
        ("3/4 in/ft", u.TAPER, 16),
        ('1 1/2" per foot', u.TAPER, 8),
    ],
)
def test_powers_of_ten_and_tapers(text, kind, value):
    assert parse_quantity(text, kind) == pytest.approx(value)


def test_a_power_of_ten_never_binds_to_a_divisor():
    with pytest.raises(InputError):
        parse_quantity("1/2×10³ N", u.FORCE)

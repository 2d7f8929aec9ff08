"""ISO 281 and ISO 76. Expected values are from their tables, or worked out here from their formulas."""

import pytest
from pytest import approx

from designer.core import catalogue
from support import assert_arrays_match_single_runs, assert_steps_follow, check, errors_of

TYPE = "shaft_hub.bearing"
BASE = {"bearing": "6309", "radial_force": "10 kN", "speed": "3000 rpm", "life": "500 h"}
OWN = "Designation,Type,Bore (mm),Outer diameter (mm),Width (mm),C (kN),C0 (kN)\n"


def run(**changes):
    record = catalogue.find(TYPE).run(BASE | changes)
    assert_steps_follow(record)
    for exhibit in (record.sketch, *record.plots):
        assert exhibit.content
    return record


@pytest.mark.parametrize(("reliability", "a_1"), [(95, 0.64), (98, 0.37), (99, 0.25), (99.9, 0.093), (99.95, 0.077)])
def test_reliability_matches_table_12(reliability, a_1):
    record = run(reliability=f"{reliability} %")
    assert float(f"{record['reliability_factor']:.2g}") == a_1
    assert check(record, "life").value == approx(record["reliability_factor"] * 5.53**3 * 1e6 / 180000)


def ball_factor(kappa, e_C, b, k):
    return 0.1 * (1 - (2.5671 - b / kappa**k) ** 0.83 * (e_C * 1.34 / 10) ** (1 / 3)) ** -9.3


@pytest.mark.parametrize(
    ("kappa", "b", "k"), [(0.2, 2.2649, 0.054381), (0.7, 1.9987, 0.19087), (2, 1.9987, 0.071739), (9, 1.9987, 0.071739)]
)
def test_life_factor_of_a_ball_bearing(kappa, b, k):
    record = run(operating_viscosity=f"{kappa * 4500 / (3000 * 72.5) ** 0.5} mm²/s", cleanliness="normal")
    used = min(kappa, 4)
    e_C = min(1, 0.0432 * used**0.68 * 72.5**0.55) * (1 - 1.141 / 72.5 ** (1 / 3))
    assert (record["contamination_factor"], record["life_factor"]) == approx((e_C, ball_factor(used, e_C, b, k)))


def test_additives_count_as_a_full_film_only_if_it_is_clean():
    thin = {"operating_viscosity": "5 mm²/s", "extreme_pressure_additives": True}
    assert run(**thin, contamination_factor=0.3)["life_factor"] == approx(ball_factor(1, 0.3, 1.9987, 1))
    dirty = {"contamination_factor": 0.1, "operating_viscosity": "5 mm²/s"}
    assert run(**thin | dirty)["life_factor"] == run(**dirty)["life_factor"]


@pytest.mark.parametrize(
    ("bearing", "arrangement", "thrust", "P", "P_0"),
    [
        ("7208B", "single", 20, 3.5 + 0.57 * 20, 5 + 0.26 * 20),
        ("7208B", "paired", 5, 10 + 0.55 * 5, 10 + 0.52 * 5),
        ("7208B", "paired", 20, 5.7 + 0.93 * 20, 10 + 0.52 * 20),
        ("30207", "tandem", 8, 4 + 1.6 * 8, 5 + 0.9 * 8),
        ("30207", "paired", 8, 6.7 + 0.67 * 1.5 / 0.37 * 8, 10 + 0.44 * 1.5 / 0.37 * 8),
        ("22217", "single", 2, 10 + 3 * 2, 10 + 2.8 * 2),
        ("22217", "single", 3, 6.7 + 4.6 * 3, 10 + 2.8 * 3),
    ],
)
def test_equivalent_loads(bearing, arrangement, thrust, P, P_0):
    record = run(bearing=bearing, arrangement=arrangement, axial_force=f"{thrust} kN")
    assert (record["equivalent_load"], record["static_load"]) == approx((1000 * P, 1000 * P_0))


def test_a_pair_has_less_than_twice_the_rating():
    assert run(arrangement="paired")["dynamic_rating"] == approx(55300 * 2**0.7)
    assert run(bearing="30207", arrangement="tandem")["dynamic_rating"] == approx(51200 * 2 ** (7 / 9))


def test_opposed_bearings_push_each_other():
    record = run(bearing="30207", arrangement="opposed", second_radial_force="2 kN", axial_force="-1 kN")
    assert (record["axial_load"], record["second_axial_load"]) == approx((5000 / 1.6, 5000 / 1.6 + 1000))


def test_each_step_of_a_duty_has_its_own_life_factor():
    steps = [("30 %", "10 kN", "3000 rpm"), ("50 %", "4 kN", "200 rpm"), ("20 %", "25 kN", "0 rpm")]
    oil = {"operating_viscosity": "20 mm²/s"}
    duty = [{"share": q, "radial_force": F, "speed": n} for q, F, n in steps]
    record = run(duty=duty, radial_force=None, speed=None, **oil)
    first, second = (run(radial_force=F, speed=n, **oil) for _, F, n in steps[:2])
    for name in ("basic_life", "modified_life"):
        assert record[name] == approx(1 / (0.3 / first[name] + 0.5 / second[name]))
        assert record[f"step_2_{name}"] == approx(second[name])
    assert record["equivalent_load"] == approx(1000 * ((900 * 10**3 + 100 * 4**3) / 1000) ** (1 / 3))
    assert record["static_safety"] == approx(31.5 / 25)


def test_a_typed_peak_takes_no_factor_and_cannot_lower_the_load():
    assert run(application_factor=1.5, peak_radial_force="20 kN")["static_load"] == 20000
    assert run(application_factor=1.5, peak_radial_force="5 kN")["static_load"] == 15000


def test_arrays_across_each_branch():
    given = BASE | {"operating_viscosity": "9 mm²/s", "extreme_pressure_additives": True, "cleanliness": "high"}
    varied = {"speed": ([0, 5, 300, 3000, 9000], "rpm"), "axial_force": ([1, 0, 9, 0, 2], "kN")}
    assert_arrays_match_single_runs(TYPE, given, **varied)


@pytest.mark.parametrize(
    "changes", [{"operating_viscosity": "0.5 mm²/s"}, {"radial_force": "30 kN", "life": "1 h"}, {"life": None}]
)
def test_no_pass_where_the_standard_does_not_speak(changes):
    assert check(run(**changes), "life").verdict == "not evaluated"


def test_the_choice_is_the_smallest_that_passes():
    wanted = {"bore": "45 mm", "life": "5000 h"}
    record = run(bearing=None, **wanted)
    table = record.tables[0].content
    assert record.verdict == "pass" and table.rows[table.marked][0] == table.rows[0][0] == record["bearing"]
    listed = [row[0] for row in table.rows]
    for name in ("6009", "6209", "6309", "NU209", "NU309", "22209", "22309"):
        assert (run(bearing=name, **wanted).verdict == "pass") == (name in listed)
    assert "SKF" in table.note


def test_a_catalogue_of_ones_own(tmp_path):
    (file := tmp_path / "ours.csv").write_text(
        OWN + "A 6309,deep groove,45,100,25,53,32\nZ-1,cylindrical,45,85,19,63,60\n"
    )
    record = run(bearing="a6309", catalogue={"file": str(file)})
    assert record["dynamic_rating"] == 53000 and "ours.csv" in " ".join(record.assumptions)
    assert [row[0] for row in record.tables[0].content.rows] == ["Z-1", "A 6309"]
    (file := tmp_path / "bad.csv").write_text(
        OWN + "1,deep groove,45,100,25,53,32\n2,spherical thrust,45,85,19,63,60\n"
    )
    assert "row 3" in errors_of(TYPE, BASE | {"catalogue": {"file": str(file)}})["catalogue"]


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"bearing": "6399"}, "bearing"),
        ({"bearing": "NU 208", "axial_force": "1 kN"}, "axial_force"),
        ({"bearing_type": "tapered"}, "bearing_type"),
        ({"bearing": None, "bearing_type": "tapered", "dynamic_rating": "9 kN", "axial_force": "1 kN"}, "limit_ratio"),
        ({"oil_viscosity": "68 mm²/s"}, "oil_temperature"),
        ({"operating_viscosity": "9 mm²/s", "lubrication": "filtered", "cleanliness": "very_severe"}, "cleanliness"),
        ({"duty": [{"share": "60 %", "radial_force": "1 kN", "speed": "9 rpm"}]}, "duty"),
        ({"arrangement": "opposed"}, "second_radial_force"),
    ],
)
def test_bad_input_is_named(changes, named):
    assert list(errors_of(TYPE, BASE | changes)) == [named]


def test_a_catalogue_may_mix_numbers_and_names(tmp_path):
    (file := tmp_path / "mixed.csv").write_text(MIXED, encoding="utf-8")
    record = run(bearing="NU 209", axial_force="0 N", catalogue={"file": str(file)})
    assert record["dynamic_rating"] == 69500 and not any("mixed.csv" in warning for warning in record.warnings)


MIXED = """Designation,Type,d (mm),D (mm),B (mm),C (kN),C0 (kN),Pu (kN),f0,e,Y,Y0
6009,deep groove,45,75,16,22.1,14.6,0.64,15,,,
6209,deep groove,45,85,19,35,21.6,0.9,14,,,
6309,deep groove,45,100,25,53,32,1.3,13,,,
NU 209,cylindrical,45,85,19,69.5,64,8.15,,,,
6409,deep groove,45,120,29,76,45,1.9,12,,,
30209,tapered,45,85,20.75,66,76,8,,0.4,1.5,0.8
6309-2RS,deep groove,45,100,25,53,32,1.3,13,,,
6308,deep groove,40,90,23,42,24,1,13,,,
22309 E,spherical,45,100,36,183,183,19.6,,0.37,2.7,1.8
"""


def test_a_bore_that_no_bearing_has_names_its_neighbours():
    assert "the nearest is 40 or 45 mm" in errors_of(TYPE, BASE | {"bearing": None, "bore": "42 mm"})["bore"]

import runpy
from pathlib import Path

import numpy as np
import pytest

from designer import calculate
from designer.core.files import resource
from support import assert_steps_follow, errors_of

OUT = ([0, 1, 1.5, 1.8, 50, 52], [0, 0, 235.76, 208.2, 0, 0])  # Inoan's dry forces in kN, on a made-up travel in mm
IN = ([0, 2, 51, 50.5], [0, 0, 187.55, 0])


def curve(travel, force, samples=0, noise=0.0, seed=0):
    if samples:
        places = np.linspace(0, travel[-1], samples)
        travel, force = places, np.interp(places, travel, force) + np.random.default_rng(seed).normal(0, noise, samples)
    data = {"travel": list(map(float, travel)), "force": list(map(float, force))}
    return {"data": data, "units": {"travel": "mm", "force": "kN"}}


def points(record):
    return [record[name] for name in ("breakaway_force", "sliding_force", "presliding_travel")]


@pytest.mark.parametrize(("along", "sign"), [(1, 1), (-1, 1), (1, -1), (-1, -1)])
def test_pressing_out_with_either_sign(along, sign):
    data = curve(along * np.array(OUT[0]) - 300, sign * np.array(OUT[1]))
    record = calculate("friction.press_curve", curve=data, diameter="80 mm", length="49 mm", contact_pressure="100 MPa")
    assert points(record) == pytest.approx([235.76, 208.2, 0.5])
    area = np.pi * 80 * 49
    assert [record["friction"], record["sliding_friction"]] == pytest.approx([2357.6 / area, 2082 / area])
    assert not record.warnings and record.plots[0].content
    assert_steps_follow(record)


@pytest.mark.parametrize("seed", range(5))
def test_noise_does_not_move_the_points(seed):
    record = calculate("friction.press_curve", curve=curve(*OUT, 5201, 1.0, seed))
    assert points(record)[:2] == pytest.approx([235.76, 208.2], abs=3) and not record.warnings  # three deviations
    assert record["presliding_travel"] == pytest.approx(0.5, abs=0.02)  # two samples
    record = calculate("friction.press_curve", curve=curve(IN[0][:3], IN[1][:3], 5201, 1.0, seed))
    assert record["direction"] == "pressed in" and not record.warnings


def test_pressing_in_and_the_return_stroke():
    record = calculate("friction.press_curve", curve=curve(*IN))
    assert (record["direction"], record["peak_force"], record["peak_travel"]) == ("pressed in", 187.55, 51)
    assert "breakaway_force" not in record.results and not record.warnings


def test_the_spike_at_a_shoulder_is_flagged_and_can_be_cut_off():
    data = curve([0, 50, 50.3], [0, 150, 400], 504)
    assert "steep rise" in calculate("friction.press_curve", curve=data).warnings[0]
    assert calculate("friction.press_curve", curve=data, end="50.01 mm")["peak_force"] == pytest.approx(150)


def test_galling_does_not_count_as_break_away():
    record = calculate("friction.press_curve", curve=curve([0, 0.5, 0.8, 25, 30, 50], [0, 200, 170, 150, 240, 0]))
    assert (record["breakaway_force"], record["peak_force"]) == (200, 240) and "galled" in record.warnings[0]


def test_a_record_that_stops_at_break_away_gives_no_sliding_force():
    record = calculate("friction.press_curve", curve=curve(OUT[0][:4], OUT[1][:4]), direction="out")
    assert record["breakaway_force"] == pytest.approx(235.76) and "sliding_force" not in record.results


def test_the_spring_of_the_press_is_taken_off():
    record = calculate("friction.press_curve", curve=curve(*OUT), machine_stiffness="1000 kN/mm")
    assert record["presliding_travel"] == pytest.approx(0.5 - 0.23576)


def test_curves_are_compared_with_the_first():
    oiled = curve(OUT[0], [0, 0, 228.68, 173.24, 0, 0])
    record = calculate("friction.press_curve", curve=curve(*OUT), other_curves=[{"curve": oiled}])
    assert record.tables[0].content.rows[1][2:] == pytest.approx([228.68, 228.68, 173.24, 100 * (228.68 / 235.76 - 1)])
    assert len({series.label for series in record.sketch.content.series} - {""}) == 2


@pytest.mark.parametrize("seed", range(20))
def test_any_record_gives_its_largest_force_and_its_figures(seed):
    random = np.random.default_rng(seed)
    travel, force = random.normal(0.3, 1, (2, 3 + seed**2)).cumsum(axis=1)
    record = calculate("friction.press_curve", curve=curve(travel, force), direction=("auto", "out")[seed % 2])
    assert record["peak_force"] == pytest.approx(np.abs(force).max())
    assert all(exhibit.content for exhibit in (record.sketch, *record.plots, *record.tables))


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"curve": curve([0, 1, 2], [0, 0, 0])}, "curve"),
        ({"curve": curve([1, 1, 1], [0, 1, 2])}, "curve"),
        ({"other_curves": [{"curve": curve([0, 1], [0, 1])}]}, "other_curves"),
        ({"end": "0.1 mm"}, "end"),
        ({"machine_stiffness": "100 kN/mm"}, "machine_stiffness"),
    ],
)
def test_bad_input_is_named(inputs, name):
    assert list(errors_of("friction.press_curve", {"curve": curve(*OUT)} | inputs)) == [name]


def test_the_example_files_are_what_their_script_writes():
    for name, text in runpy.run_path(str(Path(__file__).with_name("simulate.py")))["files"]().items():
        assert resource("examples", "data", name).read_text(encoding="utf-8") == text


def test_a_mild_stop_is_placed():
    record = calculate("friction.press_curve", curve=curve([0, 40, 40.1], [0, 100, 115], 802))
    assert "steep rise from about 40 mm" in record.warnings[0] and record.verdict == "incomplete"


@pytest.mark.parametrize(("length", "words"), [(49, ""), (70, "loaded over only"), (30, "only 30 mm long")])
def test_the_stroke_must_suit_the_joints_length(length, words):
    joint = {"diameter": "80 mm", "length": f"{length} mm", "contact_pressure": "100 MPa"}
    record = calculate("friction.press_curve", curve=curve(IN[0][:3], IN[1][:3], 500), **joint)
    assert words in " ".join(record.warnings) and (record.verdict == "incomplete") == bool(words)


@pytest.mark.parametrize(
    ("travel", "force", "step", "verdict", "words"),
    [
        ([0, 3, 43, 60], [0, 0, 60, 60], 0.5, "pass", ""),  # through the hub
        ([0, 3, 43], [0, 0, 60], 5, "pass", ""),
        ([0, 3, 31, 43], [0, 0, 42, 120], 0.01, "incomplete", "100 % above"),
        ([0, 3, 35, 43], [0, 0, 48, 48], 0.01, "pass", "20 % below"),
        ([0, 3, 35, 43], [0, 0, 48, 48], 1, "incomplete", "cut off at one value"),
    ],
)
def test_the_force_should_grow_in_line_with_the_engaged_length(travel, force, step, verdict, words):
    data = curve(travel, force, 2000, 0.05)
    data["data"]["force"] = [step * round(each / step) for each in data["data"]["force"]]
    record = calculate("friction.press_curve", curve=data, diameter="40 mm", length="40 mm", contact_pressure="100 MPa")
    assert record.verdict == verdict and words in " ".join(record.warnings) and bool(words) == bool(record.warnings)


def test_noise_that_lifts_the_peak_is_named():
    record = calculate("friction.press_curve", curve=curve([0, 40, 50], [0, 60, 60], 2000, 1.5), length="40 mm")
    assert any("above the smoothed curve" in warning for warning in record.warnings)


JOINT = {"diameter": "40 mm", "length": "40 mm", "contact_pressure": "100 MPa"}


@pytest.mark.parametrize("at", [34, 36, 38])
def test_a_force_that_collapses_before_the_joint_is_home_gives_no_pass(at):
    data = curve([0, at, at + 0.1, 40], [0, 1.25 * at, 5, 5], 800, 0.05)
    record = calculate("friction.press_curve", curve=data, **JOINT)
    assert record.verdict == "incomplete" and "for a crack" in " ".join(record.warnings)


@pytest.mark.parametrize("seed", range(8))
def test_noise_on_a_free_approach_is_not_taken_for_load(seed):
    data = curve([0, 30, 70], [0, 0, 50], 1400, 1.0, seed)
    assert calculate("friction.press_curve", curve=data, **JOINT).verdict == "pass"


@pytest.mark.parametrize("step", [1, 2, 3, 4])
def test_a_travel_that_equals_the_number_of_later_rows_is_a_reading(tmp_path, step):
    rows = "".join(f"{step * row},{2.5 * row:.2f}\n" for row in range(16))
    (file := tmp_path / "curve.csv").write_text("travel [mm],force [kN]\n" + rows)
    record = calculate("friction.press_curve", curve={"file": str(file)}, **{**JOINT, "length": f"{15 * step} mm"})
    assert (record.verdict, record.warnings) == ("pass", [])


@pytest.mark.parametrize(
    ("travel", "force", "length", "verdict"),
    [
        (*OUT, 50, "pass"),
        (*OUT, 30, "incomplete"),
        ([0, 1, 1.5, 1.8, 40, 70, 72], [0, 0, 140, 120, 100, 0, 0], 30, "pass"),  # a seat longer than its hub
    ],
)
def test_the_fall_in_pressing_out_must_suit_the_joints_length(travel, force, length, verdict):
    joint = {"diameter": "80 mm", "length": f"{length} mm", "contact_pressure": "110 MPa"}
    assert calculate("friction.press_curve", curve=curve(travel, force, 2000, 0.2), **joint).verdict == verdict

"""Designs and records that look sound at first sight, and must not get a plain pass."""

import math

import numpy as np
import pytest

import designer
from designer.core import catalogue
from designer.studies import running


def run(type, **changes):
    analysis = catalogue.find(type)
    return analysis.run({**analysis.example, **changes})


def verdicts(record):
    return {check.name: check.verdict for check in record.checks}


def study(type, kind, inputs=None, **settings):
    project = designer.example(type)
    project = project.with_inputs(id := project.calculations[0].id, **inputs or {})
    return running.run(project.with_study("study", kind, settings, id))["study"]


def log(units, **columns):
    return {"data": {name: np.asarray(values).tolist() for name, values in columns.items()}, "units": units}


def test_a_friction_that_was_found_for_a_higher_pressure():
    assert verdicts(run("fit.interference", friction=0.12, friction_pressure="105 MPa"))["friction_pressure"] == "fail"
    assert verdicts(run("fit.interference", friction=0.12, friction_pressure="22 MPa"))["friction_pressure"] == "pass"


def test_a_fraction_in_place_of_a_percentage():
    assert "12 %" in run("clutch.load", gradient=0.12).errors[0].message
    assert not run("clutch.load", gradient="0.12 %").errors


def test_each_load_that_is_fed_on_comes_with_its_application_factor():
    for source in ("gear.rating", "worm.din", "worm.agma"):
        record = run(source, application_factor=1.75)
        for feed in catalogue.find(source).feeds:
            assert record[feed.results["application_factor"]] == 1.75
    assert run("worm.din", application_factor=2)["nominal_wheel_axial_force"] == pytest.approx(
        run("worm.din")["wheel_axial_force"]
    )


def test_a_tolerance_study_holds_the_key_that_was_chosen():
    settings = {"samples": 2000, "scatter_torque": {"deviation": "15 %"}}
    typed = study("shaft_hub.key", "tolerance", {"key_length": "45 mm"}, **settings)
    assert study("shaft_hub.key", "tolerance", **settings)["failing"] == typed["failing"] > 200


def test_a_tolerance_study_of_a_search_says_that_it_is_one():
    record = study("worm.sizing", "tolerance", samples=10, scatter_speed={"deviation": "2 %"})
    assert record.answer.startswith("Each sample gets its own")


def test_solving_for_a_size_from_a_table():
    found = study("circlip.standard", "solve", input="diameter", start="20 mm", end="60 mm")["value"]
    sizes = [size for size in range(20, 61) if run("circlip.standard", diameter=f"{size} mm").verdict == "pass"]
    assert found == min(sizes) > 20


def test_typed_shifts_at_a_centre_distance_that_is_slightly_off():
    """Moving two unshifted gears apart by Δa adds 2 Δa sin α to their backlash."""
    pair = {"module": "10 mm", "helix_angle": "0°", "pinion_teeth": 25, "wheel_teeth": 75}
    pair |= {f"{gear}_shift": 0 for gear in ("pinion", "wheel")}
    pair |= {f"{gear}_thickness_allowance": "-0.025 mm" for gear in ("pinion", "wheel")}
    expected = 0.05 * math.cos(math.radians(20)) + 2 * 0.05 * math.sin(math.radians(20))
    assert run("gear.rating", **pair, centre_distance="500.05 mm")["backlash"] == pytest.approx(expected, rel=1e-3)
    assert "jam" in run("gear.rating", **pair, centre_distance="499.91 mm").errors[0].message


def test_a_worm_that_is_less_stiff_than_steel():
    soft = run("worm.din", worm_material={"E": "105 GPa", "nu": 0.3})
    assert soft["deflection"] == pytest.approx(2 * run("worm.din")["deflection"])


def test_a_soft_circlip():
    assert run("circlip.standard", ring_material="X5CrNi18-10").verdict == "incomplete"


def test_a_joint_that_cannot_do_the_duty_is_not_offered():
    table = run("shaft_hub.compare", axial_force="2 kN").tables[0].content
    assert (table.rows[0][1], table.adoptions[0]) == ("Unsuitable: axial force", None)


def test_coned_seal_faces_that_have_blown_open():
    record = run("seal.film", balance_diameter="55.3 mm", spring_force="100 N", coning="5 µm", waviness=None)
    assert (record.verdict, record["regime"], "leakage" in record.results) == ("fail", "faces open", False)


def test_an_engine_that_stalls_after_the_clutch_has_locked():
    train = {"drive_inertia": "5 kg·m²", "drive_torque": "40 N·m", "stall_speed": "600 rpm", "load_torque": "60 N·m"}
    assert verdicts(run("clutch.engagement", **train))["carries"] == "fail"


def test_a_sway_that_dies_away_is_checked_at_its_widest():
    times = np.arange(0, 30, 0.05)

    def angle(envelope):
        wave = envelope * np.cos(0.6 * np.pi * times)
        units = {"time": "s"} | dict.fromkeys(("c1", "t4", "l1"), "mm")
        return run("seat.sway", positions=log(units, time=times, c1=70 * wave, t4=44 * wave, l1=12 * wave))[
            "l5_s1_angle"
        ]

    assert angle(np.exp(-times / 25)) == pytest.approx(angle(1), rel=0.07)


def test_dropouts_do_not_inflate_an_exposure():
    times = np.arange(0, 30, 0.002)
    z = 0.6 * np.sin(10 * np.pi * times) + np.random.default_rng(1).normal(0, 0.5, times.size)

    def level(kept):
        record = run("seat.exposure", log=log({"time": "s", "z": "m/s²"}, time=times[kept], z=z[kept]))
        return record["weighted_rms_z"]

    assert level(np.arange(times.size) % 50 < 42) == pytest.approx(level(slice(None)), rel=0.12)


def test_a_steady_start_does_not_spoil_the_time_constant():
    times = np.arange(0, 1500.0)
    hot = 30 + 90 * np.exp(-np.maximum(times - 120, 0) / 400) + np.random.default_rng(1).normal(0, 0.3, times.size)
    given = {
        "test": "temperatures",
        "temperature_log": log({"time": "s", "temperatures": "°C"}, time=times, temperatures=hot),
    }
    assert run("clutch.rig", **given)["time_constant"] == pytest.approx(400, rel=0.02)
    assert run("clutch.rig", **given, fit_from="120 s")["time_constant"] == pytest.approx(400, rel=0.02)


def test_a_gear_faster_than_any_turbo_gear_is_not_rated():
    record = run("gear.rating", speed="90000 rpm")
    assert record["pitch_line_velocity"] > 150 and record.verdict != "pass"
    assert any("pitch line velocity" in warning for warning in record.warnings)


@pytest.mark.parametrize(("speed", "warned", "rated"), [(9000, False, True), (11000, True, True), (21000, True, False)])
def test_a_bearing_far_beyond_its_usual_speed(speed, warned, rated):
    """A 6208 has a mean diameter of 60 mm, so 600,000 mm/min is 10,000 rpm."""
    duty = {"radial_force": "500 N", "speed": f"{speed} rpm", "life": "1000 h"}
    record = designer.calculate("shaft_hub.bearing", bearing="6208-2RS/C3", **duty)
    assert any("limiting speed" in warning for warning in record.warnings) == warned
    assert (verdicts(record)["life"] == "pass") == rated


def test_a_critical_speed_does_not_pass_because_a_gear_weighs_nothing():
    """20 mm over 500 mm is critical near 9700 rpm when bare, and near 2400 rpm with a steel disc of 250 × 20 mm."""
    gear = {"kind": "gear", "position": "250 mm", "torque": "5 Nm", "pitch_diameter": "250 mm", "mesh_angle": "0°"}
    shaft = {
        "sections": [{"length": "500 mm", "diameter": "20 mm"}],
        "supports": [{"position": "0 mm", "holds": "both"}, {"position": "500 mm"}],
        "loads": [gear, {"position": "0 mm", "balances_torque": True}],
        "material": "42CrMo4 +QT",
    }
    slow, fast = (designer.calculate("shaft_hub.shaft", **shaft, speed=f"{n} rpm") for n in (1000, 3000))
    assert verdicts(slow)["critical_speed"] == "pass" != verdicts(fast)["critical_speed"]


def test_solving_for_a_pass_stops_where_the_method_does():
    duty = {"bearing": "6208", "radial_force": "500 N", "axial_force": None, "life": "1000 h", "oil_viscosity": None}
    record = study("shaft_hub.bearing", "solve", duty, input="speed", start="5000 rpm", end="50000 rpm")
    assert record["value"] == pytest.approx(20000, rel=1e-6) and "the method ends" in record.answer


@pytest.mark.parametrize(("material", "warned"), [("42CrMo4 +QT", True), ("AISI 4140 QT", False)])
def test_a_gear_that_is_rated_at_the_lowest_hardness_says_so(material, warned):
    record = run("gear.rating", wheel_material=material)
    assert any("low end of its class" in warning for warning in record.warnings) == warned
    assert "not evaluated" not in verdicts(record).values()


def test_two_keys_that_carry_more_than_their_shaft():
    """Under its 5 mm keyway, a 40 mm shaft has 16 × 1500 N·m / (π × 35³) = 178 MPa, and yields at 300/√3."""
    steel = {"E": "210 GPa", "nu": 0.3, "yield_strength": "300 MPa"}
    duty = {"diameter": "40 mm", "application_factor": 1, "key_count": 2, "shaft_material": steel}
    assert any("178 MPa in torsion" in each for each in run("shaft_hub.key", **duty, torque="1500 Nm").warnings)
    assert not run("shaft_hub.key", **duty, torque="1400 Nm").warnings


def test_an_aluminium_hub_asks_for_its_service_temperature():
    """Each 10 K loosens 50 mm by (23 − 11) ppm/K × 10 K × 50 mm = 6 µm."""
    parts = {
        f"{part}_material": {"base": "C45", "expansion": f"{alpha} ppm/K"}
        for part, alpha in (("hub", 23), ("shaft", 11))
    }
    assert any("loosens it by 6 µm" in each for each in run("fit.interference", **parts).warnings)
    assert not any("loosens" in each for each in run("fit.interference", **parts, hub_temperature="20 °C").warnings)


def test_a_bearing_that_does_not_fit_leaves_its_seat_as_it_is():
    fixed, other = catalogue.find("shaft_hub.shaft").example["supports"]
    assert run("shaft_hub.shaft", supports=[fixed | {"bearing": "6211"}, other])["support_1_seat_diameter"] == 40


def test_a_search_in_diametral_pitches_gives_sizes_in_inches():
    record = run("gear.sizing", module_series="diametral")
    for size in (8 * record["centre_distance"] / 25.4, 16 * record["face_width"] / 25.4, 4 * 25.4 / record["module"]):
        assert size == pytest.approx(round(size))
    assert record.tables[0].content.adoptions[0].inputs["module"].endswith(" DP")


@pytest.mark.parametrize(("diameter", "verdict"), [("40 mm", "pass"), ("180 mm", "incomplete")])
def test_a_yield_strength_above_the_tensile_strength_of_the_section_gives_no_pass(diameter, verdict):
    sections = [{"up_to": "100 mm", "tensile_strength": "900 MPa"}, {"up_to": "250 mm", "tensile_strength": "750 MPa"}]
    steel = {"family": "quenched and tempered steel", "yield_strength": "827 MPa", "sections": sections}
    record = designer.calculate("shaft_hub.notch", diameter=diameter, material=steel, bending_amplitude="200 N·m")
    assert record.verdict == verdict


@pytest.mark.parametrize(("bore", "verdict"), [("30 mm", "pass"), ("35 mm", "incomplete")])
def test_a_bearing_of_another_bore_than_the_one_asked_for_gives_no_pass(bore, verdict):
    duty = {"radial_force": "1 kN", "speed": "1000 rpm", "life": "10000 h"}
    assert designer.calculate("shaft_hub.bearing", bearing="6206", bore=bore, **duty).verdict == verdict

import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import designer

SLIP_TORQUE = math.pi * 50 * 50 * 0.1 * 18 * 1.575 * 0.025


@settings(max_examples=8)
@given(st.floats(0.2, 2.4))
def test_it_inverts_closed_forms(study, safety):
    share = safety * 300 / SLIP_TORQUE  # of the present holding force
    expected = {"length": 50 * share, "torque": 300 / share, "friction": 0.1 * share}
    expected["hub_outer_diameter"] = 50 / math.sqrt(1 - 0.75 * share)
    for name, value in expected.items():
        record = study("solve", input=name, result="slip_safety", target=safety)
        assert (record["solutions"], record["value"]) == (1, pytest.approx(value, rel=1e-9)), name


def test_all_checks_just_pass_and_the_adopted_value_does(study, joint):
    record = study("solve", input="length")
    assert record["value"] == pytest.approx(50 * 1.5 * 300 / SLIP_TORQUE, rel=1e-9) and "Slip safety" in record.answer
    adopted = joint.with_inputs("seat", **record.tables[0].content.adoptions[0].inputs)
    assert designer.run(adopted)["seat"].verdict == "pass"


def test_a_materials_property(study):
    assert study("solve", input="hub_material.yield_strength")["value"] == pytest.approx(
        59 * 1.575 * 3**0.5 * 1.2 / 0.75
    )


def test_it_says_when_there_are_two_solutions(study):
    """A warm hub slips, and a cold one is overstressed."""
    record = study("solve", input="hub_temperature")
    per_kelvin = 50 * 11e-3
    cold = 20 - (0.75 * 400 / (3**0.5 * 1.2) / 1.575 - 59) / per_kelvin
    assert record.details()["solutions"] == pytest.approx([cold, 20 + 18 * (1 - 450 / SLIP_TORQUE) / per_kelvin])
    assert "pass from -39.35" in record.answer and "up to 26.27" in record.answer


def test_a_narrow_window_is_not_missed(study, joint):
    torque = SLIP_TORQUE / 1.5 * 0.99999
    strength = 59 * 1.575 * 3**0.5 * 1.2 / 0.75 * 1.00001
    project = joint.with_inputs(
        "seat", torque=(torque, "Nm"), hub_material={"base": "C45", "yield_strength": (strength, "MPa")}
    )
    assert study("solve", project, input="hub_temperature", start="-33.3 °C", end="71 °C")["solutions"] == 2


def test_a_jump_past_the_target_is_no_solution(study):
    record = study("solve", input="diameter", result="shaft_upper", target="65 µm")
    assert record["solutions"] == 0 and "jumps past the target at 50 mm" in record.warnings[0]


def test_an_input_that_was_left_out(study, joint):
    record = study("solve", joint.with_inputs("seat", torque=None), input="torque", result="slip_safety", target=2)
    assert record["value"] == pytest.approx(SLIP_TORQUE / 2)


def test_an_analysis_that_takes_no_arrays(study, joint):
    inputs = {name: value for name, value in joint.calculations[0].inputs.items() if name != "fit"}
    project = joint.with_calculation("seat", "fit.select", inputs)
    record = study(
        "solve", project, input="torque", result="interference_required", target="18 µm", start="1 Nm", end="900 Nm"
    )
    assert record["value"] == pytest.approx(SLIP_TORQUE / 1.5)


def test_on_the_command_line(command, file):
    status, out, _ = command("solve", file, "seat", "--vary", "length", "--target", "slip_safety=1.5", "--json")
    assert (status, json.loads(out)["unit"]) == (0, "mm") and json.loads(out)["value"] == pytest.approx(
        22500 / SLIP_TORQUE
    )
    status, out, _ = command(
        "solve", file, "seat", "--vary", "hub_outer_diameter", "--target", "slip_safety=9", "--json"
    )
    assert (status, json.loads(out)["value"]) == (1, None) and "no solution" in json.loads(out)["answer"]
    assert command("solve", file, "seat", "--vary", "length", "--target", "slip_safety=2 mm")[0] == 2


def test_a_search_in_which_nothing_can_be_calculated_gives_the_cause(study):
    assert "Clear one of them" in study("solve", input="interference_min").errors[0].message


def test_a_solved_length_is_rounded_on_the_passing_side_with_its_warnings():
    """The example slips at 721 N·m over 60 mm, so 100 N·m with a safety of 1.5 need 12.48 mm."""
    project = designer.example("fit.interference").with_inputs("interference", torque="100 Nm")
    record = designer.run(project.with_study("s", "solve", {"input": "length"}, "interference"))["s"]
    assert record.details()["rounded"] == 13 and record.answer.endswith("13 mm, with 1 warning.")
    assert record.warnings[0].startswith("At 13 mm: l/D is 0.26")
    assert record.tables[0].content.adoptions[-1].inputs == {"length": "13 mm"}

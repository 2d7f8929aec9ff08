"""What is typed by habit is taken as it is meant, or questioned."""

import pytest

import designer
from designer.core import catalogue, habits


def run(type, **changes):
    analysis = catalogue.find(type)
    return analysis.run({**analysis.example, **changes})


@pytest.mark.parametrize("text", ["Rz 4 µm", "rz=4 µm", "4 µm Rz"])
def test_a_roughness_may_name_its_measure(text):
    assert run("fit.interference", hub_roughness=text).inputs.hub_roughness == 4


def test_ra_is_not_taken_as_rz():
    (error,) = run("fit.interference", hub_roughness="Ra 0.8 µm").errors
    assert error.input == "hub_roughness" and "is Ra, but this input is Rz" in error.message


@pytest.mark.parametrize(("text", "warned"), [("32 µin", True), ("Rz 32 µin", False), ("160 µin", False)])
def test_a_usual_ra_callout_is_questioned(text, warned):
    assert any("callout of Ra" in each for each in run("fit.interference", hub_roughness=text).warnings) == warned


def test_an_agma_quality_is_not_taken_as_an_iso_class():
    (error,) = run("gear.rating", pinion_accuracy="Q10").errors
    assert "runs the other way" in error.message


def test_a_life_with_a_thousands_point_is_questioned():
    assert any("write 20000" in each for each in run("gear.rating", life="20.000 h").warnings)


def test_commas_group_a_load_in_us_units_but_never_a_length():
    fields = catalogue.find("fit.interference").inputs.fields
    assert habits.without_us_grouping("1,750 lbf·in", fields["torque"]) == "1750 lbf·in"
    assert habits.without_us_grouping("1,75", fields["torque"]) == "1,75"
    assert habits.without_us_grouping("1,750", fields["diameter"]) == "1,750"


@pytest.mark.parametrize(("diameter", "warned"), [("1.25 in", True), ("32 mm", False), ("127 mm", False)])
def test_a_metric_key_in_an_inch_shaft_is_questioned(diameter, warned):
    project = designer.example("shaft_hub.key").with_inputs("key", diameter=diameter, standard=None)
    assert any("inch size" in each for each in designer.run(project)["key"].warnings) == warned


@pytest.mark.parametrize(
    ("text", "torque"), [("7,5 kW at 960 rpm", 9549.3 * 7.5 / 960), ("10 hp @ 175 rpm", 5252.1 * 10 / 175 * 1.35582)]
)
def test_a_torque_may_be_a_power_at_a_speed(text, torque):
    assert run("shaft_hub.key", torque=text).inputs.torque == pytest.approx(torque, rel=1e-5)


def test_a_power_at_no_speed_is_refused():
    assert run("shaft_hub.key", torque="5 kW at 0 rpm").errors[0].input == "torque"


@pytest.mark.parametrize(("speed", "warns"), [("1450 rpm", False), ("1480 rpm", False), ("145 rpm", True)])
def test_the_speed_in_a_torque_is_compared_with_the_calculations(speed, warns):
    record = run("gear.rating", power=None, torque="7.5 kW at 1450 min⁻¹", speed=speed)
    assert not record.errors and any("the power is another" in each for each in record.warnings) == warns


def test_the_speed_in_a_rows_torque_is_compared_with_the_shafts():
    loads = [{"position": "200 mm", "torque": "5 kW at 1450 rpm"}, {"position": "28 mm", "balances_torque": True}]
    assert any("the power is another" in each for each in run("shaft_hub.shaft", loads=loads, speed="300 rpm").warnings)


def test_a_point_for_thousands_is_questioned_in_the_speed_of_a_torque():
    assert any("write 1450" in each for each in run("shaft_hub.key", torque="7,5 kW @ 1.450 1/min").warnings)


def test_a_diametral_pitch_is_explained_by_its_module_in_us_units_too():
    rating = catalogue.find("gear.rating")
    record = rating.run({**rating.example, "module": "10 DP"}, system="US")
    assert any("which is a module of 2.54 mm" in each for each in record.assumptions)

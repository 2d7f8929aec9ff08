"""What a link, an adoption or an edit must carry along, or a pass would rest on less than the user gave."""

import pytest
from pytest import approx

import designer
from designer.core import catalogue
from designer.core.record import Adoption
from designer.project import starting
from designer.project.changes import changes
from designer.project.evaluation import Evaluation

SHAFT = "shaft_hub.shaft"


def fed(type, title, **more):
    """The records of the example's shaft with these inputs, and of a new calculation that follows it."""
    project = designer.example(SHAFT).with_inputs("shaft", **more)
    shaft = designer.run(project)["shaft"]
    feed = next(feed for feed in catalogue.find(SHAFT).feeds if (feed.type, feed.title) == (type, title))
    project = starting.with_example(project, "new", type)
    project = starting.fed(project, "new", feed, project.calculation("shaft"), shaft, is_new=True)
    return shaft, designer.run(project.accepted("new"))["new"]


def test_a_taper_takes_its_neighbours_factor_thrust_and_bore():
    more = {"application_factor": 2, "axial_force": "5 kN", "shaft_bore": "30 mm"}
    project = designer.example("fit.interference").with_inputs("interference", **more)
    fit = project.calculations[0]
    taper = designer.run(starting.beside(project, "new", "fit.taper", fit, designer.run(project)[fit.id]))["new"].inputs
    assert (taper.application_factor, taper.axial_force, taper.shaft_bore) == (2, 5000, 30)


def test_a_bearing_keeps_its_shafts_reliability_and_lubricant():
    more = {"reliability": "99 %", "operating_viscosity": "10 mm²/s", "required_static_safety": 3}
    inputs = fed("shaft_hub.bearing", "Support 2", **more)[1].inputs
    assert (inputs.reliability, inputs.operating_viscosity, inputs.required_static_safety) == (99, 10, 3)
    assert inputs.oil_viscosity is None


@pytest.mark.parametrize("type", ["fit.interference", "shaft_hub.compare", "shaft_hub.key"])
def test_a_joint_must_hold_its_shafts_peak(type):
    inputs = fed(type, "Load 2", peak_factor=3)[1].inputs
    assert inputs.application_factor * inputs.torque == approx(3 * 320)


def test_no_comparison_passes_for_a_hollow_shaft():
    sections = [row | {"inner_diameter": "15 mm"} for row in catalogue.find(SHAFT).example["sections"]]
    assert fed("shaft_hub.compare", "Load 2", sections=sections)[1].verdict == "incomplete"


def test_rows_are_an_examples_while_one_of_their_cells_is():
    project = starting.with_example(designer.Project(), "S", SHAFT)
    shaft = project.calculation("S")
    first, *rest = shaft.inputs["sections"]
    edited = {"sections": [first | {"diameter": "36 mm"}, *rest]}
    adopted = starting.adopting(project, shaft, Adoption(SHAFT, edited), None)[0]
    imported = project.with_calculation("S", SHAFT, shaft.inputs | edited)
    assert all("sections" in each.marks(each.calculation("S")) for each in (adopted, imported))
    own = project.with_calculation("S", SHAFT, shaft.inputs | {"sections": [{"length": "1 m", "diameter": "9 mm"}]})
    assert "sections" not in own.marks(own.calculation("S"))
    assert list(map(str, changes(project, imported))) == ["Sections 1, diameter: 35 mm → 36 mm"]


def test_a_cell_that_follows_an_examples_parameter_is_unproven():
    project = designer.example(SHAFT).with_parameters(torque="400 Nm").marked("", {"torque": "400 Nm"})
    coupling, gear = project.calculation("shaft").inputs["loads"]
    project = project.with_inputs("shaft", loads=[coupling, gear | {"torque": {"parameter": "torque"}}])
    assert Evaluation(project).is_unproven("shaft", "loads.2.torque")


def test_a_name_that_is_still_followed_is_not_given_to_a_stranger():
    project = designer.example("shaft_hub.key").with_inputs("key", torque={"from": "Gears", "result": "output_torque"})
    assert project.free_id("Gears") == "Gears 2"
    assert designer.example("gear.rating").renamed("rating", "Gears").calculations[0].id == "Gears"


@pytest.mark.parametrize(
    ("diameter", "verdict"),
    [
        ("50 H7/k6", "error"),
        ("50 h6", "error"),
        ("50 -0.025/-0.050 mm", "incomplete"),
        ("50 H7/s6", "pass"),
        ("50 s6", "pass"),
        ("50 +0.059/+0.043 mm", "pass"),  # s6, from ISO 286-2
    ],
)
def test_a_tolerance_beside_the_diameter_must_be_the_fits(diameter, verdict):
    project = designer.example("fit.interference").with_inputs("interference", diameter=diameter)
    assert designer.run(project)["interference"].verdict == verdict


def test_a_factor_that_is_typed_later_reaches_the_taper_too():
    project = designer.example("fit.interference")
    fit = project.calculations[0]
    project = starting.beside(project, "new", "fit.taper", fit, designer.run(project)[fit.id])
    taper = designer.run(project.with_inputs(fit.id, application_factor=3, axial_force="20 kN"))["new"].inputs
    assert (taper.application_factor, taper.axial_force) == (3, 20000)


def spectrum(*rows):
    rows = [dict(zip(("torque", "speed", "time"), row, strict=True)) for row in rows]
    return designer.example("gear.rating").with_inputs("rating", power=None, speed=None, life=None, load_rows=rows)


def test_a_reversing_spectrum_passes_no_key():
    project = spectrum(("100 Nm", "1400 rpm", "4000 h"), ("-100 Nm", "1400 rpm", "4000 h"))
    gears, key = designer.run(project)["rating"], "shaft_hub.key"
    feed = next(feed for feed in catalogue.find("gear.rating").feeds if feed.type == key)
    project = starting.fed(starting.with_example(project, "K", key), "K", feed, project.calculations[0], gears, True)
    assert designer.run(project.with_inputs("K", diameter="65 mm").accepted("K"))["K"].verdict == "incomplete"


def test_a_peak_that_takes_no_time_counts_statically():
    record = designer.run(spectrum(("5000 Nm", "10 rpm", "0 h"), ("100 Nm", "1400 rpm", "8000 h")))["rating"]
    assert record["torque"] == 5000 and record.verdict == "fail"


def test_what_is_typed_in_a_shaft_later_reaches_its_bearing():
    project = designer.example(SHAFT)
    feed = next(feed for feed in catalogue.find(SHAFT).feeds if feed.type == "shaft_hub.bearing")
    project = starting.with_example(project, "new", feed.type)
    project = starting.fed(project, "new", feed, project.calculation("shaft"), None, is_new=True).accepted("new")
    assert designer.run(project)["new"].inputs.required_static_safety is None
    assert (
        designer.run(project.with_inputs("shaft", required_static_safety=9))["new"].inputs.required_static_safety == 9
    )


def test_a_load_that_its_source_lost_does_not_become_no_load():
    project = designer.example("shaft_hub.bearing")
    project = starting.with_example(project, "fit", "fit.interference").accepted("fit")
    project = project.with_inputs("fit", axial_force={"from": "bearing", "input": "peak_axial_force"})
    assert "no value for it" in designer.run(project)["fit"].errors[0].message


def test_what_is_typed_in_a_neighbour_later_is_named():
    project = designer.example("fit.interference")
    fit = project.calculations[0]
    project = starting.beside(project, "new", "fit.taper", fit, designer.run(project)[fit.id])

    def named(project):
        return [text for text in designer.run(project)["new"].warnings if "but not here" in text]

    hollow = project.with_inputs(fit.id, shaft_bore="30 mm")
    assert not named(project) and not named(project.with_inputs(fit.id, shaft_bore="0 mm"))
    assert "bore" in named(hollow)[0].lower()
    assert not named(hollow.with_inputs("new", shaft_bore="0 mm"))

"""A calculation that the window starts: from an example, in inches, or by following another."""

import pytest

import designer
from designer.core import catalogue
from designer.project import links, starting

FEEDING = [type for type in catalogue.TITLES if catalogue.find(type).feeds]


def draft(type, units="metric"):
    return starting.with_example(designer.Project(info={"units": units}), "new", type)


@pytest.mark.parametrize("type", FEEDING)
def test_each_offer_to_use_results_starts_a_calculation_that_follows_them(type):
    project = designer.example(type)
    source = project.calculations[0]
    record = designer.run(project)[source.id]
    for feed in catalogue.find(type).feeds:
        started = starting.fed(starting.with_example(project, "new", feed.type), "new", feed, source, record, True)
        inputs = started.calculation("new").inputs
        assert set(inputs) <= set(catalogue.find(feed.type).inputs.fields)
        followed = {path.split(".")[-1] for path in links.found(inputs)}
        assert followed >= {name for name, result in feed.results.items() if result in record.results}


@pytest.mark.parametrize("type", [type for type in catalogue.TITLES if catalogue.find(type).inch_example])
def test_an_inch_example_is_a_sound_design(type):
    record = designer.run(draft(type, "US").accepted("new"))["new"]
    assert (record.verdict, record.warnings) == ("pass", [])


@pytest.mark.parametrize("type", catalogue.TITLES)
def test_alternatives_are_inputs_of_which_the_example_gives_one_at_most(type):
    analysis = catalogue.find(type)
    for names in analysis.alternatives:
        assert set(names) <= set(analysis.inputs.fields) and len(set(names) & set(analysis.example)) <= 1


def test_an_examples_power_gives_way_to_a_torque_but_a_typed_one_stays():
    project = draft("gear.rating")
    assert "power" not in project.with_edits("new", {"torque": "80 Nm"}).calculation("new").inputs
    both = project.with_edits("new", {"power": "3 kW"}).with_edits("new", {"torque": "80 Nm"})
    assert both.calculation("new").inputs["power"] == "3 kW"


def test_a_sized_pairs_helix_reaches_its_shaft():
    project = designer.example("gear.sizing").with_inputs("sizing", helix_angle="15°")
    feed = next(feed for feed in catalogue.find("gear.sizing").feeds if feed.type == "shaft_hub.shaft")
    record = designer.run(project)["sizing"]
    project = starting.with_example(project, "new", feed.type)
    project = starting.fed(project, "new", feed, project.calculation("sizing"), record, True)
    link = project.calculation("new").inputs["loads"][0]["helix_angle"]
    assert record[link["result"]] == pytest.approx(15, abs=0.5)  # at the working circle

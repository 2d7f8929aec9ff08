import numpy as np
import pytest
from pytest import approx

import designer
from designer.calculators.gear.rating import analysis as rating
from designer.calculators.gear.sizing import search
from designer.calculators.gear.sizing.analysis import ANALYSIS
from designer.core.files import resource
from support import check, errors_of

STUDY = designer.load(resource("examples", "gear_module_study.toml"))
THESIS_PAIRS = {  # Argeșanu (2016), table 2.2
    "module": ([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10], "mm"),
    "pinion_teeth": np.array([130, 107, 89, 67, 53, 44, 33, 27, 22, 16, 13]),
    "wheel_teeth": np.array([270, 213, 178, 133, 107, 89, 67, 53, 45, 34, 27]),
}


def run(**changes):
    record = ANALYSIS.run(ANALYSIS.example | changes)
    assert not record.errors, record.errors
    return record


def rated(inputs, adoption):
    shared = {name: value for name, value in inputs.items() if name in rating.ANALYSIS.inputs.fields}
    return rating.ANALYSIS.run(shared | adoption.inputs)


def test_the_thesis_finding_root_stress_falls_steeply_while_contact_stress_moves_little():
    record = rating.ANALYSIS.run(STUDY.calculations[1].inputs | THESIS_PAIRS)
    root, contact = record["pinion_root_stress"], record["pinion_contact_stress"]
    assert np.all(np.diff(root) < 0) and root[0] > 4 * root[-1]
    assert contact.max() < 1.25 * contact.min()
    assert record["shift_sum"][0] == approx(-1.9, abs=0.02) and "outside the usual" in record.warnings[0]


def test_the_study_that_ships_shows_the_same():
    records = list(designer.run(STUDY).values())
    assert [record.verdict for record in records] == ["pass"] * 3
    contact, root = (series.y for series in records[0].plots[0].content.series)
    assert root[0] > 4 * root[-1] and max(contact) < 1.25 * min(contact)


def test_a_newcomer_needs_only_power_speed_ratio_and_materials():
    duty = {
        "power": "5.5 kW",
        "speed": "960 rpm",
        "ratio": 4,
        "pinion_material": "16MnCr5",
        "wheel_material": "42CrMo4",
    }
    record = ANALYSIS.run(duty)
    assert record.verdict == "pass" and record["ratio"] == approx(4, rel=0.02)
    assert record["output_speed"] * record["output_torque"] * np.pi / 30 == approx(5500)


def test_each_alternative_passes_when_it_is_rated_alone():
    table = run().tables[0].content
    modules = [row[0] for row in table.rows]
    assert modules == sorted(modules) and modules[0] == run()["module"] and len(set(modules)) > 3
    root_safety = [column.label for column in table.columns].index("Root safety")
    for row, adoption in zip(table.rows, table.adoptions, strict=True):
        record = rated(ANALYSIS.example, adoption)
        assert record.verdict == "pass"
        assert min(record["pinion_root_safety"], record["wheel_root_safety"]) == approx(row[root_safety])


def test_no_smaller_module_passes_in_a_wider_search():
    found = run(centre_distance="125 mm", face_width="30 mm", helix_angle="0 deg", required_root_safety=2)
    sizes = [m for m in (1, 1.25, 1.5, 2, 2.5, 3, 4) if m < found["module"]]
    m, z_1, more, x_1 = (grid.ravel() for grid in np.meshgrid(sizes, range(12, 70), (-2, -1, 0, 1), (0, 0.2, 0.4, 0.6)))
    z_2 = np.floor(250 / m) - z_1 + more
    near = abs(z_2 / z_1 / 3.15 - 1) <= 0.02
    pairs = {"module": (m[near], "mm"), "pinion_teeth": z_1[near], "wheel_teeth": z_2[near], "pinion_shift": x_1[near]}
    adoption = found.tables[0].content.adoptions[0]
    record = rated(ANALYSIS.example | {"required_root_safety": 2}, adoption._replace(inputs=adoption.inputs | pairs))
    assert near.sum() > 20 and "pass" not in record.verdicts


@pytest.mark.parametrize("power", ["40 W", "22 kW", "900 kW"])
def test_no_smaller_centre_distance_passes(power):
    place = search.CENTRE_DISTANCES.index(run(power=power)["centre_distance"])
    for smaller in search.CENTRE_DISTANCES[max(place - 3, 0) : place]:
        assert run(power=power, centre_distance=(smaller, "mm")).verdict == "fail"


def test_the_bounds_of_the_search_are_kept():
    record = run(module_series="both", smallest_module="1.7 mm", most_teeth=30, ratio_tolerance="1 %")
    rows = record.tables[0].content.rows
    assert record["module"] == 1.75 and all(row[1] <= 30 and abs(row[2] / row[1] / 3.15 - 1) <= 0.01 for row in rows)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"centre_distance": "60 mm"}, "Each pair pits"),
        ({"centre_distance": "3 mm"}, "No tooth counts"),
        ({"centre_distance": "125 mm", "required_root_safety": 9}, "break at the root"),
        ({"ratio": 3.14159, "ratio_tolerance": 0}, "No tooth counts"),
    ],
)
def test_a_search_without_an_answer_says_what_would_help(changes, words):
    record = run(**changes)
    assert words in check(record, "pair_found").message and "module" not in record.results
    assert all(exhibit.content for exhibit in (*record.plots, *record.tables))


@pytest.mark.parametrize(
    ("changes", "input"),
    [
        ({"power": None}, "power"),
        ({"speed": None}, "speed"),
        ({"ratio": 0.5}, "ratio"),
        ({"wheel_material": None}, "wheel_material"),
        ({"pinion_material": "CuSn12-C"}, "pinion_material"),
        ({"most_teeth": 10}, "most_teeth"),
    ],
)
def test_errors_name_the_input(changes, input):
    assert list(errors_of("gear.sizing", ANALYSIS.example | changes)) == [input]

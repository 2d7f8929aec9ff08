"""The shaft against closed forms, and what must hold for any shaft."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from designer.core import catalogue
from support import assert_steps_follow, check, errors_of

TYPE = "shaft_hub.shaft"
STEEL = {"E": "210 GPa", "nu": 0.3, "density": "7850 kg/m³", "yield_strength": "600 MPa", "tensile_strength": "800 MPa"}
EI = 210e3 * pi * 40**4 / 64


def mm(value):
    return (float(value), "mm")


BAR = {
    "material": STEEL,
    "own_weight": False,
    "beam_theory": "euler_bernoulli",
    "speed": "100 rpm",
    "sections": [{"length": mm(1000), "diameter": mm(40)}],
    "supports": [{"position": mm(0), "holds": "both"}, {"position": mm(1000)}],
    "loads": [{"position": mm(500), "force_y": "-1 kN"}],
}
GEAR = {"kind": "gear", "position": mm(250), "pitch_diameter": mm(200), "helix_angle": "20°", "torque": "100 N·m"}
COUPLING = {"position": mm(1000), "balances_torque": True}


def run(given=BAR, **changes):
    record = catalogue.find(TYPE).run(given | changes)
    assert not record.errors, record.errors
    return record


def random_shaft(seed):
    """In whole millimetres, so that no two rows are near enough to be merged into one node."""

    def whole(value):
        return mm(round(value))

    random = np.random.default_rng(seed)
    lengths = random.integers(30, 120, random.integers(2, 8))
    length = lengths.sum()
    sections = [
        {"length": whole(each), "diameter": whole(random.uniform(35, 60)), "fillet_radius": whole(random.uniform(1, 3))}
        | {"inner_diameter": whole(seed % 2 * 15), "roughness": (random.uniform(2, 20), "µm")}
        for each in lengths
    ]
    count = random.integers(2, 5)
    supports = [
        {"position": whole((n + random.uniform(0.1, 0.9)) * length / count)}
        | ({"stiffness": (random.uniform(50, 900), "N/µm")} if random.random() < 0.5 else {})
        for n in range(count)
    ]
    supports[0]["holds"] = "both"
    loads = [
        {"position": whole(random.uniform(0, length)), "torque": (random.normal(0, 200), "N·m")}
        | {name: (random.normal(0, 2000), "N") for name in ("axial_force", "force_y", "force_z")}
        | {name: (random.normal(0, 50), "N·m") for name in ("moment_y", "moment_z")}
        for _ in range(3)
    ]
    loads[0] |= {"torque": None, "balances_torque": True}
    return {
        "material": STEEL,
        "beam_theory": ("timoshenko", "euler_bernoulli")[seed % 3 == 0],
        "sections": sections,
        "supports": supports,
        "loads": loads,
        "discs": [{"position": whole(random.uniform(0, length)), "outer_diameter": whole(200), "width": whole(20)}],
        "notches": [{"position": whole(random.uniform(0.3, 0.7) * length), "notch": "keyway", "length": whole(24)}],
    }


@pytest.mark.parametrize("seed", range(12))
def test_forces_and_moments_are_in_equilibrium(seed):
    given = random_shaft(seed) | {"own_weight": False, "application_factor": 1.5}
    record, force, moment = run(given), np.zeros(3), np.zeros(3)
    names = ("axial_force", "force_y", "force_z")
    acting = [(row, 1.5 * np.array([row[name][0] for name in names])) for row in given["loads"]]
    for n, row in enumerate(given["supports"], 1):
        acting.append((row, np.array([record[f"support_{n}_{name}"] for name in names])))
    for row, vector in acting:
        force += vector
        moment += np.cross([row["position"][0] / 1000, 0, 0], vector)
        moment[1:] += [1.5 * row.get(name, [0])[0] for name in ("moment_y", "moment_z")]
    assert [*force, *moment] == approx([0] * 6, abs=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_deflections_are_reciprocal(seed):
    given = random_shaft(seed) | {"own_weight": False}
    a, b = ({"position": row["position"]} for row in given["loads"][:2])
    push = {"force_y": "1 kN"}
    there, back = run(given, loads=[a | push, b]), run(given, loads=[a, b | push])
    assert there["load_2_deflection"] == approx(back["load_1_deflection"], rel=1e-6)
    turned = run(given, loads=[a, b | {"moment_z": "1 N·m"}])
    assert there["load_2_slope"] == approx(turned["load_1_deflection"], rel=1e-6)


@pytest.mark.parametrize("seed", range(12))
def test_a_mirrored_shaft_gives_the_same(seed):
    given = random_shaft(seed)
    length = sum(row["length"][0] for row in given["sections"])

    def mirrored(row):
        turned = {
            name: (-row[name][0], row[name][1]) for name in ("axial_force", "moment_y", "moment_z") if name in row
        }
        return row | turned | {"position": mm(length - row["position"][0])}

    backwards = given["sections"][::-1]
    radii = [row["fillet_radius"] for row in backwards[1:]] + [None]
    sections = [row | {"fillet_radius": radius} for row, radius in zip(backwards, radii, strict=True)]
    rows = {name: [*map(mirrored, given[name])] for name in ("supports", "loads", "discs", "notches")}
    one, other = run(given), run(given | rows, sections=sections)
    assert_steps_follow(one)
    for name in one.results:
        twin = name
        if name.startswith("shoulder"):
            _, number, rest = name.split("_", 2)
            twin = f"shoulder_{len(sections) - int(number)}_{rest}"
        expected = -one[name] if name.endswith("axial_force") and "nominal" not in name else one[name]
        if name != "critical_position":
            assert other[twin] == approx(expected, rel=1e-5, abs=1e-9), name
    assert other["critical_position"] == approx(length - one["critical_position"])


def test_a_bar_on_two_hinges():
    record = run()
    assert record["largest_deflection"] == approx(1000 * 1000**3 / (48 * EI))
    assert record["support_1_slope"] == approx(1000 * 1000**2 / (16 * EI))
    assert record["largest_bending_moment"] == approx(250)
    first = pi / 2e6 * sqrt(EI / (7850e-12 * pi * 400))
    for n in (1, 2, 3):
        assert record[f"natural_frequency_{n}"] == approx(n**2 * first, rel=1e-5)
        assert record[f"critical_speed_{n}"] == approx(60 * n**2 * first, rel=1e-5)


def test_the_weight_takes_no_factor():
    record, q = run(loads=None, own_weight=True, application_factor=2), 7850e-9 * pi * 400 * 9.80665
    assert record["largest_deflection"] == approx(5 * q * 1000**4 / (384 * EI))
    assert record["largest_bending_moment"] == approx(q * 1000 / 8)


def test_the_peak_serves_only_yielding_and_the_static_safety():
    supports = [{"position": mm(0), "bearing": "6208"}, {"position": mm(1000)}]
    usual, peaked = (run(supports=supports, application_factor=1.5, peak_factor=peak) for peak in (None, 3))
    for name, ratio in {"fatigue_safety": 1, "support_1_basic_life": 1, "yield_safety": 2}.items():
        assert usual[name] == approx(ratio * peaked[name])
    assert peaked["support_1_static_safety"] == approx(19000 / 1500)


@pytest.mark.parametrize(
    ("ratio", "verdict"), [(0.79, "pass"), (0.81, "fail"), (1.19, "fail"), (1.21, "pass"), (3.9, "fail")]
)
def test_the_speed_keeps_its_margin(ratio, verdict):
    assert check(run(speed=(ratio * run()["critical_speed_1"], "rpm")), "critical_speed").verdict == verdict


def test_above_the_third_critical_speed_nothing_is_known():
    assert check(run(speed=(16 * run()["critical_speed_1"], "rpm")), "critical_speed").verdict == "not evaluated"


@pytest.mark.parametrize("hand", ["right", "left"])
def test_a_gear_is_the_force_at_its_mesh(hand):
    phi, beta, F_t = np.radians(35), np.radians(20), 1000
    outward, onward = np.array([0, np.cos(phi), np.sin(phi)]), np.array([0, -np.sin(phi), np.cos(phi)])
    force = F_t * (onward - np.tan(np.radians(20)) / np.cos(beta) * outward)
    force[0] = F_t * np.tan(beta) * (-1 if hand == "right" else 1)
    cells = dict(zip(("axial_force", "force_y", "force_z"), ((x, "N") for x in force), strict=True))
    cells |= dict(
        zip(("torque", "moment_y", "moment_z"), ((x, "N·m") for x in np.cross(0.1 * outward, force)), strict=True)
    )
    gear = run(loads=[GEAR | {"mesh_angle": "35°", "hand": hand}, COUPLING])
    typed = run(loads=[{"position": mm(250)} | cells, COUPLING])
    assert {name: gear[name] for name in typed.results} == approx({name: typed[name] for name in typed.results})


def test_a_pulley_pulls_towards_the_other():
    pulley = {"kind": "pulley", "position": mm(500), "pitch_diameter": mm(200), "torque": "-100 N·m"}
    record = run(loads=[pulley | {"belt_factor": 2, "mesh_angle": "90°"}, COUPLING])
    assert (record["load_1_force_y"], record["load_1_force_z"]) == approx((0, 2000))


def test_a_reversing_torque_keeps_the_worse_sense():
    supports = [
        {"position": mm(20), "holds": "leftward", "bearing": "30208"},
        {"position": mm(600), "holds": "rightward", "bearing": "30208"},
    ]
    given = BAR | {"supports": supports, "loads": [GEAR, COUPLING]}
    both = run(given, torque_cycle="reversing")
    senses = [run(given), run(given, loads=[GEAR | {"torque_sign": "opposite"}, COUPLING])]
    assert_steps_follow(both)
    for name in ("support_1_basic_life", "support_2_basic_life", "support_2_static_safety", "yield_safety"):
        assert both[name] == approx(min(each[name] for each in senses))
    for name in ("support_1_radial_force", "support_2_radial_force", "largest_bending_moment", "load_1_slope"):
        assert both[name] == approx(max(each[name] for each in senses))


def test_a_notch_is_rated_at_its_worst_place_as_it_would_be_alone():
    groove = {"notch": "u_groove", "diameter": mm(36), "notch_radius": mm(1)}
    record = run(notches=[{"position": mm(300), "notch": "keyway", "length": mm(100)}, {"position": mm(800)} | groove])
    alone = catalogue.find("shaft_hub.notch").run
    keyway = alone({"material": STEEL, "notch": "keyway", "diameter": mm(40), "bending_amplitude": "175 N·m"})
    grooved = alone({"material": STEEL, "large_diameter": mm(40), "bending_amplitude": "100 N·m"} | groove)
    for name in ("fatigue_safety", "yield_safety"):
        assert (record[f"notch_1_{name}"], record[f"notch_2_{name}"]) == approx((keyway[name], grooved[name]))
    assert record["critical_position"] == approx(350)


def test_rows_a_hair_apart_do_not_spoil_the_answer():
    loads = [{"position": mm(500 + gap), "force_y": "-250 N"} for gap in (0, 0.001, 0.21, 0.42)]
    assert run(loads=loads)["largest_deflection"] == approx(run()["largest_deflection"], rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"sections": [{"length": mm(400), "diameter": mm(40)}, {"length": mm(600), "diameter": mm(50)}]}, "fatigue"),
        ({"material": STEEL | {"family": "titanium", "E": "110 GPa", "density": "4430 kg/m³"}}, "yield"),
        ({"speed": None}, "critical_speed"),
        ({"supports": [{"position": mm(0), "bearing": "6210"}, {"position": mm(900)}]}, "support_1_static"),
        ({"supports": [{"position": mm(0), "bearing": "30208"}, {"position": mm(900)}]}, "support_1_static"),
    ],
)
def test_no_pass_where_the_method_does_not_speak(changes, name):
    assert check(run(**changes), name).verdict == "not evaluated"


def test_a_usual_slope_warns_and_a_typed_one_fails():
    first, second = {"position": mm(0), "bearing": "6208"}, {"position": mm(1000)}
    usual = run(supports=[first, second], life="1 h")
    assert usual.verdict == "pass" and any("slope" in warning for warning in usual.warnings)
    assert run(supports=[first | {"allowed_slope": "0.001 rad"}, second]).verdict == "fail"


def test_a_cell_of_another_kind_is_named():
    assert "Force y" in " ".join(run(loads=[GEAR | {"force_y": "5 kN"}, COUPLING]).warnings)


@pytest.mark.parametrize(
    ("changes", "named", "words"),
    [
        ({"supports": [{"position": mm(0)}]}, "supports", "not held"),
        ({"supports": [{"position": mm(5)}, {"position": mm(5.01)}]}, "supports", "Row 2"),
        ({"supports": [{"position": mm(0)}, {"position": mm(900)}], "loads": [GEAR, COUPLING]}, "supports", "thrust"),
        ({"supports": [{"position": mm(0)}, {"position": mm(900), "bearing": "X"}]}, "supports", "Row 2"),
        ({"loads": [GEAR, {"position": mm(0), "torque": "-98 N·m"}]}, "loads", "row 2 has"),
        ({"loads": [GEAR, COUPLING, COUPLING]}, "loads", "Row 3"),
        ({"loads": [COUPLING, GEAR | {"position": mm(1001)}]}, "loads", "Row 2"),
        ({"loads": [{"position": mm(1)}] * 31}, "loads", "limit is 30"),
        ({"notches": [{"position": mm(990), "length": mm(40)}]}, "notches", "Row 1"),
        ({"notches": [{"position": mm(90), "notch": "spline"}]}, "notches", "Row 1"),
        ({"discs": [{"position": mm(90), "width": mm(9)}]}, "discs", "Row 1"),
        ({"sections": [{"length": mm(1000), "diameter": mm(9), "inner_diameter": mm(9)}]}, "sections", "Row 1"),
        ({"application_factor": 2, "peak_factor": 1.5}, "peak_factor", "at least"),
    ],
)
def test_bad_input_names_its_row(changes, named, words):
    assert words in errors_of(TYPE, BAR | changes)[named]


def test_each_row_can_be_marked_in_the_drawing():
    record = run(given := random_shaft(1))
    for name in ("sections", "supports", "loads", "discs", "notches"):
        for index in range(len(given[name])):
            assert any(getattr(item, "colour", "") == "good" for item in record.row_sketch(name, index).items)


def test_a_shaft_that_holds_only_without_its_keyway_does_not_pass():
    """Bending of 110 MPa: plain steel of 800 MPa bears some 300, and a keyway (β about 2.75) leaves some 125."""
    heavy = GEAR | {"position": mm(500), "helix_angle": "0°", "torque": "260 N·m"}
    flange = {"position": mm(1000), "notch": "plain"}
    keyway, solid = ({"position": mm(500), "notch": notch} for notch in ("keyway", "plain"))

    def verdict(gear, *notches):
        return check(run(loads=[gear, COUPLING], notches=[flange, *notches]), "fatigue").verdict

    assert verdict(heavy, keyway) == "fail"
    assert verdict(heavy) == "not evaluated"
    assert verdict(heavy, solid) == "pass"
    assert verdict(heavy | {"torque": "50 N·m"}) == "pass"

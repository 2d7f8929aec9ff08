"""A job in inches goes from the window to the PDF with no metric value to type."""

import re

from PySide6.QtWidgets import QFileDialog, QLabel, QLineEdit
from pytest import approx

import designer
from designer.project.examples import example_file
from support import pdf_text

METRIC = re.compile(r"(?<![\w/])(mm|µm|MPa|GPa|kN|N·m|°C|kg)(?!\w)|\d N\b(?!\d)")
PRINTED = (
    "3 calculations pass",
    "24000 psi",
    "0.94 in",
    "FN2",
    "ANSI B17.1 – 1/4 × 1/4 × 1 in",
    "5100-100 (SH-100)",
    "AISI 1045 CD",
)


def metric_in_the_form(window):
    """Values, placeholders and units, also of the inputs that are folded away."""
    form = window.tab.form
    texts = [entry.text() or entry.placeholderText() for entry in form.findChildren(QLineEdit)]
    return [text for text in texts + [label.text() for label in form.findChildren(QLabel)] if METRIC.search(text)]


def exported(user, window, path):
    user.files.append(path)
    user.menu(window, "Export the PDF")
    user.wait(path.exists)
    return pdf_text(path)


def test_the_example(user, tmp_path):
    assert not METRIC.search(example_file("inch_shaft").read_text(encoding="utf-8"))
    window = user.open()
    user.wait()
    examples = next(
        action.menu()
        for action in window.menuBar().actions()[0].menu().actions()
        if action.menu() and "xample" in action.text()
    )
    examples.aboutToShow.emit()
    next(action for action in examples.actions() if "inches" in action.text()).trigger()
    for id in ("Gear seat", "Sprocket key", "Sprocket ring"):
        window.show_item(id)
        user.wait(lambda: window.tab.results.record)
        assert window.tab.results.record.verdict == "pass" and metric_in_the_form(window) == []
    text = exported(user, window, tmp_path / "example.pdf")
    assert [words for words in PRINTED if words not in text] == []


def test_a_new_project(user, tmp_path):
    window = user.open()
    user.menu(window, "US units")
    seat = {"diameter": "1 1/4", "length": "1.75", "hub_outer_diameter": "2.75", "fit": "FN2", "torque": "75"}
    seat |= {"shaft_material": "1045 CD", "hub_material": "AISI 4140 QT"}
    seat |= {"shaft_roughness": "125", "hub_roughness": "160"}
    key = {"diameter": "1", "key_length": "1", "torque": "900 lbf*in", "shaft_material": "1045 CD"}
    key |= {"hub_material": "1018 HR", "key_material": "1018 CD"}
    ring = {"diameter": "1", "groove_material": "1045 CD", "axial_force": "400", "chamfer": "1/32", "speed": "1750"}
    for type, standard, typed in (
        ("fit.interference", None, seat),
        ("shaft_hub.key", "ANSI B17.1", key),
        ("circlip.standard", "5100", ring),
    ):
        window.show_analysis(type)
        assert metric_in_the_form(window) == []
        if standard:
            user.choose(window, "standard", standard)
        user.type(window, **typed)
        window.tab.accept_all.click()
        user.wait(lambda: "Passes" in window.tab.results.banner.headline.text())
    project = window.document.project
    assert METRIC.findall(str([calculation.inputs for calculation in project.calculations])) == []
    fit, keyed, _ = designer.run(project).values()
    assert (fit["interference_min"], fit["interference_max"]) == approx((0.8 * 25.4, 2.4 * 25.4))
    assert keyed["key_pressure"] == approx(1.25 * 900 / 0.5 / (0.125 * 0.75) * 0.00689475729)
    text = exported(user, window, tmp_path / "own.pdf")
    assert [words for words in PRINTED if words not in text] == []


def test_a_bare_number_over_a_diametral_pitch_is_a_pitch_and_commas_group(user):
    window = user.open()
    project = designer.example("gear.rating").with_inputs("rating", module="10 DP", centre_distance=None)
    window.document.replace(project._replace(info={"units": "US"}), None)
    user.type(window, module="8", speed="1,750")
    assert (window.tab.current.inputs["module"], window.tab.current.inputs["speed"]) == ("8 DP", "1750 rpm")
    user.type(window, module="3 mm")
    user.type(window, module="4")
    assert window.tab.current.inputs["module"] == "4 mm"


def test_the_drawings_are_exported_from_the_menu(user, window, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    window.document.replace(designer.example("gear.rating"), None)
    user.menu(window, "Export the drawings")
    user.wait(lambda: any(tmp_path.glob("*.dxf")))
    assert all("ENTITIES" in path.read_text("utf-8") for path in tmp_path.glob("*.dxf"))

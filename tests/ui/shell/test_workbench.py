"""The start page, the project in sight, and the ways from one calculation to the next."""

import json
import subprocess
import sys

import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QMenu, QToolBar

import designer
from designer.core import catalogue
from designer.core.files import resource
from designer.core.record import Adoption, Column, Table
from designer.core.units import LENGTH
from designer.docs import make_start_page
from designer.ui.project.changes import ChangesDialog
from designer.ui.results.tables import TableView
from support import pdf_text

LEFT = Qt.MouseButton.LeftButton


def headline(window):
    return window.tab.results.banner.headline.text()


def click_item(user, view, item):
    user.qtbot.mouseClick(view.viewport(), LEFT, pos=view.visualItemRect(item).center())


def use_in(window, text):
    menu = window.tab.feeder.menu()
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if text in action.text()).trigger()


@pytest.fixture
def conveyor(user, window):
    window.files.open_example("conveyor")
    user.menu(window, "Accept all example values")
    user.wait(lambda: window.survey.is_current)
    return window


def test_the_start_pages_index_is_up_to_date():
    assert json.loads(resource("start", "index.json").read_text("utf-8")) == make_start_page.index()
    assert all(
        resource("start", f"{type}{end}").is_file() for type in catalogue.TITLES for end in (".png", ".dark.png")
    )


@pytest.mark.parametrize(
    ("words", "type"),
    [
        ("key", "shaft_hub.key"),
        ("DIN 471", "circlip.standard"),
        ("din471", "circlip.standard"),
        ("press fit", "fit.interference"),
        ("gear sizing", "gear.sizing"),
        ("DIN 7190", "fit.interference"),
        ("ISO 6336", "gear.rating"),
        ("ISO 2631", "seat.exposure"),
    ],
)
def test_an_analysis_is_found_by_typing(user, words, type):
    window = user.open()
    assert window.page == "start" and window.start_page.search.hasFocus()
    user.qtbot.keyClicks(window.start_page.search, words)
    assert type in window.start_page.found()[:3] and len(window.start_page.found()) < 10


def test_the_last_project_is_one_click_away(user, tmp_path):
    designer.save(designer.example("shaft_hub.key"), tmp_path / "key.toml")
    user.open(tmp_path / "key.toml")
    window = user.open()
    click_item(user, window.start_page.recent, window.start_page.recent.item(0))
    assert window.page == "shaft_hub" and "Passes" in headline(window)


def test_from_the_start_page_to_ones_own_press_fit_and_its_report_in_eight_clicks(user, tmp_path):
    window, clicks = user.open(), 0
    click_item(user, window.start_page.cards, window.start_page.cards.item(0))
    clicks += 1
    typed = {"diameter": "40", "length": "45", "hub_outer_diameter": "85", "fit": "H7/u6", "torque": "300"}
    typed |= {"shaft_material": "42CrMo4 +QT", "hub_material": "42CrMo4 +QT"}
    typed |= {"shaft_roughness": "3", "hub_roughness": "5"}
    for _ in range(60):  # by the Tab key alone
        if (name := window.tab.form.focused()) in typed:
            user.fill(window.focusWidget(), typed.pop(name))
        user.qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
    assert not typed
    for name, option in (("joining", "press"), ("friction_table", "pressed steel, dry")):
        user.choose(window, name, option)
        clicks += 2
    assert headline(window).endswith("Passes")
    user.files.append(tmp_path / "fit.pdf")
    bar = window.findChild(QToolBar)
    user.qtbot.mouseClick(bar.widgetForAction(next(a for a in bar.actions() if a.iconText() == "Report")), LEFT)
    clicks += 3  # the button, the report's dialog and the file's
    user.wait((tmp_path / "fit.pdf").exists)
    assert clicks <= 8 and all(words in pdf_text(tmp_path / "fit.pdf") for words in ("H7/u6", "85 mm", "Passes"))


def test_from_gear_sizing_to_rating_to_key(user, window):
    user.menu(window, "New")
    window.show_analysis("gear.sizing")
    user.type(window, power="7.5")
    window.tab.accept_all.click()
    user.wait(lambda: "Passes" in headline(window))
    user.click_row(window.tab.results.page("Alternatives").view, 0)
    user.wait(lambda: "Passes" in headline(window))
    rating = window.tab.results.record
    use_in(window, "Parallel key")
    user.type(window, diameter="55")
    window.tab.accept_all.click()
    key = window.tab.results.record
    assert (window.page, key.verdict) == ("shaft_hub", "pass") and not user.told
    assert key.inputs.torque == pytest.approx(rating["output_torque"])
    assert key.inputs.hub_length == rating["wheel_face_width"]


def test_a_failure_in_another_tab_is_seen_at_once(user, conveyor):
    window = conveyor
    window.show_page("project")
    user.fill(window.project_page.parameters.entries["power"], "7 kW")
    window.show_tab("seal")
    user.wait(lambda: window.survey.is_current)
    marked = {window.tabs.tabText(n) for n in range(window.tabs.count()) if not window.tabs.tabIcon(n).isNull()}
    assert {"Gear modulus", "Worm gear"} <= marked and "Seal" not in marked
    assert "failing" in window.standing.text() and window.tab.list.isVisible()
    row = next(row for row in window.tab.list.rows if row.id == "Worm stage")
    assert (row.mark, row.sources) == ("✗", "follows Gear stage") and int(row.figure.split()[-2]) > 100
    user.menu(window, "Undo")
    user.wait(lambda: window.survey.is_current)
    assert all(window.tabs.tabIcon(n).isNull() for n in range(window.tabs.count()))


def test_the_diagram_runs_from_left_to_right_and_opens_a_calculation(user, conveyor):
    conveyor.show_page("project")
    diagram = conveyor.project_page.diagram
    for key, box in diagram.boxes.items():
        assert all(diagram.places[source].right() < diagram.places[key].left() for source in box.sources)
        assert sum(diagram.places[key].intersects(other) for other in diagram.places.values()) == 1
    user.qtbot.mouseClick(diagram, LEFT, pos=diagram.places["Worm stage"].center().toPoint())
    assert (conveyor.page, conveyor.tab.current.id) == ("worm", "Worm stage")


def test_an_empty_parameter_is_an_error_and_no_default(user, conveyor):
    conveyor.show_page("project")
    user.fill(conveyor.project_page.parameters.entries["power"], "")
    user.wait(lambda: conveyor.survey.is_current)
    assert "has no value" in conveyor.survey.records["Gear stage"].reason


def test_typing_in_a_linked_field_offers_to_unlink_it_or_to_go_to_its_source(user, conveyor):
    conveyor.show_item("Wheel seat")
    tab = conveyor.tab
    user.answers += ["Cancel", "Open"]
    user.qtbot.keyClick(tab.form.row("diameter").followed.entry, "7")
    assert "from" in tab.current.inputs["diameter"]
    user.qtbot.keyClick(tab.form.row("diameter").followed.entry, "7")
    assert conveyor.tab.current.id == tab.current.inputs["diameter"]["from"]
    conveyor.show_item("Wheel seat")
    user.answers.append("Yes")
    user.qtbot.keyClick(tab.form.row("diameter").followed.entry, "7")
    user.qtbot.keyClick(conveyor.focusWidget(), "0")
    assert tab.current.inputs["diameter"] == "70 mm"


def test_use_in_shows_what_it_will_change(user, window):
    before = window.document.project.calculation("Wheel seat")
    window.show_analysis("gear.rating")
    user.answers.append("Cancel")
    use_in(window, "Wheel seat")
    assert f"Torque: {before.inputs['torque']} → follows output torque" in user.told[0]
    assert (
        window.document.project.calculation("Wheel seat") == before and len(window.document.project.calculations) == 2
    )
    use_in(window, "Wheel seat")
    assert "from" in window.document.project.calculation("Wheel seat").inputs["torque"]


def test_an_import_shows_what_changed_with_the_verdicts(user, window, tmp_path):
    designer.write_xlsx(window.document.project, file := tmp_path / "p.xlsx")
    book = openpyxl.load_workbook(file)
    next(row for row in book["Inputs"] if row[1].value == "torque")[2].value = 4000
    book.save(file)
    user.wait(lambda: window.survey.is_current)
    user.files.append(file)
    user.menu(window, "Import inputs")
    user.wait(lambda: window.findChild(ChangesDialog) and window.survey.is_current)
    torque, verdict = window.findChild(ChangesDialog).view.table.rows
    assert torque[:2] == ("Wheel seat", "Torque") and torque[2].startswith("400 ") and torque[3].startswith("4000 ")
    assert verdict[2].startswith("Passes") and verdict[3].startswith("Fails: Slip safety")


def test_a_change_of_materials_shows_old_beside_new(user, window):
    project = window.document.project.keeping_materials()
    name, table = next(iter(project.materials.items()))
    window.document.replace(project._replace(materials={**project.materials, name: {**table, "E": "190 GPa"}}), None)
    user.menu(window, "Use the library's current values")
    assert window.findChild(ChangesDialog).view.table.rows[0] == (name, "Young's modulus", "190000 MPa", "210000 MPa")


def test_an_error_moves_no_row(user, window):
    form = window.tab.form
    before = form.editor("torque").mapTo(window, QPoint())
    user.fill(form.editor("hub_outer_diameter").entry, "1")
    user.wait(lambda: window.survey.is_current)
    user.qtbot.wait(20)
    assert "must be larger" in window.tab.notes.errors.text() and window.tab.notes.isVisible()
    assert form.editor("torque").mapTo(window, QPoint()) == before


def test_f6_goes_to_the_inputs_and_back(user, window):
    window.tab.list.view.setFocus()
    user.qtbot.keyClick(window, Qt.Key.Key_F6)
    assert window.tab.form.focused() == "diameter"
    window.tab.form.focus_on("torque")
    user.qtbot.keyClick(window, Qt.Key.Key_F6)
    assert window.tab.results.isAncestorOf(window.focusWidget())
    user.qtbot.keyClick(window, Qt.Key.Key_F6)
    assert window.tab.form.focused() == "torque"


@pytest.mark.parametrize("width", [960, 1100, 1250, 1920])
def test_no_number_is_clipped_or_broken(user, conveyor, width):
    conveyor.resize(width, 700)
    for calculation in conveyor.document.project.calculations:
        conveyor.show_item(calculation.id)
        user.qtbot.wait(5)
        findings = conveyor.tab.results.findings
        assert conveyor.width() == width
        for place, _, text, _, bold in findings.texts:
            font = findings.font()
            font.setBold(bold)
            if text[0].isdigit() and len(text) < 24:
                assert QFontMetrics(font).horizontalAdvance(text) <= place.width(), text
                assert place.right() < findings.width()


def test_checks_that_are_far_from_their_limit_are_folded(user, conveyor):
    conveyor.show_item("Gear stage")
    findings, record = conveyor.tab.results.findings, conveyor.tab.results.record

    def shown():
        return [check for check in record.checks if check.label in [text[2] for text in findings.texts]]

    assert record.governing in shown() and len(shown()) < len(record.checks) - 1
    assert all(check.utilisation < 0.7 for check in record.checks if check not in shown())
    user.qtbot.mouseClick(findings, LEFT, pos=findings.fold.center())
    assert shown() == record.checks


def test_a_sorted_table_adopts_the_row_that_was_clicked(user):
    view, adopted = TableView(), []
    rows = [("m10", 9.0), ("m2", None), ("m1", 100.0)]
    view.show_table(
        Table([Column("Name"), Column("Size", LENGTH)], rows, "", [Adoption(r[0], {}) for r in rows]), "metric"
    )
    view.adopted.connect(adopted.append)
    for column, order in ((0, "AscendingOrder"), (1, "AscendingOrder"), (1, "DescendingOrder")):
        view.sortByColumn(column, Qt.SortOrder[order])
        for row in range(3):
            user.click_row(view, row)
    assert [each.type for each in adopted] == ["m1", "m2", "m10", "m10", "m1", "m2", "m1", "m10", "m2"]


def test_the_project_is_solved_from_its_page_and_the_answer_adopted(user, window):
    project = window.document.project.with_parameters(torque="100 Nm")
    window.document.replace(project.with_inputs("Wheel seat", torque={"parameter": "torque"}), None)
    window.show_page("project")
    window.project_page.parameters.menus["torque"].actions()[0].trigger()
    user.wait(lambda: "Wheel seat: Slip safety" in window.tab.results.banner.detail.text())
    user.click_row(window.tab.results.page("Solutions").view, 1)
    assert (window.page, window.document.project.parameters["torque"]) == ("study", "480 N·m")  # 721 N·m over 1.5
    window.tab.list.remove()
    assert window.page == "project" and not window.document.project.studies


def test_rows_are_edited_in_a_table_whose_cells_can_follow(user, window):
    rows = window.tab.form.editor("hub_steps")
    rows.adder.click()
    user.qtbot.keyClick(rows.table, "2")
    user.qtbot.keyClick(window.focusWidget(), "0")
    user.qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
    user.qtbot.keyClicks(window.focusWidget(), "8")
    user.qtbot.keyClicks(window.focusWidget(), "0")
    assert window.tab.current.inputs["hub_steps"] == [{"length": "20 mm", "outer_diameter": "80 mm"}]
    rows.copier.click()
    menu = QMenu()
    rows.cell_menu_shown.emit("hub_steps.2.length", menu)
    next(action for action in menu.actions() if "parameter" in action.text()).trigger()
    window.document.edit(window.document.project.with_parameters(length="15 mm"), "shorten")
    assert [rows.table.item(row, 0).text() for row in (0, 1)] == ["20", "→ 15"]
    rows.table.setCurrentCell(0, 0)
    rows.remover.click()
    assert [step.length for step in window.tab.results.record.inputs.hub_steps] == [15]


def test_the_start_page_loads_no_heavy_library():
    script = "import sys; from designer.ui import app; app.start(None); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "designer.ui.shell.start" in loaded and not {"numpy", "matplotlib", "scipy", "tomlkit"} & set(loaded)


def test_a_gear_is_placed_on_a_new_shaft_by_typing_two_positions(user, window):
    user.menu(window, "New")
    window.show_analysis("gear.rating")
    window.tab.accept_all.click()
    torque = window.tab.results.record["output_torque"]
    use_in(window, "wheel on a shaft")
    for position in ("200", "28"):
        user.qtbot.keyClick(window.focusWidget(), position[0])
        user.qtbot.keyClicks(window.focusWidget(), position[1:])
        user.qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Return)
        user.qtbot.wait(5)
        user.qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Down)
    user.wait(lambda: window.tab.results.record and not window.tab.results.record.errors)
    assert window.tab.results.record["load_2_nominal_torque"] == pytest.approx(torque)
    (menu := window.tab.feeder.menu()).aboutToShow.emit()
    assert {"load 2" in action.text() for action in menu.actions()} == {True, False}
    assert not any("load 3" in action.text() for action in menu.actions())


def test_a_bare_number_in_a_parameter_takes_its_followers_unit(user, conveyor):
    conveyor.show_page("project")
    user.fill(conveyor.project_page.parameters.entries["power"], "3.5")
    assert conveyor.document.project.parameters["power"] == "3.5 kW"


def test_removing_what_others_follow_asks_first(user, conveyor):
    conveyor.show_item("Gear stage")
    user.answers.append("Cancel")
    conveyor.tab.list.remove()
    assert "“Worm stage”" in user.told[0] and conveyor.document.project.calculation("Gear stage")


def test_arithmetic_stays_in_sight(user, window):
    user.type(window, torque="900/80")
    editor = window.tab.form.editor("torque")
    assert editor.entry.text().startswith("900/80") and editor.beside.property("text").startswith("= 11.25")


def test_another_project_shows_its_own_results_and_none_of_the_last(window):
    window.document.replace(designer.example("fit.taper"), None)
    assert window.tab.results.record.type == "fit.taper" and window.tab.results.findings.isVisible()
    window.document.replace(designer.example("fit.taper").with_inputs("taper", length="-1 mm"), None)
    assert window.tab.results.record is None


def test_a_searchs_count_is_shown_without_a_limit(user, window):
    window.show_analysis("fit.select")
    user.wait()
    assert not any("≥ 1" in text for _, _, text, _, _ in window.tab.results.findings.texts)


def test_a_key_that_a_cell_does_not_take_stays_in_its_row(user, window):
    steps = [{"length": "20 mm", "outer_diameter": "80 mm"}, {"length": "30 mm", "outer_diameter": "90 mm"}]
    window.document.edit(window.document.project.with_inputs(window.tab.current.id, hub_steps=steps), "add steps")
    table = window.tab.form.editor("hub_steps").table
    table.setCurrentCell(0, 0)
    table.keyboardSearch("3")
    assert table.currentRow() == 0
    user.click_row(table, 0)
    user.qtbot.keyClick(table, "3")
    user.qtbot.keyClick(window.focusWidget(), "5")
    assert [step["length"] for step in window.tab.current.inputs["hub_steps"]] == ["35 mm", "30 mm"]
    user.qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    table.setFocus()
    user.qtbot.keyClick(table, Qt.Key.Key_F2)
    assert table.state() == table.State.EditingState

import math
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QGuiApplication
from PySide6.QtWidgets import QInputDialog

import designer
from designer.core import catalogue
from designer.ui.materials.browser import MaterialBrowser
from designer.ui.materials.dialog import MaterialDialog
from designer.ui.shell.title_block import ProjectDialog
from support import pdf_text

TITLE = "<b>R&D</b> $5 Ø ł Ж"
CONTROL = Qt.KeyboardModifier.ControlModifier


def shown(window):
    return [text for _, _, text, _, _ in window.tab.results.findings.texts]


def verdict(window):
    return window.tab.results.banner.headline.text()


def test_from_an_empty_project_to_a_signed_off_press_fit(user, window, tmp_path, monkeypatch):
    user.menu(window, "New")
    window.show_tab("fit")
    user.type(window, diameter="40", length="100/2", hub_outer_diameter="8 cm", fit="H7 r6")
    user.type(window, shaft_material="1.7225", hub_material="C45 +QT", torque="250")
    user.type(window, shaft_roughness="5", hub_roughness="5")
    assert "Fails" in verdict(window) and any("Choose a tighter fit" in text for text in shown(window))

    view = window.tab.results.page("Fits that work").view
    user.click_row(view, [row[0] for row in view.table.rows].index("H7/s6"))
    assert window.tab.form.editor("fit").entry.text() == "H7/s6" and "Incomplete" in verdict(window)
    user.choose(window, "joining", "heat")
    user.choose(window, "friction_table", "shrunk steel, oven-heated")
    assert "Passes" in verdict(window)
    pressure = (43 - 25 - 0.4 * 10) / 40e3 * 210e3 * (1 - 0.5**2) / 2
    torque = f"{math.pi * 40 * 50 * 0.14 * pressure * 0.02:.1f}"
    assert f"{torque} N·m" in shown(window)

    monkeypatch.setattr(ProjectDialog, "exec", lambda dialog: dialog.entries["title"].setText(TITLE) or 1)
    user.menu(window, "Title block")
    user.files += [tmp_path / "seat.toml", tmp_path / "seat.pdf"]
    user.qtbot.keyClick(window, Qt.Key.Key_S, CONTROL)
    user.menu(window, "Export the PDF")
    user.wait((tmp_path / "seat.pdf").exists)
    assert not user.told and not window.isWindowModified() and TITLE in window.windowTitle()
    assert all(words in pdf_text(tmp_path / "seat.pdf") for words in (TITLE, torque, "Passes"))

    colleague = user.open(tmp_path / "seat.pdf")
    assert shown(colleague) == shown(window)
    assert colleague.document.project.calculations == designer.load(tmp_path / "seat.toml").calculations


@pytest.mark.parametrize("type", catalogue.TITLES)
def test_each_analysis_shows_all_its_pages_and_inputs_in_a_small_window(user, window, type):
    tab = window.show_tab(catalogue.calculator_of(type))
    tab.list.add(type)
    results = tab.results
    user.wait(lambda: results.record and results.record.type == type and not results.stale)
    gallery = results.page("Figures")
    views = gallery.views[: 1 + len(results.record.plots)]
    user.wait(lambda: all(view.current or view.problem for view in views))
    assert [view.problem for view in views if view.problem] == []
    for table in results.record.tables:
        assert results.page(table.title).view.table == table.content
    assert results.page("All results").view.model().rowCount() == len(results.record.results)
    steps = results.page("Steps")
    user.wait(lambda: steps.current)
    assert len(steps.placed) == len(results.record.steps)
    for name, field in tab.form.fields.items():
        assert field.when or (tab.form.row(name).followed or tab.form.editor(name)).isVisible()
    user.qtbot.wait(10)
    assert window.minimumSizeHint().width() <= 1366 and window.minimumSizeHint().height() <= 700
    assert tab.form.width() <= tab.form.parent().width()


def test_no_tab_opens_empty_and_looking_adds_nothing(user, window):
    user.menu(window, "New")
    for type in ("fit.interference", "fit.limits", "shaft_hub.key", "circlip.wire"):
        tab = window.show_tab(catalogue.calculator_of(type))
        user.qtbot.mouseClick(tab.analyses.buttons[type], Qt.MouseButton.LeftButton)
        assert tab.is_draft and tab.results.record.type == type and "Incomplete" in verdict(window)
    assert not window.document.project.calculations and not window.isWindowModified()


def test_a_bad_value_is_marked_in_place_and_the_results_go_stale(user, window):
    user.type(window, hub_outer_diameter="45")
    assert "must be larger" in window.tab.form.error("hub_outer_diameter") and window.tab.results.stale
    user.type(window, hub_outer_diameter="90")
    assert not window.tab.form.error("hub_outer_diameter") and not window.tab.results.stale


def test_undo_takes_back_a_whole_entry_from_inside_the_field(user, window):
    before = window.document.project
    user.type(window, length="72.5")
    entry = window.tab.form.editor("length").entry
    user.qtbot.keyClick(entry, Qt.Key.Key_Z, CONTROL)
    assert (entry.text(), window.document.project, window.isWindowModified()) == ("60", before, False)
    user.menu(window, "Redo")
    assert entry.text() == "72.5"


def test_switching_units_changes_what_is_shown_and_not_the_inputs(user, window):
    inputs = window.tab.current.inputs
    user.menu(window, "US units")
    assert window.tab.form.editor("diameter").entry.text() == "1.9685" and "12536 psi" in shown(window)
    assert window.tab.current.inputs == inputs
    user.type(window, length="2")
    user.menu(window, "Metric units")
    assert window.tab.form.editor("length").entry.text() == "50.8"


def test_a_click_in_the_choice_of_fits_makes_an_interference_fit(user, window):
    window.tab.list.add("fit.select")
    user.type(window, torque="800")
    user.click_row(window.tab.results.page("Fits that work").view, 0)
    current = window.tab.current
    assert (current.type, current.inputs["fit"]) == ("fit.interference", "H7/u6")
    assert window.tab.results.record.inputs.torque == 800


def test_hub_steps_are_typed_row_by_row(user, window):
    editor = window.tab.form.editor("hub_steps")
    editor.adder.click()
    user.fill(editor.edit(0, "length").entry, "20")
    assert "Row 1: Outer diameter" in window.tab.form.error("hub_steps")
    user.fill(editor.edit(0, "outer_diameter").entry, "3 in")
    assert window.tab.current.inputs["hub_steps"] == [{"length": "20 mm", "outer_diameter": "3 in"}]
    assert not window.tab.results.stale


def test_calculations_are_duplicated_renamed_and_removed(user, window, monkeypatch):
    count = len(window.document.project.calculations)
    window.tab.list.duplicate()
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: (TITLE, True))
    window.tab.list.rename()
    assert window.tab.current.id == window.tab.list.view.currentItem().text().split("\n")[0][2:] == TITLE
    window.tab.list.remove()
    assert len(window.document.project.calculations) == count
    user.menu(window, "Undo")
    assert window.tab.current.id == TITLE


def test_a_table_is_copied_and_a_figure_is_saved(user, window, tmp_path):
    window.tab.results.page("Fits that work").view.copy()
    assert QGuiApplication.clipboard().text().splitlines()[1].startswith("H7/s6\tpreferred\t18\t59")
    user.files.append(tmp_path / "section.png")
    window.tab.results.page("Figures").views[0].save()
    user.wait((tmp_path / "section.png").exists)
    assert (tmp_path / "section.png").read_bytes().startswith(b"\x89PNG")


def test_closing_asks_and_a_failed_save_keeps_the_window_open(user, window, tmp_path):
    user.type(window, length="70")
    user.answers += ["Cancel", "Save"]
    user.files.append(tmp_path / "no folder" / "project.toml")
    assert not window.close() and not window.close()
    assert "Cannot write" in user.told[-1] and window.isWindowModified()
    user.answers.append("Discard")
    assert window.close()


def test_a_save_asks_before_it_replaces_another_programs_changes(user, tmp_path):
    designer.save(designer.example("fit.limits"), path := tmp_path / "project.toml")
    window = user.open(path)
    user.type(window, diameter="60")
    path.write_text("changed elsewhere")
    user.answers.append("Cancel")
    user.menu(window, "Save")
    assert path.read_text() == "changed elsewhere"


def test_a_dropped_file_opens_and_a_broken_one_costs_nothing(user, window, tmp_path):
    designer.save(designer.example("fit.limits"), tmp_path / "good.toml")
    (tmp_path / "newer.toml").write_text("format = 3")
    for name in ("good.toml", "newer.toml"):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(tmp_path / name)])
        window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, CONTROL))
        user.qtbot.wait(20)
    assert window.document.path == tmp_path / "good.toml" and "newer Shaftwright" in user.told[0]


def test_the_keys_of_the_menus_work_inside_a_field(user, window):
    entry = window.tab.form.editor("length").entry
    entry.setFocus()
    user.qtbot.keyClick(entry, Qt.Key.Key_U, CONTROL)
    project = window.document.project
    assert project.system == "US" and project.calculation("Wheel seat").inputs["length"] == "60 mm"


def test_tab_leads_from_the_pages_into_the_table(user, window):
    page = window.tab.results.page("Fits that work")
    user.wait(page.isVisible)
    window.tab.results.pages.tabBar().setFocus()
    user.qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
    assert page.isAncestorOf(window.focusWidget())


def test_a_name_with_a_point_still_gets_its_suffix(user, window, tmp_path):
    user.files.append(tmp_path / "seat v1.2")
    assert window.files.save_as() and (tmp_path / "seat v1.2.shaftwright").exists()


def test_an_unsaved_project_comes_back_after_a_crash(user, tmp_path):
    (file := tmp_path / "seat.toml").write_bytes((Path(__file__).parents[1] / "wheel_seat.toml").read_bytes())
    crash = """
import os, sys
from designer.ui import app
application, window = app.start(sys.argv[1])
window.document.edit(window.document.project.with_inputs("Wheel seat", length="77 mm"), "edit")
window.recovery.findChild(app.QTimer).timeout.connect(lambda: app.background.saving()._jobs.join() or os._exit(9))
application.exec()
"""
    assert subprocess.run([sys.executable, "-c", crash, file], timeout=120).returncode == 9
    window = user.open()
    assert window.document.project.calculation("Wheel seat").inputs["length"] == "77 mm" and window.isWindowModified()
    assert not user.open().isWindowModified()  # a second window leaves the first one's copy alone
    file.write_text("changed meanwhile")
    user.answers.append("Cancel")
    assert not window.files.save() and "changed by another program" in user.told[-1]


def test_a_material_is_found_copied_changed_and_used(user, window, monkeypatch):
    def edit(dialog):
        dialog.words["name"].setText("C45")
        dialog.accept()
        assert "built-in" in dialog.problem.text()
        dialog.words["name"].setText("Our C45")
        user.fill(dialog.editors["E"].entry, "105 GPa")
        dialog.accept()
        return dialog.result()

    def browse(browser):
        user.fill(browser.search, "1.0503 tempered")
        assert browser.selected.name == "C45 +QT"
        browser.copy()
        assert browser.selected.sources["E"] == "typed by the user" and "FreeCAD" in browser.selected.sources["nu"]
        return 1

    monkeypatch.setattr(MaterialDialog, "exec", edit)
    monkeypatch.setattr(MaterialBrowser, "exec", browse)
    window.tab.form.editor("hub_material").browse()
    compliance = 0.5 * 0.7 + 1.25 / 0.75 + 0.3
    assert window.tab.current.inputs["hub_material"] == "Our C45"
    assert window.tab.results.record["pressure_max"] == pytest.approx(54.88 / 50e3 * 105e3 / compliance)


def test_the_example_project_follows_its_power_and_another_opens_on_its_own_tab(user):
    window = user.open()
    document = window.document

    window.files.open_example("conveyor")

    def records():
        user.wait(lambda: all(map(document.record, document.project.calculations)))
        return {each.id: document.record(each) for each in document.project.calculations}

    before = records()
    assert {record.verdict for record in before.values()} == {"pass"}
    document.edit(document.project.with_parameters(power="8 kW"), "double the power")
    after = records()
    assert after["Gear stage"]["output_torque"] == pytest.approx(2 * before["Gear stage"]["output_torque"])
    assert after["Wheel seat"]["slip_safety"] < before["Wheel seat"]["slip_safety"] / 1.9
    document.history.setClean()
    window.files.open_example("seat")
    assert window.tab.calculator == "seat"

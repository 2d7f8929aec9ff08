import pytest

import designer
from designer.core.catalogue import TITLES


def test_a_click_on_an_alternative_rates_that_pair(user, window):
    tab = window.show_tab("gear")
    user.type(window, power="11", centre_distance="100")
    user.wait(lambda: not tab.results.stale)
    view = tab.results.page("Alternatives").view
    row = view.table.rows[2]
    user.click_row(view, 2)
    inputs = tab.current.inputs
    assert (tab.current.type, tab.results.record.inputs.power, inputs["centre_distance"]) == (
        "gear.rating",
        11,
        "100 mm",
    )
    assert (inputs["pinion_teeth"], inputs["wheel_teeth"]) == pytest.approx(row[1:3])

    user.type(window, centre_distance="80")
    user.wait(lambda: tab.form.error("centre_distance"))
    assert "base circles would overlap" in tab.form.error("centre_distance")


def test_stock_gears_set_apart_for_backlash_and_then_keyed(user, window):
    tab = window.show_tab("gear")
    tab.list.add("gear.rating")
    user.type(window, power="0.5", module="1", pinion_teeth="20", wheel_teeth="60", helix_angle="0")
    user.type(window, pinion_face_width="8", wheel_face_width="", pinion_shift="0", wheel_shift="0")
    user.type(window, pinion_thickness_allowance="0", wheel_thickness_allowance="0", centre_distance="40.1")
    user.wait(lambda: not tab.results.stale)
    record = tab.results.record
    assert (record["pinion_tip_diameter"], record["wheel_tip_diameter"]) == pytest.approx((22, 62))
    assert record["backlash"] == pytest.approx(0.069, abs=1e-4)  # 2 Δa sin α, at the mean working angle of 20.2°
    assert record.results["backlash"].key

    menu = tab.feeder.menu()
    menu.aboutToShow.emit()
    next(
        action for action in menu.actions() if f"new calculation: {TITLES['shaft_hub.key']}" in action.text()
    ).trigger()
    assert window.tab.results.record.inputs.torque == pytest.approx(record["output_torque"])
    assert window.tab.results.record.inputs.hub_length == 8


def test_a_click_on_tooth_counts_gives_a_planetary_stage_that_assembles(user, window):
    window.show_analysis("gear.planetary")
    user.type(window, wanted_ratio="3.6", planet_count="4")
    results = window.tab.results
    user.wait(lambda: not results.stale)
    assert results.record.governing.name == "assembly"
    view = results.page("Tooth counts").view
    user.click_row(view, 5)
    user.wait(lambda: not results.stale and results.record["ratio"] < 4)
    assert results.record["ratio"] == pytest.approx(3.6, rel=0.02)
    assert results.record["assembly_number"] % 1 == 0


@pytest.mark.parametrize(("answer", "followed"), [("Yes", "Gear pair rating"), ("No", "sizing")])
def test_what_follows_the_search_is_offered_the_adopted_pair(user, answer, followed):
    key = {"diameter": "50 mm", "torque": {"from": "sizing", "result": "output_torque"}}
    window = user.open()
    window.document.replace(designer.example("gear.sizing").with_calculation("key", "shaft_hub.key", key), None)
    user.wait(lambda: window.tab.results.record)
    user.answers.append(answer)
    window.tab.adopt(window.tab.results.record.tables[0].content.adoptions[-1])
    assert "followed by key" in user.told[0]
    assert window.document.project.calculation("key").inputs["torque"] == {"from": followed, "result": "output_torque"}


def test_the_alternatives_return_after_a_half_typed_centre_distance(user):
    window = user.open()
    window.document.replace(designer.example("gear.sizing"), None)
    pages = window.tab.results.pages
    user.wait(lambda: window.tab.results.record)
    for text, page in (("12", "All results"), ("125", "Alternatives")):
        user.type(window, centre_distance=text)
        user.wait(lambda page=page: pages.tabText(pages.currentIndex()) == page)
    assert window.tab.results.record["centre_distance"] == 125


def test_a_grade_with_no_gear_data_offers_the_condition_that_has_them(user):
    window = user.open()
    window.document.replace(designer.example("gear.sizing"), None)
    user.type(window, pinion_material="4140")
    editor = window.tab.form.editor("pinion_material")
    user.wait(lambda: editor.offer)
    assert (editor.entry.text(), editor.offer.text()) == ("AISI 4140 annealed", "Use AISI 4140 QT")
    assert "gear_class" not in window.tab.form.error("pinion_material")
    assert window.tab.results.banner.detail.text() == "Pinion material: " + window.tab.form.error("pinion_material")


def test_a_long_value_shows_its_start_once_the_field_is_left(user):
    window = user.open()
    window.document.replace(designer.example("gear.sizing"), None)
    entry = window.tab.form.editor("torque").entry
    entry.setFocus()
    user.qtbot.keyClicks(entry, "15 kW at 1450 rpm")
    window.tab.form.editor("speed").entry.setFocus()
    assert (entry.text(), entry.cursorPosition()) == ("15 kW at 1450 rpm", 0)

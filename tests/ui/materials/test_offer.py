from PySide6.QtCore import Qt

from designer.materials import library
from designer.ui.materials.dialog import MaterialDialog


def test_a_comparable_grade_is_taken_with_one_click_and_moves_no_row(user):
    window = user.open()
    window.show_analysis("fit.interference")
    editor, below = window.tab.form.editor("shaft_material"), window.tab.form.editor("hub_material")
    user.type(window, shaft_material="C45")
    user.wait()
    height, place = editor.height(), below.y() - editor.y()
    user.type(window, shaft_material="scm 440")
    user.wait(lambda: editor.offer is not None and editor.offer.isVisible())
    assert (editor.value, editor.offer.text()) == ("scm 440", "Use 42CrMo4 +QT")
    assert (editor.height(), below.y() - editor.y()) == (height, place)
    user.qtbot.mouseClick(editor.offer, Qt.MouseButton.LeftButton)
    assert (editor.value, editor.entry.text(), editor.offer) == ("42CrMo4 +QT", "42CrMo4 +QT", None)


def test_one_strength_takes_the_place_of_those_by_section(user, window):
    dialog = MaterialDialog(window, "Values", library.find("EN AW-6082").to_table(), "metric")
    user.fill(dialog.editors["yield_strength"].entry, "240")
    assert dialog.material().values["yield_strength"] == 240 and "yield_strength" not in dialog.material().sections

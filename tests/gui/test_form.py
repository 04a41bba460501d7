import weakref

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from shearkey.elements import element
from shearkey.inputs import Unreadable, fields_of
from shearkey.project.file import open_project
from shearkey.text import UserError
from shearkey.units import Display
from shearkey_gui.form.stepping import stepped
from shearkey_gui.members.checks import TITLE

BEAM = fields_of(element("beam").inputs)
TYPED_GROUP = Display().text(BEAM["d_bottom"].group.title)


@pytest.fixture
def beam(start_on):
    return start_on("B1", "B2")


def pick(box, words):
    box.setCurrentText(words)
    box.activated.emit(box.currentIndex())


def test_a_value_is_read_with_its_unit_and_tidied_on_leaving(beam, user):
    for typed, stored, tidied in [("2'-6\"", 762, "762"), ("0,65 m", 650, "650")]:
        user.type(beam.field("h"), typed)
        assert (beam.member.values["h"], beam.field("h").text()) == (pytest.approx(stored), typed)
        user.press("Tab")
        assert beam.field("h").text() == tidied
    user.type(beam.field("f_ck"), "c40/50")
    assert beam.member.values["f_ck"] == 40
    assert beam.document.stack.count() == 3


def test_typing_keeps_no_project_but_the_last_and_a_save_splits_the_step(beam, user):
    user.type(beam.field("h"), "65")
    passing_by = weakref.ref(beam.document.project)
    user.press("0", "Ctrl+S", ".", "5")
    assert passing_by() is None
    user.press("Ctrl+Z")
    assert (beam.field("h").text(), beam.isWindowModified()) == ("650", False)


def test_typing_the_old_value_again_leaves_nothing_to_save(beam, user):
    user.type(beam.field("h"), "600")
    assert (beam.document.stack.count(), beam.isWindowModified()) == (0, False)


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("", "Enter a value."),
        ("<b>abc", "“<b>abc” is not a number."),
        ("-600", "Must be from 100\xa0mm to 3000\xa0mm."),
        ("1e9", "Must be from 100\xa0mm to 3000\xa0mm."),
        ("60 kN", "“kN” is the wrong kind of unit: use one like mm."),
    ],
)
def test_a_bad_value_is_marked_and_never_a_pass(typed, reason, beam, user):
    page = beam.page
    user.type(beam.field("h"), typed)
    assert page.form.line("h").problem == reason
    assert beam.field("h").property("invalid")
    assert page.verdict.text() == "Check the input"
    assert page.verdict.detail == f"Overall depth: {reason}"
    assert all(view.is_stale for view in (page.checks, page.working, page.sketch, page.studies))
    assert "Pass" not in page.checks.table.item(0, TITLE).toolTip()
    assert dict(page.members.shown)["B1"].status is None
    assert beam.workspace.tab_marks["beam"].status is None


def test_a_bad_value_blocks_export_and_is_kept_on_save(beam, user, tmp_path):
    user.type(beam.field("h"), "sixty")
    assert not beam.workspace.export_button.isEnabled()
    assert not any(beam.menus.named[name].isEnabled() for name in ("sheet", "results", "size"))
    with pytest.raises(UserError):
        beam.export_sheet(tmp_path / "a.pdf")
    beam.files.save_as(tmp_path / "a.skey")
    saved = open_project(tmp_path / "a.skey").project.member("B1")
    assert (saved.values["h"], saved.saved_verdict) == (Unreadable("sixty"), None)

    beam.open(tmp_path / "a.skey")
    beam.select("B2")
    user.will_answer("OK")
    beam.trigger("results")
    assert user.told == ["Put B1 right first. Overall depth: “sixty” is not a number."]
    assert beam.focusWidget() is beam.field("h") and beam.field("h").text() == "sixty"
    assert not beam.page.checks.isVisible(), "these are the results of B2"
    assert [path.name for path in tmp_path.iterdir()] == ["a.skey"]

    user.type(beam.field("h"), "600")
    assert beam.page.form.line("h").problem == ""
    assert beam.page.checks.isVisible() and not beam.page.checks.is_stale
    assert beam.workspace.export_button.isEnabled()


def test_an_impossible_member_is_marked_and_its_group_unfolds(beam):
    beam.document.edit_member(beam.member, beam.member.with_value(("d_bottom",), 900.0), "")
    line = next(each for each in beam.page.form.focusable() if each.property("invalid"))
    assert line.isChecked()
    assert beam.page.form.line("d_bottom").problem
    assert beam.page.verdict.text() == "Check the input"


def test_a_number_half_typed_unfolds_nothing(beam, user):
    user.type(beam.field("d_bottom"), "540")
    (group,) = [w for w in beam.page.form.focusable() if w.property("text") == TYPED_GROUP]
    group.click()
    user.type(beam.field("h"), "500")
    assert group.property("invalid") and not group.isChecked()
    user.press("Tab")
    assert group.isChecked()


def test_only_the_fields_that_the_code_uses_are_shown(beam):
    factor = beam.field("gamma_c")
    beam.page.code.activated.emit([code.id for code in element("beam").codes].index("aci318-19"))
    assert beam.member.code == "aci318-19"
    assert not factor.isVisible() and beam.field("phi_aci").isVisible()
    with pytest.raises(KeyError):
        beam.field("gamma_c")
    beam.trigger("undo")
    assert factor.isVisible() and "1992" in beam.page.code.currentText()


@pytest.mark.parametrize(
    ("name", "value", "steps", "units", "expected"),
    [
        ("h", 600, 1, "si", 610),
        ("h", 604, -1, "si", 600),
        ("h", 1000, -1, "si", 990),
        ("h", 2950, 10, "si", 3000),
        ("h", 600, 1, "us", 24 * 25.4),
        ("L", 7000, -1, "si", 6900),
        ("legs", 2, 1, "si", 3),
        ("stirrup", 8, 1, "si", 10),
        ("stirrup", 12.7, 1, "us", 15.875),
        ("f_ck", 30, -1, "si", 25),
        ("gamma_c", 1.5, -1, "si", 1.4),
        ("N_span", 0, -1, "si", -1000),
        ("N_span", -1000, 1, "si", 0),
    ],
)
def test_arrows_step_to_round_or_listed_values(name, value, steps, units, expected):
    assert stepped(BEAM[name], value, steps, Display(units=units)) == pytest.approx(expected)


def test_arrows_wheel_and_list(beam, user):
    def turn(field):
        at, none = QPointF(5, 5), Qt.KeyboardModifier.NoModifier
        turned = (QPoint(), QPoint(0, 120), Qt.MouseButton.NoButton, none)
        QApplication.sendEvent(
            field, QWheelEvent(at, at, *turned, Qt.ScrollPhase.NoScrollPhase, False)
        )

    user.focus(beam.field("h"))
    user.press("Up", "Up", "Down")
    for name in ("h", "b_w", "shape"):
        turn(beam.field(name))
    assert [beam.member.values[name] for name in ("h", "b_w", "shape")] == [620, 300, "rectangle"]
    assert beam.document.stack.count() == 1

    user.focus(beam.field("f_ck"))
    QTest.keyClick(beam.field("f_ck"), Qt.Key.Key_F4)
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        QTest.keyClick(QApplication.activePopupWidget(), key)
    assert (beam.member.values["f_ck"], beam.field("f_ck").text()) == (35, "35")


def test_rows_are_added_edited_marked_and_removed(start_on, user):
    window = start_on("B2")
    line, unloaded = window.page.form.line("point_loads"), window.page.verdict.text()
    line.add_button.click()
    user.type(window.field("point_loads", 0, "P"), "30 tf")
    assert window.member.values["point_loads"][0]["P"] == pytest.approx(294_199.5)
    assert window.page.verdict.text().startswith("Fail")
    line.add_button.click()
    user.type(window.field("point_loads", 1, "x"), "far")
    assert line.problem == "Row 2, Position of the load: “far” is not a number."
    line.remove_button(0).click()
    assert window.field("point_loads", 0, "x").text() == "far"
    line.remove_button(0).click()
    assert (window.page.verdict.text(), line.problem) == (unloaded, "")


def test_rows_are_pasted_from_a_spreadsheet_as_one_step(start_on, user):
    def paste(text, widget):
        QApplication.clipboard().setText(text)
        user.focus(widget)
        user.press("Ctrl+V")
        return [(row["count"], row["s"]) for row in window.member.values["zones"]]

    window = start_on("B2")
    assert paste("s [cm]\n15\n22,5\n", window.field("zones", 0, "s"))[:2] == [(7, 150), (None, 225)]
    assert len(window.member.values["zones"]) == 3
    assert paste("4\t100\n\t7 in\n", window.page.form.line("zones").add_button) == [
        (4, 100),
        (None, pytest.approx(177.8)),
    ]
    user.will_answer("OK")
    assert paste("1\t2\t3", window.field("zones", 0, "count"))[0] == (4, 100)
    assert user.told[-1].startswith("3 columns were pasted")
    user.press("Ctrl+Z")
    assert len(window.member.values["zones"]) == 3
    QApplication.clipboard().clear()


def test_one_drag_is_one_undo_step(start_on):
    window = start_on("C1")
    sketch = window.page.sketch
    QApplication.processEvents()
    before, start = window.member.values, sketch.handle_positions()[0].toPoint()
    QTest.mousePress(sketch, Qt.MouseButton.LeftButton, pos=start)
    seen = set()
    for pixels in (3, 6, 9):
        QTest.mouseMove(sketch, start + QPoint(pixels, 0))
        seen.add(window.field("a").text())
    QTest.mouseRelease(sketch, Qt.MouseButton.LeftButton, pos=start + QPoint(9, 0))
    assert (len(seen), window.document.stack.count()) == (3, 1)
    window.trigger("undo")
    assert window.member.values == before


def test_a_list_fills_several_fields_in_one_step(start_on, user):
    window = start_on("A1")
    pick(window.field("grade"), "5.6")
    assert (window.field("f_yk").text(), window.field("f_uk").text()) == ("300", "500")
    assert window.document.stack.count() == 1
    user.type(window.field("f_uk"), "520")
    assert window.field("grade").currentText() == "As entered"


def test_values_saved_under_a_name_are_there_in_the_next_window(start_on, user):
    def name_it(dialog):
        dialog.setTextValue("R&D <M20>")
        dialog.accept()

    first = start_on("A1")
    user.type(first.field("c_min"), "115")
    user.will_answer(name_it)
    first.page.form.line("saved_eta").buttons[0].click()

    second = start_on("A1")
    pick(second.field("saved_eta"), "R&D <M20>")
    assert second.member.values["c_min"] == 115
    user.will_answer("Delete")
    second.page.form.line("saved_eta").buttons[1].click()
    assert second.field("saved_eta").count() == 1
    assert second.member.values["c_min"] == 115


def test_a_damaged_list_of_saved_values_is_reported_and_left_alone(start_on, user, home):
    file = home / "lists" / "anchor-saved_eta.json"
    file.parent.mkdir()
    file.write_text('{"mine": {"c_min"')
    line = start_on("A1").page.form.line("saved_eta")
    assert line.problem == "Cannot read anchor-saved_eta.json. It is damaged."
    user.will_answer(lambda dialog: (dialog.setTextValue("new"), dialog.accept()), "OK")
    line.buttons[0].click()
    assert file.read_text() == '{"mine": {"c_min"'

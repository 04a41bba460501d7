"""Notes, ticks, arithmetic, and following a value through the working."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from shearkey.figures.drawing import Run


def test_notes_are_one_undo_step(window, user):
    def fill_in(dialog):
        dialog.fields["location"].setText(" Grid B/4 ")
        dialog.free_text.setPlainText("<b>One</b>\nTwo")
        dialog.accept()

    user.will_answer(fill_in)
    window.trigger("notes")
    assert (window.member.notes.location, window.member.notes.text) == (
        "Grid B/4",
        "<b>One</b>\nTwo",
    )
    window.trigger("undo")
    assert window.member.notes.location == ""


def test_a_tick_needs_a_name_and_shows_behind_the_verdict(start_on, user):
    def tick(dialog):
        dialog.ticks.item(0).setCheckState(Qt.CheckState.Checked)
        assert not dialog.apply.isEnabled()
        dialog.by.setText("J. Stone")
        dialog.apply.click()

    def read(dialog):
        seen.append(dialog.page.toPlainText())
        dialog.reject()

    window, seen = start_on("P1"), []
    user.will_answer(tick, read)
    window.trigger("confirm")
    window.trigger("reach")
    assert seen[0].count("Confirmed by J. Stone") == len(window.document.project.confirmed) == 1


def test_a_field_shows_the_value_and_gives_the_arithmetic_back(window, user):
    field = window.page.form.editor(("b_w",))
    user.type(field, "2*150")
    user.press("Tab")
    assert field.text() == "300" and window.member.arithmetic == {("b_w",): "2*150 mm"}
    user.focus(field)
    assert field.text() == "2*150"


def test_a_cell_does_too(window):
    cases = window.page.loads.grid.model()
    cases.typing_into(cases.index(0, 1))("1.4*100")
    shown = [cases.index(0, 1).data(role) for role in (Qt.DisplayRole, Qt.EditRole)]
    assert shown == ["140", "1.4*100"]


def test_the_result_comes_first_and_a_click_leads_to_a_values_line(window, user):
    view = window.page.working
    user.focus(view.page)
    QTest.qWait(1)
    view.show_check(window.results.outcome(window.member).assessment, 0, "shear")
    page = view.page
    page.grab()
    top, drawing, entry = next(placed for placed in page._placed if placed.entry.uses)
    assert view.as_text().splitlines()[2].startswith("Utilisation")
    last = [mark for mark in drawing.marks if isinstance(mark, Run) and mark.text == "V"][-1]
    QTest.mouseClick(
        page.viewport(), Qt.LeftButton, pos=QPointF(last.x + 12, top + last.y).toPoint()
    )
    assert page.marked.entry.gives[0] is entry.uses[1] and page.verticalScrollBar().value() > 0
    user.press("Backspace")
    assert page.marked is None and page.verticalScrollBar().value() == 0

"""The sketch in the window: zooming, editing in it, clashes, and a narrow window."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from shearkey.calc import Status
from shearkey.figures.palette import LIGHT

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


@pytest.fixture
def corbel(start_on):
    window = start_on("C1")
    QApplication.processEvents()
    return window


def wheel(widget, place, notches):
    turn, phase = QPoint(0, 120 * notches), Qt.ScrollPhase.NoScrollPhase
    event = QWheelEvent(place, place, QPoint(), turn, Qt.MouseButton.NoButton, PLAIN, phase, False)
    QApplication.sendEvent(widget, event)


def test_the_wheel_zooms_about_the_pointer_and_a_drag_pans_without_editing(corbel):
    sketch, values = corbel.page.sketch, corbel.member.values
    first, *_others = whole = sketch.handle_positions()
    depth = sketch.caption_places()["h"]
    wheel(sketch, first, 4)
    near, *_others = sketch.handle_positions()
    assert (near - first).manhattanLength() < 1
    zoomed = sketch.caption_places()["h"]
    assert near.x() - zoomed.x() > 2 * (first.x() - depth.x())
    assert zoomed.height() == pytest.approx(depth.height(), abs=1)
    QTest.mousePress(sketch, Qt.MouseButton.MiddleButton, pos=near.toPoint())
    QTest.mouseMove(sketch, near.toPoint() + QPoint(-30, 20))
    QTest.mouseRelease(sketch, Qt.MouseButton.MiddleButton)
    assert (sketch.handle_positions()[0] - near - QPointF(-30, 20)).manhattanLength() < 1
    sketch.fit_button.click()
    assert sketch.handle_positions() == whole and corbel.member.values == values


def test_the_sketch_takes_the_whole_pane_and_shows_each_view_alone(corbel, user):
    page = corbel.page
    QTest.mouseDClick(page.sketch, LEFT, pos=QPoint(2, 2))
    QApplication.processEvents()
    assert page.sketch.height() == page.figures.height()
    assert {"a", "b"} <= page.sketch.caption_places().keys()
    user.press("Shift+F7", "Shift+F7")
    assert {"a", "b"} & page.sketch.caption_places().keys() == {"b"}
    user.press("F7")
    assert page.studies.isVisible()


def test_a_click_on_a_dimension_edits_it_in_one_step_and_escape_takes_it_back(corbel, user):
    sketch, depth = corbel.page.sketch, corbel.member.values["h"]
    for text, key in (("550", "Return"), ("7x", "Esc")):
        QTest.mouseClick(sketch, LEFT, pos=sketch.caption_places()["h"].center())
        entry = QApplication.focusWidget()
        assert sketch.isAncestorOf(entry)
        user.type(entry, text)
        user.press(key)
        assert corbel.member.values["h"] == 550 and not sketch.is_stale
        assert not sketch.isAncestorOf(QApplication.focusWidget())
    assert corbel.page.form.editor(("h",)).text() == "550"
    corbel.document.stack.setIndex(1)
    corbel.trigger("undo")
    assert corbel.member.values["h"] == depth


def test_a_clash_is_drawn_in_red_and_its_message_moves_no_field(corbel, user):
    page = corbel.page
    below = page.form.editor(("cover",))
    place = below.mapTo(corbel, QPoint())
    user.type(page.form.editor(("h_tip",)), "900")
    QTest.qWait(5)
    assert page.checks.is_stale and not page.sketch.is_stale
    marks = page.sketch.placed.drawing.marks
    red = [m.text for m in marks if getattr(m, "colour", "") == LIGHT.statuses[Status.FAIL]]
    assert any("900" in text for text in red)
    assert not any("kN" in getattr(mark, "text", "") for mark in marks)
    note = page.form.complaints.note
    assert note.isVisible() and note.text() == page.form.line("h_tip").problem != ""
    assert below.mapTo(corbel, QPoint()) == place
    user.type(page.form.editor(("h_tip",)), "300")
    QTest.qWait(5)
    assert not note.isVisible() and not page.checks.is_stale


def test_half_of_a_wide_screen_has_room_for_every_pane(corbel):
    corbel.resize(940, 1000)
    QTest.qWait(5)
    page = corbel.page
    assert corbel.width() == 940 and len(page.sketch.placed.views) == 2
    assert min(each.width() for each in (page.sketch, page.checks, page.working)) > 380


def test_a_low_window_keeps_the_results_beside_the_inputs(corbel):
    corbel.resize(1090, 540)
    QTest.qWait(5)
    page = corbel.page
    assert corbel.height() == 540
    assert page.verdict.mapTo(page, QPoint()).y() == 0

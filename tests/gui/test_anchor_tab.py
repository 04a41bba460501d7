"""Dragging in the anchor's plan, and keeping a product's approval for reuse."""

import threading

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from pytest import approx

from shearkey.elements.anchor.views import charts
from shearkey.figures.chart import Bars


@pytest.fixture
def window(start_on):
    return start_on("A1")


def pick(window, name, text):
    line = window.page.form.line(name)
    chooser = line.focusable()[0]
    chooser.setCurrentIndex(chooser.findText(text))
    assert chooser.currentText() == text
    chooser.activated.emit(chooser.currentIndex())
    QApplication.processEvents()


def drag(window, start, *shifts):
    """Takes the handle at a point of the plan through these shifts from it, all in mm."""
    QApplication.processEvents()
    sketch = window.page.sketch
    handles = sketch.placed.handles
    index = [each.handle.point for each in handles].index(start)
    origin = sketch.handle_positions()[index].toPoint()
    mm_per_pixel = handles[index].to_model((1, 0))[0] - handles[index].to_model((0, 0))[0]
    QTest.mousePress(sketch, Qt.MouseButton.LeftButton, pos=origin)
    for x, y in shifts:
        place = origin + (QPointF(x, -y) / mm_per_pixel).toPoint()
        QTest.mouseMove(sketch, place)
        QApplication.processEvents()
    QTest.mouseRelease(sketch, Qt.MouseButton.LeftButton, pos=place)
    QApplication.processEvents()


def test_a_dragged_edge_snaps_changes_the_verdict_and_is_one_step_to_undo(window, user):
    before, verdict = window.document.project, window.page.verdict.text()
    drag(window, (350, 0), (-50, 20), (-100, 0), (-153, -30))
    c_x_max = window.member.values["c_x_max"]
    assert c_x_max == approx(97, abs=6) and c_x_max % 5 == 0
    assert window.field("c_x_max").text() == f"{c_x_max:g}"
    assert "Pass" in verdict and "Fail" in window.page.verdict.text()
    user.press("Ctrl+Z")
    assert window.document.project == before and window.page.verdict.text() == verdict
    user.press("Ctrl+Shift+Z")
    assert window.member.values["c_x_max"] == c_x_max


def test_dragging_an_anchor_resizes_the_grid_and_each_drag_is_undone_apart(window, user):
    drag(window, (100, 100), (10, -10), (31, -38))
    first = s_x, s_y = window.member.values["s_x"], window.member.values["s_y"]
    assert first == approx((262, 124), abs=12) and (s_x % 10, s_y % 10) == (0, 0)
    drag(window, (-s_x / 2, -s_y / 2), (40, 0))
    assert window.member.values["s_x"] == approx(s_x - 80, abs=12)
    user.press("Ctrl+Z")
    assert (window.member.values["s_x"], window.member.values["s_y"]) == first
    user.press("Ctrl+Z")
    assert not window.isWindowModified()


def test_a_free_anchor_moves_alone(window):
    pick(window, "layout", "Free positions")
    before = window.member.values["positions"]
    drag(window, (-100, 100), (20, 0), (42, -33))
    after = window.member.values["positions"]
    assert (after[1]["x"], after[1]["y"]) == approx((-58, 67), abs=6)
    assert (after[0], *after[2:]) == (before[0], *before[2:])


def test_a_drag_through_the_impossible_comes_out_again(window):
    drag(window, (350, 0), (-300, 0), (-50, 0))
    assert window.member.values["c_x_max"] == approx(200, abs=6)
    assert not window.page.sketch.is_stale


def test_a_drag_that_ends_in_the_impossible_is_no_pass_and_can_be_undone(window, user):
    drag(window, (350, 0), (-300, 0))
    assert window.page.sketch.is_stale and "Pass" not in window.page.verdict.text()
    user.press("Ctrl+Z")
    assert window.member.values["c_x_max"] == 250 and "Pass" in window.page.verdict.text()


def test_a_saved_approval_fills_in_a_member_of_another_window(window, start_on, user):
    def name_it(dialog):
        dialog.setTextValue("Resin M16")
        dialog.accept()

    pick(window, "anchor_type", "Bonded anchor")
    typed = {"d": "16", "h_ef": "160", "tau_Rk_cr": "7,5", "N_Rk_s": "125 kN", "eta": "ETA-00/0001"}
    for name, text in {**typed, "psi_c": "1.1"}.items():
        user.type(window.field(name), text)
        user.press("Tab")
    user.will_answer(name_it)
    window.page.form.line("saved_eta").buttons[0].click()
    window.document.stack.setClean()
    window.close()

    other = start_on("A1")
    before = other.document.project
    pick(other, "saved_eta", "Resin M16")
    values = other.member.values
    assert [values[name] for name in typed] == [16, 160, 7.5, 125e3, "ETA-00/0001"]
    assert values["anchor_type"] == "bonded"
    assert values["psi_c"] is None, "it belongs to the member's concrete"
    assert other.field("tau_Rk_cr").text() == "7.5"
    user.press("Ctrl+Z")
    assert other.document.project == before


def test_a_large_plate_model_is_worked_in_the_background(window):
    results = window.results
    started = []
    results.started.connect(started.append)
    pick(window, "attachment", "Tube")
    assert started
    results.wait()
    assert results.mark(window.member).status is not None


def test_the_chart_of_prying_is_built_outside_the_windows_thread(window, user, monkeypatch):
    threads, solve = [], charts.checked

    def watched(member, loads):
        threads.append(threading.current_thread())
        return solve(member, loads)

    QApplication.processEvents()
    page = window.page.studies.page
    monkeypatch.setattr(charts, "checked", watched)
    page.chooser.setCurrentIndex(page.chooser.findText("Prying against thickness"))
    page.task.wait()
    user.type(window.field("t_fix"), "35")
    user.press("Tab")
    page.task.wait()
    assert threads and threading.main_thread() not in threads
    assert page.chart.plot.guides[1].value == 35 and not page.result.is_stale

    user.type(window.field("t_fix"), "40")
    user.press("Tab")
    late = page.task
    page.chooser.setCurrentIndex(0)
    late.wait()
    assert isinstance(page.chart.plot, Bars) and not page.result.is_stale

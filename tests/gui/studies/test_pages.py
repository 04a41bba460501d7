import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS
from shearkey.figures.chart import NoChart
from shearkey.inputs import Unreadable
from shearkey.member.schedule.wording import all_tables
from shearkey.project.checking import check_member
from shearkey.project.starters import new_member
from shearkey.units import Display
from shearkey_gui.studies import compare

CHARTS, TABLES, COMPARE, SWEEP, EVIDENCE = range(5)
LEFT = Qt.MouseButton.LeftButton


def choose(chooser, words):
    index = chooser.findText(words, Qt.MatchFlag.MatchStartsWith)
    assert index >= 0
    chooser.setCurrentIndex(index)


def in_window(chart, x, y):
    return chart.mapTo(chart.window(), chart.position_of(x, y).toPoint())


def point_at(chart, x, y):
    QTest.mouseMove(chart.window().windowHandle(), in_window(chart, x, y))


def click_at(page, x):
    QTest.mouseClick(
        page.chart.canvas.viewport(), LEFT, pos=page.chart.position_of(x, 0.5).toPoint()
    )


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_every_page_shows_every_element(studies, element_id):
    host = studies(element_id, Display("pt-BR", "technical"))
    declared = host.member.element
    assert host.open(CHARTS).chooser.count() > 0
    tables = all_tables(declared, host.outcome.assessment.scene())
    assert [view.grid.rowCount() for view in host.open(TABLES).views] == [
        len(t.rows) for t in tables
    ]
    assert host.open(COMPARE).table.grid.rowCount() == len(declared.codes)
    assert host.open(SWEEP).chart.layers[0].traces
    page = host.open(EVIDENCE)
    assert page.method.count() == len(declared.trials)
    assert not page.result.is_stale


def test_the_chosen_chart_stays_through_edits_and_comes_back(studies, user):
    host = studies("beam")
    page, beam = host.open(CHARTS), host.member
    assert page.chooser.currentText() == "Strut angle"
    user.focus(page.chooser)
    user.press("Down")
    chosen = page.chooser.currentText()
    host.show(beam.with_values({"has_stirrups": False}))
    assert page.chooser.findText("Strut angle") == -1
    host.show(beam)
    assert page.chooser.currentText() == chosen != "Strut angle"


def test_an_invalid_member_veils_the_page_and_any_page_opened_meanwhile(studies):
    host = studies("beam")
    sound = host.member
    host.show(sound.with_value(("h",), Unreadable("6oo")))
    assert host.tabs.page.is_stale
    assert host.open(COMPARE).is_stale
    host.show(sound)
    assert not host.settled().is_stale
    assert host.tabs.page.table.grid.rowCount() > 0


def test_a_fault_in_a_chart_is_reported_and_leaves_no_other_chart_in_its_place(studies, qtbot):
    host = studies("beam")
    page = host.open(CHARTS)
    with qtbot.captureExceptions() as faults:
        host.tabs.show_outcome(host.outcome, replace(host.outcome.assessment.scene(), loads=None))
    assert len(faults) == 1
    assert page.chart.note.text() == "This chart could not be drawn."


def test_a_veiled_sweep_takes_no_value_from_the_keys(studies, user):
    host = studies("beam")
    page = host.open(SWEEP)
    host.show(invalid := host.member.with_value(("h",), Unreadable("6oo")))
    user.focus(page.chart)
    user.press("Right", "Return")
    assert host.member is invalid


def test_compare_shows_what_switching_gives_and_switches_by_mouse_or_keys(studies, user):
    host = studies("beam")
    page, codes = host.open(COMPARE), host.member.element.codes
    QTest.mouseDClick(host.tabs.windowHandle(), LEFT, pos=in_window(page.bars, 0.2, 2))
    assert host.member.code == codes[2].id
    shown = f"{host.outcome.utilisation:.2f}"
    assert host.settled().table.grid.item(2, 2).text() == shown
    assert shown in page.bars.layers[0].captions[2]
    user.focus(page.bars)
    user.press("Up", "Return")
    assert host.member.code == codes[1].id
    assert "held equal" in page.table.note.text()


def test_a_hidden_page_does_no_work(studies):
    host = studies("beam")
    page = host.open(COMPARE)
    done = page.task
    host.open(CHARTS)
    host.show(host.member.with_value(("h",), 700.0))
    assert page.task is done


def test_a_cancelled_comparison_stays_veiled_until_it_is_done_again(studies, qtbot, monkeypatch):
    host = studies("beam")
    page = host.open(COMPARE)

    def endless(_member, _display, progress):
        while True:
            progress(0, 1)
            threading.Event().wait(0.002)

    with monkeypatch.context() as patch:
        patch.setattr(compare, "compare_codes", endless)
        host.show(host.member.with_value(("h",), 300.0))
        qtbot.waitUntil(page.bar.isVisible)
        qtbot.mouseClick(page.bar.cancel_button, LEFT)
    assert page.result.is_stale
    host.open(CHARTS)
    assert not host.open(COMPARE).result.is_stale
    assert page.table.grid.item(0, 2).text() == f"{host.outcome.utilisation:.2f}"


def test_a_click_in_the_sweep_takes_a_round_value_and_the_range_stays(studies, user):
    host = studies("beam")
    page = host.open(SWEEP)
    choose(page.chooser, "Overall depth")
    values = host.settled().sweep.values.tolist()
    point_at(page.chart, 805, 0.5)
    expected = check_member(host.member.with_value(("h",), 800.0), host.display).utilisation
    assert page.chart.reading.lines[:2] == ["800\u00a0mm", f"✓ Pass {expected:.2f}"]
    click_at(page, 805)
    assert host.member.values["h"] == 800
    assert host.settled().sweep.values.tolist() == values
    user.focus(page.chart)
    user.press("Left", "Return")
    assert host.member.values["h"] == values[values.index(800) - 1]


def test_a_click_in_the_sweep_of_a_load_edits_that_case_alone(studies):
    host = studies("beam")
    page, before = host.open(SWEEP), host.member.loads.columns["V"].tolist()
    choose(page.chooser, "Design shear force in")
    click_at(host.settled(), 301e3)
    assert host.member.loads.columns["V"].tolist() == [300e3, *before[1:]]


def test_the_sweeps_range_is_typed_with_units_and_a_bad_one_is_explained(studies, user):
    host = studies("beam")
    page = host.open(SWEEP)
    choose(page.chooser, "Overall depth")
    user.type(page.low, "50 cm")
    user.type(page.high, "700")
    assert host.settled().sweep.values[[0, -1]].tolist() == [500, 700]
    for text, reason in (("400", "less than the highest"), ("abc", "not a number")):
        user.type(page.high, text)
        assert isinstance(host.settled().chart.plot, NoChart)
        assert reason in page.chart.note.text()


def test_a_click_on_the_last_inputs_curve_does_not_set_the_next_input(studies):
    host = studies("beam")
    page = host.open(SWEEP)
    place = page.chart.position_of(500, 0.5).toPoint()
    width = host.member.values["b_w"]
    choose(page.chooser, "Overall depth")
    QTest.mouseClick(page.chart.canvas.viewport(), LEFT, pos=place)
    assert (host.member.values["b_w"], host.member.values["h"]) == (width, 600)


def test_in_the_window_a_click_in_the_sweep_is_one_undo_step(window):
    window.select("B1")
    before = window.member.values["b_w"]
    window.page.studies.current_page = SWEEP
    page = window.page.studies.page
    assert "shear force in" in page.chooser.currentText()
    choose(page.chooser, "Web width")
    page.task.wait()
    QTest.qWait(1)
    click_at(page, 400)
    assert window.member.values["b_w"] == 400
    window.trigger("undo")
    assert window.member.values["b_w"] == before


def test_in_the_window_a_zoom_outlasts_a_keystroke_but_not_another_chart_or_member(window, user):
    window.select("B1")
    page = window.page.studies.page

    def zoom():
        QTest.wheelEvent(window.windowHandle(), in_window(page.chart, 2, 3e5), QPoint(0, 240))
        assert page.chart.reset_button.isVisible()

    zoom()
    plot, place = page.chart.plot, page.chart.position_of(2, 3e5)
    user.type(window.field("h"), "750")
    assert page.chart.plot is not plot
    assert page.chart.position_of(2, 3e5) == place
    page.chooser.setCurrentIndex(1)
    page.chooser.setCurrentIndex(0)
    assert not page.chart.reset_button.isVisible()
    zoom()
    window.trigger("duplicate")
    assert not page.chart.reset_button.isVisible()


def test_in_the_window_tab_leads_from_the_pages_names_into_the_page(window, user):
    window.select("B2")
    tabs = window.page.studies
    user.focus(tabs.bar)
    user.press("Right", "Tab", "Tab", "Tab")
    assert tabs.page.views[1].grid.hasFocus()
    user.focus(tabs.bar)
    user.press("Right", "Right", "Tab")
    assert tabs.page.chooser.hasFocus()
    user.press("Tab", "Tab", "Tab")
    assert tabs.page.chart.hasFocus()


def test_a_list_that_is_too_narrow_shows_that_there_is_more(studies):
    chooser = studies("corbel").settled().chooser
    assert chooser.shown_text() == chooser.currentText()
    chooser.setFixedWidth(90)
    chooser.grab()
    assert chooser.shown_text().endswith("…")


def test_a_failure_without_a_ratio_is_named_beside_its_code():
    member = new_member("corbel").with_values({"links": 0, "stitches": 0, "lower_stitches": 0})
    outcome = check_member(member, Display())
    assert (outcome.status, outcome.utilisation) == (Status.FAIL, None)
    assert compare._verdict_words(outcome, Display()) == "✗ Hoops"

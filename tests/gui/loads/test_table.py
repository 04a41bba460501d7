import threading
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from shearkey.inputs import LoadTable, Unreadable
from shearkey.project.checking import validate_member
from shearkey.project.tables.export import delimited
from shearkey_gui.loads import panel
from shearkey_gui.loads.model import LoadsModel

NAME, V, M, N, T, RATIO, STATUS = range(7)


def enter(host, user, text):
    QTest.keyClick(host.grid, text[0])
    QTest.keyClicks(QApplication.focusWidget(), text[1:])
    user.press("Return")


def test_each_case_has_its_utilisation_and_status_in_the_users_units(loads):
    host = loads("pt-BR", "technical")
    assert host.shown(V)[:2] == ["10,2", "40,79"]
    # V_Rd,s = 100.5 / 200 × 0.9 × 549.5 × 434.8 × 2.5 = 270.2 kN
    assert host.shown(RATIO) == ["0,37", "1,48", "0,19"]
    assert host.shown(STATUS) == ["✓ Atende", "✗ Não atende", "✓ Atende"]


def test_typing_takes_units_and_enter_goes_to_the_next_case(loads, user):
    host = loads()
    host.click(0, V)
    enter(host, user, "12 tf")
    enter(host, user, "135,1")
    assert host.stored("V")[:2] == pytest.approx([12 * 9806.65, 135.1e3])
    assert host.shown(RATIO)[1] == "0.50"


def test_opening_a_cell_and_leaving_it_does_not_round_the_value(loads, user):
    host = loads()
    host.click(2, V)
    user.press("F2", "Return")
    assert host.steps == []


def test_a_bad_cell_is_kept_marked_and_explained_and_no_case_passes(loads, user):
    host = loads()
    host.click(1, M)
    enter(host, user, "<b>9")
    assert host.member.loads.cell(1, "M") == Unreadable("<b>9")
    assert host.shown(M)[1] == "<b>9"
    assert "&lt;b&gt;9" in host.model.index(1, M).data(Qt.ItemDataRole.ToolTipRole)
    assert host.model.index(1, M).data(Qt.ItemDataRole.BackgroundRole) is not None
    assert "Load case 2 (ULS 2)" in host.panel.message.text()
    assert host.shown(STATUS) == ["", "", ""]


def test_stale_or_unassessed_results_are_withdrawn(loads):
    host = loads()
    host.panel.set_stale(True)
    assert host.shown(RATIO) == ["–"] * 3
    host.panel.set_stale(False)
    assert host.shown(RATIO)[0] == "0.37"
    host.panel.show_outcome(validate_member(host.member, host.display))
    assert host.shown(RATIO) == ["–"] * 3


def test_sorting_turns_the_rows_but_not_the_table(loads, user):
    host = loads()
    host.click_heading(RATIO)
    assert host.shown(NAME) == ["ULS 2", "ULS 10", "Wind"]
    host.click_heading(RATIO)
    assert host.shown(NAME) == ["Wind", "ULS 10", "ULS 2"]
    host.click_heading(RATIO)
    assert host.shown(NAME) == ["ULS 10", "ULS 2", "Wind"]
    host.click(0, NAME)
    user.press("Alt+Down")
    assert host.shown(NAME) == ["ULS 2", "ULS 10", "Wind"]
    assert host.steps == []


def test_in_a_sorted_table_the_case_that_is_seen_is_selected_edited_and_removed(loads, user):
    host, selected = loads(), []
    host.click_heading(V)
    host.panel.case_selected.connect(selected.append)
    host.panel.select_case(1)
    assert (host.grid.currentIndex().row(), selected) == (2, [])
    host.click(0, V)
    assert set(selected) == {2}
    enter(host, user, "900")
    assert host.stored("V") == [100e3, 400e3, 900e3]
    assert host.shown(NAME)[0] == "Wind"
    user.press("Del")
    assert host.member.loads.names == ("ULS 2", "Wind")


def test_what_is_being_typed_never_lands_in_another_member(loads, user):
    host = loads()
    before = host.member.loads
    host.click(0, V)
    user.press("7")
    host.show(replace(host.member, name="B7", loads=before))
    assert not host.grid.is_editing
    user.focus(host.grid)
    user.press("Escape", "Return")
    assert host.member.loads is before and len(host.steps) == 1


def test_cases_are_added_as_copies_and_all_can_be_removed(loads, user):
    host = loads()
    host.click(1, NAME)
    user.press("Ins")
    assert (host.shown(NAME)[3], host.stored("V")[3], host.grid.current_case) == (
        "Case 4",
        400e3,
        3,
    )
    user.press("Ctrl+A", "Del")
    assert "Give from 1" in host.panel.message.text()
    QTest.mouseClick(host.panel.buttons["add"], Qt.MouseButton.LeftButton)
    assert host.stored("V") == [0]


def test_the_table_copies_to_a_spreadsheet(loads, user):
    host = loads("pt-BR")
    host.show(replace(host.member, loads=host.member.loads.with_name(2, "=1+1")))
    user.press("Ctrl+A", "Ctrl+C")
    header, *_rows, last = (r.split("\t") for r in QApplication.clipboard().text().splitlines())
    assert header[:2] == ["Caso de carga", "Força cortante de cálculo [kN]"]
    assert last[:4] + last[6:7] == ["'=1+1", "50,123456789", "10", "0", "Atende"]


def test_only_the_rows_in_view_are_read_of_a_hundred_thousand(loads, user, monkeypatch):
    host, count = loads(), 100_000
    forces = np.random.default_rng(1).uniform(0, 300e3, count)
    columns = dict.fromkeys(host.member.loads.columns, np.zeros(count)) | {"V": forces}
    host.show(replace(host.member, loads=LoadTable(tuple(map(str, range(count))), columns)))
    asked = []
    for name in ("text", "flags"):
        usual = getattr(LoadsModel, name)
        monkeypatch.setattr(LoadsModel, name, lambda *a, usual=usual: asked.append(1) or usual(*a))
    host.click_heading(RATIO)
    assert host.model.index(0, NAME).data() == str(forces.argmax())
    user.press("Ctrl+End", "Ctrl+A")
    host.panel.grab()
    assert 0 < len(asked) < 3000


def test_an_arrow_key_ends_the_typing_and_moves_one_row(loads, user):
    host = loads()
    host.click(0, V)
    user.press("7", "Down")
    assert host.grid.current_case == 1
    user.press("8", "Up")
    assert (host.grid.current_case, host.stored("V")[:2]) == (0, [7e3, 8e3])


def test_a_long_copy_leaves_the_window_free_and_no_older_loads_on_the_clipboard(
    loads, user, monkeypatch, qtbot
):
    _host, may_go_on, clipboard = loads(), threading.Event(), QApplication.clipboard()
    monkeypatch.setattr(panel, "delimited", lambda *a: may_go_on.wait(10) and delimited(*a))
    clipboard.setText("999")
    user.press("Ctrl+A", "Ctrl+C")
    assert clipboard.text() == ""
    may_go_on.set()
    qtbot.waitUntil(lambda: "ULS 2\t400\t" in clipboard.text())


def test_in_the_window_each_key_gives_a_verdict_and_a_cell_is_one_undo_step(start_on, user):
    window = start_on("B1")
    grid, before, verdict = window.page.loads.grid, window.member.loads, window.page.verdict
    user.focus(grid)
    assert "sagging" in window.status.line.text()
    grid.setCurrentIndex(grid.cases.index(0, V))
    user.press("F2", "2", "0", "0", "0")  # by way of its own value, 200
    assert grid.is_editing and verdict.text() == "Fail 7.40"  # 2000 / 270.2
    assert window.page.loads.message.text().startswith("Not passing: 1 of 2.")
    user.press("X")
    assert verdict.text() == "Check the input"
    user.press("Escape")
    assert (verdict.text(), window.member.loads) == ("Pass 0.74", before)
    assert window.document.stack.count() == 0

    user.press("2", "5", "Return", "9", "0", "0", "Return", "Up", "F8")
    assert (window.member.loads.columns["V"].tolist(), grid.current_case) == ([25e3, 900e3], 1)
    user.press("Ctrl+Z")
    assert window.member.loads.columns["V"].tolist() == [25e3, -165e3]
    user.press("Ctrl+Z")
    assert window.member.loads == before


def test_escape_leaves_a_saved_project_unmodified(start_on, user):
    window = start_on("B1")
    window.trigger("save")
    window.open(window.document.path)
    assert window.member.saved_verdict
    grid = window.page.loads.grid
    user.focus(grid)
    grid.setCurrentIndex(grid.cases.index(0, V))
    user.press("7", "Escape")
    assert not window.document.is_modified


def test_a_load_may_be_typed_as_arithmetic(loads, user):
    host = loads("pt-BR")
    host.click(0, V)
    enter(host, user, "1,4*27,5")
    assert host.stored("V")[0] == pytest.approx(38.5e3)

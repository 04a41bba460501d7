"""Slow results arrive from another thread, and are shown only for the input they belong to."""

import threading
from dataclasses import replace

import numpy as np
import pytest

from shearkey.calc import Status
from shearkey.inputs import LoadTable
from shearkey.project.checking import check_member
from shearkey.project.model import Project
from shearkey.project.starters import new_member
from shearkey.units import Display
from shearkey_gui.state import results
from shearkey_gui.state.standing import WAITING


def heavy_beam(cases=3000):
    beam = new_member("beam")
    columns = {name: np.zeros(cases) for name in beam.loads.columns}
    columns["V"] = np.linspace(1e3, 2e5, cases)
    return beam.with_loads(LoadTable(tuple(map(str, range(cases))), columns))


@pytest.fixture
def gate(monkeypatch):
    """Background work finishes its calculation, then holds the result until the gate opens."""
    opened = threading.Event()
    opened.holding = threading.Event()

    def held(member, display, progress):
        outcome = check_member(member, display)
        if threading.current_thread() is not threading.main_thread():
            opened.holding.set()
            assert opened.wait(20)
        return outcome

    monkeypatch.setattr(results, "check_member", held)
    yield opened
    opened.set()


def test_a_late_pass_is_never_shown_for_newer_input(window, user, gate, qtbot):
    window.document.load(Project((heavy_beam(),)))
    assert gate.holding.wait(20)
    assert check_member(window.member, Display()).status is Status.PASS
    verdict, shown = window.page.verdict, []
    assert (verdict.text(), verdict.detail) == ("Not calculated yet", "Calculating…")
    window.results.updated.connect(lambda: shown.append(verdict.mark.status))

    user.type(window.field("s"), "500")
    gate.set()
    qtbot.waitUntil(lambda: window.results.task is None)
    assert verdict.text().startswith("Fail")
    assert Status.PASS not in shown


def test_a_heavy_member_is_stale_while_it_waits_and_can_be_stopped(window, user, gate):
    gate.set()
    window.document.load(Project((heavy_beam(),)))
    window.results.wait()
    assert window.page.verdict.text().startswith("Pass")
    gate.clear()
    user.type(window.field("h"), "700")
    assert window.page.checks.is_stale and window.page.verdict.mark is WAITING

    window.status.tasks.cancel_button.click()
    assert window.page.verdict.detail == "Stopped. Press F5 to calculate."
    user.press("F5")
    gate.set()
    window.results.task.wait()
    assert window.page.verdict.text().startswith("Pass") and not window.page.checks.is_stale


def test_a_big_project_shows_its_member_at_once_and_the_rest_later(window, user, gate, tmp_path):
    beam = new_member("beam")
    members = [replace(beam, name=f"B{number}") for number in range(1, 13)]
    members[-1] = members[-1].with_value(("s",), 500.0)
    window.document.load(Project(tuple(members)))
    window.select("B1")
    waits = [mark is WAITING for _name, mark in window.page.members.shown]
    assert not waits[0] and all(waits[2:])
    assert window.workspace.tab_marks["beam"].status is None

    task = window.results.task
    user.type(window.field("h"), "700")
    window.select("B7")
    assert window.page.verdict.text().startswith("Pass")
    assert window.results.task is task, "typing does not start the rest over"

    gate.set()
    window.exports.write_results(tmp_path / "all.csv").wait()
    assert window.workspace.tab_marks["beam"].status is Status.FAIL
    rows = (tmp_path / "all.csv").read_text(encoding="utf-8-sig").splitlines()
    assert len(rows) == 1 + 12 * len(beam.loads)
    assert {row.split(",")[0] for row in rows if ",Fail," in row} == {"B12"}

import errno
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import shearkey
from shearkey.project.file import open_project, save_project
from shearkey.project.model import Project, SavedVerdict
from shearkey.project.starters import new_member
from shearkey.text import UserError
from shearkey_gui.state import results

TYPE_AND_WAIT = """
import sys
from PySide6.QtTest import QTest
from shearkey_gui.app import create_application, open_window
application = create_application()
window = open_window(sys.argv[1])
window.field("h").selectAll()
QTest.keyClicks(window.field("h"), "725")
application.exec()
"""


@pytest.fixture
def file(tmp_path):
    save_project(Project((new_member("beam"),)), tmp_path / "job.skey")
    return tmp_path / "job.skey"


@pytest.fixture
def edited(start, user, file):
    window = start(file)
    user.type(window.field("h"), "725")
    return window


def depth_in(file):
    return open_project(file).project.members[0].values["h"]


def copies_in(home):
    return list(home.glob("recovery/*.skey"))


def fail_with(number):
    def fail(*_arguments):
        raise OSError(number, os.strerror(number))

    return fail


def test_after_a_kill_the_next_start_offers_the_work(start, user, file, home, qtbot):
    child = subprocess.Popen([sys.executable, "-c", TYPE_AND_WAIT, file])
    try:
        qtbot.waitUntil(lambda: bool(copies_in(home)), timeout=120_000)
        window = start(file)
        window.files.offer_recovery()
        assert user.told == [], "that window is still alive"
    finally:
        child.kill()
        child.wait()

    user.will_answer("Later", "Recover")
    window.files.offer_recovery()
    assert window.field("h").text() == "600"
    window.files.offer_recovery()
    assert "unsaved work on “job.skey”" in user.told[1]
    assert (window.field("h").text(), window.isWindowModified()) == ("725", True)
    assert depth_in(file) == 600 and depth_in(*copies_in(home)) == 725

    user.press("Ctrl+S")
    assert depth_in(file) == 725 and copies_in(home) == []


def test_a_damaged_recovery_copy_is_reported_and_can_be_discarded(window, user, home):
    (home / "recovery").mkdir()
    (home / "recovery" / "old.skey").write_text('{"format": "shearkey", ')
    user.will_answer("Recover", "OK", "Discard")
    window.files.offer_recovery()
    assert "cut short" in user.told[1] and copies_in(home) and window.member
    window.files.offer_recovery()
    assert list((home / "recovery").iterdir()) == []


def test_closing_asks_first(edited, user, file, home, qtbot):
    edited.files.recovery.keep_now()
    qtbot.waitUntil(lambda: bool(copies_in(home)))
    user.will_answer("Cancel", "Cancel", "Cancel", "Don't save")
    edited.files.new()
    edited.trigger("example")
    assert not edited.close() and edited.field("h").text() == "725"
    assert user.told == ["Save the changes to “job.skey”?"] * 3
    assert edited.close()
    assert depth_in(file) == 600 and list((home / "recovery").iterdir()) == []


def test_a_half_typed_load_is_saved_too(start, user, file):
    window = start(file)
    grid = window.page.loads.grid
    user.focus(grid)
    grid.setCurrentIndex(grid.model().index(0, 1))
    user.press("7", "5", "Ctrl+S")
    assert open_project(file).project.members[0].loads.columns["V"][0] == 75e3


@pytest.mark.parametrize(
    ("number", "cause"), [(errno.ENOSPC, "The disk is full."), (errno.EROFS, "is read-only.")]
)
def test_a_save_that_fails_says_why_and_keeps_the_work(
    number, cause, edited, user, file, monkeypatch, qtbot
):
    with monkeypatch.context() as disk:
        disk.setattr(os, "fsync", fail_with(number))
        user.will_answer("Save", "OK")
        assert not edited.close()
        assert user.told[1].startswith("Cannot write job.skey.") and user.told[1].endswith(cause)
        edited.files.recovery.keep_now()
        qtbot.waitUntil(edited.notices.isVisible)
        assert "recovery copy cannot be kept" in edited.notices.words.text()
    assert depth_in(file) == 600 and list(file.parent.iterdir()) == [file]
    assert edited.isWindowModified()
    assert edited.files.save() and depth_in(file) == 725


def test_a_file_changed_by_someone_else_is_not_overwritten_unasked(edited, user, file):
    save_project(Project((new_member("beam").with_value(("h",), 900.0),)), file)
    user.will_answer("Cancel")
    assert not edited.files.save()
    assert "changed by someone else" in user.told[0] and depth_in(file) == 900

    user.will_answer("Save as…", file.with_name("mine v1.2"))
    assert edited.files.save()
    mine = file.with_name("mine v1.2.skey")
    assert (depth_in(file), depth_in(mine)) == (900, 725)

    mine.write_bytes(file.read_bytes())
    user.will_answer("Replace")
    assert edited.files.save() and depth_in(mine) == 725


def test_exporting_over_a_locked_pdf_says_so(edited, user, file, monkeypatch, qtbot):
    def export(dialog):
        dialog.task.wait()
        dialog.export_button.click()
        qtbot.waitUntil(lambda: len(user.told) == 4)
        assert dialog.isVisible(), "another name can be tried"
        dialog.reject()

    sheet = file.with_suffix(".pdf")
    sheet.write_bytes(b"open in a viewer")
    monkeypatch.setattr(Path, "replace", fail_with(errno.EACCES))  # as Windows answers
    user.will_answer(export, sheet, "Yes", "OK")
    edited.trigger("sheet")
    assert "locked by another program" in user.told[3]
    assert sheet.read_bytes() == b"open in a viewer"


def test_a_sheet_opens_as_its_project_and_is_not_saved_over(edited, user, file):
    sheet = file.with_suffix(".pdf")
    edited.export_sheet(sheet)
    printed = sheet.read_bytes()
    user.will_answer("Don't save", file.with_name("again.skey"))
    assert edited.open(sheet) and edited.field("h").text() == "725"
    edited.trigger("save")
    assert sheet.read_bytes() == printed and depth_in(file.with_name("again.skey")) == 725


def test_a_file_that_will_not_open_leaves_the_work(edited, user, file):
    file.with_name("bad.skey").write_text("hello")
    user.will_answer("Don't save", "OK")
    assert not edited.open(file.with_name("bad.skey"))
    assert user.told[1] == "Cannot read bad.skey. It is not a Shearkey project."
    assert (edited.field("h").text(), edited.isWindowModified()) == ("725", True)


def test_a_result_that_differs_from_the_saved_one_is_announced(start, file):
    member = replace(new_member("beam"), saved_verdict=SavedVerdict("pass", 0.11, "0.0.1"))
    save_project(Project((member,)), file)
    notices = start(file).notices
    assert notices.isVisible()
    assert "B1 was saved by Shearkey 0.0.1 as “Pass” (0.11)" in notices.words.text()


@pytest.mark.parametrize("where", ["calculation", "sketch"])
def test_an_unexpected_exception_is_logged_and_shown_and_the_window_lives_on(
    where, start, user, file, home, monkeypatch, qtbot
):
    window = start(file, reports_faults=True)
    broken = (
        (results, "check_member") if where == "calculation" else (window.page.sketch, "show_views")
    )
    with monkeypatch.context() as fault:
        fault.setattr(*broken, lambda *_arguments, **_options: 1 / 0)
        user.will_answer("OK")
        user.type(window.field("h"), "700")
        qtbot.waitUntil(lambda: window.faults.box is None)
        user.type(window.field("h"), "725")
        assert window.page.sketch.is_stale
        is_broken = window.page.verdict.text() == "Could not be calculated"
        assert is_broken == (where == "calculation") != window.workspace.export_button.isEnabled()
    assert len(user.told) == 1 and str(home / "shearkey.log") in user.told[0]
    assert "ZeroDivisionError" in (home / "shearkey.log").read_text(encoding="utf-8")
    assert window.files.save() and depth_in(file) == 725
    user.type(window.field("h"), "750")
    assert window.page.verdict.text().startswith("Pass") and not window.page.sketch.is_stale


def test_a_sheet_that_was_opened_is_not_replaced_by_one_of_fewer_members(window, home):
    sheet = home / "all.pdf"
    shearkey.write_report(window.document.path, sheet, detail="summary")
    before = sheet.read_bytes()
    window.open(sheet)
    window.select("C1")
    for path, cause in ((sheet, "would lose"), (home / "a.skey", "another kind")):
        with pytest.raises(UserError, match=cause):
            window.export_sheet(path)
    assert sheet.read_bytes() == before

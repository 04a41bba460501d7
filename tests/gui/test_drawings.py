"""The drawing and the bar schedule, from the File menu."""

from pypdf import PdfReader
from PySide6.QtWidgets import QApplication


def test_the_chosen_members_drawing_is_exported_with_the_options_typed(window, user, tmp_path):
    def choose(dialog):
        dialog.edit(("members",), 0)
        assert not dialog.export.isEnabled()
        dialog.edit(("members",), 12)
        dialog.export.click()

    window.select("C1")
    user.will_answer(choose, tmp_path / "c.pdf")
    window.exports.write_drawing().wait()
    [page] = PdfReader(tmp_path / "c.pdf").pages
    assert "C1 · Corbel" in page.extract_text() and "12 are scheduled" in page.extract_text()


def test_the_whole_projects_schedule_is_exported(start_on, user, qtbot, tmp_path):
    def choose(dialog):
        dialog.scope.setCurrentIndex(0)
        dialog.export.click()

    window = start_on("P1", "C1")
    user.will_answer("Cancel", choose, tmp_path / "bars.csv", "OK")
    window.trigger("schedule")
    window.exports.write_schedule().wait()
    rows = (tmp_path / "bars.csv").read_text(encoding="utf-8-sig").splitlines()
    assert {m.name for m in window.document.project.members} <= {r.split(",")[0] for r in rows}
    qtbot.waitUntil(lambda: "P1: Only the strands are drawn and scheduled." in user.told[-1])
    qtbot.waitUntil(lambda: QApplication.activeModalWidget() is None)

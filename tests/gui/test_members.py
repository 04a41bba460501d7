import pytest
from PySide6.QtWidgets import QApplication

from shearkey.calc import Status
from shearkey.project.checking import check_member
from shearkey.project.starters import example_project
from shearkey.units import Display
from shearkey_gui.members.checks import CAPACITY, CLAUSE, DEMAND, TITLE
from shearkey_gui.sizing.changes import changes


def names(window):
    return [name for name, _mark in window.page.members.shown]


def rename(window, user, name):
    user.focus(window.page.members)
    user.press("F2")
    user.type(QApplication.focusWidget(), name)
    user.press("Return")
    QApplication.processEvents()


def test_add_duplicate_move_rename_and_delete_can_all_be_undone(window, user):
    before = window.document.project
    user.type(window.field("h"), "650")
    user.press("Ctrl+D")
    assert (names(window), window.member.name) == (["B1", "B3", "B2"], "B3")
    assert window.field("h").text() == "650"
    user.press("Ctrl+M", "Ctrl+Shift+PgUp")
    assert (names(window), window.field("h").text()) == (["B1", "B3", "B4", "B2"], "600")
    rename(window, user, "<i>V&1</i>")
    assert window.member.name == "<i>V&1</i>"
    assert "&lt;i&gt;" in window.page.members.currentItem().toolTip(0)
    user.press("Ctrl+Shift+Del")
    assert (names(window), window.member.name) == (["B1", "B3", "B2"], "B2")
    assert window.menus.named["undo"].text() == "&Undo Delete <i>V&&1</i>"

    window.select("C1")
    user.press("Ctrl+Z")
    assert window.member.name == "<i>V&1</i>", "undo shows what it changed"
    user.press(*["Ctrl+Z"] * 5)
    assert window.document.project == before and not window.isWindowModified()


@pytest.mark.parametrize(("name", "reason"), [("C1", "already a member"), (" ", "from 1 to 80")])
def test_a_name_that_cannot_be_is_refused(name, reason, window, user):
    user.will_answer("OK")
    rename(window, user, name)
    assert reason in user.told[0] and names(window) == ["B1", "B2"]


def test_a_check_and_a_load_case_can_be_chosen(window, user):
    page, checks = window.page, window.page.checks
    governing, verdict = checks.checks[checks.table.currentRow()], page.verdict.text()
    assert checks.cell(governing.id, DEMAND) == "200"
    assert checks.cell(governing.id, CAPACITY).endswith("kN")

    user.focus(checks.table)
    user.press("Down")
    chosen = checks.table.item(checks.table.currentRow(), TITLE).text()
    user.type(window.field("cover"), "30")
    assert page.working.as_text().startswith(chosen) and chosen not in page.verdict.detail

    page.loads.grid.selectRow(1)
    assert (checks.cell(governing.id, DEMAND), page.verdict.text()) == ("165", verdict)
    checks.all_cases.click()
    assert checks.cell(governing.id, DEMAND) == "200" and not checks.all_cases.isVisible()
    user.press("Ctrl+C")
    assert QApplication.clipboard().text().splitlines()[1].split("\t")[1] == "200"


def test_an_edit_that_fails_the_member_is_not_hidden_behind_a_passing_case(window, user):
    def statuses():
        return {check.status for check in window.page.checks.checks}

    grid = window.page.loads.grid
    user.focus(grid)
    grid.setCurrentIndex(grid.model().index(0, 1))
    user.press("4", "5", "0", "Return")
    assert grid.current_case == 1 and Status.FAIL in statuses()

    user.press("Up", "Down")
    assert statuses() == {Status.PASS} and window.page.checks.all_cases.isVisible()
    user.type(window.field("s"), "190")
    assert Status.FAIL in statuses()


def test_size_it_lists_the_changes_and_applies_them_in_one_step(window, user):
    def apply(dialog):
        dialog.task.wait()
        assert "Stirrup spacing: 500\xa0mm  →  " in dialog.changes.text()
        dialog.apply.click()

    user.type(window.field("s"), "500")
    user.will_answer("Cancel", apply)
    window.workspace.size_button.click()
    assert window.page.verdict.mark.status is Status.FAIL
    window.workspace.size_button.click()
    assert window.page.verdict.mark.status is Status.PASS
    window.trigger("undo")
    assert window.field("s").text() == "500"


def test_size_it_says_why_there_is_no_proposal(window, user):
    def read(dialog):
        dialog.task.wait()
        assert dialog.remark.text() and not dialog.apply.isEnabled()
        dialog.reject()

    grid = window.page.loads.grid
    grid.cases.typing_into(grid.cases.index(0, 1))("50000")
    user.will_answer(read)
    window.trigger("size")
    assert window.document.stack.count() == 1


def test_a_check_is_shown_with_its_clause(start_on):
    assert "EN\xa01992-1-1:2004\xa06." in start_on("B1").page.working.as_text().splitlines()[1]


def test_detailing_rules_come_last_and_a_clause_is_in_the_windows_language(start_on):
    window = start_on("C1")
    window.set_language("pt-BR")
    checks = window.page.checks
    kinds = [check.is_detailing for check in checks.checks]
    assert kinds == sorted(kinds) and len(set(kinds)) == 2
    assert "Tabela 10.2" in [checks.cell(check.id, CLAUSE) for check in checks.checks]


def test_size_it_names_the_cells_that_change_in_a_table():
    display = Display()
    member = example_project(display).member("B2")
    first, second, _third = member.values["zones"]
    sized = member.with_values({"zones": ({**first, "s": 175.0}, second)})
    changed, removed = map(display.text, changes(member, check_member(sized, display), display))
    assert changed.startswith("Stirrup zones, row 1. ") and changed.endswith("→  175\xa0mm")
    assert changed.count("→") == 1 and removed == "Stirrup zones, row 3. Removed"


def test_what_a_dialog_did_is_still_said_when_the_focus_is_back(start_on, user, tmp_path):
    window = start_on("B1")
    field = window.field("h")
    user.focus(field)
    user.will_answer(tmp_path / "job.skey")
    window.trigger("save-as")
    field.clearFocus()
    user.focus(field)
    assert window.status.line.text() == "Saved job.skey."
    user.press("Tab")
    assert "Must be from" in window.status.line.text()


def test_a_new_member_is_ready_to_be_typed_over(start_on, user):
    window = start_on("B1")
    user.focus(window.workspace.tabs)
    user.press("Ctrl+M")
    assert window.page.form.first_editor().hasFocus()

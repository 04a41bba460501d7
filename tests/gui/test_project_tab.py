from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication

from shearkey.calc import Status
from shearkey.project.basis import DesignBasis
from shearkey.project.checking import check_member
from shearkey.project.model import Project
from shearkey.project.notes import Notes
from shearkey.project.starters import new_member
from shearkey.units import Display
from shearkey_gui.overview.model import NAME, SIZE, TYPE, UTILISATION, VERDICT


@pytest.fixture
def job(window):
    """Three joints at about 0.4, 1.3 and 0.8, and a corbel."""
    joint = replace(new_member("interface"), samples=frozenset())
    ratio = check_member(joint, Display()).utilisation

    def loaded(name, wanted):
        columns = {key: values * wanted / ratio for key, values in joint.loads.columns.items()}
        return replace(joint, name=name, loads=replace(joint.loads, columns=columns))

    corbel = replace(new_member("corbel"), notes=Notes(location="Grid F/7"))
    window.document.load(
        Project((loaded("J10", 0.4), loaded("J9", 1.3), loaded("J2", 0.8), corbel))
    )
    window.workspace.focus_input()
    return window


def column(window, which=NAME):
    return [row.cells[which] for row in window.workspace.overview.lines.rows]


def selected(window):
    return [member.name for member in window.workspace.selected]


def test_a_project_opens_on_its_table_and_a_single_member_on_its_tab(job, user):
    assert job.workspace.is_on_project and column(job) == ["J10", "J9", "J2", "C1"]
    assert column(job, VERDICT) == ["Pass", "Fail", "Pass", "Pass"]
    assert column(job, TYPE) == [*["Interface joint 1"] * 3, "Corbel 1"]
    b, h, length = (job.document.project.member("C1").values[key] for key in ("b", "h", "L"))
    assert column(job, SIZE)[3] == f"{b:g} × {h:g} × {length:g} mm"
    assert "Fail: 1" in job.workspace.overview.summary.text()
    job.trigger("problem")
    assert job.member.name == "J9" and not job.workspace.is_on_project
    job.document.load(Project((new_member("corbel"),)))
    assert not job.workspace.is_on_project and job.member.name == "C1"


def test_the_selection_outlasts_sorting_and_what_is_hidden_is_not_deleted(job):
    page = job.workspace.overview
    page.table.select(["J9", "C1"])
    page.table.horizontalHeader().setSortIndicator(NAME, Qt.SortOrder.AscendingOrder)
    assert column(job) == ["C1", "J2", "J9", "J10"]
    assert [index.row() for index in page.table.selectionModel().selectedRows()] == [0, 2]
    page.table.horizontalHeader().setSortIndicator(UTILISATION, Qt.SortOrder.DescendingOrder)
    page.only_open.setChecked(True)
    assert column(job)[0] == "J9" and "C1" in column(job)
    page.filter.setText("f/7 CORB")
    assert column(job) == ["C1"]
    job.trigger("delete")
    assert [member.name for member in job.document.project.members] == ["J10", "J9", "J2"]


def test_an_input_of_many_members_is_edited_in_one_step(job, user):
    def edit(dialog):
        user.type(dialog.editor, "5000")
        assert "Must be from" in dialog.problem.text() and not dialog.apply.isEnabled()
        user.type(dialog.editor, "C25/30")
        dialog.apply.click()

    before = job.document.project
    job.workspace.overview.table.select(["J10", "J2"])
    user.will_answer(edit)
    job.trigger("edit")
    assert [m.name for m in job.document.project.members if m.values["f_ck"] == 25] == ["J10", "J2"]
    assert column(job, TYPE)[:3] == ["Interface joint 1", "Interface joint 2", "Interface joint 1"]
    job.trigger("undo")
    assert job.document.project == before and job.workspace.is_on_project


def test_members_are_duplicated_and_copied_to_a_project_with_another_basis(job, user):
    job.workspace.overview.table.select(["J9", "C1"])
    job.trigger("duplicate")
    assert selected(job) == ["J11", "C2"]
    strength = job.document.project.member("C2").values["f_ck"]
    user.focus(job.workspace.overview.table)
    user.press("Ctrl+C")
    assert QApplication.clipboard().text().splitlines()[2].startswith("C2\tCorbel 1\tGrid F/7")
    job.document.load(Project(basis=DesignBasis(entered={"f_ck": 55.0, "gamma_s": 1.2})))
    job.trigger("paste")
    pasted = job.document.project.member("C2")
    assert (pasted.values["f_ck"], pasted.values["gamma_s"]) == (strength, 1.2)
    assert selected(job) == ["J11", "C2"] and job.document.stack.count() == 1
    QApplication.clipboard().clear()


def test_the_selection_is_what_is_printed_and_exported(job, tmp_path):
    assert job.exports.sheet_dialog().form.chosen_members() == [0, 1, 2, 3]
    job.workspace.overview.table.select(["J9", "C1"])
    assert job.exports.sheet_dialog().form.chosen_members() == [1, 3]
    job.exports.write_results(tmp_path / "two.csv").wait()
    lines = (tmp_path / "two.csv").read_text(encoding="utf-8-sig").splitlines()[1:]
    assert {line.split(",")[0] for line in lines} == {"J9", "C1"}


def test_several_are_selected_in_a_tabs_list_too(job, user):
    job.select("J10")
    user.focus(job.page.members)
    user.press("Shift+Down")
    assert (selected(job), job.member.name) == (["J10", "J9"], "J9")
    user.press("Del")
    assert selected(job) == ["J2"]


def test_a_member_is_dragged_to_another_place_in_its_list(job):
    job.select("J2")
    members, data = job.page.members, QMimeData()
    top = QPointF(members.visualItemRect(members.topLevelItem(0)).topLeft()) + QPointF(9, 2)
    buttons = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    members.dropEvent(QDropEvent(top, Qt.DropAction.MoveAction, data, *buttons))
    QApplication.processEvents()
    assert [name for name, _mark in members.shown] == ["J2", "J10", "J9"]


def test_a_group_gets_one_detail_in_one_step_and_a_lock_is_kept(job, user):
    def common(dialog):
        dialog.way.setCurrentIndex(1)
        dialog.task.wait()
        assert dialog.list.count() == 1 and dialog.sketch.placed.drawing.marks
        (lock,) = dialog.locks.findItems("Bar diameter", Qt.MatchFlag.MatchContains)
        lock.setCheckState(Qt.CheckState.Checked)
        QApplication.processEvents()
        dialog.task.wait()
        dialog.apply.click()

    before = job.document.project
    job.workspace.overview.filter.setText("joint")
    user.will_answer(common)
    job.workspace.size_button.click()
    assert len(set(column(job, TYPE))) == 1
    assert {row.mark.status for row in job.workspace.overview.lines.rows} == {Status.PASS}
    assert job.document.project.member("J9").values["bar"] == before.member("J9").values["bar"]
    job.trigger("undo")
    assert job.document.project == before


def test_a_pasted_table_of_several_beams_ends_in_the_table_with_them_selected(
    start_on, user, qtbot
):
    def split(dialog):
        dialog.split.click()
        qtbot.waitUntil(dialog.import_button.isEnabled)
        dialog.import_button.click()

    window = start_on("B1")
    rows = [f"V{beam}\tU{case}\t{50 * beam + case}\t20" for beam in (1, 2, 3) for case in (1, 2)]
    QApplication.clipboard().setText("\n".join(["Beam\tCase\tV [kN]\tM [kNm]", *rows]))
    user.will_answer(split)
    window.page.loads.paste()
    qtbot.waitUntil(lambda: window.workspace.is_on_project)
    assert selected(window) == ["V1", "V2", "V3"]
    assert window.workspace.selected[2].loads.columns["V"].tolist() == [151e3, 152e3]

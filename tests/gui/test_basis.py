from dataclasses import replace

import pytest
from PySide6.QtWidgets import QLabel

from shearkey.calc import Status
from shearkey.project.checking import check_member
from shearkey.project.file import open_project
from shearkey.project.model import Project, TitleBlock
from shearkey.project.starters import new_member
from shearkey.units import PSI, Display


def pick(chooser, words):
    index = next(at for at in range(chooser.count()) if words in chooser.itemText(at))
    chooser.setCurrentIndex(index)
    chooser.activated.emit(index)


def test_a_new_american_project_is_in_its_own_notation(window, user):
    def choose(dialog):
        pick(dialog.family, "ACI")
        pick(dialog.units, "US")
        user.type(dialog.form.editor(("f_ck",)), "5000")
        assert "psi" in [each.text() for each in dialog.form.line("f_ck").findChildren(QLabel)]
        dialog.apply.click()

    user.will_answer(choose)
    window.trigger("new")
    window.trigger("add")
    member, project = window.member, window.document.project
    assert (member.code[:3], project.units, project.basis.settings.paper) == ("aci", "us", "letter")
    assert member.values["aci_edition"] == "us"
    assert project.basis.settings.f_ck == pytest.approx(5000 * PSI.factor)
    assert window.exports.sheet_dialog().form.options().paper == "letter"


def test_a_change_of_basis_is_one_step_and_says_which_verdicts_changed(window, user, qtbot):
    def choose(dialog):
        user.type(dialog.form.editor(("gamma_s",)), "15")
        assert not dialog.apply.isEnabled()
        user.type(dialog.form.editor(("gamma_s",)), "1.5")
        pick(dialog.form.editor(("annex",)), "United Kingdom")
        dialog.apply.click()

    joint = new_member("interface")
    more = 0.95 / check_member(joint, Display()).utilisation
    columns = {name: more * values for name, values in joint.loads.columns.items()}
    joint = joint.with_loads(replace(joint.loads, columns=columns))
    own = joint.with_values({"gamma_s": 1.1})
    members = [replace(joint, name=f"K{number}") for number in range(10)]
    window.document.load(before := Project((*members, own)))
    window.select("K0")
    user.will_answer(choose)
    window.trigger("basis")
    qtbot.waitUntil(lambda: bool(window.notices.messages), timeout=30_000)
    marks = {name: mark.status for name, mark in window.page.members.shown}
    assert (
        marks["K9"] is Status.FAIL and window.document.project.member("J1").values["gamma_s"] == 1.1
    )
    changed = sum(status is not Status.PASS for status in marks.values())
    summary, first = window.notices.words.text().splitlines()[:2]
    assert summary.startswith(f"Verdicts changed: {changed} of 11")
    assert first.startswith("K0: Pass 0.") and "→  Fail 1." in first
    assert "United Kingdom" in window.page.annex.text()
    window.trigger("undo")
    assert window.document.project == before and window.notices.messages == []


def test_a_template_is_saved_offered_and_exchanged_as_a_file(window, user, tmp_path):
    def name_it(dialog):
        dialog.setTextValue("Office/BR")
        dialog.accept()

    def save(dialog):
        pick(dialog.family, "NBR")
        pick(dialog.units, "cm, kN")
        dialog.templates.save()
        dialog.templates.write_file()
        dialog.templates.delete()
        assert dialog.templates.list.count() == 1
        dialog.reject()

    def read(dialog):
        dialog.templates.read_file()
        dialog.apply.click()

    block = TitleBlock(firm="Silva", project="Tower")
    window.document.load(replace(window.document.project, title_block=block))
    user.will_answer(save, name_it, tmp_path / "ours.skey", "Delete")
    window.trigger("basis")
    assert open_project(tmp_path / "ours.skey").project.members == ()
    user.will_answer(read, tmp_path / "ours.skey", "Create")
    for _time in ("from the file", "from the list, as the last one used"):
        window.trigger("new")
        project = window.document.project
        assert (project.basis.family, project.units) == ("nbr", "si-cm")
        assert project.title_block == TitleBlock(firm="Silva")

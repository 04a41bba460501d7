"""A day's work in each tab: type, see the verdict, undo, save, reopen and print."""

import pytest
from pypdf import PdfReader

import shearkey
from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS
from shearkey.project.file import open_project
from shearkey_gui.members.checks import UTILISATION

# For each element: a member, and what to type into which field to make it fail.
TOO_WEAK = {
    "interface": ("J1", "b", "5 cm", 50),
    "pretensioned": ("P1", "q", "40", 40),
    "anchor": ("A1", "h_ef", "6 cm", 60),
    "corbel": ("C1", "bars", "2", 2),
    "beam": ("B1", "s", "0,5 m", 500),
}


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_type_undo_save_reopen_and_export(element_id, start_on, user, tmp_path):
    name, field, typed, value = TOO_WEAK[element_id]
    file, sheet = tmp_path / "obra São João.skey", tmp_path / "sheet.pdf"
    window = start_on(name)
    passing = window.page.verdict.text()
    assert passing.startswith("Pass 0.")

    user.type(window.field(field), typed)
    failing = window.page.verdict.text()
    assert window.member.values[field] == value
    assert failing.startswith("Fail")
    assert window.workspace.tab_marks[element_id].status is Status.FAIL
    assert window.isWindowModified()

    user.press("Ctrl+Z")
    assert (window.page.verdict.text(), window.isWindowModified()) == (passing, False)
    user.press("Ctrl+Shift+Z")
    assert window.page.verdict.text() == failing

    assert window.files.save_as(file)
    window.files.new()
    assert window.member is None
    assert window.open(file)
    assert (window.page.verdict.text(), window.isWindowModified()) == (failing, False)
    assert window.notices.isHidden()

    window.export_sheet(sheet)
    (reported,) = shearkey.check(file, member=name)["members"]
    figure = window.display.utilisation
    assert failing == f"Fail {figure(reported['utilisation'])}".removesuffix(" –")
    printed = " ".join(page.extract_text() for page in PdfReader(sheet).pages[:2]).split()
    assert len(reported["checks"]) == window.page.checks.table.rowCount()
    rules = {check.id for check in window.page.checks.checks if check.is_detailing}
    for check in reported["checks"]:
        shown = window.page.checks.cell(check["id"], UTILISATION)
        assert shown == figure(check["utilisation"])
        if check["utilisation"] is not None and check["id"] not in rules:
            printed.remove(shown)  # each check has a figure of its own on the sheet
    assert open_project(sheet).project.member(name).values == window.member.values

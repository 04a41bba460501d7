from pathlib import Path

from PySide6.QtCore import Qt

from shearkey.project.model import SAMPLE_CASES
from shearkey.project.starters import new_member
from tests.support.exports import write_reactions

FILES = Path(__file__).parents[2] / "project" / "importing"


def settled(dialog):
    if dialog.task:
        dialog.task.wait()
    return dialog


def dialog_for(panel, path):
    panel.import_file(path)
    panel.intake.task.wait()
    return settled(panel.intake.preview)


def accept(window, dialog):
    page = window.page
    settled(dialog).import_button.click()
    page.importing.wait()
    return " ".join(map(window.display.text, window.notices.messages))


def test_an_export_becomes_bases_and_importing_again_refreshes_them(start_on, tmp_path):
    window, path = start_on("B1"), tmp_path / "reactions.xlsx"
    window.document.add_member(new_member("anchor"))
    before = window.document.project
    dialog = dialog_for(window.page.loads, write_reactions(path, 4, 3))
    assert "ETABS" in dialog.about.text() and dialog.combinations.ticked == ["U1", "U2", "U3"]
    dialog.combinations.items.item(3).setCheckState(Qt.CheckState.Unchecked)
    assert "New members: 1, 2, 3, 4" in accept(window, dialog)
    members = window.document.project.members
    assert [member.name for member in members] == ["B1", "1", "2", "3", "4"]
    assert members[1].loads.names == ("U1", "U2") and SAMPLE_CASES not in members[1].samples

    deeper = members[3].with_values({"h_ef": members[3].values["h_ef"] + 10})
    window.document.project = window.document.project.with_member(3, deeper)
    said = accept(window, dialog_for(window.page.loads, write_reactions(path, 4, 3, pulled=3)))
    assert said.count("is now") == 1 and "3: was “Pass" in said
    again = window.document.project.member("3")
    assert (again.entered, again.loads.names) == (deeper.entered, ("U1", "U2"))
    window.document.undo()
    window.document.undo()
    assert window.document.project == before


def test_the_dialog_waits_for_what_the_table_does_not_say(loads):
    host = loads()
    host.show(new_member("anchor"))
    dialog = dialog_for(host.panel, FILES / "exports" / "staad-support-reactions.anl")
    assert "which axis is up" in dialog.message.text() and dialog.combinations.ticked == []
    dialog.questions.up.setCurrentIndex(1)
    assert not settled(dialog).import_button.isEnabled()
    dialog.combinations.tick(["201", "202"])
    assert settled(dialog).reading.groups["5"].table.columns["N"].tolist() == [-94140, -174070]


def test_a_matching_name_is_not_taken_for_a_matching_sign(loads):
    host = loads()
    dialog_for(host.panel, FILES / "misreads" / "sign-prefilled-axial.csv").import_button.click()
    assert host.stored("N") == [-450e3]
    host.show(new_member("anchor"))
    dialog = dialog_for(host.panel, FILES / "misreads" / "sign-renamed-reactions.csv")
    assert "Choose the sign" in dialog.message.text() and not dialog.import_button.isEnabled()


def test_a_sheet_can_be_chosen_and_hidden_rows_left_out(loads):
    host = loads()
    dialog = dialog_for(host.panel, FILES / "misreads" / "sheet-per-combination.xlsx")
    assert len(dialog.reading.groups[""].table) == 2
    dialog.tables.setCurrentText("CO2")
    assert settled(dialog).reading.groups[""].table.names == ("CO2",)
    dialog = dialog_for(host.panel, FILES / "misreads" / "filtered-rows.xlsx")
    dialog.questions.skip_hidden.click()
    settled(dialog).import_button.click()
    assert len(host.member.loads) == 1

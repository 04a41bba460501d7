"""What the Member menu does."""

from dataclasses import replace

from shearkey.project.model import SAMPLE_CASES, Member, new_member, unused_name
from shearkey.text import _
from shearkey_gui.look.messages import run_dialog
from shearkey_gui.members.sizing import SizingDialog
from shearkey_gui.window.notes import NotesDialog, ProvisionsDialog
from shearkey_gui.window.project_window import ProjectWindow


def add(window: ProjectWindow) -> None:
    project, element_id = window.document.project, window.workspace.element_id
    window.document.add_member(
        new_member(element_id, project.members, window.display, project.basis)
    )
    window.workspace.focus_input(from_tabs=True)


def duplicate(window: ProjectWindow, member: Member) -> None:
    name = unused_name(member.element.prefix, window.document.project.members)
    window.document.add_member(replace(member, name=name), after=member)


def rename(window: ProjectWindow, _member: Member) -> None:
    grid = window.page.loads.grid
    if grid.hasFocus():  # there the same key edits the cell, as in a spreadsheet
        grid.edit(grid.currentIndex())
    else:
        window.page.members.start_renaming()


def delete(window: ProjectWindow, member: Member) -> None:
    window.document.remove_member(member)
    window.say(_("Deleted {name}. Undo brings it back.", name=member.name))


def move(by: int, window: ProjectWindow, member: Member) -> None:
    members = window.workspace.members
    position = [each.name for each in members].index(member.name) + by
    if 0 <= position < len(members):
        window.document.swap_members(member, members[position])


def size(window: ProjectWindow, member: Member) -> None:
    dialog = SizingDialog(member, window.display, window.colours, window)
    if run_dialog(dialog):
        window.document.edit_member(member, dialog.sized, _("Size {name}", name=member.name))


def import_loads(window: ProjectWindow, _member: Member) -> None:
    window.page.loads.import_file()


def go_to_problem(window: ProjectWindow, _member: Member) -> None:
    window.page.go_to_problem()


def show_reach(window: ProjectWindow, _member: Member) -> None:
    window.page.show_reach()


def edit_notes(window: ProjectWindow, member: Member) -> None:
    dialog = NotesDialog(member, window.display, window)
    if run_dialog(dialog):
        noted = replace(member, notes=dialog.notes)
        window.document.edit_member(member, noted, _("Notes on {name}", name=member.name))


def confirm_provisions(window: ProjectWindow, member: Member) -> None:
    project, assessment = window.document.project, window.results.outcome(member).assessment
    if assessment is None:
        window.page.go_to_problem()
    elif not assessment.to_verify:
        window.say(_("No provision that acts on {name} is to be verified.", name=member.name))
    elif run_dialog(
        dialog := ProvisionsDialog(project, assessment.to_verify, window.display, window)
    ):
        window.document.edit(replace(project, confirmed=dialog.confirmed), _("Confirm provisions"))


def accept_samples(window: ProjectWindow, member: Member) -> None:
    """Not sample load cases: nobody's real loads are those."""
    accepted = replace(member, samples=member.samples & {SAMPLE_CASES})
    window.document.edit_member(member, accepted, _("Accept the sample values"))

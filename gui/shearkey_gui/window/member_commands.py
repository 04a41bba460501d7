"""What the Member menu does."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from shearkey.project.disk import decode_text
from shearkey.project.editing import adopted, with_free_names
from shearkey.project.encoding import encode_project
from shearkey.project.file import SUFFIX, open_project, project_in
from shearkey.project.model import SAMPLE_CASES, Member, Project
from shearkey.project.starters import new_member
from shearkey.project.tables.export import delimited
from shearkey.text import UserError, _, labelled
from shearkey_gui.look.files import file_to_open
from shearkey_gui.look.messages import busy, run_dialog
from shearkey_gui.overview.model import HEADINGS, ProjectModel
from shearkey_gui.overview.shared_input import SharedInputDialog
from shearkey_gui.sizing.many import GroupSizingDialog
from shearkey_gui.sizing.one import SizingDialog
from shearkey_gui.state.document import named
from shearkey_gui.state.standing import WAITING
from shearkey_gui.window.notes import NotesDialog, ProvisionsDialog
from shearkey_gui.window.project_window import ProjectWindow

_MEMBERS = "application/x-shearkey-members"


def add(window: ProjectWindow) -> None:
    project, element_id = window.document.project, window.workspace.element_id
    window.document.add_member(
        new_member(element_id, project.members, window.display, project.basis)
    )
    window.select(window.document.project.members[-1].name)
    window.workspace.focus_input(from_tabs=True)


def _show_added(window: ProjectWindow, added: Sequence[Member]) -> None:
    if len(added) == 1 and not window.workspace.is_on_project:
        window.select(added[0].name)
    else:
        window.workspace.show_project([member.name for member in added])


def duplicate(window: ProjectWindow, _member: Member) -> None:
    document, members = window.document, window.workspace.selected
    copies = with_free_names(members, document.project.members)
    document.edit(document.with_more(copies, members[-1]), _("Add {name}", name=named(copies)))
    _show_added(window, copies)


def copy(window: ProjectWindow, _member: Member) -> None:
    """For another project's window; and as the table's lines, for a spreadsheet."""
    members, display, data = window.workspace.selected, window.display, QMimeData()
    copied = Project(tuple(members), basis=window.document.project.basis)
    data.setData(_MEMBERS, encode_project(copied))
    lines = ProjectModel(window.results, display, window.colours)
    lines.show_members(window.document.project.members)
    cells = {row.member.name: row.cells for row in lines.every}
    rows = [[display.text(each) for each in HEADINGS], *(cells[each.name] for each in members)]
    data.setText(delimited(rows, display))
    QApplication.clipboard().setMimeData(data)
    window.say(_("Copied {name}.", name=named(members)))


def paste(window: ProjectWindow) -> None:
    data = QApplication.clipboard().mimeData()
    if not (data and data.hasFormat(_MEMBERS)):
        raise UserError(_("No members have been copied."))
    _take_in(window, project_in(decode_text(bytes(data.data(_MEMBERS).data()))))


def adopt(window: ProjectWindow) -> None:
    kind = _("Shearkey projects and sheets")
    if path := file_to_open(window, window.display, kind, (SUFFIX, ".pdf")):
        _take_in(window, open_project(path).project)


def _take_in(window: ProjectWindow, other: Project) -> None:
    document, basis = window.document, window.document.project.basis
    if not other.members:
        raise UserError(_("The project has no members."))
    members = with_free_names(other.members, document.project.members)
    project = document.with_more([adopted(member, basis) for member in members])
    description = _("Add {name}", name=named(members))
    window.watch.edit(project, description, window.display, members if other.basis != basis else ())
    _show_added(window, members)


def edit_shared(window: ProjectWindow) -> None:
    with busy():
        outcomes = [window.results.outcome(member) for member in window.workspace.subjects]
        dialog = SharedInputDialog(outcomes, window.display, window.colours, window)
    if run_dialog(dialog):
        description = labelled(named(dialog.edited), dialog.shared.field.label)
        window.watch.edit(window.document.with_members(dialog.edited), description, window.display)


def rename(window: ProjectWindow, member: Member) -> None:
    window.workspace.select(member)
    grid = window.page.loads.grid
    if grid.hasFocus():  # there the same key edits the cell, as in a spreadsheet
        grid.edit(grid.currentIndex())
    else:
        window.page.members.start_renaming()


def delete(window: ProjectWindow, _member: Member) -> None:
    members = window.workspace.selected
    window.document.remove_members(members)
    window.say(_("Deleted {name}. Undo brings it back.", name=named(members)))


def move(by: int, window: ProjectWindow, member: Member) -> None:
    workspace = window.workspace
    members = window.document.project.members if workspace.is_on_project else workspace.members
    position = [each.name for each in members].index(member.name) + by
    if 0 <= position < len(members):
        window.document.swap_members(member, members[position])


def size(window: ProjectWindow) -> None:
    members, document, results = window.workspace.subjects, window.document, window.results
    locked = window.locked.setdefault(frozenset(each.element_id for each in members), set())
    look, description = (
        (window.display, window.colours, window),
        _("Size {name}", name=named(members)),
    )
    if len(members) == 1:
        if run_dialog(dialog := SizingDialog(members[0], locked, *look)):
            document.edit_member(members[0], dialog.sized, description)
        return
    known = [results.outcome(each) if results.mark(each).status else each for each in members]
    if run_dialog(group := GroupSizingDialog(known, locked, *look)):
        project = document.with_members(each.member for each in group.sized)
        entering = {member.name: member for member in project.members}
        results.take(replace(each, member=entering[each.member.name]) for each in group.sized)
        document.edit(project, description)
        sized = len(group.sized)
        window.say(_("Sized {count} of {total} members.", count=sized, total=len(members)))


def import_loads(window: ProjectWindow, member: Member) -> None:
    window.workspace.select(member)
    window.page.loads.import_file()


def go_to_problem(window: ProjectWindow) -> None:
    """In the member on show; or, if that passes, in the next one that does not."""
    members, here = window.document.project.members, window.member
    at = [each.name for each in members].index(here.name) if here else 0
    in_turn = (*members[at:], *members[:at])
    marks = ((each, window.results.mark(each)) for each in in_turn)
    if member := next((each for each, mark in marks if mark.rank > WAITING.rank), here):
        window.workspace.select(member)
        window.page.go_to_problem()


def show_reach(window: ProjectWindow, member: Member) -> None:
    window.workspace.select(member)
    window.page.show_reach()


def edit_notes(window: ProjectWindow, member: Member) -> None:
    dialog = NotesDialog(member, window.display, window)
    if run_dialog(dialog):
        noted = replace(member, notes=dialog.notes)
        window.document.edit_member(member, noted, _("Notes on {name}", name=member.name))


def confirm_provisions(window: ProjectWindow, member: Member) -> None:
    project, assessment = window.document.project, window.results.outcome(member).assessment
    if assessment is None:
        window.workspace.select(member)
        window.page.go_to_problem()
    elif not assessment.to_verify:
        window.say(_("No provision that acts on {name} is to be verified.", name=member.name))
    elif run_dialog(
        dialog := ProvisionsDialog(project, assessment.to_verify, window.display, window)
    ):
        window.document.edit(replace(project, confirmed=dialog.confirmed), _("Confirm provisions"))


def accept_samples(window: ProjectWindow, _member: Member) -> None:
    """Not sample load cases: nobody's real loads are those."""
    document, members = window.document, window.workspace.selected
    accepted = (replace(each, samples=each.samples & {SAMPLE_CASES}) for each in members)
    document.edit(document.with_members(accepted), _("Accept the sample values"))

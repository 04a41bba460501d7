"""The sheet, the table of results, drawings and schedules. None is made from invalid input."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QProgressDialog

from shearkey.member.assessment import Progress
from shearkey.member.detailing.practice import USUAL
from shearkey.project.model import Member
from shearkey.project.tables.export import Cells, result_rows, write_table
from shearkey.text import Text, UserError, _, first_few, labelled, listed
from shearkey_gui.look.files import TABLES, file_to_write, named_after
from shearkey_gui.look.icons import standing_icon
from shearkey_gui.look.messages import run_dialog, tell, tell_failure
from shearkey_gui.state.standing import BROKEN, INVALID
from shearkey_gui.tasks import Task
from shearkey_gui.window.detail_dialog import DetailDialog
from shearkey_gui.window.project_window import ProjectWindow

if TYPE_CHECKING:
    from shearkey_gui.sheet.dialog import SheetDialog

_DRAWINGS = {".pdf": _("PDF drawing"), ".dxf": _("DXF drawing")}
_MOST_REMARKS = 10


class Exports(QObject):
    def __init__(self, window: ProjectWindow) -> None:
        super().__init__(window)
        self._window, self._detailing = window, USUAL

    def obstacle(self, member: Member | None) -> Text | None:
        """Why there can be no sheet of this member."""
        results = self._window.results
        if not self._window.document.project.members:
            return _("The project has no members.")
        if member is not None and results.mark(member) is INVALID:
            problem = results.outcome(member).complaints[0]
            return _("Put {name} right first. {problem}", name=member.name, problem=problem)
        if member is not None and results.mark(member) is BROKEN:
            return labelled(member.name, BROKEN.title)
        return None

    def sheet_dialog(self) -> "SheetDialog | None":
        """None if the user will not wait for the results."""
        window = self._window
        self._refuse(window.member)
        if not self._wait_for_results():
            return None
        from shearkey_gui.sheet.dialog import SheetDialog  # brings in QtPdf

        project, outcomes = window.document.project, window.results.known_outcomes()
        subjects = window.workspace.subjects or project.members[:1]
        name, names = (window.member or subjects[0]).name, {each.name for each in subjects}
        dialog = SheetDialog(project, outcomes, name, window.display, window.colours, window)
        icons = [standing_icon(window.results.mark(m), window.colours) for m in project.members]
        dialog.form.offer([each.name in names for each in project.members], icons)
        return dialog

    def show_sheet(self) -> None:
        if dialog := self.sheet_dialog():
            dialog.exported.connect(self._wrote)
            run_dialog(dialog)

    def write_results(self, path: Path | None = None) -> Task | None:
        """Every load case of the chosen members, or else of all, written in the background."""
        window, display = self._window, self._window.display
        if not self._wait_for_results():
            return None
        members = window.workspace.subjects
        if len(members) < 2 and not window.workspace.is_on_project:
            members = list(window.document.project.members)
        self._refuse(None)
        for member in members:
            self._refuse(member)
        target = path or file_to_write(window, display, TABLES, window.files.proposal)
        if target is None:
            return None
        outcomes = [window.results.outcome(member) for member in members]
        total = sum(len(each.assessment.case_names) for each in outcomes if each.assessment)

        def rows(progress: Progress) -> Iterator[Cells]:
            for done, row in enumerate(result_rows(outcomes, display)):
                progress(done, total)
                yield row

        task = Task(lambda progress: write_table(target, rows(progress), display), self)
        task.start_for(lambda _none: self._wrote(target), partial(tell_failure, window, display))
        window.status.tasks.watch(task, _("Writing {file}…", file=target.name))
        return task

    def write_drawing(self) -> Task | None:
        return self._write_bars(_("Export the drawing"), is_drawing=True)

    def write_schedule(self) -> Task | None:
        return self._write_bars(_("Export the bar schedule"), is_drawing=False)

    def _write_bars(self, title: Text, is_drawing: bool) -> Task | None:
        from shearkey.report.drawings.detailed import detailed
        from shearkey.report.drawings.writing import save_drawing, save_schedule

        window, display = self._window, self._window.display
        project, members = window.document.project, window.workspace.subjects
        self._refuse(None)
        names = first_few((member.name for member in members), 5)
        dialog = DetailDialog(title, self._detailing, names, display, window.colours, window)
        if not run_dialog(dialog):
            return None
        options = self._detailing = dialog.options
        members = list(project.members) if dialog.is_for_all else members
        if not self._wait_for_results():
            return None
        for member in members:
            self._refuse(member)
        # The sheet is proposed under the project's own name.
        subject = members[0].name if len(members) == 1 else display.text(_("Bars"))
        proposal = window.files.proposal
        proposal = proposal.with_name(named_after(f"{proposal.name} {subject}").name)
        target = file_to_write(window, display, _DRAWINGS if is_drawing else TABLES, proposal)
        if target is None:
            return None
        outcomes = [window.results.outcome(member) for member in members]

        def write(progress: Progress) -> list[Text]:
            made = detailed(outcomes, options)
            if is_drawing:
                return save_drawing(made, project.title_block, target, display, progress)
            return save_schedule(made, target, display)

        def wrote(remarks: list[Text]) -> None:
            self._wrote(target)
            if remarks:
                tell(window, display, listed(remarks[:_MOST_REMARKS], "\n"))

        task = Task(write, self)
        task.start_for(wrote, partial(tell_failure, window, display))
        window.status.tasks.watch(task, _("Writing {file}…", file=target.name))
        return task

    def _wrote(self, path: Path) -> None:
        self._window.say(_("Wrote {file}.", file=path.name))

    def _refuse(self, member: Member | None) -> None:
        if obstacle := self.obstacle(member):
            if member:
                self._window.workspace.select(member)
                self._window.page.go_to_problem()
            raise UserError(obstacle)

    def _wait_for_results(self) -> bool:
        results, text = self._window.results, self._window.display.text
        results.resume()
        if task := results.task:
            words, cancel = text(_("Calculating…")), text(_("Cancel"))
            waiting = QProgressDialog(words, cancel, 0, 0, self._window)
            waiting.setWindowTitle("Shearkey")
            task.ended.connect(waiting.accept)
            run_dialog(waiting)
        return None not in results.known_outcomes()

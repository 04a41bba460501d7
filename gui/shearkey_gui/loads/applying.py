"""Puts an import into the open project as one undo step, and tells what it changed."""

from dataclasses import replace

from shearkey.member.assessment import Progress
from shearkey.project.importing.members import imported_into, verdict_changes
from shearkey.project.importing.reading import Reading
from shearkey.project.model import SAMPLE_CASES, Member
from shearkey.studies.compare import check_each
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.state.results import Results
from shearkey_gui.tasks import Task


def apply_import(
    reading: Reading, like: Member, document: ProjectDocument, results: Results, display: Display
) -> Task:
    """The task compares the verdicts. A model that is still on sample loads makes way for its
    copies."""
    done = imported_into(document.project, like, reading)
    members = done.project.members
    if done.made and SAMPLE_CASES in like.samples:
        members = tuple(member for member in members if member is not like)
    document.edit(replace(done.project, members=members), _("Import load cases"))
    names = [member.name for member in (*done.made, *(new for _old, new in done.refreshed))]
    if len(names) > 1:
        document.wants_listed.emit(names)
    elif done.made:
        document.wants_shown.emit(done.made[0])

    def compare(progress: Progress) -> list[Text]:
        outcomes = check_each([each for pair in done.refreshed for each in pair], display, progress)
        return verdict_changes(list(zip(outcomes[::2], outcomes[1::2], strict=True)), display)

    def tell(changes: list[Text]) -> None:
        for notice in (*changes, *([] if "" in reading.groups else done.notices)):
            results.verdict_changed.emit(notice)

    def fail(error: Exception) -> None:
        raise error

    task = Task(compare, results)
    task.start_for(tell, fail)
    return task

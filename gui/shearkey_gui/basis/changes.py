"""Says which verdicts an edit of many members changed, once they all have their new results."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from shearkey.member.assessment import Progress
from shearkey.project.checking import Outcome, check_member
from shearkey.project.model import Member, Project
from shearkey.project.verdicts import changed_verdicts
from shearkey.text import Text
from shearkey.units import Display
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.state.results import Results
from shearkey_gui.tasks import Task


class VerdictWatch(QObject):
    found = Signal(object)
    """With a summary, and then a line for each member."""
    withdrawn = Signal(object)
    """With the same lines, once the edit is undone."""

    def __init__(self, document: ProjectDocument, results: Results, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._results, self._display = document, results, Display()
        self._before: dict[str, tuple[Member, Outcome | None]] = {}
        self._step = 0
        self._lines: list[Text] = []
        self.task: Task | None = None
        results.updated.connect(self._look)
        document.loaded.connect(self._forget)

    def edit(
        self, project: Project, description: Text, display: Display, arriving: Sequence[Member] = ()
    ) -> None:
        """Makes the edit, as one undo step. `arriving` are new members, as they were elsewhere."""
        self._forget()
        pairs = zip(self._document.project.members, self._results.known_outcomes(), strict=True)
        kept = set(map(id, project.members))
        before = {member.name: (member, old) for member, old in pairs if id(member) not in kept}
        self._document.edit(project, description)
        self._before = before | {member.name: (member, None) for member in arriving}
        self._step, self._display = self._document.stack.index(), display
        self._look()

    def _forget(self) -> None:
        if self.task:
            self.task.cancel()
        self.withdrawn.emit(self._lines)
        self._before, self._lines, self.task, self._step = {}, [], None, 0

    def _look(self) -> None:
        if self._document.stack.index() < self._step:
            self._forget()
        if not self._before or None in (outcomes := self._results.known_outcomes()):
            return
        before, self._before, display = self._before, {}, self._display
        now = [each for each in outcomes if each and each.member.name in before]

        def work(progress: Progress) -> list[Text]:
            pairs = []
            for done, new in enumerate(now):
                progress(done, len(now))
                member, old = before[new.member.name]
                pairs.append((old or check_member(member, display), new))
            return changed_verdicts(pairs, display)

        self.task = Task(work, self)
        self.task.start_for(self._tell, self._fail)

    def _tell(self, lines: list[Text]) -> None:
        self._lines = lines
        self.found.emit(lines)

    def _fail(self, error: Exception) -> None:
        raise error

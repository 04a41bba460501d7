"""Keeps each member's result in step with the document.

A result is handed out only for the very member that it was calculated for. Members are
immutable, so one that arrives late can never be taken for that of newer input.
"""

import sys
from collections import deque
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from shearkey.member.assessment import Progress, part_of
from shearkey.project.checking import Outcome, check_member, validate_member, verdict_change
from shearkey.project.model import Member
from shearkey.project.register import Line, line_of
from shearkey.units import Display
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.state.standing import BROKEN, INVALID, WAITING, Standing
from shearkey_gui.tasks import Task

# What can be calculated between two keystrokes.
_QUICK_MEMBERS = 8
_FIRST_PAINT_MS = 300


class _Checked(NamedTuple):
    outcome: Outcome
    mark: Standing
    line: Line = Line()
    error: Exception | None = None


def _is_quick(member: Member) -> bool:
    return len(member.loads) <= member.element.code(member.code).quick_cases(member.values)


def _described(outcome: Outcome, display: Display) -> _Checked:
    return _Checked(outcome, Standing.of(outcome, display), line_of(outcome, display))


def _validated(member: Member, display: Display) -> _Checked:
    outcome = validate_member(member, display)
    return _Checked(outcome, WAITING) if outcome.is_valid else _described(outcome, display)


def _calculated(member: Member, display: Display, progress: Progress | None = None) -> _Checked:
    try:
        return _described(check_member(member, display, progress), display)
    except Exception as error:  # a fault of ours must not leave the last result standing
        outcome = Outcome(member, member.element.inputs(code=member.code), (), ())
        return _Checked(outcome, BROKEN, error=error)


class Results(QObject):
    updated = Signal()
    started = Signal(object)
    """With the Task that calculates what is too slow to wait for."""
    verdict_changed = Signal(object)
    """With the Text that says how a result differs from the saved one."""

    def __init__(
        self, document: ProjectDocument, display: Display, parent: QObject | None = None
    ) -> None:
        super().__init__(parent)
        self._document, self._display = document, display
        self._entries: dict[str, _Checked] = {}
        self._arrived: deque[_Checked] = deque()
        self._in_hand: dict[str, Member] = {}
        self.task: Task | None = None
        self._pause = QTimer(self, singleShot=True, interval=_FIRST_PAINT_MS)
        self._pause.timeout.connect(self.update)
        self.on_show = ""
        """The name of the member that is calculated first."""

    def outcome(self, member: Member) -> Outcome:
        """Validated at least. It has no assessment while it waits."""
        if self._entry(member) is None:
            self._entries[member.name] = _validated(member, self._display)
        return self._entries[member.name].outcome

    def mark(self, member: Member) -> Standing:
        entry = self._entry(member)
        return entry.mark if entry else WAITING

    def line(self, member: Member) -> Line:
        entry = self._entry(member)
        return entry.line if entry else Line()

    def take(self, outcomes: Iterable[Outcome]) -> None:
        """Of members that are about to enter the project, and need not be calculated again."""
        self._entries |= {each.member.name: _described(each, self._display) for each in outcomes}

    def known_outcomes(self) -> list[Outcome | None]:
        """One for each member of the project, None for one that waits."""
        members = self._document.project.members
        return [None if self.mark(each) is WAITING else self.outcome(each) for each in members]

    def set_display(self, display: Display) -> None:
        """Only words depend on it: why typed text is not a number, and a verdict's reach."""
        if display != self._display:
            self._display = display
            self.stop()
            self._arrived.clear()
            self._entries = {
                name: _described(each.outcome, display) if each.mark.status else each
                for name, each in self._entries.items()
                if each.mark is not INVALID
            }

    def put_off_the_rest(self) -> None:
        """For a moment, calculate only the member on show, so that a new window is painted soon."""
        self._pause.start()

    def update(self) -> None:
        """Calculate what is quick now, and the rest in the background."""
        members = self._document.project.members
        if len(self._entries) > len(members):
            self._entries = {m.name: entry for m in members if (entry := self._entry(m))}
        waiting = [member for member in members if self.mark(member) is WAITING]
        waiting.sort(key=lambda member: member.name != self.on_show)
        if self._pause.isActive():
            del waiting[1:]
        for member in waiting[: 1 if len(waiting) > _QUICK_MEMBERS else None]:
            if _is_quick(member):
                self._accept(_calculated(member, self._display))
            else:
                self.outcome(member)
        self._hand_over([member for member in waiting if self.mark(member) is WAITING])
        self.updated.emit()

    def resume(self) -> None:
        self._pause.stop()
        self.update()

    def wait(self) -> None:
        """Block until every member has its result."""
        self.resume()
        if self.task:
            self.task.wait()

    def stop(self) -> None:
        task, self.task, self._in_hand = self.task, None, {}
        if task:
            task.cancel()

    def _entry(self, member: Member) -> _Checked | None:
        entry = self._entries.get(member.name)
        return entry if entry and entry.outcome.member is member else None

    def _accept(self, entry: _Checked) -> None:
        self._entries[entry.outcome.member.name] = entry
        if entry.error:
            sys.excepthook(type(entry.error), entry.error, entry.error.__traceback__)
        elif change := verdict_change(entry.outcome, self._display):
            self.verdict_changed.emit(change)

    def _hand_over(self, members: Sequence[Member]) -> None:
        if members and all(self._in_hand.get(member.name) is member for member in members):
            return
        self.stop()
        if not members:
            return
        display, arrived = self._display, self._arrived

        def work(progress: Progress) -> None:
            for done, member in enumerate(members):
                progress(1000 * done, 1000 * len(members))
                arrived.append(_calculated(member, display, part_of(progress, done, len(members))))

        self._in_hand = {member.name: member for member in members}
        self.task = Task(work, self)
        self.task.progressed.connect(self._collect)
        self.task.ended.connect(self._ended)
        self.task.start()
        self.started.emit(self.task)

    def _collect(self) -> None:
        if self._arrived:
            self._accept_arrived()
            self.updated.emit()

    def _ended(self) -> None:
        if self.task and not self.task.is_running:
            self.task, self._in_hand = None, {}
            self._accept_arrived()
            self.updated.emit()

    def _accept_arrived(self) -> None:
        current = {member.name: member for member in self._document.project.members}
        while self._arrived:
            entry = self._arrived.popleft()
            member = entry.outcome.member
            if current.get(member.name) is member and self.mark(member) is WAITING:
                self._accept(entry)

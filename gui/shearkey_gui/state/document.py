"""The open project. Every edit goes through `edit`, and so through the undo stack."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from shearkey.project.editing import LONGEST_NAME
from shearkey.project.model import MOST_MEMBERS, Member, Project
from shearkey.text import Text, UserError, _

_UNDO_STEPS = 500


def named(members: Sequence[Member]) -> Text | str:
    """For the name of an undo step."""
    return members[0].name if len(members) == 1 else _("{count} members", count=len(members))


class _Edit(QUndoCommand):
    """Holds the project on both sides of an edit, which share all that did not change."""

    def __init__(
        self, document: "ProjectDocument", after: Project, description: Text, gesture: object
    ) -> None:
        super().__init__()
        self._document, self.before, self.after = document, document.project, after
        self.description, self.gesture = description, gesture

    def redo(self) -> None:
        self._document.project = self.after

    def undo(self) -> None:
        self._document.project = self.before


def _has_same_input(edited: Project, before: Project) -> bool:
    """An edit drops the verdict that its member was saved with, and the mark of a sample."""
    return (
        len(edited.members) == len(before.members)
        and all(
            new is old or new == replace(old, saved_verdict=None, samples=new.samples)
            for new, old in zip(edited.members, before.members, strict=True)
        )
        and replace(edited, members=()) == replace(before, members=())
    )


class ProjectDocument(QObject):
    changed = Signal()
    """The project is another than before."""
    loaded = Signal()
    """A different project has taken the place of the last. `changed` follows."""
    file_changed = Signal()
    wants_shown = Signal(object)
    """The member that was just added, renamed, or touched by undo or redo."""
    wants_listed = Signal(object)
    """The names of several members that were just added or changed together."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project()
        self.path: Path | None = None
        self.fingerprint: str | None = None
        self.stack = QUndoStack(self)
        self.stack.setUndoLimit(_UNDO_STEPS)
        self._gestures_ended = 0

    @property
    def is_modified(self) -> bool:
        return not self.stack.isClean()

    def load(
        self,
        project: Project,
        path: Path | None = None,
        fingerprint: str | None = None,
        is_modified: bool = False,
    ) -> None:
        self.stack.clear()
        if is_modified:
            self.stack.resetClean()
        self.project, self.path, self.fingerprint = project, path, fingerprint
        self.loaded.emit()
        self.changed.emit()

    def mark_saved(self, path: Path, fingerprint: str) -> None:
        self.path, self.fingerprint = path, fingerprint
        self.stack.setClean()
        self.file_changed.emit()

    def edit(self, project: Project, description: Text, gesture: object = None) -> None:
        """Edits with the same `gesture` make one undo step, until `end_gesture`."""
        if project == self.project:
            return
        key = None if gesture is None else (gesture, self._gestures_ended)
        last = self._step(self.stack.index() - 1)
        # Not through mergeWith: PySide6 never frees a command that Qt has merged away.
        if last and key and last.gesture == key and self.is_modified:
            self.project = last.after = project
            if _has_same_input(project, last.before):
                self.project = last.before
                last.setObsolete(True)
                self.stack.undo()
        else:
            self.stack.push(_Edit(self, project, description, key))
        self.changed.emit()

    def end_gesture(self) -> None:
        self._gestures_ended += 1

    def undo(self) -> None:
        self._go_to(self.stack.index() - 1)

    def redo(self) -> None:
        self._go_to(self.stack.index() + 1)

    def step_description(self, redo: bool) -> Text | None:
        step = self._step(self.stack.index() - (not redo))
        return step.description if step else None

    def _step(self, index: int) -> _Edit | None:
        command = self.stack.command(index) if 0 <= index < self.stack.count() else None
        return command if isinstance(command, _Edit) else None

    def _go_to(self, index: int) -> None:
        if not 0 <= index <= self.stack.count():
            return
        before = {id(member): member for member in self.project.members}
        self.end_gesture()
        self.stack.setIndex(index)
        self.changed.emit()
        touched = [member for member in self.project.members if id(member) not in before]
        if touched:
            self.wants_shown.emit(touched[0])

    def edit_member(
        self, old: Member, new: Member, description: Text, gesture: object = None
    ) -> None:
        """Ignored if `old` is no longer in the project, as when slow work on it ends late."""
        if new != old and any(each is old for each in self.project.members):
            edited = self.project.with_member(self._index(old), replace(new, saved_verdict=None))
            self.edit(edited, description, None if gesture is None else (old.name, gesture))

    def with_members(self, edited: Iterable[Member]) -> Project:
        """The project with these in place of their namesakes."""
        new = {member.name: member for member in edited}
        members = (
            old if new.get(old.name, old) == old else replace(new[old.name], saved_verdict=None)
            for old in self.project.members
        )
        return replace(self.project, members=tuple(members))

    def with_more(self, added: Sequence[Member], after: Member | None = None) -> Project:
        """Their names must be free."""
        members = list(self.project.members)
        if len(members) + len(added) > MOST_MEMBERS:
            raise UserError(_("A project holds at most {most} members.", most=MOST_MEMBERS))
        at = self._index(after) + 1 if after else len(members)
        members[at:at] = (replace(m, saved_verdict=None, basis=self.project.basis) for m in added)
        return replace(self.project, members=tuple(members))

    def add_member(self, member: Member, after: Member | None = None) -> None:
        self.edit(self.with_more([member], after), _("Add {name}", name=member.name))
        self.wants_shown.emit(self.project.member(member.name))

    def remove_members(self, members: Sequence[Member]) -> None:
        names = {member.name for member in members}
        others = [each for each in self.project.members if each.name not in names]
        self._set_members(others, _("Delete {name}", name=named(members)))

    def move_members(self, moved: Sequence[Member], before: str | None) -> None:
        """To just before the member of that name, or to the end."""
        names = {member.name for member in moved}
        if before not in names:
            members = [each for each in self.project.members if each.name not in names]
            at = [each.name for each in members].index(before) if before else len(members)
            members[at:at] = moved
            self._set_members(members, _("Move {name}", name=named(moved)))

    def swap_members(self, moved: Member, other: Member) -> None:
        members = list(self.project.members)
        first, second = self._index(moved), self._index(other)
        members[first], members[second] = members[second], members[first]
        self._set_members(members, _("Move {name}", name=moved.name))

    def rename_member(self, member: Member, name: str) -> None:
        name = " ".join(name.split())
        if name == member.name:
            return
        if not 1 <= len(name) <= LONGEST_NAME:
            raise UserError(_("A name has from 1 to {most} characters.", most=LONGEST_NAME))
        if any(each.name == name for each in self.project.members):
            raise UserError(_("There is already a member “{name}”.", name=name))
        self.edit_member(member, replace(member, name=name), _("Rename {name}", name=member.name))
        self.wants_shown.emit(self.project.member(name))

    def _set_members(self, members: list[Member], description: Text) -> None:
        self.edit(replace(self.project, members=tuple(members)), description)

    def _index(self, member: Member) -> int:
        return [each.name for each in self.project.members].index(member.name)

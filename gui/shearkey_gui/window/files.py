"""New, open, save and recover. Nothing here loses work without asking."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from shearkey.project.basis import DesignBasis
from shearkey.project.checking import with_verdicts
from shearkey.project.file import SUFFIX, ChangedOnDisk, open_project, save_project
from shearkey.project.model import Project
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.look.files import file_to_open, file_to_write, named_after
from shearkey_gui.look.messages import ask, busy, telling
from shearkey_gui.state import preferences
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.state.recovery import Recovery, RecoveryCopy
from shearkey_gui.state.results import Results


class Files(QObject):
    def __init__(self, window: QWidget, document: ProjectDocument, results: Results) -> None:
        super().__init__(window)
        self._window, self._document, self._results = window, document, results
        self.display = Display()
        self.recovery = Recovery(document, self)

    @property
    def name(self) -> str:
        """Of the file; or, before there is one, of the project."""
        path, title = self._document.path, self._document.project.title_block.project
        return path.name if path else title.strip() or self.display.text(_("Untitled"))

    @property
    def proposal(self) -> Path:
        """A name, without a suffix, for something written from this project."""
        path = self._document.path
        return path.with_suffix("") if path else named_after(self.name)

    def may_leave(self) -> bool:
        """Whether the project may be put away: it is saved, or the user gives it up."""
        if not self._document.is_modified:
            return True
        question = _("Save the changes to “{name}”?", name=self.name)
        answer = self._ask(question, save=_("Save"), discard=_("Don't save"))
        return answer == "discard" or (answer == "save" and self.save())

    def start(self, project: Project) -> None:
        if self.may_leave():
            self._document.load(project)

    def new(self) -> None:
        basis = DesignBasis.guessed(replace(self.display, units=preferences.units()))
        self.start(Project(units=preferences.units(), basis=basis))

    def open(self, path: Path | None = None) -> bool:
        kind = _("Shearkey projects and sheets")
        path = path or file_to_open(self._window, self.display, kind, (SUFFIX, ".pdf"))
        if path is None or not self.may_leave():
            return False
        with telling(self._window, self.display), busy():
            path = path.absolute()
            opened = open_project(path)
            if opened.is_sheet:  # a save must not go over the PDF
                self._document.load(opened.project)
            else:
                self._document.load(opened.project, path, opened.fingerprint)
            preferences.add_recent_file(path)
            return True
        return False

    def save(self) -> bool:
        path = self._document.path
        return self._write(path, self._document.fingerprint) if path else self.save_as()

    def save_as(self, path: Path | None = None) -> bool:
        kinds = {SUFFIX: _("Shearkey project")}
        path = path or file_to_write(self._window, self.display, kinds, self.proposal)
        if path is None:
            return False
        is_same = path.absolute() == self._document.path
        return self._write(path.absolute(), self._document.fingerprint if is_same else None)

    def offer_recovery(self) -> None:
        """Work that is neither recovered nor discarded is offered again at the next start."""
        is_restored = False
        for copy in self.recovery.abandoned():
            if is_restored or not (is_restored := self._offer(copy)):
                copy.release()

    def _offer(self, copy: RecoveryCopy) -> bool:
        path = copy.origin()[0]
        question = _(
            "Shearkey stopped with unsaved work on “{name}”, last changed {when}. Recover it?",
            name=path.name if path else _("Untitled"),
            when=copy.written.strftime("%Y-%m-%d %H:%M"),
        )
        answers = {"recover": _("Recover"), "discard": _("Discard")}
        answer = ask(self._window, self.display, question, answers, _("Later"))
        if answer == "discard":
            copy.delete()
        elif answer == "recover" and self.may_leave():
            with telling(self._window, self.display):
                self.recovery.restore(copy)
                return True
        return False

    def _write(self, path: Path, expected: str | None) -> bool:
        project = with_verdicts(self._document.project, self._results.known_outcomes())
        with telling(self._window, self.display):
            try:
                with busy():
                    fingerprint = save_project(project, path, expected)
            except ChangedOnDisk:
                return self._settle_conflict(path)
            self._document.mark_saved(path, fingerprint)
            preferences.add_recent_file(path)
            return True
        return False

    def _settle_conflict(self, path: Path) -> bool:
        question = _(
            "{file} has been changed by someone else since you opened it. Save your version under "
            "another name, or replace theirs?",
            file=path.name,
        )
        answer = self._ask(question, copy=_("Save as…"), replace=_("Replace"))
        return self.save_as() if answer == "copy" else bool(answer) and self._write(path, None)

    def _ask(self, question: Text, **answers: Text) -> str | None:
        return ask(self._window, self.display, question, answers)

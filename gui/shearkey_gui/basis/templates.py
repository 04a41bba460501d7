"""The office's templates: a file for each, in the user's data folder."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QInputDialog, QMenu, QPushButton, QWidget

from shearkey.project.file import SUFFIX, open_project, save_project
from shearkey.project.model import Project
from shearkey.project.templates import template_of
from shearkey.text import UserError, _
from shearkey.units import Display
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import filled, styled
from shearkey_gui.look.files import file_to_open, file_to_write, named_after
from shearkey_gui.look.messages import ask, telling
from shearkey_gui.state import preferences


def _folder() -> Path:
    return preferences.data_folder() / "templates"


def _path(name: str) -> Path:
    return _folder() / f"{name}{SUFFIX}"


class TemplateChooser(QWidget):
    chosen = Signal(object)
    """With the template, or None for none."""

    def __init__(self, present: Callable[[], Project], display: Display) -> None:
        """`present` gives what is to be saved. It may raise UserError."""
        super().__init__()
        self._present, self._display, text = present, display, display.text
        self._names: list[str] = []
        self.list = Chooser(text(_("Template")))
        self.list.activated.connect(lambda index: self.choose(self._names[index]))
        manage = styled(QPushButton(text(_("Templates"))), "menu")
        manage.setAutoDefault(False)
        menu = QMenu(manage)
        menu.addAction(text(_("Save as a template…")), self.save)
        self._delete = menu.addAction(text(_("Delete this template")), self.delete)
        menu.addSeparator()
        menu.addAction(text(_("Add one from a file…")), self.read_file)
        menu.addAction(text(_("Write to a file…")), self.write_file)
        manage.setMenu(menu)
        filled(QHBoxLayout(self), self.list, manage, spacing=6, grows=self.list)
        self._show("")

    @property
    def name(self) -> str:
        return self._names[self.list.currentIndex()]

    def choose(self, name: str) -> None:
        """One that is gone, or damaged, leaves everything as it is."""
        self._show("")
        with telling(self, self._display):
            if name in self._names:
                self.chosen.emit(template_of(open_project(_path(name)).project) if name else None)
                self._show(name)

    def save(self) -> None:
        with telling(self, self._display):
            project, prompt = self._present(), self._display.text(_("Name of the template:"))
            typed, accepted = QInputDialog.getText(self, "Shearkey", prompt, text=self.name)
            if accepted and typed.strip():
                self._keep(named_after(typed).name, project)

    def read_file(self) -> None:
        """Any project will do."""
        if path := file_to_open(self, self._display, _("Shearkey project"), (SUFFIX,)):
            with telling(self, self._display):
                if self._keep(path.stem, open_project(path).project):
                    self.choose(path.stem)

    def write_file(self) -> None:
        with telling(self, self._display):
            template, kinds = template_of(self._present()), {SUFFIX: _("Template")}
            proposal = named_after(self.name or self._display.text(_("Template")))
            if path := file_to_write(self, self._display, kinds, proposal):
                if path.is_file() and open_project(path).project.members:
                    raise UserError(_("{file} is a project. Choose another name.", file=path.name))
                save_project(template, path)

    def delete(self) -> None:
        question = _("Delete the template “{name}”? Projects keep their basis.", name=self.name)
        if ask(self, self._display, question, {"yes": _("Delete")}):
            with telling(self, self._display):
                try:
                    _path(self.name).unlink(missing_ok=True)
                except OSError as error:
                    reason = error.strerror
                    raise UserError(_("The system reports: {reason}.", reason=reason)) from error
            self._show(self.name)

    def _keep(self, name: str, project: Project) -> bool:
        question = _("“{name}” is in the list already. Replace it?", name=name)
        if _path(name).exists() and not ask(self, self._display, question, {"yes": _("Replace")}):
            return False
        with suppress(OSError):  # writing will say so
            _folder().mkdir(parents=True, exist_ok=True)
        save_project(template_of(project), _path(name))
        self._show(name)
        return True

    def _show(self, name: str) -> None:
        saved = sorted((path.stem for path in _folder().glob(f"*{SUFFIX}")), key=str.casefold)
        self._names = ["", *saved]
        index = self._names.index(name) if name in saved else 0
        self.list.offer([self._display.text(_("none")), *saved], index)
        self._delete.setEnabled(bool(index))

"""The window without its menus: the project, its results and the tabs that show them."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QLibraryInfo, QSize, QTranslator
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QApplication,
    QMainWindow,
    QVBoxLayout,
    QWidget,
)

from shearkey import elements
from shearkey.project.basis import DesignBasis
from shearkey.project.file import SUFFIX
from shearkey.project.model import Member, Project, TitleBlock
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.basis.changes import VerdictWatch
from shearkey_gui.basis.dialog import BasisDialog
from shearkey_gui.look.controls import filled, rule
from shearkey_gui.look.messages import run_dialog, telling
from shearkey_gui.look.theme import palette_for, qt_palette, style_sheet
from shearkey_gui.members.page import ElementPage
from shearkey_gui.state import preferences
from shearkey_gui.state.document import ProjectDocument
from shearkey_gui.state.results import Results
from shearkey_gui.tasks import Task
from shearkey_gui.window.faults import Faults
from shearkey_gui.window.files import Files
from shearkey_gui.window.help import Manual
from shearkey_gui.window.status import Notices, StatusStrip
from shearkey_gui.window.title_block import TitleBlockDialog
from shearkey_gui.window.workspace import Whereabouts, Workspace

_USUAL_SIZE = QSize(1600, 950)
_TITLE_BAR = QSize(0, 36)  # its real height is not known before the window is shown


class ProjectWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.setAcceptDrops(True)
        self.display = preferences.display()
        self.colours = palette_for(preferences.theme())
        self.document = ProjectDocument(self)
        self.results = Results(self.document, self.display, self)
        self.files = Files(self, self.document, self.results)
        self.watch = VerdictWatch(self.document, self.results, self)
        self.faults = Faults(self, self.files.recovery.keep_now)
        self.manual: Manual | None = None
        self.locked: dict[frozenset[str], set[str]] = {}
        """The inputs that Size it must keep, by the elements that were sized."""
        self._qt_words = QTranslator(self)
        self._build(Whereabouts(elements.ELEMENT_IDS[0], {}, {}), [])
        self.document.loaded.connect(self._start_over)
        self.document.changed.connect(self._follow)
        self.document.file_changed.connect(self._saved)
        self.document.wants_shown.connect(self._show)
        self.document.wants_listed.connect(self._list)
        self.results.updated.connect(self._refresh)
        self.results.started.connect(self._watch)
        self.results.verdict_changed.connect(self._notify)
        self.watch.found.connect(lambda lines: self.notices.add_first(lines))
        self.watch.withdrawn.connect(lambda lines: self.notices.remove(lines))
        self.files.recovery.failed.connect(self._notify)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)
        if not self.restoreGeometry(preferences.layout("window")):
            self.resize((self.screen().availableSize() - _TITLE_BAR).boundedTo(_USUAL_SIZE))

    @property
    def member(self) -> Member | None:
        """The one on show."""
        return self.workspace.member

    @property
    def page(self) -> ElementPage:
        return self.workspace.page

    def open(self, path: Path | str) -> bool:
        return self.files.open(Path(path))

    def select(self, name: str) -> None:
        self.workspace.select(self.document.project.member(name))

    def show_tab(self, element_id: str) -> None:
        self.workspace.show_tab(element_id)

    def field(self, name: str, row: int | None = None, column: str = "") -> QWidget:
        """The editor of an input of the member on show, or of a cell of one of its tables."""
        return self.page.form.editor((name,) if row is None else (name, row, column))

    def set_units(self, units: str) -> None:
        preferences.remember("units", units)
        self.document.edit(replace(self.document.project, units=units), _("Units"))

    def set_language(self, language: str) -> None:
        preferences.remember("language", language)
        self._rebuild(replace(self.display, language=language))

    def set_decimal(self, decimal: str) -> None:
        preferences.remember("decimal", decimal)
        self._rebuild(replace(self.display, chosen_mark=preferences.display().chosen_mark))

    def set_theme(self, theme: str) -> None:
        preferences.remember("theme", theme)
        self._follow_theme()

    def edit_title_block(self) -> None:
        block = self._ask_title_block(self.document.project.title_block, self)
        self.document.edit(replace(self.document.project, title_block=block), _("Title block"))

    def new_project(self) -> None:
        """It starts from the template that was used last."""
        display = replace(self.display, units=preferences.units())
        usual = Project(units=display.units, basis=DesignBasis.guessed(display))
        dialog = BasisDialog(usual, self._ask_title_block, display, self.colours, self, is_new=True)
        dialog.templates.choose(preferences.recall("template"))
        if run_dialog(dialog):
            preferences.remember("template", dialog.templates.name)
            preferences.remember("units", dialog.project.units)
            self.files.start(dialog.project)

    def edit_basis(self) -> None:
        project = self.document.project
        dialog = BasisDialog(project, self._ask_title_block, self.display, self.colours, self)
        if not run_dialog(dialog):
            return
        chosen = dialog.project
        project = replace(project, units=chosen.units, title_block=chosen.title_block)
        if chosen.basis == project.basis:
            self.document.edit(project, _("Design basis"))
        else:
            self.watch.edit(project.with_basis(chosen.basis), _("Design basis"), self.display)

    def _ask_title_block(self, block: TitleBlock, parent: QWidget) -> TitleBlock:
        dialog = TitleBlockDialog(block, self.display, parent)
        return dialog.block if run_dialog(dialog) else block

    def show_manual(self, page: str) -> None:
        self.manual = self.manual or Manual(self.display, self)
        self.manual.show_page(page)

    def say(self, message: Text) -> None:
        self.status.say(message)

    def finish_typing(self) -> None:
        """Closes the editor of a cell or of a name, keeping what was typed."""
        focus = self.focusWidget()
        viewport = focus.parentWidget() if focus else None
        if focus and viewport and isinstance(table := viewport.parentWidget(), QAbstractItemView):
            table.commitData(focus)
            table.closeEditor(focus, QAbstractItemDelegate.EndEditHint.NoHint)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.finish_typing()
        event.setAccepted(self.files.may_leave())
        if event.isAccepted():
            preferences.remember("window", self.saveGeometry())
            self.results.stop()
            self.files.recovery.close()
            self.faults.remove()
            QApplication.removeTranslator(self._qt_words)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(_dropped_project(event) is not None)

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_project(event):
            self.open(path)

    def _build(self, place: Whereabouts, notices: list[Text]) -> None:
        display, colours = self.display, self.colours
        self.results.set_display(display)
        self.files.display = self.faults.display = display
        self._load_qt_words()
        self.workspace = Workspace(self.document, self.results, display, colours, place)
        self.workspace.units_chosen.connect(self.set_units)
        self.workspace.rename_wanted.connect(self._rename)
        self.notices, self.status = Notices(display, notices), StatusStrip(display, colours)
        body = QWidget()
        parts = (self.notices, self.workspace, rule(), self.status)
        filled(QVBoxLayout(body), *parts, grows=self.workspace)
        self.setCentralWidget(body)
        if self.styleSheet() != (sheet := style_sheet(colours)):
            QApplication.setPalette(qt_palette(colours))
            self.setStyleSheet(sheet)

    def _load_qt_words(self) -> None:
        """Those of Qt's own buttons and dialogs."""
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if self.display.language == "en":
            QApplication.removeTranslator(self._qt_words)
        elif self._qt_words.load(f"qtbase_{self.display.language.replace('-', '_')}", folder):
            QApplication.removeTranslator(self._qt_words)
            QApplication.installTranslator(self._qt_words)

    def _rebuild(self, display: Display) -> None:
        self.display, self.colours = display, palette_for(preferences.theme())
        on_units = self.workspace.units.hasFocus()
        if self.manual:
            self.manual.deleteLater()
            self.manual = None
        self._build(self.workspace.place, self.notices.messages)
        self._follow()
        if on_units:
            self.workspace.units.setFocus()
        else:
            self.workspace.focus_input()
        if self.results.task:
            self._watch(self.results.task)

    def _follow_theme(self) -> None:
        if palette_for(preferences.theme()) is not self.colours:
            self._rebuild(self.display)

    def _start_over(self) -> None:
        self.notices.clear()
        self.workspace.start_over()

    def _follow(self) -> None:
        if self.document.project.units != self.display.units:
            self._rebuild(replace(self.display, units=self.document.project.units))
        else:
            self.workspace.recalculate()

    def _refresh(self) -> None:
        self._show_name()
        self.workspace.refresh()

    def _show_name(self) -> None:
        # Qt puts the modified mark in the place of "[*]", and reads two of them as the text.
        title = self.document.project.title_block.project.strip()
        name = " – ".join(filter(None, dict.fromkeys((self.files.name, title))))
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – Shearkey")
        self.setWindowModified(self.document.is_modified)

    def _saved(self) -> None:
        self._show_name()
        self.say(_("Saved {file}.", file=self.files.name))

    def _show(self, member: Member) -> None:
        if not self.workspace.is_on_project:
            self.workspace.select(member)

    def _list(self, names: list[str]) -> None:
        self.workspace.show_project(names)

    def _watch(self, task: Task) -> None:
        self.status.tasks.watch(task, _("Calculating…"))

    def _notify(self, message: Text) -> None:
        self.notices.add(message)

    def _rename(self, old: str, new: str) -> None:
        with telling(self, self.display):
            self.document.rename_member(self.document.project.member(old), new)


def _dropped_project(event: QDropEvent) -> Path | None:
    paths = [Path(url.toLocalFile()) for url in event.mimeData().urls()]
    return paths[0] if len(paths) == 1 and paths[0].suffix.lower() in (SUFFIX, ".pdf") else None

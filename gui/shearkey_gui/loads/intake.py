"""Takes a file or the clipboard through the importer, and the preview where that is needed."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt, Signal

from shearkey.inputs import LoadTable
from shearkey.project.checking import Outcome
from shearkey.project.importing.finding import Found, find_in_book, find_tables
from shearkey.project.importing.members import importer_for
from shearkey.project.model import SAMPLE_CASES
from shearkey.project.tables.grid import TableError, naming_file
from shearkey.project.tables.loads import LoadImporter
from shearkey.project.tables.workbook import open_book
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.loads import pasting
from shearkey_gui.loads.import_dialog import ImportDialog
from shearkey_gui.loads.preview import Cells, CellsPreview, Preview
from shearkey_gui.look.messages import tell_failure, telling
from shearkey_gui.look.task_bar import TaskBar
from shearkey_gui.tasks import Task
from shearkey_gui.views.base import ResultView

_WORTH_WAITING = 0.2  # s


class PasteTarget(NamedTuple):
    """Where bare cells go: these cases in turn, from this action on (None: from the name)."""

    cases: Sequence[int]
    first: str | None


def _read_file(importer: LoadImporter, path: Path) -> Found:
    book = open_book(path)
    with naming_file(path):
        return _prepared(find_in_book(book, importer), importer)


def _prepared(found: Found, importer: LoadImporter) -> Found:
    """With the slow part of the dialog's work done."""
    with suppress(TableError):
        found.likeliest().keys(importer)
    return found


def _read_pasted(
    importer: LoadImporter, text: str, target: PasteTarget, mark: str | None, display: Display
) -> Found | Cells:
    grid = pasting.clipboard_grid(text)
    tables = find_tables([grid], importer)
    layout = tables[0].parts[0].layout
    if layout.has_header or len(layout.rows) < len(grid.rows):
        return _prepared(Found(tables), importer)
    pasting.refuse_gaps(layout)
    layout = pasting.without_results(layout)
    mapping = replace(importer.positional(layout, display, target.first), decimal_mark=mark)
    if target.cases and target.first is None and mapping.name_column is None:
        return Cells(layout, mapping)  # numbers, pasted on a name: they may be names or loads
    try:
        return Cells(layout, mapping, pasting.pasted_cases(importer, layout, mapping))
    except TableError:
        return Cells(layout, mapping)  # the preview shows the cause, and asks for a decimal mark


class Intake(QObject):
    table_edited = Signal(object, str)
    imported = Signal(object)
    """A Reading, whose load cases replace those of the members that it is for."""

    def __init__(self, panel: ResultView, bar: TaskBar) -> None:
        super().__init__(panel)
        self._panel, self._bar = panel, bar
        self._outcome: Outcome | None = None
        self._source = ""
        self._target = PasteTarget((), None)
        self.task: Task | None = None
        self.preview: Preview | None = None

    def show_outcome(self, outcome: Outcome) -> None:
        """What was begun for one table never lands in another."""
        before, self._outcome = self._outcome, outcome
        if before and (
            before.member.loads is not outcome.member.loads
            or (before.member.name, before.member.code)
            != (outcome.member.name, outcome.member.code)
        ):
            self._abandon()

    def _abandon(self) -> None:
        if self.task:
            self.task.cancel()
        if self.preview:
            self.preview.reject()

    def read_file(self, path: Path) -> None:
        self._begin(path.name, lambda importer: _read_file(importer, path))

    def paste(self, text: str, target: PasteTarget, decimal_mark: str | None) -> None:
        display, self._target = self._panel.display, target
        self._begin(
            display.text(_("the clipboard")),
            lambda importer: _read_pasted(importer, text, target, decimal_mark, display),
        )

    def _begin(self, source: str, read: Callable[[LoadImporter], Found | Cells]) -> None:
        if self._outcome is None:
            return
        self._abandon()
        importer, self._source = importer_for(self._outcome.member), source
        self.task = Task(lambda _progress: read(importer), self)
        self._bar.watch(self.task, _("Reading {file}", file=source))
        self.task.start_for(self._found, self._failed)
        self.task.wait(_WORTH_WAITING)

    def _failed(self, error: Exception) -> None:
        tell_failure(self._panel, self._panel.display, error)

    def _found(self, found: Found | Cells) -> None:
        if self._outcome is None:
            return
        member, source, panel = self._outcome.member, self._source, self._panel
        if isinstance(found, Found):
            self.preview = ImportDialog(member, found, source, panel)
        elif found.table is None:
            self.preview = CellsPreview(importer_for(member), found, source, panel)
        else:
            self._take_cells(found)
            return
        self.preview.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.preview.finished.connect(self._preview_closed)
        self.preview.open()

    def _preview_closed(self, accepted: int) -> None:
        preview, self.preview = self.preview, None
        if accepted and isinstance(preview, CellsPreview):
            self._take_cells(preview.cells)
        elif accepted and isinstance(preview, ImportDialog) and preview.reading:
            present = self._own_loads()
            if preview.append.isChecked() and present:
                more = preview.reading.groups[""].table
                self._edit(lambda: pasting.joined(present, more), _("Import load cases"))
            else:
                self.imported.emit(preview.reading)

    def _own_loads(self) -> LoadTable:
        """Samples make way for the first load that is pasted or imported."""
        assert self._outcome is not None
        member = self._outcome.member
        return member.loads.only([]) if SAMPLE_CASES in member.samples else member.loads

    def _take_cells(self, cells: Cells) -> None:
        assert self._outcome is not None and cells.table is not None
        keys, has_names = cells.mapping.sources, cells.mapping.name_column is not None
        table = self._own_loads() if keys else self._outcome.member.loads
        cases = self._target.cases if table else ()
        display = self._panel.display
        write = partial(pasting.written_over, table, cases, cells.table, keys, has_names, display)
        self._edit(write, _("Paste load cases"))

    def _edit(self, make: Callable[[], LoadTable], description: Text) -> None:
        with telling(self._panel, self._panel.display):
            self.table_edited.emit(make(), self._panel.display.text(description))

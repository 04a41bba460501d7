"""Takes a file or the clipboard through the importer, and the preview where that is needed."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt, Signal

from shearkey.inputs import LoadTable
from shearkey.project.checking import Outcome
from shearkey.project.disk import cannot_read
from shearkey.project.model import SAMPLE_CASES
from shearkey.project.tables.grid import TableError, cell_text
from shearkey.project.tables.headers import Layout
from shearkey.project.tables.loads import LoadImporter, LoadMapping
from shearkey.project.tables.workbook import read_grid
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.loads import pasting
from shearkey_gui.loads.preview import Imported, ImportPreview
from shearkey_gui.look.messages import tell_failure
from shearkey_gui.look.task_bar import TaskBar
from shearkey_gui.tasks import Task
from shearkey_gui.views.base import ResultView

_WORTH_WAITING = 0.2  # s


class PasteTarget(NamedTuple):
    """Where bare cells go: these cases in turn, from this action on (None: from the name)."""

    cases: Sequence[int]
    first: str | None


class _Found(NamedTuple):
    layout: Layout
    in_place: LoadMapping | None = None
    imported: Imported | None = None


def _read_file(importer: LoadImporter, path: Path) -> _Found:
    grid = read_grid(path)
    try:
        return _Found(importer.layout(grid))
    except TableError as error:
        raise cannot_read(path, error.message) from error


def _read_pasted(
    importer: LoadImporter, text: str, target: PasteTarget, mark: str | None, display: Display
) -> _Found:
    layout = importer.layout(pasting.clipboard_grid(text))
    if layout.has_header or len(layout.rows) < len(layout.grid.rows):
        return _Found(layout)
    pasting.refuse_gaps(layout)
    layout = pasting.without_results(layout)
    mapping = replace(importer.positional(layout, display, target.first), decimal_mark=mark)
    if not mapping.sources:
        names = tuple(cell_text(row.cell(0)) for row in layout.rows)
        return _Found(layout, mapping, Imported(LoadTable(names), mapping, []))
    if target.cases and target.first is None and mapping.name_column is None:
        return _Found(layout, mapping)  # numbers, pasted on a name: they may be names or loads
    try:
        return _Found(layout, mapping, Imported(importer.read(layout, mapping)[0], mapping, []))
    except TableError:
        return _Found(layout, mapping)  # the preview shows the cause, and asks for a decimal mark


class Intake(QObject):
    table_edited = Signal(object, str)

    def __init__(self, panel: ResultView, bar: TaskBar) -> None:
        super().__init__(panel)
        self._panel, self._bar = panel, bar
        self._outcome: Outcome | None = None
        self._source = ""
        self._target = PasteTarget((), None)
        self._in_place = False
        self.task: Task | None = None
        self.preview: ImportPreview | None = None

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

    def _begin(self, source: str, read: Callable[[LoadImporter], _Found]) -> None:
        if self._outcome is None:
            return
        self._abandon()
        importer, self._source = _importer_for(self._outcome), source
        self.task = Task(lambda _progress: read(importer), self)
        self._bar.watch(self.task, _("Reading {file}", file=source))
        self.task.start_for(self._found, self._failed)
        self.task.wait(_WORTH_WAITING)

    def _failed(self, error: Exception) -> None:
        tell_failure(self._panel, self._panel.display, error)

    def _found(self, found: _Found) -> None:
        self._in_place, panel = found.in_place is not None, self._panel
        if found.imported:
            self._take(found.imported, replaces=False)
        elif outcome := self._outcome:
            importer, signs = _importer_for(outcome), outcome.member.element.sign_convention
            layout, in_place = found.layout, found.in_place
            self.preview = ImportPreview(importer, layout, self._source, signs, in_place, panel)
            self.preview.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            self.preview.finished.connect(self._preview_closed)
            self.preview.open()

    def _preview_closed(self, accepted: int) -> None:
        preview, self.preview = self.preview, None
        if accepted and preview and preview.imported:
            self._take(preview.imported, preview.replace.isChecked())

    def _take(self, imported: Imported, replaces: bool) -> None:
        if self._outcome is None:
            return
        table, display, mapping = self._outcome.member.loads, self._panel.display, imported.mapping
        description: Text = _("Paste load cases") if self._in_place else _("Import load cases")
        cases = self._target.cases
        if SAMPLE_CASES in self._outcome.member.samples and mapping.sources:
            table, cases = table.only([]), ()
        try:
            if self._in_place:
                has_names = mapping.name_column is not None
                table = pasting.written_over(
                    table, cases, imported.table, mapping.sources, has_names, display
                )
            else:
                table = imported.table if replaces else pasting.joined(table, imported.table)
        except TableError as error:
            self._failed(error)
        else:
            self.table_edited.emit(table, display.text(description))


def _importer_for(outcome: Outcome) -> LoadImporter:
    return LoadImporter(outcome.member.element.loads, outcome.inputs)

"""A table as it was found, beside the load cases that it gives under the mapping above them."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QFrame,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QTableView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
)

from shearkey.inputs import LoadTable, Number
from shearkey.project.importing.options import OpenQuestions
from shearkey.project.tables.grid import TableError, cell_text
from shearkey.project.tables.headers import Layout
from shearkey.project.tables.loads import LoadImporter, LoadMapping
from shearkey.text import Text, UserError, _
from shearkey_gui.loads.grid import LoadsGrid
from shearkey_gui.loads.mapping import MappingForm
from shearkey_gui.loads.model import LoadsModel
from shearkey_gui.loads.pasting import pasted_cases
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled
from shearkey_gui.look.labels import label, say
from shearkey_gui.tasks import Task
from shearkey_gui.views.base import ResultView
from shearkey_gui.views.grid import dress

_ROWS_SHOWN = 100
_COLUMNS_SHOWN = 60
_MESSAGE_LINES = 5
_WORTH_WAITING = 0.05  # s


class Preview(QDialog):
    """A subclass puts its choices into `top` and `foot`, and acts on them in `read`."""

    def __init__(
        self, importer: LoadImporter, source: str, is_whole: bool, parent: ResultView
    ) -> None:
        super().__init__(parent)
        self.importer, self.display = importer, parent.display
        display, palette, text = parent.display, parent.colours, parent.display.text
        self.task: Task | None = None
        self.setWindowTitle(text(_("Import load cases")))
        self.form = MappingForm(importer, is_whole, display)
        self.form.mark.currentIndexChanged.connect(self.read)
        self.found = QTableWidget()
        dress(self.found)
        self.cases = LoadsGrid(LoadsModel(display, palette, with_results=False), display, palette)
        self.cases_title = label(text(_("As it will be imported")), "heading")
        self.message = label()
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop)
        said = QScrollArea(widgetResizable=True)
        said.setFrameShape(QFrame.Shape.NoFrame)
        said.setWidget(self.message)
        said.setFixedHeight(_MESSAGE_LINES * self.fontMetrics().lineSpacing() + 4)
        self.import_button = button(text(_("Import")), self.accept, "primary")
        self.import_button.setDefault(True)
        buttons = self.import_button, button(text(_("Cancel")), self.reject)
        self.foot = filled(QHBoxLayout(), None, *buttons, spacing=8)
        tables = filled(QHBoxLayout(), spacing=8)
        found_title = label(text(_("As found in {source}", source=source)), "heading")
        tables.addLayout(_titled(found_title, self.found), 1)
        tables.addLayout(_titled(self.cases_title, self.cases), 1)
        self.top = filled(QVBoxLayout(), spacing=6)
        parts = (self.top, tables, said, self.foot)
        filled(QVBoxLayout(self), *parts, margins=DIALOG_MARGINS, spacing=6, grows=tables)

    def read(self) -> None:
        raise NotImplementedError

    def show_found(self, layout: Layout) -> None:
        headers, rows, table = (
            layout.headers[:_COLUMNS_SHOWN],
            layout.rows[:_ROWS_SHOWN],
            self.found,
        )
        table.clear()
        table.setRowCount(len(rows))
        table.setColumnCount(len(headers))
        table.setHorizontalHeaderLabels([f"{h.column + 1}: {h.text[:30]}" for h in headers])
        table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        table.setVerticalHeaderLabels([str(row.number) for row in rows])
        pitch = self.cases.verticalHeader().defaultSectionSize()
        table.verticalHeader().setDefaultSectionSize(pitch)
        for place, row in enumerate(rows):
            for column, cell in enumerate(row.cells[: len(headers)]):
                table.setItem(place, column, QTableWidgetItem(cell_text(cell)[:40]))
        table.resizeColumnsToContents()

    def begin(self, prepare: Callable[[], Callable[[], object]], done: Callable[..., None]) -> None:
        """`prepare` reads the choices, and gives the work that is to be done in the background."""
        if self.task:
            self.task.cancel()
        self.show_cases(None, [_("Reading…")], "muted")
        try:
            work = prepare()
        except UserError as error:
            self.show_cases(None, [error.message], "caution")
            return
        self.task = Task(lambda _progress: work(), self)
        self.task.start_for(done, self._failed)
        self.task.wait(_WORTH_WAITING)

    def _failed(self, error: Exception) -> None:
        if isinstance(error, OpenQuestions):
            self.show_cases(None, list(error.questions.values()), "caution")
        elif isinstance(error, TableError):
            self.show_cases(None, [error.message], "problem")
        else:
            raise error

    def show_cases(
        self,
        table: LoadTable | None,
        said: Sequence[Text],
        role: str = "",
        actions: Mapping[str, Number] | None = None,
    ) -> None:
        self.import_button.setEnabled(table is not None)
        self.cases.cases.show(table or LoadTable(), actions or self.importer.actions)
        self.cases.viewport().update()
        say(self.message, "\n".join(map(self.display.text, said)), role)

    def accept(self) -> None:
        if self.import_button.isEnabled():
            super().accept()

    def done(self, result: int) -> None:
        if self.task:
            self.task.cancel()
        super().done(result)


def _titled(heading: QLabel, table: QTableView) -> QVBoxLayout:
    table.setAccessibleName(heading.text())
    table.setFrameShape(QFrame.Shape.StyledPanel)
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    return filled(QVBoxLayout(), heading, table, spacing=4, grows=table)


class Cells(NamedTuple):
    """Bare cells, which go where they were pasted."""

    layout: Layout
    mapping: LoadMapping
    table: LoadTable | None = None
    """None while they are in doubt."""


class CellsPreview(Preview):
    def __init__(
        self, importer: LoadImporter, cells: Cells, source: str, parent: ResultView
    ) -> None:
        super().__init__(importer, source, False, parent)
        self.cells = cells
        self.top.addWidget(self.form)
        self.form.propose(cells.layout, cells.mapping, is_sure=True)
        self.form.changed.connect(self.read)
        self.show_found(cells.layout)
        self.resize(min(900, self.screen().availableSize().width()), 560)
        self.read()

    def read(self) -> None:
        def prepare() -> Callable[[], LoadTable]:
            self.cells = Cells(self.cells.layout, self.form.mapping())
            return partial(pasted_cases, self.importer, self.cells.layout, self.cells.mapping)

        self.begin(prepare, self._done)

    def _done(self, table: LoadTable) -> None:
        self.cells = self.cells._replace(table=table)
        actions = {key: self.importer.actions[key] for key in self.cells.mapping.sources}
        self.show_cases(table, [_("Load cases found: {count}.", count=len(table))], "", actions)

"""The import preview: the table as it was found, the mapping, and the load cases that it gives."""

from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QFrame,
    QHBoxLayout,
    QRadioButton,
    QTableView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
)

from shearkey.inputs import LoadTable
from shearkey.project.tables.grid import TableError, cell_text
from shearkey.project.tables.headers import Layout
from shearkey.project.tables.loads import LoadImporter, LoadMapping
from shearkey.text import Text, _
from shearkey_gui.loads.grid import LoadsGrid
from shearkey_gui.loads.mapping import MappingForm
from shearkey_gui.loads.memory import recall, remember
from shearkey_gui.loads.model import LoadsModel
from shearkey_gui.look.controls import DIALOG_MARGINS, button, filled
from shearkey_gui.look.labels import label, say
from shearkey_gui.tasks import Task
from shearkey_gui.views.base import ResultView
from shearkey_gui.views.grid import dress

_ROWS_SHOWN = 100
_COLUMNS_SHOWN = 60
_WORTH_WAITING = 0.05  # s


class Imported(NamedTuple):
    table: LoadTable
    mapping: LoadMapping
    notices: list[Text]


class ImportPreview(QDialog):
    """Once accepted, `imported` holds the load cases."""

    def __init__(
        self,
        importer: LoadImporter,
        layout: Layout,
        source: str,
        sign_convention: Text | None,
        in_place: LoadMapping | None,
        parent: ResultView,
    ) -> None:
        """`in_place` is the mapping of bare cells, which go where they were pasted."""
        super().__init__(parent)
        display, palette = parent.display, parent.colours
        self._importer, self._layout, self._display = importer, layout, display
        self.imported: Imported | None = None
        self.task: Task | None = None
        text = display.text
        self.setWindowTitle(text(_("Import load cases")))
        self._is_whole = in_place is None
        self._recalled = None if in_place else recall(importer, layout)
        start, is_sure = self._start(in_place or self._recalled)
        self.form = MappingForm(importer, layout, start, is_sure, self._is_whole, display)
        self.form.changed.connect(self._read)
        self.cases = LoadsGrid(LoadsModel(display, palette, with_results=False), display, palette)
        self.message = label()
        self.replace = QRadioButton(text(_("Replace the present load cases")))
        self.append = QRadioButton(text(_("Add to them")))
        self.replace.setChecked(True)
        self.import_button = button(text(_("Import")), self.accept, "primary")
        self.import_button.setDefault(True)
        buttons = self.import_button, button(text(_("Cancel")), self.reject)
        foot = filled(QHBoxLayout(), self.replace, self.append, None, *buttons, spacing=8)
        found = self._titled(_("As found in {source}", source=source), self._source_table())
        tables = filled(QHBoxLayout(), spacing=8)
        for each in (found, self._titled(_("As it will be imported"), self.cases)):
            tables.addLayout(each, 1)
        signs = label(role="muted")
        parts = (self.form, signs, tables, self.message, foot)
        filled(QVBoxLayout(self), *parts, margins=DIALOG_MARGINS, spacing=6, grows=tables)
        say(signs, text(sign_convention or ""))
        for widget in (self.replace, self.append):
            widget.setVisible(self._is_whole)
        room = self.screen().availableSize().width()
        self.resize(min(820 + 60 * len(importer.actions), room), 600)
        self._read()

    def _start(self, known: LoadMapping | None) -> tuple[LoadMapping, bool]:
        try:
            return known or self._importer.certain(self._layout), True
        except TableError:
            return self._importer.guess(self._layout), False

    def _titled(self, title: Text, table: QTableView) -> QVBoxLayout:
        heading = label(self._display.text(title), "heading")
        table.setAccessibleName(heading.text())
        table.setFrameShape(QFrame.Shape.StyledPanel)
        table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        return filled(QVBoxLayout(), heading, table, spacing=4, grows=table)

    def _source_table(self) -> QTableWidget:
        headers, rows = self._layout.headers[:_COLUMNS_SHOWN], self._layout.rows[:_ROWS_SHOWN]
        table = QTableWidget(len(rows), len(headers))
        dress(table)
        table.setHorizontalHeaderLabels([f"{h.column + 1}: {h.text[:30]}" for h in headers])
        table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        table.setVerticalHeaderLabels([str(row.number) for row in rows])
        pitch = self.cases.verticalHeader().defaultSectionSize()
        table.verticalHeader().setDefaultSectionSize(pitch)
        for place, row in enumerate(rows):
            for column, cell in enumerate(row.cells[: len(headers)]):
                table.setItem(place, column, QTableWidgetItem(cell_text(cell)[:40]))
        table.resizeColumnsToContents()
        return table

    def _read(self) -> None:
        if self.task:
            self.task.cancel()
        self._show(None, [_("Reading…")], "muted")
        try:
            mapping = self.form.mapping()
        except TableError as error:
            self._show(None, [error.message], "caution")
            return
        importer, layout = self._importer, self._layout

        def work(_progress: object) -> Imported:
            table, notices = importer.read(layout, mapping)
            return Imported(table, mapping, notices)

        self.task = Task(work, self)
        self.task.start_for(self._done, self._failed)
        self.task.wait(_WORTH_WAITING)

    def _done(self, imported: Imported) -> None:
        said = [_("Load cases found: {count}.", count=len(imported.table))]
        said += imported.notices if self._is_whole else []
        if self._recalled and self._recalled.sources == imported.mapping.sources:
            said.append(_("Columns, units and signs are as you chose for these headers before."))
        self._show(imported, said, "")

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, TableError):
            raise error
        self._show(None, [error.message], "problem")

    def _show(self, imported: Imported | None, said: list[Text], role: str) -> None:
        self.imported = imported
        self.import_button.setEnabled(imported is not None)
        actions = self._importer.actions
        if imported and not self._is_whole:
            actions = {key: actions[key] for key in imported.mapping.sources}
        self.cases.cases.show(imported.table if imported else LoadTable(), actions)
        self.cases.viewport().update()
        say(self.message, " ".join(map(self._display.text, said)), role)

    def accept(self) -> None:
        if self.imported:
            remember(self._importer, self._layout, self.imported.mapping)
            super().accept()

"""A table of results. It copies to a spreadsheet."""

from itertools import zip_longest

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QTableWidgetItem,
    QVBoxLayout,
)

from shearkey.calc import Status
from shearkey.calc.checks import RESERVED_PASS
from shearkey.figures.chart import Table
from shearkey.figures.palette import Palette
from shearkey.project.tables.export import delimited, table_rows
from shearkey.text import Text, _, verbatim
from shearkey.units import Display
from shearkey_gui.look.controls import filled, local_action
from shearkey_gui.look.labels import label, say
from shearkey_gui.look.painting import brush
from shearkey_gui.views.base import ResultView
from shearkey_gui.views.grid import WRAPPED, FittedGrid, two_lines

_STATUSES = {status.title.template: status for status in Status}


class TableView(ResultView):
    """As tall as its rows, up to a limit: it is meant for a page that scrolls."""

    row_chosen = Signal(int)
    """By a double click, or Enter."""

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__(display, palette)
        self.table = Table(verbatim(""), (), ())
        self._headings: list[str] = []
        self._texts: list[list[str]] = []
        self.title, self.note = label(role="heading"), label(role="muted")
        self.grid = grid = FittedGrid(palette)
        self.set_small(grid, grid.horizontalHeader(), self.note)
        grid.entered_row.connect(self.row_chosen)
        grid.cellDoubleClicked.connect(self._double_clicked)
        local_action(grid, display.text(_("Copy")), QKeySequence.StandardKey.Copy, self._copy)
        self.setFocusProxy(grid)
        parts = (self.title, grid, self.note, None)
        filled(QVBoxLayout(self), *parts, margins=(8, 4, 8, 6), spacing=3)

    def show_table(self, table: Table) -> None:
        display, self.table = self.display, table
        say(self.title, display.text(table.title))
        say(self.note, display.text(table.note) if table.note else "")
        self.grid.setAccessibleName(self.title.text())
        headings = [str(heading) for heading in next(table_rows(table, display))]
        texts = [[self._text(cell, i) for i, cell in enumerate(row)] for row in table.rows]
        if (headings, texts) == (self._headings, self._texts):
            return
        before = self._texts if headings == self._headings else []
        self._headings, self._texts = headings, texts
        self.grid.setColumnCount(len(headings))
        self.grid.setRowCount(len(texts))
        for index, heading in enumerate([] if before else headings):
            item = QTableWidgetItem(two_lines(heading))
            item.setTextAlignment(self._alignment(index) | Qt.AlignmentFlag.AlignBottom | WRAPPED)
            self.grid.setHorizontalHeaderItem(index, item)
        for row, cells in enumerate(texts):
            olds = before[row] if row < len(before) else []
            for index, (text, old) in enumerate(zip_longest(cells, olds)):
                if text != old:
                    self._fill(row, index, text)
        wordy = [index for index, column in enumerate(table.columns) if column.unit is None]
        self.grid.fit_to(headings, texts, wordy)

    def _text(self, cell: Text | float | None, column: int) -> str:
        unit = self.table.columns[column].unit
        if isinstance(cell, Text):
            status = _STATUSES.get(cell.template)
            return (f"{status.sign}\u00a0" if status else "") + self.display.text(cell)
        if cell is None:
            return "–" if unit else ""
        if self.table.columns[column].title == _("Utilisation"):
            return self.display.utilisation(cell)
        return self.display.magnitude(cell, unit) if unit else self.display.text(cell)

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        is_number = self.table.columns[column].unit is not None
        return Qt.AlignmentFlag.AlignRight if is_number else Qt.AlignmentFlag.AlignLeft

    def _fill(self, row: int, column: int, text: str) -> None:
        cell = self.table.rows[row][column]
        item = QTableWidgetItem(text)
        item.setTextAlignment(self._alignment(column) | Qt.AlignmentFlag.AlignTop)
        if isinstance(cell, Text) and cell.template in _STATUSES:
            item.setForeground(brush(self.colours.statuses[_STATUSES[cell.template]]))
        elif cell is RESERVED_PASS:
            item.setForeground(brush(self.colours.accent))
        self.grid.setItem(row, column, item)

    def _double_clicked(self, row: int, _column: int) -> None:
        self.row_chosen.emit(row)

    def _copy(self) -> None:
        """The cells selected; or, with one or none, the whole table under its header."""
        if self.is_veiled:
            return
        rows = list(table_rows(self.table, self.display))
        for part in self.grid.selectedRanges()[:1]:
            if 1 < part.rowCount() * part.columnCount() < len(self._texts) * len(self._headings):
                chosen = rows[1 + part.topRow() : 2 + part.bottomRow()]
                rows = [row[part.leftColumn() : part.rightColumn() + 1] for row in chosen]
        QApplication.clipboard().setText(delimited(rows, self.display))

"""The table widget for load cases: typeset headings, and a bar behind each utilisation."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import (
    QAbstractItemModel,
    QEvent,
    QItemSelectionModel,
    QPersistentModelIndex,
    QRect,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from shearkey.figures.equation.notation import Glyphs, row, symbol
from shearkey.figures.equation.typeset import Box, typeset, words
from shearkey.figures.palette import Palette
from shearkey.inputs import Number
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.loads.model import LoadsModel
from shearkey_gui.look.controls import styled
from shearkey_gui.look.painting import brush, paint
from shearkey_gui.views.grid import RIGHT, Index, RatioBars, dress, fitted_widths

_PADDING = 5
_SORT_SIGN_ROOM = 12
_Ending: TypeAlias = QStyledItemDelegate.EndEditHint
_LONGEST_NAME = 26  # digits


class _TypesetHeader(QHeaderView):
    def __init__(self, cases: LoadsModel, display: Display, palette: Palette) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._cases, self._display, self._colours = cases, display, palette
        self._boxes: dict[Number | str, Box] = {}

    def heading(self, column: int) -> Box:
        subject = self._cases.action_in(column) or self._cases.headings()[column]
        if subject not in self._boxes:
            size, ink = self.fontInfo().pixelSize(), self._colours.muted
            if isinstance(subject, str):
                self._boxes[subject] = words(subject, size, ink)
            else:
                unit = self._display.text(subject.unit)
                name = row(symbol(subject.symbol), Glyphs(f" [{unit}]" if unit else ""))
                self._boxes[subject] = typeset(name, size, ink)
        return self._boxes[subject]

    def paintSection(self, painter: QPainter, rect: QRect, column: int) -> None:
        colours, box, size = self._colours, self.heading(column), self.fontInfo().pixelSize()
        painter.fillRect(rect, brush(colours.paper))
        painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, brush(colours.muted, 0.5))
        is_right = 0 < column <= self._cases.ratio_column
        x = rect.right() - _PADDING - box.width if is_right else rect.left() + _PADDING
        y = rect.center().y() + 0.36 * size
        paint(painter, box.marks, x, y)
        if self.isSortIndicatorShown() and self.sortIndicatorSection() == column:
            is_rising = self.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder
            sign = words("▴" if is_rising else "▾", size, colours.accent)
            paint(painter, sign.marks, x - sign.width - 3 if is_right else x + box.width + 3, y)


class _LiveCells(QStyledItemDelegate):
    """Hands on each keystroke, where Qt would wait for Enter."""

    def __init__(self, cases: LoadsModel, parent: QTableView) -> None:
        super().__init__(parent)
        self._cases = cases
        self.index = QPersistentModelIndex()
        self.take: Callable[[str | None], None] | None = None

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = styled(QLineEdit(parent, maxLength=200), "cell")
        editor.setAlignment(index.data(Qt.ItemDataRole.TextAlignmentRole))
        self.index, self.take = QPersistentModelIndex(index), self._cases.typing_into(index)
        editor.textEdited.connect(self.take)
        return editor

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        """The model has it already."""


class LoadsGrid(QTableView):
    typing_finished = Signal()

    def __init__(self, cases: LoadsModel, display: Display, palette: Palette) -> None:
        super().__init__()
        self.cases = cases
        cases.setParent(self)
        self._header = _TypesetHeader(cases, display, palette)
        self.setHorizontalHeader(self._header)
        self.setModel(cases)
        dress(self)
        self.setWordWrap(False)
        self.setAccessibleName(display.text(_("Load cases")))
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        pitch = self.fontMetrics().height() + 6
        self._header.setFixedHeight(pitch + 2)
        # To paint itself, a header asks of every row whether it is selected. This one is told no.
        self._header.setSelectionModel(QItemSelectionModel(cases, self))
        numbers = self.verticalHeader()
        numbers.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        numbers.setMinimumSectionSize(pitch)
        numbers.setDefaultSectionSize(pitch)
        numbers.setDefaultAlignment(RIGHT)
        self._bars = RatioBars(self)
        self._barred = -1
        self._cells = _LiveCells(cases, self)
        self.setItemDelegate(self._cells)
        cases.modelReset.connect(self._fit)
        cases.rowsRemoved.connect(self._go_on_editing)

    def _go_on_editing(self) -> None:
        """Qt leaves the editor open when other rows go, but forgets that it is."""
        if self.indexWidget(self._cells.index):
            self.setState(QAbstractItemView.State.EditingState)

    def selection(self) -> tuple[NDArray[np.int_], list[int]]:
        """The cases and the columns that the selection touches, in the order shown."""
        rows = np.zeros(self.cases.rowCount(), dtype=bool)
        columns: set[int] = set()
        for part in self.selectionModel().selection().toList():
            rows[part.top() : part.bottom() + 1] = True
            columns.update(range(part.left(), part.right() + 1))
        return self.cases.cases[rows], sorted(columns)

    @property
    def current_case(self) -> int | None:
        index = self.currentIndex()
        return int(self.cases.cases[index.row()]) if index.isValid() else None

    @property
    def is_editing(self) -> bool:
        return self.state() == QAbstractItemView.State.EditingState

    def event(self, event: QEvent) -> bool:
        """F2 edits the cell, as in a spreadsheet, whatever else it means in the window."""
        is_claim = event.type() == QEvent.Type.ShortcutOverride
        if is_claim and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_F2:
            event.accept()
            return True
        return super().event(event)

    def closeEditor(self, editor: QWidget, hint: _Ending) -> None:
        """Escape gives the cell its value back. Enter goes on to the case below."""
        if hint == _Ending.RevertModelCache and self.is_editing and self._cells.take:
            self._cells.take(None)
        self.typing_finished.emit()
        super().closeEditor(editor, hint)
        here = self.currentIndex()
        # Qt gives Enter's hint also when an arrow key or a click has left the row.
        is_enter = hint == _Ending.SubmitModelCache and here.row() == self._cells.index.row()
        if is_enter and (below := here.siblingAtRow(here.row() + 1)).isValid():
            self.setCurrentIndex(below)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def _fit(self) -> None:
        cases, digit = self.cases, self.fontMetrics().horizontalAdvance("0")
        self.verticalHeader().setFixedWidth(digit * len(str(cases.rowCount())) + 16)
        if self._barred != cases.ratio_column:
            self.setItemDelegateForColumn(self._barred, None)  # type: ignore[arg-type]
            self.setItemDelegateForColumn(cases.ratio_column, self._bars)
            self._barred = cases.ratio_column
        name = min(max(map(len, cases.table.names), default=0) + 2, _LONGEST_NAME)
        digits = [
            (max(name, 10), max(name, 20)),
            *[(8, 10)] * len(cases.keys),
            (12, 16),
            (14, 17),
            (12, 30),
        ]
        least, wanted = (
            [
                max(int(self._header.heading(column).width) + _SORT_SIGN_ROOM + _PADDING, n * digit)
                for column, n in enumerate(counts[: cases.columnCount()])
            ]
            for counts in zip(*digits, strict=True)
        )
        room = self.viewport().width()
        has_results = cases.columnCount() > cases.ratio_column
        if has_results:  # a cut heading, sooner than a scroll bar
            least[-1] = min(least[-1], max(room - sum(least[:-1]), 12 * digit))
        widths = wanted if sum(wanted) <= room else fitted_widths(wanted, least, room)
        widths[-1 if has_results else 0] += max(room - sum(widths), 0)
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)

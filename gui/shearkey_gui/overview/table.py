"""The project's table. Its selection is of members, and so outlasts sorting and editing."""

from collections.abc import Collection
from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QItemSelectionRange, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from shearkey.project.model import Member
from shearkey_gui.overview.model import (
    CODE,
    LOCATION,
    NAME,
    REACH,
    TYPE,
    UTILISATION,
    VERDICT,
    ProjectModel,
)
from shearkey_gui.views.grid import LEFT, WRAPPED, RatioBars, dress, fitted_widths

_PADDING = 14
_WIDEST, _LEAST_FOR_REACH = 36, 30  # in digits
_Selecting = QItemSelectionModel.SelectionFlag


class ProjectTable(QTableView):
    opened = Signal(object)
    """With the member that was double-clicked, or entered."""
    picked = Signal()

    def __init__(self, lines: ProjectModel) -> None:
        super().__init__()
        self.lines, self._names, self._current = lines, set[str](), ""
        self._is_restoring = False
        dress(self)
        self.setModel(lines)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.setItemDelegateForColumn(UTILISATION, RatioBars(self))
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        header = self.horizontalHeader()
        # Or they would go through every selected row, for each heading.
        for each in (header, self.verticalHeader()):
            each.setSelectionModel(QItemSelectionModel(lines, each))
        header.setDefaultAlignment(LEFT)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(self._sort)
        lines.modelReset.connect(self._restore)
        self.selectionModel().selectionChanged.connect(self._remember)
        self.verticalScrollBar().valueChanged.connect(self._fit_rows)
        self.doubleClicked.connect(self._open)

    @property
    def selected(self) -> list[Member]:
        """Never one that the filter hides."""
        members, names = self.lines.members, self._names
        return [members[at] for at, name in enumerate(self.lines.names) if name in names]

    def select(self, names: Collection[str]) -> None:
        self._names, self._current = set(names), next(iter(names), "")
        self._restore()
        self.scrollTo(self.currentIndex())

    def fit(self) -> None:
        """Columns give way, down to their headings, so that the reservations stay in view."""
        rows, measure = self.lines.every, self.fontMetrics().horizontalAdvance
        self.setColumnHidden(LOCATION, not any(row.cells[LOCATION] for row in rows))
        columns = [column for column in range(REACH) if not self.isColumnHidden(column)]
        wanted, least = [], []
        for column in columns:
            longest = max((row.cells[column] for row in rows), key=len, default="")
            heading = measure(str(self.lines.headerData(column, Qt.Orientation.Horizontal)))
            widest = measure("0" * (_WIDEST // 2 if column == CODE else _WIDEST))
            words = min(measure(longest), widest) + 22 * (column == NAME)
            wanted.append(max(words, heading + 14) + _PADDING)
            is_whole = column in (NAME, TYPE, VERDICT, UTILISATION)
            least.append(
                wanted[-1]
                if is_whole
                else min(wanted[-1], max(heading + 14, wanted[-1] // 2) + _PADDING)
            )
        reach = measure("0" * (_LEAST_FOR_REACH if any(row.mark.reach for row in rows) else 14))
        room = self.viewport().width()
        widths = fitted_widths(wanted, least, min(room - reach, sum(wanted) + 8 * len(wanted)))
        for column, width in zip(
            (*columns, REACH), (*widths, max(room - sum(widths), reach)), strict=True
        ):
            self.setColumnWidth(column, width)
        self._fit_rows()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._open()
        elif event.key() == Qt.Key.Key_Escape:
            self.clearSelection()
        else:
            super().keyPressEvent(event)

    def _fit_rows(self) -> None:
        """Those in view, so that their reservations are whole."""
        usual, width = self.verticalHeader().defaultSectionSize(), self.columnWidth(REACH) - 10
        first = max(self.rowAt(0), 0)
        in_view = self.lines.rows[first : first + self.height() // usual + 1]
        for at, row in enumerate(in_view, first):
            box = self.fontMetrics().boundingRect(0, 0, width, 0, WRAPPED, row.mark.reach)
            self.setRowHeight(at, max(box.height() + 9, usual))

    def _open(self) -> None:
        if (index := self.currentIndex()).isValid():
            self.opened.emit(self.lines.rows[index.row()].member)

    def _sort(self, column: int, order: Qt.SortOrder) -> None:
        self.lines.order = column, order == Qt.SortOrder.DescendingOrder
        self.lines.arrange()

    def _remember(self) -> None:
        if not self._is_restoring:
            names, ranges = self.lines.names, self.selectionModel().selection().toList()
            self._names = {
                name for each in ranges for name in names[each.top() : each.bottom() + 1]
            }
            self._current = names[at] if (at := self.currentIndex().row()) >= 0 else ""
            self.picked.emit()

    def _restore(self) -> None:
        names, selection, at = self.lines.names, QItemSelection(), 0
        for is_selected, run in groupby(names, key=self._names.__contains__):
            first, at = at, at + len(list(run))
            if is_selected:
                corners = self.lines.createIndex(first, 0), self.lines.createIndex(at - 1, REACH)
                selection.append(QItemSelectionRange(*corners))
        self._is_restoring, chooser = True, self.selectionModel()
        chooser.select(selection, _Selecting.ClearAndSelect)
        if self._current in names:
            self.setAutoScroll(False)
            chooser.setCurrentIndex(
                self.lines.index(names.index(self._current), 0), _Selecting.NoUpdate
            )
            self.setAutoScroll(True)
        self._is_restoring = False
        self._fit_rows()
        self.picked.emit()

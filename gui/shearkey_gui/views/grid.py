"""The look of tables, and a grid that fits them to a narrow pane."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFrame,
    QHeaderView,
    QSizePolicy,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QTableWidget,
)

from shearkey.figures.palette import Palette
from shearkey_gui.look.painting import brush, pen

Index = QModelIndex | QPersistentModelIndex
BAR = int(Qt.ItemDataRole.UserRole)
"""The role of a cell's ratio, the colour of its bar, and the palette."""
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
WRAPPED = Qt.TextFlag.TextWordWrap
_PADDING = 11
_INDENT = 14
_NARROWEST_WORDS = 90
_MOST_LINES = 2
_MOST_ROWS_AT_ONCE = 40


def two_lines(heading: str) -> str:
    """The unit goes below the name."""
    return heading.replace(" [", "\n[")


def dress(table: QTableView) -> None:
    """The look of every table: rules between rows, and a quiet header."""
    table.setFrameShape(QFrame.Shape.NoFrame)
    table.setTabKeyNavigation(False)
    table.setCornerButtonEnabled(False)
    table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    table.horizontalHeader().setHighlightSections(False)
    table.verticalHeader().setHighlightSections(False)


class RatioBars(QStyledItemDelegate):
    """The bar that stands before a utilisation in its cell."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if bar := index.data(BAR):
            (ratio, colour, palette), cell = bar, QRectF(option.rect)
            figure = option.fontMetrics.horizontalAdvance("0.000") + 4
            track = QRectF(cell.left() + 6, cell.center().y() - 3, cell.width() - figure - 8, 6)
            painter.fillRect(track, brush(palette.muted, 0.2))
            track.setWidth(track.width() * min(ratio, 1))
            painter.fillRect(track, brush(colour))


def fitted_widths(wanted: Sequence[int], least: Sequence[int], room: int) -> list[int]:
    """Spare room is shared out. Lacking room is taken from each as it can give, down to `least`."""
    spare, give = room - sum(wanted), sum(wanted) - sum(least)
    if spare >= 0:
        return [width + min(spare // len(wanted), 90) for width in wanted]
    share = min(-spare / give, 1) if give else 0
    return [int(w - share * (w - narrow)) for w, narrow in zip(wanted, least, strict=True)]


class FittedGrid(QTableWidget):
    """It wraps words to fit its width. Columns that still have no room go beneath their rows."""

    entered_row = Signal(int)

    def __init__(self, palette: Palette) -> None:
        super().__init__()
        self._colours = palette
        self._height = 0
        self.folded: list[str] = []
        """For each row, what goes beneath it."""
        self._headings: Sequence[str] = ()
        self._texts: Sequence[Sequence[str]] = ()
        self._wordy: Collection[int] = ()
        dress(self)
        self.setObjectName("fitted")
        self.setShowGrid(False)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ContiguousSelection)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def fit_to(
        self, headings: Sequence[str], texts: Sequence[Sequence[str]], wordy: Collection[int]
    ) -> None:
        """The texts are those of its items; `wordy` are the columns that are not numbers."""
        self._headings, self._texts, self._wordy = headings, texts, wordy
        self._fit()

    def _widths(self, room: int, may_fold: bool) -> dict[int, int]:
        """Of the columns that stay."""
        advance = self.fontMetrics().horizontalAdvance

        def widest(texts: Sequence[str]) -> int:
            return max(map(advance, set(texts)), default=0) + _PADDING

        wanted, least = {}, {}
        for index, heading in enumerate(self._headings):
            cells = [row[index] for row in self._texts]
            wanted[index] = widest([*two_lines(heading).split("\n"), *cells])
            words = widest(" ".join([heading, *cells]).split(" "))
            least[index] = max(words, min(widest(cells) // 2, _NARROWEST_WORDS))
        while True:
            fitted = fitted_widths([*wanted.values()], [least[index] for index in wanted], room)
            widths = dict(zip(wanted, fitted, strict=True))
            longest = max(
                (i for i in wanted if i in self._wordy and i), key=wanted.__getitem__, default=0
            )
            is_squeezed = longest and wanted[longest] > _MOST_LINES * widths[longest]
            if not may_fold or len(wanted) <= 2 or not (is_squeezed or sum(fitted) > room):
                return widths
            del wanted[longest if longest and wanted[longest] > widths[longest] else max(wanted)]

    def _text_height(self, text: str, width: int) -> int:
        metrics = self.fontMetrics()
        if "\n" not in text and metrics.horizontalAdvance(text) <= width - _PADDING:
            return metrics.height()
        return metrics.boundingRect(0, 0, width - _PADDING, 0, WRAPPED, text).height()

    def _fit(self) -> None:
        if not self._headings:
            return
        is_long = len(self._texts) > _MOST_ROWS_AT_ONCE
        room = self.width() - is_long * self.verticalScrollBar().sizeHint().width()
        widths = self._widths(room, may_fold=not is_long)
        for index in range(len(self._headings)):
            self.setColumnHidden(index, index not in widths)
            if index in widths:
                self.setColumnWidth(index, widths[index])
        top = 6 + max(self._text_height(two_lines(self._headings[i]), w) for i, w in widths.items())
        self.horizontalHeader().setFixedHeight(top)
        self.folded = [
            "  ·  ".join(
                f"{self._headings[index]}: {text}"
                for index, text in enumerate(cells)
                if index not in widths and text
            )
            for cells in self._texts
        ]
        for row, cells in enumerate(self._texts):
            height = max(self._text_height(cells[index], width) for index, width in widths.items())
            beneath = self._folded_box(row).height() if self.folded[row] else 0
            self.setRowHeight(row, height + beneath + 8)
        is_wide = sum(widths.values()) > room
        policies = Qt.ScrollBarPolicy.ScrollBarAlwaysOff, Qt.ScrollBarPolicy.ScrollBarAlwaysOn
        self.setVerticalScrollBarPolicy(policies[is_long])
        self.setHorizontalScrollBarPolicy(policies[is_wide])
        rows = range(_MOST_ROWS_AT_ONCE // 3 if is_long else len(self._texts))
        bar = is_wide * self.horizontalScrollBar().sizeHint().height()
        if (height := top + sum(map(self.rowHeight, rows)) + bar + 1) != self._height:
            self._height = height
            self.updateGeometry()
        self.viewport().update()

    def _folded_box(self, row: int) -> QRect:
        width = self.horizontalHeader().length() - _INDENT - 4
        return self.fontMetrics().boundingRect(_INDENT, 0, width, 0, WRAPPED, self.folded[row])

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            painter.setFont(self.font())
            painter.setPen(pen(self._colours.muted))
            left, width = self.columnViewportPosition(0), self.horizontalHeader().length()
            for row in range(max(self.rowAt(event.rect().top()), 0), self.rowCount()):
                bottom = self.rowViewportPosition(row) + self.rowHeight(row)
                painter.fillRect(left, bottom - 1, width, 1, brush(self._colours.rule, 0.6))
                if row < len(self.folded) and self.folded[row]:
                    box = self._folded_box(row)
                    box.translate(left, bottom - box.height() - 4)
                    painter.drawText(box.adjusted(0, 0, 2, 0), WRAPPED, self.folded[row])
                if bottom > event.rect().bottom():
                    break

    def sizeHint(self) -> QSize:
        return QSize(200, self._height)

    def minimumSizeHint(self) -> QSize:
        return QSize(100, self._height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentRow() >= 0:
            self.entered_row.emit(self.currentRow())
        else:
            super().keyPressEvent(event)

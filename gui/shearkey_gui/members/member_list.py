"""The members of one element, each with how it stands."""

from PySide6.QtCore import QAbstractItemModel, QItemSelectionModel, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QDrag, QDropEvent, QFontMetrics, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from shearkey.calc import Status
from shearkey.figures.palette import Palette
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.icons import standing_icon
from shearkey_gui.look.labels import plain_tip
from shearkey_gui.state.standing import Standing
from shearkey_gui.views.grid import WRAPPED, Index

NAME, UTILISATION = 0, 1
_TOP_LEFT = Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft
_INDENT = 22
_LONG_REACH = 50  # letters
_ONLY_THIS_ROW = (
    QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows
)


class _Renamer(QStyledItemDelegate):
    """Reports the new name instead of writing it into the list."""

    renamed = Signal(str, str)

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.decorationAlignment = Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignHCenter

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit):
            self.renamed.emit(index.data(), editor.text())


class MemberList(QTreeWidget):
    chosen = Signal(str)
    renamed = Signal(str, str)
    moved = Signal(object)
    """The selection was dropped before the member of this name, or with None at the end."""
    width_needed = Signal(int)

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__(columnCount=2)
        self.setObjectName("pane")
        self.setHeaderHidden(True)
        self._display, self._colours = display, palette
        self.shown: list[tuple[str, Standing]] = []
        self._items: list[QTreeWidgetItem] = []
        self._is_filling = False
        self.setAccessibleName(display.text(_("Members")))
        self.setRootIsDecorated(False)
        self._small = self.font()
        self._small.setPointSizeF(0.88 * self.fontInfo().pointSizeF())
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # names differ at their ends
        self.setAllColumnsShowFocus(True)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QTreeWidget.DragDropMode.InternalMove)
        self.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 12))
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(1)
        self.header().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(UTILISATION, self.fontMetrics().horizontalAdvance("0.000") + 10)
        renamer = _Renamer(self)
        # Queued, since a refusal opens a message, which would close the editor a second time.
        renamer.renamed.connect(self.renamed, Qt.ConnectionType.QueuedConnection)
        self.setItemDelegateForColumn(NAME, renamer)
        self.currentItemChanged.connect(self._choose)
        self.itemDoubleClicked.connect(self.start_renaming)

    def show_members(self, members: list[tuple[str, Standing]], current: str) -> None:
        before, self.shown, self._is_filling = self.shown, members, True
        is_reordered = [name for name, _mark in before] != [name for name, _mark in members]
        while len(self._items) > len(members):
            self._items.pop()
            self.takeTopLevelItem(len(self._items))
        while len(self._items) < len(members):
            self._items.append(item := QTreeWidgetItem(self))
            item.setFlags(
                item.flags() & ~Qt.ItemFlag.ItemIsDropEnabled | Qt.ItemFlag.ItemIsEditable
            )
            item.setTextAlignment(NAME, _TOP_LEFT)
            item.setTextAlignment(
                UTILISATION, Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignRight
            )
        for row, (item, (name, mark)) in enumerate(zip(self._items, members, strict=True)):
            if row >= len(before) or before[row] != (name, mark):
                self._fill(item, name, mark)
            if name == current and (is_reordered or item is not self.currentItem()):
                self.setCurrentItem(item, NAME, _ONLY_THIS_ROW)
        self._is_filling = False
        longest = max((name for name, _mark in members), key=len, default="")
        measure = self.fontMetrics().horizontalAdvance
        reach = max((len(mark.reach) for _name, mark in members), default=0)
        least = 5 if not reach else 9 if reach < _LONG_REACH else 16
        self.width_needed.emit(max(measure(longest), measure("0" * least)) + measure("0" * 10))

    def selected_names(self) -> set[str]:
        return {item.text(NAME) for item in self.selectedItems()}

    def dropEvent(self, event: QDropEvent) -> None:
        """The project is reordered, and the list follows it. Qt itself must move nothing."""
        place = event.position().toPoint()
        index = self.indexAt(place)
        is_below = place.y() > self.visualRect(index).center().y()
        row = index.row() + is_below if index.isValid() else len(self.shown)
        event.setDropAction(Qt.DropAction.IgnoreAction)
        event.accept()
        self.stopAutoScroll()
        self.setState(QTreeWidget.State.NoState)
        self.moved.emit(self.shown[row][0] if row < len(self.shown) else None)

    def startDrag(self, actions: Qt.DropAction) -> None:
        """Qt's own would delete the rows once they are dropped."""
        drag = QDrag(self)
        drag.setMimeData(self.model().mimeData(self.selectedIndexes()))
        drag.exec(Qt.DropAction.MoveAction)

    def start_renaming(self) -> None:
        if item := self.currentItem():
            self.setFocus()
            self.editItem(item, NAME)

    def _fill(self, item: QTreeWidgetItem, name: str, mark: Standing) -> None:
        about = f"{name}: {mark.line(self._display)}"
        item.setText(NAME, name)
        item.setIcon(NAME, standing_icon(mark, self._colours))
        self._fit(item, mark)
        item.setText(UTILISATION, self._display.utilisation(mark.utilisation))
        item.setToolTip(NAME, plain_tip(about))
        item.setData(NAME, Qt.ItemDataRole.AccessibleTextRole, about)

    def _reach_box(self, reach: str) -> QRect:
        width = self.viewport().width() - _INDENT - 2
        box = QFontMetrics(self._small).boundingRect(_INDENT, 0, width, 0, WRAPPED, reach)
        return QRect(_INDENT, 0, width, box.height() if reach else 0)

    def _fit(self, item: QTreeWidgetItem, mark: Standing) -> None:
        height = max(self.fontMetrics().height(), 16) + 6 + self._reach_box(mark.reach).height()
        item.setSizeHint(NAME, QSize(1, height))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            for item, (_name, mark) in zip(self._items, self.shown, strict=False):
                self._fit(item, mark)

    def drawRow(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        """The verdict's reach goes beneath the name, whole."""
        super().drawRow(painter, option, index)
        if reach := self.shown[index.row()][1].reach:
            box = self._reach_box(reach)
            box.moveBottom(option.rect.bottom() - 3)
            painter.save()
            painter.setFont(self._small)
            painter.setPen(QColor(self._colours.statuses[Status.NOT_VERIFIED]))
            painter.drawText(box, WRAPPED, reach)
            painter.restore()

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        if item and not self._is_filling:
            self.chosen.emit(item.text(NAME))

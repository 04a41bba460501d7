"""The members of one element, each with how it stands."""

from PySide6.QtCore import QAbstractItemModel, Qt, Signal
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from shearkey.figures.palette import Palette
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.icons import badge
from shearkey_gui.look.labels import plain_tip
from shearkey_gui.state.results import Standing
from shearkey_gui.views.grid import RIGHT, Index

NAME, UTILISATION = 0, 1


class _Renamer(QStyledItemDelegate):
    """Reports the new name instead of writing it into the list."""

    renamed = Signal(str, str)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit):
            self.renamed.emit(index.data(), editor.text())


class MemberList(QTreeWidget):
    chosen = Signal(str)
    renamed = Signal(str, str)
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
        self.setUniformRowHeights(True)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # names differ at their ends
        self.setAllColumnsShowFocus(True)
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
        while len(self._items) > len(members):
            self._items.pop()
            self.takeTopLevelItem(len(self._items))
        while len(self._items) < len(members):
            self._items.append(item := QTreeWidgetItem(self))
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            item.setTextAlignment(UTILISATION, RIGHT)
        for row, (item, (name, mark)) in enumerate(zip(self._items, members, strict=True)):
            if row >= len(before) or before[row] != (name, mark):
                self._fill(item, name, mark)
            if name == current:
                self.setCurrentItem(item, NAME)
        self._is_filling = False
        longest = max((name for name, _mark in members), key=len, default="")
        measure = self.fontMetrics().horizontalAdvance
        self.width_needed.emit(max(measure(longest), measure("0" * 5)) + measure("0" * 10))

    def start_renaming(self) -> None:
        if item := self.currentItem():
            self.setFocus()
            self.editItem(item, NAME)

    def _fill(self, item: QTreeWidgetItem, name: str, mark: Standing) -> None:
        about = f"{name}: {self._display.text(mark.title)}"
        item.setText(NAME, name)
        item.setIcon(NAME, badge(mark.sign, mark.colour(self._colours), self._colours.paper))
        item.setText(UTILISATION, self._display.utilisation(mark.utilisation))
        item.setToolTip(NAME, plain_tip(about))
        item.setData(NAME, Qt.ItemDataRole.AccessibleTextRole, about)

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        if item and not self._is_filling:
            self.chosen.emit(item.text(NAME))

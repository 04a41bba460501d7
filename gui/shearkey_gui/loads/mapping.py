"""The choices of the import preview: which column, unit and sign each action has."""

from collections.abc import Collection
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QWidget

from shearkey.figures.equation.notation import linear, symbol
from shearkey.inputs import Number
from shearkey.project.tables.cells import Source
from shearkey.project.tables.grid import TableError
from shearkey.project.tables.headers import Layout
from shearkey.project.tables.loads import LoadImporter, LoadMapping, is_usual
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey.units.unit import NAMED_UNITS
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.labels import label

_MARKS = {None: _("As the table shows"), ".": _("Point: 1,250.5"), ",": _("Comma: 1.250,5")}
SIGN_TITLES = (_("Sign as printed"), _("Sign reversed"))


class ActionRow(NamedTuple):
    column: Chooser
    """Its first entry is no column at all."""
    unit: QComboBox
    sign: Chooser


class MappingForm(QWidget):
    changed = Signal()
    """The user has chosen a column, a unit or a sign."""

    def __init__(self, importer: LoadImporter, is_whole: bool, display: Display) -> None:
        """The table `is_whole` unless it is cells that are pasted over others."""
        super().__init__()
        self._importer, self._display = importer, display
        self._is_whole, text = is_whole, display.text
        self._unsigned: Collection[str] = ()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(1, 1)
        self.names = self._add_chooser(text(_("Name of the load case")))
        self.names.currentIndexChanged.connect(self.changed)
        self.rows = {key: self._add_action(action) for key, action in importer.actions.items()}
        self.mark = self._add_chooser(text(_("Decimal mark")))
        self.mark.offer(list(map(text, _MARKS.values())), 0)
        self._grid.setRowStretch(self._grid.rowCount(), 1)

    @property
    def decimal_mark(self) -> str | None:
        return list(_MARKS)[self.mark.currentIndex()]

    def _add_chooser(self, name: str) -> Chooser:
        chooser, row = Chooser(name), self._grid.rowCount()
        chooser.setPlaceholderText(self._display.text(_("Choose a column…")))
        self._grid.addWidget(label(name, wraps=False), row, 0)
        self._grid.addWidget(chooser, row, 1)
        return chooser

    def _add_action(self, action: Number) -> ActionRow:
        text = self._display.text
        name = f"{text(action.label)}, {linear(symbol(action.symbol)).replace('_', '')}"
        row = ActionRow(self._add_chooser(name), QComboBox(editable=True), Chooser(text(_("Sign"))))
        units = (unit.label for unit in NAMED_UNITS if unit.kind == action.unit.kind)
        row.unit.addItems(list(dict.fromkeys(units)))
        row.unit.setCompleter(None)  # type: ignore[arg-type]
        row.unit.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        row.unit.setMinimumContentsLength(7)
        row.unit.setAccessibleName(text(_("Unit")))
        if editor := row.unit.lineEdit():
            editor.setPlaceholderText(text(_("Unit")))
        row.sign.setPlaceholderText(text(_("Sign")) + "?")
        row.sign.offer(list(map(text, SIGN_TITLES)), 0)
        row.sign.setMinimumWidth(row.sign.whole_width())
        for place, widget in enumerate(row[1:], 2):
            self._grid.addWidget(widget, self._grid.rowCount() - 1, place)
        row.column.currentIndexChanged.connect(self._column_chosen)
        row.unit.editTextChanged.connect(self.changed)
        row.sign.currentIndexChanged.connect(self.changed)
        return row

    def propose(
        self, layout: Layout, start: LoadMapping, is_sure: bool, unsigned: Collection[str] = ()
    ) -> None:
        """Without a signal. Unless `start` is sure, an action that it lacks waits for the user's
        word. So does the sign of each `unsigned` action."""
        self._layout, self._unsigned, text = layout, unsigned, self._display.text
        titles = [
            f"{header.column + 1}: {header.text[:60]}" if header.text else text(header.title)
            for header in layout.headers
        ]

        def entries(none: Text) -> list[str]:
            return [text(none if self._is_whole else _("None: leave it as it is")), *titles]

        self.blockSignals(True)
        named = 0 if start.name_column is None else start.name_column + 1
        self.names.offer(entries(_("None: number them")), named)
        for key, row in self.rows.items():
            source, action = start.sources.get(key), self._importer.actions[key]
            lacking = 0 if is_sure or not (is_usual(action) or action.required) else -1
            row.column.offer(
                entries(_("None: take it as zero")), source.column + 1 if source else lacking
            )
            row.unit.setEditText(source.unit if source else "")
            row.sign.setCurrentIndex(
                -1 if key in unsigned else int(bool(source and source.reversed))
            )
            for widget in row[1:]:
                widget.setEnabled(source is not None)
        if start.decimal_mark:
            self.mark.offer(
                list(map(text, _MARKS.values())), list(_MARKS).index(start.decimal_mark)
            )
        self.blockSignals(False)

    def _column_chosen(self, index: int) -> None:
        key, row = next(pair for pair in self.rows.items() if pair[1].column is self.sender())
        self.blockSignals(True)
        row.unit.setEditText(self._layout.headers[index - 1].unit if index > 0 else "")
        if key in self._unsigned:
            row.sign.setCurrentIndex(-1)
        self.blockSignals(False)
        for widget in row[1:]:
            widget.setEnabled(index > 0)
        self.changed.emit()

    def mapping(self) -> LoadMapping:
        """Raises TableError while a choice is open or at odds with another."""
        sources: dict[str, Source] = {}
        for key, row in self.rows.items():
            action, column = self._importer.actions[key], row.column.currentIndex() - 1
            if column < -1 or (column < 0 and action.required and self._is_whole):
                raise TableError(_("Choose the column for “{label}”.", label=action.label))
            if column < 0:
                continue
            title, sign = self._layout.headers[column].title, row.sign.currentIndex()
            if any(source.column == column for source in sources.values()):
                raise TableError(_("Two actions cannot both come from {column}.", column=title))
            if action.unit.label and not row.unit.currentText().strip():
                raise TableError(_("Choose the unit of {column}.", column=title))
            if sign < 0:
                raise TableError(_("Choose the sign of {column}.", column=title))
            sources[key] = Source(column, row.unit.currentText().strip(), sign == 1)
        names = self.names.currentIndex() - 1
        return LoadMapping(sources, names if names >= 0 else None, self.decimal_mark)

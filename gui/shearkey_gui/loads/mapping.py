"""The choices of the import preview: which column, unit and sign each action has."""

from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QWidget

from shearkey.figures.equation.notation import linear, symbol
from shearkey.inputs import Number
from shearkey.project.tables.cells import Source
from shearkey.project.tables.grid import TableError
from shearkey.project.tables.headers import Layout
from shearkey.project.tables.loads import LoadImporter, LoadMapping
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey.units.unit import NAMED_UNITS
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.labels import label

_MARKS = {None: _("As the table shows"), ".": _("Point: 1,250.5"), ",": _("Comma: 1.250,5")}


class ActionRow(NamedTuple):
    column: Chooser
    """Its first entry is no column at all."""
    unit: QComboBox
    reverse: QCheckBox


class MappingForm(QWidget):
    changed = Signal()

    def __init__(
        self,
        importer: LoadImporter,
        layout: Layout,
        start: LoadMapping,
        is_sure: bool,
        is_whole: bool,
        display: Display,
    ) -> None:
        """Unless `start` is sure, an action that it lacks waits for the user's word. The table
        `is_whole` unless it is cells that are pasted over others."""
        super().__init__()
        self._importer, self._layout, self._display = importer, layout, display
        self._is_whole, text = is_whole, display.text
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(1, 1)
        self._titles = [
            f"{header.column + 1}: {header.text[:60]}" if header.text else text(header.title)
            for header in layout.headers
        ]
        self.names = self._add_chooser(text(_("Name of the load case")), _("None: number them"))
        self.names.setCurrentIndex(0 if start.name_column is None else start.name_column + 1)
        self.names.currentIndexChanged.connect(self.changed)
        self.rows = {
            key: self._add_action(action, start.sources.get(key), is_sure)
            for key, action in importer.actions.items()
        }
        self.mark = self._add_chooser(text(_("Decimal mark")))
        self.mark.offer(list(map(text, _MARKS.values())), list(_MARKS).index(start.decimal_mark))
        self.mark.currentIndexChanged.connect(self.changed)

    def _add_chooser(self, name: str, none: Text | None = None) -> Chooser:
        chooser, row = Chooser(name), self._grid.rowCount()
        chooser.setPlaceholderText(self._display.text(_("Choose a column…")))
        if none:
            none = none if self._is_whole else _("None: leave it as it is")
            chooser.offer([self._display.text(none), *self._titles], -1)
        self._grid.addWidget(label(name, wraps=False), row, 0)
        self._grid.addWidget(chooser, row, 1)
        return chooser

    def _add_action(self, action: Number, source: Source | None, is_sure: bool) -> ActionRow:
        text = self._display.text
        name = f"{text(action.label)}, {linear(symbol(action.symbol)).replace('_', '')}"
        column = self._add_chooser(name, _("None: take it as zero"))
        row = ActionRow(column, QComboBox(editable=True), QCheckBox(text(_("Reverse the sign"))))
        units = (unit.label for unit in NAMED_UNITS if unit.kind == action.unit.kind)
        row.unit.addItems(list(dict.fromkeys(units)))
        row.unit.setCompleter(None)  # type: ignore[arg-type]
        row.unit.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        row.unit.setMinimumContentsLength(7)
        row.unit.setAccessibleName(text(_("Unit")))
        if editor := row.unit.lineEdit():
            editor.setPlaceholderText(text(_("Unit")))
        column.setCurrentIndex(source.column + 1 if source else 0 if is_sure else -1)
        row.unit.setEditText(source.unit if source else "")
        row.reverse.setChecked(bool(source and source.reversed))
        for place, widget in enumerate(row[1:], 2):
            widget.setEnabled(source is not None)
            self._grid.addWidget(widget, self._grid.rowCount() - 1, place)
        column.currentIndexChanged.connect(self._column_chosen)
        row.unit.editTextChanged.connect(self.changed)
        row.reverse.toggled.connect(self.changed)
        return row

    def _column_chosen(self, index: int) -> None:
        row = next(row for row in self.rows.values() if row.column is self.sender())
        row.unit.setEditText(self._layout.headers[index - 1].unit if index > 0 else "")
        row.unit.setEnabled(index > 0)
        row.reverse.setEnabled(index > 0)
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
            title = self._layout.headers[column].title
            if any(source.column == column for source in sources.values()):
                raise TableError(_("Two actions cannot both come from {column}.", column=title))
            if action.unit.label and not row.unit.currentText().strip():
                raise TableError(_("Choose the unit of {column}.", column=title))
            sources[key] = Source(column, row.unit.currentText().strip(), row.reverse.isChecked())
        names = self.names.currentIndex() - 1
        mark = list(_MARKS)[self.mark.currentIndex()]
        return LoadMapping(sources, names if names >= 0 else None, mark)

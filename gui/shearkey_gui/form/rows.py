"""A table of records in the form, such as strand rows. Its cells are the form's own editors."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QGridLayout, QHBoxLayout, QToolButton, QWidget

from shearkey.inputs import (
    Field,
    Number,
    Path,
    Problem,
    Rows,
    Unreadable,
    Values,
    fields_of,
    fields_under,
    values_of,
)
from shearkey.text import _, labelled
from shearkey_gui.form.editors import (
    ChoiceBox,
    Editor,
    NumberEdit,
    SwitchBox,
    describe,
    pastes_table,
)
from shearkey_gui.form.entries import Entries
from shearkey_gui.form.line import FormLine, LineSetting
from shearkey_gui.form.pasting import pasted_rows
from shearkey_gui.form.symbols import symbol_label
from shearkey_gui.look.controls import filled, icon_button, set_flag
from shearkey_gui.look.labels import label
from shearkey_gui.look.messages import telling

_MOST_COLUMNS = 4  # a record with more takes several lines
_MOST_PROBLEMS = 4


class _RowWidgets(NamedTuple):
    cells: dict[str, Editor]
    widgets: list[QWidget]
    remove: QToolButton


class RowsLine(FormLine):
    def __init__(self, name: str, field: Rows, setting: LineSetting) -> None:
        super().__init__(name, field, setting)
        self._declared = field
        self._rows: list[_RowWidgets] = []
        self._values: tuple[Values, ...] = ()
        self._columns: dict[str, Field] = {}
        self._headers: list[QWidget] = []
        self._is_sample = False
        heading = label(self.display.text(field.label))
        describe(heading, field, self.display)
        add = self.display.text(_("Add a row"))
        self.add_button = icon_button("add", self.colours.accent, add, self._add)
        self._grid = QGridLayout()
        self._grid.setSpacing(2)
        self.column.addLayout(filled(QHBoxLayout(), heading, self.add_button, grows=heading))
        self.column.addLayout(self._grid)

    def show_entries(self, entries: Entries, problems: Sequence[Problem]) -> None:
        stored = entries.values.get(self.name)
        values = stored if isinstance(stored, tuple) and not isinstance(stored, Unreadable) else ()
        declared = fields_under(self._declared.row, entries.inputs.code).items()
        columns = {name: field for name, field in declared if field.applies(entries.inputs)}
        was_sample, self._is_sample = self._is_sample, self.name in entries.samples
        if columns != self._columns or len(values) != len(self._rows):
            self._rebuild(columns, len(values))
        elif values is self._values and not (
            problems or self.problem or was_sample != self._is_sample
        ):
            return
        self._values = values
        wrong = {problem.path for problem in problems}
        for index, (row, record) in enumerate(zip(self._rows, values, strict=True)):
            for name, editor in row.cells.items():
                editor.show_value(record.get(name))
                editor.mark((self.name, index, name) in wrong)
                set_flag(editor, "sample", self._is_sample)
        self.say_problem("\n".join(map(self._about, problems[:_MOST_PROBLEMS])))

    def focusable(self) -> Sequence[QWidget]:
        cells = (widget for row in self._rows for widget in (*row.cells.values(), row.remove))
        return [self.add_button, *cells]

    def editor_at(self, path: Path) -> QWidget:
        if len(path) == 3 and path[1] < len(self._rows):
            return self._rows[path[1]].cells.get(path[2], self.add_button)
        return next(iter(self._rows[0].cells.values())) if self._rows else self.add_button

    def remove_button(self, index: int) -> QToolButton:
        return self._rows[index].remove

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not pastes_table(event):
            super().keyPressEvent(event)
            return
        places = (
            (index, column)
            for index, row in enumerate(self._rows)
            for column, cell in enumerate(row.cells.values())
            if cell.hasFocus()
        )
        corner, text = next(places, (0, 0)), QApplication.clipboard().text()
        with telling(self, self.display):
            rows = pasted_rows(
                self._declared, self._columns, self._values, corner, text, self.display
            )
            self.filled_in.emit({self.name: rows})

    def _about(self, problem: Problem) -> str:
        path, message = problem
        if len(path) == 3:
            column = (self._columns.get(path[2]) or fields_of(self._declared.row)[path[2]]).label
            place = _("Row {row}, {column}", row=path[1] + 1, column=column)
            message = labelled(place, message)
        return self.display.text(message)

    def _rebuild(self, columns: dict[str, Field], count: int) -> None:
        is_reshaped = columns != self._columns
        while len(self._rows) > (0 if is_reshaped else count):
            self._drop(self._rows.pop().widgets)
        if is_reshaped:
            self._columns = columns
            self._drop(self._headers)
            self._headers = [self._header(field) for field in columns.values()]
            self._place(self._headers, 0)
        while len(self._rows) < count:
            self._rows.append(self._new_row(len(self._rows)))
        for header in self._headers:
            header.setVisible(count > 0)
        for row in self._rows:
            row.remove.setEnabled(count > self._declared.least)
        self.add_button.setEnabled(count < self._declared.most)
        self.grew.emit()

    def _drop(self, widgets: Sequence[QWidget]) -> None:
        for widget in widgets:
            if widget.hasFocus():
                self.add_button.setEnabled(True)
                self.add_button.setFocus()
            self._grid.removeWidget(widget)
            widget.hide()
            widget.deleteLater()

    def _header(self, field: Field) -> QWidget:
        if isinstance(field, Number):
            header = symbol_label(field.symbol, self.display.text(field.unit))
        else:
            header = label(self.display.text(field.label), "muted")
        header.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom)
        describe(header, field, self.display)
        return header

    def _shape(self) -> tuple[int, int]:
        """The lines that one record takes, and the cells in each."""
        lines = -(-len(self._columns) // _MOST_COLUMNS)
        return lines, -(-len(self._columns) // lines)

    def _place(self, cells: Sequence[QWidget], record: int) -> int:
        lines, across = self._shape()
        first = record * (lines + 1)
        for position, cell in enumerate(cells):
            line, column = divmod(position, across)
            centred = Qt.AlignmentFlag.AlignHCenter if isinstance(cell, SwitchBox) else None
            self._grid.addWidget(cell, first + line, 1 + column, centred or Qt.AlignmentFlag(0))
            self._grid.setColumnStretch(1 + column, 1)
            cell.show()
        return first

    def _new_row(self, index: int) -> _RowWidgets:
        cells = {
            name: self.make_editor((self.name, index, name), field)
            for name, field in self._columns.items()
        }
        for editor in cells.values():
            if isinstance(editor, NumberEdit):
                editor.setMinimumWidth(editor.width_wanted(5))
            elif isinstance(editor, ChoiceBox):
                editor.setMinimumWidth(min(editor.whole_width(), 15 * self.digit_width))
        meaning = self.display.text(_("Remove row {row}", row=index + 1))
        remove = icon_button("remove", self.colours.muted, meaning, partial(self._remove, index))
        number = label(str(index + 1), "muted", wraps=False)
        first = self._place(list(cells.values()), index + 1)
        self._grid.addWidget(number, first, 0)
        self._grid.addWidget(remove, first, 1 + self._shape()[1])
        return _RowWidgets(cells, [*cells.values(), number, remove], remove)

    def _add(self) -> None:
        row = self._values[-1] if self._values else values_of(self._declared.row())
        self.filled_in.emit({self.name: (*self._values, row)})
        next(iter(self._rows[-1].cells.values())).setFocus(Qt.FocusReason.TabFocusReason)

    def _remove(self, index: int) -> None:
        self.filled_in.emit({self.name: (*self._values[:index], *self._values[index + 1 :])})

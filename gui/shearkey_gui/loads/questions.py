"""The import dialog's questions: which rows to take, and what the table does not say."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from shearkey.project.importing.finding import ForceTable
from shearkey.project.importing.options import AXES, SIGNS, ImportOptions
from shearkey.project.importing.signs import BEARING, PLATE, suits, takes
from shearkey.project.source import LoadSource
from shearkey.project.tables.loads import LoadImporter
from shearkey.text import Text, UserError, _, labelled
from shearkey.units import ONE, Display
from shearkey_gui.loads.mapping import SIGN_TITLES
from shearkey_gui.look.chooser import Chooser
from shearkey_gui.look.controls import filled, flat_button
from shearkey_gui.look.labels import label

_MOST_LISTED = 2000
_TICKS = (Qt.CheckState.Unchecked, Qt.CheckState.Checked)


class TickList(QWidget):
    changed = Signal()

    def __init__(self, title: Text, display: Display) -> None:
        super().__init__()
        self._title, self._display = title, display
        self._names: Sequence[str] = ()
        self.heading, self.items, text = (
            label(role="heading", wraps=False),
            QListWidget(),
            display.text,
        )
        self.items.setAccessibleName(text(title))
        self.items.setUniformItemSizes(True)
        self.items.itemChanged.connect(self._changed)
        self.all = flat_button(text(_("All")), text(title), lambda: self.tick(self._names))
        self.none = flat_button(text(_("None")), text(title), lambda: self.tick(()))
        head = filled(QHBoxLayout(), self.heading, self.all, self.none, grows=self.heading)
        filled(QVBoxLayout(self), head, self.items, spacing=2, grows=self.items)

    def offer(
        self, names: Sequence[str], ticked: Collection[str], notes: Mapping[str, Text]
    ) -> None:
        """Without a signal. A list that is too long to tick through is not shown."""
        self._names = names if len(names) <= _MOST_LISTED else ()
        self.items.clear()
        for name in self._names:
            note = f" – {self._display.text(notes[name])}" if name in notes else ""
            self.items.addItem(QListWidgetItem(name + note))
        self.setVisible(bool(self._names))
        self.blockSignals(True)
        self.tick(ticked)
        self.blockSignals(False)

    def tick(self, names: Collection[str]) -> None:
        ticked = set(names)
        self.items.blockSignals(True)
        for row, name in enumerate(self._names):
            self.items.item(row).setCheckState(_TICKS[name in ticked])
        self.items.blockSignals(False)
        self._changed()

    @property
    def ticked(self) -> list[str] | None:
        """None if there is no list."""
        states = (self.items.item(row).checkState() for row in range(len(self._names)))
        chosen = [
            name for name, state in zip(self._names, states, strict=True) if state == _TICKS[1]
        ]
        return chosen if self._names else None

    def _changed(self) -> None:
        count = _(
            "{title} ({count}/{total})",
            title=self._title,
            count=len(self.ticked or ()),
            total=len(self._names),
        )
        self.heading.setText(self._display.text(count))
        self.changed.emit()


class Questions(QWidget):
    """Each is shown only where the table and the member give it a meaning."""

    axes_changed = Signal()
    changed = Signal()

    def __init__(self, importer: LoadImporter, display: Display) -> None:
        super().__init__()
        self._importer, self._display = importer, display
        self._row = filled(QHBoxLayout(self), spacing=6)
        self._labels: dict[QWidget, QWidget] = {}
        axes = [axis.replace("-", "−") for axis in AXES]
        self.up = self._chooser(_("Axis that is up"), axes)
        self.away = self._chooser(_("Away from the column"), axes)
        self.signs = self._chooser(_("Shears and moments"), list(map(display.text, SIGN_TITLES)))
        self.turn = self._entry(_("Plate turned by, in degrees"))
        self.factor = self._entry(_("Load factor"))
        self.first, self.last = self._entry(_("First station")), self._entry(_("Last station"))
        self.skip_hidden = self._switch(_("Leave out hidden rows"))
        self.skip_uplift = self._switch(_("Leave out uplift"))
        self._row.addStretch(1)

    def _add(self, title: Text, widget: QWidget) -> None:
        self._labels[widget] = label(self._display.text(title), wraps=False)
        self._labels[widget].setContentsMargins(10 * (len(self._labels) > 1), 0, 0, 0)
        widget.setAccessibleName(self._display.text(title))
        self._row.addWidget(self._labels[widget])
        self._row.addWidget(widget)

    def _chooser(self, title: Text, entries: list[str]) -> Chooser:
        self._add(title, chooser := Chooser(""))
        chooser.setPlaceholderText("?")
        chooser.offer(entries, -1)
        chooser.setMinimumWidth(chooser.whole_width())
        chooser.currentIndexChanged.connect(self.axes_changed)
        return chooser

    def _entry(self, title: Text) -> QLineEdit:
        self._add(title, entry := QLineEdit(maxLength=20))
        entry.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 8))
        entry.textEdited.connect(self.changed)
        return entry

    def _switch(self, title: Text) -> QCheckBox:
        self._row.addWidget(switch := QCheckBox(self._display.text(title)))
        switch.clicked.connect(self.changed)
        return switch

    def ask_about(self, table: ForceTable, before: LoadSource) -> None:
        """Without a signal, and with the answers that were given before."""
        importer = self._importer
        program = table.program if table.program and suits(table.program, importer) else None
        is_support, is_bearing = bool(program and program.support), takes(importer, BEARING)
        has_axes = not (program and program.has_unstated_axes)
        shown: dict[QWidget, bool] = {
            self.up: is_support and has_axes,
            self.away: is_support and is_bearing,
            self.signs: not has_axes,
            self.turn: takes(importer, PLATE),
            self.first: bool(program and program.has_stations),
            self.last: bool(program and program.has_stations),
            self.skip_hidden: any(row.is_hidden for block in table.blocks for row in block.rows),
            self.skip_uplift: is_bearing and not program,
        }
        for widget, is_shown in shown.items():
            widget.setVisible(is_shown)
            self._labels.get(widget, widget).setVisible(is_shown)
        self.blockSignals(True)
        for chooser, answers, answer in (
            (self.up, AXES, before.up or (program.up if program else "")),
            (self.away, AXES, before.away),
            (self.signs, SIGNS, before.signs or ("" if not before.up else SIGNS[0])),
        ):
            chooser.setCurrentIndex(
                answers.index(answer) if shown[chooser] and answer in answers else -1
            )
        self.blockSignals(False)
        first, last = (*before.stations, None, None)[:2]
        for entry, value in (
            (self.turn, before.turn or None),
            (self.factor, before.factor),
            (self.first, first),
            (self.last, last),
        ):
            is_given = value is not None and shown.get(entry, True)
            entry.setText(self._display.editable(value or 0, ONE) if is_given else "")

    def axes(self) -> ImportOptions:
        def answer(chooser: Chooser, answers: Sequence[str]) -> str | None:
            return answers[chooser.currentIndex()] if chooser.currentIndex() >= 0 else None

        return ImportOptions(
            up=answer(self.up, AXES), away=answer(self.away, AXES), signs=answer(self.signs, SIGNS)
        )

    def options(self) -> ImportOptions:
        """Raises UserError for a number that cannot be read."""
        first, last = self._number(self.first), self._number(self.last)
        if (first is None) != (last is None):
            raise UserError(_("Give both stations, in the table's unit, or neither."))
        return replace(
            self.axes(),
            turn=self._number(self.turn) or 0,
            factor=self._number(self.factor),
            stations=None if first is None or last is None else (first, last),
            skip_hidden=self.skip_hidden.isChecked(),
            skip_uplift=self.skip_uplift.isChecked(),
        )

    def _number(self, entry: QLineEdit) -> float | None:
        try:
            return float(self._display.read(entry.text(), ONE)) if entry.text().strip() else None
        except UserError as error:
            raise UserError(labelled(entry.accessibleName(), error.message)) from error

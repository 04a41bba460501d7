"""Load cases as a Qt model. It reads straight from the columns, so their number costs nothing."""

import math
import re
from collections.abc import Callable, Iterable, Mapping

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QFont

from shearkey.calc import Result, Status
from shearkey.figures.palette import Palette
from shearkey.inputs import LoadTable, Number, Unreadable, load_columns
from shearkey.inputs.validation import number_fault
from shearkey.project.checking import Outcome
from shearkey.project.model import SAMPLE_CASES
from shearkey.project.tables.export import Cells, heading
from shearkey.text import _
from shearkey.units import Arithmetic, Display, Unit, convert
from shearkey_gui.look.labels import plain_tip
from shearkey_gui.look.painting import brush
from shearkey_gui.views.grid import BAR, LEFT, RIGHT, Index

Role = Qt.ItemDataRole

_RESULT_TITLES = (_("Utilisation"), _("Status"), _("Governing check"))
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable
_TEXT_ROLES = (int(Role.DisplayRole), int(Role.EditRole))
_INK, _BACKGROUND = int(Role.ForegroundRole), int(Role.BackgroundRole)
_ALIGNMENT, _TIP = int(Role.TextAlignmentRole), int(Role.ToolTipRole)
_FONT = int(Role.FontRole)
SAMPLES = _("Sample loads: the first load that you type or paste replaces them all.")
_NOWHERE = QModelIndex()


def _natural_ranks(names: Iterable[str]) -> NDArray[np.int_]:
    """“ULS 2” comes before “ULS 10”."""
    digits = re.compile("[0-9]+")
    keys = [digits.sub(lambda run: run[0].zfill(12), name.casefold()) for name in names]
    return np.argsort(sorted(range(len(keys)), key=keys.__getitem__))


class LoadsModel(QAbstractTableModel):
    """Columns: the name, the actions, then the results. Sorting changes the rows' order on the
    screen, never the table: a case is an index into the table, a row is a place on the screen."""

    table_edited = Signal(object, str)

    def __init__(self, display: Display, palette: Palette, with_results: bool = True) -> None:
        super().__init__()
        self._display, self._colours = display, palette
        self._result_titles = _RESULT_TITLES if with_results else ()
        self.table = LoadTable()
        self.actions: Mapping[str, Number] = {}
        self.keys: list[str] = []
        self.are_samples = False
        self._survivor: int | None = None
        """The sample case that is being typed over."""
        self.result: Result | None = None
        self.cases: NDArray[np.int_] = np.arange(0)
        """The case in each row."""
        self._sorted_by: tuple[int, bool] | None = None
        self._name_ranks: tuple[tuple[str, ...], NDArray[np.int_]] = ((), np.arange(0))

    @property
    def ratio_column(self) -> int:
        return 1 + len(self.keys)

    def show_outcome(self, outcome: Outcome, is_stale: bool, keep_order: bool) -> bool:
        actions = load_columns(outcome.member.element.loads, outcome.inputs)
        result = outcome.assessment.result if outcome.assessment and not is_stale else None
        self.are_samples = SAMPLE_CASES in outcome.member.samples
        return self.show(outcome.member.loads, actions, result, keep_order)

    def show(
        self,
        table: LoadTable,
        actions: Mapping[str, Number],
        result: Result | None = None,
        keep_order: bool = False,
    ) -> bool:
        """Returns whether the rows or columns are no longer the same."""
        if self._survivor is not None and len(table) == 1:
            self._keep_only(self._survivor, table)
        is_reshaped = len(table) != len(self.table) or actions != self.actions
        if is_reshaped:
            self.beginResetModel()
        self.table, self.actions, self.keys, self.result = table, actions, list(actions), result
        before = self.cases
        awaits_results = result is None and (self._sorted_by or (0,))[0] >= self.ratio_column
        if is_reshaped or not (keep_order or awaits_results):
            self.cases = self._order()
        if is_reshaped:
            self.endResetModel()
        return is_reshaped or not np.array_equal(before, self.cases)

    def _keep_only(self, case: int, table: LoadTable) -> None:
        """Row by row, since a reset would close the editor."""
        for row in reversed(np.flatnonzero(self.cases != case).tolist()):
            self.beginRemoveRows(_NOWHERE, row, row)
            self.cases = np.delete(self.cases, row)
            self.endRemoveRows()
        self.table, self.cases, self.result = table, np.arange(1), None

    def sort_by(self, column: int, descending: bool) -> None:
        """A negative column brings back the order of entry."""
        self._sorted_by = (column, descending) if column >= 0 else None
        self.cases = self._order()

    def _order(self) -> NDArray[np.int_]:
        column, descending = self._sorted_by or (-1, False)
        sign, result = -1 if descending else 1, self.result
        keys: list[NDArray[np.float64] | NDArray[np.int_]] = [np.zeros(len(self.table))]
        if column == 0:
            if self._name_ranks[0] is not self.table.names:
                self._name_ranks = self.table.names, _natural_ranks(self.table.names)
            keys = [self._name_ranks[1]]
        elif 0 < column < self.ratio_column:
            keys = [self.table.columns[self.keys[column - 1]]]
        elif column > 0 and result is not None:
            # A case that has no ratio because it was not checked is not among the best.
            no_ratio = np.where(result.case_ranks > Status.PASS.rank, np.inf, -1)
            known = result.case_utilisations
            ratios = np.where(np.isnan(known), no_ratio, known)
            first = (ratios, result.case_ranks, result.case_checks)
            keys = [ratios, first[min(column - self.ratio_column, 2)]]
        return np.lexsort([sign * key for key in keys])

    def row_of(self, case: int) -> int:
        return int(np.argmax(self.cases == case))

    def rowCount(self, parent: Index = _NOWHERE) -> int:
        return len(self.cases)

    def columnCount(self, parent: Index = _NOWHERE) -> int:
        return self.ratio_column + len(self._result_titles)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.column() <= len(self.keys) else _READ_ONLY

    def headings(self) -> list[str]:
        text = self._display.text
        actions = [heading(each.label, each.unit, self._display) for each in self.actions.values()]
        return [text(_("Load case")), *actions, *map(text, self._result_titles)]

    def action_in(self, column: int) -> Number | None:
        return self.actions[self.keys[column - 1]] if 0 < column <= len(self.keys) else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> object:
        if role == _TEXT_ROLES[0] and orientation == Qt.Orientation.Vertical:
            return str(self.cases[section] + 1) if section < len(self.cases) else None
        if orientation == Qt.Orientation.Vertical or section >= self.columnCount():
            return None
        action, text = self.action_in(section), self._display.text
        if role == int(Role.AccessibleTextRole) or (role == _TEXT_ROLES[0] and not action):
            return self.headings()[section]
        if role == _TIP and action:
            about = (action.label, action.help, action.range_text)
            return plain_tip("\n".join(text(each) for each in about if each))
        return LEFT if role == _ALIGNMENT else None

    def data(self, index: Index, role: int = 0) -> object:
        if role in _TEXT_ROLES:
            case, is_edited = int(self.cases[index.row()]), role == _TEXT_ROLES[1]
            return self.text(case, index.column(), is_edited)
        if role == _ALIGNMENT:
            return RIGHT if 0 < index.column() <= len(self.keys) + 1 else LEFT
        if role == _FONT and self.are_samples and index.column() <= len(self.keys):
            font = QFont()
            font.setItalic(True)
            return font
        if role not in (_INK, _BACKGROUND, _TIP, BAR):
            return None
        case, column = int(self.cases[index.row()]), index.column()
        if role == BAR:
            if self.result is None or (ratio := self.result.case_utilisation(case)) is None:
                return None
            return ratio, self._colours.statuses[self.result.case_status(case)], self._colours
        if action := self.action_in(column):
            if self.are_samples:
                tip = plain_tip(self._display.text(SAMPLES)) if role == _TIP else None
                return brush(self._colours.muted) if role == _INK else tip
            return self._fault(action, self.table.cell(case, self.keys[column - 1]), role)
        if role == _INK and self.result is not None and column == self.ratio_column + 1:
            return brush(self._colours.statuses[self.result.case_status(case)])
        return plain_tip(self.text(case, column)) if role == _TIP else None

    def _fault(self, action: Number, value: float | Unreadable, role: int) -> object:
        if isinstance(value, float) and action.allows(value):
            has_tip = role == _TIP and isinstance(value, Arithmetic)
            return plain_tip(self._display.as_typed(value, action.unit)) if has_tip else None
        red = self._colours.statuses[Status.FAIL]
        if role == _TIP:
            return plain_tip(self._display.text(number_fault(action, value, self._display)))
        return brush(red, 1 if role == _INK else 0.16)

    def _briefly(self, value: float, unit: Unit) -> str:
        """As it was typed; but the endless decimals of a conversion or a quotient are cut."""
        shown = self._display.converted(value, unit)
        is_exact = math.isclose(shown, float(f"{shown:.6g}"), rel_tol=1e-12)
        return self._display.readable(shown, 6 if is_exact else 4)

    def text(self, case: int, column: int, is_edited: bool = False) -> str:
        display, result = self._display, self.result
        if column == 0:
            return self.table.names[case]
        if action := self.action_in(column):
            value = self.table.cell(case, self.keys[column - 1])
            written = display.as_typed if is_edited else self._briefly
            return written(value, action.unit) if isinstance(value, float) else value.text
        if result is None:
            return "–" if column == self.ratio_column else ""
        if column == self.ratio_column:
            return display.utilisation(result.case_utilisation(case))
        if column == self.ratio_column + 1:
            status = result.case_status(case)
            return f"{status.sign} {display.text(status.title)}"
        check = result.case_check(case)
        return display.text(check.title) if check else ""

    def copied_column(self, column: int, cases: NDArray[np.int_]) -> Cells:
        """For a spreadsheet: numbers in full."""
        if action := self.action_in(column):
            values = self.table.columns[self.keys[column - 1]][cases]
            cells = convert(values, action.unit, self._display.unit(action.unit)).tolist()
            for place in np.flatnonzero(np.isnan(values)).tolist():
                cells[place] = self.text(int(cases[place]), column)
            return list(cells)
        if column == 0:
            return [self.table.names[case] for case in cases.tolist()]
        if self.result is None:
            return [None] * len(cases)
        if column == self.ratio_column:
            return list(np.round(self.result.case_utilisations[cases], 6).tolist())
        if column == self.ratio_column + 1:
            words = [self._display.text(status.title) for status in Status]
            return [words[rank] for rank in self.result.case_ranks[cases].tolist()]
        words = [*(self._display.text(check.title) for check in self.result.checks), ""]
        return [words[check] for check in self.result.case_checks[cases].tolist()]

    def typing_into(self, index: Index) -> Callable[[str | None], None]:
        """What takes a cell's text after each keystroke. None gives the cell its value back."""
        before, case, column = self.table, int(self.cases[index.row()]), index.column()
        shown, action = self.text(case, column, is_edited=True), self.action_in(column)
        key = self.keys[column - 1] if action else ""
        drops_samples = self.are_samples and action is not None
        own, place = before, case
        if drops_samples:
            zeros = {name: np.zeros(1) for name in before.columns}
            own, place = LoadTable((before.names[case],), zeros), 0

        def edited(typed: str | None) -> LoadTable:
            # What is shown is rounded: to take it back unchanged would alter the number.
            if typed is None or (typed == shown and not drops_samples):
                return before
            if action is None:
                return before.with_name(case, " ".join(typed.split()) or str(case + 1))
            read = action.typed(typed, self._display)
            return own.with_cells({(place, key): Unreadable(typed) if read is None else read})

        def take(typed: str | None) -> None:
            if (table := edited(typed)) is not self.table:
                self._survivor = case if drops_samples and self.table is before else None
                self.table_edited.emit(table, self._display.text(_("Edit a load case")))
                self._survivor = None

        return take

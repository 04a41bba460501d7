"""A member's load cases, each with its utilisation."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QItemSelectionModel, QSize, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QHBoxLayout, QToolButton, QVBoxLayout

from shearkey.calc import Result, Status
from shearkey.figures.palette import Palette
from shearkey.inputs import MOST_CASES, LoadTable
from shearkey.member.assessment import Progress
from shearkey.project.checking import Outcome
from shearkey.project.model import SAMPLE_CASES
from shearkey.project.tables.export import Cells, delimited
from shearkey.text import Text, _
from shearkey.units import Display
from shearkey_gui.loads.grid import LoadsGrid
from shearkey_gui.loads.intake import Intake, PasteTarget
from shearkey_gui.loads.model import SAMPLES, LoadsModel
from shearkey_gui.loads.pasting import blank_cases
from shearkey_gui.look.controls import filled, flat_button, local_action
from shearkey_gui.look.files import table_to_open
from shearkey_gui.look.labels import OneLine, label
from shearkey_gui.look.messages import tell, tell_failure
from shearkey_gui.look.task_bar import TaskBar
from shearkey_gui.tasks import Task
from shearkey_gui.views.base import ResultView

_own_copy: dict[int, str] = {}
"""The hash of the text that was last copied, with its decimal mark, so that pasting it back needs
no question. (A QMimeData made in Python could carry this, but crashes Qt at exit.)"""
_Keys = QKeySequence.StandardKey
_Order = Qt.SortOrder
_WORTH_WAITING = 0.1  # s


def _not_passing(result: Result) -> int:
    return int(np.count_nonzero(result.case_ranks > Status.PASS.rank))


class LoadCasesPanel(ResultView):
    table_edited = Signal(object, str)
    """The new LoadTable, and a description for the undo step."""
    case_selected = Signal(int)

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__(display, palette)
        self._outcome: Outcome | None = None
        self._typed_table: LoadTable | None = None
        self.samples: LoadTable | None = None
        """The last table of samples that was shown: Escape brings it back."""
        self._is_quiet = self._is_typing = False
        self._copying: Task | None = None
        self.cases = LoadsModel(display, palette)
        self.cases.table_edited.connect(self._cell_edited)
        self.grid = LoadsGrid(self.cases, display, palette)
        self.grid.selectionModel().currentRowChanged.connect(self._row_changed)
        self.grid.clicked.connect(self._row_changed)
        header = self.grid.horizontalHeader()
        header.setSectionsClickable(True)
        header.setSortIndicatorShown(True)
        header.setSortIndicator(-1, _Order.AscendingOrder)
        # Qt would select the column, and turn the indicator before we see the click.
        header.sectionPressed.disconnect()
        header.sectionEntered.disconnect()
        header.sectionClicked.connect(self.sort_by)
        self._sorting = (-1, False)
        self.message, self._bar = OneLine(), TaskBar(display)
        self.intake = Intake(self, self._bar)
        self.intake.table_edited.connect(self.table_edited)
        self.title = label(display.text(_("Design (factored) loads")), "heading", wraps=False)
        self._tools = filled(QHBoxLayout(), self.title, margins=(6, 1, 6, 1), spacing=2)
        self._tools.addSpacing(8)
        self.buttons: dict[str, QToolButton] = {}
        self._add_commands()
        self._tools.addSpacing(8)
        self._tools.addWidget(self.message, 2)
        self._tools.addWidget(self._bar, 3)
        filled(QVBoxLayout(self), self._tools, self.grid, grows=self.grid)
        self.setFocusProxy(self.grid)

    def sizeHint(self) -> QSize:
        return QSize(600, 10 * self.fontMetrics().height())

    def _add_commands(self) -> None:
        self._button("add", _("Add"), self._command(_("Add a load case"), "Ins", self.add_case))
        remove = self._command(_("Remove the selected load cases"), _Keys.Delete, self.remove_cases)
        self._button("remove", _("Remove"), remove)
        self._button("copy", _("Copy"), self._command(_("Copy"), _Keys.Copy, self.copy))
        paste = self._command(_("Paste from a spreadsheet"), _Keys.Paste, self.paste)
        self._button("paste", _("Paste"), paste)
        file = self._command(
            _("Import a table or an analysis program's export…"), "", lambda: self.import_file()
        )
        self._button("import", _("Import…"), file)
        self._command(_("Sort by this column"), "Alt+Down", self._sort_by_current)

    def _command(self, title: Text, keys: _Keys | str, act: Callable[[], None]) -> QAction:
        return local_action(self.grid, self.display.text(title), keys, act)

    def _button(self, name: str, title: Text, action: QAction) -> None:
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        meaning = action.text() + (f" ({keys})" if keys else "")
        self.buttons[name] = flat_button(self.display.text(title), meaning, action.trigger)
        self._tools.addWidget(self.buttons[name])

    def show_outcome(self, outcome: Outcome) -> None:
        """Also of a member that is invalid, or not assessed yet."""
        member = outcome.member
        is_other = self._outcome is not None and self._outcome.member.name != member.name
        is_replaced = member.loads is not self.cases.table and not self._is_typing
        if is_other or (is_replaced and self.grid.is_editing):
            self.grid.reset()  # what was being typed was meant for another table
        self._outcome = outcome
        self.samples = member.loads if SAMPLE_CASES in member.samples else self.samples
        self.intake.show_outcome(outcome)
        self._refresh()

    def set_stale(self, stale: bool) -> None:
        """The loads can still be edited; their results are withdrawn."""
        if stale != self.is_stale:
            self.is_stale = stale
            self._refresh()

    def _refresh(self) -> None:
        if (outcome := self._outcome) is None:
            return
        case, column = self.grid.current_case, self.grid.currentIndex().column()
        # A row that is being typed in must not jump to its new place in the order.
        is_typed = outcome.member.loads is self._typed_table or self.grid.is_editing
        self._typed_table = self._typed_table if outcome.assessment is None else None
        bar, is_same_table = self.grid.verticalScrollBar(), outcome.member.loads is self.cases.table
        scrolled = bar.value()
        if self.cases.show_outcome(outcome, self.is_stale, keep_order=is_typed):
            self._move_to(case, column)
            if is_same_table:  # new results have sorted it anew: the worst stay in view
                bar.setValue(scrolled)
        for part in (self.grid, self.grid.verticalHeader()):
            part.viewport().update()
        has_cases = outcome.inputs.takes_load_cases
        for widget in (self.grid, *self.buttons.values()):
            widget.setVisible(has_cases)
        self._say(outcome)

    def _say(self, outcome: Outcome) -> None:
        said, colour = outcome.member.element.sign_convention, self.colours.muted
        # The foot of the window has the room to give it whole.
        self.grid.setAccessibleDescription(self.display.text(said) if said else "")
        if outcome.load_problems:
            first = replace(outcome, problems=(), load_problems=outcome.load_problems[:1])
            said, colour = first.complaints[0], self.colours.statuses[Status.FAIL]
        elif (result := self.cases.result) and (failed := _not_passing(result)):
            total = len(self.cases.table)
            said = _(
                "Not passing: {failed} of {total}. F8 goes to the worst.",
                failed=failed,
                total=total,
            )
            colour = self.colours.statuses[result.status]
        elif self.cases.are_samples and outcome.inputs.takes_load_cases:
            said, colour = SAMPLES, self.colours.statuses[Status.NOT_VERIFIED]
        elif not outcome.inputs.takes_load_cases:
            said = _("This member has no table of load cases: its loads are among its inputs.")
        self.message.say(self.display.text(said) if said else "", colour)

    def select_case(self, case: int) -> None:
        """Without a signal."""
        if case != self.grid.current_case and not self.grid.is_editing:
            self._move_to(case, self.grid.currentIndex().column())

    def _move_to(self, case: int | None, column: int) -> None:
        if case is None or not len(self.cases.table):
            return
        row = self.cases.row_of(min(case, len(self.cases.table) - 1))
        index = self.cases.index(row, min(max(column, 0), self.cases.columnCount() - 1))
        self._is_quiet = True
        flags = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.grid.selectionModel().setCurrentIndex(index, flags)
        self._is_quiet = False
        self.grid.scrollTo(index)

    def _row_changed(self) -> None:
        if not self._is_quiet and (case := self.grid.current_case) is not None:
            self.case_selected.emit(case)

    def _cell_edited(self, table: LoadTable, description: str) -> None:
        self._typed_table, self._is_typing = table, True
        self.table_edited.emit(table, description)
        self._is_typing = False

    def _sort_by_current(self) -> None:
        self.sort_by(max(self.grid.currentIndex().column(), 0))

    def sort_by(self, column: int) -> None:
        """One way, then the other, then as entered. Results begin with the worst."""
        first = (column, column >= self.cases.ratio_column)
        turns = {first: (column, not first[1]), (column, not first[1]): (-1, False)}
        self._sorting = turns.get(self._sorting, first)
        case, current = self.grid.current_case, self.grid.currentIndex().column()
        self._typed_table = None
        self.cases.sort_by(*self._sorting)
        order = _Order.DescendingOrder if self._sorting[1] else _Order.AscendingOrder
        self.grid.horizontalHeader().setSortIndicator(self._sorting[0], order)
        self._move_to(case, current)
        self.grid.scrollToTop()
        for part in (self.grid, self.grid.verticalHeader()):
            part.viewport().update()

    def add_case(self) -> None:
        """A copy of the current case, ready to be typed over."""
        table, case = self.cases.table, self.grid.current_case
        if len(table) >= MOST_CASES:
            tell(self, self.display, _("Give from 1 to {most} load cases.", most=MOST_CASES))
            return
        new = blank_cases(table, 1, self.display)
        if len(table):
            new = replace(table.only([len(table) - 1 if case is None else case]), names=new.names)
        self.table_edited.emit(table.extended(new), self.display.text(_("Add a load case")))
        if len(self.cases.table) > len(table):
            self._move_to(len(table), 1)
            self.grid.setFocus()
            self.case_selected.emit(len(table))

    def remove_cases(self) -> None:
        table, (chosen, _columns) = self.cases.table, self.grid.selection()
        if len(chosen):
            kept = table.only(np.setdiff1d(np.arange(len(table)), chosen).tolist())
            self.table_edited.emit(kept, self.display.text(_("Remove load cases")))

    def copy(self) -> None:
        """The selection; or, with all or nothing selected, the whole table under its header."""
        model, (cases, columns) = self.cases, self.grid.selection()
        rows: list[Cells] = []
        if (len(cases), len(columns)) in ((0, 0), (model.rowCount(), model.columnCount())):
            cases, columns, rows = model.cases, list(range(model.columnCount())), [model.headings()]
        cells, display = [model.copied_column(column, cases) for column in columns], self.display

        def counted(progress: Progress) -> Iterator[Cells]:
            yield from rows
            for done, row in enumerate(zip(*cells, strict=True)):
                progress(done, len(cases))
                yield row

        if self._copying:
            self._copying.cancel()
        self._copying = task = Task(lambda progress: delimited(counted(progress), display), self)
        self._bar.watch(task, _("Copying…"))
        task.start_for(self._copied, partial(tell_failure, self, display))
        task.wait(_WORTH_WAITING)
        if task.is_running:
            QApplication.clipboard().clear()  # or an early paste would bring older loads

    def _copied(self, text: str) -> None:
        QApplication.clipboard().setText(text)
        _own_copy.clear()
        _own_copy[hash(QApplication.clipboard().text())] = self.display.decimal_mark

    def paste(self) -> None:
        """Bare cells go in from the selection's corner. A table with a header is previewed."""
        text, model = QApplication.clipboard().text(), self.cases
        cases, columns = self.grid.selection()
        row = model.row_of(int(cases[0])) if len(cases) else model.rowCount()
        column = columns[0] if columns else 0
        first = model.keys[column - 1] if model.action_in(column) else None
        target = PasteTarget(model.cases[row:].tolist(), first)
        self.intake.paste(text, target, _own_copy.get(hash(text)))

    def import_file(self, path: Path | None = None) -> None:
        """Asks for the file if none is given. The preview follows."""
        if path := path or table_to_open(self, self.display):
            self.intake.read_file(path)

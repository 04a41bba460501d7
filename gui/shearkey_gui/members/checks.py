"""The table of checks: status, demand, capacity, utilisation and clause."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QResizeEvent
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from shearkey.calc import CheckResult, Clause
from shearkey.figures.palette import Palette
from shearkey.project.tables.export import delimited
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.controls import button, filled, local_action, styled
from shearkey_gui.look.icons import badge
from shearkey_gui.look.labels import OneLine, plain_tip
from shearkey_gui.look.theme import tint
from shearkey_gui.views.base import ResultView
from shearkey_gui.views.grid import BAR, LEFT, RIGHT, RatioBars, dress

TITLE, DEMAND, CAPACITY, UTILISATION, CASE, CLAUSE = range(6)
_HEADERS = (_("Check"), _("Demand"), _("Capacity"), _("Util."), _("Load case"), _("Clause"))
_DETAILING = _("A detailing rule: it counts towards the member’s utilisation only if it fails.")
_LEAST_TITLE = 27  # digits; the last columns give way to it
_FIGURES = (DEMAND, CAPACITY, UTILISATION)


def is_quiet(check: CheckResult) -> bool:
    """A detailing limit is often met exactly: no cause for a full bar, or a place at the top."""
    return check.is_detailing and check.status.is_acceptable


class _ChecksGrid(QTableWidget):
    resized = Signal()

    def __init__(self, display: Display) -> None:
        super().__init__(0, len(_HEADERS))
        dress(self)
        self.setShowGrid(False)
        self.setHorizontalHeaderLabels([display.text(title) for title in _HEADERS])
        for column in range(len(_HEADERS)):
            if header := self.horizontalHeaderItem(column):
                header.setTextAlignment(RIGHT if column in _FIGURES else LEFT)
        self.setAccessibleName(display.text(_("Checks")))
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSectionsClickable(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAlternatingRowColors(True)
        self.setItemDelegateForColumn(UTILISATION, RatioBars(self))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.resized.emit()


class ChecksView(ResultView):
    check_selected = Signal(str)
    all_cases_wanted = Signal()
    height_needed = Signal(int)

    def __init__(self, display: Display, palette: Palette) -> None:
        super().__init__(display, palette)
        self.checks: Sequence[CheckResult] = ()
        self.code = ""
        """The title of the code, whose name need not be repeated with each clause."""
        self._texts: list[list[str]] = []
        self._widths = [0] * len(_HEADERS)
        self._has_cases = self._is_one_case = self._is_filling = False
        self.table = _ChecksGrid(display)
        self.table.currentCellChanged.connect(self._select)
        self.table.cellClicked.connect(self._select)
        local_action(self.table, display.text(_("Copy")), QKeySequence.StandardKey.Copy, self._copy)
        self.table.resized.connect(self._fit)
        self.setFocusProxy(self.table)
        self._caption = OneLine()
        self.all_cases = button(display.text(_("Show all cases")), self.all_cases_wanted.emit)
        self._one_case = styled(QWidget(visible=False), "notice")
        parts = (self._caption, self.all_cases)
        filled(QHBoxLayout(self._one_case), *parts, margins=(8, 2, 4, 2), grows=self._caption)
        filled(QVBoxLayout(self), self._one_case, self.table, grows=self.table)

    def cell(self, check_id: str, column: int) -> str:
        return self._item([check.id for check in self.checks].index(check_id), column).text()

    def show_checks(
        self, checks: Sequence[CheckResult], cases: Sequence[str], selected: str, only: str | None
    ) -> None:
        """Each check with the name of its case; `only` is the case, if all are of a chosen one."""
        before, self.checks, self._is_filling = self.checks, checks, True
        self._is_one_case = only is not None
        self._one_case.setVisible(self._is_one_case)
        caption = self.display.text(_("Load case “{case}” alone", case=only))
        self._caption.say(caption, self.colours.ink)
        titles = [texts[TITLE] for texts in self._texts]
        self._set_row_count(len(checks))
        for row, (check, case) in enumerate(zip(checks, cases, strict=True)):
            if self._texts[row][CASE] != case or row >= len(before) or check != before[row]:
                self._fill(row, check, case)
            if check.id == selected and self.table.currentRow() != row:
                self.table.setCurrentCell(row, TITLE)
        had_cases, self._has_cases = self._has_cases, only is None and any(cases)
        if titles != [texts[TITLE] for texts in self._texts] or had_cases != self._has_cases:
            self._widths = [0] * len(_HEADERS)
        if self._widen():
            self._fit()
            self.table.scrollTo(self.table.currentIndex())
        self._is_filling = False

    def set_stale(self, stale: bool) -> None:
        """Old figures stay, veiled; an old tick does not."""
        if stale != self.is_stale:
            super().set_stale(stale)
            for row, check in enumerate(self.checks):
                self._show_status(row, check)

    def _item(self, row: int, column: int) -> QTableWidgetItem:
        item = self.table.item(row, column)
        assert item is not None
        return item

    def _set_row_count(self, count: int) -> None:
        self.table.setRowCount(count)
        del self._texts[count:]
        for row in range(len(self._texts), count):
            self._texts.append([""] * len(_HEADERS))
            for column in range(len(_HEADERS)):
                self.table.setItem(row, column, QTableWidgetItem())
            for column in _FIGURES:
                self._item(row, column).setTextAlignment(RIGHT)

    def _fill(self, row: int, check: CheckResult, case: str) -> None:
        text, unit = self.display.text, check.unit
        texts = [
            text(check.title),
            "" if check.demand is None else self.display.magnitude(check.demand, unit),
            "" if check.capacity is None else self.display.quantity(check.capacity, unit),
            self.display.utilisation(check.utilisation),
            case,
            self._short_clause(check.clause),
        ]
        if check.demand is None and check.capacity is None:
            texts[CAPACITY] = text(check.status.title)
        for column, (old, new) in enumerate(zip(self._texts[row], texts, strict=True)):
            if new != old:
                self._item(row, column).setText(new)
        self._texts[row] = texts
        self._show_status(row, check)

    def _short_clause(self, clause: Clause | None) -> str:
        if clause is None:
            return ""
        reference = self.display.text(clause.reference)
        is_known = clause.standard in self.code
        return reference.removeprefix(clause.standard).strip() if is_known else reference

    def _show_status(self, row: int, check: CheckResult) -> None:
        colours, texts, text = self.colours, self._texts[row], self.display.text
        colour = colours.muted if self.is_stale else colours.statuses[check.status]
        status = text(_("Out of date") if self.is_stale else check.status.title)
        title = self._item(row, TITLE)
        title.setIcon(badge("" if self.is_stale else check.status.sign, colour, colours.paper))
        source = check.clause and check.clause.reference
        remarks = (source, check.reason, _DETAILING if check.is_detailing else None)
        about = (status, texts[CASE], *map(text, filter(None, remarks)))
        title.setToolTip(plain_tip("\n".join(filter(None, about))))
        title.setData(Qt.ItemDataRole.AccessibleTextRole, f"{texts[TITLE]}: {status}")
        shade = tint(colours, colours.muted, 0.55).name() if is_quiet(check) else colour
        bar = check.utilisation and (check.utilisation, shade, colours)
        self._item(row, UTILISATION).setData(BAR, bar or None)

    def _widen(self) -> bool:
        """Columns only grow while the checks are the same, so that typing does not shake them."""
        measure, before = self.fontMetrics().horizontalAdvance, list(self._widths)
        for column in range(DEMAND, len(_HEADERS)):
            header = self.display.text(_HEADERS[column]) + "0"
            longest = sorted((texts[column] for texts in self._texts), key=len)[-3:]
            longest += ["0" * 10] if column == UTILISATION else []  # with its bar
            wanted = min(max(map(measure, [header, *longest])), measure("0" * 26)) + 10
            self._widths[column] = max(self._widths[column], wanted)
        return self._widths != before

    def _fit(self) -> None:
        least = self.fontMetrics().horizontalAdvance("0" * _LEAST_TITLE)
        room = self.table.viewport().width() - least
        for column in range(DEMAND, len(_HEADERS)):
            width, is_wanted = self._widths[column], column != CASE or self._has_cases
            is_shown = column <= UTILISATION or (is_wanted and width <= room)
            room -= width * is_shown
            self.table.setColumnHidden(column, not is_shown)
            self.table.setColumnWidth(column, width)
        self.table.setColumnWidth(TITLE, room + least)
        self.table.resizeRowsToContents()
        heads = [self.table.horizontalHeader(), *[self._one_case] * self._is_one_case]
        above = sum(head.sizeHint().height() for head in heads)
        self.height_needed.emit(above + self.table.verticalHeader().length() + 6)

    def _select(self, row: int) -> None:
        if not self._is_filling and 0 <= row < len(self.checks):
            self.check_selected.emit(self.checks[row].id)

    def _copy(self) -> None:
        if not self.is_stale:
            text = self.display.text
            rows = [[text(title) for title in (*_HEADERS, _("Status"))]]
            rows += [
                [*texts, text(check.status.title)]
                for texts, check in zip(self._texts, self.checks, strict=True)
            ]
            QApplication.clipboard().setText(delimited(rows, self.display))

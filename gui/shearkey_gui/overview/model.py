"""The lines of the project's table. It sorts and filters plain lists, which is quicker than Qt."""

import math
import re
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt

from shearkey.calc import Status
from shearkey.figures.palette import Palette
from shearkey.project.model import Member
from shearkey.project.register import Line
from shearkey.text import _
from shearkey.units import Display
from shearkey_gui.look.icons import standing_icon
from shearkey_gui.look.labels import plain_tip
from shearkey_gui.look.painting import brush
from shearkey_gui.state.results import Results
from shearkey_gui.state.standing import Standing
from shearkey_gui.views.grid import BAR, LEFT, RIGHT, Index

HEADINGS = (
    _("Name"),
    _("Type"),
    _("Location"),
    _("Code"),
    _("Size"),
    _("Steel"),
    _("Verdict"),
    _("Utilisation"),
    _("Governing check"),
    _("Reservations"),
)
NAME, TYPE, LOCATION, CODE, SIZE, STEEL, VERDICT, UTILISATION, GOVERNING, REACH = range(10)
_Role = Qt.ItemDataRole
# As plain numbers: Qt asks for seven roles of every cell that it paints.
_DISPLAY, _ICON, _TIP = map(int, (_Role.DisplayRole, _Role.DecorationRole, _Role.ToolTipRole))
_ALIGNMENT, _INK = map(int, (_Role.TextAlignmentRole, _Role.ForegroundRole))
_ANSWERED = {_DISPLAY, _ICON, _TIP, _ALIGNMENT, _INK, BAR}
_DIGITS = re.compile(r"[0-9]+")
_ROOT = QModelIndex()


@dataclass(eq=False)
class Row:
    member: Member
    mark: Standing
    line: Line
    cells: list[str]

    @cached_property
    def words(self) -> str:
        """Without the type, whose number depends on the other rows."""
        return "\n".join((self.cells[NAME], *self.cells[LOCATION:])).casefold()

    @property
    def is_open(self) -> bool:
        """It needs the engineer's attention."""
        return self.mark.status is not Status.PASS or self.mark.is_reserved


def _naturally(text: str) -> str:
    """B9 comes before B10."""
    return _DIGITS.sub(lambda digits: digits[0].zfill(9), text.casefold())


def _severity(row: Row, column: int) -> tuple[float, float]:
    """No ratio counts as the highest, since it is a failure without one, or bad input."""
    ratio = math.inf if row.mark.utilisation is None else row.mark.utilisation
    return (row.mark.rank, ratio) if column == VERDICT else (ratio, row.mark.rank)


class ProjectModel(QAbstractTableModel):
    def __init__(self, results: Results, display: Display, palette: Palette) -> None:
        super().__init__()
        self._results, self._display, self._colours = results, display, palette
        self._titles: dict[tuple[str, str], tuple[str, str]] = {}
        self.every: list[Row] = []
        self.rows: list[Row] = []
        """Those on show, in their order."""
        self.members: list[Member] = []
        self.names: list[str] = []
        self.order: tuple[int, bool] = (-1, False)
        """The column, or -1 for the project's own order; and whether it falls."""
        self.sought, self.only_open = "", False

    def show_members(self, members: Sequence[Member]) -> None:
        known = {id(row.member): row for row in self.every}
        self.every = [self._row(member, known.get(id(member))) for member in members]
        types: dict[Hashable, int] = {}
        counts = Counter[str]()
        for row in self.every:
            member, detail = row.member, row.line.detail
            if detail is not None and detail not in types:
                counts[member.element_id] += 1
                types[detail] = counts[member.element_id]
            title = self._titles[member.element_id, member.code][0]
            row.cells[TYPE] = title if detail is None else f"{title} {types[detail]}"
        self.arrange()

    def arrange(self) -> None:
        rows, (column, falls) = self.every, self.order
        if self.only_open:
            rows = [row for row in rows if row.is_open]
        for word in self.sought.casefold().split():
            rows = [row for row in rows if word in row.words or word in row.cells[TYPE].casefold()]
        if column in (VERDICT, UTILISATION):
            rows = sorted(rows, key=lambda row: _severity(row, column), reverse=falls)
        elif column >= 0:
            keys = {text: _naturally(text) for text in {row.cells[column] for row in rows}}
            rows = sorted(rows, key=lambda row: keys[row.cells[column]], reverse=falls)
        members = [row.member for row in rows]
        if (names := [member.name for member in members]) != self.names:
            self.beginResetModel()
            self.rows, self.members, self.names = rows, members, names
            self.endResetModel()
        elif rows:
            self.rows, self.members = rows, members
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, REACH))

    def _row(self, member: Member, known: Row | None) -> Row:
        mark, text = self._results.mark(member), self._display.text
        if known and known.mark is mark:
            return known
        if (kind := (member.element_id, member.code)) not in self._titles:
            self._titles[kind] = (
                text(member.element.title),
                text(member.element.code(kind[1]).title),
            )
        line, (element, code) = self._results.line(member), self._titles[kind]
        ratio = self._display.utilisation(mark.utilisation)
        about = [member.name, element, member.notes.location, code, line.size, line.steel]
        return Row(
            member, mark, line, [*about, text(mark.title), ratio, line.governing, mark.reach]
        )

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(HEADINGS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> object:
        if orientation == Qt.Orientation.Horizontal and role == _DISPLAY:
            return self._display.text(HEADINGS[section])
        return None

    def data(self, index: Index, role: int = 0) -> object:
        if role not in _ANSWERED:
            return None
        row, column, colours = self.rows[index.row()], index.column(), self._colours
        if role == _DISPLAY:
            return row.cells[column]
        if role == _ALIGNMENT:
            return RIGHT if column == UTILISATION else LEFT
        if role == _ICON and column == NAME:
            return standing_icon(row.mark, colours)
        if role == _INK and column in (VERDICT, REACH):
            caution = colours.statuses[Status.NOT_VERIFIED]
            return brush(caution if column == REACH else row.mark.colour(colours))
        if role == BAR and column == UTILISATION and row.mark.utilisation is not None:
            return row.mark.utilisation, row.mark.colour(colours), colours
        return plain_tip(row.cells[column]) if role == _TIP else None

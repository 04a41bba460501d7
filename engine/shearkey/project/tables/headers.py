"""Finds a table's header among title and unit rows, and what each column is."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import product, zip_longest

from shearkey.project.tables.grid import Cell, Grid, Row, TableError
from shearkey.text import Text, _
from shearkey.units.numbers import number_readings
from shearkey.units.registry import is_unit

_BRACKETED = re.compile(r"(.*?)\s*[\[({]([^\[\](){}]*)[\])}]\s*")
_ROWS_SEARCHED = 50
_LONGEST = 200


def plain_name(name: str) -> str:
    """Without case, accents, spaces or punctuation: `V_Ed`, `VEd` and `v,ed` are one name."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))


@dataclass(frozen=True)
class Header:
    column: int
    text: str
    readings: tuple[tuple[str, str], ...]
    """Each way to split it into a plain name and a unit (or ""), the longest name first."""

    def unit_if_named(self, names: Collection[str]) -> str | None:
        """Its unit, possibly "", if it is one of these plain names; otherwise None."""
        return next((unit for name, unit in self.readings if name in names), None)

    @property
    def unit(self) -> str:
        """The unit that it seems to have, whatever its name."""
        return self.readings[-1][1] if self.readings else ""

    @property
    def title(self) -> Text:
        if not self.text:
            return _("column {number}", number=self.column + 1)
        return _("column {number} “{header}”", number=self.column + 1, header=self.text[:40])


@dataclass(frozen=True)
class Layout:
    grid: Grid
    headers: tuple[Header, ...]
    """One for each column. Their text is empty if the table has no header row."""
    rows: Sequence[Row]

    @property
    def has_header(self) -> bool:
        return any(header.text for header in self.headers)

    def find(self, names: Iterable[str], label: Text) -> tuple[Header, str] | None:
        """The one column called by any of these names, with its unit."""
        plain = {plain_name(name) for name in names}
        found = [(h, unit) for h in self.headers if (unit := h.unit_if_named(plain)) is not None]
        if len(found) > 1:
            a, b = found[0][0].title, found[1][0].title
            raise TableError(
                _("Both {first} and {second} could be “{label}”.", first=a, second=b, label=label)
            )
        return found[0] if found else None

    def first(self, names: Iterable[str]) -> Header | None:
        """The column called by the earliest of these names that any column has."""
        pairs = product(map(plain_name, names), self.headers)
        return next((h for name, h in pairs if h.unit_if_named([name]) is not None), None)


def is_numeric(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(number_readings(cell))


def find_layout(grid: Grid, expected: Iterable[str]) -> Layout:
    """`expected` are the names that the header is likely to have."""
    if not grid.rows:
        raise TableError(_("The table is empty."))
    start = _header_row(grid.rows, {plain_name(name) for name in expected})
    if start is None:
        width = max(len(row.cells) for row in grid.rows)
        return Layout(grid, tuple(Header(column, "", ()) for column in range(width)), grid.rows)
    texts, rest = grid.rows[start].cells, grid.rows[start + 1 :]
    units: Sequence[Cell] = ()
    if rest and _is_units_row(rest[0]):
        units, rest = rest[0].cells, rest[1:]
    headers = tuple(
        _header(column, str(text), _bare(str(unit)))
        for column, (text, unit) in enumerate(zip_longest(texts, units, fillvalue=""))
    )
    # Long listings repeat their header on each page.
    return Layout(grid, headers, [row for row in rest if row.cells not in (texts, units)])


def _header_row(rows: Sequence[Row], expected: Collection[str]) -> int | None:
    top = rows[:_ROWS_SEARCHED]
    numbers = [sum(map(is_numeric, row.cells)) for row in top]
    scores = [
        sum(_header(0, str(cell)).unit_if_named(expected) is not None for cell in row.cells)
        if not count
        else 0
        for row, count in zip(top, numbers, strict=True)
    ]
    # Nothing above the header may look like data, or it would be dropped unseen.
    enough = max(max(len(row.cells) for row in top) - 1, 1)
    first_data = next((i for i, count in enumerate(numbers) if count >= enough), len(top))
    if best := max(scores[:first_data], default=0):
        return scores.index(best)
    first_number = next((i for i, count in enumerate(numbers) if count), 0)
    worded = [index for index in range(first_number) if not _is_units_row(top[index])]
    return worded[-1] if worded else None


def _bare(unit: str) -> str:
    return unit.strip("[](){} ")


def _is_units_row(row: Row) -> bool:
    cells = [_bare(str(cell)) for cell in row.cells]
    if not "".join(cells).strip("-–=_"):  # "no unit" in every column, or a ruled line
        return True
    # The first cell may say "Units", or be a load case called "C" or "D".
    return not any(map(is_numeric, row.cells)) and any(map(is_unit, cells[len(cells) > 1 :]))


def _header(column: int, text: str, unit_below: str = "") -> Header:
    text = " ".join(text[:_LONGEST].split())
    unit_below = unit_below if is_unit(unit_below) else ""
    if bracketed := _BRACKETED.fullmatch(text):
        readings = [(bracketed[1], bracketed[2].strip().strip("-–"))]
    else:
        readings = [(text, "")]
        for gap in reversed(list(re.finditer(r"[_ /,]+", text))):
            unit = text[gap.end() :].lower().replace("_per_", "/").replace("_", ".")
            # A lone letter is a subscript, as in V_d or V_k, unless it is surely a unit.
            if is_unit(unit) and (len(unit) > 1 or text[gap.end() :] in ("N", "m", "%")):
                readings.append((text[: gap.start()], unit))
    if unit_below and readings[0][1] and plain_name(readings[0][1]) != plain_name(unit_below):
        header = Header(column, text, ())
        raise TableError(_("There are two different units for {column}.", column=header.title))
    return Header(column, text, tuple((plain_name(n), unit or unit_below) for n, unit in readings))

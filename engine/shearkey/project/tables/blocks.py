"""Cuts a sheet into its tables, each with its titles, header and rows. No row goes astray."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, zip_longest

from shearkey.project.tables.grid import Cell, Grid, Row, TableError, Uncalculated, cell_text
from shearkey.project.tables.headers import Header, Layout, is_numeric, plain_name, read_header
from shearkey.project.tables.listing import is_ruled
from shearkey.text import Text, _, first_few
from shearkey.units.registry import is_unit

_NO_UNIT = ("", "text", "unitless", "yes/no")
_MOST_COLUMNS = 1000
_LINES_QUOTED = 5


def find_blocks(grid: Grid, expected: Iterable[str]) -> list[Layout]:
    """`expected` are the names that a header is likely to have."""
    if not grid.rows:
        raise TableError(_("The table is empty."))
    if max(len(row.cells) for row in grid.rows) > _MOST_COLUMNS:
        raise TableError(_("The table has more than {most} columns.", most=_MOST_COLUMNS))
    blocks = _Cutter(grid, {plain_name(name) for name in expected}).cut()
    return [_widened(block) for block in blocks]


def find_layout(grid: Grid, expected: Iterable[str]) -> Layout:
    """The sheet as one table."""
    first, *others = blocks = find_blocks(grid, expected)
    refuse_numbers_above(first)
    for other in others:
        if other.headers != first.headers and other.rows:
            raise TableError(_("{row} starts a table with other columns.", row=other.rows[0].place))
    return joined(blocks)


def joined(blocks: Sequence[Layout]) -> Layout:
    """Of blocks with the same headers."""
    rows = [row for block in blocks for row in block.rows]
    later = [line for block in blocks[1:] for line in block.titles if block.grid is blocks[0].grid]
    later += [line for line in blocks[0].titles if _has_numbers(line) and not _is_one_cell(line)]
    return replace(blocks[0], rows=rows, closing=[*later, *(r for b in blocks for r in b.closing)])


def refuse_numbers_above(block: Layout) -> None:
    for row in block.titles:
        numeric = [is_numeric(cell) for cell in row.cells]
        if sum(numeric) >= max(len(block.headers), len(numeric), 2) - 1 or numeric[-2:] == [
            True,
            True,
        ]:
            raise TableError(
                _("{row} has numbers above the header, which would not be read.", row=row.place)
            )


def passed_over(lines: Sequence[Row]) -> list[Text]:
    quoted = first_few((f"“{line.words[:58]}”" for line in lines), _LINES_QUOTED)
    return [_("Lines of text were passed over: {lines}.", lines=quoted)] if lines else []


class _Cutter:
    def __init__(self, grid: Grid, expected: Collection[str]) -> None:
        self._grid, self._expected = grid, expected
        self._blocks: list[Layout] = []
        self._rows: list[Row] = []
        """Those of the last block; or, before the first header, all so far."""
        self._head: list[Sequence[Cell]] = []

    def cut(self) -> list[Layout]:
        everything = self._grid.rows
        for has_numbers, run in groupby(everything, _has_numbers):
            if has_numbers:
                self._rows += run
            else:
                lines = list(run)
                self._take(lines, is_last=lines[-1] is everything[-1])
        return self._blocks or [self._without_known_header()]

    def _score(self, row: Row) -> int:
        headers = (read_header(0, str(cell)) for cell in row.cells)
        return sum(each.unit_if_named(self._expected) is not None for each in headers)

    def _take(self, lines: list[Row], is_last: bool) -> None:
        at = self._header_among(lines, is_last)
        if at is not None:
            lines = self._start(lines, at)
        if not self._blocks:
            self._rows += lines
            return
        titles: list[Row] = []
        for line in lines:
            if line.cells in self._head or is_ruled("".join(map(str, line.cells))):
                continue
            is_title = _is_one_cell(line) and (titles or self._stands_apart(line))
            (titles if is_title else self._rows).append(line)
        if titles and is_last:
            self._blocks[-1] = replace(self._blocks[-1], closing=titles)
        elif titles and not self._rows:
            self._blocks[-1] = replace(self._blocks[-1], titles=[*self._blocks[-1].titles, *titles])
        elif titles:
            self._open(self._blocks[-1].headers, titles)

    def _stands_apart(self, line: Row) -> bool:
        """A heading or a remark, as against a load case whose cells are empty."""
        follows_gap = bool(self._rows) and line.number > self._rows[-1].number + 1
        is_sentence = len(line.words.split()) > 2 or line.words.endswith((".", ":"))
        return follows_gap or is_sentence or self._grid.separator == " "

    def _header_among(self, lines: Sequence[Row], is_last: bool) -> int | None:
        named = [i for i, line in enumerate(lines) if not (i and self._is_units(line))]
        scores = {i: self._score(lines[i]) for i in named}
        least = 2 if self._blocks else min(max(scores.values()), 2) or 1
        known = [i for i in named if scores[i] >= least or lines[i].cells in self._head[:1]]
        if known:
            return known[-1]
        # Another table of a listing, under a title of its own.
        last = named[-1]
        cells = [cell for cell in lines[last].cells if cell != ""]
        is_titled = last > 0 and _is_one_cell(lines[last - 1])
        are_names = len(set(cells)) == len(cells) > 1 and not any(map(_is_fault, cells))
        return last if self._blocks and is_titled and are_names and not is_last else None

    def _is_units(self, row: Row) -> bool:
        """`m` and `N` are also the names of actions."""
        cells = [_bare(cell) for cell in row.cells]
        if is_ruled("".join(cells)):
            return True
        stated = [cell for cell in cells[len(cells) > 1 :] if cell.casefold() not in _NO_UNIT]
        units = [cell for cell in stated if is_unit(cell)]
        if any(len(unit) > 1 for unit in units) or "Text" in cells:
            return 2 * len(units) >= len(stated) or "Text" in cells
        is_header = "M" in cells or plain_name(cells[0]) in self._expected
        return bool(units) and units == stated and not is_header

    def _start(self, lines: list[Row], at: int) -> list[Row]:
        """Opens the block that `lines[at]` heads, and returns the lines after its header."""
        titles, names, rest = lines[:at], lines[at], lines[at + 1 :]
        units = rest.pop(0).cells if rest and self._is_units(rest[0]) else ()
        is_stacked = titles and titles[-1].number == names.number - 1
        groups = titles[-1].cells if is_stacked and not _is_one_cell(titles[-1]) else ()
        headers = tuple(self._headers(groups, names.cells, units))
        if self._blocks:
            titles = titles[:-1] if groups and self._score(titles[-1]) else titles
            while titles and self._is_load_case(titles[0]):
                self._rows.append(titles.pop(0))
        else:
            titles, self._rows = [*self._rows, *titles], []
        self._head = [names.cells, units]
        if titles or not self._blocks or headers != self._blocks[-1].headers:
            self._open(headers, titles)
        return rest

    def _is_load_case(self, line: Row) -> bool:
        """A row of the table above whose numbers are missing, and no title of the next."""
        is_next = bool(self._rows) and line.number == self._rows[-1].number + 1
        return is_next and not _is_one_cell(line)

    def _open(self, headers: tuple[Header, ...], titles: Sequence[Row]) -> None:
        self._rows = []
        self._blocks.append(Layout(self._grid, headers, self._rows, titles))

    def _headers(self, *lines: Sequence[Cell]) -> Iterator[Header]:
        """A line above the names may give a column its name, or several their unit."""
        shared = ""
        for column, (above, name, below) in enumerate(zip_longest(*lines, fillvalue="")):
            group, text = read_header(column, str(above)), str(name)
            if above != "":
                shared = group.unit if is_unit(group.unit) and group.text[-1] in "])" else ""
            if plain_name(text) in ("", "no", "nr") and group.name in self._expected:
                text = group.text
            unit = _bare(below)
            unit = unit if is_unit(unit) else ""
            has_own = not text or unit or read_header(column, text).unit
            yield read_header(column, text, unit if has_own else shared)

    def _without_known_header(self) -> Layout:
        """Its header is the last line of words before the numbers, if there is one."""
        rows = self._grid.rows
        first = next((i for i, row in enumerate(rows) if _has_numbers(row)), 0)
        worded = [i for i in range(first) if not self._is_units(rows[i])]
        if not worded:
            return Layout(self._grid, (), rows)
        self._rows = []
        rest = self._start(list(rows[:first]), worded[-1])
        self._rows += [*rest, *rows[first:]]
        return self._blocks[0]


def _widened(block: Layout) -> Layout:
    """With a blank header for each cell beyond the last."""
    headers = list(block.headers)
    while headers and not headers[-1].text:
        headers.pop()
    width = max((len(row.cells) for row in block.rows), default=0)
    blanks = (Header(column, "", ()) for column in range(len(headers), width))
    return replace(block, headers=(*headers, *blanks))


def _has_numbers(row: Row) -> bool:
    return any(is_numeric(cell) or _is_fault(cell) for cell in reversed(row.cells))


def _is_fault(cell: Cell) -> bool:
    return isinstance(cell, Uncalculated) or bool(re.fullmatch(r"#[A-Z/0]{3,}[!?]?", str(cell)))


def _is_one_cell(row: Row) -> bool:
    return sum(cell != "" for cell in row.cells) == 1


def _bare(unit: Cell) -> str:
    return cell_text(unit).strip("[](){} ").strip("-–")

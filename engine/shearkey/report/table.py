"""Tables: columns as wide as their contents need, and a header that repeats on each page."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from shearkey.figures.chart import Column, Table
from shearkey.figures.drawing import Drawing, Face, Run
from shearkey.figures.equation.notation import symbol
from shearkey.figures.equation.typeset import Box, joined, typeset, words
from shearkey.figures.fonts import text_width, wrapped
from shearkey.report.flow import Block, Link, kept_together
from shearkey.report.style import INK, MUTED, NAVY, TABLE, SheetStyle, rule, shade
from shearkey.text import Text
from shearkey.units import ONE, Display, Unit

Cell: TypeAlias = str | Box
"""Words wrap; a box does not."""

_PAD = 3.5
_INSET = 16.0
_POWER = re.compile(r"(?<=\d)e(-?\d+)")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LEADING = 1.22
_SIZES = (TABLE, 6.6, 6.0, 5.4)
_LONGEST_WORD = 12  # ems; a longer one may be broken
_MOST_LINES = 25  # in one block, so that no row outgrows a page


class Head(NamedTuple):
    title: str
    right: bool = False
    """Numbers stand at the right."""
    muted: bool = False
    symbol: str = ""
    unit: str = ""

    def last_line(self, size: float) -> list[Box]:
        """Symbol and unit, if it has either."""
        parts = [typeset(symbol(self.symbol), size, INK)] if self.symbol else []
        if self.unit:
            parts.append(words(f"[{self.unit}]", size, MUTED, lead=0.3 * size * len(parts)))
        return [joined(parts)] if parts else []


NUMBERS = Head("#", right=True, muted=True)
"""For a first column that numbers the rows."""


@dataclass(frozen=True)
class TableRow:
    cells: Sequence[Cell]
    """With none, the `note` heads the rows that follow."""
    note: str = ""
    bold: bool = False
    link: str = ""

    @property
    def face(self) -> Face:
        return Face.BOLD if self.bold else Face.REGULAR


def table(width: float, heads: Sequence[Head], rows: Sequence[TableRow]) -> list[Block]:
    for size in _SIZES:
        least, natural = _demands(heads, rows, size, width)
        if sum(least) <= width:
            break
    widths = _shared_out(width, least, natural, heads)
    # Words after a column of numbers move away from it, as far as there is room.
    spares = [given - needed for given, needed in zip(widths, natural, strict=True)]
    insets = [0.0] + [
        min(max(spare, 0), _INSET) if before.right and not head.right else 0.0
        for (before, head), spare in zip(pairwise(heads), spares[1:], strict=True)
    ]
    if heads[0] is NUMBERS:
        insets[1] = 0.0
    grid = _TablePainter(heads, widths, insets, size, width)
    header = grid.header()
    body = kept_together([block for row in rows for block in grid.blocks(row)], 2, 2)
    return [Block(header, 2, True), *(replace(block, running_head=header) for block in body)]


def _demands(
    heads: Sequence[Head], rows: Sequence[TableRow], size: float, width: float
) -> tuple[list[float], list[float]]:
    """For each column: its width with every line broken, and with none. Titles break first."""
    least, natural, with_titles = [], [], []
    for index, head in enumerate(heads):
        cells = [(row.cells[index], row.face) for row in rows if row.cells]
        boxes = [cell.width for cell, _face in cells if isinstance(cell, Box)]
        texts = {(cell, face) for cell, face in cells if isinstance(cell, str)}
        whole = max((text_width(text, size, face) for text, face in texts), default=0)
        texts.add((head.title, Face.BOLD))
        boxes += [box.width for box in head.last_line(size)]
        longest = max(text_width(w, size, face) for text, face in texts for w in text.split(" "))
        least.append(max([min(longest, _LONGEST_WORD * size), *boxes]) + 2 * _PAD + 0.1)
        natural.append(max(whole + 2 * _PAD + 0.1, least[-1]))
        title = text_width(head.title, size, Face.BOLD)
        with_titles.append(max(title + 2 * _PAD + 0.1, natural[-1]))
    return least, with_titles if sum(with_titles) <= width else natural


def _shared_out(
    width: float, least: list[float], natural: list[float], heads: Sequence[Head]
) -> list[float]:
    """Spare width goes to all but the row numbers; a shortfall is taken from the widest columns."""
    if sum(natural) <= width:
        grows = [head is not NUMBERS for head in heads]
        spare = (width - sum(natural)) / sum(grows)
        return [each + spare * more for each, more in zip(natural, grows, strict=True)]

    def capped(cap: float) -> list[float]:
        return [max(low, min(high, cap)) for low, high in zip(least, natural, strict=True)]

    low, high = 0.0, width
    while high - low > 0.05:
        middle = (low + high) / 2
        low, high = (middle, high) if sum(capped(middle)) <= width else (low, middle)
    return [each * width / sum(capped(low)) for each in capped(low)]


@dataclass(frozen=True)
class _TablePainter:
    heads: Sequence[Head]
    widths: Sequence[float]
    insets: Sequence[float]
    size: float
    width: float

    def header(self) -> Drawing:
        titles = self._lines([head.title for head in self.heads], Face.BOLD)
        cells = [
            [*filter(None, lines), *head.last_line(self.size)]
            for lines, head in zip(titles, self.heads, strict=True)
        ]
        drawing = self._drawn(cells, None)
        drawing.marks.insert(0, shade(0, 0, self.width, drawing.height))
        drawing.marks.append(rule(0, self.width, drawing.height, MUTED))
        return drawing

    def blocks(self, row: TableRow) -> Iterator[Block]:
        if not row.cells:
            drawing = Drawing(self.width, 3)
            self._add_note(drawing, row.note, _PAD, NAVY, Face.BOLD)
            yield Block(self._ruled(drawing), keep_with_next=True)
            return
        lines = self._lines(row.cells, row.face)
        *earlier, last = (
            self._drawn([cell[first : first + _MOST_LINES] for cell in lines], row.face)
            for first in range(0, max(map(len, lines)), _MOST_LINES)
        )
        yield from map(Block, earlier)
        if row.note:
            last.height -= 0.7
            self._add_note(last, row.note, self.widths[0] + _PAD, MUTED, Face.ITALIC)
        links = (Link(row.link, 0, 0, self.width, last.height),) if row.link else ()
        yield Block(self._ruled(last), links=links)

    def _ruled(self, drawing: Drawing) -> Drawing:
        drawing.marks.append(rule(0, self.width, drawing.height))
        return drawing

    def _add_note(self, drawing: Drawing, note: str, left: float, colour: str, face: Face) -> None:
        size = 0.94 * self.size
        for line in wrapped(note, size, self.width - left - _PAD, face):
            drawing.marks.append(Run(left, drawing.height + 0.8 * size, line, size, colour, face))
            drawing.height += _LEADING * size
        drawing.height += 1.5

    def _lines(self, cells: Sequence[Cell], face: Face) -> list[Sequence[Cell]]:
        return [
            [cell] if isinstance(cell, Box) else wrapped(cell, self.size, width - 2 * _PAD, face)
            for cell, width in zip(cells, self.widths, strict=True)
        ]

    def _drawn(self, cells: Sequence[Sequence[Cell]], face: Face | None) -> Drawing:
        """With no `face`, as the header."""
        size, step, left = self.size, _LEADING * self.size, 0.0
        drawing = Drawing(self.width, max(map(len, cells)) * step + 1.8)
        columns = zip(cells, self.heads, self.widths, self.insets, strict=True)
        for lines, head, width, inset in columns:
            colour, font = MUTED if head.muted and face else INK, face or Face.BOLD
            for number, line in enumerate(lines):
                length = line.width if isinstance(line, Box) else text_width(line, size, font)
                x = left + (width - _PAD - length if head.right else _PAD + inset)
                y = 0.8 + 0.95 * size + number * step
                if isinstance(line, Box):
                    drawing.marks += line.at(x, y)
                elif line:
                    drawing.marks.append(Run(x, y, line, size, colour, font))
            left += width
        return drawing


def head_with_unit(display: Display, title: object, unit: Unit | None) -> Head:
    label = display.unit(unit).label if unit else ""
    return Head(display.text(title), right=unit is not None, unit=label)


def data_table(style: SheetStyle, data: Table, titled: bool = True) -> Iterator[Block]:
    """One of an element's or a study's tables."""
    display = style.display
    heads = [head_with_unit(display, column.title, column.unit) for column in data.columns]
    rows = [
        TableRow([_cell(display, *pair) for pair in zip(cells, data.columns, strict=True)])
        for cells in data.rows
    ]
    if titled:
        yield style.subheading(data.title)
    *blocks, last = table(style.width, heads, rows)
    yield from blocks
    yield replace(last, keep_with_next=data.note is not None)
    if data.note:
        yield style.note(data.note)


def _cell(display: Display, value: Text | float | None, column: Column) -> str:
    if value is None or isinstance(value, Text):
        return display.text(value)
    if column.unit in (None, ONE) and 1 < value < 1.001:  # it may be a failing utilisation
        return display.utilisation(value)
    return typographic(display.magnitude(value, column.unit or ONE))


def typographic(number: str) -> str:
    """With a true minus sign, and any power of ten written out."""
    number = _POWER.sub(lambda power: "×10" + power[1].translate(_RAISED), number)
    return number.replace("-", "−")

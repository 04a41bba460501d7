"""Values with their labels and symbols, two to a line."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from shearkey.figures.drawing import Drawing, Face, Run
from shearkey.figures.equation.notation import symbol
from shearkey.figures.equation.typeset import typeset, words
from shearkey.figures.fonts import text_width, wrapped
from shearkey.report.flow import Block, kept_together
from shearkey.report.printable import cut_to
from shearkey.report.style import FAINT, INK, MUTED, NAVY, SMALL, TABLE, SheetStyle, rule, shade
from shearkey.text import labelled

GROUP_WIDTH = 72.0
_GUTTER = 12.0
_STEP, _TITLE_STEP = 1.2 * TABLE, 1.05 * TABLE
_BASE = 0.7 + 0.95 * TABLE
_HIGHLIGHT = "#fdeec2"
_LONG_TEXT = 150


class Entry(NamedTuple):
    label: str
    value: str
    symbol: str = ""
    is_muted: bool = False
    is_highlighted: bool = False
    clause: str = ""
    """It takes the place of the symbol."""


def entry_blocks(style: SheetStyle, title: str, entries: Sequence[Entry]) -> Iterator[Block]:
    """Read down the first column, then the second. A `title` stands in the margin."""
    margin = GROUP_WIDTH if title else 0.0
    width = (style.width - margin - _GUTTER) / 2
    drawn = [_drawn(entry, width) for entry in entries if len(entry.value) <= _LONG_TEXT]
    half, rows = (len(drawn) + 1) // 2, []
    for pair in zip_longest(drawn[:half], drawn[half:]):
        rows.append(row := Drawing(style.width, max(each.height for each in pair if each)))
        for left, entry in zip((margin, margin + width + _GUTTER), pair, strict=True):
            if entry:
                row.place(entry, left, 0)
                row.marks.append(rule(left, left + width, row.height, FAINT))
    first = 1
    if title:
        rows = rows or [Drawing(style.width, 0)]
        first = _titled(title, rows)
    blocks = [Block(row, 0 if number else 1.5) for number, row in enumerate(rows)]
    yield from kept_together(blocks, first, 1)
    for entry in entries:
        if len(entry.value) > _LONG_TEXT:
            yield style.paragraph(labelled(entry.label, entry.value), TABLE)


def _titled(title: str, rows: list[Drawing]) -> int:
    """Returns the number of rows that the title stands beside."""
    size = TABLE - 0.5
    lines = wrapped(title, size, GROUP_WIDTH - 4, Face.BOLD)
    rows[0].marks[:0] = [
        Run(0, _BASE + n * _TITLE_STEP, line, size, NAVY, Face.BOLD) for n, line in enumerate(lines)
    ]
    beside = rows[: len(lines)]
    beside[-1].height += max(len(lines) * _TITLE_STEP + 2 - sum(row.height for row in beside), 0)
    return len(beside)


def _drawn(entry: Entry, width: float) -> Drawing:
    """The symbols line up, unless a long label or value needs their place."""
    face = Face.BOLD if entry.is_highlighted else Face.REGULAR
    name = typeset(symbol(entry.symbol), TABLE, INK) if entry.symbol else None
    if entry.clause:
        name = words(cut_to(entry.clause, SMALL, 0.4 * width), SMALL - 0.4, MUTED)
    room = width - 5 - (name.width + 4 if name else 0)
    label_width, value_width = text_width(entry.label, TABLE), text_width(entry.value, TABLE, face)
    value_room = min(value_width + 0.1, max(room - label_width, 0.55 * room))
    label_room = room - value_room
    labels = wrapped(entry.label, TABLE, label_room)
    values = wrapped(entry.value, TABLE, value_room, face)
    drawing = Drawing(width, max(len(labels), len(values)) * _STEP + 1.7)
    if entry.is_highlighted:
        drawing.marks.append(shade(-2, 0.3, width + 2, drawing.height, _HIGHLIGHT))
    drawing.marks += [Run(0, _BASE + n * _STEP, line, TABLE, INK) for n, line in enumerate(labels)]
    if name:
        drawing.marks += name.at(
            min(max(label_width, (0.46 if entry.clause else 0.6) * width), label_room) + 4, _BASE
        )
    colour = MUTED if entry.is_muted else INK
    drawing.marks += [
        Run(width - text_width(line, TABLE, face), _BASE + n * _STEP, line, TABLE, colour, face)
        for n, line in enumerate(values)
    ]
    return drawing

"""The inputs that apply to a member, by group, with overridden factors marked."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from shearkey.figures.drawing import Drawing, Face, Run
from shearkey.figures.equation.formula import FIGURES
from shearkey.figures.equation.notation import symbol
from shearkey.figures.equation.typeset import typeset
from shearkey.figures.fonts import text_width, wrapped
from shearkey.inputs import Choice, Field, Group, Number, Preset, Rows, Switch, fields_of
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block, kept_together
from shearkey.report.style import INK, MUTED, NAVY, TABLE, SheetStyle, rule, shade
from shearkey.report.table import NUMBERS, Head, TableRow, head_with_unit, table, typographic
from shearkey.text import Text, _, labelled
from shearkey.units import Display, Unit

_TYPED_FIGURES = 7
_GUTTER = 18.0
_STEP = 1.22 * TABLE
_MARK = "▲"
_HIGHLIGHT = "#fdeec2"
_LONG_TEXT = 150


def _applying(chapter: Chapter, of_research: bool = False) -> Iterator[tuple[Field, Any]]:
    given = chapter.assessment.inputs
    for name, field in fields_of(type(given)).items():
        if field.group.is_research != of_research or not field.applies(given):
            continue
        if not isinstance(field, Preset):
            if (value := getattr(given, name)) != "":
                yield field, value
        elif match := field.matching(chapter.outcome.member.values):
            yield field, match


def _is_overridden(field: Field, value: Any) -> bool:
    if not (isinstance(field, Number) and field.is_factor) or value is None:
        return False
    return field.default is None or not math.isclose(value, field.default, rel_tol=1e-9)


def _cells(chapter: Chapter, field: Rows, record: object) -> list[tuple[Field, Any]]:
    return [
        (column, getattr(record, name))
        for name, column in fields_of(field.row).items()
        if column.applies(chapter.assessment.inputs) and not isinstance(column, Preset)
    ]


def override_warnings(chapter: Chapter) -> Iterator[Text]:
    """For the first page, since the inputs may be overleaf."""
    style = chapter.style
    changed = [
        f"{style.text(field.label)} = {_value(style, field, value)}"
        for field, value in _applying(chapter)
        if _is_overridden(field, value)
    ]
    if changed:
        yield _("Factors set by the designer: {factors}.", factors="; ".join(changed))


def inputs(chapter: Chapter, of_research: bool = False) -> Iterator[Block]:
    style = chapter.style
    groups: dict[Group, list[tuple[Field, Any]]] = {}
    for field, value in _applying(chapter, of_research):
        groups.setdefault(field.group, []).append((field, value))
    for group, entries in sorted(groups.items(), key=lambda item: item[0].folded):
        yield style.paragraph(group.title, TABLE + 0.4, NAVY, Face.BOLD, gap=6, keep=True)
        tables = [(field, value) for field, value in entries if isinstance(field, Rows) and value]
        plain = [(f, value) for f, value in entries if not (isinstance(f, Rows) and value)]
        yield from kept_together(list(_in_two_columns(style, plain)))
        for field, records in tables:
            yield style.paragraph(field.label, TABLE, INK, Face.ITALIC, gap=5, keep=True)
            yield from _rows_table(chapter, field, records)


def _value(style: SheetStyle, field: Field, value: Any, with_unit: bool = True) -> str:
    if isinstance(field, Number) and value is not None:
        return as_entered(style.display, value, field.unit, with_unit)
    if isinstance(field, Number):
        return style.text(field.blank)
    if isinstance(field, Choice):
        return style.text(field.options[value])
    if isinstance(field, Switch):
        return style.text(_("Yes") if value else _("No"))
    return style.text(_("None") if isinstance(field, Rows) else value)


def as_entered(display: Display, value: float, unit: Unit, with_unit: bool = False) -> str:
    """Every figure that was typed, but not the tail that other units give a round number."""
    exact = display.magnitude(value, unit, _TYPED_FIGURES) == display.magnitude(value, unit, 12)
    shown = display.quantity if with_unit else display.magnitude
    return typographic(shown(value, unit, _TYPED_FIGURES if exact else FIGURES))


def _in_two_columns(style: SheetStyle, entries: list[tuple[Field, Any]]) -> Iterator[Block]:
    def is_long(value: object) -> bool:
        return isinstance(value, str) and len(value) > _LONG_TEXT

    width = (style.width - _GUTTER) / 2
    drawn = [_entry(style, field, value, width) for field, value in entries if not is_long(value)]
    half = (len(drawn) + 1) // 2
    for pair in zip_longest(drawn[:half], drawn[half:]):
        row = Drawing(style.width, max(each.height for each in pair if each))
        for left, entry in zip((0, width + _GUTTER), pair, strict=True):
            if entry:
                row.place(entry, left, 0)
                row.marks.append(rule(left, left + width, row.height))
        yield Block(row)
    for field, value in entries:
        if is_long(value):
            yield style.paragraph(labelled(field.label, value), TABLE)


def _entry(style: SheetStyle, field: Field, value: Any, width: float) -> Drawing:
    """Label, symbol and value. Words in place of a number stand at the right."""
    label, shown = style.text(field.label), _value(style, field, value)
    is_overridden, base = _is_overridden(field, value), 1.6 + 0.95 * TABLE
    face, drawing = Face.BOLD if is_overridden else Face.REGULAR, Drawing(width, 0)
    if is_overridden:
        usual = _value(style, field, field.default)
        label = style.text(_("{label} (default: {value})", label=label, value=usual))
        shown = f"{_MARK}\u00a0{shown}"
    if isinstance(field, Number):
        name = typeset(symbol(field.symbol), TABLE, INK)
        value_room = max(0.25 * width, min(text_width(shown, TABLE, face) + 1, 0.36 * width))
        label_room = min(0.58 * width, width - value_room - name.width - 6)
        drawing.marks += name.at(label_room + 3, base)
    else:
        wanted = min(text_width(shown, TABLE) + 1, width - 8 - text_width(label, TABLE))
        value_room = max(wanted, min(text_width(shown, TABLE) + 1, 0.55 * width))
        label_room = width - value_room - 6
    labels, values = wrapped(label, TABLE, label_room), wrapped(shown, TABLE, value_room, face)
    drawing.height = max(len(labels), len(values)) * _STEP + 3.2
    colour = MUTED if value is None else INK
    drawing.marks[:0] = [Run(0, base + n * _STEP, s, TABLE, INK) for n, s in enumerate(labels)]
    drawing.marks += [
        Run(width - text_width(line, TABLE, face), base + n * _STEP, line, TABLE, colour, face)
        for n, line in enumerate(values)
    ]
    if is_overridden:
        drawing.marks.insert(0, shade(-2, 0.3, width + 2, drawing.height, _HIGHLIGHT))
    return drawing


def _rows_table(chapter: Chapter, field: Rows, records: Iterable[object]) -> Iterator[Block]:
    style = chapter.style
    cells = [_cells(chapter, field, record) for record in records]
    heads = [NUMBERS] + [
        number_head(style, column) if isinstance(column, Number) else Head(style.text(column.label))
        for column, _value in cells[0]
    ]
    rows = [
        TableRow([str(number), *(_marked(style, *cell) for cell in row)])
        for number, row in enumerate(cells, 1)
    ]
    width = style.width if len(heads) > 3 else (style.width - _GUTTER) / 2
    header, *body = table(width, heads, rows)
    yield replace(header, gap=2)
    yield from body


def _marked(style: SheetStyle, field: Field, value: Any) -> str:
    shown = _value(style, field, value, with_unit=False)
    return f"{_MARK}\u00a0{shown}" if _is_overridden(field, value) else shown


def number_head(style: SheetStyle, field: Number) -> Head:
    """With the symbol by which the working knows the column."""
    head = head_with_unit(style.display, field.label, field.unit)
    return head._replace(symbol=field.symbol)

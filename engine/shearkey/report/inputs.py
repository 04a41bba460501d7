"""The values that a member was checked with, by group, and where each came from."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from shearkey.figures.drawing import Face
from shearkey.figures.equation.formula import FIGURES
from shearkey.inputs import (
    Choice,
    Field,
    Group,
    Number,
    Preset,
    Rows,
    Switch,
    fields_under,
)
from shearkey.report.chapter import Chapter
from shearkey.report.entries import GROUP_WIDTH, Entry, entry_blocks
from shearkey.report.flow import Block
from shearkey.report.style import INK, TABLE, SheetStyle
from shearkey.report.table import NUMBERS, Head, TableRow, head_with_unit, table, typographic
from shearkey.text import Text, _
from shearkey.units import Arithmetic, Display, Unit

_TYPED_FIGURES = 7
DEPARTURE, SAMPLE = "▲", "◇"
_OF_THE_BASIS, _DERIVED = "△", "†"
_AUTOMATIC = (_("automatic"), _("calculated"))
_LEGEND = {
    DEPARTURE: _("departs from the design basis"),
    _OF_THE_BASIS: _("set in the design basis"),
    SAMPLE: _("a sample value, which nobody typed"),
    _DERIVED: _("left blank: the value used"),
}


class Given(NamedTuple):
    name: str
    field: Field
    value: Any


def applying(chapter: Chapter, of_research: bool = False) -> Iterator[Given]:
    """In the notation of the member's code."""
    inputs = chapter.assessment.inputs
    for name, field in fields_under(type(inputs), inputs.code).items():
        if field.group.is_research != of_research or not field.applies(inputs):
            continue
        if isinstance(field, Preset):
            if match := field.matching(chapter.outcome.member.values):
                yield Given(name, field, match)
        elif (value := getattr(inputs, name)) not in ("", None) or isinstance(field, Number):
            yield Given(name, field, value)


def _differs(value: object, usual: object) -> bool:
    if isinstance(value, float | int) and isinstance(usual, float | int):
        return not math.isclose(value, usual, rel_tol=1e-9)
    return value != usual


def departs(chapter: Chapter, given: Given) -> bool:
    member = chapter.outcome.member
    return given.name in member.departures and _differs(given.value, member.inherited[given.name])


def is_set_in_the_basis(chapter: Chapter, given: Given) -> bool:
    """A factor to which the office has given another value than the code's or the annex's."""
    field, basis = given.field, chapter.outcome.member.basis
    is_factor = isinstance(field, Number) and field.is_factor
    return is_factor and field.follows in basis.entered and not departs(chapter, given)


def changed_values(chapter: Chapter) -> Iterator[tuple[str, Text]]:
    """For the first page, since the inputs may be overleaf. Each comes with its mark."""
    for mark, is_meant, sentence in (
        (DEPARTURE, departs, _("Departures from the design basis: {values}.")),
        (_OF_THE_BASIS, is_set_in_the_basis, _("Factors set in the design basis: {values}.")),
    ):
        listed = "; ".join(
            f"{chapter.style.text(given.field.label)} = {shown(chapter.style, *given[1:])}"
            for given in applying(chapter)
            if is_meant(chapter, given)
        )
        if listed:
            yield mark, Text(sentence.template, (("values", listed),))


def inputs(chapter: Chapter, of_research: bool = False) -> Iterator[Block]:
    style, everything = chapter.style, list(applying(chapter, of_research))
    overridden = {
        name: given.field
        for given in everything
        for name in given.field.overrides
        if given.value not in (None, False, ())
    }
    groups: dict[Group, list[Given]] = {}
    for given in everything:
        if _is_listed(chapter, given):
            groups.setdefault(given.field.group, []).append(given)
    marks = ""
    for group, givens in sorted(groups.items(), key=lambda item: item[0].folded):
        tables = [given for given in givens if isinstance(given.field, Rows) and given.value]
        entries = [_entry(chapter, g, overridden.get(g.name)) for g in givens if g not in tables]
        marks += "".join(entry.value[0] for entry in entries if entry.value)
        title = style.text(group.title)
        if entries:
            yield from entry_blocks(style, title, entries)
        for given in tables:
            caption = _table_caption(chapter, given, overridden.get(given.name))
            marks += caption[0]
            yield from _rows_table(chapter, given, caption)
    if legend := [f"{mark} {style.text(says)}" for mark, says in _LEGEND.items() if mark in marks]:
        yield style.note(";   ".join(legend))


def _is_listed(chapter: Chapter, given: Given) -> bool:
    """The annex is in the title, and its parameters have a table of their own."""
    name, field, value = given
    if departs(chapter, given):
        return True
    if (
        name == "annex"
        or (name, value) == ("annex_gaps", "stop")
        or name in chapter.national_inputs
    ):
        return False
    if not isinstance(field, Number):
        return True
    if value is None:
        says_nothing = field.is_factor or field.overrides or field.blank in _AUTOMATIC
        return not says_nothing or _worked_out(chapter, field) is not None
    is_idle = (
        field.is_factor and field.clause and chapter.national_steps
    )  # or their table would have it
    return chapter.is_full or not is_idle or is_set_in_the_basis(chapter, given)


def _worked_out(chapter: Chapter, field: Field) -> str | None:
    """What took the place of a blank, if the working has one value of that name."""
    if not isinstance(field, Number):
        return None
    found = {
        typographic(chapter.style.display.quantity(step.value, step.unit))
        for step in chapter.steps_by_symbol.get(field.symbol, ())
        if step.unit.base == field.unit.base
    }
    return found.pop() if len(found) == 1 else None


def _entry(chapter: Chapter, given: Given, overridden_by: Field | None) -> Entry:
    style, member = chapter.style, chapter.outcome.member
    name, field, value = given
    entry = Entry(
        style.text(field.label),
        shown(style, field, member.values[name] if (name,) in member.arithmetic else value),
        field.symbol if isinstance(field, Number) else "",
        is_muted=value is None,
    )
    if departs(chapter, given):
        usual = shown(style, field, member.inherited[name])
        label = style.text(_("{label} (basis: {value})", label=entry.label, value=usual))
        entry = _marked(entry, DEPARTURE)._replace(label=label, is_highlighted=True)
    elif is_set_in_the_basis(chapter, given):
        entry = _marked(entry, _OF_THE_BASIS)
    elif name in member.samples:
        entry = _marked(entry, SAMPLE)
    elif value is None and (used := _worked_out(chapter, field)):
        entry = _marked(entry._replace(value=used, is_muted=False), _DERIVED)
    if overridden_by:
        entry = entry._replace(label=_superseded(style, entry.label, overridden_by), is_muted=True)
    return entry


def _marked(entry: Entry, mark: str) -> Entry:
    return entry._replace(value=f"{mark}\u00a0{entry.value}")


def _superseded(style: SheetStyle, label: str, by: Field) -> str:
    return style.text(_("{label} (overridden by “{other}”)", label=label, other=by.label))


def shown(style: SheetStyle, field: Field, value: Any, with_unit: bool = True) -> str:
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
    printed = display.quantity if with_unit else display.magnitude
    result = printed(value, unit, _TYPED_FIGURES if exact else FIGURES)
    if isinstance(value, Arithmetic):
        label = "" if value.unit_label == display.unit(unit).label else f" {value.unit_label}"
        result = f"{value.written(display.number).replace('*', ' × ')}{label} = {result}"
    return typographic(result)


def _table_caption(chapter: Chapter, given: Given, overridden_by: Field | None) -> str:
    caption = chapter.style.text(given.field.label)
    if overridden_by:
        caption = _superseded(chapter.style, caption, overridden_by)
    return f"{SAMPLE} {caption}" if given.name in chapter.outcome.member.samples else caption


def _rows_table(chapter: Chapter, given: Given, caption: str) -> Iterator[Block]:
    style, inputs = chapter.style, chapter.assessment.inputs
    columns = {
        name: column
        for name, column in fields_under(type(given.value[0]), inputs.code).items()
        if column.applies(inputs) and not isinstance(column, Preset)
    }
    stored: Any = chapter.outcome.member.values[given.name]  # with any arithmetic
    heads = [NUMBERS, *(head_of(style, column) for column in columns.values())]
    rows = [
        TableRow([str(number), *(_cell(style, c, row[n]) for n, c in columns.items())])
        for number, row in enumerate(stored, 1)
    ]
    yield style.paragraph(caption, TABLE, INK, Face.ITALIC, keep=True).indented(GROUP_WIDTH)
    width = (style.width - GROUP_WIDTH) / (1 if len(heads) > 3 else 2)
    header, *body = _indented(table(width, heads, rows))
    yield replace(header, gap=1)
    yield from body


def _indented(blocks: Iterable[Block]) -> Iterator[Block]:
    return (block.indented(GROUP_WIDTH) for block in blocks)


def _cell(style: SheetStyle, field: Field, value: Any) -> str:
    is_factor = isinstance(field, Number) and field.is_factor and value is not None
    mark = f"{DEPARTURE}\u00a0" if is_factor and _differs(value, field.default) else ""
    return mark + shown(style, field, value, with_unit=False)


def head_of(style: SheetStyle, field: Field) -> Head:
    """With the symbol by which the working knows the column."""
    if not isinstance(field, Number):
        return Head(style.text(field.label))
    return head_with_unit(style.display, field.label, field.unit)._replace(symbol=field.symbol)

"""Whose national choices a member follows, and the table of those that acted."""

from collections.abc import Iterator, Sequence

from shearkey.calc import Step
from shearkey.calc.place import unplaced
from shearkey.figures.equation.notation import symbol
from shearkey.figures.equation.typeset import typeset
from shearkey.inputs import numbers_of
from shearkey.member.code_inputs import EN, EN_2004, EN_2023
from shearkey.member.factors import MaterialFactors
from shearkey.report.chapter import Chapter
from shearkey.report.entries import Entry, entry_blocks
from shearkey.report.flow import Block
from shearkey.report.inputs import DEPARTURE, Given, departs
from shearkey.report.style import INK, TABLE
from shearkey.report.table import Cell, Head, TableRow, table, typographic
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.en1992_2004.annexes.countries import COUNTRIES, NO_ANNEX, OWN_VALUES
from shearkey.text import Text, _, labelled, verbatim
from shearkey.units import Display, Unit

_RECOMMENDED = _("Recommended value")
_OF_THE_MATERIALS = {each.clause for each in numbers_of(MaterialFactors).values() if each.clause}
_IN_2023 = {"2.4.2.4": "4.3.3"} | {own: own for own in ("4.3.3", "Table 4.3", "5.1.6(1)")}
"""Any other field that both editions use names its clause in that of 2004."""


def annex_name(chapter: Chapter) -> Text | None:
    """Short enough for the foot of a page. None under a code that has no annexes."""
    annex, inputs = chapter.outcome.annex, chapter.assessment.inputs
    if not EN(inputs):
        return None
    if annex is NO_ANNEX:
        return _("Recommended values, no national annex")
    if annex is OWN_VALUES:
        name = chapter.outcome.member.basis.settings.annex_name
        return labelled(annex.title, name) if name else annex.title
    if not EN_2004(inputs):
        return _("{annex}: the annex to this code is not known", annex=annex.title)
    return annex.edition


def annex_remark(chapter: Chapter) -> Text | None:
    annex = chapter.outcome.annex
    return annex.edition if annex is OWN_VALUES else annex.remark


def parameters(chapter: Chapter) -> Iterator[Block]:
    style, by_name = chapter.style, dict[tuple[str, str], list[Step]]()
    renamed = {
        id(step.formula)
        for step in chapter.national_steps
        if isinstance(step.formula, Step) and step.formula.symbol == step.symbol
    }
    for step in chapter.national_steps:
        if id(step) not in renamed:  # the code uses k1, k2 and their like for many things
            name = step.symbol, unplaced(step.description)[0].template
            by_name.setdefault(name, []).append(step)
    heads = [
        Head(style.text(_("Parameter"))),
        Head(style.text(_("Symbol"))),
        Head(style.text(_("Clause")), muted=True),
        Head(style.text(_("Used")), right=True),
        Head(style.text(_("Recommended")), right=True),
        Head(style.text(_("Origin"))),
    ]
    groups = by_name.values()
    if chapter.is_full or any(_origin(chapter, steps) is not _RECOMMENDED for steps in groups):
        yield from table(style.width, heads, [_row(chapter, s) for s in groups]) if groups else ()
    elif groups:
        yield from entry_blocks(style, "", [_entry(chapter, steps) for steps in groups])
        yield style.note(_("Each has its recommended value."))


def _entry(chapter: Chapter, steps: Sequence[Step]) -> Entry:
    style, step = chapter.style, steps[-1]
    clause = chapter.reference(step.clause, is_short=True) or _numbered(chapter, step)
    label = f"{style.text(step.description)}, {clause}"
    return Entry(
        label, _span(style.display, [each.value for each in steps], step.unit), step.symbol
    )


def _row(chapter: Chapter, steps: Sequence[Step]) -> TableRow:
    """A rule can give one parameter several values, from case to case or along the member."""
    style, step = chapter.style, steps[-1]
    recommended = [each.recommended for each in steps if each.recommended is not None]
    clause, otherwise = chapter.reference(step.clause), step.source and step.source[1].blank
    if step.source:
        field = step.source[1]
        clause = clause or _cited(chapter, _numbered(chapter, step))
        if not recommended and field.default is not None:
            recommended = [field.default * field.unit.factor / step.unit.factor]
    origin = style.text(_origin(chapter, steps))
    cells: list[Cell] = [
        style.text(step.description),
        typeset(symbol(step.symbol), TABLE, INK),
        clause,
        _span(style.display, [each.value for each in steps], step.unit),
        _span(style.display, recommended, step.unit) if recommended else style.text(otherwise),
        origin,
    ]
    return TableRow(cells, bold=origin.startswith(DEPARTURE))


def _numbered(chapter: Chapter, step: Step) -> str:
    clause = step.source[1].clause if step.source else ""
    if EN_2023(inputs := chapter.assessment.inputs):
        is_named = not clause or clause.startswith("EN ")
        return _IN_2023.get(clause, clause if is_named else f"{EN2004.name} {clause}")
    is_borrowed = not EN_2004(inputs) and clause in _OF_THE_MATERIALS
    return f"{EN2004.name} {clause}" if is_borrowed else clause


def _cited(chapter: Chapter, clause: str) -> str:
    """A field names its clause without the standard, unless that is another."""
    is_own = not clause.startswith("EN ")
    standard = chapter.style.text(chapter.assessment.code.title).split(",")[0]
    return f"{standard} {clause}" if is_own and standard.startswith("EN ") else clause


def _span(display: Display, values: Sequence[float], unit: Unit) -> str:
    low, high = display.magnitude(min(values), unit), display.magnitude(max(values), unit)
    return typographic(("" if low == high else f"{low} … ") + display.quantity(max(values), unit))


def _origin(chapter: Chapter, steps: Sequence[Step]) -> Text:
    annex, member = chapter.outcome.annex, chapter.outcome.member
    national = _("Annex: {country}", country=annex.title)
    for step in steps:
        typed = step.formula if isinstance(step.formula, Step) else step
        if typed.source is None:
            continue
        name, field = typed.source
        if departs(chapter, Given(name, field, member.values.get(name))):
            return _("{mark} This member", mark=DEPARTURE)
        if field.follows in member.basis.entered:
            own = member.basis.settings.annex_name if annex is OWN_VALUES else ""
            return verbatim(own) if own else _("Design basis")
        if field.follows in annex.values and EN_2004(chapter.assessment.inputs):
            return national
    is_replaced = any(each.recommended not in (None, each.value) for each in steps)
    if is_replaced:
        return national if annex in COUNTRIES else _("Design basis")
    return _RECOMMENDED

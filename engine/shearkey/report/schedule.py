"""Like members share a schedule: a line for each, and the pages of the one that governs."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from shearkey.calc import Status
from shearkey.inputs import Number, fields_under, load_columns
from shearkey.project.verdicts import SEPARATOR, is_reserved_pass, rests_on_sample_loads
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block
from shearkey.report.inputs import applying, as_entered, head_of, shown
from shearkey.report.table import Cell, Head, TableRow, table
from shearkey.text import _

_MOST_COLUMNS = 5


def scheduled(chapters: Sequence[Chapter]) -> list[Chapter]:
    """Those that get pages, each with its like. A member that does not pass stands alone."""
    groups: list[list[Chapter]] = []
    kinds: dict[Hashable, list[list[Chapter]]] = {}
    for chapter in chapters:
        chapter.tick()
        kind = _kind(chapter) if chapter.outcome.status is Status.PASS else chapter.key
        fits = (g for g in kinds.setdefault(kind, []) if _fits(g, chapter))
        if (group := next(fits, None)) is None:
            groups.append(group := [])
            kinds[kind].append(group)
        group.append(chapter)
    leaders = [max(group, key=lambda each: each.outcome.utilisation or 0) for group in groups]
    return [
        replace(leader, alike=group) if len(group) > 1 else leader
        for leader, group in zip(leaders, groups, strict=True)
    ]


def _is_amount(field: object) -> bool:
    return isinstance(field, Number) and not field.is_factor


def _kind(chapter: Chapter) -> Hashable:
    """All that the governing member's pages must say truly of the others."""
    outcome, result, text = chapter.outcome, chapter.assessment.result, chapter.style.text
    return (
        outcome.member.element_id,
        outcome.member.code,
        tuple((name, _is_amount(field) or value) for name, field, value in applying(chapter)),
        tuple(outcome.member.departures),
        frozenset((check.id, check.status) for check in result.checks),
        tuple(text(each.reason) for each in result.not_checked),
        tuple(map(text, result.warnings)),
        rests_on_sample_loads(outcome),
    )


def _fits(group: Sequence[Chapter], chapter: Chapter) -> bool:
    return len(_differing([*group, chapter])) <= _MOST_COLUMNS


def _differing(group: Sequence[Chapter]) -> list[str]:
    records = [vars(each.assessment.inputs) for each in group]
    names = (name for name, field, _value in applying(group[0]) if _is_amount(field))
    return [name for name in names if len({each[name] for each in records}) > 1]


def schedule(chapter: Chapter) -> Iterator[Block]:
    if not chapter.alike:
        return
    style, inputs = chapter.style, chapter.assessment.inputs
    notation = fields_under(type(inputs), inputs.code)
    columns = {name: notation[name] for name in _differing(chapter.alike)}
    heads = [
        Head(style.text(_("Member"))),
        *(head_of(style, field) for field in columns.values()),
        *([Head(style.text(_("Governing load case")))] if chapter.has_cases else []),
        Head(style.text(_("Governing check"))),
        Head(style.text(_("Utilisation")), right=True),
        Head(style.text(_("Status"))),
    ]
    rows = []
    for each in chapter.alike:
        outcome, governing = each.outcome, each.assessment.result.governing
        cells: list[Cell] = [
            each.name,
            *(shown(style, f, outcome.member.values[name], False) for name, f in columns.items()),
            *([_governing_case(each)] if chapter.has_cases else []),
            style.text(governing and governing.title),
            style.utilisation(outcome.utilisation, outcome.status),
            style.status(outcome.status, is_reserved=is_reserved_pass(outcome)),
        ]
        words = map(style.text, filter(None, vars(outcome.member.notes).values()))
        rows.append(TableRow(cells, SEPARATOR.join(words), bold=each.key == chapter.key))
    what = _(
        "Each was checked in all its load cases. They differ only as shown here, and in their "
        "loads. The other sections are of {name}, which governs.",
        name=chapter.name,
    )
    yield style.note(what, keep=True)
    yield from table(style.width, heads, rows)


def _governing_case(chapter: Chapter) -> str:
    assessment, display = chapter.assessment, chapter.style.display
    case, declared = assessment.result.governing_case, assessment.element.loads
    notation = fields_under(declared, assessment.inputs.code)
    actions = [
        "\u00a0=\u00a0".join(
            (field.symbol.replace("_", ""), as_entered(display, value, field.unit, with_unit=True))
        )
        for name in load_columns(declared, assessment.inputs)
        if isinstance(field := notation[name], Number)
        and isinstance(value := assessment.table.cell(case, name), float)
        and value
    ]
    return f"{chapter.case_name(case)}: {'; '.join(actions)}"

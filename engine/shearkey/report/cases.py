"""Each load case's utilisation. Of a long list, the most onerous come first and all come last."""

from collections.abc import Iterator, Sequence

import numpy as np

from shearkey.calc import Status
from shearkey.figures.drawing import Drawing, Face, Mark, Path, Run
from shearkey.figures.fonts import text_width
from shearkey.figures.palette import LIGHT
from shearkey.inputs import fields_under, load_columns
from shearkey.project.model import SAMPLE_CASES
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block
from shearkey.report.inputs import SAMPLE, head_of, shown
from shearkey.report.printable import cut_to
from shearkey.report.style import HAIRLINE, INK, MUTED, shade
from shearkey.report.table import NUMBERS, Cell, Head, TableRow, table
from shearkey.text import _

_MOST_IN_PLACE = 50
_MOST_ONEROUS = 15
_MOST_WITH_ACTIONS = 1000
_DENSE_SIZE, _DENSE_STEP = 6.0, 7.6
_FIGURE_ROOM = 26.0


def load_cases(chapter: Chapter) -> Iterator[Block]:
    style, result = chapter.style, chapter.assessment.result
    count = len(result.case_ranks)
    remarks = [chapter.assessment.element.sign_convention]
    if SAMPLE_CASES in chapter.outcome.member.samples:
        remarks.insert(0, _("{mark} Sample loads.", mark=SAMPLE))
    yield style.note(" ".join(map(style.text, filter(None, remarks))), keep=True)
    if source := chapter.outcome.member.source:
        for sentence in source.description(chapter.outcome.member.loads):
            yield style.note(style.text(sentence), keep=True)
    if count <= _MOST_IN_PLACE:
        yield from _with_actions(chapter, range(count))
        return
    ranked = np.lexsort((-np.fmax(result.case_utilisations, -1), -result.case_ranks)).tolist()
    chosen = {*ranked[:_MOST_ONEROUS], *(check.case for check in result.checks)}
    tally = [
        f"{style.text(status.title)}: {cases}"
        for status in reversed(Status)
        if (cases := int((result.case_ranks == status.rank).sum()))
    ]
    selection = _(
        "Of {count} load cases ({tally}), these are the most onerous and those that govern a "
        "check.",
        count=count,
        tally="; ".join(tally),
    )
    others = _("All are listed in the last section.")
    if not chapter.is_full:
        others = _("The full sheet lists them all.")
    yield style.paragraph(f"{style.text(selection)} {style.text(others)}", keep=True)
    yield from _with_actions(chapter, [case for case in ranked if case in chosen])


def all_cases(chapter: Chapter) -> Iterator[Block]:
    count = len(chapter.assessment.case_names)
    if count > _MOST_WITH_ACTIONS:
        yield from _dense(chapter)
    elif count > _MOST_IN_PLACE:
        yield from _with_actions(chapter, range(count))


def _with_actions(chapter: Chapter, cases: Sequence[int]) -> list[Block]:
    style, assessment = chapter.style, chapter.assessment
    result, loads = assessment.result, assessment.table
    actions = load_columns(assessment.element.loads, assessment.inputs)
    notation = fields_under(assessment.element.loads, assessment.inputs.code)
    action_heads = [head_of(style, notation[name]) for name in actions]
    heads = [
        NUMBERS,
        Head(style.text(_("Load case"))),
        *(head._replace(title="") for head in action_heads),
        Head(style.text(_("Governing check"))),
        Head(style.text(_("Utilisation")), right=True),
        Head(style.text(_("Status"))),
    ]
    rows = []
    for case in cases:
        status, check = result.case_status(case), result.case_check(case)
        cells: list[Cell] = [
            str(case + 1),
            style.text(loads.names[case]),
            *(
                shown(style, action, loads.cell(case, name), with_unit=False)
                for name, action in actions.items()
            ),
            style.text(check.title if check else None),
            style.utilisation(result.case_utilisation(case), status),
            style.status(status),
        ]
        rows.append(TableRow(cells, bold=case == result.governing_case and len(cases) > 1))
    return table(style.width, heads, rows)


def _dense(chapter: Chapter) -> Iterator[Block]:
    """Several cases to a line, read across."""
    style, result, size = chapter.style, chapter.assessment.result, _DENSE_SIZE
    names = [style.text(name) for name in chapter.assessment.case_names]
    lead = text_width(f"{len(names)}", size) + 6
    longest = text_width(max(names, key=len), size, Face.BOLD)
    across = max(int(style.width // (lead + _FIGURE_ROOM + longest + 8)), 2)
    column = style.width / across
    key = "   ".join(f"{s.sign} {style.text(s.title)}" for s in Status if s.rank)
    what = _("Number, utilisation and name. The actions are in the attached project.")
    caption = style.note(f"{style.text(what)}   {key}", keep=True)
    caption.drawing.height += 3
    yield caption
    dividers = [
        Path([(n * column, 0), (n * column, _DENSE_STEP)], MUTED, width=HAIRLINE)
        for n in range(1, across)
    ]
    for line, first in enumerate(range(0, len(names), across)):
        marks: list[Mark] = [] if line % 2 else [shade(0, 0, style.width, _DENSE_STEP)]
        marks += dividers
        for case in range(first, min(first + across, len(names))):
            left, status = (case - first) * column, result.case_status(case)
            face = Face.REGULAR if status.is_acceptable else Face.BOLD
            figure = f"{style.display.utilisation(result.case_utilisation(case))} {status.sign}"
            start = lead + max(_FIGURE_ROOM, text_width(figure, size, face) + 2)
            name = cut_to(names[case], size, column - start - 1, face)
            if name != names[case]:
                style.display.note_shortened(names[case])
            marks += [
                Run(left + 3, 6, str(case + 1), size, MUTED),
                Run(left + lead, 6, figure, size, LIGHT.statuses[status], face),
                Run(left + start, 6, name, size, INK, face),
            ]
        yield Block(Drawing(style.width, _DENSE_STEP, marks), running_head=caption.drawing)

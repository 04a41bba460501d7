"""The sections about one member, in their order. One with nothing in it is left out."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain

from shearkey.figures.drawing import Face
from shearkey.report import cases, figures, inputs, national, reach, studies, verdict, working
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block, Bookmark
from shearkey.report.printable import cut_to
from shearkey.report.style import BODY, MUTED, NAVY, TITLE
from shearkey.report.table import data_table
from shearkey.text import Text, _, labelled

_Section = tuple[Text, Callable[[Chapter], Iterable[Block]], bool]
_LONG_NAME = 60


def member_blocks(chapter: Chapter) -> Iterator[Block]:
    style, title = chapter.style, chapter.title
    size = TITLE if len(title) < _LONG_NAME else BODY + 2
    bookmark = Bookmark(chapter.key, cut_to(title, BODY, style.width), 0)
    yield replace(style.paragraph(title, size, NAVY, Face.BOLD), bookmark=bookmark)
    yield style.paragraph(verdict.rules_followed(chapter), BODY + 1, MUTED, gap=0)
    if remark := national.annex_remark(chapter):
        yield style.note(remark)
    yield verdict.banner(chapter)
    yield from reach.reach(chapter)
    number = 0
    for heading, section, is_wanted in _sections(chapter):
        blocks = iter(section(chapter) if is_wanted else ())
        if first := next(blocks, None):
            number += 1
            text = f"{number}  {style.text(heading)}"
            yield style.heading(text, Bookmark(f"{chapter.key}s{number}", text, 1))
            again = style.note(_("{title}, continued", title=heading)).drawing
            for block in chain([first], blocks):
                yield block if block.running_head else replace(block, running_head=again)


def _sections(chapter: Chapter) -> list[_Section]:
    options, is_full = chapter.options, chapter.is_full
    return [
        (_("Checks"), verdict.checks_table, True),
        (_("Sketch"), figures.sketch, True),
        (_("Inputs"), inputs.inputs, True),
        (_("National parameters"), national.parameters, True),
        (_("Load cases"), cases.load_cases, chapter.has_cases),
        (_("Working"), working.working, is_full),
        (_("Results"), _results, True),
        (_("Charts"), figures.charts, is_full),
        (_("Assumptions"), _assumptions, True),
        (_("Verify against the standard"), _to_verify, True),
        (_("Not covered"), _not_covered, True),
        (_("Codes side by side"), studies.comparison, options.compare),
        (_("Research methods"), studies.research, options.research),
        (_("Laboratory evidence"), studies.evidence, options.evidence),
        (_("Sensitivity"), studies.sweeps, options.sweep),
        (_("All load cases"), cases.all_cases, is_full and chapter.has_cases),
    ]


def _results(chapter: Chapter) -> Iterator[Block]:
    yield from working.outputs_table(chapter)
    for each in chapter.assessment.element.tables(chapter.scene):
        if each.rows:
            yield from data_table(chapter.style, each)


def _assumptions(chapter: Chapter) -> Iterator[Block]:
    numbered = chapter.assumptions.items()
    return chapter.style.listed((f"{number}.", each.statement) for each, number in numbered)


def _to_verify(chapter: Chapter) -> Iterator[Block]:
    if chapter.assessment.to_verify:
        why = _("These provisions acted here, but no source confirmed them. Look each one up.")
        yield chapter.style.note(why, keep=True)
    clauses = chapter.assessment.to_verify
    items = (("☐", labelled(each.reference, each.statement)) for each in clauses)
    yield from chapter.style.listed(items, 11)


def _not_covered(chapter: Chapter) -> Iterator[Block]:
    return chapter.style.bullets(chapter.assessment.element.not_covered)

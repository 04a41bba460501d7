"""The sections about one member, in their order. One with nothing in it is left out."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from shearkey.figures.drawing import Face
from shearkey.report import (
    cases,
    figures,
    inputs,
    national,
    reach,
    remarks,
    results,
    schedule,
    studies,
    verdict,
    working,
)
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block, Bookmark
from shearkey.report.printable import cut_to
from shearkey.report.style import BODY, MUTED, NAVY, TITLE
from shearkey.text import Text, _

_Section = tuple[Text, Callable[[Chapter], Iterable[Block]], bool]
_LONG_NAME = 60


def member_blocks(chapter: Chapter) -> Iterator[Block]:
    """The first page stands alone: verdict, reach, sketch and checks."""
    style, head, sections = chapter.style, list(_head(chapter)), _sections(chapter)
    checks = _numbered(chapter, 1, _("Checks"), verdict.checks_table(chapter))
    room = style.height - sum(block.gap + block.drawing.height for block in (*head, *checks))
    yield from (*head, *figures.sketch(chapter, room), *checks)
    number = 1 + bool(checks)
    for heading, section, is_wanted in sections:
        if is_wanted and (blocks := _numbered(chapter, number, heading, section(chapter))):
            number += 1
            yield from blocks


def _head(chapter: Chapter) -> Iterator[Block]:
    style, title = chapter.style, chapter.title
    size = TITLE if len(title) < _LONG_NAME else BODY + 2
    bookmark = Bookmark(chapter.key, cut_to(title, BODY, style.width), 0)
    yield replace(style.paragraph(title, size, NAVY, Face.BOLD, gap=0), bookmark=bookmark)
    yield from remarks.caption(chapter)
    yield style.paragraph(verdict.rules_followed(chapter), BODY + 1, MUTED, gap=0)
    if remark := national.annex_remark(chapter):
        yield style.note(remark)
    yield verdict.banner(chapter)
    yield from reach.reach(chapter)


def _numbered(chapter: Chapter, number: int, heading: Text, body: Iterable[Block]) -> list[Block]:
    style, blocks = chapter.style, list(body)
    if not blocks:
        return []
    text = f"{number}  {style.text(heading)}"
    again = style.note(_("{title}, continued", title=heading)).drawing
    return [
        style.heading(text, Bookmark(f"{chapter.key}s{number}", text, 1)),
        *(block if block.running_head else replace(block, running_head=again) for block in blocks),
    ]


def _sections(chapter: Chapter) -> list[_Section]:
    options = chapter.options
    return [
        (_("Like members"), schedule.schedule, True),
        (_("Inputs"), inputs.inputs, True),
        (_("National parameters"), national.parameters, True),
        (_("Design (factored) loads"), cases.load_cases, chapter.has_cases),
        (_("Notes"), remarks.notes, True),
        (_("Working"), working.working, chapter.has_working),
        (_("Results"), results.results, chapter.has_results),
        (_("Charts"), figures.charts, options.charts),
        (_("Assumptions"), remarks.assumptions, True),
        (_("Verify against the standard"), remarks.to_verify, True),
        (_("Not covered"), remarks.not_covered, True),
        (_("Codes side by side"), studies.comparison, options.compare),
        (_("Research methods"), studies.research, options.research),
        (_("Laboratory evidence"), studies.evidence, options.evidence),
        (_("Sensitivity"), studies.sweeps, options.sweep),
        (_("All load cases"), cases.all_cases, chapter.is_full and chapter.has_cases),
    ]

"""The first pages of a sheet of several members: their verdicts, and the contents."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from shearkey.calc import Status
from shearkey.figures.drawing import Drawing, Face, Path, Rect, Run
from shearkey.figures.fonts import text_width
from shearkey.project.model import Project, TitleBlock
from shearkey.project.verdicts import SEPARATOR, is_reserved_pass, reservations
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block, Bookmark, Link
from shearkey.report.national import annex_name
from shearkey.report.printable import cut_to
from shearkey.report.style import BODY, HAIRLINE, INK, MUTED, NAVY, SMALL, TABLE, TITLE, SheetStyle
from shearkey.report.table import Cell, Head, TableRow, table
from shearkey.report.verdict import rules_followed, why_no_pass
from shearkey.text import _, labelled

_ACROSS = 3
_GUTTER = 20.0
_STEP = 10.6
_SIGNATURE = 24.0
_LONGEST_NAME = 300.0


class ContentsEntry(NamedTuple):
    chapter: Chapter
    page: int
    bookmarks: list[tuple[Bookmark, int]]
    """Each with its page."""


def overview_blocks(
    style: SheetStyle, block: TitleBlock, entries: Sequence[ContentsEntry]
) -> Iterator[Block]:
    name, kind = block.project.strip(), _("Calculation sheet")
    title = style.paragraph(name or kind, TITLE if len(name) < 120 else BODY + 2, NAVY, Face.BOLD)
    yield replace(title, bookmark=Bookmark("summary", style.text(_("Summary")), 0))
    if name:
        yield style.paragraph(kind, BODY + 1, MUTED, gap=1)
    chapters = [each for entry in entries for each in _members_of(entry)]
    annexes = {annex_name(chapter) for chapter in chapters} - {None}
    if len(annexes) == 1:
        yield style.paragraph(labelled(_("Eurocodes"), *annexes), BODY + 1, MUTED, gap=0)
    yield _banner(style, chapters)
    yield style.heading(_("Summary"))
    yield from _members(style, entries, names_annexes=len(annexes) > 1)
    if entries[0].chapter.is_full:
        yield style.heading(_("Contents"))
        for first in range(0, len(entries), _ACROSS):
            yield _contents(style, entries[first : first + _ACROSS])


def _members_of(entry: ContentsEntry) -> Sequence[Chapter]:
    return entry.chapter.alike or [entry.chapter]


def sign_off(style: SheetStyle, project: Project, printed: int) -> Iterator[Block]:
    """Room for signatures: after the contents, or at the end of a single member's sheet."""
    block = project.title_block
    roles = [(_("Designed by"), block.designed_by), (_("Checked by"), block.checked_by)]
    roles += [(_("Approved by"), block.approved_by)] * bool(block.approved_by.strip())
    pitch, drawing = (style.width + _GUTTER) / len(roles), Drawing(style.width, _SIGNATURE)
    for index, (role, name) in enumerate(roles):
        left, width = index * pitch, pitch - _GUTTER
        who = ": ".join(filter(None, (style.text(role), style.text(name).strip())))
        box = Rect(left, 0, left + width, _SIGNATURE)
        drawing.marks += [
            Path(box.corners, MUTED, width=HAIRLINE, closed=True),
            Run(left + 4, 8.5, cut_to(who, SMALL, width - 8), SMALL, INK),
            Run(left + 4, _SIGNATURE - 3, style.text(_("Signature and date")), 5.4, MUTED),
        ]
    yield Block(drawing, 5, keep_with_next=True)
    attached = _("The project is attached to this PDF: open it in Shearkey to restore it.")
    if printed < len(project.members):
        attached = _(
            "Only what is printed here ({printed} of the project’s {count} members) is attached to "
            "this PDF: open it in Shearkey to restore that.",
            printed=printed,
            count=len(project.members),
        )
    yield style.note(attached)


def _banner(style: SheetStyle, chapters: Sequence[Chapter]) -> Block:
    counts = Counter(chapter.outcome.status for chapter in chapters)
    statuses = sorted(counts, key=lambda status: -status.rank)
    tally = "; ".join(f"{style.text(status.title)}: {counts[status]}" for status in statuses)
    line = style.text(_("{count} members ({tally})", count=len(chapters), tally=tally))
    reserved = sum(is_reserved_pass(chapter.outcome) for chapter in chapters)
    reach = style.text(_("Passes with reservations: {count}", count=reserved)) if reserved else ""
    is_reserved = statuses[0] is Status.PASS and reserved > 0
    return style.banner(statuses[0], "", [line], reach, is_reserved)


def _members(
    style: SheetStyle, entries: Sequence[ContentsEntry], names_annexes: bool
) -> list[Block]:
    heads = [
        *(Head(style.text(t)) for t in (_("Member"), _("Element"), _("Code"))),
        Head(style.text(_("Governing check"))),
        Head(style.text(_("Utilisation")), right=True),
        Head(style.text(_("Status"))),
        Head(style.text(_("Page")), right=True),
    ]
    rows = []
    for entry, chapter in ((e, each) for e in entries for each in _members_of(e)):
        assessment, result = chapter.assessment, chapter.assessment.result
        cells: list[Cell] = [
            cut_to(chapter.name, TABLE, _LONGEST_NAME),
            style.text(assessment.element.title),
            rules_followed(chapter) if names_annexes else style.text(assessment.code.title),
            style.text(result.governing.title if result.governing else None),
            style.utilisation(result.utilisation, result.status),
            style.status(result.status, is_reserved=is_reserved_pass(chapter.outcome)),
            str(entry.page),
        ]
        why = style.text(why_no_pass(result) or "")
        location = style.text(chapter.outcome.member.notes.location)
        remarks = filter(None, (location, why, *reservations(chapter.outcome, style.display)))
        rows.append(TableRow(cells, SEPARATOR.join(remarks), link=entry.chapter.key))
    return table(style.width, heads, rows)


def _contents(style: SheetStyle, entries: Sequence[ContentsEntry]) -> Block:
    """A list for each member, side by side."""
    width = (style.width - (_ACROSS - 1) * _GUTTER) / _ACROSS
    drawing, links = Drawing(style.width, 0), []
    for index, entry in enumerate(entries):
        left = index * (width + _GUTTER)
        listed = [(bookmark, page) for bookmark, page in entry.bookmarks if bookmark.level < 2]
        for line, (bookmark, page) in enumerate(listed):
            face, colour = (Face.REGULAR, INK) if bookmark.level else (Face.BOLD, NAVY)
            top, end = line * _STEP, left + width - text_width(str(page), TABLE, face)
            title, base = cut_to(bookmark.title, TABLE, end - left - 8, face), top + 8
            leader = [(left + text_width(title, TABLE, face) + 3, base), (end - 3, base)]
            drawing.marks += [
                Run(left, base, title, TABLE, colour, face),
                Path(leader, MUTED, width=0.5, dashes=(0.5, 2)),
                Run(end, base, str(page), TABLE, colour, face),
            ]
            links.append(Link(bookmark.key, left, top, left + width, top + _STEP))
        drawing.height = max(drawing.height, len(listed) * _STEP)
    return Block(drawing, 9, links=tuple(links))

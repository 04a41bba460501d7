"""The parts in words: the engineer's notes, and what the calculation assumes or leaves out."""

import textwrap
from collections.abc import Iterator

from shearkey.calc import Clause
from shearkey.project.notes import NOTE_LABELS, provision
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block
from shearkey.report.style import BODY, SMALL
from shearkey.text import _, labelled

_MOST_PARAGRAPHS = 400
_LONGEST_PIECE = 900  # characters; a longer paragraph goes on in another


def caption(chapter: Chapter) -> Iterator[Block]:
    """Under the title."""
    notes = chapter.outcome.member.notes
    parts = (
        notes.description,
        notes.location and labelled(NOTE_LABELS["location"], notes.location),
    )
    if line := " · ".join(map(chapter.style.text, filter(None, parts))):
        yield chapter.style.paragraph(line, BODY + 1, gap=1)


def notes(chapter: Chapter) -> Iterator[Block]:
    style, notes = chapter.style, chapter.outcome.member.notes
    if notes.load_source:
        yield style.paragraph(labelled(NOTE_LABELS["load_source"], notes.load_source))
    pieces = [
        piece
        for line in notes.text.splitlines()
        for piece in textwrap.wrap(line, _LONGEST_PIECE, break_on_hyphens=False)
    ]
    if len(pieces) > _MOST_PARAGRAPHS:
        style.display.note_shortened(notes.text)
        pieces[_MOST_PARAGRAPHS:] = "…"
    yield from (style.paragraph(piece, gap=2) for piece in pieces)


def assumptions(chapter: Chapter) -> Iterator[Block]:
    text = chapter.style.text
    listed = [f"({n})\u00a0{text(each.statement)}" for each, n in chapter.assumptions.items()]
    return chapter.style.run_in(listed, SMALL)


def unconfirmed(chapter: Chapter) -> list[Clause]:
    return [each for each in chapter.to_verify if not chapter.project.confirmation_of(each)]


def to_verify(chapter: Chapter) -> Iterator[Block]:
    if unconfirmed(chapter):
        why = _("These provisions acted here, but no source confirmed them. Look each one up.")
        yield chapter.style.note(why, keep=True)
    items = (provision(each, chapter.project.confirmation_of(each)) for each in chapter.to_verify)
    yield from chapter.style.listed(items, 11)


def not_covered(chapter: Chapter) -> Iterator[Block]:
    never = chapter.assessment.element.not_covered
    return chapter.style.run_in([f"•\u00a0{chapter.style.text(each)}" for each in never], SMALL)

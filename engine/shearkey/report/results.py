"""What a method gives besides its checks."""

from collections.abc import Iterator

from shearkey.member.schedule.wording import all_tables
from shearkey.report.chapter import Chapter
from shearkey.report.entries import Entry, entry_blocks
from shearkey.report.flow import Block
from shearkey.report.table import data_table, typographic


def results(chapter: Chapter) -> Iterator[Block]:
    style = chapter.style
    entries = [
        Entry(
            style.text(step.description),
            typographic(style.display.quantity(step.value, step.unit)),
            step.symbol,
        )
        for step in chapter.scene.run.outputs
    ]
    if entries:
        yield from chapter.case_note()
        yield from entry_blocks(style, "", entries)
    for each in all_tables(chapter.assessment.element, chapter.scene):
        if each.rows:
            yield from data_table(style, each)

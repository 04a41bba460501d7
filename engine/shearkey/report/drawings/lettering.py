"""Tables, notes and the title block of a drawing, as lines and labels."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import accumulate

from shearkey.figures import draft
from shearkey.figures.chart import Table
from shearkey.figures.draft import LETTERS, SMALL, TITLES, Draft, Label, Layer, Line
from shearkey.project.model import TitleBlock
from shearkey.project.tables.export import table_rows
from shearkey.report.drawings.detailed import Detailed
from shearkey.report.printable import PrintDisplay, cut_to
from shearkey.text import _
from shearkey.version import __version__

_LEADING, _PAD = 1.65, 1.0  # of the height of capitals; mm
_LONGEST_CELL = 44.0


def frame(layer: Layer, left: float, top: float, width: float, height: float) -> Line:
    right, bottom = left + width, top - height
    return Line(layer, [(left, top), (right, top), (right, bottom), (left, bottom)], True)


def paragraph(
    text: str, width: float, height: float = SMALL, layer: Layer = Layer.TEXT, above: float = 1.0
) -> Draft:
    lines = draft.lines_of(text, height, width)
    rises = (above + height * (1 + _LEADING * n) for n in range(len(lines)))
    labels = [Label(layer, (0, -y), line, height) for y, line in zip(rises, lines, strict=True)]
    return Draft(width, above + _LEADING * height * len(lines), [*labels])


def table_blocks(
    table: Table, width: float, display: PrintDisplay
) -> Iterator[tuple[Draft, Draft]]:
    """Each row, with the title and header that stand above it if it starts a column."""
    header, *body = (
        [display.text(cell) if cell is not None else "" for cell in row]
        for row in table_rows(table, display)
    )
    natural = [
        max(
            *(
                draft.width_of(word, SMALL)
                for word in ([title] if len(header) < 5 else title.split(" "))
            ),
            *(min(draft.width_of(cell, SMALL), _LONGEST_CELL) for cell in cells),
        )
        for title, *cells in zip(header, *body, strict=True)
    ]
    shrink = min((width - 2 * _PAD * len(natural)) / sum(natural), 1)
    widths = [shrink * each + 2 * _PAD for each in natural]
    aligns = [float(column.unit is not None) for column in table.columns]
    head = paragraph(display.text(table.title), width, LETTERS, above=3)
    head.stack(_row(header, widths, [0.5] * len(widths), shrink * SMALL))
    for cells in body:
        yield _row(cells, widths, aligns, shrink * SMALL), head
    if table.note:
        yield paragraph(display.text(table.note), width), head


def _row(
    cells: Sequence[str], widths: Sequence[float], aligns: Sequence[float], size: float
) -> Draft:
    wrapped = [
        draft.lines_of(c, size, w - 2 * _PAD + 0.01) for c, w in zip(cells, widths, strict=True)
    ]
    row = Draft(sum(widths), _LEADING * size * max(map(len, wrapped)) + 0.9)
    for lines, left, width, align in zip(
        wrapped, accumulate([0.0, *widths]), widths, aligns, strict=False
    ):
        row.entities.append(frame(Layer.TABLE, left, 0, width, row.height))
        x = left + _PAD + align * (width - 2 * _PAD)
        row.entities += [
            Label(Layer.TABLE, (x, -1 - size * (1 + _LEADING * n)), line, size, align)
            for n, line in enumerate(lines)
            if line
        ]
    return row


def title_block(
    member: Detailed,
    block: TitleBlock,
    scale: float,
    sheet: str,
    width: float,
    display: PrintDisplay,
) -> Draft:
    """With the verdict across its top."""
    outcome, made = member.outcome, Draft(width, 0)
    layer = Layer.TEXT if member.is_unreserved else Layer.STATUS
    status = paragraph(member.status(display), width - 4, LETTERS, layer, above=2)
    made.place(status.entities, 2, 0)
    made.height = status.height + 1
    made.entities.append(frame(layer, 0, 0, width, made.height))
    name = f"{display.text(outcome.member.name)} · {display.text(outcome.member.element.title)}"
    rows = (
        [(_("Firm"), block.firm, 3), (_("Client"), block.client, 3)],
        [(_("Project"), block.project, 4), (_("Job number"), block.job_number, 2)],
        [(_("Member"), name, 6)],
        [
            (_("Designed by"), block.designed_by, 2),
            (_("Checked by"), block.checked_by, 2),
            (_("Approved by"), block.approved_by, 2),
        ],
        [
            (_("Drawing number"), member.schedule.practice.options.drawing, 3),
            (_("Revision"), block.revision, 1),
            (_("Date"), block.date or date.today().isoformat(), 2),
        ],
        [
            (_("Scale"), f"1:{scale:g} (A3)", 2),
            (_("Sheet no."), sheet, 2),
            (_("Program"), f"Shearkey {__version__}", 2),
        ],
    )
    for row in rows:
        left, size = 0.0, TITLES if len(row) == 1 else SMALL
        top, height = -made.height, size + 5.2
        for caption, value, sixths in row:
            room, words = width * sixths / 6, display.text(value)
            shown = cut_to(words, draft.EM * size, room - 2)
            if shown != words:
                display.note_shortened(words)
            made.entities += [
                frame(Layer.FRAME, left, top, room, height),
                Label(Layer.FRAME, (left + 1, top - 2.4), display.text(caption), 1.5),
                Label(Layer.TEXT, (left + 1, top - height + 1.3), shown, size),
            ]
            left += room
        made.height += height
    return made

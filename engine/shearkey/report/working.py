"""The working of each check in its governing case. A line is numbered and printed once."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from shearkey.calc import CheckResult, Step
from shearkey.calc.working import steps_behind
from shearkey.figures.drawing import Drawing, Face, Rect, Run
from shearkey.figures.equation.layout import condition_boxes, line_box, run_together
from shearkey.figures.equation.notation import equated, symbol
from shearkey.figures.equation.typeset import Box, joined, stacked, typeset, words
from shearkey.figures.equation.working import (
    Line,
    amount,
    closing_line,
    operands_of,
    operands_of_check,
    step_line,
)
from shearkey.figures.fonts import text_width, wrapped
from shearkey.figures.palette import LIGHT
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block, Bookmark, kept_together
from shearkey.report.printable import cut_to
from shearkey.report.style import (
    BODY,
    FAINT,
    INK,
    MUTED,
    NAVY,
    SMALL,
    SUBHEADING,
    TABLE,
    rule,
    shade,
)
from shearkey.report.table import Head, TableRow, table, typographic
from shearkey.report.verdict import placed_title
from shearkey.text import _

_GUTTER = 19.0
_PAD = 2.6
_GIVENS_AT_ONCE = 60


def working(chapter: Chapter) -> Iterator[Block]:
    writer, style = WorkingWriter(chapter), chapter.style
    if chapter.checks:
        yield style.note(
            _("Formulas take values in their own units. [n] is the line where a value comes from."),
            keep=True,
        )
    for number, check in chapter.checks:
        yield from writer.check(number, check)
    if outputs := chapter.scene.run.outputs:
        case = chapter.assessment.result.governing_case
        yield from writer.values(style.text(_("Further results")), case, outputs)


def outputs_table(chapter: Chapter) -> Iterator[Block]:
    """The results that are no check, without their working."""
    style, outputs = chapter.style, chapter.scene.run.outputs
    if not outputs:
        return
    heads = [
        Head(style.text(_("Quantity"))),
        Head(style.text(_("Clause")), muted=True),
        Head(style.text(_("Symbol"))),
        Head(style.text(_("Value")), right=True),
    ]
    rows = []
    for step in outputs:
        name = typeset(symbol(step.symbol), TABLE, INK)
        value = typographic(style.display.quantity(step.value, step.unit))
        clause = chapter.reference(step.clause)
        rows.append(TableRow([style.text(step.description), clause, name, value]))
    yield from chapter.case_note()
    yield from table(style.width, heads, rows)


class WorkingWriter:
    """Remembers the lines printed so far. Load cases share a line that reads the same and
    rests on the same lines."""

    def __init__(self, chapter: Chapter) -> None:
        self._chapter, self._style = chapter, chapter.style
        self._printed: dict[tuple[Line, tuple[int, ...]], int] = {}
        self._numbers: dict[int, tuple[Step, int]] = {}  # holds each step, so its id is not reused

    def check(self, number: int, check: CheckResult) -> Iterator[Block]:
        chapter, style = self._chapter, self._style
        run = chapter.assessment.recorded(check.case)
        placed = placed_title(check, style.display)
        title = style.text(_("Check {number}: {check}", number=number, check=placed))
        body = self._steps(chapter.assessment.steps[check.id], operands_of_check(run, check))
        body.append(self._conclusion(check, closing_line(run, check, style.display)))
        key, clause = chapter.check_key(number), chapter.reference(check.clause)
        yield from self._headed(title, check.case, body, Bookmark(key, title, 2), clause)

    def values(self, title: str, case: int, values: Sequence[Step]) -> Iterator[Block]:
        """The working behind some results; nothing if all of it has been printed."""
        if body := self._steps(steps_behind(values), ()):
            yield from self._headed(title, case, body)

    def _headed(
        self,
        title: str,
        case: int,
        body: list[Block],
        bookmark: Bookmark | None = None,
        clause: str = "",
    ) -> Iterator[Block]:
        style = self._style
        aside = "  ·  ".join(filter(None, (self._chapter.case_caption(case), clause)))
        yield Block(self._band(title, aside), 8, keep_with_next=True, bookmark=bookmark)
        again = self._band(style.text(_("{title}, continued", title=title)), aside)
        for block in kept_together(body, first=3, last=2):
            yield replace(block, running_head=again)

    def _band(self, title: str, aside: str) -> Drawing:
        width = self._style.width
        aside = cut_to(aside, SMALL, 0.7 * width)
        start = width - 4 - text_width(aside, SMALL)
        lines = wrapped(title, SUBHEADING, start - 14, Face.BOLD)
        drawing = Drawing(width, 10.5 * len(lines) + 4)
        drawing.marks += [
            shade(0, 0, width, drawing.height),
            *(Run(4, 10.3 + 10.5 * n, s, SUBHEADING, NAVY, Face.BOLD) for n, s in enumerate(lines)),
            Run(start, 10.3, aside, SMALL, INK),
        ]
        return drawing

    def _steps(self, steps: Iterable[Step], concluding: Iterable[Step]) -> list[Block]:
        """The lines not printed yet, after the values that they and the conclusion start from."""
        earlier, used, blocks = len(self._printed), list(concluding), []
        for step in steps:
            if step.is_input or id(step) in self._numbers:
                continue
            line, operands = step_line(step, self._style.display), operands_of(step)
            line = replace(line, clause=self._chapter.reference(step.clause))
            key = line, tuple(map(self._number, operands))
            if key not in self._printed:
                self._printed[key] = len(self._printed) + 1
                blocks.append(self._block(line, self._printed[key]))
                used += operands
            self._numbers[id(step)] = step, self._printed[key]
        givens = {
            (step.symbol, float(step.value), step.unit, number): (step, number)
            for step in sorted(used, key=lambda step: (self._number(step), step.order))
            if (number := self._number(step)) <= earlier
        }
        boxes = [self._given(*given) for given in givens.values()]
        starts = range(0, len(boxes), _GIVENS_AT_ONCE)
        return [*(self._givens(boxes[at : at + _GIVENS_AT_ONCE]) for at in starts), *blocks]

    def _number(self, step: Step) -> int:
        """Of its line; 0 for an input."""
        return 0 if step.is_input else self._numbers[id(step)][1]

    def _given(self, step: Step, number: int) -> Box:
        value = amount(step.value, step.unit, self._style.display)
        box = typeset(equated(step.symbol, value), TABLE, INK)
        return joined([box, words(f" [{number}]", SMALL, MUTED)]) if number else box

    def _givens(self, boxes: Sequence[Box]) -> Block:
        width = self._style.width
        values = run_together(boxes, TABLE, width - _GUTTER)
        drawing = Drawing(width, values.height + 2 * _PAD + 1)
        drawing.place(values, _GUTTER, _PAD)
        drawing.marks.append(rule(_GUTTER, width, drawing.height, FAINT))
        return Block(drawing, keep_with_next=True)

    def _block(self, line: Line, number: int | None = None) -> Block:
        style = self._style
        box = line_box(line, BODY, style.width - _GUTTER, LIGHT, style.display)
        drawing, base = Drawing(style.width, box.height + 2 * _PAD), _PAD + box.ascent
        if number:
            left = _GUTTER - 5 - text_width(str(number), SMALL)
            drawing.marks.append(Run(left, base, str(number), SMALL, MUTED))
        drawing.marks += box.at(_GUTTER, base)
        drawing.marks.append(rule(_GUTTER, style.width, drawing.height, FAINT))
        return Block(drawing)

    def _conclusion(self, check: CheckResult, closing: Line | None) -> Block:
        """The ratio and any reason, with the status at the right margin."""
        style, colour = self._style, LIGHT.statuses[check.status]
        status = style.status(check.status, BODY, bold=True)
        room = style.width - _GUTTER - status.width - 12
        reason = wrapped(style.text(check.reason), TABLE, room) if check.reason else []
        boxes = [words(line, TABLE, INK) for line in reason]
        if closing and closing.parts:
            line = replace(closing, clause="")
            boxes.insert(0, line_box(line, BODY, style.width - _GUTTER, LIGHT, style.display, room))
        elif closing:
            boxes += condition_boxes(closing.conditions, TABLE, room, LIGHT, style.display)
        box = stacked(boxes or [words("", BODY, INK)], [_GUTTER] * max(len(boxes), 1), 3)
        height, base = box.height + 2 * _PAD + 2, _PAD + 1 + box.ascent
        tint = Rect(_GUTTER - 4, 0, style.width, height).filled(colour, 0.07)
        marks = [tint, *box.at(0, base), *status.at(style.width - 4 - status.width, base)]
        return Block(Drawing(style.width, height, marks))

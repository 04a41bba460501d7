"""The working of each check in its governing case, as the plan has it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from shearkey.calc import CheckResult, Status, Step
from shearkey.figures.drawing import Drawing, Face, Rect, Run
from shearkey.figures.equation.layout import (
    DESCRIPTION_SHARE,
    condition_boxes,
    line_box,
    paragraph,
    run_together,
)
from shearkey.figures.equation.notation import Sign, equated, row
from shearkey.figures.equation.typeset import Box, joined, stacked, typeset, words
from shearkey.figures.equation.working import (
    Line,
    amount,
    closing_line,
    operands_of,
    operands_of_check,
    recorded_check,
    shown_amount,
    step_line,
)
from shearkey.figures.fonts import text_width, wrapped
from shearkey.figures.palette import LIGHT
from shearkey.report.chapter import Chapter
from shearkey.report.flow import Block, Bookmark, kept_together
from shearkey.report.plan import Item, Part, Plan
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
from shearkey.report.verdict import placed_title
from shearkey.text import _

_GUTTER = 19.0
_PAD = 1.0
_AT_ONCE = 60  # values in one block, so that it never outgrows a page
_CELLS_ACROSS = 3


def working(chapter: Chapter) -> Iterator[Block]:
    writer, style = WorkingWriter(chapter), chapter.style
    if not (parts := writer.plan.checks()):
        return
    remarks = [_("Formulas take values in their own units.")]
    if chapter.is_full:
        remarks.append(_("[n] is the line where a value comes from."))
    if any(item.place for part in parts for item in part.items):
        remarks.append(_("In a row, (n) is the line that has the formula."))
    if standard := chapter.main_standard:
        remarks.append(_("Bare clauses are of {standard}.", standard=standard))
    yield style.note(" ".join(map(style.text, remarks)), keep=True)
    for part in parts:
        if not part.is_brief:
            yield from writer.part(part)
    yield from writer.brief_checks([part for part in parts if part.is_brief])
    if chapter.is_full and (outputs := chapter.scene.run.outputs):
        case = chapter.assessment.result.governing_case
        yield from writer.values(style.text(_("Further results")), case, outputs)


class WorkingWriter:
    def __init__(self, chapter: Chapter) -> None:
        self._chapter, self._style, self.plan = chapter, chapter.style, Plan(chapter)

    def values(self, title: str, case: int, values: Sequence[Step]) -> Iterator[Block]:
        for part in self.plan.values(title, case, values):
            yield from self.part(part)

    def part(self, part: Part) -> Iterator[Block]:
        chapter, style = self._chapter, self._style
        body = [*(self._givens(part) if chapter.is_full else ()), *self._items(part.items)]
        if part.check is None:
            caption = chapter.case_caption(part.case) if chapter.takes_loads(part.steps) else ""
            return self._headed(part.title, [caption], body)
        number, check = part.check
        title = style.text(self._title(number, check))
        body.append(self._conclusion(check))
        aside = [chapter.case_caption(check.case), chapter.reference(check.clause)]
        return self._headed(title, aside, body, Bookmark(chapter.check_key(number), title, 2))

    def brief_checks(self, parts: Sequence[Part]) -> Iterator[Block]:
        """Each opens with its result, and the lines that give it follow."""
        chapter, body = self._chapter, list[Block]()
        for part in parts:
            assert part.check
            number, check = part.check
            whole = self._style.text(self._title(number, check))
            bookmark = Bookmark(chapter.check_key(number), whole, 2)
            title = self._style.text(placed_title(check, self._style.display))
            is_elsewhere = check.case != chapter.assessment.result.governing_case
            if is_elsewhere and not check.is_detailing:
                title += f", {chapter.case_name(check.case, is_brief=True)}"
            first, *rest = self._compared(part, check, title) or [
                self._conclusion(check, title),
                *self._items(part.items),
            ]
            body += kept_together([replace(first, bookmark=bookmark), *rest], last=1)
        heading, aside = _("Other checks"), _("Their last lines; the full sheet has every line")
        if chapter.is_full:
            heading, aside = _("Detailing rules"), _("Each in its own governing case")
        if body:
            yield from self._headed(self._style.text(heading), [self._style.text(aside)], body)

    def _compared(self, part: Part, check: CheckResult, title: str) -> list[Block]:
        """A pass whose lines give its demand or capacity needs no line for the ratio."""
        style, run = self._style, self._chapter.assessment.recorded(check.case)
        if self._chapter.is_full or check.status is not Status.PASS:
            return []
        ratio = f"{style.display.utilisation(check.utilisation)} {check.status.sign}"
        verdict = words(ratio, BODY, LIGHT.statuses[check.status], Face.BOLD)
        recorded, items = recorded_check(run, check), part.items
        sides = [side for side in (recorded.demand, recorded.capacity) if isinstance(side, Step)]
        own = [side for side in sides if any(side is item.steps[0] for item in items)]
        if len(sides) < 2 or not own:
            line, number = closing_line(run, check, style.display, is_flat=True), 0
            assert line
        else:
            line, number, items = self._line_of(items[0].steps[0]), items[0].number, items[1:]
        if len(own) == 1 and number and not items:
            sign, other = ("≤", sides[1]) if own[0] is sides[0] else ("≥", sides[0])
            limit = equated(other.symbol, shown_amount(other, style.display))
            last = row(line.parts[-1], Sign(sign), limit)
            line = replace(line, shown=last) if line.shown else replace(line, result=last)
        line = replace(line, description=title, is_title=True, clause="")
        return [self._drawn(line, number, verdict), *self._items(items)]

    def _title(self, number: int, check: CheckResult) -> object:
        placed = placed_title(check, self._style.display)
        return _("Check {number}: {check}", number=number, check=placed)

    def _headed(
        self, title: str, aside: list[str], body: list[Block], bookmark: Bookmark | None = None
    ) -> Iterator[Block]:
        beside = "  ·  ".join(filter(None, aside))
        gap, nothing = 5 if self._chapter.is_full else 1.5, Drawing(0, 0)
        yield Block(self._band(title, beside), gap, True, running_head=nothing, bookmark=bookmark)
        again = self._band(self._style.text(_("{title}, continued", title=title)), beside)
        for block in kept_together(body, first=1):
            yield replace(block, running_head=again)

    def _band(self, title: str, aside: str) -> Drawing:
        width = self._style.width
        aside = cut_to(aside, SMALL, 0.7 * width)
        start = width - 4 - text_width(aside, SMALL)
        lines = wrapped(title, SUBHEADING, start - 14, Face.BOLD)
        drawing = Drawing(width, 10.5 * len(lines) + 1)
        drawing.marks += [
            shade(0, 0, width, drawing.height),
            *(Run(4, 8.8 + 10.5 * n, s, SUBHEADING, NAVY, Face.BOLD) for n, s in enumerate(lines)),
            Run(start, 8.8, aside, SMALL, INK),
        ]
        return drawing

    def _givens(self, part: Part) -> Iterator[Block]:
        """The values that the part takes from the inputs and from other lines."""
        used = [each for item in part.items for step in item.steps for each in operands_of(step)]
        if part.check:
            used += operands_of_check(self._chapter.assessment.recorded(part.case), part.check[1])
        own, number = {item.number for item in part.items}, self.plan.number
        givens = {
            (step.symbol, float(step.value), step.unit, line): step
            for step in sorted(used, key=lambda step: (number(step), step.order))
            if (line := number(step)) not in own
        }
        boxes = [self._stated(step, key[3] and f"[{key[3]}]") for key, step in givens.items()]
        for first in range(0, len(boxes), _AT_ONCE):
            values = run_together(boxes[first : first + _AT_ONCE], TABLE, self._room)
            drawing = Drawing(self._style.width, values.height + 2 * _PAD + 1)
            drawing.place(values, _GUTTER, _PAD)
            yield replace(self._ruled(drawing), keep_with_next=True)

    @property
    def _room(self) -> float:
        return self._style.width - _GUTTER

    def _stated(self, step: Step, reference: object) -> Box:
        value = amount(step.value, step.unit, self._style.display)
        box = typeset(equated(step.symbol, value), TABLE, INK)
        return joined([box, words(f" {reference}", SMALL, MUTED)]) if reference else box

    def _items(self, items: Iterable[Item]) -> Iterator[Block]:
        for item in items:
            if item.place is None:
                yield self._drawn(self._line_of(item.steps[0]), item.number)
            for first in range(0, len(item.steps) if item.place else 0, _AT_ONCE):
                yield self._row(item, item.steps[first : first + _AT_ONCE])

    def _line_of(self, step: Step) -> Line:
        line = step_line(step, self._style.display, is_flat=not self._chapter.is_full)
        return replace(line, clause=self._chapter.reference(step.clause, is_short=True))

    def _drawn(self, line: Line, number: int, verdict: Box | None = None) -> Block:
        style, reach = self._style, self._room - verdict.width - 10 if verdict else 0
        box = line_box(line, BODY, self._room, LIGHT, style.display, reach)
        pad = 2 * _PAD if self._chapter.is_full else _PAD
        drawing, base = Drawing(style.width, box.height + 2 * pad), pad + box.ascent
        drawing.marks += [_numbered(number, base)] * bool(number) + box.at(_GUTTER, base)
        drawing.marks += verdict.at(style.width - 4 - verdict.width, base) if verdict else []
        return self._ruled(drawing)

    def _row(self, item: Item, steps: Sequence[Step]) -> Block:
        """The values stand in columns, so that rows of the same formulas make a table."""
        left = DESCRIPTION_SHARE * self._room
        boxes = [self._stated(step, f"({self.plan.model(step)})") for step in steps]
        room = self._room - left
        values = run_together(boxes, TABLE, room, pitch=room / _CELLS_ACROSS)
        label = paragraph(item.place or "", 7.04, INK, left - BODY)
        drawing = Drawing(self._style.width, max(values.height, label.height + 1) + 2 * _PAD)
        drawing.marks.append(_numbered(item.number, _PAD + TABLE))
        drawing.place(label, _GUTTER, _PAD + 1.1)
        drawing.place(values, _GUTTER + left, _PAD)
        return self._ruled(drawing)

    def _ruled(self, drawing: Drawing) -> Block:
        drawing.marks.append(rule(_GUTTER, self._style.width, drawing.height, FAINT))
        return Block(drawing)

    def _conclusion(self, check: CheckResult, title: str = "") -> Block:
        """The ratio and any reason, with the status at the right margin."""
        style, colour = self._style, LIGHT.statuses[check.status]
        run, is_flat = self._chapter.assessment.recorded(check.case), not self._chapter.is_full
        closing = closing_line(run, check, style.display, is_flat or bool(title))
        status = style.status(check.status, BODY, bold=True)
        room = self._room - status.width - 12
        reason = wrapped(style.text(check.reason), TABLE, room) if check.reason else []
        boxes = [words(line, TABLE, INK) for line in reason]
        if closing and not closing.parts:
            boxes += condition_boxes(closing.conditions, TABLE, room, LIGHT, style.display)
        if title or (closing and closing.parts):
            line = replace(closing, clause="") if closing and closing.parts else Line("", "", None)
            line = replace(line, description=title or line.description, is_title=bool(title))
            boxes.insert(0, line_box(line, BODY, self._room, LIGHT, style.display, room))
        box = stacked(boxes or [words("", BODY, INK)], [_GUTTER] * max(len(boxes), 1), 3)
        height, base = box.height + 2 * _PAD + 1, _PAD + 0.5 + box.ascent
        tint = Rect(_GUTTER - 4, 0, style.width, height).filled(colour, 0.07)
        marks = [tint, *box.at(0, base), *status.at(style.width - 4 - status.width, base)]
        return Block(Drawing(style.width, height, marks))


def _numbered(number: int, base: float) -> Run:
    return Run(_GUTTER - 5 - text_width(str(number), SMALL), base, str(number), SMALL, MUTED)

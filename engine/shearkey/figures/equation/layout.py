"""Lines of working laid out to a width, for the window and the sheet alike."""

import math
from collections.abc import Sequence

from shearkey.figures.drawing import Drawing, Face, Mark, Run
from shearkey.figures.equation.notation import Fenced, Glyphs, Sign, row
from shearkey.figures.equation.typeset import Box, equation_box, joined, stacked, typeset, words
from shearkey.figures.equation.working import Line, StatedCondition
from shearkey.figures.fonts import ASCENT, text_width, wrapped
from shearkey.figures.palette import Palette
from shearkey.text import _
from shearkey.units import Display

_SMALL = 0.88
_LEADING = 1.25
_CLAUSE = 0.8
_WIDE = 54  # ems; from here on, description, equation and clause each have a column
DESCRIPTION_SHARE, _CLAUSE_SHARE = 0.26, 0.24


def paragraph(
    text: str, size: float, colour: str, width: float, face: Face = Face.REGULAR
) -> Drawing:
    lines = wrapped(text, size, width, face)
    marks: list[Mark] = [
        Run(0, size * (ASCENT + 0.1 + number * _LEADING), line, size, colour, face)
        for number, line in enumerate(lines)
    ]
    return Drawing(width, len(lines) * size * _LEADING, marks)


def _text(
    text: str,
    size: float,
    colour: str,
    width: float,
    right: bool = False,
    face: Face = Face.REGULAR,
) -> Box:
    lines = [words(line, size, colour, face) for line in wrapped(text, size, width, face)]
    return stacked(lines, [width - line.width if right else 0 for line in lines], 0.17 * size)


def _beside(width: float, *placed: tuple[float, Box]) -> Box:
    """Boxes on one baseline, each at its distance from the left."""
    ascent = max(box.ascent for _x, box in placed)
    descent = max(box.descent for _x, box in placed)
    return Box(width, ascent, descent, [(x, 0, box) for x, box in placed])


def line_box(
    line: Line, size: float, width: float, palette: Palette, display: Display, reach: float = 0
) -> Box:
    """Description, equation and clause: side by side if there is room, or else with the equation
    below the other two. With a `reach`, the columns stay where they are but it ends there."""
    text = "; ".join(filter(None, (line.description, line.remark)))
    small, tiny = size * _SMALL, size * _CLAUSE
    is_wide, start, width = width >= _WIDE * size, DESCRIPTION_SHARE * width, reach or width
    widest_clause = width * (_CLAUSE_SHARE if is_wide else 0.5)
    clause_width = min(text_width(line.clause, tiny) + 0.1, widest_clause)
    clause = width - clause_width, _text(line.clause, tiny, palette.muted, clause_width, True)
    end = width - clause_width - size * bool(line.clause)

    def mathematics(room: float, first: float) -> Box:
        boxes = [equation_box(line.parts, size, palette.ink, room, first)] if line.parts else []
        since = condition_boxes(line.conditions, small, first, palette, display)
        if boxes and since and boxes[0].height < 1.8 * size and len(since) == 1:
            together = joined([boxes[0], Box(1.5 * size, 0, 0, ()), since[0]])
            if together.width <= min(first, end - DESCRIPTION_SHARE * width):
                return together
        boxes += since
        return stacked(boxes, [0] * len(boxes), 0.2 * size) if boxes else Box(0, 0, 0, ())

    if is_wide:
        face = Face.BOLD if line.is_title else Face.REGULAR
        whole = text_width(text, small, face) + 0.8 * size
        # Where all fits on one line, the equation leaves its column rather than take a second.
        single = mathematics(math.inf, math.inf)
        if whole + single.width <= end:
            start = max(whole, min(start, end - single.width))
            description = words(text, small, palette.ink, face)
            return _beside(width, (0, description), (start, single), clause)
        description = _text(text, small, palette.ink, start - 0.8 * size, face=face)
        # Later lines of the equation pass below a clause of one line.
        room = (width if clause[1].height < 2 * tiny else end) - start
        formula = mathematics(room, end - start)
        # A description of several lines uses the height of a fraction beside it.
        spare = min(formula.ascent - description.ascent, description.descent - formula.descent)
        lift = max(spare, 0)
        raised = description.ascent + lift, description.descent - lift, [(0.0, -lift, description)]
        return _beside(width, (0, Box(description.width, *raised)), (start, formula), clause)
    description, room = _text(text, small, palette.muted, end), width - 1.2 * size
    below = mathematics(room, room)
    start = max(description.width + 1.5 * size, 0.42 * width)
    if below.height < 1.6 * size and start + below.width < end:
        return _beside(width, (0, description), (start, below), clause)
    return stacked([_beside(width, (0, description), clause), below], [0, 1.2 * size], 0.35 * size)


def line_drawing(
    line: Line, size: float, width: float, palette: Palette, display: Display
) -> Drawing:
    box, margin = line_box(line, size, width, palette, display), 0.1 * size
    return Drawing(width, box.height + 2 * margin, box.at(0, box.ascent + margin))


def condition_boxes(
    conditions: Sequence[StatedCondition],
    size: float,
    width: float,
    palette: Palette,
    display: Display,
) -> list[Box]:
    """Lines of "since this; that", with as many conditions on each as fit."""
    lines: list[Box] = []
    separator = words(";  ", size, palette.muted)
    for condition in conditions:
        since = [] if lines else [Glyphs(display.text(_("since")) + " ")]
        stated = row(*since, condition.in_symbols)
        if condition.in_numbers != condition.in_symbols:
            stated = row(stated, Sign(""), Fenced(condition.in_numbers))
        box = equation_box([stated], size, palette.muted, width)
        if lines and lines[-1].width + separator.width + box.width <= width:
            box = joined([lines.pop(), separator, box])
        lines.append(box)
    return lines


def run_together(boxes: Sequence[Box], size: float, width: float, pitch: float = 0) -> Drawing:
    """Short items in lines, as "b = 300 mm   d = 550 mm"; with a `pitch`, in columns."""
    drawing = Drawing(width, 1.4 * size if boxes else 0)
    x = 0.0
    for box in boxes:
        if x and x + box.width > width:
            x, drawing.height = 0.0, drawing.height + 1.5 * size
        drawing.marks += box.at(x, drawing.height - 0.4 * size)
        x += math.ceil((box.width + size) / pitch) * pitch if pitch else box.width + 1.8 * size
    return drawing


def givens_drawing(givens: Sequence[Line], size: float, width: float, palette: Palette) -> Drawing:
    """The inputs that the working uses."""
    stated = [row(given.parts[0], Sign("="), given.parts[1]) for given in givens]
    return run_together([typeset(each, size, palette.ink) for each in stated], size, width)

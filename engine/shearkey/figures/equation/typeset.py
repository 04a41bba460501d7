"""Sets notation as boxes: scripts, fractions, roots and brackets, with line breaking."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from shearkey.figures.drawing import Face, Mark, Path, Run, moved
from shearkey.figures.equation import notation
from shearkey.figures.equation.notation import Fenced, Glyphs, Math, Row, Scripts, Sign
from shearkey.figures.fonts import ASCENT, DESCENT, text_width

_AXIS = 0.32  # height of the minus sign and the fraction bar, in ems
_RULE = 0.06
_SCRIPT = 0.72
_LOW = 1.6  # ems that the font's own brackets can enclose
_SIGN_SPACE = {"·": 0.08, "×": 0.14, "+": 0.2, "−": 0.2, "/": 0.14}


class Box(NamedTuple):
    """Its content is placed about the left end of its baseline. Boxes nest, so that a mark is
    moved once and not at every level."""

    width: float
    ascent: float
    descent: float
    content: "Content"

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    @property
    def marks(self) -> list[Mark]:
        return self.at(0, 0)

    def at(self, x: float, y: float) -> list[Mark]:
        marks: list[Mark] = []
        _flatten(self.content, x, y, marks)
        return marks


Content: TypeAlias = Sequence[Mark | tuple[float, float, Box]]
"""Marks, and boxes with their offsets."""


def _flatten(content: Content, x: float, y: float, marks: list[Mark]) -> None:
    for item in content:
        if isinstance(item, tuple):
            _flatten(item[2].content, x + item[0], y + item[1], marks)
        else:
            marks.append(moved(item, x, y))


def joined(boxes: Sequence[Box]) -> Box:
    content = []
    x = ascent = descent = 0.0
    for box in boxes:
        content.append((x, 0.0, box))
        x, ascent, descent = x + box.width, max(ascent, box.ascent), max(descent, box.descent)
    return Box(x, ascent, descent, content)


@lru_cache(maxsize=2048)
def words(text: str, size: float, colour: str, face: Face = Face.REGULAR, lead: float = 0) -> Box:
    run = Run(lead, 0, text, size, colour, face)
    return Box(lead + text_width(text, size, face), ASCENT * size, DESCENT * size, (run,))


def typeset(math: Math, size: float, colour: str, room: float = float("inf")) -> Box:
    """On one line. Where that needs more than `room`, a fraction's parts are broken in two."""
    match math:
        case Glyphs(text, True) if text.endswith("′"):
            # The font's prime is small, and a sloping letter hides it.
            prime = words("′", 1.25 * size, colour, lead=0.06 * size)
            return joined([words(text[:-1], size, colour, Face.ITALIC), prime])
        case Glyphs(text, italic, bold):
            face = Face.BOLD if bold else Face.ITALIC if italic else Face.REGULAR
            return words(text, size, colour, face)
        case Sign(text):
            after = _SIGN_SPACE.get(text, 0.3) * size
            box = words(text, size, colour, lead=0 if text in ",;" else after)
            return Box(box.width + after, box.ascent, box.descent, box.content)
        case Row(items):
            return joined([typeset(item, size, colour, room) for item in items])
        case Scripts():
            return _scripts(math, size, colour, room)
        case notation.Fraction(numerator, denominator):
            above = _block(numerator, size, colour, room - size)
            return _fraction(above, _block(denominator, size, colour, room - size), size, colour)
        case notation.Root(radicand):
            return _root(_block(radicand, size, colour, room - size), size, colour)
        case Fenced(inner, fences):
            inside = _block(inner, size, colour, room - 1.5 * size)
            left, right = (_fence(fence, inside, size, colour) for fence in fences)
            return joined([left, inside, right])


@lru_cache(maxsize=2048)
def _scripts(math: Scripts, size: float, colour: str, room: float) -> Box:
    base = typeset(math.base, size, colour, room - 2 * size)
    content, width, ascent, descent = [(0.0, 0.0, base)], base.width, base.ascent, base.descent
    if math.below is not None:
        below, drop = typeset(math.below, size * _SCRIPT, colour), 0.24 * size
        content.append((base.width, drop, below))
        width, descent = base.width + below.width, max(descent, drop + below.descent)
    if math.above is not None:
        above = typeset(math.above, size * _SCRIPT, colour)
        lift, gap = max(base.ascent - 0.36 * size, above.descent + 0.2 * size), 0.06 * size
        lift += 0.1 * size * (math.below is not None)
        content.append((base.width + gap, -lift, above))
        width, ascent = max(width, base.width + gap + above.width), lift + above.ascent
    return Box(width + 0.03 * size, ascent, descent, content)


def _fraction(above: Box, below: Box, size: float, colour: str) -> Box:
    margin, gap, bar = 0.12 * size, 0.14 * size, -_AXIS * size
    width = max(above.width, below.width) + 4 * margin
    upper, lower = bar - gap - above.descent, bar + 1.4 * gap + below.ascent
    content: Content = [
        ((width - above.width) / 2, upper, above),
        Path([(margin, bar), (width - margin, bar)], colour, width=_RULE * size),
        ((width - below.width) / 2, lower, below),
    ]
    return Box(width, above.ascent - upper, lower + below.descent, content)


def _root(inside: Box, size: float, colour: str) -> Box:
    top, foot, lead = -inside.ascent - 0.14 * size, inside.descent, 0.62 * size
    width, hook = lead + inside.width + 0.1 * size, foot - 0.5 * size
    tick = [(0.04 * size, hook + 0.08 * size), (0.16 * size, hook), (0.32 * size, foot)]
    points = [*tick, (0.56 * size, top), (width, top)]
    content: Content = [Path(points, colour, width=_RULE * size), (lead, 0, inside)]
    return Box(width + 0.08 * size, 0.06 * size - top, foot, content)


def _fence(fence: str, inside: Box, size: float, colour: str) -> Box:
    if inside.height < _LOW * size:
        return words(fence, size, colour)
    width, bow = 0.45 * size, {"(": 1, ")": -1, "|": 0}[fence] * 0.24 * size
    points = [
        (width / 2 + bow * (abs(t) ** 2.5 - 0.5), (t + 1) / 2 * inside.height - inside.ascent)
        for t in (step / 6 for step in range(-6, 7))
    ]
    return Box(width, inside.ascent, inside.descent, [Path(points, colour, width=0.07 * size)])


def _block(math: Math, size: float, colour: str, room: float) -> Box:
    """On as many lines as it takes, centred on the baseline."""
    box = typeset(math, size, colour, room)
    if box.width <= room or not isinstance(math, Row):
        return box
    lines = _filled(list(_pieces(math, size, colour, room)), room, room)
    stack = stacked(lines, [0] * len(lines), 0.25 * size)
    lift = stack.height / 2 + _AXIS * size
    return Box(stack.width, lift, stack.height - lift, [(0, stack.ascent - lift, stack)])


def _opened(math: Math, size: float, colour: str, room: float) -> Iterator[Math]:
    """The items of a row. Low brackets too wide for a line run on like text, and do not grow."""
    for item in math.items if isinstance(math, Row) else (math,):
        if isinstance(item, Fenced):
            inside = typeset(item.inner, size, colour)
            if inside.width > room - 4 * size and inside.height < _LOW * size:
                yield Glyphs(item.fences[0])
                yield from _opened(item.inner, size, colour, 0.8 * room)
                yield Glyphs(item.fences[1])
                continue
        yield item


def _pieces(math: Math, size: float, colour: str, room: float) -> Iterator[Box]:
    """What a line may be broken into: before an operator, or after a comma."""
    piece: list[Box] = []
    for item in _opened(math, size, colour, room):
        is_comma = isinstance(item, Sign) and item.text in ",;"
        if isinstance(item, Sign) and not is_comma and piece:
            yield joined(piece)
            piece = []
        piece.append(typeset(item, size, colour, max(room - sum(b.width for b in piece), room / 2)))
        if is_comma:
            yield joined(piece)
            piece = []
    if piece:
        yield joined(piece)


def _filled(pieces: Sequence[Box], first: float, later: float) -> list[Box]:
    lines: list[list[Box]] = [[]]
    left = first
    for piece in pieces:
        if lines[-1] and piece.width > left:
            lines.append([])
            left = later
        lines[-1].append(piece)
        left -= piece.width
    return [joined(line) for line in lines]


def stacked(lines: Sequence[Box], indents: Sequence[float], gap: float) -> Box:
    """One below the other, about the baseline of the first."""
    content = []
    width, foot = 0.0, -lines[0].ascent - gap
    for line, indent in zip(lines, indents, strict=True):
        content.append((indent, foot + gap + line.ascent, line))
        width, foot = max(width, indent + line.width), foot + gap + line.height
    return Box(width, lines[0].ascent, foot, content)


def equation_box(
    parts: Sequence[Math], size: float, colour: str, width: float, first: float | None = None
) -> Box:
    """`parts` joined by equals signs, about the baseline of the first line, which may have less
    room. Lines break before an equals sign where they can, and those signs then line up."""
    equals, first = typeset(Sign("="), size, colour), first or width
    name = typeset(parts[0], size, colour)
    indent = name.width if name.width < width / 5 else size
    lines = [name]
    if name.width > first:
        lines = _filled(list(_pieces(parts[0], size, colour, first - size)), first, width - size)
    indents = [0.0] + [size] * (len(lines) - 1)
    boxes = [joined([equals, typeset(part, size, colour)]) for part in parts[1:]]
    if len(boxes) > 2 and boxes[-2].width + boxes[-1].width < width / 2:
        boxes[-2:] = [joined(boxes[-2:])]  # a result stays with its value in other units
    for part, box in zip(parts[1:], boxes, strict=False):
        left = (width if lines[1:] else first) - indents[-1] - lines[-1].width
        if box.width <= left:
            lines[-1] = joined([lines[-1], box])
        elif box.width <= width - indent:
            lines, indents = [*lines, box], [*indents, indent]
        else:
            hanging = indent + equals.width
            head, *rest = _pieces(part, size, colour, width - hanging)
            head, start, room = joined([equals, head]), indent, width - indent
            if lines == [name] and head.width <= left:
                head, start, room = joined([name, head]), 0, first
                lines, indents = [], []
            broken = _filled([head, *rest], room, width - hanging)
            lines, indents = lines + broken, [*indents, start, *[hanging] * (len(broken) - 1)]
    is_low = all(line.height < _LOW * size for line in lines)
    return stacked(lines, indents, (0.12 if is_low else 0.4) * size)

"""The look of a sketch: how each style is stroked and filled, arrowheads and captions."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

from shearkey.calc import Status
from shearkey.figures.drawing import Circle, Mark, Path, Point, Run
from shearkey.figures.equation.notation import equated, symbol
from shearkey.figures.equation.typeset import Box, typeset, words
from shearkey.figures.equation.working import amount
from shearkey.figures.palette import Palette
from shearkey.figures.sketch import Caption, Disc, Shape, Style, Tag
from shearkey.units import Display

_DASHES = {Style.HIDDEN: (0.45, 0.3), Style.AXIS: (1.1, 0.3, 0.15, 0.3)}


@cache
def _look(style: Style, p: Palette) -> tuple[str, str | None, float]:
    """Stroke, fill and the fill's opacity."""
    return {
        Style.CONCRETE: (p.muted, p.concrete, 1.0),
        Style.OPEN_CONCRETE: (p.concrete, p.concrete, 1.0),
        Style.OTHER_CONCRETE: (p.muted, p.other_concrete, 1.0),
        Style.PLATE: (p.ink, p.plate, 0.55),
        Style.MAIN_STEEL: (p.main_steel, p.main_steel, 1.0),
        Style.LINK_STEEL: (p.link_steel, p.link_steel, 1.0),
        Style.HOLLOW: (p.main_steel, p.paper, 1.0),
        Style.COMPRESSION: (p.compression, p.compression, 0.22),
        Style.FAILURE: (p.failure, p.failure, 0.2),
        Style.OUTLINE: (p.ink, None, 1.0),
        Style.LOAD: (p.load, p.load, 0.15),
    }.get(style, (p.muted, None, 1.0))


@dataclass(frozen=True)
class Pen:
    size: float
    palette: Palette
    display: Display
    focus: str
    wrong: Collection[str] = ()

    @property
    def hairline(self) -> float:
        return 0.07 * self.size

    def colour(self, field: str, otherwise: str) -> str:
        if field in self.wrong:
            return self.palette.statuses[Status.FAIL]
        return self.palette.accent if field and field == self.focus else otherwise

    def _stroke(self, item: Shape | Disc, stroke: str, width: float) -> tuple[str, float]:
        lit = self.colour(item.field, stroke)
        return lit, width if lit == stroke else max(width, 2.5 * self.hairline)

    def shape(self, shape: Shape, points: list[Point], scale: float) -> Path:
        stroke, fill, opacity = _look(shape.style, self.palette)
        is_line = not shape.closed or shape.width > 0
        is_thin = shape.style in _DASHES or not is_line or shape.style is Style.OUTLINE
        width = max(shape.width * scale, self.hairline * (1 if is_thin else 1.5))
        stroke, width = self._stroke(shape, stroke, width)
        dashes = tuple(length * self.size for length in _DASHES.get(shape.style, ()))
        return Path(points, stroke, None if is_line else fill, width, shape.closed, dashes, opacity)

    def disc(self, disc: Disc, centre: Point, scale: float) -> Circle:
        stroke, fill, opacity = _look(disc.style, self.palette)
        stroke, width = self._stroke(disc, stroke, self.hairline)
        radius = max(disc.diameter * scale / 2, 0.14 * self.size)  # or a thin bar would vanish
        return Circle(centre, radius, stroke, fill, width, opacity)

    def caption(self, caption: Caption | None, colour: str) -> Box:
        if caption is None:
            return Box(0, 0, 0, ())
        if not isinstance(caption, Tag):
            return words(self.display.text(caption), self.size, colour)
        if caption.quantity is None:
            return typeset(symbol(caption.symbol), self.size, colour)
        shown = self.display.unit(caption.quantity.unit)
        number = amount(caption.quantity.to(shown), shown, self.display)
        return typeset(equated(caption.symbol, number), self.size, colour)

    def arrowhead(self, tail: Point, tip: Point, colour: str) -> Path:
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        length = 0.7 * self.size
        barbs = [
            (tip[0] - length * math.cos(angle + spread), tip[1] - length * math.sin(angle + spread))
            for spread in (-0.36, 0.36)
        ]
        return Path([tip, *barbs], None, colour, closed=True)


def turned(box: Box, x: float, y: float) -> list[Mark]:
    """A box of text reading upwards from (x, y)."""
    return [
        Run(x + run.y, y - run.x, run.text, run.size, run.colour, run.face, upright=False)
        for run in box.marks
        if isinstance(run, Run)
    ]

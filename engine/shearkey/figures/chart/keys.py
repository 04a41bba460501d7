"""How the series of a drawn chart are told apart without colour, and their legend."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from shearkey.figures import chart
from shearkey.figures.drawing import Circle, Drawing, Face, Mark, Path, Point, Rect, Run
from shearkey.figures.fonts import text_width, wrapped
from shearkey.figures.palette import Palette

# Corners, angle of the first, and radius for equal visual weight. No corners make a circle.
_SHAPES = ((0, 0, 1.0), (4, 45, 1.25), (3, -90, 1.4), (4, 0, 1.3), (3, 90, 1.4))
_SAMPLE = 3.8  # ems
POINTS = (chart.Mark.POINTS, chart.Mark.DESIGN_POINT)


@dataclass(frozen=True)
class Key:
    """The look of the series that share a label: the `index`-th colour, marker and hatching."""

    index: int
    size: float
    palette: Palette
    letter: str = ""

    @property
    def colour(self) -> str:
        return self.palette.series[self.index % len(self.palette.series)]

    def line(self, points: Sequence[Point], kind: chart.Mark) -> Path:
        width = self.size * (0.27 if kind is chart.Mark.BOLD else 0.13)
        dashes = (0.55 * self.size, 0.35 * self.size) if kind is chart.Mark.DASHED else ()
        return Path(points, self.colour, width=width, dashes=dashes)

    def marker(self, centre: Point, kind: chart.Mark) -> list[Mark]:
        size, palette = self.size, self.palette
        if kind is chart.Mark.DESIGN_POINT:
            return [
                Circle(centre, 0.55 * size, palette.ink, palette.paper, 0.13 * size),
                Circle(centre, 0.28 * size, None, palette.ink),
            ]
        corners, first, weight = _SHAPES[self.index % len(_SHAPES)]
        radius, width = 0.28 * size * weight, 0.09 * size
        fill = palette.paper if self.index % 2 else self.colour
        if not corners:
            return [Circle(centre, radius, self.colour, fill, width)]
        angles = [math.radians(first + 360 * corner / corners) for corner in range(corners)]
        x, y = centre
        points = [(x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles]
        return [Path(points, self.colour, fill, width, closed=True)]

    def tag(self, centre: Point) -> list[Mark]:
        """A line's letter. A marker in its place would be taken for a measurement."""
        if not self.letter:
            return []
        (x, y), size = centre, 0.78 * self.size
        left = x - text_width(self.letter, size, Face.BOLD) / 2
        return [
            Circle(centre, 0.52 * self.size, None, self.palette.paper),
            Run(left, y + 0.36 * size, self.letter, size, self.colour, Face.BOLD),
        ]

    def sample(self, kinds: Collection[chart.Mark]) -> list[Mark]:
        """For the legend, about the left end of its middle line."""
        length = _SAMPLE * self.size
        line = next((kind for kind in chart.Mark if kind in kinds and kind not in POINTS), None)
        point = next((kind for kind in POINTS if kind in kinds), None)
        marks: list[Mark] = []
        if line:
            end = 0.72 * length if point else length
            marks += [self.line([(0, 0), (end, 0)], line), *self.tag((end / 2, 0))]
        if point:
            marks += self.marker(((0.9 if line else 0.5) * length, 0), point)
        return marks

    def bar(self, left: float, top: float, right: float, bottom: float, colour: str) -> list[Mark]:
        """Plain or hatched one way, the other way or both, and then the same more darkly."""
        corners = Rect(left, top, right, bottom).corners
        opacity = 0.75 if self.index % 8 >= 4 else 0.3
        marks: list[Mark] = [Path(corners, colour, colour, 0.08 * self.size, True, (), opacity)]
        height, step = bottom - top, 0.6 * self.size
        rising, falling = (bottom, top), (top, bottom)
        for foot, head in ([], [rising], [falling], [rising, falling])[self.index % 4]:
            for number in range(1, math.ceil((right - left + height) / step)):
                x = left - height + number * step
                shares = (max(left - x, 0) / height, min((right - x) / height, 1))
                points = [(x + t * height, foot + t * (head - foot)) for t in shares]
                marks.append(Path(points, colour, width=0.08 * self.size))
        return marks

    def bar_sample(self, colour: str) -> list[Mark]:
        size = self.size
        return self.bar((_SAMPLE - 2) * size, -0.45 * size, _SAMPLE * size, 0.45 * size, colour)


def legend(
    entries: Sequence[tuple[str, list[Mark]]], size: float, widest: float, colour: str
) -> Drawing:
    """A column of samples with their labels."""
    start, drawing = (_SAMPLE + 0.6) * size, Drawing(0, 0)
    for label, sample in entries:
        drawing.place(Drawing(0, 0, sample), 0, drawing.height + 0.55 * size)
        for line in wrapped(label, size, widest - start):
            drawing.marks.append(Run(start, drawing.height + 0.9 * size, line, size, colour))
            drawing.width = max(drawing.width, start + text_width(line, size))
            drawing.height += 1.2 * size
        drawing.height += 0.4 * size
    return drawing

"""One plotting area of a drawn chart: its grid, axes and guides."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shearkey.figures.chart.axes import AxisScale, is_inside
from shearkey.figures.drawing import Mark, Path, Point, Rect, Run
from shearkey.figures.fonts import text_width, wrapped
from shearkey.figures.palette import Palette

_LINE = 1.2  # ems


def upright_axis_width(scale: AxisScale, length: float, size: float) -> float:
    """What the numbers and the title of an axis of this length take up beside the plot."""
    numbers = max((text_width(label, size) for _share, label in scale.ticks), default=0)
    return numbers + (1 + _LINE * len(wrapped(scale.title, size, length))) * size


@dataclass(frozen=True)
class PlotArea:
    area: Rect
    size: float
    palette: Palette

    @property
    def width(self) -> float:
        return self.area.right - self.area.left

    @property
    def height(self) -> float:
        return self.area.bottom - self.area.top

    def at(self, x: float, y: float) -> Point:
        """From shares of the two axes."""
        return self.area.left + x * self.width, self.area.bottom - y * self.height

    def _across(self, share: float, vertical: bool) -> list[Point]:
        ends = ((share, 0), (share, 1)) if vertical else ((0, share), (1, share))
        return [self.at(*end) for end in ends]

    def grid(self, scale: AxisScale, vertical: bool) -> Iterator[Mark]:
        for share, label in scale.ticks:
            colour = self.palette.muted if label == "0" else self.palette.rule
            yield Path(self._across(share, vertical), colour, width=0.05 * self.size)

    def border(self) -> Path:
        corners = [self.at(0, 0), self.at(1, 0), self.at(1, 1), self.at(0, 1)]
        return Path(corners, self.palette.muted, width=0.08 * self.size, closed=True)

    def level_axis(self, scale: AxisScale) -> Iterator[Mark]:
        size, foot = self.size, self.area.bottom
        for share, label in scale.ticks:
            left = self.at(share, 0)[0] - text_width(label, size) / 2
            yield Run(left, foot + 1.35 * size, label, size, self.palette.muted)
        for number, line in enumerate(wrapped(scale.title, size, self.width)):
            left = self.at(0.5, 0)[0] - text_width(line, size) / 2
            yield Run(left, foot + (2.8 + _LINE * number) * size, line, size, self.palette.ink)

    def upright_axis(self, scale: AxisScale, at_right: bool = False) -> Iterator[Mark]:
        size, area = self.size, self.area
        for share, label in scale.ticks:
            left = area.left - 0.45 * size - text_width(label, size)
            left = area.right + 0.45 * size if at_right else left
            yield Run(left, self.at(0, share)[1] + 0.35 * size, label, size, self.palette.muted)
        lines = wrapped(scale.title, size, self.height)
        reach = upright_axis_width(scale, self.height, size)
        start = area.right + reach - _LINE * len(lines) * size if at_right else area.left - reach
        for number, line in enumerate(lines):
            foot = self.at(0, 0.5)[1] + text_width(line, size) / 2
            x = start + (0.85 + _LINE * number) * size
            yield Run(x, foot, line, size, self.palette.ink, upright=False)

    def guides(
        self,
        guides: Sequence[tuple[float, bool, str]],
        occupied: Sequence[Point],
        lettered: Sequence[Rect],
    ) -> list[Mark]:
        """Each is a share, whether it is vertical, and a label."""
        size, ink = self.size, self.palette.ink
        shown = [guide for guide in guides if is_inside(guide[0])]
        dashes = (1.1 * size, 0.3 * size, 0.15 * size, 0.3 * size)
        lines = [self._across(share, vertical) for share, vertical, _label in shown]
        marks = [Path(ends, ink, width=0.09 * size, dashes=dashes) for ends in lines]
        return [*marks, *self.guide_labels(shown, occupied, lettered)]

    def guide_labels(
        self,
        guides: Sequence[tuple[float, bool, str]],
        occupied: ArrayLike,
        lettered: Sequence[Rect],
    ) -> Iterator[Mark]:
        """Each goes where it hides the fewest `occupied` points, and never onto other lettering."""
        size, palette = self.size, self.palette
        ends = (self._across(share, vertical) for share, vertical, _label in guides)
        lines = [np.linspace(start, end, 120) for start, end in ends]
        xs, ys = np.concatenate([np.reshape(occupied, (-1, 2)), *lines]).T.copy()
        taken = list(lettered)
        for share, vertical, label in guides:
            places = self._places(share, vertical, text_width(label, size)) if label else ()
            if free := [place for place in places if not any(map(place.overlaps, taken))]:
                left, top, right, bottom = np.array(free).T[..., None]
                hidden = (xs > left) & (xs < right) & (ys > top) & (ys < bottom)
                taken.append(r := free[hidden.sum(axis=1).argmin()])
                yield r.filled(palette.paper, 0.75)
                yield Run(r.left + 0.15 * size, r.top + 0.9 * size, label, size, palette.ink)

    def _places(self, share: float, vertical: bool, length: float) -> Iterator[Rect]:
        """For a label beside a guide, inside the plot, best first."""
        area, gap = self.area, 0.2 * self.size
        width, height = length + 0.3 * self.size, 1.15 * self.size
        x, y = self.at(share, share)
        for step in (eighth / 8 for eighth in range(9)):
            if vertical:
                top = area.top + gap + step * (self.height - height - 2 * gap)
                corners = [(x + gap, top), (x - gap - width, top)]
            else:
                left = area.left + gap + step * (self.width - width - 2 * gap)
                corners = [(left, y - gap - height), (left, y + gap)]
            for left, top in corners:
                fits_across = area.left <= left <= area.right - width
                if fits_across and area.top <= top <= area.bottom - height:
                    yield Rect(left, top, left + width, top + height)

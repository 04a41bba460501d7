"""Plane regions with straight sides, and their parts beyond many lines at once."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array
from shearkey.mechanics.anchor_plan import Point

Region = tuple[tuple[Point, ...], ...]
"""Outlines: anticlockwise around the region, clockwise around its holes."""


def region_of(outlines: Iterable[Sequence[Point]]) -> Region:
    """Without the points that lie on a straight side."""

    def corners(at: Sequence[Point]) -> Iterable[Point]:
        for (x_0, y_0), (x, y), (x_1, y_1) in zip(
            [at[-1], *at], at, [*at[1:], at[0]], strict=False
        ):
            if not (x_0 == x == x_1 or y_0 == y == y_1):
                yield x, y

    return tuple(tuple(corners(outline)) for outline in outlines if len(outline) > 2)


def sides_of(region: Region) -> Array:
    """x and y of each side's start, then of its end: shaped (4, sides, 1)."""
    sides = [(*at[index - 1], *end) for at in region for index, end in enumerate(at)]
    return np.array(sides, dtype=float).reshape(-1, 4).T[:, :, None]


class Cut(NamedTuple):
    """What is left of each side, with a column for each line. A side that is lost has no length."""

    x_0: Array
    y_0: Array
    x_1: Array
    y_1: Array
    x: Array
    y: Array
    """Where the side crosses the line, if it does."""
    enters: Array
    """1 where it crosses into the part, -1 where it leaves it, else 0."""

    def triangles(self, x: Array, y: Array) -> Array:
        """Their areas, from an apex. With one on the line, the closing sides add nothing."""
        return ((self.x_0 - x) * (self.y_1 - y) - (self.x_1 - x) * (self.y_0 - y)) / 2


def cut(sides: Array, a: "Array | float", b: Array, c: Array) -> Cut:
    """The part in which a + b x + c y > 0."""
    x_0, y_0, x_1, y_1 = sides
    at_start, at_end = a + b * x_0 + c * y_0, a + b * x_1 + c * y_1
    starts, ends = at_start > 0, at_end > 0
    share = np.where(starts != ends, at_start / (at_start - at_end), 0.0)
    x, y = x_0 + share * (x_1 - x_0), y_0 + share * (y_1 - y_0)
    start = np.where(starts, x_0, x), np.where(starts, y_0, y)
    return Cut(*start, np.where(ends, x_1, x), np.where(ends, y_1, y), x, y, 1.0 * ends - starts)

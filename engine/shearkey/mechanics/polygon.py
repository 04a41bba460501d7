"""A section's true shape: a polygon less its voids. Heights are from the soffit."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from shearkey.calc import Array
from shearkey.mechanics.outline import FineOutline

Point = tuple[float, float]
Polygon = tuple[Point, ...]
_BESIDE = 1e-6
_BANDS = 160
_QUARTER = 24


def mirrored(right: Sequence[Point]) -> Polygon:
    """From its right half, listed upwards."""
    return (*right, *((-x, y) for x, y in reversed(right)))


def rounded(x: float, y: float, width: float, height: float) -> Polygon:
    """About its centre: a circle, or a slot with round ends."""
    radius, angles = min(width, height) / 2, np.linspace(0, np.pi / 2, _QUARTER + 1)
    # The corners lie a little outside the arc, so that the polygon has the arc's area.
    reach = radius * np.sqrt(angles[1] / np.sin(angles[1]))
    xs = width / 2 - radius + reach * np.cos(angles)
    ys = height / 2 - radius + reach * np.sin(angles)
    right = [*zip(xs[::-1], -ys[::-1], strict=True), *zip(xs, ys, strict=True)]
    return tuple((float(x + dx), float(y + dy)) for dx, dy in mirrored(right))


def _edges(polygon: Polygon) -> Array:
    points = np.array(polygon, dtype=float)
    edges = np.hstack([points, np.roll(points, -1, axis=0)])
    kept: Array = edges[np.hypot(*(edges[:, 2:] - edges[:, :2]).T) > _BESIDE]
    return kept


def _length(polygon: Polygon) -> float:
    x0, y0, x1, y1 = _edges(polygon).T
    return float(np.hypot(x1 - x0, y1 - y0).sum())


class PolygonSection:
    """Every polygon runs anticlockwise."""

    def __init__(self, outer: Polygon, voids: Sequence[Polygon] = ()) -> None:
        self.outer, self.voids = outer, voids
        self._edges = np.vstack([_edges(outer), *(_edges(void[::-1]) for void in voids)]).T
        self.h = max(y for _x, y in outer)
        x0, y0, x1, y1 = self._edges
        cross = x0 * y1 - x1 * y0
        self.A = float(cross.sum() / 2)

        def about_centroid(a: Array, b: Array) -> tuple[float, float]:
            centre = float((cross * (a + b)).sum() / (6 * self.A))
            return centre, float((cross * (a**2 + a * b + b**2)).sum() / 12 - self.A * centre**2)

        self.y_bottom, self.I = about_centroid(y0, y1)
        self.I_y = about_centroid(x0, x1)[1]

    @cached_property
    def drying_perimeter(self) -> float:
        """The voids count by half."""
        return _length(self.outer) + sum(map(_length, self.voids)) / 2

    def _crossings(self, heights: Array) -> Array:
        """For each height, where each edge crosses it; NaN for an edge that does not."""
        (x0, y0, x1, y1), y = self._edges, heights[:, None]
        with np.errstate(all="ignore"):
            return np.where((y0 <= y) != (y1 <= y), x0 + (x1 - x0) * (y - y0) / (y1 - y0), np.nan)

    def _widths(self, heights: Array) -> Array:
        rising = np.sign(self._edges[3] - self._edges[1])
        return np.asarray(np.nansum(self._crossings(heights) * rising, axis=1))

    def _narrower_side(self, y: float) -> float:
        sides = np.clip([y - _BESIDE, y + _BESIDE], _BESIDE, self.h - _BESIDE)
        return float(sides[self._widths(sides).argmin()])

    def chords(self, y: float) -> list[tuple[float, float]]:
        """The stretches of concrete at this height. At a step, those of its narrower side."""
        crossings = self._crossings(np.array([self._narrower_side(y)]))[0]
        ends = np.sort(crossings[~np.isnan(crossings)]).round(4).tolist()
        return list(zip(ends[::2], ends[1::2], strict=True)) if 0 <= y <= self.h else []

    def width_at(self, y: float) -> float:
        return sum(right - left for left, right in self.chords(y))

    def clearance(self, across: Sequence[float], y: float) -> float:
        """From the nearest face to the nearest of these points. Zero if one lies outside."""
        (x0, y0, x1, y1), x = self._edges, np.array(across)[:, None]
        if not ((self._crossings(np.array([y])) > x).sum(axis=1) % 2).all():
            return 0.0
        dx, dy = x1 - x0, y1 - y0
        along = np.clip(((x - x0) * dx + (y - y0) * dy) / (dx**2 + dy**2), 0, 1)
        return float(np.hypot(x0 + along * dx - x, y0 + along * dy - y).min())

    @cached_property
    def corners(self) -> Array:
        """The heights of all corners."""
        return np.unique(self._edges[1].round(6))

    @cached_property
    def narrowest(self) -> float:
        """The least sum of the webs."""
        beside = np.concatenate([self.corners[1:] - 2 * _BESIDE, self.corners[:-1] + 2 * _BESIDE])
        return round(float(self._widths(beside).min()), 4)

    @cached_property
    def outline(self) -> FineOutline:
        levels = [0.0]
        for low, high in pairwise(self.corners):
            lower, upper = self._widths(np.array([0.9 * low + 0.1 * high, 0.1 * low + 0.9 * high]))
            count = 1 if abs(upper - lower) < _BESIDE else int((high - low) * _BANDS / self.h) + 1
            levels += np.linspace(low, high, count + 1)[1:].tolist()
        edges = np.array(levels[::-1])
        widths = self._widths((edges[1:] + edges[:-1]) / 2)
        return FineOutline(widths.tolist(), (-np.diff(edges)).tolist())

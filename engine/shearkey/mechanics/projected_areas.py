"""Exact projected areas: unions of squares, and convex polygons cut by lines."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise

from shearkey.mechanics.anchor_plan import AnchorPlan, Anchors, Extent, Point


def merged(intervals: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    joined: list[tuple[float, float]] = []
    for low, high in sorted(intervals):
        if joined and low <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(joined[-1][1], high)
        else:
            joined.append((low, high))
    return joined


def stretches(
    plan: AnchorPlan, axis: int, anchors: Anchors, half_width: float
) -> list[tuple[float, float]]:
    """The parts of an axis that lie within `half_width` of an anchor, and in the concrete."""
    low, high = plan.concrete.bounds(axis)
    centres = plan.coordinates(axis, anchors)
    return merged((max(at - half_width, low), min(at + half_width, high)) for at in centres)


@lru_cache(maxsize=1024)
def covered_length(plan: AnchorPlan, axis: int, anchors: Anchors, half_width: float) -> float:
    return sum(high - low for low, high in stretches(plan, axis, anchors, half_width))


def squares(plan: AnchorPlan, anchors: Anchors, r: float) -> list[Extent]:
    centres = (plan.points[index] for index in anchors)
    return [Extent(x - r, x + r, y - r, y + r).within(plan.concrete) for x, y in centres]


@lru_cache(maxsize=1024)
def union_area(plan: AnchorPlan, anchors: Anchors, half_width: float) -> float:
    boxes = squares(plan, anchors, half_width)
    area = 0.0
    for left, right in pairwise(sorted({x for box in boxes for x in box.bounds(0)})):
        strip = merged(box.bounds(1) for box in boxes if box.x_min <= left and right <= box.x_max)
        area += (right - left) * sum(high - low for low, high in strip)
    return area


def union_outlines(boxes: Sequence[Extent]) -> list[list[Point]]:
    """The boundaries of a union: anticlockwise around it, clockwise around its holes."""
    xs = sorted({x for box in boxes for x in box.bounds(0)})
    ys = sorted({y for box in boxes for y in box.bounds(1)})
    cells = {
        (i, j)
        for box in boxes
        for i in range(xs.index(box.x_min), xs.index(box.x_max))
        for j in range(ys.index(box.y_min), ys.index(box.y_max))
    }
    onward: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for i, j in sorted(cells):
        corners = ((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1), (i, j))
        neighbours = ((i, j - 1), (i + 1, j), (i, j + 1), (i - 1, j))
        for (start, end), neighbour in zip(pairwise(corners), neighbours, strict=True):
            if neighbour not in cells:
                onward.setdefault(start, []).append(end)
    outlines = []
    for corner in list(onward):
        outline = []
        while onward[corner]:
            outline.append((xs[corner[0]], ys[corner[1]]))
            corner = onward[corner].pop()
        if outline:
            outlines.append(outline)
    return outlines


def clipped(polygon: Sequence[Point], a: float, b: float, c: float) -> list[Point]:
    """The part of a convex polygon in which a + b x + c y ≤ 0."""
    kept: list[Point] = []
    if not polygon:
        return kept
    x_0, y_0 = polygon[-1]
    before = a + b * x_0 + c * y_0
    for x, y in polygon:
        here = a + b * x + c * y
        if (here <= 0) != (before <= 0):
            share = before / (before - here)
            kept.append((x_0 + share * (x - x_0), y_0 + share * (y - y_0)))
        if here <= 0:
            kept.append((x, y))
        x_0, y_0, before = x, y, here
    return kept


def signed_area(polygon: Sequence[Point]) -> float:
    sides = pairwise([*polygon, *polygon[:1]])
    return sum(x_0 * y_1 - x_1 * y_0 for (x_0, y_0), (x_1, y_1) in sides) / 2


@lru_cache(maxsize=1024)
def own_cell(plan: AnchorPlan, anchor: int, half_width: float) -> tuple[Point, ...]:
    """An anchor's square, cut off half-way to each other anchor that takes shear."""
    x, y = plan.points[anchor]
    cell = squares(plan, (anchor,), half_width)[0].corners
    for other in plan.in_shear:
        u, v = plan.points[other]
        if other != anchor:
            cell = clipped(cell, (x * x + y * y - u * u - v * v) / 2, u - x, v - y)
    return tuple(cell)


def joined(outlines: list[list[Point]]) -> list[list[Point]]:
    """Each hole joined to the first outline by a slit, so that one polygon can be filled."""
    polygons = [outline for outline in outlines if signed_area(outline) > 0]
    for hole in (outline for outline in outlines if signed_area(outline) < 0):
        polygons[0] += [polygons[0][0], *hole, hole[0]]
    return polygons


def wedges(
    plan: AnchorPlan, axis: int, anchors: Anchors, reach: float, levels: tuple[float, float]
) -> list[list[Point]]:
    """Bodies that widen by `reach` from the anchors at the first level to the second, cut off by
    the edges. A point is its place along `axis`, and its level."""
    found, (root, mouth) = [], levels
    for start, end in merged((at - reach, at + reach) for at in plan.coordinates(axis, anchors)):
        wedge = [(start, mouth), (start + reach, root), (end - reach, root), (end, mouth)]
        for sign, limit in zip((-1, 1), plan.concrete.bounds(axis), strict=True):
            if math.isfinite(limit):
                wedge = clipped(wedge, -sign * limit, sign, 0)
        found.append(wedge)
    return found

"""Where the anchors stand, relative to each other and to the edges."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]
Anchors: TypeAlias = tuple[int, ...]
"""Indices into a plan's points."""

SLACK = 1e-6
"""mm. Keeps a length that is exactly at a limit from falling on either side by rounding."""
_SAME_LINE = 1.0


class Extent(NamedTuple):
    x_min: float
    x_max: float
    y_min: float
    y_max: float

    def bounds(self, axis: int) -> tuple[float, float]:
        return (self.y_min, self.y_max) if axis else (self.x_min, self.x_max)

    def within(self, other: "Extent") -> "Extent":
        return Extent(
            max(self.x_min, other.x_min),
            min(self.x_max, other.x_max),
            max(self.y_min, other.y_min),
            min(self.y_max, other.y_max),
        )

    def distance(self, point: Point) -> float:
        """0 inside."""
        x, y = point
        return math.hypot(
            max(self.x_min - x, x - self.x_max, 0), max(self.y_min - y, y - self.y_max, 0)
        )

    @property
    def corners(self) -> list[Point]:
        x_0, x_1, y_0, y_1 = self
        return [(x_0, y_0), (x_1, y_0), (x_1, y_1), (x_0, y_1)]


class Edge(NamedTuple):
    """Its outward normal is `sign` times the direction of `axis` (0 for x, 1 for y)."""

    name: str
    label: str
    axis: int
    sign: int

    @property
    def key(self) -> str:
        """The name of its field, as an option or a check's id spells it."""
        return self.name.replace("_", "-")


EDGES = (
    Edge("x_min", "−x", 0, -1),
    Edge("x_max", "+x", 0, 1),
    Edge("y_min", "−y", 1, -1),
    Edge("y_max", "+y", 1, 1),
)


class AnchorPlan(NamedTuple):
    points: tuple[Point, ...]
    in_shear: Anchors
    concrete: Extent
    """Infinite where there is no edge."""

    @property
    def anchors(self) -> Anchors:
        return tuple(range(len(self.points)))

    @property
    def edges(self) -> list[Edge]:
        return [e for e, at in zip(EDGES, self.concrete, strict=True) if math.isfinite(at)]

    def coordinates(self, axis: int, anchors: Anchors) -> list[float]:
        return sorted(self.points[index][axis] for index in anchors)

    def centroid(self, anchors: Anchors) -> Point:
        x, y = zip(*(self.points[index] for index in anchors), strict=True)
        return sum(x) / len(x), sum(y) / len(y)

    def distance(self, edge: Edge, anchors: Anchors) -> float:
        """From an edge to the nearest of these anchors."""
        return self.margins(edge.axis, anchors)[edge.sign > 0]

    def margins(self, axis: int, anchors: Anchors) -> tuple[float, float]:
        """To the edges on the negative and the positive side."""
        low, high = self.concrete.bounds(axis)
        at = [self.points[index][axis] for index in anchors]
        return min(at) - low, high - max(at)

    def edge_distance(self, anchors: Anchors) -> float:
        return min(*self.margins(0, anchors), *self.margins(1, anchors))


def grid(n_x: int, n_y: int, s_x: float, s_y: float) -> tuple[Point, ...]:
    return tuple(
        ((i - (n_x - 1) / 2) * s_x, (j - (n_y - 1) / 2) * s_y)
        for i in range(n_x)
        for j in range(n_y)
    )


def circle(count: int, diameter: float, first_angle: float) -> tuple[Point, ...]:
    angles = [math.radians(first_angle + 360 * index / count) for index in range(count)]
    radius = diameter / 2
    return tuple((round(radius * math.cos(a), 9), round(radius * math.sin(a), 9)) for a in angles)


def lines(coordinates: Iterable[float]) -> list[float]:
    """The distinct values, in order; those within 1 mm count as one."""
    distinct: list[float] = []
    for value in sorted(coordinates):
        if not distinct or value - distinct[-1] > _SAME_LINE + SLACK:
            distinct.append(value)
    return distinct


def widest_gap(ordered: Sequence[float]) -> float:
    return max((b - a for a, b in pairwise(ordered)), default=0.0)


@lru_cache(maxsize=256)
def least_spacing(plan: AnchorPlan, anchors: Anchors) -> float:
    pairs = combinations((plan.points[index] for index in anchors), 2)
    return min((math.dist(a, b) for a, b in pairs), default=math.inf)


@lru_cache(maxsize=256)
def mean_spacing(plan: AnchorPlan, anchors: Anchors) -> float:
    """The mean distance from each of several anchors to its nearest neighbour."""
    at = plan.points
    nearest = [min(math.dist(at[i], at[j]) for j in anchors if j != i) for i in anchors]
    return sum(nearest) / len(nearest)


@lru_cache(maxsize=1024)
def groups(plan: AnchorPlan, anchors: Anchors, half_width: float) -> tuple[Anchors, ...]:
    """The sets of anchors whose squares overlap or touch."""
    reach, at = 2 * half_width + SLACK, plan.points
    found: list[list[int]] = []
    for i in anchors:
        joined = [
            group
            for group in found
            if any(max(abs(at[i][0] - at[j][0]), abs(at[i][1] - at[j][1])) <= reach for j in group)
        ]
        found = [group for group in found if group not in joined]
        found.append([i, *(j for group in joined for j in group)])
    return tuple(sorted(tuple(sorted(group)) for group in found))


def clusters(plan: AnchorPlan, edge: Edge, anchors: Anchors, gap: float) -> list[Anchors]:
    """Anchors along an edge, parted wherever neighbours are more than `gap` apart."""
    found: list[list[int]] = []
    last = -math.inf
    for at, index in sorted((plan.points[i][1 - edge.axis], i) for i in anchors):
        if at - last > gap:
            found.append([])
        found[-1].append(index)
        last = at
    return [tuple(sorted(cluster)) for cluster in found]


@lru_cache(maxsize=256)
def rows_from(plan: AnchorPlan, edge: Edge) -> tuple[Anchors, ...]:
    """The anchors that take shear, in rows parallel to an edge, nearest first."""
    distances = {index: plan.distance(edge, (index,)) for index in plan.in_shear}
    return tuple(
        tuple(i for i, distance in distances.items() if 0 <= distance - first <= _SAME_LINE + SLACK)
        for first in lines(distances.values())
    )

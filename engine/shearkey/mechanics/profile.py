"""The steel profile on a plate: its walls, what they bear on, and the plate's cantilevers."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array
from shearkey.mechanics.anchor_plan import Anchors, Extent, Point
from shearkey.mechanics.projected_areas import clipped, signed_area, union_outlines
from shearkey.mechanics.regions import Region, region_of, sides_of

_SIDES = 32
_SAME_AREA = math.sqrt(2 * math.pi / _SIDES / math.sin(2 * math.pi / _SIDES))


class Profile(NamedTuple):
    kind: str
    """i-section, channel, box, tube or flat."""
    depth: float
    width: float
    flange: float
    web: float
    """Also the wall of a box or tube, and the thickness of a flat bar."""
    axis: int
    """That along which the depth lies. A channel opens towards the positive side of the other."""
    centre: Point

    @property
    def walls(self) -> list[Extent]:
        """A tube has none that is a rectangle."""
        d, b, t_w = self.depth / 2, self.width / 2, self.web
        t_f = t_w if self.kind == "box" else self.flange
        flanges = [(-d, t_f - d, -b, b), (d - t_f, d, -b, b)]
        middle, back, front = ((t_f - d, d - t_f, v, v + t_w) for v in (-t_w / 2, -b, b - t_w))
        parts = {
            "i-section": [*flanges, middle],
            "channel": [*flanges, back],
            "box": [*flanges, back, front],
            "flat": [(-d, d, -b, b)],
        }.get(self.kind, [])
        shift = 0.0
        if self.kind == "channel":
            web, flange = 2 * (d - t_f) * t_w, 2 * b * t_f
            shift = web * (b - t_w / 2) / (web + 2 * flange)
        x, y = self.centre
        if self.axis:
            return [Extent(x + shift + v, x + shift + w, y + s, y + u) for s, u, v, w in parts]
        return [Extent(x + s, x + u, y + shift + v, y + shift + w) for s, u, v, w in parts]

    @property
    def extent(self) -> Extent:
        x, y = zip(*(point for outline in self.grown(0) for point in outline), strict=True)
        if self.kind == "tube":
            x, y = ((at - self.depth / 2, at + self.depth / 2) for at in self.centre)
        return Extent(min(x), max(x), min(y), max(y))

    def grown(self, c: float, within: Extent | None = None) -> Region:
        """The walls, wider by `c` on every side."""
        return _grown(self, float(c), within)

    def nearest(self, point: Point, to_middle: bool = False) -> Point:
        """On the walls; or on the lines along their middles."""
        if self.kind == "tube":
            outer, r = self.depth / 2, math.dist(point, self.centre)
            radius = outer - self.web / 2 if to_middle else min(max(r, outer - self.web), outer)
            angle = math.atan2(point[1] - self.centre[1], point[0] - self.centre[0])
            return _on_circle(self.centre, radius, angle)
        walls = map(_middle, self.walls) if to_middle else self.walls
        x, y = point
        closest = [(min(max(x, a), b), min(max(y, c), d)) for a, b, c, d in walls]
        return min(closest, key=lambda each: math.dist(each, point))

    def encloses(self, point: Point) -> bool:
        """Inside a box or tube, where there is no weld."""
        if self.kind == "tube":
            return math.dist(point, self.centre) < self.depth / 2 - self.web
        x_0, x_1, y_0, y_1 = self.extent
        inside = Extent(x_0 + self.web, x_1 - self.web, y_0 + self.web, y_1 - self.web)
        return self.kind == "box" and inside.distance(point) == 0

    def clearance(self, point: Point) -> float:
        return math.dist(point, self.nearest(point))


def _middle(wall: Extent) -> Extent:
    x, y = sum(wall[:2]) / 2, sum(wall[2:]) / 2
    is_upright = wall.x_max - wall.x_min < wall.y_max - wall.y_min
    return wall._replace(x_min=x, x_max=x) if is_upright else wall._replace(y_min=y, y_max=y)


def _on_circle(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


@lru_cache(maxsize=64)
def _grown(profile: Profile, c: float, within: Extent | None) -> Region:
    if profile.kind != "tube":
        boxes = [Extent(a - c, b + c, s - c, t + c) for a, b, s, t in profile.walls]
        boxes = [Extent(*np.round(box.within(within or box), 6).tolist()) for box in boxes]
        return region_of(union_outlines([b for b in boxes if b[0] < b[1] and b[2] < b[3]]))
    outlines = []
    for radius, turn in ((profile.depth / 2 + c, 1), (profile.depth / 2 - profile.web - c, -1)):
        angles = (turn * 2 * math.pi * side / _SIDES for side in range(_SIDES if radius > 0 else 0))
        ring = [_on_circle(profile.centre, _SAME_AREA * radius, angle) for angle in angles]
        if within:
            x_0, x_1, y_0, y_1 = within
            for line in ((x_0, -1, 0), (-x_1, 1, 0), (y_0, 0, -1), (-y_1, 0, 1)):
                ring = clipped(ring, *line)
        outlines.append(ring)
    return region_of(outlines)


class WeldLine(NamedTuple):
    """Of unit width, all round the profile's outside."""

    length: float
    I_x: float
    I_y: float
    offset: Point
    """Of the profile's centroid from the weld's."""
    corners: Array
    """x and y, from the weld's centroid."""


@lru_cache(maxsize=16)
def weld_line(profile: Profile) -> WeldLine:
    outline = max(profile.grown(0), key=signed_area)
    start, end = sides_of((outline,)).reshape(2, 2, -1)
    lengths = np.hypot(*(end - start))
    centre = ((start + end) @ lengths / (2 * lengths.sum()))[:, None]
    start, end = start - centre, end - centre
    I_y, I_x = ((start**2 + start * end + end**2) @ lengths / 3).tolist()
    e_x, e_y = (profile.centre - centre[:, 0]).round(6).tolist()
    return WeldLine(float(lengths.sum()), I_x, I_y, (e_x, e_y), start.round(6) + 0.0)


class Cantilever(NamedTuple):
    """The strip of plate that carries an anchor's force to the nearest wall."""

    arms: dict[int, float]
    """Of that anchor, and of any in file with it."""
    line: tuple[Point, Point]
    """Where it bends."""


def cantilever(
    points: Sequence[Point], loaded: Anchors, index: int, root: Point, plate: Extent, relief: float
) -> Cantilever:
    """It spreads at 45° to `root`, as far as the plate's edges and half-way to the next loaded
    anchor. The bending line lies `relief` short of the root."""
    towards = np.subtract(points[index], root)
    normal = towards / np.hypot(*towards)
    origin, along = root + relief * normal, np.array([-normal[1], normal[0]])
    places = {i: np.array([normal, along]) @ (points[i] - origin) for i in loaded}
    beyond = {i: (float(x), float(side)) for i, (x, side) in places.items() if x > 0}
    file = max(beyond[index][0] / 2, 1.0)
    arms = {i: x for i, (x, side) in beyond.items() if abs(side) <= file}
    halves = [side / 2 for i, (_x, side) in beyond.items() if i not in arms]
    reach = max(arms.values())
    low = max([-reach, *(half for half in halves if half < 0)])
    high = min([reach, *(half for half in halves if half > 0)])
    for axis in (0, 1):
        if abs(along[axis]) > 1e-9:
            first, last = sorted((edge - origin[axis]) / along[axis] for edge in plate.bounds(axis))
            low, high = max(low, first), min(high, last)
    (x_0, y_0), (x_1, y_1) = origin + low * along, origin + high * along
    return Cantilever(arms, ((x_0, y_0), (x_1, y_1)))

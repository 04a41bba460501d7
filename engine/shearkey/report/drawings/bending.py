"""The bending sketch of a mark: its shape, not to scale, with a figure on each leg."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from operator import mul

from shearkey.figures import draft
from shearkey.figures.draft import SMALL, Draft, Entity, Label, Layer
from shearkey.mechanics.bent_bars import Bar, Kind, Vector, along
from shearkey.member.schedule.marks import Mark
from shearkey.member.schedule.wording import call_out, figure
from shearkey.report.drawings.views import projected
from shearkey.standards.bs8666.shapes import CLOSED_LINKS
from shearkey.units import Display

_WIDE, _HIGH, _SHORTEST, _HOOK = 24.0, 14.0, 5.0, 3.0  # mm of paper


def bending_sketches(families: Sequence[Sequence[Mark]], display: Display) -> Iterator[Draft]:
    """Marks of one role that are bent to one form share a sketch, which gives their range."""
    for family in families:
        forms: dict[object, list[Mark]] = {}
        for mark in (each for each in family if each.bar.kind in (Kind.BAR, Kind.LINK)):
            forms.setdefault(tuple(round(t, 2) for t in mark.bar.angles), []).append(mark)
        yield from (_sketch(marks, display) for marks in forms.values())


def _sketch(marks: Sequence[Mark], display: Display) -> Draft:
    bar, practice = marks[0].bar, marks[0].practice
    shape = _diagram(bar)
    entities: list[Entity] = [projected(shape, (0, 1), 1.0)]
    centre = [sum(point[axis] for point in shape.points) / len(shape.points) for axis in (0, 1)]
    is_closed = marks[0].cut.shape in CLOSED_LINKS
    is_loop = bar.turns is None  # and so symmetric
    for leg, (start, end) in enumerate(pairwise(shape.points)):
        if (is_closed and leg not in (0, 2, 3)) or (is_loop and leg > 2):
            continue
        lengths = [mark.cut.legs[leg] for mark in marks]
        ends = dict.fromkeys(
            display.text(figure(x, practice)) for x in (min(lengths), max(lengths))
        )
        text = "…".join(ends)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        across = (end[1] - start[1], start[0] - end[0])
        nx, ny = (part / math.hypot(*across) for part in across)
        if nx * (x - centre[0]) + ny * (y - centre[1]) < 1e-9:
            nx, ny = -nx, -ny
        if is_closed and leg == 0:
            x, y, nx, ny = start[0], start[1] + math.copysign(0.8, centre[1] - y), 1.0, 0.0
            nx = math.copysign(1, centre[0] - x)
        align = 0.5 if abs(nx) < 0.2 else float(nx < 0)
        at = (x + 1.2 * nx, y + ny * (1.2 + SMALL / 2) - SMALL / 2)
        entities.append(Label(Layer.TEXT, at, text, SMALL, align))
    left, bottom, right, _top = draft.extent(entities)
    bends = dict.fromkeys(round(math.degrees(t)) for t in bar.angles)
    angles = " ".join(f"{angle}°" for angle in bends if angle != 90)
    caption = f"{display.text(call_out(marks, is_spaced=False))}  {angles}".strip()
    entities.append(Label(Layer.TEXT, ((left + right) / 2, bottom - 4), caption, SMALL, 0.5))
    return draft.boxed(entities)


def _diagram(bar: Bar) -> Bar:
    """In the plane of the paper. A bar that is not planar is seen obliquely."""
    spans = [max(p[a] for p in bar.points) - min(p[a] for p in bar.points) for a in range(3)]
    unseen = spans.index(min(spans))
    u, v = (axis for axis in range(3) if axis != unseen)

    def flat(p: Vector) -> Vector:
        if bar.turns is None:
            long, across = (sum(map(mul, p, way)) for way in bar.directions[1:3])
            depth = 0.25 * across * bar.outside[1] / bar.outside[2]
            return long + depth, p[2] + depth, 0.0
        if bar.angles and min(spans) > 1e-6:  # planar, but inclined
            first, second = (sum(map(mul, p, way)) for way in bar.directions[:2])
            t = bar.angles[0]
            return second, (second * math.cos(t) - first) / math.sin(t), 0.0
        return (p[u], p[v], 0.0) if bar.angles else (math.dist(p, bar.points[0]), 0.0, 0.0)

    points = [flat(point) for point in bar.points]
    if bar.kind is Kind.LINK and len(points) > 4:
        points = [flat(point) for point in _sharp_corners(bar)]
    wide, high = (max(p[a] for p in points) - min(p[a] for p in points) or 1e-9 for a in (0, 1))
    k = min(_WIDE / wide, _HIGH / high)
    kx, ky = (max(k, least / span) if span > 1e-6 else k for span, least in ((wide, 12), (high, 6)))
    points = [(kx * x, ky * y, 0.0) for x, y, _z in points]
    for end, corner in ((0, 1), (-1, -2)) if bar.angles else ():
        length = math.dist(points[end], points[corner])
        wanted = _HOOK if bar.kind is Kind.LINK and len(points) > 4 else max(length, _SHORTEST)
        points[end] = along(points[corner], along(points[end], points[corner], -1), wanted / length)
    return replace(bar, d=0.2, points=tuple(points), mandrels=(0.6,) * len(bar.mandrels))


def _sharp_corners(bar: Bar) -> list[Vector]:
    """A hook of more than 90° has its corner far outside the link; this brings it back."""
    points = list(bar.points)
    for end, corner, leg, sense in ((0, 1, 1, 1), (-1, -2, -2, -1)):
        overshoot = bar.radii[end] * (max(math.tan(bar.angles[end] / 2), 1) - 1)
        for at in (end, corner):
            points[at] = along(points[at], bar.directions[leg], sense * overshoot)
    return points

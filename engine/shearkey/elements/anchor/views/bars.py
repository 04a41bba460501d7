"""The anchors and the legs that reinforce them. z runs up from the surface of the concrete."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from shearkey.elements.anchor.inputs import Anchorage
from shearkey.elements.anchor.views.steelwork import plate_top
from shearkey.figures.drawing import Point
from shearkey.inputs import Choice, fields_of
from shearkey.mechanics.anchor_plan import Edge
from shearkey.mechanics.bent_bars import Bar, Kind, Vector
from shearkey.mechanics.cage import Cage
from shearkey.member.detailing.practice import Practice
from shearkey.text import _

TENSION_LEGS = _("Tension legs")
_NUT_AND_THREAD = 1.5  # diameters above the plate


def anchors(m: Anchorage) -> Iterator[Bar]:
    """A bolt's length is from under its head. Hooks point inwards."""
    kinds = fields_of(Anchorage)["anchor_type"]
    assert isinstance(kinds, Choice)
    is_stud = m.anchor_type == "welded-stud"
    top = plate_top(m) + (-m.t_fix if is_stud else _NUT_AND_THREAD * m.d)
    for x, y in m.plan().points:
        points: tuple[Vector, ...] = ((x, y, top), (x, y, -m.h_ef))
        if m.anchor_type == "hooked":
            z = -m.h_ef - m.d / 2
            points = (points[0], (x, y, z), (x - math.copysign(m.d / 2 + m.e_h, x), y, z))
        sharp = (0.0,) * (len(points) - 2)
        yield Bar(kinds.options[m.anchor_type], m.d, m.f_yk, points, sharp, kind=Kind.PART)


def anchor_bars(m: Anchorage, practice: Practice) -> list[Bar]:
    cage, plan = Cage(anchors(m)), m.plan()
    for edge in (each for each in plan.edges if m.has_bars_at(each)):
        nearest = max(edge.sign * point[edge.axis] for point in plan.points)
        for point in (p for p in plan.points if edge.sign * p[edge.axis] > nearest - 1):
            _shear_legs(cage, m, practice, edge, point)
    for point in plan.points if m.tension_bars else ():
        _tension_legs(cage, m, practice, point)
    return cage.bars


def _shear_legs(cage: Cage, m: Anchorage, practice: Practice, edge: Edge, anchor: Point) -> None:
    """u runs from the anchor towards the edge, and v along the edge."""
    d, (mandrel, end) = m.bar_V, practice.hook(m.bar_V, m.f_yk_re)
    behind, ahead = (
        abs(at - anchor[edge.axis]) - m.cover
        for at in m.plan().concrete.bounds(edge.axis)[:: edge.sign]
    )
    back, drop = -min(m.length_V, behind), (mandrel + d) / 2 + end
    tail = [(back, 0.0)] if m.tail_V == "straight" else [(back + d / 2, -drop), (back + d / 2, 0.0)]
    role = _("Shear legs, edge {side}", side=edge.label)

    def bar(corners: list[Vector], mandrels: list[float], lower: int) -> Bar:
        def placed(u: float, v: float, z: float) -> Vector:
            x, y = (v, edge.sign * u) if edge.axis else (edge.sign * u, v)
            return anchor[0] + x, anchor[1] + y, z - m.cover - d / 2 - lower * d / 2

        points = tuple(placed(*corner) for corner in corners)
        return Bar(role, d, m.f_yk_re, points, tuple(mandrels), anchoring=(0, len(points) - 2))

    bends = [mandrel] * (len(tail) - 1)
    if m.shear_bars == "loops":
        wide = max(mandrel, m.d)
        front, half = (m.d + d) / 2, (wide + d) / 2
        side = [*((u, half, z) for u, z in tail), (front, half, 0.0)]
        loop = [*side, *((u, -v, z) for u, v, z in side[::-1])]
        for nested in range(math.ceil(m.legs_V / 2)):
            shorter = [(u + nested * d if u < 0 and bends else u, v, z) for u, v, z in loop]
            cage.fit(bar, [shorter], [[*bends, wide, wide, *bends]], range(24), remembers=False)
        return
    nose = (
        [(ahead, 0.0)] if m.end_V == "straight" else [(ahead - d / 2, 0.0), (ahead - d / 2, -drop)]
    )
    mandrels, clear = [*bends, *[mandrel] * (len(nose) - 1)], (m.d + d) / 2
    for v in np.linspace(m.offset_V, -m.offset_V, m.legs_V).tolist():
        asides = [v, *(side * (clear + n * d) for n in range(3) for side in (1, -1))]

        def leg(lower: int, at: float) -> Bar:
            return bar([(u, at, z) for u, z in (*tail, *nose)], mandrels, lower)

        free = [at for at in asides if clear <= abs(at) <= m.offset_V] or [v]
        cage.fit(leg, range(6), free, remembers=False)


def _tension_legs(cage: Cage, m: Anchorage, practice: Practice, anchor: Point) -> None:
    """Evenly round the anchor. Neighbours join in a hairpin if its bends fit between them."""
    d, (mandrel, end) = m.bar_N, practice.hook(m.bar_N, m.f_yk_re)
    foot, top, radius = -(m.bar_depth or m.h - m.cover), -m.cover - d / 2, m.offset_N
    step = 2 * math.pi / m.legs_N
    # Two legs stand to one side, so that their hairpin passes the shank.
    apart = min(step, 2 * math.acos(min((m.d + d) / 2 / radius, 1)))
    joins = m.end_N != "straight" and 2 * radius * math.sin(apart / 2) >= mandrel + d
    leg = Bar(TENSION_LEGS, d, m.f_yk_re, (), anchoring=(0, 2))

    def at(angle: float, z: float, reach: float = radius) -> Vector:
        return anchor[0] + reach * math.cos(angle), anchor[1] + reach * math.sin(angle), z

    def made(first: int, is_pair: bool, lower: int, turn: float) -> Bar:
        angle, z = turn + first * step, top - lower * d / 2
        if is_pair:
            a, b = angle - apart / 2, angle + apart / 2
            points = (at(a, foot), at(a, z), at(b, z), at(b, foot))
            return replace(leg, points=points, mandrels=(mandrel, mandrel))
        angle -= step / 2
        if m.end_N == "straight":
            return replace(leg, points=(at(angle, foot), at(angle, z + d / 2)))
        tip = at(angle, z, radius + (mandrel + d) / 2 + end)
        return replace(leg, points=(at(angle, foot), at(angle, z), tip), mandrels=(mandrel,))

    def keeps_cover(bar: Bar) -> bool:
        (x_0, x_1, y_0, y_1), inset = m.plan().concrete, m.cover + d / 2 - 0.01
        return all(
            x_0 + inset <= x <= x_1 - inset and y_0 + inset <= y <= y_1 - inset
            for x, y, _z in bar.points
        )

    pairs = m.legs_N // 2 if joins else 0
    turns = [
        math.radians(quarter + more)
        for more in (0, 45, 15, 30, 60, 75)
        for quarter in (0, 90, 180, 270)
    ]
    for first in (*range(0, 2 * pairs, 2), *range(2 * pairs, m.legs_N)):
        is_pair = first < 2 * pairs
        inside = [turn for turn in turns if keeps_cover(made(first, is_pair, 0, turn))]
        cage.fit(made, [first], [is_pair], range(8), inside or turns, remembers=False)

"""The corbel's bars. x runs from the column face to the tip, y from the axis, z up from the top.

The tie lies where the checks put it. Every other bar takes the nearest place that is free.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from shearkey.elements.corbel.inputs import Corbel
from shearkey.elements.corbel.modes import steel
from shearkey.elements.corbel.views.layout import BarPositions
from shearkey.mechanics.bent_bars import Bar, Kind, Vector, seat_in_bend
from shearkey.mechanics.cage import Cage, nudges
from shearkey.member.catalogues import bar_sizes
from shearkey.member.detailing.links import (
    Links,
    Span,
    across_at,
    inner_legs,
    level_at,
    swapped,
    turned,
)
from shearkey.member.detailing.practice import Practice
from shearkey.member.sizing import length_step, rounded_down
from shearkey.text import _

TIE, CROSS_BAR = _("Tie"), _("Cross bar, welded")
VERTICAL, HANGERS, LOWER_HOOPS = (
    _("Vertical stirrups"),
    _("Hanger stirrups"),
    _("Hoops, lower third"),
)
FRAMING, SPLITTING, AT_TIP = _("Framing bars"), _("Splitting bars"), _("Stirrup at the tip")
HOOPS = steel.STITCHES.title
_LEAST_FRAMING_BAR, _FRAMING_LAP = 8.0, 15  # mm; diameters


def _mirrored(bars: BarPositions, points: Sequence[Vector]) -> tuple[Vector, ...]:
    return tuple((-bars.member.h_col - x, y, z) for x, y, z in points)


def _vertical_links(bars: BarPositions, practice: Practice) -> Links:
    m = bars.member
    return Links(practice, VERTICAL, m.stirrup, m.f_ywk or m.f_yk, _pitch(bars, bars.link_spacing))


def _pitch(bars: BarPositions, spacing: float) -> float:
    return rounded_down(spacing, length_step(bars.member.inch_pound, 1.0, inches=1 / 8))


def tie_bars(bars: BarPositions, practice: Practice) -> list[Bar]:
    m, seat = bars.member, _seat(bars.member, practice, bars.member.bar)
    in_stirrups = m.has_stirrups
    in_hoops = bool(m.stitches or m.lower_stitches) and not in_stirrups and not m.twin
    tail = max(bars.tail, practice.hook(m.bar, m.f_yk).end)
    made: list[Bar] = []
    for layer, (depth, count) in enumerate(zip(bars.layer_depths, m.bars_by_layer, strict=True)):
        for at, y in enumerate(bars.offsets()[: (count + 1) // 2]):
            # An outer bar of the top layer sits in the bend of what encloses it.
            down, forward = (seat * (held and not at + layer) for held in (in_stirrups, in_hoops))
            z, y = -depth - down, y - min(down + forward, max(y - bars.loop_radius, 0))
            back = m.bar / 2 + forward - bars.in_column - (m.layers - 1 - layer) * bars.layer_pitch
            leg = [(back, y, z - (bars.mandrel + m.bar) / 2 - tail), (back, y, z)]
            if m.has_loops:
                made.append(_loop(bars, leg, m.L - m.cover - m.bar / 2 - at * bars.loop_setback))
                continue
            tip = (m.L - m.cover, y, z)
            points = (*_mirrored(bars, [tip]), tip) if m.twin else (*leg, tip)[::-1]
            places = [(0.0, 0.0, 0.0), (0.0, -2 * y, 0.0)][: 1 if 2 * at + 1 == count else 2]
            bent = () if m.twin else (bars.mandrel,)
            tie = Bar(TIE, m.bar, m.f_yk, points, bent, anchoring=(1,), is_welded=True)
            made.append(tie.at(places))
    if not m.has_loops:
        x, half = m.L - m.cover - m.bar / 2, m.b / 2 - m.cover
        places = [(x, 0.0, -depth - m.bar) for depth in bars.layer_depths]
        across = Bar(CROSS_BAR, m.bar, m.f_yk, ((0, -half, 0), (0, half, 0)), is_welded=True)
        made.append(across.at([*places, *(_mirrored(bars, places) if m.twin else ())]))
    return made


def _loop(bars: BarPositions, leg: Sequence[Vector], front: float) -> Bar:
    """Between twin corbels it is a ring, whose ends meet in the middle of the column."""
    m, (_back, y, z) = bars.member, leg[1]
    tip = [(front, y, z), (front, -y, z)]
    if m.twin:
        joint = (-m.h_col / 2, y, z)
        points = (joint, *tip, *_mirrored(bars, tip)[::-1], joint)
        return Bar(TIE, m.bar, m.f_yk, points, (bars.loop_mandrel,) * 4)
    points = (*leg, *tip, *((x, -y, z) for x, y, z in leg[::-1]))
    mandrels = (bars.mandrel, bars.loop_mandrel, bars.loop_mandrel, bars.mandrel)
    return Bar(TIE, m.bar, m.f_yk, points, mandrels, anchoring=(0, 4))


def corbel_bars(bars: BarPositions, practice: Practice) -> list[Bar]:
    m, cage = bars.member, Cage(tie_bars(bars, practice))
    vertical = _vertical_links(bars, practice)
    for role, depths, spacing in (
        (HOOPS, bars.stitch_depths, bars.stitch_spacing),
        (LOWER_HOOPS, bars.lower_depths, bars.lower_spacing),
    ):
        for depth in depths:
            _hoop(cage, bars, replace(vertical, role=role, spacing=_pitch(bars, spacing)), depth)
    whole = len(cage.bars)
    for hoop in (bar for bar in cage.bars if m.twin and bar.kind is Kind.LINK):
        cage.avoid(_opposite(bars, hoop))
    for x in bars.hanger_positions:
        spacing = _pitch(bars, m.l_p / m.hangers)
        _stirrup(
            cage, bars, replace(vertical, role=HANGERS, d=m.hanger, spacing=spacing), x, m.legs
        )
    for x in bars.link_positions:
        _stirrup(cage, bars, vertical, x, m.legs)
    if m.links and bars.link_positions[-1] < m.a - m.l_p / 2 and bars.link_spacing * m.links < m.a:
        last = m.L - m.cover - max(bars.loop_radius, 2 * m.bar) - 3 * m.stirrup
        _stirrup(cage, bars, replace(vertical, role=AT_TIP, spacing=None), last, 2)
    if m.stitches or m.has_stirrups:
        _framing_bars(cage, bars, practice)
    count = 0 if m.code.startswith("machado") else m.splitting_bars
    for number in range(count):
        _splitting_bar(cage, bars, vertical.f_y, (number + 1) / (count + 1))
    return [*cage.bars, *(_opposite(bars, bar) for bar in cage.bars[whole:] if m.twin)]


def _opposite(bars: BarPositions, bar: Bar) -> Bar:
    return replace(bar, points=_mirrored(bars, bar.points))


def _seat(m: Corbel, practice: Practice, d: float) -> float:
    return seat_in_bend(practice.hook(m.outer_bar, m.f_ywk or m.f_yk, is_link=True).mandrel, d)


def _framing_size(m: Corbel) -> float:
    return min(size for size in bar_sizes(m.code, m.inch_pound) if size >= _LEAST_FRAMING_BAR)


def hoop_half_width(m: Corbel, practice: Practice) -> float:
    """Inside vertical stirrups, a hoop passes inside the bars in their corners too."""
    corners = (d + _seat(m, practice, d) for d in (m.bar, _framing_size(m)))
    return m.b / 2 - m.cover - (m.outer_bar + max(corners) if m.has_stirrups else 0.0)


def _hoop(cage: Cage, bars: BarPositions, links: Links, depth: float) -> None:
    m, half, d = bars.member, hoop_half_width(bars.member, links.practice), links.d
    lowest = m.h - m.cover - d / 2 - (m.outer_bar if m.has_stirrups else 0.0)

    def span(level: float, setback: float = 0.0) -> Span:
        front = bars.reach(level, d) - setback
        return -m.h_col - front if m.twin else m.cover - m.h_col, front

    def hoop(setback: float, inwards: float, shift: float, angle: int, sense: int) -> Bar:
        level, y = min(depth + shift, lowest), half - inwards
        return links.closed(level_at(-level), turned(span(level, setback), sense), (y, -y), angle)

    shifts = nudges(d, max((links.spacing or 0) / 2, m.bar + 2 * d))[:9]
    narrower = (0.0, d / 2, d, bars.spacing) if bars.spacing < half / 2 else (0.0, d / 2)
    outer = cage.fit(hoop, (0.0, m.bar + d), narrower, shifts, links.angles, (1, -1))
    level = -outer.points[0][2]
    beside = [at for steps in (1, -1, 2, -2, 3, -3) if (at := level + steps * d) <= lowest]
    inner_legs(cage, links, [(level_at(-at), span(at)) for at in beside], half, m.legs)


def _stirrup(cage: Cage, bars: BarPositions, links: Links, x: float, legs: int) -> None:
    m, d = bars.member, links.d
    half, furthest = m.b / 2 - m.cover, m.L - m.cover - d / 2

    def span(at: float) -> Span:
        return -m.cover, -bars.lowest(at, d)

    def stirrup(shift: float, angle: int, sense: int, side: int) -> Bar:
        at = min(x + shift, furthest)
        return links.closed(
            across_at(at), (side * half, -side * half), turned(span(at), sense), angle
        )

    shifts = nudges(d / 2, max(links.spacing or 0, 6 * d))
    at = cage.fit(stirrup, shifts, links.angles, (1, -1), (1, -1)).points[0][0]
    beside = [x for steps in (-1, 1, -2, 2, -3, 3) if (x := at + steps * d) <= furthest]
    inner_legs(cage, links, [(swapped(across_at(x)), span(x)) for x in beside], half, legs)


def _framing_bars(cage: Cage, bars: BarPositions, practice: Practice) -> None:
    """Down the tip and along the soffit into the column, in the corners of the stirrups."""
    m, d = bars.member, _framing_size(bars.member)
    mandrel, slope = practice.hook(d, m.f_yk).mandrel, (m.h - m.h_tip) / m.L
    back = -min(_FRAMING_LAP * d, m.h_col / 2 - d, m.h_col - m.cover - m.stirrup - d)
    top = bars.layer_depths[-1] + (0.5 if m.has_loops else 1.5) * m.bar + d / 2
    seated = m.cover + m.outer_bar + d / 2 + _seat(m, practice, d)

    def pair(inwards: int, further: int) -> Bar:
        inset = seated + further * d / 2
        x, rise = m.L - inset, inset * math.hypot(1, slope)
        corner, end = (x, 0.0, rise - bars.soffit(x)), (back, 0.0, rise - bars.soffit(back))
        bar = Bar(FRAMING, d, m.f_yk, ((x, 0.0, -top), corner, end), (mandrel,))
        if corner[2] > -top or bar.straights[0] < 2 * d:
            bar = Bar(FRAMING, d, m.f_yk, (corner, end))
        y = max(m.b / 2 - seated - inwards * d / 2, d)
        return bar.at([(0.0, y, 0.0), (0.0, -y, 0.0)])

    cage.fit(pair, range(32), range(4))


def _splitting_bar(cage: Cage, bars: BarPositions, f_y: float, share: float) -> None:
    """Across the corbel, along the strut from under the bearing."""
    m, d = bars.member, bars.member.stirrup
    top, half = bars.layer_depths[-1] + m.bar, m.b / 2 - m.cover - m.outer_bar
    x = m.a * (1 - share / 2)
    depth = top + share * (bars.lowest(x, d) - top) / 2

    def across(step: tuple[float, float]) -> Bar:
        at = min(x + step[0], m.L - m.cover - d / 2)
        z = -min(max(depth + step[1], top), bars.lowest(at, d) - d / 2)
        return Bar(SPLITTING, d, f_y, ((at, -half, z), (at, half, z)))

    steps = nudges(d, 8 * d)
    cage.fit(across, sorted(product(steps, steps), key=lambda step: math.hypot(*step)))

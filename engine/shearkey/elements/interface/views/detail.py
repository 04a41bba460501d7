"""The bars across a joint, and their drawing. The joint lies at z = 0, the new concrete above."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from shearkey.calc import Result
from shearkey.elements.interface.inputs import Joint
from shearkey.figures.draft import Layer
from shearkey.figures.sketch import Side
from shearkey.inputs import fields_of
from shearkey.mechanics.bent_bars import Bar, Kind, Vector, along
from shearkey.mechanics.cage import Cage
from shearkey.member.detailing.detail import (
    ELEVATION,
    SECTION,
    Chain,
    Detail,
    DetailView,
    Outline,
    box,
    materials,
)
from shearkey.member.detailing.links import Links, level_at
from shearkey.member.detailing.practice import Practice
from shearkey.standards.terms.joints import SURFACES
from shearkey.text import Text, _, labelled
from shearkey.units import DEG, MM, MPA, Quantity

_MOST_BARS, _ROWS_DRAWN = 4000, 12
_TURNS = [math.radians(degrees) for degrees in (0, 10, 20, 30, 45, 60, 90)]
_LEAST_COVER, _USUAL_COVER = 10.0, 40.0


def detail(m: Joint, practice: Practice, _result: Result) -> Detail:
    length = m.L if m.legs * m.L / m.s <= _MOST_BARS else min(max(1000.0, m.s), m.L)
    rows = _rows(m, length)
    has_length = fields_of(Joint)["embedment"].applies(m)
    row = list(_row(m, practice)) if m.legs and has_length else []
    made = [_repeated(bar, rows) for bar in row]
    if m.is_lattice and m.legs:
        made = [_lattice(m, length)]
    omissions = []
    if m.legs and not has_length:
        omissions = [_("The steel across the joint is not drawn: its form or length is not given.")]
    drawn = rows[:_ROWS_DRAWN]
    end = length if drawn == rows else drawn[-1] + m.s / 2
    seen = [_lattice(m, end)] if m.is_lattice and made else [_repeated(bar, drawn) for bar in row]
    views = [_elevation(m, seen, drawn if row and not m.is_lattice else [], end), _section(m, seen)]
    return Detail(made, views, list(_notes(m, made, length, practice)), omissions=omissions)


def _rows(m: Joint, length: float) -> list[float]:
    """At the spacing entered, or a little closer where that would put a row at the very end."""
    count = max(math.ceil(length / m.s - 1e-6), 1)
    pitch = m.s if length - (count - 1) * m.s >= 2 * _USUAL_COVER + m.bar else length / count
    return [length / 2 + (row - (count - 1) / 2) * pitch for row in range(count)]


def _repeated(bar: Bar, rows: Sequence[float]) -> Bar:
    pitch = rows[1] - rows[0] if len(rows) > 1 else None
    return replace(bar, places=tuple((x, 0.0, 0.0) for x in rows), spacing=pitch)


def _legs(m: Joint) -> list[float]:
    """Evenly spread, as the checks take them, but never outside the least cover."""
    edge = max(m.b / m.legs / 2, max(m.bar, _LEAST_COVER) + m.bar / 2)
    pitch = (m.b - 2 * edge) / max(m.legs - 1, 1)
    return [(leg - (m.legs - 1) / 2) * pitch for leg in range(m.legs)]


def _row(m: Joint, practice: Practice) -> Iterator[Bar]:
    if m.is_lattice:
        return
    angle = math.radians(m.alpha)

    def plane(y: float, t: float) -> Vector:
        return t * math.cos(angle), y, t * math.sin(angle)

    legs, reach = _legs(m), m.embedment
    below = 0.0 if m.surface == "steel" else -reach
    if m.anchorage != "full" or m.bar_end == "straight":
        role, kind = (
            (_("Expansion anchors"), Kind.PART) if m.has_anchors else (_("Dowels"), Kind.BAR)
        )
        for y in legs:
            points = (plane(y, below), plane(y, reach))
            yield Bar(role, m.bar, m.f_yk, points, kind=kind, anchoring=(0,))
        return
    cage, single = Cage(), legs
    if m.bar_end != "hooked":
        links, single = Links(practice, _("Links"), m.bar, m.f_yk), legs[-1:] if m.legs % 2 else []
        for left, right in zip(legs[::2], legs[1::2], strict=False):
            across = (left - m.bar / 2, right + m.bar / 2)
            link = links.closed(plane, across, _link_span(m), links.angles[0])
            if link.can_be_bent:
                cage.add(replace(link, anchoring=(0, 2, 4, 5)))
            else:
                single += [left, right]
    _single_legs(cage, m, practice, single)
    yield from cage.bars


def _link_span(m: Joint) -> tuple[float, float]:
    """From the hooks, which lie in the thicker layer. In a beam a link wraps the far chord."""
    sine, thicker = math.sin(math.radians(m.alpha)), m.h - m.thinner_layer
    far = max((thicker - _USUAL_COVER) / sine, m.embedment) if m.is_flexural else m.embedment
    return (-far, m.embedment) if 2 * m.h_new <= m.h else (far, -m.embedment)


def _single_legs(cage: Cage, m: Joint, practice: Practice, legs: Sequence[float]) -> None:
    """Hooked bars or cross-ties. Their hooks lie along the joint, or turn aside to pass a row."""
    angle, ties = math.radians(m.alpha), Links(practice, _("Cross-ties"), m.bar, m.f_yk)
    axis, square = (math.cos(angle), 0.0, math.sin(angle)), (math.sin(angle), 0.0, -math.cos(angle))
    if m.bar_end == "hooked":
        mandrel, tail = practice.hook(m.bar, m.f_yk)
        end, leg = m.embedment - m.bar / 2, (mandrel + m.bar) / 2 + tail
        corners = ((-end, leg, 0.0), (-end, 0.0, 0.0), (end, 0.0, 0.0), (end, leg, 0.0))
        flat = Bar(_("Hooked bars"), m.bar, m.f_yk, corners, (mandrel,) * 2)
    else:
        flat = ties.cross_tie(level_at(0), _link_span(m), 0, 1, ties.angles[0])
    leg, pitch = flat.points[0][1], m.s * math.sin(angle)
    room = m.b / 2 - max(m.bar, _LEAST_COVER) - m.bar / 2
    rows = [row * m.s for row in range(min(math.ceil(leg / pitch) + 1, 12))]

    def placed(y: float, turn: float, side: int) -> Bar:
        way = along((0, side * math.copysign(math.sin(turn), y), 0), square, math.cos(turn))
        way = way if abs(y + leg * way[1]) <= room else square
        points = (along(along((0, y, 0), axis, t), way, aside) for t, aside, _z in flat.points)
        return _repeated(replace(flat, points=tuple(points), anchoring=(0, 1, 2)), rows)

    turns = [t for t in _TURNS if pitch > leg + 2 * m.bar or pitch * math.sin(t) > m.bar]
    for y in legs:
        cage.fit(placed, [y], turns or _TURNS, (-1, 1))


def _lattice(m: Joint, length: float) -> Bar:
    """Bought whole, so it is counted as a straight part of the joint's length."""
    girder = Bar(_("Lattice girders"), m.bar, m.f_yk, ((0, 0, 0), (length, 0, 0)), kind=Kind.PART)
    return girder.at([(0.0, y, 0.0) for y in _legs(m)])


def _layers(m: Joint, left: float, right: float) -> list[Outline]:
    old = Layer.OTHERS if m.surface == "steel" else Layer.CONCRETE
    return [box(left, 0, right, m.h_new), box(left, m.h_new - m.h, right, 0, old)]


def _elevation(m: Joint, bars: Sequence[Bar], rows: Sequence[float], end: float) -> DetailView:
    chains = [Chain(Side.BELOW, [0, *rows, end] if rows else []), Chain(Side.BELOW, [0, end])]
    outlines = _layers(m, 0, end)
    if m.is_lattice and m.legs:
        rise = m.embedment * math.sin(math.radians(m.flattest))
        for x, angle in product(_rows(m, end), map(math.radians, (m.alpha, m.alpha_2))):
            run = rise / math.tan(angle)
            outlines.append(Outline([(x - run, -rise), (x + run, rise)], Layer.TEMPLATE, False))
    title = _("Elevation") if end == m.L else _("Part elevation")
    return DetailView(title, ELEVATION, outlines, chains, bars)


def _section(m: Joint, bars: Sequence[Bar]) -> DetailView:
    half, foot = m.b / 2, m.h_new - m.h
    reach = m.embedment * math.sin(math.radians(m.flattest))
    ends = [0.0 if m.surface == "steel" else -reach, reach]
    if any(bar.kind is Kind.LINK for bar in bars):
        ends = [end * math.sin(math.radians(m.alpha)) for end in _link_span(m)]
    chains = [
        Chain(Side.BELOW, [-half, *_legs(m), half] if bars else []),
        Chain(Side.BELOW, [-half, half]),
        Chain(Side.RIGHT, [foot, 0, *ends, m.h_new] if bars else []),
        Chain(Side.LEFT, [foot, 0, m.h_new]),
    ]
    outlines = _layers(m, -half, half)
    return DetailView(_("Section"), SECTION, outlines, chains, bars, may_be_enlarged=True)


def _notes(m: Joint, bars: Sequence[Bar], length: float, practice: Practice) -> Iterator[Text]:
    yield from materials(practice, m.f_ck, bars, None)
    if m.has_two_concretes:
        yield labelled(_("Old concrete"), Quantity(m.f_ck_old, MPA))
    yield labelled(_("Surface"), SURFACES[m.surface])
    if bars:
        yield _("The schedule is for {length} of the joint.", length=Quantity(length, MM))
    if bars and m.flattest != 90:
        yield _("The bars lie at {angle} to the joint.", angle=Quantity(m.flattest, DEG))
    if any(bar.kind is Kind.LINK for bar in bars):
        yield _("Each corner of a link holds a bar along the joint, by others.")

"""The joint in elevation and in section. The joint lies at y = 0, the new concrete above it."""

import math
from collections.abc import Iterator

from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.figures.sketch import (
    Arrow,
    Callout,
    Dimension,
    Item,
    Point,
    Shape,
    Side,
    Style,
    Tag,
    View,
    line,
)
from shearkey.inputs import fields_of
from shearkey.member.captions import bars_caption
from shearkey.member.element import Scene
from shearkey.standards.terms.joints import SURFACE_NAMES
from shearkey.text import _
from shearkey.units import DEG, MM, MPA, N, Quantity

_MOST_ROWS = 12
_MOST_LEGS = 40
_COVER = 30.0
# Depth of the profile and its pitch, as shares of the length drawn. To scale it would not show.
_PROFILES = {"rough": (0.006, 0.03), "very-rough": (0.013, 0.036), "keyed": (0.02, 0.11)}


def views(scene: Scene[Joint, Loads]) -> list[View]:
    m = scene.inputs
    length = _length_drawn(m)
    elevation = [*_concretes(m, length, length), *_rows(m, length)]
    elevation += [*_elevation_notes(m, length), *_actions(m, scene.loads, length)]
    section = [*_concretes(m, m.b, length, across=True), *_legs(m), *_section_notes(m)]
    title = _("Elevation: {surface}", surface=SURFACE_NAMES[m.surface])
    if m.shows_anchors:
        title = _("Elevation: anchors not counted")
    return [View(title, elevation), View(_("Section"), section)]


def _length_drawn(m: Joint) -> float:
    """A long joint is cut short, so that its depth and its bars can still be seen."""
    spacing = m.s if m.legs else 0.0
    return min(m.L, max(min(4 * m.h, _MOST_ROWS * (spacing or m.h)), 2 * spacing))


def _profile(m: Joint, width: float, scale: float, across: bool) -> list[Point]:
    if m.surface not in _PROFILES or (across and m.surface == "keyed"):
        return [(0, 0), (width, 0)]
    depth, pitch = (share * scale for share in _PROFILES[m.surface])
    half = min(depth, m.thinner_layer / 3) / 2
    teeth = min(max(round(width / pitch), 2), 60)
    tooth: tuple[Point, ...] = ((0.25, half), (0.75, -half))
    if m.surface == "keyed":
        tooth = ((0.2, half), (0.3, -half), (0.7, -half), (0.8, half))
    start = half if m.surface == "keyed" else 0.0
    inner = [((i + x) * width / teeth, y) for i in range(teeth) for x, y in tooth]
    return [(0, start), *inner, (width, start)]


def _concretes(m: Joint, width: float, scale: float, across: bool = False) -> Iterator[Item]:
    joint, top, bottom = _profile(m, width, scale, across), m.h_new, m.h_new - m.h
    if m.surface == "monolithic":
        corners = ((0, bottom), (width, bottom), (width, top), (0, top))
        yield Shape(corners, Style.CONCRETE, field="f_ck")
        yield line(joint, Style.HIDDEN, field="surface")
        return
    old = Style.PLATE if m.surface == "steel" else Style.OTHER_CONCRETE
    yield Shape([*joint, (width, bottom), (0, bottom)], old, field="f_ck_old")
    yield Shape([*joint, (width, top), (0, top)], Style.CONCRETE, field="f_ck")
    yield line(joint, Style.OUTLINE, field="surface")


def _has_length(m: Joint) -> bool:
    return fields_of(Joint)["embedment"].applies(m)


def _reach(m: Joint) -> tuple[float, float]:
    """How far the bars go below and above the joint, square to it."""
    below, above = (max(depth - _COVER, 0.7 * depth) for depth in (m.h - m.h_new, m.h_new))
    if _has_length(m):
        reach = m.embedment * math.sin(math.radians(m.flattest))
        if not _has_links(m) and not m.is_lattice:
            below = above = reach
        elif below < above:
            below = reach
        else:
            above = reach
    return 0.0 if m.surface == "steel" else below, above


def _row_positions(m: Joint, length: float) -> list[float]:
    count = min(max(math.ceil(length / m.s - 0.01), 1), 2 * _MOST_ROWS) if m.legs else 0
    return [length / 2 + (row - (count - 1) / 2) * m.s for row in range(count)]


def _bar(m: Joint, x: float, length: float) -> tuple[Point, Point]:
    """A positive shear moves the new concrete to the right, so bars below 90° lean that way."""
    run = math.tan(math.radians(90 - m.alpha))
    ends = []
    for y in (-_reach(m)[0], _reach(m)[1]):
        end = x + run * y
        inside = min(max(end, 0), length)
        ends.append((inside, y if inside == end else (inside - x) / run))
    return ends[0], ends[1]


def _steel_style(m: Joint) -> Style:
    return Style.LINK_STEEL if m.anchorage == "full" else Style.MAIN_STEEL


def _rows(m: Joint, length: float) -> Iterator[Item]:
    for x in _row_positions(m, length):
        foot, head = _bar(m, x, length)
        yield line((foot, head), _steel_style(m), m.bar, "bar")
        if m.is_lattice:
            back = head[0] - (head[1] - foot[1]) * math.tan(math.radians(90 - m.alpha_2))
            if 0 <= back <= length:
                yield line((head, (back, foot[1])), _steel_style(m), m.bar, "alpha_2")


def _elevation_notes(m: Joint, length: float) -> Iterator[Item]:
    rows, bottom = _row_positions(m, length), m.h_new - m.h
    if len(rows) > 1:
        (left, y), _top = _bar(m, rows[len(rows) // 2 - 1], length)
        yield Dimension((left, y), (left + m.s, y), Side.BELOW, "s", "s")
    whole = _("L = {L}, drawn in part", L=Quantity(m.L, MM)) if length < m.L else None
    yield Dimension((0, bottom), (length, bottom), Side.BELOW, "L", "L", caption=whole)


def _actions(m: Joint, loads: Loads, length: float) -> Iterator[Item]:
    shear, forward = Tag("V", Quantity(abs(loads.V), N)), loads.V >= 0
    if m.is_composite:
        yield Arrow((0.95 * length, m.h_new), 270 if forward else 90, shear, pulls=not forward)
    else:
        yield Arrow((0, m.h_new / 2), 0 if forward else 180, shear, pulls=not forward)
    slip = 0 if forward else 180
    offset = min(m.thinner_layer / 2, 0.07 * length)
    for y, angle in ((offset, slip), (-offset, 180 - slip)):
        yield Arrow((length / 2, y), angle, pulls=True, short=True)
    if loads.sigma_n:
        stress, pulls = Tag("sigma_n", Quantity(loads.sigma_n, MPA)), loads.sigma_n < 0
        for share, caption in ((0.1, None), (0.3, stress), (0.5, None)):
            yield Arrow((share * length, m.h_new), 90 if pulls else 270, caption, pulls, short=True)


def _leg_positions(m: Joint) -> list[float]:
    legs = min(m.legs, _MOST_LEGS)
    if not _has_links(m):
        return [(leg + 0.5) * m.b / legs for leg in range(legs)]
    edge = min(_COVER + m.bar / 2, m.b / (2 * legs))
    return [edge + leg * (m.b - 2 * edge) / (legs - 1) for leg in range(legs)]


def _has_links(m: Joint) -> bool:
    is_beam = m.is_flexural and m.has_two_concretes and m.b < 2 * m.h
    is_closed = m.anchorage == "full" and m.bar_end in ("link", "not-given") and not m.is_lattice
    return is_beam and is_closed and m.legs > 1


def _legs(m: Joint) -> Iterator[Item]:
    below, above = _reach(m)
    positions = _leg_positions(m)
    for x in positions:
        yield line(((x, -below), (x, above)), _steel_style(m), m.bar, "legs")
    if _has_links(m):
        left, right = positions[0], positions[-1]
        corners = ((left, above), (right, above), (right, -below), (left, -below))
        yield line(((left, 0), *corners, (left, 0)), _steel_style(m), m.bar, "legs")


def _section_notes(m: Joint) -> Iterator[Item]:
    top, bottom = m.h_new, m.h_new - m.h
    yield Dimension((0, bottom), (m.b, bottom), Side.BELOW, "b", "b")
    yield Dimension((m.b, 0), (m.b, top), Side.RIGHT, field="h_new")
    yield Dimension((m.b, bottom), (m.b, top), Side.RIGHT, "h", "h")
    if not m.legs:
        return
    positions, above = _leg_positions(m), _reach(m)[1]
    bars = bars_caption(m.legs, m.bar, is_rebar=not m.has_anchors)
    if m.alpha != 90:
        bars = _("{bars}, α = {angle}", bars=bars, angle=Quantity(m.alpha, DEG))
    yield Callout((positions[len(positions) // 2], above), bars, Side.ABOVE, "bar")
    if _has_length(m):
        x, along = positions[0], Tag("l_e", Quantity(m.embedment, MM)) if m.alpha != 90 else None
        below = _reach(m)[0]
        end = -below if 0 < below <= above else above
        yield Dimension((x, end), (x, 0), Side.LEFT, "l_e", "embedment", caption=along)

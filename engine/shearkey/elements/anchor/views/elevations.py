"""The section through the anchors, and the side face that an edge failure breaks out of."""

from collections.abc import Iterator

from shearkey.elements.anchor.inputs import Anchorage
from shearkey.elements.anchor.model.load_case import LoadCase
from shearkey.elements.anchor.views.steelwork import in_section, plate_top, stub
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
    Turn,
    View,
    line,
    rectangle,
)
from shearkey.mechanics import projected_areas
from shearkey.mechanics.anchor_plan import Extent, lines
from shearkey.mechanics.breakout_bodies import FaceZone
from shearkey.text import _
from shearkey.units import MM, NMM, N, Quantity


def section(case: LoadCase, shown: Extent, axis: int) -> View:
    h_ef = case.member.h_ef
    pulled = () if case.c.halt else case.tension.anchors
    cones = projected_areas.wedges(case.plan, axis, pulled, 1.5 * h_ef, (-h_ef, 0))
    items = _elevation(case, shown, axis, cones, h_ef)
    return View(_("Section along {axis}", axis="xy"[axis]), items)


def side_face(case: LoadCase, zone: FaceZone, shown: Extent) -> View:
    along = 1 - zone.edge.axis
    stretches = projected_areas.stretches(case.plan, along, zone.anchors, zone.half_width)
    (start, _end), (_start, end) = stretches[0], stretches[-1]
    bodies = [Extent(a, b, -zone.bottom, -zone.top).corners for a, b in stretches]
    items = [
        *_elevation(case, shown, along, bodies, max(zone.bottom, case.member.h_ef)),
        Dimension((start, -zone.bottom), (end, -zone.bottom), Side.BELOW),
    ]
    if zone.bottom - zone.top < case.member.h:
        items.append(Dimension((end, -zone.top), (end, -zone.bottom), Side.RIGHT))
    return View(_("Face {side}", side=zone.edge.label), items)


def _elevation(
    case: LoadCase, shown: Extent, axis: int, bodies: list[list[Point]], reached: float
) -> list[Item]:
    member, plan = case.member, case.plan
    at = lines(plan.coordinates(axis, plan.anchors))
    depth = _depth_shown(member, reached)
    true_depth = Tag("h", Quantity(member.h, MM)) if depth < member.h else None
    left, right = _cropped(case, shown, axis, bodies) if bodies else shown.bounds(axis)
    return [
        *_concrete(case, (left, right), axis, depth, edge_weight(shown)),
        *(Shape(body, Style.FAILURE) for body in bodies),
        *_legs(member, at, left, right),
        *_plate(member, axis),
        *in_section(case, axis),
        *(part for x in at for part in _anchor(member, x)),
        Dimension((at[0], 0), (at[0], -member.h_ef), Side.LEFT, "h_ef", "h_ef"),
        Dimension((right, 0), (right, -depth), Side.RIGHT, "h", "h", caption=true_depth),
        *_loads(case, axis),
    ]


def edge_weight(shown: Extent) -> float:
    """Real faces are drawn bold; where the concrete goes on, it has no outline."""
    return max(shown.x_max - shown.x_min, shown.y_max - shown.y_min) / 160


def _cropped(
    case: LoadCase, shown: Extent, axis: int, bodies: list[list[Point]]
) -> tuple[float, float]:
    """Concrete that goes on ends just beyond what is drawn in it, to leave room for the plan."""
    (left, right), edges = shown.bounds(axis), case.plan.concrete.bounds(axis)
    drawn = [*case.member.plate.bounds(axis), *(x for body in bodies for x, _y in body)]
    spare = 0.06 * (max(drawn) - min(drawn))
    return (
        left if left in edges else max(left, min(drawn) - spare),
        right if right in edges else min(right, max(drawn) + spare),
    )


def _concrete(
    case: LoadCase, sides: tuple[float, float], axis: int, depth: float, weight: float
) -> Iterator[Item]:
    left, right = sides
    faces: list[list[Point]] = [[(left, -y), (right, -y)] for y in (0, case.member.h) if y <= depth]
    faces += [[(x, 0), (x, -depth)] for x in (left, right) if x in case.plan.concrete.bounds(axis)]
    yield rectangle(left, -depth, right, 0, Style.OPEN_CONCRETE, "f_ck")
    yield from (line(face, Style.OUTLINE, weight) for face in faces)


def _depth_shown(member: Anchorage, reached: float) -> float:
    """A deep member is broken off, or the anchors would be too small to see."""
    return member.h if member.h <= 2.6 * reached or member.tension_bars else 1.5 * reached


def _plate(member: Anchorage, axis: int) -> Iterator[Item]:
    (left, right), top = member.plate.bounds(axis), plate_top(member)
    if member.mounting == "grout":
        yield rectangle(left, 0, right, member.gap, Style.OTHER_CONCRETE, "gap")
    yield rectangle(left, top - member.t_fix, right, top, Style.PLATE, "t_fix")
    size = "b_" + "xy"[axis]
    yield Dimension((left, top), (right, top), Side.BELOW, size, size)


def _anchor(member: Anchorage, x: float) -> Iterator[Item]:
    d, h_ef, top, (size, thickness) = member.d, member.h_ef, plate_top(member), member.head
    is_stud = member.anchor_type == "welded-stud"
    end = top - member.t_fix if is_stud else top + 1.3 * d
    yield rectangle(x - d / 2, -h_ef, x + d / 2, end, Style.MAIN_STEEL, "d")
    if not is_stud:
        yield rectangle(x - 0.8 * d, top, x + 0.8 * d, top + 0.8 * d, Style.MAIN_STEEL)
    if member.has_head:
        yield rectangle(
            x - size / 2, -h_ef - thickness, x + size / 2, -h_ef, Style.MAIN_STEEL, "d_h"
        )
    elif member.anchor_type == "hooked":
        inwards = -1 if x > 0 else 1
        tip = x + inwards * (d / 2 + member.e_h)
        yield rectangle(x - inwards * d / 2, -h_ef - d, tip, -h_ef, Style.MAIN_STEEL, "e_h")


def _legs(member: Anchorage, anchors: list[float], left: float, right: float) -> Iterator[Item]:
    cover = member.cover
    if member.tension_bars:
        bottom = -(member.bar_depth or member.h - cover)
        for x in anchors:
            a, b = max(x - member.offset_N, left + cover), min(x + member.offset_N, right - cover)
            points: list[Point] = [(a, bottom), (a, -cover), (b, -cover), (b, bottom)]
            for part in (points[:2], points[2:]) if member.end_N == "straight" else (points,):
                yield line(part, Style.LINK_STEEL, member.bar_N, "bar_N")
    if member.shear_bars != "none":
        y = -cover - member.bar_V / 2
        yield line([(left + cover, y), (right - cover, y)], Style.LINK_STEEL, member.bar_V, "bar_V")


def _loads(case: LoadCase, axis: int) -> Iterator[Item]:
    """The values stand above one another, since width is what the plan is short of."""
    N_Ed, M_x, M_y = case.typed[:3]
    point = (case.load_point[axis], plate_top(case.member) + stub(case.member))
    if N_Ed:
        yield Arrow(point, 90 if N_Ed > 0 else 270, pulls=N_Ed > 0)
        yield Callout(point, Tag("N", Quantity(N_Ed, N)), Side.ABOVE)
    # M_x lifts the +y side, which is on the right; M_y lifts the −x side, on the left.
    if moment := M_x if axis else M_y:
        caption = Tag("M_x" if axis else "M_y", Quantity(moment, NMM))
        yield Turn((point[0], point[1] + 1.5 * case.member.d), (moment < 0) == bool(axis))
        yield Callout(point, caption, Side.ABOVE)

"""The plan with its forces and projected area, and a section with the cone or a side face."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from shearkey.elements.anchor.codes import checked
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.model.load_case import LoadCase
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.views import dragging
from shearkey.elements.anchor.views.elevations import edge_weight, section, side_face
from shearkey.elements.anchor.views.steelwork import in_plan
from shearkey.figures.sketch import (
    Arrow,
    Callout,
    Dimension,
    Disc,
    Handle,
    Item,
    Label,
    Point,
    Shape,
    Side,
    Style,
    Tag,
    Turn,
    View,
    line,
)
from shearkey.mechanics import projected_areas
from shearkey.mechanics.anchor_plan import AnchorPlan, Edge, Extent, lines
from shearkey.mechanics.breakout_bodies import FaceZone, FailureZone, PlanZone
from shearkey.member.element import Scene
from shearkey.member.sizing import length_step
from shearkey.text import _, verbatim
from shearkey.units import MM, NMM, N, Quantity

_FARTHEST_EDGE = 2.0  # of the reach shown; an edge beyond it is named, not drawn
_MOST_FORCES_SHOWN = 9
_SIDES = {"x_min": Side.LEFT, "x_max": Side.RIGHT, "y_min": Side.BELOW, "y_max": Side.ABOVE}


def views(scene: Scene[Anchorage, Loads]) -> list[View]:
    case = checked(scene.inputs, scene.loads)
    zone = case.zones.get(scene.check)
    shown = _window(case, zone)
    if isinstance(zone, FaceZone):  # in place of the section: a third view would starve the plan
        axis, elevation = 1 - zone.edge.axis, side_face(case, zone, shown)
    else:
        axis = int(abs(case.typed[1]) > abs(case.typed[2]))
        elevation = section(case, shown, axis)
    sizes = _plate_size(case.member, 1 - axis)
    plan = [*_plan(case, zone, shown, scene.check), sizes, *_moment(case, 1 - axis)]
    return [View(_("Plan"), plan), elevation]


def _moment(case: LoadCase, axis: int) -> Iterator[Item]:
    """The one that the other view cannot show."""
    if moment := case.typed[2 - axis]:
        side = ("+" if (moment > 0) == bool(axis) else "−") + "xy"[axis]
        value = Quantity(moment, NMM)
        caption = _("{name} = {value}, lifts {side}", name="M" + "yx"[axis], value=value, side=side)
        yield Callout(case.load_point, caption, Side.ABOVE)


def _axes(member: Anchorage) -> Iterator[Item]:
    x, y = 0.62 * member.b_x, 0.62 * member.b_y
    yield line([(x, 0), (0, 0), (0, y)], Style.AXIS)
    yield Label((x, 0), verbatim("+x"), Side.ABOVE)
    yield Label((0, y), verbatim("+y"), Side.ABOVE)


def _plate_size(member: Anchorage, axis: int) -> Dimension:
    """The other view gives the other one."""
    corners, size = member.plate.corners, "b_" + "xy"[axis]
    end, side = (corners[3], Side.LEFT) if axis else (corners[1], Side.BELOW)
    return Dimension(corners[0], end, side, size, size)


def _window(case: LoadCase, zone: FailureZone | None) -> Extent:
    """The part of the concrete that is drawn."""
    member, plan = case.member, case.plan
    reach = 1.06 * max(1.5 * member.h_ef, zone.half_width if zone else 0)
    limits = []
    for axis in (0, 1):
        at = plan.coordinates(axis, plan.anchors)
        sides = zip((-1, 1), (at[0], at[-1]), plan.concrete.bounds(axis), strict=True)
        for sign, outer, edge in sides:
            plate = 1.15 * member.plate.bounds(axis)[1] - sign * outer
            open_side = max(reach, plate)
            is_selected = isinstance(zone, FaceZone) and zone.edge[2:] == (axis, sign)
            is_near = abs(edge - outer) <= _FARTHEST_EDGE * open_side
            limits.append(edge if is_near or is_selected else outer + sign * open_side)
    return Extent(*limits)


def _plan(case: AnchorCode, zone: FailureZone | None, shown: Extent, check: str) -> Iterator[Item]:
    member, plan = case.member, case.plan
    yield Shape(shown.corners, Style.OPEN_CONCRETE)
    yield Shape(member.plate.corners, Style.OUTLINE, field="b_x")
    if zone:
        yield from (Shape(outline, Style.FAILURE) for outline in _outlines(plan, zone))
    yield from in_plan(case, check)
    yield from _axes(member)
    for edge in plan.edges:
        yield from _edge(member, plan, edge, shown)
    yield from _spacings(member, plan)
    yield from _shear(case)
    yield from _anchors(case, shown)


def _snap(member: Anchorage) -> float:
    return length_step(member.inch_pound, 5, inches=0.25)


def _outlines(plan: AnchorPlan, zone: FailureZone) -> list[list[Point]]:
    if isinstance(zone, PlanZone):
        if zone.is_cut_off:
            return [list(projected_areas.own_cell(plan, zone.anchors[0], zone.half_width))]
        boxes = projected_areas.squares(plan, zone.anchors, zone.half_width)
        return (
            projected_areas.joined(projected_areas.union_outlines(boxes)) if zone.half_width else []
        )
    edge, along = zone.edge, 1 - zone.edge.axis
    face = plan.concrete.bounds(edge.axis)[edge.sign > 0]
    row = face - edge.sign * plan.distance(edge, zone.anchors)
    wedges = projected_areas.wedges(plan, along, zone.anchors, zone.half_width, (row, face))
    return [[(b, a) if along else (a, b) for a, b in wedge] for wedge in wedges]


def _is_drawn(plan: AnchorPlan, edge: Edge, shown: Extent) -> bool:
    return shown.bounds(edge.axis)[edge.sign > 0] == plan.concrete.bounds(edge.axis)[edge.sign > 0]


def _edge(member: Anchorage, plan: AnchorPlan, edge: Edge, shown: Extent) -> Iterator[Item]:
    def point(across: float, along: float) -> Point:
        return (along, across) if edge.axis else (across, along)

    drawn, (start, end) = shown.bounds(edge.axis)[edge.sign > 0], shown.bounds(1 - edge.axis)
    middle, distance = point(drawn, (start + end) / 2), plan.distance(edge, plan.anchors)
    field = member.edge_field(edge)
    if not _is_drawn(plan, edge, shown):
        caption = Tag(f"c_{edge.label}", Quantity(distance, MM))
        yield Callout(middle, caption, _SIDES[edge.name], field)
        return
    yield line([point(drawn, start), point(drawn, end)], Style.OUTLINE, edge_weight(shown), field)
    nearest = min(plan.points, key=lambda p: (-edge.sign * p[edge.axis], p[1 - edge.axis]))
    side = Side.LEFT if edge.axis else Side.BELOW
    yield Dimension(nearest, point(drawn, start), side, field=field)
    yield Handle(middle, partial(dragging.move_edge, member, edge), _snap(member))


def _spacings(member: Anchorage, plan: AnchorPlan) -> Iterator[Item]:
    for axis, side in enumerate((Side.BELOW, Side.LEFT)):
        at = lines(plan.coordinates(axis, plan.anchors))
        base = plan.coordinates(1 - axis, plan.anchors)[0]
        stops = at if len(at) <= 3 else [at[0], at[-1]]
        points = [(base, stop) if axis else (stop, base) for stop in stops]
        field = {"grid": "s_" + "xy"[axis], "circle": "d_circle"}.get(member.layout, "positions")
        yield from (Dimension(start, end, side, field=field) for start, end in pairwise(points))


def _shear(case: LoadCase) -> Iterator[Item]:
    """The values stand in the margin, where they leave room for the anchor forces."""
    (V_x, V_y, T), centre = case.typed[3:], case.load_point
    if V_x or V_y:
        yield Arrow(centre, math.degrees(math.atan2(V_y, V_x)), pulls=True, short=True)
        yield Callout(centre, Tag("V", Quantity(math.hypot(V_x, V_y), N)), Side.ABOVE)
    if T:
        yield Turn(centre, bool(T < 0))
        yield Callout(centre, Tag("T", Quantity(T, NMM)), Side.ABOVE)


def _anchors(case: LoadCase, shown: Extent) -> Iterator[Item]:
    member, plan, forces = case.member, case.plan, case.forces_found
    for index, point in enumerate(plan.points):
        yield Disc(
            point, member.d, Style.MAIN_STEEL if index in plan.in_shear else Style.HOLLOW, "d"
        )
        yield Handle(point, partial(dragging.move_anchor, member, index), _snap(member))
    edged = {_SIDES[edge.name] for edge in plan.edges if _is_drawn(plan, edge, shown)}
    # The largest force is placed first, since a label gives way to earlier ones.
    ranked = sorted(plan.anchors, key=lambda index: -round(abs(forces[index]), 3))
    for rank, index in enumerate(ranked):
        caption, point = verbatim(str(index + 1)), plan.points[index]
        side = _outwards(plan, point)
        if forces[index] and (rank == 0 or len(ranked) <= _MOST_FORCES_SHOWN):
            caption = _("{anchor}: {force}", anchor=caption, force=Quantity(forces[index], N))
            if side in edged & {Side.LEFT, Side.RIGHT}:
                yield Callout(point, caption, side)  # beyond the edge and its handle
                continue
        yield Label(point, caption, side)


def _outwards(plan: AnchorPlan, point: Point) -> Side:
    left, *_others, right = plan.coordinates(0, plan.anchors * 2)
    is_outer = min(point[0] - left, right - point[0]) < 0.2 * (right - left)
    if is_outer and (len(plan.points) < 3 or len(lines(plan.coordinates(1, plan.anchors))) > 1):
        return Side.LEFT if point[0] - left < right - point[0] else Side.RIGHT
    return Side.BELOW if point[1] < 0 else Side.ABOVE

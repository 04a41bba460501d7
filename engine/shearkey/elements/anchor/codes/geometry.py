"""Projected areas and the factors that go with them. Both codes have the same ones."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shearkey.calc import Clause, Value, assumption, maximum, minimum, sqrt, total, value_of
from shearkey.elements.anchor.codes.case import Case
from shearkey.mechanics import projected_areas
from shearkey.mechanics.anchor_plan import EDGES, SLACK, Anchors, Edge, clusters, rows_from
from shearkey.mechanics.breakout_bodies import Body, FaceZone, PlanZone, spacing_readings
from shearkey.mechanics.plate_shear import RowShear
from shearkey.text import _

_SPACING = assumption(
    _(
        "In a narrow member the spacing is read both between neighbours and between the outer "
        "anchors, and the lower resistance is kept."
    )
)
_VIRTUAL_EDGES = assumption(
    _(
        "Where two anchors' shears point more than 90° apart, each anchor pries out alone, with "
        "virtual edges half-way to its neighbours."
    )
)
_STAGGERED = assumption(
    _("Anchors within 1 mm of the same edge distance form a row; the others do not help it.")
)
_APART = assumption(
    _("Anchors of a row whose failure bodies do not meet are also checked apart from each other.")
)
AREA, BASIC_AREA = _("Projected area"), _("Projected area of one anchor, far from edges")
_ECCENTRIC, _CENTRED = _("Factor for eccentricity"), _("The load is not eccentric")


class Names(NamedTuple):
    """A code's symbols for one kind of failure body."""

    area: str
    basic_area: str
    edge: str
    eccentricity: str


def edge_distance(case: Case, edge: Edge, anchors: Anchors, symbol: str = "") -> Value:
    title = _("Distance to the edge {side}", side=edge.label)
    return case.length(symbol or f"c_{edge.label}", case.plan.distance(edge, anchors), title)


def least_edge_distance(case: Case, anchors: Anchors) -> "Value | None":
    distance = case.plan.edge_distance(anchors)
    if math.isinf(distance):
        return None
    return case.length("c", distance, _("Distance to the nearest edge"))


def side_distance(case: Case, edge: Edge, anchors: Anchors) -> "Value | None":
    distance = min(case.plan.margins(1 - edge.axis, anchors))
    if math.isinf(distance):
        return None
    return case.length("c_2", distance, _("Distance to the nearer side edge"))


def covered(case: Case, axis: int, anchors: Anchors, half_width: Value) -> Value:
    """The length of a failure body along an axis: as a sum, where it is in one piece."""
    plan, reach, name = case.plan, case.mm(half_width), "xy"[axis]
    if not case.c.recording:
        return projected_areas.covered_length(plan, axis, anchors, reach) / case.units.length.factor
    if len(projected_areas.stretches(plan, axis, anchors, reach)) > 1:
        length = projected_areas.covered_length(plan, axis, anchors, reach)
        return case.length(f"l_{name}", length, _("Length of the bodies, without the gaps"))
    low, high = (
        edge_distance(case, edge, anchors) if plan.distance(edge, anchors) < reach else half_width
        for edge in EDGES[2 * axis : 2 * axis + 2]
    )
    first, *_others, last = plan.coordinates(axis, anchors * 2)
    title = _("Between the outer anchors, along {axis}", axis=name)
    between = [case.length(f"s_{name},g", last - first, title)] if last > first else []
    return total([low, *between, high])


def plan_factors(
    case: Case, body: Body, half_width: Value, names: Names, clause: Clause
) -> tuple[Value, PlanZone]:
    """The area ratio, times the factors for an edge and for eccentricity."""
    c, area_unit = case.c, case.units.area
    A = _plan_area(case, body, half_width, names.area, clause)
    A_0 = c.step(names.basic_area, (2 * half_width) ** 2, area_unit, BASIC_AREA, clause)
    distance = least_edge_distance(case, body.anchors)
    psi_s = edge_factor(case, distance, half_width, names.edge, clause)
    spread: Value = 1.0
    terms = [
        1 + case.length(f"e_{axis}", abs(e), _("Eccentricity along {axis}", axis=axis)) / half_width
        for axis, e in zip("xy", body.load.offset, strict=True)
        if abs(e) > 100 * SLACK
    ]
    if terms:
        spread = 1 / (terms[0] * terms[1] if len(terms) == 2 else terms[0])
    title = _ECCENTRIC if terms else _CENTRED
    psi_ec = case.factor(names.eccentricity, spread, title, clause)
    return A / A_0 * psi_s * psi_ec, PlanZone(body.anchors, case.mm(half_width), body.is_cut_off)


def _plan_area(case: Case, body: Body, half_width: Value, symbol: str, clause: Clause) -> Value:
    c, plan, unit, reach = case.c, case.plan, case.units.area, case.mm(half_width)
    if body.is_cut_off:
        area = projected_areas.signed_area(projected_areas.own_cell(plan, body.anchors[0], reach))
        title = _("Projected area, within virtual edges")
        return c.solved(symbol, area / unit.factor, unit, title, _VIRTUAL_EDGES, after=[half_width])
    area = projected_areas.union_area(plan, body.anchors, reach) / unit.factor
    if c.recording:
        product = covered(case, 0, body.anchors, half_width) * covered(
            case, 1, body.anchors, half_width
        )
        if math.isclose(value_of(product), area, rel_tol=1e-11):
            return c.step(symbol, product, unit, AREA, clause)
    title = _("Projected area: the union of the anchors' squares")
    return c.solved(symbol, area, unit, title, clause, after=[half_width])


def cone_depth(case: Case, body: Body, h_ef: Value, clause: Clause) -> Value:
    """The embedment that counts between three or four near edges."""
    if body.narrow is None:
        return h_ef
    c_max = case.length("c_max", body.narrow.c_max, _("Largest of the near edge distances"))
    depth = c_max / 1.5
    if body.narrow.s_max:
        depth = maximum(depth, _largest_spacing(case, body.narrow.s_max) / 3)
    title = _("Embedment that counts in a narrow member")
    return case.c.step("h'_ef", minimum(depth, h_ef), case.units.length, title, clause)


def _largest_spacing(case: Case, spacing: float) -> Value:
    clause = _SPACING if len(case.plan.points) > 2 else None
    return case.length("s_max", spacing, _("Largest spacing"), clause)


def lever_arm_credit(case: Case, body: Body, h_ef: Value, symbol: str, clause: Clause) -> Value:
    """Bearing close beside the cone holds it down. The caller has tested the conditions."""
    tension, centre = case.tension, case.tension.compression_at
    arms = []
    for anchors in (tension.anchors, body.anchors):  # they differ if there are several cones
        (x, y), (e_x, e_y) = case.plan.centroid(anchors), case.pull.loading(anchors).offset
        arms.append(math.dist((x + e_x, y + e_y), centre))
    title = _("From the tension to the compression")
    z = case.plate_result("z", max(arms), case.units.length, title)
    title = _("Factor for compression under the plate")
    return case.factor(symbol, maximum(2 - z / (1.5 * h_ef), 1), title, clause)


class Breakout(NamedTuple):
    """A row of anchors at an edge, with the edge distance that counts."""

    row: RowShear
    c_1: Value


def breakouts(case: Case, row: RowShear, clause: Clause) -> Iterator[Breakout]:
    """The whole row first; then its parts, if they are too far apart to help each other."""
    plan, edge = case.plan, row.edge
    rows = rows_from(plan, edge)
    if len({len(each) for each in rows}) > 1 or (len(rows) > 2 and len(row.anchors) < 3):
        case.c.note(_STAGGERED)
    yield from _readings(case, row, clause)
    apart = clusters(plan, edge, row.anchors, 3 * plan.distance(edge, row.anchors) + SLACK)
    if len(apart) > 1:
        case.c.note(_APART)
        for part in map(row.part, apart):
            if part.is_loaded:
                yield from _readings(case, part, clause)


def _readings(case: Case, row: RowShear, clause: Clause) -> Iterator[Breakout]:
    plan, along = case.plan, 1 - row.edge.axis
    c_1 = edge_distance(case, row.edge, row.anchors, "c_1")
    farther = max(plan.margins(along, row.anchors))
    if max(farther, case.member.h) >= 1.5 * case.mm(c_1) - SLACK:
        yield Breakout(row, c_1)
        return
    c_2 = case.length("c_2,max", farther, _("Distance to the farther side edge"))
    for spacing in spacing_readings(plan, row.anchors, (along,)):
        terms = [c_2 / 1.5, case.m.h / 1.5]
        if spacing:
            terms.append(_largest_spacing(case, spacing) / 3)
        title = _("Edge distance that counts in a narrow, thin member")
        reduced = minimum(maximum(*terms), c_1)
        yield Breakout(row, case.c.step("c'_1", reduced, case.units.length, title, clause))


class FaceFactors(NamedTuple):
    area_ratio: Value
    psi_s: Value
    psi_h: Value
    psi_ec: Value
    zone: FaceZone


def face_factors(case: Case, breakout: Breakout, names: Names, clause: Clause) -> FaceFactors:
    c, h, (row, c_1) = case.c, case.m.h, breakout
    reach = 1.5 * c_1
    depth = minimum(h, reach)
    width = covered(case, 1 - row.edge.axis, row.anchors, reach)
    A = c.step(names.area, width * depth, case.units.area, AREA, clause)
    A_0 = c.step(names.basic_area, 4.5 * c_1**2, case.units.area, BASIC_AREA, clause)
    c_2 = side_distance(case, row.edge, row.anchors)
    psi_s = edge_factor(case, c_2, reach, names.edge, clause)
    psi_h = case.factor(
        "psi_h,V", maximum(sqrt(reach / h), 1), _("Factor for the member's depth"), clause
    )
    psi_ec = eccentricity_factor(
        case, row.eccentricity(case.plan), reach, names.eccentricity, clause
    )
    zone = FaceZone(row.anchors, case.mm(reach), row.edge, 0.0, case.mm(depth))
    return FaceFactors(A / A_0, psi_s, psi_h, psi_ec, zone)


def eccentricity_factor(
    case: Case, offset: float, reach: Value, symbol: str, clause: Clause
) -> Value:
    if abs(offset) <= 100 * SLACK:
        return case.factor(symbol, 1.0, _CENTRED, clause)
    e = case.length("e", abs(offset), _("Eccentricity along the edge"))
    return case.factor(symbol, 1 / (1 + e / reach), _ECCENTRIC, clause)


def edge_factor(
    case: Case, distance: "Value | None", reach: Value, symbol: str, clause: Clause
) -> Value:
    if distance is None:
        return case.factor(symbol, 1.0, _("No edge disturbs the body"), clause)
    factor = minimum(0.7 + 0.3 * distance / reach, 1)
    return case.factor(symbol, factor, _("Factor for a near edge"), clause)


def row_forces(case: Case, row: RowShear, clause: Clause) -> tuple[Value, Value]:
    """Towards the edge, and along it."""
    return (
        case.shear_share("V_n", row.towards, _("Shear on the row, towards the edge"), clause),
        case.shear_share("V_t", row.parallel, _("Shear on the row, along the edge"), clause),
    )


def near_edges(case: Case, limit: float) -> Iterator[tuple[Edge, Anchors]]:
    """Each edge that has anchors in tension within `limit` of it, with those anchors."""
    for edge in case.plan.edges:
        near = tuple(i for i in case.tension.anchors if case.plan.distance(edge, (i,)) <= limit)
        if near:
            yield edge, near

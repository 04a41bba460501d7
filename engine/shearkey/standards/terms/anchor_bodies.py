"""The bodies that anchors break out: projected areas and the factors that go with them, which are
the same in EN 1992-4 and ACI 318."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Clause,
    Numbers,
    Value,
    anywhere,
    assumption,
    maximum,
    minimum,
    sqrt,
    total,
    value_of,
)
from shearkey.mechanics import projected_areas
from shearkey.mechanics.anchor_plan import EDGES, SLACK, Anchors, Edge, clusters, rows_from
from shearkey.mechanics.breakout_bodies import Body, FaceZone, PlanZone, spacing_readings
from shearkey.mechanics.plate_shear import RowShear
from shearkey.standards.terms.anchors import Resisted, Site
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


class BodySymbols(NamedTuple):
    """A code's symbols for one kind of failure body."""

    area: str
    basic_area: str
    edge: str
    eccentricity: str


def covered(site: Site, axis: int, anchors: Anchors, half_width: Value) -> Value:
    """The length of a failure body along an axis: as a sum, where it is in one piece."""
    plan, reach, name = site.plan, site.mm(half_width), "xy"[axis]
    length = projected_areas.covered_length(plan, axis, anchors, reach)
    if not site.c.recording:
        return length / site.units.length.factor
    if len(projected_areas.stretches(plan, axis, anchors, reach)) > 1:
        return site.measured(f"l_{name}", length, _("Length of the bodies, without the gaps"))
    low, high = (
        site.edge_distance(edge, anchors, f"c_{edge.label}")
        if plan.distance(edge, anchors) < reach
        else half_width
        for edge in EDGES[2 * axis : 2 * axis + 2]
    )
    first, *_others, last = plan.coordinates(axis, anchors * 2)
    title = _("Between the outer anchors, along {axis}", axis=name)
    between = [site.measured(f"s_{name},g", last - first, title)] if last > first else []
    return total([low, *between, high])


def plan_factors(
    site: Site, body: Body, c_cr: Value, names: BodySymbols, clause: Clause
) -> Resisted:
    """The area ratio, times the factors for an edge and for eccentricity."""
    A = _plan_area(site, body, c_cr, names.area, clause)
    A_0 = site.area(names.basic_area, (2 * c_cr) ** 2, BASIC_AREA, clause)
    psi_s = edge_factor(site, site.least_edge_distance(body.anchors), c_cr, names.edge, clause)
    spread: Value = 1.0
    terms = [
        1 + site.measured(f"e_{axis}", np.abs(e), _("Eccentricity along {axis}", axis=axis)) / c_cr
        for axis, e in zip("xy", body.load.offset, strict=True)
        if anywhere(np.abs(e) > 100 * SLACK)
    ]
    if terms:
        spread = 1 / (terms[0] * terms[1] if len(terms) == 2 else terms[0])
    psi_ec = site.factor(names.eccentricity, spread, _ECCENTRIC if terms else _CENTRED, clause)
    return A / A_0 * psi_s * psi_ec, PlanZone(body.anchors, site.mm(c_cr), body.is_cut_off)


def _plan_area(site: Site, body: Body, c_cr: Value, symbol: str, clause: Clause) -> Value:
    c, plan, unit, reach = site.c, site.plan, site.units.area, site.mm(c_cr)
    if body.is_cut_off:
        area = projected_areas.signed_area(projected_areas.own_cell(plan, body.anchors[0], reach))
        title = _("Projected area, within virtual edges")
        return c.solved(symbol, area / unit.factor, unit, title, _VIRTUAL_EDGES, after=[c_cr])
    area = projected_areas.union_area(plan, body.anchors, reach) / unit.factor
    if c.recording:
        product = covered(site, 0, body.anchors, c_cr) * covered(site, 1, body.anchors, c_cr)
        if math.isclose(value_of(product), area, rel_tol=1e-11):
            return c.step(symbol, product, unit, AREA, clause)
    title = _("Projected area: the union of the anchors' squares")
    return c.solved(symbol, area, unit, title, clause, after=[c_cr])


def cone_depth(site: Site, body: Body, h_ef: Value, clause: Clause) -> Value:
    """The embedment that counts between three or four near edges."""
    if body.narrow is None:
        return h_ef
    c_max = site.measured("c_max", body.narrow.c_max, _("Largest of the near edge distances"))
    depth = c_max / 1.5
    if body.narrow.s_max:
        depth = maximum(depth, _largest_spacing(site, body.narrow.s_max) / 3)
    title = _("Embedment that counts in a narrow member")
    return site.length("h'_ef", minimum(depth, h_ef), title, clause)


def _largest_spacing(site: Site, spacing: float) -> Value:
    clause = _SPACING if len(site.plan.points) > 2 else None
    return site.measured("s_max", spacing, _("Largest spacing"), clause)


def compression_factor(site: Site, z: Value, symbol: str, clause: Clause) -> Value:
    """Bearing close beside the cone holds it down. Each code has conditions of its own."""
    factor = maximum(2 - z / (1.5 * site.anchor.h_ef), 1)
    return site.factor(symbol, factor, _("Factor for compression under the plate"), clause)


class Breakout(NamedTuple):
    """A row of anchors at an edge, with the edge distance that counts."""

    row: RowShear
    c_1: Value


def breakouts(site: Site, row: RowShear, clause: Clause) -> Iterator[Breakout]:
    """The whole row first; then its parts, if they are too far apart to help each other."""
    plan, edge = site.plan, row.edge
    rows = rows_from(plan, edge)
    if len({len(each) for each in rows}) > 1 or (len(rows) > 2 and len(row.anchors) < 3):
        site.c.note(_STAGGERED)
    yield from _readings(site, row, clause)
    apart = clusters(plan, edge, row.anchors, 3 * plan.distance(edge, row.anchors) + SLACK)
    if len(apart) > 1:
        site.c.note(_APART)
        for part in map(row.part, apart):
            if site.c.alike(part.is_loaded):
                yield from _readings(site, part, clause)


def _readings(site: Site, row: RowShear, clause: Clause) -> Iterator[Breakout]:
    plan, h, along = site.plan, site.anchor.h, 1 - row.edge.axis
    c_1 = site.edge_distance(row.edge, row.anchors)
    farther = max(plan.margins(along, row.anchors))
    if max(farther, site.mm(h)) >= 1.5 * site.mm(c_1) - SLACK:
        yield Breakout(row, c_1)
        return
    c_2 = site.measured("c_2,max", farther, _("Distance to the farther side edge"))
    for spacing in spacing_readings(plan, row.anchors, (along,)):
        terms = [c_2 / 1.5, h / 1.5]
        if spacing:
            terms.append(_largest_spacing(site, spacing) / 3)
        title = _("Edge distance that counts in a narrow, thin member")
        yield Breakout(row, site.length("c'_1", minimum(maximum(*terms), c_1), title, clause))


class FaceFactors(NamedTuple):
    area_ratio: Value
    psi_s: Value
    psi_h: Value
    psi_ec: Value
    zone: FaceZone


def face_factors(site: Site, breakout: Breakout, names: BodySymbols, clause: Clause) -> FaceFactors:
    h, (row, c_1) = site.anchor.h, breakout
    reach = 1.5 * c_1
    depth = minimum(h, reach)
    width = covered(site, 1 - row.edge.axis, row.anchors, reach)
    A = site.area(names.area, width * depth, AREA, clause)
    A_0 = site.area(names.basic_area, 4.5 * c_1**2, BASIC_AREA, clause)
    psi_s = edge_factor(site, site.side_distance(row.edge, row.anchors), reach, names.edge, clause)
    title = _("Factor for the member's depth")
    psi_h = site.factor("psi_h,V", maximum(sqrt(reach / h), 1), title, clause)
    psi_ec = offset_factor(site, row.eccentricity(site.plan), reach, names.eccentricity, clause)
    zone = FaceZone(row.anchors, site.mm(reach), row.edge, 0.0, site.mm(depth))
    return FaceFactors(A / A_0, psi_s, psi_h, psi_ec, zone)


def offset_factor(site: Site, offset: Numbers, reach: Value, symbol: str, clause: Clause) -> Value:
    if not anywhere(np.abs(offset) > 100 * SLACK):
        return site.factor(symbol, 1.0, _CENTRED, clause)
    e = site.measured("e", np.abs(offset), _("Eccentricity along the edge"))
    return site.factor(symbol, 1 / (1 + e / reach), _ECCENTRIC, clause)


def edge_factor(site: Site, c: "Value | None", reach: Value, symbol: str, clause: Clause) -> Value:
    if c is None:
        return site.factor(symbol, 1.0, _("No edge disturbs the body"), clause)
    factor = minimum(0.7 + 0.3 * c / reach, 1)
    return site.factor(symbol, factor, _("Factor for a near edge"), clause)


def near_edges(site: Site, anchors: Anchors, limit: float) -> Iterator[tuple[Edge, Anchors]]:
    """Each edge that has some of these anchors within `limit` mm of it, with those that are."""
    for edge in site.plan.edges:
        if near := tuple(i for i in anchors if site.plan.distance(edge, (i,)) <= limit):
            yield edge, near

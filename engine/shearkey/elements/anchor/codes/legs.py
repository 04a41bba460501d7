"""The legs of anchor reinforcement: their area, and their lengths in and beyond a failure body."""

import math
from collections.abc import Sequence

from shearkey.calc import Clause, Value, assumption, maximum, minimum
from shearkey.elements.anchor.codes.case import Case
from shearkey.mechanics.bars import bar_area
from shearkey.mechanics.breakout_bodies import FaceZone
from shearkey.mechanics.plate_shear import RowShear
from shearkey.text import _

LEG_IN_BODY = assumption(
    _("A leg lies in the failure body from the cover to where it crosses the 1 : 1.5 surface.")
)
INSIDE_CONE = _("Tension legs within the cone")
BEYOND_CONE = _("Tension legs beyond the cone")
INSIDE_EDGE = _("Shear legs within the edge body")
MOST_ON_ONE = _("Largest shear on one anchor of the row")
NO_REINFORCED_EDGE = _("No reinforced edge is loaded.")
_BEHIND = assumption(
    _("Shear legs are anchored from the row nearest the edge backwards, as far as the cover.")
)


def leg_area(case: Case, symbol: str, legs: Value, bar: Value) -> Value:
    title = _("Area of the legs at one anchor")
    return case.c.step(symbol, bar_area(legs, bar), case.units.area, title)


def leg_in_body(case: Case, depth: Value, offset: Value) -> Value:
    inside = maximum(depth - case.m.cover - offset / 1.5, 0)
    title = _("Length of a leg in the failure body")
    return case.c.step("l_1", inside, case.units.length, title, LEG_IN_BODY)


def leg_depth(case: Case) -> Value:
    m = case.m
    title = _("Depth of the leg ends")
    return m.bar_depth or case.c.step("h_re", maximum(m.h - m.cover, 0), case.units.length, title)


def leg_below_cone(case: Case, depth: Value) -> Value:
    beyond = depth - maximum(case.m.h_ef - case.m.offset_N / 1.5, case.m.cover)
    title = _("Length of a leg beyond the cone")
    return case.c.step("l_2", maximum(beyond, 0), case.units.length, title, LEG_IN_BODY)


def legs_required(case: Case, area: Value, clause: Clause) -> None:
    unit, title = case.units.area, _("Area of tension legs required at one anchor")
    needed = case.c.step("A_s,req", area, unit, title, clause)
    case.c.output(needed)
    case.c.steel_required(needed, unit)


def edge_zone(case: Case, row: RowShear) -> FaceZone:
    reach = 1.5 * case.plan.distance(row.edge, row.anchors)
    return FaceZone(row.anchors, reach, row.edge, 0.0, min(reach, case.member.h))


def check_behind(case: Case, rows: Sequence[RowShear], needed: Value, clause: Clause) -> None:
    """The shear legs must hold in the concrete that does not break out."""
    m = case.m
    room = min(case.plan.margins(row.edge.axis, row.anchors)[row.edge.sign < 0] for row in rows)
    length: Value = m.length_V
    if math.isfinite(room):
        c_b = case.length("c_b", room, _("From the row to the opposite edge"))
        length = minimum(length, maximum(c_b - m.cover, 0))
    title = _("Length of a leg behind the anchors")
    given = case.c.step("l_2", length, case.units.length, title, _BEHIND)
    case.detail("shear-bars-outside", _("Shear legs behind the anchors"), needed, given, clause)

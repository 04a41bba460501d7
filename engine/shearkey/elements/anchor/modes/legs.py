"""The legs of anchor reinforcement: their loads, and their lengths in and beyond a failure body."""

import math
from collections.abc import Sequence

from shearkey.calc import Clause, Value, assumption, fails, maximum, minimum, sin
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.failures import BEHIND_ANCHORS
from shearkey.mechanics.breakout_bodies import FaceZone
from shearkey.mechanics.plate_shear import RowShear
from shearkey.standards.terms.anchors import force_in_legs, needless
from shearkey.text import _

_IN_BODY = assumption(
    _("A leg lies in the failure body from the cover to where it crosses the 1 : 1.5 surface.")
)
_BEHIND = assumption(
    _("Shear legs are anchored from the row nearest the edge backwards, as far as the cover.")
)


def in_body(case: AnchorCode, depth: Value, offset: Value) -> Value:
    inside = maximum(depth - case.m.cover - offset / 1.5, 0)
    return case.site.length("l_1", inside, _("Length of a leg in the failure body"), _IN_BODY)


def end_depth(case: AnchorCode) -> Value:
    m, title = case.m, _("Depth of the leg ends")
    return m.bar_depth or case.site.length("h_re", maximum(m.h - m.cover, 0), title)


def below_cone(case: AnchorCode, depth: Value) -> Value:
    beyond = maximum(depth - maximum(case.m.h_ef - case.m.offset_N / 1.5, case.m.cover), 0)
    return case.site.length("l_2", beyond, _("Length of a leg beyond the cone"), _IN_BODY)


def report_required(case: AnchorCode, area: Value, clause: Clause) -> None:
    title = _("Area of tension legs required at one anchor")
    needed = case.site.area("A_s,req", area, title, clause)
    case.c.output(needed)
    case.c.steel_required(needed, case.units.area)


def require_loaded(rows: Sequence[RowShear]) -> None:
    if not rows:
        raise needless(_("No reinforced edge is loaded."))


def largest_shear(case: AnchorCode, row: RowShear, clause: Clause) -> Value:
    title = _("Largest shear on one anchor of the row")
    return case.shear_share(f"V_{case.DEMAND},h", row.most_on_one, title, clause)


def _shear_position(case: AnchorCode, clause: Clause) -> tuple[Value, Value]:
    """From the legs up to the shear force, and down to the member's far face."""
    m, site = case.m, case.site
    above, below = m.cover + m.bar_V / 2 + m.t_fix / 2, maximum(m.h - m.cover - m.bar_V / 2, 0)
    above = above + m.gap if case.fixture.is_raised else above
    e_s = site.length("e_s", above, _("Shear above the legs"), clause) if m.e_s is None else m.e_s
    return e_s, m.d_member or site.length("d_m", below, _("Member effective depth"), clause)


def force_in_shear_legs(case: AnchorCode, row: RowShear, clause: Clause) -> Value:
    V, (e_s, d) = largest_shear(case, row, case.clauses.rows), _shear_position(case, clause)
    c_1 = case.site.edge_distance(row.edge, row.anchors)
    return force_in_legs(case.site, f"N_{case.DEMAND},re", clause, V=V, e_s=e_s, d=d, c_1=c_1)


def half_gap_in_tension(case: AnchorCode) -> "Value | None":
    """At most, with the legs evenly round the anchor."""
    m = case.m
    return m.offset_N * sin(180 / m.legs_N) - m.bar_N / 2 if case.member.legs_N > 1 else None


def half_gap_in_shear(case: AnchorCode) -> "Value | None":
    """At most, with surface bars side by side."""
    m, is_known = case.m, case.member.legs_V > 1 and case.member.shear_bars == "surface"
    return m.offset_V / (m.legs_V - 1) - m.bar_V / 2 if is_known else None


def require_edge_bar(case: AnchorCode, clause: Clause) -> None:
    reason = _("Surface bars need a bar along the edge, designed for struts at 45°.")
    has_one = case.member.edge_bars != "none"
    case.c.state("edge-bar", _("Edge bar"), fails(not has_one, reason, clause))
    case.c.note(reason, has_one)


def edge_zone(case: AnchorCode, row: RowShear) -> FaceZone:
    reach = 1.5 * case.plan.distance(row.edge, row.anchors)
    return FaceZone(row.anchors, reach, row.edge, 0.0, min(reach, case.member.h))


def least_c_1(case: AnchorCode, rows: Sequence[RowShear]) -> Value:
    row = min(rows, key=lambda row: case.plan.distance(row.edge, row.anchors))
    return case.site.edge_distance(row.edge, row.anchors)


def check_behind(case: AnchorCode, rows: Sequence[RowShear], needed: Value) -> None:
    """The shear legs must hold in the concrete that does not break out."""
    room = min(case.plan.margins(row.edge.axis, row.anchors)[row.edge.sign < 0] for row in rows)
    length: Value = case.m.length_V
    if math.isfinite(room):
        c_b = case.site.measured("c_b", room, _("From the row to the opposite edge"))
        length = minimum(length, maximum(c_b - case.m.cover, 0))
    given = case.site.length("l_2", length, _("Length of a leg behind the anchors"), _BEHIND)
    case.detail(BEHIND_ANCHORS, needed, given, case.clauses.legs_for_edge)

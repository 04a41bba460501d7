"""Too little steel, or bars too far apart. A code makes these checks with its own limits."""

from collections.abc import Callable

from shearkey.calc import Calc, Clause, Value, assumption, minimum, negate
from shearkey.calc.checks import fails, not_required, not_verified
from shearkey.elements.interface.model import LoadedJoint
from shearkey.elements.interface.modes.edition import CrossingSteel
from shearkey.standards.terms.joints import JointLimit, Plane
from shearkey.text import _
from shearkey.units import MM, MM2_PER_M

_NO_STEEL_NEEDED = _("The joint needs no steel for strength.")
_SPREAD_EVENLY = assumption(
    _("The legs are evenly spread across the width, the outer ones half a spacing from the edges.")
)
_ACROSS = _("Spacing across the width")


def check_least_steel(c: Calc, joint: LoadedJoint, steel: CrossingSteel, rho: JointLimit) -> None:
    area, title, clause = joint.p.u.area, _("Least steel"), rho.clause
    least = c.step("A_s,min", rho.value * joint.A_i, area, title, clause)
    unless = [
        not_required(negate(steel.is_needed), _NO_STEEL_NEEDED),
        fails(steel.area <= 0, _("This joint must have steel across it, and none counts.")),
    ]
    c.check("minimum-steel", title, least, steel.area, area, clause, unless=unless, detailing=True)


def leg_spacing(c: Calc, joint: LoadedJoint) -> Value:
    return c.step("s_t", joint.m.b / joint.m.legs, joint.p.u.length, _ACROSS, _SPREAD_EVENLY)


def check_spacing(
    c: Calc, joint: LoadedJoint, steel: CrossingSteel, most: JointLimit, s_t: "Value | None" = None
) -> None:
    """Of the rows; or, given `s_t`, of the legs within a row."""
    if not joint.member.legs:
        return
    id, title, length = "spacing-along", _("Spacing of rows"), joint.p.u.length
    spacing: Value = joint.m.s
    if s_t is not None:
        id, title, spacing = "spacing-across", _ACROSS, s_t
    unless = [not_required(negate(steel.is_needed), _NO_STEEL_NEEDED)]
    c.check(id, title, spacing, most.value, length, most.clause, unless=unless, detailing=True)


def check_edge_steel(
    c: Calc, joint: LoadedJoint, least_for: Callable[[Calc, Plane, Value], Value], clause: Clause
) -> None:
    """`least_for` gives the steel required, from the depth of the thinner layer."""
    m, title = joint.m, _("Steel along the edges")
    if m.edges_held:
        c.state("edge-steel", title, not_required(True, _("The edges are held down."), clause))
        return
    t_min = c.step("t_min", minimum(m.h_new, m.h - m.h_new), MM, _("Depth of the thinner layer"))
    least = least_for(c, joint.p, t_min)
    c.output(least)
    c.check(
        "edge-steel",
        title,
        least,
        0.0 if m.a_s_edge is None else m.a_s_edge,
        MM2_PER_M,
        clause,
        unless=[not_verified(m.a_s_edge is None, _("Give the steel along the edges."))],
        detailing=True,
        advice=_("Provide more steel along the edges."),
    )

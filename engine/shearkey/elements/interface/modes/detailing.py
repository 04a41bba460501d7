"""Too little steel; bars too far apart, too close, or too short."""

from collections.abc import Callable

import numpy as np

from shearkey.calc import Calc, Clause, Value, minimum, negate, sin, value_of
from shearkey.calc.checks import Override, not_applicable, not_loaded, not_required, not_verified
from shearkey.elements.interface.inputs import COARSEST_AGGREGATE
from shearkey.elements.interface.model import LoadedJoint, leg_spacing
from shearkey.elements.interface.modes import ANCHORAGE, FIT, LEAST_STEEL
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.elements.interface.modes.steel import counting
from shearkey.standards.terms import joint_bars
from shearkey.standards.terms.joint_bars import NO_STEEL_NEEDED, CrossingSteel
from shearkey.standards.terms.joints import JointLimit, Plane
from shearkey.text import Text, _
from shearkey.units import MM, MM2_PER_M, convert

_ANCHORAGE = _("Anchorage")


def check_bars(c: Calc, code: JointCode, steel: CrossingSteel) -> None:
    p, m = code.p, code.m
    if least := code.least_steel(c):
        joint_bars.check_least_steel(c, p, steel, least, code.joint.A_i)
    elif m.may_be_a_foot and m.foot_of == "not-given":
        LEAST_STEEL.leave(c, _("Say whether the joint is the foot of a wall or a column."))
    if not code.member.legs:
        return
    s_t = leg_spacing(c, code.joint)
    joint_bars.check_spacing(c, p, steel, m.s, code.spacing_along(c))
    joint_bars.check_spacing(c, p, steel, s_t, code.spacing_across(c), "spacing-across", True)
    pitch: Value = m.s / 2 if m.is_lattice else m.s
    pitch = pitch if m.flattest == 90 else pitch * sin(m.flattest)
    _check_gap(c, code, minimum(pitch, s_t) if code.member.legs > 1 else pitch)
    _check_sides(c, code)
    _check_anchorage(c, code, steel, minimum(pitch, s_t) - m.bar)


def _check_gap(c: Calc, code: JointCode, pitch: Value) -> None:
    length, d_g, clause = code.p.u.length, code.m.d_g, code.gap_clause
    title = _("Clear gap between the bars")
    gap = c.step("a", pitch - code.m.bar, length, title)

    def check(aggregate: Value) -> None:
        least = c.step("a_min", code.clear_gap(aggregate), length, _("Least clear gap"), clause)
        advice = _("Use fewer and thicker bars.")
        c.check("clear-gap", title, least, gap, length, clause, detailing=True, advice=advice)

    if not code.member.is_crowded:
        title_g = _("Coarsest aggregate that is allowed for")
        check(c.step("d_g", convert(COARSEST_AGGREGATE, MM, length), length, title_g))
    elif d_g is not None:
        check(d_g)
    else:
        with c.at_best():
            check(0.0)
        FIT.leave(c, _("Give the size of the largest aggregate."))


def _check_sides(c: Calc, code: JointCode) -> None:
    m, length, title = code.m, code.p.u.length, _("Cover to the sides of the bars")
    cover = joint_bars.side_cover(c, code.p, b=m.b, legs=m.legs, bar=m.bar, gap=code.clear_gap(0.0))
    least = joint_bars.least_cover(c, code.p, bar=m.bar)
    with c.at_best():
        c.check("side-cover", title, least.value, cover, length, least.clause, detailing=True)


def _check_anchorage(c: Calc, code: JointCode, steel: CrossingSteel, gap: Value) -> None:
    member, m, p = code.member, code.m, code.p
    if member.has_anchors:
        title, (_left_out, why) = _("Expansion anchors"), counting(code)
        idle = _("They add nothing to this result: the concrete alone carries the shear.")
        c.state("anchors", title, not_required(steel.is_spare, idle, why.clause))
        c.state("anchors", title, not_applicable(steel.is_needed, why.reason, why.clause))
        return
    idle_bars = [
        not_required(steel.is_spare, NO_STEEL_NEEDED),
        not_required(negate(steel.area > 0), _("The bars are not counted.")),
    ]
    relied_on = (value_of(steel.area) > 0) & value_of(steel.is_needed)

    def check(least: JointLimit, reach: Value) -> None:
        advice = _("Use thinner or longer bars, or declare another anchorage.")
        c.check(
            "anchorage",
            _ANCHORAGE,
            least.value,
            reach,
            p.u.length,
            least.clause,
            unless=idle_bars,
            detailing=True,
            advice=advice,
        )

    def leave(reason: Text) -> None:
        if np.any(relied_on):
            ANCHORAGE.leave(c, reason)
        else:
            unused = not_loaded(True, _("The joint does not rely on the bars."))
            c.state("anchorage", _ANCHORAGE, unused)

    if member.anchorage != "full" or member.surface == "steel":
        leave(_("What short bars and welded studs can carry is declared, not calculated."))
        if member.surface != "steel":
            _check_cover(c, code, idle_bars)
        return
    if member.is_lattice:
        angles = (m.alpha, m.alpha_2)
        reach = joint_bars.lattice_reach(c, p, embedment=m.embedment, s=m.s, angles=angles)
        check(joint_bars.link_reach(c, p, bar=m.bar), reach)
    elif member.bar_end == "not-given":
        with c.at_best():
            check(*_at_best(c, code))
        leave(_("Give the form of the bars and their embedment."))
        return
    elif member.anchors_by_bond:
        c.note(joint_bars.THICK_LINKS, member.bar_end == "link")
        check(code.development(c, member.bar_end != "straight", gap), m.embedment)
    else:
        check(_least_reach(c, code), m.embedment)
    _check_cover(c, code, [])


def _check_cover(c: Calc, code: JointCode, unless: list[Override]) -> None:
    m, length, title = code.m, code.p.u.length, _("Cover to the ends of the bars")
    reach = m.embedment if m.flattest == 90 else m.embedment * sin(m.flattest)
    cover = c.step("c_e", minimum(m.h_new, m.h - m.h_new) - reach, length, title)
    least, clause = joint_bars.least_cover(c, code.p, bar=m.bar)
    c.check("cover", title, least, cover, length, clause, unless=unless, detailing=True)


def _least_reach(c: Calc, code: JointCode) -> JointLimit:
    """Only in a beam does a link wrap a chord; elsewhere it is a loop, and no bar needs less."""
    if code.m.is_flexural:
        return joint_bars.link_reach(c, code.p, bar=code.m.bar)
    return joint_bars.least_length(c, code.p, bar=code.m.bar, is_american=code.is_american)


def _at_best(c: Calc, code: JointCode) -> tuple[JointLimit, Value]:
    """Links or loops, right through the thinner layer."""
    m, p = code.m, code.p
    depth = minimum(m.h_new, m.h - m.h_new)
    depth = depth if m.alpha == 90 else depth / sin(m.alpha)
    reach = c.step("l_e,max", depth, p.u.length, _("Length within the thinner layer"))
    return _least_reach(c, code), reach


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

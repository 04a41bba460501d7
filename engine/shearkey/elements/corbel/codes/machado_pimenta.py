"""Machado and Pimenta's procedure for very short corbels, their section 5.5."""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Truth,
    Value,
    assumption,
    fails,
    maximum,
    minimum,
    not_required,
    not_verified,
    sqrt,
    where,
)
from shearkey.elements.corbel.codes import anchorage, nbr9062_2017, shared
from shearkey.elements.corbel.codes.fit import check_fit
from shearkey.elements.corbel.codes.nbr9062_2017 import Basis
from shearkey.elements.corbel.publications import MACHADO_PIMENTA as PAPER
from shearkey.elements.corbel.research import laws
from shearkey.elements.corbel.section import (
    Section,
    bearing_spread,
    bearing_stress,
    shear_stress,
    span_ratio,
)
from shearkey.standards.scope import Strengths, require_normal_weight
from shearkey.text import _, verbatim
from shearkey.units import MM, MM2, MPA, ONE

_FLOOR = assumption(_("The friction steel gives at least 0.87 MPa, where the law's range begins."))
_SPREAD = assumption(
    _("The bearing spreads to a concentric area, and at most doubles in strength.")
)
_BALANCED = assumption(_("The balanced steel ratio is taken at aeff/d of at least 1/3."))
_UNSTITCHED = assumption(_("With no stitches, the tie carries all the friction steel."))


class TieDesign(NamedTuple):
    given: Basis
    a_eff: Value
    exists: Truth
    omega: Value
    A_sh: Value
    for_loads: Value
    least: Value
    required: Value


def design_tie(c: Calc, s: Section, V: Value, H: Value) -> TieDesign:
    m, d = s.m, s.d
    require_normal_weight(c, s.member.lambda_)
    shared.concrete_joint_only(c, s)
    shared.within_range(c, s, V, H, Strengths(15, 50))
    ratio = span_ratio(c, s)
    c.in_scope(ratio < 1 / 3, shared.too_long(ratio, verbatim("a/d < 1/3")), PAPER("5.5", 1))
    given = nbr9062_2017.strengths(c, s, ratio)
    A_sav = _friction_steel(c, s, V, given)
    A_sh = c.step("A_sh", H / given.f_yd, MM2, shared.TIE_FOR_H, PAPER("(29)", 1))
    title = _("Distance to the load, shifted by H")
    a_eff = c.step("a_eff", m.a + s.e * maximum(H / V, 0.2), MM, title, PAPER("(30)", 1))
    title = _("Strength of the node in the column")
    f_star = c.step("f^*_cd", 0.85 * given.alpha_v2 * given.f_cd, MPA, title, PAPER("(33)", 1))
    load = c.step("m", V / (m.b * d * f_star), ONE, _("Relative load"), PAPER("(33)", 1))
    radicand = 1 - load**2 - 2 * load * a_eff / d
    omega = c.step("omega", 1 - sqrt(radicand), ONE, _("Mechanical steel ratio"), PAPER("(32)", 1))
    A_sf = omega * m.b * d * f_star / given.f_yd
    A_sf = c.step("A_sf", A_sf, MM2, shared.TIE_FOR_MOMENT, PAPER("(34)", 1))
    clause = PAPER("(35)", 1)
    by_flexure = c.step("A_s,fl", A_sf + A_sh, MM2, shared.TIE_BY_FLEXURE, clause)
    if s.member.stitches:
        by_friction = c.step("A_s,fr", 2 / 3 * A_sav + A_sh, MM2, shared.TIE_BY_FRICTION, clause)
    else:
        by_friction = c.step("A_s,fr", A_sav + A_sh, MM2, shared.TIE_BY_FRICTION, _UNSTITCHED)
    for_loads = shared.flexure_or_friction(c, s, by_flexure, by_friction, clause)
    least = 0.04 * m.f_ck / m.f_yk * m.b * d
    least = c.step("A_s,min", least, MM2, shared.LEAST_TIE, PAPER("(37)", 1))
    required = shared.require_tie(c, s, clause, for_loads, least)
    c.output(ratio)
    return TieDesign(given, a_eff, radicand >= 0, omega, A_sh, for_loads, least, required)


def _friction_steel(c: Calc, s: Section, V: Value, given: Basis) -> Value:
    m, f_yd, title = s.m, given.f_yd, shared.FRICTION_STEEL
    if s.member.joint != "monolithic":
        return c.step(
            "A_sav", V / (nbr9062_2017.friction(c, s) * f_yd), MM2, title, PAPER("(1)", 1)
        )
    mu, cohesion = laws.machado_pimenta_design_pair(c, given.f_cd)
    area = (V - cohesion * m.b * s.d) / (mu * f_yd)
    area = c.step("A_sav,0", area, MM2, title, PAPER("(28)", 1))
    title = _("The same, within the range of the law")
    return c.step("A_sav", maximum(area, 0.87 * m.b * s.d / f_yd), MM2, title, _FLOOR)


def verify(c: Calc, s: Section, V: Value, H: Value) -> None:
    m, member = s.m, s.member
    tie = design_tie(c, s, V, H)
    given, clause = tie.given, PAPER("(23c)", 1)
    limit = laws.machado_pimenta_design_limit(c, H / V, m.f_ck, given.f_cd, member.stitches > 0)
    stress = shear_stress(c, s, V)
    c.check("shear", shared.SECTION_LIMIT, stress, limit, MPA, clause, advice=shared.ENLARGE)
    c.output(c.step("d_min", V / (m.b * limit), MM, _("Least effective depth for shear"), clause))
    limit = 0.6 * given.alpha_v2 * given.f_cd * bearing_spread(s)
    limit = c.step("sigma_p,lim", limit, MPA, _("Strength under the bearing"), _SPREAD)
    stress, clause = bearing_stress(c, s, V), PAPER("6 c)", 1)
    c.check("bearing", shared.BEARING, stress, limit, MPA, clause, advice=shared.ENLARGE_BEARING)
    c.solvable(tie.exists, shared.NO_BLOCK, PAPER("(32)", 1))
    _check_ductility(c, s, tie)
    shared.check_tie(c, s, tie.for_loads, tie.least, PAPER("(35)", 1), PAPER("(37)", 1))
    _check_stitches(c, s, tie)
    shared.check_hangers(c, s, V, given.f_ywd, shared.HANGERS_CARRY_ALL)
    anchorage.check_nbr(c, s, check_fit(c, s), tie.required, given.f_yd, given.f_ctm)


def _check_ductility(c: Calc, s: Section, tie: TieDesign) -> None:
    m, d, clause = s.m, s.d, PAPER("5.5", 1)
    r = c.step("r", maximum(tie.a_eff / d, 1 / 3), ONE, _("Span ratio for balance"), _BALANCED)
    balanced = 1.5 * (1 - r) * 5.86 / m.f_ck**0.75 + 0.5 * (3 * r - 1) * 3.11 / m.f_ck**0.72
    omega_bal = c.step("omega_bal", balanced, ONE, _("Balanced steel ratio"), clause)
    spread = minimum(0.5 * s.d_prime, s.a_2 - m.bar - m.cover)
    spread = c.step("s_p", spread, MM, _("Spread beyond the bearing"), clause)
    u = c.step("u", tie.a_eff + m.l_p / 2 + spread, MM, _("Reach of the strut"), clause)
    crushing = (m.l_p + 2 * spread) * u / (d**2 + u**2)
    omega_c = c.step("omega_lim,c", crushing, ONE, _("Ratio at which the strut crushes"), clause)
    most = 0.75 * minimum(omega_bal, omega_c)
    most = c.step("omega_max", most, ONE, _("Largest ratio for a ductile failure"), clause)
    unless = [
        fails(spread < 0, _("The load falls outside the anchored tie, so no strut can form.")),
        not_verified(s.member.f_yk != 500, _("The balanced ratio is given only for CA-50 steel.")),
    ]
    title = _("Ductility")
    c.check("ductility", title, tie.omega, most, ONE, clause, unless=unless, advice=shared.ENLARGE)


def _check_stitches(c: Calc, s: Section, tie: TieDesign) -> None:
    member, given, clause = s.member, tie.given, PAPER("(36)", 1)
    A_h = shared.in_stirrup_steel(c, (tie.required - tie.A_sh) / 2, given.f_yd, given.f_ywd)
    A_h = c.step("A_h,req", A_h, MM2, shared.STITCHES_REQUIRED, clause)
    reason = _("A corbel up to 300 mm deep may go without stitches, though it is discouraged.")
    waived = [not_required((s.m.h <= 300) & (member.stitches == 0), reason)]
    c.check("stitches", shared.STITCHES, A_h, s.A_h, MM2, clause, unless=waived)
    clause = PAPER("(38), (39)", 1)
    ratio = where(s.f_ywk >= 500, 0.0015, 0.0025)
    shared.check_lower_stitches(c, s, ratio, clause, waived)

"""ACI 318-19, chapter 23: strut and tie."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, minimum, not_required, sin, where
from shearkey.elements.corbel.codes import aci318_19, fit, shared, truss
from shearkey.elements.corbel.codes.aci318_19 import Basis
from shearkey.elements.corbel.section import Section, bearing_stress
from shearkey.standards.aci318 import ACI318
from shearkey.standards.scope import require_normal_weight
from shearkey.text import _, verbatim
from shearkey.units import DEG, ONE

MOST_YIELD = ACI318.unverified("20.2.2.4", _("A tie counts for at most 550 MPa (80,000 psi)."))
_STITCHES = assumption(_("The truss also gets the stitches of ACI 318-19 16.5.5.2."))
_WHOLE_DEPTH = assumption(_("Horizontal distributed steel continues through the lowest d/3."))
_DISTRIBUTED = ACI318("Table 23.5.1", 2)


class TieDesign(NamedTuple):
    given: Basis
    model: truss.Truss
    for_loads: Value
    least: Value
    required: Value


def design_tie(c: Calc, s: Section, V: Value, H: Value) -> TieDesign:
    require_normal_weight(c, s.member.lambda_)
    given = aci318_19.basis(c, s, V, H, (550, 80000), MOST_YIELD)
    ratio, phi, f_c, f_y, _f_yt = given
    c.in_scope(ratio < 2, shared.too_long(ratio, verbatim("a/d < 2")), ACI318("23.2.10", 2))
    # The strut that enters the node is weaker than the node itself.
    title = _("Strength of the node in the column")
    sigma_1 = c.step(
        "sigma_1", phi * 0.85 * s.m.beta_s * f_c, s.u.stress, title, ACI318("23.4.3", 2)
    )
    model = truss.solve(c, s, V, H, sigma_1)
    clause = ACI318("23.7.2", 2)
    for_loads = c.step("A_s,T", model.T / (phi * f_y), s.u.area, shared.TIE_FOR_LOADS, clause)
    least = aci318_19.least_tie(c, s, given)
    required = shared.require_tie(c, s, clause, for_loads, least)
    shared.report(c, ratio, model.theta_s)
    return TieDesign(given, model, for_loads, least, required)


def verify(c: Calc, s: Section, V: Value, H: Value) -> None:
    m, stress, clause = s.m, s.u.stress, ACI318("23.9.2", 2)
    given, model, for_loads, least, required = design_tie(c, s, V, H)
    phi, f_c = given.phi, given.f_c
    aci318_19.check_section(c, s, V, given)
    beta_n = c.step("beta_n", 0.8, ONE, _("Coefficient of a node with one tie"), clause)
    title = _("Strength of the node under the bearing")
    limit = c.step("sigma_p,lim", phi * 0.85 * m.beta_c * beta_n * f_c, stress, title, clause)
    sigma_p = bearing_stress(c, s, V)
    c.check(
        "bearing", shared.BEARING, sigma_p, limit, stress, clause, advice=shared.ENLARGE_BEARING
    )
    aci318_19.check_confinement(c, s)
    truss.require(c, model)
    limit = phi * 0.85 * m.beta_c * minimum(m.beta_s, beta_n) * f_c
    title = _("Strength of the strut at the top node")
    truss.check_top_node(c, s, model, c.step("sigma_top,lim", limit, stress, title, clause), clause)
    title = _("Strength of the node at the cross bar")
    limit = c.step("sigma_back,lim", phi * 0.85 * beta_n * f_c, stress, title, clause)
    truss.check_back_face(c, s, model, limit)
    c.check(
        "strut-angle", shared.STRUT_ANGLE, 25, model.theta_s, DEG, ACI318("23.2.7", 2),
        detailing=True, advice=shared.DEEPEN,
    )  # fmt: skip
    shared.check_tie(c, s, for_loads, least, ACI318("23.7.2", 2), ACI318("23.2.10", 2))
    A_n = aci318_19.direct_tension_steel(c, s, H, given)
    aci318_19.check_stitches(c, s, given, required, A_n, _STITCHES)
    _check_distributed_steel(c, s, model.theta_s)
    if s.member.joint != "monolithic":
        _check_joint(c, s, V, given, A_n)
    truss.check_outline(c, s, model)
    aci318_19.check_detailing(c, s, V, given)


def _check_distributed_steel(c: Calc, s: Section, theta_s: Value) -> None:
    """A grid of 0.0025 each way; or, across a strut of 40° or more, more horizontal steel alone."""
    member, m, area = s.member, s.m, s.u.area
    widest = 12 if member.inch_pound else 300
    zone = m.L - m.cover
    A_v = c.step("A_v,req", 0.0025 * m.b * zone, area, shared.LINKS_REQUIRED, _DISTRIBUTED)
    is_steep = theta_s >= 40
    waived = [not_required(is_steep, _("The strut is at 40° or more, so stitches alone will do."))]
    shared.check_links(c, s, A_v, _DISTRIBUTED, waived, detailing=False)
    lacks_grid = (m.links * s.A_w < A_v) | (zone > widest * m.links)
    title = _("Least ratio of stitches alone")
    alone = c.step("rho_h,1", 0.0025 / sin(theta_s) ** 2, ONE, title, _DISTRIBUTED)
    ratio = where(is_steep & lacks_grid, alone, 0.0025)
    ratio = c.step("rho_h", ratio, ONE, _("Least ratio of horizontal steel"), _DISTRIBUTED)
    A_h = c.step(
        "A_h,dist", ratio * m.b * 2 * s.d / 3, area, shared.STITCHES_REQUIRED, _DISTRIBUTED
    )
    c.check("distributed", _("Steel across the strut"), A_h, s.A_h, area, _DISTRIBUTED)
    shared.check_lower_stitches(c, s, ratio, _WHOLE_DEPTH)
    for id, title, count, spacing, unless in (
        ("stitch-spacing", _("Spacing of the stitches"), member.stitches, fit.stitch_spacing, []),
        ("lower-spacing", _("Spacing of the lower stitches"), member.lower_stitches,
         fit.lower_stitch_spacing, []),
        ("link-spacing", _("Spacing of the vertical stirrups"), member.links, fit.link_spacing,
         waived),
    ):  # fmt: skip
        if count:
            length, clause = s.u.length, ACI318("23.5.2", 1)
            c.check(id, title, spacing(c, s), widest, length, clause, unless=unless, detailing=True)


def _check_joint(c: Calc, s: Section, V: Value, given: Basis, A_n: Value) -> None:
    clause, area = ACI318("23.2.11", 2), s.u.area
    A_vf = aci318_19.friction_steel(c, s, V, given.phi, minimum(given.f_y, given.f_yt))
    required = c.step("A_j,req", A_vf + A_n, area, _("Steel required across the joint"), clause)
    provided = c.step("A_j", s.A_s + s.A_h, area, _("Steel provided across the joint"))
    c.check("joint", _("Shear at the joint"), required, provided, area, clause)

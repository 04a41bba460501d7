"""EN 1992-1-1:2004, 6.5 and annex J.3."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, maximum, negate, not_required, not_verified
from shearkey.elements.corbel.codes import anchorage, shared, truss
from shearkey.elements.corbel.codes.fit import check_fit
from shearkey.elements.corbel.section import Section, bearing_stress, span_ratio
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.en1992_2004.materials import EN2004_CONCRETE, EN2004_STEEL
from shearkey.standards.en1992_2004.shear import C_Rd_c, V_Rd_c
from shearkey.standards.scope import require_normal_weight, require_steel
from shearkey.text import _, verbatim
from shearkey.units import MM2, MPA, ONE, N, Quantity

ALPHA_CC = EN2004.unverified("3.1.6(1)", _("The recommended αcc is 1.0; national annexes differ."))
SHORT_ENOUGH = EN2004.unverified("J.3(1)", _("The corbel model holds for a below the lever arm z."))
FACE_LIMIT = EN2004.unverified("6.2.2(6)", _("VEd may not exceed 0.5 b d ν fcd."))
MOST_STEEL = EN2004.unverified("9.2.1.1(3)", _("Tension steel may not exceed 0.04 Ac."))
UK_LINKS = EN2004.unverified(
    "J.3", _("In the UK, PD 6687-1 replaces annex J; it may size vertical links otherwise.")
)
_AS_A_BEAM = assumption(_("The minimum tie is that of a beam, EN 1992-1-1 9.2.1.1."))
_STRUT_WIDTH = assumption(
    _("The strut is checked at its narrowest, and no node strength is raised for confinement.")
)
_LINKS = assumption(
    _(
        "Stitches are sized from the tie provided and lie within 2d/3. At a = h/2 both kinds of "
        "link are needed. VRd,c is not raised for a load near the support."
    )
)


class TieDesign(NamedTuple):
    model: truss.Truss
    f_cd: Value
    nu: Value
    f_yd: Value
    f_ctm: Value
    for_loads: Value
    least: Value


def design_tie(c: Calc, s: Section, V: Value, H: Value) -> TieDesign:
    m = s.m
    require_normal_weight(c, s.member.lambda_)
    shared.concrete_joint_only(c, s)
    shared.within_range(c, s, V, H, EN2004_CONCRETE)
    require_steel(c, EN2004_STEEL, s.member.f_yk, s.member.f_ywk or s.member.f_yk)
    ratio = span_ratio(c, s)
    c.in_scope(ratio < 1, shared.too_long(ratio, verbatim("a < z")), SHORT_ENOUGH)
    c.note(SHORT_ENOUGH)
    c.note(ALPHA_CC, s.member.alpha_cc == 1)
    f_cd = materials.f_cd(c, m.f_ck, m.gamma_c, m.alpha_cc)
    nu = c.step("nu'", 1 - m.f_ck / 250, ONE, _("Strength reduction factor"), EN2004("(6.57N)", 2))
    title = _("Strength of the node in the column")
    sigma_1 = c.step("sigma_Rd,1", m.k_1_node * nu * f_cd, MPA, title, EN2004("(6.60)", 2))
    model = truss.solve(c, s, V, H, sigma_1, steepest=2.5)
    reason = _(
        "The strut is flatter than 45° (tan θ = {slope}). Deepen the corbel, or design it as a "
        "cantilever beam.",
        slope=Quantity(model.tan_theta, ONE),
    )
    # A truss that does not exist has no slope; it goes on, to fail below.
    c.in_scope(negate(model.tan_theta < 1), reason, EN2004("J.3(1)", 1))
    f_yd = materials.f_yd(c, m.f_yk, m.gamma_s)
    for_loads = c.step("A_s,T", model.T / f_yd, MM2, shared.TIE_FOR_LOADS, EN2004("6.5.3", 1))
    f_ctm = materials.f_ctm(c, m.f_ck)
    least = maximum(0.26 * f_ctm / m.f_yk, 0.0013) * m.b * s.d
    least = c.step("A_s,min", least, MM2, shared.LEAST_TIE, _AS_A_BEAM)
    shared.require_tie(c, s, EN2004("6.5.3", 1), for_loads, least)
    shared.report(c, ratio, model.tan_theta)
    return TieDesign(model, f_cd, nu, f_yd, f_ctm, for_loads, least)


def verify(c: Calc, s: Section, V: Value, H: Value) -> None:
    m = s.m
    model, f_cd, nu, f_yd, f_ctm, for_loads, least = design_tie(c, s, V, H)
    V_max = 0.5 * m.b * s.d * materials.nu(c, m.f_ck) * f_cd
    V_max = c.step("V_max", V_max, N, _("Most shear that the section takes"), FACE_LIMIT)
    c.check("shear", shared.SECTION_LIMIT, V, V_max, N, FACE_LIMIT, advice=shared.ENLARGE)
    node = EN2004("6.5.4(4)", 2)
    title = _("Strength of the node under the bearing")
    sigma_2 = c.step("sigma_Rd,2", m.k_2_node * nu * f_cd, MPA, title, EN2004("(6.61)", 2))
    stress = bearing_stress(c, s, V)
    c.check("bearing", shared.BEARING, stress, sigma_2, MPA, node, advice=shared.ENLARGE_BEARING)
    truss.require(c, model)
    truss.check_top_node(c, s, model, sigma_2, node)
    truss.check_back_face(c, s, model, sigma_2)
    limit = c.step(
        "sigma_Rd,max", 0.6 * nu * f_cd, MPA, _("Strength of the strut"), EN2004("(6.56)", 1)
    )
    c.note(_STRUT_WIDTH)
    stress = truss.strut_stress(c, s, model)
    c.check("strut", shared.STRUT, stress, limit, MPA, EN2004("6.5.2(2)", 1), advice=shared.ENLARGE)
    shared.check_tie(c, s, for_loads, least, EN2004("6.5.3", 1), EN2004("9.2.1.1(1)", 1))
    most = c.step("A_s,max", 0.04 * m.b * m.h, MM2, _("Maximum tie"), MOST_STEEL)
    c.check("maximum-steel", _("Maximum tie"), s.A_s, most, MM2, MOST_STEEL, detailing=True)
    _check_stirrups(c, s, V, H, f_yd)
    truss.check_outline(c, s, model)
    anchorage.check_en(c, s, check_fit(c, s), model.T, f_cd, f_ctm)
    reason = _("A corbel cast against hardened concrete also needs the joint checked to 6.2.5.")
    c.state("joint", _("Shear at the joint"), not_verified(s.member.joint != "monolithic", reason))


def _check_stirrups(c: Calc, s: Section, V: Value, H: Value, f_yd: Value) -> None:
    m = s.m
    c.note(_LINKS)
    c.note(UK_LINKS, s.member.k_1_links == 0.5)
    f_ywd = materials.f_yd(c, s.f_ywk, m.gamma_s, "f_ywd")
    clause = EN2004("J.3(2)", 1)
    A_h = shared.in_stirrup_steel(c, m.k_1_links * s.A_s, f_yd, f_ywd)
    A_h = c.step("A_h,req", A_h, MM2, shared.STITCHES_REQUIRED, clause)
    is_long = m.a > 0.5 * m.h
    waived = not_required(is_long, _("The load is further than h/2 from the column."))
    c.check("stitches", shared.STITCHES, A_h, s.A_h, MM2, clause, unless=[waived], detailing=True)
    advice = _("Stitches of {area} are advisable, although not required.", area=Quantity(A_h, MM2))
    c.note(advice, is_long & (s.A_h < A_h))

    clause = EN2004("6.2.2(1)", 1)
    sigma_cp = c.step("sigma_cp", -(H / (m.b * m.h)), MPA, _("Axial stress from H"), clause)
    factor = C_Rd_c(c, m.gamma_c)
    resistance = V_Rd_c(
        c, b_w=m.b, d=s.d, A_sl=s.A_s, f_ck=m.f_ck, sigma_cp=sigma_cp, C_Rd_c=factor
    )
    clause = EN2004("J.3(3)", 1)
    A_v = c.step("A_v,req", m.k_2_links * V / f_ywd, MM2, shared.LINKS_REQUIRED, clause)
    waivers = [
        not_required(m.a < 0.5 * m.h, _("The load is nearer than h/2 to the column.")),
        not_required(V <= resistance, _("VEd does not exceed VRd,c.")),
    ]
    shared.check_links(c, s, A_v, clause, waivers, detailing=False, shows=[resistance])
    shared.check_hangers(c, s, V, f_ywd, shared.HANGERS_CARRY_ALL)

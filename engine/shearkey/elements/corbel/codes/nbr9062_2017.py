"""NBR 9062:2017, 7.3: short and very short corbels."""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Truth,
    Value,
    assumption,
    atan,
    fails,
    maximum,
    minimum,
    negate,
    not_required,
    not_verified,
    sin,
    where,
)
from shearkey.elements.corbel.codes import shared
from shearkey.elements.corbel.codes.fit import (
    Tie,
    lower_stitch_spacing,
    lowest_layer,
    stitch_spacing,
)
from shearkey.elements.corbel.inputs import JOINTS
from shearkey.elements.corbel.publications import EL_DEBS
from shearkey.elements.corbel.section import Section, shear_stress, span_ratio
from shearkey.mechanics.bars import bar_area
from shearkey.standards.nbr6118 import materials
from shearkey.standards.nbr6118.materials import NBR_CONCRETE
from shearkey.standards.nbr9062 import NBR9062
from shearkey.standards.scope import require_normal_weight
from shearkey.text import Text, _, verbatim
from shearkey.units import DEG, MM, MM2, MM2_PER_MM, MPA, ONE, N, Quantity

FRICTION = {"monolithic": 1.4, "rough": 1.0, "smooth": 0.6}
_SHORT_ON_A_JOINT = assumption(
    _("A short corbel on a joint also needs the tie that shear friction asks for.")
)
_STRUT_SPREAD = assumption(_("The strut reaches no further than d′/2 beyond the bearing."))


class Basis(NamedTuple):
    """What both Brazilian codes start from."""

    ratio: Value
    f_cd: Value
    f_ctm: Value
    alpha_v2: Value
    f_yd: Value
    f_ywd: Value


class TieDesign(NamedTuple):
    A_sv: Value
    for_loads: Value
    least: Value


def basis(c: Calc, s: Section, V: Value, H: Value) -> Basis:
    require_normal_weight(c, s.member.lambda_)
    shared.concrete_joint_only(c, s)
    shared.within_range(c, s, V, H, NBR_CONCRETE)
    ratio = span_ratio(c, s)
    c.in_scope(ratio <= 1, shared.too_long(ratio, verbatim("a/d ≤ 1")), NBR9062("7.3.2.2", 2))
    return strengths(c, s, ratio)


def strengths(c: Calc, s: Section, ratio: Value) -> Basis:
    m = s.m
    return Basis(
        ratio,
        materials.f_cd(c, m.f_ck, m.gamma_c_nbr),
        materials.f_ctm(c, m.f_ck),
        materials.alpha_v2(c, m.f_ck),
        materials.f_yd_in_shear(c, m.f_yk, m.gamma_s_nbr),
        materials.f_yd_in_shear(c, s.f_ywk, m.gamma_s_nbr, "f_ywd"),
    )


def friction(c: Calc, s: Section) -> Value:
    title = _("Coefficient of friction: {joint}", joint=JOINTS[s.member.joint])
    return c.step("mu", FRICTION[s.member.joint], ONE, title, NBR9062("7.3.5.4", 2))


def design_tie(c: Calc, s: Section, V: Value, H: Value, given: Basis) -> TieDesign:
    m, ratio, f_yd = s.m, given.ratio, given.f_yd
    by_friction = 0.8 * V / (friction(c, s) * f_yd)
    by_truss = (0.1 + ratio) * V / f_yd
    if s.member.joint != "monolithic":
        by_truss = maximum(by_truss, by_friction)
        c.note(_SHORT_ON_A_JOINT, ratio > 0.5)
    clause = NBR9062("7.3.5", 2)
    title = _("Steel for the vertical load")
    A_sv = c.step("A_sv", where(ratio <= 0.5, by_friction, by_truss), MM2, title, clause)
    for_loads = c.step("A_s,9062", A_sv + H / f_yd, MM2, shared.TIE_FOR_LOADS, clause)
    least = 0.04 * m.f_ck / m.f_yk * m.b * s.d
    least = c.step("A_s,min,9062", least, MM2, shared.LEAST_TIE, NBR9062("7.3.5.2", 2))
    return TieDesign(A_sv, for_loads, least)


def check_strength(c: Calc, s: Section, V: Value, H: Value, given: Basis, tie: TieDesign) -> None:
    m, is_very_short = s.m, given.ratio <= 0.5
    tau_wd = shear_stress(c, s, V)
    _check_shear_plane(c, s, tau_wd, given, given.ratio > 0.5)
    _check_strut(c, s, V, H, given.f_cd, is_very_short)
    advice = _("El Debs advises a shear stress of at most 0.2 fcd in a short corbel.")
    c.note(advice, (given.ratio > 0.5) & (tau_wd > 0.2 * given.f_cd))
    c.check("tie", _("Tie, NBR 9062"), tie.for_loads, s.A_s, MM2, NBR9062("7.3.5", 2))
    title = _("Minimum tie, NBR 9062")
    c.check("minimum-steel", title, tie.least, s.A_s, MM2, NBR9062("7.3.5.2", 2), detailing=True)
    warning = _("The tie required has ω above 0.15, the limit of earlier editions of NBR 9062.")
    c.note(warning, tie.for_loads * m.f_yk > 0.15 * m.b * s.d * m.f_ck)
    _check_stirrups(c, s, V, given, tie.A_sv)
    _check_splitting_across(c, s, V, given.f_ywd)


def _check_shear_plane(c: Calc, s: Section, tau_wd: Value, given: Basis, is_short: Truth) -> None:
    clause = NBR9062("7.3.4.2", 2)
    rho = c.step("rho", s.A_s / (s.m.b * s.d), ONE, _("Ratio of tie steel"), clause)
    title = _("Shear stress that the concrete allows")
    tau_c = c.step("tau_c", 0.27 * given.alpha_v2 * given.f_cd, MPA, title, clause)
    limit = minimum(3 + 0.9 * rho * given.f_yd, tau_c, 8)
    tau_wu = c.step("tau_wu", limit, MPA, _("Shear strength"), clause)
    c.check(
        "shear", shared.SECTION_LIMIT, tau_wd, tau_wu, MPA, clause, advice=shared.ENLARGE,
        unless=[not_required(is_short, _("The corbel is short, so its strut is checked instead."))],
    )  # fmt: skip


def _check_strut(
    c: Calc, s: Section, V: Value, H: Value, f_cd: Value, is_very_short: Truth
) -> None:
    m, figure, clause = s.m, NBR9062("7.3.4.1", 1), NBR9062("7.3.4.1", 2)
    reach = minimum(m.L - m.cover - m.bar - m.a, m.l_p / 2 + s.d_prime / 2)
    AD = c.step("l_AD", reach, MM, _("From the load to the strut's outer edge"), _STRUT_SPREAD)
    AB = c.step("l_AB", AD - s.e * H / V, MM, _("The same, from the shifted load"), figure)
    theta = c.step("theta", atan(s.d / (m.a + AD)), DEG, _("Slope of the strut"), figure)
    h_bie = c.step("h_bie", 2 * AB * sin(theta), MM, _("Width of the strut"), figure)
    F_s = c.step("F_s", V / sin(theta), N, _("Force in the strut"), figure)
    stress = c.step("sigma_strut", F_s / (h_bie * m.b_p), MPA, _("Stress in the strut"), figure)
    strength = 0.85 * f_cd if s.member.hung else f_cd
    limit = c.step("sigma_lim", strength, MPA, _("Strength of the strut"), clause)
    unless = [
        not_required(is_very_short, _("The corbel is very short, so shear is checked instead.")),
        fails(AB <= 0, _("The load falls outside the anchored tie, so no strut can form.")),
    ]
    title = _("Strut, NBR 9062")
    c.check(
        "strut", title, stress, limit, MPA, clause, unless=unless, advice=shared.ENLARGE_BEARING
    )


def _check_stirrups(c: Calc, s: Section, V: Value, given: Basis, A_sv: Value) -> None:
    m, clause = s.m, NBR9062("7.3.6", 2)
    share = where(given.ratio <= 0.5, 0.5 * A_sv / s.d, 0.4 * A_sv / s.d)
    per_height = maximum(shared.in_stirrup_steel(c, share, given.f_yd, given.f_ywd), 0.0015 * m.b)
    per_height = c.step("a_sh", per_height, MM2_PER_MM, _("Stitches per unit height"), clause)
    A_h = c.step("A_h,req", per_height * 2 * s.d / 3, MM2, shared.STITCHES_REQUIRED, clause)
    c.check("stitches", _("Stitches, NBR 9062"), A_h, s.A_h, MM2, clause)
    waived = not_required(given.ratio > 0.5, _("Only a very short corbel needs them."))
    shared.check_lower_stitches(c, s, 0.0015, clause, [waived])
    clause = NBR9062("7.3.7", 2)
    A_v = c.step("A_v,req", 0.0015 * m.b * m.h, MM2, shared.LINKS_REQUIRED, clause)
    shared.check_links(c, s, A_v, clause)
    advice = _("El Debs advises vertical stirrups of at least 0.2 of the tie.")
    c.note(advice, m.links * s.A_w < 0.2 * s.A_s)
    shared.check_hangers(c, s, V, given.f_ywd, NBR9062("7.3.8", 2))


def _check_splitting_across(c: Calc, s: Section, V: Value, f_ywd: Value) -> None:
    m, title = s.m, _("Splitting bars")
    force = 0.3 * V * (1 - m.b_p / m.b)
    force = c.step("F_t", force, N, _("Splitting force under the bearing"), EL_DEBS("", 1))
    required = c.step("A_t,req", force / f_ywd, MM2, _("Splitting steel required"))
    provided = bar_area(m.splitting_bars, m.stirrup)
    provided = c.step("A_t", provided, MM2, _("Splitting steel provided"))
    reason = _("The bearing reaches the cover on both sides.")
    waived = not_required((m.b - m.b_p) / 2 <= m.cover, reason)
    c.check(
        "splitting-bars", title, required, provided, MM2, NBR9062("7.3.3.3", 1), unless=[waived]
    )


def check_detailing(c: Calc, s: Section, tie: Tie, is_very_short: bool) -> None:
    m, member = s.m, s.member
    share, diameters, sources = (8, 15, 2) if member.has_loops else (6, 20, 1)
    clause = NBR9062("7.3.3", sources)

    def at_most(id: str, title: Text, value: Value, symbol: str, limit: Value) -> None:
        limit = c.step(symbol, limit, MM, _("Most that the code allows"), clause)
        c.check(id, title, value, limit, MM, clause, detailing=True)

    thickest = minimum(minimum(m.b, m.h) / share, 25)
    at_most("bar-size", _("Tie bar diameter"), m.bar, "⌀_max", thickest)
    widest = minimum(diameters * m.bar, s.d)
    at_most("tie-spacing", _("Spacing of the tie bars"), tie.widest_spacing, "s_max", widest)
    clause = NBR9062("7.3.3", 1)
    at_most("tie-level", _("Tie in the top fifth"), lowest_layer(c, s), "y_max", m.h / 5)
    least = c.step("h_tip,min", maximum(m.h / 2 - s.a_2, 0), MM, _("Least depth"), clause)
    c.check("tip-depth", _("Depth at the tip"), least, m.h_tip, MM, clause, detailing=True)
    clause = NBR9062("7.3.3.12", 1)
    at_most(
        "maximum-stirrup-size", _("Stirrup diameter"), m.stirrup, "⌀_w,max", minimum(m.b, m.h) / 15
    )
    if member.stitches:
        title = _("Spacing of the stitches")
        at_most("stitch-spacing", title, stitch_spacing(c, s), "s_h,max", minimum(100, m.a))
    if member.lower_stitches and is_very_short:
        title, spacing = _("Spacing of the lower stitches"), lower_stitch_spacing(c, s)
        at_most("lower-spacing", title, spacing, "s_h,max", minimum(100, m.a))
    if member.has_loops:
        _check_splitting_of_loops(c, s)
    c.note(_("The column needs vertical bars of at least the tie's area at the corbel's face."))
    if member.bearing == "elastomer":
        limit = Quantity(7, MPA)
        c.note(_("Keep a plain elastomeric pad below {limit} at characteristic load.", limit=limit))


def _check_splitting_of_loops(c: Calc, s: Section) -> None:
    m, clause = s.m, NBR9062("7.3.3.5", 1)
    exempt = (s.a_2 >= 3 * m.cover) & (s.a_2 <= 3 * (m.cover + m.bar)) & (not s.member.hung)
    if exempt:
        state = not_required(exempt, _("The load is direct, and 3c ≤ a2 ≤ 3(c + ⌀)."), clause)
    else:
        reason = _(
            "Unless the load is direct and 3c ≤ a2 ≤ 3(c + ⌀), splitting in the plane of the loops "
            "needs a check of its own."
        )
        state = not_verified(negate(exempt), reason, clause)
    c.state("loop-splitting", _("Splitting at the loops"), state)

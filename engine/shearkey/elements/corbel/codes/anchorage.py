"""Anchorage of the tie, in the column and at the tip, under each family of codes."""

from shearkey.calc import (
    PI,
    Calc,
    Clause,
    Truth,
    Value,
    assumption,
    maximum,
    minimum,
    not_required,
    where,
)
from shearkey.elements.corbel.codes.fit import Bend, Loops, Tie
from shearkey.elements.corbel.section import Section
from shearkey.standards.aci318 import ACI318
from shearkey.standards.aci318.anchorage import aci_l_dh, aci_psi_c
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.en1992_2004.anchorage import en_f_bd, en_l_bd
from shearkey.standards.nbr6118 import NBR6118, materials
from shearkey.standards.nbr6118.anchorage import nbr_f_bd, nbr_l_b_nec
from shearkey.standards.nbr9062 import NBR9062
from shearkey.text import Text, _
from shearkey.units import MM, MPA, ONE, N

EN_BOTH_ENDS = EN2004.unverified(
    "J.3(4)",
    _(
        "The tie is anchored in the column from the bars at its near face, and in the corbel from "
        "the inner edge of the bearing."
    ),
)
EN_POOR_BOND = EN2004.unverified(
    "8.4.2(2)", _("Top bars are in poor bond when the member is deeper than 250 mm.")
)
ACI_CONFINED = ACI318.unverified("25.4.3.2", _("ψr is 1.0 where the ties give Ath ≥ 0.4 Ahs."))
ACI_IN_CORE = ACI318.unverified(
    "25.4.3.2", _("ψo is 1.0 inside a column core with 65 mm (2.5 in) of side cover.")
)
ACI_NO_REDUCTION = ACI318.unverified("25.4.10.2", _("Excess steel does not shorten a hook."))
_NBR_POOR_BOND = assumption(_("The tie is in poor bond when the corbel is deeper than 250 mm."))
_WELD = assumption(
    _("The cross bar is at least as thick as the tie, and its welds develop the tie's strength.")
)
_IN_COLUMN = _("Anchorage in the column")
_AT_TIP = _("Anchorage at the tip")
_AVAILABLE = _("Anchorage length available")
_MORE_ANCHORAGE = _("Use more or thinner bars, or a deeper column.")


def check_en(c: Calc, s: Section, tie: Tie, T: Value, f_cd: Value, f_ctm: Value) -> None:
    m = s.m
    good = _has_good_bond(c, s, EN_POOR_BOND)
    f_bd = en_f_bd(
        c, f_ck=m.f_ck, gamma_c=m.gamma_c, good_bond=good, alpha_ct=m.alpha_ct, bar=m.bar,
        f_ctm=f_ctm,
    )  # fmt: skip
    sigma_sd = c.step("sigma_sd", T / s.A_s, MPA, _("Stress in the tie"), EN2004("8.4.3(2)", 1))
    if s.member.f_ck > 55:
        title = _("Strength inside a bend, at most that of C55/67")
        f_cd = c.step("f_cd,m", m.alpha_cc * 55 / m.gamma_c, MPA, title, EN2004("8.3(3)", 1))
    if tie.bend is None:
        _runs_through(c)
    else:
        with c.part("column"):
            _check_en_bend(c, s, tie, tie.bend, sigma_sd, f_bd, f_cd)
    _check_free_length(c, s, tie, m.cover + m.bar, EN_BOTH_ENDS)
    if tie.loops is not None:
        with c.part("loops"):
            _check_en_loops(c, s, tie, tie.loops, sigma_sd, f_bd, f_cd)


def _check_en_bend(
    c: Calc, s: Section, tie: Tie, bend: Bend, sigma_sd: Value, f_bd: Value, f_cd: Value
) -> None:
    m = s.m
    l_bd = en_l_bd(c, bar=m.bar, sigma_sd=sigma_sd, f_bd=f_bd, alpha=m.alpha_column)
    l_1 = c.step("l_1", bend.straight, MM, _("Straight length before the bend"), EN_BOTH_ENDS)
    available = c.step("l_b", l_1 + PI * (bend.mandrel + m.bar) / 4 + bend.tail, MM, _AVAILABLE)
    advice = _("Lengthen the leg down the column, or use more or thinner bars.")
    c.check("anchorage", _IN_COLUMN, l_bd, available, MM, EN2004("8.4.4", 1), advice=advice)
    a_b = minimum(tie.spacing / 2, bend.side_cover + m.bar / 2)
    needed = _en_mandrel(c, s, sigma_sd, f_bd, f_cd, l_1, a_b)
    _check_en_mandrel(c, "bend-crushing", _("Concrete inside the bend"), needed, bend.mandrel)


def _check_en_loops(
    c: Calc, s: Section, tie: Tie, loops: Loops, sigma_sd: Value, f_bd: Value, f_cd: Value
) -> None:
    m = s.m
    l_bd = en_l_bd(c, bar=m.bar, sigma_sd=sigma_sd, f_bd=f_bd, alpha=m.alpha_loop)
    straight: Value = m.l_p + s.a_2 - m.cover - m.bar - loops.mandrel / 2
    if loops.setback is not None:
        straight = straight - loops.setback
    l_1 = c.step("l_1", straight, MM, _("Straight length before the bend"), EN_BOTH_ENDS)
    bent = loops.mandrel + m.bar
    title = _("Length available, to the middle of the loop")
    available = c.step("l_b", l_1 + PI * bent / 4 + (tie.widest_spacing - bent) / 2, MM, title)
    advice = _("Weld a cross bar, lengthen the corbel, or use more or thinner bars.")
    c.check("loop-anchorage", _AT_TIP, l_bd, available, MM, EN2004("8.4.4", 1), advice=advice)
    a_b: Value = m.cover + m.stirrup + m.bar / 2
    if s.member.layers > 1:
        a_b = minimum(a_b, s.layer_pitch / 2)
    needed = _en_mandrel(c, s, sigma_sd, f_bd, f_cd, l_1, a_b)
    _check_en_mandrel(c, "loop-crushing", _("Concrete inside the loops"), needed, loops.mandrel)


def _en_mandrel(
    c: Calc, s: Section, sigma_sd: Value, f_bd: Value, f_cd: Value, l_1: Value, a_b: Value
) -> Value:
    bar, clause = s.m.bar, EN2004("(8.1)", 1)
    left = PI * bar * maximum(sigma_sd * bar / 4 - f_bd * maximum(l_1, 0), 0)
    F_bt = c.step("F_bt", left, N, _("Force in one bar at the start of the bend"), clause)
    a_b = c.step("a_b", a_b, MM, _("Half the spacing, or the cover to the axis"), clause)
    needed = F_bt * (1 / a_b + 1 / (2 * bar)) / f_cd
    return c.step("⌀_m,req", needed, MM, _("Mandrel required"), clause)


def _check_en_mandrel(c: Calc, id: str, title: Text, needed: Value, mandrel: Value) -> None:
    advice = _("Use a larger mandrel, or more bars.")
    c.check(id, title, needed, mandrel, MM, EN2004("8.3(3)", 1), advice=advice)


def check_aci(c: Calc, s: Section, tie: Tie, f_c: Value) -> None:
    m, inch_pound = s.m, s.member.inch_pound
    if tie.bend is None:
        _runs_through(c)
    else:
        psi = _aci_psi(c, s, tie, tie.bend) * aci_psi_c(c, f_c, inch_pound)
        weight, title = 1.0, _("Factor for normalweight concrete")
        if s.member.is_lightweight:
            weight, title = 0.75, _("Lightweight factor")
        lambda_ = c.step("lambda_h", weight, ONE, title, ACI318("25.4.3.2", 1))
        l_dh = aci_l_dh(
            c, d_b=m.bar, f_y=m.f_yk, f_c=f_c, psi=psi, lambda_=lambda_, inch_pound=inch_pound
        )
        c.note(ACI_NO_REDUCTION)
        c.check(
            "hook", _IN_COLUMN, l_dh, tie.bend.reach, s.u.length, ACI318("16.5.6.4", 1),
            detailing=True, advice=_("Use thinner bars, confine the hooks, or deepen the column."),
        )  # fmt: skip
    least: Value = m.cover + m.bar
    if tie.loops is not None:
        least = least + tie.loops.mandrel / 2
    _check_free_length(c, s, tie, least, ACI318("16.5.2.3", 1))


def _aci_psi(c: Calc, s: Section, tie: Tie, bend: Bend) -> Value:
    member, bar, clause = s.member, s.m.bar, ACI318("25.4.3.2", 2)
    title = _("Factor for epoxy-coated bars") if member.epoxy else _("Factor for uncoated bars")
    psi_e = c.step("psi_e", 1.2 if member.epoxy else 1.0, ONE, title, clause)
    if member.hooks_confined:
        psi_r = c.step("psi_r", 1.0, ONE, _("Factor for hooks confined by ties"), ACI_CONFINED)
    else:
        title = _("Factor for the spacing of the hooks")
        spacing = tie.spacing if member.layers == 1 else minimum(tie.spacing, s.layer_pitch)
        psi_r = c.step("psi_r", where(spacing >= 6 * bar, 1.0, 1.6), ONE, title, clause)
    enough: Value = 6 * bar
    clause = ACI318("25.4.3.2", 1)
    if member.hooks_in_core:
        enough, clause = minimum(enough, 2.5 if member.inch_pound else 65), ACI_IN_CORE
    factor = where(bend.side_cover >= enough, 1.0, 1.25)
    return psi_e * psi_r * c.step("psi_o", factor, ONE, _("Factor for side cover"), clause)


def check_nbr(c: Calc, s: Section, tie: Tie, A_s_req: Value, f_yd: Value, f_ctm: Value) -> None:
    m = s.m
    if tie.bend is None:
        _runs_through(c)
    else:
        f_ctd = materials.f_ctd(c, f_ctm, m.gamma_c_nbr)
        good = _has_good_bond(c, s, _NBR_POOR_BOND)
        f_bd = nbr_f_bd(c, f_ctd=f_ctd, f_yk=m.f_yk, good_bond=good, bar=m.bar)
        clause = NBR6118("9.4.2.5", 1)
        hook = where(tie.bend.side_cover >= 3 * m.bar, 0.7, 1.0)
        alpha = c.step("alpha", hook, ONE, _("Factor for a hook with side cover"), clause)
        needed = nbr_l_b_nec(
            c, bar=m.bar, f_yd=f_yd, f_bd=f_bd, alpha=alpha, steel_used=A_s_req / s.A_s
        )
        c.check("anchorage", _IN_COLUMN, needed, tie.bend.reach, MM, clause, advice=_MORE_ANCHORAGE)
    if tie.loops is None:
        _check_free_length(c, s, tie, m.cover + m.bar, NBR9062("7.3.3", 1))
        return
    beyond = where(m.bar < 20, 3.5 * m.bar, 5 * m.bar)
    beyond = maximum(beyond, m.bar + tie.loops.mandrel / 2)
    _check_free_length(c, s, tie, m.cover + beyond, NBR9062("7.3.3", 2))


def _has_good_bond(c: Calc, s: Section, by_depth: Clause) -> Truth:
    if s.member.bond != "by-depth":
        return s.member.bond == "good"
    c.note(by_depth)
    return s.m.h <= 250


def _runs_through(c: Calc) -> None:
    reason = _("The tie runs through the column and is anchored in the opposite corbel.")
    c.state("anchorage", _IN_COLUMN, not_required(True, reason))


def _check_free_length(c: Calc, s: Section, tie: Tie, least: Value, clause: Clause) -> None:
    if tie.loops is None:
        c.note(_WELD)
    elif tie.loops.setback is not None:
        least = least + tie.loops.setback
    title = _("Free length that the anchorage needs")
    least = c.step("a_2,min", least, s.u.length, title, clause)
    advice = _("Lengthen the corbel, or move the bearing towards the column.")
    title = _("Bearing inside the anchorage")
    c.check("free-length", title, least, s.a_2, s.u.length, clause, detailing=True, advice=advice)

"""EN 1992-1-1:2004, 8.3 and 8.4: bends, bond and anchorage of bars in tension."""

from shearkey.calc import PI, Calc, Clause, Truth, Value, clamp, maximum, minimum, where
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.terms.anchorage import (
    BASIC_LENGTH,
    BOND_CONDITION,
    BOND_STRENGTH,
    DESIGN_LENGTH,
    with_size_factor,
)
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MM, MPA, ONE, N

EN_BEND = EN2004("Figure 8.1", 1)
EN_POOR_BOND = EN2004("8.4.2(2)", 1)
EN_ANCHORED = EN2004("8.4.4", 1)
_CRUSHING = EN2004("8.3(3)", 1)
_BOND = EN2004("8.4.2(2)", 1)


def en_least_mandrel(bar: Value) -> Bound:
    """The recommended values."""
    return Bound(where(bar <= 16, 4 * bar, 7 * bar), MM, EN2004("Table 8.1N", 2))


def en_f_cd_in_bend(c: Calc, *, f_ck: Value, f_cd: Value, alpha_cc: Value, gamma_c: Value) -> Value:
    if f_ck <= 55:
        return f_cd
    title = _("Strength inside a bend, at most that of C55/67")
    return c.step("f_cd,m", alpha_cc * 55 / gamma_c, MPA, title, _CRUSHING)


def en_mandrel_against_crushing(
    c: Calc, *, bar: Value, sigma_sd: Value, f_bd: Value, f_cd: Value, l_1: Value, a_b: Value
) -> Bound:
    """`l_1` is the straight length over which bond relieves the bar before the bend."""
    clause = EN2004("(8.1)", 1)
    left = PI * bar * maximum(sigma_sd * bar / 4 - f_bd * maximum(l_1, 0), 0)
    F_bt = c.step("F_bt", left, N, _("Force in one bar at the start of the bend"), clause)
    a_b = c.step("a_b", a_b, MM, _("Half the spacing, or the cover to the axis"), clause)
    needed = F_bt * (1 / a_b + 1 / (2 * bar)) / f_cd
    return Bound(c.step("⌀_m,req", needed, MM, _("Mandrel required"), clause), MM, _CRUSHING)


def en_least_tail(bar: Value) -> Bound:
    return Bound(5 * bar, MM, EN_BEND)


def en_top_bars_bond_well(c: Calc, h: Value, clause: Clause = EN_POOR_BOND) -> Truth:
    c.note(clause)
    return h <= 250


def en_f_bd(
    c: Calc,
    *,
    f_ck: Value,
    gamma_c: Value,
    good_bond: Truth,
    alpha_ct: Value = 1.0,
    bar: "Value | None" = None,
    f_ctm: "Value | None" = None,
) -> Value:
    """Ribbed bars. `bar` may be left out up to 32 mm; `f_ctm` spares the sheet a second line."""
    if f_ck > 60:
        title = _("Strength counted for bond")
        f_ck = c.step("f_ck,b", minimum(f_ck, 60), MPA, title, _BOND)
        f_ctm = None
    if f_ctm is None:
        f_ctm = materials.f_ctm(c, f_ck, "f_ctm,b")
    f_ctd = materials.f_ctd(c, f_ctm, gamma_c, alpha_ct)
    eta_1 = c.step("eta_1", where(good_bond, 1.0, 0.7), ONE, BOND_CONDITION, _BOND)
    factors = with_size_factor(c, 2.25 * eta_1, bar, "eta_2", _BOND)
    return c.step("f_bd", factors * f_ctd, MPA, BOND_STRENGTH, _BOND)


def en_sigma_sd(c: Calc, *, T: Value, A_s: Value) -> Value:
    return c.step("sigma_sd", T / A_s, MPA, _("Stress in the tie"), EN2004("8.4.3(2)", 1))


def en_l_bd(
    c: Calc, *, bar: Value, sigma_sd: Value, f_bd: Value, alpha: "Value | None" = None
) -> Value:
    """Along the bar's axis. `alpha` is the product of the factors of Table 8.2, if any count."""
    l_b_rqd = c.step("l_b,rqd", bar * sigma_sd / (4 * f_bd), MM, BASIC_LENGTH, EN2004("(8.3)", 1))
    title = _("Least anchorage length")
    l_b_min = c.step(
        "l_b,min", maximum(0.3 * l_b_rqd, 10 * bar, 100), MM, title, EN2004("(8.6)", 1)
    )
    length = l_b_rqd if alpha is None else alpha * l_b_rqd
    return c.step("l_bd", maximum(length, l_b_min), MM, DESIGN_LENGTH, EN2004("(8.4)", 1))


TABLE_8_2 = EN2004("Table 8.2", 1)


def en_alpha_1(c: Calc, *, bar: Value, c_d: Value) -> Value:
    """Of a bend, hook or loop."""
    factor = where(c_d > 3 * bar, 0.7, 1.0)
    return c.step("alpha_1", factor, ONE, _("Factor for the shape of the bar"), TABLE_8_2)


def en_alpha_2(c: Calc, *, bar: Value, c_d: Value, is_straight: bool) -> Value:
    factor = clamp(1 - 0.15 * (c_d - (bar if is_straight else 3 * bar)) / bar, 0.7, 1)
    return c.step("alpha_2", factor, ONE, _("Factor for the concrete cover"), TABLE_8_2)


def en_alpha_2_5(c: Calc, *, alpha_2: Value, p: Value) -> Value:
    """α2 α5, under the transverse pressure `p`."""
    title = _("Factor for transverse pressure")
    alpha_5 = c.step("alpha_5", clamp(1 - 0.04 * p, 0.7, 1), ONE, title, TABLE_8_2)
    title = _("Factor for cover and pressure together")
    return c.step("alpha_25", maximum(alpha_2 * alpha_5, 0.7), ONE, title, EN2004("(8.5)", 1))

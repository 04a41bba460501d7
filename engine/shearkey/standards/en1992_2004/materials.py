"""Material strengths of EN 1992-1-1:2004. fib Model Code 2010 has the same tensile strength."""

from shearkey.calc import Calc, Value, ln, where
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.scope import Strengths
from shearkey.standards.terms.prestress import EARLY_MODULUS
from shearkey.text import _
from shearkey.units import MPA, ONE

EN2004_CONCRETE = Strengths(12, 90, EN2004("3.1.2", 1))
EN2004_STEEL = Strengths(400, 600, EN2004("3.2.2(3)", 1))


def f_cd(c: Calc, f_ck: Value, gamma_c: Value, alpha_cc: Value) -> Value:
    title = _("Design compressive strength")
    return c.step("f_cd", alpha_cc * f_ck / gamma_c, MPA, title, EN2004("3.1.6(1)", 2))


def f_ctm(c: Calc, f_ck: Value, symbol: str = "f_ctm") -> Value:
    strength = where(f_ck <= 50, 0.3 * f_ck ** (2 / 3), 2.12 * ln(1 + (f_ck + 8) / 10))
    return c.step(symbol, strength, MPA, _("Mean tensile strength"), EN2004("Table 3.1", 1))


def f_ctd(c: Calc, f_ctm: Value, gamma_c: Value, alpha_ct: Value, symbol: str = "f_ctd") -> Value:
    title = _("Design tensile strength")
    return c.step(symbol, alpha_ct * 0.7 * f_ctm / gamma_c, MPA, title, EN2004("3.1.6(2)", 2))


def E_cm(c: Calc, f_ck: Value) -> Value:
    modulus = 22000 * ((f_ck + 8) / 10) ** 0.3
    return c.step("E_cm", modulus, MPA, _("Modulus of the concrete"), EN2004("Table 3.1", 1))


def nu(c: Calc, f_ck: Value) -> Value:
    title = _("Strength reduction for concrete cracked in shear")
    return c.national("nu", 0.6 * (1 - f_ck / 250), ONE, title, EN2004("(6.6N)", 2))


def f_yd(c: Calc, f_yk: Value, gamma_s: Value, symbol: str = "f_yd") -> Value:
    return c.step(symbol, f_yk / gamma_s, MPA, _("Design yield strength"), EN2004("3.2.7(2)", 2))


def f_cm(c: Calc, f_ck: Value) -> Value:
    return c.step("f_cm", f_ck + 8, MPA, _("Mean compressive strength"), EN2004("Table 3.1", 1))


_YOUNG = EN2004("3.1.2, 3.1.3", 1)


def beta_cc(c: Calc, f_ck: Value, f_ck_t: Value) -> Value:
    title = _("Share of the strength at release")
    return c.step("beta_cc", (f_ck_t + 8) / (f_ck + 8), ONE, title, _YOUNG)


def E_cm_t(c: Calc, beta_cc: Value, E_cm: Value) -> Value:
    return c.step("E_c0", beta_cc**0.3 * E_cm, MPA, EARLY_MODULUS, _YOUNG)


def f_ctm_t(c: Calc, beta_cc: Value, f_ctm: Value) -> Value:
    return c.step("f_ctm,t", beta_cc * f_ctm, MPA, _("Tensile strength at release"), _YOUNG)

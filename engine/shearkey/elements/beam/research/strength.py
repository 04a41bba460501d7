"""The strength formulas that Tostão (2015) compares with the tests, and the trends of those."""

from bisect import bisect_right
from typing import NamedTuple

from shearkey.calc import Calc, Standard, Value, cot, maximum, minimum, sin, sqrt, where
from shearkey.standards.en1992_2004 import materials, truss
from shearkey.standards.en1992_2004.shear import V_Rd_c
from shearkey.standards.terms.shear import Titles
from shearkey.text import _
from shearkey.units import KN, KN_PER_MM, MM, MPA, NMM, ONE, N

TOSTAO = Standard("Tostão (2015)")
_REBAP = Standard("REBAP").unverified(
    "53", _("The stresses τ1 and τ2 of each concrete class, as tabulated in the code.")
)
_PRIESTLEY = Standard("Priestley et al. (1994)").unverified(
    "", _("The effective shear area is 0.8 times the gross area.")
)
_REBAP_CLASSES = (12, 16, 20, 25, 30, 35, 40, 45, 50)
_REBAP_TAU_1 = (0.50, 0.60, 0.65, 0.75, 0.85, 0.90, 1.00, 1.10, 1.15)
_REBAP_TAU_2 = (2.4, 3.2, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0)
TESTED_STIRRUPS = 0.36
"""The most that the trends cover, mm²/mm."""


class MeasuredWeb(NamedTuple):
    """A section as a test report gives it, with measured strengths."""

    b_w: Value
    d: Value
    A_sl: Value
    f_c: Value
    a_w: Value = 0.0
    f_yw: Value = 0.0
    alpha: Value = 90.0


def en1992_2004_mean(c: Calc, web: MeasuredWeb, cot_theta: Value, C_Rd_c: Value = 0.18) -> Value:
    V_c = V_Rd_c(c, b_w=web.b_w, d=web.d, A_sl=web.A_sl, f_ck=web.f_c, sigma_cp=0.0, C_Rd_c=C_Rd_c)
    z, clause = c.step("z", 0.9 * web.d, MM, _("Lever arm")), TOSTAO("(2.6)–(2.10)", 1)
    V_s = truss.V_Rd_s(a_w=web.a_w, z=z, f_ywd=web.f_yw, cot_theta=cot_theta, alpha=web.alpha)
    V_s = c.step("V_s", V_s, N, Titles.STIRRUP_SHARE, clause)
    f_strut = materials.nu(c, web.f_c) * web.f_c
    V_max = truss.V_Rd_max(b_w=web.b_w, z=z, f_strut=f_strut, cot_theta=cot_theta, alpha=web.alpha)
    V_max = c.step("V_max", V_max, N, Titles.CRUSHING, clause)
    return c.step("V_R", maximum(V_c, minimum(V_s, V_max)), N, Titles.RESISTANCE, clause)


def aci318_08(c: Calc, web: MeasuredWeb, Vd_over_M: Value, lambda_: Value = 1.0) -> Value:
    root, clause = lambda_ * sqrt(web.f_c), TOSTAO("(2.11)", 1)
    rho = c.step("rho_w", web.A_sl / (web.b_w * web.d), ONE, Titles.STEEL_RATIO)
    stress = minimum(0.16 * root + 17 * rho * minimum(Vd_over_M, 1), 0.29 * root)
    V_c = c.step("V_c", stress * web.b_w * web.d, N, Titles.CONCRETE_SHARE, clause)
    V_s = c.step("V_s", web.a_w * web.f_yw * web.d, N, Titles.STIRRUP_SHARE, TOSTAO("(2.12)", 1))
    return c.step("V_n", V_c + V_s, N, Titles.RESISTANCE, clause)


def truss_only(c: Calc, web: MeasuredWeb, theta: Value = 30.0) -> Value:
    V = web.a_w * 0.9 * web.d * web.f_yw * cot(theta)
    return c.step("V_sw", V, N, Titles.STIRRUP_SHARE, TOSTAO("(2.17)", 1))


def rebap_stresses(c: Calc, f_ck: float) -> tuple[Value, Value]:
    """τ1 and τ2 of the class at or below `f_ck`."""
    c.in_scope(f_ck >= _REBAP_CLASSES[0], _("The concrete is weaker than the lowest class."))
    row = bisect_right(_REBAP_CLASSES, f_ck) - 1
    return (
        c.step("tau_1", _REBAP_TAU_1[row], MPA, _("Shear strength of the concrete"), _REBAP),
        c.step("tau_2", _REBAP_TAU_2[row], MPA, _("Shear stress that crushes the web"), _REBAP),
    )


def rebap(c: Calc, web: MeasuredWeb, tau_1: Value, tau_2: Value) -> Value:
    clause = TOSTAO("(2.18)–(2.21)", 1)
    V_wd = 0.9 * web.d * web.a_w * web.f_yw * (1 + cot(web.alpha)) * sin(web.alpha)
    V_wd = c.step("V_wd", V_wd, N, Titles.STIRRUP_SHARE, clause)
    V = minimum(tau_1 * web.b_w * web.d + V_wd, tau_2 * web.b_w * web.d)
    return c.step("V_Rd", V, N, Titles.RESISTANCE, clause)


def zsutty(c: Calc, web: MeasuredWeb, a: Value, arching: bool = True) -> Value:
    rho = c.step("rho", web.A_sl / (web.b_w * web.d), ONE, Titles.STEEL_RATIO)
    V = 2.174 * (web.f_c * rho * web.d / a) ** (1 / 3) * web.b_w * web.d
    if arching:
        V = where(a / web.d >= 2.5, V, V * (2.5 * web.d / a))
    return c.step("V_c", V, N, Titles.CONCRETE_ALONE, TOSTAO("(2.1), (2.2)", 1))


def mean_tensile_strength(c: Calc, f_cm: Value) -> Value:
    return materials.f_ctm(c, f_cm - 8)


def gross_cracking_moment(c: Calc, b_w: Value, h: Value, f_cm: Value) -> Value:
    moment = mean_tensile_strength(c, f_cm) * b_w * h**2 / 6
    return c.step("M_cr", moment, NMM, _("Cracking moment"), TOSTAO("(2.3)", 1))


def effective_shear_area(A_c: Value) -> Value:
    return 0.8 * A_c


def priestley(c: Calc, f_c: Value, A_e: Value) -> Value:
    return c.step("V_c", 0.1 * sqrt(f_c) * A_e, N, Titles.CONCRETE_SHARE, _PRIESTLEY)


def sezen_moehle(c: Calc, V_n: Value) -> Value:
    return c.step("V", 0.7 * V_n, N, _("Reduced shear strength"), TOSTAO("(2.5)", 1))


def implied_cot_theta(c: Calc, web: MeasuredWeb, V: Value) -> Value:
    title = _("cot θ at which the stirrups yield under this shear")
    return c.step("cot theta", V / (web.a_w * 0.9 * web.d * web.f_yw), ONE, title, TOSTAO("5.3", 1))


def trends(c: Calc, a_w: Value) -> Value:
    """Least-squares lines through the five tests; they hold for that specimen alone."""
    clause, inclination = TOSTAO("5", 1), Titles.INCLINATION
    c.step("K_IV", 6.33 + 17.01 * a_w, KN_PER_MM, _("Stiffness after diagonal cracking"), clause)
    c.step("Delta V", 92.06 * a_w - 8.17, KN, _("Gain from diagonal cracking to yield"), clause)
    c.step("cot theta_1", 4.355 - 7.173 * a_w, ONE, inclination, clause)
    c.step("cot theta_2", 5.878 - 21.65 * a_w + 29.63 * a_w**2, ONE, inclination, clause)
    return c.step("V_y", 22.58 + 70.36 * a_w, KN, _("Shear at which the stirrups yield"), clause)

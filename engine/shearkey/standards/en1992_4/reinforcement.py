"""EN 1992-4:2018, 7.2.1.2, 7.2.1.9, 7.2.2.2 and 7.2.2.6: legs that take the concrete's place."""

from shearkey.calc import PI, Calc, Clause, Value, minimum, where
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.en1992_4.factors import DESIGN_RESISTANCE
from shearkey.standards.terms.anchors import Legs
from shearkey.text import _
from shearkey.units import MM, MPA, ONE, N

IN_TENSION, IN_SHEAR = EN1992_4("7.2.1.9", 2), EN1992_4("7.2.2.6", 2)
CONE_FROM_ENDS = EN1992_4("7.2.1.2(2)", 1)
LARGEST_BAR, HIGHEST_F_YK = 16, 600
"""mm and MPa."""


def largest_offset(depth: Value) -> Value:
    """From the anchor to a leg. `depth` is h_ef in tension, and c_1 in shear."""
    return 0.75 * depth


def least_l_1(end: str, bar: Value) -> Value:
    return (10 if end == "straight" else 4) * bar


def f_yd_re(c: Calc, f_yk: Value, gamma_Ms_re: Value) -> Value:
    return c.step("f_yd,re", f_yk / gamma_Ms_re, MPA, _("Design yield strength"), IN_TENSION)


def sigma_sd(c: Calc, stress: Value, clause: Clause) -> Value:
    """What a leg is anchored for, outside the failure body."""
    return c.step("sigma_sd", stress, MPA, _("Stress in the legs"), clause)


def N_Rd_re_tension(c: Calc, *, A_s: Value, f_yd: Value) -> Value:
    return c.step("N_Rd,re", A_s * f_yd, N, DESIGN_RESISTANCE, IN_TENSION)


def alpha_1(c: Calc, end: str, bar: Value, half_gap: "Value | None") -> Value:
    """EN 1992-1-1 Table 8.2. `half_gap` is the most that lies clear between legs, halved."""
    factor: Value = 0.7 if end == "hook" else 1.0
    if end == "hook" and half_gap is not None:
        c_d = c.step("c_d", half_gap, MM, _("Half the clear gap between the legs, at most"))
        factor = where(c_d > 3 * bar, 0.7, 1.0)
    return c.step("alpha_1", factor, ONE, _("Factor for the leg's end"), EN1992_4("7.2.1.9", 2))


def N_Rd_a(c: Calc, legs: Legs, *, l_1: Value, f_bd: Value, alpha: Value, N_Rd_re: Value) -> Value:
    bond = minimum(legs.n * l_1 * (PI * legs.bar) * f_bd / alpha, N_Rd_re)
    return c.step("N_Rd,a", bond, N, _("Anchorage of the legs in the body"), IN_TENSION)


def k_10(c: Calc, on_surface: bool) -> Value:
    return c.step("k_10", 1.0 if on_surface else 0.5, ONE, _("Efficiency of the legs"), IN_SHEAR)


def N_Rd_re_shear(c: Calc, *, A_s: Value, k_10: Value, f_yd: Value) -> Value:
    return c.step("N_Rd,re", k_10 * A_s * f_yd, N, DESIGN_RESISTANCE, IN_SHEAR)

"""EN 1993-1-8:2005, 6.2.2, 6.2.5 and 6.2.6: column bases."""

from collections.abc import Sequence

from shearkey.calc import (
    PI,
    Calc,
    Override,
    Value,
    assumption,
    maximum,
    minimum,
    negate,
    not_verified,
    sqrt,
)
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.en1993_1_8 import EN1993_1_8
from shearkey.text import _
from shearkey.units import MM, MPA, ONE, N

BEARING, _GROUT = EN1993_1_8("6.2.5", 2), EN1993_1_8("6.2.5(7)", 2)
PLATE, FRICTION = EN1993_1_8("6.2.6.11", 2), EN1993_1_8("6.2.2(6)", 2)
WELD_RELIEF = 0.8
"""Of a fillet's leg, by which the plate bends short of the wall (Figure 6.8)."""
_NO_GROUT = assumption(_("A plate with no grout under it takes βj = 1."))


def concentration(c: Calc, spreads: Sequence[Value], *, h: Value, b: Value) -> Value:
    """√(A_c1/A_c0). `spreads` are what the edges allow; `b` is the plate's longer side."""
    k = minimum(3, *spreads, 1 + h / b)
    return c.step("k_j", k, ONE, _("Factor for the spread of the load"), EN2004("6.7", 2))


def f_jd(c: Calc, *, k_j: Value, f_cd: Value, on_grout: bool) -> Value:
    value, clause = (2 / 3, _GROUT) if on_grout else (1.0, _NO_GROUT)
    beta_j = c.step("beta_j", value, ONE, _("Joint coefficient"), clause)
    return c.step("f_jd", beta_j * k_j * f_cd, MPA, _("Design bearing strength"), _GROUT)


def grout_conditions(*, f_grout: Value, t_grout: Value, f_ck: Value, b: Value) -> Override:
    """For β_j = 2/3. `b` is the plate's shorter side."""
    is_strong = (f_grout >= 0.2 * f_ck) & ((t_grout <= 50) | (f_grout >= f_ck))
    reason = _(
        "The grout must be no thicker than 0.2 of the plate's shorter side, and reach 0.2 fck; "
        "the whole fck if it is over 50 mm thick."
    )
    return not_verified(negate(is_strong & (t_grout <= 0.2 * b)), reason, _GROUT)


def f_yd(c: Calc, f_y: Value, gamma_M0: Value) -> Value:
    return c.step("f_yd,p", f_y / gamma_M0, MPA, _("Design strength of the plate"), PLATE)


def bearing_width(c: Calc, *, t: Value, f_yd: Value, f_jd: Value) -> Value:
    title = _("Width that bears beside each wall")
    return c.step("c", t * sqrt(f_yd / (3 * f_jd)), MM, title, EN1993_1_8("6.2.5(4)", 2))


def l_eff_outside_flange(c: Calc, *, m: Value, p: Value, e: Value, e_x: Value, b_p: Value) -> Value:
    """Table 6.6, for a row of two. `e` is to the plate's side, and `e_x` to its end."""
    clause = EN1993_1_8("Table 6.6", 2)
    circular = minimum(2 * (PI * m), PI * m + p, PI * m + 2 * e)
    circular = c.step("l_eff,cp", circular, MM, _("Effective length, circular patterns"), clause)
    rest = 2 * m + 0.625 * e_x
    other = minimum(4 * m + 1.25 * e_x, e + rest, 0.5 * b_p, 0.5 * p + rest)
    other = c.step("l_eff,nc", other, MM, _("Effective length, other patterns"), clause)
    return c.step("l_eff", minimum(circular, other), MM, _("Effective length"), clause)


def F_f_Rd(c: Calc, *, C_f: "Value | None", N_Ed: Value) -> Value:
    """`N_Ed` is positive in tension."""
    C_f = C_f or c.step("C_f,d", 0.2, ONE, _("Friction coefficient"), FRICTION)
    return c.step("F_f,Rd", C_f * maximum(-N_Ed, 0), N, _("Friction resistance"), FRICTION)

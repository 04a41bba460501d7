"""Shear resistance of concrete with no shear reinforcement, EN 1992-1-1:2004 6.2.2."""

from shearkey.calc import Calc, Value, maximum, minimum, sqrt
from shearkey.standards.en1992_2004 import EN2004
from shearkey.text import _
from shearkey.units import MPA, ONE, N

_CLAUSE = EN2004("6.2.2(1)", 2)


def C_Rd_c(c: Calc, gamma_c: Value) -> Value:
    """The recommended value."""
    return c.step("C_Rd,c", 0.18 / gamma_c, ONE, _("Factor of VRd,c"), _CLAUSE)


def V_Rd_c(
    c: Calc,
    *,
    b_w: Value,
    d: Value,
    A_sl: Value,
    f_ck: Value,
    sigma_cp: Value,
    C_Rd_c: Value,
    k_1: Value = 0.15,
    k_min: Value = 0.035,
) -> Value:
    """`sigma_cp` is positive in compression, and already limited to 0.2 f_cd."""
    k = c.step("k", minimum(1 + sqrt(200 / d), 2), ONE, _("Size factor"), _CLAUSE)
    rho_l = c.step(
        "rho_l", minimum(A_sl / (b_w * d), 0.02), ONE, _("Ratio of tension steel"), _CLAUSE
    )
    v_min = c.step(
        "v_min", k_min * k**1.5 * sqrt(f_ck), MPA, _("Least shear strength"), EN2004("(6.3N)", 2)
    )
    strength = maximum(C_Rd_c * k * (100 * rho_l * f_ck) ** (1 / 3), v_min) + k_1 * sigma_cp
    title = _("Resistance without shear reinforcement")
    return c.step("V_Rd,c", maximum(strength, 0) * b_w * d, N, title, EN2004("(6.2)", 2))

"""EN 1992-1-1:2004, 8.6: anchorage by a welded cross bar, with the recommended (8.8N)."""

from shearkey.calc import Calc, Value, exp, minimum, sqrt
from shearkey.standards.en1992_2004 import EN2004
from shearkey.text import _
from shearkey.units import MM, MPA, ONE, N

WELDED_BARS = EN2004("8.6", 1)
_THICK = EN2004("(8.8N)", 1)


def F_btd(
    c: Calc,
    *,
    bar: Value,
    A_s: Value,
    cover: Value,
    spacing: Value,
    f_ctd: Value,
    f_cd: Value,
    f_yd: Value,
    F_wd: Value,
) -> Value:
    """For one bar of area `A_s`, and a cross bar as thick, with no pressure on it.

    The clause has a rule up to 12 mm and another from 14 mm. Between them the lesser counts.
    """
    limits = [16 * A_s * f_cd] if bar < 14 else []
    if bar > 12:
        x = c.step("x_t", 2 * cover / bar + 1, ONE, _("Cover to the cross bar, relative"), _THICK)
        y = c.step("y_t", 0.015 + 0.14 * exp(-0.18 * x), ONE, _("Factor for that cover"), _THICK)
        stress = minimum(f_ctd / y, 3 * f_cd)
        sigma_td = c.step("sigma_td", stress, MPA, _("Strength against the cross bar"), _THICK)
        length = minimum(1.16 * bar * sqrt(f_yd / sigma_td), spacing)
        l_td = c.step("l_td", length, MM, _("Design length of the cross bar"), _THICK)
        limits.append(l_td * bar * sigma_td)
    clause = _THICK if bar > 12 else EN2004("(8.9)", 1)
    return c.step("F_btd", minimum(*limits, F_wd), N, _("Force that the cross bar anchors"), clause)

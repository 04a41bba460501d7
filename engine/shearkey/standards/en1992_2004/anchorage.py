"""EN 1992-1-1:2004, 8.3 and 8.4: bond and anchorage of bars in tension."""

from shearkey.calc import Calc, Truth, Value, maximum, minimum, where
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.terms.anchorage import (
    BASIC_LENGTH,
    BOND_CONDITION,
    BOND_STRENGTH,
    DESIGN_LENGTH,
    with_size_factor,
)
from shearkey.text import _
from shearkey.units import MM, MPA, ONE

_BOND = EN2004("8.4.2(2)", 1)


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

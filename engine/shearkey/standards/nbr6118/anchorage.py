"""NBR 6118:2023, 9.3 and 9.4: bond, hooks and anchorage of bars in tension."""

from shearkey.calc import Calc, Override, Truth, Value, fails, maximum, not_verified, where
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms.anchorage import (
    BASIC_LENGTH,
    BOND_CONDITION,
    BOND_STRENGTH,
    DESIGN_LENGTH,
    with_size_factor,
)
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MM, MPA, ONE

NBR_BOND_COVER = NBR6118("7.4.7.5", 1)
NBR_HOOK = NBR6118("9.4.2.3", 1)
NBR_CA60_BEND = NBR6118("Table 9.1", 1)
NBR_ANCHORED = NBR6118("9.4.2.5", 1)
_BOND = NBR6118("9.3.2.1", 1)


def nbr_f_bd(
    c: Calc, *, f_ctd: Value, f_yk: Value, good_bond: Truth, bar: "Value | None" = None
) -> Value:
    """The grade tells the surface: CA-50 is ribbed, CA-25 and CA-60 are not."""
    surface = where((f_yk >= 400) & (f_yk < 600), 2.25, 1.0)
    eta_1 = c.step("eta_1", surface, ONE, _("Factor for the bar's surface"), _BOND)
    eta_2 = c.step("eta_2", where(good_bond, 1.0, 0.7), ONE, BOND_CONDITION, _BOND)
    factors = with_size_factor(c, eta_1 * eta_2, bar, "eta_3", _BOND)
    return c.step("f_bd", factors * f_ctd, MPA, BOND_STRENGTH, _BOND)


def nbr_least_mandrel(bar: Value, f_yk: Value) -> Bound:
    if f_yk >= 600:
        return Bound(where(bar < 20, 6 * bar, 8 * bar), MM, NBR_CA60_BEND)
    return Bound(where(bar < 20, 5 * bar, 8 * bar), MM, NBR6118("9.4.2.3", 1))


def nbr_unfit_for_right_angle(*, bar: Value, f_yk: Value) -> Override:
    if f_yk < 400:
        return fails(True, _("A plain bar (CA-25) needs a semicircular hook."), NBR_HOOK)
    reason = _("The code gives no bend for CA-60 steel of 20 mm or more.")
    return not_verified((f_yk >= 600) & (bar >= 20), reason, NBR_CA60_BEND)


def nbr_least_tail(bar: Value) -> Bound:
    return Bound(8 * bar, MM, NBR_HOOK)


def nbr_hook_factor(c: Calc, *, bar: Value, side_cover: Value) -> Value:
    alpha = where(side_cover >= 3 * bar, 0.7, 1.0)
    return c.step("alpha", alpha, ONE, _("Factor for a hook with side cover"), NBR_ANCHORED)


def nbr_l_b_nec(
    c: Calc, *, bar: Value, f_yd: Value, f_bd: Value, alpha: Value, steel_used: Value
) -> Value:
    """`steel_used` is the area required over the area provided."""
    basic = maximum(bar * f_yd / (4 * f_bd), 25 * bar)
    l_b = c.step("l_b", basic, MM, BASIC_LENGTH, NBR6118("9.4.2.4", 1))
    length = maximum(alpha * l_b * steel_used, 0.3 * l_b, 10 * bar, 100)
    return c.step("l_b,nec", length, MM, DESIGN_LENGTH, NBR_ANCHORED)

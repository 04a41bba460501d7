"""EN 1992-1-1:2004, 6.5.2 to 6.5.4: struts, ties and nodes."""

from shearkey.calc import Calc, Value
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.bounds import Bound
from shearkey.text import Text, _
from shearkey.units import MM2, MPA, ONE, Unit


def nu_prime(c: Calc, f_ck: Value, national: Bound | None = None) -> Value:
    recommended, title = 1 - f_ck / 250, _("Strength reduction factor")
    if national is None:
        return c.national("nu'", recommended, ONE, title, EN2004("(6.57N)", 2))
    return c.national("nu'", national.value, ONE, title, national.clause, recommended)


def cracked_strut(c: Calc, *, nu: Value, f_cd: Value) -> Bound:
    title = _("Strength of the strut")
    strength = c.step("sigma_Rd,max", 0.6 * nu * f_cd, MPA, title, EN2004("(6.56)", 1))
    return Bound(strength, MPA, EN2004("6.5.2(2)", 1))


def tie_area(*, T: Value, f_yd: Value) -> Bound:
    return Bound(T / f_yd, MM2, EN2004("6.5.3", 1))


def node_without_tie(c: Calc, *, k_1: Value, nu: Value, f_cd: Value, title: Text) -> Value:
    return c.step("sigma_Rd,1", k_1 * nu * f_cd, MPA, title, EN2004("(6.60)", 2))


def node_with_one_tie(c: Calc, *, k_2: Value, nu: Value, f_cd: Value) -> Bound:
    title = _("Strength of the node under the bearing")
    strength = c.step("sigma_Rd,2", k_2 * nu * f_cd, MPA, title, EN2004("(6.61)", 2))
    return Bound(strength, MPA, EN2004("6.5.4(4)", 2))


def transverse_tension(*, F: Value, a: Value, b: Value, force: Unit) -> Bound:
    """Where a force spreads from the width `a` to the width `b`."""
    return Bound(0.25 * (1 - a / b) * F, force, EN2004("(6.58)", 1))

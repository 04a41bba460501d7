"""NBR 6118:2023, 22.3: struts and nodes."""

from shearkey.calc import Calc, Value
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms.bounds import Bound
from shearkey.text import Text
from shearkey.units import MPA, ONE

LEAST_SLOPE = Bound(0.57, ONE, NBR6118("22.3.1", 2))


def f_cd1(c: Calc, alpha_v2: Value, f_cd: Value, title: Text) -> Bound:
    """A prismatic strut, or a node with no tie."""
    return Bound(0.85 * alpha_v2 * f_cd, MPA, NBR6118("22.3.2", 2)).named(c, "f_cd1", title)


def f_cd2(c: Calc, alpha_v2: Value, f_cd: Value, title: Text) -> Bound:
    """A strut that several ties cross, or a node with several."""
    return Bound(0.6 * alpha_v2 * f_cd, MPA, NBR6118("22.3.2", 1)).named(c, "f_cd2", title)


def f_cd3(c: Calc, alpha_v2: Value, f_cd: Value, title: Text) -> Bound:
    """A strut that one tie crosses, or a node with one."""
    return Bound(0.72 * alpha_v2 * f_cd, MPA, NBR6118("22.3.2", 1)).named(c, "f_cd3", title)

"""EN 1992-1-1:2004, 9.2.1.1: least and greatest tension steel, with the recommended values."""

from shearkey.calc import Value, maximum
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.bounds import Bound
from shearkey.units import MM2

MOST_STEEL = EN2004("9.2.1.1(3)", 1)


def A_s_min(*, f_ctm: Value, f_yk: Value, b_t: Value, d: Value) -> Bound:
    return Bound(maximum(0.26 * f_ctm / f_yk, 0.0013) * b_t * d, MM2, EN2004("9.2.1.1(1)", 1))


def A_s_max(*, b: Value, h: Value, share: Value = 0.04) -> Bound:
    return Bound(share * b * h, MM2, MOST_STEEL)

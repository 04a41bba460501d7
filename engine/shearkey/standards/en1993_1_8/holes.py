"""EN 1993-1-8:2005, 3.5 and 3.6.1: a bolt's hole in a plate."""

from shearkey.calc import Calc, Value, maximum, minimum
from shearkey.standards.en1993_1_8 import EN1993_1_8
from shearkey.text import _
from shearkey.units import ONE, N

BEARING = EN1993_1_8.unverified(
    "Table 3.4",
    _(
        "Fb,Rd = k1 αb fu d t/γM2, with αb = min(e/3d0, p/3d0 − 1/4, fub/fu, 1) and "
        "k1 = min(2.8 e/d0 − 1.7, 1.4 p/d0 − 1.7, 2.5). The least e and p count in any direction."
    ),
)
LEAST_EDGE = EN1993_1_8.unverified("Table 3.3", _("A hole lies at least 1.2 d0 from an edge."))


def least_edge(d_0: Value) -> Value:
    return 1.2 * d_0


def F_b_Rd(
    c: Calc,
    *,
    d: Value,
    d_0: Value,
    t: Value,
    e: Value,
    p: "Value | None",
    f_u: Value,
    f_ub: Value,
    gamma_M2: Value,
) -> Value:
    """`p` is None for a single bolt."""
    along, across = [e / (3 * d_0)], [2.8 * e / d_0 - 1.7]
    if p is not None:
        along, across = [*along, p / (3 * d_0) - 0.25], [*across, 1.4 * p / d_0 - 1.7]
    title = _("Factor for the distances along the force")
    alpha_b = c.step("alpha_b", minimum(*along, f_ub / f_u, 1), ONE, title, BEARING)
    title = _("Factor for the distances across the force")
    k_1 = c.step("k_1,b", maximum(minimum(*across, 2.5), 0), ONE, title, BEARING)
    title = _("Bearing resistance of the hole")
    return c.step("F_b,Rd", k_1 * alpha_b * f_u * d * t / gamma_M2, N, title, BEARING)

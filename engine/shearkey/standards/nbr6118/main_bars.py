"""NBR 6118:2023, 17.3.5.2: least tension steel."""

from shearkey.calc import Calc, Value, maximum, sqrt
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.nbr6118.bending import block_stress
from shearkey.standards.nbr6118.materials import NbrStrengths
from shearkey.text import _
from shearkey.units import MM, NMM


def A_s_min(
    c: Calc,
    given: NbrStrengths,
    *,
    b: Value,
    h: Value,
    d: Value,
    W_0: "Value | None" = None,
    A_c: "Value | None" = None,
) -> Value:
    """Of a rectangle, unless `W_0` and `A_c` are given; `b` is compressed. The caller names it."""
    f_ck, clause = given.f_ck, NBR6118("17.3.5.2", 1)
    moment = 0.8 * (b * h**2 / 6 if W_0 is None else W_0) * 1.3 * given.f_ctm
    M = c.step("M_d,min", moment, NMM, _("Least design moment"), clause)
    sigma = block_stress(c, f_ck=f_ck, f_cd=given.f_cd)
    depth = d - sqrt(d**2 - 2 * M / (sigma * b))
    y = c.step("y_min", depth, MM, _("Depth of the compression block"), clause)
    return maximum(sigma * b * y / given.f_yd, 0.0015 * (b * h if A_c is None else A_c))

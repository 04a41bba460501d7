"""AISC 360-22, J3: a bolt's hole in a plate."""

from shearkey.calc import Calc, Value, minimum
from shearkey.standards.aisc360 import AISC360
from shearkey.text import _
from shearkey.units import FormulaUnits

BEARING = AISC360.unverified(
    "J3.11",
    _("Rn = min(2.4 d, 1.2 lc) t Fu; φ = 0.75. The least clear distance counts in any direction."),
)
LEAST_EDGE = AISC360.unverified("J3.5", _("A hole lies at least 1.25 d from an edge."))


def least_edge(d: Value) -> Value:
    return 1.25 * d


def phi_R_n(
    c: Calc,
    units: FormulaUnits,
    *,
    d: Value,
    d_0: Value,
    t: Value,
    e: Value,
    p: "Value | None",
    F_u: Value,
) -> Value:
    """`p` is None for a single bolt."""
    clear = e - d_0 / 2 if p is None else minimum(e - d_0 / 2, p - d_0)
    l_c = c.step("l_c", clear, units.length, _("Clear distance beside the hole"), BEARING)
    strength = 0.75 * minimum(2.4 * d, 1.2 * l_c) * t * F_u
    return c.step("phi R_n,b", strength, units.force, _("Bearing resistance of the hole"), BEARING)

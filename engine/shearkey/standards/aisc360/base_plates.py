"""AISC Design Guide 1: the plate's cantilevers, friction, and the steel of a shear lug."""

from shearkey.calc import Calc, Value, assumption, maximum, minimum, sqrt
from shearkey.standards.aisc360 import AISC360, GUIDE_1
from shearkey.text import _
from shearkey.units import ONE, FormulaUnits

PLATE, FRICTION, LUG = GUIDE_1("", 2), GUIDE_1("", 1), GUIDE_1("", 1)
LUG_SHEAR = AISC360("J4.2", 1)
_MU = assumption(
    _("Friction is 0.40. Design Guide 1 gave 0.55 in its 2nd edition; tests give 0.45.")
)
AT_LUG = assumption(
    _("A plate that is thinner than the lug takes its moment on both sides, over the lug's width.")
)
_HELD = {"i-section": (0.95, 0.8), "channel": (0.95, 0.8), "box": (0.95, 0.95), "tube": (0.8, 0.8)}


def held_share(kind: str, is_across: bool) -> float:
    """Of the profile's depth, or its width: what lies between the plate's bending lines."""
    return _HELD.get(kind, (1.0, 1.0))[is_across]


def phi_F_y(c: Calc, units: FormulaUnits, F_y: Value) -> Value:
    return c.step("phi F_y", 0.9 * F_y, units.stress, _("Design strength of the plate"), PLATE)


def n_prime(c: Calc, units: FormulaUnits, *, d: Value, b_f: Value) -> Value:
    """With λ = 1."""
    title = _("Cantilever that stands for the plate between the flanges")
    return c.step("n'", sqrt(d * b_f) / 4, units.length, title, PLATE)


def phi_V_n(
    c: Calc, units: FormulaUnits, *, mu: "Value | None", N_u: Value, f_c: Value, A_c: Value
) -> Value:
    """`N_u` is positive in tension."""
    mu = mu or c.step("mu", 0.4, ONE, _("Friction coefficient"), _MU)
    strength = minimum(0.75 * mu * maximum(-N_u, 0), 0.2 * f_c * A_c)
    return c.step("phi V_n", strength, units.force, _("Friction resistance"), FRICTION)


def lug_bending(c: Calc, units: FormulaUnits, *, b: Value, t: Value, F_y: Value) -> Value:
    title = _("Bending strength of the lug")
    return c.step("phi M_n,sl", 0.9 * F_y * b * t**2 / 4, units.moment, title, LUG)


def plate_at_lug(c: Calc, units: FormulaUnits, *, b: Value, t: Value, F_y: Value) -> Value:
    title = _("Bending strength of the plate beside the lug")
    return c.step("phi M_n,p", 2 * 0.9 * F_y * b * t**2 / 4, units.moment, title, AT_LUG)


def lug_shear(c: Calc, units: FormulaUnits, *, b: Value, t: Value, F_y: Value, F_u: Value) -> Value:
    strength = minimum(0.6 * F_y, 0.75 * (0.6 * F_u)) * b * t
    return c.step("phi V_n,sl", strength, units.force, _("Shear strength of the lug"), LUG_SHEAR)


def lug_weld_force(
    c: Calc, units: FormulaUnits, *, V: Value, M: Value, b: Value, t: Value, leg: Value
) -> Value:
    """With a fillet on each face."""
    force = sqrt((M / (b * (t + 2 * leg / 3))) ** 2 + (V / (2 * b)) ** 2)
    return c.step("q_sl", force, units.line_load, _("Force on the weld per unit length"), LUG)

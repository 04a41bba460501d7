"""Shear at the joint between concretes cast at different times: 8.2.6 and Table 8.2."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, clamp, cos, maximum, minimum, sin, sqrt, where
from shearkey.calc.expression import anywhere, value_of
from shearkey.mechanics.friction import FRICTION, inclined_friction
from shearkey.standards.en1992_2023 import EN2023, materials
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointLimit, JointResistance, Own, Plane, coefficient
from shearkey.text import _
from shearkey.units import MM, MM2_PER_M, MPA, ONE

SLAB_SPACING = EN2023.unverified(
    "8.2.6",
    _(
        "In slabs, steel that is required is at most 2.5 h and 300 mm apart along the shear, at "
        "most 5 h and 750 mm apart across it, and within 375 mm of the edge."
    ),
)
KEYS_UNKNOWN = _("Give the area of the keys: this code counts only that.")
_NO_COHESION = assumption(
    _("No cohesion is counted in a cracked grouted joint, or under fatigue or dynamic load.")
)
_TENSION_ON_KEYS = assumption(
    _("All the tension across the joint is put on the keys, but only their share of compression.")
)
_KEYS_IN_TENSION = assumption(_("In tension a keyed joint loses its cohesion like any other."))
_SMOOTH_ANGLE = assumption(_("On a smooth surface, bars that the slip compresses are not allowed."))
_SQUARE_DOWELS = assumption(_("Formula (8.77) is used only for bars at 90° to the joint."))
_RULE, _TABLE = EN2023("8.2.6", 2), EN2023("Table 8.2", 2)
DIRECT_STRESS, BEAM_STRESS = EN2023("(8.74)", 2), EN2023("(8.75)", 2)
ANCHORED, SHORT, EDGE = EN2023("(8.76)", 2), EN2023("(8.77)", 2), EN2023("(8.78)", 2)


class SurfaceFactors(NamedTuple):
    c_v1: Value
    mu_v: Value
    c_v2: Value = 0
    k_v: Value = 0
    k_dowel: Value = 0


_TABLE_8_2 = {
    "very-smooth": SurfaceFactors(0.01, 0.5, 0, 0, 1.5),
    "smooth": SurfaceFactors(0.08, 0.6, 0, 0.5, 1.1),
    "rough": SurfaceFactors(0.15, 0.7, 0.08, 0.5, 0.9),
    "very-rough": SurfaceFactors(0.19, 0.9, 0.15, 0.5, 0.9),
    "keyed": SurfaceFactors(0.37, 0.9),
}


class JointValues(NamedTuple):
    """All in (8.76) and (8.77) that does not depend on the amount of steel."""

    k: SurfaceFactors
    sigma_n: Value
    rho_t: JointLimit
    f_cd: Value
    f_yd: Value
    gamma_c: Value


def on_keys(c: Calc, *, b: Value, percent: "Value | None", sigma_n: Value) -> tuple[Value, Value]:
    """The width and the normal stress of a keyed joint, of which only the keys count."""
    c.in_scope(percent is not None, KEYS_UNKNOWN, _RULE)
    assert percent is not None
    b_i = c.step("b_i", percent / 100 * b, MM, _("Width that the keys give"), _RULE)
    if not anywhere(value_of(sigma_n) < 0):
        return b_i, sigma_n
    stress = where(sigma_n < 0, sigma_n * b / b_i, sigma_n)
    return b_i, c.step("sigma_n,i", stress, MPA, _("Normal stress on the keys"), _TENSION_ON_KEYS)


def has_short_bars(p: Plane) -> bool:
    """Whether (8.77) takes the place of (8.76)."""
    return p.anchorage in joints.SHORT_BARS and p.surface != "keyed"


def uncounted(p: Plane) -> joints.Uncounted | None:
    if p.anchorage not in joints.SHORT_BARS or p.surface != "keyed":
        return None
    reason = _("The code has no rule for bars that cannot yield in a keyed joint.")
    return joints.Uncounted(reason, _TABLE, is_beyond_code=True)


def require_scope(c: Calc, p: Plane) -> None:
    joints.require_surface(c, p, {name: name for name in _TABLE_8_2}, joints.SURFACE_NAMES, _TABLE)
    c.note(materials.NEEDS_ADOPTION)
    if has_short_bars(p):
        joints.require_angle(c, p, 90, 90, _SQUARE_DOWELS, short_bars_too=True)
    else:
        most = 90 if p.surface in ("very-smooth", "smooth") else 135
        is_doubtful = p.surface == "smooth" and p.alpha > 90
        joints.require_angle(c, p, 35, most, _SMOOTH_ANGLE if is_doubtful else _RULE)


def design_values(
    c: Calc,
    p: Plane,
    *,
    f_cd: Value,
    f_yd: Value,
    gamma_c: Value,
    c_v1: Own = None,
    mu_v: Own = None,
    c_v2: Own = None,
) -> JointValues:
    k = _TABLE_8_2[p.surface]
    c_v1 = coefficient(c, "c_v1", c_v1, k.c_v1, joints.COHESION_FACTOR, _TABLE)
    c_v1 = _cohesion_left(c, p, "c_v1,ef", c_v1)
    mu_v = coefficient(c, "mu_v", mu_v, k.mu_v, FRICTION, _TABLE)
    sigma_n = clamp(p.sigma_n, 0, 0.6 * f_cd)
    sigma_n = c.step("sigma_n,ef", sigma_n, MPA, _("Compression that counts"), _RULE)
    c.note(_("Compression above 0.6 fcd is not counted."), p.sigma_n > 0.6 * f_cd)
    c.note(_KEYS_IN_TENSION, p.in_tension & (p.surface == "keyed"))
    rho_t = joints.tension_ratio(c, p, f_yd, EN2023("8.2.6", 1))
    if has_short_bars(p):
        k = _for_short_bars(c, p, k, c_v2)
    return JointValues(k._replace(c_v1=c_v1, mu_v=mu_v), sigma_n, rho_t, f_cd, f_yd, gamma_c)


def _cohesion_left(c: Calc, p: Plane, symbol: str, factor: Value) -> Value:
    if p.cracked or p.dynamic:
        return c.step(symbol, 0.0, ONE, joints.COHESION_LEFT, _NO_COHESION)
    return joints.unless_in_tension(c, p, symbol, factor, _RULE)


def _for_short_bars(c: Calc, p: Plane, k: SurfaceFactors, c_v2: Own) -> SurfaceFactors:
    if p.near_edge:
        k_dowel = c.step("k_dowel", 0, ONE, _("Dowel factor, near an edge"), _RULE)
    else:
        k_dowel = c.step("k_dowel", k.k_dowel, ONE, joints.DOWEL_FACTOR, _TABLE)
    k_v = c.step("k_v", k.k_v, ONE, joints.CLAMPING_SHARE, _TABLE)
    c_v2 = coefficient(c, "c_v2", c_v2, k.c_v2, joints.COHESION_FACTOR, _TABLE)
    if p.in_slab and p.surface in ("rough", "very-rough"):
        c_v2 = c.step("c_v2,top", 1.2 * c_v2, ONE, _("Cohesion factor, topping"), _RULE)
    return k._replace(c_v2=_cohesion_left(c, p, "c_v2,ef", c_v2), k_v=k_v, k_dowel=k_dowel)


def _adhesion(p: Plane, v: JointValues, factor: Value) -> Value:
    return factor * sqrt(p.f_ck) / v.gamma_c


def resistance(c: Calc, p: Plane, v: JointValues, rho: Value) -> JointResistance:
    """τ_Rdi: by (8.76) with bars that can yield, or by (8.77) with those that cannot."""
    k, rho, friction = v.k, joints.left_for_shear(c, p, rho, v.rho_t), v.k.mu_v * v.sigma_n
    if not has_short_bars(p):
        clamping = rho * v.f_yd * inclined_friction(k.mu_v, p.alpha)
        cap = 0.3 * v.f_cd + rho * v.f_yd * cos(p.alpha)
        return joints.summed(
            c, p, (_adhesion(p, v, k.c_v1), friction, clamping, None), cap, ANCHORED
        )
    dowel = k.k_dowel * rho * sqrt(v.f_yd * v.f_cd)
    if p.anchorage == "dowel-only":
        return joints.summed(c, p, (None, None, None, dowel), 0.25 * v.f_cd, EN2023("(8.77)", 1))
    terms = (_adhesion(p, v, k.c_v2), friction, k.k_v * rho * v.f_yd * k.mu_v, dowel)
    return joints.summed(c, p, terms, 0.25 * v.f_cd, SHORT)


def plain_resistance(c: Calc, p: Plane, v: JointValues, suffix: str = "") -> JointResistance:
    """(8.76) with no steel."""
    terms = (_adhesion(p, v, v.k.c_v1), v.k.mu_v * v.sigma_n, None, None)
    return joints.summed(c, p, terms, 0.3 * v.f_cd, ANCHORED, suffix)


def ratio_at_the_cap(p: Plane, v: JointValues) -> Value:
    """Bars that the slip compresses lower the cap of (8.76), so beyond it more steel gives less."""
    gain = v.f_yd * v.k.mu_v * sin(p.alpha)
    room = 0.3 * v.f_cd - _adhesion(p, v, v.k.c_v1) - v.k.mu_v * v.sigma_n
    helps = inclined_friction(v.k.mu_v, p.alpha) > 0
    return v.rho_t.value + where(helps, maximum(room, 0) / gain, 0)


def spacing_along(c: Calc, p: Plane, *, h: Value) -> JointLimit:
    """In a slab."""
    return joints.greatest_spacing(c, p, minimum(2.5 * h, 300), SLAB_SPACING)


def spacing_across(c: Calc, p: Plane, *, h: Value) -> JointLimit:
    """In a slab."""
    return joints.greatest_spacing(c, p, minimum(5 * h, 750), SLAB_SPACING, "s_t,max")


def least_edge_steel(c: Calc, p: Plane, t_min: Value) -> Value:
    """(8.78). `t_min` is the depth of the thinner layer."""
    least = 1000 * t_min * materials.f_ctm(c, p.f_ck) / p.f_yk
    return c.step("a_s,min", least, MM2_PER_M, _("Least steel along the edges"), EDGE)

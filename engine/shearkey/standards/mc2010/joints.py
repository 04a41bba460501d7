"""Shear at the joint between concretes cast at different times: 7.3.3.6."""

import math
from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, maximum, minimum, sqrt, where
from shearkey.mechanics.friction import FRICTION, inclined_friction
from shearkey.standards.en1992_2004.materials import f_ctm
from shearkey.standards.mc2010 import MC2010, materials
from shearkey.standards.scope import Strengths
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointLimit, JointResistance, Own, Plane, coefficient
from shearkey.text import _
from shearkey.units import MPA, ONE

ADHESION = MC2010.unverified(
    "Table 7.3-1", _("ca is 0.025 for a very smooth surface, 0.40 for rough, 0.50 for very rough.")
)
COEFFICIENTS = MC2010.unverified(
    "Table 7.3-2",
    _(
        "cr, κ1, κ2, βc and μ are 0, 0, 1.5, 0.3 and 0.5 for a very smooth surface; 0, 0.5, 1.1, "
        "0.4 and 0.6 for smooth; 0.2, 0.5, 0.9, 0.5 and 0.8 (1.0 from C35) for very rough."
    ),
)
DYNAMIC = MC2010.unverified("7.3.3.6", _("Under fatigue or dynamic load, ca is halved."))
LEAST_STEEL = MC2010.unverified(
    "7.3.3.6",
    _(
        "Where steel is required, its ratio is at least 0.20 fctm/fyk and 0.001 in beams, or "
        "0.12 fctm/fyk and 0.0005 in slabs."
    ),
)
_RANGE = assumption(_("These rules are used only from C20 on, and for bars at 45° to 90°."))
_TENSION = assumption(_("In tension there is no cohesion, and the friction term is negative."))
_DOWELS = assumption(_("Bars anchored for less than half their strength act only as dowels."))
_NEAR_EDGE = assumption(_("Bars near an edge give no dowel action."))
_STATIC_ONLY = assumption(_("Equation (7.3-51) is used only for static load."))
SHEAR, BEAM_STRESS = MC2010("7.3.3.6", 1), MC2010("(7.3-49)", 2)
_PLAIN, _REINFORCED = MC2010("(7.3-50)", 1), MC2010("(7.3-51)", 1)
CONCRETES = Strengths(20, math.inf, _RANGE)


class SurfaceFactors(NamedTuple):
    c_a: Value
    c_r: Value
    kappa_1: Value
    kappa_2: Value
    beta_c: Value
    mu: Value


_SURFACES = {
    "very-rough": SurfaceFactors(0.5, 0.2, 0.5, 0.9, 0.5, 0.8),
    "rough": SurfaceFactors(0.4, 0.1, 0.5, 0.9, 0.5, 0.7),
    "smooth": SurfaceFactors(0.2, 0, 0.5, 1.1, 0.4, 0.6),
    "very-smooth": SurfaceFactors(0.025, 0, 0, 1.5, 0.3, 0.5),
}
_CLASSES = {**{name: name for name in _SURFACES}, "keyed": "very-rough"}


class JointValues(NamedTuple):
    """All in (7.3-50) and (7.3-51) that does not depend on the amount of steel."""

    k: SurfaceFactors
    f_cd: Value
    f_yd: Value
    f_ctm: Value
    f_ctd: Value
    nu: Value


def require_scope(c: Calc, p: Plane) -> None:
    joints.require_surface(c, p, _CLASSES, joints.SURFACE_NAMES, SHEAR)
    joints.require_angle(c, p, 45, 90, _RANGE, short_bars_too=True)


def uncounted(p: Plane) -> joints.Uncounted | None:
    reason = _("The equation for a joint with steel is for static load only.")
    return joints.Uncounted(reason, _STATIC_ONLY, is_beyond_code=True) if p.dynamic else None


def design_values(
    c: Calc,
    p: Plane,
    *,
    gamma_c: Value,
    gamma_s: Value,
    c_a: Own = None,
    c_r: Own = None,
    mu: Own = None,
) -> JointValues:
    f_cd = materials.f_cd(c, p.f_ck, gamma_c, SHEAR)
    f_yd = materials.f_yd(c, p.f_yk, gamma_s, SHEAR)
    mean = f_ctm(c, p.f_ck)
    f_ctd = c.step("f_ctd", 0.7 * mean / gamma_c, MPA, _("Design tensile strength"), SHEAR)
    title = _("Strength reduction for concrete cracked in shear")
    nu = c.step("nu", minimum(0.55 * (30 / p.f_ck) ** (1 / 3), 0.55), ONE, title, SHEAR)
    return JointValues(_factors(c, p, c_a, c_r, mu), f_cd, f_yd, mean, f_ctd, nu)


def _factors(c: Calc, p: Plane, c_a: Own, c_r: Own, mu: Own) -> SurfaceFactors:
    kind = _CLASSES[p.surface]
    k, table = _SURFACES[kind], SHEAR if kind == "rough" else COEFFICIENTS
    source = SHEAR if kind == "smooth" else ADHESION
    c_a = coefficient(c, "c_a", c_a, k.c_a, joints.COHESION_FACTOR, source)
    if p.dynamic:
        c_a = c.step("c_a,dyn", c_a / 2, ONE, _("Cohesion factor, dynamic load"), DYNAMIC)
    c_a = joints.unless_in_tension(c, p, "c_a,ef", c_a, _TENSION)
    c_r = coefficient(c, "c_r", c_r, k.c_r, _("Interlock factor"), table)
    c_r = joints.unless_in_tension(c, p, "c_r,ef", c_r, _TENSION)
    tabulated = where(p.f_ck >= 35, 1.0, k.mu) if kind == "very-rough" else k.mu
    mu = coefficient(c, "mu", mu, tabulated, FRICTION, SHEAR if kind == "smooth" else table)
    kappa_1 = c.step("kappa_1", k.kappa_1, ONE, joints.CLAMPING_SHARE, table)
    kappa_2, source = (0, _NEAR_EDGE) if p.near_edge else (k.kappa_2, table)
    kappa_2 = c.step("kappa_2", kappa_2, ONE, joints.DOWEL_FACTOR, source)
    beta_c = c.step("beta_c", k.beta_c, ONE, _("Strut factor"), table)
    return SurfaceFactors(c_a, c_r, kappa_1, kappa_2, beta_c, mu)


def plain_resistance(c: Calc, p: Plane, v: JointValues, suffix: str = "") -> JointResistance:
    terms = (v.k.c_a * v.f_ctd, v.k.mu * p.sigma_n, None, None)
    return joints.summed(c, p, terms, 0.5 * v.nu * v.f_cd, _PLAIN, suffix)


def resistance(c: Calc, p: Plane, v: JointValues, rho: Value) -> JointResistance:
    dowel = v.k.kappa_2 * rho * sqrt(v.f_yd * v.f_cd)
    cap = v.k.beta_c * v.nu * v.f_cd
    if p.anchorage == "dowel-only":
        c.note(_DOWELS)
        return joints.summed(c, p, (None, None, None, dowel), cap, _REINFORCED)
    clamping = v.k.kappa_1 * rho * v.f_yd * inclined_friction(v.k.mu, p.alpha)
    terms = (v.k.c_r * p.f_ck ** (1 / 3), v.k.mu * p.sigma_n, clamping, dowel)
    return joints.summed(c, p, terms, cap, _REINFORCED)


def least_steel(c: Calc, p: Plane, *, f_ctm: Value) -> JointLimit:
    share, least = (0.12, 0.0005) if p.in_slab else (0.2, 0.001)
    return joints.least_ratio(c, maximum(share * f_ctm / p.f_yk, least), LEAST_STEEL)

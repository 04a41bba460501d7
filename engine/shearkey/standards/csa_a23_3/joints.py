"""Interface shear transfer, 11.5; and the ties of a composite beam, 17.4."""

from typing import NamedTuple

from shearkey.calc import Calc, Truth, Value, assumption, cos, maximum, minimum, sin, sqrt, where
from shearkey.mechanics.friction import FRICTION
from shearkey.standards.csa_a23_3 import CSA_A23
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointLimit, JointResistance, Own, Plane
from shearkey.text import _
from shearkey.units import MPA, ONE

BARS = CSA_A23.unverified(
    "11.5", _("The bars lie at up to 90° to the joint, and can yield on both sides of it.")
)
SAME_CAP = CSA_A23.unverified(
    "11.5.3", _("The limit 0.25 φc f'c also holds for the square-root equation.")
)
COMPOSITE_TIES = CSA_A23.unverified(
    "17.4",
    _(
        "Ties of a composite beam give ρ fy of at least 0.06 √f'c, and are at most 600 mm and 4 "
        "times the supported element's least dimension apart. The rest of 17.4 is not checked."
    ),
)
_OPENED = assumption(_("A joint whose net normal stress is tension has no resistance."))
SHEAR, _SQUARE_ROOT = CSA_A23("11.5.1", 2), CSA_A23("11.5.3", 1)
# c in MPa, and μ
_SURFACES = {
    "smooth": (0.25, 0.6),
    "rough": (0.5, 1.0),
    "monolithic": (1.0, 1.4),
    "steel": (0, 0.6),
}


class JointValues(NamedTuple):
    """All in 11.5 that does not depend on the amount of steel."""

    phi_c: Value
    phi_s: Value
    f_y: Value
    sigma_N: Value
    c: Value = 0.0
    mu: Value = 0.0
    k: "Value | None" = None
    """For the square-root equation, in place of c and μ."""


def require_scope(c: Calc, p: Plane) -> None:
    joints.require_surface(c, p, joints.AMERICAN_CLASSES, joints.AMERICAN_NAMES, SHEAR)
    joints.require_angle(c, p, 0, 90, BARS)


def design_values(
    c: Calc,
    p: Plane,
    *,
    phi_c: Value,
    phi_s: Value,
    sigma_g: Value = 0.0,
    by_square_root: bool = False,
    cohesion: Own = None,
    mu: Own = None,
) -> JointValues:
    """`sigma_g` is the unfactored permanent compression."""
    title = _("Yield strength that counts in shear friction")
    f_y = c.step("f_y,fr", minimum(p.f_yk, 500), MPA, title, CSA_A23("11.5", 1))
    title = _("Factored tension, or unfactored permanent compression")
    sigma_N = where(p.in_tension, p.sigma_n, sigma_g)
    sigma_N = c.step("sigma_N", sigma_N, MPA, title, CSA_A23("11.5.4", 1))
    if by_square_root:
        k: Value = 0.6 if p.surface == "monolithic" else 0.5
        k = c.step("k", k, ONE, _("Factor of the surface"), _SQUARE_ROOT)
        return JointValues(phi_c, phi_s, f_y, sigma_N, k=k)
    row = _SURFACES[joints.AMERICAN_CLASSES[p.surface]]
    table = CSA_A23("11.5.1", 1 if p.surface == "steel" else 2)
    if cohesion is None:
        cohesion = c.step("c", row[0], MPA, _("Cohesion"), table)
    mu = joints.coefficient(c, "mu", mu, row[1], FRICTION, table)
    return JointValues(phi_c, phi_s, f_y, sigma_N, cohesion, mu)


def resistance(c: Calc, p: Plane, v: JointValues, rho: Value) -> JointResistance:
    factor, clamp = p.lambda_ * v.phi_c, rho * v.f_y * sin(p.alpha)
    title = _("Effective normal stress")
    sigma = c.step("sigma", clamp + v.sigma_N, MPA, title, CSA_A23("11.5.4", 2))
    terms: joints.JointTerms
    if v.k is None:
        clause = cap_clause = SHEAR
        terms = (factor * v.c, factor * v.mu * v.sigma_N, factor * v.mu * clamp, None)
    else:
        clause, cap_clause = _SQUARE_ROOT, SAME_CAP
        terms = (None, None, factor * v.k * sqrt(maximum(sigma, 0) * p.f_ck), None)
    found = joints.capped_sum(c, p, terms, 0.25 * v.phi_c * p.f_ck, (clause, cap_clause), "")
    cohesion, friction, clamping, dowel, cap, value = found
    if p.alpha != 90:
        pull = v.phi_s * rho * v.f_y * cos(p.alpha)
        pull = c.step("tau_alpha", pull, MPA, _("Pull of the bars along the joint"), clause)
        value, clamping, cap = value + pull, clamping + pull, cap + pull
    if p.any_tension:
        c.note(_OPENED, sigma < 0)
        value = where(sigma < 0, 0, value)
    value = c.step("tau_Rd", value, MPA, joints.RESISTANCE, clause)
    return JointResistance(cohesion, friction, clamping, dowel, cap, value)


def note_conditions(c: Calc, p: Plane, A_s: Value, sigma_g: Value = 0.0) -> None:
    c.note(BARS, A_s > 0)
    unused = _("CSA A23.3 counts the unfactored compression, and none is given.")
    c.note(unused, (p.sigma_n > 0) & (sigma_g <= 0))


def needs_ties(p: Plane, for_strength: Truth) -> Truth:
    """Whether the least ties of a composite beam and their spacing apply."""
    return for_strength | (joints.AMERICAN_CLASSES[p.surface] != "rough")


def least_clamping(f_c: Value) -> Value:
    return 0.06 * sqrt(f_c)


def least_steel(c: Calc, p: Plane, *, f_y: Value) -> JointLimit:
    return joints.least_ratio(c, least_clamping(p.f_ck) / f_y, COMPOSITE_TIES)


def spacing_along(c: Calc, p: Plane, *, t_min: Value) -> JointLimit:
    """`t_min` is the least dimension of the supported element."""
    return joints.greatest_spacing(c, p, minimum(4 * t_min, 600), COMPOSITE_TIES)

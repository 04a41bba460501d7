"""Shear at the joint between concretes cast at different times: 6.2.5 and 10.9.3(12)."""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Truth,
    Value,
    absolute,
    assumption,
    cos,
    fails,
    maximum,
    minimum,
    sin,
    where,
)
from shearkey.calc.checks import not_loaded
from shearkey.mechanics.friction import FRICTION, inclined_friction
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.en1992_2004.anchorage import EN_ANCHORED, en_alpha_1, en_l_bd
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointLimit, JointResistance, Own, Plane, coefficient
from shearkey.text import Text, _
from shearkey.units import DEG, MPA, ONE, Quantity

CRACKED, DIAPHRAGM = EN2004("6.2.5(4)", 1), EN2004("10.9.3(12)", 1)
_LATTICE = EN2004("6.2.5(3)", 1)
_KEY_SHAPE = assumption(
    _(
        "The keys are as in Figure 6.9: at least 5 mm deep and at most 10 depths long, with flanks "
        "within 30° of square."
    )
)
BEAM_STRESS, SHEAR = EN2004("(6.24)", 2), EN2004("(6.25)", 2)
_RULE, _TABLE = EN2004("6.2.5(1)", 2), EN2004("6.2.5(2)", 2)
# c, the number of sources that confirm it, and μ
_SURFACES = {
    "very-smooth": (0.025, 1, 0.5),
    "smooth": (0.2, 2, 0.6),
    "rough": (0.4, 1, 0.7),
    "keyed": (0.5, 2, 0.9),
}
CLASSES = {**{name: name for name in _SURFACES}, "very-rough": "rough"}
_NAMES = {**joints.SURFACE_NAMES, "keyed": _("indented")}


class JointValues(NamedTuple):
    """All in (6.25) that does not depend on the amount of steel."""

    c: Value
    mu: Value
    f_cd: Value
    f_ctd: Value
    f_yd: Value
    cap: Value
    k_mu: "Value | None" = None
    """An annex's factor on the μ of the bars."""

    @property
    def bars_mu(self) -> Value:
        return self.mu if self.k_mu is None else self.k_mu * self.mu


def require_scope(c: Calc, p: Plane, alpha_2: "Value | None" = None) -> None:
    """`alpha_2` is the angle of a lattice girder's other diagonals."""
    joints.require_surface(c, p, CLASSES, _NAMES, _TABLE)
    if alpha_2 is None:
        joints.require_angle(c, p, 45, 90, _RULE)
        return
    low, high = Quantity(45, DEG), Quantity(135, DEG)
    reason = _("The bars must lie at {low} to {high} to the joint.", low=low, high=high)
    c.in_scope(all(45 <= angle <= 135 for angle in (p.alpha, alpha_2)), reason, _LATTICE)


def lattice_factor(
    c: Calc, p: Plane, *, mu: Value, alpha_2: Value, is_negative: Truth, reverses: bool
) -> Value:
    """The mean of μ sin α + cos α over both diagonals. One that the slip compresses counts too."""
    across = mu * (sin(p.alpha) + sin(alpha_2))
    along = cos(p.alpha) + cos(alpha_2)
    both = (
        across - absolute(along) if reverses else where(is_negative, across - along, across + along)
    )
    title = _("Resultant of the two diagonals")
    return c.step("k_alpha", maximum(both, 0) / 2, ONE, title, _LATTICE)


def cohesion_factor(c: Calc, p: Plane, own: Own = None) -> Value:
    tabulated, sources, _mu = _SURFACES[CLASSES[p.surface]]
    clause = EN2004("6.2.5(2)", sources)
    factor = coefficient(c, "c", own, tabulated, joints.COHESION_FACTOR, clause)
    if p.cracked:
        left = minimum(factor, 0.5) if p.surface == "keyed" else 0.0
        factor = c.step("c_cr", left, ONE, _("Cohesion factor, cracked joint"), CRACKED)
    if p.dynamic:
        title = _("Cohesion factor, dynamic load")
        factor = c.step("c_dyn", factor / 2, ONE, title, EN2004("6.2.5(5)", 2))
    return joints.unless_in_tension(c, p, "c_ef", factor, _RULE)


def mu(c: Calc, p: Plane, own: Own = None) -> Value:
    return coefficient(c, "mu", own, _SURFACES[CLASSES[p.surface]][2], FRICTION, _TABLE)


def upper_limit(
    c: Calc, p: Plane, *, f_cd: Value, nu: Own = None, diaphragm: bool = False
) -> Value:
    cap = 0.5 * (materials.nu(c, p.f_ck) if nu is None else nu) * f_cd
    if not diaphragm or p.surface == "keyed":
        return cap
    most = 0.1 if p.surface == "very-smooth" else 0.15
    return minimum(cap, c.step("tau_dia", most, MPA, _("Limit in a floor diaphragm"), DIAPHRAGM))


def resistance(
    c: Calc, p: Plane, v: JointValues, rho: Value, k_alpha: "Value | None" = None
) -> JointResistance:
    """v_Rdi. `k_alpha` is the `lattice_factor` of a lattice girder."""
    if k_alpha is None:
        k_alpha = inclined_friction(v.bars_mu, p.alpha)
    terms = (v.c * v.f_ctd, v.mu * p.sigma_n, rho * v.f_yd * k_alpha, None)
    return joints.summed(c, p, terms, v.cap, SHEAR)


def development_length(
    c: Calc, *, bar: Value, f_yd: Value, f_bd: Value, hooked: bool, gap: Value
) -> JointLimit:
    """8.4.4(2), for bars whose cover is half their clear `gap`."""
    alpha_1 = en_alpha_1(c, bar=bar, c_d=gap / 2) if hooked else None
    return JointLimit(en_l_bd(c, bar=bar, sigma_sd=f_yd, f_bd=f_bd, alpha=alpha_1), EN_ANCHORED)


def note_conditions(c: Calc, p: Plane) -> None:
    c.note(_KEY_SHAPE, p.surface == "keyed")


def check_compression(c: Calc, p: Plane, f_cd: Value, title: Text) -> None:
    most = c.step("sigma_n,max", 0.6 * f_cd, MPA, _("Limit on the compression"), _RULE)
    unless = [
        not_loaded(p.sigma_n <= 0, _("There is no compression across the joint.")),
        fails(p.sigma_n >= most, _("The compression must stay below 0.6 fcd.")),
    ]
    c.check("compression", title, p.sigma_n, most, MPA, _RULE, unless=unless)

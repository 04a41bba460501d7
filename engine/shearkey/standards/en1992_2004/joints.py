"""Shear at the joint between concretes cast at different times: 6.2.5 and 10.9.3(12)."""

from shearkey.calc import Calc, Value, fails, minimum, not_required
from shearkey.mechanics.friction import FRICTION, inclined_friction
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointResistance, Own, Plane, coefficient
from shearkey.text import Text, _
from shearkey.units import MPA, ONE

CRACKED = EN2004.unverified(
    "6.2.5(4)", _("In a grouted joint that may crack, c is 0, or 0.5 if the joint is indented.")
)
DIAPHRAGM = EN2004.unverified(
    "10.9.3(12)",
    _(
        "Between precast floor units the mean shear stress is at most 0.10 MPa on a very smooth "
        "surface, and 0.15 MPa on a smooth or rough one."
    ),
)
LINKS_COUNT = EN2004.unverified(
    "6.2.5(3)",
    _(
        "Shear links count if they are anchored on both sides, the steel may be stepped along the "
        "span, and the clause sets no least steel."
    ),
)
KEY_SHAPE = EN2004.unverified(
    "Figure 6.9",
    _("Keys are at least 5 mm deep and at most 10 depths long, with flanks within 30° of square."),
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
_CLASSES = {**{name: name for name in _SURFACES}, "very-rough": "rough"}
_NAMES = {**joints.SURFACE_NAMES, "keyed": _("indented")}


def require_scope(c: Calc, p: Plane) -> None:
    joints.require_surface(c, p, _CLASSES, _NAMES, _TABLE)
    joints.require_angle(c, p, 45, 90, _RULE)


def cohesion_factor(c: Calc, p: Plane, own: Own = None) -> Value:
    tabulated, sources, _mu = _SURFACES[_CLASSES[p.surface]]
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
    return coefficient(c, "mu", own, _SURFACES[_CLASSES[p.surface]][2], FRICTION, _TABLE)


def upper_limit(
    c: Calc, p: Plane, *, f_cd: Value, nu: Own = None, diaphragm: bool = False
) -> Value:
    cap = 0.5 * (materials.nu(c, p.f_ck) if nu is None else nu) * f_cd
    if not diaphragm or p.surface == "keyed":
        return cap
    most = 0.1 if p.surface == "very-smooth" else 0.15
    return minimum(cap, c.step("tau_dia", most, MPA, _("Limit in a floor diaphragm"), DIAPHRAGM))


def resistance(
    c: Calc, p: Plane, rho: Value, *, c_i: Value, mu: Value, f_ctd: Value, f_yd: Value, cap: Value
) -> JointResistance:
    """v_Rdi. `c_i` is the cohesion factor c."""
    terms = (c_i * f_ctd, mu * p.sigma_n, rho * f_yd * inclined_friction(mu, p.alpha), None)
    return joints.summed(c, p, terms, cap, SHEAR)


def note_conditions(c: Calc, p: Plane, A_s: Value) -> None:
    c.note(KEY_SHAPE, p.surface == "keyed")
    c.note(LINKS_COUNT, (A_s > 0) & p.is_flexural)


def check_compression(c: Calc, p: Plane, f_cd: Value, title: Text) -> None:
    most = c.step("sigma_n,max", 0.6 * f_cd, MPA, _("Limit on the compression"), _RULE)
    unless = [
        not_required(p.sigma_n <= 0, _("There is no compression across the joint.")),
        fails(p.sigma_n >= most, _("The compression must stay below 0.6 fcd.")),
    ]
    c.check("compression", title, p.sigma_n, most, MPA, _RULE, unless=unless)

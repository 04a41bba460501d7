"""Shear at the joint of a composite member: 6.3."""

from shearkey.calc import (
    Calc,
    Value,
    assumption,
    clamp,
    fails,
    minimum,
    negate,
    not_required,
    not_verified,
)
from shearkey.standards.nbr6118 import materials
from shearkey.standards.nbr9062 import NBR9062
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointResistance, Plane
from shearkey.text import _
from shearkey.units import MPA, ONE

_CONDITIONS = _(
    "A joint may have no steel only if: the contact is wide (a slab, or the top of a T or TT "
    "flange); it is roughened to 5 mm in every 30 mm; no tension or alternating stress crosses it; "
    "the web steel carries all the shear, with no share for the concrete; and the surface is "
    "brushed free of laitance and soaked before casting."
)
NO_STEEL = NBR9062.unverified("6.3", _CONDITIONS)
OTHER_SURFACES = NBR9062.unverified(
    "6.3", _("A surface with less than 5 mm of roughness in every 30 mm needs evidence from tests.")
)
_NORMAL_STRESS = assumption(
    _("Compression across the joint is not counted, and tension is outside the method.")
)
_UP_TO_C50 = assumption(_("Above C50, the tensile strength of C50 is used."))
_BEYOND_BEAMS = assumption(_("The rule for composite members is used for this joint too."))
_TOO_LIGHT = assumption(
    _("Up to 0.2 % the steel adds nothing, so the conditions for a joint with no steel apply.")
)
_FULL_FORCE = assumption(
    _("L runs from zero to maximum moment, and V is the whole force above the joint at the latter.")
)
SHEAR = NBR9062("6.3", 1)
IDLE_RATIO = 0.002
"""Up to it, the steel adds nothing."""
_CLASSES = {"very-rough": "rough", "keyed": "rough"}


def require_scope(c: Calc, p: Plane) -> None:
    joints.require_surface(c, p, _CLASSES, joints.SURFACE_NAMES, OTHER_SURFACES)
    joints.require_angle(c, p, 90, 90, SHEAR)
    c.in_scope(p.sigma_n >= 0, _("The code has no rule for tension here."), _NORMAL_STRESS)


def f_ctd(c: Calc, f_ck: Value, gamma_c: Value) -> Value:
    if f_ck > 50:
        f_ck = c.step("f_ck,t", minimum(f_ck, 50), MPA, _("Strength for tension"), _UP_TO_C50)
    return materials.f_ctd(c, materials.f_ctm(c, f_ck), gamma_c)


def resistance(
    c: Calc, p: Plane, rho: Value, *, f_cd: Value, f_ctd: Value, f_yd: Value
) -> JointResistance:
    between = clamp((rho - 0.002) / 0.003, 0, 1)
    between = c.step("k_rho", between, ONE, _("Position between 0.2 % and 0.5 %"), SHEAR)
    beta_s = c.step("beta_s", 0.9 * between, ONE, _("Factor on the steel"), SHEAR)
    beta_c = c.step("beta_c", 0.3 + 0.3 * between, ONE, _("Factor on the concrete"), SHEAR)
    terms = (beta_c * f_ctd, None, beta_s * rho * f_yd, None)
    return joints.summed(c, p, terms, 0.25 * f_cd, SHEAR)


def note_conditions(c: Calc, p: Plane, A_s: Value, A_i: Value, by_flange_force: bool) -> None:
    c.note(_NORMAL_STRESS, p.sigma_n > 0)
    c.note(_FULL_FORCE, by_flange_force)
    c.note(_BEYOND_BEAMS, not p.is_flexural)
    c.note(_TOO_LIGHT, (A_s > 0) & (A_s <= IDLE_RATIO * A_i))


def check_no_steel(c: Calc, p: Plane, A_s: Value, A_i: Value, confirmed: bool) -> None:
    """In place of a least steel, the clause has conditions that the designer must confirm."""
    is_plain = negate(A_s > IDLE_RATIO * A_i)
    if p.dynamic:
        reason = _("Under alternating stress the joint must have steel, more than 0.2 %.")
        state = fails(is_plain, reason, NO_STEEL)
    elif confirmed:
        state = not_required(is_plain, _("The designer confirms that they are met."), NO_STEEL)
    else:
        reason = _("{conditions} Confirm this under Code options.", conditions=_CONDITIONS)
        state = not_verified(is_plain, reason, NO_STEEL)
    c.state("no-steel", _("Conditions for a joint with no steel"), state)
    c.note(NO_STEEL, is_plain)

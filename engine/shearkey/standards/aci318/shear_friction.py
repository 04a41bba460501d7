"""ACI 318, 22.9: shear across a plane that steel clamps.

A `joint` is "monolithic", "rough" (roughened to about 6 mm), "smooth" or "steel".
"""

from typing import NamedTuple

from shearkey.calc import Calc, Clause, Value, assumption, maximum, minimum
from shearkey.mechanics.friction import FRICTION, inclined_friction
from shearkey.standards.aci318 import ACI318, ACI318_25
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointResistance, Own, Plane
from shearkey.text import _
from shearkey.units import ONE, POUND_INCH, FormulaUnits

ACI_FRICTION = {"monolithic": 1.4, "rough": 1.0, "smooth": 0.6, "steel": 0.7}
SHEAR, SHEAR_2025 = ACI318("22.9.4", 2), ACI318_25("22.9.4", 1)
ONLY_PERMANENT = _("Only permanent compression may be counted (22.9.4.5).")
_IN_A_BEAM = assumption(
    _("In a composite member 22.9 takes the place of Table 16.4.4.2. The ties still follow 16.4.")
)
_AS_IN_2019 = assumption(
    _("Where a clause of ACI 318-19 is cited, it is taken to be unchanged in ACI 318-25.")
)


class FrictionValues(NamedTuple):
    """All in 22.9.4 that does not depend on the amount of steel."""

    phi: Value
    f_y: Value
    mu: Value
    v_max: Value
    rho_t: joints.JointLimit
    clause: Clause


def aci_mu(
    c: Calc, joint: str, lambda_: "Value | None" = None, edition_2025: bool = False
) -> Value:
    """`lambda_` is None for normalweight concrete."""
    mu: Value = ACI_FRICTION[joint]
    if lambda_ is not None and not (edition_2025 and joint == "smooth"):
        mu = mu * minimum(lambda_, 0.85)
    clause = ACI318_25("Table 22.9.4.2", 1) if edition_2025 else ACI318("Table 22.9.4.2", 2)
    return c.step("mu", mu, ONE, FRICTION, clause)


def aci_f_y(c: Calc, f_y: Value, units: FormulaUnits) -> Value:
    counted = minimum(f_y, 60000 if units is POUND_INCH else 420)
    title = _("Yield strength that counts in shear friction")
    return c.step("f_y,fr", counted, units.stress, title, ACI318("Table 20.2.2.4(a)", 2))


def aci_v_max(
    c: Calc, joint: str, f_c: Value, units: FormulaUnits, lightweight: bool = False
) -> Value:
    """The nominal limit on the shear stress. The two editions' constants are rounded apart."""
    base, most, plain = (480, 1600, 800) if units is POUND_INCH else (3.3, 11, 5.5)
    if joint in ("monolithic", "rough") and not lightweight:
        limit = minimum(0.2 * f_c, base + 0.08 * f_c, most)
    else:
        limit = minimum(0.2 * f_c, plain)
    title = _("Nominal limit on the shear stress")
    return c.step("v_max", limit, units.stress, title, ACI318("Table 22.9.4.4", 2))


def require_scope(c: Calc, p: Plane, edition_2025: bool = False) -> None:
    clause = SHEAR_2025 if edition_2025 else SHEAR
    joints.require_surface(c, p, joints.AMERICAN_CLASSES, joints.AMERICAN_NAMES, clause)


def uncounted(p: Plane) -> joints.Uncounted | None:
    reason = _("Bars that the slip compresses give no shear friction.")
    return joints.Uncounted(reason, ACI318("22.9.4.3", 2)) if p.alpha > 90 else None


def design_values(
    c: Calc, p: Plane, *, phi: Value, mu: Own = None, edition_2025: bool = False
) -> FrictionValues:
    joint, lightweight = joints.AMERICAN_CLASSES[p.surface], bool(p.lambda_ < 1)
    f_y = aci_f_y(c, p.f_yk, p.u)
    if mu is None:
        mu = aci_mu(c, joint, p.lambda_ if lightweight else None, edition_2025)
    v_max = aci_v_max(c, joint, p.f_ck, p.u, lightweight)
    rho_t = joints.tension_ratio(c, p, phi * f_y, ACI318("22.9.4.6", 1))
    return FrictionValues(phi, f_y, mu, v_max, rho_t, SHEAR_2025 if edition_2025 else SHEAR)


def resistance(c: Calc, p: Plane, v: FrictionValues, rho: Value) -> JointResistance:
    return by_friction(c, p, v, joints.left_for_shear(c, p, rho, v.rho_t))


def by_friction(
    c: Calc, p: Plane, v: FrictionValues, rho_ef: Value, suffix: str = ""
) -> JointResistance:
    """φ v_n, with the steel that any tension leaves."""
    friction = v.phi * v.mu * (maximum(p.sigma_n, 0) if p.any_tension else p.sigma_n)
    clamping = v.phi * rho_ef * v.f_y * inclined_friction(v.mu, p.alpha)
    terms, title = (None, friction, clamping, None), _("Resistance by shear friction")
    return joints.summed(c, p, terms, v.phi * v.v_max, v.clause, suffix, title)


def note_conditions(c: Calc, p: Plane, A_s: Value, edition_2025: bool = False) -> None:
    c.note(ONLY_PERMANENT, p.sigma_n > 0)
    c.note(_IN_A_BEAM, p.is_flexural and p.surface not in ("monolithic", "steel"))
    if edition_2025:
        c.note(_AS_IN_2019)
        u_bars = _(
            "Inverted U-bars in a topping count as anchored if they are 22 mm (No. 7) or smaller, "
            "with the cross leg at least 5 diameters above the joint, a bar or strand in each "
            "corner, and legs at least 8 diameters apart and developed below (22.9.5.2)."
        )
        c.note(u_bars, (A_s > 0) & p.is_flexural)

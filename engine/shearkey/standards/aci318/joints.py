"""Horizontal shear in composite flexural members: 16.4. High stresses go to 22.9."""

from typing import NamedTuple

from shearkey.calc import Calc, Truth, Value, assumption, maximum, minimum, sqrt, value_of, where
from shearkey.standards.aci318 import ACI318, shear_friction
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointLimit, JointResistance, Own, Plane
from shearkey.text import _
from shearkey.units import POUND_INCH, FormulaUnits

LEAST_TIES_PSI = ACI318.unverified(
    "16.4.6.1", _("In psi, the least ties give ρ fy = 0.75 √f'c, and at least 50.")
)
WALL_STEEL = ACI318.unverified(
    "Table 11.6.1",
    _(
        "A wall's least vertical steel, which 16.3.4.2 asks across its foot, is 0.12 % in bars up "
        "to No. 16 (#5) of Grade 420 (60), and otherwise 0.15 %."
    ),
)
NO_FRICTION_ALONE = ACI318("16.2.1.3", 1)
_TIES_IN_TENSION = assumption(_("The steel that tension takes is deducted from the ties."))
SHEAR, SEGMENT_STRESS = ACI318("16.4.4", 2), ACI318("16.4.5", 2)
_ROUTE, _TABLE = ACI318("16.4.4.1", 2), ACI318("Table 16.4.4.2", 2)
CLASSES = {
    name: kind for name, kind in joints.AMERICAN_CLASSES.items() if kind in ("smooth", "rough")
}


class JointValues(NamedTuple):
    """All in 16.4.4 that does not depend on the amount of steel."""

    friction: shear_friction.FrictionValues
    rho_min: JointLimit
    tau_lim: Value


def prestressed_depth(c: Calc, u: FormulaUnits, *, d: Value, h: Value) -> Value:
    title = _("Effective depth of the prestressed section")
    return c.step("d_ef", maximum(d, 0.8 * h), u.length, title, ACI318("16.4.4.3", 1))


def require_scope(c: Calc, p: Plane) -> None:
    joints.require_surface(c, p, CLASSES, joints.AMERICAN_NAMES, SHEAR)
    joints.require_angle(c, p, 90, 90, SHEAR)


def design_values(c: Calc, p: Plane, *, phi: Value, mu: Own = None) -> JointValues:
    friction = shear_friction.design_values(c, p, phi=phi, mu=mu)
    c.note(_TIES_IN_TENSION, p.in_tension)
    rho_min = least_steel(c, p, f_y=friction.f_y)
    most = phi * (500 if p.u is POUND_INCH else 3.5)
    title = _("Stress above which shear friction applies")
    return JointValues(friction, rho_min, c.step("tau_lim", most, p.u.stress, title, _ROUTE))


def _plain_strength(units: FormulaUnits) -> float:
    return 80 if units is POUND_INCH else 0.55


def table_terms(
    is_rough: bool, is_tied: Truth, rho_f_y: Value, lambda_: Value, units: FormulaUnits
) -> tuple[Value, Value]:
    """The nominal shares of the concrete and of the ties in Table 16.4.4.2, before its limit."""
    plain = _plain_strength(units)
    if not is_rough:
        return where(is_tied, plain, 0), 0.0
    base = 260 if units is POUND_INCH else 1.8
    return where(is_tied, lambda_ * base, plain), where(is_tied, lambda_ * 0.6 * rho_f_y, 0)


def resistance(c: Calc, p: Plane, v: JointValues, rho: Value) -> JointResistance:
    """φ v_nh: by Table 16.4.4.2, or by shear friction where the stress is high."""
    phi, rho_t, rho_min = v.friction.phi, v.friction.rho_t, v.rho_min.value
    left = joints.left_for_shear(c, p, rho, rho_t)
    friction = shear_friction.by_friction(c, p, v.friction, left, ",sf")
    is_rough = CLASSES[p.surface] == "rough"
    concrete, ties = table_terms(is_rough, left >= rho_min, left * v.friction.f_y, p.lambda_, p.u)
    if p.any_tension:
        concrete = where((p.sigma_n >= 0) | ((rho >= rho_min) & (rho >= rho_t.value)), concrete, 0)
    terms, title = (phi * concrete, None, phi * ties, None), _("Resistance by Table 16.4.4.2")
    most = v.tau_lim if is_rough else phi * _plain_strength(p.u)
    table = joints.summed(c, p, terms, most, _TABLE, ",h", title)
    is_high = p.tau_Ed > v.tau_lim
    # On the bare truth value the terms stay the named steps that the results list.
    shares = [where(value_of(is_high), *pair) for pair in zip(friction, table, strict=True)]
    cap = where(is_high, friction.cap, table.cap)
    value = where(is_high, friction.value, table.value)
    cap = c.step("tau_max", cap, p.u.stress, joints.UPPER_LIMIT, SHEAR)
    value = c.step("tau_Rd", value, p.u.stress, joints.RESISTANCE, _ROUTE)
    if c.recording and not is_rough and not is_high and p.tau_Ed > value:
        c.output(friction.value)
    return JointResistance(shares[0], shares[1], shares[2], shares[3], cap, value)


def note_conditions(c: Calc, p: Plane, v: JointValues) -> None:
    advice = _(
        "Table 16.4.4.2 gives an unroughened joint no more, whatever the ties. Shear friction "
        "(22.9) is a separate route, listed with the results: choose that code to design by it."
    )
    is_beyond = (p.tau_Ed > v.friction.phi * _plain_strength(p.u)) & (p.tau_Ed <= v.tau_lim)
    c.note(advice, is_beyond & (CLASSES[p.surface] != "rough"))
    c.note(shear_friction.ONLY_PERMANENT, (p.sigma_n > 0) & (p.tau_Ed > v.tau_lim))


def needs_ties(p: Plane, v: JointValues, for_strength: Truth) -> Truth:
    """Whether the least ties and their spacing apply."""
    return for_strength | p.in_tension | (p.tau_Ed > v.tau_lim)


def least_tie_stress(f_c: Value, units: FormulaUnits) -> Value:
    """ρ f_y of the least ties."""
    factor, least = (0.75, 50) if units is POUND_INCH else (0.062, 0.35)
    return maximum(factor * sqrt(f_c), least)


def least_steel(c: Calc, p: Plane, *, f_y: Value) -> JointLimit:
    clause = LEAST_TIES_PSI if p.u is POUND_INCH else ACI318("16.4.6.1", 2)
    return joints.least_ratio(c, least_tie_stress(p.f_ck, p.u) / f_y, clause)


def spacing_along(c: Calc, p: Plane, *, t_min: Value) -> JointLimit:
    """`t_min` is the least dimension of the supported element."""
    spacing = minimum(4 * t_min, 24 if p.u is POUND_INCH else 600)
    return joints.greatest_spacing(c, p, spacing, ACI318("16.4.7.2", 2))


def least_dowels(c: Calc, p: Plane, *, under_column: bool, d_b: Value) -> JointLimit:
    """Across the foot of a column or a wall that is cast in place."""
    if under_column:
        return joints.least_ratio(c, 0.005, ACI318("16.3.4.1", 1))
    size, grade = (0.63, 59999) if p.u is POUND_INCH else (16, 413)
    return joints.least_ratio(c, 0.0012 if d_b <= size and p.f_yk >= grade else 0.0015, WALL_STEEL)

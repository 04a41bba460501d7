"""Interface shear transfer: 5.7.4. Its constants, in ksi, are brought to the unit of the plane."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, maximum, minimum
from shearkey.mechanics.friction import FRICTION
from shearkey.standards.aashto import AASHTO
from shearkey.standards.scope import Strengths
from shearkey.standards.terms import joints
from shearkey.standards.terms.joints import JointLimit, JointResistance, Plane
from shearkey.text import _
from shearkey.units import IN, KSI, ONE, FormulaUnits, convert

BEAM_STRESS = AASHTO.unverified(
    "5.7.4.5",
    _("The stress at the joint is Vu/(bvi dv), with dv from the tension steel to mid-slab."),
)
YIELD = AASHTO.unverified("5.7.4.2", _("The yield strength counts up to 60 ksi."))
OTHER_JOINTS = AASHTO.unverified(
    "5.7.4.4",
    _(
        "c, μ, K1 and K2 are 0.24 ksi, 1.0, 0.25 and 1.5 ksi on a roughened joint that is not "
        "between slab and girder; 0.025 ksi, 0.7, 0.2 and 0.8 ksi on steel."
    ),
)
LIGHTWEIGHT = AASHTO.unverified(
    "5.7.4.4",
    _(
        "In lightweight concrete K2 is 1.3 ksi for a slab on a roughened girder. Any other "
        "roughened or monolithic joint has c 0.24 ksi, μ 1.0, K1 0.25 and K2 1.0 ksi."
    ),
)
TENSION = AASHTO.unverified("5.7.4.3", _("Net tension takes further steel, Pc/(φ fy)."))
SPACING = AASHTO.unverified(
    "5.7.4.5", _("In a girder the rows are at most 48 in and the member's depth apart.")
)
CONCRETES = Strengths(
    16.5, 104, AASHTO.unverified("5.4.2.1", _("The rules hold for f′c from 2.4 to 15 ksi."))
)
_NEVER_WAIVED = assumption(_("The least steel of 5.7.4.2 is never waived."))
_SQUARE_BARS = assumption(_("5.7.4 is used only for bars at 90° to the joint."))
SHEAR, _TABLE = AASHTO("5.7.4.3", 2), AASHTO("5.7.4.4", 2)
# c in ksi, μ, K1, K2 in ksi, and where they come from
_SURFACES = {
    "slab": (0.28, 1.0, 0.3, 1.8, _TABLE),
    "smooth": (0.075, 0.6, 0.2, 0.8, _TABLE),
    "monolithic": (0.4, 1.4, 0.25, 1.5, AASHTO("5.7.4.4", 1)),
    "rough": (0.24, 1.0, 0.25, 1.5, OTHER_JOINTS),
    "steel": (0.025, 0.7, 0.2, 0.8, OTHER_JOINTS),
}
_IN_LIGHTWEIGHT = {
    **_SURFACES,
    "slab": (0.28, 1.0, 0.3, 1.3, LIGHTWEIGHT),
    **dict.fromkeys(("monolithic", "rough"), (0.24, 1.0, 0.25, 1.0, LIGHTWEIGHT)),
}


class JointValues(NamedTuple):
    """All in 5.7.4 that does not depend on the amount of steel."""

    phi: Value
    f_y: Value
    c: Value
    mu: Value
    v_max: Value
    rho_t: JointLimit


def _ksi(p: Plane, stress: float) -> float:
    return float(convert(stress, KSI, p.u.stress))


def d_v(c: Calc, u: FormulaUnits, *, d: Value, h_slab: Value) -> Value:
    c.in_scope(d > h_slab, _("The tension steel must lie below the joint."), BEAM_STRESS)
    title = _("Depth from the tension steel to the middle of the slab")
    return c.step("d_v", d - h_slab / 2, u.length, title, BEAM_STRESS)


def require_scope(c: Calc, p: Plane) -> None:
    joints.require_surface(c, p, joints.AMERICAN_CLASSES, joints.AMERICAN_NAMES, _TABLE)
    joints.require_angle(c, p, 90, 90, _SQUARE_BARS)


def design_values(c: Calc, p: Plane, *, phi: Value) -> JointValues:
    """A roughened joint in a flexural member is that of a slab cast on a girder."""
    kind, stress = joints.AMERICAN_CLASSES[p.surface], p.u.stress
    kind = "slab" if kind == "rough" and p.is_flexural else kind
    cohesion, mu, K_1, K_2, table = (_IN_LIGHTWEIGHT if p.lambda_ < 1 else _SURFACES)[kind]
    title = _("Yield strength that counts in shear friction")
    f_y = c.step("f_y,fr", minimum(p.f_yk, _ksi(p, 60)), stress, title, YIELD)
    share = c.step("K_1", K_1, ONE, _("Share of the concrete strength"), table)
    most = c.step("K_2", _ksi(p, K_2), stress, _("Limit for this surface"), table)
    title = _("Nominal limit on the shear stress")
    return JointValues(
        phi,
        f_y,
        c.step("c", _ksi(p, cohesion), stress, _("Cohesion"), table),
        c.step("mu", mu, ONE, FRICTION, table),
        c.step("v_max", minimum(share * p.f_ck, most), stress, title, SHEAR),
        joints.tension_ratio(c, p, phi * f_y, TENSION),
    )


def resistance(c: Calc, p: Plane, v: JointValues, rho: Value) -> JointResistance:
    """φ V_ni/A_cv. A positive `sigma_n` is the permanent compression P_c/A_cv."""
    left = joints.left_for_shear(c, p, rho, v.rho_t)
    friction = v.phi * v.mu * (maximum(p.sigma_n, 0) if p.any_tension else p.sigma_n)
    terms = (v.phi * v.c, friction, v.phi * v.mu * left * v.f_y, None)
    return joints.summed(c, p, terms, v.phi * v.v_max, SHEAR)


def least_steel(c: Calc, p: Plane, v: JointValues) -> JointLimit:
    """It holds whatever the shear, on top of the steel that tension takes."""
    c.note(_NEVER_WAIVED)
    ratio = _ksi(p, 0.05) / v.f_y
    return joints.least_ratio(
        c, ratio + v.rho_t.value if p.any_tension else ratio, AASHTO("5.7.4.2", 1)
    )


def spacing_along(c: Calc, p: Plane, *, h: Value) -> JointLimit:
    return joints.greatest_spacing(c, p, minimum(h, convert(48, IN, p.u.length)), SPACING)

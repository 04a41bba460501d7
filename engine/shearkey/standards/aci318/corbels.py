"""ACI 318-19, 16.2.2, 16.5, 23.2.10 and 23.2.11: bearing pads, brackets and corbels."""

from typing import NamedTuple

from shearkey.calc import Calc, Clause, Truth, Value, assumption, minimum, sqrt
from shearkey.standards.aci318 import ACI318, bending, shear_friction
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import (
    FRICTION_STEEL,
    LEAST_TIE,
    MOST_SHEAR,
    STITCHES_REQUIRED,
    TIE_FOR_H,
    TIE_FOR_MOMENT,
    Bracket,
    flexure_or_friction,
    in_stirrup_steel,
    require_span,
)
from shearkey.text import Text, _
from shearkey.units import ONE, POUND_INCH, FormulaUnits, Unit

BEARING_INSIDE_ANCHORAGE = ACI318("16.5.2.3", 1)
LIGHTWEIGHT_PSI = ACI318("16.5.2.5", 1)
FLEXURE = ACI318("16.5.4.5", 2)
STITCHES = ACI318("16.5.5.2", 2)
TIE_DEVELOPED = ACI318("16.5.6.4", 1)
BALANCED_BLOCK = ACI318("22.2.2", 1)
BY_TRUSS = ACI318("23.2.10", 2)
TRUSS_STITCHES = assumption(_("The truss also gets the hoops of ACI 318-19 16.5.5.2."))
_TIE = ACI318("16.5.5.1", 2)
_HANGER_YIELD = assumption(
    _("Hangers count for at most 420 MPa (60,000 psi), as shear stirrups do under ACI 318.")
)
_MOST_YIELD = assumption(_("Steel counts for at most 550 MPa (80,000 psi)."))
_JOINT_AREA = assumption(_("The limit on shear at a joint is applied to the area b d."))


class AciStrengths(NamedTuple):
    phi: Value
    f_c: Value
    f_y: Value
    f_yt: Value


def most_yield(units: FormulaUnits) -> Bound:
    return Bound(80000 if units is POUND_INCH else 550, units.stress, _MOST_YIELD)


def strengths(
    c: Calc, *, phi: Value, f_c: Value, f_y: Value, f_yt: Value, most_yield: Bound
) -> AciStrengths:
    most, stress, clause, _unless = most_yield

    def counted(symbol: str, f: Value, title: Text) -> Value:
        return f if f <= most else c.step(symbol, minimum(f, most), stress, title, clause)

    return AciStrengths(
        phi,
        f_c,
        counted("f_y,max", f_y, _("Yield strength of the tie")),
        counted("f_yt,max", f_yt, _("Yield strength of the stirrups")),
    )


def hanger_yield(c: Calc, f_y: Value, units: FormulaUnits) -> Value:
    f_y = minimum(f_y, 60000 if units is POUND_INCH else 420)
    return c.step("f_y,sus", f_y, units.stress, _("Yield strength of the hangers"), _HANGER_YIELD)


def pad_restraint(c: Calc, *, R_sustained: Value, H_slip: "Value | None", force: Unit) -> Value:
    restraint, clause = 0.2 * R_sustained, ACI318("16.2.2.3", 2)
    if H_slip is not None:
        restraint, clause = minimum(restraint, H_slip), ACI318("16.2.2.4", 1)
    return c.step("N_pad", 1.6 * restraint, force, _("Restraint of a bearing pad"), clause)


def require_short(c: Calc, ratio: Value) -> None:
    require_span(c, ratio, ratio <= 1, "a/d ≤ 1", ACI318("16.5.1.1", 2))


def least_edge_depth(c: Calc, corbel: Bracket) -> Bound:
    least = Bound(0.5 * corbel.d, corbel.units.length, ACI318("16.5.2.2", 2))
    return least.named(c, "h_e,min", _("Least depth"))


def V_max(c: Calc, corbel: Bracket, given: AciStrengths, joint: str, lightweight: bool) -> Bound:
    c.note(_JOINT_AREA, joint != "monolithic")
    if lightweight:
        v_max, clause = _lightweight_v_max(c, corbel, given.f_c), ACI318("16.5.2.5", 2)
    else:
        v_max = shear_friction.aci_v_max(c, joint, given.f_c, corbel.units)
        clause = ACI318("16.5.2.4", 2)
    return V_max_from_stress(c, corbel, given.phi, v_max, clause)


def _lightweight_v_max(c: Calc, corbel: Bracket, f_c: Value) -> Value:
    """The two terms also keep within the limits for a smooth joint, 0.2 f'c and 5.5 MPa."""
    if corbel.units is POUND_INCH:
        ceiling, clause = 800 - 280 * corbel.ratio, LIGHTWEIGHT_PSI
    else:
        ceiling, clause = 5.5 - 1.9 * corbel.ratio, ACI318("16.5.2.5", 2)
    limit = minimum((0.2 - 0.07 * corbel.ratio) * f_c, ceiling)
    title = _("Nominal limit on the shear stress")
    return c.step("v_max", limit, corbel.units.stress, title, clause)


def V_max_from_stress(c: Calc, corbel: Bracket, phi: Value, v_max: Value, clause: Clause) -> Bound:
    force = corbel.units.force
    V_n = c.step("V_n,max", v_max * corbel.b * corbel.d, force, _("Nominal limit on shear"), clause)
    return Bound(phi * V_n, force, clause).named(c, "V_max", MOST_SHEAR)


def M_u(c: Calc, corbel: Bracket) -> Value:
    moment, title = corbel.V * corbel.a + corbel.H * corbel.e, _("Moment at the column face")
    return c.step("M_u", moment, corbel.units.moment, title, ACI318("16.5.3", 2))


def A_n(c: Calc, corbel: Bracket, given: AciStrengths) -> Value:
    area = corbel.H / (given.phi * given.f_y)
    return c.step("A_n", area, corbel.units.area, TIE_FOR_H, ACI318("16.5.4.3", 2))


def A_vf(
    c: Calc, corbel: Bracket, *, phi: Value, f_y: Value, joint: str, lambda_: "Value | None"
) -> Value:
    """`lambda_` is None for normalweight concrete."""
    mu = shear_friction.aci_mu(c, joint, lambda_)
    area = corbel.V / (phi * mu * shear_friction.aci_f_y(c, f_y, corbel.units))
    return c.step("A_vf", area, corbel.units.area, FRICTION_STEEL, ACI318("16.5.4.4", 2))


def A_f(c: Calc, corbel: Bracket, given: AciStrengths, M_u: Value) -> tuple[Value, Value, Truth]:
    """With the depth of the compression block, and whether there is such a block."""
    b, d, units, f_c = corbel.b, corbel.d, corbel.units, given.f_c
    demand, title = 2 * M_u / (given.phi * 0.85 * f_c * b), _("Depth of the compression block")
    a_c = c.step("a_c", d - sqrt(d**2 - demand), units.length, title, FLEXURE)
    area = c.step("A_f", 0.85 * f_c * b * a_c / given.f_y, units.area, TIE_FOR_MOMENT, FLEXURE)
    return area, a_c, d**2 >= demand


def deepest_block(c: Calc, corbel: Bracket, given: AciStrengths) -> Bound:
    """A_f supposes that the tie yields. A large H on a shallow ledge can prevent that."""
    E_s = 29e6 if corbel.units is POUND_INCH else 2e5
    beta_1 = bending.block_depth_factor(given.f_c, corbel.units.stress)
    beta_1 = c.step("beta_1", beta_1, ONE, _("Depth factor of the block"), BALANCED_BLOCK)
    depth = beta_1 * corbel.d * 0.003 / (0.003 + given.f_y / E_s)
    title = _("Deepest block at which the tie yields")
    return Bound(depth, corbel.units.length, BALANCED_BLOCK).named(c, "a_c,max", title)


def tie(c: Calc, *, A_f: Value, A_vf: Value, A_n: Value, area: Unit) -> Bound:
    by_flexure, by_friction = A_f + A_n, 2 / 3 * A_vf + A_n
    return flexure_or_friction(c, Bound(by_flexure, area, _TIE), Bound(by_friction, area, _TIE))


def least_tie(c: Calc, corbel: Bracket, given: AciStrengths) -> Bound:
    least = 0.04 * given.f_c / given.f_y * corbel.b * corbel.d
    return Bound(least, corbel.units.area, _TIE).named(c, "A_s,min", LEAST_TIE)


def stitches(c: Calc, given: AciStrengths, *, A_sc: Bound, A_n: Value, clause: Clause) -> Bound:
    """16.5.5.2, which other methods borrow."""
    A_h = in_stirrup_steel(c, 0.5 * (A_sc.value - A_n), given.f_y, given.f_yt)
    return Bound(A_h, A_sc.unit, clause).named(c, "A_h,req", STITCHES_REQUIRED)


def require_short_for_truss(c: Calc, ratio: Value) -> None:
    require_span(c, ratio, ratio < 2, "a/d < 2", BY_TRUSS)


def steel_across_joint(c: Calc, *, A_vf: Value, A_n: Value, area: Unit) -> Bound:
    required = Bound(A_vf + A_n, area, ACI318("23.2.11", 2))
    return required.named(c, "A_j,req", _("Steel required across the joint"))

"""ACI 318, 17.5.2.1: anchor reinforcement, which takes the place of concrete breakout."""

from collections.abc import Sequence

from shearkey.calc import Clause, Value, maximum, minimum, sqrt, where
from shearkey.standards.aci318 import ACI318
from shearkey.standards.aci318.anchor_design import ROUNDING, AciSite, design
from shearkey.standards.terms.anchorage import BOND_CONDITION
from shearkey.standards.terms.anchors import Legs, leg_area
from shearkey.text import _

SHEAR_LEG_OFFSET = ACI318.unverified(
    "R17.5.2.1", _("Surface bars count within the lesser of 0.5 ca1 and 0.3 ca2 of the anchor.")
)
STRAIGHT_LENGTH = ACI318.unverified(
    "25.4.2.3",
    _(
        "An uncoated straight bar, two diameters clear of the next, develops in fy ψt ψg db / "
        "(2.1 λ √f′c), with 1.7 above No. 19; half as much again under a cover of less than db."
    ),
)
YIELD_LIMIT = ACI318.unverified(
    "20.2.2.4", _("The yield strength of anchor reinforcement counts up to 550 MPa (80 ksi).")
)
_PHI = 0.75


def _counted_f_y(site: AciSite, f_y: Value) -> Value:
    most = site.constant(si=550, us=80_000)
    if f_y <= most * (1 + ROUNDING):
        return f_y
    return site.stress("f_y", minimum(f_y, most), _("Yield strength that counts"), YIELD_LIMIT)


def phi_N_re(site: AciSite, legs: Legs, *, f_y: Value) -> Value:
    return design(site, "N_re", leg_area(site, legs) * _counted_f_y(site, f_y), _PHI)


def area_required(site: AciSite, *, N_ua: Value, f_y: Value) -> Value:
    return N_ua / (_PHI * _counted_f_y(site, f_y))


def largest_tension_offset(site: AciSite) -> tuple[Value, Clause]:
    return 0.5 * site.anchor.h_ef, site.cite("R17.5.2.1", 1)


def largest_shear_offset(c_a1: Value, c_a2: Sequence[Value]) -> tuple[Value, Clause]:
    return minimum(0.5 * c_a1, 0.3 * min(c_a2)) if c_a2 else 0.5 * c_a1, SHEAR_LEG_OFFSET


def straight_l_d(site: AciSite, legs: Legs, *, f_y: Value, grade: float, cover: Value) -> Value:
    """`grade` is f_y in MPa."""
    d_b, clause = legs.bar, STRAIGHT_LENGTH
    small, large, root, least = (25, 20, 100, 12) if site.inch_pound else (2.1, 1.7, 8.3, 300)
    divisor = small if site.mm(d_b) <= 19.2 else large
    factor = 1.0 if grade <= 420 else 1.15 if grade <= 552 else 1.3
    psi_g = site.factor("psi_g", factor, _("Factor for the bar's grade"), clause)
    psi_t = site.factor("psi_t", 1.0 if legs.good_bond else 1.3, BOND_CONDITION, clause)
    lambda_ = 1.0 if site.anchor.lambda_ == 1 else 0.75
    l_d = f_y * psi_t * psi_g * d_b / (divisor * lambda_ * minimum(sqrt(site.anchor.f_ck), root))
    l_d = maximum(where(cover >= d_b, l_d, 1.5 * l_d), least)
    return site.length("l_d", l_d, _("Development length of a straight bar"), clause)

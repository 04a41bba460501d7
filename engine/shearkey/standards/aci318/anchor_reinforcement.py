"""ACI 318, 17.5.2.1: anchor reinforcement, which takes the place of concrete breakout."""

from collections.abc import Sequence

from shearkey.calc import Clause, Value, assumption, maximum, minimum, not_verified, sqrt, where
from shearkey.standards.aci318 import ACI318, ACI318_25
from shearkey.standards.aci318.anchor_design import ROUNDING, AciSite, design
from shearkey.standards.terms.anchorage import BOND_CONDITION
from shearkey.standards.terms.anchors import Legs
from shearkey.text import _

HOOK_2025 = ACI318_25.unverified(
    "25.4.3.1",
    _("Hooks are developed as in ACI 318-19. The 2025 edition is reported to have a new formula."),
)
LEGS_BELOW_SHEAR = assumption(
    _(
        "Shear legs carry more than the shear (ACI 318 R17.5.2.1). With no formula there, that of "
        "EN 1992-4 is checked too."
    )
)
YIELD_LIMIT = ACI318.unverified(
    "20.2.2.4", _("The yield strength of anchor reinforcement counts up to 550 MPa (80 ksi).")
)
_TESTED_LEG, _LARGEST_SHEAR_LEG = 16.0, 20.0
"""mm."""


def phi(site: AciSite) -> float:
    return 0.75 if site.standard is ACI318 else 0.9


def mind_the_size(site: AciSite, legs: Legs, *, in_shear: bool) -> None:
    """R17.5.2.1."""
    is_too_thick = in_shear and site.mm(legs.bar) > _LARGEST_SHEAR_LEG
    reason = _(
        "The commentary advises against shear legs above No. 19 (#6): their bends are too wide."
    )
    too_thick = not_verified(is_too_thick, reason, site.cite("R17.5.2.1", 1))
    site.c.state("shear-bars-size", _("Shear leg diameter"), too_thick)
    warning = _("The tests behind anchor reinforcement reach bars of 16 mm (#5) only.")
    site.c.note(warning, site.mm(legs.bar) > _TESTED_LEG and not is_too_thick)


def _counted_f_y(site: AciSite, f_y: Value) -> Value:
    most = site.constant(si=550, us=80_000)
    if f_y <= most * (1 + ROUNDING):
        return f_y
    return site.stress("f_y", minimum(f_y, most), _("Yield strength that counts"), YIELD_LIMIT)


def phi_N_re(site: AciSite, legs: Legs, *, f_y: Value) -> Value:
    return design(site, "N_re", legs.area() * _counted_f_y(site, f_y), phi(site))


def area_required(site: AciSite, *, N_ua: Value, f_y: Value) -> Value:
    return N_ua / (phi(site) * _counted_f_y(site, f_y))


def largest_tension_offset(site: AciSite) -> tuple[Value, Clause]:
    return 0.5 * site.anchor.h_ef, site.cite("R17.5.2.1")


def largest_shear_offset(c_a1: Value, c_a2: Sequence[Value]) -> tuple[Value, Clause]:
    return minimum(0.5 * c_a1, 0.3 * min(c_a2)) if c_a2 else 0.5 * c_a1, ACI318("R17.5.2.1", 2)


def straight_l_d(site: AciSite, legs: Legs, *, f_y: Value, grade: float, cover: Value) -> Value:
    """`grade` is f_y in MPa."""
    d_b, clause = legs.bar, site.cite("25.4.2.3")
    small, large, root, least = (25, 20, 100, 12) if site.inch_pound else (2.1, 1.7, 8.3, 300)
    divisor = small if site.mm(d_b) <= 19.2 else large
    factor = 1.0 if grade <= 420 else 1.15 if grade <= 552 else 1.3
    psi_g = site.factor("psi_g", factor, _("Factor for the bar's grade"), clause)
    psi_t = site.factor("psi_t", 1.0 if legs.good_bond else 1.3, BOND_CONDITION, clause)
    lambda_ = 1.0 if site.anchor.lambda_ == 1 else 0.75
    l_d = f_y * psi_t * psi_g * d_b / (divisor * lambda_ * minimum(sqrt(site.anchor.f_ck), root))
    l_d = maximum(where(cover >= d_b, l_d, 1.5 * l_d), least)
    return site.length("l_d", l_d, _("Development length of a straight bar"), clause)

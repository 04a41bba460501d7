"""AASHTO LRFD, 5.9.4.3 and 5.9.4.4: transfer, development and debonding of strand; end zones."""

from shearkey.calc import Calc, Place, Value, assumption, maximum, where
from shearkey.standards.aashto import AASHTO
from shearkey.standards.terms.prestress import DEVELOPMENT, TRANSFER, Strand, Transfer
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, KSI, MM, MM2, MM_SMALL, MPA, ONE

AVAILABLE_STRESS = AASHTO("5.9.4.3.2", 2)
_KAPPA = assumption(_("κ is 2 for every debonded strand, with or without tension in service."))

DEBONDING, DEBONDING_DETAILS = AASHTO("5.9.4.3.3", 2), AASHTO("5.9.4.3.3", 1)
MOST_DEBONDED = 45
"""In per cent of a layer."""
STAGGER_DIAMETERS = 60

SPLITTING, CONFINEMENT = AASHTO("5.9.4.4.1", 2), AASHTO("5.9.4.4.2", 2)
SPLITTING_AS_PRACTICE = assumption(
    _("The end stirrups follow the 4 % rule of AASHTO LRFD, as good practice.")
)
SPLITTING_STEEL, SPLITTING_ZONE = _("End steel required"), _("Length of the end zone")
SMALLEST_CONFINEMENT, WIDEST_CONFINEMENT = 9.5, 6 * IN.factor


def require_diameter(c: Calc, d_b: Value) -> None:
    c.in_scope(d_b <= 15.3, _("This code covers strand up to 0.6 in (15.2 mm)."))


def l_t(at: Place, d_b: Value) -> Transfer:
    length = at.step("l_t", 60 * d_b, MM, TRANSFER, AASHTO("5.9.4.3.1", 2))
    return Transfer(length, length, length)


def l_d(
    at: Place, ksi: StressUnit, strand: Strand, l_t: Value, f_ps: Value, d_b: Value, h: Value
) -> Value:
    clause, title = AVAILABLE_STRESS, _("Factor for depth and debonding")
    if strand.is_debonded:
        kappa = at.step("kappa_d", 2.0, ONE, title, _KAPPA)
    else:
        is_shallow = h <= round(24 * IN.factor, 6)
        kappa = at.step("kappa_d", where(is_shallow, 1.0, 1.6), ONE, title, clause)
    length = kappa * (ksi.of(f_ps) - 2 / 3 * ksi.of(strand.sigma_inf)) * d_b
    length = where(f_ps > strand.sigma_inf, maximum(length, l_t), l_t)
    return at.step("l_d", length, MM, DEVELOPMENT, clause)


def most_ending_together(debonded: int) -> int:
    return 4 if debonded <= 10 else 6


def keeps_web_bonded(debonded: int, strands: int, *, b_f: float, b_w: float) -> bool:
    """In a section with a bottom flange of the width `b_f`."""
    return debonded > 0.25 * strands or b_f > 4 * b_w


def longest_sleeve(L: float, l_d: float) -> float:
    """It is advice only."""
    return max(min(0.2 * L, 0.5 * L - l_d), 0)


def splitting_steel(c: Calc, P: Value, h: Value) -> tuple[Value, Value]:
    """The area, and the length from the end within which it lies."""
    f_s = c.step("f_s,end", 20 * KSI.factor, MPA, _("Stress allowed in the end steel"), SPLITTING)
    area = c.step("A_end,req", 0.04 * P / f_s, MM2, SPLITTING_STEEL, SPLITTING)
    return area, c.step("l_end", h / 4, MM, SPLITTING_ZONE, SPLITTING)


def confinement(c: Calc) -> tuple[Value, Value]:
    """The smallest bar, and its largest spacing."""
    bar = c.step("⌀_min", SMALLEST_CONFINEMENT, MM_SMALL, _("No. 3 bar"), CONFINEMENT)
    return bar, c.step("s_max", WIDEST_CONFINEMENT, MM, _("Largest spacing"), CONFINEMENT)

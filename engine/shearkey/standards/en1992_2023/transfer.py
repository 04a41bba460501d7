"""EN 1992-1-1:2023, 13.5: transfer of prestress, and anchorage of pretensioned tendons."""

from shearkey.calc import Calc, Place, Value, sqrt
from shearkey.standards.en1992_2004.transfer import design_lengths
from shearkey.standards.en1992_2023 import EN2023
from shearkey.standards.terms.prestress import (
    DEVELOPMENT,
    TRANSFER,
    Strand,
    Tendon,
    Transfer,
    by_bond,
    by_release,
    by_tendon,
)
from shearkey.text import _
from shearkey.units import MM, ONE

AVAILABLE_STRESS, DISPERSION_AS_2004 = EN2023("13.5", 1), EN2023("(13.8)", 1)
_TRANSFER, _ANCHORAGE = EN2023("(13.4)", 1), EN2023("(13.9)", 1)


def alpha_1(c: Calc, tendon: Tendon) -> Value:
    return by_release(c, tendon, "alpha_1", _TRANSFER)


def alpha_2(c: Calc, tendon: Tendon) -> Value:
    return by_tendon(c, tendon, "alpha_2", 0.26, 0.4, _TRANSFER)


def alpha_3(c: Calc, has_fatigue: bool) -> Value:
    return c.step("alpha_3", 1.5 if has_fatigue else 1.0, ONE, _("Factor for fatigue"), _ANCHORAGE)


def bond(at: Place, strand: Strand, f_ck: Value) -> Value:
    """The denominator of both lengths, with the strength at release or at 28 days."""
    return by_bond(at, strand, "eta_1", _TRANSFER) * sqrt(f_ck)


def l_pt(
    at: Place, strand: Strand, alphas: Value, d_b: Value, bond: Value, gamma_c: Value
) -> Transfer:
    """`alphas` is α1 α2."""
    length = gamma_c / 1.5 * (alphas * strand.sigma_p0 * d_b / bond)
    basic = at.step("l_pt", length, MM, TRANSFER, _TRANSFER)
    return design_lengths(at, basic, EN2023("(13.6)", 1), EN2023("(13.7)", 1))


def l_bpd(
    at: Place,
    l_pt2: Value,
    alpha_2: Value,
    alpha_3: Value,
    d_b: Value,
    rise: Value,
    bond: Value,
    gamma_c: Value,
) -> Value:
    """`rise` is σpd − σpm∞."""
    more = gamma_c / 1.5 * (2 * alpha_2 * alpha_3 * rise * d_b / bond)
    return at.step("l_bpd", l_pt2 + more, MM, DEVELOPMENT, _ANCHORAGE)

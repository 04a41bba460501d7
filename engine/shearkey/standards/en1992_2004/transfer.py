"""EN 1992-1-1:2004, 8.10.2: transfer of prestress, and anchorage of pretensioned tendons."""

from shearkey.calc import Calc, Clause, Place, Value, assumption, minimum, sqrt
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.terms.limits import CRACKING_STRESS
from shearkey.standards.terms.prestress import (
    DEVELOPMENT,
    DISPERSION,
    SHORT,
    TRANSFER,
    Strand,
    Tendon,
    Transfer,
    bond_step,
    by_bond,
    by_release,
    by_tendon,
)
from shearkey.text import _
from shearkey.units import MM, MPA

AVAILABLE_STRESS = EN2004("Figure 8.17", 2)
GOOD_BOND = EN2004.unverified(
    "8.4.2",
    _(
        "Bond is good within 250 mm of the soffit or, in a member deeper than 600 mm, at least "
        "300 mm below the top."
    ),
)
_AT_RELEASE, _LENGTH, _AT_FAILURE = EN2004("(8.15)", 2), EN2004("(8.16)", 2), EN2004("(8.20)", 2)
_THREE_WIRES = assumption(_("Three-wire strand anchors as seven-wire strand. See its approval."))
_DISPERSION = EN2004("(8.19)", 2)


def has_good_bond(y: float, h: float) -> bool:
    return y <= 250 or (h > 600 and h - y >= 300)


def eta_p1(c: Calc, tendon: Tendon) -> Value:
    return by_tendon(c, tendon, "eta_p1", 3.2, 2.7, _AT_RELEASE)


def f_bpt(
    at: Place, strand: Strand, eta_p1: Value, f_ctm_t: Value, alpha_ct: Value, gamma_c: Value
) -> Value:
    eta_1 = by_bond(at, strand, "eta_1", _AT_RELEASE)
    stress = 0.7 * eta_p1 * eta_1 * alpha_ct * f_ctm_t / gamma_c
    return bond_step(at, strand, stress, True, _AT_RELEASE)


def alpha_1(c: Calc, tendon: Tendon) -> Value:
    return by_release(c, tendon, "alpha_1", _LENGTH)


def alpha_2(c: Calc, tendon: Tendon) -> Value:
    return by_tendon(c, tendon, "alpha_2", 0.19, 0.25, _LENGTH)


def l_pt(
    at: Place, strand: Strand, alpha_1: Value, alpha_2: Value, d_b: Value, f_bpt: Value
) -> Transfer:
    basic = at.step(
        "l_pt", alpha_1 * alpha_2 * d_b * strand.sigma_p0 / f_bpt, MM, TRANSFER, _LENGTH
    )
    return design_lengths(at, basic, EN2004("(8.17)", 2), EN2004("(8.18)", 2))


def design_lengths(at: Place, l_pt: Value, lower: Clause, upper: Clause) -> Transfer:
    l_pt1 = at.step("l_pt1", 0.8 * l_pt, MM, SHORT, lower)
    title = _("Transfer length in service and at failure")
    return Transfer(l_pt, l_pt1, at.step("l_pt2", 1.2 * l_pt, MM, title, upper))


def l_disp(at: Place, l_pt: Value, d: Value, clause: Clause = _DISPERSION) -> Value:
    return at.step("l_disp", sqrt(l_pt**2 + d**2), MM, DISPERSION, clause)


def cracking_stress(c: Calc, f_ctm: Value) -> Value:
    """The tension beyond which the tendons must anchor the tie force."""
    return c.step("f_ctk", 0.7 * f_ctm, MPA, CRACKING_STRESS, EN2004("8.10.2.3(1)", 1))


def capped_f_ctm(c: Calc, f_ck: Value) -> "Value | None":
    """Stronger concrete is more brittle, so it anchors no better than C60/75. None up to that."""
    if f_ck <= 60:
        return None
    title, clause = _("Strength counted for bond"), EN2004("8.10.2.3(3)", 2)
    return materials.f_ctm(c, c.step("f_ck,b", minimum(f_ck, 60), MPA, title, clause), "f_ctm,b")


def eta_p2(c: Calc, tendon: Tendon) -> Value:
    c.note(_THREE_WIRES, tendon.kind == "three-wire")
    return by_tendon(c, tendon, "eta_p2", 1.2, 1.4, _AT_FAILURE)


def f_bpd(
    at: Place, strand: Strand, eta_p2: Value, f_ctm: Value, alpha_ct: Value, gamma_c: Value
) -> Value:
    eta_1 = by_bond(at, strand, "eta_1", _AT_RELEASE)
    stress = 0.7 * eta_p2 * eta_1 * alpha_ct * f_ctm / gamma_c
    return bond_step(at, strand, stress, False, _AT_FAILURE)


def l_bpd(at: Place, l_pt2: Value, alpha_2: Value, d_b: Value, rise: Value, f_bpd: Value) -> Value:
    """`rise` is σpd − σpm∞."""
    length = l_pt2 + alpha_2 * d_b * rise / f_bpd
    return at.step("l_bpd", length, MM, DEVELOPMENT, EN2004("(8.21)", 2))

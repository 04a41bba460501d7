"""fib Model Code 2010, 6.1.8: transfer of prestress, and anchorage of pretensioned tendons."""

from typing import NamedTuple

from shearkey.calc import Calc, Clause, Place, Value, assumption
from shearkey.standards.mc2010 import MC2010
from shearkey.standards.terms.prestress import (
    DEVELOPMENT,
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
from shearkey.units import MM

LENGTHS = MC2010.unverified(
    "6.1.8",
    _(
        "The development length is lbpt + (Ap/π⌀)(σpd − σp∞)/fbpd, and the dispersion length "
        "√(h² + (0.6 lbpt)²), at least lbpt."
    ),
)
OTHERWISE_EUROCODE = assumption(
    _("Limits on stress, losses, bending and detailing are those of EN 1992-1-1:2004.")
)
_WIRE = MC2010.unverified("6.1.8.2", _("ηp1 is 1.4 for indented and crimped wire."))


class BondRule(NamedTuple):
    """What has changed between the texts of the Model Code."""

    clause: Clause
    eta_strand: float


BOND = BondRule(MC2010("6.1.8", 1), 1.2)


def require_seven_wires(c: Calc, tendon: Tendon) -> None:
    c.in_scope(tendon.kind != "three-wire", _("This code does not cover three-wire strand."))


def bond_stress(
    at: Place,
    rule: BondRule,
    tendon: Tendon,
    strand: Strand,
    f_ctm: Value,
    gamma_c: Value,
    at_release: bool = False,
) -> Value:
    clause = rule.clause if tendon.is_strand else _WIRE
    eta_p1 = by_tendon(at.c, tendon, "eta_p1", rule.eta_strand, 1.4, clause)
    eta_p2 = by_bond(at, strand, "eta_p2", rule.clause)
    return bond_step(at, strand, 0.7 * eta_p1 * eta_p2 * f_ctm / gamma_c, at_release, rule.clause)


def alpha_p(c: Calc, rule: BondRule, tendon: Tendon) -> Value:
    """αp1 αp3."""
    alpha_p1 = by_release(c, tendon, "alpha_p1", rule.clause)
    return alpha_p1 * by_tendon(c, tendon, "alpha_p3", 0.5, 0.7, rule.clause)


def k_d(c: Calc, rule: BondRule, tendon: Tendon) -> Value:
    """Ap/(π ⌀²)."""
    return by_tendon(c, tendon, "k_d", 7 / 36, 1 / 4, rule.clause)


def l_bpt(
    at: Place, rule: BondRule, strand: Strand, alpha_p: Value, k_d: Value, d_b: Value, f_bpt: Value
) -> Transfer:
    long = at.step(
        "l_bpt", alpha_p * k_d * d_b * strand.sigma_p0 / f_bpt, MM, TRANSFER, rule.clause
    )
    return Transfer(long, at.step("l_bpt0", 0.5 * long, MM, SHORT, rule.clause), long)


def l_bpd(at: Place, l_bpt: Value, k_d: Value, d_b: Value, rise: Value, f_bpd: Value) -> Value:
    """`rise` is σpd − σp∞."""
    return at.step("l_bpd", l_bpt + k_d * d_b * rise / f_bpd, MM, DEVELOPMENT, LENGTHS)


HOLLOW_CORE = MC2010("7.3.3.4", 2)

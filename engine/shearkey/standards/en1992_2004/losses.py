"""EN 1992-1-1:2004, 3.3.2, 5.10.6 and 10.5.2: losses of prestress."""

from shearkey.calc import Calc, Clause, Place, Value, assumption, exp
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.prestress import LONG_TERM_LOSS, RELAXATION, Ageing
from shearkey.text import _
from shearkey.units import MPA, ONE, PERCENT

FINAL_HOURS = 500_000
LONG_TERM = EN2004("(5.46)", 2)
BORROWED = assumption(
    _("Relaxation and long-term losses follow EN 1992-1-1:2004 where the code gives no method.")
)
RELAXATION_CLASSES = {1: (5.39, 6.7, 8.0), 2: (0.66, 9.1, 2.5), 3: (1.98, 8.0, 4.0)}
"""The two constants of each class, and its usual ρ1000."""

_RELAXATION = EN2004("3.3.2", 2)
_THERMAL = EN2004.unverified(
    "10.5.2", _("Heat curing costs 0.5 Ep αc ΔT, with αc = 10⁻⁵ per kelvin.")
)


def rho_1000(c: Calc, steel_class: int) -> Value:
    usual = RELAXATION_CLASSES[steel_class][2]
    return c.step("rho_1000", usual, PERCENT, _("Relaxation at 1000 h"), _RELAXATION)


def relaxation(
    at: Place, sigma_pi: Value, f_pk: Value, rho_1000: Value, hours: Value, steel_class: int
) -> Value:
    a, b, _usual = RELAXATION_CLASSES[steel_class]
    mu = at.step("mu_p", sigma_pi / f_pk, ONE, _("Stress over strength"), _RELAXATION)
    loss = a * sigma_pi * rho_1000 * exp(b * mu) * (hours / 1000) ** (0.75 * (1 - mu)) * 1e-5
    return at.step("Delta sigma_pr", loss, MPA, RELAXATION, _RELAXATION)


def long_term_loss(
    at: Place, a: Ageing, relaxation: Value, sigma_c: Value, k: Value, clause: Clause = LONG_TERM
) -> Value:
    """`k` is Ap (1/Ac + e²/Ic)."""
    free = a.eps_cs * a.E_p + 0.8 * relaxation + a.n * a.phi * sigma_c
    loss = free / (1 + a.n * k * (1 + 0.8 * a.phi))
    return at.step("Delta sigma_p,inf", loss, MPA, LONG_TERM_LOSS, clause)


def thermal_loss(c: Calc, E_p: Value, heating: Value) -> Value:
    loss = 0.5 * E_p * heating / 1e5
    return c.step("Delta sigma_T", loss, MPA, _("Loss by heat curing"), _THERMAL)

"""EN 1992-1-1:2004, 3.1.4, 3.3.2, 5.10.6, 10.3.2.1 and 10.5.2: losses of prestress."""

from shearkey.calc import Calc, Clause, Place, Value, assumption, exp, value_of, where
from shearkey.calc.expression import anywhere
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.prestress import LONG_TERM_LOSS, RELAXATION, Ageing
from shearkey.text import _
from shearkey.units import HOUR, MPA, ONE, PERCENT

FINAL_HOURS = 500_000
LONG_TERM = EN2004("(5.46)", 2)
BORROWED = assumption(
    _("Relaxation and long-term losses follow EN 1992-1-1:2004 where the code gives no method.")
)
RELAXATION_CLASSES = {1: (5.39, 6.7, 8.0), 2: (0.66, 9.1, 2.5), 3: (1.98, 8.0, 4.0)}
"""The two constants of each class, and its usual ρ1000."""

_RELAXATION = EN2004("3.3.2", 2)
_HALF_HOT = assumption(
    _("Heat curing holds its highest temperature for half of the time on the bed.")
)
THERMAL = EN2004("10.5.2", 1)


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


def thermal_loss(c: Calc, E_p: Value, heating: Value, clause: Clause = THERMAL) -> Value:
    loss = 0.5 * E_p * heating / 1e5
    return c.step("Delta sigma_T", loss, MPA, _("Loss by heat curing"), clause)


def heated_hours(c: Calc, hours: Value, heating: Value) -> Value:
    """The time on the bed with the equivalent time of heat curing, which starts from 20 °C."""
    c.note(_HALF_HOT)
    title = _("Time on the bed, with that which heat curing adds")
    return c.step("t_eq", hours + 1.14**heating * hours / 2, HOUR, title, EN2004("(10.2)", 1))


def nonlinear_creep(at: Place, phi: Value, sigma_c: Value, f_ck_t: Value) -> Value:
    is_high = sigma_c > 0.45 * f_ck_t
    if not anywhere(value_of(is_high)):
        return phi
    raised = where(is_high, phi * exp(1.5 * (sigma_c / f_ck_t - 0.45)), phi)
    return at.step("phi_nl", raised, ONE, _("Non-linear creep coefficient"), EN2004("3.1.4(4)", 1))

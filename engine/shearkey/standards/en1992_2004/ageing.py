"""EN 1992-1-1:2004, 3.1.4 and Annex B: creep and shrinkage. Ages are in days."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, exp, maximum, minimum, sqrt, where
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.prestress import CREEP_COEFFICIENT, SHRINKAGE_STRAIN
from shearkey.text import _
from shearkey.units import DAY, ONE

_CREEP, _SHRINKAGE = EN2004("B.1", 1), EN2004("3.1.4(6), B.2", 1)
AGE_EXPONENTS = {"S": -1, "N": 0, "R": 1}
_DRYING_CONSTANTS = {"S": (3, 0.13), "N": (4, 0.12), "R": (6, 0.11)}
TIME_FACTOR = _("Time constant of creep")
BORROWED = assumption(
    _(
        "Creep and shrinkage are estimated by EN 1992-1-1:2004. Type the values of your own code "
        "to replace them."
    )
)


class Drying(NamedTuple):
    f_ck: Value
    h_0: Value
    RH: Value
    cement: str
    t_0: Value
    t: Value


def adjusted_age(c: Calc, t_0: Value, exponent: Value) -> Value:
    age = maximum(t_0 * (9 / (2 + t_0**1.2) + 1) ** exponent, 0.5)
    return c.step("t_0,adj", age, DAY, _("Age at release, adjusted for the cement"), _CREEP)


def creep_coefficient(c: Calc, e: Drying, f_cm: Value) -> Value:
    title = _("Factor for concrete strength")
    alpha = c.step("alpha_f", minimum(35 / f_cm, 1), ONE, title, _CREEP)
    humid = (1 + alpha**0.7 * (1 - e.RH / 100) / (0.1 * e.h_0 ** (1 / 3))) * alpha**0.2
    phi_RH = c.step("phi_RH", humid, ONE, _("Factor for humidity"), _CREEP)
    age = adjusted_age(c, e.t_0, AGE_EXPONENTS[e.cement])
    notional = phi_RH * 16.8 / (sqrt(f_cm) * (0.1 + age**0.2))
    phi_0 = c.step("phi_0", notional, ONE, _("Notional creep coefficient"), _CREEP)
    delay = 1.5 * (1 + (0.012 * e.RH) ** 18) * e.h_0 + 250 * sqrt(alpha)
    beta_H = c.step("beta_H", minimum(delay, 1500 * sqrt(alpha)), DAY, TIME_FACTOR, _CREEP)
    growth = ((e.t - e.t_0) / (beta_H + e.t - e.t_0)) ** 0.3
    return c.step("phi", phi_0 * growth, ONE, CREEP_COEFFICIENT, _CREEP)


def shrinkage_strain(c: Calc, e: Drying, f_cm: Value, t_s: "Value | None" = None) -> Value:
    """Between release and the final age. Drying starts at `t_s`, by default at release."""
    first, second = _DRYING_CONSTANTS[e.cement]
    basic = 0.85 * 1.55 * (1 - (e.RH / 100) ** 3) * (220 + 110 * first) * exp(-second * f_cm / 10)
    eps_cd0 = c.step("epsilon_cd,0", basic / 1e6, ONE, _("Basic drying shrinkage"), _SHRINKAGE)
    thick = where(
        e.h_0 <= 300, 0.85 - 0.1 * (e.h_0 - 200) / 100, maximum(0.75 - (e.h_0 - 300) / 4000, 0.7)
    )
    size = where(e.h_0 <= 200, minimum(1 - 0.15 * (e.h_0 - 100) / 100, 1), thick)
    k_h = c.step("k_h", size, ONE, _("Factor for the notional size"), _SHRINKAGE)

    def dried(days: Value) -> Value:
        return days / (days + 0.04 * e.h_0**1.5)

    share = dried(e.t - e.t_0) if t_s is None else dried(e.t - t_s) - dried(maximum(e.t_0 - t_s, 0))
    eps_cd = c.step("epsilon_cd", share * k_h * eps_cd0, ONE, _("Drying shrinkage"), _SHRINKAGE)
    to_come = 2.5 * (e.f_ck - 10) * (exp(-0.2 * sqrt(e.t_0)) - exp(-0.2 * sqrt(e.t))) / 1e6
    eps_ca = c.step("epsilon_ca", to_come, ONE, _("Autogenous shrinkage"), _SHRINKAGE)
    return c.step("epsilon_cs", eps_cd + eps_ca, ONE, SHRINKAGE_STRAIN, _SHRINKAGE)


BETWEEN_AGES = EN2004("Annex B", 1)

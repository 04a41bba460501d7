"""Material strengths of EN 1992-1-1:2023."""

from shearkey.calc import Calc, Value, minimum, where
from shearkey.standards.en1992_2023 import EN2023
from shearkey.standards.scope import Strengths
from shearkey.standards.terms.prestress import EARLY_MODULUS, MODULUS
from shearkey.text import _
from shearkey.units import MPA, ONE

NEEDS_ADOPTION = _("EN 1992-1-1:2023 applies only where a country has adopted it.")

EN2023_CONCRETE = Strengths(
    12, 100, EN2023.unverified("5.1.3", _("The rules hold for fck from 12 to 100 MPa."))
)
EN2023_STEEL = Strengths(400, 700, EN2023("Table 5.4", 1))


def f_cd(c: Calc, f_ck: Value, gamma_c: Value, k_tc: Value) -> Value:
    clause = EN2023("5.1.6(1)", 2)
    eta_cc = c.step(
        "eta_cc", minimum((40 / f_ck) ** (1 / 3), 1), ONE, _("Brittleness factor"), clause
    )
    title = _("Design compressive strength")
    return c.step("f_cd", eta_cc * k_tc * f_ck / gamma_c, MPA, title, clause)


def f_ctm(c: Calc, f_ck: Value, symbol: str = "f_ctm") -> Value:
    strength = where(f_ck <= 50, 0.3 * f_ck ** (2 / 3), 1.1 * f_ck ** (1 / 3))
    return c.step(symbol, strength, MPA, _("Mean tensile strength"), EN2023("Table 5.1", 1))


def f_yd(c: Calc, f_yk: Value, gamma_s: Value, symbol: str = "f_yd") -> Value:
    return c.step(symbol, f_yk / gamma_s, MPA, _("Design yield strength"), EN2023("5.2.4", 2))


def E_cm(c: Calc, f_ck: Value) -> Value:
    return c.step("E_cm", 9500 * (f_ck + 8) ** (1 / 3), MPA, MODULUS, EN2023("5.1.4", 2))


def E_cm_t(c: Calc, beta_cc: Value, E_cm: Value) -> Value:
    return c.step("E_c0", beta_cc ** (1 / 3) * E_cm, MPA, EARLY_MODULUS, EN2023("5.1.4", 2))

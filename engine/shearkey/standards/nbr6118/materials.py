"""Material strengths of NBR 6118:2023."""

from typing import NamedTuple

from shearkey.calc import Calc, Value, ln, minimum, where
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.scope import Strengths
from shearkey.standards.terms.prestress import EARLY_MODULUS, MODULUS
from shearkey.text import _
from shearkey.units import MPA, ONE

NBR_CONCRETE = Strengths(20, 90, NBR6118("8.2.1", 1))


def f_cd(c: Calc, f_ck: Value, gamma_c: Value) -> Value:
    return c.step(
        "f_cd", f_ck / gamma_c, MPA, _("Design compressive strength"), NBR6118("12.3.3", 2)
    )


def f_ctm(c: Calc, f_ck: Value, symbol: str = "f_ct,m") -> Value:
    strength = where(f_ck <= 50, 0.3 * f_ck ** (2 / 3), 2.12 * ln(1 + 0.1 * (f_ck + 8)))
    return c.step(symbol, strength, MPA, _("Mean tensile strength"), NBR6118("8.2.5", 1))


def f_ctd(c: Calc, f_ctm: Value, gamma_c: Value, symbol: str = "f_ctd") -> Value:
    title = _("Design tensile strength")
    return c.step(symbol, 0.7 * f_ctm / gamma_c, MPA, title, NBR6118("8.2.5", 2))


def alpha_v2(c: Calc, f_ck: Value) -> Value:
    title = _("Effectiveness factor of the concrete")
    return c.step("alpha_v2", 1 - f_ck / 250, ONE, title, NBR6118("17.4.2.2", 2))


def f_yd(c: Calc, f_yk: Value, gamma_s: Value, symbol: str = "f_yd") -> Value:
    return c.step(symbol, f_yk / gamma_s, MPA, _("Design yield strength"), NBR6118("12.3.1", 2))


def f_yd_in_shear(c: Calc, f_yk: Value, gamma_s: Value, symbol: str = "f_yd") -> Value:
    """Stirrups, corbel ties and bars across a joint count for no more than CA-50 does."""
    title = _("Design yield strength, limited to 435 MPa")
    return c.step(symbol, minimum(f_yk / gamma_s, 435), MPA, title, NBR6118("17.4.2.2", 2))


NBR_BAR_GRADES = Strengths(
    250, 600, NBR6118.unverified("8.3.1", _("The bars are of CA-25, CA-50 or CA-60."))
)


def E_ci(c: Calc, f_ck: Value, alpha_E: Value) -> Value:
    strong = 21500 * alpha_E * (f_ck / 10 + 1.25) ** (1 / 3)
    modulus = where(f_ck <= 50, 5600 * alpha_E * f_ck**0.5, strong)
    return c.step("E_ci", modulus, MPA, MODULUS, NBR6118("8.2.8", 1))


def E_ci_t(c: Calc, E_ci: Value, f_ck: Value, f_ckj: Value, days: float) -> Value:
    warning = _("The code's modulus at release is meant for 7 days or more. Measure it if you can.")
    c.note(warning, days < 7)
    modulus = E_ci * (f_ckj / f_ck) ** where(f_ck <= 50, 0.5, 0.3)
    return c.step("E_c0", modulus, MPA, EARLY_MODULUS, NBR6118("8.2.8", 1))


class NbrStrengths(NamedTuple):
    f_ck: Value
    f_cd: Value
    f_ctm: Value
    alpha_v2: Value
    f_yd: Value
    f_ywd: Value

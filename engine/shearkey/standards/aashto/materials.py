"""AASHTO LRFD, 5.4.2.4 and 5.4.3.1: the concrete's modulus, and the grades of bars."""

from shearkey.calc import Value
from shearkey.standards.aashto import AASHTO
from shearkey.standards.aci318.materials import GRADES
from shearkey.standards.scope import Strengths
from shearkey.standards.terms.prestress import EARLY_MODULUS, MODULUS
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.units import N_PER_MM3, PCF

AASHTO_BAR_GRADES = Strengths(275, 690, AASHTO.unverified("5.4.3.1", GRADES))
_MODULUS = AASHTO("5.4.2.4", 1)


def E_c(ksi: StressUnit, f_c: Value, w_c: "Value | None", at_release: bool = False) -> Value:
    """`w_c` is in N/mm³. Without it, the commentary's short form for 0.145 kcf."""
    symbol, title = ("E_c0", EARLY_MODULUS) if at_release else ("E_c", MODULUS)
    if w_c is None:
        return ksi.step(symbol, 2500 * ksi.of(f_c) ** 0.33, title, AASHTO("C5.4.2.4", 1))
    kcf = ksi.c.converted(w_c, N_PER_MM3, PCF) / 1000
    return ksi.step(symbol, 120_000 * kcf**2 * ksi.of(f_c) ** 0.33, title, _MODULUS)

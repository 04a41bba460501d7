"""AASHTO LRFD, 5.4.2.4 and 5.4.3.1: the concrete's modulus, and the grades of bars."""

from shearkey.calc import Value
from shearkey.standards.aashto import AASHTO
from shearkey.standards.aci318.materials import GRADES
from shearkey.standards.scope import Strengths
from shearkey.standards.terms.prestress import EARLY_MODULUS, MODULUS
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _

AASHTO_BAR_GRADES = Strengths(275, 690, AASHTO.unverified("5.4.3.1", GRADES))
_MODULUS = AASHTO.unverified("5.4.2.4", _("Ec = 2500 f′c^0.33, in ksi."))


def E_c(ksi: StressUnit, f_c: Value, at_release: bool = False) -> Value:
    symbol, title = ("E_c0", EARLY_MODULUS) if at_release else ("E_c", MODULUS)
    return ksi.step(symbol, 2500 * ksi.of(f_c) ** 0.33, title, _MODULUS)

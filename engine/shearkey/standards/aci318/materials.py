"""Material strengths of ACI 318-19."""

import math

from shearkey.calc import Value, sqrt
from shearkey.standards.aci318 import ACI318
from shearkey.standards.scope import Strengths
from shearkey.standards.terms.prestress import EARLY_MODULUS, MODULUS
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _

ACI_CONCRETE = Strengths(17, math.inf, ACI318("Table 19.2.1.1", 1))

GRADES = _("The bars are of Grade 40 to Grade 100 (275 to 690 MPa).")
ACI_BAR_GRADES = Strengths(275, 690, ACI318.unverified("20.2.2.4", GRADES))
_MODULUS = ACI318("19.2.2.1", 2)


def E_c(u: StressUnit, f_c: Value, at_release: bool = False) -> Value:
    symbol, title = ("E_c0", EARLY_MODULUS) if at_release else ("E_c", MODULUS)
    return u.step(symbol, u.pick(4700, 57000) * sqrt(u.of(f_c)), title, _MODULUS)

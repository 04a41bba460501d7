"""AASHTO LRFD, 5.6.5: bearing."""

from shearkey.calc import Calc, Value
from shearkey.standards.aashto import AASHTO
from shearkey.standards.terms.limits import Limit, compression_limit
from shearkey.text import _

_BEARING = AASHTO.unverified("5.6.5", _("Unconfined concrete bears 0.85 f′c, with φ = 0.70."))


def strength(c: Calc, f_c: Value) -> Limit:
    return compression_limit(c, "f_br", 0.7 * 0.85 * f_c, _BEARING)

"""The Italian annex to 6.5.2."""

from shearkey.calc import Value
from shearkey.standards.en1992_2004.annexes.italy import UNI_NA
from shearkey.standards.terms.bounds import Bound
from shearkey.units import ONE


def italian_nu_prime(f_ck: Value) -> Bound | None:
    """None above C70/85, where the recommended value holds."""
    return Bound(0.83, ONE, UNI_NA("6.5.2(2)", 1)) if f_ck <= 70 else None

"""The strength of concrete in shear under each annex: 3.1.2(2) and 6.2.2(6)."""

from shearkey.calc import Calc, Clause, Value, minimum, value_of
from shearkey.standards.en1992_2004 import materials
from shearkey.standards.en1992_2004.annexes.annex import Annex
from shearkey.standards.en1992_2004.annexes.italy import ITALY, UNI_NA
from shearkey.standards.en1992_2004.annexes.united_kingdom import UK_NA, UNITED_KINGDOM
from shearkey.text import _
from shearkey.units import MPA, ONE

_UP_TO_C50 = UK_NA("3.1.2(2)", 2)


def f_ck_in_shear(c: Calc, annex: Annex, f_ck: Value, clause: Clause = _UP_TO_C50) -> Value:
    if annex is UNITED_KINGDOM and f_ck > 50:
        title = _("Concrete strength that counts in shear")
        return c.national("f_ck,v", minimum(f_ck, 50), MPA, title, clause, f_ck)
    return f_ck


def nu_in_shear(c: Calc, annex: Annex, f_ck: Value) -> Value:
    """Germany's differs from clause to clause, and is not here."""
    if annex is ITALY and f_ck <= 70:
        title = _("Strength reduction for concrete cracked in shear")
        recommended = materials.nu(Calc(), value_of(f_ck))
        return c.national("nu", 0.5, ONE, title, UNI_NA("6.2.2(6)", 1), recommended)
    return materials.nu(c, f_ck)

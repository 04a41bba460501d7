"""The Italian rules for shear, 6.2.3(3)."""

from shearkey.calc import Calc, Value, value_of
from shearkey.standards.en1992_2004 import materials, shear
from shearkey.standards.en1992_2004.annexes.italy import UNI_NA
from shearkey.text import _
from shearkey.units import ONE


class ItalianShear(shear.En2004Shear):
    def strut_factor(self) -> Value:
        """Lightly stressed links earn nothing."""
        usual = materials.nu(Calc(), value_of(self.f_ck))
        usual = shear.nu_1(Calc(), usual, value_of(self.f_ck), self.p.low_stirrup_stress)
        title = _("Strut strength factor")
        return self.c.national("nu_1", self.nu, ONE, title, UNI_NA("6.2.3(3)", 1), usual)

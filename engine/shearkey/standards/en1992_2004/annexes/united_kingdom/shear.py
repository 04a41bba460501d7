"""The British rules for shear, 3.1.2(2)P and 6.2.3."""

from shearkey.calc import Calc, Value, cos, maximum, minimum, value_of, where
from shearkey.standards.en1992_2004 import shear
from shearkey.standards.en1992_2004.annexes.united_kingdom import UK_NA
from shearkey.text import _
from shearkey.units import ONE, N

THIN_WEB = UK_NA.unverified("6.2.3(3)", _("VRd,max is at most 200 bw², taken in N and mm."))


class BritishShear(shear.En2004Shear):
    def strut_factor(self) -> Value:
        is_low = self.p.low_stirrup_stress
        factor = (0.54 if is_low else self.nu) * (1 - 0.5 * cos(self.web.alpha))
        usual = shear.nu_1(Calc(), value_of(self.nu), value_of(self.f_ck), is_low)
        title = _("Strut strength factor")
        return self.c.national("nu_1", factor, ONE, title, UK_NA("6.2.3(3)", 2), usual)

    def flattest_strut(self) -> Value:
        usual, p = super().flattest_strut(), self.p
        if p.tension_is_restraint:
            return usual
        limit = where(self.web.N < 0, maximum(minimum(usual, 1.25), p.cot_theta_min), usual)
        title = _("Flattest strut permitted")
        return self.c.national("cot theta_max", limit, ONE, title, UK_NA("6.2.3(2)", 2), 2.5)

    def further_checks(self) -> None:
        super().further_checks()
        c, w, title = self.c, self.web, _("Limit on a thin web")
        if w.has_stirrups:
            most = c.step("V_Rd,w", 200 * w.b_w**2, N, title, THIN_WEB)
            c.check("thin-web", title, w.V, most, N, THIN_WEB, detailing=True)

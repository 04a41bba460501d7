"""The German rules for shear, 6.2.2, 6.2.3 and 9.2.2.

A parameter that the engineer has moved from its recommended value stands in place of its rule.
"""

from shearkey.calc import Calc, Clause, Value, clamp, maximum, minimum, sin, value_of, where
from shearkey.standards.en1992_2004 import materials, torsion
from shearkey.standards.en1992_2004.annexes.germany import DIN_NA
from shearkey.standards.en1992_2004.shear import En2004Parameters, En2004Shear
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.shear import Spacings, Titles
from shearkey.text import _
from shearkey.units import MM2_PER_MM, MPA, ONE, N

_SPACINGS = DIN_NA("9.2.2(6), (8)", 1)


def nu_2(f_ck: Value) -> Value:
    return minimum(1.1 - f_ck / 500, 1)


class GermanShear(En2004Shear):
    depends_on_shear = True

    def _is_typed(self, name: str) -> bool:
        return bool(getattr(self.p, name) != En2004Parameters._field_defaults[name])

    @property
    def _recommended_nu(self) -> Value:
        return materials.nu(Calc(), value_of(self.f_ck))

    def concrete_factors(self) -> En2004Parameters:
        c, p, clause = self.c, self.p, DIN_NA("6.2.2(1)", 2)
        if p.C_Rd_c is None:
            factor, usual = 0.15 / p.gamma_c, 0.18 / p.gamma_c
            p = p._replace(
                C_Rd_c=c.national("C_Rd,c", factor, ONE, _("Factor of VRd,c"), clause, usual)
            )
        if not self._is_typed("k_min"):
            kappa_1 = clamp(0.0525 - 0.015 * (self.web.d - 600) / 200, 0.0375, 0.0525)
            title = _("Factor of vmin")
            p = p._replace(
                k_min=c.national("k_min", kappa_1 / p.gamma_c, ONE, title, clause, 0.035)
            )
        return p

    def web_factor(self) -> Value:
        title, clause = _("Web strength factor"), DIN_NA("6.2.2(6)", 1)
        factor = where(self.f_ck > 50, 0.675 * nu_2(self.f_ck), 0.675)
        return self.c.national("nu", factor, ONE, title, clause, self._recommended_nu)

    def usual_lever_arm(self) -> tuple[Value, Clause]:
        d, cover = self.web.d, self.p.c_v_l
        return minimum(0.9 * d, maximum(d - 2 * cover, d - cover - 30)), DIN_NA("6.2.3(1)", 2)

    def chord_factor(self) -> Value:
        return self.c.national(
            "alpha_cw", 1.0, ONE, _("Chord stress factor"), DIN_NA("6.2.3(3)", 2)
        )

    def strut_factor(self) -> Value:
        title, clause = _("Strut strength factor"), DIN_NA("6.2.3(3)", 2)
        factor = 0.75 * nu_2(self.f_ck)
        return self.c.national("nu_1", factor, ONE, title, clause, self._recommended_nu)

    def flattest_strut(self) -> Value:
        c, w, z = self.c, self.web, self.truss.z
        sigma = c.step("sigma_cd,N", w.N / w.A_c, MPA, _("Axial stress"))
        friction = 0.24 * w.f_ck ** (1 / 3) * (1 - 1.2 * sigma / self.f_cd) * w.b_w * z
        title = _("Shear carried across the cracks")
        V_cc = c.step("V_Rd,cc", friction, N, title, DIN_NA("(6.7bDE)", 2))
        V = w.V
        if w.T is not None:
            t_ef = torsion.wall(c, w)
            V = V + w.T * z * w.b_w / (2 * (w.b_w - t_ef) * (w.h - t_ef) * t_ef)
            title = _("Shear that stresses the web as its worst wall is stressed")
            V = c.step("V_T+V", V, N, title, DIN_NA("6.3.2(2)", 1))
        low, high = self.p.cot_theta_min, self.p.cot_theta_max
        limit = clamp((1.2 + 1.4 * sigma / self.f_cd) / (1 - V_cc / V), low, high)
        title, clause = _("Flattest strut permitted"), DIN_NA("(6.7aDE)", 2)
        limit = where((V > V_cc) & (V > 0), limit, high)
        return c.national("cot theta_max", limit, ONE, title, clause, 2.5)

    def least_stirrups(self) -> Limit:
        if self._is_typed("k_rho"):
            return super().least_stirrups()
        c, w, clause = self.c, self.web, DIN_NA("9.2.2(5)", 2)
        ratio, usual = 0.16 * materials.f_ctm(c, w.f_ck) / w.f_ywk, 0.08 * w.f_ck**0.5 / w.f_ywk
        rho = c.national("rho_w,min", ratio, ONE, _("Least ratio of stirrups"), clause, usual)
        a_w = c.step("a_sw,min", rho * w.b_w * sin(w.alpha), MM2_PER_MM, Titles.MINIMUM, clause)
        return Limit(a_w, clause)

    def spacings(self) -> Spacings:
        c, w, h = self.c, self.web, self.web.h
        use = c.step("eta_V", w.V_0 / self.V_Rd_max, ONE, _("Use of the strut"), _SPACINGS)
        cap, light, heavy = (300, 800, 600) if w.f_ck <= 50 else (200, 600, 400)
        middle = where(use <= 0.6, minimum(0.5 * h, cap), minimum(0.25 * h, 200))
        along = where(use <= 0.3, minimum(0.7 * h, cap), middle)
        across = where(use <= 0.3, minimum(h, light), minimum(h, heavy))
        usual = En2004Shear.spacings(self)
        along_is_typed = self._is_typed("k_along")
        across_is_typed = self._is_typed("k_across") or self._is_typed("s_across_cap")
        title = _("Largest spacing along the beam")
        if not along_is_typed:
            along = c.national("s_l,max", along, w.units.length, title, _SPACINGS, usual.along)
            usual = usual._replace(along=along, clause_along=_SPACINGS)
        title = _("Largest spacing of the legs")
        if not across_is_typed:
            across = c.national("s_t,max", across, w.units.length, title, _SPACINGS, usual.across)
            usual = usual._replace(across=across, clause_across=_SPACINGS)
        return usual

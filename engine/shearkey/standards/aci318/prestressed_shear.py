"""ACI 318-19, 22.5.6, 22.5.7, 7.6.3, 9.6.3 and 9.7.6: shear in a prestressed member.

√f′c is named as a stress, so that each formula holds in any units.
"""

from shearkey.calc import Calc, Truth, Value, maximum, minimum, not_required, sqrt, where
from shearkey.standards.aci318 import ACI318
from shearkey.standards.aci318.bending import SHEAR_PHI
from shearkey.standards.aci318.shear import INCH_POUND, SI
from shearkey.standards.terms.shear import Minimum, PrestressedShear, Spacings, Titles, Web
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _
from shearkey.units import IN, MM, MM2_PER_MM, MPA, NMM, N

TRANSFER_DIAMETERS, TRANSFER = 50, ACI318("22.5.7", 2)
CRITICAL_SECTION, CUT_BARS = ACI318("9.4.3.2", 2), ACI318("9.7.3.5", 1)
_FLEXURE_SHEAR, _WEB_SHEAR = ACI318("22.5.6.3.1", 2), ACI318("22.5.6.3.2", 2)
_MINIMUM, _SPACING = ACI318("Table 9.6.3.4", 2), ACI318("Table 9.7.6.2.2", 2)
_STRENGTH, _SECTION = ACI318("22.5.1.1", 2), ACI318("22.5.1.2", 2)


def depth(c: Calc, d_p: Value, h: Value) -> Value:
    title = _("Effective depth of the prestressed section")
    return c.step("d_v", maximum(d_p, 0.8 * h), MM, title, ACI318("22.5.2.1", 1))


class PrestressedWeb:
    """`is_mostly_prestressed` is Aps fse ≥ 0.4 (Aps fpu + As fy)."""

    def __init__(self, u: StressUnit, w: Web, is_mostly_prestressed: Truth) -> None:
        self.u, self.c, self.w, self.is_mostly_prestressed = u, u.c, w, is_mostly_prestressed
        self.k, self.length = (SI, 1.0) if u.unit is MPA else (INCH_POUND, IN.factor)
        root = minimum(sqrt(u.of(w.f_ck)), self.k.most_root)
        self.root = u.step("r_c", root, _("√f′c, as far as it counts"), ACI318("22.5.3.1", 2))

    def M_cre(self, *, S: Value, f_pe: Value, f_d: Value) -> Value:
        moment = S * (self.u.pick(0.5, 6) * self.root + f_pe - f_d)
        return self.c.step("M_cre", moment, NMM, _("Further moment that cracks"), _FLEXURE_SHEAR)

    def V_ci(self, *, V_d: Value, V_i: Value, M_cre: Value, M_max: Value) -> Value:
        pick, web = self.u.pick, self.root * self.w.b_w * self.w.d
        least = where(self.is_mostly_prestressed, pick(0.17, 2), pick(0.14, 1.7)) * web
        V_ci = maximum(pick(0.05, 0.6) * web + V_d + V_i * M_cre / M_max, least)
        return self.c.step("V_ci", V_ci, N, _("Shear that turns a flexural crack"), _FLEXURE_SHEAR)

    def V_cw(self, f_pc: Value) -> Value:
        """Without Vp."""
        V_cw = (self.u.pick(0.29, 3.5) * self.root + 0.3 * f_pc) * self.w.b_w * self.w.d
        return self.c.step("V_cw", V_cw, N, _("Shear that cracks the web"), _WEB_SHEAR)

    def resistance(
        self,
        *,
        V_ci: Value,
        V_cw: Value,
        V_p: "Value | None",
        A_ps_f_pu: Value,
        core_depth: "Value | None",
    ) -> PrestressedShear:
        """`w.V` is Vu. `core_depth` is that of a hollow-core unit, without its topping."""
        c, u, w, k, phi = self.c, self.u, self.w, self.k, SHEAR_PHI
        V_cw = V_cw + V_p if V_p is not None else V_cw
        V_c = c.step("V_c", minimum(V_ci, V_cw), N, Titles.CONCRETE_SHARE, ACI318("22.5.6.3", 2))
        title = _("Yield strength that the stirrups count for")
        f_yt = u.step("f_yt", minimum(u.of(w.f_ywk), k.most_f_yt), title, ACI318("20.2.2.4", 2))
        title = _("Most that the stirrups may count for")
        most = c.step("V_s,max", k.most_v_s * self.root * w.b_w * w.d, N, title, _SECTION)
        V_n = V_c
        if w.has_stirrups:
            V_s = c.step("V_s", w.a_w * f_yt * w.d, N, Titles.STIRRUP_SHARE, ACI318("22.5.8.5", 1))
            V_n = V_c + minimum(V_s, most)
        is_low = w.V / phi - V_c <= k.close_spacing * self.root * w.b_w * w.d
        along, across = (minimum(each * w.h, k.most_spacing * self.length) for each in (0.75, 1.5))
        spacings = (where(is_low, each, each / 2) for each in (along, across))
        return PrestressedShear(
            c.step("phi V_n", phi * V_n, N, Titles.RESISTANCE, _STRENGTH),
            c.step("phi V_n,max", phi * (V_c + most), N, Titles.CRUSHING, _SECTION),
            phi * V_c,
            0.5 * w.V / phi,
            self._minimum(f_yt, A_ps_f_pu, V_c, V_cw, core_depth),
            Spacings(next(spacings), next(spacings), _SPACING, _SPACING).named(c, w),
            _STRENGTH,
            _SECTION,
        )

    def _minimum(
        self, f_yt: Value, A_ps_f_pu: Value, V_c: Value, V_cw: Value, core_depth: "Value | None"
    ) -> Minimum:
        c, u, w, k, phi = self.c, self.u, self.w, self.k, SHEAR_PHI
        stress = maximum(k.minimum_root * sqrt(u.of(w.f_ck)), k.minimum_stress)
        usual = (
            u.step("v_min", stress, _("Stress that the least stirrups carry"), _MINIMUM)
            * w.b_w
            / f_yt
        )
        lighter = minimum(usual, A_ps_f_pu * sqrt(w.d / w.b_w) / (80 * f_yt * w.d))
        a_w = where(self.is_mostly_prestressed, lighter, usual)
        a_w = c.step("a_sw,min", a_w, MM2_PER_MM, Titles.MINIMUM, _MINIMUM)
        waived, clause = w.V <= phi * V_c, ACI318("7.6.3.1" if w.is_slab else "9.6.3.2", 2)
        if core_depth is not None and core_depth > u.pick(315, 12.5 * IN.factor) + 1e-6:
            waived = waived & (w.V <= 0.5 * phi * V_cw)
        elif not w.is_slab and w.h > k.shallow * self.length + 1e-6:
            waived = w.V <= 0.5 * phi * V_c
        return Minimum(a_w, _MINIMUM, not_required(waived, Titles.CONCRETE_SUFFICES, clause))

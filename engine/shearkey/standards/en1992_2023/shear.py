"""Shear, EN 1992-1-1:2023 8.2 and 12."""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Value,
    absolute,
    assumption,
    maximum,
    minimum,
    not_required,
    not_verified,
    sqrt,
    where,
)
from shearkey.standards.en1992_2004 import truss
from shearkey.standards.en1992_2023 import EN2023, materials
from shearkey.standards.terms.shear import Chord, Minimum, Spacings, Titles, Web
from shearkey.standards.terms.spans import DEEP_BELOW_3H, SpanRules
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, MPA, ONE, N

_TRUSS = EN2023("8.2.3", 2)
_DETAILING = EN2023("Table 12.1", 2)
_CONTROL = EN2023.unverified(
    "8.2.1", _("The control section is at d from the face of the support.")
)
_NO_FLATTER = assumption(_("Axial compression is not used to flatten the strut further."))
_IN_TENSION = _("τRdc,min does not fall with axial tension. Do not rely on it: provide stirrups.")
_MINIMUM_CUTS = {"B": 0.9, "C": 0.8}

SPAN = SpanRules(lambda d, h: d, _CONTROL, 3, DEEP_BELOW_3H)


class En2023Parameters(NamedTuple):
    """The national parameters and the engineer's choices."""

    gamma_c: Value
    gamma_s: Value
    gamma_V: Value
    k_tc: Value
    cot_theta_max: Value = 2.5
    k_rho: Value = 0.08
    k_along: Value = 0.75
    k_across: Value = 0.75
    s_across_cap: Value = 600
    cot_theta: "Value | None" = None
    ductility: str = "B"
    uses_shear_span: bool = False
    cuts_minimum: bool = False


def roughness(c: Calc, w: Web) -> Value:
    size = minimum(16 + where(w.f_ck > 60, w.d_g * (60 / w.f_ck) ** 2, w.d_g), 40)
    return c.step("d_dg", size, MM_SMALL, _("Roughness of the crack"), EN2023("8.2.1(4)", 2))


def least_strength(c: Calc, w: Web, *, d_dg: Value, f_yd: Value, gamma_V: Value) -> Value:
    least = 11 / gamma_V * sqrt(w.f_ck / f_yd * (d_dg / w.d))
    return c.step("tau_Rdc,min", least, MPA, _("Least shear strength"), EN2023("(8.20)", 2))


def tau_Rd_c(c: Calc, w: Web, *, f_yd: Value, gamma_V: Value, uses_shear_span: bool) -> Value:
    d_dg = roughness(c, w)
    least = least_strength(c, w, d_dg=d_dg, f_yd=f_yd, gamma_V=gamma_V)
    rho_l = c.step("rho_l", w.A_sl / (w.b_w * w.d), ONE, Titles.STEEL_RATIO, EN2023("(8.28)", 2))
    d_e = acting_depth(c, w, uses_shear_span)
    tau = 0.66 / gamma_V * (100 * rho_l * w.f_ck * d_dg / d_e) ** (1 / 3)
    title = _("Shear strength of the concrete")
    return c.step("tau_Rd,c", maximum(tau, least), MPA, title, EN2023("(8.27)", 2))


def acting_depth(c: Calc, w: Web, uses_shear_span: bool) -> Value:
    """What stands for d in (8.27), once shear span and axial force are allowed for."""
    depth, title = w.d, _("Effective shear span")
    a_cs = c.step("a_cs", maximum(w.M / w.V, w.d), MM, title, EN2023("(8.30)", 2))
    if uses_shear_span:
        title = _("Mechanical shear span")
        a_v = c.step("a_v", sqrt(a_cs * w.d / 4), MM, title, EN2023("(8.29)", 2))
        depth = where((w.V > 0) & (a_cs < 4 * w.d), a_v, w.d)
    factor = maximum(1 - w.N / w.V * (w.d / (3 * a_cs)), 0.1)
    k_vp = c.step("k_vp", factor, ONE, _("Factor for the axial force"), EN2023("(8.31)", 2))
    depth = where(w.V > 0, where(absolute(w.N) > 0, k_vp * depth, depth), w.d)
    return c.step("d_e", depth, MM, _("Depth in the size effect"), EN2023("8.2.2", 2))


def flattest_strut(c: Calc, w: Web, cot_theta_max: Value, ductility: str) -> Value:
    in_tension = maximum(cot_theta_max - 0.1 * absolute(w.N) / w.V, 1)
    limit = where((w.N < 0) & (w.V > 0), in_tension, cot_theta_max)
    if ductility == "A":
        limit = maximum(0.8 * limit, 1)
    return c.step("cot theta_min", limit, ONE, _("Flattest strut permitted"), EN2023("(8.41)", 2))


class En2023Shear(truss.EurocodeShear):
    shear_clause, strut_clause = EN2023("8.2", 2), EN2023("(8.44)", 2)
    depends_on_shear = False  # it depends on M/V and N/V only

    def __init__(self, c: Calc, w: Web, p: En2023Parameters) -> None:
        self.c, self.web, self.p = c, w, p
        self.f_cd = materials.f_cd(c, w.f_ck, p.gamma_c, p.k_tc)
        self.f_yd = materials.f_yd(c, w.f_yk, p.gamma_s)
        z = c.step("z", 0.9 * w.d, MM, _("Lever arm"), EN2023("8.2.1(3)", 2))
        c.step("tau_Ed", w.V / (w.b_w * z), MPA, _("Design shear stress"), EN2023("(8.18)", 2))
        tau = tau_Rd_c(c, w, f_yd=self.f_yd, gamma_V=p.gamma_V, uses_shear_span=p.uses_shear_span)
        V_Rd_c = tau * w.b_w * z
        self.V_concrete = c.step("V_Rd,c", V_Rd_c, N, Titles.CONCRETE_ALONE, EN2023("8.2.2", 2))
        f_ywd = materials.f_yd(c, w.f_ywk, p.gamma_s, "f_ywd")
        self.truss = truss.WebTruss(c, w, z, f_ywd, p.cot_theta, _TRUSS)
        self.f_strut = c.step("nu", 0.5, ONE, _("Strut strength factor"), _TRUSS) * self.f_cd
        self.cot_limits = 1.0, flattest_strut(c, w, p.cot_theta_max, p.ductility)
        self.resist(0.5 * w.b_w * z * self.f_strut, truss.STEEPEST_STRUT)

    def scope(self) -> None:
        c, w = self.c, self.web
        self.limit_axial_force(self.f_cd)
        self.limit_angle()
        c.note(materials.NEEDS_ADOPTION)
        self.warn_of_no_moment((w.N > 0) | self.p.uses_shear_span)
        c.note(_IN_TENSION, w.N < 0)
        if w.has_stirrups:
            c.note(_NO_FLATTER, w.N > 0)

    def minimum(self) -> Minimum:
        w, p, clause = self.web, self.p, EN2023("(12.4)", 2)
        cut = _MINIMUM_CUTS.get(p.ductility) if p.cuts_minimum else None
        a_w = truss.least_stirrups(self.c, w, cut * p.k_rho if cut else p.k_rho, clause)
        waived = (w.V <= self.V_concrete) & (w.d <= 500)
        waiver = not_required(waived, Titles.CONCRETE_SUFFICES, EN2023("8.2.1(2)", 1))
        return Minimum(a_w, clause, waiver if w.is_slab else None)

    def spacings(self) -> Spacings:
        w, p = self.web, self.p
        limits = truss.largest_spacings(w, p.k_along, p.k_across, p.s_across_cap)
        return Spacings(*limits, _DETAILING, _DETAILING).named(self.c, w)

    def further_checks(self) -> None:
        w = self.web
        reason = _(
            "The axial stress exceeds 3 MPa. A deep compression zone needs the further rule of "
            "8.2.3(11), which is not checked."
        )
        is_deep = (w.N / w.A_c > 3) & (w.V > self.V_concrete) & w.has_stirrups
        self.c.state("compressed-web", _("Compressed web"), not_verified(is_deep, reason))

    def chord(self) -> Chord:
        return self.truss.chord(self.cot_theta, self.f_yd, EN2023("(8.50)", 2), EN2023("12.3.2", 1))

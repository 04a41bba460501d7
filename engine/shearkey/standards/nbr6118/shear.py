"""Shear, NBR 6118:2023: models I and II for beams (17.4, 18.3.3), and slabs (19.4)."""

from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Value,
    absolute,
    assumption,
    clamp,
    cos,
    cot,
    maximum,
    minimum,
    not_required,
    sin,
    where,
)
from shearkey.standards.nbr6118 import NBR6118, materials
from shearkey.standards.terms.shear import Chord, Minimum, Need, ShearDesign, Spacings, Titles, Web
from shearkey.standards.terms.spans import NearLoads, SpanRules
from shearkey.text import _
from shearkey.units import MM, MM2_PER_MM, MM_SMALL, MPA, ONE, N

_DETAILING = NBR6118("18.3.3.2", 2)
_SLABS = NBR6118("19.4.1", 2)
_NEAR_SUPPORTS = NBR6118("17.4.1.2.1", 1)
_TIE = NBR6118("17.4.2.2", 1)
_WIDE = NBR6118("17.4.1.1.2", 1)
_CHORD = NBR6118("18.3.2.4", 1)
_AXIS_OUTSIDE = assumption(
    _("The neutral axis is taken as outside the section where M/|N| is at most d − h/2.")
)
_LEAST_STEEL = assumption(_("The minimum stirrups are found with fywk of at most 500 MPa."))
_NO_BRITTLENESS = assumption(_("The brittleness factor ηc is not applied to VRd2."))
_DEEP = assumption(_("A beam whose span is less than 2 h is taken as a deep beam."))

SLAB_SPAN = SpanRules(lambda d, h: d / 2, _NEAR_SUPPORTS, 2, _DEEP)
SPAN = SLAB_SPAN._replace(
    near_loads=NearLoads(lambda a, d: a / (2 * d), _NEAR_SUPPORTS, from_faces=False)
)


class Decompression(NamedTuple):
    """M0 = N W/Ac, and the largest design moment that it is set against."""

    M_0: Value
    M_Sd_max: Value
    of_rectangle: bool


class NbrParameters(NamedTuple):
    gamma_c: Value
    gamma_s: Value
    theta: Value = 30.0
    """For model II."""
    decompression: Decompression | None = None
    bars_curtailed: bool = False
    """For slabs: half or more of the bottom bars do not reach the support."""


def with_axial_force(c: Calc, w: Web, V_c: Value, moments: Decompression | None) -> Value:
    if moments:
        gain = minimum(1 + moments.M_0 / maximum(moments.M_Sd_max, w.M), 2)
        gain = c.step("k_N", gain, ONE, _("Factor for the axial force"), NBR6118("17.4.2.2", 1))
        V_c = where(w.N > 0, gain * V_c, V_c)
    return where(w.N < 0, where(w.M > absolute(w.N) * (w.d - w.h / 2), V_c, 0.0), V_c)


def limit_decompression(c: Calc, w: Web, moments: Decompression) -> None:
    """M0 is typed once, so it may belong to a case with more compression."""
    most = w.N * w.h / (6 if moments.of_rectangle else 2)
    reason = _("The decompression moment is more than this axial force can give.")
    c.in_scope((w.N <= 0) | (moments.M_0 <= most * 1.001), reason, NBR6118("17.4.2.2", 1))


def check_stirrup_size(c: Calc, *, stirrup: Value, b_w: Value) -> None:
    least = c.step("⌀_w,min", 5, MM_SMALL, _("Thinnest stirrup permitted"), _DETAILING)
    most = c.step("⌀_w,max", b_w / 10, MM_SMALL, _("Thickest stirrup permitted"), _DETAILING)
    title = _("Least stirrup diameter")
    c.check("minimum-stirrup-size", title, least, stirrup, MM_SMALL, _DETAILING, detailing=True)
    title = _("Largest stirrup diameter")
    c.check("maximum-stirrup-size", title, stirrup, most, MM_SMALL, _DETAILING, detailing=True)


def V_Rd1(c: Calc, w: Web, *, f_ctm: Value, gamma_c: Value, bars_curtailed: bool) -> Value:
    if w.f_ck > 60:
        title = _("Most that fck counts for in τRd")
        f_ck = c.step("f_ck,lim", 60, MPA, title, NBR6118("19.4.1", 1))
        f_ctm = materials.f_ctm(c, f_ck, "f_ct,m,lim")
    title = _("Shear strength of the concrete")
    tau_Rd = c.step("tau_Rd", 0.25 * (0.7 * f_ctm / gamma_c), MPA, title, _SLABS)
    size = 1.0 if bars_curtailed else maximum(1.6 - w.d / 1000, 1)
    k = c.step("k", size, ONE, _("Size factor"), _SLABS)
    rho = c.step("rho_1", minimum(w.A_sl / (w.b_w * w.d), 0.02), ONE, Titles.STEEL_RATIO, _SLABS)
    stress = maximum(tau_Rd * k * (1.2 + 40 * rho) + 0.15 * w.N / w.A_c, 0)
    return c.step("V_Rd1", stress * w.b_w * w.d, N, Titles.CONCRETE_ALONE, _SLABS)


class ModelOneShear(ShearDesign):
    shear_clause = strut_clause = NBR6118("17.4.2.2", 2)

    def __init__(self, c: Calc, w: Web, p: NbrParameters) -> None:
        self.c, self.web, self.p, clause = c, w, p, self.strut_clause
        self.f_cd = materials.f_cd(c, w.f_ck, p.gamma_c)
        self.f_ctm = materials.f_ctm(c, w.f_ck)
        f_ctd = materials.f_ctd(c, self.f_ctm, p.gamma_c)
        self.f_ywd = self.f_link = self._f_ywd()
        self.alpha_v2 = materials.alpha_v2(c, w.f_ck)
        V_Rd2 = self._crushing(self.alpha_v2)
        self.V_Rd_max = c.step("V_Rd2", V_Rd2, N, Titles.CRUSHING, clause)
        title = _("Concrete term in simple bending")
        V_c0 = c.step("V_c0", 0.6 * f_ctd * w.b_w * w.d, N, title, clause)
        V_c = with_axial_force(c, w, self._in_bending(V_c0), p.decompression)
        self.V_concrete = self.V_c = c.step("V_c", V_c, N, Titles.CONCRETE_SHARE, clause)
        V_sw = w.a_w * 0.9 * w.d * self.f_ywd * self._inclination()
        V_sw = c.step("V_sw", V_sw, N, Titles.STIRRUP_SHARE, clause)
        self.V_yield = self.V_Rd = c.step("V_Rd3", self.V_c + V_sw, N, Titles.RESISTANCE, clause)

    def _f_ywd(self) -> Value:
        return materials.f_yd_in_shear(self.c, self.web.f_ywk, self.p.gamma_s, "f_ywd")

    def _crushing(self, alpha_v2: Value) -> Value:
        return 0.27 * alpha_v2 * self.f_cd * self.web.b_w * self.web.d

    def _inclination(self) -> Value:
        return sin(self.web.alpha) + cos(self.web.alpha)

    def _in_bending(self, V_c0: Value) -> Value:
        return V_c0

    def scope(self) -> None:
        c, w = self.c, self.web
        self.limit_axial_force(self.f_cd)
        if self.p.decompression:
            limit_decompression(c, w, self.p.decompression)
        c.note(_TIE, w.N < 0)
        c.note(_AXIS_OUTSIDE, w.N < 0)
        c.note(_NO_BRITTLENESS, w.f_ck > 40)

    def _stirrups_needed(self) -> Value:
        w = self.web
        return maximum(w.V - self.V_c, 0) / (0.9 * w.d * self.f_ywd * self._inclination())

    def need(self) -> Need:
        return Need(self.required(self._stirrups_needed(), self.strut_clause), self.V_Rd_max)

    def minimum(self) -> Minimum:
        c, w, clause = self.c, self.web, NBR6118("17.4.1.1.1", 2)
        c.note(_LEAST_STEEL, w.f_ywk > 500)
        ratio = 0.2 * self.f_ctm / minimum(w.f_ywk, 500)
        ratio = c.step("rho_sw,min", ratio, ONE, _("Least ratio of stirrups"), clause)
        a_w = c.step("a_sw,min", ratio * w.b_w * sin(w.alpha), MM2_PER_MM, Titles.MINIMUM, clause)
        return Minimum(a_w, clause)

    def spacings(self) -> Spacings:
        V, d, V_Rd2 = self.web.V_0, self.web.d, self.V_Rd_max
        along = where(V <= 0.67 * V_Rd2, minimum(0.6 * d, 300), minimum(0.3 * d, 200))
        across = where(V <= 0.2 * V_Rd2, minimum(d, 800), minimum(0.6 * d, 350))
        return Spacings(along, across, _DETAILING, _DETAILING).named(self.c, self.web)

    def _shift(self) -> Value:
        w = self.web
        shift = w.d * (w.V * (1 + cot(w.alpha)) / (2 * (w.V - self.V_c)) - cot(w.alpha))
        return clamp(shift, (0.2 if w.alpha == 45 else 0.5) * w.d, w.d)

    def chord(self) -> Chord:
        c, w = self.c, self.web
        shift = where(w.V > self.V_c, self._shift(), w.d)
        a_l = c.step("a_l", shift, MM, Titles.SHIFT, NBR6118(self.strut_clause.number, 1))
        z = c.step("z", 0.9 * w.d, MM, _("Lever arm"))
        extra = c.step("Delta F_td", a_l / w.d * w.V_0, N, Titles.EXTRA_TENSION, _CHORD)
        return Chord(z, extra, a_l, materials.f_yd(c, w.f_yk, self.p.gamma_s))

    def further_checks(self) -> None:
        if self.web.has_stirrups:
            check_stirrup_size(self.c, stirrup=self.web.stirrup, b_w=self.web.b_w)


class ModelTwoShear(ModelOneShear):
    shear_clause = strut_clause = NBR6118("17.4.2.3", 2)
    depends_on_shear = has_chosen_angle = True

    def __init__(self, c: Calc, w: Web, p: NbrParameters) -> None:
        super().__init__(c, w, p)
        self.cot_theta, self.cot_limits = cot(p.theta), (1.0, cot(30))

    def _crushing(self, alpha_v2: Value) -> Value:
        w, theta = self.web, self.p.theta
        web = 0.54 * alpha_v2 * self.f_cd * w.b_w * w.d
        return web * sin(theta) ** 2 * (cot(w.alpha) + cot(theta))

    def _inclination(self) -> Value:
        return (cot(self.web.alpha) + cot(self.p.theta)) * sin(self.web.alpha)

    def _in_bending(self, V_c0: Value) -> Value:
        V_c1 = V_c0 * clamp((self.V_Rd_max - self.web.V) / (self.V_Rd_max - V_c0), 0, 1)
        title = _("Concrete term, falling as the strut nears crushing")
        return self.c.step("V_c1", V_c1, N, title, self.strut_clause)

    def _shift(self) -> Value:
        w = self.web
        if w.alpha < 90:
            return w.d
        return minimum(0.5 * w.d * self.cot_theta * w.V / (w.V - self.V_c), w.d)


class SlabShear(ModelOneShear):
    shear_clause = NBR6118("19.4", 2)

    def __init__(self, c: Calc, w: Web, p: NbrParameters) -> None:
        super().__init__(c, w, p)
        V_Rd = V_Rd1(c, w, f_ctm=self.f_ctm, gamma_c=p.gamma_c, bars_curtailed=p.bars_curtailed)
        self.V_concrete = V_Rd
        if w.has_stirrups:
            V_Rd = c.step("V_Rd", maximum(V_Rd, self.V_Rd), N, Titles.RESISTANCE, self.shear_clause)
        self.V_Rd = V_Rd

    def _f_ywd(self) -> Value:
        c, w, clause = self.c, self.web, NBR6118("19.4.2", 2)
        most = clamp(250 + 185 * (w.h - 150) / 200, 250, 435)
        most = c.step("f_ywd,max", most, MPA, _("Most that a slab's stirrups count for"), clause)
        f_ywd = minimum(w.f_ywk / self.p.gamma_s, most)
        return c.step("f_ywd", f_ywd, MPA, _("Design yield strength"), clause)

    def scope(self) -> None:
        if not self.web.is_slab:
            reason = _("Only for slabs and members wider than 5 d. Check a beam by model I or II.")
            self.c.in_scope(self.web.b_w > 5 * self.web.d, reason, _WIDE)
            self.c.note(_WIDE)
        super().scope()

    def _stirrups_needed(self) -> Value:
        return where(self.web.V <= self.V_concrete, 0.0, super()._stirrups_needed())

    def minimum(self) -> Minimum:
        waiver = not_required(self.web.V <= self.V_concrete, Titles.CONCRETE_SUFFICES, _SLABS)
        return super().minimum()._replace(waiver=waiver)

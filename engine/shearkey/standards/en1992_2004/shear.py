"""Shear, EN 1992-1-1:2004 6.2.1 to 6.2.3 and 9.2.2. The formulas of the truss are in `truss`."""

from dataclasses import replace
from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Clause,
    Value,
    absolute,
    assumption,
    clamp,
    cot,
    floor,
    maximum,
    minimum,
    not_required,
    sin,
    sqrt,
    where,
)
from shearkey.mechanics.bars import bar_area
from shearkey.standards.en1992_2004 import EN2004, materials, truss
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.shear import Chord, Minimum, Need, Spacings, Titles, Web
from shearkey.standards.terms.spans import NearLoads, SpanRules
from shearkey.text import _
from shearkey.units import MM, MPA, ONE, N

_CONCRETE = EN2004("6.2.2(1)", 2)
_STRUT = EN2004("6.2.3(3)", 2)
_CENTRAL_STIRRUPS = EN2004("(6.19)", 1)
_NO_PRESTRESS = assumption(
    _("Axial compression does not raise αcw above 1; above 0.6 fcd it lowers it, by (6.11cN).")
)
LEVER_ARM = EN2004("6.2.3(1)", 2)
RECOMMENDED = assumption(
    _("National parameters are those that CEN recommends, unless changed. No annex is applied.")
)
_THIN_SLAB = _("A slab less than 200 mm deep may not rely on stirrups: only its concrete counts.")
_FLAT_STRUT = _(
    "cot θ may exceed 2.5 here. An annex that allows this limits it by further rules, which a "
    "typed"
    "value does not bring."
)

_NEAR_LOADS = NearLoads(
    lambda a_v, d: clamp(a_v, 0.5 * d, 2 * d) / (2 * d),
    EN2004("6.2.2(6), 6.2.3(8)", 1),
    from_faces=True,
)
SPAN = SpanRules(
    lambda d, h: d, EN2004("6.2.1(8)", 2), 3, EN2004("5.3.1(3)", 1), near_loads=_NEAR_LOADS
)


class En2004Parameters(NamedTuple):
    """The national parameters and the engineer's choices. What is None is worked out."""

    gamma_c: Value
    gamma_s: Value
    alpha_cc: Value
    k_1: Value = 0.15
    k_min: Value = 0.035
    cot_theta_min: Value = 1.0
    cot_theta_max: Value = 2.5
    k_rho: Value = 0.08
    k_along: Value = 0.75
    k_across: Value = 0.75
    s_across_cap: Value = 600
    C_Rd_c: "Value | None" = None
    nu: "Value | None" = None
    nu_1: "Value | None" = None
    alpha_cw: "Value | None" = None
    z: "Value | None" = None
    cot_theta: "Value | None" = None
    low_stirrup_stress: bool = False
    z_N: "Value | None" = None
    """The section's own lever arm, under an axial force."""
    alpha_cc_shear: "Value | None" = None
    c_v_l: Value = 0.0
    """The cover of the compression bars, for the German annex."""
    tension_is_restraint: bool = False
    """For the British annex."""


def C_Rd_c(c: Calc, gamma_c: Value) -> Value:
    """The recommended value."""
    return c.national("C_Rd,c", 0.18 / gamma_c, ONE, _("Factor of VRd,c"), _CONCRETE)


def V_Rd_c(
    c: Calc,
    *,
    b_w: Value,
    d: Value,
    A_sl: Value,
    f_ck: Value,
    sigma_cp: Value,
    C_Rd_c: Value,
    k_1: Value = 0.15,
    k_min: Value = 0.035,
) -> Value:
    """`sigma_cp` is positive in compression, and already limited to 0.2 f_cd."""
    k = c.step("k", minimum(1 + sqrt(200 / d), 2), ONE, _("Size factor"), _CONCRETE)
    rho_l = c.step("rho_l", minimum(A_sl / (b_w * d), 0.02), ONE, Titles.STEEL_RATIO, _CONCRETE)
    title = _("Least shear strength")
    v_min = c.step("v_min", k_min * k**1.5 * sqrt(f_ck), MPA, title, EN2004("(6.3N)", 2))
    strength = maximum(C_Rd_c * k * (100 * rho_l * f_ck) ** (1 / 3), v_min) + k_1 * sigma_cp
    return c.step(
        "V_Rd,c", maximum(strength, 0) * b_w * d, N, Titles.CONCRETE_ALONE, EN2004("(6.2)", 2)
    )


def concrete_alone(c: Calc, w: Web, p: En2004Parameters, f_cd: Value) -> Value:
    stress = minimum(w.N / w.A_c, 0.2 * f_cd)
    sigma_cp = c.step("sigma_cp", stress, MPA, _("Axial stress"), _CONCRETE)
    factor = C_Rd_c(c, p.gamma_c) if p.C_Rd_c is None else p.C_Rd_c
    national = {"C_Rd_c": factor, "k_1": p.k_1, "k_min": p.k_min}
    return V_Rd_c(c, b_w=w.b_w, d=w.d, A_sl=w.A_sl, f_ck=w.f_ck, sigma_cp=sigma_cp, **national)


def f_ywd(c: Calc, f_ywk: Value, gamma_s: Value, low_stress: bool) -> Value:
    if not low_stress:
        return materials.f_yd(c, f_ywk, gamma_s, "f_ywd")
    stress = minimum(f_ywk / gamma_s, 0.8 * f_ywk)
    return c.step("f_ywd", stress, MPA, _("Design yield strength"), _STRUT)


def nu_1(c: Calc, nu: Value, f_ck: Value, low_stress: bool) -> Value:
    if low_stress:
        nu = where(f_ck <= 60, 0.6, maximum(0.9 - f_ck / 200, 0.5))
    return c.national("nu_1", nu, ONE, _("Strut strength factor"), _STRUT)


def alpha_cw(c: Calc, w: Web, f_cd: Value) -> Value:
    c.note(_NO_PRESTRESS, w.N > 0)
    falling = maximum(2.5 * (1 - w.N / (w.A_c * f_cd)), 0)
    factor = where(w.N / w.A_c > 0.6 * f_cd, falling, 1.0)
    return c.national("alpha_cw", factor, ONE, _("Chord stress factor"), _STRUT)


def check_near_load(c: Calc, w: Web, a_v: Value, f_ywd: Value, V_Rd_c: Value) -> None:
    title, clause = _("Stirrups within the central 0.75 av"), _CENTRAL_STIRRUPS
    count = c.step("n_av", floor(0.75 * a_v / w.s), ONE, title, clause)
    force = count * bar_area(w.legs, w.stirrup) * f_ywd * sin(w.alpha)
    V_Rd = c.step("V_Rd,av", force, N, Titles.STIRRUP_SHARE, clause)
    waivers = [
        not_required(a_v < 0, _("No load is reduced at this section.")),
        not_required(w.V <= V_Rd_c, _("The concrete alone carries the shear.")),
    ]
    title = _("Stirrups at a reduced load")
    advice = _("Add stirrups between the load and the support, or do not reduce the load.")
    c.check("near-load", title, w.V, V_Rd, N, clause, unless=waivers, advice=advice)


class En2004Shear(truss.EurocodeShear):
    """With the recommended rules. A national annex overrides the methods that it changes."""

    shear_clause, strut_clause = EN2004("6.2", 2), EN2004("6.2.1(6)", 2)

    def __init__(self, c: Calc, w: Web, p: En2004Parameters, f_ck: "Value | None" = None) -> None:
        """`f_ck` is the strength that counts, if that is not the web's own."""
        self.c, self.web, self.p = c, w, p
        self.f_ck = w.f_ck if f_ck is None else f_ck
        self.f_cd = self._f_cd()
        self.V_concrete = concrete_alone(c, self._counted_web(), self.concrete_factors(), self.f_cd)
        self.nu = self.web_factor() if p.nu is None else p.nu
        z = self._lever_arm() if p.z is None else p.z
        stress = f_ywd(c, w.f_ywk, p.gamma_s, p.low_stirrup_stress)
        self.truss = truss.WebTruss(c, w, z, stress, p.cot_theta, EN2004("6.2.3", 2))
        self.alpha_cw = self.chord_factor() if p.alpha_cw is None else p.alpha_cw
        factor = self.alpha_cw * (self.strut_factor() if p.nu_1 is None else p.nu_1)
        title = _("Strength of the strut")
        self.f_strut = c.step("f_cw", factor * self.f_cd, MPA, title, EN2004("(6.9)", 2))
        self.cot_limits = p.cot_theta_min, self.flattest_strut()
        self.resist(0.5 * w.b_w * w.d * self.nu * self.f_cd, EN2004("(6.5)", 2))
        if self.is_thin_slab:
            clause = EN2004("9.3.2(1)", 1)
            self.V_Rd = c.step("V_Rd", self.V_concrete, N, Titles.RESISTANCE, clause)

    @property
    def is_thin_slab(self) -> bool:
        w = self.web
        is_slab = w.is_wide or (w.is_slab and bool(w.b_w > w.h))
        return w.has_stirrups and is_slab and bool(w.h < 200)

    def _counted_web(self) -> Web:
        return self.web if self.f_ck is self.web.f_ck else replace(self.web, f_ck=self.f_ck)

    def _f_cd(self) -> Value:
        p = self.p
        if p.alpha_cc_shear is None and self.f_ck is self.web.f_ck:
            return materials.f_cd(self.c, self.f_ck, p.gamma_c, p.alpha_cc)
        alpha_cc = p.alpha_cc if p.alpha_cc_shear is None else p.alpha_cc_shear
        title, clause = _("Design compressive strength in shear"), EN2004("3.1.6(1)", 2)
        return self.c.step("f_cd,v", alpha_cc * self.f_ck / p.gamma_c, MPA, title, clause)

    def _lever_arm(self) -> Value:
        z, clause = self.usual_lever_arm()
        if self.p.z_N is not None:
            z = where(absolute(self.web.N) > 0, minimum(z, self.p.z_N), z)
        return self.c.step("z", z, MM, _("Lever arm"), clause)

    def usual_lever_arm(self) -> tuple[Value, Clause]:
        return 0.9 * self.web.d, LEVER_ARM

    def concrete_factors(self) -> En2004Parameters:
        return self.p

    def web_factor(self) -> Value:
        return materials.nu(self.c, self.f_ck)

    def chord_factor(self) -> Value:
        return alpha_cw(self.c, self.web, self.f_cd)

    def strut_factor(self) -> Value:
        return nu_1(self.c, self.nu, self.f_ck, self.p.low_stirrup_stress)

    def flattest_strut(self) -> Value:
        self.c.note(_FLAT_STRUT, self.p.cot_theta_max > 2.5)
        return self.p.cot_theta_max

    def least_stirrups(self) -> Limit:
        clause = EN2004("9.2.2(5)", 2)
        return Limit(truss.least_stirrups(self.c, self.web, self.p.k_rho, clause), clause)

    def scope(self) -> None:
        self.limit_axial_force(self.f_cd)
        self.limit_angle()
        self.c.note(_THIN_SLAB, self.is_thin_slab)

    def need(self) -> Need:
        need = super().need()
        if not self.is_thin_slab:
            return need
        limit = where(self.web.V <= self.V_concrete, need.V_limit, self.V_concrete)
        return need._replace(V_limit=limit)

    def minimum(self) -> Minimum:
        w, (a_w, clause) = self.web, self.least_stirrups()
        assert clause is not None
        waived = w.V <= self.V_concrete
        waiver = not_required(waived, Titles.CONCRETE_SUFFICES, EN2004("6.2.1(4)", 1))
        return Minimum(a_w, clause, waiver if w.is_slab else None)

    def spacings(self) -> Spacings:
        w, p, clause = self.web, self.p, EN2004("(9.8N)", 2)
        along, across = truss.largest_spacings(w, p.k_along, p.k_across, p.s_across_cap)
        if w.is_wide:
            across, clause = 1.5 * w.d, EN2004("9.3.2(5)", 1)
        return Spacings(along, across, EN2004("(9.6N)", 2), clause).named(self.c, w)

    def chord(self) -> Chord:
        c, w, z, shift = self.c, self.web, self.truss.z, EN2004("9.2.1.3(2)", 2)
        f_yd = materials.f_yd(c, w.f_yk, self.p.gamma_s)
        if w.has_stirrups and not (w.is_wide or self.is_thin_slab):
            return self.truss.chord(self.cot_theta, f_yd, EN2004("(6.18)", 2), shift)
        a_l = w.d
        if w.has_stirrups:
            a_l, shift = (
                maximum(w.d, z * (self.cot_theta - cot(w.alpha)) / 2),
                EN2004("9.3.1.1(4)", 1),
            )
        a_l = c.step("a_l", a_l, MM, Titles.SHIFT, shift)
        extra = c.step("Delta F_td", w.V_0 * a_l / z, N, Titles.EXTRA_TENSION, shift)
        return Chord(z, extra, a_l, f_yd)

    def further_checks(self) -> None:
        w = self.web
        if w.a_v is not None and w.has_stirrups:
            check_near_load(self.c, w, w.a_v, self.truss.f_ywd, self.V_concrete)

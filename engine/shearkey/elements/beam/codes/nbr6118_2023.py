"""NBR 6118:2023: models I and II for beams (17.4, 18.3.3), and slabs (19.4)."""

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
from shearkey.elements.beam.codes import edition as e
from shearkey.elements.beam.codes.truss import RELIEVING
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.section import Section
from shearkey.standards.nbr6118 import NBR6118, materials
from shearkey.standards.nbr6118.materials import NBR_CONCRETE
from shearkey.text import _, verbatim
from shearkey.units import MM, MM2_PER_MM, MM_SMALL, MPA, ONE, N

_DETAILING = NBR6118("18.3.3.2", 2)
_SLABS = NBR6118("19.4.1", 2)
_NEAR_SUPPORTS = NBR6118("17.4.1.2.1", 1)
_TIE = NBR6118.unverified(
    "17.4.2.2",
    _("Vc is zero in tension with the neutral axis outside the section, and otherwise unchanged."),
)
_WIDE = NBR6118.unverified("17.4.1.1.2", _("A member wider than 5 d is treated as a slab."))
_CHORD = NBR6118.unverified("18.3.2.4", _("Shear adds (al/d) VSd to the force in the main bars."))
_AXIS_OUTSIDE = assumption(
    _("The neutral axis is taken as outside the section where M/|N| is at most d − h/2.")
)
_LEAST_STEEL = assumption(_("The minimum stirrups are found with fywk of at most 500 MPa."))
_NO_BRITTLENESS = assumption(_("The brittleness factor ηc is not applied to VRd2."))
_DEEP = assumption(_("A beam whose span is less than 2 h is taken as a deep beam."))


def _combinations(m: Beam) -> tuple[e.Combination, ...]:
    return (
        e.Combination(m.gamma_G_nbr, m.gamma_Q_nbr, NBR6118("11.7.1", 1)),
        e.Combination(1.0, m.gamma_Q_nbr, RELIEVING, is_relieving=True),
    )


class ModelOne(e.Edition):
    id = "nbr6118-2023-model-1"
    title = _("NBR 6118:2023, model I")
    short_title = verbatim("NBR 6118 I")
    concretes = NBR_CONCRETE
    shear_clause = strut_clause = NBR6118("17.4.2.2", 2)
    span = e.SpanRules(
        _combinations, lambda m, d: d / 2, _NEAR_SUPPORTS, 2, _DEEP,
        near_loads=e.NearLoads(False, lambda a, d: a / (2 * d), _NEAR_SUPPORTS),
    )  # fmt: skip

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        s, m, clause = section, self.m, self.strut_clause
        self.f_cd = materials.f_cd(c, m.f_ck, m.gamma_c_nbr)
        self.f_ctm = materials.f_ctm(c, m.f_ck)
        f_ctd = materials.f_ctd(c, self.f_ctm, m.gamma_c_nbr)
        self.f_ywd = self._f_ywd()
        self.V_Rd_max = c.step(
            "V_Rd2", self._crushing(materials.alpha_v2(c, m.f_ck)), N, e.CRUSHING, clause
        )
        title = _("Concrete term in simple bending")
        V_c0 = c.step("V_c0", 0.6 * f_ctd * m.b_w * s.d, N, title, clause)
        self.V_c = c.step(
            "V_c", self._with_axial_force(self._in_bending(V_c0)), N, e.CONCRETE_SHARE, clause
        )
        V_sw = c.step(
            "V_sw", s.a_w * 0.9 * s.d * self.f_ywd * self._inclination(), N, e.STIRRUP_SHARE, clause
        )
        self.V_Rd = c.step("V_Rd3", self.V_c + V_sw, N, e.RESISTANCE, clause)
        self.V_concrete, self.V_yield, self.cot_theta = self.V_c, self.V_Rd, 1.0

    def _f_ywd(self) -> Value:
        return materials.f_yd_in_shear(self.c, self.m.f_ywk, self.m.gamma_s_nbr, "f_ywd")

    def _crushing(self, alpha_v2: Value) -> Value:
        return 0.27 * alpha_v2 * self.f_cd * self.m.b_w * self.s.d

    def _inclination(self) -> Value:
        return sin(self.m.alpha) + cos(self.m.alpha)

    def _in_bending(self, V_c0: Value) -> Value:
        return V_c0

    def _with_axial_force(self, V_c: Value) -> Value:
        s, m = self.s, self.m
        if s.beam.M_0 > 0:
            gain = minimum(1 + m.M_0 / maximum(m.M_Sd_max, s.M), 2)
            gain = self.c.step(
                "k_N", gain, ONE, _("Factor for the axial force"), NBR6118("17.4.2.2", 1)
            )
            V_c = where(s.N > 0, gain * V_c, V_c)
        return where(s.N < 0, where(s.M > absolute(s.N) * (s.d - m.h / 2), V_c, 0.0), V_c)

    def scope(self) -> None:
        self.limit_axial_force(self.f_cd)
        self._limit_decompression()
        self.c.note(_TIE, self.s.N < 0)
        self.c.note(_AXIS_OUTSIDE, self.s.N < 0)
        self.c.note(_NO_BRITTLENESS, self.s.beam.f_ck > 40)

    def _limit_decompression(self) -> None:
        """M0 = N W/Ac is typed once, so it may belong to a case with more compression."""
        s, m = self.s, self.m
        if s.beam.M_0 > 0:
            is_rectangle = s.beam.shape == "rectangle" and s.beam.A_c is None
            most = s.N * m.h / (6 if is_rectangle else 2)
            reason = _("The decompression moment is more than this axial force can give.")
            self.c.in_scope((s.N <= 0) | (m.M_0 <= most * 1.001), reason, NBR6118("17.4.2.2", 1))

    def _stirrups_needed(self) -> Value:
        return self.beyond(self.V_c) / (0.9 * self.s.d * self.f_ywd * self._inclination())

    def need(self) -> e.Need:
        return e.Need(self.required(self._stirrups_needed(), self.strut_clause), self.V_Rd_max)

    def minimum(self) -> e.Minimum:
        c, m, clause = self.c, self.m, NBR6118("17.4.1.1.1", 2)
        c.note(_LEAST_STEEL, m.f_ywk > 500)
        ratio = 0.2 * self.f_ctm / minimum(m.f_ywk, 500)
        ratio = c.step("rho_sw,min", ratio, ONE, _("Least ratio of stirrups"), clause)
        a_w = c.step("a_sw,min", ratio * m.b_w * sin(m.alpha), MM2_PER_MM, e.MINIMUM, clause)
        return e.Minimum(a_w, clause)

    def spacings(self) -> e.Spacings:
        V, d, V_Rd2 = self.s.V_0, self.s.d, self.V_Rd_max
        along = where(V <= 0.67 * V_Rd2, minimum(0.6 * d, 300), minimum(0.3 * d, 200))
        across = where(V <= 0.2 * V_Rd2, minimum(d, 800), minimum(0.6 * d, 350))
        return e.Spacings(
            self.c.step("s_l,max", along, MM, e.ALONG, _DETAILING),
            self.c.step("s_t,max", across, MM, e.ACROSS, _DETAILING),
            _DETAILING,
            _DETAILING,
        )

    def _shift(self) -> Value:
        s, alpha = self.s, self.m.alpha
        shift = s.d * (s.V * (1 + cot(alpha)) / (2 * (s.V - self.V_c)) - cot(alpha))
        return clamp(shift, (0.2 if s.beam.alpha == 45 else 0.5) * s.d, s.d)

    def chord(self) -> e.Chord:
        c, s = self.c, self.s
        shift = where(s.V > self.V_c, self._shift(), s.d)
        a_l = c.step("a_l", shift, MM, e.SHIFT, NBR6118(self.strut_clause.number, 1))
        return e.Chord(
            c.step("z", 0.9 * s.d, MM, _("Lever arm")),
            c.step("Delta F_td", a_l / s.d * s.V_0, N, e.EXTRA_TENSION, _CHORD),
            a_l,
            materials.f_yd(c, self.m.f_yk, self.m.gamma_s_nbr),
        )

    def further_checks(self) -> None:
        c, m = self.c, self.m
        if self.s.beam.has_stirrups:
            least = c.step("⌀_w,min", 5, MM_SMALL, _("Thinnest stirrup permitted"), _DETAILING)
            most = c.step(
                "⌀_w,max", m.b_w / 10, MM_SMALL, _("Thickest stirrup permitted"), _DETAILING
            )
            title = _("Least stirrup diameter")
            c.check(
                "minimum-stirrup-size",
                title,
                least,
                m.stirrup,
                MM_SMALL,
                _DETAILING,
                detailing=True,
            )
            title = _("Largest stirrup diameter")
            c.check(
                "maximum-stirrup-size", title, m.stirrup, most, MM_SMALL, _DETAILING, detailing=True
            )


class ModelTwo(ModelOne):
    id = "nbr6118-2023-model-2"
    title = _("NBR 6118:2023, model II")
    short_title = verbatim("NBR 6118 II")
    shear_clause = strut_clause = NBR6118("17.4.2.3", 2)

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        self.cot_theta, self.cot_limits = cot(self.m.theta_nbr), (1.0, cot(30))

    @property
    def depends_on_shear(self) -> bool:
        return True

    @property
    def has_chosen_angle(self) -> bool:
        return True

    def _crushing(self, alpha_v2: Value) -> Value:
        m, theta = self.m, self.m.theta_nbr
        web = 0.54 * alpha_v2 * self.f_cd * m.b_w * self.s.d
        return web * sin(theta) ** 2 * (cot(m.alpha) + cot(theta))

    def _inclination(self) -> Value:
        return (cot(self.m.alpha) + cot(self.m.theta_nbr)) * sin(self.m.alpha)

    def _in_bending(self, V_c0: Value) -> Value:
        V_c1 = V_c0 * clamp((self.V_Rd_max - self.s.V) / (self.V_Rd_max - V_c0), 0, 1)
        title = _("Concrete term, falling as the strut nears crushing")
        return self.c.step("V_c1", V_c1, N, title, self.strut_clause)

    def _shift(self) -> Value:
        s = self.s
        if s.beam.alpha < 90:
            return s.d
        return minimum(0.5 * s.d * cot(self.m.theta_nbr) * s.V / (s.V - self.V_c), s.d)


class Slab(ModelOne):
    id = "nbr6118-2023-slab"
    title = _("NBR 6118:2023, slabs")
    short_title = _("NBR slabs")
    shear_clause = NBR6118("19.4", 2)
    span = e.SpanRules(_combinations, lambda m, d: d / 2, _NEAR_SUPPORTS, 2, _DEEP)

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        self.V_concrete = self._V_Rd1()
        if section.beam.has_stirrups:
            V_Rd = maximum(self.V_concrete, self.V_Rd)
            self.V_Rd = c.step("V_Rd", V_Rd, N, e.RESISTANCE, self.shear_clause)
        else:
            self.V_Rd = self.V_concrete

    def _V_Rd1(self) -> Value:
        c, s, m = self.c, self.s, self.m
        f_ctm = self.f_ctm
        if s.beam.f_ck > 60:
            f_ck = c.step(
                "f_ck,lim", 60, MPA, _("Most that fck counts for in τRd"), NBR6118("19.4.1", 1)
            )
            f_ctm = materials.f_ctm(c, f_ck, "f_ct,m,lim")
        title = _("Shear strength of the concrete")
        tau_Rd = c.step("tau_Rd", 0.25 * (0.7 * f_ctm / m.gamma_c_nbr), MPA, title, _SLABS)
        size = 1.0 if m.bars_curtailed else maximum(1.6 - s.d / 1000, 1)
        k = c.step("k", size, ONE, _("Size factor"), _SLABS)
        rho = c.step("rho_1", minimum(s.A_sl / (m.b_w * s.d), 0.02), ONE, e.STEEL_RATIO, _SLABS)
        stress = maximum(tau_Rd * k * (1.2 + 40 * rho) + 0.15 * s.N / s.A_c, 0)
        return c.step("V_Rd1", stress * m.b_w * s.d, N, e.CONCRETE_ALONE, _SLABS)

    def _f_ywd(self) -> Value:
        c, m, clause = self.c, self.m, NBR6118("19.4.2", 2)
        most = clamp(250 + 185 * (m.h - 150) / 200, 250, 435)
        most = c.step("f_ywd,max", most, MPA, _("Most that a slab's stirrups count for"), clause)
        f_ywd = minimum(m.f_ywk / m.gamma_s_nbr, most)
        return c.step("f_ywd", f_ywd, MPA, _("Design yield strength"), clause)

    def scope(self) -> None:
        if not self.m.is_slab:
            reason = _("Only for slabs and members wider than 5 d. Check a beam by model I or II.")
            self.c.in_scope(self.m.b_w > 5 * self.s.d, reason, _WIDE)
            self.c.note(_WIDE)
        super().scope()

    def _stirrups_needed(self) -> Value:
        return where(self.s.V <= self.V_concrete, 0.0, super()._stirrups_needed())

    def minimum(self) -> e.Minimum:
        waiver = not_required(self.s.V <= self.V_concrete, e.CONCRETE_SUFFICES, _SLABS)
        return super().minimum()._replace(waiver=waiver)

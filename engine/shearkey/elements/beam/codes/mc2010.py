"""fib Model Code 2010, 7.3.3, at its three levels of approximation."""

from shearkey.calc import (
    Calc,
    Truth,
    Value,
    absolute,
    assumption,
    clamp,
    cot,
    maximum,
    minimum,
    negate,
    not_required,
    sqrt,
    threshold,
    value_of,
    where,
)
from shearkey.elements.beam.codes import edition as e
from shearkey.elements.beam.codes import truss
from shearkey.elements.beam.codes.strain import epsilon_x
from shearkey.elements.beam.section import Section
from shearkey.standards.mc2010 import MC2010, materials
from shearkey.text import Text, _, verbatim
from shearkey.units import DEG, MM, ONE, N

_PLAIN = MC2010("7.3.3.2", 2)
_TRUSS = MC2010("7.3.3.3", 1)
_TOO_LIGHT = MC2010.unverified("7.13.5.2", _("Stirrups below 0.08 √fck/fywk are ignored."))
_LEVEL_ONE_ANGLE = MC2010.unverified(
    "7.3.3.3", _("At level I the strut is at least 30° steep, or 40° with axial tension.")
)
_DOUBLED = MC2010.unverified(
    "7.3.3.1", _("εx is doubled where tension cracks the compressed face.")
)
_CHORD = MC2010.unverified(
    "7.3.3.3",
    _("ΔFtd is V with no stirrups, and 0.5 (V + VRd,c)(cot θ − cot α) at level III."),
)
_CONTROL = MC2010.unverified(
    "7.3.3.1", _("The control section is at d from the face of the support.")
)
_SPACINGS = assumption(_("The limits on stirrup spacing are those of EN 1992-1-1:2004."))
_AT_LEAST_PLAIN = assumption(_("Stirrups never leave a section weaker than it is without them."))
_K_V = _("Factor of the concrete term")
_FLATTEST = _("Flattest strut permitted")


class _ModelCode(e.Edition):
    shear_clause = MC2010("7.3.3", 2)
    strut_clause = _TRUSS
    span = e.SpanRules(truss.combinations, lambda m, d: d, _CONTROL, 3, e.DEEP_BELOW_3H)

    cot_max: Value
    V_truss: Value = 0.0

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        s, m = section, self.m
        self.z = c.step("z", 0.9 * s.d, MM, _("Lever arm"), MC2010("7.3.3.1", 2))
        f_ywd = materials.f_yd(c, m.f_ywk, m.gamma_s, _TRUSS, "f_ywd")
        self.truss = truss.Truss(c, s, self.z, f_ywd, _TRUSS)
        brittleness = minimum((30 / m.f_ck) ** (1 / 3), 1)
        eta_fc = c.step("eta_fc", brittleness, ONE, _("Brittleness factor"), _TRUSS)
        self.f_cd = materials.f_cd(c, m.f_ck, m.gamma_c, _TRUSS)
        self.f_web = eta_fc * self.f_cd
        self.a_min = truss.least_stirrups(c, m, 0.08, MC2010("7.13.5.2", 1))
        self.has_truss = s.a_w >= self.a_min

    def concrete(self, k_v: Value, symbol: str, title: Text) -> Value:
        m = self.m
        V = k_v * minimum(sqrt(m.f_ck), 8) / m.gamma_c * self.z * m.b_w
        return self.c.step(symbol, V, N, title, MC2010("(7.3-17)", 2))

    def settle(self, V_truss: Value, f_strut_at_45: Value) -> None:
        """The truss, where there are enough stirrups to form one."""
        self.cot_limits = 1.0, self.cot_max
        c, steepest = self.c, self.truss.crushing(f_strut_at_45, 1.0)
        if not self.s.beam.has_stirrups:
            self.V_Rd, self.V_yield, self.cot_theta = self.V_concrete, 0.0, 1.0
            self.V_Rd_max = c.step("V_Rd,max", steepest, N, e.CRUSHING, truss.STEEPEST_STRUT)
            return
        V_Rd = where(self.has_truss, V_truss, self.V_concrete)
        self.V_Rd = c.step("V_Rd", V_Rd, N, e.RESISTANCE, self.shear_clause)

    @property
    def has_chosen_angle(self) -> bool:
        return self.m.cot_theta is not None

    def limit(self) -> None:
        c = self.c
        self.limit_axial_force(self.f_cd)
        c.note(_("The Model Code has no legal standing of its own."))
        if self.s.beam.has_stirrups:
            c.note(_TOO_LIGHT, negate(self.has_truss))
            c.note(_AT_LEAST_PLAIN, self.has_truss & (self.V_Rd > self.V_truss))
        if self.m.cot_theta is not None:
            c.in_scope(self.m.cot_theta <= self.cot_max, truss.ANGLE_OUT_OF_RANGE, _TRUSS)

    def plain_suffices(self) -> Truth:
        return self.s.V <= self.V_concrete

    def minimum(self) -> e.Minimum:
        waiver = not_required(self.plain_suffices(), e.CONCRETE_SUFFICES)
        return e.Minimum(self.a_min, MC2010("7.13.5.2", 1), waiver if self.m.is_slab else None)

    def spacings(self) -> e.Spacings:
        return truss.spacings(self.c, self.s, (0.75, 0.75, 600), _SPACINGS, _SPACINGS)

    def chord(self) -> e.Chord:
        m = self.m
        f_yd = materials.f_yd(self.c, m.f_yk, m.gamma_s, _TRUSS)
        self.c.note(_CHORD, not self.s.beam.has_stirrups)
        return self.truss.chord(self.cot_theta, f_yd, _TRUSS, _TRUSS)


class LevelOne(_ModelCode):
    id = "mc2010-level-1"
    title = _("fib Model Code 2010, level I")
    short_title = verbatim("MC2010 I")

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        k_v = c.step("k_v", 180 / (1000 + 1.25 * self.z), ONE, _K_V, _PLAIN)
        self.V_concrete = self.concrete(k_v, "V_Rd,c", e.CONCRETE_ALONE)
        k_eps = c.step("k_epsilon", 0.55, ONE, _("Strut strength factor"), _TRUSS)
        self.f_strut = k_eps * self.f_web
        angle = where(section.N < 0, 40.0, 30.0)
        self.cot_max = cot(c.step("theta_min", angle, DEG, _FLATTEST, _LEVEL_ONE_ANGLE))
        if section.beam.has_stirrups:
            self.cot_theta = self.truss.best_angle(self.f_strut, 1, self.cot_max)
            self.V_yield = self.truss.stirrups(self.cot_theta)
            self.V_Rd_max = self.truss.strut(self.f_strut, self.cot_theta)
            self.V_truss = minimum(self.V_yield, self.V_Rd_max)
        at_least_plain = maximum(self.V_truss, self.V_concrete)
        self.settle(where(self._plain_applies(), at_least_plain, self.V_truss), self.f_strut)

    def _plain_applies(self) -> Truth:
        beam = self.s.beam
        return (absolute(self.s.N) <= 0) & (beam.f_ck <= 70 and beam.f_yk <= 600 and beam.d_g >= 10)

    def plain_suffices(self) -> Truth:
        return super().plain_suffices() & self._plain_applies()

    def scope(self) -> None:
        reason = _(
            "Without minimum stirrups, level I needs fck ≤ 70 MPa, fyk ≤ 600 MPa, aggregate of "
            "10 mm or more and no axial force. Use level II."
        )
        self.c.in_scope(self.has_truss | self._plain_applies(), reason, MC2010("7.3.3.2", 1))
        self.limit()

    def need(self) -> e.Need:
        cot_theta = self.truss.flattest_angle(self.f_strut, 1, self.cot_max)
        self.truss.strut(self.f_strut, cot_theta, "V_Rd,max,d")
        a_w = where(self.plain_suffices(), 0.0, self.truss.stirrups_for(self.s.V, cot_theta))
        return e.Need(self.required(a_w, _TRUSS), self.truss.limit(self.f_strut, 1))


def _k_epsilon(eps_x: Value, cot_theta: Value) -> Value:
    return minimum(1 / (1.2 + 55 * (eps_x + (eps_x + 0.002) * cot_theta**2)), 0.65)


class LevelTwo(_ModelCode):
    id = "mc2010-level-2"
    title = _("fib Model Code 2010, level II")
    short_title = verbatim("MC2010 II")

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        s, m = section, self.m
        self.eps_x = epsilon_x(c, s, s.M / self.z, MC2010("(7.3-16)", 1), _DOUBLED)
        aggregate = maximum(32 / (16 + where(m.f_ck > 70, 0.0, m.d_g)), 0.75)
        k_dg = c.step("k_dg", aggregate, ONE, _("Factor for the aggregate size"), _PLAIN)
        k_v = 0.4 / (1 + 1500 * self.eps_x) * (1300 / (1000 + k_dg * self.z))
        self.V_concrete = self.concrete(
            c.step("k_v", k_v, ONE, _K_V, _PLAIN), "V_Rd,c", e.CONCRETE_ALONE
        )
        angle = minimum(20 + 10000 * self.eps_x, 45)
        self.cot_max = cot(c.step("theta_min", angle, DEG, _FLATTEST, _TRUSS))
        self.f_strut_at_45 = self.f_strut(1.0, "k_epsilon,45")
        self.V_truss = self.resist_with_stirrups() if s.beam.has_stirrups else 0.0
        self.settle(maximum(self.V_truss, self.V_concrete), self.f_strut_at_45)

    def f_strut(self, cot_theta: Value, symbol: str) -> Value:
        k_eps = _k_epsilon(self.eps_x, cot_theta)
        return self.c.step(symbol, k_eps, ONE, _("Strut strength factor"), _TRUSS) * self.f_web

    def resist_with_stirrups(self, index: str = "") -> Value:
        self.cot_theta = self._best_angle(index)
        self.V_yield = self.truss.stirrups(self.cot_theta, f"V_Rd,s{index}")
        f_strut = self.f_strut(self.cot_theta, f"k_epsilon{index}")
        self.V_Rd_max = self.truss.strut(f_strut, self.cot_theta, f"V_Rd,max{index}")
        return minimum(self.V_yield, self.V_Rd_max)

    def _best_angle(self, index: str) -> Value:
        """VRd,s = VRd,max is 1 + cot²θ = r kε: a quadratic in cot²θ until kε reaches its cap."""
        c = self.c
        if self.m.cot_theta is not None:
            return self.m.cot_theta
        r, title = self.truss.strength_ratio(self.f_web), _("Term of 1/kε = A + B cot²θ")
        A = c.step("A", 1.2 + 55 * self.eps_x, ONE, title, _TRUSS)
        B = c.step("B", 55 * (self.eps_x + 0.002), ONE, title, _TRUSS)
        root = minimum((sqrt((A - B) ** 2 + 4 * B * r) - A - B) / (2 * B), 0.65 * r - 1)
        root = c.step("u", root, ONE, _("cot²θ at which stirrups and strut are equally used"))
        cot_theta = clamp(sqrt(maximum(root, 0)), 1, self.cot_max)
        symbol = f"cot theta_{index[1:]}" if index else "cot theta"
        return c.step(symbol, cot_theta, ONE, e.INCLINATION, truss.BEST_ANGLE)

    @property
    def depends_on_shear(self) -> bool:
        return True

    def scope(self) -> None:
        self.c.in_scope(self.s.A_sl > 0, e.NO_TENSION_STEEL, MC2010("(7.3-16)", 2))
        self.limit()
        self.warn_of_no_moment()

    def _design_angle(self) -> Value:
        if self.m.cot_theta is not None:
            return self.m.cot_theta
        m, z, eps_x = self.m, value_of(self.z), value_of(self.eps_x)
        V: Value = value_of(self.s.V_0)
        web = value_of(m.b_w * self.f_web) * z
        cot_alpha = value_of(cot(m.alpha))

        def stands(cot_theta: Value) -> Truth:
            strut: Value = web * _k_epsilon(eps_x, cot_theta) * (cot_theta + cot_alpha)
            return strut / (1 + cot_theta**2) >= V

        flattest = threshold(stands, 1.0, value_of(self.cot_max), halvings=32)
        flattest = where(stands(1.0), flattest, 1.0)
        title, after = _("Flattest strut that carries the shear"), (self.cot_max, self.s.V_0)
        return self.c.solved("cot theta_d", flattest, ONE, title, _TRUSS, after=after)

    def stirrups_needed(self) -> Value:
        cot_theta = self._design_angle()
        self.truss.strut(self.f_strut(cot_theta, "k_epsilon,d"), cot_theta, "V_Rd,max,d")
        return self.truss.stirrups_for(self.s.V, cot_theta)

    def need(self) -> e.Need:
        a_w = where(self.plain_suffices(), 0.0, self.stirrups_needed())
        chosen = self.m.cot_theta
        f_strut = self.f_strut_at_45 if chosen is None else self.f_strut(chosen, "k_epsilon,d")
        return e.Need(self.required(a_w, _TRUSS), self.truss.limit(f_strut, 1))


class LevelThree(LevelTwo):
    id = "mc2010-level-3"
    title = _("fib Model Code 2010, level III")
    short_title = verbatim("MC2010 III")

    def __init__(self, c: Calc, section: Section) -> None:
        self.V_added: Value = 0.0
        super().__init__(c, section)
        if not section.beam.has_stirrups:
            self._add_concrete()

    def _add_concrete(self) -> None:
        """The concrete term and the strut of level III, which need no stirrups to be known."""
        c, chosen = self.c, self.m.cot_theta
        f_strut = self.f_strut(self.cot_max, "k_epsilon,min")
        V_flattest = self.truss.strut(f_strut, self.cot_max, "V_Rd,max,min")
        k_v = maximum(0.4 / (1 + 1500 * self.eps_x) * (1 - self.s.V / V_flattest), 0)
        k_v = c.step("k_v,III", k_v, ONE, _K_V, _TRUSS)
        self.V_c_III = self.concrete(k_v, "V_Rd,c,III", e.CONCRETE_SHARE)
        self.cot_III, self.V_max_III = self.cot_max, V_flattest
        if chosen is not None:
            f_strut = self.f_strut(chosen, "k_epsilon,III")
            self.cot_III, self.V_max_III = chosen, self.truss.strut(f_strut, chosen, "V_Rd,max,III")

    def resist_with_stirrups(self, index: str = ",II") -> Value:
        c, s = self.c, self.s
        V_II = c.step(
            "V_Rd,II", super().resist_with_stirrups(index), N, _("Resistance at level II"), _TRUSS
        )
        self._add_concrete()
        V_s = self.truss.stirrups(self.cot_III, "V_Rd,s,III")
        V_III = minimum(self.V_c_III + V_s, self.V_max_III)
        V_III = c.step("V_Rd,III", V_III, N, _("Resistance at level III"), _TRUSS)
        is_third = V_III >= V_II
        if s.is_reduced:  # the level that acts must also carry the unreduced shear in its strut
            ratio = truss.shear_ratio(s)
            is_third = minimum(V_III, ratio * self.V_max_III) >= minimum(
                V_II, ratio * self.V_Rd_max
            )
        self.V_added = where(is_third, self.V_c_III, 0.0)
        c.step("V_Rd,s", where(is_third, V_s, self.V_yield), N, e.STIRRUP_SHARE, _TRUSS)
        self.V_yield = where(is_third, self.V_c_III + V_s, self.V_yield)
        V_Rd_max = where(is_third, self.V_max_III, self.V_Rd_max)
        self.V_Rd_max = c.step("V_Rd,max", V_Rd_max, N, e.CRUSHING, _TRUSS)
        if self.m.cot_theta is None:
            cot_theta = where(is_third, self.cot_III, self.cot_theta)
            self.cot_theta = c.step("cot theta", cot_theta, ONE, e.INCLINATION, _TRUSS)
        return where(is_third, V_III, V_II)

    def scope(self) -> None:
        super().scope()
        warning = _("Level III needs at least the minimum stirrups, so level II is used.")
        self.c.note(warning, negate(self.has_truss))

    def stirrups_needed(self) -> Value:
        at_III = self.truss.stirrups_for(self.beyond(self.V_c_III), self.cot_III)
        return where(self.s.V_0 <= self.V_max_III, at_III, super().stirrups_needed())

    def chord(self) -> e.Chord:
        chord = super().chord()
        if not self.s.beam.has_stirrups:
            return chord
        extra = 0.5 * (self.s.V_0 + self.V_added) * (self.cot_theta - cot(self.m.alpha))
        return chord._replace(
            extra_tension=self.c.step("Delta F_td", extra, N, e.EXTRA_TENSION, _CHORD)
        )

"""Shear, fib Model Code 2010 7.3.3, at its three levels of approximation."""

from abc import abstractmethod
from typing import NamedTuple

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
from shearkey.standards.en1992_2004 import truss
from shearkey.standards.mc2010 import MC2010, materials, torsion
from shearkey.standards.mc2010.strain import epsilon_x
from shearkey.standards.terms.shear import Chord, Minimum, Need, ShearDesign, Spacings, Titles, Web
from shearkey.standards.terms.spans import DEEP_BELOW_3H, SpanRules
from shearkey.text import Text, _
from shearkey.units import DEG, MM, ONE, N

_PLAIN = MC2010("7.3.3.2", 2)
_TRUSS = MC2010("7.3.3.3", 1)
_MINIMUM = MC2010("7.13.5.2", 1)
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

SPAN = SpanRules(lambda d, h: d, _CONTROL, 3, DEEP_BELOW_3H)


class ModelCodeParameters(NamedTuple):
    gamma_c: Value
    gamma_s: Value
    cot_theta: "Value | None" = None
    """The engineer's choice."""


def k_v_level_two(c: Calc, w: Web, eps_x: Value, z: Value) -> Value:
    aggregate = maximum(32 / (16 + where(w.f_ck > 70, 0.0, w.d_g)), 0.75)
    k_dg = c.step("k_dg", aggregate, ONE, _("Factor for the aggregate size"), _PLAIN)
    return c.step("k_v", 0.4 / (1 + 1500 * eps_x) * (1300 / (1000 + k_dg * z)), ONE, _K_V, _PLAIN)


def k_epsilon(eps_x: Value, cot_theta: Value) -> Value:
    return minimum(1 / (1.2 + 55 * (eps_x + (eps_x + 0.002) * cot_theta**2)), 0.65)


def balanced_angle(c: Calc, eps_x: Value, r: Value) -> Value:
    """VRd,s = VRd,max is 1 + cot²θ = r kε: a quadratic in cot²θ until kε reaches its cap."""
    title = _("Term of 1/kε = A + B cot²θ")
    A = c.step("A", 1.2 + 55 * eps_x, ONE, title, _TRUSS)
    B = c.step("B", 55 * (eps_x + 0.002), ONE, title, _TRUSS)
    root = minimum((sqrt((A - B) ** 2 + 4 * B * r) - A - B) / (2 * B), 0.65 * r - 1)
    root = c.step("u", root, ONE, _("cot²θ at which stirrups and strut are equally used"))
    return sqrt(maximum(root, 0))


class ModelCodeShear(ShearDesign):
    shear_clause, strut_clause = MC2010("7.3.3", 2), _TRUSS

    cot_max: Value
    V_truss: Value = 0.0

    def __init__(self, c: Calc, w: Web, p: ModelCodeParameters) -> None:
        self.c, self.web, self.p = c, w, p
        self.z = c.step("z", 0.9 * w.d, MM, _("Lever arm"), MC2010("7.3.3.1", 2))
        f_ywd = materials.f_yd(c, w.f_ywk, p.gamma_s, _TRUSS, "f_ywd")
        self.truss = truss.WebTruss(c, w, self.z, f_ywd, p.cot_theta, _TRUSS)
        self.f_link = f_ywd
        brittleness = minimum((30 / w.f_ck) ** (1 / 3), 1)
        eta_fc = c.step("eta_fc", brittleness, ONE, _("Brittleness factor"), _TRUSS)
        self.f_cd = materials.f_cd(c, w.f_ck, p.gamma_c, _TRUSS)
        self.f_web = eta_fc * self.f_cd
        self.a_min = truss.least_stirrups(c, w, 0.08, _MINIMUM)
        self.has_truss, self.has_chosen_angle = w.a_w >= self.a_min, p.cot_theta is not None
        self.resist()

    @abstractmethod
    def resist(self) -> None: ...

    def concrete(self, k_v: Value, symbol: str, title: Text) -> Value:
        V = k_v * minimum(sqrt(self.web.f_ck), 8) / self.p.gamma_c * self.z * self.web.b_w
        return self.c.step(symbol, V, N, title, MC2010("(7.3-17)", 2))

    def settle(self, V_truss: Value, f_strut_at_45: Value) -> None:
        """The truss, where there are enough stirrups to form one."""
        c, self.cot_limits = self.c, (1.0, self.cot_max)
        if self.web.has_stirrups:
            V_Rd = where(self.has_truss, V_truss, self.V_concrete)
            self.V_Rd = c.step("V_Rd", V_Rd, N, Titles.RESISTANCE, self.shear_clause)
        else:
            self.V_Rd, self.V_yield = self.V_concrete, 0.0
            steepest = self.truss.crushing(f_strut_at_45, 1.0)
            self.V_Rd_max = c.step("V_Rd,max", steepest, N, Titles.CRUSHING, truss.STEEPEST_STRUT)

    def scope(self) -> None:
        c = self.c
        self.limit_axial_force(self.f_cd)
        c.note(_("The Model Code has no legal standing of its own."))
        if self.web.has_stirrups:
            c.note(_TOO_LIGHT, negate(self.has_truss))
            c.note(_AT_LEAST_PLAIN, self.has_truss & (self.V_Rd > self.V_truss))
        if self.p.cot_theta is not None:
            c.in_scope(self.p.cot_theta <= self.cot_max, truss.ANGLE_OUT_OF_RANGE, _TRUSS)

    def stirrups_used(self, need: Need) -> Value:
        return self.truss.stirrups_for(self.web.V, self.cot_theta)

    @abstractmethod
    def strut_strength(self) -> Value:
        """At the angle that acts."""

    def plain_suffices(self) -> Truth:
        return self.web.V <= self.V_concrete

    def minimum(self) -> Minimum:
        waiver = not_required(self.plain_suffices(), Titles.CONCRETE_SUFFICES)
        return Minimum(self.a_min, _MINIMUM, waiver if self.web.is_slab else None)

    def spacings(self) -> Spacings:
        limits = truss.largest_spacings(self.web)
        return Spacings(*limits, _SPACINGS, _SPACINGS).named(self.c, self.web)

    def chord(self) -> Chord:
        f_yd = materials.f_yd(self.c, self.web.f_yk, self.p.gamma_s, _TRUSS)
        self.c.note(_CHORD, not self.web.has_stirrups)
        return self.truss.chord(self.cot_theta, f_yd, _TRUSS, _TRUSS)


class LevelOneShear(ModelCodeShear):
    def resist(self) -> None:
        c, w = self.c, self.web
        k_v = c.step("k_v", 180 / (1000 + 1.25 * self.z), ONE, _K_V, _PLAIN)
        self.V_concrete = self.concrete(k_v, "V_Rd,c", Titles.CONCRETE_ALONE)
        k_eps = c.step("k_epsilon", 0.55, ONE, _("Strut strength factor"), _TRUSS)
        self.f_strut = k_eps * self.f_web
        angle = where(w.N < 0, 40.0, 30.0)
        self.cot_max = cot(c.step("theta_min", angle, DEG, _FLATTEST, _LEVEL_ONE_ANGLE))
        if w.has_stirrups:
            self.cot_theta = self.truss.best_angle(self.f_strut, 1, self.cot_max)
            self.V_yield = self.truss.stirrups(self.cot_theta)
            self.V_Rd_max = self.truss.strut(self.f_strut, self.cot_theta)
            self.V_truss = minimum(self.V_yield, self.V_Rd_max)
        has_usual_materials = bool(w.f_ck <= 70 and w.f_yk <= 600 and w.d_g >= 10)
        self.plain_applies = (absolute(w.N) <= 0) & has_usual_materials
        at_least_plain = maximum(self.V_truss, self.V_concrete)
        self.settle(where(self.plain_applies, at_least_plain, self.V_truss), self.f_strut)

    def strut_strength(self) -> Value:
        return self.f_strut

    def plain_suffices(self) -> Truth:
        return super().plain_suffices() & self.plain_applies

    def scope(self) -> None:
        reason = _(
            "Without minimum stirrups, level I needs fck ≤ 70 MPa, fyk ≤ 600 MPa, aggregate of "
            "10 mm or more and no axial force. Use level II."
        )
        self.c.in_scope(self.has_truss | self.plain_applies, reason, MC2010("7.3.3.2", 1))
        super().scope()

    def need(self) -> Need:
        cot_theta = self.truss.flattest_angle(self.f_strut, 1, self.cot_max)
        a_w = where(self.plain_suffices(), 0.0, self.truss.designed_for(self.f_strut, cot_theta))
        return Need(self.required(a_w, _TRUSS), self.truss.limit(self.f_strut, 1))


class LevelTwoShear(ModelCodeShear):
    depends_on_shear = True

    def resist(self) -> None:
        c, w = self.c, self.web
        pull = w.M / self.z
        if w.T is not None:
            pull = pull + torsion.shear_of_both_sides(c, w, w.T, self.z)
        self.eps_x = epsilon_x(c, w, pull, MC2010("(7.3-16)", 1), _DOUBLED)
        k_v = k_v_level_two(c, w, self.eps_x, self.z)
        self.V_concrete = self.concrete(k_v, "V_Rd,c", Titles.CONCRETE_ALONE)
        angle = minimum(20 + 10000 * self.eps_x, 45)
        self.cot_max = cot(c.step("theta_min", angle, DEG, _FLATTEST, _TRUSS))
        self.f_strut_at_45 = self.f_strut(1.0, "k_epsilon,45")
        self.V_truss = self.resist_with_stirrups() if w.has_stirrups else 0.0
        self.settle(maximum(self.V_truss, self.V_concrete), self.f_strut_at_45)

    def f_strut(self, cot_theta: Value, symbol: str) -> Value:
        k_eps = k_epsilon(self.eps_x, cot_theta)
        return self.c.step(symbol, k_eps, ONE, _("Strut strength factor"), _TRUSS) * self.f_web

    def strut_strength(self) -> Value:
        return self.f_strut(self.cot_theta, "k_epsilon,T")

    def resist_with_stirrups(self, index: str = "") -> Value:
        self.cot_theta = self._best_angle(index) if self.p.cot_theta is None else self.p.cot_theta
        self.V_yield = self.truss.stirrups(self.cot_theta, f"V_Rd,s{index}")
        f_strut = self.f_strut(self.cot_theta, f"k_epsilon{index}")
        self.V_Rd_max = self.truss.strut(f_strut, self.cot_theta, f"V_Rd,max{index}")
        return minimum(self.V_yield, self.V_Rd_max)

    def _best_angle(self, index: str) -> Value:
        c, symbol = self.c, f"cot theta_{index[1:]}" if index else "cot theta"
        best = balanced_angle(c, self.eps_x, self.truss.strength_ratio(self.f_web))
        best = truss.steep_enough(self.web, clamp(best, 1, self.cot_max))
        return c.step(symbol, best, ONE, Titles.INCLINATION, truss.BEST_ANGLE)

    def scope(self) -> None:
        self.c.in_scope(self.web.A_sl > 0, Titles.NO_TENSION_STEEL, MC2010("(7.3-16)", 2))
        super().scope()
        self.warn_of_no_moment()

    def _design_angle(self) -> Value:
        w, eps_x = self.web, value_of(self.eps_x)
        V: Value = value_of(w.V_0)
        web, cot_alpha = value_of(w.b_w * self.f_web * self.z), value_of(cot(w.alpha))

        def stands(cot_theta: Value) -> Truth:
            strut: Value = web * k_epsilon(eps_x, cot_theta) * (cot_theta + cot_alpha)
            return strut / (1 + cot_theta**2) >= V

        flattest = threshold(stands, 1.0, value_of(self.cot_max), halvings=32)
        flattest = where(stands(1.0), flattest, 1.0)
        title, after = _("Flattest strut that carries the shear"), (self.cot_max, w.V_0)
        return self.c.solved("cot theta_d", flattest, ONE, title, _TRUSS, after=after)

    def stirrups_needed(self) -> Value:
        cot_theta = self._design_angle() if self.p.cot_theta is None else self.p.cot_theta
        return self.truss.designed_for(self.f_strut(cot_theta, "k_epsilon,d"), cot_theta)

    def need(self) -> Need:
        a_w, chosen = where(self.plain_suffices(), 0.0, self.stirrups_needed()), self.p.cot_theta
        f_strut = self.f_strut_at_45 if chosen is None else self.f_strut(chosen, "k_epsilon,d")
        return Need(self.required(a_w, _TRUSS), self.truss.limit(f_strut, 1))


class LevelThreeShear(LevelTwoShear):
    def resist(self) -> None:
        super().resist()
        if not self.web.has_stirrups:
            self._add_concrete()

    def _add_concrete(self) -> None:
        """The concrete term and the strut of level III, which need no stirrups to be known."""
        f_strut = self.f_strut(self.cot_max, "k_epsilon,min")
        V_flattest = self.truss.strut(f_strut, self.cot_max, "V_Rd,max,min")
        k_v = maximum(0.4 / (1 + 1500 * self.eps_x) * (1 - self.web.V / V_flattest), 0)
        k_v = self.c.step("k_v,III", k_v, ONE, _K_V, _TRUSS)
        self.V_c_III = self.concrete(k_v, "V_Rd,c,III", Titles.CONCRETE_SHARE)
        self.cot_III, self.V_max_III = self.cot_max, V_flattest
        chosen = self.p.cot_theta
        if chosen is None and self.web.cot_most is not None:
            chosen = truss.steep_enough(self.web, self.cot_max)
        if chosen is not None:
            f_strut = self.f_strut(chosen, "k_epsilon,III")
            self.cot_III, self.V_max_III = chosen, self.truss.strut(f_strut, chosen, "V_Rd,max,III")

    def resist_with_stirrups(self, index: str = ",II") -> Value:
        c, V_II = self.c, super().resist_with_stirrups(index)
        V_II = c.step("V_Rd,II", V_II, N, _("Resistance at level II"), _TRUSS)
        self._add_concrete()
        V_s = self.truss.stirrups(self.cot_III, "V_Rd,s,III")
        V_III = minimum(self.V_c_III + V_s, self.V_max_III)
        V_III = c.step("V_Rd,III", V_III, N, _("Resistance at level III"), _TRUSS)
        is_third = V_III >= V_II
        if self.web.is_reduced:  # the level that acts must also carry the unreduced shear
            ratio = truss.shear_ratio(self.web)
            at_III = minimum(V_III, ratio * self.V_max_III)
            is_third = at_III >= minimum(V_II, ratio * self.V_Rd_max)
        self.V_added = where(is_third, self.V_c_III, 0.0)
        c.step("V_Rd,s", where(is_third, V_s, self.V_yield), N, Titles.STIRRUP_SHARE, _TRUSS)
        self.V_yield = where(is_third, self.V_c_III + V_s, self.V_yield)
        V_Rd_max = where(is_third, self.V_max_III, self.V_Rd_max)
        self.V_Rd_max = c.step("V_Rd,max", V_Rd_max, N, Titles.CRUSHING, _TRUSS)
        if self.p.cot_theta is None:
            cot_theta = where(is_third, self.cot_III, self.cot_theta)
            self.cot_theta = c.step("cot theta", cot_theta, ONE, Titles.INCLINATION, _TRUSS)
        return where(is_third, V_III, V_II)

    def scope(self) -> None:
        super().scope()
        warning = _("Level III needs at least the minimum stirrups, so level II is used.")
        self.c.note(warning, negate(self.has_truss))

    def stirrups_needed(self) -> Value:
        at_III = self.truss.stirrups_for(maximum(self.web.V - self.V_c_III, 0), self.cot_III)
        return where(self.web.V_0 <= self.V_max_III, at_III, super().stirrups_needed())

    def chord(self) -> Chord:
        w, chord = self.web, super().chord()
        if not w.has_stirrups:
            return chord
        extra = 0.5 * (w.V_0 + minimum(self.V_added, w.V_0)) * (self.cot_theta - cot(w.alpha))
        extra = self.c.step("Delta F_td", extra, N, Titles.EXTRA_TENSION, _CHORD)
        return chord._replace(extra_tension=extra)

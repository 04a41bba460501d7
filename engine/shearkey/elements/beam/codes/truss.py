"""The truss with a variable strut angle, shared by both Eurocodes and the Model Code.

The formulas take floats, or arrays of whole sections.
"""

from dataclasses import dataclass

from shearkey.calc import (
    Calc,
    Clause,
    Value,
    assumption,
    clamp,
    cot,
    maximum,
    minimum,
    sin,
    sqrt,
    where,
)
from shearkey.elements.beam.codes import edition as e
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.section import Section
from shearkey.standards.en1990 import EN1990
from shearkey.text import _
from shearkey.units import MM, MM2_PER_MM, ONE, N

ANGLE_OUT_OF_RANGE = _("The code does not permit this strut angle. Change it, or leave it empty.")
RECOMMENDED = assumption(
    _("National parameters are those that CEN recommends, unless changed. No annex is applied.")
)
BEST_ANGLE = assumption(
    _("The strut angle is the permitted one at which stirrups and strut together resist most.")
)
STEEPEST_STRUT = assumption(_("With no stirrups, web crushing is checked for a strut at 45°."))
_NO_TRUSS = assumption(_("With no stirrups, shear adds its own value to the force in the bars."))
RELIEVING = assumption(
    _("Permanent loads are also taken at a factor of 1.0, since they can oppose the other loads.")
)


def V_Rd_s(*, a_w: Value, z: Value, f_ywd: Value, cot_theta: Value, alpha: Value = 90) -> Value:
    return a_w * z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha)


def V_Rd_max(*, b_w: Value, z: Value, f_strut: Value, cot_theta: Value, alpha: Value = 90) -> Value:
    return b_w * z * f_strut * (cot_theta + cot(alpha)) / (1 + cot_theta**2)


def combinations(m: Beam) -> tuple[e.Combination, ...]:
    return (
        e.Combination(m.gamma_G, m.gamma_Q, EN1990("(6.10)", 1)),
        e.Combination(1.0, m.gamma_Q, RELIEVING, is_relieving=True),
    )


def shear_ratio(s: Section) -> Value:
    """The shear in the stirrups over that in the strut, where the first is reduced."""
    return where(s.V_0 > s.V, s.V / s.V_0, 1.0)


@dataclass(frozen=True)
class Truss:
    c: Calc
    s: Section
    z: Value
    f_ywd: Value
    clause: Clause

    def stirrups(self, cot_theta: Value, symbol: str = "V_Rd,s") -> Value:
        V = V_Rd_s(
            a_w=self.s.a_w, z=self.z, f_ywd=self.f_ywd, cot_theta=cot_theta, alpha=self.s.m.alpha
        )
        return self.c.step(symbol, V, N, e.STIRRUP_SHARE, self.clause)

    def crushing(self, f_strut: Value, cot_theta: Value) -> Value:
        m = self.s.m
        return V_Rd_max(b_w=m.b_w, z=self.z, f_strut=f_strut, cot_theta=cot_theta, alpha=m.alpha)

    def strut(self, f_strut: Value, cot_theta: Value, symbol: str = "V_Rd,max") -> Value:
        return self.c.step(symbol, self.crushing(f_strut, cot_theta), N, e.CRUSHING, self.clause)

    def strength_ratio(self, f_strut: Value) -> Value:
        """Stirrups and strut are equally used where 1 + cot²θ reaches this."""
        s = self.s
        ratio = s.m.b_w * f_strut / (s.a_w * self.f_ywd * sin(s.m.alpha))
        if s.is_reduced:
            ratio = ratio * shear_ratio(s)
        return self.c.step("r", ratio, ONE, _("Strength of the web over that of the stirrups"))

    def best_angle(self, f_strut: Value, low: Value, high: Value) -> Value:
        """cot θ for checking: the engineer's, or the one that gives the most resistance."""
        if self.s.m.cot_theta is not None:
            return self.s.m.cot_theta
        balanced = sqrt(maximum(self.strength_ratio(f_strut) - 1, 0))
        return self.c.step("cot theta", clamp(balanced, low, high), ONE, e.INCLINATION, BEST_ANGLE)

    def flattest_angle(self, f_strut: Value, low: Value, high: Value) -> Value:
        """cot θ for design: the flattest strut that does not crush."""
        c, s, m = self.c, self.s, self.s.m
        if m.cot_theta is not None:
            return m.cot_theta
        v = c.step("v_rel", s.V_0 / (m.b_w * self.z * f_strut), ONE, _("Relative shear stress"))
        root = (1 + sqrt(maximum(1 - 4 * v * (v - cot(m.alpha)), 0))) / (2 * v)
        root = c.step("cot theta_u", root, ONE, _("Strut that would just crush"), self.clause)
        title = _("Flattest strut that carries the shear")
        return c.step(
            "cot theta_d", where(v > 0, clamp(root, low, high), high), ONE, title, self.clause
        )

    def limit(self, f_strut: Value, low: Value) -> Value:
        chosen = self.s.m.cot_theta
        V = self.crushing(f_strut, low if chosen is None else chosen)
        return self.c.step("V_Rd,lim", V, N, e.MOST_SHEAR, self.clause)

    def stirrups_for(self, V: Value, cot_theta: Value) -> Value:
        alpha = self.s.m.alpha
        return V / (self.z * self.f_ywd * (cot_theta + cot(alpha)) * sin(alpha))

    def chord(self, cot_theta: Value, f_yd: Value, clause: Clause, shift: Clause) -> e.Chord:
        c, s = self.c, self.s
        if not s.beam.has_stirrups:
            extra = c.step("Delta F_td", s.V_0, N, e.EXTRA_TENSION, _NO_TRUSS)
            return e.Chord(self.z, extra, c.step("a_l", s.d, MM, e.SHIFT, shift), f_yd)
        lean = cot_theta - cot(s.m.alpha)
        extra = c.step("Delta F_td", 0.5 * s.V_0 * lean, N, e.EXTRA_TENSION, clause)
        return e.Chord(self.z, extra, c.step("a_l", self.z * lean / 2, MM, e.SHIFT, shift), f_yd)


def least_stirrups(c: Calc, m: Beam, k_rho: Value, clause: Clause) -> Value:
    title = _("Least ratio of stirrups")
    rho = c.step("rho_w,min", k_rho * sqrt(m.f_ck) / m.f_ywk, ONE, title, clause)
    return c.step("a_sw,min", rho * m.b_w * sin(m.alpha), MM2_PER_MM, e.MINIMUM, clause)


def spacings(
    c: Calc, s: Section, factors: tuple[Value, Value, Value], along: Clause, across: Clause
) -> e.Spacings:
    k_along, k_across, cap = factors
    return e.Spacings(
        c.step("s_l,max", k_along * s.d * (1 + cot(s.m.alpha)), MM, e.ALONG, along),
        c.step("s_t,max", minimum(k_across * s.d, cap), MM, e.ACROSS, across),
        along,
        across,
    )


class Eurocode(e.Edition):
    """What the two editions share. The concrete term is never added to the truss."""

    truss: Truss
    f_strut: Value

    def resist_with_stirrups(self) -> None:
        self.cot_theta = self.truss.best_angle(self.f_strut, *self.cot_limits)
        self.V_yield = self.truss.stirrups(self.cot_theta)
        self.V_Rd_max = self.truss.strut(self.f_strut, self.cot_theta)
        V_Rd = maximum(self.V_concrete, minimum(self.V_yield, self.V_Rd_max))
        self.V_Rd = self.c.step("V_Rd", V_Rd, N, e.RESISTANCE, self.shear_clause)

    def resist_without_stirrups(self, V_Rd_max: Value, clause: Clause) -> None:
        self.cot_theta, self.V_yield, self.V_Rd = 1.0, 0.0, self.V_concrete
        self.V_Rd_max = self.c.step("V_Rd,max", V_Rd_max, N, e.CRUSHING, clause)

    @property
    def has_chosen_angle(self) -> bool:
        return self.m.cot_theta is not None

    def limit_angle(self) -> None:
        self.c.note(RECOMMENDED)
        if (chosen := self.m.cot_theta) is not None:
            low, high = self.cot_limits
            holds = (chosen >= low) & (chosen <= high)
            self.c.in_scope(holds, ANGLE_OUT_OF_RANGE, self.truss.clause)

    def need(self) -> e.Need:
        truss = self.truss
        cot_theta = truss.flattest_angle(self.f_strut, *self.cot_limits)
        truss.strut(self.f_strut, cot_theta, "V_Rd,max,d")
        a_w = where(self.s.V <= self.V_concrete, 0.0, truss.stirrups_for(self.s.V, cot_theta))
        return e.Need(
            self.required(a_w, truss.clause), truss.limit(self.f_strut, self.cot_limits[0])
        )

"""The truss with a variable strut angle, EN 1992-1-1:2004 6.2.3, and its stirrups, 9.2.2.

The 2023 edition and the Model Code have the same, so the caller gives the clause.
"""

from typing import NamedTuple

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
from shearkey.standards.terms.shear import Chord, Need, ShearDesign, Titles, Web
from shearkey.text import _
from shearkey.units import MM, MM2_PER_MM, ONE, N

ANGLE_OUT_OF_RANGE = _("The code does not permit this strut angle. Change it, or leave it empty.")
BEST_ANGLE = assumption(
    _("The strut angle is the permitted one at which stirrups and strut together resist most.")
)
STEEPEST_STRUT = assumption(_("With no stirrups, web crushing is checked for a strut at 45°."))
_NO_TRUSS = assumption(_("With no stirrups, shear adds its own value to the force in the bars."))


def V_Rd_s(*, a_w: Value, z: Value, f_ywd: Value, cot_theta: Value, alpha: Value = 90) -> Value:
    return a_w * z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha)


def V_Rd_max(*, b_w: Value, z: Value, f_strut: Value, cot_theta: Value, alpha: Value = 90) -> Value:
    return b_w * z * f_strut * (cot_theta + cot(alpha)) / (1 + cot_theta**2)


def least_stirrups(c: Calc, w: Web, k_rho: Value, clause: Clause) -> Value:
    title = _("Least ratio of stirrups")
    rho = c.step("rho_w,min", k_rho * sqrt(w.f_ck) / w.f_ywk, ONE, title, clause)
    return c.step("a_sw,min", rho * w.b_w * sin(w.alpha), MM2_PER_MM, Titles.MINIMUM, clause)


def largest_spacings(
    w: Web, k_along: Value = 0.75, k_across: Value = 0.75, cap: Value = 600
) -> tuple[Value, Value]:
    """Along the member, and between the legs."""
    return k_along * w.d * (1 + cot(w.alpha)), minimum(k_across * w.d, cap)


def shear_ratio(w: Web) -> Value:
    """The shear in the stirrups over that in the strut, where the first is reduced."""
    return where(w.V_0 > w.V, w.V / w.V_0, 1.0)


def steep_enough(w: Web, cot_theta: Value) -> Value:
    return cot_theta if w.cot_most is None else minimum(cot_theta, w.cot_most)


class WebTruss(NamedTuple):
    c: Calc
    web: Web
    z: Value
    f_ywd: Value
    chosen: "Value | None"
    """The engineer's cot θ."""
    clause: Clause

    def stirrups(self, cot_theta: Value, symbol: str = "V_Rd,s") -> Value:
        w = self.web
        V = V_Rd_s(a_w=w.a_w, z=self.z, f_ywd=self.f_ywd, cot_theta=cot_theta, alpha=w.alpha)
        return self.c.step(symbol, V, N, Titles.STIRRUP_SHARE, self.clause)

    def crushing(self, f_strut: Value, cot_theta: Value) -> Value:
        w = self.web
        return V_Rd_max(b_w=w.b_w, z=self.z, f_strut=f_strut, cot_theta=cot_theta, alpha=w.alpha)

    def strut(self, f_strut: Value, cot_theta: Value, symbol: str = "V_Rd,max") -> Value:
        V = self.crushing(f_strut, cot_theta)
        return self.c.step(symbol, V, N, Titles.CRUSHING, self.clause)

    def strength_ratio(self, f_strut: Value) -> Value:
        """Stirrups and strut are equally used where 1 + cot²θ reaches this."""
        w = self.web
        ratio = w.b_w * f_strut / (w.a_w * self.f_ywd * sin(w.alpha))
        if w.is_reduced:
            ratio = ratio * shear_ratio(w)
        return self.c.step("r", ratio, ONE, _("Strength of the web over that of the stirrups"))

    def best_angle(self, f_strut: Value, low: Value, high: Value) -> Value:
        """cot θ for checking: the engineer's, or the one that gives the most resistance."""
        if self.chosen is not None:
            return self.chosen
        balanced = clamp(sqrt(maximum(self.strength_ratio(f_strut) - 1, 0)), low, high)
        balanced = steep_enough(self.web, balanced)
        return self.c.step("cot theta", balanced, ONE, Titles.INCLINATION, BEST_ANGLE)

    def flattest_angle(self, f_strut: Value, low: Value, high: Value) -> Value:
        """cot θ for design: the flattest strut that does not crush."""
        if self.chosen is not None:
            return self.chosen
        c, w = self.c, self.web
        v = c.step("v_rel", w.V_0 / (w.b_w * self.z * f_strut), ONE, _("Relative shear stress"))
        root = (1 + sqrt(maximum(1 - 4 * v * (v - cot(w.alpha)), 0))) / (2 * v)
        root = c.step("cot theta_u", root, ONE, _("Strut that would just crush"), self.clause)
        flattest = where(v > 0, clamp(root, low, high), high)
        title = _("Flattest strut that carries the shear")
        return c.step("cot theta_d", flattest, ONE, title, self.clause)

    def limit(self, f_strut: Value, low: Value) -> Value:
        V = self.crushing(f_strut, low if self.chosen is None else self.chosen)
        return self.c.step("V_Rd,lim", V, N, Titles.MOST_SHEAR, self.clause)

    def stirrups_for(self, V: Value, cot_theta: Value) -> Value:
        alpha = self.web.alpha
        return V / (self.z * self.f_ywd * (cot_theta + cot(alpha)) * sin(alpha))

    def designed_for(self, f_strut: Value, cot_theta: Value) -> Value:
        """The stirrups that carry the whole shear, with the strut at that angle on the sheet."""
        self.strut(f_strut, cot_theta, "V_Rd,max,d")
        return self.stirrups_for(self.web.V, cot_theta)

    def chord(self, cot_theta: Value, f_yd: Value, clause: Clause, shift: Clause) -> Chord:
        c, w = self.c, self.web
        if not w.has_stirrups:
            extra = c.step("Delta F_td", w.V_0, N, Titles.EXTRA_TENSION, _NO_TRUSS)
            return Chord(self.z, extra, c.step("a_l", w.d, MM, Titles.SHIFT, shift), f_yd)
        lean = cot_theta - cot(w.alpha)
        extra = c.step("Delta F_td", 0.5 * w.V_0 * lean, N, Titles.EXTRA_TENSION, clause)
        return Chord(self.z, extra, c.step("a_l", self.z * lean / 2, MM, Titles.SHIFT, shift), f_yd)


class EurocodeShear(ShearDesign):
    """What the two editions share. The concrete term is never added to the truss."""

    truss: WebTruss
    f_strut: Value

    def resist(self, V_Rd_max: Value, clause: Clause) -> None:
        """Given the shear that crushes a web with no stirrups, and its clause."""
        c, truss = self.c, self.truss
        self.has_chosen_angle, self.f_link = truss.chosen is not None, truss.f_ywd
        if not self.web.has_stirrups:
            self.V_yield, self.V_Rd = 0.0, self.V_concrete
            self.V_Rd_max = c.step("V_Rd,max", V_Rd_max, N, Titles.CRUSHING, clause)
            return
        self.cot_theta = truss.best_angle(self.f_strut, *self.cot_limits)
        self.V_yield = truss.stirrups(self.cot_theta)
        self.V_Rd_max = truss.strut(self.f_strut, self.cot_theta)
        V_Rd = maximum(self.V_concrete, minimum(self.V_yield, self.V_Rd_max))
        self.V_Rd = c.step("V_Rd", V_Rd, N, Titles.RESISTANCE, self.shear_clause)

    def limit_angle(self) -> None:
        if (chosen := self.truss.chosen) is not None:
            low, high = self.cot_limits
            holds = (chosen >= low) & (chosen <= high)
            self.c.in_scope(holds, ANGLE_OUT_OF_RANGE, self.truss.clause)

    def need(self) -> Need:
        truss, f_strut, (low, high) = self.truss, self.f_strut, self.cot_limits
        a_w = truss.designed_for(f_strut, truss.flattest_angle(f_strut, low, high))
        a_w = where(self.web.V <= self.V_concrete, 0.0, a_w)
        return Need(self.required(a_w, truss.clause), truss.limit(f_strut, low))

    def stirrups_used(self, need: Need) -> Value:
        return self.truss.stirrups_for(self.web.V, self.cot_theta)

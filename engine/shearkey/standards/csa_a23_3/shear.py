"""Shear, CSA A23.3:19 clause 11: the general and the simplified method."""

from abc import abstractmethod

from shearkey.calc import (
    Calc,
    Value,
    assumption,
    clamp,
    cot,
    maximum,
    minimum,
    not_required,
    sin,
    sqrt,
    value_of,
    where,
)
from shearkey.standards.csa_a23_3 import CSA_A23
from shearkey.standards.mc2010.strain import epsilon_x
from shearkey.standards.terms.shear import Chord, Minimum, Need, ShearDesign, Spacings, Titles, Web
from shearkey.standards.terms.spans import DEEP_BELOW_3H, SpanRules
from shearkey.text import Text, _
from shearkey.units import DEG, MM, MM2, MM2_PER_MM, MM_SMALL, ONE, N

_GENERAL = CSA_A23("11.3.6.4", 1)
_SIMPLIFIED = CSA_A23("11.3.6.3", 2)
_MINIMUM = CSA_A23("11.2.8.2", 2)
_SPACING = CSA_A23("11.3.8", 2)
_STEEL_RANGE = CSA_A23.unverified("8.5.1", _("Reinforcement counts for no more than 500 MPa."))
_SIMPLIFIED_RANGE = CSA_A23.unverified(
    "11.3.6.3", _("The simplified method needs f′c of at most 60 MPa, and no axial tension.")
)
_DOUBLED = CSA_A23.unverified(
    "11.3.6.4", _("εx is doubled where tension cracks the compressed face.")
)
_NEEDS_MINIMUM = CSA_A23.unverified(
    "11.2.8.1", _("Minimum stirrups are needed where Vf exceeds Vc, or h exceeds 750 mm.")
)
_CHORD = CSA_A23.unverified(
    "11.3.9",
    _("In Flt, Vs counts for at most Vf, and Flt need not exceed its value at the peak moment."),
)
_OTHER_FACE = CSA_A23.unverified(
    "11.3.9.3",
    _("Bars on the compression side resist half the axial tension + (Vf − 0.5 Vs) cot θ − Mf/dv."),
)
_LEGS = assumption(_("Legs are at most d and 600 mm apart: good practice, not a CSA rule."))
_BETA_WITH = _("Factor β with minimum stirrups")
_BETA_WITHOUT = _("Factor β with less than minimum stirrups")


def shear_depth(d: Value, h: Value) -> Value:
    return maximum(0.9 * d, 0.72 * h)


SPAN = SpanRules(shear_depth, CSA_A23("11.3.2", 1), 3, DEEP_BELOW_3H, checks_chord=True)


def crack_spacing(c: Calc, *, d_v: Value, d_g: Value, f_c: Value) -> Value:
    """With less than the minimum stirrups."""
    size = d_g * clamp((70 - f_c) / 10, 0, 1)
    a_g = c.step("a_g", size, MM_SMALL, _("Aggregate size that counts"), _GENERAL)
    spacing = maximum(35 * d_v / (15 + a_g), 0.85 * d_v)
    return c.step("s_ze", spacing, MM, _("Equivalent crack spacing"), _GENERAL)


def general_beta(eps_x: Value, s_ze: Value) -> Value:
    return maximum(0.4 / (1 + 1500 * eps_x) * (1300 / (1000 + s_ze)), 0.05)


def extra_tension(V_f: Value, V_s: Value, cot_theta: Value) -> Value:
    return (V_f - 0.5 * minimum(V_s, V_f)) * cot_theta


def check_other_face(c: Calc, w: Web, *, extra: Value, d_v: Value, phi_s: Value) -> None:
    title = _("Tension in the other face")
    F_lc = c.step("F_lc", maximum(extra - w.N / 2 - w.M / d_v, 0), N, title, _OTHER_FACE)
    A_sc = c.step("A_sc", w.A_sc, MM2, _("Area of the bars in the other face"))
    F_r = c.step("F_rc", phi_s * A_sc * w.f_yk, N, _("Resistance of these bars"), _OTHER_FACE)
    by_shift = _("With no axial tension, extending the bars by the shift meets this rule.")
    waivers = [
        not_required(w.N >= 0, by_shift, CSA_A23("11.3.9.1", 1)),
        not_required(F_lc <= 0, _("The main bars are not in tension.")),
    ]
    advice = _("Add main bars in the face that bending compresses.")
    c.check("other-face", title, F_lc, F_r, N, _OTHER_FACE, unless=waivers, advice=advice)


class CsaShear(ShearDesign):
    shear_clause = strut_clause = CSA_A23("11.3.3", 2)

    def __init__(self, c: Calc, w: Web, *, phi_c: Value, phi_s: Value) -> None:
        self.c, self.web, self.phi_c, self.phi_s = c, w, phi_c, phi_s
        self.f_c, self.f_link = w.f_ck, phi_s * w.f_ywk
        title, clause = _("Effective shear depth"), self.shear_clause
        self.d_v = c.step("d_v", shear_depth(w.d, w.h), MM, title, CSA_A23("3.2", 2))
        least = 0.06 * sqrt(self.f_c) * w.b_w / w.f_ywk
        self.a_min = c.step("a_sw,min", least, MM2_PER_MM, Titles.MINIMUM, _MINIMUM)
        theta, self.beta_with, self.beta_without = self.angle_and_betas()
        beta = where(w.a_w >= self.a_min, self.beta_with, self.beta_without)
        beta = c.step("beta", beta, ONE, _("Factor of the concrete term"), CSA_A23("11.3.6", 2))
        self.V_concrete, self.cot_theta = self._concrete(beta, "V_c"), cot(theta)
        V_s = phi_s * w.a_w * w.f_ywk * self.d_v * (self.cot_theta + cot(w.alpha)) * sin(w.alpha)
        self.V_s = c.step("V_s", V_s, N, Titles.STIRRUP_SHARE, CSA_A23("11.3.5", 2))
        crushing = 0.25 * phi_c * self.f_c * w.b_w * self.d_v
        self.V_Rd_max = c.step("V_r,max", crushing, N, Titles.CRUSHING, clause)
        self.V_yield = self.V_concrete + self.V_s
        V_r = minimum(self.V_yield, self.V_Rd_max)
        self.V_Rd = c.step("V_r", V_r, N, Titles.RESISTANCE, clause)

    @abstractmethod
    def angle_and_betas(self) -> tuple[Value, Value, Value]:
        """θ; β with at least the minimum stirrups; β with less."""

    def _concrete(self, beta: Value, symbol: str, title: Text = Titles.CONCRETE_SHARE) -> Value:
        w = self.web
        V_c = self.phi_c * w.lambda_ * beta * minimum(sqrt(self.f_c), 8) * w.b_w * self.d_v
        return self.c.step(symbol, V_c, N, title, CSA_A23("11.3.4", 2))

    def scope(self) -> None:
        w = self.web
        strongest = value_of(maximum(w.f_yk, w.f_ywk) if w.has_stirrups else w.f_yk)
        reason = _("CSA A23.3 counts steel for at most 500 MPa. Enter that for a stronger one.")
        self.c.in_scope(strongest <= 500, reason, _STEEL_RANGE)
        self.limit_axial_force(0.85 * self.phi_c * self.f_c)

    def need(self) -> Need:
        w, V_c = self.web, self._concrete(self.beta_with, "V_c,1", Titles.CONCRETE_WITH)
        per_area = self.phi_s * w.f_ywk * self.d_v * (self.cot_theta + cot(w.alpha)) * sin(w.alpha)
        a_w = maximum(w.V - V_c, 0) / per_area
        return Need(self.required(a_w, CSA_A23("11.3.5", 2)), self.V_Rd_max)

    def minimum(self) -> Minimum:
        V_c = self._concrete(self.beta_without, "V_c,0", Titles.CONCRETE_WITHOUT)
        waived = (self.web.V <= V_c) & (self.web.h <= 750)
        waiver = not_required(waived, Titles.CONCRETE_SUFFICES, _NEEDS_MINIMUM)
        return Minimum(self.a_min, _MINIMUM, waiver)

    def spacings(self) -> Spacings:
        w, d_v = self.web, self.d_v
        is_low = w.V <= 0.125 * w.lambda_ * self.phi_c * self.f_c * w.b_w * d_v
        along = where(is_low, minimum(0.7 * d_v, 600), minimum(0.35 * d_v, 300))
        return Spacings(along, minimum(w.d, 600), _SPACING, _LEGS).named(self.c, w)

    def chord(self) -> Chord:
        c, w, extra = self.c, self.web, extra_tension(self.web.V_0, self.V_s, self.cot_theta)
        extra = c.step("Delta F_td", extra, N, Titles.EXTRA_TENSION, _CHORD)
        a_l = c.step("a_l", self.d_v * self.cot_theta, MM, Titles.SHIFT, CSA_A23("11.3.9.1", 1))
        return Chord(self.d_v, extra, a_l, self.phi_s * w.f_yk, CSA_A23("11.3.9.2", 1), "F_lt")

    def further_checks(self) -> None:
        extra = extra_tension(self.web.V, self.V_s, self.cot_theta)
        check_other_face(self.c, self.web, extra=extra, d_v=self.d_v, phi_s=self.phi_s)


class GeneralShear(CsaShear):
    depends_on_shear = True

    def angle_and_betas(self) -> tuple[Value, Value, Value]:
        c, w = self.c, self.web
        eps_x = epsilon_x(c, w, maximum(w.M / self.d_v, w.V), _GENERAL, _DOUBLED)
        s_ze = c.step("s_ze,1", 300, MM, _("Crack spacing with minimum stirrups"), _GENERAL)
        theta = c.step("theta", 29 + 7000 * eps_x, DEG, _("Strut angle"), _GENERAL)
        beta_1 = c.step("beta_1", general_beta(eps_x, s_ze), ONE, _BETA_WITH, _GENERAL)
        beta_0 = general_beta(eps_x, crack_spacing(c, d_v=self.d_v, d_g=w.d_g, f_c=self.f_c))
        return theta, beta_1, c.step("beta_0", beta_0, ONE, _BETA_WITHOUT, _GENERAL)

    def scope(self) -> None:
        super().scope()
        self.c.in_scope(self.web.A_sl > 0, Titles.NO_TENSION_STEEL, _GENERAL)
        self.warn_of_no_moment()


class SimplifiedShear(CsaShear):
    def angle_and_betas(self) -> tuple[Value, Value, Value]:
        c, d_g = self.c, self.web.d_g
        spacing = where(d_g >= 20, self.d_v, crack_spacing(c, d_v=self.d_v, d_g=d_g, f_c=self.f_c))
        return (
            c.step("theta", 35, DEG, _("Strut angle"), _SIMPLIFIED),
            c.step("beta_1", 0.18, ONE, _BETA_WITH, _SIMPLIFIED),
            c.step("beta_0", 230 / (1000 + spacing), ONE, _BETA_WITHOUT, _SIMPLIFIED),
        )

    def scope(self) -> None:
        c, w = self.c, self.web
        super().scope()
        reason = _("The simplified method needs main bars of at most 400 MPa. Use the general one.")
        c.in_scope(w.f_yk <= 400, reason, _SIMPLIFIED)
        reason = _("With f′c above 60 MPa or axial tension, use the general method.")
        c.in_scope((w.f_ck <= 60) & (w.N >= 0), reason, _SIMPLIFIED_RANGE)
        c.note(_SIMPLIFIED_RANGE)

"""CSA A23.3:19, clause 11: the general and the simplified method."""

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
    where,
)
from shearkey.elements.beam.codes import edition as e
from shearkey.elements.beam.codes.strain import epsilon_x
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.section import Section
from shearkey.standards.csa_a23_3 import CSA_A23
from shearkey.standards.csa_a23_3.materials import CSA_CONCRETE
from shearkey.text import Text, _
from shearkey.units import DEG, MM, MM2, MM2_PER_MM, MM_SMALL, MPA, ONE, N

_GENERAL = CSA_A23("11.3.6.4", 1)
_SIMPLIFIED = CSA_A23("11.3.6.3", 2)
_MINIMUM = CSA_A23("11.2.8.2", 2)
_SPACING = CSA_A23("11.3.8", 2)
_LOADS = CSA_A23("Annex C", 1)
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


def shear_depth(m: Beam, d: Value) -> Value:
    return maximum(0.9 * d, 0.72 * m.h)


def _combinations(m: Beam) -> tuple[e.Combination, ...]:
    return e.Combination(m.gamma_G_csa, m.gamma_Q_csa, _LOADS), e.Combination(1.4, None, _LOADS)


class _Csa(e.Edition):
    takes_lightweight = True
    concretes = CSA_CONCRETE
    shear_clause = strut_clause = CSA_A23("11.3.3", 2)
    span = e.SpanRules(
        _combinations, shear_depth, CSA_A23("11.3.2", 1), 3, e.DEEP_BELOW_3H, checks_chord=True
    )

    def __init__(self, c: Calc, section: Section) -> None:
        super().__init__(c, section)
        s, m, clause = section, self.m, self.shear_clause
        self.f_c = c.step("f'_c", m.f_ck, MPA, _("Specified compressive strength"))
        self.d_v = c.step(
            "d_v", shear_depth(m, s.d), MM, _("Effective shear depth"), CSA_A23("3.2", 2)
        )
        least = 0.06 * sqrt(self.f_c) * m.b_w / m.f_ywk
        self.a_min = c.step("a_sw,min", least, MM2_PER_MM, e.MINIMUM, _MINIMUM)
        self.theta, self.beta_with, self.beta_without = self.angle_and_betas()
        beta = where(s.a_w >= self.a_min, self.beta_with, self.beta_without)
        beta = c.step("beta", beta, ONE, _("Factor of the concrete term"), CSA_A23("11.3.6", 2))
        self.V_concrete, self.cot_theta = self._concrete(beta, "V_c"), cot(self.theta)
        V_s = m.phi_s * s.a_w * m.f_ywk * self.d_v * (self.cot_theta + cot(m.alpha)) * sin(m.alpha)
        self.V_s = c.step("V_s", V_s, N, e.STIRRUP_SHARE, CSA_A23("11.3.5", 2))
        crushing = 0.25 * m.phi_c * self.f_c * m.b_w * self.d_v
        self.V_Rd_max = c.step("V_r,max", crushing, N, e.CRUSHING, clause)
        self.V_yield = self.V_concrete + self.V_s
        self.V_Rd = c.step("V_r", minimum(self.V_yield, self.V_Rd_max), N, e.RESISTANCE, clause)

    @abstractmethod
    def angle_and_betas(self) -> tuple[Value, Value, Value]:
        """θ; β with at least the minimum stirrups; β with less."""

    def _concrete(self, beta: Value, symbol: str, title: Text = e.CONCRETE_SHARE) -> Value:
        m = self.m
        V_c = m.phi_c * m.lambda_ * beta * minimum(sqrt(self.f_c), 8) * m.b_w * self.d_v
        return self.c.step(symbol, V_c, N, title, CSA_A23("11.3.4", 2))

    def crack_spacing(self) -> Value:
        """With less than the minimum stirrups."""
        c = self.c
        size = self.m.d_g * clamp((70 - self.f_c) / 10, 0, 1)
        a_g = c.step("a_g", size, MM_SMALL, _("Aggregate size that counts"), _GENERAL)
        spacing = maximum(35 * self.d_v / (15 + a_g), 0.85 * self.d_v)
        return c.step("s_ze", spacing, MM, _("Equivalent crack spacing"), _GENERAL)

    def scope(self) -> None:
        reason = _("CSA A23.3 counts steel for at most 500 MPa. Enter that for a stronger one.")
        self.c.in_scope(max(self.steel_strengths) <= 500, reason, _STEEL_RANGE)
        self.limit_axial_force(0.85 * self.m.phi_c * self.f_c)

    def need(self) -> e.Need:
        m = self.m
        per_area = m.phi_s * m.f_ywk * self.d_v * (self.cot_theta + cot(m.alpha)) * sin(m.alpha)
        a_w = self.beyond(self._concrete(self.beta_with, "V_c,1", e.CONCRETE_WITH)) / per_area
        return e.Need(self.required(a_w, CSA_A23("11.3.5", 2)), self.V_Rd_max)

    def minimum(self) -> e.Minimum:
        V_c = self._concrete(self.beta_without, "V_c,0", e.CONCRETE_WITHOUT)
        waived = (self.s.V <= V_c) & (self.m.h <= 750)
        waiver = not_required(waived, e.CONCRETE_SUFFICES, _NEEDS_MINIMUM)
        return e.Minimum(self.a_min, _MINIMUM, waiver)

    def spacings(self) -> e.Spacings:
        c, s, m, d_v = self.c, self.s, self.m, self.d_v
        is_low = s.V <= 0.125 * m.lambda_ * m.phi_c * self.f_c * m.b_w * d_v
        along = where(is_low, minimum(0.7 * d_v, 600), minimum(0.35 * d_v, 300))
        return e.Spacings(
            c.step("s_l,max", along, MM, e.ALONG, _SPACING),
            c.step("s_t,max", minimum(s.d, 600), MM, e.ACROSS, _LEGS),
            _SPACING,
            _LEGS,
        )

    def _extra_tension(self, V: Value) -> Value:
        return (V - 0.5 * minimum(self.V_s, V)) * self.cot_theta

    def chord(self) -> e.Chord:
        c, extra = self.c, self._extra_tension(self.s.V_0)
        return e.Chord(
            self.d_v,
            c.step("Delta F_td", extra, N, e.EXTRA_TENSION, _CHORD),
            c.step("a_l", self.d_v * self.cot_theta, MM, e.SHIFT, CSA_A23("11.3.9.1", 1)),
            self.m.phi_s * self.m.f_yk,
            CSA_A23("11.3.9.2", 1),
            "F_lt",
        )

    def further_checks(self) -> None:
        c, s, m = self.c, self.s, self.m
        title = _("Tension in the other face")
        force = self._extra_tension(s.V) - s.N / 2 - s.M / self.d_v
        F_lc = c.step("F_lc", maximum(force, 0), N, title, _OTHER_FACE)
        A_sc = c.step("A_sc", s.A_sc, MM2, _("Area of the bars in the other face"))
        F_r = c.step("F_rc", m.phi_s * A_sc * m.f_yk, N, _("Resistance of these bars"), _OTHER_FACE)
        by_shift = _("With no axial tension, extending the bars by the shift meets this rule.")
        c.check(
            "other-face", title, F_lc, F_r, N, _OTHER_FACE,
            unless=[
                not_required(s.N >= 0, by_shift, CSA_A23("11.3.9.1", 1)),
                not_required(F_lc <= 0, _("The main bars are not in tension.")),
            ],
            advice=_("Add main bars in the face that bending compresses."),
        )  # fmt: skip


class General(_Csa):
    id = "csa-a23.3-19-general"
    title = _("CSA A23.3:19, general method")
    short_title = _("CSA general")

    def angle_and_betas(self) -> tuple[Value, Value, Value]:
        c, s = self.c, self.s
        eps_x = epsilon_x(c, s, maximum(s.M / self.d_v, s.V), _GENERAL, _DOUBLED)

        def beta(s_ze: Value) -> Value:
            return maximum(0.4 / (1 + 1500 * eps_x) * (1300 / (1000 + s_ze)), 0.05)

        controlled = c.step("s_ze,1", 300, MM, _("Crack spacing with minimum stirrups"), _GENERAL)
        return (
            c.step("theta", 29 + 7000 * eps_x, DEG, e.STRUT_ANGLE, _GENERAL),
            c.step("beta_1", beta(controlled), ONE, _BETA_WITH, _GENERAL),
            c.step("beta_0", beta(self.crack_spacing()), ONE, _BETA_WITHOUT, _GENERAL),
        )

    @property
    def depends_on_shear(self) -> bool:
        return True

    def scope(self) -> None:
        super().scope()
        self.c.in_scope(self.s.A_sl > 0, e.NO_TENSION_STEEL, _GENERAL)
        self.warn_of_no_moment()


class Simplified(_Csa):
    id = "csa-a23.3-19-simplified"
    title = _("CSA A23.3:19, simplified method")
    short_title = _("CSA simplified")

    def angle_and_betas(self) -> tuple[Value, Value, Value]:
        c = self.c
        spacing = where(self.m.d_g >= 20, self.d_v, self.crack_spacing())
        return (
            c.step("theta", 35, DEG, e.STRUT_ANGLE, _SIMPLIFIED),
            c.step("beta_1", 0.18, ONE, _BETA_WITH, _SIMPLIFIED),
            c.step("beta_0", 230 / (1000 + spacing), ONE, _BETA_WITHOUT, _SIMPLIFIED),
        )

    def scope(self) -> None:
        c, m = self.c, self.m
        super().scope()
        reason = _("The simplified method needs main bars of at most 400 MPa. Use the general one.")
        c.in_scope(m.f_yk <= 400, reason, _SIMPLIFIED)
        reason = _("With f′c above 60 MPa or axial tension, use the general method.")
        c.in_scope((m.f_ck <= 60) & (self.s.N >= 0), reason, _SIMPLIFIED_RANGE)
        c.note(_SIMPLIFIED_RANGE)

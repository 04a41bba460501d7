"""AASHTO LRFD Bridge Design Specifications, 9th edition. Its constants are for ksi."""

from collections.abc import Sequence
from functools import cached_property

from shearkey.calc import Place, Value, assumption, clamp, maximum, minimum, sqrt, where
from shearkey.elements.pretensioned.codes import edition as e
from shearkey.elements.pretensioned.codes.american import (
    CROSS_CHECK,
    GAP,
    GRADES,
    American,
    beta_1,
    transition,
)
from shearkey.elements.pretensioned.codes.edition import (
    Combination,
    Development,
    Limit,
    ReleaseLimits,
    Service,
    ServiceLimit,
    Shortening,
    Strand,
    Transfer,
)
from shearkey.elements.pretensioned.mechanics import losses
from shearkey.elements.pretensioned.mechanics.loading import Effects
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.aashto import AASHTO
from shearkey.standards.scope import Strengths
from shearkey.text import _, verbatim
from shearkey.units import IN, KSI, MM, MPA, NMM, ONE, Unit

_RELEASE, _SERVICE = AASHTO("5.9.2.3.1", 2), AASHTO("5.9.2.3.2", 2)
_STRAND, _BENDING = AASHTO("5.9.2.2", 1), AASHTO("5.6.3.1.1", 1)
_LOADS = AASHTO.unverified(
    "3.4.1",
    _(
        "Strength I is 1.25 DC + 1.5 DW + 1.75 LL, and Service III takes 0.8 LL. All added "
        "permanent load is taken as DW; the live load must include impact and distribution."
    ),
)
_MODULUS = AASHTO.unverified("5.4.2.4", _("Ec = 2500 f′c^0.33, in ksi."))
_BLOCK = AASHTO.unverified(
    "5.6.2.2", _("The stress block's 0.85 falls by 0.02 for each ksi above 10 ksi, to 0.75.")
)
_MINIMUM = AASHTO.unverified(
    "5.6.3.3",
    _("φMn reaches 1.33 Mu or (1.6 fr + 1.1 fcpe) S, with fr = 0.24 √f′c in ksi."),
)
_TIE = AASHTO.unverified(
    "5.7.3.5",
    _(
        "The steel must anchor Mu/(φ dv) + (Vu/φ − 0.5 Vs) cot θ, from the inner edge of the "
        "bearing onwards. It need not exceed the peak Mu/(φ dv), but beside the bearing it is "
        "never less than the second term."
    ),
)
_SPACING = AASHTO.unverified(
    "5.9.4.1",
    _(
        "Strands lie 1.5 in apart for 0.375 in, 1.75 in up to 0.5 in, and 2 in above; the clear "
        "spacing is at least 1.33 times the aggregate."
    ),
)
_GRADES, _GAP = AASHTO.unverified("5.4.3.1", GRADES), AASHTO.unverified("5.10.3.1.2", GAP)
_BARS = AASHTO.unverified(
    "5.10.8.2.1", _("Straight bars develop in 2.4 db fy/√f′c in ksi, 1.3 times for top bars.")
)
_KAPPA = assumption(_("κ is 2 for every debonded strand, with or without tension in service."))
_ORDINARY = assumption(
    _("The approximate losses presume an ordinary girder in average conditions.")
)


class Aashto(American):
    id = "aashto-lrfd"
    title = verbatim(AASHTO.name)
    curve_clause = AASHTO("5.9.4.3.2", 2)
    load_clause = _LOADS
    bar_grades = Strengths(275, 690, _GRADES)
    gap_clause = _GAP
    tie_clause = _TIE
    ageing_clause = None
    lets_strands_slip = True
    shear_phi = 0.9

    @property
    def unit(self) -> Unit:
        return KSI

    def scope(self) -> None:
        super().scope()
        self.c.in_scope(self.m.d_b <= 15.3, _("This code covers strand up to 0.6 in (15.2 mm)."))

    def modulus(self) -> Value:
        return self.stress("E_c", 2500 * self.f_c**0.33, e.MODULUS, _MODULUS)

    def early_modulus(self) -> Value:
        return self.stress("E_c0", 2500 * self.f_ci**0.33, e.EARLY_MODULUS, _MODULUS)

    @cached_property
    def f_ct(self) -> Value:
        return self.stress("f_r", 0.24 * sqrt(self.f_c), e.CRACKING_STRESS, _MINIMUM)

    @cached_property
    def _climate(self) -> Value:
        self.c.note(_ORDINARY)
        return losses.aashto_climate(self.c, self.m.humidity, self.f_ci)

    def long_term_loss(self, at: Place, state: Shortening, ageing: losses.Ageing) -> Value:
        tendon = state.tendon
        return losses.aashto_loss(
            at, self.own(state.sigma_1), tendon.A_p, tendon.A_c, self._climate
        )

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        l_t = at.step("l_t", 60 * self.m.d_b, MM, e.TRANSFER, AASHTO("5.9.4.3.1", 2))
        return Transfer(l_t, l_t, l_t)

    def development(
        self, at: Place, strand: Strand, transfer: Transfer, sigma_max: Value, in_tension: bool
    ) -> Development:
        clause, title = self.curve_clause, _("Factor for depth and debonding")
        if strand.is_debonded:
            kappa = at.step("kappa_d", 2.0, ONE, title, _KAPPA)
        else:
            is_shallow = self.m.h <= round(24 * IN.factor, 6)
            kappa = at.step("kappa_d", where(is_shallow, 1.0, 1.6), ONE, title, clause)
        length = kappa * (self.own(sigma_max) - 2 / 3 * self.own(strand.sigma_inf)) * self.m.d_b
        has_more = sigma_max > strand.sigma_inf
        l_d = at.step(
            "l_d",
            where(has_more, maximum(length, transfer.long), transfer.long),
            MM,
            e.DEVELOPMENT,
            clause,
        )
        return Development(transfer.long, l_d)

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        basic = 2.4 * bar * self.f_y / sqrt(self.f_c)
        length = maximum(basic if good_bond else 1.3 * basic, 12 * IN.factor)
        return self.c.step("l_d,s", length, MM, e.BAR_ANCHORAGE, _BARS)

    def jacking_limit(self) -> None:
        return None

    def bed_limit(self) -> Limit:
        return self.strand_limit("f_pbt,lim", 0.75 * self.m.f_pk, _STRAND)

    def service_strand_limit(self) -> Limit:
        return self.strand_limit("f_pe,lim", 0.8 * self.m.f_py, _STRAND)

    def release_limits(self) -> ReleaseLimits:
        root, title = sqrt(self.f_ci), _("Limit on tension with top bars")
        plain = self.stress("f_t0,lim", minimum(0.0948 * root, 0.2), e.TENSION_LIMIT, _RELEASE)
        tension = (
            self.stress("f_t0,s", 0.24 * root, title, _RELEASE) if self.member.n_top else plain
        )
        steel = self.stress("f_s", minimum(0.5 * self.f_y, 30), e.TOP_STEEL_STRESS, _RELEASE)
        return ReleaseLimits(
            1.0,
            self.compression_limit("f_c0,lim", 0.65 * self.m.f_ci, _RELEASE),
            Limit(tension, _RELEASE),
            Limit(steel, _RELEASE),
            plain,
            is_absolute=True,
        )

    @property
    def sustained(self) -> Combination:
        return e.PERMANENT

    def service_limits(self) -> Sequence[ServiceLimit]:
        m, root = self.m, sqrt(self.f_c)
        creep = self.compression_limit("f_c,sus", 0.45 * m.f_ck, _SERVICE)
        peak = self.compression_limit("f_c,tot", 0.6 * m.f_ck, _SERVICE)
        if m.exposure_aashto == "severe":
            allowed, clause = minimum(0.0948 * root, 0.3), _SERVICE
        else:
            allowed, clause = minimum(0.19 * root, 0.6), AASHTO("5.9.2.3.2", 1)
        tension = Limit(self.stress("f_t,lim", allowed, e.TENSION_LIMIT, clause), clause)
        service_iii = Combination("III", verbatim("Service III"), m.gamma_LL_service)
        return [
            ServiceLimit("sustained-compression", Service.COMPRESSION, e.PERMANENT, creep),
            ServiceLimit("full-compression", Service.COMPRESSION, e.FULL, peak),
            ServiceLimit("cracking", Service.TENSION, service_iii, tension),
        ]

    def factored(self, effects: Effects) -> Sequence[Value]:
        m = self.m
        return [
            m.gamma_DC * effects.own + m.gamma_DW * effects.added + m.gamma_LL * effects.variable
        ]

    @cached_property
    def _block(self) -> StressBlock:
        c, clause = self.c, AASHTO("5.6.2.2", 1)
        share = where(self.f_c <= 10, 0.85, clamp(0.85 - 0.02 * (self.f_c - 10), 0.75, 0.85))
        source = _BLOCK if self.member.f_ck > 10 * KSI.factor else clause
        return StressBlock(
            c.step("sigma_cd", share * self.m.f_ck, MPA, e.BLOCK_STRESS, source),
            beta_1(c, self.f_c, KSI, clause),
            c.step("epsilon_cu", 0.003, ONE, e.CRUSHING_STRAIN, clause),
            AASHTO("5.6.3.2", 1),
        )

    def block(self) -> StressBlock:
        return self._block

    def approximate_stress(
        self, b: Value, d_p: Value, A_p: Value, bar_force: "Value | None" = None
    ) -> Value:
        c, m, block = self.c, self.m, self._block
        k = c.step("k", 2 * (1.04 - m.f_py / m.f_pk), ONE, e.TENDON_FACTOR, _BENDING)
        force = A_p * m.f_pk if bar_force is None else A_p * m.f_pk + bar_force
        depth = force / (block.stress * block.depth_factor * b + k * A_p * m.f_pk / d_p)
        x_n = c.step("x_n,app", depth, MM, _("Depth of the neutral axis"), _BENDING)
        f_ps = c.step("f_ps,app", m.f_pk * (1 - k * x_n / d_p), MPA, CROSS_CHECK, _BENDING)
        moment = A_p * f_ps * (d_p - block.depth_factor * x_n / 2)
        c.step("M_n,app", moment, NMM, _("Bending resistance"), _BENDING)
        return f_ps

    def phi(self, at: Place, eps_t: Value) -> Value:
        return transition(at, eps_t, 0.75, 1.0, AASHTO("5.5.4.2", 1))

    def least_moment(self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value) -> Limit:
        moment = minimum(1.33 * M_Ed, (1.6 * self.f_ct + 1.1 * maximum(sigma_cp, 0)) * W)
        return Limit(at.step("M_min", moment, NMM, e.LEAST_MOMENT, _MINIMUM), _MINIMUM)

    def least_spacing(self) -> Limit:
        d_b = self.member.d_b
        inches = 1.5 if d_b <= 9.6 else 1.75 if d_b <= 12.7 else 2.0
        spacing = maximum(inches * IN.factor, self.m.d_b + 1.33 * self.m.d_g)
        return Limit(self.c.step("s_min", spacing, MM, e.LEAST_SPACING, _SPACING), _SPACING)

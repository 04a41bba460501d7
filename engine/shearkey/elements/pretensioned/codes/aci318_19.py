"""ACI 318-19, with the constants of its SI or its inch-pound edition."""

from collections.abc import Sequence
from functools import cached_property

from shearkey.calc import Place, Value, assumption, clamp, maximum, minimum, sqrt, where
from shearkey.elements.pretensioned.codes import edition as e
from shearkey.elements.pretensioned.codes.american import (
    CROSS_CHECK,
    GAP,
    GRADES,
    REDUCTION,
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
    Strand,
    Transfer,
)
from shearkey.elements.pretensioned.mechanics.loading import Effects
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.aci318 import ACI318
from shearkey.standards.scope import Strengths
from shearkey.text import _, verbatim
from shearkey.units import IN, MM, MPA, NMM, ONE, PSI, Unit

_RELEASE, _BLOCK = ACI318("24.5.3", 2), ACI318("22.2.2", 2)
_LOADS = ACI318.unverified("5.3.1", _("The design load is the larger of 1.4 D and 1.2 D + 1.6 L."))
_MODULUS = ACI318.unverified("19.2.2.1", _("Ec = 4700 √f′c in MPa, or 57000 √f′c in psi."))
_MINIMUM = ACI318.unverified(
    "9.6.2.1", _("φMn is at least 1.2 Mcr, with fr = 0.62 √f′c in MPa, or 7.5 √f′c in psi.")
)
_CLASSES = ACI318.unverified(
    "24.5.2.1", _("Class U ends at a tension of 7.5 √f′c in psi, and class T at 12 √f′c.")
)
_SPACING = ACI318.unverified(
    "25.2.4",
    _(
        "Strands lie 4 diameters apart; from f′ci = 28 MPa, 45 mm will do for 12.7 mm strand and "
        "50 mm for 15.2 mm. The clear spacing is at least 4/3 of the aggregate."
    ),
)
_GRADES, _GAP = ACI318.unverified("20.2.2.4", GRADES), ACI318.unverified("25.2.1", GAP)
_BARS = ACI318.unverified(
    "25.4.2.3",
    _("Straight bars develop in fy ψt ψg db/(1.4 √f′c) in MPa, with 1.1 for 1.4 above No. 19."),
)
_SHORT = assumption(_("The stresses at release take a transfer length of at most 50 diameters."))
_DOUBLED = assumption(_("Where the development length is doubled, so is the transfer length."))


class Aci2019(American):
    id = "aci318-19"
    title = verbatim(ACI318.name)
    curve_clause = ACI318("25.4.8.3", 2)
    load_clause = _LOADS
    bar_grades = Strengths(275, 690, _GRADES)
    gap_clause = _GAP
    shear_phi = 0.75
    bond_clause = ACI318("25.4.8.1", 2)

    @property
    def unit(self) -> Unit:
        return PSI if self.m.aci_edition == "us" else MPA

    def pick(self, si: float, us: float) -> float:
        return us if self.unit is PSI else si

    def modulus(self) -> Value:
        return self.stress("E_c", self.pick(4700, 57000) * sqrt(self.f_c), e.MODULUS, _MODULUS)

    def early_modulus(self) -> Value:
        modulus = self.pick(4700, 57000) * sqrt(self.f_ci)
        return self.stress("E_c0", modulus, e.EARLY_MODULUS, _MODULUS)

    @cached_property
    def f_ct(self) -> Value:
        return self.stress(
            "f_r", self.pick(0.62, 7.5) * sqrt(self.f_c), e.CRACKING_STRESS, _MINIMUM
        )

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        length = self.own(strand.sigma_inf) / self.pick(21, 3000) * self.m.d_b
        l_tr = at.step("l_tr", length, MM, e.TRANSFER, self.bond_clause)
        short = at.step("l_tr0", minimum(l_tr, 50 * self.m.d_b), MM, e.SHORT, _SHORT)
        return Transfer(l_tr, short, l_tr)

    def doubles_debonded(self) -> bool:
        return True

    def development(
        self, at: Place, strand: Strand, transfer: Transfer, sigma_max: Value, in_tension: bool
    ) -> Development:
        rise = maximum(self.own(sigma_max) - self.own(strand.sigma_inf), 0)
        length = transfer.long + rise / self.pick(7, 1000) * self.m.d_b
        l_d = at.step("l_d", length, MM, e.DEVELOPMENT, self.bond_clause)
        if not (strand.is_debonded and in_tension):
            return Development(transfer.long, l_d)
        title = _("Doubled: the strand is debonded and the soffit is in tension in service")
        return Development(
            at.step("l_tr2", 2 * transfer.long, MM, title, _DOUBLED),
            at.step("l_d2", 2 * l_d, MM, title, ACI318("25.4.8.1(b)", 1)),
        )

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        # The row for other cases of the table, since the bars' spacing is not an input.
        constant = where(bar <= 19.1, self.pick(1.4, 50 / 3), self.pick(1.1, 40 / 3))
        psi_g = where(self.m.f_yk <= 420, 1.0, where(self.m.f_yk <= 552, 1.15, 1.3))
        root = minimum(sqrt(self.f_c), self.pick(8.3, 100))
        length = self.f_y * (1.0 if good_bond else 1.3) * psi_g * bar / (constant * root)
        length = maximum(length, self.pick(300, 12 * IN.factor))
        return self.c.step("l_d,s", length, MM, e.BAR_ANCHORAGE, _BARS)

    def jacking_limit(self) -> Limit:
        limit = minimum(0.94 * self.m.f_py, 0.8 * self.m.f_pk)
        return self.strand_limit("f_pj,lim", limit, ACI318("20.3.2.5.1", 1))

    def release_limits(self) -> ReleaseLimits:
        m, bars, root = self.m, ACI318("24.5.3.2.1", 1), sqrt(self.f_ci)
        tension = self.stress("f_t0,lim", self.pick(0.25, 3) * root, e.TENSION_LIMIT, _RELEASE)
        title = _("Limit on tension at the ends")
        steel = minimum(0.6 * self.f_y, self.pick(210, 30000))
        return ReleaseLimits(
            1.0,
            self.compression_limit("f_c0,lim", 0.6 * m.f_ci, _RELEASE),
            Limit(tension, _RELEASE),
            Limit(self.stress("f_s", steel, e.TOP_STEEL_STRESS, bars), bars),
            tension,
            at_ends=(
                self.c.step(
                    "f_c0,end", 0.7 * m.f_ci, MPA, _("Limit on compression at the ends"), _RELEASE
                ),
                self.stress("f_t0,end", self.pick(0.5, 6) * root, title, _RELEASE),
            ),
        )

    @property
    def sustained(self) -> Combination:
        return Combination("sus", _("sustained loads"), self.m.psi_2)

    def service_limits(self) -> Sequence[ServiceLimit]:
        m, clause = self.m, ACI318("24.5.4.1", 2)
        creep = self.compression_limit("f_c,sus", 0.45 * m.f_ck, clause)
        peak = self.compression_limit("f_c,tot", 0.6 * m.f_ck, clause)
        clause = _CLASSES if self.unit is PSI else ACI318("24.5.2.1", 1)
        title = _("Limit on tension of class T")
        class_t = Limit(
            self.stress("f_t,lim", self.pick(1, 12) * sqrt(self.f_c), title, clause), clause
        )
        return [
            ServiceLimit("sustained-compression", Service.COMPRESSION, self.sustained, creep),
            ServiceLimit("full-compression", Service.COMPRESSION, e.FULL, peak),
            ServiceLimit("cracking", Service.CRACK_WIDTH, e.FULL, class_t),
        ]

    def factored(self, effects: Effects) -> Sequence[Value]:
        m, dead = self.m, effects.own + effects.added
        return [m.gamma_D_aci * dead, m.gamma_G_aci * dead + m.gamma_Q_aci * effects.variable]

    @cached_property
    def _beta_1(self) -> Value:
        return beta_1(self.c, self.f_c, self.unit, _BLOCK)

    def block(self) -> StressBlock:
        stress = self.c.step("sigma_cd", 0.85 * self.m.f_ck, MPA, e.BLOCK_STRESS, _BLOCK)
        strain = self.c.step("epsilon_cu", 0.003, ONE, e.CRUSHING_STRAIN, _BLOCK)
        return StressBlock(stress, self._beta_1, strain, ACI318("22.2", 2))

    def approximate_stress(
        self, b: Value, d_p: Value, A_p: Value, bar_force: "Value | None" = None
    ) -> Value:
        c, m, clause = self.c, self.m, ACI318("20.3.2.3.1", 2)
        ratio = m.f_py / m.f_pk + 1e-9
        by_grade = where(ratio >= 0.9, 0.28, where(ratio >= 0.85, 0.4, 0.55))
        gamma_p = c.step("gamma_p", by_grade, ONE, e.TENDON_FACTOR, clause)
        force = A_p * m.f_pk if bar_force is None else A_p * m.f_pk + bar_force
        stress = m.f_pk * (1 - gamma_p / self._beta_1 * (force / (b * d_p * m.f_ck)))
        return c.step("f_ps,app", stress, MPA, CROSS_CHECK, clause)

    def phi(self, at: Place, eps_t: Value) -> Value:
        return transition(at, eps_t, 0.65, 0.9, ACI318("Table 21.2.2", 1))

    def phi_near_end(self, at: Place, phi: Value, s: Value, l_t: Value, l_d: Value) -> Value:
        rising = 0.75 + (phi - 0.75) * clamp((s - l_t) / (l_d - l_t), 0, 1)
        factor = where(s >= l_d, phi, minimum(where(s <= l_t, 0.75, rising), phi))
        return at.step("phi_x", factor, ONE, REDUCTION, ACI318("Table 21.2.3", 2))

    def least_moment(self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value) -> Limit:
        M_cr = self.cracking_moment(at, W, sigma_cp)
        return Limit(at.step("M_min", 1.2 * M_cr, NMM, e.LEAST_MOMENT, _MINIMUM), _MINIMUM)

    def least_spacing(self) -> Limit:
        m, d_b = self.m, self.member.d_b
        spacing: Value = 4 * m.d_b
        if self.member.f_ci >= self.pick(28, 4000 * PSI.factor) - 1e-6 and d_b <= 15.3:
            closer = (
                self.pick(45, 1.75 * IN.factor) if d_b <= 12.7 else self.pick(50, 2 * IN.factor)
            )
            spacing = minimum(spacing, closer)
        spacing = maximum(spacing, m.d_b + 4 * m.d_g / 3)
        return Limit(self.c.step("s_min", spacing, MM, e.LEAST_SPACING, _SPACING), _SPACING)

"""EN 1992-1-1:2004, with the recommended national values."""

from collections.abc import Sequence
from functools import cached_property
from typing import ClassVar

from shearkey.calc import Calc, Clause, Place, Value, assumption, maximum, minimum, sqrt, where
from shearkey.elements.pretensioned.codes import edition as e
from shearkey.elements.pretensioned.codes.edition import (
    Development,
    Edition,
    Limit,
    ReleaseLimits,
    Service,
    ServiceLimit,
    Strand,
    Transfer,
)
from shearkey.elements.pretensioned.mechanics.loading import Effects
from shearkey.mechanics.strain_compatibility import StrandLaw, StressBlock
from shearkey.standards.en1990 import EN1990
from shearkey.standards.en1992_2004 import EN2004, materials
from shearkey.standards.en1992_2004.anchorage import en_f_bd, en_l_bd
from shearkey.standards.en1992_2004.bar_spacing import EN_GAP, en_clear_gap
from shearkey.standards.en1992_2004.materials import EN2004_STEEL
from shearkey.text import _, verbatim
from shearkey.units import MM, MPA, ONE

_LOADS = EN1990.unverified("(6.10)", _("The design load is 1.35 G + 1.5 Q."))
_EARLY = EN2004("3.1.2, 3.1.3", 1)
_K_6 = EN2004.unverified(
    "5.10.2.2(5)",
    _("Compression at release may reach 0.7 fck(t) if tests or experience justify it."),
)
_UNCRACKED = EN2004.unverified(
    "7.1(2)", _("A section is uncracked while its tension is below fctm.")
)
_TOP_STEEL = assumption(
    _(
        "A top that cracks at release needs bars for the whole tension, working at 200 MPa. The "
        "stresses stay those of the uncracked section."
    )
)
_SUSTAINED = EN2004.unverified("7.2(3)", _("Quasi-permanent compression is limited to 0.45 fck."))
_IN_SERVICE = EN2004.unverified("7.2(5)", _("The strand stress in service is limited to 0.75 fpk."))
_CRACKS = EN2004.unverified(
    "Table 7.1N",
    _(
        "With bonded tendons: cracks of 0.2 mm under frequent loads; in XC2 to XC4 also "
        "decompression under quasi-permanent loads; in XD and XS under frequent loads."
    ),
)
_BLOCK = EN2004.unverified(
    "3.1.7(3)",
    _("The stress block is η fcd over λ x: η = 1, λ = 0.8 and εcu = 0.0035 up to C50, less above."),
)
_COVER = EN2004.unverified(
    "4.4.1.2(3)", _("The cover for bond is 1.5 diameters for strand and 2.5 for indented wire.")
)
_SPACING = assumption(
    _("The larger clear spacing of EN 1992-1-1:2004, Figure 8.14, is asked in both directions.")
)


def block_shape(c: Calc, f_ck: Value, clause: Clause) -> tuple[Value, Value]:
    """The depth factor and the crushing strain, which NBR 6118 shares."""
    depth = where(f_ck <= 50, 0.8, 0.8 - (f_ck - 50) / 400)
    strain = where(f_ck <= 50, 0.0035, 0.0026 + 0.035 * ((90 - f_ck) / 100) ** 4)
    return (
        c.step("lambda", depth, ONE, e.BLOCK_DEPTH, clause),
        c.step("epsilon_cu", strain, ONE, e.CRUSHING_STRAIN, clause),
    )


class En2004(Edition):
    id = "en1992-2004"
    title = verbatim(EN2004.name)
    curve_clause = EN2004("Figure 8.17", 2)
    load_clause = _LOADS
    loss_clause = EN2004("(5.46)", 2)
    ageing_clause: ClassVar[Clause | None] = None
    bar_grades = EN2004_STEEL
    gap_clause = EN_GAP
    length_clauses: ClassVar[tuple[Clause, ...]] = (
        EN2004("(8.17)", 2), EN2004("(8.18)", 2), EN2004("(8.19)", 2)
    )  # fmt: skip

    def scope(self) -> None:
        self.c.in_scope(self.m.tendon != "plain-wire", _("This code does not cover plain wire."))
        self.covers_bars()

    def modulus(self) -> Value:
        return materials.E_cm(self.c, self.m.f_ck)

    @cached_property
    def beta_cc(self) -> Value:
        ratio = (self.m.f_ci + 8) / (self.m.f_ck + 8)
        return self.c.step("beta_cc", ratio, ONE, _("Share of the strength at release"), _EARLY)

    def early_modulus(self) -> Value:
        return self.c.step("E_c0", self.beta_cc**0.3 * self.E_c, MPA, e.EARLY_MODULUS, _EARLY)

    @cached_property
    def f_ct(self) -> Value:
        return materials.f_ctm(self.c, self.m.f_ck)

    @cached_property
    def f_ctm_t(self) -> Value:
        if self.m.f_ctm_t is not None:
            return self.m.f_ctm_t
        title = _("Tensile strength at release")
        return self.c.step("f_ctm,t", self.beta_cc * self.f_ct, MPA, title, _EARLY)

    def scatter(self, least_stress: Value) -> tuple[Value, Value]:
        return self.m.r_inf, self.m.r_sup

    @cached_property
    def f_ctm_bond(self) -> Value:
        """Stronger concrete is more brittle, so it anchors no better than C60/75."""
        if self.member.f_ck <= 60:
            return self.f_ct
        title, clause = _("Strength counted for bond"), EN2004("8.10.2.3(3)", 2)
        f_ck = self.c.step("f_ck,b", minimum(self.m.f_ck, 60), MPA, title, clause)
        return materials.f_ctm(self.c, f_ck, "f_ctm,b")

    @cached_property
    def alpha_2(self) -> Value:
        return self.by_tendon("alpha_2", 0.19, 0.25, EN2004("(8.16)", 2))

    def _bond_stress(self, at: Place, strand: Strand, eta_p: Value, f_ctm: Value) -> Value:
        eta_1 = self.bond_factor(at, "eta_1", strand, EN2004("(8.15)", 2))
        return 0.7 * eta_p * eta_1 * self.m.alpha_ct * f_ctm / self.m.gamma_c

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        eta_p1 = self.by_tendon("eta_p1", 3.2, 2.7, EN2004("(8.15)", 2))
        bond = self._bond_stress(at, strand, eta_p1, self.f_ctm_t)
        f_bpt = self.bond_step(at, strand, "f_bpt", bond, e.BOND_AT_RELEASE, EN2004("(8.15)", 2))
        alpha_1 = self.release_factor("alpha_1", EN2004("(8.16)", 2))
        length = alpha_1 * self.alpha_2 * self.m.d_b * strand.sigma_p0 / f_bpt
        return self.design_values(at, at.step("l_pt", length, MM, e.TRANSFER, EN2004("(8.16)", 2)))

    def design_values(self, at: Place, l_pt: Value) -> Transfer:
        short = at.step("l_pt1", 0.8 * l_pt, MM, e.SHORT, self.length_clauses[0])
        return Transfer(
            l_pt, short, at.step("l_pt2", 1.2 * l_pt, MM, e.LONG, self.length_clauses[1])
        )

    def dispersion(self, at: Place, transfer: Transfer, d: Value) -> Value:
        length = sqrt(transfer.basic**2 + d**2)
        return at.step("l_disp", length, MM, e.DISPERSION, self.length_clauses[2])

    def development(
        self, at: Place, strand: Strand, transfer: Transfer, sigma_max: Value, in_tension: bool
    ) -> Development:
        eta_p2 = self.by_tendon("eta_p2", 1.2, 1.4, EN2004("(8.20)", 2))
        bond = self._bond_stress(at, strand, eta_p2, self.f_ctm_bond)
        f_bpd = self.bond_step(at, strand, "f_bpd", bond, e.BOND_AT_FAILURE, EN2004("(8.20)", 2))
        more = self.alpha_2 * self.m.d_b * maximum(sigma_max - strand.sigma_inf, 0) / f_bpd
        l_bpd = at.step("l_bpd", transfer.long + more, MM, e.DEVELOPMENT, EN2004("(8.21)", 2))
        return Development(transfer.long, l_bpd)

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        c, m = self.c, self.m
        alpha_ct = m.alpha_ct if self.id == En2004.id else 1.0
        f_bd = en_f_bd(c, f_ck=m.f_ck, gamma_c=m.gamma_c, good_bond=good_bond, alpha_ct=alpha_ct)
        return en_l_bd(c, bar=bar, sigma_sd=self.f_yd, f_bd=f_bd)

    def jacking_limit(self) -> Limit:
        limit = minimum(self.m.k_1 * self.m.f_pk, self.m.k_2 * self.m.f_py)
        return self.strand_limit("sigma_p,max", limit, EN2004("5.10.2.1", 2))

    def released_limit(self) -> Limit:
        limit = minimum(self.m.k_7 * self.m.f_pk, self.m.k_8 * self.m.f_py)
        return self.strand_limit("sigma_pm0", limit, EN2004("5.10.3", 2))

    def service_strand_limit(self) -> Limit:
        return self.strand_limit("sigma_p,lim", 0.75 * self.m.f_pk, _IN_SERVICE)

    def release_limits(self) -> ReleaseLimits:
        clause = _K_6 if self.member.k_6 > 0.6 else EN2004("5.10.2.2(5)", 2)
        steel = self.c.step("sigma_s", 200, MPA, e.TOP_STEEL_STRESS, _TOP_STEEL)
        return ReleaseLimits(
            self.m.r_sup,
            self.compression_limit("sigma_c0,lim", self.m.k_6 * self.m.f_ci, clause),
            Limit(self.f_ctm_t, _UNCRACKED),
            Limit(steel, _TOP_STEEL),
            self.f_ctm_t,
        )

    def service_limits(self) -> Sequence[ServiceLimit]:
        m = self.m
        creep = self.compression_limit("sigma_c,lim", 0.45 * m.f_ck, _SUSTAINED)
        limits = [ServiceLimit("sustained-compression", Service.COMPRESSION, self.sustained, creep)]
        if m.exposure in ("xf", "xd"):
            peak = self.compression_limit("sigma_ck,lim", 0.6 * m.f_ck, EN2004("7.2(2)", 1))
            limits.append(ServiceLimit("full-compression", Service.COMPRESSION, e.FULL, peak))
        if m.exposure != "xc1":
            loads, none = (
                self.frequent if m.exposure == "xd" else self.sustained,
                Limit(0.0, _CRACKS),
            )
            limits.append(ServiceLimit("decompression", Service.DECOMPRESSION, loads, none))
        uncracked = Limit(self.f_ct, _CRACKS)
        return [*limits, ServiceLimit("cracking", Service.CRACK_WIDTH, self.frequent, uncracked)]

    def uncracked_up_to(self) -> Value:
        return self.f_ct

    def factored(self, effects: Effects) -> Sequence[Value]:
        return [self.m.gamma_G * (effects.own + effects.added) + self.m.gamma_Q * effects.variable]

    @property
    def gamma_p(self) -> Value:
        return self.m.gamma_p

    def block(self) -> StressBlock:
        c, m = self.c, self.m
        f_cd = materials.f_cd(c, m.f_ck, m.gamma_c, m.alpha_cc)
        stress = where(m.f_ck <= 50, f_cd, (1 - (m.f_ck - 50) / 200) * f_cd)
        sigma_cd = c.step("sigma_cd", stress, MPA, e.BLOCK_STRESS, _BLOCK)
        return StressBlock(sigma_cd, *block_shape(c, m.f_ck, _BLOCK), EN2004("6.1", 2))

    @cached_property
    def law(self) -> StrandLaw:
        title = _("Design strength of the strand")
        f_pd = self.c.step("f_pd", self.m.f_py / self.m.gamma_s, MPA, title, EN2004("3.3.6", 2))
        return StrandLaw(self.m.E_p, f_pd)

    @cached_property
    def f_yd(self) -> Value:
        return materials.f_yd(self.c, self.m.f_yk, self.m.gamma_s)

    def least_spacing(self) -> Limit:
        spacing = self.m.d_b + maximum(2 * self.m.d_b, self.m.d_g + 5, 20)
        return Limit(
            self.c.step("s_min", spacing, MM, e.LEAST_SPACING, _SPACING), EN2004("8.10.1.2", 1)
        )

    def clear_gap(self, bar: Value) -> Value:
        return en_clear_gap(bar, self.m.d_g)

    def least_cover(self) -> Limit:
        cover = (1.5 if self.m.is_strand else 2.5) * self.m.d_b
        return Limit(self.c.step("c_min", cover, MM, e.LEAST_COVER, _COVER), _COVER)

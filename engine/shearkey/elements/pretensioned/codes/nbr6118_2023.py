"""ABNT NBR 6118:2023."""

from collections.abc import Sequence
from functools import cached_property

from shearkey.calc import Place, Value, assumption, maximum, minimum, where
from shearkey.elements.pretensioned.codes import edition as e
from shearkey.elements.pretensioned.codes.edition import (
    Development,
    Edition,
    Limit,
    ReleaseLimits,
    Service,
    ServiceLimit,
    Shortening,
    Strand,
    Transfer,
)
from shearkey.elements.pretensioned.codes.en1992_2004 import block_shape
from shearkey.elements.pretensioned.mechanics import losses
from shearkey.elements.pretensioned.mechanics.loading import Effects
from shearkey.mechanics.strain_compatibility import StrandLaw, StressBlock
from shearkey.standards.nbr6118 import NBR6118, materials
from shearkey.standards.nbr6118.anchorage import nbr_f_bd, nbr_l_b_nec
from shearkey.standards.nbr6118.bar_spacing import NBR_GAP, nbr_clear_gap
from shearkey.standards.scope import Strengths
from shearkey.text import _, verbatim
from shearkey.units import MM, MPA, ONE

_SURFACES = {"strand": 1.2, "three-wire": 1.2, "indented-wire": 1.4, "plain-wire": 1.0}
_SHAPE_FACTORS = {"rectangle": 1.5, "tee": 1.2, "i": 1.3, "inverted-tee": 1.3}
_COVERS = {"1": 30, "2": 35, "3": 45, "4": 55}

_RELEASE, _SERVICE, _LEVELS = (
    NBR6118("17.2.4.3.2", 2),
    NBR6118("17.2.4.4", 2),
    NBR6118("Table 13.4", 2),
)
_LOADS = NBR6118.unverified("Table 11.1", _("The design load is 1.4 G + 1.4 Q."))
_STEEL = NBR6118.unverified(
    "9.6.1.2",
    _(
        "The limits of 2014 on the proof stress are kept: 0.85 (RB) or 0.90 (RN) at the jack, "
        "0.82 or 0.87 after release."
    ),
)
_BY_CLASS = NBR6118.unverified(
    "Table 13.4",
    _("Pretensioning needs partial prestress in class I, limited in II, and full in III and IV."),
)
_BLOCK = NBR6118.unverified(
    "17.2.2", _("Above C50, αc = 0.85 (1 − (fck − 50)/200) and λ = 0.8 − (fck − 50)/400.")
)
_COVER = NBR6118.unverified("Table 7.2", _("The cover is 30, 35, 45 or 55 mm in classes I to IV."))
_GRADES = NBR6118.unverified("8.3.1", _("The bars are of CA-25, CA-50 or CA-60."))
_EARLY_CREEP = NBR6118.unverified(
    "9.6.3.4.2",
    _("The creep term takes the modulus at release; the 2014 text took that at 28 days."),
)
_SAFE_EACH_WAY = assumption(
    _(
        "The transfer length takes the jacking stress in service and at failure; for the stresses "
        "at release it takes the stress after release, let down gradually."
    )
)


class Nbr6118(Edition):
    id = "nbr6118-2023"
    title = verbatim(NBR6118.name)
    curve_clause = NBR6118("9.4.5", 2)
    load_clause = _LOADS
    bond_zone_clause = NBR6118("9.3.1", 1)
    creeps_under_self_weight = True
    standard = NBR6118
    bar_grades = Strengths(250, 600, _GRADES)
    gap_clause = NBR_GAP

    def scope(self) -> None:
        reason = _("The table of relaxation ends at 80 % of the tensile strength.")
        self.c.in_scope(self.m.sigma_jack <= 0.8 * self.m.f_pk, reason, NBR6118("8.4.8", 1))
        self.covers_bars()
        self.c.note(_BY_CLASS)

    def modulus(self) -> Value:
        m = self.m
        strong = 21500 * m.alpha_E * (m.f_ck / 10 + 1.25) ** (1 / 3)
        modulus = where(m.f_ck <= 50, 5600 * m.alpha_E * m.f_ck**0.5, strong)
        return self.c.step("E_ci", modulus, MPA, e.MODULUS, NBR6118("8.2.8", 1))

    def early_modulus(self) -> Value:
        m = self.m
        warning = _(
            "The code's modulus at release is meant for 7 days or more. Measure it if you can."
        )
        self.c.note(warning, self.member.t_0 < 7)
        modulus = self.E_c * (m.f_ci / m.f_ck) ** where(m.f_ck <= 50, 0.5, 0.3)
        return self.c.step("E_c0", modulus, MPA, e.EARLY_MODULUS, NBR6118("8.2.8", 1))

    def tensile_strength(self, strength: Value, symbol: str) -> Value:
        return materials.f_ctm(self.c, strength, symbol)

    @cached_property
    def f_ct(self) -> Value:
        return self.tensile_strength(self.m.f_ck, "f_ct,m")

    @cached_property
    def _f_ct_early(self) -> Value:
        return self.tensile_strength(self.m.f_ci, "f_ct,mj")

    @cached_property
    def _f_ctd(self) -> Value:
        return materials.f_ctd(self.c, self.f_ct, self.m.gamma_c_nbr)

    def _psi(self, at: Place, stress: Value, hours: "Value | None") -> Value:
        steel = ("strand" if self.m.is_strand else "wire", self.m.relaxation)
        return losses.nbr_psi(at, losses.nbr_psi_1000(at, stress, self.m.f_pk, steel), hours)

    def relaxation(self, at: Place, stress: Value, hours: Value) -> Value:
        loss = self._psi(at, stress, hours) * stress / 100
        return at.step("Delta sigma_pr", loss, MPA, losses.RELAXATION, NBR6118("9.6.3.4.5", 1))

    def long_term_loss(self, at: Place, state: Shortening, ageing: losses.Ageing) -> Value:
        self.c.note(_EARLY_CREEP)
        psi = self._psi(at, state.sigma_p0, None)
        return losses.nbr_loss(at, ageing, psi, state.sigma_p0, self.n_0, state.sigma_c, state.k)

    def scatter(self, least_stress: Value) -> "tuple[Value, Value] | None":
        is_large, clause = least_stress < 0.65 * self.m.sigma_jack, NBR6118("9.6.1.3", 1)
        if not is_large:
            return None
        lower, upper = where(is_large, 0.95, 1.0), where(is_large, 1.05, 1.0)
        return (
            self.c.step("r_inferior", lower, ONE, _("Lower factor on prestress"), clause),
            self.c.step("r_sup", upper, ONE, _("Upper factor on prestress"), clause),
        )

    def has_good_bond(self, y: float) -> bool:
        h = self.member.h
        return y <= 300 if h < 600 else h - y >= 300

    def _bond(self, at: Place, strand: Strand, f_ctd: Value) -> Value:
        clause = self.standard("9.3.2.2", 2 if self.m.is_strand else 1)
        eta_p1 = self.c.step("eta_p1", _SURFACES[self.m.tendon], ONE, e.TENDON_FACTOR, clause)
        return eta_p1 * self.bond_factor(at, "eta_p2", strand, clause) * f_ctd

    def _basic_length(self, at: Place, symbol: str, f_bpd: Value) -> Value:
        force = self.m.d_b * self.law.f_max
        length = 7 * force / (36 * f_bpd) if self.m.is_strand else force / (4 * f_bpd)
        clause = self.standard("9.4.5.1", 2 if self.m.is_strand else 1)
        return at.step(symbol, length, MM, _("Basic anchorage length"), clause)

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        m, clause = self.m, self.standard("9.4.5.2", 2 if self.m.is_strand else 1)
        f_ctd = materials.f_ctd(self.c, self._f_ct_early, m.gamma_c_nbr, "f_ctd,j")
        bond = self._bond(at, strand, f_ctd)
        f_bpt = self.bond_step(
            at, strand, "f_bpt", bond, e.BOND_AT_RELEASE, self.standard("9.3.2.2", 2)
        )
        share = self.by_tendon("k_t", 0.5, 0.7, clause) * self._basic_length(at, "l_bp,j", f_bpt)
        long = self.release_factor("k_r", clause) * share * m.sigma_jack / self.law.f_max
        l_bpt = at.step("l_bpt", long, MM, e.TRANSFER, clause)
        short = share * strand.sigma_p0 / self.law.f_max
        return Transfer(l_bpt, at.step("l_bpt0", short, MM, e.SHORT, _SAFE_EACH_WAY), l_bpt)

    def dispersion(self, at: Place, transfer: Transfer, d: Value) -> Value:
        return self.spread_over_depth(at, transfer.long, NBR6118("9.6.2.3", 1))

    def development(
        self, at: Place, strand: Strand, transfer: Transfer, sigma_max: Value, in_tension: bool
    ) -> Development:
        bond = self._bond(at, strand, self._f_ctd)
        f_bpd = self.bond_step(
            at, strand, "f_bpd", bond, e.BOND_AT_FAILURE, self.standard("9.3.2.2", 2)
        )
        l_bp = self._basic_length(at, "l_bp", f_bpd)
        length = transfer.long + l_bp * maximum(sigma_max - strand.sigma_inf, 0) / self.law.f_max
        l_bpd = at.step("l_bpd", length, MM, e.DEVELOPMENT, self.standard("9.4.5.3", 2))
        return Development(transfer.long, l_bpd)

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        c = self.c
        f_bd = nbr_f_bd(c, f_ctd=self._f_ctd, f_yk=self.m.f_yk, good_bond=good_bond)
        return nbr_l_b_nec(c, bar=bar, f_yd=self.f_yd, f_bd=f_bd, alpha=1.0, steel_used=1.0)

    def jacking_limit(self) -> Limit:
        share = 0.85 if self.m.relaxation == "low" else 0.9
        limit = minimum(0.77 * self.m.f_pk, share * self.m.f_py)
        return self.strand_limit("sigma_pi,lim", limit, _STEEL)

    def released_limit(self) -> Limit:
        share = 0.82 if self.m.relaxation == "low" else 0.87
        limit = minimum(0.74 * self.m.f_pk, share * self.m.f_py)
        return self.strand_limit("sigma_p0,lim", limit, _STEEL)

    def release_limits(self) -> ReleaseLimits:
        c, m, bars = self.c, self.m, NBR6118("17.2.4.3.2", 1)
        crushing = where(m.f_ci <= 50, 0.7 * m.f_ci, 0.7 * (1 - (m.f_ci - 50) / 200) * m.f_ci)
        tension = c.step("sigma_t0,lim", 1.2 * self._f_ct_early, MPA, e.TENSION_LIMIT, _RELEASE)
        # As for anchorage, the grade tells the surface: only CA-50 is ribbed.
        stress = where((m.f_yk >= 400) & (m.f_yk < 600), 250, 150)
        return ReleaseLimits(
            c.step("gamma_p0", 1.1, ONE, _("Factor on the prestress at release"), _RELEASE),
            self.compression_limit("sigma_c0,lim", crushing, _RELEASE),
            Limit(tension, _RELEASE),
            Limit(c.step("sigma_s", stress, MPA, e.TOP_STEEL_STRESS, bars), bars),
            steel_from=0.0,
            is_absolute=True,
        )

    def service_limits(self) -> Sequence[ServiceLimit]:
        c, m, is_full = self.c, self.m, self.m.exposure_nbr in ("3", "4")
        title, clause = _("Factor for the shape of the section"), NBR6118("17.3.1", 1)
        alpha = c.step("alpha", _SHAPE_FACTORS[m.shape], ONE, title, clause)
        f_ct_f = c.step("f_ct,f", 0.7 * alpha * self.f_ct, MPA, e.CRACKING_STRESS, clause)
        creep = self.compression_limit("sigma_c,lim", 0.45 * m.f_ck, _SERVICE)
        peak = self.compression_limit("sigma_ck,lim", 0.6 * m.f_ck, _SERVICE)
        closed, uncracked = (self.frequent, e.FULL) if is_full else (self.sustained, self.frequent)
        limits = [
            ServiceLimit("sustained-compression", Service.COMPRESSION, self.sustained, creep),
            ServiceLimit("full-compression", Service.COMPRESSION, uncracked, peak),
        ]
        kind = Service.CRACK_WIDTH if m.exposure_nbr == "1" else Service.TENSION
        if kind is Service.TENSION:
            none = Limit(0.0, _LEVELS)
            limits.append(ServiceLimit("decompression", Service.DECOMPRESSION, closed, none))
        return [*limits, ServiceLimit("cracking", kind, uncracked, Limit(f_ct_f, _LEVELS))]

    def factored(self, effects: Effects) -> Sequence[Value]:
        m = self.m
        return [m.gamma_G_nbr * (effects.own + effects.added) + m.gamma_Q_nbr * effects.variable]

    @property
    def gamma_p(self) -> Value:
        return self.m.gamma_p_nbr

    def block(self) -> StressBlock:
        c, m = self.c, self.m
        clause = NBR6118("17.2.2", 1) if self.member.f_ck <= 50 else _BLOCK
        f_cd = materials.f_cd(c, m.f_ck, m.gamma_c_nbr)
        brittleness = minimum((40 / m.f_ck) ** (1 / 3), 1)
        eta_c = c.step("eta_c", brittleness, ONE, _("Brittleness factor"), NBR6118("8.2.10.1", 2))
        stress = where(m.f_ck <= 50, 0.85, 0.85 * (1 - (m.f_ck - 50) / 200)) * eta_c * f_cd
        sigma_cd = c.step("sigma_cd", stress, MPA, e.BLOCK_STRESS, clause)
        return StressBlock(sigma_cd, *block_shape(c, m.f_ck, clause), NBR6118("17.2.2", 1))

    @cached_property
    def law(self) -> StrandLaw:
        title, strength = _("Design strength of the strand"), self.m.f_py / self.m.gamma_s_nbr
        return StrandLaw(
            self.m.E_p, self.c.step("f_pyd", strength, MPA, title, NBR6118("12.3.1", 2))
        )

    @cached_property
    def f_yd(self) -> Value:
        return materials.f_yd(self.c, self.m.f_yk, self.m.gamma_s_nbr)

    def deepest_axis(self) -> Limit:
        clause, limit = NBR6118("14.6.4.3", 1), where(self.m.f_ck <= 50, 0.45, 0.35)
        return Limit(self.c.step("xi_lim", limit, ONE, _("Limit for ductility"), clause), clause)

    def least_spacing(self) -> Limit:
        m, clause = self.m, NBR6118("Table 18.2", 1)
        spacing = m.d_b + maximum(2 * m.d_b, 1.2 * m.d_g, 20)
        return Limit(self.c.step("s_min", spacing, MM, e.LEAST_SPACING, clause), clause)

    def clear_gap(self, bar: Value) -> Value:
        return nbr_clear_gap(bar, self.m.d_g)

    def least_cover(self) -> Limit:
        cover = _COVERS[self.m.exposure_nbr]
        return Limit(self.c.step("c_min", cover, MM, e.LEAST_COVER, _COVER), _COVER)

"""EN 1992-1-1:2004, with the recommended national values."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import ClassVar

from shearkey.calc import Clause, Place, Value, value_of
from shearkey.elements.pretensioned.inputs.site import NOT_GIVEN
from shearkey.elements.pretensioned.model.cracks import CrackedStation
from shearkey.elements.pretensioned.model.loading import Effects, LoadRule
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.elements.pretensioned.modes import cracking, uncracked
from shearkey.elements.pretensioned.modes.edition import JointAnswer, PretensionedCode, Steel
from shearkey.inputs import fields_of
from shearkey.mechanics.strain_compatibility import StrandLaw, StressBlock
from shearkey.member.code_inputs import EN_2004
from shearkey.member.shear_parameters import ShearParameters
from shearkey.standards.en1990 import combinations
from shearkey.standards.en1992_2004 import (
    EN2004,
    bearings,
    bending,
    cover,
    cracks,
    joints,
    losses,
    materials,
    prestress,
    prestressed_shear,
    service,
    stability,
    transfer,
)
from shearkey.standards.en1992_2004.anchorage import en_f_bd, en_l_bd
from shearkey.standards.en1992_2004.annexes.beams import shear_under
from shearkey.standards.en1992_2004.annexes.germany import GERMANY
from shearkey.standards.en1992_2004.annexes.joints import design_values
from shearkey.standards.en1992_2004.bar_spacing import EN_GAP, en_clear_gap
from shearkey.standards.en1992_2004.shear import En2004Parameters
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.joints import shear_stress
from shearkey.standards.terms.limits import (
    Limit,
    ReleaseLimits,
    Seat,
    ServiceLimit,
    ServiceLoads,
    SpanRatios,
    frequent,
    quasi_permanent,
)
from shearkey.standards.terms.prestress import Development, Strand, Transfer
from shearkey.standards.terms.shear import PrestressedShear, Web
from shearkey.text import _, verbatim
from shearkey.units import NEWTON_MM

_SHEAR_PARAMETERS = [name for name in fields_of(ShearParameters) if name != "k_1"]
_EXPOSURES = {
    "xc1": {"mild": "X0", "middle": "XC1", "severe": "XC1"},
    "xc": {"mild": "XC2", "middle": "XC3", "severe": "XC4"},
    "xf": {"mild": "XC2", "middle": "XC3", "severe": "XC4"},
    "xd": {"mild": "XD1", "middle": "XD2", "severe": "XD3"},
}


class En2004(PretensionedCode):
    id = "en1992-2004"
    title = verbatim(EN2004.name)
    steels = materials.EN2004_STEEL
    curve_clause = transfer.AVAILABLE_STRESS
    load_clause = combinations.FUNDAMENTAL
    loss_clause = losses.LONG_TERM
    ageing_clause: ClassVar[Clause | None] = None
    gap_clause = EN_GAP
    end_tie_clause = prestressed_shear.END_ANCHORAGE
    sweep = stability.BOW
    thinnest_topping = service.THINNEST_TOPPING
    narrowing_clause: ClassVar[Clause | None] = bending.NARROWING

    def scope(self) -> None:
        prestress.require_bonding_tendon(self.c, self.tendon)
        super().scope()
        prestress.require_ductility(self.c, self.tendon)

    def modulus(self) -> Value:
        return materials.E_cm(self.c, self.m.f_ck)

    @cached_property
    def beta_cc(self) -> Value:
        return materials.beta_cc(self.c, self.m.f_ck, self.m.f_ci)

    def early_modulus(self) -> Value:
        return materials.E_cm_t(self.c, self.beta_cc, self.E_c)

    @cached_property
    def f_ct(self) -> Value:
        return materials.f_ctm(self.c, self.m.f_ck)

    @cached_property
    def f_ctm_t(self) -> Value:
        measured = self.m.f_ctm_t
        return materials.f_ctm_t(self.c, self.beta_cc, self.f_ct) if measured is None else measured

    @property
    def f_ct_early(self) -> Value:
        return self.f_ctm_t

    def uncracked_up_to(self) -> Value:
        return self.f_ct

    def scatter(self, least_stress: Value) -> tuple[Value, Value]:
        return self.m.r_inf, self.m.r_sup

    @property
    def alpha_ct(self) -> Value:
        return self.m.alpha_ct

    @cached_property
    def alpha_2(self) -> Value:
        return transfer.alpha_2(self.c, self.tendon)

    @cached_property
    def f_ctm_bond(self) -> Value:
        return transfer.capped_f_ctm(self.c, self.m.f_ck) or self.f_ct

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        m, eta_p1 = self.m, transfer.eta_p1(self.c, self.tendon)
        f_bpt = transfer.f_bpt(at, strand, eta_p1, self.f_ctm_t, self.alpha_ct, m.gamma_c)
        alpha_1 = transfer.alpha_1(self.c, self.tendon)
        return transfer.l_pt(at, strand, alpha_1, self.alpha_2, m.d_b, f_bpt)

    def dispersion(self, at: Place, lengths: Transfer, d: Value) -> Value:
        return transfer.l_disp(at, lengths.basic, d)

    def development(
        self, at: Place, strand: Strand, l_t: Value, sigma_max: Value, in_tension: bool
    ) -> Development:
        m, eta_p2, rise = self.m, transfer.eta_p2(self.c, self.tendon), strand.rise_to(sigma_max)
        f_bpd = transfer.f_bpd(at, strand, eta_p2, self.f_ctm_bond, self.alpha_ct, m.gamma_c)
        return Development(l_t, transfer.l_bpd(at, l_t, self.alpha_2, m.d_b, rise, f_bpd))

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        c, m, alpha_ct = self.c, self.m, self.alpha_ct
        f_bd = en_f_bd(c, f_ck=m.f_ck, gamma_c=m.gamma_c, good_bond=good_bond, alpha_ct=alpha_ct)
        return en_l_bd(c, bar=bar, sigma_sd=self.f_yd, f_bd=f_bd)

    def jacking_limit(self) -> Limit:
        return prestress.sigma_p_max(self.c, self.tendon, self.m.k_1, self.m.k_2)

    def released_limit(self) -> Limit:
        return prestress.sigma_pm0(self.c, self.tendon, self.m.k_7, self.m.k_8)

    def service_strand_limit(self) -> Limit:
        return service.strand_limit(self.c, self.m.f_pk, self.m.k_5)

    def release_limits(self) -> ReleaseLimits:
        steel = prestress.top_steel_stress(self.c)
        compression = prestress.compression_at_release(self.c, self.m.f_ci, self.m.k_6)
        tension = Limit(self.f_ctm_t, service.UNCRACKED)
        return ReleaseLimits(self.m.r_sup, compression, tension, steel, steel_from=tension.value)

    def compressed_cover(self) -> Limit | None:
        return None if self.m.exposure == "xc1" else service.COMPRESSED_COVER

    @property
    def sustained(self) -> ServiceLoads:
        return quasi_permanent(self.m.psi_2)

    def service_limits(self) -> Sequence[ServiceLimit]:
        m, lasting = self.m, self.sustained
        pressed = service.compression_limits(self.c, m.f_ck, m.exposure, lasting)
        return pressed + service.crack_limits(self.f_ct, m.exposure, lasting, frequent(m.psi_1))

    def factored(self, effects: Effects) -> Sequence[Value]:
        G_1, G_2, Q = effects
        return [each.effect(G_1=G_1, G_2=G_2, Q=Q) for each in self._combinations]

    @cached_property
    def _combinations(self) -> list[Combination]:
        return [each for each in self.m.en1990_combinations() if not each.is_relieving]

    @cached_property
    def design_loads(self) -> LoadRule:
        clause = combinations.PAIR if self._combinations[1:] else self._combinations[0].clause
        return LoadRule("Ed", _("design loads"), self.factored, clause)

    @property
    def gamma_p(self) -> Value:
        return self.m.gamma_p

    @cached_property
    def f_cd(self) -> Value:
        return materials.f_cd(self.c, self.m.f_ck, self.m.gamma_c, self.m.alpha_cc)

    @cached_property
    def block(self) -> StressBlock:
        return bending.stress_block(self.c, f_ck=self.m.f_ck, f_cd=self.f_cd)

    @cached_property
    def law(self) -> StrandLaw:
        return StrandLaw(self.m.E_p, prestress.f_pd(self.c, self.m.f_py, self.m.gamma_s))

    @cached_property
    def f_yd(self) -> Value:
        return materials.f_yd(self.c, self.m.f_yk, self.m.gamma_s)

    def least_spacing(self) -> Limit:
        return cover.tendon_spacing(self.c, d_b=self.m.d_b, d_g=self.m.d_g)

    def clear_gap(self, bar: Value) -> Value:
        return en_clear_gap(bar, self.m.d_g)

    def least_cover(self) -> Limit:
        return cover.tendon_cover(self.c, self.tendon)

    @property
    def knows_exposure(self) -> bool:
        return self.m.cover_class != NOT_GIVEN

    def durable_cover(self, steel: Steel, diameter: Value, opens: bool) -> Limit:
        c, m, is_known, is_tendon = self.c, self.m, self.knows_exposure, steel == "strand"
        for_bars = diameter + 5 if m.d_g > 32 else diameter
        return cover.c_nom(
            c,
            bond=self.least_cover().value if is_tendon else for_bars,
            exposure=_EXPOSURES[m.exposure][m.cover_class if is_known else "mild"],
            structural=int(m.structural_class) if is_known else 1,
            is_tendon=is_tendon,
            delta_c_dev=m.delta_c_dev if is_known else 0.0,
        )

    def bearing_strength(self) -> Limit:
        return bearings.strength(self.c, self.f_cd)

    def least_seat(self, pressure: Value, l_b: Value) -> Seat:
        m, ratio = self.m, pressure / self.f_cd
        return bearings.seat(
            self.c, kind=m.seat_kind, ratio=ratio, span=m.L, on_steel=m.support != "concrete"
        )

    def first_section(self, prestress: Prestress) -> float:
        """Where a line at 45° from the face meets the centroid."""
        y = prestress.casting.section.y_bottom
        return self.member.h / 2 if self.member.is_hollow_core else float(value_of(y))

    @cached_property
    def f_ctd(self) -> Value:
        return materials.f_ctd(self.c, self.f_ct, self.m.gamma_c, self.alpha_ct)

    def uncracked_web(self, s: WebStation) -> Value:
        return (uncracked.hollow_web if self.m.is_hollow_core else uncracked.solid_web)(
            s, self.f_ctd
        )

    def web_of(self, s: WebStation, N: Value) -> Web:
        """Stirrups do not count in a slab under 200 mm."""
        w = s.web(V=s.V_net, N=N)
        return replace(w, has_stirrups=False) if self.m.is_wide and w.h < 200 else w

    def shear(self, s: WebStation) -> PrestressedShear:
        c, m, w = self.c, self.m, self.web_of(s, s.shear_force.P)
        annex, p = m.national_annex, En2004Parameters(m.gamma_c, m.gamma_s, m.alpha_cc)
        if EN_2004(m):
            p = p._replace(k_1=m.shear_k_1, alpha_cc_shear=m.alpha_cc_shear)
            p = p._replace(**{name: getattr(m, name) for name in _SHEAR_PARAMETERS})
        if p.alpha_cw is None and annex is not GERMANY:
            f_cd = materials.f_cd(c, m.f_ck, m.gamma_c, p.alpha_cc_shear or p.alpha_cc)
            p = p._replace(alpha_cw=prestressed_shear.alpha_cw(c, sigma_cp=s.sigma_cp, f_cd=f_cd))
        design = shear_under(
            annex, c, w, p._replace(z_N=s.z_bending, c_v_l=m.cover + m.stirrup * m.has_stirrups)
        )
        V_c = uncracked.by_state(s, self.f_ctd, self.uncracked_web(s), design.V_concrete)
        return prestressed_shear.by_truss(design, design.truss, design.f_strut, V_c, m.chosen_angle)

    def joint(self, s: WebStation, b_i: Value, rho: Value) -> JointAnswer:
        c, m = self.c, self.m
        p = self.joint_plane(
            shear_stress(c, s.V_Ed, s.z_bending * b_i, NEWTON_MM, joints.BEAM_STRESS, None)
        )
        values = design_values(
            c,
            p,
            m.national_annex,
            gamma_c=m.gamma_c,
            gamma_s=m.gamma_s,
            alpha_cc=m.alpha_cc_in_shear,
            alpha_ct=m.alpha_ct,
        )
        return JointAnswer(p.tau_Ed, joints.resistance(c, p, values, rho).value, joints.SHEAR)

    def check_joint(self, rho: Value) -> None:
        joints.require_scope(self.c, self.joint_plane(0.0))

    def span_ratios(self) -> SpanRatios:
        return service.span_ratios(self.m.brittle)

    def longest_unbraced(self, b: Value, is_transient: bool) -> Limit:
        return stability.longest_unbraced(b=b, h=self.m.h, is_transient=is_transient)

    def crack_criteria(self, rule: ServiceLimit) -> Sequence[Callable[[CrackedStation], None]]:
        w_k, most = (
            partial(cracks.w_k, self.c, tendon=self.tendon),
            Limit(cracks.WIDEST, rule.limit.clause),
        )
        return (
            partial(cracking.width, w_k, most, rule.combination, rule.limit.value),
            partial(cracking.least_steel, self.tendon),
        )

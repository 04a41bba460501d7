"""ABNT NBR 6118:2023."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial

from shearkey.calc import Place, Value, atan, maximum, minimum
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.inputs.site import NOT_GIVEN
from shearkey.elements.pretensioned.model.cracks import CrackedStation
from shearkey.elements.pretensioned.model.laws import Shortening
from shearkey.elements.pretensioned.model.loading import Effects
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.elements.pretensioned.modes import cracking, uncracked
from shearkey.elements.pretensioned.modes.edition import JointAnswer, PretensionedCode, Steel
from shearkey.mechanics.strain_compatibility import StrandLaw, StressBlock
from shearkey.standards.en1990.combinations import design_effect
from shearkey.standards.en1992_2004 import bearings
from shearkey.standards.nbr6118 import (
    NBR6118,
    bending,
    combinations,
    cover,
    losses,
    materials,
    prestress,
    prestressed_shear,
    service,
    transfer,
)
from shearkey.standards.nbr6118.anchorage import nbr_f_bd, nbr_l_b_nec
from shearkey.standards.nbr6118.bar_spacing import NBR_GAP, nbr_clear_gap
from shearkey.standards.nbr6118.shear import (
    ModelOneShear,
    ModelTwoShear,
    NbrParameters,
    SlabShear,
    check_stirrup_size,
)
from shearkey.standards.nbr9062 import joints
from shearkey.standards.nbr9062.deflection import floor_ratios
from shearkey.standards.terms.joints import BORROWED_STRESS, shear_stress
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
from shearkey.standards.terms.prestress import (
    Development,
    Strand,
    Transfer,
    spread_over_depth,
)
from shearkey.standards.terms.shear import PrestressedShear, Titles
from shearkey.text import verbatim
from shearkey.units import DEG, NEWTON_MM


class Nbr6118(PretensionedCode):
    id = "nbr6118-2023"
    title = verbatim(NBR6118.name)
    text = NBR6118
    steels = materials.NBR_BAR_GRADES
    curve_clause = transfer.AVAILABLE_STRESS
    load_clause = combinations.NORMAL
    bond_zone_clause = transfer.GOOD_BOND
    gap_clause = NBR_GAP
    narrowing_clause = bending.NARROWING
    end_tie_clause = prestressed_shear.END_ANCHORAGE
    always_ties = True
    creeps_under_self_weight = True

    def scope(self) -> None:
        losses.require_tabulated(self.c, self.tendon)
        super().scope()
        self.c.note(service.BY_CLASS, int(self.m.exposure_nbr) > 2)

    def modulus(self) -> Value:
        return materials.E_ci(self.c, self.m.f_ck, self.m.alpha_E)

    def early_modulus(self) -> Value:
        return materials.E_ci_t(self.c, self.E_c, self.m.f_ck, self.m.f_ci, self.member.t_0)

    def tensile_strength(self, strength: Value, symbol: str) -> Value:
        return materials.f_ctm(self.c, strength, symbol)

    @cached_property
    def f_ct(self) -> Value:
        return self.tensile_strength(self.m.f_ck, "f_ct,m")

    @cached_property
    def f_ctmj(self) -> Value:
        return self.tensile_strength(self.m.f_ci, "f_ct,mj")

    @cached_property
    def f_ctd(self) -> Value:
        return materials.f_ctd(self.c, self.f_ct, self.m.gamma_c_nbr)

    @property
    def f_ct_early(self) -> Value:
        return self.f_ctmj

    @cached_property
    def f_ct_f(self) -> Value:
        return service.f_ct_f(self.c, self.f_ct, self.m.shape)

    def uncracked_up_to(self) -> "Value | None":
        """In the other classes the soffit may not crack under the loads that are limited."""
        return self.f_ct_f if self.m.exposure_nbr == "1" else None

    def bed_relaxation(self, at: Place, stress: Value) -> Value:
        return self.relaxation(at, stress, self.m.bed_time)

    def relaxation(self, at: Place, stress: Value, hours: Value) -> Value:
        return losses.relaxation(at, self.tendon, stress, hours)

    def long_term_loss(self, at: Place, state: Shortening) -> Value:
        sigma_p0, aged = state.sigma_p0, state.ageing()
        psi = losses.psi(at, losses.psi_1000(at, self.tendon, sigma_p0))
        return losses.long_term_loss(at, aged, psi, sigma_p0, self.n_0, state.sigma_c, state.k)

    def scatter(self, least_stress: Value) -> "tuple[Value, Value] | None":
        return prestress.scatter(self.c, sigma_pi=self.m.sigma_jack, sigma_p_inf=least_stress)

    def has_good_bond(self, y: float) -> bool:
        return transfer.has_good_bond(y, self.member.h)

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        text, tendon = self.text, self.tendon
        f_ctd = materials.f_ctd(self.c, self.f_ctmj, self.m.gamma_c_nbr, "f_ctd,j")
        f_bpt = transfer.f_bpd(at, text, tendon, strand, f_ctd, at_release=True)
        k_t, f_pyd = transfer.k_t(self.c, text, tendon), self.law.f_max
        l_bp = transfer.l_bp(at, text, tendon, f_pyd, f_bpt, "l_bp,j")
        return transfer.l_bpt(at, text, tendon, strand, k_t, l_bp, f_pyd)

    def dispersion(self, at: Place, lengths: Transfer, d: Value) -> Value:
        return spread_over_depth(at, self.m.h, lengths.long, transfer.SPREAD_OVER_DEPTH)

    def development(
        self, at: Place, strand: Strand, l_t: Value, sigma_max: Value, in_tension: bool
    ) -> Development:
        f_bpd = transfer.f_bpd(at, self.text, self.tendon, strand, self.f_ctd, at_release=False)
        f_pyd, rise = self.law.f_max, strand.rise_to(sigma_max)
        l_bp = transfer.l_bp(at, self.text, self.tendon, f_pyd, f_bpd)
        return Development(l_t, transfer.l_bpd(at, self.text, l_t, l_bp, rise, f_pyd))

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        f_bd = nbr_f_bd(self.c, f_ctd=self.f_ctd, f_yk=self.m.f_yk, good_bond=good_bond)
        return nbr_l_b_nec(self.c, bar=bar, f_yd=self.f_yd, f_bd=f_bd, alpha=1.0, steel_used=1.0)

    def jacking_limit(self) -> Limit:
        return prestress.jacking_limit(self.c, self.tendon)

    def released_limit(self) -> Limit:
        return prestress.released_limit(self.c, self.tendon)

    def release_limits(self) -> ReleaseLimits:
        m = self.m
        return prestress.release_limits(self.c, f_ckj=m.f_ci, f_ctmj=self.f_ctmj, f_yk=m.f_yk)

    @property
    def sustained(self) -> ServiceLoads:
        return quasi_permanent(self.m.psi_2)

    def service_limits(self) -> Sequence[ServiceLimit]:
        c, m = self.c, self.m
        f_ct_f, exposure = self.f_ct_f, int(m.exposure_nbr)
        return service.service_limits(
            c, m.f_ck, f_ct_f, exposure, self.sustained, frequent(m.psi_1)
        )

    def factored(self, effects: Effects) -> Sequence[Value]:
        m, G, Q = self.m, effects.permanent, effects.variable
        return [design_effect(G, Q, gamma_G=m.gamma_G_nbr, gamma_Q=m.gamma_Q_nbr)]

    @property
    def gamma_p(self) -> Value:
        return self.m.gamma_p_nbr

    @cached_property
    def f_cd(self) -> Value:
        return materials.f_cd(self.c, self.m.f_ck, self.m.gamma_c_nbr)

    @cached_property
    def block(self) -> StressBlock:
        return bending.stress_block(self.c, f_ck=self.m.f_ck, f_cd=self.f_cd)

    @cached_property
    def law(self) -> StrandLaw:
        return StrandLaw(self.m.E_p, prestress.f_pyd(self.c, self.m.f_py, self.m.gamma_s_nbr))

    @cached_property
    def f_yd(self) -> Value:
        return materials.f_yd(self.c, self.m.f_yk, self.m.gamma_s_nbr)

    def deepest_axis(self) -> Limit:
        return bending.deepest_axis(self.c, self.m.f_ck)

    def least_spacing(self) -> Limit:
        return cover.tendon_spacing(self.c, d_b=self.m.d_b, d_g=self.m.d_g)

    def clear_gap(self, bar: Value) -> Value:
        return nbr_clear_gap(bar, self.m.d_g)

    def _cover(self, is_tendon: bool, in_slab: bool, is_strict: bool) -> Limit:
        exposure = int(self.m.exposure_nbr)
        return cover.nominal_cover(
            self.c, exposure=exposure, is_tendon=is_tendon, in_slab=in_slab, is_strict=is_strict
        )

    def least_cover(self) -> Limit:
        return self._cover(True, self.m.is_slab, self.m.cover_control == "strict")

    def weakest_concrete(self) -> Limit:
        return cover.weakest_prestressed_concrete(self.c, int(self.m.exposure_nbr))

    @property
    def knows_exposure(self) -> bool:
        return self.m.cover_control != NOT_GIVEN

    def durable_cover(self, steel: Steel, diameter: Value, opens: bool) -> Limit:
        in_slab = self.m.is_slab if self.knows_exposure else self.m.is_wide
        return self._cover(steel == "strand", in_slab, self.m.cover_control != "normal")

    def bearing_strength(self) -> Limit:
        return bearings.strength(self.c, self.f_cd)

    def least_seat(self, pressure: Value, l_b: Value) -> Seat:
        m, ratio = self.m, pressure / self.f_cd
        return bearings.seat(
            self.c, kind=m.seat_kind, ratio=ratio, span=m.L, on_steel=m.support != "concrete"
        )

    def first_section(self, prestress: Prestress) -> float:
        """Half the depth of a slab, and half the least effective depth of a beam."""
        member = self.member
        highest = max(row.y for row in member.strands if layout.is_low(member, row.y))
        return member.h / 2 if member.is_slab else (member.h - highest) / 2

    def shear_transfer(self, long: Value) -> Value:
        self.c.note(prestressed_shear.LONG_TRANSFER, self.m.is_slab)
        return 1.2 * long if self.m.is_slab else long

    def shear(self, s: WebStation) -> PrestressedShear:
        c, m, (P, e) = self.c, self.m, s.shear_force
        w, p = s.web(V=s.V_net, N=P), NbrParameters(m.gamma_c_nbr, m.gamma_s_nbr)
        if m.is_slab:
            return self._slab_shear(s, SlabShear(c, w, p))
        M_0 = P * (s.section.W_bottom / s.section.A + e)
        p = p._replace(decompression=prestressed_shear.decompression(c, M_0, s.ultimate.M_peak))
        if m.chosen_angle is None:
            return self._answer(ModelOneShear(c, w, p))
        theta = c.step("theta", maximum(atan(1 / m.chosen_angle), 30), DEG, Titles.INCLINATION)
        return self._answer(ModelTwoShear(c, w, p._replace(theta=theta)))

    def _answer(self, design: ModelOneShear) -> PrestressedShear:
        extra = design.chord().extra_tension
        if not self.m.knows_stirrups:  # the least shift that any stirrups could give
            extra = 0.5 * design.web.V
        found = design.V_Rd, design.V_Rd_max, design.V_concrete, extra
        return PrestressedShear(
            *found, design.minimum(), design.spacings(), design.shear_clause, design.strut_clause
        )

    def _slab_shear(self, s: WebStation, design: SlabShear) -> PrestressedShear:
        found, w = self._answer(design), design.web
        if w.has_stirrups:
            return found
        V_c = design.V_concrete
        if self.m.is_hollow_core:
            web = minimum(V_c, uncracked.hollow_web(s, self.f_ctd))
            V_c = uncracked.by_state(s, self.f_ctd, web, V_c)
        most = prestressed_shear.slab_crushing(
            self.c, f_ck=w.f_ck, f_cd=self.f_cd, b_w=w.b_w, d=w.d
        )
        return found._replace(V_Rd=V_c, V_concrete=V_c, V_Rd_max=most)

    def check_stirrups(self) -> None:
        check_stirrup_size(self.c, stirrup=self.m.stirrup, b_w=layout.narrowest_web(self.member))

    def joint(self, s: WebStation, b_i: Value, rho: Value) -> JointAnswer:
        c, m = self.c, self.m
        p = self.joint_plane(
            shear_stress(c, s.V_Ed, s.z_bending * b_i, NEWTON_MM, BORROWED_STRESS, None)
        )
        found = joints.resistance(
            c,
            p,
            rho,
            f_cd=materials.f_cd(c, p.f_ck, m.gamma_c_nbr),
            f_ctd=joints.f_ctd(c, p.f_ck, m.gamma_c_nbr),
            f_yd=materials.f_yd_in_shear(c, m.f_yk, m.gamma_s_nbr),
        )
        return JointAnswer(p.tau_Ed, found.value, joints.SHEAR)

    def check_joint(self, rho: Value) -> None:
        p = self.joint_plane(0.0)
        joints.require_scope(self.c, p)
        joints.check_no_steel(self.c, p, rho, 1.0, self.m.plain_confirmed)

    def span_ratios(self) -> SpanRatios:
        precast = floor_ratios(self.member.L) if self.m.use == "floor" else {}
        return service.span_ratios(self.m.brittle) | precast

    def longest_unbraced(self, b: Value, is_transient: bool) -> Limit:
        return service.longest_unbraced(b)

    def crack_criteria(self, rule: ServiceLimit) -> Sequence[Callable[[CrackedStation], None]]:
        w_k = partial(service.w_k, self.c, d_b=self.m.d_b, A_strand=self.m.A_strand)
        most = Limit(service.WIDEST, rule.limit.clause)
        return (partial(cracking.width, w_k, most, rule.combination, rule.limit.value),)

"""AASHTO LRFD Bridge Design Specifications, 9th edition. Its constants are for ksi."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from shearkey.calc import Place, Truth, Value, clamp, maximum, total, value_of
from shearkey.elements.pretensioned.codes.american import American
from shearkey.elements.pretensioned.inputs.layout import bearing_edge
from shearkey.elements.pretensioned.model.laws import Shortening
from shearkey.elements.pretensioned.model.loading import Effects
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.elements.pretensioned.modes.edition import JointAnswer, Steel
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.aashto import (
    AASHTO,
    anchorage,
    bearing,
    bending,
    combinations,
    cover,
    joints,
    losses,
    materials,
    service,
    shear,
    transfer,
)
from shearkey.standards.terms.joints import shear_stress
from shearkey.standards.terms.limits import (
    PERMANENT,
    Limit,
    ReleaseLimits,
    ServiceLimit,
    SpanRatios,
)
from shearkey.standards.terms.prestress import LONG_TERM_LOSS, Development, Strand, Transfer
from shearkey.standards.terms.shear import PrestressedShear
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _, verbatim
from shearkey.units import KSI, MM2, MPA, NEWTON_MM, N


class Aashto(American):
    id = "aashto-lrfd"
    title = verbatim(AASHTO.name)
    steels = materials.AASHTO_BAR_GRADES
    curve_clause = transfer.AVAILABLE_STRESS
    load_clause = combinations.STRENGTH_I
    gap_clause = cover.BESIDE_A_BAR
    tie_clause = bending.TIE
    screens_lifting = limits_legs = False
    sustained = PERMANENT
    lets_strands_slip = True
    shear_phi = bending.SHEAR_PHI
    has_end_rules = True
    least_moment_everywhere = True
    _periods: losses.Periods | None = None

    @cached_property
    def u(self) -> StressUnit:
        return StressUnit(self.c, KSI)

    def scope(self) -> None:
        super().scope()
        transfer.require_diameter(self.c, self.m.d_b)
        self.c.note(combinations.AS_TYPED)
        self.c.note(bending.TIE_CAP)

    def modulus(self) -> Value:
        return materials.E_c(self.u, self.m.f_ck, self.m.w_c)

    def early_modulus(self) -> Value:
        return materials.E_c(self.u, self.m.f_ci, self.m.w_c, at_release=True)

    @cached_property
    def f_ct(self) -> Value:
        return bending.f_r(self.u, self.m.f_ck)

    @cached_property
    def climate(self) -> Value:
        return losses.climate(self.c, self.m.humidity, self.u.of(self.m.f_ci))

    @cached_property
    def f_ct_early(self) -> Value:
        with self.c.renamed(",0", _("at release")):
            return bending.f_r(self.u, self.m.f_ci)

    def bed_relaxation(self, at: Place, stress: Value) -> Value:
        if self.m.relaxes_by_eurocode:
            return super().bed_relaxation(at, stress)
        return losses.bed_relaxation(at, f_pj=stress, f_py=self.m.f_py, hours=self.m.bed_time)

    def long_term_loss(self, at: Place, state: Shortening) -> Value:
        m = self.m
        if m.losses_aashto == "refined":
            return self._refined_loss(at, state)
        self.c.note(losses.FOR_GIRDERS, not (m.shape == "i" and m.has_topping))
        return losses.long_term_loss(
            at, self.u.of(state.sigma_1), state.A_p, state.A_c, self.climate
        )

    def _refined_loss(self, at: Place, state: Shortening) -> Value:
        c, m, n_i = self.c, self.m, self.n_0
        c.note(losses.NO_GAINS)
        if self._periods is None:
            t_d = clamp(m.t_erection, m.t_0, m.t_final)
            curing = losses.Curing(self.u.of(m.f_ci), state.h_0 / 2, m.humidity)
            self._periods = losses.periods(c, curing, m.t_0, t_d, m.t_final)
        p, title = self._periods, _("Concrete stress at the strands")
        f_cgp = at.step("f_cgp", maximum(state.k * state.sigma_p0 - state.f_g, 0), MPA, title)
        K_id, K_df = (
            losses.K(at, "K_id", n_i, state.k, p),
            losses.K(at, "K_df", n_i, state.k_composite, p),
        )
        early, R = losses.before_deck(
            at, p, E_p=m.E_p, n_i=n_i, f_cgp=f_cgp, K_id=K_id, f_pt=state.sigma_p0, f_py=m.f_py
        )
        change = maximum(-state.k * early - state.sigma_added, -f_cgp)
        df_cd = at.step("Delta f_cd", change, MPA, _("Concrete stress from losses and added loads"))
        late = R + losses.after_deck(
            at, p, E_p=m.E_p, n_i=n_i, n=self.n, f_cgp=f_cgp, K_df=K_df, df_cd=df_cd
        )
        if (df_cdf := state.shrinkage_of_topping()) is not None:
            late = late - losses.deck_gain(at, p, n=self.n, df_cdf=df_cdf, K_df=K_df)
        return at.step("Delta sigma_p,inf", early + maximum(late, 0), MPA, LONG_TERM_LOSS)

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        return transfer.l_t(at, self.m.d_b)

    def development(
        self, at: Place, strand: Strand, l_t: Value, sigma_max: Value, in_tension: bool
    ) -> Development:
        m = self.m
        return Development(l_t, transfer.l_d(at, self.u, strand, l_t, sigma_max, m.d_b, m.h))

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        m = self.m
        return anchorage.l_d(self.u, d_b=bar, f_y=m.f_yk, f_c=m.f_ck, is_top=not good_bond)

    def bed_limit(self) -> Limit:
        return service.bed_limit(self.c, self.m.f_pk)

    def service_strand_limit(self) -> Limit:
        return service.strand_limit(self.c, self.m.f_py)

    def release_limits(self) -> ReleaseLimits:
        m = self.m
        return service.release_limits(self.u, f_ci=m.f_ci, f_y=m.f_yk, has_top_bars=bool(m.n_top))

    def service_limits(self) -> Sequence[ServiceLimit]:
        is_severe, factor = self.m.exposure_aashto == "severe", self.m.gamma_LL_service
        return service.service_limits(self.u, f_c=self.m.f_ck, is_severe=is_severe, gamma_LL=factor)

    def factored(self, effects: Effects) -> Sequence[Value]:
        m = self.m
        return [combinations.design_effect(*effects, m.gamma_DC, m.gamma_DW, m.gamma_LL)]

    @cached_property
    def block(self) -> StressBlock:
        return bending.stress_block(self.u, self.m.f_ck)

    def approximate_stress(self, b: Value, d_p: Value, A_p: Value, force: Value) -> Value:
        return bending.f_ps(self.c, self.tendon, self.block, force, b, d_p, A_p)

    def phi(self, at: Place, eps_t: Value) -> Value:
        return bending.phi(at, eps_t)

    def phi_in_shear(self, at: Place, is_debonded: Truth) -> Value:
        return bending.shear_phi(at, is_debonded)

    def tie_share(self) -> Value:
        return bending.tie_share(self.m.stirrup_share)

    def tie_starts(self) -> float:
        return bearing_edge(self.member)

    def least_moment(
        self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value, staged: "Value | None"
    ) -> Limit:
        return bending.least_moment(at, S=W, f_r=self.f_ct, f_cpe=sigma_cp, M_u=M_Ed, staged=staged)

    def least_spacing(self) -> Limit:
        return cover.tendon_spacing(self.c, d_b=self.m.d_b, d_g=self.m.d_g)

    @property
    def knows_exposure(self) -> bool:
        return self.m.least_cover is not None

    def durable_cover(self, steel: Steel, diameter: Value, opens: bool) -> Limit:
        typed = cover.LEAST_COVER if self.m.least_cover is None else self.m.least_cover
        return cover.cover(self.c, to_main_steel=typed, is_stirrup=steel == "stirrup")

    def bearing_strength(self) -> Limit:
        return bearing.strength(self.c, self.m.f_ck)

    def first_section(self, prestress: Prestress) -> float:
        self.c.note(shear.CRITICAL_SECTION)
        return 0.72 * self.member.h

    def shear(self, s: WebStation) -> PrestressedShear:
        c, m, w = self.c, self.m, s.web(V=s.V_Ed)
        c.note(shear.UNDEVELOPED)
        z = s.z_bending if w.h is not m.h or not s.ultimate.composite else 0.9 * w.d
        w = replace(w, d=shear.d_v(c, z=z, d_e=w.d, h=w.h))
        lengths = (
            self.shear_transfer(s.prestress.bonds[row.index].transfer.long) for row in s.low_rows
        )
        areas = (
            s.while_low(row, s.transferred(row, l_t))
            for row, l_t in zip(s.low_rows, lengths, strict=True)
        )
        locked = c.step(
            "A_ps f_po", 0.7 * m.f_pk * total(areas), N, _("Force locked in the lower strands")
        )
        A_ct = c.solved(
            "A_ct", s.area_below(value_of(w.h) / 2), MM2, _("Concrete in the lower half")
        )
        side = shear.TensionSide(s.A_p_anchored, s.A_s_anchored, locked, A_ct, m.E_p, self.E_c)
        V_p = 0.0 if s.V_p is None else s.V_p
        return shear.resistance(
            self.u, w, V_p=V_p, phi=bending.SHEAR_PHI if s.phi_v is None else s.phi_v, side=side
        )

    def joint(self, s: WebStation, b_i: Value, rho: Value) -> JointAnswer:
        c, m = self.c, self.m
        d_v = joints.d_v(c, NEWTON_MM, d=s.ultimate.depth(s.d_bare), h_slab=m.t_topping)
        p = self.joint_plane(
            shear_stress(c, s.V_Ed, b_i * d_v, NEWTON_MM, joints.BEAM_STRESS, None)
        )
        values = joints.design_values(c, p, phi=bending.SHEAR_PHI)
        return JointAnswer(
            p.tau_Ed,
            joints.resistance(c, p, values, rho).value,
            joints.SHEAR,
            least_steel=joints.least_steel(c, p, values),
            spacing=joints.spacing_along(c, p, h=m.h),
        )

    def check_joint(self, rho: Value) -> None:
        joints.require_scope(self.c, self.joint_plane(0.0))

    def span_ratios(self) -> SpanRatios:
        return service.span_ratios(self.m.traffic == "pedestrians")

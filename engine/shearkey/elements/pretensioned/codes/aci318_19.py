"""ACI 318-19, with the constants of its SI or its inch-pound edition."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial

from shearkey.calc import Place, Value, maximum, minimum, total, value_of
from shearkey.elements.pretensioned.codes.american import American
from shearkey.elements.pretensioned.inputs.site import NOT_GIVEN
from shearkey.elements.pretensioned.model.cracks import CrackedStation
from shearkey.elements.pretensioned.model.laws import Shortening
from shearkey.elements.pretensioned.model.loading import Effects, service_rule
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.elements.pretensioned.modes import cracking
from shearkey.elements.pretensioned.modes.edition import JointAnswer, Steel
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.aci318 import (
    ACI318,
    anchorage,
    bearing,
    bending,
    combinations,
    cover,
    joints,
    materials,
    prestress,
    prestressed_shear,
    service,
    transfer,
)
from shearkey.standards.pci import losses
from shearkey.standards.terms.bending import cracking_moment
from shearkey.standards.terms.joints import shear_stress
from shearkey.standards.terms.limits import (
    PERMANENT,
    Limit,
    ReleaseLimits,
    Seat,
    ServiceLimit,
    ServiceLoads,
    SpanRatios,
)
from shearkey.standards.terms.prestress import Development, Strand, Transfer
from shearkey.standards.terms.shear import PrestressedShear
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import _, verbatim
from shearkey.units import IN, MM, MPA, NEWTON_MM, NMM, PSI, N, formula_units


class Aci2019(American):
    id = "aci318-19"
    title = verbatim(ACI318.name)
    steels = materials.ACI_BAR_GRADES
    curve_clause = transfer.AVAILABLE_STRESS
    bond_clause = transfer.LENGTHS
    load_clause = combinations.GRAVITY
    gap_clause = cover.BESIDE_A_BAR
    bar_clause = transfer.ADDED_BARS
    twice_as_strong = bending.TWICE_AS_STRONG
    cut_bars_clause = prestressed_shear.CUT_BARS
    frees_cracked_members = deflects_by_multipliers = True
    doubles_debonded = True
    shear_phi = bending.SHEAR_PHI

    @cached_property
    def u(self) -> StressUnit:
        return StressUnit(self.c, PSI if self.m.aci_edition == "us" else MPA)

    def modulus(self) -> Value:
        return materials.E_c(self.u, self.m.f_ck)

    def early_modulus(self) -> Value:
        return materials.E_c(self.u, self.m.f_ci, at_release=True)

    @cached_property
    def f_ct(self) -> Value:
        return bending.f_r(self.u, self.m.f_ck)

    @cached_property
    def f_ct_early(self) -> Value:
        with self.c.renamed(",0", _("at release")):
            return bending.f_r(self.u, self.m.f_ci)

    def bed_relaxation(self, at: Place, stress: Value) -> Value:
        """The method of PCI has all relaxation in its long-term loss."""
        return super().bed_relaxation(at, stress) if self.m.ages_by_eurocode else 0.0

    def after_release(self, at: Place, sigma_1: Value, f_g: Value, k: Value) -> Value:
        if self.m.ages_by_eurocode:
            return super().after_release(at, sigma_1, f_g, k)
        return sigma_1 - losses.ES(at, self.n_0, losses.f_cir(at, f_pi=sigma_1, k=k, f_g=f_g))

    def long_term_loss(self, at: Place, state: Shortening) -> Value:
        if self.m.ages_by_eurocode:
            return super().long_term_loss(at, state)
        m, ES = self.m, state.sigma_1 - state.sigma_p0
        f_cds = at.step("f_cds", state.sigma_added, MPA, _("Concrete stress from added dead load"))
        return losses.long_term_loss(
            at,
            ES=ES,
            f_cir=ES / self.n_0,
            f_cds=f_cds,
            n=self.n,
            E_p=m.E_p,
            V_S=state.h_0 / 2,
            RH=m.humidity,
            ratio=state.sigma_1 / m.f_pk,
        )

    @property
    def creeps_under(self) -> ServiceLoads:
        return self.sustained if self.m.ages_by_eurocode else PERMANENT

    def transfer(self, at: Place, strand: Strand) -> Transfer:
        return transfer.l_tr(at, self.u, strand.sigma_inf, self.m.d_b, self.bond_clause)

    def development(
        self, at: Place, strand: Strand, l_t: Value, sigma_max: Value, in_tension: bool
    ) -> Development:
        f_se, d_b = strand.sigma_inf, self.m.d_b
        lengths = transfer.l_d(at, self.u, l_t, sigma_max, f_se, d_b, self.bond_clause)
        return transfer.doubled(at, lengths) if strand.is_debonded and in_tension else lengths

    def bar_anchorage(self, bar: Value, good_bond: bool) -> Value:
        m = self.m
        return anchorage.straight_l_d(self.u, d_b=bar, f_y=m.f_yk, f_c=m.f_ck, is_top=not good_bond)

    def bar_share(
        self, from_end: "Value | None", to_cut: "Value | None", l_bd: Value, d: Value, bar: Value
    ) -> Value:
        shares = [] if from_end is None else [transfer.share_at_support(from_end, l_bd)]
        shares += [] if to_cut is None else [transfer.share_at_cut(self.u, to_cut, l_bd, d, bar)]
        return minimum(*shares)

    def jacking_limit(self) -> Limit:
        return prestress.jacking_limit(self.c, self.tendon)

    def release_limits(self) -> ReleaseLimits:
        return prestress.release_limits(self.u, f_ci=self.m.f_ci, f_y=self.m.f_yk)

    @property
    def sustained(self) -> ServiceLoads:
        return service.sustained(self.m.psi_2)

    def service_limits(self) -> Sequence[ServiceLimit]:
        return service.service_limits(self.u, self.m.f_ck, self.sustained)

    def factored(self, effects: Effects) -> Sequence[Value]:
        m, D, L = self.m, effects.permanent, effects.variable
        return combinations.design_effects(D, L, m.gamma_D_aci, m.gamma_G_aci, m.gamma_Q_aci)

    @cached_property
    def block(self) -> StressBlock:
        return bending.stress_block(self.u, self.m.f_ck)

    def approximate_stress(self, b: Value, d_p: Value, A_p: Value, force: Value) -> Value:
        beta_1 = self.block.depth_factor
        return prestress.f_ps(self.c, self.tendon, force, b, d_p, self.m.f_ck, beta_1)

    def phi(self, at: Place, eps_t: Value) -> Value:
        return bending.phi(at, eps_t)

    def phi_near_end(self, at: Place, phi: Value, s: Value, l_t: Value, l_d: Value) -> Value:
        return bending.phi_near_end(at, phi, s, l_t, l_d)

    def least_moment(
        self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value, staged: "Value | None"
    ) -> Limit:
        return bending.least_moment(at, cracking_moment(at, W, self.f_ct, sigma_cp, staged))

    def least_spacing(self) -> Limit:
        return cover.tendon_spacing(self.u, d_b=self.m.d_b, d_g=self.m.d_g, f_ci=self.m.f_ci)

    @property
    def knows_exposure(self) -> bool:
        return self.m.weather != NOT_GIVEN

    def durable_cover(self, steel: Steel, diameter: Value, opens: bool) -> Limit:
        m = self.m
        return cover.plant_cover(
            self.u,
            steel=steel,
            d_b=diameter,
            in_slab=m.is_slab,
            in_weather=m.weather in ("weather", "corrosive"),
            is_raised=m.weather == "corrosive" and opens,
        )

    def bearing_strength(self) -> Limit:
        return bearing.unconfined(self.c, self.m.f_ck)

    def least_seat(self, pressure: Value, l_b: Value) -> Seat:
        m = self.m
        return bearing.seat(self.c, l_n=m.L - l_b, is_slab=m.is_wide, inch_pound=m.inch_pound)

    def first_section(self, prestress: Prestress) -> float:
        return self.member.h / 2

    def shear_transfer(self, long: Value) -> Value:
        return prestressed_shear.TRANSFER_DIAMETERS * self.m.d_b

    def shear(self, s: WebStation) -> PrestressedShear:
        c, m, (P, e), bare = self.c, self.m, s.shear_force, s.section
        composite, statics, w = s.ultimate.composite, s.losses.statics, s.web(V=s.V_Ed)
        w = replace(w, d=prestressed_shear.depth(c, w.d, w.h))
        f_pu_A_ps = s.A_p * m.f_pk
        is_mostly = s.A_p * s.losses.sigma_inf >= 0.4 * (f_pu_A_ps + total(s.bar_forces))
        web = prestressed_shear.PrestressedWeb(self.u, w, is_mostly)
        dead = service_rule(PERMANENT)._replace(is_wet=s.ultimate.is_wet)
        V_d = c.step("V_d", minimum(statics.shear(dead), s.V_Ed), N, _("Shear of the dead load"))
        M_d = c.step("M_d", statics.moment(dead), NMM, _("Moment of the dead load"))
        f_d = s.soffit_pull(PERMANENT) if composite else M_d / bare.W_bottom
        f_pe = P / bare.A + P * e / bare.W_bottom
        M_cre = web.M_cre(S=(composite or bare).W_bottom, f_pe=f_pe, f_d=f_d)
        V_ci = web.V_ci(V_d=V_d, V_i=s.V_Ed - V_d, M_cre=M_cre, M_max=maximum(s.M_Ed - M_d, 1))
        return web.resistance(
            V_ci=V_ci,
            V_cw=web.V_cw(s.compression_at_centroid(M_d)),
            V_p=s.V_p,
            A_ps_f_pu=f_pu_A_ps,
            core_depth=m.h if m.is_hollow_core else None,
        )

    def joint(self, s: WebStation, b_i: Value, rho: Value) -> JointAnswer:
        c, m, u, units = self.c, self.m, self.u, formula_units(self.m.inch_pound)
        d = prestressed_shear.depth(c, s.ultimate.depth(s.d_bare), s.ultimate.depth(m.h))
        p = self.joint_plane(shear_stress(c, s.V_Ed, b_i * d, NEWTON_MM, joints.SHEAR, None))
        p = p._replace(f_ck=u.of(p.f_ck), f_yk=u.of(p.f_yk), tau_Ed=u.of(p.tau_Ed), u=units)
        values = joints.design_values(c, p, phi=bending.SHEAR_PHI)
        without = value_of(joints.resistance(c, p, values, 0.0).value)
        spacing = joints.spacing_along(c, p, t_min=minimum(m.t_topping, b_i) / units.length.factor)
        return JointAnswer(
            p.tau_Ed,
            joints.resistance(c, p, values, rho).value,
            joints.SHEAR,
            units.stress,
            values.rho_min,
            spacing._replace(value=c.converted(spacing.value, units.length, MM)),
            joints.needs_ties(p, values, p.tau_Ed > without),
        )

    def check_joint(self, rho: Value) -> None:
        joints.require_scope(self.c, self.joint_plane(0.0))

    def span_ratios(self) -> SpanRatios:
        return service.span_ratios(
            is_roof=self.m.use != "floor", has_brittle_finishes=self.m.brittle
        )

    def crack_criteria(self, rule: ServiceLimit) -> Sequence[Callable[[CrackedStation], None]]:
        m, checks = self.member, (cracking.class_c_stress, cracking.class_c_spacing)
        depth = m.h + (m.t_topping + m.haunch) * m.has_topping
        skin = [cracking.skin_steel] if depth > self.u.pick(900, 36 * IN.factor) else []
        return [*(partial(check, self.u, rule.limit.value) for check in checks), *skin]

"""AASHTO LRFD Bridge Design Specifications, 9th edition. Its constants are for ksi."""

from collections.abc import Sequence
from functools import cached_property

from shearkey.calc import Place, Truth, Value
from shearkey.elements.pretensioned.codes.aci318_19 import American
from shearkey.elements.pretensioned.inputs.layout import bearing_edge
from shearkey.elements.pretensioned.model.loading import Effects
from shearkey.elements.pretensioned.modes.edition import Steel
from shearkey.mechanics.strain_compatibility import StressBlock
from shearkey.standards.aashto import (
    AASHTO,
    anchorage,
    bearing,
    bending,
    combinations,
    cover,
    losses,
    materials,
    service,
    transfer,
)
from shearkey.standards.terms.limits import PERMANENT, Limit, ReleaseLimits, ServiceLimit
from shearkey.standards.terms.prestress import Ageing, Development, Shortening, Strand, Transfer
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import verbatim
from shearkey.units import KSI


class Aashto(American):
    id = "aashto-lrfd"
    title = verbatim(AASHTO.name)
    steels = materials.AASHTO_BAR_GRADES
    curve_clause = transfer.AVAILABLE_STRESS
    load_clause = combinations.STRENGTH_I
    gap_clause = cover.BESIDE_A_BAR
    tie_clause = bending.TIE
    needs_ageing = False
    sustained = PERMANENT
    lets_strands_slip = True
    shear_phi = bending.SHEAR_PHI
    has_end_rules = True
    least_moment_everywhere = True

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

    def long_term_loss(self, at: Place, state: Shortening, aged: Ageing) -> Value:
        f_pi = self.u.of(state.sigma_1)
        return losses.long_term_loss(at, f_pi, state.A_p, state.A_c, self.climate)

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

    def least_moment(self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value) -> Limit:
        return bending.least_moment(at, S=W, f_r=self.f_ct, f_cpe=sigma_cp, M_u=M_Ed)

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

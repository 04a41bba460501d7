"""ACI 318-19, with the constants of its SI or its inch-pound edition."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property

from shearkey.calc import Place, Value, minimum
from shearkey.elements.pretensioned.inputs.site import NOT_GIVEN
from shearkey.elements.pretensioned.model.loading import Effects
from shearkey.elements.pretensioned.modes.edition import PretensionedCode, Steel
from shearkey.mechanics.strain_compatibility import StrandLaw, StressBlock
from shearkey.standards.aci318 import (
    ACI318,
    anchorage,
    bearing,
    bending,
    combinations,
    cover,
    materials,
    prestress,
    service,
    transfer,
)
from shearkey.standards.aci318.bar_spacing import aci_clear_gap
from shearkey.standards.terms.bending import cracking_moment
from shearkey.standards.terms.limits import Limit, ReleaseLimits, ServiceLimit, ServiceLoads
from shearkey.standards.terms.prestress import Development, Strand, Transfer
from shearkey.standards.terms.stress_unit import StressUnit
from shearkey.text import verbatim
from shearkey.units import IN, MPA, PSI


class American(PretensionedCode):
    """What AASHTO LRFD shares with ACI 318."""

    bond_zone_clause = None

    @property
    @abstractmethod
    def u(self) -> StressUnit: ...

    def scope(self) -> None:
        prestress.require_usual_strand(self.c, self.tendon)
        super().scope()
        prestress.warn_of_other_grades(self.c, self.member.f_pk)

    @cached_property
    def f_crack(self) -> Value:
        return self.f_ct

    def has_good_bond(self, y: float) -> bool:
        return not anchorage.is_top_bar(y)

    @cached_property
    def law(self) -> StrandLaw:
        return prestress.strand_law(self.c, self.tendon)

    @property
    def f_yd(self) -> Value:
        return self.m.f_yk

    def clear_gap(self, bar: Value) -> Value:
        return aci_clear_gap(bar, self.m.d_g, self.u.pick(25, IN.factor))


class Aci2019(American):
    id = "aci318-19"
    title = verbatim(ACI318.name)
    steels = materials.ACI_BAR_GRADES
    curve_clause = transfer.AVAILABLE_STRESS
    bond_clause = transfer.LENGTHS
    load_clause = combinations.GRAVITY
    gap_clause = cover.BESIDE_A_BAR
    bar_clause = transfer.ADDED_BARS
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

    def least_moment(self, at: Place, W: Value, sigma_cp: Value, M_Ed: Value) -> Limit:
        return bending.least_moment(at, cracking_moment(at, W, self.f_ct, sigma_cp))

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

    def least_seat(self, pressure: Value, l_b: Value) -> Limit:
        m = self.m
        return bearing.seat(self.c, l_n=m.L - l_b, is_slab=m.is_wide, inch_pound=m.inch_pound)

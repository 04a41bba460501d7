"""ACI 318: shear friction (22.9) in the 2019 and 2025 editions, and horizontal shear (16.4)."""

from abc import ABC

from shearkey.calc import Calc, Truth, Value
from shearkey.elements.interface.codes.american import American
from shearkey.standards.aci318 import ACI318, anchorage, joints, shear_friction
from shearkey.standards.aci318.bar_spacing import ACI_GAP
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.standards.terms.joint_bars import CrossingSteel
from shearkey.standards.terms.joints import JointLimit, JointResistance, least_dimension
from shearkey.text import _, verbatim


class _Aci318(American, ABC):
    concretes = ACI_CONCRETE
    gap_clause, against_friction = ACI_GAP, joints.NO_FRICTION_ALONE
    f_y: Value

    def least_steel(self, c: Calc) -> JointLimit | None:
        if self.has_ties:
            return joints.least_steel(c, self.p, f_y=self.f_y)
        if not self.is_a_foot:
            return None
        under_column = self.member.foot_of == "column"
        return joints.least_dowels(c, self.p, under_column=under_column, d_b=self.m.bar)

    @property
    def is_a_foot(self) -> bool:
        return self.member.may_be_a_foot and self.member.foot_of in ("wall", "column")

    def spacing_along(self, c: Calc) -> JointLimit:
        p, m = self.p, self.m
        if not self.has_ties:
            return super().spacing_along(c)
        return joints.spacing_along(c, p, t_min=least_dimension(c, p, h_new=m.h_new, h=m.h, b=m.b))

    def development(self, c: Calc, hooked: bool, gap: Value) -> JointLimit:
        d_b, f_y, f_c, us = self.m.bar, self.p.f_yk, self.p.f_ck, self.member.inch_pound
        lambda_ = anchorage.aci_hook_lambda(c, self.member.is_lightweight)
        if not hooked:
            l_d = anchorage.aci_l_d(
                c,
                d_b=d_b,
                f_y=f_y,
                f_c=f_c,
                gap=gap,
                is_top=self.m.poor_bond,
                lambda_=lambda_,
                inch_pound=us,
            )
            return JointLimit(l_d, ACI318("22.9.5.1", 1))
        psi = (
            anchorage.aci_psi_r(c, d_b=d_b, s=gap + d_b, confined=False)
            * anchorage.aci_psi_o(c, d_b=d_b, side_cover=gap / 2, in_core=False, inch_pound=us)
            * anchorage.aci_psi_c(c, f_c, us)
        )
        l_dh = anchorage.aci_l_dh(
            c, d_b=d_b, f_y=f_y, f_c=f_c, psi=psi, lambda_=lambda_, inch_pound=us
        )
        return JointLimit(l_dh, ACI318("22.9.5.1", 1))


class ShearFriction2019(_Aci318):
    id = "aci318-19-shear-friction"
    title = _("ACI 318-19, shear friction")
    short_title = verbatim("ACI 22.9")
    is_2025 = False

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        shear_friction.require_scope(c, p, self.is_2025)
        self.values = shear_friction.design_values(
            c, p, phi=m.phi_aci, mu=m.mu_aci, edition_2025=self.is_2025
        )
        self.clause, self.rho_t = self.values.clause, self.values.rho_t
        self.f_y, self.uncounted = self.values.f_y, shear_friction.uncounted(p)

    def needs_steel(self, for_strength: Truth) -> Truth:
        """Only the table of 16.4 spares a composite member its ties."""
        return self.is_a_foot or for_strength | (self.has_ties and self.p.tau_Ed > 0)

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return shear_friction.resistance(c, self.p, self.values, rho)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        shear_friction.note_conditions(c, self.p, steel.area, self.is_2025)


class ShearFriction2025(ShearFriction2019):
    id = "aci318-25-shear-friction"
    title = _("ACI 318-25, shear friction")
    short_title = verbatim("ACI 22.9 (2025)")
    is_2025 = True


class HorizontalShear2019(_Aci318):
    id = "aci318-19-horizontal-shear"
    title = _("ACI 318-19, horizontal shear")
    short_title = verbatim("ACI 16.4")
    clause = joints.SHEAR
    beam_stress, segment_stress = joints.SHEAR, joints.SEGMENT_STRESS
    beams_only = True

    def prepare(self, c: Calc) -> None:
        joints.require_scope(c, self.p)
        self.values = joints.design_values(c, self.p, phi=self.m.phi_aci, mu=self.m.mu_aci)
        self.rho_t, self.f_y = self.values.friction.rho_t, self.values.friction.f_y

    def needs_steel(self, for_strength: Truth) -> Truth:
        return joints.needs_ties(self.p, self.values, for_strength)

    def least_steel(self, c: Calc) -> JointLimit:
        return self.values.rho_min

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, self.values, rho)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        joints.note_conditions(c, self.p, self.values)

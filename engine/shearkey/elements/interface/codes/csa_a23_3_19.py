"""CSA A23.3:19, 11.5 and 17.4."""

from shearkey.calc import Calc, Truth, Value, maximum
from shearkey.elements.interface.codes.american import American, symbols
from shearkey.standards.csa_a23_3 import CSA_A23, anchorage, joints
from shearkey.standards.csa_a23_3.materials import CSA_CONCRETE
from shearkey.standards.terms.joint_bars import CrossingSteel
from shearkey.standards.terms.joints import (
    JointLimit,
    JointResistance,
    least_dimension,
    tension_ratio,
)
from shearkey.text import verbatim


class Csa2019(American):
    id = "csa-a23.3-19"
    title = verbatim(CSA_A23.name)
    short_title = verbatim("CSA")
    clause = joints.SHEAR
    notation = symbols("v_f", "v_r", "V_r")
    concretes = CSA_CONCRETE

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        joints.require_scope(c, p)
        self.values = joints.design_values(
            c,
            p,
            phi_c=m.phi_c,
            phi_s=m.phi_s,
            sigma_g=self.joint.loads.sigma_perm,
            by_square_root=m.by_square_root,
            cohesion=m.c_csa,
            mu=m.mu_csa,
        )
        self.compression = maximum(p.sigma_n, self.values.sigma_N)
        self.rho_t = tension_ratio(c, p, m.phi_s * self.values.f_y)

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, self.values, rho)

    def needs_steel(self, for_strength: Truth) -> Truth:
        return joints.needs_ties(self.p, for_strength) if self.has_ties else for_strength

    def least_steel(self, c: Calc) -> JointLimit | None:
        return joints.least_steel(c, self.p, f_y=self.values.f_y) if self.has_ties else None

    def spacing_along(self, c: Calc) -> JointLimit:
        p, m = self.p, self.m
        if not self.has_ties:
            return super().spacing_along(c)
        return joints.spacing_along(c, p, t_min=least_dimension(c, p, h_new=m.h_new, h=m.h, b=m.b))

    def development(self, c: Calc, hooked: bool, gap: Value) -> JointLimit:
        p, is_light = self.p, self.member.is_lightweight
        length = anchorage.development_length(
            c,
            d_b=self.m.bar,
            f_y=p.f_yk,
            f_c=p.f_ck,
            hooked=hooked,
            is_top=self.m.poor_bond,
            lightweight=is_light,
        )
        return JointLimit(length, anchorage.HOOKED if hooked else anchorage.STRAIGHT)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        joints.note_conditions(c, self.p, steel.area, self.joint.loads.sigma_perm)

"""AASHTO LRFD, 5.7.4, in kips and inches."""

from shearkey.calc import Calc, Truth, Value
from shearkey.elements.interface.codes.american import American
from shearkey.standards.aashto import AASHTO, anchorage, joints
from shearkey.standards.terms.joint_bars import CrossingSteel
from shearkey.standards.terms.joints import JointLimit, JointResistance
from shearkey.text import _, verbatim


class Aashto(American):
    id = "aashto-lrfd"
    title = verbatim(AASHTO.name)
    short_title = verbatim("AASHTO")
    clause = joints.SHEAR
    beam_stress = joints.BEAM_STRESS
    concretes = joints.CONCRETES

    def prepare(self, c: Calc) -> None:
        joints.require_scope(c, self.p)
        self.values = joints.design_values(c, self.p, phi=self.m.phi_aashto)
        self.rho_t = self.values.rho_t

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, self.values, rho)

    def needs_steel(self, for_strength: Truth) -> Truth:
        return True

    def least_steel(self, c: Calc) -> JointLimit:
        return joints.least_steel(c, self.p, self.values)

    def spacing_along(self, c: Calc) -> JointLimit:
        if not self.member.is_flexural:
            return super().spacing_along(c)
        return joints.spacing_along(c, self.p, h=self.m.h)

    def development(self, c: Calc, hooked: bool, gap: Value) -> JointLimit:
        p, m = self.p, self.m
        least = anchorage.development_length(
            c,
            d_b=m.bar,
            f_y=p.f_yk,
            f_c=p.f_ck,
            lambda_=p.lambda_,
            hooked=hooked,
            is_top=m.poor_bond,
        )
        return JointLimit(least.value, least.clause)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        c.note(_("Only permanent compression may be counted."), self.p.sigma_n > 0)

"""fib Model Code 2010, 7.3.3.6."""

from shearkey.calc import Calc, Value
from shearkey.elements.interface.modes import detailing
from shearkey.elements.interface.modes.edition import CrossingSteel, JointCode
from shearkey.standards.mc2010 import joints
from shearkey.standards.terms.joints import JointResistance, tension_ratio
from shearkey.text import verbatim


class Mc2010(JointCode):
    id = "mc2010"
    title = verbatim("fib Model Code 2010")
    short_title = verbatim("MC2010")
    clause = joints.SHEAR
    beam_stress = joints.BEAM_STRESS
    counts_short_bars = True
    concretes = joints.CONCRETES

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        joints.require_scope(c, p)
        self.values = joints.design_values(
            c, p, gamma_c=m.gamma_c, gamma_s=m.gamma_s, c_a=m.c_a, c_r=m.c_r, mu=m.mu_fib
        )
        self.rho_t, self.uncounted = tension_ratio(c, p, self.values.f_yd), joints.uncounted(p)

    def plain(self, c: Calc, suffix: str) -> JointResistance:
        return joints.plain_resistance(c, self.p, self.values, suffix)

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, self.values, rho)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        if not self.uncounted:
            least = joints.least_steel(c, self.p, f_ctm=self.values.f_ctm)
            detailing.check_least_steel(c, self.joint, steel, least)

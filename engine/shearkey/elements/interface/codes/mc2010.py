"""fib Model Code 2010, 7.3.3.6."""

from shearkey.calc import Calc, Value, assumption
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.standards.en1992_2004.anchorage import en_f_bd
from shearkey.standards.en1992_2004.joints import development_length
from shearkey.standards.mc2010 import joints
from shearkey.standards.terms.joints import JointLimit, JointResistance, tension_ratio
from shearkey.text import _, verbatim

_BORROWED = assumption(_("The anchorage length is that of EN 1992-1-1:2004."))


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

    def least_steel(self, c: Calc) -> JointLimit | None:
        return None if self.uncounted else joints.least_steel(c, self.p, f_ctm=self.values.f_ctm)

    def development(self, c: Calc, hooked: bool, gap: Value) -> JointLimit:
        m, f_yd = self.m, self.values.f_yd
        f_bd = en_f_bd(
            c, f_ck=self.p.f_ck, gamma_c=m.gamma_c, good_bond=not self.m.poor_bond, bar=m.bar
        )
        found = development_length(c, bar=m.bar, f_yd=f_yd, f_bd=f_bd, hooked=hooked, gap=gap)
        return found._replace(clause=_BORROWED)

"""EN 1992-1-1:2023, 8.2.6."""

from shearkey.calc import Calc, Value, assumption, maximum, value_of
from shearkey.elements.interface.modes import detailing
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.standards.en1992_2023 import EN2023, joints, materials
from shearkey.standards.en1992_2023.anchorage import straight_l_bd
from shearkey.standards.terms.joint_bars import CrossingSteel
from shearkey.standards.terms.joints import JointLimit, JointResistance
from shearkey.text import _, verbatim

_AS_STRAIGHT = assumption(_("A hooked bar is given the anchorage length of a straight one."))


class En2023(JointCode):
    id = "en1992-2023"
    title = verbatim(EN2023.name)
    short_title = verbatim("EN 2023")
    beam_stress, direct_stress = joints.BEAM_STRESS, joints.DIRECT_STRESS
    counts_short_bars = True
    concretes, steels = materials.EN2023_CONCRETE, materials.EN2023_STEEL

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        joints.require_scope(c, p)
        self.is_short, self.uncounted = joints.has_short_bars(p), joints.uncounted(p)
        self.clause = joints.SHORT if self.is_short else joints.ANCHORED
        f_cd = self.most_compression = materials.f_cd(c, p.f_ck, m.gamma_c, m.k_tc)
        f_yd = materials.f_yd(c, p.f_yk, m.gamma_s)
        self.values = joints.design_values(
            c, p, f_cd=f_cd, f_yd=f_yd, gamma_c=m.gamma_c, c_v1=m.c_v1, mu_v=m.mu_v, c_v2=m.c_v2
        )
        self.rho_t = self.values.rho_t
        if p.alpha > 90 and not self.is_short:
            self.richest = value_of(joints.ratio_at_the_cap(p, self.values))

    def plain(self, c: Calc, suffix: str) -> JointResistance | None:
        return joints.plain_resistance(c, self.p, self.values, suffix) if self.is_short else None

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, self.values, rho)

    def spacing_along(self, c: Calc) -> JointLimit:
        if not self.p.in_slab:
            return super().spacing_along(c)
        return joints.spacing_along(c, self.p, h=self.m.h)

    def spacing_across(self, c: Calc) -> JointLimit:
        if not self.p.in_slab:
            return super().spacing_across(c)
        return joints.spacing_across(c, self.p, h=self.m.h)

    def development(self, c: Calc, hooked: bool, gap: Value) -> JointLimit:
        c_d = maximum(gap / 2, 1)
        length = straight_l_bd(
            c, self.m.bar, self.values.f_yd, self.p.f_ck, c_d, not self.m.poor_bond
        )
        return JointLimit(length, _AS_STRAIGHT)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        if self.p.in_slab:
            detailing.check_edge_steel(c, self.joint, joints.least_edge_steel, joints.EDGE)

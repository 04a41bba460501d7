"""EN 1992-1-1:2023, 8.2.6."""

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.interface.modes import detailing
from shearkey.elements.interface.modes.edition import CrossingSteel, JointCode
from shearkey.standards.en1992_2023 import EN2023, joints, materials
from shearkey.standards.terms.joints import JointResistance
from shearkey.text import verbatim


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

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        joint, p, h = self.joint, self.p, self.m.h
        if not p.in_slab:
            return
        if self.member.legs:
            detailing.check_spacing(c, joint, steel, joints.spacing_along(c, p, h=h))
            s_t = detailing.leg_spacing(c, joint)
            detailing.check_spacing(c, joint, steel, joints.spacing_across(c, p, h=h), s_t)
        detailing.check_edge_steel(c, joint, joints.least_edge_steel, joints.EDGE)

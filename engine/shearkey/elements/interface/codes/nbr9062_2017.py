"""ABNT NBR 9062:2017, 6.3."""

from shearkey.calc import Calc, Truth, Value
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.standards.nbr6118 import anchorage, materials
from shearkey.standards.nbr6118.bar_spacing import NBR_GAP, nbr_clear_gap
from shearkey.standards.nbr9062 import NBR9062, joints
from shearkey.standards.terms.joint_bars import CrossingSteel
from shearkey.standards.terms.joints import JointLimit, JointResistance
from shearkey.text import verbatim


class Nbr2017(JointCode):
    id = "nbr9062-2017"
    title = verbatim(NBR9062.name)
    short_title = verbatim("NBR 9062")
    clause = joints.SHEAR
    segment_stress = joints.SHEAR
    gap_clause = NBR_GAP
    concretes = materials.NBR_CONCRETE

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        joints.require_scope(c, p)
        self.f_cd = materials.f_cd(c, p.f_ck, m.gamma_c_nbr)
        self.f_ctd = joints.f_ctd(c, p.f_ck, m.gamma_c_nbr)
        self.f_yd = materials.f_yd_in_shear(c, p.f_yk, m.gamma_s_nbr)

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, rho, f_cd=self.f_cd, f_ctd=self.f_ctd, f_yd=self.f_yd)

    def needs_steel(self, for_strength: Truth) -> Truth:
        return self.member.dynamic or not self.member.plain_confirmed or for_strength

    def clear_gap(self, d_g: Value) -> Value:
        return nbr_clear_gap(self.m.bar, d_g)

    def development(self, c: Calc, hooked: bool, gap: Value) -> JointLimit:
        bar = self.m.bar
        f_bd = anchorage.nbr_f_bd(
            c, f_ctd=self.f_ctd, f_yk=self.p.f_yk, good_bond=not self.m.poor_bond, bar=bar
        )
        alpha = anchorage.nbr_hook_factor(c, bar=bar, side_cover=gap / 2) if hooked else 1.0
        length = anchorage.nbr_l_b_nec(
            c, bar=bar, f_yd=self.f_yd, f_bd=f_bd, alpha=alpha, steel_used=1.0
        )
        return JointLimit(length, anchorage.NBR_ANCHORED)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        joints.note_conditions(c, self.p, steel.area, self.joint.A_i, self.m.mode == "segment")
        joints.check_no_steel(c, self.p, steel.area, self.joint.A_i, self.m.plain_confirmed)

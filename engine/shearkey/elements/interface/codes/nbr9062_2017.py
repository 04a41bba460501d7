"""ABNT NBR 9062:2017, 6.3."""

from shearkey.calc import Calc, Value
from shearkey.elements.interface.modes.edition import CrossingSteel, JointCode
from shearkey.standards.nbr6118 import materials
from shearkey.standards.nbr9062 import NBR9062, joints
from shearkey.standards.terms.joints import JointResistance
from shearkey.text import verbatim


class Nbr2017(JointCode):
    id = "nbr9062-2017"
    title = verbatim(NBR9062.name)
    short_title = verbatim("NBR 9062")
    clause = joints.SHEAR
    segment_stress = joints.SHEAR
    concretes = materials.NBR_CONCRETE

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        joints.require_scope(c, p)
        self.f_cd = materials.f_cd(c, p.f_ck, m.gamma_c_nbr)
        self.f_ctd = joints.f_ctd(c, p.f_ck, m.gamma_c_nbr)
        self.f_yd = materials.f_yd_in_shear(c, p.f_yk, m.gamma_s_nbr)

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, rho, f_cd=self.f_cd, f_ctd=self.f_ctd, f_yd=self.f_yd)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        joints.note_conditions(c, self.p, steel.area, self.joint.A_i, self.m.mode == "segment")
        joints.check_no_steel(c, self.p, steel.area, self.joint.A_i, self.m.plain_confirmed)

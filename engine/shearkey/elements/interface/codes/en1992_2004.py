"""EN 1992-1-1:2004 with its corrigenda, 6.2.5."""

import math

import numpy as np

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.interface.modes.edition import CrossingSteel, JointCode
from shearkey.standards.en1992_2004 import EN2004, joints, materials
from shearkey.standards.terms.joints import JointResistance, tension_ratio
from shearkey.text import _, verbatim


class En2004(JointCode):
    id = "en1992-2004"
    title = verbatim(EN2004.name)
    short_title = verbatim("EN 2004")
    clause = joints.SHEAR
    beam_stress = joints.BEAM_STRESS
    concretes, steels = materials.EN2004_CONCRETE, materials.EN2004_STEEL

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        joints.require_scope(c, p)
        self.most_compression = math.inf  # it has a check of its own
        self.f_cd = materials.f_cd(c, p.f_ck, m.gamma_c, m.alpha_cc)
        self.f_ctd = materials.f_ctd(c, materials.f_ctm(c, p.f_ck), m.gamma_c, m.alpha_ct)
        self.f_yd = materials.f_yd(c, p.f_yk, m.gamma_s)
        self.c, self.mu = joints.cohesion_factor(c, p, m.c_en), joints.mu(c, p, m.mu_en)
        self.cap = joints.upper_limit(c, p, f_cd=self.f_cd, nu=m.nu, diaphragm=m.diaphragm)
        self.rho_t = tension_ratio(c, p, self.f_yd)

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(
            c, self.p, rho, c_i=self.c, mu=self.mu, f_ctd=self.f_ctd, f_yd=self.f_yd, cap=self.cap
        )

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        joints.note_conditions(c, self.p, steel.area)
        title = _("Compression across the joint")
        if np.any(value_of(self.p.sigma_n) > 0):
            title = self.titled(title)
        joints.check_compression(c, self.p, self.f_cd, title)

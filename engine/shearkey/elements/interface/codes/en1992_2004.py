"""EN 1992-1-1:2004 with its corrigenda, 6.2.5."""

import math

import numpy as np

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.standards.en1992_2004 import EN2004, joints, materials
from shearkey.standards.en1992_2004.anchorage import en_f_bd
from shearkey.standards.en1992_2004.annexes.joints import design_values
from shearkey.standards.en1992_2004.bar_spacing import EN_GAP
from shearkey.standards.terms.joint_bars import CrossingSteel
from shearkey.standards.terms.joints import JointLimit, JointResistance, tension_ratio
from shearkey.text import _, verbatim
from shearkey.units import MPA

_AXIAL = _("Design strength under axial load")


class En2004(JointCode):
    id = "en1992-2004"
    title = verbatim(EN2004.name)
    short_title = verbatim("EN 2004")
    clause = joints.SHEAR
    beam_stress = joints.BEAM_STRESS
    gap_clause = EN_GAP
    concretes, steels = materials.EN2004_CONCRETE, materials.EN2004_STEEL

    def prepare(self, c: Calc) -> None:
        p, m = self.p, self.m
        joints.require_scope(c, p, m.alpha_2 if m.is_lattice else None)
        self.most_compression = math.inf  # it has a check of its own
        self.values = design_values(
            c,
            p,
            m.national_annex,
            gamma_c=m.gamma_c,
            gamma_s=m.gamma_s,
            alpha_cc=m.alpha_cc_in_shear,
            alpha_ct=m.alpha_ct,
            own_c=m.c_en,
            own_mu=m.mu_en,
            own_nu=m.nu,
            diaphragm=m.diaphragm,
        )
        self.rho_t = tension_ratio(c, p._replace(alpha=m.flattest), self.values.f_yd)
        self.k_alpha: Value | None = None
        if m.is_lattice:
            self.k_alpha = joints.lattice_factor(
                c,
                p,
                mu=self.values.bars_mu,
                alpha_2=m.alpha_2,
                is_negative=self.joint.loads.V < 0,
                reverses=m.reverses,
            )

    def resistance(self, c: Calc, rho: Value) -> JointResistance:
        return joints.resistance(c, self.p, self.values, rho, self.k_alpha)

    def development(self, c: Calc, hooked: bool, gap: Value) -> JointLimit:
        m, f_yd = self.m, self.values.f_yd
        f_bd = en_f_bd(
            c,
            f_ck=self.p.f_ck,
            gamma_c=m.gamma_c,
            good_bond=not self.m.poor_bond,
            alpha_ct=m.alpha_ct,
            bar=m.bar,
        )
        return joints.development_length(c, bar=m.bar, f_yd=f_yd, f_bd=f_bd, hooked=hooked, gap=gap)

    def check_more(self, c: Calc, steel: CrossingSteel) -> None:
        p, m, f_cd = self.p, self.m, self.values.f_cd
        joints.note_conditions(c, p)
        if m.alpha_cc_shear is not None:  # crushing is no shear
            f_cd = c.step(
                "f_cd,n", m.alpha_cc * p.f_ck / m.gamma_c, MPA, _AXIAL, EN2004("3.1.6(1)", 2)
            )
        title = _("Compression across the joint")
        if np.any(value_of(self.p.sigma_n) > 0):
            title = self.titled(title)
        joints.check_compression(c, p, f_cd, title)

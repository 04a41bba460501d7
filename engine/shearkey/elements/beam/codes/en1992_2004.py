"""EN 1992-1-1:2004, under the national annex that the member follows."""

from shearkey.calc import Calc, Value
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.faces import bar_cover
from shearkey.elements.beam.model.flexure import lever_arm
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode, Seated
from shearkey.mechanics.bars import E_S
from shearkey.standards.en1992_2004 import EN2004, beams, flanges, materials, strut_and_tie
from shearkey.standards.en1992_2004.anchorage import en_f_cd_in_bend
from shearkey.standards.en1992_2004.annexes.beams import (
    deepest_axis_under,
    least_steel_under,
    shear_under,
    tube_under,
)
from shearkey.standards.en1992_2004.annexes.corbels import national_nu_prime
from shearkey.standards.en1992_2004.annexes.countries import NO_ANNEX
from shearkey.standards.en1992_2004.bending import stress_block
from shearkey.standards.en1992_2004.flanges import FlangeTruss
from shearkey.standards.en1992_2004.shear import RECOMMENDED, SPAN, En2004Parameters, En2004Shear
from shearkey.standards.terms.beams import Anchored, BarEnd, Flexure, TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.standards.terms.torsion import Tube, Twist
from shearkey.text import verbatim
from shearkey.units import FormulaUnits

_WORKED_OUT = ("z_N", "c_v_l")


class En2004(BeamCode):
    id = "en1992-2004"
    title, short_title = verbatim(EN2004.name), verbatim("EN 2004")
    concretes, steels = materials.EN2004_CONCRETE, materials.EN2004_STEEL
    span, chooses_angle = SPAN, True
    hanger_clause, slenderness_clause = beams.HANGERS, beams.SLENDERNESS

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return m.en1990_combinations()

    def shear(self, c: Calc, s: BeamSection) -> En2004Shear:
        m = s.m
        given = {
            name: getattr(m, name) for name in En2004Parameters._fields if name not in _WORKED_OUT
        }
        z_N = lever_arm(c, self, s) if m.z is None else None
        c_v_l = bar_cover(m) if m.c_v_l is None else m.c_v_l
        c.note(RECOMMENDED, m.national_annex is NO_ANNEX)
        return shear_under(m.national_annex, c, s, En2004Parameters(**given, z_N=z_N, c_v_l=c_v_l))

    def _f_cd(self, c: Calc, m: Beam) -> Value:
        return materials.f_cd(c, m.f_ck, m.gamma_c, m.alpha_cc)

    def flexure(self, c: Calc, m: Beam, units: FormulaUnits) -> Flexure:
        block = stress_block(c, f_ck=m.f_ck, f_cd=self._f_cd(c, m))
        return Flexure(block, materials.f_yd(c, m.f_yk, m.gamma_s), E_S)

    def least_steel(self, c: Calc, m: Beam, face: TensionFace) -> Bound:
        return least_steel_under(m.national_annex, c, face, m.f_ck, m.f_yk)

    def deepest_axis(self, c: Calc, m: Beam, given: Flexure) -> Bound | None:
        annex, eps_cu = m.national_annex, given.block.eps_cu
        return deepest_axis_under(annex, c, delta=m.redistribution, f_ck=m.f_ck, eps_cu=eps_cu)

    def tube(self, c: Calc, s: BeamSection, twist: Twist, design: ShearDesign) -> Tube:
        assert isinstance(design, En2004Shear)
        return tube_under(s.m.national_annex, c, twist, design, s.m.alpha_ct)

    def flange_truss(self, c: Calc, s: BeamSection, given: Flexure) -> FlangeTruss:
        m, web = s.m, self.shear(c, s)
        f_ctd = materials.f_ctd(
            c, materials.f_ctm(c, web.f_ck, "f_ctm,f"), m.gamma_c, m.alpha_ct, "f_ctd,f"
        )
        return flanges.flange_truss(nu=web.nu, f_cd=web.f_cd, f_ctd=f_ctd, f_yd=given.f_yd)

    def anchored(self, c: Calc, m: Beam, end: BarEnd, seated: Seated | None = None) -> Anchored:
        f_cd = en_f_cd_in_bend(
            c, f_ck=m.f_ck, f_cd=self._f_cd(c, m), alpha_cc=m.alpha_cc, gamma_c=m.gamma_c
        )
        return beams.anchored(
            c, end, f_ck=m.f_ck, f_cd=f_cd, gamma_c=m.gamma_c, alpha_ct=m.alpha_ct
        )

    def node_strength(self, c: Calc, m: Beam, units: FormulaUnits) -> Bound:
        nu = national_nu_prime(c, m.national_annex, m.f_ck)
        return strut_and_tie.node_with_one_tie(c, k_2=0.85, nu=nu, f_cd=self._f_cd(c, m))

"""fib Model Code 2010, at its three levels of approximation."""

from shearkey.calc import Calc, Value
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode, Seated
from shearkey.mechanics.bars import E_S
from shearkey.standards.en1992_2004 import beams, flanges, main_bars, materials, strut_and_tie
from shearkey.standards.en1992_2004.anchorage import en_f_cd_in_bend
from shearkey.standards.en1992_2004.flanges import FlangeTruss
from shearkey.standards.mc2010 import bending, shear, torsion
from shearkey.standards.mc2010.materials import f_cd, f_yd
from shearkey.standards.terms.beams import Anchored, BarEnd, Flexure, TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.standards.terms.torsion import Tube, Twist
from shearkey.text import _, verbatim
from shearkey.units import FormulaUnits


class LevelOne(BeamCode):
    id = "mc2010-level-1"
    title, short_title = _("fib Model Code 2010, level I"), verbatim("MC2010 I")
    span, chooses_angle = shear.SPAN, True
    method: type[shear.ModelCodeShear] = shear.LevelOneShear

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return m.en1990_combinations()

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        return self.method(c, s, shear.ModelCodeParameters(s.m.gamma_c, s.m.gamma_s, s.m.cot_theta))

    def _f_cd(self, c: Calc, m: Beam) -> Value:
        return f_cd(c, m.f_ck, m.gamma_c, bending.STRENGTHS)

    def _f_ctd(self, c: Calc, m: Beam) -> Value:
        return materials.f_ctd(c, materials.f_ctm(c, m.f_ck), m.gamma_c, 1.0)

    def flexure(self, c: Calc, m: Beam, units: FormulaUnits) -> Flexure:
        c.note(bending.AS_IN_EUROCODE)
        block = bending.stress_block(c, f_ck=m.f_ck, f_cd=self._f_cd(c, m))
        return Flexure(block, f_yd(c, m.f_yk, m.gamma_s, bending.STRENGTHS), E_S)

    def least_steel(self, c: Calc, m: Beam, face: TensionFace) -> Bound:
        return main_bars.A_s_min(
            f_ctm=materials.f_ctm(c, m.f_ck), f_yk=m.f_yk, b_t=face.b_t, d=face.d
        )

    def deepest_axis(self, c: Calc, m: Beam, given: Flexure) -> Bound | None:
        factors = beams.redistribution_factors(m.f_ck, given.block.eps_cu)
        return (
            beams.axis_for(c, m.redistribution, factors, factors) if m.redistribution < 1 else None
        )

    def tube(self, c: Calc, s: BeamSection, twist: Twist, design: ShearDesign) -> Tube:
        assert isinstance(design, shear.ModelCodeShear)
        strut, steel = design.strut_strength(), f_yd(c, s.f_yk, s.m.gamma_s, bending.STRENGTHS)
        return torsion.tube(c, twist, design, f_strut=strut, f_ctd=self._f_ctd(c, s.m), f_yd=steel)

    def flange_truss(self, c: Calc, s: BeamSection, given: Flexure) -> FlangeTruss:
        m, nu = s.m, materials.nu(c, s.f_ck)
        return flanges.flange_truss(
            nu=nu, f_cd=self._f_cd(c, m), f_ctd=self._f_ctd(c, m), f_yd=given.f_yd
        )

    def anchored(self, c: Calc, m: Beam, end: BarEnd, seated: Seated | None = None) -> Anchored:
        in_bend = en_f_cd_in_bend(
            c, f_ck=m.f_ck, f_cd=self._f_cd(c, m), alpha_cc=1.0, gamma_c=m.gamma_c
        )
        return beams.anchored(c, end, f_ck=m.f_ck, f_cd=in_bend, gamma_c=m.gamma_c)

    def node_strength(self, c: Calc, m: Beam, units: FormulaUnits) -> Bound:
        nu = strut_and_tie.nu_prime(c, m.f_ck)
        return strut_and_tie.node_with_one_tie(c, k_2=0.85, nu=nu, f_cd=self._f_cd(c, m))


class LevelTwo(LevelOne):
    id = "mc2010-level-2"
    title, short_title = _("fib Model Code 2010, level II"), verbatim("MC2010 II")
    method = shear.LevelTwoShear


class LevelThree(LevelOne):
    id = "mc2010-level-3"
    title, short_title = _("fib Model Code 2010, level III"), verbatim("MC2010 III")
    method = shear.LevelThreeShear

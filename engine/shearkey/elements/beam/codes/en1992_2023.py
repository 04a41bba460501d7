"""EN 1992-1-1:2023."""

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode, Seated
from shearkey.mechanics.bars import E_S
from shearkey.standards.en1992_2004 import strut_and_tie
from shearkey.standards.en1992_2004.anchorage import en_f_bd
from shearkey.standards.en1992_2004.annexes.countries import NO_ANNEX
from shearkey.standards.en1992_2004.beams import c_d, round_a_bend, takes_a_bend
from shearkey.standards.en1992_2004.flanges import FlangeTruss
from shearkey.standards.en1992_2004.materials import f_ctd
from shearkey.standards.en1992_2004.shear import RECOMMENDED
from shearkey.standards.en1992_2023 import EN2023, beams, materials
from shearkey.standards.en1992_2023.bending import stress_block
from shearkey.standards.en1992_2023.shear import SPAN, En2023Parameters, En2023Shear
from shearkey.standards.terms.beams import Anchored, BarEnd, Flexure, TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.standards.terms.torsion import Tube, Twist
from shearkey.text import verbatim
from shearkey.units import FormulaUnits


class En2023(BeamCode):
    id = "en1992-2023"
    title, short_title = verbatim(EN2023.name), verbatim("EN 2023")
    concretes, steels = materials.EN2023_CONCRETE, materials.EN2023_STEEL
    span, chooses_angle, chord_clause = SPAN, True, beams.CHORD

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return m.en1990_combinations()

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        c.note(RECOMMENDED, s.m.national_annex is NO_ANNEX)
        same_names = (getattr(s.m, name) for name in En2023Parameters._fields)
        return En2023Shear(c, s, En2023Parameters(*same_names))

    def _f_cd(self, c: Calc, m: Beam) -> Value:
        return materials.f_cd(c, m.f_ck, m.gamma_c, m.k_tc)

    def flexure(self, c: Calc, m: Beam, units: FormulaUnits) -> Flexure:
        c.note(beams.AS_IN_2004)
        return Flexure(stress_block(c, self._f_cd(c, m)), materials.f_yd(c, m.f_yk, m.gamma_s), E_S)

    def least_steel(self, c: Calc, m: Beam, face: TensionFace) -> Bound:
        least = beams.least_steel(c, face, f_ctm=materials.f_ctm(c, m.f_ck), f_yk=m.f_yk)
        is_pinned = not (m.monolithic or value_of(m.M_A) or value_of(m.M_B))
        if m.mode == "span" and (m.is_cantilever or is_pinned):
            return least._replace(unless=[beams.has_a_reserve(face, m.ductility)])
        return least

    def deepest_axis(self, c: Calc, m: Beam, given: Flexure) -> Bound | None:
        if m.redistribution >= 1:
            return None
        return beams.deepest_axis(
            delta=m.redistribution, eps_cu=given.block.eps_cu, f_yd=given.f_yd
        )

    def tube(self, c: Calc, s: BeamSection, twist: Twist, design: ShearDesign) -> Tube:
        assert isinstance(design, En2023Shear)
        cracking = f_ctd(c, materials.f_ctm(c, s.f_ck), s.m.gamma_c, 1.0)
        return beams.tube(c, twist, design, f_cd=design.f_cd, f_ctd=cracking, f_yd=design.f_yd)

    def flange_truss(self, c: Calc, s: BeamSection, given: Flexure) -> FlangeTruss:
        return beams.flange_truss(f_cd=given.block.stress, f_yd=given.f_yd)

    def anchored(self, c: Calc, m: Beam, end: BarEnd, seated: Seated | None = None) -> Anchored:
        is_bent = takes_a_bend(c, end)
        needed = beams.l_bd(c, end, f_ck=m.f_ck, c_d=c_d(c, end, is_bent))
        if not is_bent:
            return Anchored(needed, end.l_a, beams.ANCHORED)
        f_bd = en_f_bd(c, f_ck=m.f_ck, gamma_c=m.gamma_c, good_bond=end.bonds_well)
        return round_a_bend(c, end, needed, beams.ANCHORED, f_bd=f_bd, f_cd=self._f_cd(c, m))

    def node_strength(self, c: Calc, m: Beam, units: FormulaUnits) -> Bound:
        nu = strut_and_tie.nu_prime(c, m.f_ck)
        return strut_and_tie.node_with_one_tie(c, k_2=0.85, nu=nu, f_cd=self._f_cd(c, m))

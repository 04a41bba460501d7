"""NBR 6118:2023: models I and II for beams, and slabs."""

from shearkey.calc import Calc, Value
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode, Seated
from shearkey.standards.en1992_2004.flanges import FlangeTruss, borrowed_truss
from shearkey.standards.nbr6118 import beams, bending, main_bars, materials, shear
from shearkey.standards.nbr6118.anchorage import NBR_BOND_COVER
from shearkey.standards.nbr6118.bar_spacing import NBR_GAP
from shearkey.standards.nbr6118.combinations import ultimate_combinations
from shearkey.standards.nbr6118.strut_and_tie import f_cd3
from shearkey.standards.terms.beams import (
    STEEL_MODULUS,
    Anchored,
    BarEnd,
    FlangeSpan,
    Flexure,
    TensionFace,
)
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.shear import ShearDesign
from shearkey.standards.terms.torsion import Tube, Twist
from shearkey.text import _, verbatim
from shearkey.units import MM, MM2, MPA, ONE, FormulaUnits


class ModelOne(BeamCode):
    id = "nbr6118-2023-model-1"
    title, short_title = _("NBR 6118:2023, model I"), verbatim("NBR 6118 I")
    concretes = materials.NBR_CONCRETE
    span, method = shear.SPAN, shear.ModelOneShear
    chord_clause, end_force_clause = beams.CHORD, beams.END_FORCE
    hanger_clause, gap_clause = beams.HANGERS, NBR_GAP

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return ultimate_combinations(m.gamma_G_nbr, m.gamma_Q_nbr)

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        m, is_rectangle = s.m, s.beam.shape == "rectangle" and s.beam.A_c is None
        moments = shear.Decompression(m.M_0, m.M_Sd_max, is_rectangle) if m.M_0 > 0 else None
        choices = m.theta_nbr, moments, m.bars_curtailed
        return self.method(c, s, shear.NbrParameters(m.gamma_c_nbr, m.gamma_s_nbr, *choices))

    def _strengths(self, c: Calc, m: Beam) -> materials.NbrStrengths:
        f_cd, f_yd = (
            materials.f_cd(c, m.f_ck, m.gamma_c_nbr),
            materials.f_yd(c, m.f_yk, m.gamma_s_nbr),
        )
        f_ctm, alpha_v2 = materials.f_ctm(c, m.f_ck), materials.alpha_v2(c, m.f_ck)
        return materials.NbrStrengths(m.f_ck, f_cd, f_ctm, alpha_v2, f_yd, f_yd)

    def flexure(self, c: Calc, m: Beam, units: FormulaUnits) -> Flexure:
        given, E_s = (
            self._strengths(c, m),
            c.step("E_s", beams.E_S, MPA, STEEL_MODULUS, beams.STEEL),
        )
        return Flexure(bending.stress_block(c, f_ck=m.f_ck, f_cd=given.f_cd), given.f_yd, E_s)

    def slab_bar_spacing(self, s: BeamSection) -> Bound:
        return beams.slab_bar_spacing(s.h)

    def widest_outstand(self, m: Beam, span: FlangeSpan | None) -> Limit | None:
        return beams.widest_outstand(span) if span else None

    def holding_spacing(self, s: BeamSection, bar: Value) -> Bound:
        return beams.links_round_compression_bars(bar)

    def least_steel(self, c: Calc, m: Beam, face: TensionFace) -> Bound:
        area = main_bars.A_s_min(
            c, self._strengths(c, m), b=face.b_c, h=face.h, d=face.d, W_0=face.W, A_c=face.A_c
        )
        return Bound(area, MM2, beams.LEAST_STEEL)

    def most_steel(self, s: BeamSection) -> tuple[Value, Bound]:
        return s.bottom.A + s.top.A, beams.most_steel(s.A_drawn)

    def deepest_axis(self, c: Calc, m: Beam, given: Flexure) -> Bound:
        value, clause = bending.deepest_axis(c, m.f_ck)
        assert clause is not None
        return Bound(value, ONE, clause)

    def least_cover(self, c: Calc, m: Beam, units: FormulaUnits, bar: Value) -> Bound:
        return Bound(bar, MM, NBR_BOND_COVER).named(c, "c_min", _("Least cover for bond"))

    def tube(self, c: Calc, s: BeamSection, twist: Twist, design: ShearDesign) -> Tube:
        assert isinstance(design, shear.ModelOneShear)
        return beams.tube(c, twist, design, materials.f_yd(c, s.f_yk, s.m.gamma_s_nbr))

    def flange_truss(self, c: Calc, s: BeamSection, given: Flexure) -> FlangeTruss:
        return borrowed_truss(c, s.units, f_ck=s.f_ck, f_yd=given.f_yd, gamma_c=s.m.gamma_c_nbr)

    def anchored(self, c: Calc, m: Beam, end: BarEnd, seated: Seated | None = None) -> Anchored:
        given = self._strengths(c, m)
        f_ctd = materials.f_ctd(c, given.f_ctm, m.gamma_c_nbr)
        return beams.anchored(c, end, f_ctd=f_ctd, f_yk=m.f_yk, f_yd=given.f_yd)

    def node_strength(self, c: Calc, m: Beam, units: FormulaUnits) -> Bound:
        given = self._strengths(c, m)
        return f_cd3(c, given.alpha_v2, given.f_cd, _("Strength of the node under the bearing"))

    def share_to_the_support(self, beam: Beam, is_continuous: bool) -> Bound:
        return beams.share_to_the_support()


class ModelTwo(ModelOne):
    id = "nbr6118-2023-model-2"
    title, short_title = _("NBR 6118:2023, model II"), verbatim("NBR 6118 II")
    method = shear.ModelTwoShear


class NbrSlab(ModelOne):
    id = "nbr6118-2023-slab"
    title, short_title = _("NBR 6118:2023, slabs"), _("NBR slabs")
    span, method = shear.SLAB_SPAN, shear.SlabShear

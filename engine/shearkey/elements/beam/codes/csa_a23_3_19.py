"""CSA A23.3:19, by its general and its simplified method."""

from shearkey.calc import Calc, Override, Value
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode, Seated
from shearkey.standards.aci318.beams import BOND_COVER
from shearkey.standards.csa_a23_3 import beams
from shearkey.standards.csa_a23_3.combinations import ultimate_combinations
from shearkey.standards.csa_a23_3.materials import CSA_CONCRETE
from shearkey.standards.csa_a23_3.shear import SPAN, CsaShear, GeneralShear, SimplifiedShear
from shearkey.standards.en1992_2004.flanges import FlangeTruss, borrowed_truss
from shearkey.standards.terms.beams import Anchored, BarEnd, FlangeSpan, Flexure, TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.limits import Limit
from shearkey.standards.terms.shear import ShearDesign
from shearkey.standards.terms.torsion import Twist
from shearkey.text import _
from shearkey.units import MM, FormulaUnits


class CsaGeneral(BeamCode):
    id = "csa-a23.3-19-general"
    title, short_title = _("CSA A23.3:19, general method"), _("CSA general")
    concretes, takes_lightweight = CSA_CONCRETE, True
    span, chord_clause, end_force_clause = SPAN, None, beams.END_FORCE
    method: type[CsaShear] = GeneralShear

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return ultimate_combinations(m.gamma_G_csa, m.gamma_Q_csa)

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        return self.method(c, s, phi_c=s.m.phi_c, phi_s=s.m.phi_s)

    def flexure(self, c: Calc, m: Beam, units: FormulaUnits) -> Flexure:
        return beams.flexure(c, f_c=m.f_ck, f_y=m.f_yk, phi_c=m.phi_c, phi_s=m.phi_s)

    def widest_outstand(self, m: Beam, span: FlangeSpan | None) -> Limit:
        if m.outstands == 1:
            return beams.widest_lone_outstand(m.h_f, span)
        return beams.widest_outstand(m.h_f, span)

    def slab_bar_spacing(self, s: BeamSection) -> Bound:
        return beams.slab_bar_spacing(s.h)

    def holding_spacing(self, s: BeamSection, bar: Value) -> Bound:
        return beams.links_round_compression_bars(s, bar)

    def least_steel(self, c: Calc, m: Beam, face: TensionFace) -> Bound:
        return beams.least_steel(face, f_c=m.f_ck, f_y=m.f_yk)

    def most_steel(self, s: BeamSection) -> None:
        """The limit on the neutral axis does that."""

    def deepest_axis(self, c: Calc, m: Beam, given: Flexure) -> Bound:
        return beams.deepest_axis(m.f_yk)

    def least_cover(self, c: Calc, m: Beam, units: FormulaUnits, bar: Value) -> Bound:
        return Bound(bar, MM, BOND_COVER).named(c, "c_min", _("Least cover for bond"))

    def tube(self, c: Calc, s: BeamSection, twist: Twist, design: ShearDesign) -> Override:
        return beams.minor_torque(c, twist, s.m.phi_c)

    def flange_truss(self, c: Calc, s: BeamSection, given: Flexure) -> FlangeTruss:
        return borrowed_truss(c, s.units, f_ck=s.f_ck, f_yd=given.f_yd)

    def anchored(self, c: Calc, m: Beam, end: BarEnd, seated: Seated | None = None) -> Anchored:
        return beams.anchored(c, end, f_c=m.f_ck, f_y=m.f_yk, phi_s=m.phi_s, lambda_=m.lambda_)

    def node_strength(self, c: Calc, m: Beam, units: FormulaUnits) -> Bound:
        strength = beams.node_strength(f_c=m.f_ck, phi_c=m.phi_c)
        return strength.named(c, "f_n", _("Strength of the node under the bearing"))

    def share_to_the_support(self, beam: Beam, is_continuous: bool) -> Bound:
        return beams.share_to_the_support(is_continuous)


class CsaSimplified(CsaGeneral):
    id = "csa-a23.3-19-simplified"
    title, short_title = _("CSA A23.3:19, simplified method"), _("CSA simplified")
    method = SimplifiedShear

"""CSA A23.3:19, by its general and its simplified method."""

from shearkey.calc import Calc
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.standards.csa_a23_3.combinations import ultimate_combinations
from shearkey.standards.csa_a23_3.materials import CSA_CONCRETE
from shearkey.standards.csa_a23_3.shear import SPAN, CsaShear, GeneralShear, SimplifiedShear
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.text import _


class CsaGeneral(BeamCode):
    id = "csa-a23.3-19-general"
    title, short_title = _("CSA A23.3:19, general method"), _("CSA general")
    concretes, takes_lightweight = CSA_CONCRETE, True
    span = SPAN
    method: type[CsaShear] = GeneralShear

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return ultimate_combinations(m.gamma_G_csa, m.gamma_Q_csa)

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        return self.method(c, s, phi_c=s.m.phi_c, phi_s=s.m.phi_s)


class CsaSimplified(CsaGeneral):
    id = "csa-a23.3-19-simplified"
    title, short_title = _("CSA A23.3:19, simplified method"), _("CSA simplified")
    method = SimplifiedShear

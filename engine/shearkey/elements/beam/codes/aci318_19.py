"""ACI 318-19."""

from shearkey.calc import Calc
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.standards.aci318 import ACI318
from shearkey.standards.aci318.combinations import ultimate_combinations
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.standards.aci318.shear import SPAN, AciShear
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.text import verbatim


class Aci2019(BeamCode):
    id = "aci318-19"
    title, short_title = verbatim(ACI318.name), verbatim("ACI 318")
    concretes, takes_lightweight = ACI_CONCRETE, True
    span = SPAN

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return ultimate_combinations(m.gamma_G_aci, m.gamma_Q_aci)

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        return AciShear(c, s, phi=s.m.phi_aci)

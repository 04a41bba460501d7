"""EN 1992-1-1:2023."""

from shearkey.calc import Calc
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.standards.en1992_2023 import EN2023
from shearkey.standards.en1992_2023.materials import EN2023_CONCRETE, EN2023_STEEL
from shearkey.standards.en1992_2023.shear import SPAN, En2023Parameters, En2023Shear
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.text import verbatim


class En2023(BeamCode):
    id = "en1992-2023"
    title, short_title = verbatim(EN2023.name), verbatim("EN 2023")
    concretes, steels = EN2023_CONCRETE, EN2023_STEEL
    span = SPAN

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return m.en1990_combinations()

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        same_names = (getattr(s.m, name) for name in En2023Parameters._fields)
        return En2023Shear(c, s, En2023Parameters(*same_names))

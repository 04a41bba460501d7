"""EN 1992-1-1:2004."""

from shearkey.calc import Calc
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.en1992_2004.materials import EN2004_CONCRETE, EN2004_STEEL
from shearkey.standards.en1992_2004.shear import SPAN, En2004Parameters, En2004Shear
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.text import verbatim


class En2004(BeamCode):
    id = "en1992-2004"
    title, short_title = verbatim(EN2004.name), verbatim("EN 2004")
    concretes, steels = EN2004_CONCRETE, EN2004_STEEL
    span = SPAN

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return m.en1990_combinations()

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        same_names = (getattr(s.m, name) for name in En2004Parameters._fields)
        return En2004Shear(c, s, En2004Parameters(*same_names))

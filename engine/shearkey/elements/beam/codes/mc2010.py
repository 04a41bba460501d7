"""fib Model Code 2010, at its three levels of approximation."""

from shearkey.calc import Calc
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.standards.mc2010 import shear
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.text import _, verbatim


class LevelOne(BeamCode):
    id = "mc2010-level-1"
    title, short_title = _("fib Model Code 2010, level I"), verbatim("MC2010 I")
    span = shear.SPAN
    method: type[shear.ModelCodeShear] = shear.LevelOneShear

    def combinations(self, m: Beam) -> tuple[Combination, ...]:
        return m.en1990_combinations()

    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        return self.method(c, s, shear.ModelCodeParameters(s.m.gamma_c, s.m.gamma_s, s.m.cot_theta))


class LevelTwo(LevelOne):
    id = "mc2010-level-2"
    title, short_title = _("fib Model Code 2010, level II"), verbatim("MC2010 II")
    method = shear.LevelTwoShear


class LevelThree(LevelOne):
    id = "mc2010-level-3"
    title, short_title = _("fib Model Code 2010, level III"), verbatim("MC2010 III")
    method = shear.LevelThreeShear

"""The questions that a code must answer about a beam."""

from abc import ABC, abstractmethod

from shearkey.calc import Calc
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.member.edition import Edition
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.shear import ShearDesign
from shearkey.standards.terms.spans import SpanRules


class BeamCode(Edition, ABC):
    span: SpanRules

    @abstractmethod
    def combinations(self, m: Beam) -> tuple[Combination, ...]: ...

    @abstractmethod
    def shear(self, c: Calc, s: BeamSection) -> ShearDesign:
        """Whatever the code's range."""

    def shear_in_scope(self, c: Calc, s: BeamSection) -> ShearDesign:
        """Stops outside the code's range, and gives its warnings."""
        beam, design = s.beam, self.shear(c, s)
        steels = (beam.f_yk, beam.f_ywk) if s.has_stirrups else (beam.f_yk,)
        self.require_materials(c, beam.lambda_, beam.f_ck, *steels)
        design.scope()
        return design

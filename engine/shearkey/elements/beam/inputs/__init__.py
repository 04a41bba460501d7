"""What the engineer enters for a beam, as one section or as a whole span."""

from collections.abc import Iterator

from shearkey.elements.beam.inputs.fields import BeamFields
from shearkey.elements.beam.inputs.problems import beam_problems
from shearkey.elements.beam.inputs.rows import SPACINGS, LineLoad, Loads, PointLoad, Zone
from shearkey.inputs import Problem

__all__ = ["SPACINGS", "Beam", "LineLoad", "Loads", "PointLoad", "Zone"]


class Beam(BeamFields):
    def problems(self) -> Iterator[Problem]:
        return beam_problems(self)

"""What the engineer enters for a beam, as one section or as a whole span."""

from collections.abc import Iterator

from shearkey.elements.beam.inputs.fields import BeamFields
from shearkey.elements.beam.inputs.problems import beam_problems
from shearkey.elements.beam.inputs.rows import SPACINGS, LineLoad, Loads, PointLoad, Zone
from shearkey.inputs import Problem
from shearkey.member.factors import (
    FollowsAnnex,
    LoadFactors,
    MaterialFactors,
    NominalAreas,
)

__all__ = ["SPACINGS", "Beam", "LineLoad", "Loads", "PointLoad", "Zone", "used_only"]


class Beam(BeamFields, LoadFactors, MaterialFactors, NominalAreas, FollowsAnnex):
    def problems(self) -> Iterator[Problem]:
        return beam_problems(self)

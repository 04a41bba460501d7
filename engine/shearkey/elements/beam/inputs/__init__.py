"""What the engineer enters for a beam, as one section or as a whole span."""

from collections.abc import Iterator

from shearkey.elements.beam.inputs.details import BeamDetails
from shearkey.elements.beam.inputs.parameters import BeamParameters
from shearkey.elements.beam.inputs.problems import beam_problems
from shearkey.elements.beam.inputs.rows import AddedBars, LineLoad, Loads, PointLoad
from shearkey.inputs import Problem
from shearkey.member.code_inputs import EN_2004
from shearkey.member.factors import (
    FollowsAnnex,
    LoadFactors,
    MaterialFactors,
    NominalAreas,
)
from shearkey.member.zones import SPACINGS, Zone
from shearkey.text import _

__all__ = ["SPACINGS", "AddedBars", "Beam", "LineLoad", "Loads", "PointLoad", "Zone"]


class Beam(BeamParameters, BeamDetails, LoadFactors, MaterialFactors, NominalAreas, FollowsAnnex):
    def problems(self) -> Iterator[Problem]:
        yield from beam_problems(self)
        if EN_2004(self) and self.cot_theta_min > self.cot_theta_max:
            yield Problem(("cot_theta_min",), _("Must not be above the highest cot θ."))

"""ACI 318-25: new reduction factors, a credit for compression, and a split interaction."""

from functools import partial

from shearkey.calc import Value
from shearkey.elements.anchor.codes.aci318_19 import Aci2019
from shearkey.elements.anchor.modes.failures import Action, Failure
from shearkey.elements.anchor.modes.interaction import check_concrete_sum, check_steel_sum
from shearkey.mechanics.breakout_bodies import Body
from shearkey.standards.aci318 import ACI318_25, anchor_design, anchor_interaction, anchor_tension
from shearkey.text import verbatim


class Aci2025(Aci2019):
    id = "aci318-25"
    title = verbatim(ACI318_25.name)
    STANDARD = ACI318_25
    LEGS_TAKE_PARALLEL_SHEAR = False
    clauses = anchor_design.clauses(ACI318_25)

    def phi(self, failure: Failure) -> float:
        pulls = failure.action is Action.TENSION
        return anchor_design.phi_concrete_2025(in_tension=pulls, redundant=self.member.redundant)

    def compression_credit(self, body: Body) -> "Value | None":
        if not self.member.compression_credit:
            return None
        z = partial(self.inner_lever_arm, body)
        return anchor_tension.psi_cm_N(self.site, self.tension, z=z)

    def check_interaction(self) -> None:
        check_steel_sum(self, anchor_interaction.STEEL_2025)
        combined = partial(anchor_interaction.concrete_sum_2025, self.c)
        check_concrete_sum(self, anchor_interaction.CONCRETE_2025, combined)

    def remark(self) -> None:
        super().remark()
        self.c.note(anchor_design.NUMBERING)

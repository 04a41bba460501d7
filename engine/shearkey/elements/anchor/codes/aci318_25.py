"""ACI 318-25: new reduction factors, a credit for compression, and a split interaction."""

from shearkey.calc import Value
from shearkey.elements.anchor.codes import geometry, shared
from shearkey.elements.anchor.codes.aci318 import shear
from shearkey.elements.anchor.codes.aci318.chapter import Chapter17
from shearkey.elements.anchor.codes.failures import Action, Failure
from shearkey.mechanics.anchor_plan import SLACK
from shearkey.mechanics.breakout_bodies import Body
from shearkey.standards.aci318 import ACI318_25
from shearkey.text import _, verbatim
from shearkey.units import ONE

NUMBERING = ACI318_25.unverified(
    "Chapter 17", _("Clauses that ACI 318-25 does not change are cited by their 318-19 numbers.")
)


class Aci2025(Chapter17):
    id = "aci318-25"
    title = verbatim(ACI318_25.name)
    STANDARD = ACI318_25
    ANALYSIS = ACI318_25("17.2.1", 2)
    PHI_CLAUSE = "Table 21.2.1"
    BARS_TAKE_PARALLEL_SHEAR = False

    def check_rest(self) -> None:
        super().check_rest()
        self.c.note(NUMBERING)

    def phi_concrete(self, failure: Failure) -> float:
        return 0.75 if failure.action is Action.SHEAR or self.member.redundant else 0.65

    def with_psi_a(self, strength: Value, in_tension: bool) -> Value:
        member = self.member
        factor = 1.0 if member.supplementary else 0.95
        if in_tension and not member.is_cast_in:
            factor = self.by_category(
                (1, 0.85, 0.75) if member.supplementary else (0.85, 0.75, 0.6)
            )
        clause = ACI318_25("Table 17.5.4.1", 2 if member.is_cast_in else 1)
        return strength * self.factor(
            "psi_a", factor, _("Factor for the anchor's reliability"), clause
        )

    def with_psi_cm(self, strength: Value, body: Body) -> Value:
        tension = self.tension
        is_clear = self.plan.edge_distance(tension.anchors) >= 1.5 * self.member.h_ef - SLACK
        is_pressed = tension.compression > (0.8 + 1e-9) * tension.total
        if not (self.member.compression_credit and is_clear and is_pressed):
            return strength
        clause = ACI318_25("17.6.2.7", 2)
        return strength * geometry.lever_arm_credit(self, body, self.m.h_ef, "psi_cm,N", clause)

    def interaction(self) -> None:
        shared.steel_interaction(self, shear.sharings(self), ACI318_25("17.8.4", 2))
        id, title, clause = (
            "interaction-concrete",
            shared.CONCRETE_INTERACTION,
            ACI318_25("17.8.3", 2),
        )
        if ratios := shared.largest_ratios(self, id, title, clause, shared.is_not_steel):
            terms = ratios.beta_N ** (5 / 3) + ratios.beta_V ** (5 / 3)
            beta, unless = (
                self.factor("beta_c", terms, shared.SUM, clause),
                shared.waiting(self, shared.is_not_steel),
            )
            self.c.check(id, title, beta, 1.0, ONE, clause, unless=unless)

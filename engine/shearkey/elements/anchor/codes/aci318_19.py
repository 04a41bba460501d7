"""ACI 318-19: strength reduction factors and interaction."""

from collections.abc import Sequence

from shearkey.calc import Calc, Override, Value, minimum, not_required
from shearkey.elements.anchor.codes import failures, shared
from shearkey.elements.anchor.codes.aci318.chapter import Chapter17
from shearkey.elements.anchor.codes.failures import Action, Failure
from shearkey.standards.aci318 import ACI318
from shearkey.text import _, verbatim
from shearkey.units import ONE

_TITLE = _("Interaction")


class Aci2019(Chapter17):
    id = "aci318-19"
    title = verbatim(ACI318.name)
    STANDARD = ACI318
    ANALYSIS = ACI318("17.2.1", 2)
    PHI_CLAUSE = "17.5.3"
    BARS_TAKE_PARALLEL_SHEAR = True

    def phi_concrete(self, failure: Failure) -> float:
        is_helped = self.member.supplementary and failure not in (
            failures.PULL_OUT,
            failures.PRY_OUT,
        )
        if failure.action is Action.SHEAR or self.member.is_cast_in:
            return 0.75 if is_helped else 0.7
        return self.by_category((0.75, 0.65, 0.55) if is_helped else (0.65, 0.55, 0.45))

    def interaction(self) -> None:
        ratios = shared.largest_ratios(
            self, "interaction", _TITLE, ACI318("17.8", 2), shared.is_any
        )
        if ratios is not None:
            check_interaction(self.c, *ratios, shared.waiting(self, shared.is_any))


def check_interaction(c: Calc, beta_N: Value, beta_V: Value, waiting: Sequence[Override]) -> None:
    clause = ACI318("17.8.3", 2)
    reason = _("One of the two ratios is 0.2 or less, so the other may reach 1.")
    is_small = not_required(minimum(beta_N, beta_V) <= 0.2, reason, ACI318("17.8.2", 2))
    if waiting and is_small.when:  # the ratios are not final, but their sum is no failure
        c.state("interaction", _TITLE, waiting[0]._replace(clause=clause))
        return
    beta = c.step("beta", beta_N + beta_V, ONE, shared.SUM, clause)
    c.check("interaction", _TITLE, beta, 1.2, ONE, clause, unless=[*waiting, is_small],
            shows=[commentary_sum(c, beta_N, beta_V)])  # fmt: skip


def commentary_sum(c: Calc, beta_N: Value, beta_V: Value) -> Value:
    title = _("The commentary's curve, for information")
    return c.step("beta_R", beta_N ** (5 / 3) + beta_V ** (5 / 3), ONE, title, ACI318("R17.8", 2))

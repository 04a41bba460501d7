"""ACI 318, 17.8: tension with shear. One rule in 2019; in 2025, steel apart from concrete."""

from shearkey.calc import Calc, Override, Value, minimum, not_required
from shearkey.standards.aci318 import ACI318, ACI318_25
from shearkey.standards.terms.anchors import SUM
from shearkey.text import _
from shearkey.units import ONE

INTERACTION, LINEAR = ACI318("17.8", 2), ACI318("17.8.3", 2)
CONCRETE_2025, STEEL_2025 = ACI318_25("17.8.3", 2), ACI318_25("17.8.4", 2)


def waiver(beta_N: Value, beta_V: Value) -> Override:
    reason = _("One of the two ratios is 0.2 or less, so the other may reach 1.")
    return not_required(minimum(beta_N, beta_V) <= 0.2, reason, ACI318("17.8.2", 2))


def linear_sum(c: Calc, beta_N: Value, beta_V: Value) -> tuple[Value, float]:
    """With its limit."""
    return c.step("beta", beta_N + beta_V, ONE, SUM, LINEAR), 1.2


def commentary_sum(c: Calc, beta_N: Value, beta_V: Value) -> Value:
    title = _("The commentary's curve, for information")
    return c.step("beta_R", beta_N ** (5 / 3) + beta_V ** (5 / 3), ONE, title, ACI318("R17.8", 2))


def concrete_sum_2025(c: Calc, beta_N: Value, beta_V: Value) -> Value:
    return c.step("beta_c", beta_N ** (5 / 3) + beta_V ** (5 / 3), ONE, SUM, CONCRETE_2025)

"""Combinations of loads, ACI 318-19 5.3.1."""

from shearkey.calc import Value
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.combinations import Combination


def ultimate_combinations(gamma_G: Value, gamma_Q: Value) -> tuple[Combination, ...]:
    clause = ACI318("Table 5.3.1", 1)
    return Combination(gamma_G, gamma_Q, clause), Combination(1.4, None, clause)


GRAVITY = ACI318("5.3.1", 2)


def design_effects(D: Value, L: Value, alone: Value, gamma_D: Value, gamma_L: Value) -> list[Value]:
    """Of loads that all act the same way. `alone` is the factor on D without L."""
    return [alone * D, gamma_D * D + gamma_L * L]

"""Combinations of loads, ACI 318-19 5.3.1."""

from shearkey.calc import Value
from shearkey.standards.aci318 import ACI318
from shearkey.standards.terms.combinations import Combination


def ultimate_combinations(gamma_G: Value, gamma_Q: Value) -> tuple[Combination, ...]:
    clause = ACI318("Table 5.3.1", 1)
    return Combination(gamma_G, gamma_Q, clause), Combination(1.4, None, clause)

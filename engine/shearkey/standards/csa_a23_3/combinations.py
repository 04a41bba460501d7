"""Combinations of loads, CSA A23.3:19 Annex C."""

from shearkey.calc import Value
from shearkey.standards.csa_a23_3 import CSA_A23
from shearkey.standards.terms.combinations import Combination


def ultimate_combinations(gamma_G: Value, gamma_Q: Value) -> tuple[Combination, ...]:
    clause = CSA_A23("Annex C", 1)
    return Combination(gamma_G, gamma_Q, clause), Combination(1.4, None, clause)

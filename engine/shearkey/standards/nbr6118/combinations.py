"""Combinations of loads, NBR 6118:2023 11.7.1."""

from shearkey.calc import Value
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.terms.combinations import Combination, relieving


def ultimate_combinations(gamma_G: Value, gamma_Q: Value) -> tuple[Combination, ...]:
    return Combination(gamma_G, gamma_Q, NBR6118("11.7.1", 1)), relieving(gamma_Q)


NORMAL = NBR6118("Table 11.1", 2)
"""It has the form of `en1990.combinations.design_effect`."""

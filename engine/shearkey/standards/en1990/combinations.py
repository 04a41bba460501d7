"""Combinations of loads, EN 1990 (6.10)."""

from shearkey.calc import Value
from shearkey.standards.en1990 import EN1990
from shearkey.standards.terms.combinations import Combination, relieving


def ultimate_combinations(gamma_G: Value, gamma_Q: Value) -> tuple[Combination, ...]:
    return Combination(gamma_G, gamma_Q, EN1990("(6.10)", 1)), relieving(gamma_Q)

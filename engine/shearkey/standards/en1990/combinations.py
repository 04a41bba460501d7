"""Combinations of loads, EN 1990 (6.10)."""

from shearkey.calc import Value
from shearkey.standards.en1990 import EN1990
from shearkey.standards.terms.combinations import Combination, relieving
from shearkey.text import _


def ultimate_combinations(gamma_G: Value, gamma_Q: Value) -> tuple[Combination, ...]:
    return Combination(gamma_G, gamma_Q, EN1990("(6.10)", 1)), relieving(gamma_Q)


FUNDAMENTAL = EN1990.unverified("(6.10)", _("The design load is 1.35 G + 1.5 Q."))


def design_effect(G: Value, Q: Value, *, gamma_G: Value, gamma_Q: Value) -> Value:
    """Of loads that all act the same way."""
    return gamma_G * G + gamma_Q * Q

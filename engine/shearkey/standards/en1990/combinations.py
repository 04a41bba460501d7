"""Combinations of loads, EN 1990 (6.10), (6.10a) and (6.10b)."""

from typing import NamedTuple

from shearkey.calc import Value
from shearkey.standards.en1990 import EN1990
from shearkey.standards.terms.combinations import Combination, relieving
from shearkey.text import verbatim


class Pair(NamedTuple):
    """What (6.10a) and (6.10b) take besides the partial factors."""

    psi_0: Value
    xi: Value


def ultimate_combinations(
    gamma_G: Value, gamma_Q: Value, gamma_G2: "Value | None" = None, pair: Pair | None = None
) -> tuple[Combination, ...]:
    """Each can govern at a different section. The last has the permanent loads at their least."""
    if pair is None:
        single = Combination(gamma_G, gamma_Q, EN1990("(6.10)", 1), gamma_G2=gamma_G2)
        return single, relieving(gamma_Q)
    a = Combination(gamma_G, pair.psi_0 * gamma_Q, EN1990("(6.10a)", 2), gamma_G2=gamma_G2)
    added = None if gamma_G2 is None else pair.xi * gamma_G2
    b = Combination(pair.xi * gamma_G, gamma_Q, EN1990("(6.10b)", 2), gamma_G2=added)
    return *(each._replace(name=verbatim(each.clause.number)) for each in (b, a)), relieving(
        gamma_Q
    )


FUNDAMENTAL, PAIR = EN1990("(6.10)", 1), EN1990("(6.10a), (6.10b)", 2)


def design_effect(G: Value, Q: Value, *, gamma_G: Value, gamma_Q: Value) -> Value:
    """Of loads that all act the same way."""
    return gamma_G * G + gamma_Q * Q

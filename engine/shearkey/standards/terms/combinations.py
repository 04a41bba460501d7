"""A combination of permanent and variable loads for the ultimate limit state."""

from typing import NamedTuple

from shearkey.calc import Clause, Value, assumption
from shearkey.text import _

_RELIEVING = assumption(
    _("Permanent loads are also taken at a factor of 1.0, since they can oppose the other loads.")
)


class Combination(NamedTuple):
    gamma_G: Value
    gamma_Q: "Value | None"
    clause: Clause
    is_relieving: bool = False
    """The permanent loads are at their least, which matters only where they oppose the rest."""


def relieving(gamma_Q: Value) -> Combination:
    return Combination(1.0, gamma_Q, _RELIEVING, is_relieving=True)

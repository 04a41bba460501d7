"""A combination of permanent and variable loads for the ultimate limit state."""

from typing import NamedTuple

from shearkey.calc import Clause, Value, assumption
from shearkey.text import Text, _

_RELIEVING = assumption(
    _("Permanent loads are also taken at a factor of 1.0, since they can oppose the other loads.")
)


class Combination(NamedTuple):
    gamma_G: Value
    gamma_Q: "Value | None"
    clause: Clause
    is_relieving: bool = False
    """The permanent loads are at their least, which matters only where they oppose the rest."""
    gamma_G2: "Value | None" = None
    """On permanent loads other than the self-weight, if it differs."""
    name: Text | None = None
    """Where the worse of two governs, the sheet says which."""

    @property
    def gamma_added(self) -> Value:
        return self.gamma_G if self.gamma_G2 is None else self.gamma_G2

    def effect(self, *, G_1: Value, G_2: Value, Q: Value) -> Value:
        """Of self-weight, added permanent load and variable load that all act the same way."""
        if self.gamma_G2 is None:
            permanent = self.gamma_G * (G_1 + G_2)
        else:
            permanent = self.gamma_G * G_1 + self.gamma_G2 * G_2
        return permanent if self.gamma_Q is None else permanent + self.gamma_Q * Q


def relieving(gamma_Q: Value) -> Combination:
    return Combination(1.0, gamma_Q, _RELIEVING, is_relieving=True)

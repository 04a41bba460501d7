"""What a provision hands to a check."""

from collections.abc import Sequence
from typing import NamedTuple

from shearkey.calc import Calc, Clause, Override, Value
from shearkey.text import Text
from shearkey.units import Unit


class Bound(NamedTuple):
    """The least or the most that a clause allows, and the states in which it is not compared."""

    value: Value
    unit: Unit
    clause: Clause
    unless: Sequence[Override] = ()

    def named(self, c: Calc, symbol: str, title: Text) -> "Bound":
        """As a line of the sheet. A provision for any member leaves this to its caller."""
        value = c.step(symbol, self.value, self.unit, title, self.clause)
        return Bound(value, self.unit, self.clause, self.unless)

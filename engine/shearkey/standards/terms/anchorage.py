"""Bond and anchorage of reinforcing bars."""

from shearkey.calc import Calc, Clause, Value
from shearkey.text import _
from shearkey.units import ONE

BOND_STRENGTH = _("Design bond strength")
BOND_CONDITION = _("Factor for the bond condition")
BASIC_LENGTH = _("Basic anchorage length")
DESIGN_LENGTH = _("Anchorage length required")


def with_size_factor(
    c: Calc, factors: Value, bar: "Value | None", symbol: str, clause: Clause
) -> Value:
    if bar is None or bar <= 32:
        return factors
    return factors * c.step(symbol, (132 - bar) / 100, ONE, _("Factor for a large bar"), clause)

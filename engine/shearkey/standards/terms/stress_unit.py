"""The constants of an American formula hold in one unit, while its stresses come and go in MPa."""

from shearkey.calc import Calc, Clause, Step, Value
from shearkey.text import Text
from shearkey.units import MPA, Unit


class StressUnit:
    def __init__(self, c: Calc, unit: Unit) -> None:
        self.c, self.unit = c, unit
        self._inputs: dict[str, Value] = {}

    def of(self, stress: Value) -> Value:
        """From MPa. The sheet converts an input only once."""
        if not (isinstance(stress, Step) and stress.is_input):
            return self.c.converted(stress, MPA, self.unit)
        if stress.symbol not in self._inputs:
            self._inputs[stress.symbol] = self.c.converted(stress, MPA, self.unit)
        return self._inputs[stress.symbol]

    def pick(self, si: float, inch_pound: float) -> float:
        return si if self.unit is MPA else inch_pound

    def step(self, symbol: str, stress: Value, title: Text, clause: Clause) -> Value:
        """A formula that gives this unit, brought back to MPa."""
        named = self.c.step(symbol, stress, self.unit, title, clause)
        return self.c.converted(named, self.unit, MPA)

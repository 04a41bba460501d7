"""One comparison that a check makes, whichever code sets its bound."""

from collections.abc import Sequence
from typing import NamedTuple

from shearkey.calc import Calc, Value
from shearkey.standards.terms.bounds import Bound
from shearkey.text import Text


class Criterion(NamedTuple):
    id: str
    title: Text
    advice: Text | None = None
    detailing: bool = False

    def at_most(self, c: Calc, value: Value, most: Bound, shows: Sequence[Value] = ()) -> None:
        self._check(c, value, most.value, most, shows)

    def at_least(self, c: Calc, least: Bound, value: Value, shows: Sequence[Value] = ()) -> None:
        self._check(c, least.value, value, least, shows)

    def _check(
        self, c: Calc, demand: Value, capacity: Value, bound: Bound, shows: Sequence[Value]
    ) -> None:
        c.check(
            self.id,
            self.title,
            demand,
            capacity,
            bound.unit,
            bound.clause,
            unless=bound.unless,
            detailing=self.detailing,
            advice=self.advice,
            shows=shows,
        )

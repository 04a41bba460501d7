"""The same quantity is worked out at several places, and the sheet must tell them apart."""

from typing import NamedTuple

from shearkey.calc.calculation import Calc
from shearkey.calc.clause import Clause
from shearkey.calc.expression import Value
from shearkey.text import Text, _
from shearkey.units import Unit

_AT = _("{quantity}, {place}")


class Place(NamedTuple):
    """Adds `tag` to the subscript of each step, and `name` to its description."""

    c: Calc
    tag: str = ""
    name: Text | None = None

    def step(
        self, symbol: str, value: Value, unit: Unit, title: Text, clause: Clause | None = None
    ) -> Value:
        title = self.described(title) if self.c.recording else title
        return self.c.step(symbol + self.tag, value, unit, title, clause)

    def described(self, title: Text) -> Text:
        if self.name is None:
            return title
        return Text(_AT.template, (("quantity", title), ("place", self.name)))

    def within(self, other: "Place") -> "Place":
        """`other`, such as a row, at this place."""
        name = self.described(other.name) if other.name else self.name
        return Place(self.c, other.tag + self.tag, name)


def row_place(c: Calc, index: int) -> Place:
    return Place(c, f",{index + 1}", _("row {number}", number=index + 1))


def unplaced(description: Text) -> tuple[Text, list[object]]:
    """The quantity and the places that `Place.described` put together."""
    places: list[object] = []
    while description.template == _AT.template:
        values = dict(description.values)
        if not isinstance(values["quantity"], Text):
            break
        description, places = values["quantity"], [values["place"], *places]
    return description, places

"""A language and a unit set: all that is needed to put a result into words."""

from dataclasses import KW_ONLY, dataclass
from numbers import Integral, Real

from shearkey.text import Text, translate
from shearkey.units.arithmetic import Arithmetic
from shearkey.units.numbers import format_number, format_utilisation, unmistakable
from shearkey.units.reader import read_quantity
from shearkey.units.systems import UNIT_SETS
from shearkey.units.unit import DEG, Quantity, Unit, convert

_FIELD_FIGURES = 6


@dataclass(frozen=True)
class Display:
    language: str = "en"
    units: str = "si"
    _: KW_ONLY
    chosen_mark: str = ""
    system_mark: str = ""
    """The decimal mark of this computer's spreadsheets, if it is known."""

    @property
    def decimal_mark(self) -> str:
        return self.chosen_mark or self.system_mark or ("," if self.language == "pt-BR" else ".")

    @property
    def trusted_mark(self) -> str:
        """What settles `1.250`: nothing does, where the system writes numbers another way."""
        return self.decimal_mark if self.system_mark in ("", self.decimal_mark) else ""

    def unit(self, unit: Unit) -> Unit:
        """The unit in which a quantity held in `unit` is shown."""
        return UNIT_SETS[self.units].shown(unit)

    def text(self, item: object) -> str:
        """A Text, Quantity, Unit, number or str, in words."""
        if isinstance(item, Text):
            values = {name: self.text(value) for name, value in item.values}
            return translate(item.template, self.language, values)
        if isinstance(item, Quantity):
            return self.quantity(item.value, item.unit)
        if isinstance(item, Unit):
            return self.unit(item).label
        if isinstance(item, Real) and not isinstance(item, Integral):
            return self.number(float(item))
        return "–" if item is None else str(item)

    def number(self, value: float, figures: int = 4) -> str:
        return format_number(value, figures, self.decimal_mark)

    def converted(self, value: float, unit: Unit) -> float:
        """Into the unit shown."""
        return float(convert(value, unit, self.unit(unit)))

    def magnitude(self, value: float, unit: Unit, figures: int = 4) -> str:
        """The number alone, in the unit shown."""
        return self.number(self.converted(value, unit), figures)

    def quantity(self, value: float, unit: Unit, figures: int = 4) -> str:
        shown = self.unit(unit)
        gap = "" if shown == DEG or not shown.label else "\u00a0"
        return self.magnitude(value, unit, figures) + gap + shown.label

    def utilisation(self, value: float | None) -> str:
        return format_utilisation(value, self.decimal_mark)

    def editable(self, value: float, unit: Unit) -> str:
        """What a field holds for this value."""
        return self.readable(self.converted(value, unit), _FIELD_FIGURES)

    def as_typed(self, value: float, unit: Unit) -> str:
        """What a field holds while it is edited: the arithmetic, if there was any."""
        if not isinstance(value, Arithmetic):
            return self.editable(value, unit)
        label = "" if value.unit_label == self.unit(unit).label else value.unit_label
        return f"{value.written(self.readable)} {label}".rstrip()

    def readable(self, value: float, figures: int) -> str:
        """A number that is to be read again, here or by a spreadsheet."""
        text = self.number(value, figures)
        return text if self.trusted_mark else unmistakable(text)

    def read(self, text: str, unit: Unit) -> float:
        """Typed text as a value in `unit`; a bare number is in the unit shown."""
        return read_quantity(text, unit, self.unit(unit), self.trusted_mark)

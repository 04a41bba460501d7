"""What an input is. Forms, files, tables and the sheet are all built from these descriptions."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from shearkey.text import Text, _
from shearkey.units import Display, Quantity, Unit, UnreadableValue

# A catalogue with this name also takes those spelt so: C28/35 in MPa; H12, T12 or ø12.5 in mm.
_UNLISTED = {
    "C30/37": re.compile(r"C ?([0-9]{1,3})/[0-9]{2,3}", re.IGNORECASE),
    "⌀12": re.compile(r"[HTB⌀øφϕ] ?([0-9]{1,2}(?:[.,][0-9])?)", re.IGNORECASE),
}


class Unreadable(NamedTuple):
    """Text that was typed where a number belongs. It is kept, so that no work is lost."""

    text: str


Stored: TypeAlias = "float | str | bool | Unreadable | tuple[Values, ...] | None"
Values: TypeAlias = Mapping[str, Stored]
Path: TypeAlias = tuple[str] | tuple[str, int, str]
"""A field's name, or a table's name with a row and a column."""


ALWAYS_STORED = object()


@dataclass(frozen=True)
class Group:
    """A heading in the form and on the sheet."""

    title: Text
    folded: bool = False
    is_research: bool = False
    """No check uses these fields, so the sheet has them only in its optional research part."""


GEOMETRY = Group(_("Geometry"))
MATERIALS = Group(_("Materials"))
REINFORCEMENT = Group(_("Reinforcement"))
LOADING = Group(_("Loading"))
OPTIONS = Group(_("Code options"), folded=True)
ELSEWHERE = Group(_("Designed elsewhere"), folded=True)
FACTORS = Group(_("Factors"), folded=True)


@dataclass(frozen=True, kw_only=True, eq=False)
class Field:
    label: Text
    default: Any
    help: Text | None = None
    group: Group = GEOMETRY
    when: Callable[[Any], bool] | None = None
    """Given the member's inputs, whether the field is used. An unused field is not shown."""
    is_load: bool = False
    overrides: tuple[str, ...] = ()
    """The fields whose values do not enter the calculation while this one is filled in."""
    follows: str = ""
    """Its key in the design basis, which gives the value unless the member departs from it."""
    american: tuple[str, Text | None] | None = None
    """Its symbol, and its label if that differs too, under ACI, AASHTO and CSA."""
    was: object = ALWAYS_STORED
    """For an input that format 1 lacked: what such a file is taken to say. It never invents
    steel, and never gives a result that the member did not have."""

    def applies(self, inputs: Any) -> bool:
        return self.when is None or bool(self.when(inputs))

    @property
    def is_inherited(self) -> bool:
        """A member stores such a value only where it departs from the basis or the code."""
        return bool(self.follows)


@dataclass(frozen=True, kw_only=True, eq=False)
class Number(Field):
    symbol: str
    unit: Unit
    low: float
    high: float
    integer: bool = False
    blank: Text | None = None
    """What an empty field stands for; None if it may not be empty."""
    catalogue: Mapping[str, float] = field(default_factory=dict)
    """Named values to pick from, such as C30/37."""
    is_factor: bool = False
    """The default is the code's own value, so the sheet marks any other."""
    clause: str = ""
    """Where the code leaves it to national choice."""
    aliases: tuple[str, ...] = ()
    """Other headers that a table column for this field may have."""
    required: bool = False
    """An imported table must have this column; any other that it lacks is zero."""

    @property
    def is_inherited(self) -> bool:
        return self.is_factor or bool(self.follows)

    def read(self, text: str, display: Display) -> float | None:
        """Typed text as a value. Raises UnreadableValue; the range is not tested here."""
        if self.blank is not None and not text.strip():
            return None
        for name, value in self.catalogue.items():
            if name.casefold() == text.strip().casefold():
                return value
        for listed, spelling in _UNLISTED.items():
            if listed in self.catalogue and (match := spelling.fullmatch(text.strip())):
                return float(match[1].replace(",", "."))
        return display.read(text, self.unit)

    def series_of(self, value: float) -> list[float]:
        """The catalogue's values of the same family as this one; none if it is not listed."""
        names = (name for name, size in self.catalogue.items() if math.isclose(size, value))
        own = next(map(family, names), None)
        return [size for name, size in self.catalogue.items() if family(name) == own]

    def typed(self, text: str, display: Display) -> float | Unreadable | None:
        """What to store for typed text, whatever it is."""
        try:
            return self.read(text, display)
        except UnreadableValue:
            return Unreadable(text)

    def allows(self, value: Any) -> Any:
        """Whether a number, or each of an array, is in range. A limit typed in other units is."""
        slack = 1e-9
        return (value >= self.low - slack * abs(self.low)) & (
            value <= self.high + slack * abs(self.high)
        )

    @property
    def range_text(self) -> Text:
        low, high = Quantity(self.low, self.unit), Quantity(self.high, self.unit)
        return _("Must be from {low} to {high}.", low=low, high=high)


@dataclass(frozen=True, kw_only=True, eq=False)
class Choice(Field):
    options: Mapping[str, Text]
    brings: Callable[[Values, str], Values] | None = None
    """Given a member's values and the option that the engineer picks, what changes with it."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Switch(Field):
    pass


@dataclass(frozen=True, kw_only=True, eq=False)
class Words(Field):
    """One line of the user's own text."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Elsewhere(Field):
    """A tick that a failure mode is designed elsewhere: None, or the reference to that design."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Rows(Field):
    """A table of records, such as strand rows."""

    row: type[Any]
    least: int
    most: int


@dataclass(frozen=True, kw_only=True, eq=False)
class Preset(Field):
    """A list that fills several other fields at once. It is not stored itself."""

    options: Mapping[str, Values]
    saves: tuple[str, ...] = ()
    """If given, users may add entries of their own, holding these fields."""

    def matching(self, values: Values) -> str | None:
        for name, option in self.options.items():
            if all(values.get(key) == value for key, value in option.items()):
                return name
        return None


def family(name: str) -> str:
    """Alike for ⌀16 and ⌀20, and for #5 and #6."""
    return re.sub(r"[\d./ -]+", "", name)

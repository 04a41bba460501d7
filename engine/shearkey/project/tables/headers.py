"""A table's headers: what each column is called, and its unit."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

from shearkey.project.tables.grid import Cell, Grid, Row, TableError
from shearkey.text import Text, _
from shearkey.units.numbers import number_readings
from shearkey.units.registry import is_unit

_BRACKETED = re.compile(r"(.*?)\s*[\[({]([^\[\](){}]*)[\])}]\s*")
_LONGEST = 200


def plain_name(name: str) -> str:
    """Without case, accents, spaces or punctuation: `V_Ed`, `VEd` and `v,ed` are one name."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))


@dataclass(frozen=True)
class Header:
    column: int
    text: str
    readings: tuple[tuple[str, str], ...]
    """Each way to split it into a plain name and a unit (or ""), the longest name first."""

    def unit_if_named(self, names: Collection[str]) -> str | None:
        """Its unit, possibly "", if it is one of these plain names; otherwise None."""
        return next((unit for name, unit in self.readings if name in names), None)

    @property
    def unit(self) -> str:
        """The unit that it seems to have, whatever its name."""
        return self.readings[-1][1] if self.readings else ""

    @property
    def name(self) -> str:
        """Plain, and without the unit."""
        return self.readings[-1][0] if self.readings else ""

    @property
    def title(self) -> Text:
        if not self.text:
            return _("column {number}", number=self.column + 1)
        return _("column {number} “{header}”", number=self.column + 1, header=self.text[:40])


@dataclass(frozen=True)
class Layout:
    grid: Grid
    headers: tuple[Header, ...]
    """One for each column. Their text is empty if the table has no header row."""
    rows: Sequence[Row]
    titles: Sequence[Row] = ()
    """The lines above the header, as far back as the table before."""
    closing: Sequence[Row] = ()
    """The lines of text that end the sheet."""

    @property
    def has_header(self) -> bool:
        return any(header.text for header in self.headers)

    @property
    def overlong_row(self) -> Row | None:
        """The first with cells beyond the last header."""
        width = max((header.column + 1 for header in self.headers if header.text), default=0)
        return next((row for row in self.rows if len(row.cells) > width > 0), None)

    def has_numbers(self, header: Header) -> bool:
        return any(is_numeric(row.cell(header.column)) for row in self.rows)

    def find(self, names: Iterable[str], label: Text) -> tuple[Header, str] | None:
        """The one column called by any of these names, with its unit."""
        plain = {plain_name(name) for name in names}
        found = [(h, unit) for h in self.headers if (unit := h.unit_if_named(plain)) is not None]
        if len(found) > 1:
            a, b = found[0][0].title, found[1][0].title
            raise TableError(
                _("Both {first} and {second} could be “{label}”.", first=a, second=b, label=label)
            )
        return found[0] if found else None

    def first(self, names: Iterable[str]) -> Header | None:
        """The column called by the earliest of these names that any column has."""
        pairs = product(map(plain_name, names), self.headers)
        return next((h for name, h in pairs if h.unit_if_named([name]) is not None), None)


def is_numeric(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(number_readings(cell))


@lru_cache(maxsize=4096)
def read_header(column: int, text: str, unit_below: str = "") -> Header:
    text = " ".join(text[:_LONGEST].split())
    if bracketed := _BRACKETED.fullmatch(text):
        readings = [(bracketed[1], bracketed[2].strip().strip("-–"))]
    else:
        readings = [(text, "")]
        for gap in reversed(list(re.finditer(r"[_ /,]+", text))):
            unit = text[gap.end() :].lower().replace("_per_", "/").replace("_", ".")
            # A lone letter is a subscript, as in V_d or V_k, unless it is surely a unit.
            if is_unit(unit) and (len(unit) > 1 or text[gap.end() :] in ("N", "m", "%")):
                readings.append((text[: gap.start()], unit))
    if unit_below and readings[0][1] and plain_name(readings[0][1]) != plain_name(unit_below):
        header = Header(column, text, ())
        raise TableError(_("There are two different units for {column}.", column=header.title))
    return Header(column, text, tuple((plain_name(n), unit or unit_below) for n, unit in readings))

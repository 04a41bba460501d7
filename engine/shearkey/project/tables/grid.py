"""A file or the clipboard as rows of cells, whatever its encoding and separator."""

import csv
import io
import re
import unicodedata
from collections.abc import Container, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

from shearkey.inputs import MOST_CASES
from shearkey.project.disk import cannot_read
from shearkey.project.tables.listing import is_listing, listing_rows
from shearkey.text import Text, UserError, _

Cell: TypeAlias = str | float
"""Only a workbook has cells that are numbers already."""

_SEPARATORS = "\t;|,"  # in order of preference: a comma may be a decimal mark
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t]*(?=\r|\n)', re.IGNORECASE)
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f]")
MOST_ROWS = MOST_CASES + 100
MOST_BLANK_ROWS = 1_048_576  # a sheet that was formatted to its end
MOST_CELLS = 4_000_000
TOO_LARGE = _("The table is too large: the limit is {most} rows.", most=MOST_CASES)
_GARBLED = _("Some characters could not be read, and are shown as �.")


class Uncalculated(str):
    """A formula whose result the workbook does not hold."""


class TableError(UserError):
    """A table that cannot be read without guessing."""


class Row(NamedTuple):
    number: int
    """As a spreadsheet would show it."""
    cells: Sequence[Cell]
    sheet: str = ""
    is_hidden: bool = False

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def words(self) -> str:
        return " ".join(filter(None, map(cell_text, self.cells)))

    @property
    def place(self) -> Text:
        if self.sheet:
            return _("Sheet “{sheet}”, row {row}", sheet=self.sheet, row=self.number)
        return _("Row {row}", row=self.number)


@dataclass(frozen=True)
class Grid:
    """Blank rows, and blank cells at a row's end, are left out."""

    rows: Sequence[Row]
    separator: str = ""
    notices: tuple[Text, ...] = ()
    sheet: str = ""


@lru_cache(maxsize=4096)
def cell_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell + 0.0:.15g}"
    if cell.isascii() and cell.isprintable():
        return " ".join(cell.split())
    return " ".join(unicodedata.normalize("NFC", _CONTROL_CHARACTERS.sub(" ", cell)).split())


@contextmanager
def naming_file(path: Path) -> Iterator[None]:
    """Turns a fault in a table into one that says which file it is in."""
    try:
        yield
    except TableError as error:
        raise cannot_read(path, error.message) from error


def text_grid(text: str, separator: str | None = None) -> Grid:
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if declared := _DECLARED_SEPARATOR.match(text):
        separator, text = declared[1], text[declared.end() :]
    lines = max(text.count("\n"), text.count("\r"))
    if lines > MOST_BLANK_ROWS + 1 or max(map(text.count, _SEPARATORS)) > MOST_CELLS:
        raise TableError(TOO_LARGE)
    try:
        notices = (_GARBLED,) if "\ufffd" in text else ()
        if not separator and is_listing(text):
            return Grid(filled_rows(listing_rows(text)), " ", notices)
        separator = separator or _likely_separator(text[:200_000])
        return Grid(filled_rows(_split(text, separator, strict=True)), separator, notices)
    except (csv.Error, ValueError) as error:
        raise TableError(_("This is not a table, or a quotation mark is out of place.")) from error


def _split(text: str, separator: str, strict: bool = False) -> Iterable[list[str]]:
    if strict and '"' in text:  # blanks after a closing quote are harmless, but strict refuses them
        text = re.sub(rf'" +(?={re.escape(separator)}|\r|\n|$)', '"', text)
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _likely_separator(sample: str) -> str:
    """The first that splits most lines; failing that, the one that splits the most."""
    shares = {}
    for separator in _SEPARATORS:
        rows = [row for row in islice(_split(sample, separator), 200) if "".join(row).strip()]
        shares[separator] = sum(len(row) > 1 for row in rows) / max(len(rows), 1)
    most = max(shares, key=lambda separator: shares[separator])
    return next((separator for separator in _SEPARATORS if shares[separator] > 0.5), most)


def filled_rows(
    source: Iterable[Sequence[object]], sheet: str = "", hidden: Container[int] = ()
) -> list[Row]:
    rows: list[Row] = []
    cell_count = 0
    for number, values in enumerate(source, 1):
        cell_count += len(values) + 1
        if len(rows) > MOST_ROWS or cell_count > 2 * MOST_CELLS:
            raise TableError(TOO_LARGE)
        cells = [value if type(value) is float else _cell(value) for value in values]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            rows.append(Row(number, cells, sheet, number in hidden))
    return rows


def _cell(value: object) -> Cell:
    if type(value) is int:
        return float(value)
    if type(value) is Uncalculated:
        return value
    return str(value).strip().strip("\u200b\ufeff")

"""A file or the clipboard as rows of cells, whatever its encoding and separator."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice, repeat
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from shearkey.inputs import MOST_CASES
from shearkey.project.disk import cannot_read, decode_text, read_bytes
from shearkey.text import Text, UserError, _

Cell: TypeAlias = str | float
"""Only a workbook has cells that are numbers already."""

_SEPARATORS = "\t;|,"  # in order of preference: a comma may be a decimal mark
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t]*(?=\r|\n)', re.IGNORECASE)
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f]")
_MOST_ROWS = MOST_CASES + 100
_MOST_BLANK_ROWS = 1_048_576  # a sheet that was formatted to its end
_MOST_CELLS = 4_000_000
_MOST_OTHER_TAGS = 300_000
_MOST_SHEET_BYTES = 100 * 1024 * 1024
_MOST_OTHER_BYTES = 16 * 1024 * 1024
_TOO_LARGE = _("The table is too large: the limit is {most} rows.", most=MOST_CASES)


class TableError(UserError):
    """A table that cannot be read without guessing."""


class Row(NamedTuple):
    number: int
    """As a spreadsheet would show it."""
    cells: Sequence[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    """Blank rows, and blank cells at a row's end, are left out."""

    rows: Sequence[Row]
    separator: str = ""
    notice: Text | None = None


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return " ".join(unicodedata.normalize("NFC", _CONTROL_CHARACTERS.sub(" ", cell)).split())


@contextmanager
def naming_file(path: Path) -> Iterator[None]:
    """Turns a fault in a table into one that says which file it is in."""
    try:
        yield
    except TableError as error:
        raise cannot_read(path, error.message) from error


def read_grid(path: Path) -> Grid:
    data = read_bytes(path)
    with naming_file(path):
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            raise TableError(_("Save this workbook as .xlsx or CSV, with no password."))
        return _workbook(data) if data.startswith(b"PK\x03\x04") else text_grid(decode_text(data))


def text_grid(text: str, separator: str | None = None) -> Grid:
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if declared := _DECLARED_SEPARATOR.match(text):
        separator, text = declared[1], text[declared.end() :]
    lines = max(text.count("\n"), text.count("\r"))
    if lines > _MOST_BLANK_ROWS + 1 or max(map(text.count, _SEPARATORS)) > _MOST_CELLS:
        raise TableError(_TOO_LARGE)
    try:
        separator = separator or _likely_separator(text[:200_000])
        return Grid(_rows(_split(text, separator, strict=True)), separator)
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


def _rows(source: Iterable[Sequence[object]]) -> list[Row]:
    rows: list[Row] = []
    cell_count = 0
    for number, values in enumerate(source, 1):
        cell_count += len(values) + 1
        if len(rows) > _MOST_ROWS or cell_count > 2 * _MOST_CELLS:
            raise TableError(_TOO_LARGE)
        cells = ["" if value is None else _cell(value) for value in values]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            rows.append(Row(number, cells))
    return rows


def _cell(value: object) -> Cell:
    if type(value) is int or type(value) is float:
        return float(value)
    return str(value).strip().strip("\u200b\ufeff")


def _workbook(data: bytes) -> Grid:
    from openpyxl import load_workbook

    try:
        _refuse_oversized(zipfile.ZipFile(io.BytesIO(data)))
        with warnings.catch_warnings(action="ignore"):  # about styles, which we do not read
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            sheets: list[Any] = sorted(book.worksheets, key=lambda sheet: sheet is not book.active)
            for sheet in sheets:
                sheet.reset_dimensions()  # some programs state them wrongly
                if rows := _rows(sheet.iter_rows(values_only=True)):
                    notice = _("Only the sheet “{name}” was read.", name=sheet.title)
                    return Grid(rows, notice=notice if len(sheets) > 1 else None)
        return Grid([])
    except TableError:
        raise
    except Exception as error:  # openpyxl meets damage with almost any type of exception
        raise TableError(_("The workbook is damaged, or is not an .xlsx file.")) from error


def _refuse_oversized(archive: zipfile.ZipFile) -> None:
    """Before parsing, which takes seconds for each 100,000 rows."""
    sheets = [part for part in archive.infolist() if "worksheets/" in part.filename]
    others = [p for p in archive.infolist() if p.filename.endswith((".xml", ".rels"))]
    sheet_bytes = sum(part.file_size for part in sheets)
    other_bytes = sum(part.file_size for part in others) - sheet_bytes
    if sheet_bytes > _MOST_SHEET_BYTES or other_bytes > _MOST_OTHER_BYTES:
        raise TableError(_TOO_LARGE)
    for part in others:
        with archive.open(part) as file:
            if _is_oversized(file.read(part.file_size)):
                raise TableError(_TOO_LARGE)


def _is_oversized(xml: bytes) -> bool:
    sheet = re.search(rb"<(\w{1,20}:|)sheetData", xml[:1_000_000])
    if sheet is None:
        return xml.count(b"<") > (_MOST_CELLS if b"sst" in xml[:200] else _MOST_OTHER_TAGS)
    row = sheet[1] + b"row"
    return (
        xml.count(b"</" + row) > _MOST_ROWS
        or xml.count(b"<" + row) > _MOST_BLANK_ROWS
        or xml.count(b"<" + sheet[1] + b"c") > _MOST_CELLS
        or max(map(bytes.count, xml.split(b"<" + row), repeat(b"<"))) > _MOST_OTHER_TAGS
    )

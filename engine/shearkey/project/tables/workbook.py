"""The sheets of a table file. calamine reads a workbook's values; what it keeps silent about in
an .xlsx (formulas without a result, errors, hidden rows, size) is looked up in the XML."""

import html
import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import repeat
from pathlib import Path
from xml.etree import ElementTree

from shearkey.project.disk import decode_text, read_bytes
from shearkey.project.tables.grid import (
    MOST_BLANK_ROWS,
    MOST_CELLS,
    MOST_ROWS,
    TOO_LARGE,
    Grid,
    TableError,
    Uncalculated,
    filled_rows,
    naming_file,
    text_grid,
)
from shearkey.text import Text, UserError, _

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MOST_OTHER_TAGS = 300_000
_MOST_PART_BYTES = 100 * 1024 * 1024
_MOST_OTHER_BYTES = 16 * 1024 * 1024
_CELL = re.compile(rb"<(?:\w+:)?c\b([^>]*[^/>]|)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_FILLED = re.compile(rb"""\sr=["']([A-Za-z]{1,3})([0-9]{1,9})["'][^>]*(?<!/)>""")
_FORMULA = re.compile(rb"<(?:\w+:)?f\b[^>]*>([^<]*)")
_RESULT = re.compile(rb"<(?:\w+:)?(?:v|t)\b[^>/]*>([^<]+)")
_ERROR = re.compile(rb"""\st=["']e["']""")
_ROW = re.compile(rb"<(?:\w+:)?row\b([^>]*)>")
_HIDDEN = re.compile(rb"""hidden=["'](?:1|true)""")
_NUMBERED = re.compile(rb"""\sr=["']([0-9]+)""")
_MANUAL = _("The workbook is set to calculate by hand, so its formulas may be out of date.")
_UNSEEN = _(
    "The workbook has hidden rows, which are read, or errors, which read as empty cells. Save it "
    "as .xlsx to have them pointed out."
)
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^>]*|)/?>")
_REPEATED = re.compile(rb'-repeated="([0-9]{1,18})"')


class Book:
    """Each sheet is read when it is asked for. A text file has one, with no name."""

    def __init__(self, data: bytes) -> None:
        self.sheets, self.active = [""], ""
        self._data, self._parts = data, dict[str, str]()
        self._calculation: dict[str, str] = {}
        self._notices: tuple[Text, ...] = ()
        self._is_text = not data.startswith((_ZIP, _COMPOUND))
        if not self._is_text:
            with _reading():
                self._open()

    def _open(self) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum

        if self._data.startswith(_ZIP):
            self._archive = zipfile.ZipFile(io.BytesIO(self._data))
            self._refuse_oversized_parts()
            if "xl/workbook.xml" in self._archive.namelist():
                self._read_index()
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(self._data))
        listed = self._book.sheets_metadata
        self.sheets = [sheet.name for sheet in listed if sheet.typ == SheetTypeEnum.WorkSheet]
        self.active = self.active if self.active in self.sheets else self.sheets[0]

    def _refuse_oversized_parts(self) -> None:
        parts = [part for part in self._archive.infolist() if "worksheets/" not in part.filename]
        for part in parts:
            if part.filename.endswith(".bin") and "workbook" in part.filename:
                raise TableError(_("Save this workbook as .xlsx or CSV, with no password."))
            if not part.filename.endswith((".xml", ".rels")) or "calcChain" in part.filename:
                continue
            holds_cells = part.filename == "content.xml" or "sharedStrings" in part.filename
            if part.file_size > (_MOST_PART_BYTES if holds_cells else _MOST_OTHER_BYTES):
                raise TableError(TOO_LARGE)
            xml = self._archive.read(part)
            if xml.count(b"<") > (MOST_CELLS if holds_cells else _MOST_OTHER_TAGS):
                raise TableError(TOO_LARGE)
            if part.filename == "content.xml":
                self._look_into_ods(xml)

    def _look_into_ods(self, xml: bytes) -> None:
        if _ods_extent(xml) > 2 * MOST_CELLS:
            raise TableError(TOO_LARGE)
        if re.search(rb'value-type="error"|visibility="(filter|collapse)"', xml):
            self._notices = (_UNSEEN,)

    def _read_index(self) -> None:
        index = ElementTree.fromstring(self._archive.read("xl/workbook.xml"))
        links = ElementTree.fromstring(self._archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.get("Id"): link.get("Target", "") for link in links}
        for sheet in index.iterfind(".//{*}sheet"):
            target = targets[next(v for k, v in sheet.attrib.items() if k.endswith("}id"))]
            part = target[1:] if target.startswith("/") else f"xl/{target.removeprefix('xl/')}"
            self._parts[sheet.attrib["name"]] = part
        for settings in index.iterfind(".//{*}calcPr"):
            self._calculation = settings.attrib
        for view in index.iterfind(".//{*}workbookView"):
            self.active = "".join(list(self._parts)[int(view.get("activeTab", 0)) :][:1])

    def grid(self, sheet: str) -> Grid:
        if self._is_text:
            return text_grid(decode_text(self._data))
        with _reading():
            xml = self._sheet_xml(sheet) if self._parts else b""
            found = self._book.get_sheet_by_name(sheet)
            if found.end and (found.end[0] + 1) * (found.end[1] + 1) > 2 * MOST_CELLS:
                raise TableError(TOO_LARGE)
            values: list[list[object]] = [[*row] for row in found.to_python(skip_empty_area=False)]
            for row, column, text in self._without_value(xml):
                values += [[] for _row in range(row + 1 - len(values))]
                values[row] += [""] * (column + 1 - len(values[row]))
                values[row][column] = text
            is_manual = self._calculation.get("calcMode") == "manual" and _FORMULA.search(xml)
            notices = (_MANUAL,) if is_manual else self._notices
            named = sheet if len(self.sheets) > 1 else ""
            return Grid(filled_rows(values, named, _hidden_rows(xml)), "", notices, sheet)

    def _sheet_xml(self, sheet: str) -> bytes:
        if self._archive.getinfo(self._parts[sheet]).file_size > _MOST_PART_BYTES:
            raise TableError(TOO_LARGE)
        xml = self._archive.read(self._parts[sheet])
        if _is_oversized(xml):
            raise TableError(TOO_LARGE)
        return xml

    def _without_value(self, xml: bytes) -> Iterator[tuple[int, int, str]]:
        """Errors, and formulas that no spreadsheet has calculated: a program that only writes
        workbooks stores nothing for them, or zero and a request to calculate on opening."""
        if not (_FORMULA.search(xml) or _ERROR.search(xml)):
            return
        is_stale = self._calculation.get("fullCalcOnLoad") in ("1", "true")
        for attributes, content in _CELL.findall(xml):
            formula, result = _FORMULA.search(content), _RESULT.search(content)
            if formula and (is_stale or not (result or b'"str"' in attributes)):
                text: str = Uncalculated("=" + html.unescape(formula[1].decode()))
            elif _ERROR.search(attributes):
                text = result[1].decode() if result else "#VALUE!"
            else:
                continue
            [(letters, row)] = _FILLED.findall(attributes + b">")
            yield int(row) - 1, _column(letters) - 1, text


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (UserError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in the reader is no Exception
        if type(error).__name__ == "PasswordError":
            raise TableError(_("Save this workbook as .xlsx or CSV, with no password.")) from error
        raise TableError(_("The workbook is damaged, or is no .xlsx, .xls or .ods.")) from error


def _column(letters: bytes) -> int:
    return sum(26**place * (letter - 64) for place, letter in enumerate(letters.upper()[::-1]))


def _hidden_rows(xml: bytes) -> frozenset[int]:
    rows = enumerate(_ROW.findall(xml) if _HIDDEN.search(xml) else (), 1)
    return frozenset(
        int(stated[1]) if (stated := _NUMBERED.search(row)) else number
        for number, row in rows
        if _HIDDEN.search(row)
    )


def _is_oversized(xml: bytes) -> bool:
    """Before parsing, for the reader makes room for every cell out to the furthest."""
    sheet = re.search(rb"<(\w{1,20}:|)sheetData", xml)
    row = (sheet[1] if sheet else b"") + b"row"
    if (
        xml.count(b"</" + row) > MOST_ROWS
        or xml.count(b"<" + row) > MOST_BLANK_ROWS
        or xml.count(b"<") > 4 * MOST_CELLS
        or max(map(bytes.count, xml.split(b"<" + row), repeat(b"<"))) > _MOST_OTHER_TAGS
    ):
        return True
    places = _FILLED.findall(xml)
    width = max(map(_column, {letters for letters, _row in places}), default=0)
    return width * max(map(int, {row for _letters, row in places}), default=0) > 2 * MOST_CELLS


def _ods_extent(xml: bytes) -> int:
    """The cells out to the furthest with a value, of which a few bytes can claim millions."""
    total = rows = columns = height = width = 0
    for tag, attributes in _ODS_TAG.findall(xml):
        count = int(stated[1]) if (stated := _REPEATED.search(attributes)) else 1
        if tag == b"table":
            total, rows, height, width = total + height * width, 0, 0, 0
        elif tag == b"table-row":
            rows, columns = rows + count, 0
        else:
            columns += count
            if b"value-type" in attributes or b"formula" in attributes:
                height, width = rows, max(width, columns)
    return total + height * width


def open_book(path: Path) -> Book:
    data = read_bytes(path)
    with naming_file(path):
        return Book(data)


def read_grid(path: Path) -> Grid:
    """The active sheet; or, if that is empty, the first that is not."""
    book = open_book(path)
    with naming_file(path):
        grids = map(book.grid, sorted(book.sheets, key=lambda sheet: sheet != book.active))
        grid = next((grid for grid in grids if grid.rows), Grid([]))
    only = _("Only the sheet “{name}” was read.", name=grid.sheet)
    return replace(grid, notices=(*grid.notices, only)) if len(book.sheets) > 1 else grid

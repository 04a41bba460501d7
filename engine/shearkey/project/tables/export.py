"""Tables for a spreadsheet: xlsx, CSV and the clipboard. Text never becomes a formula."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from shearkey.figures.chart import Table
from shearkey.project.checking import Outcome
from shearkey.project.disk import FileError, Kind, write_bytes
from shearkey.project.verdicts import not_checked_titles, rests_on_sample_loads, warnings_of
from shearkey.text import Text, _
from shearkey.units import Display, Unit, convert

Cells: TypeAlias = Sequence[str | float | None]
_MOST_XLSX_ROWS = 1_048_576
_CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def heading(title: Text | str, unit: Unit | None, display: Display) -> str:
    label = display.unit(unit).label if unit else ""
    return display.text(title) + (f" [{label}]" if label else "")


def table_rows(table: Table, display: Display) -> Iterator[Cells]:
    """A table with its header, in the units shown."""
    yield [heading(column.title, column.unit, display) for column in table.columns]
    units = [column.unit for column in table.columns]
    for row in table.rows:
        yield [_shown(*pair, display) for pair in zip(row, units, strict=True)]


def _shown(cell: Text | float | None, unit: Unit | None, display: Display) -> str | float | None:
    if isinstance(cell, Text):
        return display.text(cell)
    return convert(cell, unit, display.unit(unit)) if cell is not None and unit else cell


def result_rows(outcomes: Iterable[Outcome], display: Display) -> Iterator[Cells]:
    """A row for each load case of each member."""
    titles = [_("Member"), _("Element"), _("Code"), _("Load case"), _("Status"), _("Utilisation")]
    titles += [_("Governing check"), _("Not checked"), _("On sample loads"), _("Warnings")]
    yield [display.text(title) for title in (*titles, _("National annex"))]
    for outcome in outcomes:
        member, assessment = outcome.member, outcome.assessment
        about = [member.name, display.text(member.element.title), member.code]
        if assessment is None:
            status, complaint = outcome.status.title, outcome.complaints[0]
            yield [*about, None, display.text(status), None, display.text(complaint), *[None] * 4]
            continue
        result = assessment.result
        reach = [
            not_checked_titles(outcome, display) or None,
            display.text(_("Yes")) if rests_on_sample_loads(outcome) else None,
            " ".join(map(display.text, warnings_of(outcome))) or None,
            outcome.annex.id,
        ]
        checks = [*(display.text(check.title) for check in result.checks), None]
        for case, name in enumerate(assessment.case_names):
            status = result.case_status(case).title
            governing = checks[result.case_checks[case]]
            ratio = result.case_utilisation(case)
            yield [*about, name, display.text(status), ratio, governing, *reach]


def delimited(rows: Iterable[Cells], display: Display, separator: str = "\t") -> str:
    """Tab-separated by default, which is what Excel pastes."""

    def written(cell: str | float | None) -> str:
        if isinstance(cell, str):
            return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
        return "" if cell is None or not math.isfinite(cell) else display.readable(cell, 12)

    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([written(c) for c in row] for row in rows)
    return text.getvalue()


def write_table(path: Path, rows: Iterable[Cells], display: Display) -> None:
    """As a workbook or as CSV, by the file's suffix."""
    if path.suffix.lower() == ".xlsx":
        data = _workbook(rows)
    elif path.suffix.lower() == ".csv":
        separator = ";" if display.decimal_mark == "," else ","
        data = delimited(rows, display, separator).encode("utf-8-sig", errors="replace")
    else:
        raise FileError(_("{file}: the name must end in .xlsx or .csv.", file=path.name))
    write_bytes(path, data, Kind(path.suffix.lower()))


def _workbook(rows: Iterable[Cells]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    listed = list(rows)
    if len(listed) > _MOST_XLSX_ROWS:
        raise FileError(_("There are more rows than a workbook holds. Export as CSV."))
    book = Workbook(write_only=True)
    sheet: Any = book.create_sheet("Shearkey")
    sheet.freeze_panes = "A2"
    for letter in "ABCDEFGHIJKL":
        sheet.column_dimensions[letter].width = 20

    def written(value: str | float | None) -> Any:
        if not isinstance(value, str):
            return value if value is not None and math.isfinite(value) else None
        value = _CONTROL_CHARACTERS.sub(" ", value)
        if not value.startswith(("=", "#")):
            return value
        cell: Any = WriteOnlyCell(sheet, value)
        cell.data_type, cell.quotePrefix = "s", True
        return cell

    for row in listed:
        sheet.append([written(value) for value in row])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()

"""The numbers in a table's columns. No cell is skipped, guessed or taken as zero."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from shearkey.calc import Array
from shearkey.project.tables.grid import Row, TableError, Uncalculated
from shearkey.project.tables.headers import Header, Layout
from shearkey.text import Text, _
from shearkey.units import Unit, UnreadableValue
from shearkey.units.numbers import number_readings
from shearkey.units.registry import unit_factor

_MARK_SUGGESTED_BY = {";": ",", ",": "."}

_ACCOUNTING = re.compile(r"\(([0-9][0-9.,]*)\)")  # how spreadsheets may show a negative number


class AmbiguousMark(TableError):
    """Naming the decimal mark would settle it."""


@dataclass(frozen=True)
class Source:
    """Where a quantity comes from."""

    column: int
    unit: str
    reversed: bool = False
    """The table's sign convention is the opposite of ours."""


def fault_at(row: Row, header: Header, fault: Text) -> TableError:
    return TableError(
        _("{row}, {column}: {fault}", row=row.place, column=header.title, fault=fault)
    )


def read_columns(
    layout: Layout,
    sources: Mapping[str, Source],
    units: Mapping[str, Unit],
    decimal_mark: str | None = None,
    may_be_blank: Sequence[str] = (),
) -> dict[str, Array]:
    """Each source's column in its unit of `units`. A blank that is allowed is NaN."""
    factors = {key: _factor(layout, source, units[key]) for key, source in sources.items()}
    _refuse_ragged(layout)
    cells = {key: [row.cell(s.column) for row in layout.rows] for key, s in sources.items()}
    readings = {
        key: _readings(layout, source.column, key in may_be_blank)
        for key, source in sources.items()
        if set(map(type, cells[key])) != {float}
    }
    if decimal_mark is None and any(map(_is_ambiguous, chain(*readings.values()))):
        used = {source.column for source in sources.values()}
        others = [h.column for h in layout.headers if h.unit and h.column not in used]
        unused = [[number_readings(str(row.cell(c))) for row in layout.rows] for c in others]
        decimal_mark = _shown_mark([*readings.values(), *unused], layout.grid.separator)
    values = {k: _settled(layout, sources[k].column, readings[k], decimal_mark) for k in readings}
    with np.errstate(over="ignore"):
        return {key: np.array(values.get(key, cells[key])) * factors[key] + 0.0 for key in sources}


def _factor(layout: Layout, source: Source, unit: Unit) -> float:
    header = layout.headers[source.column]
    if unit.label and not source.unit:
        raise TableError(
            _(
                "There is no unit for {column}. Write it in the header, as in “{name} [{unit}]”.",
                column=header.title,
                name=header.text[:40] or "V",
                unit=unit,
            )
        )
    try:
        factor = 0.01 if (source.unit, unit.label) == ("%", "") else unit_factor(source.unit, unit)
    except UnreadableValue as error:
        fault = _("In {column}: {fault}", column=header.title, fault=error.message)
        raise TableError(fault) from None
    return -factor if source.reversed else factor


def _refuse_ragged(layout: Layout) -> None:
    if not layout.rows:
        raise TableError(_("The table has no rows below its header."))
    if layout.grid.separator == "," and (row := layout.overlong_row):
        raise TableError(
            _(
                "Row {row} has more cells than the header. Does a number or a name contain "
                "the comma that separates the columns?",
                row=row.number,
            )
        )


def _readings(layout: Layout, column: int, may_be_blank: bool) -> list[dict[str, float]]:
    found = []
    for row in layout.rows:
        cell = row.cell(column)
        if cell == "" and may_be_blank:
            cell = math.nan
        elif isinstance(cell, str) and (bracketed := _ACCOUNTING.fullmatch(cell)):
            cell = f"-{bracketed[1]}"
        readings = dict.fromkeys(".,", cell) if isinstance(cell, float) else number_readings(cell)
        if isinstance(cell, Uncalculated):
            fault = _(
                "The formula {formula} was never calculated. Open the workbook in Excel and save "
                "it first.",
                formula=cell[:40],
            )
            raise fault_at(row, layout.headers[column], fault)
        if not readings:
            fault = _("“{text}” is not a number.", text=str(cell)[:40])
            raise fault_at(row, layout.headers[column], fault if cell else _("The cell is empty."))
        found.append(readings)
    return found


def _is_ambiguous(cell: Mapping[str, float]) -> bool:
    return len(cell) > 1 and abs(cell["."] - cell[","]) > 0


def _shown_mark(columns: Sequence[Sequence[Mapping[str, float]]], separator: str) -> str | None:
    """The decimal mark that the table's unambiguous numbers agree on, unless the separator
    speaks against it."""
    shown = {next(iter(cell)) for column in columns for cell in column if len(cell) == 1}
    if len(shown) != 1:
        return None
    mark = shown.pop()
    return mark if _MARK_SUGGESTED_BY.get(separator, mark) == mark else None


def _settled(
    layout: Layout, column: int, readings: Sequence[Mapping[str, float]], mark: str | None
) -> list[float]:
    values = []
    for row, cell in zip(layout.rows, readings, strict=True):
        if mark is None and _is_ambiguous(cell):
            small, large = sorted(cell.values(), key=abs)
            fault = _(
                "“{text}” is ambiguous: it may be {small} or {large}, and the table does not "
                "settle its decimal mark.",
                text=row.cell(column),
                small=small,
                large=large,
            )
            raise AmbiguousMark(fault_at(row, layout.headers[column], fault).message)
        values.append(cell[mark] if mark and mark in cell else next(iter(cell.values())))
    return values

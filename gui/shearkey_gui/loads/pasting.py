"""Cells from the clipboard, read by the importer and written over the table as in a spreadsheet."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from shearkey.calc import Status
from shearkey.inputs import MOST_CASES, LoadTable
from shearkey.project.tables.grid import Grid, Row, TableError, cell_text, text_grid
from shearkey.project.tables.headers import Layout, is_numeric
from shearkey.project.tables.listing import is_listing
from shearkey.project.tables.loads import LoadImporter, LoadMapping
from shearkey.text import LANGUAGES, _
from shearkey.units import Display

_RESULT_COLUMNS = 3


def clipboard_grid(text: str) -> Grid:
    """One column of a spreadsheet has no tabs, and its decimal commas are no separators."""
    lines = [line.strip() for line in text[:20_000].splitlines()[:200] if line.strip()]
    divided = sum(any(separator in line for separator in ";,|") for line in lines)
    is_spreadsheet = "\t" in text or any(map(is_numeric, lines)) or 2 * divided <= len(lines)
    is_printed = "\t" not in text and "  " in text and is_listing(text)
    return text_grid(text, "\t" if is_spreadsheet and not is_printed else None)


def without_results(layout: Layout) -> Layout:
    """Whole rows that were copied from the table itself end in their results."""
    verdicts = {Display(each).text(status.title) for each in LANGUAGES for status in Status}
    width = len(layout.headers) - _RESULT_COLUMNS
    if width < 1 or not all(row.cell(width + 1) in verdicts for row in layout.rows):
        return layout
    rows = [Row(row.number, row.cells[:width]) for row in layout.rows]
    return replace(layout, headers=layout.headers[:width], rows=rows)


def pasted_cases(importer: LoadImporter, layout: Layout, mapping: LoadMapping) -> LoadTable:
    named = mapping.name_column
    names = [
        ("" if named is None else cell_text(row.cell(named))) or str(number)
        for number, row in enumerate(layout.rows, 1)
    ]
    is_names = named is not None and not mapping.sources
    return importer.table(names, {} if is_names else importer.read(layout, mapping))


def refuse_gaps(layout: Layout) -> None:
    """The importer passes over blank rows, which here would move every later value up a case."""
    for expected, row in enumerate(layout.rows, 1):
        if row.number != expected:
            raise TableError(_("Row {row} of what was pasted is empty.", row=expected))


def joined(table: LoadTable, more: LoadTable) -> LoadTable:
    if len(table) + len(more) > MOST_CASES:
        raise TableError(_("The table is too large: the limit is {most} rows.", most=MOST_CASES))
    return table.extended(more)


def new_names(table: LoadTable, count: int, display: Display) -> tuple[str, ...]:
    stem, taken = display.text(_("Case")), set(table.names)
    numbers = range(len(table) + 1, 2 * len(table) + count + 1)
    return tuple([name for n in numbers if (name := f"{stem} {n}") not in taken][:count])


def blank_cases(table: LoadTable, count: int, display: Display) -> LoadTable:
    columns = {key: np.zeros(count) for key in table.columns}
    return LoadTable(new_names(table, count, display), columns)


def written_over(
    table: LoadTable,
    cases: Sequence[int],
    pasted: LoadTable,
    keys: Collection[str],
    with_names: bool,
    display: Display,
) -> LoadTable:
    """The pasted rows go into these cases in turn, and into new ones when they run out."""
    targets = list(cases[: len(pasted)])
    grown = joined(table, blank_cases(table, len(pasted) - len(targets), display))
    targets += range(len(table), len(grown))
    columns, names = dict(grown.columns), list(grown.names)
    for key in keys:
        columns[key][targets] = pasted.columns[key]  # `joined` made these arrays anew
    for case, name in zip(targets, pasted.names if with_names else (), strict=False):
        names[case] = name
    covered = set(targets)
    typed = {p: t for p, t in grown.typed.items() if not (p[0] in covered and p[1] in keys)}
    return LoadTable(tuple(names), columns, typed)

"""Load cases from a table: the one importer behind paste, file and `--loads`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from shearkey.inputs import MOST_CASES, Inputs, LoadTable, Number, load_columns, numbers_of
from shearkey.project.tables.cells import Source, fault_at, read_columns
from shearkey.project.tables.grid import Grid, TableError, cell_text, naming_file
from shearkey.project.tables.headers import Header, Layout, find_layout, is_numeric
from shearkey.project.tables.workbook import read_grid
from shearkey.text import LANGUAGES, Text, _
from shearkey.units import Display, UnreadableValue
from shearkey.units.registry import unit_factor

CASE_NAMES = (
    *("case", "load case", "combination", "load combination", "combo", "comb", "output case", "lc"),
    *("caso", "caso de carga", "combinação", "combinações", "hipótese", "carregamento"),
    *("name", "nome"),
)
_SUMS = {"total", "totals", "sum", "totais", "soma"}
_ANALYSIS_AXES = {"p", "axial", "v2", "v3", "m2", "m3", "f1", "f2", "f3", "fx", "fy", "fz", "mz"}


@dataclass(frozen=True)
class LoadMapping:
    """Which column is what. An action with no source is zero."""

    sources: Mapping[str, Source] = field(default_factory=dict)
    name_column: int | None = None
    decimal_mark: str | None = None
    """None leaves it to what the table shows."""


@dataclass(frozen=True)
class LoadImporter:
    """For one member, since its code and mode decide which actions it takes."""

    record: type[Any]
    inputs: Inputs

    @property
    def actions(self) -> Mapping[str, Number]:
        return load_columns(self.record, self.inputs)

    def _names(self, key: str) -> tuple[str, ...]:
        notations = (self.actions[key], numbers_of(self.record)[key])
        labels = (Display(tongue).text(each.label) for tongue in LANGUAGES for each in notations)
        return (key, *(each.symbol for each in notations), *notations[0].aliases, *labels)

    def layout(self, grid: Grid) -> Layout:
        if not self.actions:
            raise TableError(_("This member takes no table of load cases: its loads are inputs."))
        names = (name for key in self.actions for name in self._names(key))
        return find_layout(grid, [*CASE_NAMES, *names])

    def guess(self, layout: Layout) -> LoadMapping:
        """What the headers say outright; the rest is left for the user to map."""
        sources = {}
        for key, action in self.actions.items():
            try:
                if found := layout.find(self._names(key), action.label):
                    sources[key] = Source(found[0].column, found[1])
            except TableError:
                continue
        return LoadMapping(sources, _name_column(layout, sources))

    def certain(self, layout: Layout) -> LoadMapping:
        """The mapping, if there is no doubt about it; otherwise raises TableError."""
        mapping = self.guess(layout)
        used = {mapping.name_column, *(source.column for source in mapping.sources.values())}
        unknown = [header for header in layout.headers if header.column not in used]
        for key, action in self.actions.items():
            if layout.find(self._names(key), action.label):
                continue
            suspects = [header for header in unknown if _may_hold(header, action)]
            if suspects or action.required or not mapping.sources:
                raise TableError(_missing(key, action, suspects or unknown))
        return mapping

    def positional(self, layout: Layout, display: Display, first: str | None = None) -> LoadMapping:
        """Bare numbers in the units shown, pasted from the column `first` on (None: the names)."""
        keys = list(self.actions)
        named = first is None and (
            len(layout.headers) > len(keys) or not is_numeric(layout.rows[0].cell(0))
        )
        keys = keys[keys.index(first) :] if first else keys
        if len(layout.headers) - named > len(keys):
            raise TableError(_("There are more columns than the table of load cases has room for."))
        sources = {
            key: Source(column, display.unit(self.actions[key].unit).label)
            for key, column in zip(keys, range(named, len(layout.headers)), strict=False)
        }
        return LoadMapping(sources, 0 if named else None)

    def read(self, layout: Layout, mapping: LoadMapping) -> tuple[LoadTable, list[Text]]:
        """The load cases, and what the user should know about how they were read."""
        if len(layout.rows) > MOST_CASES:
            raise TableError(
                _("The table is too large: the limit is {most} rows.", most=MOST_CASES)
            )
        if not mapping.sources:
            raise TableError(_("No column is mapped to an action."))
        units = {key: action.unit for key, action in self.actions.items()}
        columns = read_columns(layout, mapping.sources, units, mapping.decimal_mark)
        for key, values in columns.items():
            for index in np.flatnonzero(~self.actions[key].allows(values))[:1].tolist():
                header = layout.headers[mapping.sources[key].column]
                raise fault_at(layout.rows[index], header, self.actions[key].range_text)
        notices = list(layout.grid.notices)
        notices += [
            _("There is no column for “{label}”: it is taken as zero.", label=action.label)
            for key, action in self.actions.items()
            if key not in columns
        ]
        named = mapping.name_column
        names = tuple(
            ("" if named is None else cell_text(row.cell(named))) or str(number)
            for number, row in enumerate(layout.rows, 1)
        )
        if names[-1].casefold() in _SUMS:
            notices.append(_("The last row, “{name}”, was read as a load case.", name=names[-1]))
        zeros = {key: np.zeros(len(names)) for key in numbers_of(self.record)}
        return LoadTable(names, zeros | columns), notices

    def read_file(self, path: Path) -> tuple[LoadTable, list[Text]]:
        with naming_file(path):
            layout = self.layout(read_grid(path))
            return self.read(layout, self.certain(layout))


def _name_column(layout: Layout, sources: Mapping[str, Source]) -> int | None:
    if header := layout.first(CASE_NAMES):
        return header.column
    is_free = all(source.column != 0 for source in sources.values())
    return 0 if is_free and layout.rows and not is_numeric(layout.rows[0].cell(0)) else None


def _may_hold(header: Header, action: Number) -> bool:
    """Whether a column that we do not know could be this action under another name."""
    if not header.unit:
        return header.unit_if_named(_ANALYSIS_AXES) is not None
    try:
        unit_factor(header.unit, action.unit)
    except UnreadableValue:
        return False
    return True


def _missing(key: str, action: Number, unknown: list[Header]) -> Text:
    return _(
        "No column is headed {name} (“{label}”). Columns not recognised: {unknown}. Analysis "
        "programs differ on axes and signs, so rename the columns or map them in the window.",
        name=key,
        label=action.label,
        unknown=", ".join(header.text[:30] or str(header.column + 1) for header in unknown[:10])
        or None,
    )

"""Which column of a table is which action, going by Shearkey's own names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from typing import Any

import numpy as np

from shearkey.calc import Array
from shearkey.inputs import (
    ALWAYS_STORED,
    MOST_CASES,
    Inputs,
    LoadTable,
    Number,
    load_columns,
    numbers_of,
)
from shearkey.project.tables.cells import Source, read_columns
from shearkey.project.tables.grid import TOO_LARGE, Row, TableError
from shearkey.project.tables.headers import Header, Layout, is_numeric
from shearkey.text import LANGUAGES, Text, _, listed
from shearkey.units import NMM, Display, N, Unit, UnreadableValue
from shearkey.units.registry import unit_factor

CASE_NAMES = (
    *("case", "load case", "combination", "load combination", "combo", "comb", "output case", "lc"),
    *("caso", "caso de carga", "combinação", "combinações", "hipótese", "carregamento"),
    *("load case/combo", "name", "nome", "load"),
)
_ANALYSIS_AXES = {"p", "axial", "v2", "v3", "m2", "m3", "f1", "f2", "f3", "fx", "fy", "fz", "mz"}


class UnknownColumns(TableError):
    """The headers do not say where an action is."""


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

    @cached_property
    def actions(self) -> Mapping[str, Number]:
        return load_columns(self.record, self.inputs)

    def _names(self, key: str) -> tuple[str, ...]:
        notations = (self.actions[key], numbers_of(self.record)[key])
        labels = (Display(tongue).text(each.label) for tongue in LANGUAGES for each in notations)
        return (key, *(each.symbol for each in notations), *notations[0].aliases, *labels)

    @property
    def expected(self) -> list[str]:
        """The names that a header is likely to have."""
        if not self.actions:
            raise TableError(_("This member takes no table of load cases: its loads are inputs."))
        return [*CASE_NAMES, *(name for key in self.actions for name in self._names(key))]

    def guess(self, layout: Layout) -> LoadMapping:
        """What the headers say outright; the rest is left for the user to map."""
        sources: dict[str, Source] = {}
        if _overlong_numbers(layout):  # the headers may be one column out
            return LoadMapping()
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
        refuse_unheaded(layout)
        used = {mapping.name_column, *(source.column for source in mapping.sources.values())}
        unknown = [header for header in layout.headers if header.column not in used]
        for key, action in self.actions.items():
            if layout.find(self._names(key), action.label):
                continue
            suspects = [header for header in unknown if _may_hold(header, action)]
            suspects = suspects if is_usual(action) else []
            if suspects or action.required or not mapping.sources:
                raise UnknownColumns(_missing(key, action, suspects or unknown))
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

    def read(self, layout: Layout, mapping: LoadMapping) -> dict[str, Array]:
        """The mapped actions of every row, in range or not."""
        if len(layout.rows) > MOST_CASES:
            raise TableError(TOO_LARGE)
        if not mapping.sources:
            raise TableError(_("No column is mapped to an action."))
        units = {key: action.unit for key, action in self.actions.items()}
        return read_columns(layout, mapping.sources, units, mapping.decimal_mark)

    def table(self, names: Sequence[str], columns: Mapping[str, Array]) -> LoadTable:
        """An action that is not given is zero."""
        zeros = {key: np.zeros(len(names)) for key in numbers_of(self.record)}
        return LoadTable(tuple(names), {**zeros, **columns})


def is_usual(action: Number) -> bool:
    """Nobody is asked or told about the lack of an action that most tables do without."""
    return action.was is ALWAYS_STORED or action.when is not None


def _overlong_numbers(layout: Layout) -> Row | None:
    beyond = takewhile(lambda header: not header.text, reversed(layout.headers))
    return layout.overlong_row if any(map(layout.has_numbers, beyond)) else None


def refuse_unheaded(layout: Layout) -> None:
    """A first column with no heading only numbers or names the rows."""
    if row := _overlong_numbers(layout):
        raise TableError(
            _(
                "{row} has more cells than the header, so the columns are in doubt. Give each "
                "a heading, and mind any separator inside a number or a name.",
                row=row.place,
            )
        )
    blank = [h for h in layout.headers[1:] if not h.text and layout.has_numbers(h)]
    if blank and layout.has_header:
        columns = listed(header.title for header in blank[:10])
        raise TableError(_("There are numbers with no heading in {columns}.", columns=columns))


def _name_column(layout: Layout, sources: Mapping[str, Source]) -> int | None:
    taken = {source.column for source in sources.values()}
    named = [h.column for name in CASE_NAMES if (h := layout.first([name])) and not h.unit]
    filled = (c for c in named if c not in taken and any(row.cell(c) != "" for row in layout.rows))
    if (column := next(filled, None)) is not None:
        return column
    is_free = all(source.column != 0 for source in sources.values())
    return 0 if is_free and layout.rows and not is_numeric(layout.rows[0].cell(0)) else None


def _may_hold(header: Header, action: Number) -> bool:
    """Whether a column that we do not know could be this action under another name."""
    if not header.unit:
        return header.unit_if_named(_ANALYSIS_AXES) is not None
    return measures(header.unit, action.unit)


def is_force(header: Header) -> bool:
    """Or a moment."""
    return bool(header.unit) and (measures(header.unit, N) or measures(header.unit, NMM))


def measures(text: str, unit: Unit) -> bool:
    """Whether `text` names a unit of that kind."""
    try:
        unit_factor(text, unit)
    except UnreadableValue:
        return False
    return True


def _missing(key: str, action: Number, unknown: list[Header]) -> Text:
    return _(
        "No column is headed {name} (“{label}”). Columns not recognised: {unknown}. Analysis "
        "programs differ on axes and signs: say which column is which, and with what sign.",
        name=key,
        label=action.label,
        unknown=", ".join(header.text[:30] or str(header.column + 1) for header in unknown[:10])
        or None,
    )

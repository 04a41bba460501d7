"""A member's load cases, held as columns so that 100,000 of them stay cheap."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from shearkey.inputs.fields import Number, Unreadable
from shearkey.inputs.records import Inputs, Record, fields_under, numbers_of
from shearkey.inputs.validation import number_fault
from shearkey.text import Text, _
from shearkey.units import Arithmetic, Display

MOST_CASES = 100_000
_MOST_PROBLEMS_LISTED = 100

LoadsT = TypeVar("LoadsT", bound=Record)


class LoadProblem(NamedTuple):
    """A bad cell; or, with no row, something wrong with the table as a whole."""

    row: int | None
    column: str
    message: Text


@dataclass(frozen=True, eq=False)
class LoadTable:
    """Never changed in place. An unreadable cell is NaN, with its text in `typed`, which also
    keeps the arithmetic that gave a cell."""

    names: tuple[str, ...] = ()
    columns: Mapping[str, NDArray[np.float64]] = field(default_factory=dict)
    typed: Mapping[tuple[int, str], str | Arithmetic] = field(default_factory=dict)

    @classmethod
    def of(cls, declared: type[Record], cases: Mapping[str, Record]) -> "LoadTable":
        columns = {
            name: np.array([getattr(case, name) for case in cases.values()], dtype=float)
            for name in numbers_of(declared)
        }
        return cls(tuple(cases), columns)

    def __len__(self) -> int:
        return len(self.names)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, LoadTable)
            and (self.names, self.typed) == (other.names, other.typed)
            and self.columns.keys() == other.columns.keys()
            and all(np.array_equal(v, other.columns[k], True) for k, v in self.columns.items())
        )

    def case(self, declared: type[LoadsT], index: int | slice | NDArray[np.int_]) -> LoadsT:
        """One load case; or, for several, a record whose fields are arrays."""
        return declared(**{name: column[index] for name, column in self.columns.items()})

    def cell(self, row: int, column: str) -> float | Unreadable:
        value, typed = float(self.columns[column][row]), self.typed.get((row, column), "")
        if math.isnan(value):
            return Unreadable(str(typed))
        return typed if isinstance(typed, Arithmetic) and typed == value else value

    @property
    def arithmetic(self) -> dict[tuple[int, str], Arithmetic]:
        cells = ((place, self.cell(*place)) for place in sorted(self.typed))
        return {place: cell for place, cell in cells if isinstance(cell, Arithmetic)}

    def with_cells(self, cells: Mapping[tuple[int, str], float | Unreadable]) -> "LoadTable":
        columns = {**self.columns, **{name: self.columns[name].copy() for name in _named(cells)}}
        typed = {place: text for place, text in self.typed.items() if place not in cells}
        for (row, name), value in cells.items():
            columns[name][row] = math.nan if isinstance(value, Unreadable) else value
            if isinstance(value, Unreadable):
                typed[row, name] = value.text
            elif isinstance(value, Arithmetic):
                typed[row, name] = value
        return LoadTable(self.names, columns, typed)

    def is_among(self, other: "LoadTable") -> bool:
        """Whether it has cases, and each has the loads of one of the other's."""
        keys = list(other.columns)
        known = set(zip(*(other.columns[key] for key in keys), strict=True))
        rows = zip(*(self.columns[key] for key in keys), strict=True)
        return len(self) > 0 and all(row in known for row in rows)

    def with_name(self, row: int, name: str) -> "LoadTable":
        return replace(self, names=(*self.names[:row], name, *self.names[row + 1 :]))

    def only(self, rows: Sequence[int]) -> "LoadTable":
        """These rows, in this order."""
        moved = {old: new for new, old in enumerate(rows)} if self.typed else {}
        return LoadTable(
            tuple(self.names[row] for row in rows),
            {name: column[np.asarray(rows, dtype=int)] for name, column in self.columns.items()},
            {(moved[row], name): text for (row, name), text in self.typed.items() if row in moved},
        )

    def extended(self, more: "LoadTable") -> "LoadTable":
        return LoadTable(
            self.names + more.names,
            {name: np.concatenate([v, more.columns[name]]) for name, v in self.columns.items()},
            {**self.typed, **{(row + len(self), n): t for (row, n), t in more.typed.items()}},
        )


def _named(cells: Iterable[tuple[int, str]]) -> set[str]:
    return {column for _row, column in cells}


def load_columns(declared: type[Any], inputs: Inputs) -> Mapping[str, Number]:
    """The actions that this member's load cases consist of, in its code's notation."""
    if not inputs.takes_load_cases:
        return {}
    fields = fields_under(declared, inputs.code).items()
    return {n: each for n, each in fields if isinstance(each, Number) and each.applies(inputs)}


def validate_loads(
    declared: type[Record], inputs: Inputs, table: LoadTable, display: Display
) -> tuple[LoadProblem, ...]:
    columns = load_columns(declared, inputs)
    if columns and not 1 <= len(table) <= MOST_CASES:
        return (LoadProblem(None, "", _("Give from 1 to {most} load cases.", most=MOST_CASES)),)
    return tuple(
        LoadProblem(row, name, message)
        for name, action in columns.items()
        for row in np.flatnonzero(~action.allows(table.columns[name]))[
            :_MOST_PROBLEMS_LISTED
        ].tolist()
        if (message := number_fault(action, table.cell(row, name), display))
    )

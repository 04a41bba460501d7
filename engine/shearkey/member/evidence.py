"""How an element declares its laboratory tests, and the methods to hold against them."""

import csv
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from shearkey.calc import Calc, Value
from shearkey.text import Text, _
from shearkey.units import MPA, Unit
from shearkey_resources import resource_path


@dataclass(frozen=True)
class Specimen:
    name: str
    experimenters: str
    values: Mapping[str, float]
    traits: Mapping[str, str] = field(default_factory=dict)
    excluded: Text | None = None
    """Why it stays out of every statistic."""

    def __getitem__(self, key: str) -> float:
        return self.values[key]


@dataclass(frozen=True)
class Assumed:
    """What stands in for a column that a user's table lacks; `value` sees the earlier columns."""

    statement: Text
    value: Callable[[Mapping[str, float]], float]


@dataclass(frozen=True)
class Variable:
    """A numeric column of a test table. `key` is also its header, before the unit."""

    key: str
    title: Text
    unit: Unit
    aliases: tuple[str, ...] = ()
    assumed: Assumed | None = None
    """None if a table must have the column."""
    derived: Callable[[Mapping[str, float]], float] | None = None
    """For a variable that is only plotted against, such as a/d: how to work it out."""


@dataclass(frozen=True)
class Trait:
    """A column of words, such as the kind of surface. A table that lacks it gets the first."""

    key: str
    title: Text
    options: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Dataset:
    title: Text
    credit: Text
    variables: tuple[Variable, ...]
    measured: str
    """The key of the variable that the methods predict."""
    read: Callable[[], Sequence[Specimen]]
    locate: Callable[[Any], Mapping[str, float]]
    """Given a member's inputs, its values of those variables that it has."""
    traits: tuple[Trait, ...] = ()
    caveats: tuple[Text, ...] = ()
    """What these tests cannot show."""

    def variable(self, key: str) -> Variable:
        return {variable.key: variable for variable in self.variables}[key]


@dataclass(frozen=True, eq=False)
class Trial:
    """A method against a dataset. A method's first trial is the one quoted for it."""

    method: str
    dataset: Dataset
    predict: Callable[[Calc, Specimen], Value]
    """The design functions with measured strengths and unit factors, run plain. It leaves a
    specimen out with `c.in_scope`."""
    variant: Text | None = None
    caveats: tuple[Text, ...] = ()


def data_rows(element_id: str, name: str) -> list[dict[str, str]]:
    """The rows of a shipped CSV file."""
    with resource_path("data", element_id, name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


F_C = Variable("fc", _("Cylinder strength fc"), MPA, ("fcm", "fck"))
RHO_FY = Variable("rho_fy", _("Clamping stress ρfy"), MPA, ("rhofy", "clamping"))
TAU_U = Variable("tau_u", _("Shear stress at failure"), MPA, ("tau", "tau_test", "vu"))

FITTED = (_("This law was fitted to these same tests, so they cannot confirm it."),)


def assumed(statement: Text, value: float, times: str = "") -> Assumed:
    """A fixed value; or that multiple of the column `times`."""
    return Assumed(statement, lambda row: value * row[times] if times else value)

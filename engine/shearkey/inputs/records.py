"""Declaring inputs: a frozen record whose fields describe themselves.

class Slab(Inputs):
    h: float = number("h", _("Depth"), MM, 200, (50, 2000))
"""

import dataclasses
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from typing import Any, ClassVar, NamedTuple, TypedDict, TypeVar, Unpack, dataclass_transform

from shearkey.inputs.fields import (
    ELSEWHERE,
    FACTORS,
    Choice,
    Elsewhere,
    Field,
    Group,
    Number,
    Path,
    Preset,
    Rows,
    Switch,
    Values,
    Words,
)
from shearkey.text import Text
from shearkey.units import MPA, ONE, Unit
from shearkey.units.unit import MPA_CONCRETE

T = TypeVar("T")


class Problem(NamedTuple):
    """Why a field's value cannot be used."""

    path: Path
    message: Text


@dataclass_transform(frozen_default=True, kw_only_default=True)
class _Frozen:
    """Makes each subclass a frozen dataclass. The methods are written out once, because generating
    them for a hundred fields would take a tenth of the program's start-up."""

    _defaults: ClassVar[dict[str, Any]]

    def __init_subclass__(cls) -> None:
        declared: Any = dataclasses.dataclass(init=False, repr=False, eq=False)(cls)
        cls._defaults = {each.name: each.default for each in dataclasses.fields(declared)}

    def __init__(self, **values: Any) -> None:
        self.__dict__.update(self._defaults, **values)
        if len(self.__dict__) != len(self._defaults):
            raise TypeError(f"unknown fields {sorted(values.keys() - self._defaults.keys())}")

    def __setattr__(self, name: str, value: object) -> None:
        raise dataclasses.FrozenInstanceError(name)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash(tuple(vars(self).values()))

    def __repr__(self) -> str:
        changed = (f"{k}={v!r}" for k, v in vars(self).items() if v is not self._defaults[k])
        return f"{type(self).__name__}({', '.join(changed)})"


class Record(_Frozen):
    """A table row, a load case, or (as Inputs) a whole member. Every field has a default."""


class Inputs(Record):
    code: str = ""

    @property
    def takes_load_cases(self) -> bool:
        return True

    @property
    def inch_pound(self) -> bool:
        """Whether the member is worked in inches and pounds."""
        return False

    def problems(self) -> Iterator[Problem]:
        """What is impossible although each field is in range, such as bars outside the concrete."""
        return iter(())


class _Common(TypedDict, total=False):
    help: Text
    group: Group
    when: Callable[[Any], bool]
    is_load: bool
    overrides: tuple[str, ...]
    follows: str
    american: tuple[str, Text | None]
    was: object


class _Numeric(_Common, total=False):
    integer: bool
    clause: str
    blank: Text
    catalogue: Mapping[str, float]
    aliases: tuple[str, ...]
    required: bool


def _declare(description: Field) -> Any:
    return dataclasses.field(default=description.default, metadata={"field": description})


def number(
    symbol: str,
    label: Text,
    unit: Unit,
    default: float | None,
    limits: tuple[float, float],
    **more: Unpack[_Numeric],
) -> Any:
    low, high = limits
    return _declare(
        Number(symbol=symbol, label=label, unit=unit, default=default, low=low, high=high, **more)
    )


def factor(
    symbol: str,
    label: Text,
    default: float | None,
    limits: tuple[float, float],
    unit: Unit = ONE,
    **more: Unpack[_Numeric],
) -> Any:
    """A value that the code gives and the engineer may override."""
    more.setdefault("group", FACTORS)
    plain: Number = number(symbol, label, unit, default, limits, **more).metadata["field"]
    return _declare(dataclasses.replace(plain, is_factor=True))


def choice(
    label: Text,
    options: Mapping[str, Text],
    default: str,
    brings: Callable[[Values, str], Values] | None = None,
    **more: Unpack[_Common],
) -> Any:
    return _declare(Choice(label=label, options=options, default=default, brings=brings, **more))


def switch(label: Text, default: bool, **more: Unpack[_Common]) -> Any:
    return _declare(Switch(label=label, default=default, **more))


def words(label: Text, **more: Unpack[_Common]) -> Any:
    return _declare(Words(label=label, default="", **more))


def elsewhere(label: Text, when: Callable[[Any], bool] | None = None) -> Any:
    """The field's name is `elsewhere_` and the id of its mode."""
    return _declare(Elsewhere(label=label, default=None, was=None, group=ELSEWHERE, when=when))


def rows(
    label: Text,
    row: type[Record],
    default: tuple[Record, ...],
    limits: tuple[int, int],
    **more: Unpack[_Common],
) -> Any:
    least, most = limits
    return _declare(Rows(label=label, row=row, default=default, least=least, most=most, **more))


def preset(
    label: Text, options: Mapping[str, Values], saves: tuple[str, ...] = (), **more: Unpack[_Common]
) -> Any:
    return _declare(Preset(label=label, options=options, saves=saves, default=None, **more))


def redeclared(record: type[Record], name: str, **changes: Unpack[_Common]) -> Any:
    """Another record's field, shown otherwise."""
    return _declare(dataclasses.replace(fields_of(record)[name], **changes))


def per_record(function: Callable[[type[Any]], T]) -> Callable[[type[Any]], T]:
    """`cache`, typed so that mypy accepts a dataclass type as the key."""
    return cache(function)  # type: ignore[return-value]


@per_record
def fields_of(record: type[Any]) -> Mapping[str, Field]:
    """A record's declared fields, in order, presets included."""
    declared = dataclasses.fields(record)
    return {each.name: each.metadata["field"] for each in declared if "field" in each.metadata}


@per_record
def numbers_of(record: type[Any]) -> Mapping[str, Number]:
    return {name: each for name, each in fields_of(record).items() if isinstance(each, Number)}


def is_american(code: str) -> bool:
    return code.startswith(("aci", "aashto", "csa", "pci"))


def _american_fields(record: type[Any], in_psi: bool) -> Mapping[str, Field]:
    def reworded(field: Field) -> Field:
        if field.american is None:
            return field
        symbol, label = field.american
        field = dataclasses.replace(field, label=label or field.label)
        if not isinstance(field, Number):
            return field
        is_concrete = in_psi and field.unit == MPA and symbol.startswith("f'_c")
        unit = MPA_CONCRETE if is_concrete else field.unit
        return dataclasses.replace(field, symbol=symbol, unit=unit)

    return {name: reworded(field) for name, field in fields_of(record).items()}


_with_psi = per_record(partial(_american_fields, in_psi=True))
_with_ksi = per_record(partial(_american_fields, in_psi=False))


def fields_under(record: type[Any], code: str) -> Mapping[str, Field]:
    """A record's fields in the notation of a code: for whatever shows a symbol or a label."""
    if not is_american(code):
        return fields_of(record)
    return _with_ksi(record) if code.startswith("aashto") else _with_psi(record)


def in_form_order(fields: Mapping[str, Field]) -> dict[str, Field]:
    """Group by group: the member's first, then its loads, and what is seldom needed last."""
    declared = dict.fromkeys(each.group for each in fields.values())
    groups = sorted(declared, key=lambda group: (group.folded, group.is_research))
    loads = {each.group for each in fields.values() if each.is_load and not each.group.folded}
    groups[1:] = sorted(groups[1:], key=lambda group: group not in loads)
    return dict(sorted(fields.items(), key=lambda item: groups.index(item[1].group)))


def superseded(inputs: Inputs) -> dict[str, str]:
    """The fields whose values do not enter the calculation, each with the one that overrides it."""
    return {
        other: name
        for name, field in fields_of(type(inputs)).items()
        if field.overrides and getattr(inputs, name) not in (None, False, ())
        for other in field.overrides
        if field.applies(inputs)
    }


def field_at(record: type[Any], path: Path, code: str = "") -> Field:
    """With a code, in its notation."""
    found = fields_under(record, code)[path[0]]
    if isinstance(found, Rows) and len(path) == 3:
        return fields_under(found.row, code)[path[2]]
    return found


def values_of(record: Record) -> Values:
    """A record as the plain values that a project stores."""
    values: dict[str, Any] = {}
    for name, description in fields_of(type(record)).items():
        value = getattr(record, name)
        if not isinstance(description, Preset):
            values[name] = tuple(map(values_of, value)) if isinstance(description, Rows) else value
    return values


def value_at(values: Any, path: Path) -> Any:
    return values[path[0]][path[1]].get(path[2]) if len(path) == 3 else values.get(path[0])


def with_value(values: Any, path: Path, value: Any) -> Values:
    """A copy of `values` with one field or one table cell changed."""
    if len(path) == 3:
        table = list(values[path[0]])
        table[path[1]] = {**table[path[1]], path[2]: value}
        value = tuple(table)
    return {**values, path[0]: value}

"""A record's values as JSON holds them, and back."""

import math
import re
from typing import Any

import numpy as np

from shearkey.inputs import (
    Elsewhere,
    Field,
    Inputs,
    Number,
    Preset,
    Rows,
    Stored,
    Unreadable,
    Values,
    fields_of,
)
from shearkey.project.parsing import damaged
from shearkey.text import _
from shearkey.units import UNIT_SETS, Unit, UnreadableValue, convert
from shearkey.units.registry import unit_factor

_AMOUNT = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?:e[+-]?[0-9]+)?)\s?([^0-9.,/\s].*)")
_LONGEST_AMOUNT = 100
_ASCII = str.maketrans({"²": "2", "³": "3", "⁴": "4", "·": "*", "°": "deg"})


class OneToALine(list[Any]):
    """A list that is written one item to a line, so that a changed row is a changed line."""


def encode_values(record: type[Any], values: Values) -> dict[str, Any]:
    """Some or all of a record's values, as JSON holds them."""
    encoded: dict[str, Any] = {}
    for name, field in fields_of(record).items():
        if name not in values:
            continue
        value: Any = values[name]
        if isinstance(value, Unreadable):
            value = {"typed": value.text}
        elif isinstance(field, Rows):
            value = OneToALine(encode_values(field.row, row) for row in value)
        elif isinstance(field, Number) and value is not None:
            unit = exact_unit(value, field.unit)
            value = _shortest(convert(value, field.unit, unit))
            value = f"{value} {unit.label.translate(_ASCII)}" if unit.label else value
        encoded[name] = value
    return encoded


def exact_unit(values: Any, held_in: Unit) -> Unit:
    """The familiar SI unit, unless going there and back would change a last digit."""
    familiar = UNIT_SETS["si"].shown(held_in)
    with np.errstate(all="ignore"):
        again = convert(values, held_in, familiar) * convert(1.0, familiar, held_in)
    return familiar if np.all((again == values) | np.isnan(values)) else held_in


def _shortest(value: float) -> float:
    return int(value) if abs(value) < 1e15 and value == int(value) else float(value)


def column_header(name: str, unit: Unit) -> str:
    return f"{name} [{unit.label.translate(_ASCII)}]"


def whole_record(record: type[Any], stored: Any, place: str) -> Values:
    """A missing value is marked, never defaulted: a default might pass where it would fail. One
    that follows the basis is not missing."""
    missing: dict[str, Stored] = {
        name: Unreadable("")
        for name, field in fields_of(record).items()
        if not isinstance(field, Preset) and not (field.is_inherited and issubclass(record, Inputs))
    }
    values = {**missing, **decode_values(record, stored, place)}
    for name, field in fields_of(record).items():
        if isinstance(field, Rows) and name not in stored:
            raise damaged(f"{place}.{name}", _("this is missing."))
    return values


def decode_values(record: type[Any], stored: Any, place: str) -> Values:
    """The inverse of `encode_values`."""
    if not isinstance(stored, dict):
        raise damaged(place, _("this is not what belongs there."))
    fields = fields_of(record)
    for name in stored:
        if name not in fields or isinstance(fields[name], Preset):
            raise damaged(f"{place}.{name}", _("this name is unknown."))
    return {name: _value(fields[name], value, f"{place}.{name}") for name, value in stored.items()}


def _value(field: Field, value: Any, place: str) -> Stored:
    if isinstance(field, Rows):
        if not isinstance(value, list) or len(value) > 10 * field.most + 100:
            raise damaged(place, _("this is not what belongs there."))
        return tuple(whole_record(field.row, row, f"{place}.{i}") for i, row in enumerate(value))
    if isinstance(field, Elsewhere) and value is None:
        return None
    if not isinstance(field, Number):
        return value if isinstance(value, str | bool) else as_typed(value)
    if value is None:
        return None
    number: Any = _with_unit(value, field.unit) if field.unit.label else value
    return float(number) if _is_number(number) else as_typed(value)


def _with_unit(value: Any, unit: Unit) -> float | None:
    is_short_text = isinstance(value, str) and len(value) <= _LONGEST_AMOUNT
    match = _AMOUNT.fullmatch(value.strip()) if is_short_text else None
    try:
        return float(match[1]) * unit_factor(match[2], unit) if match else None
    except UnreadableValue:
        return None


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and math.isfinite(value)


def as_typed(value: Any) -> Unreadable:
    if isinstance(value, dict):
        value = value.get("typed")
    if isinstance(value, float):
        return Unreadable(f"{value:.15g}")
    return Unreadable("" if isinstance(value, dict | list | None) else str(value))

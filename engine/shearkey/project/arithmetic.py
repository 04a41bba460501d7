"""Typed arithmetic in a file. It stands beside the values, so a script need not know of it."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from shearkey.inputs import Field, Number, Path, field_at, numbers_of, value_at, with_value
from shearkey.project.model import Member
from shearkey.units import Arithmetic
from shearkey.units.reader import read_arithmetic

_LOADS = "load_cases"
_PLACE = re.compile(r"(\w+)(?:\.([0-9]{1,6})\.(\w+))?")


def encode_arithmetic(member: Member) -> dict[str, str]:
    cells = {(_LOADS, *place): each.text for place, each in member.loads.arithmetic.items()}
    return {".".join(map(str, path)): text for path, text in (member.arithmetic | cells).items()}


def with_arithmetic(member: Member, stored: Mapping[str, str]) -> Member:
    """The value decides: arithmetic that does not give it, or has no place, is dropped."""
    entered, cells, declared = member.entered, {}, member.element
    for place, text in stored.items():
        if not (match := _PLACE.fullmatch(place)):
            continue
        path: Path = (match[1], int(match[2]), match[3]) if match[2] else (match[1],)
        with suppress(LookupError, TypeError, AttributeError):
            if len(path) == 3 and path[0] == _LOADS:
                field = numbers_of(declared.loads)[path[2]]
                cells[path[1:]] = _kept(member.loads.cell(*path[1:]), text, field)
            else:
                kept = _kept(value_at(entered, path), text, field_at(declared.inputs, path))
                entered = with_value(entered, path, kept)
    return replace(member, entered=entered, loads=member.loads.with_cells(cells))


def _kept(value: object, text: str, field: Field) -> Arithmetic:
    """Raises LookupError unless the text gives the value."""
    read = read_arithmetic(text, field.unit) if isinstance(field, Number) else None
    if read is None or not (isinstance(value, float) and math.isclose(read, value, rel_tol=1e-12)):
        raise LookupError(text)
    return Arithmetic.of(value, read.expression, read.unit_label)

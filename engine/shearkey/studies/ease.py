"""How hard a layout is to build. It only orders proposals, each of which passes."""

import math
from collections.abc import Iterator, Sequence

from shearkey.inputs import (
    GEOMETRY,
    REINFORCEMENT,
    Inputs,
    Number,
    Record,
    Rows,
    fields_of,
    numbers_of,
)
from shearkey.member.catalogues import BARS
from shearkey.member.code_inputs import STIRRUPS
from shearkey.member.element import OfficeRules
from shearkey.units import IN, MM, MM_SPAN

_SELDOM_STOCKED = (14.0, 28.0)
_CLOSE = 100.0  # mm: closer bars are slow to fix, and hinder the pour
_NEW_FORMWORK = 3
_MORE_PIECES = 1.5  # so many times the fewest count as one more difficulty


def _numbers(record: Record, inputs: Inputs) -> Iterator[tuple[str, Number, float]]:
    for name, field in fields_of(type(record)).items():
        value = getattr(record, name)
        if value and not field.group.is_research and field.applies(inputs):
            if isinstance(field, Rows):
                for row in value:
                    yield from _numbers(row, inputs)
            elif isinstance(field, Number):
                yield name, field, value


def outline(inputs: Inputs) -> set[str]:
    """The lengths that shape the concrete."""
    numbers = numbers_of(type(inputs))
    groups = (GEOMETRY, numbers["f_ck"].group)
    return {
        name
        for name, each in numbers.items()
        if each.group in groups and each.unit in (MM, MM_SPAN)
    }


def steel(inputs: Inputs) -> set[str]:
    """The sizes, numbers and spacings of its bars."""
    return {
        name
        for name, each in numbers_of(type(inputs)).items()
        if each.group in (REINFORCEMENT, STIRRUPS) and each.applies(inputs)
        if each.integer or each.catalogue == BARS or _is_spacing(each)
    }


def _is_spacing(field: Number) -> bool:
    return field.symbol == "s" and field.unit == MM


def _bars(inputs: Inputs) -> set[float]:
    return {value for _name, field, value in _numbers(inputs, inputs) if field.catalogue == BARS}


def _spacings(inputs: Inputs) -> list[float]:
    return [value for _name, field, value in _numbers(inputs, inputs) if _is_spacing(field)]


def round_spacings(inch_pound: bool) -> tuple[float, ...]:
    if inch_pound:
        return tuple(round(inches * IN.factor, 6) for inches in range(3, 25))
    return (*map(float, range(75, 300, 25)), *map(float, range(300, 601, 50)))


def oddities(inputs: Inputs, rules: OfficeRules) -> int:
    """Spacings that are not round, and bars seldom stocked, unless the office lists them."""
    usual = rules.spacings or round_spacings(inputs.inch_pound)
    odd = [s for s in _spacings(inputs) if not any(math.isclose(s, each) for each in usual)]
    return len(odd) + len(_bars(inputs).intersection(_SELDOM_STOCKED).difference(rules.bars))


def _pieces(inputs: Inputs) -> float:
    """Of a member with bars at a spacing, in a metre."""
    counts = sum(value for _name, field, value in _numbers(inputs, inputs) if field.integer)
    spacings = _spacings(inputs)
    return 1 + counts + (1000 * sum(1 / s for s in spacings) / len(spacings) if spacings else 0)


def _difficulties(before: Inputs, sized: Inputs, rules: OfficeRules) -> int:
    legs = [int(value) for name, _field, value in _numbers(sized, sized) if name.startswith("legs")]
    spacings = _spacings(sized)
    is_recast = any(getattr(before, name) != getattr(sized, name) for name in outline(sized))
    return (
        oddities(sized, rules)
        + len(_bars(sized))
        + len(set(spacings))
        + sum(s < _CLOSE for s in spacings)
        + sum(count // 2 + 2 * (count % 2) for count in legs if count > 2)
        + _NEW_FORMWORK * is_recast
    )


def efforts(before: Inputs, layouts: Sequence[Inputs], rules: OfficeRules) -> list[int]:
    """Coarse on purpose: layouts that tie keep the element's order, which is by economy."""
    pieces = list(map(_pieces, layouts))
    return [
        _difficulties(before, layout, rules) + int(math.log(own / min(pieces), _MORE_PIECES))
        for layout, own in zip(layouts, pieces, strict=True)
    ]

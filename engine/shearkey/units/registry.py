"""What a typed unit is worth. Only names from our own table ever reach pint, whose parser
would read `1,5` as 15 and `5 k` as Boltzmann's constant."""

import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from shearkey.text import _
from shearkey.units.numbers import UnreadableValue
from shearkey.units.unit import NAMED_UNITS, Unit, convert
from shearkey_resources import resource_path

if TYPE_CHECKING:
    import pint


def _spelt(**spellings: str) -> dict[str, str]:
    """pint's name for each way of typing a unit."""
    return {typed: name for name, ways in spellings.items() for typed in ways.split()}


_LENGTHS = _spelt(millimetre="mm", centimetre="cm", metre="m")
_LENGTHS |= _spelt(inch='in inch inches pol "', foot="ft feet foot '", yard="yd")
_FORCES = _spelt(
    newton="n", decanewton="dan", kilonewton="kn kns", meganewton="mn", kip="kip kips k"
)
_FORCES |= _spelt(kilogram_force="kgf", tonne_force="tf tonf mton", pound_force="lbf lb lbs")
_MOMENTS = {
    force + length: f"({_FORCES[force]}*{_LENGTHS[length]})"
    for force in _FORCES
    for length in ("mm", "cm", "m", "in", "ft")
}
_NAMES = _MOMENTS | _LENGTHS | _FORCES
_NAMES |= _spelt(pascal="pa", kilopascal="kpa", megapascal="mpa", gigapascal="gpa")
_NAMES |= _spelt(psi="psi", ksi="ksi", plf="plf", klf="klf", pcf="pcf", kilogram="kg")
_NAMES |= _spelt(percent="% pct", degree="° º deg graus", radian="rad", kelvin="°c c")
_NAMES |= _spelt(day="d day days dias", hour="h hours horas", year="years anos")
_TONS = {"t", "ton", "tons", "tonne", "tonnes", "tm"}
_POWERS = str.maketrans("²³⁴", "234")
_FACTOR = re.compile(r"([^\d^]+)\^?([234]?)")
_LONGEST = 24


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    import pint  # a quarter of a second, so not before somebody types an unusual unit

    return pint.UnitRegistry(str(resource_path("units.txt")))


def _expression(text: str) -> str | None:
    """`text` as a pint expression, or None if some part of it is not in the table."""
    sides = []
    for side in text.lower().translate(_POWERS).split("/", 1):
        factors = []
        for word in re.split(r"[\s.·⋅*×-]+", side.strip(" .()")):
            match = _FACTOR.fullmatch(word)
            if match and match[1] in _TONS:
                raise UnreadableValue(_("“{unit}” is ambiguous: write tf, kN or kip.", unit=word))
            if not match or match[1] not in _NAMES:
                return None
            factors.append(f"{_NAMES[match[1]]}**{match[2] or 1}")
        sides.append(f"({'*'.join(factors)})")
    return "/".join(sides)


def is_unit(text: str) -> bool:
    """Whether `text` names a unit of any kind."""
    try:
        return len(text) <= _LONGEST and _expression(text) is not None
    except UnreadableValue:
        return True


@lru_cache(maxsize=512)
def unit_factor(text: str, target: Unit) -> float:
    """How many of `target` make one of the unit that `text` names."""
    for named in NAMED_UNITS:
        if named.label == text and named.base == target.base:
            return float(convert(1.0, named, target))
    expression = _expression(text) if len(text) <= _LONGEST else None
    if expression is None:
        raise UnreadableValue(_("“{unit}” is not a known unit.", unit=text[:_LONGEST]))
    if not target.base:
        raise UnreadableValue(_("This value takes no unit."))
    one = _registry().Quantity(1.0, expression)
    if not one.is_compatible_with(target.base):
        raise UnreadableValue(
            _("“{unit}” is the wrong kind of unit: use one like {like}.", unit=text, like=target)
        )
    return float(one.to(target.base).magnitude) / target.factor

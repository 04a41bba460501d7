"""Reads a typed value: `30 cm`, `1,5`, `12 tf`, `3/4 in`, `2'-6"`, `1,4*27,5`."""

import math
import re

from shearkey.text import _
from shearkey.units.arithmetic import Arithmetic, split_arithmetic, work_out
from shearkey.units.numbers import UnreadableValue, read_number
from shearkey.units.registry import unit_factor
from shearkey.units.unit import Unit, convert

_QUOTES = str.maketrans({"′": "'", "’": "'", "″": '"', "”": '"', "−": "-", "–": "-"})
_FRACTION = re.compile(r"([+-]?)(?:([0-9]+)[ -])?([0-9]+)/([0-9]+)")
_FEET_AND_INCHES = re.compile(
    r"(-?)([0-9]+) ?(?:'|ft)[ -]*([0-9][0-9.,/ -]*?) ?(?:\"|''|in)?", re.IGNORECASE
)
_AMOUNT_AND_UNIT = re.compile(r"([+-]?[0-9.,][0-9.,/ -]*(?:[eE][+-]?[0-9]+)?)(.*)")
_LONGEST = 64
# Nobody means four and a half by 4,500 psi.
_IN_THOUSANDS = ("psi", "psf", "plf", "lb", "lbf")
_THOUSANDS = re.compile(r"^([+-]?[1-9][0-9]{0,2}),([0-9]{3})$")


def read_quantity(text: str, unit: Unit, bare: Unit, decimal_mark: str = ".") -> float:
    """The value of `text` in `unit`. A number with no unit is taken to be in `bare`."""
    text = " ".join(text.translate(_QUOTES).split())
    if not text:
        raise UnreadableValue(_("Enter a value."))
    if len(text) <= _LONGEST and (parts := split_arithmetic(text)) and not _is_fraction(parts[0]):
        return _worked_out(*parts, unit, bare, decimal_mark)
    match = _AMOUNT_AND_UNIT.fullmatch(text) if len(text) <= _LONGEST else None
    if not match:
        raise UnreadableValue(_("“{text}” is not a number.", text=text[:_LONGEST]))
    if imperial := _FEET_AND_INCHES.fullmatch(text):
        inches = _amount(imperial[3], decimal_mark)
        if inches >= 12:
            raise UnreadableValue(_("After feet, give fewer than 12 inches."))
        value = (12 * int(imperial[2]) + inches) * unit_factor("in", unit)
        return -value if imperial[1] else value
    digits, named = match[1].strip(), match[2].strip()
    if decimal_mark == "." and (named or bare.label).lower() in _IN_THOUSANDS:
        digits = _THOUSANDS.sub(r"\1\2", digits)
    amount = _amount(digits, decimal_mark)
    value = amount * unit_factor(named, unit) if named else convert(amount, bare, unit)
    if not math.isfinite(value):
        raise UnreadableValue(_("“{text}” is too large.", text=text))
    return value


def read_arithmetic(text: str, unit: Unit) -> Arithmetic | None:
    """What `Arithmetic.text` gave. None if it is anything else."""
    parts = split_arithmetic(text) if len(text) <= 4 * _LONGEST else None
    try:
        return _worked_out(*parts, unit, unit, ".") if parts else None
    except UnreadableValue:
        return None


def _is_fraction(text: str) -> bool:
    """`3/4` and `1-1/4` are numbers; `600-50/2` is a subtraction."""
    fraction = _FRACTION.fullmatch(text.strip())
    if fraction is None:
        return False
    return "-" not in text[1:] or int(fraction[3]) < int(fraction[4])


def _worked_out(text: str, named: str, unit: Unit, bare: Unit, decimal_mark: str) -> Arithmetic:
    amount, expression = work_out(text, decimal_mark)
    value = amount * unit_factor(named, unit) if named else convert(amount, bare, unit)
    if not math.isfinite(value):
        raise UnreadableValue(_("“{text}” is too large.", text=text))
    return Arithmetic.of(value, expression, named or bare.label)


def _amount(text: str, decimal_mark: str) -> float:
    fraction = _FRACTION.fullmatch(text)
    if not fraction or int(fraction[4]) == 0:
        return read_number(text, decimal_mark)
    value = int(fraction[2] or 0) + int(fraction[3]) / int(fraction[4])
    return -value if fraction[1] == "-" else value

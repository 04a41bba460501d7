"""Arithmetic typed in place of a number: `1,4*27,5`, `(600 - 2*40)/3 mm`.

sum     = product {("+" | "-") product}
product = signed {("*" | "/") signed}
signed  = {"+" | "-"} atom ["^" signed]
atom    = number | "(" sum ")"
"""

import math
import re
from collections.abc import Callable

from shearkey.text import _
from shearkey.units.numbers import UnreadableValue, format_number, read_number

_SIGNS = str.maketrans({"×": "*", "·": "*", "÷": "/"})
_NUMBER = re.compile(r"[0-9.,]+(?:[eE][+-]?[0-9]+)?")
_TOKEN = re.compile(rf"{_NUMBER.pattern}|\S")
_SUM_AND_UNIT = re.compile(rf"=?((?:{_NUMBER.pattern}|[-+*/^() ×·÷])++)(.*)")
_OPERATION = re.compile(r"[0-9.,)] ?[-+*/^×·÷]")
_MIXED_NUMBER = re.compile(r"(?<![0-9.,])[0-9]+-([0-9]+)/([0-9]+)(?![0-9.,])")


class Arithmetic(float):
    """A value that remembers the arithmetic that gave it. Calculating with it gives a float."""

    __slots__ = ("expression", "unit_label")
    expression: str
    """With decimal points, whatever was typed."""
    unit_label: str

    @classmethod
    def of(cls, value: float, expression: str, unit_label: str) -> "Arithmetic":
        made = cls(value)
        made.expression, made.unit_label = expression, unit_label
        return made

    @property
    def text(self) -> str:
        return f"{self.expression} {self.unit_label}".rstrip()

    def written(self, number: Callable[[float, int], str]) -> str:
        """The expression, with each number as `number(value, figures)` gives it."""
        return _NUMBER.sub(lambda match: number(float(match[0]), 15), self.expression)


def split_arithmetic(text: str) -> tuple[str, str] | None:
    """The arithmetic and the unit after it. None if there is no operation."""
    match = _SUM_AND_UNIT.fullmatch(text)
    return (match[1], match[2].strip()) if match and _OPERATION.search(match[1]) else None


def work_out(text: str, decimal_mark: str) -> tuple[float, str]:
    """The value, and the expression with decimal points and no spare spaces."""
    for mixed in _MIXED_NUMBER.finditer(text):
        if int(mixed[1]) < int(mixed[2]):
            doubt = _("“{text}” may be a mixed number: use + or spaces.", text=mixed[0])
            raise UnreadableValue(doubt)
    parser = _Parser(text.strip(), decimal_mark)
    try:
        value = parser.whole()
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise UnreadableValue(_("“{text}” has no value.", text=text.strip()))
    return value + 0.0, "".join(parser.read)


class _Parser:
    def __init__(self, text: str, decimal_mark: str) -> None:
        self._text, self._mark = text, decimal_mark
        self._pending: list[str] = _TOKEN.findall(text.translate(_SIGNS))[::-1]
        self.read: list[str] = []

    def whole(self) -> float:
        value = self._sum()
        if self._pending:
            raise self._fault()
        return value

    def _take(self, signs: str, is_spaced: bool = False) -> str:
        if not self._pending or self._pending[-1] not in signs:
            return ""
        sign = self._pending.pop()
        self.read.append(f" {sign} " if is_spaced else sign)
        return sign

    def _sum(self) -> float:
        value = self._product()
        while sign := self._take("+-", is_spaced=True):
            value += self._product() * (1 if sign == "+" else -1)
        return value

    def _product(self) -> float:
        value = self._signed()
        while sign := self._take("*/"):
            value = value * self._signed() if sign == "*" else value / self._signed()
        return value

    def _signed(self) -> float:
        if sign := self._take("+-"):
            return self._signed() * (1 if sign == "+" else -1)
        base = self._atom()
        return math.pow(base, self._signed()) if self._take("^") else base

    def _atom(self) -> float:
        if self._take("("):
            value = self._sum()
            if not self._take(")"):
                raise self._fault()
            return value
        if not self._pending or not _NUMBER.fullmatch(self._pending[-1]):
            raise self._fault()
        value = read_number(self._pending.pop(), self._mark)
        self.read.append(format_number(value, 15))
        return value

    def _fault(self) -> UnreadableValue:
        return UnreadableValue(_("“{text}” is not whole arithmetic.", text=self._text))

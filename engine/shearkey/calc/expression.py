"""The tree that ordinary arithmetic builds when a method is run recorded."""

import operator
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from shearkey.calc.clause import Clause
from shearkey.inputs import Number
from shearkey.text import Text
from shearkey.units import Quantity, Unit

Array: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]
Numbers: TypeAlias = float | Array
"""What a plain run computes with."""
Value: TypeAlias = "float | Array | Expr"
"""A float or an array in a plain run, an Expr in a recorded one."""
Truth: TypeAlias = "bool | np.bool_ | Flags | Condition"

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
}
RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
}
_OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}


def _forward(sign: str) -> Callable[["Expr", Value], "Expr"]:
    return lambda left, right: Operation(sign, _ARITHMETIC[sign], (left, as_expr(right)))


def _reflected(sign: str) -> Callable[["Expr", Value], "Expr"]:
    return lambda right, left: Operation(sign, _ARITHMETIC[sign], (as_expr(left), right))


def _comparison(sign: str) -> Callable[["Expr", Value], "Condition"]:
    def compare(left: "Expr", other: Value) -> "Condition":
        right = as_expr(other)
        holds = bool(RELATIONS[sign](left.value, right.value))
        return Condition(holds, (Fact(left, sign if holds else _OPPOSITE[sign], right),))

    return compare


class Expr:
    """Values are numpy floats, so that a division by zero gives infinity as it does in an array."""

    __slots__ = ("value",)
    __array_ufunc__ = None  # numpy then leaves `float64 * Expr` to us
    value: float

    __add__, __radd__ = _forward("+"), _reflected("+")
    __sub__, __rsub__ = _forward("-"), _reflected("-")
    __mul__, __rmul__ = _forward("*"), _reflected("*")
    __truediv__, __rtruediv__ = _forward("/"), _reflected("/")
    __pow__, __rpow__ = _forward("^"), _reflected("^")
    __lt__, __le__ = _comparison("<"), _comparison("≤")
    __gt__, __ge__ = _comparison(">"), _comparison("≥")

    def __neg__(self) -> "Expr":
        return Operation("neg", operator.neg, (self,))

    def __abs__(self) -> "Expr":
        return Operation("abs", abs, (self,))

    # By default `x == 0` and `if x` would quietly answer otherwise than in a plain run.
    def __eq__(self, other: object) -> bool:
        return bool(self.value == value_of(other))

    def __bool__(self) -> bool:
        return bool(self.value)


class Constant(Expr):
    __slots__ = ()

    def __init__(self, value: Any) -> None:
        if not isinstance(value, (float, int)) and np.ndim(value):
            raise TypeError("a recorded expression cannot hold an array")
        self.value = np.float64(value)


class Operation(Expr):
    __slots__ = ("function", "name", "operands")

    def __init__(self, name: str, function: Callable[..., Any], operands: tuple[Expr, ...]) -> None:
        self.name, self.function, self.operands = name, function, operands
        self.value = function(*[operand.value for operand in operands])


class Branch(Expr):
    """The alternative that acted, with the facts that chose it."""

    __slots__ = ("chosen", "facts")

    def __init__(self, chosen: Expr, facts: tuple["Fact", ...]) -> None:
        self.chosen, self.facts, self.value = chosen, facts, chosen.value


class Step(Expr):
    """A named value: one line of the sheet. With no formula it is an input, a tabulated value or
    the outcome of an iteration."""

    after: tuple[Expr, ...] = ()
    heading: Text | None = None
    residual: Quantity | None = None
    source: tuple[str, Number] | None = None
    """The name and the field of an input."""
    recommended: float | None = None
    """Of a national parameter that a rule gives."""

    def __init__(
        self,
        symbol: str,
        value: Any,
        unit: Unit,
        description: Text,
        clause: Clause | None,
        order: int,
    ) -> None:
        self.symbol, self.unit, self.description = symbol, unit, description
        self.clause, self.order = clause, order
        self.formula = value if isinstance(value, Expr) else None
        self.value = as_expr(value).value

    @property
    def is_input(self) -> bool:
        return self.source is not None


class Fact(NamedTuple):
    """A comparison, turned the way in which it holds."""

    left: Expr
    sign: str
    right: Expr


class Condition:
    """A truth value, with the facts that settle it."""

    __slots__ = ("facts", "value")
    __array_ufunc__ = None

    def __init__(self, value: bool, facts: tuple[Fact, ...]) -> None:
        self.value, self.facts = value, facts

    def __bool__(self) -> bool:
        return self.value

    def _joined(self, other: Truth, value: bool) -> "Condition":
        both = (self, other) if isinstance(other, Condition) else (self,)
        return Condition(value, tuple(f for one in both if one.value == value for f in one.facts))

    def __and__(self, other: Truth) -> "Condition":
        return self._joined(other, self.value and bool(other))

    def __or__(self, other: Truth) -> "Condition":
        return self._joined(other, self.value or bool(other))

    __rand__, __ror__ = __and__, __or__


_RECORDED = (Expr, Condition)


def as_expr(value: Value) -> Expr:
    return value if isinstance(value, Expr) else Constant(value)


def value_of(value: Any) -> Any:
    """The bare number, array or truth value, whichever way the method is being run."""
    return value.value if isinstance(value, _RECORDED) else value


def anywhere(truth: Any) -> bool:
    """`np.any`, without its cost for a single truth value."""
    return bool(truth.any() if isinstance(truth, np.ndarray) else truth)

"""A recorded expression as notation: in symbols, and with the numbers put in."""

import math
from dataclasses import dataclass, replace
from enum import IntEnum
from fractions import Fraction
from functools import reduce
from operator import mul

import numpy as np

from shearkey.calc.expression import RELATIONS, Branch, Constant, Expr, Fact, Operation, Step
from shearkey.figures.equation import notation
from shearkey.figures.equation.notation import Fenced, Glyphs, Math, Scripts, Sign, numeral, row
from shearkey.text import _
from shearkey.units import DEG, Display
from shearkey.units.numbers import significant

FIGURES = 4
_CONSTANT_FIGURES = 7
_EXACT_FIGURES = 17
_CALCULATOR_TOLERANCE = 6e-4
_SLACK = 1.001e-6
_POWERS_OF_TEN = {1e5: "5", 1e6: "6"}  # whose zeros are hard to count
_SINE = _("sin")
_TRIGONOMETRIC = ("sin", "cos", "tan", "cot")


class _Binding(IntEnum):
    """How tightly a printed part holds together; a looser one than its place needs is bracketed."""

    SIGNED = 0
    SUM = 1
    SLASHED = 2
    PRODUCT = 3
    POWER = 4
    ATOM = 5


@dataclass(frozen=True)
class _Printer:
    display: Display
    figures: int | None
    """None prints symbols instead of their values."""
    is_flat: bool = False
    """Quotients have a slash, so that the line stays low."""
    in_exponent: bool = False

    def __call__(self, expression: Expr, needs: _Binding = _Binding.SIGNED) -> Math:
        printed, binding = self._print(expression)
        return Fenced(printed) if binding < needs else printed

    def _function(self, name: str) -> Glyphs:
        return Glyphs(self.display.text(_SINE) if name == "sin" else name)

    def _print(self, expression: Expr) -> tuple[Math, _Binding]:
        if isinstance(expression, Branch):
            return self._print(expression.chosen)
        if isinstance(expression, Operation):
            if (bare := _without_tolerance(expression)) is not None:
                return self._print(bare)
            return self._operation(expression.name, *expression.operands)
        if not isinstance(expression, Step):
            return self._constant(expression.value)
        if self.figures is None:
            is_compound = " " in expression.symbol or "/" in expression.symbol
            binding = _Binding.POWER if is_compound else _Binding.ATOM
            if self.is_flat and "/" in expression.symbol:
                binding = _Binding.SLASHED
            return notation.symbol(expression.symbol), binding
        printed, binding = self._number(expression.value, self.figures)
        return (row(printed, Glyphs("°")) if expression.unit == DEG else printed), binding

    def _number(self, value: float, figures: int) -> tuple[Math, _Binding]:
        printed = numeral(value, figures, self.display.decimal_mark)
        if value < 0:
            return printed, _Binding.SIGNED
        return printed, _Binding.ATOM if isinstance(printed, Glyphs) else _Binding.PRODUCT

    def _constant(self, value: float) -> tuple[Math, _Binding]:
        if value == math.pi:
            return Glyphs("π"), _Binding.ATOM
        if value in _POWERS_OF_TEN:
            return Scripts(Glyphs("10"), above=Glyphs(_POWERS_OF_TEN[value])), _Binding.POWER
        if ratio := _as_thirds_or_the_like(value):
            return self._quotient(Glyphs(str(ratio.numerator)), Glyphs(str(ratio.denominator)))
        return self._number(value, _constant_figures(self.figures))

    def _quotient(self, above: Math, below: Math) -> tuple[Math, _Binding]:
        if self.in_exponent:
            return row(above, Glyphs("/"), below), _Binding.SUM
        if self.is_flat:
            return row(above, Sign("/"), below), _Binding.SLASHED
        return notation.Fraction(above, below), _Binding.POWER

    def _operation(self, name: str, first: Expr, *rest: Expr) -> tuple[Math, _Binding]:
        match name:
            case "+" | "-":
                left, binding = self._print(first)
                right = self(rest[0], _Binding.SUM if name == "+" else _Binding.SLASHED)
                return row(left, Sign(name.replace("-", "−")), right), min(binding, _Binding.SUM)
            case "*" if isinstance(first, Constant) and first.value == 1:
                return self._print(rest[0])
            case "*":
                sign = Sign("·" if self.figures is None else "×")
                right = self(rest[0], _Binding.PRODUCT)
                if isinstance(first, Constant) and first.value < 0:
                    return row(self(first), sign, right), _Binding.SIGNED
                return row(self(first, _Binding.PRODUCT), sign, right), _Binding.PRODUCT
            case "/" if self.in_exponent:
                return self._quotient(self(first, _Binding.PRODUCT), self(rest[0], _Binding.ATOM))
            case "/":
                # One bar where possible: a fraction of fractions is easily keyed in wrongly.
                above, divisors = _without_divisors(first)
                below = reduce(mul, [*divisors, rest[0]])
                if self.is_flat:
                    return self._quotient(
                        self(above, _Binding.PRODUCT), self(below, _Binding.POWER)
                    )
                return self._quotient(self(above), self(below))
            case "^":
                return self._power(first, rest[0]), _Binding.POWER
            case "neg":
                return row(Glyphs("−"), self(first, _Binding.PRODUCT)), _Binding.SIGNED
            case "abs":
                return Fenced(self(first), "||"), _Binding.ATOM
            case "sqrt":
                return notation.Root(self(first)), _Binding.POWER
        arguments = [self(first)]
        for operand in rest:
            arguments += [Sign(";" if self.display.decimal_mark == "," else ","), self(operand)]
        return row(self._function(name), Fenced(row(*arguments))), _Binding.POWER

    def _power(self, base: Expr, exponent: Expr) -> Math:
        above = replace(self, in_exponent=True)(exponent)
        if isinstance(base, Operation) and base.name in _TRIGONOMETRIC and exponent.value == 2:
            return row(
                Scripts(self._function(base.name), above=above), Fenced(self(base.operands[0]))
            )
        printed = self(base, _Binding.ATOM)
        if isinstance(printed, Scripts):
            if printed.above is None:
                return replace(printed, above=above)
            printed = Fenced(printed)
        return Scripts(printed, above=above)


def _without_tolerance(operation: Operation) -> Expr | None:
    """x, of x ± 1e-9 or x · (1 + 1e-9): that is for floating point, and not for the reader."""
    neutral = {"+": 0, "-": 0, "*": 1, "/": 1}.get(operation.name)
    slack = operation.operands[-1]
    if neutral is None or not isinstance(slack, Constant):
        return None
    return operation.operands[0] if 0 < abs(slack.value - neutral) <= _SLACK else None


def as_stated(fact: Fact) -> Fact:
    """Sides that only a tolerance tells apart are equal."""
    left, right = fact.left.value, fact.right.value
    if math.isclose(left, right, rel_tol=2e-9, abs_tol=_SLACK * min(abs(left), 1)):
        return fact._replace(sign={"<": "≤", ">": "≥"}.get(fact.sign, fact.sign))
    return fact


def _without_divisors(product: Expr) -> tuple[Expr, list[Expr]]:
    """a/b · c as a · c, and b."""
    if not isinstance(product, Operation) or product.name not in ("*", "/"):
        return product, []
    left, divisors = _without_divisors(product.operands[0])
    if product.name == "/":
        return left, [*divisors, product.operands[1]]
    right, more = _without_divisors(product.operands[1])
    return (left * right if divisors or more else product), divisors + more


def _as_thirds_or_the_like(value: float) -> Fraction | None:
    """Python has folded 2/3 into a float before we see it; this finds the fraction again."""
    if not 0 < value < 10 or round(value, 6) == value:
        return None
    ratio = Fraction(value).limit_denominator(36)
    return ratio if float(ratio) == value else None


def _constant_figures(figures: int | None) -> int:
    return max(figures or 0, _CONSTANT_FIGURES)


def _rounded(value: float, figures: int) -> float:
    digits, power = significant(value, figures)
    return np.float64(f"{digits}e{power}" if math.isfinite(value) else value)


def _as_keyed_in(expression: Expr, figures: int) -> float:
    """What a calculator gives for the numbers as printed."""
    if isinstance(expression, Branch):
        return _as_keyed_in(expression.chosen, figures)
    if isinstance(expression, Operation):
        operands = [_as_keyed_in(operand, figures) for operand in expression.operands]
        return np.float64(expression.function(*operands))
    if isinstance(expression, Step):
        return _rounded(expression.value, figures)
    if expression.value == math.pi or _as_thirds_or_the_like(expression.value):
        return expression.value
    return _rounded(expression.value, _constant_figures(figures))


def in_symbols(expression: Expr, display: Display, is_flat: bool = False) -> Math:
    with np.errstate(all="ignore"):  # regrouping multiplies values that may be infinite
        return _Printer(display, None, is_flat)(expression)


def in_numbers(
    expression: Expr, display: Display, tolerance: float = 1, is_flat: bool = False
) -> Math:
    """With four figures, or more where near-equal numbers or a finer `tolerance` need them."""
    tolerance = min(tolerance, _CALCULATOR_TOLERANCE)
    with np.errstate(all="ignore"):
        for figures in range(FIGURES, _EXACT_FIGURES + 1):
            keyed, value = _as_keyed_in(expression, figures), expression.value
            if not math.isfinite(value) or math.isclose(keyed, value, rel_tol=tolerance):
                break
        return _Printer(display, figures, is_flat)(expression)


def fact_in_numbers(fact: Fact, display: Display) -> Math:
    """Both sides as numbers, with enough figures for the comparison to be seen to hold."""
    sides = (fact.left.value, fact.right.value)
    for figures in range(FIGURES, _EXACT_FIGURES + 1):
        if RELATIONS[fact.sign](*(_rounded(side, figures) for side in sides)):
            break
    left, right = (numeral(side, figures, display.decimal_mark) for side in sides)
    return row(left, Sign(fact.sign), right)

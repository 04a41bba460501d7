"""Restates the working of a recorded run in other consistent units. No ratio changes.

Each step takes its new unit, and each constant that has a dimension is scaled with it, so that
every line still evaluates to its result. A line that only converted a unit drops out.
"""

import math
from collections.abc import Callable
from dataclasses import replace

from shearkey.calc.calculation import Calc
from shearkey.calc.checks import Check
from shearkey.calc.expression import (
    Branch,
    Condition,
    Constant,
    Expr,
    Fact,
    Operation,
    Step,
    Value,
    as_expr,
)
from shearkey.calc.working import steps_behind
from shearkey.units import N_PER_MM3, FormulaUnits, Unit

_ALIKE = ("+", "-", "min", "max", "abs", "neg")
"""Their operands have the dimension of their result."""


def _tidy(value: float) -> float:
    return float(f"{value:.13g}")


def _is_one(value: float) -> bool:
    return math.isclose(value, 1, rel_tol=1e-9)


def _has_constant_factor(e: Expr) -> bool:
    if isinstance(e, Operation) and e.name in ("*", "/"):
        return any(map(_has_constant_factor, e.operands))
    return isinstance(e, Constant)


class _Restatement:
    """A scale is the size of an expression's new unit, in its old one."""

    def __init__(self, units: FormulaUnits) -> None:
        self._units = units
        self._steps: dict[int, tuple[Step, float]] = {}

    def unit(self, old: Unit) -> Unit:
        if old != N_PER_MM3:
            return self._units.counterpart(old)
        force, volume = self._units.force, self._units.modulus
        return old.scaled(f"{force.label}/{volume.label}", force.factor / volume.factor)

    def add(self, step: Step) -> None:
        """After every step that it rests on."""
        unit = self.unit(step.unit)
        scale, named = unit.factor / step.unit.factor, step
        if step.formula is not None:
            step.formula = self.scaled(step.formula, scale)
            if isinstance(step.formula, Step) and step.formula.symbol == step.symbol:
                named = step.formula
        step.after = tuple(self.scaled(each, self.scale(each)) for each in step.after)
        step.value, step.unit = step.value / scale, unit
        self._steps[id(step)] = named, scale

    def scale(self, e: Expr) -> float:
        """That at which it needs no further factor."""
        if isinstance(e, Step):
            return self._steps[id(e)][1]
        if isinstance(e, Branch):
            return self.scale(e.chosen)
        if not isinstance(e, Operation):
            return 1.0
        scales = [self.scale(each) for each in e.operands]
        if e.name in _ALIKE:
            return next((each for each in scales if not _is_one(each)), 1.0)
        if e.name in ("^", "sqrt"):
            return float(scales[0] ** (e.operands[1].value if e.name == "^" else 0.5))
        if e.name not in ("*", "/"):
            return 1.0
        converts = isinstance(e.operands[1], Constant) and _is_one(
            e.function(scales[0], e.operands[1].value)
        )
        return 1.0 if converts else float(e.function(*scales))

    def scaled(self, e: Expr, scale: float) -> Expr:
        found = self._rebuilt(e, scale)
        if isinstance(e, Operation) and isinstance(found, Operation):
            found.value = e.value / scale  # worked out afresh, an exact zero would not stay one
        return found

    def _rebuilt(self, e: Expr, scale: float) -> Expr:
        if isinstance(e, Branch):
            return Branch(self.scaled(e.chosen, scale), tuple(map(self.fact, e.facts)))
        if isinstance(e, Constant):
            return e if _is_one(scale) else Constant(_tidy(e.value / scale))
        own = self.scale(e)
        if isinstance(e, Operation) and e.name in _ALIKE:
            return Operation(
                e.name, e.function, tuple(self.scaled(each, scale) for each in e.operands)
            )
        if isinstance(e, Operation) and e.name in ("*", "/"):
            return self._product(e, scale)
        if isinstance(e, Operation):
            first = self.scale(e.operands[0]) if e.name in ("^", "sqrt") else 1.0
            rest = (self.scaled(each, 1.0) for each in e.operands[1:])
            e = Operation(e.name, e.function, (self.scaled(e.operands[0], first), *rest))
        else:
            e = self._steps[id(e)][0]
        return e if _is_one(own / scale) else e * _tidy(own / scale)

    def _product(self, e: Operation, scale: float) -> Expr:
        """A constant factor takes up what the units leave over."""
        (left, right), is_quotient = e.operands, e.name == "/"
        a, b = self.scale(left), self.scale(right)
        if isinstance(right, Constant) or not _has_constant_factor(left):
            b = a / scale if is_quotient else scale / a
        else:
            a = scale * b if is_quotient else scale / b
        left, right = self.scaled(left, a), self.scaled(right, b)
        if isinstance(right, Constant) and not _is_one(b) and _is_one(right.value):
            return left
        return Operation(e.name, e.function, (left, right))

    def fact(self, fact: Fact) -> Fact:
        scale = next((s for s in map(self.scale, (fact.left, fact.right)) if not _is_one(s)), 1.0)
        return Fact(self.scaled(fact.left, scale), fact.sign, self.scaled(fact.right, scale))

    def check(self, check: Check) -> Check:
        unit = self.unit(check.unit)

        def side(value: Value) -> Expr:
            return self.scaled(as_expr(value), unit.factor / check.unit.factor)

        unless = (
            each._replace(when=Condition(each.when.value, tuple(map(self.fact, each.when.facts))))
            if isinstance(each.when, Condition)
            else each
            for each in check.unless
        )
        demand, capacity = side(check.demand), side(check.capacity)
        return replace(check, demand=demand, capacity=capacity, unit=unit, unless=tuple(unless))


def restate(c: Calc, units: FormulaUnits | None, symbol: Callable[[str], str]) -> None:
    """With `symbol` giving each step's new name. `c.values` keeps the old names and units."""
    conditions = [each.when for check in c.checks for each in check.unless]
    facts = [fact for each in conditions if isinstance(each, Condition) for fact in each.facts]
    roots = [side for check in c.checks for side in (check.demand, check.capacity, *check.shows)]
    steps = steps_behind(
        [*roots, *(side for fact in facts for side in (fact.left, fact.right)), *c.outputs]
    )
    for step in steps:
        step.symbol = symbol(step.symbol)
    if units is not None:
        restatement = _Restatement(units)
        for step in steps:
            restatement.add(step)
        c.checks[:] = map(restatement.check, c.checks)

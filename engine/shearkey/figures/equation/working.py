"""The lines of working, as the window and the sheet both show them."""

from collections.abc import Iterable
from dataclasses import dataclass

from shearkey.calc import Calc, CheckResult, Step
from shearkey.calc.checks import Check
from shearkey.calc.expression import Branch, Constant, Expr, Fact, Operation, as_expr
from shearkey.calc.working import check_steps, facts_in, override_facts
from shearkey.figures.equation.formula import (
    FIGURES,
    as_stated,
    fact_in_numbers,
    in_numbers,
    in_symbols,
)
from shearkey.figures.equation.notation import Glyphs, Math, Row, Sign, numeral, row, symbol
from shearkey.text import _
from shearkey.units import DEG, Display, Unit, convert


@dataclass(frozen=True)
class StatedCondition:
    in_symbols: Math
    in_numbers: Math


@dataclass(frozen=True)
class Line:
    """name = formula = substituted = result = shown. A part that would add nothing is None."""

    description: str
    clause: str
    name: Math | None
    formula: Math | None = None
    substituted: Math | None = None
    result: Math | None = None
    """In the unit that the formula gives."""
    shown: Math | None = None
    """In the user's unit."""
    conditions: tuple[StatedCondition, ...] = ()
    remark: str = ""
    is_title: bool = False
    """Its description heads the lines that follow."""

    @property
    def parts(self) -> list[Math]:
        parts = (self.name, self.formula, self.substituted, self.result, self.shown)
        return [part for part in parts if part is not None]


@dataclass(frozen=True)
class Working:
    givens: tuple[Line, ...]
    """The inputs used, in the formulas' units."""
    lines: tuple[Line, ...]


def amount(value: float, unit: Unit, display: Display, bold: bool = False) -> Math:
    """A number with its unit, as it is: not converted."""
    number = numeral(value, FIGURES, display.decimal_mark, bold)
    if not unit.label:
        return number
    return Row((number, Glyphs(("" if unit == DEG else "\u00a0") + unit.label, bold=bold)))


def _result(value: float, unit: Unit, display: Display) -> tuple[Math, Math | None]:
    shown = display.unit(unit)
    if shown.label == unit.label:
        return amount(value, unit, display, bold=True), None
    return amount(value, unit, display), amount(convert(value, unit, shown), shown, display, True)


def shown_amount(step: Step, display: Display) -> Math:
    """In the user's unit."""
    shown = display.unit(step.unit)
    return amount(convert(step.value, step.unit, shown), shown, display)


def _conditions(
    facts: Iterable[Fact], display: Display, is_flat: bool
) -> tuple[StatedCondition, ...]:
    conditions = []
    for fact in map(as_stated, facts):
        left, right = (in_symbols(side, display, is_flat) for side in (fact.left, fact.right))
        stated = row(left, Sign(fact.sign), right)
        conditions.append(StatedCondition(stated, fact_in_numbers(fact, display)))
    return tuple(dict.fromkeys(conditions))


def _acting(expression: Expr | None) -> Expr | None:
    return _acting(expression.chosen) if isinstance(expression, Branch) else expression


def step_line(step: Step, display: Display, is_flat: bool = False) -> Line:
    acting = _acting(step.formula)
    formula = substituted = None
    if acting is not None and not isinstance(acting, Constant):
        formula = in_symbols(acting, display, is_flat)
        substituted = (
            None if isinstance(acting, Step) else in_numbers(acting, display, is_flat=is_flat)
        )
    remark = ""
    if step.residual is not None:
        residual = display.quantity(step.residual.value, step.residual.unit, 2)
        remark = display.text(_("by iteration, residual {residual}", residual=residual))
    return Line(
        display.text(step.description),
        display.text(step.clause.reference) if step.clause else "",
        symbol(step.symbol),
        formula,
        substituted,
        *_result(step.value, step.unit, display),
        _conditions(facts_in(step.formula), display, is_flat),
        remark,
    )


def working(steps: Iterable[Step], display: Display) -> Working:
    listed = list(steps)
    givens = dict.fromkeys(
        Line("", "", symbol(step.symbol), result=amount(step.value, step.unit, display))
        for step in listed
        if step.is_input
    )
    return Working(tuple(givens), tuple(step_line(s, display) for s in listed if not s.is_input))


def recorded_check(run: Calc, result: CheckResult) -> Check:
    """The check that `result` came from, in a recorded run of the same load case."""
    return next(check for check in run.checks if check.id == result.id)


def _is_compared(result: CheckResult) -> bool:
    return result.demand is not None or result.capacity is not None


def steps_of(run: Calc, result: CheckResult) -> list[Step]:
    return check_steps(recorded_check(run, result), _is_compared(result))


def _named_in(value: object) -> list[Step]:
    if isinstance(value, Branch):
        return [*_named_in(value.chosen), *_named_in_facts(value.facts)]
    if isinstance(value, Operation):
        return [step for operand in value.operands for step in _named_in(operand)]
    return [value] if isinstance(value, Step) else []


def _named_in_facts(facts: Iterable[Fact]) -> list[Step]:
    return [step for fact in facts for side in (fact.left, fact.right) for step in _named_in(side)]


def operands_of(step: Step) -> list[Step]:
    """The steps that a line itself uses, and not those behind them."""
    sources = step.after if step.formula is None else (step.formula,)
    return [operand for source in sources for operand in _named_in(source)]


def operands_of_check(run: Calc, result: CheckResult, sides_only: bool = False) -> list[Step]:
    """The steps that the closing line uses, and those that the check shows beside it."""
    check = recorded_check(run, result)
    beside = () if sides_only else check.shows
    sides = (check.demand, check.capacity, *beside) if _is_compared(result) else ()
    named = [step for side in sides for step in _named_in(side)]
    return named + _named_in_facts(override_facts(check))


def _leeway(utilisation: float) -> float:
    """The share by which the keyed-in ratio may be off, and still round to the printed one and
    show any excess over 1."""
    to_next_digit = max(0.005 - abs(utilisation - round(utilisation, 2)), 1e-5)
    excess = utilisation - 1
    if excess > 1e-9:
        to_next_digit = min(to_next_digit, excess / 4)
    return to_next_digit / utilisation if 0 < utilisation < 1000 else 1


def closing_line(
    run: Calc, result: CheckResult, display: Display, is_flat: bool = False
) -> Line | None:
    """The ratio that decides a check, or the condition that took its place."""
    check = recorded_check(run, result)
    clause = display.text(result.clause.reference) if result.clause else ""
    conditions = _conditions(override_facts(check), display, is_flat)
    if result.demand is None or result.capacity is None:
        return Line("", clause, None, conditions=conditions) if conditions else None
    demand, capacity = as_expr(check.demand), as_expr(check.capacity)
    description = display.text(_("Utilisation"))
    conditions += _conditions(facts_in(demand) + facts_in(capacity), display, is_flat)
    if result.utilisation is None:
        conditions += _conditions((demand > capacity).facts, display, is_flat)
        return Line(description, clause, None, conditions=conditions)
    ratio = demand if isinstance(capacity, Constant) and capacity.value == 1 else demand / capacity
    limit = Sign("≤" if result.utilisation <= 1 + 1e-9 else ">")
    verdict = row(Glyphs(display.utilisation(result.utilisation), bold=True), limit, Glyphs("1"))
    tolerance = _leeway(result.utilisation)
    substituted = (
        None if isinstance(ratio, Step) else in_numbers(ratio, display, tolerance, is_flat)
    )
    formula = in_symbols(ratio, display, is_flat)
    return Line(description, clause, None, formula, substituted, verdict, None, conditions)

import pytest

from shearkey.calc import Calc, Status, where
from shearkey.calc.result import Tally
from shearkey.figures.equation.layout import line_drawing
from shearkey.figures.equation.notation import linear, symbol
from shearkey.figures.equation.working import closing_line, step_line
from shearkey.figures.palette import LIGHT
from shearkey.standards.en1992_2004 import EN2004
from shearkey.text import verbatim
from shearkey.units import ONE, Display
from tests.figures.test_layout import assert_inside, overlapping
from tests.support.calculator import check_line, key_in

TITLE = verbatim("A description that is long enough to need a second and a third line")


def line_of(formula):
    c = Calc(recording=True)
    a, b = c.step("a", 1234.5, ONE, TITLE), c.step("b", 7.0, ONE, TITLE)
    step = c.step("x", formula(a, b), ONE, TITLE, EN2004("6.2.2(1)", 2))
    return step_line(step, Display())


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (lambda a, b: a / 4 * b / a, "((a · b)/(4 · a))"),
        (lambda a, b: a / (b / 4), "((a)/(((b)/(4))))"),
        (lambda a, b: (a + b) / (a - b) / 1e6, "((a + b)/((a − b) · 10^(6)))"),
        (lambda a, b: a - 1.0 * (a + b), "a − (a + b)"),
        (lambda a, b: -2 * a + b, "−2 · a + b"),
        (lambda a, b: b - -2 * a, "b − (−2 · a)"),
        (lambda a, b: (-2 * b) ** 2, "(−2 · b)^(2)"),
    ],
)
def test_a_formula_is_regrouped_for_reading_and_stays_true(formula, printed):
    line = line_of(formula)
    assert linear(line.formula) == printed
    assert check_line(line)


def test_a_lower_value_is_not_infinity():
    assert [linear(symbol(s)) for s in ("r_inferior", "P_inf", "ES,1")] == ["r_inf", "P_∞", "ES_1"]


@pytest.mark.parametrize("terms", [1, 3, 5, 8, 30])
def test_an_equation_in_columns_keeps_clear_of_its_description_and_clause(terms):
    line = line_of(lambda a, b: sum((a * b / (a + n) for n in range(terms)), a))
    drawing = line_drawing(line, 8, 486, LIGHT, Display())
    assert_inside(drawing)
    assert not overlapping(drawing)


@pytest.mark.parametrize(("demand", "capacity"), [(1.05564, 0.303824), (1.00004, 1.00001)])
def test_the_closing_ratio_keys_in_to_the_printed_utilisation(demand, capacity):
    c, tally = Calc(recording=True), Tally(1)
    c.check(
        "x", TITLE, c.step("E", demand, ONE, TITLE), c.step("R", capacity, ONE, TITLE), ONE, None
    )
    tally.add(c, 0, 1)
    [result] = tally.result().checks
    line = closing_line(c, result, Display())
    assert result.status is Status.FAIL
    assert linear(line.result) == f"{Display().utilisation(key_in(linear(line.substituted)))} > 1"


def test_a_tolerance_is_not_printed():
    line = line_of(lambda a, b: where((b / 7 + 1e-9 > 1) & (b <= b * (1 + 1e-12)), a, b))
    printed = [(linear(each.in_symbols), linear(each.in_numbers)) for each in line.conditions]
    assert printed == [("((b)/(7)) ≥ 1", "1 ≥ 1"), ("b ≤ b", "7 ≤ 7")]

import math
from functools import cached_property

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shearkey.calc import (
    PI,
    Calc,
    Standard,
    Status,
    Value,
    fails,
    find_root,
    heading,
    maximum,
    minimum,
    not_required,
    not_verified,
    sin,
    sqrt,
    threshold,
    where,
)
from shearkey.calc.result import Tally
from shearkey.calc.working import steps_behind
from shearkey.figures.equation.notation import linear
from shearkey.figures.equation.working import step_line
from shearkey.standards.en1992_2004.shear import V_Rd_c
from shearkey.text import _, verbatim
from shearkey.units import DEG, IN, KN, MM, ONE, Display, N, Quantity
from tests.support.calculator import check_steps

TITLE = _("Utilisation")
CLAUSE = Standard("Test")("1", 2)


def named(c, **values):
    return [c.step(name, value, ONE, TITLE) for name, value in values.items()]


def printed(c, value, display=None, unit=ONE):
    line = step_line(c.step("x", value, unit, TITLE), display or Display())
    return " = ".join(map(linear, line.parts))


def result_of(method, cases=1):
    c, tally = Calc(), Tally(cases)
    c.run(method)
    tally.add(c, 0, cases)
    return tally.result()


def test_one_formula_gives_the_float_the_array_and_the_line():
    def resistance(c, d):
        b_w, d, A_sl, f_ck = named(c, b_w=300, d=d, A_sl=1963, f_ck=30)
        return V_Rd_c(c, b_w=b_w, d=d, A_sl=A_sl, f_ck=f_ck, sigma_cp=0, C_Rd_c=0.12)

    expected = 104_500  # structuralcodes 0.7.2
    assert resistance(Calc(), 550) == pytest.approx(expected, rel=1e-3)
    assert resistance(Calc(), np.array([200, 550.0]))[1] == resistance(Calc(), 550)
    recorded = resistance(Calc(recording=True), 550)
    assert recorded.value == resistance(Calc(), 550)
    assert check_steps([recorded]) == 4


def test_lines_read_as_an_engineer_would_write_them():
    c = Calc(recording=True)
    a, b, d = named(c, a=3, b=-2, d=16)
    alpha = c.step("alpha", 30, DEG, TITLE)
    assert printed(c, a - (b + d)) == "x = a − (b + d) = 3 − (−2 + 16) = −11"
    assert printed(c, a * b**2) == "x = a · b^(2) = 3 × (−2)^(2) = 12"
    assert printed(c, PI * d ** (2 / 3)) == "x = π · d^(2/3) = π × 16^(2/3) = 19.95"
    assert printed(c, sin(alpha) ** 2) == "x = sin^(2)(α) = sin^(2)(30°) = 0.25"
    assert printed(c, minimum(a, 1.5), Display("pt-BR")) == "x = min(a; 1,5) = min(3; 1,5) = 1,5"
    assert printed(c, a * 1000, unit=N).endswith("= 3000\u00a0N = 3\u00a0kN")


def test_a_small_difference_gets_the_figures_that_it_needs():
    c = Calc(recording=True)
    a, b = named(c, a=1.00012, b=1.00001)
    assert printed(c, a - b) == "x = a − b = 1.00012 − 1.00001 = 0.00011"


def test_only_the_branch_that_acted_is_printed_with_its_condition():
    c = Calc(recording=True)
    f, low, high = named(c, f=60, low=1, high=2)
    step = c.step("x", where(f <= 50, low, high), ONE, TITLE)
    assert [each.symbol for each in steps_behind([step])] == ["f", "high", "x"]
    assert linear(step_line(step, Display()).conditions[0].in_numbers) == "60 > 50"


def test_conversion_is_a_printed_step():
    c = Calc(recording=True)
    step = c.converted(c.step("b", 254, MM, TITLE), MM, IN)
    assert step.value == pytest.approx(10)
    assert linear(step_line(step, Display()).substituted) == "((254)/(25.4))"


BINARY = [
    lambda a, b: a + b, lambda a, b: a - b, lambda a, b: a * b, lambda a, b: a / b,
    lambda a, b: -a * b, lambda a, b: a**2 - b,
    lambda a, b: (1 + 1 / (1 + a**2)) ** (b / (1 + abs(b))),
    lambda a, b: sqrt(abs(a)) * b, lambda a, b: maximum(a, b) ** 3, lambda a, b: 2 / 3 * a - -b,
    lambda a, b: where(a < b, a - b, a + b),
]  # fmt: skip
TREES = st.recursive(
    st.floats(0.01, 1e8) | st.floats(-100, -0.01),
    lambda inner: st.tuples(st.sampled_from(BINARY), inner, inner),
    max_leaves=7,
)


@given(TREES, st.sampled_from(["en", "pt-BR"]))
def test_no_bracket_is_ever_dropped(tree, language):
    c = Calc(recording=True)
    finite = []

    def build(node):
        if isinstance(node, float):
            return c.step("a", node, ONE, TITLE)
        value = node[0](build(node[1]), build(node[2]))
        finite.append(abs(value.value) < 1e100)
        return value

    step = c.run(lambda c: c.step("x", build(tree) * 1, ONE, TITLE))
    if all(finite):
        assert check_steps([step], Display(language)) == 1


@pytest.mark.parametrize(
    ("demand", "capacity"),
    [(math.nan, 1), (1, math.nan), (1, math.inf), (0, 0), (1, 0), (1, -1), (-2, -1), (-1, 1)],
)
def test_a_failure_never_looks_like_an_answer(demand, capacity):
    result = result_of(lambda c: c.check("x", TITLE, demand, capacity, N, CLAUSE))
    assert result.status is Status.FAIL
    assert result.utilisation is None
    assert result["x"].reason


def test_each_case_gets_its_own_state():
    V = np.array([50.0, 150, 10, 60, 160, 70, 999])

    def method(c):
        c.in_scope(V < 500, _("{words}", words=Quantity(V, KN)))
        unless = [
            not_required(V < 20, TITLE),
            not_verified((V == 60) | (V == 160), TITLE),
            fails(V == 70, TITLE),
        ]
        c.check("x", TITLE, V, 100, N, CLAUSE, unless=unless)

    result = result_of(method, len(V))
    assert [result.case_status(case).value for case in range(len(V))] == [
        "pass", "fail", "pass", "not-verified", "fail", "fail", "not-applicable",
    ]  # fmt: skip
    assert [result.case_utilisation(case) for case in range(len(V))] == [
        0.5, 1.5, None, 0.6, 1.6, None, None,
    ]  # fmt: skip
    assert Display().text(result["scope"].reason) == "999\u00a0kN"


def test_a_member_with_no_check_is_not_verified():
    assert result_of(lambda c: None).status is Status.NOT_VERIFIED


@pytest.mark.parametrize(("spacing", "expected"), [(90, 0.5), (120, 1.2)])
def test_detailing_counts_only_when_it_fails(spacing, expected):
    def method(c):
        c.check("strength", TITLE, 50, 100, N, CLAUSE)
        c.check("spacing", TITLE, spacing, 100, MM, CLAUSE, detailing=True)

    assert result_of(method).utilisation == expected


def test_roots():
    assert find_root(lambda x: x * x - 2, 0, 2) == pytest.approx(math.sqrt(2))
    assert math.isnan(find_root(lambda x: x * x + 1, 0, 2))
    roots = find_root(lambda x: x * x - np.array([4, 9, 200]), 0.0, 10.0)
    np.testing.assert_allclose(roots, [2, 3, np.nan])
    assert 3 <= threshold(lambda x: x >= 3, 10, 0) < 3 + 1e-9
    assert threshold(lambda x: x >= 0, 10, 0) == 0
    assert math.isnan(threshold(lambda x: x > 20, 10, 0))


def test_a_step_stands_under_the_innermost_heading() -> None:
    section, losses = verbatim("Section"), verbatim("Losses")

    class Girder:
        c = Calc(recording=True)

        @cached_property
        @heading(section)
        def area(self) -> Value:
            return self.c.step("A", 1.0, ONE, section)

    girder, c = Girder(), Girder.c
    with c.heading(losses):
        area = girder.area
        loss = c.step("loss", 2 * area, ONE, losses)
        c.output_later(lambda: c.step("late", 3 * area, ONE, losses))
    outside = c.step("x", loss + 1, ONE, losses)
    steps = steps_behind([outside, *c.outputs])
    assert [step.heading for step in steps] == [section, losses, None, losses]

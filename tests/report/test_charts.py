import math

import pytest

from shearkey.figures.chart import Axis, Bars, Chart, Guide, Mark, Series
from shearkey.figures.chart.layout import layout_plot
from shearkey.figures.drawing import Circle, Path, Run
from shearkey.figures.fonts import text_width
from shearkey.figures.palette import LIGHT
from shearkey.text import verbatim
from shearkey.units import MM, Display, N
from tests.figures.test_layout import assert_inside, overlapping

X, Y = Axis(verbatim("Span"), MM, 0, 2540), Axis(verbatim("Force"), N, 0, 44482.216)
A, B = verbatim("First"), verbatim("Second")


def drawn(plot, units="si"):
    drawing = layout_plot(plot, 500, 200, 7, LIGHT, Display(units=units))
    assert_inside(drawing)
    assert not overlapping(drawing)
    return drawing.marks


def run(marks, text):
    return next(mark for mark in marks if isinstance(mark, Run) and mark.text == text)


def middle(marks, text):
    return run(marks, text).x + text_width(text, 7) / 2


def lines(marks, index=0):
    """Without the legend's sample, which comes first."""
    return [m for m in marks if isinstance(m, Path) and m.stroke == LIGHT.series[index]][1:]


def test_a_point_stands_at_the_ticks_of_its_value_in_the_users_units():
    point = Series(A, [40 * 25.4], [6 * 4448.2216], Mark.DESIGN_POINT)
    marks = drawn(Chart(X, Y, [point]), "us")
    assert run(marks, "Span [in]").upright and not run(marks, "Force [kip]").upright
    x, y = [mark for mark in marks if isinstance(mark, Circle)][-1].centre
    assert x == pytest.approx(middle(marks, "40"))
    assert y == pytest.approx(run(marks, "6").y - 0.35 * 7)


def test_a_line_is_cut_at_the_border_and_broken_where_it_has_no_value():
    xs = [0, 1000, 1200, 1500, 2000, 2200]
    marks = drawn(Chart(X, Y, [Series(A, xs, [0, 2 * Y.high, math.nan, 1e4, 1e4, math.inf])]))
    rising, level = lines(marks)
    assert rising.points[-1] == pytest.approx((middle(marks, "500"), 0.7 * 7))
    assert [x for x, _y in level.points] == pytest.approx(
        [middle(marks, t) for t in ("1500", "2000")]
    )


def test_lines_that_coincide_are_each_lettered_for_greyscale():
    series = [Series(label, [0, 2540], [1e4, 2e4]) for label in (A, B)]
    guides = [Guide(verbatim(f"Limit {n}"), 1.5e4 + n) for n in range(3)]
    texts = [mark.text for mark in drawn(Chart(X, Y, series, guides)) if isinstance(mark, Run)]
    assert min(texts.count("A"), texts.count("B")) >= 2
    assert {"Limit 0", "Limit 1", "Limit 2"} <= set(texts)


@pytest.mark.parametrize("ys", [[], [math.nan], [0, 0], [5, 5], [-1e300, 1e300], [1e-9, 2e-9]])
def test_empty_flat_and_extreme_data_still_give_axes(ys):
    free = Axis(verbatim("Value"))
    marks = drawn(Chart(free, free, [Series(A, range(len(ys)), ys)]))
    assert sum(isinstance(mark, Run) and mark.text[-1].isdigit() for mark in marks) >= 6


def test_bars_stack_from_zero_both_ways_and_differ_in_hatching():
    bars = Bars(
        Axis(verbatim("Loss")), [verbatim("Up"), verbatim("Down")], [(A, [2, 3]), (B, [4, -2])]
    )
    marks = drawn(bars)

    def spans(index):
        return [x for bar in lines(marks, index) if bar.closed for x, _y in bar.points[:2]]

    assert spans(0) == pytest.approx([middle(marks, tick) for tick in ("0", "2", "0", "3")])
    assert spans(1) == pytest.approx([middle(marks, tick) for tick in ("2", "6", "−2", "0")])
    assert [any(not mark.closed for mark in lines(marks, index)) for index in (0, 1)] == [
        False,
        True,
    ]

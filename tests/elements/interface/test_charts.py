"""The charts show the numbers that the check uses."""

import numpy as np
import pytest
from pytest import approx

from shearkey.elements.interface import ELEMENT
from shearkey.figures.chart import Mark, NoChart
from tests.elements.interface.joints import (
    EN04,
    F_CTD,
    F_YD,
    FIB,
    HORIZONTAL,
    joint,
    resistance,
    words,
)
from tests.support.members import assessed


def chart(chart_id, assessment):
    return next(spec for spec in ELEMENT.charts if spec.id == chart_id).build(assessment.scene())


def marked(plot, mark):
    return next(series for series in plot.series if series.mark is mark)


@pytest.mark.parametrize("edition", ["si", "us"])
@pytest.mark.parametrize("code", [code.id for code in ELEMENT.codes])
def test_the_design_point_is_the_demand_and_the_bold_line_the_resistance(code, edition):
    plot = chart("steel", joint(code, aci_edition=edition))
    line, point = marked(plot, Mark.BOLD), marked(plot, Mark.DESIGN_POINT)
    assert (point.x[0], point.y[0]) == approx((0.4, 0.5))
    assert np.interp(0.4, line.x, line.y) == approx(resistance(code, aci_edition=edition), rel=1e-3)
    assert plot.guides[0].value == approx(0.5)


@pytest.mark.parametrize("chosen", [EN04, HORIZONTAL])
def test_one_demand_line_gives_every_codes_utilisation(chosen):
    plot = chart("terms", assessed(ELEMENT, code=chosen))
    totals = np.sum([values for _title, values in plot.parts], axis=0)
    ratios = [assessed(ELEMENT, code=code.id).result.utilisation for code in ELEMENT.codes]
    assert plot.guides[0].value / totals == approx(ratios)


def test_the_terms_are_the_codes_own_and_stay_within_the_cap():
    plot = chart("terms", joint(sigma_n=1))
    terms = [values[0] for _title, values in plot.parts]
    assert terms == approx([0.4 * F_CTD, 0.7, 0.7 * 0.004 * F_YD, 0])
    capped = chart("terms", joint(FIB, rho=0.03))
    assert sum(values[0] for _title, values in capped.parts) == approx(0.5 * 0.528 * 20)


def test_rows_open_out_where_the_shear_has_fallen_enough():
    plot = chart("span", assessed(ELEMENT))
    widest = plot.series[-1]
    carried = (0.4 * F_CTD + 0.7 * F_YD * 157.08 / (300 * 450)) * 300 * 576
    assert "450" in words(widest.label)
    assert 0 <= widest.x[0] - (1 - carried / 220e3) / 2 < 0.005
    assert isinstance(chart("span", assessed(ELEMENT, s=400)), NoChart)


@pytest.mark.parametrize(("surface", "tests"), [("smooth", 6), ("keyed", 18), ("monolithic", 66)])
def test_methods_are_drawn_over_tests_of_the_same_kind(surface, tests):
    plot = chart("tests", joint(surface=surface))
    assert sum(len(each.x) for each in plot.series if each.mark is Mark.POINTS) == tests
    labels = words(*(each.label for each in plot.series))
    assert ("Walraven" in labels) == (surface == "monolithic")


def test_the_slip_curve_is_drawn_in_parts_over_both_planes_of_six_records():
    total, friction, dowel, *records, _peak = chart("slip", joint(surface="smooth")).series
    assert total.y == approx(friction.y + dowel.y)
    assert len(records) == 12
    assert all("L" in record.point_names[0] for record in records)


def test_the_first_chart_has_the_joints_own_code_alone():
    plot = ELEMENT.charts[0].build(assessed(ELEMENT).scene())
    assert [series.mark for series in plot.series] == [Mark.BOLD, Mark.DESIGN_POINT]

"""The sketch, charts and tables show the numbers of the check."""

import numpy as np
import pytest
from pytest import approx

from shearkey.elements.corbel import ELEMENT
from shearkey.figures.chart import Mark, NoChart
from shearkey.figures.sketch import Handle, Shape, Style
from shearkey.member.schedule.marks import schedule_of
from shearkey.units import MM2
from tests.elements.corbel.corbels import ACI, ACI_TRUSS, EN, NBR, PAPER, corbel


def chart(chart_id, assessment):
    return next(spec for spec in ELEMENT.charts if spec.id == chart_id).build(assessment.scene())


def marked(plot, mark):
    return next(series for series in plot.series if series.mark is mark)


@pytest.mark.parametrize(("code", "edition"), [(EN, "si"), (ACI, "us"), (NBR, "si")])
def test_the_charts_pass_through_the_members_own_results(code, edition):
    assessment = corbel(code, H=100e3, aci_edition=edition)
    steel = marked(chart("steel", assessment), Mark.BOLD)
    required = assessment.result.steel_required.to(MM2)
    assert np.interp(200 / 450, steel.x, steel.y) == approx(required, rel=1e-3)
    capacity, V_R = marked(chart("capacity", assessment), Mark.BOLD), assessment.recorded(0)["V_R"]
    assert np.interp(0.25, capacity.x, capacity.y) == approx(V_R.value * V_R.unit.factor, rel=5e-3)


def test_the_laws_are_drawn_with_all_88_tests():
    for chart_id in ("laws", "tests"):
        series = chart(chart_id, corbel(EN)).series
        assert sum(len(each.point_names) for each in series if each.mark is Mark.POINTS) == 88


def test_outside_the_range_there_is_no_capacity_curve():
    assert isinstance(chart("capacity", corbel(PAPER)), NoChart)


@pytest.mark.parametrize(
    ("code", "a", "style"),
    [(EN, 200, Style.COMPRESSION), (ACI_TRUSS, 200, Style.COMPRESSION), (ACI, 200, Style.FAILURE),
     (NBR, 200, Style.FAILURE), (NBR, 250, Style.COMPRESSION)],
)  # fmt: skip
def test_the_elevation_shows_the_strut_or_the_shear_plane(code, a, style):
    items = ELEMENT.sketch(corbel(code, a=a).scene())[0].items
    styles = {item.style for item in items if isinstance(item, Shape)}
    assert styles & {Style.COMPRESSION, Style.FAILURE} == {style}


def test_the_stitches_are_drawn_over_two_thirds_of_d_and_the_load_stays_on_the_corbel():
    items = ELEMENT.sketch(corbel(EN).scene())[0].items
    levels = [-item.points[0][1] for item in items if getattr(item, "field", "") == "stitches"]
    assert levels == approx([110, 170, 230, 290, 350])
    handle = next(item for item in items if isinstance(item, Handle))
    assert [handle.move((x, 0))["a"] for x in (-100, 250, 900)] == [75, 250, 325]


def test_the_schedule_lists_the_tie_by_its_length_along_the_axis():
    member = corbel(EN)
    tie = schedule_of(ELEMENT, member.inputs, member.result).families[0]
    # 370 in the corbel, 416 straight in the column, a quarter circle of radius 88, and the leg.
    assert tie[-1].bar.length == approx(370 + 416 + 138.2 + 250, abs=0.1)
    # BS 8666 shape 12 with A = 880, B = 350 and R = 80 is 1176.4 long.
    assert [(mark.each, mark.cut.shape, mark.cut.length) for mark in tie] == [(5, "12", 1200)]
    assert tie[0].mass == approx(5 * 1.2 * 1.578)
    in_column = -min(x for x, _y, _z in tie[0].bar.points) + 8
    assert in_column == approx(member.scene().run["l_col"].value)

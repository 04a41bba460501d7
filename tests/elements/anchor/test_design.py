"""Sizing, the example projects, and what the figures show."""

from dataclasses import replace

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.anchor import ELEMENT
from shearkey.figures.sketch import Handle, Shape, Style
from shearkey.inputs import validate, values_of
from shearkey.mechanics.projected_areas import signed_area
from shearkey.member.assessment import assess
from shearkey.member.element import OfficeRules
from shearkey.units import Display
from tests.elements.anchor.anchorages import Checked
from tests.support.members import examples


def changed(assessment, changes):
    values = {**values_of(assessment.inputs), **changes}
    inputs, problems = validate(ELEMENT.inputs, assessment.inputs.code, values, Display())
    assert not problems
    return assess(ELEMENT, inputs, assessment.table)


def sizing_of(member):
    sizing = ELEMENT.size(member.assessment.inputs, member.assessment.table)
    for proposal in sizing.proposals:
        assert changed(member.assessment, proposal.changes).result.status is Status.PASS
    return sizing


def proposed(sizing, name):
    return next(p.changes for p in sizing.proposals if name in p.changes)


def test_every_example_passes():
    for example in examples(ELEMENT):
        assert (
            assess(ELEMENT, example.inputs, ELEMENT.table(example.cases)).result.status
            is Status.PASS
        )


def test_the_least_embedment_is_that_of_the_cone_formula():
    needed = (100e3 * 1.5 / 8.9 / 30**0.5) ** (2 / 3)
    assert 210 < needed < 220
    assert proposed(sizing_of(Checked(n_x=1, n_y=1, N=100e3)), "h_ef") == {"h_ef": 220}


def test_a_new_diameter_drops_what_was_typed_for_the_old_one():
    member = Checked(d=12, A_s=84, d_h=30, V_x=180e3)
    assert proposed(sizing_of(member), "d") == {"d": 16, "A_s": None, "d_h": None}


@pytest.mark.parametrize("code", [code.id for code in ELEMENT.codes])
def test_edge_failure_is_met_by_distance_or_legs_and_never_by_depth(code):
    member = Checked(code, x_max=250, V_x=60e3)
    sizing = sizing_of(member)
    assert "No embedment" in sizing.remark.template
    assert proposed(sizing, "legs_V")["shear_bars"] == "loops"
    nearer = {"x_max": proposed(sizing, "x_max")["x_max"] - 10}
    assert changed(member.assessment, nearer).result.status is Status.FAIL


@pytest.mark.parametrize("code", ["en1992-4-2018", "aci318-19"])
def test_size_it_obeys_the_offices_bars_target_and_locks(code):
    member = Checked(code, x_max=250, V_x=45e3, N=20e3).assessment

    def proposals(**rules):
        return ELEMENT.size(member.inputs, member.table, OfficeRules(**rules)).proposals

    def bars(found):
        return {each.changes["bar_V"] for each in found if "bar_V" in each.changes}

    def highest(found):
        return max(changed(member, each.changes).result.utilisation for each in found)

    free = proposals()
    assert bars(free) and 14 not in bars(free) and bars(proposals(bars=(14.0,))) == {14}
    assert highest(proposals(target=0.75)) <= 0.75 < highest(free)
    assert any("x_max" in each.changes for each in free)
    kept = proposals(locked=frozenset({"x_max"}))
    assert kept and all("x_max" not in each.changes for each in kept)


def test_a_small_head_a_shallow_member_and_light_splitting_bars_are_each_put_right():
    assert proposed(sizing_of(Checked(d_h=24, N=120e3)), "t_h")["d_h"] == 30
    assert proposed(sizing_of(Checked(h=250, N=300e3)), "h")["h_ef"] > 250
    assert 115 <= sizing_of(Checked(A_s_sp=50, N=100e3)).proposals[0].changes["A_s_sp"] <= 130


def test_an_approved_anchor_keeps_its_size_and_embedment():
    bracket = examples(ELEMENT)[-1]
    sizing = ELEMENT.size(bracket.inputs, ELEMENT.table(bracket.cases))
    assert [set(proposal.changes) for proposal in sizing.proposals] == [
        {"t_fix", "throat"},
        {"c_y_min"},
    ]


def plan_items(member, kind, check=None):
    plan = ELEMENT.sketch(member.assessment.scene(check=check))[0]
    return [item for item in plan.items if isinstance(item, kind)]


def shaded(member, style, check=None):
    shapes = plan_items(member, Shape, check)
    return sum(abs(signed_area(shape.points)) for shape in shapes if shape.style is style)


def test_the_plan_shades_the_area_of_the_selected_check():
    member = Checked(x_max=250, M_y=-20e6, V_x=1e4)
    assert shaded(member, Style.FAILURE, "cone") == approx(450 * 800)
    assert shaded(member, Style.FAILURE, "pry-out") == approx(650 * 800)
    assert shaded(member, Style.FAILURE, "edge-x-max") == approx(150 * (200 + 650) / 2)
    assert shaded(member, Style.FAILURE, "steel-tension") == 0
    assert 0 < shaded(member, Style.COMPRESSION) < 320 * 160
    face = ELEMENT.sketch(member.assessment.scene(check="edge-x-max"))[1]
    (area,) = (s for s in face.items if isinstance(s, Shape) and s.style is Style.FAILURE)
    assert abs(signed_area(area.points)) == approx(650 * 225)


@pytest.mark.parametrize(
    ("layout", "start", "to"),
    [
        ({}, (100, -100), (125, -80)),
        ({"layout": "circle", "first_angle": 0}, (0, 140), (-120, 0)),
        ({"layout": "free"}, (-100, 100), (-60, 115)),
        ({"n_x": 1, "n_y": 1}, (0, 0), (40, 25)),
    ],
)
def test_a_dragged_anchor_lands_where_it_is_put(layout, start, to):
    member = Checked(**layout)
    handle = next(each for each in plan_items(member, Handle) if each.point == approx(start))
    before, after = (
        member.assessment.inputs.plan(),
        changed(member.assessment, handle.move(to)).inputs.plan(),
    )
    assert after.points[before.points.index(handle.point)] == approx(to)


def test_a_dragged_edge_moves_along_its_own_axis():
    handle = next(h for h in plan_items(Checked(y_min=-300), Handle) if h.point[1] == -300)
    assert handle.move((55, -245)) == {"y_min": -245}


def chart(member, id):
    return next(spec for spec in ELEMENT.charts if spec.id == id).build(member.assessment.scene())


def test_the_embedment_chart_follows_the_cone_formula():
    plot = chart(Checked(n_x=1, n_y=1, dense_bars=False, N=50e3), "embedment")
    cone = next(series for series in plot.series if series.label.template == "Concrete cone")
    assert cone.y == approx(8.9 * 30**0.5 * cone.x**1.5 / 1.5)
    assert plot.guides[1].move(243) == {"h_ef": 245}


def test_the_interaction_chart_puts_the_case_at_its_ratios():
    member = Checked(x_max=300, N=60e3, V_x=15e3)
    point = chart(member, "interaction").series[-1]
    assert (*point.x, *point.y) == approx(
        (member["edge-x-max"].utilisation, member["cone"].utilisation)
    )


@pytest.mark.parametrize(
    ("impossible", "field"),
    [
        ({"x_max": 105}, "x_max"), ({"b_y": 210}, "b_y"), ({"s_x": 29}, "s_x"),
        ({"h": 210}, "h_ef"), ({"c_x_max": 9}, "c_x_max"),
        ({"d_h": 20}, "d_h"), ({"f_yk": 900}, "f_yk"), ({"n_x": 7, "n_y": 6}, "n_x"),
    ],
)  # fmt: skip
def test_an_impossible_anchorage_is_marked_at_its_field(impossible, field):
    member = replace(ELEMENT.starters[0].inputs, **impossible)
    assert [problem.path for problem in member.problems()] == [(field,)]

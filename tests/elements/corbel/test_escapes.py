"""Corbels that an engineer would reject, each beside a sound twin, under every design code."""

import math

import pytest
from pytest import approx

from shearkey.calc import Status
from tests.elements.corbel.corbels import ACI, ACI_TRUSS, EN, NBR, NBR_TRUSS, check, corbel, step

every_code = pytest.mark.parametrize("code", [EN, ACI, ACI_TRUSS, NBR, NBR_TRUSS])


@every_code
def test_twin_corbels_are_no_wider_than_their_column(code):
    assert corbel(code, V=200e3, twin=True, b_col=399).result.status is Status.NOT_VERIFIED
    assert corbel(code, V=200e3, twin=True, b_col=400).result.status is Status.PASS


@every_code
def test_a_welded_bearing_needs_its_horizontal_force(code):
    assert corbel(code, V=200e3, bearing="restrained").result.status is Status.NOT_VERIFIED
    assert corbel(code, V=200e3, H=50e3, bearing="restrained").result.status is Status.PASS


@every_code
def test_an_inward_force_above_v_is_not_taken_as_zero(code):
    assert corbel(code, V=200e3, H=-201e3).result.status is Status.NOT_VERIFIED
    assert corbel(code, V=200e3, H=-200e3).result.status is Status.PASS


@every_code
def test_the_tie_cannot_sink_into_the_corbel(code):
    """The bars allow 500 - 30 - 8 - 16/2 = 454, and h/5 is 100."""
    assert check("depth-lowered", code, V=100e3, d=353).status is Status.FAIL
    assert check("depth-lowered", code, V=100e3, d=355).status is Status.PASS


@every_code
def test_wide_hangers_need_inner_legs(code):
    wide = {"hung": True, "b": 1000, "b_p": 900, "b_col": None}
    outer, inner = (check("leg-spacing", code, legs=legs, **wide) for legs in (2, 3))
    assert (outer.status, outer.demand) == (Status.FAIL, approx(1000 - 60 - 8))
    assert inner.status is Status.PASS


def test_the_eurocodes_links_need_inner_legs_only_where_they_are_required():
    wide = {"a": 300, "L": 500, "b": 1000, "b_p": 900, "b_col": None}
    assert check("leg-spacing", EN, V=400e3, **wide).status is Status.FAIL
    assert check("leg-spacing", EN, V=50e3, **wide).status is Status.NOT_REQUIRED


@pytest.mark.parametrize(("code", "needed"), [(EN, 25 + 10), (NBR, 25)])
def test_hangers_need_their_own_cover(code, needed):
    hung = {"hung": True, "hangers": 2, "hanger": 25, "d": None}
    assert check("hanger-cover", code, cover=needed - 1, **hung).status is Status.FAIL
    assert check("hanger-cover", code, cover=needed, **hung).status is Status.PASS


@pytest.mark.parametrize("code", [EN, ACI, ACI_TRUSS])
def test_steel_far_beyond_the_bearing_does_not_hold_it_together(code):
    """The reach is 200 + 75 + 450 = 725, half of the length over which the stirrups stand."""
    leg, cross_bar = math.pi * 4**2, math.pi * 8**2
    assert step("A_t", code, L=1480, links=6, splitting_bars=0) == approx(3 * leg)
    assert step("A_t", code, L=755, links=6, splitting_bars=0) == approx(6 * leg + cross_bar)


@pytest.mark.parametrize("code", [EN, NBR, NBR_TRUSS])
def test_a_bearing_of_no_type_leaves_its_pressure_not_checked(code):
    unnamed, named = (corbel(code, V=200e3, bearing=kind).result for kind in ("analysed", "steel"))
    assert [each.id for each in unnamed.not_checked] == ["bedding"]
    assert not named.not_checked


@pytest.mark.parametrize("code", [EN, ACI])
def test_an_inward_force_on_a_welded_bearing_has_been_analysed(code):
    assert corbel(code, V=200e3, H=-50e3, bearing="restrained").result.status is Status.PASS

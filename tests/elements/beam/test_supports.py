"""Anchorage, bearing and hangers; and a table of stations."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from shearkey.calc import Calc, Status
from shearkey.elements.beam import ELEMENT
from shearkey.elements.beam.inputs import AddedBars, LineLoad, Loads, PointLoad, Zone
from shearkey.member.assessment import assess
from shearkey.project.checking import check_member
from shearkey.project.starters import new_member
from shearkey.standards.aci318 import beams as aci
from shearkey.standards.en1992_2004 import beams as en
from shearkey.standards.terms.beams import BarEnd
from shearkey.units import NEWTON_MM, POUND_INCH, Display
from tests.elements.beam.beams import A_W, CODES, SPAN, D, span, valid, warnings

F_YD, R = 500 / 1.15, 60 * 3500


def straight(units, bar, sigma_sd, cover, gap):
    return BarEnd(units, bar, sigma_sd, 0, 0, False, False, 600, cover, cover, gap)


@pytest.mark.parametrize(
    ("bar", "length"), [(8, 230), (12, 410), (16, 600), (25, 1010), (40, 1760)]
)
def test_the_concrete_centres_anchorage_lengths(bar, length):
    end = straight(NEWTON_MM, bar, F_YD, 25, 100)
    needed = en.anchored(Calc(), end, f_ck=25, f_cd=25 / 1.5, gamma_c=1.5).needed
    assert 10 * math.ceil(needed / 10) == length


def test_mccormac_and_brown_7_2_b():
    steel, K_tr = aci.Steel(3000, 60000, is_lightweight=False), 40 * 0.22 / (8 * 3)
    assert aci.l_d(Calc(), straight(POUND_INCH, 1, 60000, 2, 2), steel, K_tr) == approx(
        44, rel=0.005
    )


def test_the_bottom_bars_anchor_the_pull_of_the_unreduced_shear():
    checked = span(bar_end_A="straight", cot_theta=2.5, N_span=-40e3)
    sigma, f_bd = (60 * 3350 * 1.25 + 40e3) / 1963, 2.25 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5
    alpha_5 = 1 - 0.04 * R / 300**2  # the gap of 41 mm leaves α2 = 1
    check = checked.result["anchorage-a"]
    assert (check.demand, check.capacity) == approx((alpha_5 * 25 * sigma / (4 * f_bd), 270))
    assert check.status is Status.FAIL


@pytest.mark.parametrize("code", [code for code in CODES if not code.endswith("slab")])
@pytest.mark.parametrize("end", ["bent", "straight", "not-given"])
def test_a_seat_too_short_fails_under_every_code_and_in_an_old_file(code, end):
    def anchorage(width):
        result = span(code=code, f_yk=400, bar_end_A=end, width_A=width, bar_bottom=20).result
        return {c.status for c in result.checks if c.id in ("anchorage-a", "seat-a")}, result

    assert Status.FAIL in anchorage(80)[0]
    statuses, wide = anchorage(700)
    assert statuses == (set() if end == "not-given" else {Status.PASS})
    assert [each.id for each in wide.not_checked] == (["anchorage"] if end == "not-given" else [])


def test_a_bar_over_32_mm_is_not_anchored_by_a_bend():
    capacities = [
        span(bar_end_A="bent", n_bottom=2, bar_bottom=bar).result["anchorage-a"].capacity
        for bar in (32, 40)
    ]
    assert capacities == [600 - 2 * 30 - 8, 300 - 30]


def test_the_top_bars_of_a_cantilever_must_be_anchored():
    balcony = {"system": "cantilever", "L": 3000, "bar_end_A": "straight"}
    assert span(**balcony).result["top-anchorage-a"].status is Status.FAIL
    assert span(**balcony, past_A=1400).result["top-anchorage-a"].status is Status.PASS


def test_an_aci_hook_with_little_cover_counts_only_inside_ties():
    hooked = {"code": "aci318-19", "bar_end_A": "bent"}
    assert span(**hooked, hook_ties=True).result["anchorage-a"].demand == 150
    assert span(**hooked).result["anchorage-a"].demand > 900


def test_bearing_and_node():
    result, F = span(bar_end_A="bent", cot_theta=2).result, 60 * 3350
    assert (result["bearing-a"].demand, result["bearing-a"].capacity) == approx(
        (R / 300**2, 0.85 * 0.88 * 20)
    )
    theta = math.atan(R / F)
    face = 300 * math.sin(theta) + 100 * math.cos(theta)
    assert result["node-a"].demand == approx(R / math.sin(theta) / (300 * face))


def test_a_monolithic_end_needs_top_bars():
    check = span(monolithic=True, A_top=226).result["fixity-a"]
    assert (check.demand, check.status) == (
        approx(0.15 * 60 * 7000**2 / 8 / (0.9 * D * F_YD)),
        Status.FAIL,
    )


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, Status.NOT_VERIFIED),
        ({"hangers": 3}, Status.FAIL),
        ({"hangers": 4}, Status.PASS),
        ({"elsewhere_hangers": "Sheet 12"}, Status.PASS),
        ({"hangers": 3, "elsewhere_hangers": "Sheet 12"}, Status.FAIL),
    ],
)
def test_an_indirect_support_needs_hangers_for_its_reaction(changes, status):
    """210 kN need 483 mm², and a hanger has 157."""
    assert span(support_A="indirect", **changes).result.status is status


def test_hung_loads_add_to_the_stirrups():
    check = span(loads_on_top=False, cot_theta=2.5).result["hung-loads"]
    needed = 60 * 3350 / (0.9 * D * F_YD * 2.5) + 60 / F_YD
    assert (check.demand, check.capacity, check.status) == (
        approx(needed),
        approx(A_W),
        Status.FAIL,
    )
    point = (PointLoad(P=100e3, x=3000),)
    assert span(loads_on_top=False, point_loads=point, hangers=2).result[
        "hangers"
    ].demand == approx(135e3 / F_YD)


def test_a_flexible_bearing_counts_from_its_centre():
    near = {"line_loads": (), "point_loads": (PointLoad(kind="factored", P=350e3, x=600),)}
    checked = span(**near, reduces_near_loads=True, flexible_bearings=True)
    assert checked.result["shear"].demand == approx(600 / (2 * D) * 350e3 * 6400 / 7000)


def test_with_no_stirrups_the_shift_is_d():
    checked = span(has_stirrups=False, is_slab=True)
    assert checked.result["strut"].demand / 0.9 == approx(
        next(step.value for step in checked.recorded(0).outputs if step.symbol == "Delta F_td")
    )


def at_stations(x=None, scale_M=1, T=0.0, **changes):
    """The span of 7 m under 60 kN/m, as an analysis program gives it."""
    x = np.linspace(150, 6850, 21) if x is None else x
    cases = {
        str(at): Loads(x=at, T=T, V=60 * (3500 - at), M=scale_M * 30 * at * (7000 - at)) for at in x
    }
    return assess(
        ELEMENT, valid(replace(SPAN, mode="stations", **changes), {}), ELEMENT.table(cases)
    )


def test_a_table_of_stations_agrees_with_the_span():
    table, whole = at_stations().result, span().result
    assert table.status is Status.PASS and not warnings(at_stations())
    for id in ("bending", "chord", "strut"):
        assert table[id].utilisation == approx(whole[id].utilisation)
    assert table["shear"].demand == 60 * 3350
    assert at_stations(shear_at_control=True).result["shear"].demand == approx(60 * (3350 - 335))


@pytest.mark.parametrize(
    ("x", "status"),
    [
        (np.linspace(0, 7000, 15), Status.PASS),
        (np.linspace(500, 7000, 14), Status.NOT_VERIFIED),
        (np.linspace(0, 6500, 14), Status.NOT_VERIFIED),
        ([0.0, 3500.0, 7000.0], Status.NOT_VERIFIED),
        ([150.0], Status.NOT_VERIFIED),
        (np.linspace(0, 7500, 16), Status.NOT_APPLICABLE),
    ],
)
def test_the_stations_must_cover_the_beam(x, status):
    assert at_stations(x).result.status is status


def test_a_row_inside_a_support_is_skipped_only_for_one_at_its_face():
    inner = np.linspace(500, 6500, 13).tolist()
    assert at_stations([0.0, *inner, 7000.0]).result["shear"].demand == R
    assert at_stations([0.0, 150.0, *inner, 6850.0, 7000.0]).result["shear"].demand == 60 * 3350


def test_a_station_takes_the_weaker_steel_beside_it():
    zones = (Zone(count=1, s=100), Zone(count=None, s=400), Zone(count=9, s=100))
    assert at_stations(zones=zones).result["shear"].status is Status.FAIL
    for start, status in ((100, Status.PASS), (1500, Status.FAIL)):
        added = (AddedBars(count=3, bar=20, start=start, end=7000 - start),)
        assert at_stations(A_bottom=1400, added_bars=added).result["chord"].status is status


def test_the_bars_anchor_the_pull_of_a_torque_too():
    ends = {"bar_end_A": "straight", "cot_theta": 1, "closed_stirrups": True}
    plain, twisted = (at_stations(T=T, **ends).recorded(0)["F_E"].value for T in (0.0, 30e6))
    assert twisted - plain == approx(30e6 * 2 * (199 + 499) / (2 * 199 * 499) / 2)
    aci = {"code": "aci318-19", "bar_end_A": "straight", "closed_stirrups": True}
    assert at_stations(T=30e6, **aci).result["anchorage-a"].capacity == 270


def test_a_moment_in_the_wrong_unit_and_coarse_stations_give_warnings():
    assert "slope of the moment" in warnings(at_stations(scale_M=0.1))
    assert "more than d apart" in warnings(at_stations(np.linspace(0, 7000, 8)))


def test_a_section_turned_into_a_span_keeps_its_spacing_and_has_no_loads():
    member = new_member("beam").with_value(("s",), 300.0).with_value(("mode",), "span")
    assert member.values["zones"] == ({"count": None, "s": 300.0},)
    assert not member.values["line_loads"]
    assert check_member(member, Display()).status is Status.NOT_VERIFIED
    again = member.with_value(("zones", 0, "s"), 150.0).with_value(("mode",), "section")
    assert again.values["s"] == 150.0


def test_the_examples_leave_nothing_unchecked():
    for example in ELEMENT.examples:
        result = assess(ELEMENT, example.inputs, ELEMENT.table(example.cases)).result
        assert (result.status, result.not_checked) == (Status.PASS, ()), example.name


@pytest.mark.parametrize("code", [code for code in CODES if not code.endswith("slab")])
@pytest.mark.parametrize("scale_M", [0, 1e-3, 1 / 12])
def test_moments_that_are_missing_or_in_a_wrong_unit_do_not_pass(code, scale_M):
    result = at_stations(scale_M=scale_M, code=code, f_yk=400).result
    assert result["equilibrium"].status is Status.NOT_VERIFIED


def under_a_point_load(x, V=150e3, **changes):
    """At midspan. A station there has a row for each side."""
    rows = [(at, side) for at in x for side in (1, -1) if side * (3500 - at) >= 0]
    cases = {
        f"{at} {side}": Loads(x=at, V=side * V, M=150e3 * min(at, 7000 - at)) for at, side in rows
    }
    beam = valid(replace(SPAN, mode="stations", **changes), {})
    return assess(ELEMENT, beam, ELEMENT.table(cases)).result


def test_shears_in_a_wrong_unit_do_not_pass():
    result = under_a_point_load(np.linspace(0, 7000, 5), V=150, A_bottom=2800)
    assert (result.status, result["equilibrium"].status) == (Status.NOT_VERIFIED,) * 2


def test_a_peak_between_stations_is_not_overlooked():
    """The table shows 405 kN m, the peak is 525, and the section resists 433."""
    x = [150, 1500, 2700, 4300, 5500, 6850]
    assert under_a_point_load(x)["bending-between"].status is Status.NOT_VERIFIED
    assert under_a_point_load(sorted([*x, 3500]))["bending"].status is Status.FAIL
    assert under_a_point_load(x, A_bottom=2800).status is Status.PASS


def test_a_table_of_stations_takes_hung_loads():
    hung = {"loads_on_top": False, "cot_theta": 2.5}
    assert at_stations(**hung).result["hung-loads"].status is Status.NOT_VERIFIED
    result = at_stations(**hung, w_hung=60, P_hung=135e3, hangers=1).result
    needed = 60 * 3350 / (0.9 * D * F_YD * 2.5) + 60 / F_YD
    assert (result["hung-loads"].demand, result["hangers"].demand) == approx((needed, 135e3 / F_YD))
    assert result["hung-loads"].status is result["hangers"].status is Status.FAIL


def test_a_support_that_must_hold_the_beam_down_is_named():
    """The end moment lifts B by 43 kN, and the load presses it by 35 or by 70."""
    for w, left in ((10, ["bearing"]), (20, [])):
        result = span(M_A=-300e6, line_loads=(LineLoad(kind="factored", w=w),)).result
        assert [each.id for each in result.not_checked] == left

"""The bearing, the width, the joint and the tip. The expected values are worked out here."""

import math

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.corbel import ELEMENT
from shearkey.member.assessment import assess
from shearkey.member.modes import mode_of
from shearkey.units import Display
from tests.elements.corbel.corbels import (
    ACI,
    ACI_TRUSS,
    EN,
    FINAL_LOADS,
    NBR,
    NBR_TRUSS,
    check,
    corbel,
    step,
)
from tests.support.members import random_members

CODES = [EN, ACI, ACI_TRUSS, NBR, NBR_TRUSS]
F_YD, F_CD = 500 / 1.15, 35 / 1.5


def left(code, **changes):
    return [each.id for each in corbel(code, **changes).result.not_checked]


@pytest.mark.parametrize("code", CODES)
def test_every_check_belongs_to_a_mode_and_every_mode_is_answered(code):
    modes = ELEMENT.code(code).modes
    for member, table in random_members(ELEMENT, code, 25, cases=1):
        for each in assess(ELEMENT, member, table).result.checks:
            assert each.id in ("scope", "solution", "annex") or mode_of(modes, each.id), each.id
            assert "no check for it" not in Display().text(each.reason or each.title), each.id


def test_a_new_corbel_passes_with_every_mode_checked_and_no_hidden_bend():
    for example in (*ELEMENT.starters, *ELEMENT.local_starters):
        result = assess(ELEMENT, example.inputs, ELEMENT.table(example.cases)).result
        assert (result.status, result.not_checked) == (Status.PASS, ())
        assert example.inputs.mandrel is example.inputs.tail is None


@pytest.mark.parametrize("code", CODES)
def test_only_the_width_that_the_load_reaches_counts(code):
    wide = {"V": 100e3, "b_col": None, "bars": 12}
    assert check("width", code, b=300 + 4 * 200, **wide).status is Status.PASS
    assert check("width", code, b=1101, **wide).status is Status.NOT_VERIFIED
    assert "spread" in left(code, b=1101, elsewhere_spread="Sheet 4", **wide)


@pytest.mark.parametrize(("code", "strength"), [(EN, F_YD), (ACI, 375), (ACI_TRUSS, 375)])
def test_a_narrow_bearing_needs_steel_across_the_corbel(code, strength):
    across = check("splitting-bars", code, b_p=200, bearing="steel", links=1, splitting_bars=0)
    assert across.demand == approx(0.25 * 0.5 * 400e3 / strength)
    assert across.capacity == approx(201.06 + 50.27, abs=0.01)


def test_a_soft_pad_adds_steel_both_ways():
    result = corbel(EN, t=30).result
    assert result["pad-steel"].demand == approx(0.25 * 30 / 150 * 400e3 / F_YD)
    assert result["splitting-bars"].demand == approx(0.25 * (0.25 + 30 / 300) * 400e3 / F_YD)


@pytest.mark.parametrize(
    ("code", "changes", "most"),
    [
        (EN, {"bearing": "dry"}, 0.3 * F_CD),
        (EN, {"bearing": "mortar", "f_bed": 8}, 8),
        (EN, {"bearing": "mortar", "f_bed": 40}, 0.85 * F_CD),
        (NBR, {"bearing": "dry", "f_ck": 28}, 0.84),
        (NBR, {"bearing": "dry"}, 1),
        (NBR, {"bearing": "mortar"}, 5),
    ],
)
def test_the_contact_pressure_follows_the_bearing(code, changes, most):
    assert check("contact", code, **changes).capacity == approx(most)


def test_a_bedding_of_unknown_strength_is_not_checked_unless_none_would_do():
    assert left(EN, bearing="mortar") == ["bedding"]
    assert check("contact", EN, bearing="mortar", l_p=60).status is Status.FAIL


def test_a_plain_pad_takes_7_mpa_at_the_characteristic_load():
    small = {"V": 378e3, "b_p": 200}
    assert check("pad", NBR, **small).utilisation == approx(9 / 7)
    assert check("pad", NBR, V_k=1e3, **small).utilisation == approx(9 / 7)
    assert check("pad", NBR, V_k=360e3).utilisation == approx(8 / 7)
    assert (left(NBR), left(NBR, V_k=290e3), left(NBR, bearing="laminated")) == (
        ["bedding"],
        [],
        [],
    )


@pytest.mark.parametrize(
    ("carried", "V", "least"),
    [("beam", 150e3, 90), ("beam", 400e3, 110), ("beam", 430e3, 140), ("rib", 400e3, 70),
     ("floor", 400e3, 30)],
)  # fmt: skip
def test_the_en_bearing_length_follows_the_member_and_the_stress(carried, V, least):
    assert check("seat-length", EN, carried=carried, V=V).demand == least


@pytest.mark.parametrize(
    ("span", "production", "allowance"),
    [(6000, "precast", 10), (24000, "precast", 20), (24000, "in-place", 25), (None, "factory", 30)],
)
def test_the_en_bearing_keeps_a_tolerance_from_the_tip(span, production, allowance):
    assert check("seat-edge", EN, span=span, production=production).demand == 30 + allowance


def test_the_aci_seat_follows_the_span_and_a_pad_stands_back():
    assert check("seat-length", ACI, span=18000).demand == approx(100)
    assert check("seat-length", ACI, span=6000).demand == approx(75)
    assert check("seat-edge", ACI, b_p=376).status is Status.FAIL


@pytest.mark.parametrize("code", [EN, ACI])
def test_an_old_seat_is_checked_only_if_it_suits_any_member(code):
    assert left(code, carried="not-given") == []
    assert left(code, carried="not-given", l_p=100, L=350) == ["seat"]


@pytest.mark.parametrize(
    ("joint", "mu"), [("very-smooth", 0.5), ("smooth", 0.6), ("rough", 0.7), ("keyed", 0.9)]
)
def test_a_joint_under_en_has_friction_alone(joint, mu):
    both, tie = (
        check("joint", EN, joint=joint, bars=6, stitches_cross=cross).capacity
        for cross in (True, False)
    )
    assert (both, tie) == approx((mu * (524.5 + 218.5 - 80) * 1e3, mu * 444.5e3), rel=2e-4)


def test_a_joint_is_capped_and_its_friction_must_be_anchored():
    heavy = check("joint", EN, joint="keyed", bar=25, stirrup=16, d=440, f_ck=20)
    assert heavy.capacity == approx(0.5 * 0.552 * 20 / 1.5 * 400 * 440)
    stress = step("sigma_sd", EN, V=250e3, joint="smooth", stitches_cross=False)
    assert stress == approx((250e3 / 0.6 + 50e3) / 1005.31, rel=1e-5)


def test_a_cross_bar_anchors_only_so_much():
    thick = {"bar": 25, "bars": 3, "f_ck": 30, "stirrup": 10, "b": 450, "d": None}
    assert step("tip.F_btd", EN, **thick) == approx(71e3, rel=0.005)
    assert step("tip.F_btd", EN, bar=12, f_ck=25) == approx(16 * 113.1 * 25 / 1.5, rel=1e-4)


def test_loops_take_the_factors_of_table_8_2():
    loops = {"front": "loops", "bar": 12, "bars": 4, "d": None}
    run = corbel(EN, **loops).recorded(0)
    alpha_2, length = 1 - 0.15 * (38 - 36) / 12, run["loops.l_b"].value
    mean = length / (150 / 0.7 + (length - 150) / alpha_2)
    assert run["loops.l_bd"].value == approx(0.7 * mean * run["loops.l_b,rqd"].value)
    assert step("loops.l_bd", EN, alpha_loop=1, **loops) == approx(run["loops.l_b,rqd"].value)


def test_a_very_short_brazilian_corbel_carries_the_moment_of_H():
    tie = check("tie-moment", NBR, H=300e3, t=150, **FINAL_LOADS)
    moment = 400e3 * 200 + 300e3 * 200
    y = 450 - math.sqrt(450**2 - 2 * moment / (0.85 * 25 * 400))
    assert tie.demand == approx((moment / (450 - y / 2) + 300e3) / F_YD)


def test_us_bars_have_their_nominal_areas_unless_the_file_is_old():
    us = {"aci_edition": "us", "bar": 12.7, "bars": 4}
    assert step("A_s", ACI, **us) == approx(0.8)
    assert step("A_s", ACI, nominal_areas=False, **us) == approx(math.pi / 4)


def test_phi_is_that_of_the_basis():
    assert step("A_n", ACI, phi_aci=0.6) == approx(80e3 / (0.6 * 500))


def test_friction_is_anchored_from_the_joint_and_not_from_the_bearing():
    result = corbel(EN, joint="rough", bars=6, d=None, h_col=650).result
    f_bd = 2.25 * 0.7 * 0.7 * 0.3 * 35 ** (2 / 3) / 1.5
    at_joint = (400e3 / 0.7 + 80e3 - 218.55e3) / 6
    assert result["cross-bar"].demand == approx(at_joint - math.pi * 16 * 125 * f_bd, rel=1e-4)
    assert result.status is Status.PASS

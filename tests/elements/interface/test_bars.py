"""Bars that are too far apart, too close, too short or too few, under every code."""

from dataclasses import replace

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.interface import ELEMENT
from shearkey.elements.interface.inputs import Loads
from shearkey.member.assessment import assess
from shearkey.member.element import OfficeRules
from shearkey.units import IN, KIP, KSI, MM, convert
from tests.elements.interface.joints import (
    AASHTO,
    CSA,
    EN04,
    EN23,
    F_CTD,
    F_YD,
    FIB,
    FRICTION,
    HORIZONTAL,
    NBR,
    joint,
    stress,
)
from tests.support.members import assessed

CODES = [code.id for code in ELEMENT.codes]
DEEP = {"h_new": 900, "h": 1800, "tau": 1}


def failing(assessment):
    return {check.id for check in assessment.result.checks if not check.status.is_acceptable}


def left(assessment):
    return {each.id for each in assessment.result.not_checked}


def demand_mm(assessment, id):
    check = assessment.result[id]
    return convert(check.demand, check.unit, MM)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("mode", ["composite", "segment", "direct"])
def test_enough_steel_in_rows_too_far_apart_fails(code, mode):
    if (code, mode) != (HORIZONTAL, "direct"):
        far = {"bar": 16, "legs": 4, "s": 1300, "L": 2000, "f_yk": 420}
        assert failing(joint(code, tau=1.6, mode=mode, **far)) >= {"spacing-along"}


@pytest.mark.parametrize("code", CODES)
def test_one_leg_cannot_serve_a_wide_joint(code):
    assert "spacing-across" in failing(joint(code, tau=4, b=1300, legs=1, bar=16, s=75))


def test_the_limits_on_spacing_where_a_code_has_none():
    def most(**changes):
        return assessed(ELEMENT, **changes).result["spacing-along"].capacity

    assert most() == approx(0.75 * 640)
    assert most(alpha=45) == approx(1.5 * 640)
    assert most(h=300, d=260) == 300


def test_shear_friction_does_not_spare_a_beam_its_least_ties():
    pressed = joint(FRICTION, mode="segment", rho=0, tau=0.3, sigma_n=1)
    assert "minimum-steel" in failing(pressed)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("crowded", [{"s": 25}, {"legs": 12}])
def test_bars_that_concrete_cannot_pass_fail_whatever_the_aggregate(code, crowded):
    assert failing(joint(code, **crowded)) - {"side-cover"} == {"clear-gap"}


def test_close_bars_ask_for_the_aggregate():
    assert left(joint(s=40)) == {"fit"} and not left(joint(s=65))
    assert not failing(joint(s=40, d_g=25)) and failing(joint(s=40, d_g=26)) == {"clear-gap"}


@pytest.mark.parametrize(
    ("code", "end", "length"),
    [
        (EN04, "straight", 10 * F_YD / (4 * 2.25 * F_CTD)),
        (EN04, "hooked", 0.7 * 10 * F_YD / (4 * 2.25 * F_CTD)),
        (FIB, "straight", 10 * F_YD / (4 * 2.25 * F_CTD)),
        (EN23, "straight", 50 * 10 * (F_YD / 435) ** 1.5 * (25 / 30) ** 0.5 * 0.6 ** (1 / 3)),
        (NBR, "straight", 10 * F_YD / (4 * 2.25 * F_CTD * 1.5 / 1.4)),
        (FRICTION, "straight", 500 * 1.15 * 10 / (2.1 * 30**0.5)),
        (FRICTION, "hooked", 150),
        (CSA, "straight", 0.6 * 0.8 * 10 * 500 / 30**0.5),
        (CSA, "hooked", 100 * 10 * 1.25 / 30**0.5),
        (AASHTO, "straight", 2.4 * 10 * 72.519 / 4.3511**0.5),
        (EN04, "link", 100),
        (FRICTION, "link", 150),
    ],
)
def test_the_length_that_a_bar_needs(code, end, length):
    found = joint(code, bar_end=end, embedment=0.99 * length, **DEEP)
    assert demand_mm(found, "anchorage") == approx(length, rel=1e-4)
    assert failing(found) == {"anchorage"}
    assert not failing(joint(code, bar_end=end, embedment=1.01 * length, **DEEP))


@pytest.mark.parametrize("code", CODES)
def test_poor_bond_needs_longer_bars(code):
    straight = {"bar_end": "straight", **DEEP}
    good, poor = (joint(code, poor_bond=each, **straight) for each in (False, True))
    assert demand_mm(poor, "anchorage") >= 1.19 * demand_mm(good, "anchorage")


def test_bars_of_unknown_form_fail_where_none_could_anchor_and_are_otherwise_not_checked():
    def unknown(code=EN04, tau=1, **changes):
        return joint(code, tau=tau, bar_end="not-given", **changes)

    assert failing(unknown(h_new=99)) == {"anchorage"}
    assert failing(unknown(FRICTION, h_new=149)) == {"anchorage"}
    assert failing(unknown(mode="segment", h_new=49)) == {"anchorage"}
    for possible in (unknown(h_new=100), unknown(mode="segment", h_new=50)):
        assert not failing(possible) and left(possible) == {"anchorage"}
    spare = unknown(tau=0.5, h_new=49)
    assert not failing(spare) and not left(spare)


def test_bars_need_cover_beyond_their_ends():
    assert failing(joint(h_new=150, embedment=141)) == {"cover"}
    short = {"tau": 1, "anchorage": "partial", "h_new": 150}
    assert failing(joint(EN23, embedment=141, **short)) == {"cover"}
    assert not failing(joint(EN23, embedment=140, **short))


@pytest.mark.parametrize("code", CODES)
def test_bars_need_cover_at_their_sides(code):
    rib = {"mode": "segment", "tau": 0.1, "legs": 1, "bar": 16, "s": 150}
    assert failing(joint(code, b=47, **rib)) == {"side-cover"}
    assert not failing(joint(code, b=49, **rib))


@pytest.mark.parametrize("code", CODES)
def test_a_thick_link_is_anchored_as_a_hooked_bar(code):
    def needed(bar, end):
        beam = {"mode": "segment", "s": 300, "bar": bar, "bar_end": end}
        return demand_mm(joint(code, **beam, **DEEP), "anchorage")

    assert (needed(16, "link"), needed(22, "link")) == approx((80, 176))
    assert needed(25, "link") == needed(25, "hooked") > 200


@pytest.mark.parametrize(
    ("code", "more"),
    [(FRICTION, {}), (CSA, {}), (EN04, {"cracked": True}), (EN23, {"dynamic": True})],
)
@pytest.mark.parametrize(
    ("flaw", "check"), [({"embedment": 10}, "anchorage"), ({"bar": 16, "s": 1100}, "spacing-along")]
)
def test_bars_that_tie_a_pressed_joint_must_be_spread_and_anchored(code, more, flaw, check):
    foot = {"tau": 0.6, "sigma_n": 2, "sigma_perm": 2, "foot_of": "other", **more}
    assert not failing(joint(code, **foot))
    assert check in failing(joint(code, **foot, **flaw))
    assert not failing(joint(code, elsewhere_ties="S-12", **foot, **flaw))


def test_both_diagonals_of_a_lattice_must_fit_in_its_pitch():
    girder = {"tau": 1, "lattice": True, "d_g": 10}
    steep = {"alpha_2": 80, **girder}  # 30 mm between the axes needs a pitch of 60/sin 80°
    assert failing(joint(s=60.5, **steep)) == {"clear-gap"} and not failing(joint(s=61, **steep))
    flat = joint(s=130, alpha=45, alpha_2=135, **girder)  # 65 mm high
    assert flat.result["anchorage"].capacity == approx(32.5 * 2**0.5)
    assert failing(flat) == {"anchorage"}


@pytest.mark.parametrize("code", [FRICTION, "aci318-25-shear-friction", CSA])
@pytest.mark.parametrize("steel", [{"legs": 0}, {"legs": 1, "bar": 5, "s": 1000}])
def test_friction_alone_is_no_pass_under_an_american_code(code, steel):
    foot = {"tau": 0.6, "sigma_n": 2, "sigma_perm": 2, "foot_of": "other", **steel}
    assert failing(joint(code, **foot)) == {"friction-alone"}
    assert not failing(joint(code, elsewhere_ties="S-12", **foot))


@pytest.mark.parametrize("code", [EN04, EN23, FIB])
def test_a_european_joint_that_leans_on_its_compression_says_so(code):
    assert left(joint(code, rho=0, tau=1, sigma_n=2)) == {"ties"}
    assert not left(joint(code, rho=0, tau=0.4, sigma_n=2))


@pytest.mark.parametrize("code", [EN04, EN23])
def test_with_no_cohesion_either_it_is_not_verified(code):
    assert failing(joint(code, rho=0, tau=1, sigma_n=2, cracked=True)) == {"friction-alone"}


@pytest.mark.parametrize(("foot", "ratio"), [("wall", 0.0012), ("column", 0.005)])
def test_aci_asks_for_dowels_at_a_foot_whatever_the_shear(foot, ratio):
    found = joint(FRICTION, rho=0.001, tau=0, foot_of=foot)
    assert found.result["minimum-steel"].utilisation == approx(ratio / 0.001)


@pytest.mark.parametrize(
    ("changes", "tau", "factor"),
    [
        ({"alpha_2": 90}, 1, (1.7 * 0.5**0.5 + 0.7) / 2),
        ({"alpha_2": 90}, -1, (-0.3 * 0.5**0.5 + 0.7) / 2),
        ({"alpha_2": 90, "reverses": True}, 1, (-0.3 * 0.5**0.5 + 0.7) / 2),
        ({"alpha_2": 135}, 1, 0.7 * 0.5**0.5),
        ({"alpha_2": 135}, -1, 0.7 * 0.5**0.5),
        ({"alpha_2": 50}, -1, 0),
    ],
)
def test_a_lattice_girder_sums_its_two_diagonals(changes, tau, factor):
    girder = joint(tau=tau, lattice=True, alpha=45, **changes)
    assert stress(girder, "tau_s") == approx(2 * 0.004 * F_YD * factor)


@pytest.mark.parametrize("angles", [(44, 90), (90, 136)])
def test_a_lattice_girder_lies_within_45_and_135_degrees(angles):
    girder = joint(lattice=True, alpha=angles[0], alpha_2=angles[1])
    assert girder.result.status is Status.NOT_APPLICABLE


def test_aashto_takes_nominal_areas_and_the_depth_to_the_middle_of_the_slab():
    inches = {"b": 20, "L": 12, "s": 12, "bar": 0.5, "h_new": 8, "h": 80, "d": 76, "embedment": 5}
    sizes = {name: value * IN.factor for name, value in inches.items()}
    materials = {"f_ck": 4 * KSI.factor, "f_yk": 60 * KSI.factor}
    girder = assessed(ELEMENT, Loads(V=288 * KIP.factor), code=AASHTO, **sizes, **materials)
    run = girder.recorded(0)
    assert (run["A_s"].value, run["V_Rd"].value) == approx((0.4, 0.9 * 91.2))
    assert run["tau_Ed"].value == approx(288 / (20 * 72))


def test_size_keeps_to_the_office_rules():
    member = joint(tau=1.5, embedment=170)
    rules = OfficeRules(bars=(12.0, 16.0), spacings=(100.0, 150.0, 300.0), target=0.8)
    proposals = ELEMENT.size(member.inputs, member.table, rules).proposals
    assert {(each.changes["bar"], each.changes["s"]) for each in proposals} == {
        (12, 150),
        (16, 300),
    }
    for each in proposals:
        sized = assess(ELEMENT, replace(member.inputs, **each.changes), member.table)
        assert sized.result.utilisation <= 0.8


def test_size_offers_only_bars_that_can_anchor_and_steel_that_counts():
    thin = joint(tau=1, mode="segment", h_new=55)
    proposals = ELEMENT.size(thin.inputs, thin.table).proposals
    assert {each.changes["bar"] for each in proposals} == {6, 8}
    light = joint(NBR, tau=0.3)
    assert ELEMENT.size(light.inputs, light.table).proposals[0].changes["s"] == 250


def test_a_new_member_has_every_mode_checked():
    for example in (*ELEMENT.starters, *ELEMENT.local_starters):
        found = assess(ELEMENT, example.inputs, ELEMENT.table(example.cases))
        assert found.result.status is Status.PASS and not left(found)


@pytest.mark.parametrize(("code", "symbol"), [(FRICTION, "v_u"), (CSA, "v_f"), (EN04, "tau_Ed")])
def test_the_working_is_in_the_codes_own_symbols(code, symbol):
    assert symbol in {step.symbol for step in joint(code).steps["shear"]}


def test_ticking_lattice_girders_does_not_double_square_bars():
    ticked = replace(ELEMENT.starters[0].inputs, lattice=True)
    assert any(ticked.problems()) and not any(replace(ticked, alpha_2=60).problems())

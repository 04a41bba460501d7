"""Mistakes that corbel calculations are known for. The expected values are worked out here."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.corbel import ELEMENT
from shearkey.inputs import validate, values_of
from shearkey.studies.compare import estimates
from shearkey.units import Display
from tests.elements.corbel.corbels import (
    ACI,
    ACI_TRUSS,
    EN,
    FINAL_LOADS,
    NBR,
    NBR_TRUSS,
    PAPER,
    PCI,
    check,
    corbel,
    step,
)


def test_aci_takes_phi_as_0_75_for_flexure_and_tension_too():
    run = corbel(ACI, V=450e3, H=90e3, a=300, f_yk=420).recorded(0)
    assert run["A_n"].value == approx(90e3 / (0.75 * 420))
    A_f = run["A_f"].value
    lever = 450 - A_f * 420 / (0.85 * 35 * 400) / 2
    assert 0.75 * A_f * 420 * lever == approx(450e3 * 300 + 90e3 * 60)


def test_strong_steel_counts_for_420_in_aci_friction_and_435_in_brazil():
    assert step("A_vf", ACI, f_yk=550) == approx(400e3 / (0.75 * 1.4 * 420))
    assert step("A_vf", ACI, f_yk=550, aci_edition="us") == approx(
        400e3 / 4.44822 / (0.75 * 1.4 * 60000), rel=1e-5
    )
    assert check("tie", NBR, f_yk=600, **FINAL_LOADS).demand == approx(0.8 * 400e3 / (1.4 * 435))


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({"f_ck": 25}, 5.0),
        ({"f_ck": 50}, 7.3),
        ({"f_ck": 100}, 11),
        ({"f_ck": 50, "joint": "rough"}, 7.3),
        ({"f_ck": 50, "joint": "smooth"}, 5.5),
        ({"f_ck": 50, "joint": "steel"}, 5.5),
        ({"f_ck": 50, "lambda_": 0.75, "a": 225}, 4.55),
        ({"f_ck": 20, "lambda_": 0.75, "a": 225}, 3.3),
    ],
)
def test_the_aci_limit_on_shear_follows_the_concrete_and_the_joint(changes, stress):
    assert check("shear", ACI, **changes).capacity == approx(0.75 * stress * 400 * 450)


@pytest.mark.parametrize("H", [-50e3, 0, 79e3])
def test_the_least_H_acts_in_the_tie_and_in_the_moment(H):
    run = corbel(ACI, H=H).recorded(0)
    assert run["A_n"].value == approx(80e3 / (0.75 * 500))
    assert run["M_u"].value == approx(400e3 * 200 + 80e3 * (50 + 10))
    run = corbel(EN, H=H).recorded(0)
    moment = 400e3 * run["a_1"].value + 80e3 * 60
    assert run["T"].value == approx(moment / run["z"].value + 80e3)


def test_shear_stress_is_on_b_d_and_stitches_count_by_their_legs():
    assert check("shear", NBR, **FINAL_LOADS).demand == approx(400e3 / (400 * 450))
    assert check("stitches", ACI, stitches=5, legs=4).capacity == approx(1005.3, abs=0.05)


def test_both_brazilian_rules_for_stitches_are_met():
    result = corbel(NBR, V=450e3, a=270, L=450, bars=6, stitches=4, **FINAL_LOADS).result
    A_sv = 0.7 * 450e3 / (500 / 1.15)
    assert result["stitches"].demand == approx(0.4 * A_sv * 2 / 3)
    assert result["stitches-6118"].demand == approx(0.4 * 6 * 201.06, rel=1e-4)
    assert result["stitches"].status is Status.PASS
    assert result["stitches-6118"].status is result.status is Status.FAIL


@pytest.mark.parametrize(
    ("code", "changes", "gamma_n"),
    [
        (NBR, {}, 1.2),
        (NBR, {"production": "precast"}, 1.2),
        (NBR, {"production": "precast", "permanent_dominant": True}, 1.1),
        (NBR, {"production": "factory"}, 1.1),
        (NBR, {"production": "factory", "permanent_dominant": True}, 1.0),
        (NBR, {"gamma_n_included": True}, 1.0),
        (PAPER, {}, 1.3),
        (PAPER, {"production": "factory"}, 1.2),
        (PAPER, {"stitches": 0}, 1.6),
        (PAPER, {"stitches": 0, "production": "factory"}, 1.5),
    ],
)
def test_gamma_n_is_applied_once_to_both_loads(code, changes, gamma_n):
    run = corbel(code, H=150e3, **changes).recorded(0)
    assert (run["V_d"].value, run["H_d"].value) == approx((gamma_n * 400e3, gamma_n * 150e3))


@pytest.mark.parametrize(
    ("bearing", "share"),
    [("dry", 0.8), ("mortar", 0.5), ("elastomer", 0.16), ("ptfe", 0.08), ("steel", 0.25),
     ("concrete-steel", 0.4)],
)  # fmt: skip
def test_the_brazilian_H_follows_the_bearing(bearing, share):
    assert step("H_d", NBR, bearing=bearing) == approx(share * 1.2 * 400e3)


def test_a_welded_bearing_needs_its_H_from_an_analysis():
    assert corbel(NBR, bearing="restrained").result.status is Status.NOT_VERIFIED
    assert corbel(NBR, bearing="restrained", H=50e3).result.status is Status.PASS


def test_at_half_d_nbr_9062_says_very_short_and_nbr_6118_short():
    f_yd = 500 / 1.15
    below, at, above = (corbel(NBR, a=a, **FINAL_LOADS).result for a in (224.9, 225, 225.1))
    assert at["tie"].demand == approx(0.8 * 400e3 / (1.4 * f_yd))
    assert above["tie"].demand == approx((0.1 + 225.1 / 450) * 400e3 / f_yd)
    assert at["strut"].status is above["shear"].status is Status.NOT_REQUIRED
    assert at["tie-6118"].demand == approx(400e3 * (225 + 75) / (450 - 50) / f_yd)
    assert "tie-6118" not in {each.id for each in below.checks}


def test_the_truss_turns_about_the_centre_of_its_node():
    run = corbel(EN, V=500e3, H=100e3).recorded(0)
    x, y, z, C = (run[symbol].value for symbol in ("x", "y", "z", "C"))
    strength = 0.86 * 35 / 1.5
    assert (x * 400 * strength, y * 400 * strength) == approx((500e3, C))
    assert z == approx(450 - y / 2)
    assert C * z == approx(500e3 * (200 + x / 2) + 100e3 * 60)


def test_a_steep_strut_is_cut_back_and_a_flat_one_refused():
    assert step("tan theta", EN, a=100) == approx(2.5)
    assert corbel(EN, a=420, L=600).result.status is Status.NOT_APPLICABLE
    assert check("strut-angle", ACI_TRUSS, V=300e3, H=300e3, a=850, L=1000).status is Status.FAIL


def test_the_two_pairs_of_en_factors_are_kept_apart():
    usual = corbel(EN, a=250).result
    links = corbel(EN, a=250, k_1_links=0.5, k_2_links=1).result
    nodes = corbel(EN, a=250, k_1_node=0.8, k_2_node=0.6).result
    for check_id in ("stitches", "links"):
        assert links[check_id].demand == approx(2 * usual[check_id].demand)
        assert nodes[check_id].demand == usual[check_id].demand
    assert links["bearing"].capacity == usual["bearing"].capacity
    assert nodes["bearing"].capacity == approx(0.6 * 0.86 * 35 / 1.5)


@pytest.mark.parametrize(("a", "waived"), [(240, {"links"}), (250, set()), (260, {"stitches"})])
def test_the_en_links_turn_on_a_over_h(a, waived):
    checks = corbel(EN, a=a).result.checks
    assert {each.id for each in checks if each.status is Status.NOT_REQUIRED} & {
        "links",
        "stitches",
    } == waived


def test_the_aci_node_is_no_stronger_than_its_strut():
    assert step("x", ACI_TRUSS) == approx(400e3 / (0.75 * 0.85 * 0.75 * 35 * 400))
    assert check("top-node", ACI_TRUSS).capacity == approx(0.75 * 0.85 * 0.75 * 35)


def test_a_research_law_keeps_its_upper_limit_and_gives_no_verdict():
    assessment = corbel(EN, f_ck=20, bar=20)
    found = {each.method.id: each for each in estimates(assessment)}
    for method, stress in (
        ("machado-pimenta-ultimate", 4.6),
        ("aci318-95", 4),
        ("mattock-1976", 6),
    ):
        assert found[method].step.value == approx(stress * 400 * 450)
        assert found[method].remarks
    assert corbel(PCI).result.status is Status.NOT_VERIFIED


@pytest.mark.parametrize(
    ("code", "least"),
    [
        (ACI, 504),
        (ACI_TRUSS, 504),
        (NBR, 504),
        (EN, 0.26 * 0.3 * 35 ** (2 / 3) / 500 * 400 * 450),
    ],
)
def test_the_minimum_tie_governs_a_light_load(code, least):
    result = corbel(code, V=20e3, bar=12, bars=2).result
    assert result.steel_required.value == approx(least)
    assert (result["tie"].status, result["minimum-steel"].status) == (Status.PASS, Status.FAIL)


@pytest.mark.parametrize("code", [EN, ACI, ACI_TRUSS, PAPER])
def test_a_negative_root_fails_and_no_steel_suffices(code):
    result = corbel(code, V=9000e3, a=140).result
    assert result.status is result["solution"].status is Status.FAIL
    assert result.steel_required.value == math.inf


def test_a_strut_of_negative_width_fails():
    strut = check("strut", NBR, H=320e3, a=300, L=380, **FINAL_LOADS)
    assert (strut.status, strut.utilisation) == (Status.FAIL, None)


@pytest.mark.parametrize("code", [EN, ACI, ACI_TRUSS, NBR, NBR_TRUSS])
def test_a_bearing_beyond_the_anchorage_fails(code):
    assert check("free-length", code, L=275 + 46).status is Status.PASS
    assert check("free-length", code, L=275 + 45).status is Status.FAIL


@pytest.mark.parametrize(
    ("field", "value"), [("b_p", 401), ("L", 274), ("a", 74), ("h_tip", 501), ("d", 500)]
)
def test_an_impossible_outline_is_marked_at_its_field(field, value):
    values = values_of(replace(ELEMENT.starters[0].inputs, **{field: value}))
    _inputs, problems = validate(ELEMENT.inputs, EN, values, Display())
    assert [problem.path for problem in problems] == [(field,)]


def test_loops_must_nest_in_the_width():
    # A mandrel of 80 and two legs of 16; each further pair adds 2 × (16 + 22.8).
    loops = {"front": "loops", "L": 500, "b": 300, "b_p": 240}
    four, six = (check("tie-fit", NBR, bars=bars, **loops) for bars in (4, 6))
    assert (four.demand, six.demand, six.capacity) == approx((189.6, 267.2, 224))
    assert (four.status, six.status) == (Status.PASS, Status.FAIL)
    assert check("tie-fit", NBR, bars=6, b=300, b_p=240).status is Status.PASS


@pytest.mark.parametrize(("code", "gap"), [(EN, 24), (ACI, 25), (NBR, 20)])
def test_d_follows_a_second_layer(code, gap):
    assert step("d", code, d=None, layers=2) == approx(454 - 2 / 5 * (16 + gap))
    assert check("depth-entered", code, d=450, layers=2).status is Status.FAIL

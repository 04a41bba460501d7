"""EN 1992 and Model Code 2010, against hand calculations in which the cap does not govern."""

import math

import pytest
from pytest import approx

from shearkey.calc import Status
from tests.elements.interface.joints import (
    EN04,
    EN23,
    F_CTD,
    F_YD,
    FIB,
    joint,
    resistance,
    stress,
    words,
)

ADHESION_2023 = math.sqrt(30) / 1.5
F_CD_2023 = 0.85 * 30 / 1.5
SHORT = {"anchorage": "partial"}


@pytest.mark.parametrize(
    ("surface", "c"),
    [("very-smooth", 0.025), ("smooth", 0.2), ("rough", 0.4), ("very-rough", 0.4), ("keyed", 0.5)],
)
def test_2004_has_the_corrected_cohesion_on_the_design_tensile_strength(surface, c):
    assert resistance(EN04, rho=0, surface=surface) == approx(c * 1.3517, rel=1e-4)


def test_2004_in_tension_loses_cohesion_and_keeps_negative_friction():
    assert resistance(EN04, sigma_n=-0.5) == approx(0.7 * (0.004 * F_YD - 0.5))
    assert resistance(EN04, sigma_n=-1e-6) == approx(0.7 * 0.004 * F_YD, rel=1e-5)


def test_2004_fails_from_a_compression_of_0_6_fcd():
    assert joint(EN04, sigma_n=11.99).result.status is Status.PASS
    assert joint(EN04, sigma_n=12).result["compression"].status is Status.FAIL


def test_2004_special_joints():
    clamping = 0.004 * F_YD
    assert resistance(EN04, cracked=True) == approx(0.7 * clamping)
    assert resistance(EN04, cracked=True, surface="keyed") == approx(0.5 * F_CTD + 0.9 * clamping)
    assert resistance(EN04, diaphragm=True) == approx(0.15)
    assert resistance(EN04, diaphragm=True, surface="very-smooth") == approx(0.10)


def test_overridden_coefficients_act_and_are_still_reduced():
    assert resistance(EN04, rho=0, c_en=0.1, dynamic=True) == approx(0.05 * F_CTD)
    assert resistance(EN04, c_en=0, mu_en=1) == approx(0.004 * F_YD)
    assert resistance(EN04, rho=0.02, nu=0.2) == approx(0.5 * 0.2 * 20)


def test_inclined_bars_must_still_carry_the_tension():
    """At 45° the formula leaves a resistance although the bars cannot hold the joint shut."""
    result = joint(EN04, tau=0.1, sigma_n=-1.5, alpha=45).result
    assert result["shear"].status is Status.PASS
    assert result["tension"].utilisation == approx(1.5 / (0.004 * F_YD * math.sqrt(0.5)))
    assert result.status is Status.FAIL


def test_2023_has_its_own_fcd_and_the_cosine_in_its_cap():
    assert resistance(EN23, rho=0.02) == approx(0.3 * F_CD_2023)
    assert resistance(EN23, rho=0.02, alpha=60) == approx(0.3 * F_CD_2023 + 0.02 * F_YD / 2)


def test_2023_gives_tension_its_steel_first():
    assert resistance(EN23, sigma_n=-0.5) == approx(0.9 * (0.004 * F_YD - 0.5))
    assert joint(EN23, tau=0, sigma_n=-1.8).result["tension"].status is Status.FAIL


def test_2023_counts_compression_only_to_its_limit():
    assessment = joint(EN23, rho=0, surface="very-smooth", mu_v=0.3, sigma_n=15)
    assert stress(assessment) == approx(0.01 * ADHESION_2023 + 0.3 * 0.6 * F_CD_2023)
    assert "not counted" in words(*assessment.result.warnings)


def test_2023_short_bars_get_half_the_clamping_and_a_reduced_dowel():
    dowel = 0.9 * 0.004 * math.sqrt(F_YD * F_CD_2023)
    expected = 0.15 * ADHESION_2023 + 0.5 * 0.004 * F_YD * 0.9 + dowel
    assert resistance(EN23, **SHORT) == approx(expected)
    assert expected < resistance(EN23)


@pytest.mark.parametrize(("surface", "factor"), [("rough", 1.2), ("smooth", 1)])
def test_2023_raises_the_cohesion_of_a_topping_only_on_a_rough_surface(surface, factor):
    topping = joint(EN23, surface=surface, c_v2=0.05, slab_topping=True, **SHORT)
    assert stress(topping, "tau_c") == approx(factor * 0.05 * ADHESION_2023)


@pytest.mark.parametrize(("code", "plain"), [(EN23, 0.15 * ADHESION_2023), (FIB, 0.4 * F_CTD)])
def test_the_plain_joint_may_govern_but_is_never_added(code, plain):
    few = {"rho": 0.0005, "surface": "rough", **SHORT}
    passing = joint(code, tau=0.99 * plain, **few)
    assert stress(passing) < 0.99 * plain
    assert passing.result.status is Status.PASS
    assert passing.result.steel_required.value == 0
    assert joint(code, tau=1.01 * plain, **few).result["shear"].utilisation == approx(1.01)


@pytest.mark.parametrize("code", [EN23, FIB])
def test_bars_embedded_less_than_8_diameters_are_left_out(code):
    assert resistance(code, embedment=79, **SHORT) == resistance(code, rho=0)
    assert resistance(code, embedment=80, **SHORT) > 2 * resistance(code, rho=0)


@pytest.mark.parametrize("code", [EN23, FIB])
@pytest.mark.parametrize("anchorage", ["partial", "dowel-only"])
def test_short_bars_never_pass_a_joint_in_tension(code, anchorage):
    result = joint(code, tau=0.05, sigma_n=-0.2, anchorage=anchorage).result
    assert result["shear"].status is Status.PASS
    assert result.status is Status.NOT_VERIFIED


def test_2023_key_coefficients_act_on_the_keys_alone():
    keyed = {"surface": "keyed", "tau": 1}
    assert joint(EN23, **keyed).result.status is Status.NOT_VERIFIED
    per_gross_area = 0.4 * 0.37 * ADHESION_2023 + 0.002 * F_YD * 0.9
    assert joint(EN23, 0.002, key_share=40, **keyed).result.utilisation == approx(
        1 / per_gross_area
    )
    pulled = joint(EN23, key_share=40, sigma_n=-1, **keyed).result
    assert pulled["tension"].utilisation == approx(1 / (0.004 * F_YD))


def test_2023_has_no_rule_for_short_bars_in_a_keyed_joint():
    keyed = {"surface": "keyed", "key_share": 50, **SHORT}
    assert joint(EN23, tau=0.6, **keyed).result.status is Status.PASS
    assert joint(EN23, tau=0.7, **keyed).result.status is Status.NOT_APPLICABLE


def test_2023_finds_steel_where_more_of_it_would_give_less():
    """At 120° the cap falls as steel is added, so only a window of ratios passes."""
    gain = F_YD * (0.9 * math.sqrt(3) / 2 - 0.5)
    need = joint(EN23, tau=2, alpha=120).result.steel_required.value
    assert need == approx(300_000 * (2 - 0.19 * ADHESION_2023) / gain)
    assert joint(EN23, tau=2.4, alpha=120).result.steel_required.value == math.inf


def test_2023_topping_needs_its_edge_steel_and_spacing():
    topping = {"mode": "segment", "slab_topping": True, "h_new": 60, "tau": 0.8}
    assert joint(EN23, **topping).result.status is Status.NOT_VERIFIED
    assert joint(EN23, a_s_edge=347, **topping).result.status is Status.FAIL
    assert joint(EN23, a_s_edge=348, **topping).result.status is Status.PASS
    wide = joint(EN23, s=330, edges_held=True, **topping).result
    assert wide["spacing-along"].utilisation == approx(1.1)


def test_model_code_does_not_interpolate_friction():
    for f_ck, mu in ((34.9, 0.8), (35, 1.0)):
        assert stress(joint(FIB, sigma_n=1, f_ck=f_ck), "tau_n") == approx(mu)


def test_model_code_dowels_alone_and_near_an_edge():
    dowel = 0.9 * 0.004 * math.sqrt(F_YD * 20)
    assert resistance(FIB, anchorage="dowel-only", sigma_n=1) == approx(dowel)
    assert resistance(FIB) - resistance(FIB, near_edge=True) == approx(dowel)


def test_model_code_under_dynamic_load_has_only_half_the_plain_joint():
    assert joint(FIB, tau=0.3, dynamic=True).result.utilisation == approx(0.3 / (0.25 * F_CTD))
    assert joint(FIB, tau=0.4, dynamic=True).result.status is Status.NOT_APPLICABLE


def test_model_code_asks_for_least_steel_where_steel_is_needed():
    result = joint(FIB, rho=0.001, tau=0.8).result
    assert result["shear"].status is Status.PASS
    assert result["minimum-steel"].utilisation == approx(0.2 * 2.8965 / 500 / 0.001, rel=1e-4)
    assert joint(FIB, rho=0.001, tau=0.8, slab_topping=True).result.status is Status.PASS

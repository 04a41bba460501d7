"""ACI 318, CSA A23.3 and NBR 9062, against hand calculations."""

import pytest
from pytest import approx

from shearkey.calc import Status
from tests.elements.interface.joints import (
    AREA,
    CSA,
    FRICTION,
    HORIZONTAL,
    NBR,
    joint,
    resistance,
    stress,
    words,
)

PSI = 0.006894757


def test_three_millimetres_is_not_roughened():
    assert resistance(FRICTION, surface="rough") == approx(0.75 * 0.6 * 0.004 * 420)
    assert resistance(HORIZONTAL, surface="rough") == approx(0.75 * 0.55)
    assert resistance(CSA, surface="rough") == approx(0.65 * (0.25 + 0.6 * 2))
    assert joint(NBR, surface="rough").result.status is Status.NOT_APPLICABLE


def test_aci_limits_the_yield_strength_by_edition():
    assert resistance(FRICTION) == approx(0.75 * 0.004 * 420)
    assert resistance(FRICTION, f_yk=400) == approx(0.75 * 0.004 * 400)
    assert resistance(FRICTION, aci_edition="us") == approx(0.75 * 0.004 * 60000 * PSI)


@pytest.mark.parametrize(
    ("changes", "v_max"),
    [
        ({}, 3.3 + 0.08 * 40),
        ({"aci_edition": "us"}, 480 * PSI + 0.08 * 40),
        ({"surface": "smooth"}, 5.5),
        ({"surface": "smooth", "aci_edition": "us"}, 800 * PSI),
        ({"lambda_": 0.85}, 5.5),
        ({"f_ck": 20}, 4),
        ({"f_ck": 100, "f_ck_old": 100}, 11),
    ],
)
def test_aci_gives_the_high_cap_only_to_roughened_normalweight_concrete(changes, v_max):
    assert resistance(FRICTION, rho=0.04, **{"f_ck": 40, **changes}) == approx(0.75 * v_max)


def test_aci_lightweight_friction_by_edition():
    light, clamping = {"surface": "smooth", "lambda_": 0.75}, 0.75 * 0.004 * 420
    assert resistance(FRICTION, **light) == approx(0.6 * 0.75 * clamping)
    assert resistance("aci318-25-shear-friction", **light) == approx(0.6 * clamping)
    assert resistance("aci318-25-shear-friction", lambda_=0.95) == approx(0.85 * clamping)


def test_aci_gives_nothing_for_bars_that_the_slip_compresses():
    result = joint(FRICTION, alpha=100).result
    assert result.status is Status.FAIL
    assert "compresses" in words(result["shear"].reason)


def test_aci_steel_jumps_where_shear_friction_takes_over():
    def clamping(tau):
        return joint(HORIZONTAL, tau=tau).result.steel_required.value / AREA * 420

    assert clamping(0.75 * 3.5) == approx((3.5 - 1.8) / 0.6)
    assert clamping(0.75 * 3.5 + 1e-6) == approx(3.5)


def test_aci_table_in_inch_pound_constants():
    expected = 0.75 * (260 + 0.6 * 0.004 * 60000) * PSI
    assert resistance(HORIZONTAL, aci_edition="us") == approx(expected)
    assert resistance(HORIZONTAL, rho=0, aci_edition="us") == approx(0.75 * 80 * PSI)


def test_aci_shows_shear_friction_beside_an_unroughened_joint_that_fails():
    assessment = joint(HORIZONTAL, tau=0.6, surface="smooth")
    outputs = {step.symbol: step.value for step in assessment.recorded(0).outputs}
    assert outputs["phi v_n,sf"] == approx(0.75 * 0.6 * 0.004 * 420)
    assert (outputs["tau_c,h"], outputs["tau_max"]) == approx((0.4125, 0.4125))
    assert assessment.result.utilisation == approx(0.6 / 0.4125)
    assert "separate route" in words(*assessment.result.warnings)


def test_aci_horizontal_shear_allows_tension_only_with_the_least_ties():
    least = 0.35 / 420
    pulled = {"tau": 0.2, "sigma_n": -0.01, "legs": 1}
    assert resistance(HORIZONTAL, s=1.01 * 78.54 / (300 * least), **pulled) == 0
    assert resistance(HORIZONTAL, s=0.99 * 78.54 / (300 * least), **pulled) == approx(0.4125)
    assert resistance(HORIZONTAL, sigma_n=2) == resistance(HORIZONTAL)


def test_aci_limits_the_spacing_of_ties_that_are_needed():
    assert joint(HORIZONTAL, tau=1, s=480, h_new=100).result["spacing-along"].utilisation == approx(
        1.2
    )
    assert joint(HORIZONTAL, tau=0.4, s=480, h_new=100).result.status is Status.PASS


def test_csa_keeps_phi_s_out_of_the_normal_stress_and_the_cap_off_the_cosine():
    assert resistance(CSA) == approx(0.65 * (0.5 + 2.0))
    assert resistance(CSA, rho=0.02, alpha=60) == approx(0.25 * 0.65 * 30 + 0.85 * 10 / 2)
    assert resistance(CSA, f_yk=600) == resistance(CSA)


def test_csa_counts_only_unfactored_permanent_compression():
    factored = joint(CSA, sigma_n=1.25)
    assert stress(factored) == resistance(CSA)
    assert "unfactored" in words(*factored.result.warnings)
    assert resistance(CSA, sigma_n=1.25, sigma_perm=1) == approx(0.65 * (0.5 + 3.0))
    assert resistance(CSA, sigma_n=-1, sigma_perm=1) == approx(0.65 * (0.5 + 1.0))
    assert resistance(CSA, sigma_n=-2.01) == 0


def test_csa_asks_for_ties_in_an_unroughened_composite_beam():
    plain = {"rho": 0, "tau": 0.1, "mode": "segment"}
    assert joint(CSA, **plain).result.status is Status.PASS
    assert joint(CSA, surface="smooth", **plain).result["minimum-steel"].status is Status.FAIL


@pytest.mark.parametrize(
    ("rho", "beta_s", "beta_c"), [(0.002, 0, 0.3), (0.003, 0.3, 0.4), (0.005, 0.9, 0.6)]
)
def test_nbr_interpolates_its_factors(rho, beta_s, beta_c):
    f_ctd = 0.21 * 30 ** (2 / 3) / 1.4
    assert resistance(NBR, rho) == approx(beta_s * rho * 500 / 1.15 + beta_c * f_ctd)


def test_nbr_limits_its_strengths_and_the_normal_stress():
    assert resistance(NBR, 0, f_ck=80, f_ck_old=80) == approx(0.3 * 0.21 * 50 ** (2 / 3) / 1.4)
    assert stress(joint(NBR, 0.005, f_yk=600), "tau_s") == approx(0.9 * 0.005 * 435)
    assert resistance(NBR, sigma_n=3) == resistance(NBR)
    assert joint(NBR, sigma_n=-0.01).result.status is Status.NOT_APPLICABLE


def test_nbr_passes_a_joint_with_no_steel_only_on_its_conditions():
    plain = {"rho": 0, "tau": 0.3}
    unconfirmed = joint(NBR, **plain).result
    assert unconfirmed.status is Status.NOT_VERIFIED
    assert "laitance" in words(unconfirmed["no-steel"].reason)
    assert joint(NBR, plain_confirmed=True, **plain).result.status is Status.PASS
    assert joint(NBR, plain_confirmed=True, dynamic=True, **plain).result.status is Status.FAIL


@pytest.mark.parametrize("code", [HORIZONTAL, CSA])
def test_a_narrow_rib_limits_the_spacing_of_ties_by_its_width(code):
    rib = joint(code, tau=0.3, mode="segment", b=100, h_new=200, s=500).result
    assert rib["spacing-along"].utilisation == approx(500 / 400)


def test_nbr_takes_steel_that_adds_nothing_as_none():
    assert joint(NBR, rho=0.0019, tau=0.3).result["no-steel"].status is Status.NOT_VERIFIED
    assert joint(NBR, rho=0.0019, tau=0.3, dynamic=True).result["no-steel"].status is Status.FAIL
    assert joint(NBR, rho=0.0021, tau=0.3, dynamic=True).result.status is Status.PASS

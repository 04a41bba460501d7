"""The research methods: their statistics, their ranges and the two curves."""

import csv
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import shearkey
from shearkey.calc import Calc
from shearkey.elements.interface import ELEMENT
from shearkey.elements.interface.research import evidence, laboratory, slip, softened_truss
from shearkey.elements.interface.research.shear_plane import ShearPlane
from shearkey.studies.compare import estimates
from shearkey.studies.evidence import trials_of, weigh
from shearkey_resources import resource_path
from tests.elements.interface.joints import joint, words
from tests.support.calculator import check_steps

PRINTED = Path(__file__).with_name("printed_risso_statistics.csv")
HOFBECK_1_2A = softened_truss.TrussPanel(27.0, 0.008796, 357, 0.0567, 357)
PLANE = ShearPlane("rough", f_c=30.0, q=2.5, f_y=500.0)


def statistics(method, dataset):
    return weigh(next(t for t in trials_of(ELEMENT, method) if t.dataset is dataset)).statistics


def estimated(**changes):
    return {each.method.id: each for each in estimates(joint(**changes))}


@pytest.mark.parametrize(
    ("method", "n", "mean", "cov"),
    [
        ("mohr-coulomb", 61, 1.01, 0.18),
        ("birkeland-1966", 61, 1.46, 0.26),
        ("mast-1968", 61, 1.63, 0.24),
        ("mattock-hawkins-1972", 61, 1.31, 0.20),
        ("mattock-1975", 61, 1.07, 0.17),
        ("mattock-1988", 61, 1.04, 0.15),
        ("mattock-2001", 61, 1.09, 0.18),
        ("shaikh-1978", 61, 1.10, 0.17),
        ("walraven-1987", 61, 0.97, 0.12),
        ("loov-patnaik-1994", 61, 1.12, 0.18),
        ("tsoukantas-tassios-friction", 61, 0.87, 0.15),
        ("tsoukantas-tassios-1989", 26, 0.83, 0.18),
        ("hsu-mau-chen-1987", 12, 1.07, 0.06),
    ],
)
def test_statistics_agree_with_an_independent_recomputation(method, n, mean, cov):
    found = shearkey.evidence("interface", method=method)
    assert (found["n"], found["mean"], found["cov"]) == approx((n, mean, cov), abs=0.0051)


@pytest.mark.parametrize("tests", [None, resource_path("data", "interface", "risso_tests.csv")])
def test_rissos_proposal_on_the_shipped_tests_and_as_a_users_table(tests):
    found = shearkey.evidence("interface", method="risso-2008", tests=tests)
    assert (found["n"], found["mean"], found["cov"]) == approx((12, 1.034, 0.161), abs=5e-4)


@pytest.mark.parametrize("row", list(csv.DictReader(PRINTED.read_text("utf-8").splitlines())))
def test_rissos_printed_table(row):
    """For no reason that could be found, every printed mean is 1 to 2 % below its own data."""
    dataset = evidence.ANCHORED_ROUGH if row["surface"] == "rough" else evidence.ANCHORED_SMOOTH
    found = statistics(row["method"], dataset)
    assert found.mean == approx(float(row["printed_mean_test_over_calc"]), rel=0.02)
    assert found.mean * found.cov == approx(float(row["printed_sd_test_over_calc"]), abs=0.01)


def test_walravens_law_takes_the_cube_strength():
    assert statistics("walraven-1987", evidence.DELFT).mean == approx(0.980, abs=5e-4)


def test_a_law_for_cast_in_bars_is_unsafe_on_anchors():
    found = statistics("mattock-1975", evidence.ANCHORED_ROUGH)
    assert (found.mean, found.minimum) == approx((0.63, 0.37), abs=0.005)
    assert "unsafe" in words(*estimated(anchorage="expansion-anchor")["mast-1968"].remarks)


def test_a_code_meets_the_tests_with_unit_factors():
    found = weigh(trials_of(ELEMENT, "en1992-2004")[0])
    assert found.specimens[0].name == "E1"
    assert found.predicted[0] == approx(0.4 * 0.7 * 0.3 * 36 ** (2 / 3) + 0.7 * 2.58)


def test_every_trial_counts_some_tests():
    assert all(weigh(trial).statistics.n >= 5 for trial in ELEMENT.trials)


def test_laws_for_cracks_are_not_applied_to_cold_joints():
    at_a_joint, at_a_crack = estimated(), estimated(surface="monolithic")
    for method in ("mattock-1975", "walraven-1987", "hofbeck-1969", "hsu-mau-chen-1987"):
        assert at_a_joint[method].step is None
        assert at_a_crack[method].step.value > 2
    assert at_a_crack["mattock-1975"].step.value == approx(2.8 + 0.8 * 2)
    assert at_a_joint["risso-2008"].step is None


def test_a_broken_limit_warns_and_still_gives_the_value():
    birkeland = estimated()["birkeland-1966"]
    assert birkeland.step.value == approx(1.4 * 2)
    assert "Outside its range" in words(*birkeland.remarks)
    assert not estimated(f_yk=400, bar=8)["birkeland-1966"].remarks


def test_prestress_lowers_the_least_ties_of_2005():
    light = {"rho": 0.0006, "mode": "composite"}
    assert estimated(**light)["aci318m-05"].step.value == approx(0.55)
    tied = estimated(prestress_strength=1e6, **light)["aci318m-05"]
    assert tied.step.value == approx(1.8 + 0.6 * 0.3)


@pytest.mark.parametrize("surface", ["smooth", "keyed", "monolithic"])
@pytest.mark.parametrize("sigma_n", [-3, 0, 2])
def test_no_estimate_is_negative_and_each_prints_true_lines(surface, sigma_n):
    found = estimated(surface=surface, sigma_n=sigma_n, eccentricity=5, side_cover=20)
    steps = [each.step for each in found.values() if each.step is not None]
    assert all(step.value >= 0 for step in steps)
    assert check_steps(steps) > 30


def test_the_dowel_fades_as_the_bar_yields():
    state = slip.curve(PLANE, slip.Dowels())
    assert state.dowel.max() > 0.5
    assert np.all(state.dowel[state.bar_stress == 500] == 0)
    assert state.total.max() == approx(0.5 * (30**2 * 2.5) ** (1 / 3))


def test_covers_and_anchorage_weaken_the_slip_curve():
    smooth = PLANE._replace(surface="smooth")

    def at_2_mm(**held):
        return slip.at_slip(Calc(), smooth, slip.Dowels(**held), 2.0)

    assert at_2_mm(end_cover=49).dowel == 0
    assert at_2_mm(side_cover=10).dowel / at_2_mm().dowel == approx(0.833 / 1.3)
    assert at_2_mm(anchorage=60).bar_stress == approx(at_2_mm().bar_stress / 2)
    force = at_2_mm(eccentricity=5).dowel * 78.54 / 0.005
    left = 1 - (at_2_mm().bar_stress / 500) ** 2
    assert force**2 + 10 * 30 * 10 * 5 * force == approx(1.69e4 * 30 * 500 * left, rel=1e-4)


def test_each_point_of_the_truss_is_in_equilibrium_across_the_plane():
    c = Calc()
    found = softened_truss.solve(HOFBECK_1_2A)
    softened_truss.state(c, HOFBECK_1_2A, found.eps_c, found.eps_t)
    cos2, sigma_c, sigma_t = found.cos2, c["sigma_c"].value, c["sigma_t"].value
    steel = np.clip(200_000 * (found.eps_c * cos2 + found.eps_t * (1 - cos2)), -357, 357)
    assert len(found.tau) == 350
    assert sigma_c * cos2 + sigma_t * (1 - cos2) + 0.008796 * steel == approx(0, abs=1e-6)
    assert found.tau[-1] < 0.9 * found.tau.max()


@pytest.mark.parametrize(("rho_y", "mean"), [(0.02, 1.11), (0.005, 1.20)])
def test_little_steel_along_the_plane_weakens_the_truss(rho_y, mean):
    ratios = [
        test["tau_u"]
        / softened_truss.peak_strength(
            Calc(),
            softened_truss.TrussPanel(
                test["fc"], test["rho_fy"] / test["fy"], test["fy"], rho_y, 357
            ),
        )
        for test in evidence.UNCRACKED.read()
        if not test.excluded
    ]
    assert np.mean(ratios) == approx(mean, abs=0.0051)


def test_records_reach_each_specimens_strength_and_leave_out_readings_off_scale():
    for specimen in laboratory.anchored():
        stress, *slips = laboratory.load_slip()[specimen.name]
        assert stress.max() == approx(specimen["tau_u"], abs=0.011)
        assert np.nanmax(slips) < 30

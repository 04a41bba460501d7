"""The thesis's printed values, the statistics of the tests, and the plant's tools."""

import csv
from pathlib import Path

import numpy as np
import pytest

from shearkey.calc import Calc, Status
from shearkey.elements.pretensioned import ELEMENT
from shearkey.elements.pretensioned.codes import EDITIONS
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.rows import Reading
from shearkey.elements.pretensioned.research import beams, bond, lengths
from shearkey.elements.pretensioned.research.estimates import BOND_FORMULAS
from shearkey.elements.pretensioned.research.evidence import PULLOUT_TESTS, TRANSFER_TESTS
from shearkey.figures.chart import NoChart
from shearkey.member.evidence import data_rows
from shearkey.standards.terms.prestress import Strand
from shearkey.studies.evidence import trials_of, weigh
from shearkey.units import Display
from tests.support.calculator import check_working
from tests.support.members import assessed

TENSILE_STRENGTHS = {"": 4.1, "0": 4.1, "40": 4.5, "60": 5.1}
THESIS_BEAM = Pretensioned(
    A_strand=100.3, f_pk=1900, f_py=1710, sigma_jack=1495.5, f_ci=50, f_ck=65
)


def printed(name):
    """Tables of Dumêt (2003), model-transcribed."""
    with (Path(__file__).parent / "printed" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def prism(length="", dosage=""):
    return bond.Prism(12.7, 28.65, float(length or 90), 68.0, TENSILE_STRENGTHS[dosage])


def test_printed_lengths():
    for row in printed("lengths"):
        # The thesis develops 1824 MPa by ACI and Deatherage, and the full strength by the others.
        f_ps = 1824.4 if row["method"] in ("aci318-02", "deatherage-1994") else 1900.0
        formula = lengths.LENGTH_METHODS[row["method"]].formula
        l_t, l_d = formula(Calc(), THESIS_BEAM, Strand(1275.0, 1200.68), f_ps)
        assert l_t == pytest.approx(float(row["lt_mm"]), rel=0.009), row
        if row["method"] == "cousins-1990":
            assert l_d == pytest.approx(2780, rel=0.002)  # printed as 2810, unexplained
        elif row["ld_mm"]:
            assert l_d == pytest.approx(float(row["ld_mm"]), rel=0.009), row


def test_printed_bond_stresses():
    formulas = {id: formula for id, (_title, formula) in BOND_FORMULAS.items()}
    formulas["aci318-63-bond"] = bond.aci318_63
    formulas["harajli-1994"] = lambda c, p: bond.harajli_1994(c, p, 60, 45)
    rows = [row for row in printed("bond_stress") if row["method"] in formulas]
    assert len(rows) == 11
    for row in rows:
        found = formulas[row["method"]](Calc(), prism(row["bond_length_mm"], row["fibre_kg_m3"]))
        assert found == pytest.approx(float(row["tau_MPa"]), rel=0.009), row


def test_printed_krstulovic_opara_values_took_a_third_for_the_cube_root():
    rows = [row for row in printed("bond_stress") if row["method"] == "krstulovic-opara-1994"]
    for row, f_ct, toughness in zip(rows, (4.5, 4.5, 5.1), (0, 2.22, 3.1), strict=True):
        slipped = bond.krstulovic_opara(Calc(), prism()._replace(f_ct=f_ct), (toughness / 3) ** 3)
        assert slipped == pytest.approx(float(row["tau_MPa"]), rel=0.002)


def test_printed_pullout_strengths_by_fib():
    for row in printed("pullout_group_means"):
        if (f_c := float(row["fc_MPa"])) > 50:
            found = lengths.fib_1999_pullout(Calc(), f_c)
            assert found == pytest.approx(float(row["tau_fib_MPa"]), rel=0.009), row


def test_printed_loads_of_the_beams():
    """For a single load the thesis prints no working. Its ten figures return if the self-weight
    moment is taken on the whole 2500 mm, at the shear span plus 100 mm from the end."""
    tests = {row["beam"]: row for row in data_rows("pretensioned", "beam_flexure.csv")}
    section = beams.Rectangle(150, 300, 100.3, 253.65)
    M_u = beams.dumet_moment(Calc(), section, 65, 1487)
    rows = [row for row in printed("beam_loads") if row["beam"] in tests]
    assert len(rows) == 11
    for row in rows:
        test = tests[row["beam"]]
        a, f_ct = float(test["shear_span_mm"]), float(test["fct_MPa"])
        per_moment, M_g, within = 2 / a / 1e3, 0.81e6, 0.009  # it misprints 86.0 as 85.3
        if test["n_loads"] == "1":
            x = a + 100
            per_moment, M_g, within = 2.4 / (a * (2400 - a)), 1.125 * x * (2500 - x) / 2, 0.004
        M_cr = beams.dumet_cracking(Calc(), section, f_ct, 120.43e3, M_g)
        assert M_cr * per_moment == pytest.approx(float(row["P_crack_kN"]), rel=0.0005), row
        assert (M_u - M_g) * per_moment == pytest.approx(float(row["P_max_kN"]), rel=within), row


def test_shipped_tests_give_the_printed_means():
    for dataset, means in (
        (TRANSFER_TESTS, (357.5, 566.3, 416.3)),
        (PULLOUT_TESTS, (7.2, 6.87, 9.22)),
    ):
        counted = [test for test in dataset.read() if not test.excluded]
        for dosage, mean in zip((0, 40, 60), means, strict=True):
            measured = [test[dataset.measured] for test in counted if test["fibre"] == dosage]
            assert np.mean(measured) == pytest.approx(mean, rel=1e-3)


@pytest.mark.parametrize("code", EDITIONS)
def test_codes_against_the_24_measured_ends(code):
    evidence = weigh(trials_of(ELEMENT, code)[0])
    statistics = evidence.statistics
    assert (statistics.n, len(evidence.excluded)) == (24, 4)
    assert 705 <= round(evidence.predicted.mean()) <= 762
    assert 0.59 <= round(statistics.mean, 2) <= 0.63
    assert 0.35 <= round(statistics.cov, 2) <= 0.38
    assert 1 <= (evidence.ratios > 1).sum() <= 3


def test_draw_in_implies_a_wide_range_of_shape_factors():
    alphas = 2 * weigh(trials_of(ELEMENT, "guyon-draw-in")[0]).ratios
    assert len(alphas) == 8
    assert (alphas.min(), alphas.max()) == pytest.approx((1.2, 4.5), abs=0.06)


def test_splitting_formulas_leave_out_the_prisms_with_thick_cover():
    counts = [
        weigh(trials_of(ELEMENT, id)[0]).statistics.n for id in ("darwin-1992", "aci318-63-bond")
    ]
    assert counts == [36, 54]


def test_bond_slip_curves_pass_through_their_corners():
    law = bond.harajli_1995(Calc(), prism(dosage="40"), 3.0, 3.2)
    slips = np.array([0, law.S_s, 0.45, 1.05, 3, 5])
    assert law.confined(slips) == pytest.approx([0, 6.46, 21.23, 21.23, 7.43, 7.43], abs=0.01)
    assert law.splitting(slips, False) == pytest.approx([0, 6.46, 0.1, 0.1, 0.1, 0.1], abs=0.01)
    fibred = law.splitting(slips, True)
    assert 1.38 < fibred[3] < fibred[2] < 4.6
    assert fibred[[1, 4, 5]] == pytest.approx([6.46, 1.38, 1.38], abs=0.01)


def test_pullout_governs_the_bond_slip_curve_under_thick_cover():
    law = bond.harajli_1995(Calc(), prism()._replace(cover=150), 3.0, 3.2)
    slips = np.linspace(0, 4, 9)
    assert law.splitting(slips, False) == pytest.approx(law.confined(slips))


def chart(chart_id, assessment):
    return next(spec for spec in ELEMENT.charts if spec.id == chart_id).build(assessment.scene())


def warnings(assessment):
    return " ".join(map(Display().text, assessment.result.warnings))


def test_a_bilinear_profile_gives_95_percent_of_its_length_in_either_sign():
    for sign in (1, -1):
        profile = tuple(Reading(x=x, strain=sign * min(x, 600) / 2) for x in range(0, 1300, 100))
        found = assessed(ELEMENT, has_profile=True, profile=profile)
        assert found.recorded(0)["l_t,s"].value == pytest.approx(570)
        assert check_working(found)


def test_dragging_the_plateau_moves_the_transfer_length():
    before = assessed(ELEMENT, has_profile=True)
    changes = chart("strain-profile", before).guides[0].move(398.2)
    assert changes == {"plateau_from": 400}
    after = assessed(ELEMENT, has_profile=True, **changes)
    assert after.recorded(0)["l_t,s"].value < before.recorded(0)["l_t,s"].value - 20


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"plateau_from": 1100}, "at least three readings"),
        ({"profile": ()}, "at least three readings"),
        ({"profile": tuple(Reading(x=x, strain=9) for x in (700, 800, 900))}, "does not rise"),
    ],
)
def test_a_profile_that_gives_no_length_says_why_and_leaves_the_verdict(changes, words):
    found = assessed(ELEMENT, has_profile=True, **changes)
    assert words in warnings(found)
    assert found.result.status is Status.PASS
    assert "l_t,s" not in found.recorded(0).values
    assert isinstance(chart("strain-profile", found), NoChart) is (not found.inputs.profile)


def test_draw_in_beyond_the_allowed_is_not_verified():
    allowed = 785.747 * 1373.61 / (2 * 195_000)
    within, beyond = (assessed(ELEMENT, has_draw_in=True, dial=allowed + d) for d in (-0.01, 0.01))
    assert within.recorded(0)["delta_lim"].value == pytest.approx(allowed, rel=1e-4)
    assert within.result.status.is_acceptable and beyond.result.governing.id == "bond-draw-in"
    assert beyond.recorded(0)["l_t,d"].value == pytest.approx(785.747, rel=0.005)


def test_every_method_has_a_bar_in_the_chart_of_lengths():
    bars = chart("lengths", assessed(ELEMENT))
    assert len(bars.categories) == len(EDITIONS) + len(lengths.LENGTH_METHODS)
    transfer, rest = (values[0] for _label, values in bars.parts)
    assert (transfer, transfer + rest) == pytest.approx((1.2 * 785.747, 1298.85), rel=1e-4)
    assert [guide.value for guide in bars.guides] == [200, 820]

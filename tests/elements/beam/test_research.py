"""Against what Tostão (2015) prints. The printed_*.csv files are model-transcribed from it."""

import numpy as np
import pytest

from shearkey.calc import Calc, cot
from shearkey.elements.beam import ELEMENT
from shearkey.elements.beam.research import deflection, strength
from shearkey.elements.beam.research.evidence import TESTS, tostao_rows, web_of
from shearkey.studies.evidence import trials_of, weigh
from shearkey.studies.own_tests import read_tests
from tests.elements.beam.beams import table

ROWS = tostao_rows()
WEBS = [
    web_of({**test.values, "fc": float(row["fc_cube_MPa"]), "Asw": test["Asw"] and 8 * np.pi})
    for test, row in zip(TESTS.read(), ROWS, strict=True)
]
"""The dissertation takes the cube strength for the cylinder's. The file rounds Asw."""


def measured(column):
    return np.array([float(row[column] or "nan") for row in ROWS])


def stiffness(web):
    return deflection.stiffness(Calc(), web, 150, web.A_sl, 19)


@pytest.mark.parametrize(
    ("web", "row"), list(zip(WEBS, table("printed_resistance.csv"), strict=True))
)
def test_the_25_printed_resistances(web, row):
    """Its inputs are not stated. These are the ones that its results imply."""
    c, european = Calc(), web._replace(d=127.5, f_yw=600, f_c=44.6)
    others = web._replace(d=120, f_yw=600)
    found = {
        "ec2_cot2p5": strength.en1992_2004_mean(c, european, cot(22.5), C_Rd_c=0.12),
        "ec2_cot1": strength.en1992_2004_mean(c, european, 1, C_Rd_c=0.12),
        "aci": strength.aci318_08(c, others, Vd_over_M=1),
        "nbr": strength.truss_only(c, others),
        "rebap": strength.rebap(c, others, *strength.rebap_stresses(c, 35)),
    }
    for name, V in found.items():
        assert V / 1000 == pytest.approx(row[f"V_{name}_kN"], abs=0.05), name


@pytest.mark.parametrize(
    ("code", "ratios"),
    [
        ("en1992-2004", [0.82, 0.96, 1.40, 1.40, 1.57]),
        ("en1992-2023", [0.82, 0.96, 1.40, 1.40, 1.73]),
        ("aci318-19", [1.53, 1.47, 1.69, 1.45, 2.06]),
        ("mc2010-level-3", [1.01, 1.01, 1.22, 1.07, 1.53]),
        ("csa-a23.3-19-general", [1.07, 1.05, 1.23, 1.05, 1.56]),
    ],
)
def test_peak_load_over_capacity_in_mean_mode(code, ratios):
    """The ratios were recomputed by a separate program, not published."""
    assert weigh(trials_of(ELEMENT, code)[0]).ratios == pytest.approx(ratios, abs=0.0051)


def test_class_a_stirrups_bring_the_first_beam_to_the_safe_side():
    assert weigh(trials_of(ELEMENT, "en1992-2023")[2]).ratios[0] == pytest.approx(1.02, abs=0.005)


def test_zsutty_leaves_out_the_beams_with_stirrups():
    evidence = weigh(trials_of(ELEMENT, "zsutty")[0])
    assert [test.name for test in evidence.specimens] == ["P5"]
    assert len(evidence.excluded) == 4


def test_a_table_of_beams_needs_only_six_columns(tmp_path):
    path = tmp_path / "tests.csv"
    path.write_text("bw_mm,d_mm,a_mm,Asl_mm2,fc_MPa,V_test_kN\n200,800,2400,1600,27,120\n")
    tests, assumed = read_tests(path, TESTS)
    evidence = weigh(trials_of(ELEMENT, "en1992-2004")[0], tests)
    assert evidence.predicted == pytest.approx([0.18 * 1.5 * 3 * 200 * 800])
    assert len(assumed) == 6


def test_implied_strut_angles():
    found = [
        strength.implied_cot_theta(Calc(), web._replace(d=127.5, f_yw=600), V * 1000)
        for web, V in zip(WEBS[:4], measured("V_y_kN"), strict=False)
    ]
    assert found == pytest.approx([1.93, 2.30, 3.09, 3.62], abs=0.005)


def test_the_trends_are_the_least_squares_lines_of_the_tests():
    c, a_w = Calc(), measured("Asw_s_mm2_per_mm")
    V_y = np.append(measured("V_y_kN")[:4], measured("V_B_kN")[4])
    strength.trends(c, a_w)
    for symbol, values, count in [
        ("V_y", V_y, 5),
        ("K_IV", measured("K_IV_kN_per_mm"), 5),
        ("Delta V", V_y - measured("V_B_kN"), 4),
    ]:
        fitted = np.polyval(np.polyfit(a_w[:count], values[:count], 1), a_w)
        assert c[symbol].value == pytest.approx(fitted, abs=0.02), symbol


def test_printed_cracking_moments_and_first_stiffnesses():
    """The author's program is unpublished; the reconstruction cracks 2 to 3 % sooner."""
    for web, row, M_cr in zip(WEBS, table("printed_cracking.csv"), (1.66, 1.81), strict=False):
        k = stiffness(web)
        assert k.M_cr / 1e6 == pytest.approx(M_cr, abs=0.005)
        assert 0.96 < M_cr / row["Mcr_kNm"] < 1
        K_I, _K_IV = deflection.sway_stiffnesses(Calc(), k, 450)
        assert K_I / 1000 == pytest.approx(row["K_I_kN_per_mm"], rel=0.02)


@pytest.mark.parametrize(("point", "mean_share"), [("A", 0.32), ("B", 0.50)])
def test_printed_displacements_and_the_share_of_shear(point, mean_share):
    rows, shares = table("printed_deflection.csv"), []
    for web, V, row in zip(WEBS, measured(f"V_{point}_kN"), rows, strict=True):
        parts = deflection.deflections(Calc(), stiffness(web), V * 1000, 225, 2, False)
        theory = row[f"delta_theory_{point}_mm"]
        assert sum(parts) == pytest.approx(theory, abs=0.0225)
        shares.append(deflection.shear_share(Calc(), row[f"delta_{point}_mm"], theory))
    assert np.mean(shares) == pytest.approx(mean_share, abs=0.01)


def test_the_closed_form_is_the_integral_of_the_curvature():
    k, V, x = stiffness(WEBS[0]), 30e3, np.linspace(1e-9, 225, 20001)
    zeta = np.maximum(1 - (k.M_cr / (V * x)) ** 2, 0)
    curvature = V * x / k.E * (zeta / k.I_2 + (1 - zeta) / k.I_1)
    bending, _shear = deflection.deflections(Calc(), k, V, 225)
    assert bending == pytest.approx(np.sum(curvature * x) * (x[1] - x[0]), rel=2e-4)

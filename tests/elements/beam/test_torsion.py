"""Torsion with shear, and shear between web and flange."""

import math

import pytest
from pytest import approx

from shearkey.calc import Calc, Status
from shearkey.standards.en1992_2004.flanges import steel_across
from shearkey.standards.en1992_2004.torsion import T_Rd_max
from shearkey.standards.terms.torsion import Walls
from shearkey.units import IN, KIP, KIP_FT, KIP_IN, KSI, PSI
from tests.elements.beam.beams import CODES, D, printed, section

INCH = IN.factor
SOUND = {"closed_stirrups": True, "n_side": 1, "stirrup": 12, "s": 100, "f_yk": 400, "f_ywk": 400}
TWISTING = [code for code in CODES if not code.startswith("csa") and not code.endswith("slab")]


def values(checked, *symbols):
    return [printed(checked, symbol) for symbol in symbols]


def test_mccormac_and_brown_15_1():
    sizes = {
        "b_w": 16,
        "h": 26,
        "cover": 1.5,
        "stirrup": 0.5,
        "d_bottom": 23.5,
        "d_top": 23.5,
        "s": 6,
    }
    steel = {"f_ck": 4 * KSI.factor, "f_yk": 60 * KSI.factor, "f_ywk": 60 * KSI.factor}
    inputs = {name: size * INCH for name, size in sizes.items()} | steel
    loads = {"V": 60 * KIP.factor, "T": 30 * KIP_FT.factor}
    checked = section("aci318-19", aci_edition="us", closed_stirrups=True, **inputs, **loads)
    found = values(checked, "phi T_th", "A_oh", "p_h", "v_TV", "v_max", "s_T,max", "A_l")
    expected = [97.72 * KIP_IN.factor, 281.25 * INCH**2, 70 * INCH, 246 * PSI.factor]
    assert found == approx([*expected, 474 * PSI.factor, 8.75 * INCH, 1.17 * INCH**2], rel=0.005)
    a_t, a_v, leg = (each / INCH for each in values(checked, "a_t", "a_v,w", "a_leg,req"))
    assert checked.result.steel_required.value == approx(0.0564 * INCH, rel=0.005)
    assert (a_t, a_v, 2 * leg) == approx((0.0167, 0.0230, 0.0564), rel=0.005)


def test_the_least_longitudinal_steel_of_aci():
    """As McCormac and Brown 15.1, whose Al,min is 1.02 in² at At/s = 0.0167; here at 0.01."""
    sizes = {"b_w": 16, "h": 26, "cover": 1.5, "stirrup": 0.5, "d_bottom": 23.5, "d_top": 23.5}
    steel = {"f_ck": 4 * KSI.factor, "f_yk": 60 * KSI.factor, "f_ywk": 60 * KSI.factor}
    inputs = {name: size * INCH for name, size in sizes.items()} | steel
    checked = section(
        "aci318-19", aci_edition="us", T=30 * KIP_FT.factor * 0.01 / 0.01673, **inputs
    )
    assert printed(checked, "A_l") / INCH**2 == approx(1.02 + 0.00673 * 70, rel=0.005)


def test_bastos_torsion():
    """The source picks he = 100 mm of the range allowed. The program takes A/u = 103 mm."""
    chosen, cot_theta = Walls(100, 250, 400, 100_000, 1300), 1 / math.tan(math.radians(38))
    assert T_Rd_max(Calc(), chosen, 0.5 * 0.9 * 25 / 1.4, cot_theta, None) == approx(
        77.97e6, rel=0.005
    )
    sizes = {"b_w": 350, "h": 500, "d_bottom": 460, "d_top": 460, "cover": 25, "stirrup": 10}
    bars = {"bar_bottom": 12.5, "bar_top": 12.5, "f_ck": 25, "theta_nbr": 38}
    checked = section("nbr6118-2023-model-2", V=83.4e3, T=68.08e6, **sizes, **bars)
    h_e, A_e, u_e, T_Rd2, V_Rd2, a_t, A_sl = values(
        checked, "h_e", "A_k", "u_k", "T_Rd,max", "V_Rd2", "a_t", "A_l"
    )
    assert (h_e, A_e) == approx((175_000 / 1700, (350 - h_e) * (500 - h_e)))
    scaled = T_Rd2 * 1e7 / (A_e * h_e), a_t * A_e / 1e5, A_sl * A_e / u_e * 1300 / 1e5
    assert (*scaled, V_Rd2) == approx((77.97e6, 0.612, 1303, 679.5e3), rel=0.005)
    assert checked.result["torsion-struts"].utilisation == approx(0.996, rel=0.01)


@pytest.mark.parametrize(
    ("alpha_cc", "T_max", "struts"), [(0.85, 94.02e6, 1.06), (1, 110.6e6, 0.90)]
)
def test_structville_torsion(alpha_cc, T_max, struts):
    sizes = {"b_w": 400, "d_bottom": 450, "d_top": 450, "A_bottom": 0.01105 * 400 * 450}
    checked = section(V=225e3, T=55e6, f_ck=28, alpha_cc=alpha_cc, cot_theta=2.5, **sizes)
    found = values(checked, "t_ef", "A_k", "u_k", "T_Rd,max", "eta_c", "A_l", "a_t", "eta_TV")
    assert found == approx([120, 134_400, 1520, T_max, 3.32, 1788, 0.188, struts], rel=0.005)


@pytest.mark.parametrize("code", TWISTING)
def test_a_torque_needs_closed_stirrups_side_bars_and_a_web_that_stands(code):
    def stopped(T=25e6, **changes):
        checks = section(code, V=120e3, T=T, **SOUND | changes).result.checks
        return {check.id for check in checks if not check.status.is_acceptable}

    assert not stopped()
    assert stopped(closed_stirrups=False) == {"torsion-closed"}
    assert stopped(n_side=0) == {"torsion-bar-spacing"}
    assert "torsion-stirrups" in stopped(T=45e6, stirrup=6, s=200)
    assert "torsion-struts" in stopped(T=150e6)
    assert "torsion-bars" in stopped(A_bottom=560)
    assert "torsion-angle" in stopped(alpha=60)


def test_only_the_outer_legs_carry_a_torque():
    two, four = (section(V=0, T=40e6, cot_theta=1.5, **SOUND, legs=n).result for n in (2, 4))
    assert two["torsion-stirrups"].utilisation == approx(four["torsion-stirrups"].utilisation)


def test_shear_and_torsion_share_the_angle_that_suits_both():
    checked = section(V=250e3, T=45e6, **SOUND)
    assert checked.result.status is Status.PASS
    for cot_theta in (1, 1.5, 2, 2.5):
        typed = section(V=250e3, T=45e6, cot_theta=cot_theta, **SOUND).result
        assert typed.utilisation > checked.result.utilisation - 0.01


def test_a_compatibility_torque_is_left_out_or_limited():
    released = SOUND | {"torsion": "compatibility", "T": 200e6, "V": 100e3}
    assert section(**released).result.status is Status.PASS
    assert section(**released | {"closed_stirrups": False}).result.status is Status.FAIL
    assert section(**released, A_top=100).result["torsion-least-bars"].status is Status.FAIL
    T_cr = 4 * 0.083 * math.sqrt(30) * 180_000**2 / 1800
    assert printed(section("aci318-19", **released), "T_d") == approx(0.75 * T_cr)


@pytest.mark.parametrize(("T", "status"), [(5e6, Status.PASS), (7e6, Status.NOT_VERIFIED)])
def test_csa_is_not_verified_above_its_threshold(T, status):
    """A quarter of 0.38 × 0.65 × √30 × 180000²/1800 is 6.1 kN·m."""
    assert section("csa-a23.3-19-general", T=T, **SOUND).result.status is status


def test_a_small_torque_needs_nothing():
    assert section(V=50e3, T=3e6).result.status is Status.PASS


def test_sofistik_benchmark_10():
    """Its Δx of 1 m from the support has the mean shear 697.5 kN; it fixes θf at 31.7°."""
    sizes = {"b_w": 400, "b_f": 1750, "h_f": 150, "h": 800, "d_bottom": 680, "d_top": 680}
    checked = section(V=697.5e3, M=1937e6, shape="tee", f_ck=20, z=0.967 * 680, **sizes)
    v, cot_theta = printed(checked, "v_f"), 1 / math.tan(math.radians(31.7))
    assert (v, v * 150 * 1000) == approx((2.72, 409.36e3), rel=0.005)
    assert steel_across(v=v, h_f=150, f_yd=500 / 1.15, cot_theta=cot_theta, a_slab=0) == approx(
        0.579, rel=0.005
    )


@pytest.mark.parametrize(
    "code", ["en1992-2004", "en1992-2023", "aci318-19", "csa-a23.3-19-general"]
)
def test_a_flange_that_bending_needs_must_be_tied_to_the_web(code):
    def flange(M=560e6, **changes):
        tee = {"shape": "tee", "h_f": 100, "A_bottom": 3000, "A_top": 0, "f_yk": 480}
        return section(
            code, V=250e3, M=M * (1.15 if code.startswith("aci") else 1), **tee | changes
        ).result

    assert flange()["flange-bars"].status is Status.FAIL
    assert flange(flange_layers=1)["flange-bars"].status is Status.PASS
    assert flange(flange_layers=1, slab_steel=0.35)["flange-bars"].status is Status.FAIL
    assert flange(flange_layers=1, h_f=30)["flange-struts"].status is Status.FAIL
    assert [each.id for each in flange(flange_layers=None).not_checked] == ["flange"]
    assert flange(M=100e6)["flange-bars"].status is Status.NOT_REQUIRED


def test_the_flange_takes_its_flattest_strut():
    checked = section(V=250e3, M=600e6, shape="tee", h_f=100, flange_layers=1)
    assert printed(checked, "a_sf,req") == approx(250e3 / 3 / (0.9 * D) / (500 / 1.15 * 2))

"""Conditions in the codes' prose, heads, edges, and reasons that are true of the member."""

import math

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.anchor import ELEMENT
from shearkey.elements.anchor.inputs import Loads
from shearkey.member.assessment import assess
from shearkey.project.basis import DesignBasis
from shearkey.units import Display
from tests.elements.anchor.anchorages import Checked

ACI = "aci318-19"
REPORTED = {"report": "R", "category": "1", "k_c_cr": 7, "no_pullout": True, "N_sa": 5e4}


def test_a_heavy_hex_nut_has_the_area_of_design_guide_1():
    """Its Table 3.2 gives 2.24 in² for a rod of 1 1/4 in."""
    member = Checked(ACI, aci_edition="us", d=31.75, head_shape="heavy-hex", N=1e4)
    assert member.working("pull-out")["A_brg"] == approx(2.24, abs=0.005)


def test_a_standard_head_is_a_nut_on_a_bolt_and_round_on_a_stud():
    bolt = Checked(head_shape="standard", N=1e4)
    stud = Checked(head_shape="standard", anchor_type="welded-stud", N=1e4)
    assert bolt.working("pull-out")["A_h"] == approx(0.866 * 30**2 - 100 * math.pi)
    assert stud.working("pull-out")["A_h"] == approx((15**2 - 100) * math.pi)


@pytest.mark.parametrize("code", ["en1992-4-2018", ACI])
def test_a_thin_head_limits_a_typed_area_too(code):
    typed = Checked(code, A_h=5000, d_h=90, t_h=2, N=1e4)["pull-out"].capacity
    assert typed == approx(Checked(code, d_h=32, t_h=20, N=1e4)["pull-out"].capacity)


def test_an_edge_is_measured_from_the_nearest_anchor_unless_its_coordinate_is_typed():
    def c_1(**edge):
        return Checked(s_x=240, V_x=-1e4, **edge).working("edge-x-min")["c_1"]

    assert (c_1(c_x_min=150), c_1(c_x_min=150, x_min=-200)) == (150, 80)


def test_a_reason_comes_from_a_case_that_has_the_action():
    table = ELEMENT.table({"dead": Loads(N=-1e5), "uplift": Loads(N=5e4)})
    result = assess(ELEMENT, ELEMENT.starters[0].inputs, table).result
    assert "within 0.5 hef" in Display().text(result["blow-out"].reason)


def test_no_check_governs_a_case_without_loads():
    assert Checked(N=0.0).result.governing is None


@pytest.mark.parametrize(
    ("h_ef", "is_covered"), [(55, False), (60, True), (120, True), (125, False)]
)
def test_a_screw_is_embedded_five_to_ten_diameters(h_ef, is_covered):
    screw = Checked(
        ACI, anchor_type="mechanical", mechanism="screw", d=12, h_ef=h_ef, N=1e3, **REPORTED
    )
    assert (screw.result.status is not Status.NOT_APPLICABLE) == is_covered


def test_a_drilled_anchor_keeps_twice_the_aggregate_from_an_edge():
    member = Checked(
        ACI, anchor_type="mechanical", c_min_aci=40, d_agg=32, c_x_max=60, N=1e3, **REPORTED
    )
    assert (member["edge-distance"].status, member["edge-distance"].demand) == (Status.FAIL, 64)


def test_aci_shear_legs_are_checked_for_their_lever_arm_too():
    member = Checked(ACI, shear_bars="loops", c_x_max=250, e_s=68, V_x=40e3)
    assert member["shear-bars"].demand == approx(20e3)
    assert member["shear-bars-lever"].demand == approx(20e3 * (1 + 68 / (0.85 * 400)))


@pytest.mark.parametrize(("legs", "offset", "alpha_1"), [(2, 43, 0.7), (2, 42, 1), (4, 55, 1)])
def test_hooked_tension_legs_need_three_diameters_to_half_their_gap(legs, offset, alpha_1):
    member = Checked(tension_bars=True, legs_N=legs, offset_N=offset, N=1e4)
    assert member.working("tension-bars-bond")["alpha_1"] == alpha_1


def slender(code, **changes):
    return Checked(code, mounting="stand-off", d=16, gap=400, N=-40e3, **changes)


@pytest.mark.parametrize(("code", "share"), [("en1992-4-2018", 0.9), (ACI, 0.9 * 0.877)])
def test_a_slender_anchor_holds_a_share_of_its_euler_load(code, share):
    """At a relative slenderness of 4.2, curve c gives χ λ² of about 0.9."""
    euler = math.pi**2 * 210_000 * (157**2 / (4 * math.pi)) / (2 * 418) ** 2
    member = slender(code)
    assert member["buckling"].capacity == approx(share * euler, rel=0.04 if code != ACI else 1e-6)
    assert slender(code, restrained=True)["buckling"].capacity > 3 * member["buckling"].capacity
    assert "push-through" in [each.id for each in member.result.not_checked]


def test_buckling_uses_up_the_moment_of_a_compressed_anchor():
    member = slender("en1992-4-2018", restrained=True, V_x=400)
    M_0 = member.working("steel-shear")["M^0_Rk,s"]
    spare = 1 - member["buckling"].utilisation
    assert member["steel-shear"].capacity == approx(2 * M_0 * spare / 418 / 1.25)


def test_grout_outside_its_conditions_leaves_the_bearing_not_verified():
    def status(**grout):
        return Checked(mounting="grout", N=-1e5, **grout)["bearing"].status

    assert status(gap=50, f_grout=6) is status(gap=64, f_grout=30) is Status.PASS
    for grout in ({"gap": 65}, {"gap": 51, "f_grout": 29}, {"f_grout": 5.9}):
        assert status(**grout) is Status.NOT_VERIFIED


def test_a_thin_plate_with_no_profile_cannot_spread_a_heavy_load():
    """At 28.3 MPa, 8000 kN needs 166 mm round the anchors, and so a plate of 66 mm."""

    def status(t):
        return Checked(b_x=1200, b_y=1200, t_fix=t, N=-8e6).result.status

    assert (status(65), status(68)) == (Status.NOT_VERIFIED, Status.PASS)


def test_very_thick_grout_gives_a_lever_arm_under_aci_too():
    def steel(gap):
        return Checked(ACI, mounting="grout", gap=gap, V_x=1e4).working("steel-shear")

    assert "l_a" not in steel(75) and steel(200)["l_a"] == 220


def test_the_basis_has_partial_factors_for_anchors_apart_from_those_of_members():
    def inherited(**entered):
        return DesignBasis(entered=entered).inherited(ELEMENT.inputs, "en1992-4-2018", {})

    assert inherited(gamma_c=1.3)["gamma_c"] is None
    assert inherited(anchor_gamma_c=1.8)["gamma_c"] == 1.8
    assert inherited(anchor_factor_set="danish")["factor_set"] == "danish"
    assert inherited(annex="uk")["alpha_cc"] == 0.85

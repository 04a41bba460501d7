"""The British, German and Italian rules, as a member takes them from the design basis."""

from dataclasses import replace

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.beam import ELEMENT
from shearkey.elements.beam.inputs import Loads
from shearkey.project.basis import DesignBasis
from shearkey.project.checking import check_member
from shearkey.project.starters import new_member
from shearkey.units import Display
from tests.elements.beam.beams import printed, warnings

CLOSED = {"closed_stirrups": True, "n_side": 1.0}


def under(annex, V=100e3, M=10e6, N=0.0, T=0.0, **changes):
    member = new_member("beam", basis=DesignBasis(entered={"annex": annex})).with_values(changes)
    member = replace(member, loads=ELEMENT.table({"ULS": Loads(V=V, M=M, N=N, T=T)}))
    outcome = check_member(member, Display())
    assert outcome.assessment, outcome.problems
    return outcome.assessment


def values(checked, *symbols):
    return [printed(checked, symbol) for symbol in symbols]


def shear(annex, **more):
    return under(annex, **more).result["shear"]


def test_u1_a_british_beam():
    """The Concrete Centre's example. It prints VRd,max with d in place of z: 2089.5 kN."""
    wide = {"b_w": 2000, "h": 300, "d_bottom": 252, "f_ck": 35, "stirrup": 10, "legs": 12}
    checked = under("uk", V=336.5e3, cot_theta=2.5, s=12 * 78.54 / 5.38, A_bottom=100, **wide)
    found = values(checked, "nu", "f_cd,v", "a_sw,req", "rho_w,min", "V_Rd,s", "V_Rd,max")
    assert found == approx([0.516, 23.3, 1.36, 0.00095, 1326.3e3, 1883e3], rel=0.005)


def test_u2_a_british_slab():
    slab = {"b_w": 1000, "h": 175, "cover": 20, "d_bottom": 144, "A_bottom": 0.0026 * 144_000}
    assert shear("uk", has_stirrups=False, **slab).capacity == approx(77.6e3, rel=0.01)
    assert shear("uk", has_stirrups=False, k_min=0.0, **slab).capacity == approx(68.1e3, rel=0.01)


def test_g1_a_german_beam_with_no_links_counted():
    checked = under("de", V=193.7e3, d_bottom=560, A_bottom=0.00701 * 300 * 560)
    k, V_Rd_c, v_min = values(checked, "k", "V_Rd,c", "v_min")
    assert (k, V_Rd_c, v_min * 300 * 560) == approx((1.60, 74.2e3, 65.5e3), rel=0.01)


def test_g2_the_german_strut_angle():
    given = {"V": 172.67e3, "d_bottom": 545, "f_ck": 35, "c_v_l": 35}
    found = values(under("de", z=475, **given), "V_Rd,cc", "cot theta_max", "a_sw,min")
    assert found == approx([111.8e3, 3.0, 0.306], rel=0.01)
    assert printed(under("de", **given), "z") == 480  # the greater of the two reduced depths


def test_g3_german_links():
    checked = under("de", V=600e3, z=405, stirrup=12, s=226.2 / 2.411)
    found = values(checked, "V_Rd,cc", "cot theta_max", "a_sw,req", "V_Rd,max")
    assert found == approx([90.5e3, 1.413, 2.411, 730e3], rel=0.005)


@pytest.mark.parametrize(
    ("annex", "given", "recommended", "national"),
    [
        ("de", {"V": 380e3, "stirrup": 10}, 421e3, 272e3),
        (
            "de",
            {
                "V": 150e3,
                "b_w": 1000,
                "h": 250,
                "n_bottom": 10,
                "bar_bottom": 16,
                "has_stirrups": False,
            },
            150e3 / 0.98,
            128e3,
        ),
        ("uk", {"f_ck": 80, "stirrup": 12, "legs": 4, "s": 100}, 1470e3, 1159e3),
    ],
)
def test_an_annex_changes_the_resistance(annex, given, recommended, national):
    found = [shear(each, **given).capacity for each in ("none", annex)]
    assert found == approx([recommended, national], rel=0.006)


def test_typing_the_german_numbers_does_not_bring_its_rules():
    typed = under("none", V=380e3, stirrup=10, cot_theta_max=3, nu_1=0.75, alpha_cc=0.85)
    assert typed.result["shear"].status is Status.PASS and "further rules" in warnings(typed)
    assert shear("de", V=380e3, stirrup=10).status is Status.FAIL


@pytest.mark.parametrize(("f_ck", "nu_1"), [(30, 0.75), (50, 0.75), (80, 0.75 * 0.94)])
def test_the_german_nu_2_never_exceeds_one(f_ck, nu_1):
    assert printed(under("de", f_ck=f_ck, low_stirrup_stress=True), "nu_1") == approx(nu_1)


@pytest.mark.parametrize(("V", "along"), [(100e3, 300), (600e3, 150)])
def test_the_german_spacing_falls_with_the_use_of_the_strut(V, along):
    assert under("de", V=V, stirrup=12, s=100).result["spacing-along"].capacity == along


def test_a_subject_that_is_not_known_whole_withholds_the_pass():
    statuses = [under(annex).result.status for annex in ("uk", "it", "de")]
    assert statuses == [Status.PASS, Status.PASS, Status.NOT_VERIFIED]
    assert under("de", annex_gaps="fill").result.status is Status.PASS


def test_a_typed_value_overrides_a_rule():
    assert printed(under("de", k_rho=0.12), "rho_w,min") == approx(0.12 * 30**0.5 / 500)
    assert under("de", k_along=0.4).result["spacing-along"].capacity == approx(0.4 * 549.5)


def test_the_british_rules_for_struts():
    assert printed(under("uk", N=-50e3), "cot theta") == 1.25
    assert printed(under("uk", N=-50e3, tension_is_restraint=True), "cot theta") == 2.5
    assert printed(under("uk", alpha=60), "nu_1") == approx(0.528 * 0.75)
    assert printed(under("uk", low_stirrup_stress=True), "nu_1") == 0.54


def test_the_italian_rules():
    checked = under("it", low_stirrup_stress=True)
    assert values(checked, "nu_1", "f_cd", "s_t,max") == approx([0.5, 17, 300])
    assert printed(under("it", f_ck=80), "nu_1") == approx(0.408)


def test_the_annexes_reach_bending_and_torsion():
    assert values(under("uk", f_ck=60), "f_cd", "f_cd,v") == approx([0.85 * 60 / 1.5, 50 / 1.5])
    assert under("uk", redistribution=0.8).result["ductility"].capacity == approx(0.4)
    german = under("de", T=40e6, cot_theta=1, **CLOSED)
    assert (german.result["ductility"].capacity, printed(german, "nu_T")) == (0.45, 0.525)
    T_max, V_max = values(german, "T_Rd,max", "V_Rd,max")
    assert printed(german, "eta_TV") ** 2 == approx((40e6 / T_max) ** 2 + (100e3 / V_max) ** 2)
    recommended, italian = (
        printed(under(each, T=40e6, cot_theta=1, **CLOSED), "T_Rd,max") for each in ("none", "it")
    )
    assert italian / recommended == approx(0.85 * 0.5 / 0.528)


@pytest.mark.parametrize(
    ("annex", "q", "w", "named"),
    [
        ("uk", 20, 0.925 * 1.35 * 34.5 + 1.5 * 20, "(6.10b)"),
        ("uk", 2, 1.35 * 34.5 + 1.5 * 0.7 * 2, "(6.10a)"),
        ("de", 20, 1.35 * 34.5 + 1.5 * 20, ""),
        ("it", 20, 1.3 * 4.5 + 1.5 * 30 + 1.5 * 20, ""),
    ],
)
def test_the_pair_of_combinations_acts_where_the_annex_allows_it(annex, q, w, named):
    loads = tuple(
        {"kind": kind, "w": load, "start": 0, "end": None}
        for kind, load in (("permanent", 30), ("variable", q))
    )
    check = under(annex, mode="span", combination="pair", line_loads=loads).result["bending"]
    assert check.demand == approx(w * 7000**2 / 8)
    assert Display().text(check.location).partition(", ")[2] == named


@pytest.mark.parametrize("annex", ["uk", "de", "it"])
def test_typed_forces_are_factored_already(annex):
    assert shear(annex, V=123e3, combination="pair").demand == 123e3

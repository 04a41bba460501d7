"""Bending with axial force, the pull of the shear, and the limits on the main bars."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.beam.inputs import AddedBars, LineLoad
from shearkey.elements.beam.inputs.placement import bars, off_centre
from shearkey.units import IN, KIP_FT, KIP_IN, KSI
from tests.elements.beam.beams import (
    A_W,
    SECTION,
    SPAN,
    D,
    printed,
    section,
    span,
    table,
    valid,
    warnings,
)

INCH, KSI_ = IN.factor, KSI.factor
AS_PLACED = dict.fromkeys(("A_bottom", "A_top", "d_bottom", "d_top"))
EN, ACI, NBR, CSA = "en1992-2004", "aci318-19", "nbr6118-2023-model-1", "csa-a23.3-19-general"


def singly(code, b_w, d, A_s, **more):
    sizes = {"b_w": b_w, "h": d + 50, "d_bottom": d, "d_top": d, "A_bottom": A_s, "A_top": 0}
    return section(code, V=0, **sizes | {"cover": 15, "n_bottom": 2, "n_top": 2} | more)


def in_inches(b_w, d, A_s, f_c, **more):
    american = {"aci_edition": "us", "f_ck": f_c * KSI_, "f_yk": 60 * KSI_}
    return singly(ACI, b_w * INCH, d * INCH, A_s * INCH**2, **american, **more)


def M_Rd(checked):
    check = checked.result["bending"]
    return check.capacity * check.unit.factor


@pytest.mark.parametrize(
    ("checked", "moment"),
    [
        (lambda: singly(CSA, 400, 546, 2466, h=600, f_ck=40, f_yk=400), 415e6),
        (lambda: singly(EN, 230, 490, 916, f_yk=460), 165e6),
        (lambda: singly(EN, 230, 490, 933, f_yk=460, alpha_cc=0.85), 165e6),
        (lambda: in_inches(10, 13.5, 2.37, 4), 1460.4 * KIP_IN.factor),
        (
            lambda: in_inches(14, 30, 10.12, 4, shape="tee", b_f=30 * INCH, h_f=4 * INCH),
            1214 * KIP_FT.factor,
        ),
        (
            lambda: in_inches(14, 24, 6.25, 3, h=26.5 * INCH, A_top=2 * INCH**2, legs=3),
            584.2 * KIP_FT.factor,
        ),
        (lambda: singly(NBR, 200, 460, 800, f_ck=20), 135.1e6),
        (lambda: singly(NBR, 180, 250, 1220, f_ck=25, shape="tee", b_f=450, h_f=70), 112e6),
        (lambda: singly(EN, 300, 470, 1675, h=500, f_ck=25, N=251.5e3), 309.56e6),
    ],
    ids=[
        "ETABS CSA A23.3-04 example 001",
        "ETABS EN 2-2004 example 001",
        "ETABS EN 2-2004 example 001 with alpha_cc 0.85",
        "ETABS ACI 318-08 example 001",
        "McCormac and Brown 5.2",
        "McCormac and Brown 5.7",
        "Bastos rectangle",
        "Bastos T",
        "XC test_EC2_bending_03",
    ],
)
def test_a_printed_resistance(checked, moment):
    assert M_Rd(checked()) == approx(moment, rel=0.005)


def test_the_printed_least_steel_and_neutral_axes():
    assert printed(singly(CSA, 400, 546, 2466, h=600, f_ck=40, f_yk=400), "A_s,min") == approx(
        758.95, rel=1e-4
    )
    assert printed(in_inches(10, 13.5, 2.37, 4), "A_s,min") == approx(0.45 * INCH**2)
    tee = in_inches(14, 30, 10.12, 4, shape="tee", b_f=30 * INCH, h_f=4 * INCH)
    assert printed(tee, "x_n,s") == approx(9.64 * INCH, rel=0.005)
    assert printed(singly(NBR, 200, 460, 800, f_ck=20), "x_n,s") == approx(179, rel=0.005)


def test_200_sections_agree_with_concreteproperties():
    rows = table("concreteproperties-0.7.0.csv")
    for row in rows:
        given = {key: row[key] for key in row.keys() - {"sign", "M_Rd", "seconds"}}
        held = {"cover": 35, "stirrup": 10, "legs": 3, "s": 100, "f_ywk": 400}
        checked = section(**given, **held, **AS_PLACED, V=0, M=row["sign"] * 1e6, shape="tee")
        assert M_Rd(checked) == approx(row["M_Rd"], rel=0.005), row
    assert len(rows) == 200


@pytest.mark.parametrize(("N", "M"), [(900e3, 200e6), (-300e3, 100e6), (1e6, -250e6), (-2e5, -3e7)])
@pytest.mark.parametrize("code", [EN, ACI])
def test_the_load_factor_lands_on_the_boundary(code, N, M):
    unequal = {"V": 0, "A_top": 900, "legs": 4}
    k = 1 / section(code, N=N, M=M, **unequal).result["axial"].utilisation
    assert M_Rd(section(code, N=k * N, M=k * M, **unequal)) == approx(abs(k * M), rel=1e-3)


def test_a_tie_with_unequal_faces_fails_for_want_of_a_moment():
    """With no moment, each face takes half: 226 mm² yield at 98 kN."""
    tie = {"V": 0, "N": -500e3, "A_top": 226}
    assert section(**tie, M=0).result["axial"].status is Status.FAIL
    assert section(**tie, M=120e6).result["axial"].status is Status.PASS


def test_aci_caps_the_compression():
    P_0 = 0.85 * 30 * (180_000 - 3926) + 500 * 3926
    check = section(ACI, V=0, M=0, N=2.5e6, legs=4).result["axial"]
    assert check.capacity == approx(0.65 * 0.8 * P_0)


@pytest.mark.parametrize(
    ("said", "status", "left"),
    [
        ("no", Status.NOT_VERIFIED, []),
        ("included", Status.PASS, []),
        ("not-given", Status.PASS, ["second-order"]),
    ],
)
def test_a_beam_under_much_compression_is_a_column_too(said, status, left):
    result = section(V=50e3, M=1e6, N=600e3, second_order=said).result
    assert (result.status, [each.id for each in result.not_checked]) == (status, left)
    assert result["bending"].demand == 600e3 * 20


def test_bars_that_no_stirrups_hold_do_not_count_in_compression():
    heavy = {"A_bottom": 4000, "bar_top": 12}
    assert (
        M_Rd(section(**heavy, s=200))
        == M_Rd(section(**heavy, A_top=0))
        < M_Rd(section(**heavy, s=180))
    )


def test_the_lever_arm_is_the_sections_own_under_an_axial_force():
    column = {"N": 500e3, "A_top": 226, "bar_top": 12, "d_bottom": 549.5}
    F_c = 500e3 + 1963 * 500 / 1.15
    assert printed(section(**column), "z") == approx(549.5 - F_c / (20 * 300) / 2, rel=1e-4)


def test_shear_pulls_on_the_bars_unless_the_moment_is_at_its_peak():
    z, loads = 0.9 * D, {"V": 200e3, "M": 380e6, "cot_theta": 2.5}
    check = section(**loads).result["chord"]
    assert (check.demand, check.status) == (approx(380e6 + 250e3 * z), Status.FAIL)
    assert section(**loads, at_peak_moment=True).result.status is Status.PASS


def test_the_strut_steepens_before_the_bars_fail():
    checked = section(V=150e3, M=355e6)
    cot_theta, result = printed(checked, "cot theta"), checked.result
    assert result.status is Status.PASS and 1.3 < cot_theta < 2.2
    assert result["shear"].capacity == approx(A_W * 0.9 * D * 500 / 1.15 * cot_theta)
    assert result["chord"].demand == approx(355e6 + 75e3 * cot_theta * 0.9 * D)
    assert section(V=150e3, M=355e6, cot_theta=2.5).result.status is Status.FAIL


@pytest.mark.parametrize(
    ("nearby", "status", "left"),
    [
        ("reverses", Status.FAIL, []),
        ("keeps", Status.PASS, []),
        ("not-given", Status.PASS, ["other-face"]),
    ],
)
def test_shear_pulls_on_the_other_face_where_the_moment_may_reverse(nearby, status, left):
    result = section(V=260e3, M=5e6, A_top=157, moment_nearby=nearby).result
    assert (result.status, [each.id for each in result.not_checked]) == (status, left)


@pytest.mark.parametrize(
    ("code", "least"),
    [
        (EN, 0.26 * 2.896 / 500 * 300 * D),
        ("en1992-2023", 18e6 * 2.896 / (0.9 * D * 500)),
        ("mc2010-level-2", 0.26 * 2.896 / 500 * 300 * D),
        (NBR, 0.0015 * 180_000),
        (ACI, 1.4 * 300 * D / 500),
        (CSA, 0.2 * math.sqrt(30) * 180_000 / 500),
    ],
)
def test_too_little_steel_fails_under_every_code(code, least):
    check = section(code, V=5e3, M=-40e6, A_top=150).result["least-steel"]
    assert (check.demand, check.status) == (approx(least, rel=1e-3), Status.FAIL)


@pytest.mark.parametrize(
    ("code", "limit"), [(NBR, 0.45), (ACI, 0.003 / 0.0085), (CSA, 0.8 * 7 / 12)]
)
def test_a_brittle_section_fails_where_the_code_sets_a_limit(code, limit):
    check = section(code, A_bottom=5000, A_top=0).result["ductility"]
    assert (check.capacity, check.status) == (approx(limit), Status.FAIL)


def test_the_eurocode_limits_the_axis_only_with_redistribution():
    heavy = {"A_bottom": 3200, "A_top": 0, "moment_nearby": "keeps"}
    assert section(**heavy).result.status is Status.PASS and "deep" in warnings(section(**heavy))
    check = section(**heavy, redistribution=0.85).result["ductility"]
    assert (check.capacity, check.status) == (approx((0.85 - 0.44) / 1.25), Status.FAIL)
    assert (
        section(redistribution=0.75, ductility="A").result["redistribution"].status is Status.FAIL
    )
    assert section(A_bottom=7300).result["most-steel"].status is Status.FAIL


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({}, 300 + 0.4 * 7000),
        ({"M_A": -1e7}, 300 + 0.4 * 0.85 * 7000),
        ({"code": ACI}, 300 + 6700 / 4),
        ({"code": NBR}, 300 + 0.2 * 7000),
        ({"flange_kind": "one"}, 300 + 0.2 * 7000),
        ({"code": ACI, "flange_kind": "one"}, 300 + 6700 / 12),
        ({"code": CSA, "flange_kind": "one"}, 300 + 7000 / 12),
        ({"code": ACI, "flange_kind": "isolated", "h_f": 150}, 4 * 300),
        ({"code": ACI, "flange_kind": "isolated", "h_f": 149}, 300),
    ],
)
def test_a_flange_counts_for_what_the_code_allows(changes, width):
    assert printed(span(shape="tee", b_f=5000, **changes), "b_eff") == approx(width)


def test_added_bars_form_a_layer_that_must_fit():
    added = {"face": "bottom", "count": 2, "bar": 20, "start": 0, "end": None}
    checked = section(**AS_PLACED, added_bars=(added,))
    main, more = 4 * 25**2, 2 * 20**2
    assert printed(checked, "d") == approx((main * 549.5 + more * (549.5 - 47.5)) / (main + more))
    assert section(added_bars=({**added, "count": 7},)).result["bar-gap"].status is Status.FAIL


def test_bars_that_stop_too_soon_fail_where_they_are_missed():
    def with_bars_from(start, **changes):
        added = (AddedBars(count=3, bar=20, start=start, end=7000 - start),)
        return span(replace(SPAN, A_bottom=1200, added_bars=added), **changes).result

    assert with_bars_from(200).status is Status.PASS
    assert with_bars_from(1500)["bending"].status is Status.FAIL
    assert with_bars_from(200, A_bottom=300)["bars-to-support"].status is Status.FAIL
    assert with_bars_from(400, code=ACI)["cut-off"].status is Status.FAIL


@pytest.mark.parametrize(
    ("changes", "status", "left"),
    [
        ({"bracing": "free", "free_length": 11_800}, Status.PASS, []),
        ({"bracing": "free", "free_length": 12_000}, Status.NOT_VERIFIED, []),
        ({"bracing": "not-given", "b_w": 230}, Status.PASS, ["buckling"]),
        ({"bracing": "not-given"}, Status.PASS, []),
    ],
)
def test_a_free_compressed_edge_is_screened(changes, status, left):
    """50 b/(h/b)^(1/3) is 11.9 m, and h/b may not exceed 2.5."""
    result = span(**changes).result
    assert (result.status, [each.id for each in result.not_checked]) == (status, left)


def test_cover_without_its_allowance_is_named_and_too_little_fails():
    thick = {"bar_bottom": 32, "n_bottom": 3}
    assert section(**thick).result["cover"].status is Status.FAIL
    old = section(**thick, cover_deviates=False).result
    assert (old.status, [each.id for each in old.not_checked]) == (Status.PASS, ["fit"])
    assert section(**thick, cover_deviates=False, cover=20).result.status is Status.FAIL


def test_a_typed_area_that_disagrees_with_the_bars_gives_a_warning():
    assert "is used for the bottom bars" in warnings(section(n_bottom=2, bar_bottom=12))
    assert not warnings(section())


def test_a_flange_on_one_side_takes_all_of_the_shear_along_it():
    checked = section(shape="tee", flange_kind="one")
    assert printed(checked, "v_f") == approx(200e3 * (600 / 900) / (0.9 * D * 120))


@pytest.mark.parametrize("code", [EN, "en1992-2023", "mc2010-level-2", NBR, ACI, CSA])
def test_a_shear_with_no_moment_does_not_pass_on_token_bars(code):
    def status(area):
        return section(code, V=40e3, M=0, A_bottom=area, A_top=area, s=150).result.status

    assert status(20) is not Status.PASS and status(600) is Status.PASS


def test_a_shear_with_no_moment_needs_the_least_steel_in_one_face():
    assert section(V=5e3, M=0, A_bottom=100, A_top=100).result["least-steel"].status is Status.FAIL
    assert section(V=5e3, M=0, A_bottom=100, A_top=300).result.status is Status.PASS


def test_a_typed_gross_area_lifts_no_limit_on_bending():
    assert section(A_c=3e6, N=2e6).result["second-order"].status is Status.NOT_VERIFIED
    assert section(A_c=3e6).result["most-steel"].capacity == approx(0.04 * 300 * 600)


@pytest.mark.parametrize(
    ("code", "most"), [(EN, 400), (ACI, 450), ("nbr6118-2023-slab", 200), (CSA, 500)]
)
def test_the_bars_of_a_slab_must_be_close_enough(code, most):
    slab = {
        "b_w": 1200,
        "h": 250,
        "is_slab": True,
        "has_stirrups": False,
        "bar_top": 12,
        **AS_PLACED,
    }
    few = section(code, V=20e3, M=20e6, **{**slab, "n_bottom": 2, "bar_bottom": 20}).result
    check = few["slab-bars"]
    assert (check.demand, check.capacity, check.status) == (600, most, Status.FAIL)
    many = section(code, V=20e3, M=20e6, **{**slab, "n_bottom": 6, "bar_bottom": 12}).result
    assert many.status is Status.PASS


@pytest.mark.parametrize(
    ("ratio", "status"), [(None, Status.NOT_VERIFIED), (2, Status.PASS), (2.1, Status.FAIL)]
)
def test_redistribution_needs_spans_of_like_length(ratio, status):
    assert section(redistribution=0.85, span_ratio=ratio).result.status is status


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, Status.NOT_REQUIRED),
        ({"ductility": "A"}, Status.FAIL),
        ({"monolithic": True}, Status.FAIL),
        ({"M_A": -1e5}, Status.FAIL),
    ],
)
def test_en_2023_waives_the_least_steel_of_a_determinate_span_with_a_reserve(changes, status):
    """150 mm² resist 35.4 kN m, which is 1.2 times the moment."""
    light = (LineLoad(kind="factored", w=4.8),)
    result = span(code="en1992-2023", A_bottom=150, A_top=0, line_loads=light, **changes).result
    assert result["least-steel"].status is status


@pytest.mark.parametrize(("A_bottom", "share"), [(600, 2 / 3), (1963, 3 / 4)])
def test_aci_allows_more_shear_at_a_cut_where_the_steel_is_double(A_bottom, share):
    """At the cut the moment is 119 kN m, which needs 500 mm²."""
    added = (AddedBars(count=3, bar=20, start=620, end=6380),)
    checked = span(code=ACI, A_bottom=A_bottom, added_bars=added)
    phi_V_n = 0.75 * (0.17 * math.sqrt(30) * 300 + A_W * 420) * D
    assert checked.result["cut-off"].capacity == approx(share * phi_V_n)


@pytest.mark.parametrize("code", [ACI, CSA])
def test_the_waiver_by_a_third_counts_axial_tension(code):
    """The bars of both faces yield together at 90 kN under ACI, and 85 under CSA."""
    tie = {"V": 0, "M": 0, "A_bottom": 100, "A_top": 100}
    assert section(code, N=-80e3, **tie).result["least-steel"].status is Status.FAIL
    assert section(code, N=-40e3, **tie).result["least-steel"].status is Status.NOT_REQUIRED


def test_a_torque_that_is_left_out_still_needs_a_bar_in_each_corner():
    twisted = {"V": 1e4, "M": 1e7, "T": 80e6, "torsion": "compatibility", "closed_stirrups": True}
    for count, status in ((1, Status.FAIL), (2, Status.PASS)):
        assert section(**twisted, n_top=count).result["torsion-least-bars"].status is status


@pytest.mark.parametrize(("kind", "edges"), [("both", (-450, 450)), ("one", (-150, 750))])
def test_bars_that_spread_into_the_flange_are_drawn_inside_it(kind, edges):
    beam = valid(SECTION, {"shape": "tee", "flange_kind": kind, "n_top": 7})
    top = bars(beam, top=True)
    middle, inset = off_centre(beam, top.width), 30 + 8
    assert (middle - top.width / 2 - inset, middle + top.width / 2 + inset) == edges
    assert off_centre(beam, bars(beam, top=False).width) == 0

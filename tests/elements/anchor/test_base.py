"""The plate, bearing, welds, friction, lugs and earthquake.

The printed figures are model-transcribed from open programs and notes that quote each source.
"""

import math

import pytest
from pytest import approx

from shearkey.calc import Calc, Status, value_of
from shearkey.calc.working import check_steps
from shearkey.elements.anchor import ELEMENT
from shearkey.elements.anchor.codes import checked
from shearkey.elements.anchor.inputs import Loads
from shearkey.member.assessment import assess
from shearkey.standards.aisc360.welds import phi_R_n
from shearkey.standards.en1993_1_8.welds import F_w_Rd
from shearkey.units import IN, KIP, KSI, POUND_INCH, Display
from tests.elements.anchor.anchorages import Checked
from tests.support.calculator import check_working

INCH, K, KSI_ = IN.factor, KIP.factor, KSI.factor
ACI = "aci318-19"


def printed(member, check_id):
    """With the lines that the check only shows, once each has been read back."""
    assert check_working(member.assessment)
    check = next(each for each in member.assessment.recorded(0).checks if each.id == check_id)
    return {step.symbol: step.value for step in check_steps(check, compared=True)}


def solved(member):
    return checked(member.assessment.inputs, member.assessment.loads(0))


def wald(**changes):
    """F. Wald, Bolts, welds, column base (JRC Eurocodes workshop, 2014)."""
    column = {"profile_depth": 200, "profile_width": 200, "flange": 15, "web": 9, "weld": "butt"}
    return Checked(attachment="i-section", f_y_plate=235, mounting="grout", **column | changes)


def test_walds_simple_base():
    block = {"x_min": -425, "x_max": 425, "y_min": -425, "y_max": 425, "h": 900, "f_ck": 12}
    base = wald(b_x=340, b_y=340, t_fix=18, s_x=270, N=-800e3, **block)
    lines = printed(base, "bearing")
    assert [lines[s] for s in ("k_j", "f_jd", "c", "A_c")] == approx(
        [2.5, 13.3, 43.7, 66722], 0.005
    )
    assert base["bearing"].capacity == approx(887e3, 0.005)


def test_walds_moment_base():
    sizes = {"b_x": 420, "b_y": 420, "t_fix": 30, "d": 24, "s_x": 320, "s_y": 240}
    base = wald(f_j=24, N=-500e3, M_y=-103.1e6, **sizes)
    lines, case = printed(base, "bearing"), solved(base)
    assert [lines[s] for s in ("c", "A_c", "x_C")] == approx([54.2, 28458, -108.1], 0.005)
    assert case.tension.total == approx(183e3, 0.005) and base["bearing"].status is Status.PASS
    row = printed(base, "plate-tension")
    assert row["l_eff"] == 210 and 2 * row["M_R,p"] / row["m"] == approx(370e3, 0.005)


def test_a_tube_of_sci_p358_table_g33():
    tube = {"attachment": "tube", "profile_depth": 273, "web": 5, "weld": "butt", "f_y_plate": 265}
    sizes = {"b_x": 400, "b_y": 400, "s_x": 300, "s_y": 300, "mounting": "grout"}
    base = Checked(alpha_cc=0.85, k_j=1.5, N=-1e6, **tube, **sizes)
    assert base.working("bearing")["f_jd"] == approx(17)
    assert base["bearing"].capacity == approx(1376e3, 0.005)


def guide(inches, **changes):
    """AISC Design Guide 1, 3rd edition: Fy 50 ksi, f'c 4 ksi, no confinement."""
    usual = {"attachment": "i-section", "aci_edition": "us", "k_j": 1, "weld": "butt", "h": 3000}
    usual |= {"f_y_plate": 50 * KSI_, "f_u_plate": 65 * KSI_, "f_ck": 4 * KSI_}
    return Checked(ACI, **usual | {name: size * INCH for name, size in inches.items()} | changes)


W12X96 = {"profile_depth": 12.7, "profile_width": 12.2, "flange": 0.9, "web": 0.55}


def thicknesses(base):
    """For the outstands m and n, in that order."""
    printed(base, "plate-compression")
    run = base.assessment.recorded(0)
    f_p, Y, m, n = (run[symbol].value for symbol in ("f_p", "Y", "m", "n"))
    along = f_p * m**2 / 2 if Y >= m else f_p * Y * (m - Y / 2)
    return [math.sqrt(4 * moment / 45e3) for moment in (along, f_p * n**2 / 2)]


def test_the_guides_small_moment_base():
    sizes = W12X96 | {"b_x": 19, "b_y": 19, "t_fix": 1.25, "s_x": 16, "s_y": 16}
    base = guide(sizes, N=-376 * K, M_y=940 * K * INCH)
    lines = printed(base, "plate-compression")
    assert not solved(base).has_tension
    assert (lines["A_c"] / 19, lines["f_p"], lines["t_req"]) == approx((14.0, 1410, 1.16), 0.005)
    assert thicknesses(base) == approx([0.868, 1.16], 0.005)


def test_the_guides_large_moment_base():
    """It takes the plate as rigid."""
    sizes = W12X96 | {"b_x": 24, "b_y": 22, "t_fix": 8, "s_x": 18.5, "s_y": 12, "d": 1, "h_ef": 18}
    base = guide(sizes, N=-376 * K, M_y=3600 * K * INCH)
    lines = printed(base, "bearing")
    assert (lines["f_p,max"], lines["Y"]) == approx((2210, 8.60), 0.005)
    assert lines["T"] == approx(42e3, 0.02) == solved(base).tension.total / K * 1e3
    assert thicknesses(base) == approx([1.87, 1.92], 0.005)
    assert printed(base, "plate-compression")["t_req"] == approx(1.92, 0.005)
    at_rods = printed(base, "plate-tension")
    assert (at_rods["w_p"] / 2, at_rods["t_req"]) == approx((3.35, 0.96), 0.005)


def test_the_guides_concentric_base():
    sizes = W12X96 | {"profile_depth": 12.1, "profile_width": 12, "b_x": 20, "b_y": 18}
    base = guide(sizes | {"t_fix": 1.5, "s_x": 17}, N=-700 * K)
    lines = printed(base, "plate-compression")
    assert (lines["m"], lines["t_req"]) == approx((4.25, 1.25), 0.005)
    assert base.assessment.recorded(0)["n"].value == approx(4.2)
    assert base["bearing"].capacity == approx(796e3, 0.005)


def test_a_short_block_loads_only_part_of_the_outstand():
    sizes = W12X96 | {"b_x": 30, "b_y": 13, "t_fix": 4, "s_x": 26, "s_y": 9, "d": 1}
    lines = printed(base := guide(sizes, M_y=600 * K * INCH), "plate-compression")
    arm = abs(lines["x_C"]) - 0.95 * 12.7 / 2
    assert base["plate-compression"].demand == approx(lines["C"] * arm)


def lug(**changes):
    sizes = {"b_x": 15, "b_y": 15, "t_fix": 1, "s_x": 8.5, "s_y": 8.5, "d": 0.75, "h_ef": 12}
    sizes |= {"lug_width": 8, "lug_thickness": 1, "lug_depth": 2, "lug_weld": 5 / 16, "gap": 2}
    usual = {"attachment": "stiffened", "mounting": "grout", "shear_by": "lug", "F_EXX": 70 * KSI_}
    return guide(sizes | {"x_min": -15, "x_max": 15}, **usual | {"V_x": 25 * K} | changes)


def test_the_guides_lug():
    base = lug()
    edge = printed(base, "lug-edge-x-max")
    assert [edge[s] for s in ("c_a1", "A_Vc", "V_b")] == approx([14.5, 1210, 31.4e3], 0.005)
    capacities = [base[id].capacity for id in ("lug-bearing", "lug-edge-x-max", "lug-shear")]
    assert capacities == approx([70.9e3, 26.1e3, 234e3], 0.005)
    assert (base["lug-bending"].demand, base["lug-bending"].capacity) == approx((75e3, 90e3))
    assert (base["lug-weld"].demand, base["lug-weld"].capacity) == approx((7910, 10400), 0.005)
    assert base["lug-embedment"].demand == approx(10.6, 0.005)
    assert base["steel-shear"].status is base["lug-edge-x-min"].status is Status.NOT_REQUIRED


def test_a_lugs_moment_lifts_the_side_that_the_shear_leaves():
    along_x, along_y = solved(lug()), solved(lug(lug_direction="y", V_x=0, V_y=25 * K))
    assert along_x.axial == approx([0, 0, 75 * K * INCH]) and along_x.tension.compression_at[0] > 0
    assert along_y.tension.compression_at[1] > 0


def test_a_lug_bears_on_twice_its_thickness_and_leaves_the_rest_to_the_anchors():
    assert lug(lug_depth=5 * INCH)["lug-bearing"].capacity == approx(0.65 * 1.7 * 4000 * 16)
    assert solved(lug(V_y=4 * K)).shears == approx([K] * 4)
    assert lug(V_y=4 * K, lug_direction="cross")["lug-bearing"].demand == approx(29e3)
    kept = 25 * K * 2 * 0.75**2 / (16 + 8 * 0.75**2)
    assert solved(lug(anchor_type="welded-stud")).shears == approx([kept] * 4)


def test_axial_force_changes_a_lugs_bearing_and_it_needs_four_anchors():
    plain, pulled = lug()["lug-bearing"].capacity, lug(N=30 * K)
    N_sa = pulled.working("steel-tension")["N_sa"]
    assert pulled["lug-bearing"].capacity == approx(plain * (1 - 30e3 / (4 * N_sa)))
    assert lug(N=-90 * K)["lug-bearing"].capacity == approx(plain * (1 + 4 * 90 / (225 * 4)))
    assert lug(n_y=1)["lug-anchors"].status is Status.FAIL


def test_a_lug_along_an_edge_has_twice_the_strength():
    area = (1 + 45) * (2 + 22.5) - 2
    expected = 2 * 0.65 * area / (4.5 * 225) * 9 * math.sqrt(4000) * 15**1.5
    assert lug(lug_direction="y", V_x=0, V_y=K)["lug-edge-x-max"].capacity == approx(expected)


def sixteen_rods(**changes):
    """A public study note, Diseño de anclaje al hormigón, placa base DET-1 (2026)."""
    at = [(x, y) for x in (-165, -65, 65, 165) for y in (-200, -100, 100, 200)]
    rods = {
        "d": INCH,
        "d_h": 1.625 * INCH,
        "head_shape": "hexagon",
        "h_ef": 1000,
        "ductility": "high",
    }
    block = {"x_min": -400, "x_max": 400, "y_min": -400, "y_max": 400, "h": 1500, "f_ck": 25}
    plate = {"b_x": 550, "b_y": 550, "t_fix": 38, "f_yk": 36 * KSI_, "f_uk": 58 * KSI_}
    return Checked(ACI, at, N=100e3, V_y=20e3, **rods | block | plate | changes)


def test_an_earthquake_takes_a_quarter_off_the_concrete_in_tension_only():
    static, shaken = sixteen_rods(), sixteen_rods(earthquake="all")
    assert (static["cone"].capacity, shaken["cone"].capacity) == approx((190e3, 142e3), 0.005)
    for id, share in {
        "pull-out": 0.75,
        "blow-out": 0.75,
        "steel-tension": 1,
        "pry-out": 1,
        "edge-y-max": 1,
    }.items():
        assert shaken[id].capacity == approx(share * static[id].capacity), id
    assert sixteen_rods(earthquake="all", quake_tension="minor")["cone"] == static["cone"]


def test_the_ductile_option_compares_nominal_strengths():
    base = sixteen_rods(earthquake="all", quake_tension="ductile", stretch=200)
    check = base["ductility"]
    assert check.status is Status.FAIL and printed(base, "ductility")
    assert (100e3 / 16 / check.capacity, 100e3 / check.demand) == approx((187.7e3, 271e3), 0.005)
    assert base["ductile-stretch"].status is Status.FAIL  # 8 d is 203 mm
    legs = {
        "tension_bars": True,
        "bar_N": 16,
        "x_min": None,
        "x_max": None,
        "y_min": None,
        "y_max": None,
    }
    held = sixteen_rods(earthquake="all", quake_tension="ductile", **legs)
    assert held["ductility"].utilisation == approx(187.7 / 193.7, 0.005)
    assert held["ductile-stretch"].status is Status.NOT_VERIFIED


def test_only_marked_cases_are_shaken_and_they_are_cracked():
    member = sixteen_rods(earthquake="marked", cracked=False).assessment.inputs
    cases = {str(n): Loads(N=1e5, E=n % 2) for n in range(4)}
    assessment = assess(ELEMENT, member, ELEMENT.table(cases))
    static, shaken, *again = assessment.result.case_utilisations
    assert assessment.result["cone"].case == 1 and again == [static, shaken]
    assert assessment.checks_in(0)[1].capacity == approx(1.25 / 0.75 * 142e3, 0.005)


def test_a_drilled_anchor_needs_its_reports_values_for_an_earthquake():
    rod = {"anchor_type": "bonded", "report": "R", "category": "1", "k_c_cr": 7, "tau_cr": 7}
    rod |= {"tau_uncr": 14, "h_min_aci": 250, "alpha_sus": 0, "N": 2e4, "V_x": 1e4}
    static, bare = Checked(ACI, **rod), Checked(ACI, earthquake="all", **rod)
    assert {bare[id].status for id in ("bond", "steel-shear", "qualification")} == {
        Status.NOT_VERIFIED
    }
    shaken = Checked(
        ACI, earthquake="all", quake_qualified=True, alpha_N_seis=0.9, alpha_V_seis=0.7, **rod
    )
    assert shaken.result.status is Status.PASS
    assert shaken["bond"].capacity == approx(0.75 * 0.9 * static["bond"].capacity)
    assert shaken["steel-shear"].capacity == approx(0.7 * static["steel-shear"].capacity)


@pytest.mark.parametrize("beyond", [{"earthquake": "all"}, {"shear_by": "lug"}])
def test_the_eurocode_takes_neither_earthquake_nor_lug(beyond):
    assert Checked(N=1e4, **beyond).result.status is Status.NOT_APPLICABLE


def test_welds_of_steel_buildings_in_europe_and_of_the_guide():
    assert F_w_Rd(Calc(), a=5.6, f_u=410, gamma_M2=1.25) == approx(1248, 0.005)
    assert value_of(phi_R_n(Calc(), POUND_INCH, leg=5 / 16, F_EXX=70e3)) == approx(6960, 0.005)


BOX = {"attachment": "box", "profile_depth": 120, "profile_width": 80, "web": 8}


def test_a_weld_round_a_box_has_the_textbooks_modulus():
    base = Checked(N=40e3, M_y=5e6, V_y=20e3, **BOX)
    across = 40e3 / 400 + 5e6 / (80 * 120 + 120**2 / 3)
    assert base["weld"].demand == approx(math.hypot(across, 20e3 / 400))
    twisted = Checked(T=2e6, **BOX)["weld"].demand
    assert twisted == approx(2e6 * math.hypot(60, 40) / (200**3 / 6))


def test_loads_act_at_the_profile():
    moved = solved(Checked(N=1e4, V_y=2e3, profile_x=10, profile_y=-5, **BOX))
    assert moved.axial == approx([1e4, -5e4, -1e5]) and moved.in_plane.T == approx(2e4)


@pytest.mark.parametrize(("code", "mu"), [("en1992-4-2018", 0.2), (ACI, 0.75 * 0.4)])
def test_friction_takes_all_of_the_shear_or_none(code, mu):
    def base(V, **changes):
        usual = {"mounting": "grout", "shear_by": "friction", "c_x_max": 250, "t_fix": 30}
        return Checked(code, N=-200e3, M_y=1e6, V_x=V, **BOX | usual | changes)

    held, slips = base(0.99 * mu * 200e3), base(1.01 * mu * 200e3)
    assert held["friction"].utilisation == approx(0.99) and held.result.status is Status.PASS
    assert "Friction" in Display().text(held["edge-x-max"].reason)
    assert solved(slips).shears.sum() == approx(1.01 * mu * 200e3)
    assert base(1e4, T=2e5)["friction"].demand == approx(1e4 + 2e5 / 20)
    assert solved(base(1e4, mounting="stand-off")).has_shear
    assert solved(base(1e4, earthquake="all")).has_shear == (code == ACI)


def test_a_thin_plate_pries_and_a_thick_one_counts_as_rigid():
    def case(t):
        return solved(Checked(N=90e3, t_fix=t, **BOX))

    assert case(12).tension.forces.min() > 1.2 * 22.5e3 and case(60).tension.forces == approx(
        [22.5e3] * 4
    )


def test_a_wider_thin_plate_cures_nothing():
    for size in (320, 1200):
        base = Checked(attachment="i-section", t_fix=10, b_x=size, b_y=size, M_y=-55e6)
        assert base["plate-tension"].status is base["cone"].status is Status.FAIL


def test_the_example_leaves_nothing_unchecked():
    for example in (*ELEMENT.starters, *ELEMENT.local_starters):
        result = assess(ELEMENT, example.inputs, ELEMENT.table(example.cases)).result
        assert result.status is Status.PASS and not result.not_checked


def test_size_it_finds_the_least_plate_and_weld():
    weak = Checked(
        attachment="i-section", t_fix=8, throat=3, N=-20e3, M_y=-20e6, h_ef=260
    ).assessment
    sized = next(
        p.changes for p in ELEMENT.size(weak.inputs, weak.table).proposals if "throat" in p.changes
    )

    def status(**changes):
        return Checked(
            attachment="i-section", N=-20e3, M_y=-20e6, h_ef=260, **sized | changes
        ).result.status

    assert status() is Status.PASS and status(t_fix=sized["t_fix"] - 5) is Status.FAIL

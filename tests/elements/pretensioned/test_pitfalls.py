"""Mistakes that are common in the design of pretensioned members, each put in numbers."""

import math
from itertools import permutations

import numpy as np
import pytest

from shearkey.calc import Calc, Place, Status
from shearkey.elements.pretensioned import ELEMENT
from shearkey.elements.pretensioned.codes import EDITIONS, edition_for, survey
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.rows import BarRow, PointLoad, StrandRow
from shearkey.elements.pretensioned.model.measurement import pullout_stress
from shearkey.elements.pretensioned.model.ultimate import DesignStation
from shearkey.inputs import validate, values_of
from shearkey.standards.terms.prestress import Strand
from shearkey.units import Display
from tests.support.members import assessed

KSI = 6.894757


def surveyed(**changes):
    return survey(Pretensioned(**changes))


def station(x, **changes):
    return DesignStation(surveyed(**changes).ultimate, float(x))


def lengths(code, sigma_max=1426.0, debonded=False, **changes):
    """For 1300 MPa after release and 1100 MPa in the end."""
    edition, at = edition_for(Calc(), Pretensioned(code=code, **changes)), Place(Calc())
    strand = Strand(1300.0, 1100.0, is_debonded=debonded)
    transfer = edition.transfer(at, strand)
    return transfer, edition.development(at, strand, transfer.long, sigma_max, False).l_d


def result(**changes):
    return assessed(ELEMENT, **changes).result


def problems(**changes):
    member = Pretensioned(**changes)
    return [
        path for path, _ in validate(Pretensioned, member.code, values_of(member), Display())[1]
    ]


def test_release_takes_the_short_transfer_length_and_service_the_long():
    s = station(500)
    assert s.initial.P == pytest.approx(s.losses.sigma_p0 * 394.8 * 500 / (0.8 * 785.747), rel=1e-4)
    assert s.final.P == pytest.approx(s.losses.sigma_inf * 394.8 * 500 / (1.2 * 785.747), rel=1e-4)


def test_poor_bond_does_not_ease_the_stresses_at_release():
    good, poor = (
        surveyed(strands=(StrandRow(count=4, bond=bond),)).prestress.end_bond.transfer
        for bond in ("good", "poor")
    )
    assert poor.short == pytest.approx(good.short)
    assert poor.long == pytest.approx(good.long / 0.7)


@pytest.mark.parametrize(
    ("code", "h", "y", "is_good"),
    [
        ("en1992-2004", 600, 250, True), ("en1992-2004", 600, 280, False),
        ("en1992-2004", 900, 600, True), ("en1992-2004", 900, 650, False),
        ("nbr6118-2023", 550, 300, True), ("nbr6118-2023", 550, 310, False),
        ("nbr6118-2023", 900, 610, False),
    ],
)  # fmt: skip
def test_bond_follows_the_height_of_the_row(code, h, y, is_good):
    found = surveyed(code=code, h=h, strands=(StrandRow(count=4), StrandRow(y=y)))
    assert found.prestress.casting.rows[1].good_bond is is_good


def test_release_governs_where_the_debonded_row_is_fully_transferred():
    found = surveyed()
    assert found.x[found.governing["release-compression"]] == pytest.approx(1000 + 0.8 * 778.169)
    assert result()["release-compression"].demand == pytest.approx(12.926, rel=1e-3)


def test_transfer_takes_the_strength_at_release_and_anchorage_that_at_28_days():
    (weak, l_weak), (early, l_early), (late, l_late) = (
        lengths("nbr6118-2023", f_ci=f_ci, f_ck=f_ck)
        for f_ci, f_ck in ((20, 40), (30, 40), (20, 50))
    )
    assert late.long == weak.long
    assert early.long == pytest.approx(weak.long * (20 / 30) ** (2 / 3))
    assert l_early - early.long == pytest.approx(l_weak - weak.long)
    assert l_late - late.long == pytest.approx((l_weak - weak.long) * (40 / 50) ** (2 / 3))


def test_elastic_shortening_is_counted_once_whole_and_with_the_early_modulus():
    found = surveyed(E_c0=30_000, E_c=40_000, strands=(StrandRow(count=6, y=60),))
    n, A_p, sigma_1 = 195 / 30, 592.2, found.prestress.casting.sigma_1
    # The same stress by another road: the force before release on the transformed section.
    A = 180_000 + n * A_p
    e = 240 * 180_000 / A
    I = 5.4e9 + 180_000 * (240 - e) ** 2 + n * A_p * e**2
    expected = sigma_1 * (1 - n * A_p * (1 / A + e**2 / I))
    assert found.prestress.end_bond.strand.sigma_p0 == pytest.approx(expected)


def test_seating_is_spread_over_the_bed_and_not_the_member():
    assert surveyed(bed_length=50_000).prestress.casting.seating == pytest.approx(23.4)


def test_creep_shrinkage_and_relaxation_interact():
    found = surveyed(creep=2, shrinkage=0.0005, E_c=36_000).prestress
    start = found.end_bond.strand
    sigma_c = start.sigma_p0 * 394.8 * (1 / 180_000 + 240**2 / 5.4e9)
    mu = start.sigma_p0 / 1860
    relaxation = start.sigma_p0 * 0.66 * 2.5 * math.exp(9.1 * mu) * 500 ** (0.75 * (1 - mu)) / 1e5
    added_up = 97.5 + relaxation + 195 / 36 * 2 * sigma_c
    assert 0.85 < (start.sigma_p0 - start.sigma_inf) / added_up < 0.9


def test_aci_divides_the_flexural_bond_term_by_seven():
    transfer, l_d = lengths("aci318-19", sigma_max=1800.0)
    assert l_d - transfer.long == pytest.approx(100 * 12.7)


def test_nbr_transfer_is_half_of_the_basic_length_and_a_quarter_more_if_sudden():
    f_bpd = 1.2 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.4
    expected = 0.5 * 7 / 36 * 12.7 * 1395 / f_bpd
    gradual, sudden = (lengths("nbr6118-2023", release=way)[0] for way in ("gradual", "sudden"))
    assert (gradual.long, sudden.long) == pytest.approx((expected, 1.25 * expected))
    assert sudden.short == pytest.approx(expected * 1300 / 1395)


def test_nbr_release_limit_above_c50_keeps_its_strength():
    check = result(code="nbr6118-2023", f_ck=70, f_ci=60)["release-compression"]
    assert check.capacity == pytest.approx(0.7 * 0.95 * 60)


def test_nbr_allows_for_scatter_only_when_losses_exceed_35_percent():
    assert surveyed(code="nbr6118-2023", total_loss=34).prestress.scatter is None
    assert surveyed(code="nbr6118-2023", total_loss=36).prestress.scatter == (0.95, 1.05)


def test_en_has_one_bond_factor_for_transfer_and_another_for_anchorage():
    transfer, l_d = lengths("en1992-2004", f_ck=40, f_ci=40)
    f_ctd = 0.7 * 0.3 * 40 ** (2 / 3) / 1.5
    assert transfer.basic == pytest.approx(0.19 * 12.7 * 1300 / (3.2 * f_ctd))
    assert l_d - transfer.long == pytest.approx(0.19 * 12.7 * 326 / (1.2 * f_ctd))


def test_en_anchorage_gains_nothing_above_c60():
    (t_60, l_60), (t_90, l_90) = (lengths("en1992-2004", f_ck=f_ck) for f_ck in (60, 90))
    assert l_90 - t_90.long == pytest.approx(l_60 - t_60.long)


def test_en_2023_has_its_own_tendon_factor():
    assert lengths("en1992-2023", f_ci=36)[0].basic == pytest.approx(0.26 * 1300 * 12.7 / 6)


def test_relaxation_is_in_percent_and_hours():
    assert problems(rho_1000=0.025) == [("rho_1000",)]
    mu = 1383.3 / 1860
    one_day = 1383.3 * 0.66 * 2.5 * math.exp(9.1 * mu) * 0.024 ** (0.75 * (1 - mu)) / 1e5
    assert surveyed(bed_time=24).prestress.casting.relaxation == pytest.approx(one_day)


def test_pullout_stress_is_on_the_bar_of_equal_area():
    assert pullout_stress(Calc(), 10e3, 100.3, 100) == pytest.approx(
        100 / (math.pi * 11.3), rel=1e-3
    )


def test_bonded_length_runs_from_the_end_of_the_member_or_of_the_sleeve():
    first, second = surveyed().prestress.bonds
    assert station(100).available[first] == pytest.approx(1112.55 * 100 / 942.896, rel=1e-4)
    assert station(1300).available[second] == pytest.approx(
        second.strand.sigma_inf * 300 / (1.2 * 778.169), rel=1e-4
    )


def test_a_strand_counts_for_nothing_inside_its_sleeve_or_at_its_end():
    inside, at_end = station(999.999), station(1000)
    assert inside.losses.tendon.A_p == pytest.approx(394.8)
    assert at_end.losses.tendon.A_p == pytest.approx(592.2)
    for s in (inside, at_end):
        assert s.initial.P == pytest.approx(s.losses.sigma_p0 * 394.8)
    assert at_end.resistance.M_R == pytest.approx(inside.resistance.M_R, rel=1e-5)


def test_the_area_of_a_strand_is_not_that_of_its_circle():
    assert problems(A_strand=126.7) == [("A_strand",)]
    assert any("π⌀²/4" in warning.template for warning in result(A_strand=126).warnings)


@pytest.mark.parametrize("code", ["aci318-19", "aashto-lrfd"])
def test_root_constants_are_used_in_their_own_units(code):
    limits = edition_for(Calc(), Pretensioned(code=code, aci_edition="us", f_ci=4 * KSI))
    expected = 3 * math.sqrt(4000) / 1000 if code == "aci318-19" else 0.0948 * 2
    assert limits.release_limits().steel_from == pytest.approx(expected * KSI, rel=1e-6)


@pytest.mark.parametrize("code", EDITIONS)
def test_inside_the_development_length_the_strands_stay_below_their_full_stress(code):
    s = station(900, code=code)
    assert max(s.resistance.stresses) < 0.9 * s.ultimate.sigma_max


def test_rows_are_not_added_up_at_their_own_limits():
    held, added = (station(1500, slip_rule=rule).resistance for rule in ("auto", "capped"))
    assert held.M_R == pytest.approx(286.42e6, rel=1e-4)
    assert held.stresses[1] == 0 and added.M_R > 1.15 * held.M_R


def test_the_order_of_the_rows_changes_no_result():
    rows = (
        StrandRow(debonded=3000), StrandRow(count=3, y=110), StrandRow(y=160, debonded=500)
    )  # fmt: skip
    load = (PointLoad(P=150e3, x=1700),)
    found = [result(strands=order, point_loads=load)["flexure"] for order in permutations(rows)]
    assert [check.capacity for check in found] == pytest.approx([found[0].capacity] * 6)


def test_strands_take_no_compression():
    strands = (StrandRow(count=5), StrandRow(count=5, y=110), StrandRow(y=585))
    found = surveyed(strands=strands, sigma_jack=800, total_loss=45)
    assert found.ultimate.midspan.stresses[2] == 0


def test_aci_reduces_phi_near_the_end_and_doubles_debonded_lengths_under_tension():
    assert [station(x, code="aci318-19").phi for x in (1500, 5100)] == [0.75, 0.9]
    light, heavy = (
        list(surveyed(code="aci318-19", q=q).ultimate.developments.values()) for q in (2, 10)
    )
    assert heavy[0].l_d == pytest.approx(light[0].l_d, rel=0.01)
    assert heavy[1] == pytest.approx([2 * length for length in light[1]], rel=0.01)


def test_aashto_doubles_kappa_for_debonded_strands_of_a_shallow_member():
    bonded, debonded = (lengths("aashto-lrfd", 1800.0, sleeve)[1] for sleeve in (False, True))
    assert bonded == pytest.approx((1800 - 2 / 3 * 1100) / KSI * 12.7)
    assert debonded == pytest.approx(2 * bonded)


def test_aci_class_u_allows_tension_and_class_c_has_its_own_checks():
    class_u = result(code="aci318-19", q=11)["cracking"]
    assert class_u.status is Status.PASS and 0 < class_u.demand < 0.62 * math.sqrt(45)
    assert result(code="aci318-19", q=20)["crack-stress"].demand > 0


def test_a_member_without_its_top_steel_fails():
    assert result(n_top=0)["top-steel"].status is Status.FAIL
    # 3.526 MPa over 160.7 mm of a 300 mm width, at 200 MPa.
    assert result(bar_top=12)["top-steel"].demand == pytest.approx(
        3.52556 * 160.72 * 150 / 200, rel=1e-3
    )


def test_top_tension_is_summed_over_the_real_widths():
    found = assessed(ELEMENT, shape="tee", b_top=700, t_top=50, code="nbr6118-2023")
    surveyed = survey(found.inputs)
    entry = surveyed.governing["top-steel"]
    top, bottom = (surveyed.stations.at_release(face)[entry] for face in ("top", "bot"))
    depths = np.arange(0.05, 600, 0.1)
    tension = np.maximum(-top - (bottom - top) * depths / 600, 0) * np.where(depths < 50, 700, 300)
    assert tension[depths > 50].any()
    assert found.result["top-steel"].demand == pytest.approx(tension.sum() * 0.1 / 250, rel=1e-4)


def test_self_weight_that_cracks_the_soffit_at_release_fails():
    long = result(L=20_000, strands=(StrandRow(count=2),))
    assert long["release-soffit"].status is Status.FAIL


def test_a_load_near_the_bearing_is_governed_by_anchorage():
    found = result(point_loads=(PointLoad(P=190e3, x=800),))
    assert found["anchorage"].status is Status.FAIL
    assert found["anchorage"].utilisation > found["flexure"].utilisation


def test_bars_count_as_far_as_they_are_anchored():
    f_yd = 500 / 1.15
    l_bd = 16 * f_yd / (4 * 2.25 * 0.7 * 0.3 * 45 ** (2 / 3) / 1.5)

    def limit(x, **row):
        return station(x, bars=(BarRow(bar=16, **row),)).bending.bars[0].limit

    assert limit(130) == pytest.approx(f_yd * 100 / l_bd)
    assert limit(130, anchored=True) == pytest.approx(f_yd)
    assert limit(1900, length=2000) == pytest.approx(f_yd * 100 / l_bd)
    assert limit(2100, length=2000, anchored=True) == 0


def test_strand_stress_at_a_crack_satisfies_equilibrium_and_compatibility():
    found = assessed(ELEMENT, q=14, strands=(StrandRow(count=5),), exposure="xc1")
    run = found.recorded(0)
    x, stress = run["x_cr"].value, run["sigma_p,cr"].value
    force, gain = 493.5 * stress, stress - run["sigma_p,dec"].value
    assert force * (540 - x / 3) == pytest.approx(24.5 * 10_000**2 / 8, rel=1e-5)
    assert gain == pytest.approx(run["alpha_p"].value * 2 * force / (300 * x) * (540 - x) / x)
    assert found.result["strand-service"].demand == pytest.approx(stress)


@pytest.mark.parametrize(
    "changes",
    [
        {"tendon": "plain-wire"},
        {"code": "mc2010", "tendon": "three-wire"},
        {"code": "aci318-19", "relaxation": "normal"},
        {"code": "aashto-lrfd", "d_b": 15.7},
        {"code": "nbr6118-2023", "sigma_jack": 1500},
        {"L": 2300},
        {"f_yk": 250},
        {"strands": (StrandRow(y=400),)},
    ],
)
def test_outside_a_code_there_is_no_verdict(changes):
    assert result(**changes).status is Status.NOT_APPLICABLE


def test_a_flange_too_wide_to_act_whole_is_not_verified():
    assert result(shape="tee", b_top=2400)["flange"].status is Status.NOT_VERIFIED


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"strands": (StrandRow(count=7),)}, ("strands", 0, "count")),
        ({"strands": (StrandRow(y=598),)}, ("strands", 0, "y")),
        ({"strands": (StrandRow(), StrandRow(y=65))}, ("strands", 1, "y")),
        ({"strands": (StrandRow(), StrandRow(debonded=5100))}, ("strands", 1, "debonded")),
        ({"shape": "i", "t_top": 300, "t_bottom": 300}, ("t_top",)),
        ({"f_ci": 50}, ("f_ci",)),
        ({"bed_length": 10_000}, ("bed_length",)),
        ({"point_loads": (PointLoad(x=50),)}, ("point_loads", 0, "x")),
        ({"bars": (BarRow(y=700),)}, ("bars", 0, "y")),
    ],
)
def test_what_cannot_be_built_is_marked_at_its_field(changes, path):
    assert problems(**changes) == [path]


def test_fibres_earn_no_credit():
    plain, fibred = (result(fibres=dosage).checks for dosage in (0, 60))
    assert [check.utilisation for check in plain] == [check.utilisation for check in fibred]

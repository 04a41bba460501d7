"""Whole members: the traps of shear, toppings, harping, lifting and deflection, in numbers."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.calc.working import check_steps, clauses_of
from shearkey.elements.pretensioned import ELEMENT
from shearkey.elements.pretensioned.codes import survey
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.rows import Band, PointLoad, StrandRow
from shearkey.elements.pretensioned.modes.deflection import deflections
from shearkey.elements.pretensioned.modes.station import CheckedStation
from shearkey.inputs import Rows, fields_of
from shearkey.member.assessment import assess
from shearkey.member.element import OfficeRules
from shearkey.member.zones import Zone
from shearkey.standards.terms.limits import FULL

JOBS = {job.id: job.members[0].inputs for job in ELEMENT.jobs}
STRAIGHT = (StrandRow(count=5),)
TOPPED = {
    "has_topping": True,
    "t_topping": 100,
    "b_topping": 1200,
    "f_ck_topping": 25,
    "strands": STRAIGHT,
}


def assessment(member):
    return assess(ELEMENT, member, ELEMENT.table({}))


def result(**changes):
    return assessment(Pretensioned(**changes)).result


def station(x, **changes):
    found = survey(Pretensioned(**changes))
    return CheckedStation(found.code, found.ultimate, float(x))


@pytest.mark.parametrize("job", ["hollow-core-floor", "double-tee", "composite-girder"])
def test_the_products_pass_with_nothing_left_unchecked(job):
    found = assessment(JOBS[job]).result
    assert found.status is Status.PASS and not found.not_checked


@pytest.mark.parametrize("job", ["double-tee", "composite-girder"])
def test_no_eurocode_line_stands_on_a_new_american_sheet(job):
    found = assessment(replace(JOBS[job], has_topping=True, heating=30))
    steps = [step for check in found.recorded(0).checks for step in check_steps(check, True)]
    cited = {clause.standard for clause in (*clauses_of(steps), *found.result.noted_clauses)}
    assert not [name for name in cited if name.startswith("EN")]


def test_shear_near_the_end_takes_the_prestress_transferred_from_the_end_of_the_member():
    s, f_ctd = station(450, strands=STRAIGHT), 0.21 * 45 ** (2 / 3) / 1.5
    sigma_cp = s.losses.sigma_inf * 493.5 / 180_000 * 450 / s.prestress.end_bond.transfer.long
    assert s.shear.V_concrete == approx(120_000 * math.sqrt(f_ctd**2 + sigma_cp * f_ctd))


def test_a_cracked_soffit_takes_the_rule_for_cracked_webs():
    s, k = station(4000, strands=STRAIGHT), 1 + math.sqrt(200 / 540)
    least = 0.035 * k**1.5 * math.sqrt(45)
    assert s.shear.V_concrete == approx(
        (least + 0.15 * s.losses.sigma_inf * 493.5 / 180_000) * 300 * 540
    )


def test_the_tie_takes_the_angle_that_the_stirrups_need():
    for spacing in (200, 100):
        s = station(600, L=5000, q=50, zones=(Zone(count=None, s=spacing),))
        cot_theta = max(s.V_Ed / (100.53 / spacing * 500 / 1.15 * 0.9 * 540), 1)
        assert s.shear.extra_tension == approx(0.5 * s.V_Ed * cot_theta, rel=1e-3)


def test_a_wide_zone_beside_the_bearing_is_not_hidden_by_the_first_section():
    zones = (Zone(count=1, s=400), Zone(count=None, s=100))
    assert result(zones=zones, h=500)["stirrup-spacing"].demand == 400


def test_a_load_beside_the_bearing_starts_the_shear_check_at_the_face():
    assert station(150, code="aci318-19").first_section == 450
    assert station(150, code="aci318-19", point_loads=(PointLoad(x=400),)).first_section == 150


def test_a_beam_needs_stirrups_and_a_slab_only_if_it_shares_no_load():
    assert result(stirrups="none")["minimum-stirrups"].status is Status.FAIL
    plank = {"b_w": 1200, "h": 200, "L": 5000, "stirrups": "none", "strands": STRAIGHT}
    assert result(**plank)["minimum-stirrups"].status is Status.FAIL
    assert result(**plank, shares_load=True)["minimum-stirrups"].status is Status.NOT_REQUIRED


def test_an_outline_typed_as_bands_is_the_same_member():
    bands = (
        Band(height=150, lower=450, upper=450),
        Band(height=300),
        Band(height=150, lower=600, upper=600),
    )
    typed, named = result(shape="free", bands=bands), result(shape="i")
    assert [c.utilisation or 0 for c in typed.checks] == approx(
        [c.utilisation or 0 for c in named.checks], rel=1e-4
    )


def test_the_wet_topping_acts_on_the_bare_member_and_stresses_are_added():
    s = station(5100, **TOPPED)
    composite, (P, e) = s.casting.composite, s.final
    n = (33 / 53) ** 0.3
    y = (180_000 * 300 + n * 120_000 * 650) / (180_000 + n * 120_000)
    I = 5.4e9 + 180_000 * (y - 300) ** 2 + n * (1e8 + 120_000 * (650 - y) ** 2)
    expected = 0.95 * P * (1 / 180_000 + e / 18e6) - 7.5 * 12.5e6 / 18e6 - 12 * 12.5e6 * y / I
    shrinkage = composite.shrinkage_force * ((650 - y) * y / I - 1 / (180_000 + n * 120_000))
    assert shrinkage > 0 and s.in_service("bot", FULL) == approx(expected - shrinkage)
    assert result(**TOPPED)["topping-sustained-compression"].demand == approx(
        n * 7.8 * 12.5e6 * (700 - y) / I
    )


def test_the_block_in_a_topping_has_the_strength_of_the_topping():
    force = 493.5 * 1640 / 1.15
    assert station(5100, **TOPPED).M_Rd == approx(force * (640 - force / (2 * 1200 * 25 / 1.5)))


def test_a_prop_hogs_the_bare_member():
    assert station(5100, **TOPPED, propped=True).losses.statics.M_bare == approx(
        4.5 * 12.5e6 - 3 * 1e8 / 32
    )


def test_stirrups_cross_the_joint_only_if_they_are_anchored_in_the_topping():
    plain, tied = (
        result(**TOPPED, stirrups_anchored=is_tied)["joint-shear"].capacity
        for is_tied in (False, True)
    )
    assert plain == approx(0.4 * 0.21 * 25 ** (2 / 3) / 1.5)
    assert tied - plain == approx(100.53 / 200 / 300 * 500 / 1.15 * 0.7, rel=1e-4)


def test_harped_strands_lose_eccentricity_and_carry_shear_up_to_the_harp_point():
    harped = {"has_harping": True, "strands": (StrandRow(count=5, y_end=240),)}
    s = station(2040, **harped)
    assert s.final.e == approx(150)
    assert s.V_p == approx(s.losses.sigma_inf * 493.5 * math.sin(math.atan(180 / 4080)))
    assert station(4200, **harped).V_p == 0
    surveyed = survey(Pretensioned(**harped, total_loss=20))
    EI = surveyed.code.E_c0 * 5.4e9
    # The span starts 100 mm from the end, where e is 64.4 mm; the transfer length costs little.
    by_formula = 0.8 * 1395 * 493.5 / EI * (240 * 1e8 / 8 - (240 - 64.4) * 3980**2 / 6)
    assert deflections(surveyed.ultimate, surveyed).P_inf == approx(by_formula, rel=4e-3)


def test_lifting_takes_the_dynamic_factors_on_the_overhang_and_the_span():
    least, most = station(2000, lift_point=2000).handling_moments
    assert (least, most) == approx((-1.3 * 4.5 * 2e6, -0.8 * 4.5 * 2e6))


def test_camber_at_release_takes_the_early_modulus_and_the_loads_creep_as_the_prestress_does():
    def found(**moduli):
        surveyed = survey(Pretensioned(total_loss=20, creep=2, **moduli))
        return deflections(surveyed.ultimate, surveyed)

    assert found(E_c0=30_000, E_c=40_000).at_release == approx(
        found(E_c0=30_000, E_c=30_000).at_release
    )
    d = found(E_c0=30_000, g_2=0, q=0)
    assert d.final == approx(d.P_inf + (d.P_0 + d.P_inf) - 3 * 5 * 4.5e16 / (384 * 30_000 * 5.4e9))


def test_the_aci_limit_after_finishes_leaves_out_what_came_before_them():
    surveyed = survey(Pretensioned(code="aci318-19", psi_2=0))
    d = deflections(surveyed.ultimate, surveyed)
    expected = (1.8 - 2.45) * d.P_0 + (2.7 - 1.85) * d.own + 2 * d.added + d.variable
    assert result(code="aci318-19", psi_2=0)["deflection-finishes"].demand == approx(expected)


def test_a_crack_width_by_hand_and_the_sag_that_cracks_add():
    changes = {"strands": STRAIGHT, "exposure": "xc1", "psi_1": 1, "q": 10}
    run = assessment(Pretensioned(**changes)).recorded(0)
    x, rise = run["x_cr,fr"].value, run["Delta sigma_s"].value
    force = 493.5 * (0.95 * run["sigma_p,dec"].value + 0.975 * rise)
    assert force * (540 - x / 3) == approx(20.5 * 12.5e6, rel=1e-3)
    rho, f_ctm = math.sqrt(0.6) * 493.5 / (100 * (600 - x)), 0.3 * 45 ** (2 / 3)
    strain = max(rise - 0.4 * f_ctm * (1 + 200 / 36.283 * rho) / rho, 0.6 * rise) / 2e5
    spacing = 3.4 * 53.65 + 0.425 * 0.5 * 1.6 * 1.75 * 12.7 / 3 / rho
    assert result(**changes)["crack-width"].demand == approx(spacing * strain, rel=1e-3)
    surveyed = survey(Pretensioned(**changes))
    d = deflections(surveyed.ultimate, surveyed)
    assert d.live > d.variable == approx(5 * 10e16 / (384 * 36_283 * 5.4e9), rel=1e-4)


def test_an_l_beam_is_not_verified_until_its_torsion_is_designed_elsewhere():
    assert result(shape="l")["torsion"].status is Status.NOT_VERIFIED
    left = {each.id for each in result(shape="l", elsewhere_torsion="S-12").not_checked}
    assert left == {"torsion", "ledge"}


def test_heat_curing_raises_the_relaxation_on_the_bed():
    cold, hot = (
        survey(Pretensioned(heating=rise)).prestress.casting.relaxation for rise in (0, 50)
    )
    assert (cold, hot) == approx((10, 30), rel=0.05)


def test_sizing_proposes_zones_of_the_offices_bars_and_spacings_within_its_target():
    rules = OfficeRules(bars=(10, 16, 20), spacings=(100, 150, 300), target=0.9)
    member = Pretensioned(
        L=6000, q=45, overhang=300, bearing=200, stirrups="not-given", exposure="xc1"
    )
    sized = replace(
        member, **as_inputs(ELEMENT.size(member, ELEMENT.table({}), rules).proposals[0].changes)
    )
    found = assessment(sized).result
    assert found.status is Status.PASS and found.utilisation <= 0.9 and not found.not_checked
    assert (
        sized.stirrup in rules.bars
        and np.isin([zone.s for zone in sized.zones], rules.spacings).all()
    )


def as_inputs(changes):
    tables = {
        name: field.row
        for name, field in fields_of(Pretensioned).items()
        if isinstance(field, Rows)
    }
    return {
        k: tuple(tables[k](**row) for row in v) if k in tables else v for k, v in changes.items()
    }


@pytest.mark.parametrize("job", ["hollow-core-floor", "double-tee"])
def test_each_product_can_be_sized(job):
    member = replace(JOBS[job], q=1.3 * JOBS[job].q)
    proposal = ELEMENT.size(member, ELEMENT.table({})).proposals[0]
    assert assessment(replace(member, **as_inputs(proposal.changes))).result.status is Status.PASS


def test_a_load_span_table_gives_loads_that_just_pass():
    member = replace(
        JOBS["hollow-core-floor"], has_topping=False, has_load_span=True, exposure="xc1"
    )
    rows = [row for row in ELEMENT.tables(assessment(member).scene())[-1].rows if row[1]]
    assert len(rows) > 3 and [row[1] for row in rows] == sorted(
        (row[1] for row in rows), reverse=True
    )
    L, q, per_area, _limit = rows[2]
    assert per_area == approx(q / 1.245)
    assert assessment(replace(member, L=L, q=q)).result.status is Status.PASS
    assert assessment(replace(member, L=L, q=1.03 * q)).result.status is Status.FAIL


@pytest.mark.parametrize("job", ["double-tee", "composite-girder"])
def test_an_inch_pound_member_is_worked_in_its_own_units(job):
    run = assessment(JOBS[job]).recorded(0)
    steps = [step for check in run.checks for step in check_steps(check, True)]
    assert not [
        step.symbol for step in steps if "mm" in step.unit.label or step.unit.label in ("N", "MPa")
    ]
    assert {"M_u", "V_u"} <= {step.symbol.split(",")[0] for step in steps}


@pytest.mark.parametrize("annex", ["uk", "de", "it"])
def test_no_annex_is_known_whole_for_prestress(annex):
    member = replace(ELEMENT.starters[0].inputs, annex=annex, **TOPPED)
    assert assessment(member).result["annex"].status is Status.NOT_VERIFIED
    filled = assessment(replace(member, annex_gaps="fill"))
    assert "annex" not in {check.id for check in filled.checks_in(0)} and filled.result.warnings


def test_shear_follows_the_german_strut():
    """ν1 = 0.75 and αcw = 1, with z = d − cv,l − 30, at 45°."""
    s = station(600, annex="de", alpha_cc=0.85, strands=STRAIGHT, cot_theta=1)
    assert s.shear.V_Rd_max == approx(300 * (540 - 38 - 30) * 0.75 * 0.85 * 30 / 2)

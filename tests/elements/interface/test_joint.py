"""What holds under every code: the demand, which bars count, the steel required, and sizing."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from shearkey.calc import Calc, Status
from shearkey.elements.interface import ELEMENT
from shearkey.elements.interface.codes import edition_for
from shearkey.elements.interface.inputs import Loads
from shearkey.elements.interface.modes.steel import capacity, counted_area
from shearkey.inputs import fields_of, validate, values_of
from shearkey.member.assessment import assess, has_no_failure
from shearkey.units import MM2, Display, convert
from tests.elements.interface.joints import (
    AREA,
    CSA,
    EN04,
    EN23,
    F_CTD,
    F_YD,
    FIB,
    FRICTION,
    HORIZONTAL,
    NBR,
    joint,
    resistance,
    stress,
    words,
)  # fmt: skip
from tests.support.members import assessed, examples, random_members

CODES = [code.id for code in ELEMENT.codes]


def sized(assessment):
    return ELEMENT.size(assessment.inputs, assessment.table)


@pytest.mark.parametrize(
    ("changes", "area"),
    [
        ({"mode": "direct"}, 300 * 1000),
        ({"mode": "segment", "L": 4000}, 300 * 4000),
        ({}, 300 * 0.9 * 640),
        ({"z": 500, "beta": 0.8}, 300 * 500 / 0.8),
        ({"code": HORIZONTAL, "z": 500, "beta": 0.8}, 300 * 640),
        ({"code": HORIZONTAL, "d": 500, "prestressed": True}, 300 * 0.8 * 700),
    ],
)
def test_each_way_to_give_the_demand(changes, area):
    for V in (200e3, -200e3):
        found = assessed(ELEMENT, Loads(V=V), **changes)
        assert stress(found, "tau_Ed") == approx(200e3 / area)


@pytest.mark.parametrize("code", CODES)
def test_the_weaker_concrete_governs_whichever_it_is(code):
    heavy = {"rho": 0.03, "tau": 3}
    weak = resistance(code, f_ck=25, f_ck_old=25, **heavy)
    assert resistance(code, f_ck=25, f_ck_old=50, **heavy) == weak
    assert resistance(code, f_ck=50, f_ck_old=25, **heavy) == weak
    assert resistance(code, f_ck=50, f_ck_old=50, **heavy) > weak


def test_every_leg_counts_and_areas_are_totals_within_the_length():
    run = assessed(ELEMENT, legs=2, bar=10, s=150, L=3000).recorded(0)
    assert run["A_s"].value == approx(3141.6, rel=1e-5)
    assert run["rho"].value == approx(0.0034907, rel=1e-4)
    assert run["V_Rd"].value == approx((0.4 * F_CTD + 0.7 * F_YD * 0.0034907) * 900_000, rel=1e-4)


def test_inclined_bars_count_only_in_their_own_direction():
    assert resistance(alpha=60) == approx(0.4 * F_CTD + 0.004 * F_YD * (0.7 * 0.866025 + 0.5))
    assert resistance(alpha=60, reverses=True) == approx(0.4 * F_CTD)
    assert resistance(alpha=60, tau=-0.5) == approx(0.4 * F_CTD)
    assert resistance(tau=-0.5) == resistance()


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        *((code, {"surface": "monolithic"}) for code in (EN04, EN23, FIB, HORIZONTAL, NBR)),
        *((code, {"lambda_": 0.99}) for code in (EN04, EN23, FIB, NBR)),
        *((code, {"alpha": 91}) for code in (EN04, FIB, HORIZONTAL, CSA, NBR)),
        (EN04, {"alpha": 44}),
        (EN04, {"f_ck": 95, "f_ck_old": 95}),
        (EN23, {"alpha": 136}),
        (EN23, {"alpha": 100, "surface": "smooth"}),
        (EN23, {"alpha": 80, "anchorage": "partial"}),
        (FIB, {"f_ck": 16}),
        (FRICTION, {"f_ck": 16}),
        (FRICTION, {"f_ck_old": 16, "aci_edition": "us"}),
        (CSA, {"f_ck": 19}),
        (NBR, {"f_ck_old": 15}),
        *((code, {"f_ck": 95, "f_ck_old": 95}) for code in (CSA, NBR)),
        (EN04, {"f_yk": 610}),
        *((code, {"f_yk": 250}) for code in (EN04, EN23)),
        (HORIZONTAL, {"mode": "direct"}),
        *((code, {"sigma_n": 12.1}) for code in (FIB, FRICTION, HORIZONTAL, CSA, NBR)),
        (CSA, {"sigma_perm": 12.1}),
        (EN23, {"sigma_n": 17.1}),
    ],
)
def test_outside_a_codes_range_there_is_a_reason_and_no_number(code, changes):
    result = joint(code, **changes).result
    assert (result.status, result.utilisation) == (Status.NOT_APPLICABLE, None)
    assert words(result.governing.reason)


@pytest.mark.parametrize("changes", [{"rho": 0}, {"anchorage": "partial"}])
def test_steel_that_is_not_counted_may_be_of_any_grade(changes):
    assert joint(f_yk=250, **changes).result.status is Status.PASS


@pytest.mark.parametrize(
    ("changes", "area"), [({"beta": 0.8}, 216_000), ({"code": HORIZONTAL}, 192_000)]
)
def test_a_beam_is_told_the_shear_that_its_joint_can_take(changes, area):
    beam = assessed(ELEMENT, **changes)
    assert beam.recorded(0)["V_Rd,beam"].value == approx(stress(beam) * area)
    assert 220e3 / beam.recorded(0)["V_Rd,beam"].value == approx(beam.result.utilisation)


@pytest.mark.parametrize(
    ("code", "check", "changes"),
    [
        (FRICTION, "shear", {}),
        (FIB, "minimum-steel", {"tau": 1}),
        (EN04, "tension", {"sigma_n": -1}),
    ],
)
def test_a_joint_that_lacks_steel_is_told_so(code, check, changes):
    assert "steel across" in words(joint(code, rho=0, **changes).result[check].reason)


@pytest.mark.parametrize("code", [EN04, FRICTION, HORIZONTAL, CSA, NBR])
def test_bars_that_cannot_yield_are_left_out(code):
    short = joint(code, anchorage="partial")
    assert stress(short) == resistance(code, rho=0)
    assert "left out" in words(*short.result.warnings)


@pytest.mark.parametrize("code", CODES)
def test_expansion_anchors_never_bring_a_pass(code):
    anchored = joint(code, tau=0.8, anchorage="expansion-anchor")
    assert anchored.result.status is Status.FAIL
    assert stress(anchored) == resistance(code, rho=0)
    assert anchored.result["anchors"].status is Status.NOT_APPLICABLE
    assert "Anchor bolt tab" in words(*anchored.result.warnings)
    assert "expansion anchors" in words(sized(anchored).remark)


@pytest.mark.parametrize(
    ("code", "sigma_n"), [(EN04, 0), (EN04, 11), (EN23, 0), (FIB, 0), (HORIZONTAL, 0), (CSA, 0)]
)
def test_a_pass_says_that_the_anchors_earned_none_of_it(code, sigma_n):
    loads = {"tau": 0.3, "sigma_n": sigma_n}
    anchored = joint(code, anchorage="expansion-anchor", **loads).result
    assert anchored.status is Status.PASS
    assert anchored.utilisation == joint(code, rho=0, **loads).result.utilisation
    assert "anchors not counted" in words(anchored.governing.title)
    assert anchored["anchors"].status is Status.NOT_REQUIRED
    assert "add nothing" in words(anchored["anchors"].reason)


@pytest.mark.parametrize(("bonded", "mu"), [(False, 0.65), (True, 1.5)])
def test_rissos_result_is_shown_with_its_limits(bonded, mu):
    anchored = joint(anchorage="expansion-anchor", bonded_rough=bonded)
    result, limits = ELEMENT.tables(anchored.scene())
    assert result.rows == [approx([2.0, mu, 2.0 * mu, 0.5])]
    assert "not a code check" in words(result.title)
    printed = words(*(row[0] for row in limits.rows))
    assert all(limit in printed for limit in ("no safety margin", "pull-out", "jacketing"))


def test_no_resistance_fails_only_under_a_demand():
    assert joint(FRICTION, rho=0).result.status is Status.FAIL
    assert joint(FRICTION, rho=0, tau=0).result["shear"].status is Status.NOT_REQUIRED
    assert joint(FRICTION, rho=0, tau=0, sigma_n=-0.1).result.status is Status.FAIL


@pytest.mark.parametrize("code", CODES)
def test_beyond_the_cap_no_steel_suffices(code):
    overloaded = joint(code, tau=9 if code.startswith("aashto") else 6)
    assert overloaded.result.steel_required.value == math.inf
    assert "No amount of steel" in words(overloaded.result["shear"].reason)
    sizing = sized(overloaded)
    assert not sizing.proposals and "No amount of steel" in words(sizing.remark)


def test_size_gives_the_widest_round_spacing_for_the_chosen_bar():
    needed = (1.92 - 0.4 * F_CTD) / (0.7 * F_YD) * AREA
    assert 115 < 157.08 * 1000 / needed < 120
    assert sized(joint(tau=1.92)).proposals[0].changes == {"bar": 10, "legs": 2, "s": 115}
    assert sized(joint(tau=0.5)).proposals[0].changes == {"legs": 0}
    assert sized(joint(HORIZONTAL, tau=0.6, h_new=100)).proposals[0].changes["s"] == 400


def test_size_adds_legs_to_a_wide_topping():
    wide = joint(EN23, tau=8, b=3000, slab_topping=True, edges_held=True)
    assert sized(wide).proposals[0].changes["legs"] == 4


def test_the_steel_table_gives_totals_rates_and_spacings():
    (table,) = ELEMENT.tables(joint(HORIZONTAL, tau=2, L=2000, s=200).scene())
    provided, required, least, spacing = (row[1:] for row in table.rows)
    assert provided == approx([1570.8, 785.4, 0.2618, 200], rel=1e-4)
    assert [required, least] == 2 * [approx([500, 250, 0.08333, 625], rel=1e-4)]
    assert spacing[-1] == 600


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("h_new", {"h_new": 700}),
        ("d", {"d": 700}),
        ("z", {"z": 650}),
        ("legs", {"legs": 31}),
        ("s", {"bar": 20, "s": 15}),
        ("embedment", {"anchorage": "partial", "embedment": 160}),
    ],
)
def test_impossible_geometry_is_marked_at_its_field(field, changes):
    values = {**values_of(ELEMENT.starters[0].inputs), **changes}
    _inputs, problems = validate(ELEMENT.inputs, EN04, values, Display())
    assert [problem.path for problem in problems] == [(field,)]


def test_the_example_joints_pass():
    for example in examples(ELEMENT):
        assert (
            assess(ELEMENT, example.inputs, ELEMENT.table(example.cases)).result.status
            is Status.PASS
        )


@pytest.mark.parametrize("code", CODES)
def test_resistance_is_never_negative_and_grows_with_the_steel(code):
    ratios, covered = np.linspace(0, 0.05, 101), 0
    for member, table in random_members(ELEMENT, code, 80, seed=11, cases=1, wildness=0.4):
        if edition := Calc().run(edition_for, member, table.case(Loads, 0)):
            found = capacity(Calc(), edition, counted_area(Calc(), edition, ratios)).value
            assert np.all(found >= 0), member
            assert np.all(np.diff((found + 0 * ratios)[ratios <= edition.richest]) >= -1e-9), member
            covered += 1
    assert covered > 15


@pytest.mark.parametrize("code", CODES)
def test_nothing_worse_brings_a_pass(code):
    def passes(member, table):
        return assess(ELEMENT, member, table).result.status.is_acceptable

    tried = 0
    for member, table in random_members(ELEMENT, code, 20, seed=14, cases=1, wildness=0):
        if assess(ELEMENT, member, table).result.status is Status.FAIL:
            V, sigma_n = table.columns["V"], table.columns["sigma_n"]
            for worse in ({"V": 1.3 * V}, {"sigma_n": np.minimum(sigma_n, 0) - 0.1}):
                assert not passes(member, replace(table, columns=table.columns | worse)), member
            for worse in ({"s": 1.3 * member.s}, {"legs": 0}, {"dynamic": True}):
                assert not passes(replace(member, **worse), table), member
            tried += 1
    assert tried


@pytest.mark.parametrize("code", CODES)
def test_the_steel_required_is_just_enough(code):
    tried = 0
    for member, table in random_members(ELEMENT, code, 50, seed=12, cases=1, wildness=0.05):
        member = replace(
            member, anchorage="full", surface="very-rough" if code == NBR else member.surface
        )
        need = assess(ELEMENT, member, table).result.steel_required
        if need and 1e-3 < need.value < math.inf:  # in MC2010 any steel at all brings interlock
            spacing = (
                replace(member, legs=1).row_area * member.L / convert(need.value, need.unit, MM2)
            )
            for share, holds in ((0.9999, True), (1.001, False)):
                checks = assess(
                    ELEMENT, replace(member, legs=1, s=share * spacing), table
                ).result.checks
                failed = any(
                    c.status is Status.FAIL for c in checks if c.id in ("shear", "tension")
                )
                assert failed is not holds, member
            tried += 1
    assert tried > 5


@pytest.mark.parametrize("code", CODES)
def test_sized_steel_passes_its_own_check(code):
    proposals = 0
    for member, table in random_members(ELEMENT, code, 12, seed=13, cases=2, wildness=0):
        if code == NBR:  # which covers few of the surfaces
            member = replace(member, surface="very-rough")
        for proposal in ELEMENT.size(member, table).proposals:
            changed = replace(member, **proposal.changes)
            assert not list(changed.problems())
            assert has_no_failure(assess(ELEMENT, changed, table).result), changed
            proposals += 1
    assert proposals > 3


def test_the_lightweight_factor_is_asked_for_only_where_it_matters():
    field, starter = fields_of(ELEMENT.inputs)["lambda_"], ELEMENT.starters[0].inputs
    assert not field.applies(starter)
    assert field.applies(replace(starter, code=CSA))
    assert field.applies(replace(starter, lambda_=0.85))
    _inputs, problems = validate(
        ELEMENT.inputs, EN04, {**values_of(starter), "lambda_": 0.5}, Display()
    )
    assert [problem.path for problem in problems] == [("lambda_",)]

"""Size it."""

import random
from dataclasses import replace

import numpy as np
import pytest

from shearkey.calc import Status
from shearkey.elements.corbel import ELEMENT
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.inputs import LoadTable, validate, values_of
from shearkey.member.assessment import assess, has_no_failure
from shearkey.member.element import NO_RULES, OfficeRules
from shearkey.units import Display
from tests.elements.corbel.corbels import ACI, AT_THE_LIMIT, EN, NBR, corbel


def sized(inputs, table, rules=NO_RULES):
    """The remark, and the proposed members, each valid and passing its own check."""
    sizing, members = ELEMENT.size(inputs, table, rules), []
    for proposal in sizing.proposals:
        values = {**values_of(inputs), **proposal.changes}
        member, problems = validate(Corbel, inputs.code, values, Display())
        assert not problems
        assert has_no_failure(assess(ELEMENT, member, table).result), member
        members.append(member)
    return sizing.remark, members


def random_corbel(rng, code):
    b, h, l_p = rng.choice([250, 400, 600]), rng.choice([300, 500, 800]), rng.choice([100, 200])
    a = l_p / 2 + rng.uniform(0.05, 0.5) * h
    member = Corbel(
        code=code, b=b, h=h, h_tip=h * rng.choice([0.6, 1]), a=a, l_p=l_p, b_p=b - 80,
        L=a + l_p / 2 + rng.choice([60, 120, 200]), h_col=rng.choice([400, 700]),
        f_ck=rng.choice([25, 35, 50]), twin=rng.random() < 0.2, hung=rng.random() < 0.2,
        front=rng.choice(["welded", "welded", "loops"]), bars=4,
        joint=rng.choice(["monolithic", "monolithic", "rough"]),
        aci_edition=rng.choice(["si", "us"]),
    )  # fmt: skip
    V = b * h * member.f_ck * rng.uniform(0.02, 0.12)
    return member, ELEMENT.table({"1": Loads(V=V), "2": Loads(V=0.8 * V, H=0.3 * V)})


@pytest.mark.parametrize("code", [code.id for code in ELEMENT.codes])
def test_what_it_returns_passes_or_it_says_why_the_outline_cannot(code):
    rng, proposed = random.Random(code), 0
    for _trial in range(4):
        member, table = random_corbel(rng, code)
        remark, members = sized(member, table)
        assert (remark is None) == any(each.h == member.h for each in members)
        assert remark is None or "No reinforcement suits" in Display().text(remark)
        proposed += len(members)
    assert proposed


def test_the_papers_corbel_gets_nine_bars_of_20_or_six_of_25():
    example = ELEMENT.jobs[0].members[0]
    _remark, members = sized(example.inputs, ELEMENT.table(example.cases))
    assert {(9, 20), (6, 25)} <= {(each.bars, each.bar) for each in members if each.d == 820}


def test_no_bar_can_be_spared_and_no_lesser_depth_will_do():
    start = corbel(ACI, d=None)
    _remark, (*members, shallowest) = sized(start.inputs, start.table)
    for member in members:
        fewer = assess(ELEMENT, replace(member, bars=member.bars - 1), start.table)
        assert fewer.result["tie"].status is Status.FAIL
    # The limit on shear needs d ≥ 400 kN/(0.75 × 6.1 MPa × 400 mm), under 46 mm of cover and bar.
    assert 219 + 46 <= shallowest.h <= 290
    remark, _members = sized(replace(shallowest, h=shallowest.h - 20), start.table)
    assert remark is not None


def test_an_overloaded_outline_gets_its_reason_and_a_depth_that_works():
    start = corbel(ACI, V=850e3, d=None)
    remark, members = sized(start.inputs, start.table)
    assert "Shear at the column face" in Display().text(remark)
    assert [member.h > 500 for member in members] == [True]


def test_no_depth_cures_a_crushed_bearing():
    start = corbel(EN, l_p=50, d=None)
    remark, members = sized(start.inputs, start.table)
    assert "Concrete under the bearing" in Display().text(remark)
    assert not members


def test_thick_bars_are_tried_when_layers_of_thin_ones_leave_the_range():
    start = corbel(ACI, V=300e3, b=250, b_p=200, a=440, L=620, h_col=900, d=None)
    remark, members = sized(start.inputs, start.table)
    assert remark is None
    assert members[0].layers == 1


def test_every_one_of_many_load_cases_is_met():
    rng = np.random.default_rng(1)
    V = rng.uniform(50e3, 400e3, 2000)
    table = LoadTable(tuple(map(str, range(2000))), {"V": V, "H": V * rng.uniform(0, 0.5, 2000)})
    remark, members = sized(corbel(NBR, d=None).inputs, table)
    assert remark is None
    assert members


def test_near_a_class_limit_only_what_passes_on_both_sides_is_proposed():
    start = replace(AT_THE_LIMIT, h=450, h_tip=250)
    table = ELEMENT.table({"1": Loads(V=377.6e3, H=60.8e3)})
    remark, members = sized(start, table)
    assert members
    for member in members:
        moved = replace(member, a=member.a + 10, L=member.L + 10)
        assert assess(ELEMENT, moved, table).result.status is Status.PASS
    seen = assess(ELEMENT, start, table).result.checks
    failing = [Display().text(each.title) for each in seen if each.status is Status.FAIL]
    assert any(f"“{title}”" in Display().text(remark) for title in failing)


@pytest.mark.parametrize("code", [EN, ACI, NBR])
def test_it_keeps_to_the_offices_bars_and_target(code):
    start = corbel(code, d=None, h_col=800)
    _remark, members = sized(start.inputs, start.table, OfficeRules((10.0, 20.0), (), 0.7))
    assert members
    for member in members:
        assert {member.bar, member.stirrup} <= {10, 20}
        assert assess(ELEMENT, member, start.table).result["tie"].utilisation <= 0.7


def test_an_office_with_no_stirrup_on_its_list_is_told_so():
    start = corbel(EN)
    remark, members = sized(start.inputs, start.table, OfficeRules((25.0,)))
    assert (members, "office's list" in Display().text(remark)) == ([], True)

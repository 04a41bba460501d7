"""Sizing under the office's rules, for one member and for many."""

from dataclasses import replace

import pytest

from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS
from shearkey.inputs import Unreadable
from shearkey.member.element import OfficeRules
from shearkey.project.basis import DesignBasis
from shearkey.project.checking import check_member, validate_member
from shearkey.project.editing import free_name
from shearkey.project.register import detail_of, line_of
from shearkey.project.starters import new_member
from shearkey.studies.ease import efforts
from shearkey.studies.grouping import bands, size_members
from shearkey.studies.sizing import size_member
from shearkey.units import Display

DISPLAY = Display()


def loaded(member, factor):
    columns = {name: factor * values for name, values in member.loads.columns.items()}
    return replace(member, name=f"×{factor}", loads=replace(member.loads, columns=columns))


def test_bands_are_cut_at_the_gaps():
    assert bands([0.2, 0.25, 0.6, 0.62, 1.4], 3) == [slice(0, 2), slice(2, 4), slice(4, 5)]
    assert bands([0.5, 0.5, 0.5], 3) == [slice(0, 3)]


def test_a_few_types_suit_every_member_and_the_hopeless_are_left():
    first = new_member("interface", basis=DesignBasis(entered={"target": 0.9}))
    members = [loaded(first, factor) for factor in (0.3, 1.2, 0.35, 1.1, 40)]
    bad = replace(first.with_values({"f_ck": Unreadable("x")}), name="bad")
    plan = size_members([*members, bad], 3, DISPLAY)
    assert {member.name for member, _reason in plan.left} == {"×40", "bad"}
    assert [sorted(m.name for m in detail.members) for detail in plan.details] == [
        ["×0.3", "×0.35"],
        ["×1.1", "×1.2"],
    ]
    for detail in plan.details:
        assert len({str(sorted(each.member.values.items())) for each in detail.sized}) == 1
        for before, sized in zip(detail.members, detail.sized, strict=True):
            again = check_member(sized.member, DISPLAY)
            assert again.status is Status.PASS and again.utilisation <= 0.9
            assert sized.member.loads is before.loads


def test_a_common_detail_serves_a_member_that_is_weaker_but_less_loaded():
    wide = new_member("interface")
    smooth = loaded(wide, 0.9).with_values({"surface": "smooth"})
    (detail,) = size_members([loaded(wide, 1.2), smooth], 1, DISPLAY).details
    assert {each.status for each in detail.sized} == {Status.PASS}
    assert {each.member.values["surface"] for each in detail.sized} == {
        "smooth",
        wide.values["surface"],
    }


@pytest.mark.parametrize(
    ("element_id", "name"),
    [
        ("interface", "s"),
        ("interface", "legs"),
        ("corbel", "bar"),
        ("beam", "stirrup"),
        ("beam", "s"),
        ("beam", "legs"),
        ("anchor", "h_ef"),
    ],
)
def test_a_locked_input_stays_and_the_others_make_up_for_it(element_id, name):
    member = loaded(new_member(element_id), 1.15)
    options = size_member(member, DISPLAY, locked=frozenset({name})).options
    assert options and {each.outcome.member.values[name] for each in options} == {
        member.values[name]
    }


def test_a_common_detail_makes_unlike_steel_alike_but_not_what_is_locked():
    first = new_member("corbel")
    thick = loaded(first, 0.5).with_values({"bar": 20.0, "bars": 4.0, "stitches": 6.0})
    (detail,) = size_members([first, thick], 1, DISPLAY).details
    assert len(set(map(detail_of, detail.sized))) == 1
    joint = new_member("interface")
    pair = [joint, loaded(joint, 0.5).with_values({"bar": 12.0})]
    (detail,) = size_members(pair, 1, DISPLAY, locked=frozenset({"bar"})).details
    assert {each.member.values["bar"] for each in detail.sized} == {joint.values["bar"], 12.0}


def test_fewer_legs_and_round_spacings_are_easier_to_build():
    beam = validate_member(new_member("beam"), DISPLAY).inputs
    plain = replace(beam, stirrup=8.0, legs=2, s=150.0)
    odd, three_legs = replace(plain, s=145.0), replace(plain, stirrup=6.0, legs=3, s=90.0)
    easy, *harder = efforts(beam, [plain, odd, three_legs], OfficeRules())
    assert easy < harder[0] < harder[1]
    assert len(set(efforts(beam, [plain, odd], OfficeRules(spacings=(145.0, 150.0))))) == 1


@pytest.mark.parametrize("element_id", ELEMENT_IDS)
def test_every_element_has_a_size_and_steel_for_the_table(element_id):
    line = line_of(check_member(new_member(element_id), DISPLAY), DISPLAY)
    assert " × " in line.size and any(map(str.isdigit, line.steel)) and line.governing


@pytest.mark.parametrize(
    ("name", "copy"),
    [("B1", "B3"), ("V09", "V10"), ("L02-B101 grid A/1-2", "L02-B101 grid A/1-2 (2)")],
)
def test_a_copy_is_named_after_its_original(name, copy):
    assert free_name(name, {name, "B2"}) == copy

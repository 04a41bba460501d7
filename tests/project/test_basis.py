"""Members follow the project's design basis, and keep their departures."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

import shearkey
from shearkey.calc import Status
from shearkey.elements import ELEMENT_IDS, element
from shearkey.project.basis import FAMILIES, DesignBasis, all_settings
from shearkey.project.checking import check_member
from shearkey.project.encoding import encode_project
from shearkey.project.file import open_project, save_project
from shearkey.project.model import Project
from shearkey.project.starters import example_project, new_member
from shearkey.project.verdicts import verdict_line
from shearkey.units import Display

DISPLAY = Display()
RELEASED = Path(__file__).parents[1] / "jobs" / "base.skey"
UK, GERMANY = (DesignBasis("en1992-2004", {"annex": annex}) for annex in ("uk", "de"))


def rewritten(tmp_path, document):
    (tmp_path / "job.skey").write_text(json.dumps(document), encoding="utf-8")
    return tmp_path / "job.skey"


def test_a_value_comes_from_the_member_the_basis_the_annex_or_the_code():
    corbel = new_member("corbel")
    assert corbel.values["alpha_cc"] == 1
    assert corbel.following(UK).values["alpha_cc"] == 0.85
    office = UK.with_values({"alpha_cc": 0.9})
    assert corbel.following(office).values["alpha_cc"] == 0.9
    assert corbel.following(office).departures == []
    own = corbel.following(office).with_value(("alpha_cc",), 0.8)
    assert (own.values["alpha_cc"], own.departures) == (0.8, ["alpha_cc"])
    assert "alpha_cc" not in own.with_value(("alpha_cc",), 0.9).entered


def test_changing_the_annex_does_not_wipe_what_was_typed():
    typed = new_member("corbel").with_value(("alpha_cc",), 0.85)
    assert typed.following(GERMANY).following(DesignBasis()).values["alpha_cc"] == 0.85


def test_a_typed_long_term_factor_holds_in_shear_under_the_uk_annex():
    beam = new_member("beam", basis=UK)
    assert check_member(beam, DISPLAY).inputs.alpha_cc_in_shear == 1
    typed = beam.with_value(("alpha_cc",), 0.8)
    assert check_member(typed, DISPLAY).inputs.alpha_cc_in_shear == 0.8


def test_an_annex_gives_nothing_to_another_code():
    beam = new_member("beam", basis=DesignBasis("en1992-2004", {"annex": "it"}))
    assert beam.values["gamma_G"] == 1.3
    assert replace(beam, code="mc2010-level-2").values["gamma_G"] == 1.35
    assert check_member(replace(beam, code="aci318-19"), DISPLAY).annex.id == "none"


@pytest.mark.parametrize(("name", "code"), [("C1", None), ("A1", None), ("B1", "en1992-2023")])
def test_an_annex_that_is_not_known_gives_no_pass_until_the_engineer_chooses(name, code):
    member = open_project(RELEASED).project.member(name).following(GERMANY)
    member = replace(member, code=code or member.code)
    result = check_member(member, DISPLAY).assessment.result
    assert (result.status, result.governing.id) == (Status.NOT_VERIFIED, "annex")
    accepted = check_member(member.with_value(("annex_gaps",), "fill"), DISPLAY).assessment.result
    assert accepted.status is Status.PASS
    assert any("Germany" in DISPLAY.text(warning) for warning in accepted.warnings)


def test_members_under_the_old_code_move_to_the_new_one_and_others_stay():
    project = example_project(DISPLAY)
    project = project.with_member(0, replace(project.members[0], code="csa-a23.3-19"))
    codes = {m.name: m.code for m in project.with_basis(DesignBasis("nbr")).members}
    assert codes.pop("J1") == "csa-a23.3-19"
    assert codes.pop("A1") == "en1992-4-2018"  # NBR has no rules for anchors
    assert all(code.startswith("nbr") for code in codes.values())


def test_a_typed_material_stays_and_a_sample_follows():
    office = DesignBasis("en1992-2004", {"f_ck": 40.0})
    sample, typed = new_member("beam"), new_member("beam").with_value(("f_ck",), 25.0)
    assert [each.following(office).values["f_ck"] for each in (sample, typed)] == [40, 25]
    assert typed.following(office).departures == ["f_ck"]
    assert sample.following(office).following(DesignBasis()).values["f_ck"] == 40


@pytest.mark.parametrize("name", ELEMENT_IDS)
def test_a_new_member_passes_under_each_family_with_no_departure(name):
    bases = [*map(DesignBasis.usual, FAMILIES), DesignBasis.usual("aci", inch_pound=True)]
    for basis in bases:
        member = new_member(name, basis=basis)
        own = [c.id for c in element(name).codes if c.id.startswith(basis.family)]
        assert not own or member.code in own
        assert check_member(member, DISPLAY).status is Status.PASS, member.code
        assert member.departures == [], member.code


def test_a_factor_of_format_1_becomes_a_departure_only_if_it_differed(tmp_path):
    document = json.loads(RELEASED.read_text(encoding="utf-8"))
    document["members"][0]["inputs"] |= {"gamma_c": 1.35, "gamma_s_nbr": 1.1}
    project = open_project(rewritten(tmp_path, document)).project
    assert project.basis == DesignBasis()
    assert project.members[0].departures == ["gamma_c", "gamma_s_nbr"]
    assert [m.departures for m in project.members[1:]] == [[]] * 5
    stored = json.loads(encode_project(project))
    assert stored["format_version"] == 2
    factors = {"gamma_c", "gamma_s", "gamma_s_nbr", "gamma_G", "alpha_cc", "k_1"}
    kept = [factors & member["inputs"].keys() for member in stored["members"]]
    assert kept == [{"gamma_c", "gamma_s_nbr"}, *[set()] * 5]


def test_our_own_values_are_kept_with_their_name(tmp_path):
    own = {"annex": "own", "annex_name": "Poland", "gamma_c": 1.4, "shear_k_1": 0.12}
    bars = ({"diameter": 12.0}, {"diameter": 8.0})
    basis = DesignBasis().with_values({**own, "bars": bars, "gamma_s": 1.15})
    assert basis.entered == {**own, "bars": bars}
    assert basis.record is all_settings() and basis.rules.bars == (8, 12)
    project = Project((new_member("beam", basis=basis),), basis=basis)
    save_project(project, tmp_path / "job.skey")
    assert open_project(tmp_path / "job.skey").project == project
    assert project.members[0].values["k_1"] == 0.12
    assert shearkey.check(tmp_path / "job.skey")["members"][0]["annex"] == "own"


@pytest.mark.parametrize(
    ("basis", "place"),
    [
        ({"family": "bs8110"}, "basis.family"),
        ({"settings": {"annex": "fr"}}, "basis.settings.annex"),
        ({"settings": {"annex": "own"}}, "basis.settings.annex_name"),
        ({"settings": {"gamma_c": 0.15}}, "basis.settings.gamma_c"),
        ({"settings": {"gama_c": 1.4}}, "basis.settings.gama_c"),
    ],
)
def test_a_damaged_basis_is_refused_with_the_place(tmp_path, basis, place):
    document = json.loads(encode_project(example_project(DISPLAY))) | {"basis": basis}
    with pytest.raises(shearkey.InputError, match=place):
        shearkey.check(rewritten(tmp_path, document))


def test_a_pass_on_sample_loads_says_so_until_they_are_changed(tmp_path):
    project = example_project(DISPLAY)
    for member in project.members:
        assert "On sample loads" in verdict_line(check_member(member, DISPLAY), DISPLAY)
    document = json.loads(encode_project(project))
    document["members"][0]["load_cases"]["rows"][0][1] -= 1  # as a script would
    members = shearkey.check(rewritten(tmp_path, document))["members"]
    assert [each["on_sample_loads"] for each in members] == [False, *[True] * 5]
    assert not any(each["on_sample_loads"] for each in shearkey.check(RELEASED)["members"])

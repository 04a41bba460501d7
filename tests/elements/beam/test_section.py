"""What every code must do with a section. Expected values are worked out here, on their own."""

import math

import pytest

from shearkey.calc import Status
from shearkey.elements.beam import ELEMENT
from shearkey.elements.beam.inputs import Beam
from shearkey.inputs import LoadTable, validate, values_of
from shearkey.member.assessment import assess
from shearkey.units import Display
from tests.elements.beam.beams import A_W, B_W, CODES, SECTION, D, printed, section, warnings
from tests.support.members import random_members

BEAM_CODES = [code for code in CODES if not code.endswith("slab")]
STRAIN_CODES = ["mc2010-level-2", "mc2010-level-3", "csa-a23.3-19-general"]


def resistance(code, **changes):
    return section(code, **{"f_yk": 400, **changes}).result["shear"].capacity


@pytest.mark.parametrize("code", CODES)
def test_the_sign_of_the_shear_changes_nothing(code):
    for beam, table in random_members(ELEMENT, code, 6, seed=11):
        flipped = LoadTable(table.names, {**table.columns, "V": -table.columns["V"]})
        one, other = (assess(ELEMENT, beam, each).result for each in (table, flipped))
        assert one.checks == other.checks


@pytest.mark.parametrize("code", BEAM_CODES)
def test_a_large_negative_shear_fails(code):
    assert section(code, V=-600e3, f_yk=400).result["shear"].status is Status.FAIL


@pytest.mark.parametrize("code", BEAM_CODES)
@pytest.mark.parametrize("cot_theta", [None, 1.0])
def test_light_stirrups_never_resist_less_than_none(code, cot_theta):
    actions = {"V": 20e3, "M": 5e6, "cot_theta": cot_theta}
    bare = resistance(code, has_stirrups=False, **actions)
    for s in (800, 380, 300):
        assert resistance(code, s=s, **actions) >= bare


@pytest.mark.parametrize("code", BEAM_CODES)
def test_the_stirrups_said_to_be_needed_are_just_enough(code):
    needed = printed(section(code, V=350e3, f_yk=400), "a_sw,req")
    assert resistance(code, V=350e3, s=200 * A_W / needed) == pytest.approx(350e3, rel=1e-6)


@pytest.mark.parametrize("code", ["mc2010-level-2", "nbr6118-2023-model-2", "csa-a23.3-19-general"])
def test_the_capacity_is_the_shear_that_equals_its_own_resistance(code):
    V_cap = printed(section(code, V=100e3, M=100e6, N=50e3), "V_cap")
    at_capacity = section(code, V=V_cap, M=1000 * V_cap, N=V_cap / 2)
    assert at_capacity.result["shear"].utilisation == pytest.approx(1, abs=1e-6)


@pytest.mark.parametrize("code", BEAM_CODES)
def test_a_crushed_web_must_grow_and_gets_no_stirrups(code):
    crushed = section(code, V=2e6, f_yk=400, stirrup=16, s=75, theta_nbr=45)
    assert "enlarge the section" in Display().text(crushed.result["strut"].reason)
    assert crushed.result.steel_required.value == math.inf
    sizing = ELEMENT.size(crushed.inputs, crushed.table)
    assert not sizing.proposals
    assert "enlarge the section" in Display().text(sizing.remark)


@pytest.mark.parametrize(("M", "d", "A_sl"), [(1e8, 520, 1963), (-1e8, 550, 600), (0, 520, 600)])
def test_the_moment_picks_the_tension_face(M, d, A_sl):
    checked = section(M=M, d_bottom=520, A_top=600)
    assert (printed(checked, "d"), printed(checked, "A_sl")) == (d, A_sl)


def test_bars_in_a_second_layer_lower_the_effective_depth():
    checked = section(d_bottom=None, n_bottom=6)  # four fit in a layer
    assert printed(checked, "d") == pytest.approx(600 - 30 - 8 - 12.5 - 50 * 2 / 6)


def test_inclined_stirrups_come_with_a_warning_about_reversal():
    assert "one direction only" in warnings(section(alpha=60))


def test_every_leg_counts():
    assert printed(section(legs=4), "a_sw") == pytest.approx(4 * 50.265 / 200, rel=1e-4)


@pytest.mark.parametrize("code", BEAM_CODES)
def test_a_wide_beam_fails_on_leg_spacing_although_its_area_is_ample(code):
    result = section(code, b_w=1000, stirrup=16, f_yk=400).result
    assert result["shear"].status is Status.PASS
    assert result["spacing-across"].demand == 1000 - 60 - 16
    assert (result.status, result.governing.id) == (Status.FAIL, "spacing-across")


@pytest.mark.parametrize("code", CODES)
def test_no_actions_at_all_is_a_pass(code):
    result = section(code, V=0, M=0, f_yk=400, is_slab=True).result
    assert (result.status, result.utilisation) == (Status.PASS, 0)


@pytest.mark.parametrize("code", STRAIN_CODES)
def test_a_strain_needs_tension_steel_and_a_moment(code):
    assert section(code, A_bottom=0).result.status is Status.NOT_APPLICABLE
    assert "no bending moment" in warnings(section(code, M=0))
    assert "no bending moment" not in warnings(section(code))


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("en1992-2004", {"f_ck": 95}),
        ("en1992-2004", {"f_ywk": 250}),
        ("en1992-2004", {"cot_theta": 2.6}),
        ("en1992-2004", {"cot_theta": 2.6, "has_stirrups": False}),
        ("en1992-2004", {"N": 20 * 300 * 600}),
        ("en1992-2023", {"f_ck": 105}),
        ("en1992-2023", {"f_yk": 250}),
        ("en1992-2023", {"cot_theta": 2.1, "ductility": "A"}),
        ("aci318-19", {"f_ck": 16}),
        ("nbr6118-2023-model-1", {"f_ck": 16}),
        ("nbr6118-2023-model-1", {"N": 100e3, "M_0": 11e6, "M_Sd_max": 100e6}),
        ("nbr6118-2023-slab", {}),
        ("mc2010-level-1", {"cot_theta": 1.8}),
        ("mc2010-level-1", {"has_stirrups": False, "d_g": 8}),
        ("csa-a23.3-19-general", {"f_ck": 85}),
        ("csa-a23.3-19-general", {"f_ywk": 550}),
        ("csa-a23.3-19-simplified", {"f_yk": 500}),
        ("csa-a23.3-19-simplified", {"f_yk": 400, "N": -1e3}),
    ],
)
def test_outside_the_range_of_a_code_nothing_is_clipped(code, changes):
    assert section(code, **changes).result.status is Status.NOT_APPLICABLE


@pytest.mark.parametrize(
    ("field", "value"),
    [("s", 0), ("d_bottom", 590), ("d_top", 300), ("A_bottom", 0.081 * B_W * D), ("A_c", 1e5),
     ("z", D), ("n_top", 60)],
)  # fmt: skip
def test_an_impossible_beam_is_marked_at_its_field(field, value):
    values = {**values_of(SECTION), field: value} | ({"d_top": None} if field == "n_top" else {})
    _beam, problems = validate(Beam, "en1992-2004", values, Display())
    assert [problem.path for problem in problems] == [(field,)]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "Yield of the stirrups"),
        ({"has_stirrups": False}, "concrete alone"),
        ({"stirrup": 12, "s": 100}, "just as the web crushes"),
        ({"stirrup": 20, "s": 75}, "Crushing of the web"),
    ],
)
def test_the_table_names_the_governing_mode(changes, words):
    (table,) = ELEMENT.tables(section(**changes).scene())
    assert words in Display().text(table.note)


@pytest.mark.parametrize("code", ["en1992-2004", "aci318-19", "nbr6118-2023-model-1"])
def test_a_moment_on_a_face_with_no_bars_does_not_pass(code):
    bare = {"A_top": 0, "A_bottom": 1200, "moment_nearby": "keeps"}
    statuses = [section(code, V=100e3, M=M, **bare).result.status for M in (-50e6, 0, 50e6)]
    assert statuses == [Status.FAIL, Status.PASS, Status.PASS]


def test_csa_checks_the_bars_of_both_faces_in_axial_tension():
    tie = {"code": "csa-a23.3-19-general", "V": 0, "M": 10e6, "A_top": 226}
    check = section(**tie, N=-400e3).result["other-face"]
    assert (check.demand, check.capacity, check.status) == (
        pytest.approx(200e3 - 10e6 / (0.9 * D)), pytest.approx(0.85 * 226 * 500), Status.FAIL,
    )  # fmt: skip
    assert section(**tie).result["other-face"].status is Status.NOT_REQUIRED


def test_a_peak_moment_of_zero_does_not_excuse_the_main_bars():
    checked = section("csa-a23.3-19-general", M=0, A_bottom=100, at_peak_moment=True)
    assert checked.result["chord"].status is Status.FAIL


def test_aci_lifts_the_cap_on_the_root_of_the_strength_for_beams_only():
    V_c = [printed(section("aci318-19", f_ck=100, is_slab=slab), "V_c") for slab in (False, True)]
    assert V_c == pytest.approx([0.17 * root * B_W * D for root in (10, 8.3)])


def test_compression_under_en_2023_needs_the_moment():
    assert "no bending moment" in warnings(section("en1992-2023", M=0, N=200e3))
    assert "no bending moment" not in warnings(section("en1992-2023", M=0))


@pytest.mark.parametrize(
    ("h", "b_w", "counts"), [(180, 1000, False), (200, 1000, True), (180, 300, True)]
)
def test_a_slab_under_200_mm_cannot_rely_on_stirrups(h, b_w, counts):
    slab = section(b_w=b_w, h=h, d_bottom=140, d_top=140, M=1e6, legs=4, stirrup=10, s=80)
    assert (slab.result["shear"].capacity > printed(slab, "V_Rd,c")) == counts

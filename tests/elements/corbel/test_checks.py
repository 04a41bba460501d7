"""Range, anchorage, detailing and the capacity V_R."""

from dataclasses import replace

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.calc.working import check_steps, facts_in
from shearkey.elements.corbel import ELEMENT
from shearkey.member.assessment import assess
from shearkey.units import Display
from tests.elements.corbel.corbels import (
    ACI,
    ACI_TRUSS,
    EN,
    FINAL_LOADS,
    NBR,
    NBR_TRUSS,
    PAPER,
    PCI,
    check,
    corbel,
    step,
)
from tests.support.members import assessed, random_members

# ACI's stitches are half of the tie less A_n, so more H lowers them while the minimum tie governs.
_EASED_BY_LOAD = ("stitches",)
# The minimum tie falls with f_ck; and a wider node lengthens a lever arm that was cut back.
_EASED_BY_WEAK_CONCRETE = ("stitches", "anchorage", "tie")


@pytest.mark.parametrize(
    ("code", "inside", "outside"),
    [(EN, 400, 451), (ACI, 450, 451), (ACI_TRUSS, 899, 900), (NBR, 450, 451),
     (NBR_TRUSS, 450, 451), (PCI, 450, 451), (PAPER, 149, 150)],
)  # fmt: skip
def test_outside_its_range_of_a_over_d_a_method_is_not_applicable(code, inside, outside):
    within, beyond = (corbel(code, V=100e3, a=a, L=1100).result for a in (inside, outside))
    assert "scope" not in {each.id for each in within.checks}
    assert (beyond.status, beyond.utilisation) == (Status.NOT_APPLICABLE, None)
    assert "a/d is" in Display().text(beyond["scope"].reason)


@pytest.mark.parametrize(
    ("code", "changes", "words"),
    [
        (ACI, {"H": 401e3}, "H exceeds V"),
        (EN, {"b": 501}, "wider than its column"),
        (ACI, {"f_ck": 16}, "at least 17"),
        (EN, {"f_ck": 95}, "concrete strengths from"),
        (EN, {"f_yk": 250}, "steel strengths from"),
        (EN, {"f_ywk": 250}, "steel strengths from"),
        (EN, {"lambda_": 0.75}, "lightweight"),
        (ACI_TRUSS, {"lambda_": 0.75}, "lightweight"),
        (NBR, {"joint": "steel"}, "on steel"),
        (PCI, {"joint": "smooth"}, "rough joint"),
        (PAPER, {"f_ck": 55, "a": 140}, "concrete strengths from"),
    ],
)
def test_other_limits_of_range_give_their_reason(code, changes, words):
    result = corbel(code, **changes).result
    assert result.status is Status.NOT_APPLICABLE
    assert words in Display().text(result["scope"].reason)


@pytest.mark.parametrize(
    ("check_id", "code", "changes"),
    [
        ("width", ACI, {"b": 1101, "b_col": None}),
        ("bend-steel", NBR, {"f_yk": 600, "bar": 20}),
        ("loop-splitting", NBR, {"front": "loops", "bars": 4, "L": 500, "V": 300e3}),
        ("ductility", PAPER, {"a": 140, "f_yk": 600}),
    ],
)
def test_what_is_not_covered_is_not_verified(check_id, code, changes):
    assert check(check_id, code, **changes).status is Status.NOT_VERIFIED


def test_a_pad_restrains_with_its_sustained_load_until_it_slips():
    assert step("N_uc", ACI, R_sustained=200e3) == approx(80e3)
    assert step("N_uc", ACI, R_sustained=300e3) == approx(96e3)
    assert step("N_uc", ACI, R_sustained=300e3, H_slip=20e3, least_H_ratio=0) == approx(32e3)
    warnings = corbel(ACI, least_H_ratio=0.1).result.warnings
    assert any("lowered" in Display().text(warning) for warning in warnings)


def test_the_inch_pound_edition_has_its_own_constants():
    psi, inch = 0.00689475729, 25.4
    shear = check("shear", ACI, aci_edition="us", f_ck=6000 * psi)
    assert shear.capacity == approx(0.75 * (480 + 0.08 * 6000) * 400 * 450 / inch**2)
    hook = check("hook", ACI, aci_edition="us", f_ck=6000 * psi, f_yk=60000 * psi, bar=inch)
    assert hook.demand == approx(60000 * 1.6 * 1.25 / (55 * 6000**0.5))


@pytest.mark.parametrize(
    ("changes", "psi"),
    [
        ({"b_col": None}, 1.6 * 1.25),
        ({"b_col": 520}, 1.6),
        ({"b_col": 460, "hooks_in_core": True}, 1.6),
        ({"b_col": 520, "bars": 4}, 1),
        ({"b_col": 520, "hooks_confined": True, "epoxy": True}, 1.2),
        ({"b_col": 520, "bars": 4, "lambda_": 0.75}, 1 / 0.75),
    ],
)
def test_the_aci_hook_follows_spacing_cover_and_coating(changes, psi):
    hook = check("hook", ACI, f_ck=49, **changes)
    assert (hook.demand, hook.capacity) == approx((500 * psi * 64 / (23 * 7), 550 - 30 - 8))


def test_a_brazilian_hook_counts_only_with_side_cover():
    hooked, bare = (check("anchorage", NBR, b_col=b_col) for b_col in (420, 419))
    assert hooked.demand == approx(0.7 * bare.demand)


def test_en_bond_is_poor_in_a_deep_corbel_and_stops_rising_at_c60():
    f_ctd = 0.7 * 0.3 * 35 ** (2 / 3) / 1.5
    assert step("f_bd", EN) == approx(2.25 * 0.7 * f_ctd)
    assert step("f_bd", EN, bond="good") == approx(2.25 * f_ctd)
    assert step("f_bd", EN, bond="good", bar=32.3, d=None) == approx(2.25 * 0.997 * f_ctd)
    assert step("f_bd", EN, f_ck=90) == step("f_bd", EN, f_ck=60)


@pytest.mark.parametrize(
    ("check_id", "code", "changes"),
    [
        ("anchorage", EN, {"h_col": 300, "tail": 80}),
        ("bend-crushing", EN, {"h_col": 300, "mandrel": 64, "tail": 600}),
        ("loop-anchorage", EN, {"front": "loops", "bars": 4}),
        ("bend-fit", EN, {"mandrel": 1000}),
        ("mandrel", EN, {"mandrel": 63}),
        ("mandrel", NBR, {"mandrel": 95, "f_yk": 600}),
        ("bond-cover", EN, {"bar": 25, "cover": 16}),
        ("bond-cover", NBR, {"bar": 25, "cover": 16}),
        ("bond-cover", ACI, {"bar": 25, "cover": 16}),
        ("stirrup-cover", EN, {"cover": 19, "bar": 12}),
        ("stitch-levels", EN, {"stitches": 1, "stirrup": 16, "d": None}),
        ("stitch-levels", ACI_TRUSS, {"stitches": 1}),
        ("stitch-levels", NBR, {"stitches": 1}),
        ("stitch-spacing", EN, {"h": 1200, "d": None, "stitches": 2}),
        ("stitch-spacing", ACI, {"h": 1200, "d": None, "stitches": 2}),
        ("link-spacing", EN, {"h": 800, "d": None, "a": 450, "L": 700, "links": 1}),
        ("link-spacing", NBR, {"links": 1, "stirrup": 16, "d": None}),
        ("tie-spacing", EN, {"b": 900, "b_p": 840, "b_col": None, "bars": 2}),
        ("tie-spacing", ACI, {"b": 900, "b_p": 840, "b_col": None, "bars": 2}),
        ("bend-steel", NBR, {"f_yk": 250}),
        ("hook", ACI, {"h_col": 400}),
        ("tip-cover", ACI, {"h_tip": 70}),
        ("tip-depth", ACI, {"h_tip": 90}),
        ("confinement", ACI, {"beta_c": 1.4}),
        ("stirrup-fit", ACI, {"stitches": 10}),
        ("hanger-fit", ACI, {"hung": True, "hangers": 6}),
        ("distributed", ACI_TRUSS, {"stitches": 3}),
        ("joint", ACI_TRUSS, {"joint": "smooth"}),
        ("anchorage", NBR, {"h_col": 400}),
        ("splitting-bars", NBR, {"splitting_bars": 1}),
        ("bar-size", NBR, {"bar": 32, "d": None}),
        ("tie-spacing", NBR, {"bar": 12.5, "bars": 2}),
        ("tie-level", NBR, {"d": 399}),
        ("stitch-spacing", NBR, {"stitches": 2}),
        ("lower-spacing", NBR, {"h": 900, "d": None, "lower_stitches": 1}),
        ("links", NBR, {"links": 2}),
        ("stitches", PAPER, {"a": 140, "stitches": 0}),
    ],
)
def test_a_poor_detail_fails_its_check(check_id, code, changes):
    result = corbel(code, **changes).result
    assert result[check_id].status is result.status is Status.FAIL


def test_a_large_H_on_a_shallow_ledge_leaves_the_tie_short_of_yield():
    ledge = {"h": 150, "h_tip": 150, "d": 100, "a": 100, "t": 60, "f_ck": 25}
    block = check("block", ACI, V=140e3, H=140e3, **ledge)
    assert block.capacity == approx(0.85 * 100 * 600 / (600 + 500))
    assert block.status is Status.FAIL


@pytest.mark.parametrize(
    ("code", "f"), [(EN, 500 / 1.15), (ACI, 0.75 * 420), (ACI_TRUSS, 0.75 * 420), (NBR, 500 / 1.38)]
)
def test_hangers_lift_the_whole_of_a_hung_load(code, f):
    hangers = check("hangers", code, hung=True, hangers=3)
    assert (hangers.demand, hangers.capacity) == approx((400e3 / f, 471.24), rel=1e-5)


@pytest.mark.parametrize(
    ("words", "code", "quiet", "warned"),
    [
        ("side cover", ACI, {"b_p": 340}, {"b_p": 341}),
        ("your analysis", NBR, {"bearing": "analysed", "H": 65e3}, {"bearing": "analysed"}),
        ("your analysis", NBR, {}, {"bearing": "restrained", "H": 1}),
    ],
)
def test_a_doubtful_input_gets_a_warning(words, code, quiet, warned):
    for changes, expected in ((quiet, False), (warned, True)):
        warnings = corbel(code, **changes).result.warnings
        assert any(words in Display().text(each) for each in warnings) is expected


@pytest.mark.parametrize("code", [EN, ACI, ACI_TRUSS, NBR, NBR_TRUSS])
def test_the_starter_passes_under_every_code_and_every_check_has_a_source(code):
    result = assessed(ELEMENT, code=code, d=450).result
    assert result.status is Status.PASS
    assert all(each.clause for each in result.checks)


def test_the_starter_can_be_widened_with_steel_across_it():
    assert assessed(ELEMENT, b=800, splitting_bars=4).result.status is Status.PASS


def test_the_factor_for_poor_bond_says_why():
    behind = check_steps(
        next(c for c in corbel(EN).recorded(0).checks if c.id == "anchorage"), True
    )
    (fact,) = facts_in(next(each for each in behind if each.symbol == "eta_1").formula)
    assert (fact.left.symbol, fact.sign, fact.right.value) == ("h", ">", 250)


@pytest.mark.parametrize("code", [EN, ACI, ACI_TRUSS, NBR, NBR_TRUSS])
def test_more_load_or_weaker_concrete_does_not_ease_the_checks_of_strength(code):
    compared = 0
    for member, table in random_members(ELEMENT, code, 14, cases=1, wildness=0):
        heavier = replace(table, columns={name: 1.2 * v for name, v in table.columns.items()})
        weaker = replace(member, f_ck=0.9 * member.f_ck)
        before = assess(ELEMENT, member, table).result.checks
        for worse, exempt in (
            (assess(ELEMENT, member, heavier), _EASED_BY_LOAD),
            (assess(ELEMENT, weaker, table), _EASED_BY_WEAK_CONCRETE),
        ):
            after = {each.id: each.utilisation for each in worse.result.checks}
            for each in before:
                if each.utilisation and after.get(each.id) and not each.is_detailing:
                    assert each.id in exempt or after[each.id] >= each.utilisation - 1e-9, each.id
                    compared += 1
    assert compared > 50


def test_the_capacity_names_the_check_that_limits_it():
    for changes, words in (({}, "“Tie”"), ({"l_p": 60}, "under the bearing")):
        V_R = next(
            each for each in corbel(ACI, **changes).recorded(0).outputs if each.symbol == "V_R"
        )
        assert words in Display().text(V_R.description)


def test_weaker_stirrups_need_more_stitches():
    assert check("stitches", ACI, f_ywk=250).demand == approx(2 * check("stitches", ACI).demand)


@pytest.mark.parametrize("code", [EN, ACI, ACI_TRUSS, NBR, NBR_TRUSS])
def test_the_capacity_is_the_load_at_which_the_corbel_stops_passing(code):
    V_R = step("V_R", code, H=100e3, **FINAL_LOADS)
    at, above = (corbel(code, V=V, H=V / 4, **FINAL_LOADS).result for V in (V_R, 1.001 * V_R))
    assert (at.status, above.status) == (Status.PASS, Status.FAIL)
    assert step("V_R", code, V=4000e3, H=1000e3, **FINAL_LOADS) == approx(V_R)


def assess_example(example, **changes):
    return assess(ELEMENT, replace(example.inputs, **changes), ELEMENT.table(example.cases))


def test_in_the_papers_example_eight_bars_fail_and_nine_pass():
    eight, nine = (assess_example(each).result for each in ELEMENT.jobs[0].members[:2])
    assert (eight["tie"].demand, eight["tie"].capacity) == approx((2522.8, 2513.3), abs=0.05)
    assert [each.id for each in eight.checks if each.status is Status.FAIL] == ["tie"]
    assert [each.id for each in nine.checks if not each.status.is_acceptable] == ["design-code"]


def test_the_papers_corbel_with_its_tie_higher_and_under_todays_codes():
    example = ELEMENT.jobs[0].members[0]
    higher = assess_example(example, d=None).result["tie"]
    assert (higher.demand, higher.status) == (approx(2481, abs=0.5), Status.PASS)
    final = replace(example, cases={"ULS": ELEMENT.loads(V=1310.4e3, H=393.12e3)})
    for code, f_yk, tie in ((NBR, 500, 2626), (ACI, 500, 3029)):
        result = assess_example(final, code=code, f_yk=f_yk, **FINAL_LOADS).result
        assert result["tie"].demand == approx(tie, abs=0.5)


def test_every_example_under_a_design_code_passes():
    for example in (member for job in ELEMENT.jobs for member in job.members):
        assessment = assess_example(example)
        assert assessment.code.is_research or assessment.result.status is Status.PASS, example.name

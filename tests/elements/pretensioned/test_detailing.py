"""Steel that cannot be placed, and ends that cannot anchor it."""

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.pretensioned import ELEMENT
from shearkey.elements.pretensioned.codes import EDITIONS
from shearkey.elements.pretensioned.inputs.rows import BarRow, StrandRow
from shearkey.figures.sketch import Disc
from shearkey.units import Display
from tests.support.members import assessed

TYPED_TIE = {"code": "aashto-lrfd", "stirrups": "not-given", "cot_theta": 2.5, "bearing": 100}


def result(**changes):
    return assessed(ELEMENT, **changes).result


@pytest.mark.parametrize(
    ("code", "gap"),
    [("en1992-2004", 25), ("nbr6118-2023", 24), ("aci318-19", 80 / 3), ("aashto-lrfd", 80 / 3)],
)
def test_top_bars_that_touch_do_not_pass(code, gap):
    fit = result(code=code, n_top=20, bar_top=8)["bar-fit"]
    assert fit.status is Status.FAIL
    assert (fit.demand, fit.capacity) == approx((20 * 8 + 19 * gap + 2 * 38, 300))


def test_bars_at_the_height_of_strands_must_fit_beside_them_or_between_them():
    beside = result(bars=(BarRow(bar=16, y=60),))["bar-fit"]
    assert beside.status is Status.FAIL
    assert beside.demand == approx(3 * 50 + 12.7 + 2 * (16 + 25) + 2 * 38)
    assert result(bars=(BarRow(bar=16, y=150),))["bar-fit"].status is Status.PASS
    wide = {"s_p": 200, "strands": (StrandRow(count=2),)}
    assert result(bars=(BarRow(count=3, bar=16, y=60),), **wide)["bar-fit"].status is Status.PASS
    assert result(bars=(BarRow(count=4, bar=16, y=60),), **wide)["bar-fit"].status is Status.FAIL


def test_two_rows_of_bars_at_one_height_share_the_width():
    rows = (BarRow(count=4, bar=16, y=200), BarRow(count=3, bar=16, y=210))
    assert result(bars=rows[:1])["bar-fit"].status is Status.PASS
    assert result(bars=rows)["bar-fit"].demand == approx(7 * 16 + 6 * 25 + 2 * 38)


def test_the_sketch_draws_bars_clear_of_the_strands():
    scene = assessed(ELEMENT, b_w=450, bars=(BarRow(count=4, bar=16, y=60),)).scene()
    discs = [item for item in ELEMENT.sketch(scene)[0].items if isinstance(item, Disc)]
    offsets = [abs(disc.centre[0]) for disc in discs if disc.field == "bars"]
    assert len(offsets) == 4 and min(offsets) > 75 + 12.7 / 2 + 8 + 20


def test_bars_need_their_cover_at_the_soffit():
    assert result(bars=(BarRow(y=15),))["bar-cover"].utilisation == approx(30 / 9)


def test_end_stirrups_lie_behind_the_end_cover():
    assert result(n_end=6)["end-fit"].utilisation == approx((30 + 6 * 8 + 5 * 20) / 150)


def test_aashto_fails_sleeves_that_cannot_be_symmetric():
    def with_one_sleeve(bonded):
        rows = (StrandRow(count=bonded), StrandRow(count=1, debonded=900))
        return {check.id: check.status for check in result(code="aashto-lrfd", strands=rows).checks}

    assert with_one_sleeve(3)["sleeve-symmetry"] is Status.FAIL
    assert "sleeve-symmetry" not in with_one_sleeve(4)


def test_aashto_asks_the_tie_at_the_inner_edge_of_the_bearing():
    tie, w = result(**TYPED_TIE)["anchorage"], 1.25 * 4.5 + 1.5 * 6 + 1.75 * 6
    assert tie.demand == approx(w * 4950 / 0.85 * 2.5 + w * 50 * 9950 / 2 / 500, rel=0.003)
    assert tie.capacity == approx(394.8 * 1180 * 150 / 762, rel=0.005)


def test_the_peak_moment_does_not_cap_the_aashto_tie_at_the_bearing():
    tie = result(**TYPED_TIE, L=3000, q=60)["anchorage"]
    assert tie.demand == approx((1.25 * 4.5 + 1.5 * 6 + 1.75 * 60) * 1450 / 0.85 * 2.5)


def test_a_measured_tensile_strength_sets_the_bond_under_the_model_code():
    weak, strong = (
        assessed(ELEMENT, code="mc2010", f_ctm_t=f_ctm).recorded(0)["l_bpt,1"].value
        for f_ctm in (2.0, 3.0)
    )
    assert weak == approx(1.5 * strong)


@pytest.mark.parametrize("code", EDITIONS)
def test_the_grades_of_bar_are_listed_for_verifying(code):
    assert EDITIONS[code].steels.clause in result(code=code).noted_clauses
    assert result(code=code, f_yk=240).status is Status.NOT_APPLICABLE


def test_the_steel_to_provide_lists_the_confinement_under_aashto():
    steel = ELEMENT.tables(assessed(ELEMENT, code="aashto-lrfd").scene())[0]
    texts = [Display().text(cell).replace("\xa0", " ") for cell in steel.rows[-1][:3]]
    assert texts == ["Confinement", "⌀10 mm @ 150 mm", "within 900 mm of each end"]

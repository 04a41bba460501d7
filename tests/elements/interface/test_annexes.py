"""The joint under the national annexes, against hand calculations."""

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.interface import ELEMENT
from shearkey.elements.interface.inputs import Loads
from shearkey.standards.en1992_2004.annexes.countries import ANNEXES
from tests.elements.interface.joints import F_CTD, F_YD, stress, words
from tests.support.members import assessed

RHO = 2 * 78.54 / (300 * 150)


def under(annex, loads=None, **changes):
    factors = {key: value for key, value in ANNEXES[annex].values.items() if "alpha" in key}
    return assessed(ELEMENT, loads, annex=annex, **factors, **changes)


def test_a_german_joint_term_by_term():
    found = under("de", surface="rough")
    terms = [stress(found, symbol) for symbol in ("tau_c", "tau_s", "tau_Rd", "tau_max")]
    assert terms == approx([0.460, 1.275, 1.734, 4.25], abs=6e-4)


def test_germany_gives_no_pass_until_its_gaps_are_accepted():
    assert under("de").result.status is Status.NOT_VERIFIED
    assert under("de", annex_gaps="fill").result.status is Status.PASS


def test_a_smooth_joint_that_passes_elsewhere_crushes_in_germany():
    smooth = {"loads": Loads(V=700e3), "surface": "smooth", "f_ck": 25, "bar": 16, "s": 75}
    plain, german = under("none", **smooth), under("de", **smooth)
    assert (plain.result.status, stress(plain)) == (Status.PASS, approx(4.5))
    assert (german.result.status, stress(german)) == (Status.FAIL, approx(1.42, abs=0.005))


def test_the_german_factor_raises_the_clamping_and_not_the_friction():
    found = under("de", Loads(sigma_n=1.0))
    assert stress(found, "tau_n") == approx(0.7)
    assert stress(found, "tau_s") == approx(1.2 * 0.7 * RHO * F_YD, rel=1e-4)


def test_germany_gives_nothing_to_a_formed_joint_nor_cohesion_under_dynamic_load():
    formed = under("de", surface="very-smooth")
    assert formed.result.status is Status.FAIL and stress(formed) == 0
    assert "no resistance" in words(*formed.result.warnings)
    assert stress(under("de", dynamic=True), "tau_c") == 0


@pytest.mark.parametrize(
    ("annex", "f_ck", "cap"),
    [
        ("uk", 30, 0.5 * 0.528 * 20),
        ("uk", 80, 0.5 * 0.48 * 50 / 1.5),
        ("it", 30, 0.5 * 0.5 * 17),
        ("it", 80, 0.5 * 0.408 * 0.85 * 80 / 1.5),
        ("de", 80, 0.5 * 0.5 * 0.94 * 0.85 * 80 / 1.5),
    ],
)
def test_the_upper_limit(annex, f_ck, cap):
    assert stress(under(annex, f_ck=f_ck, f_ck_old=f_ck), "tau_max") == approx(cap)


def test_the_uk_caps_the_cohesion_and_keeps_its_long_term_factor_for_compression():
    strong = under("uk", f_ck=80, f_ck_old=80)
    assert stress(strong, "tau_c") == approx(0.4 * F_CTD * (50 / 30) ** (2 / 3))
    assert under("uk", Loads(sigma_n=1)).result["compression"].capacity == approx(0.6 * 17)


@pytest.mark.parametrize("annex", ["uk", "it"])
def test_the_starter_passes_where_the_annex_is_known(annex):
    assert under(annex, **ANNEXES[annex].materials).result.status is Status.PASS

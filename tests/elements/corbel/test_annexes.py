"""The national annexes, and the limits between classes."""

from dataclasses import replace

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.corbel import ELEMENT
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.member.assessment import assess
from shearkey.project.basis import DesignBasis
from shearkey.units import Display
from tests.elements.corbel.corbels import ACI_TRUSS, AT_THE_LIMIT, EN, corbel
from tests.support.members import assessed


def under(annex):
    return DesignBasis.usual("en1992-2004", annex).inherited(Corbel, EN, {})


def test_the_precast_worked_example_under_the_uk_annex():
    """Precast Eurocode 2: Worked Examples, example 9, model-transcribed at second hand."""
    member = {"f_ck": 60, "b": 450, "h": 730, "a": 160, "l_p": 200, "d": None, "least_H_ratio": 0}
    assessment = corbel(EN, V=900e3, **under("uk") | member)
    run = assessment.recorded(0)
    found = [run[symbol].value for symbol in ("nu'", "sigma_Rd,2", "tan theta", "T", "A_s,T")]
    assert found == approx([0.76, 22, 2.5, 360e3, 828], rel=0.005)
    links = assessment.result["stitches"]
    assert links.demand / run["A_s"].value * 828 == approx(414)
    assert "PD 6687-1" in repr(links.clause)


def test_the_uk_counts_at_most_c50_in_shear_and_takes_alpha_cc_as_1_there():
    result = corbel(EN, **under("uk") | {"f_ck": 80}).result
    assert result["shear"].capacity == approx(0.5 * 400 * 450 * 0.48 * 50 / 1.5)
    assert result["bearing"].capacity == approx(0.85 * 0.68 * 0.85 * 80 / 1.5)


@pytest.mark.parametrize(
    ("f_ck", "nu_prime", "nu"), [(30, 0.83, 0.5), (70, 0.83, 0.5), (80, 0.68, 0.408)]
)
def test_italy_has_its_own_reductions_up_to_c70(f_ck, nu_prime, nu):
    result, f_cd = corbel(EN, **under("it") | {"f_ck": f_ck}).result, 0.85 * f_ck / 1.5
    assert result["bearing"].capacity == approx(0.85 * nu_prime * f_cd)
    assert result["shear"].capacity == approx(0.5 * 400 * 450 * nu * f_cd)


@pytest.mark.parametrize(
    ("annex", "gaps", "status"),
    [
        ("uk", "stop", Status.PASS),
        ("it", "stop", Status.PASS),
        ("de", "stop", Status.NOT_VERIFIED),
        ("de", "fill", Status.PASS),
    ],
)
def test_the_starter_under_each_annex(annex, gaps, status):
    assert assessed(ELEMENT, **under(annex) | {"annex_gaps": gaps}).result.status is status


def warnings(result):
    return " ".join(map(Display().text, result.warnings))


def test_a_pass_that_rests_on_a_over_d_says_so():
    table = ELEMENT.table({"1": Loads(V=100e3), "2": Loads(V=377.6e3, H=60.8e3)})
    near, across, far = (
        assess(ELEMENT, replace(AT_THE_LIMIT, a=a, L=a + 125), table).result
        for a in (225, 230, 200)
    )
    assert (near.status, across.status, far.status) == (Status.PASS, Status.FAIL, Status.PASS)
    assert "class limit a/d = 0.5" in warnings(near)
    assert "class limit" not in warnings(far) + warnings(across)


@pytest.mark.parametrize(("a", "lacking"), [(245, "links"), (255, "stitches")])
def test_a_pass_that_rests_on_a_over_h_says_so(a, lacking):
    whole = {"a": a, "L": 450, "links": 5, "bars": 6}
    bare = corbel(EN, **whole | {lacking: 0}).result
    assert bare.status is Status.PASS
    assert "class limit a = h/2" in warnings(bare)
    assert "class limit" not in warnings(corbel(EN, **whole).result)


def test_a_strut_only_just_steep_enough_to_need_no_grid_says_so():
    long = {"V": 200e3, "a": 450, "L": 650}
    assert "40°" in warnings(corbel(ACI_TRUSS, links=0, **long).result)
    assert "40°" not in warnings(corbel(ACI_TRUSS, links=7, **long).result)

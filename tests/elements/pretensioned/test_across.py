"""Members that are sound along their length, and not across it."""

from dataclasses import replace

import pytest
from pytest import approx

from shearkey.calc import Status
from shearkey.elements.pretensioned import ELEMENT
from shearkey.elements.pretensioned.inputs.rows import Band, PointLoad, StrandRow
from shearkey.elements.pretensioned.sizing.strands import StrandGrid
from shearkey.member.assessment import assess

JOBS = {job.id: job.members[0].inputs for job in ELEMENT.jobs}
BEAM, PLANK, DOUBLE_TEE = ELEMENT.starters[0].inputs, JOBS["hollow-core-floor"], JOBS["double-tee"]


def result(member, **changes):
    return assess(ELEMENT, replace(member, **changes), ELEMENT.table({})).result


def left(found):
    return {each.id for each in found.not_checked}


def test_a_flange_is_a_cantilever_under_the_spread_loads():
    load = 1.35 * (25e-6 * 100 + 6 / 1500) + 1.5 * 6 / 1500
    found = result(BEAM, shape="tee", b_top=1500, t_top=100)
    assert found["flange-bending"].demand == approx(load * 600**2 / 2 / (100**2 / 6))
    assert not left(found)


def test_a_flange_that_cracks_is_named_and_one_too_thin_for_steel_is_not_verified():
    assert left(result(BEAM, shape="tee", b_top=2000, t_top=50)) == {"across"}
    assert result(DOUBLE_TEE, t_top=25.4)["flange-bending"].status is Status.NOT_VERIFIED


def test_the_walls_of_hollow_cores_have_a_least_thickness():
    thin_top = result(PLANK, core_level=113)["core-flange"]
    assert (thin_top.demand, thin_top.capacity, thin_top.status) == (20, 11, Status.FAIL)
    assert result(PLANK, core_width=180, core_height=150)["core-web"].status is Status.FAIL


@pytest.mark.parametrize("changes", [{"h": 600, "core_height": 500}, {"cores": 1}])
def test_a_beam_does_not_escape_its_stirrups_as_hollow_core(changes):
    assert result(PLANK, **changes)["core-range"].status is Status.NOT_VERIFIED


def test_a_point_load_names_punching_on_a_slab_and_not_on_a_beam():
    loads = (PointLoad(P=5e3),)
    assert left(result(PLANK, point_loads=loads)) == {"punching"}
    assert not left(result(BEAM, point_loads=loads))


def test_a_drawn_ledge_is_a_ledge_and_a_drawn_bulb_is_not():
    foot, web = Band(height=200, lower=600, upper=600), Band(height=200, lower=300, upper=300)
    assert left(result(BEAM, shape="free", bands=(foot, web, web))) == {"ledge"}
    assert not left(result(BEAM, shape="free", bands=(foot, web, foot)))
    one_sided = result(BEAM, shape="free", bands=(foot, web, web), one_sided=True)
    assert one_sided["torsion"].status is Status.NOT_VERIFIED


def test_the_stems_of_a_double_tee_have_as_many_strands_as_each_other():
    odd = (StrandRow(count=1, y=60), StrandRow(count=1, y=120))
    assert result(DOUBLE_TEE, strands=odd)["strand-symmetry"].status is Status.NOT_VERIFIED
    assert [row.count for row in StrandGrid(DOUBLE_TEE).filled(5).strands] == [2, 2, 2]


def test_stirrups_pass_under_the_strands_whatever_cover_is_typed():
    found = result(BEAM, strands=(StrandRow(count=4, y=47),), cover=40, stirrup=16)
    assert found["durability-stirrups"].capacity == approx(47 - 12.7 / 2 - 16)
    assert found["durability-stirrups"].status is Status.FAIL


@pytest.mark.parametrize(("typed", "ratio"), [(100, 180), (500, 500)])
def test_a_typed_limit_cannot_loosen_that_of_aci(typed, ratio):
    found = result(DOUBLE_TEE, span_ratio=typed)
    assert found["deflection-live"].capacity == approx(DOUBLE_TEE.L / ratio)


def test_a_purlin_needs_the_seat_of_a_rib():
    purlin = replace(BEAM, h=400, L=6000, g_2=1, q=1, overhang=60, bearing=100)
    assert result(purlin)["seat"].status is Status.FAIL
    assert result(purlin, is_purlin=True)["seat-contact"].demand == 55
    unsaid = result(purlin, support="not-given")
    assert "seat" not in {check.id for check in unsaid.checks} and "bearing" in left(unsaid)
    assert result(purlin, support="not-given", h=600)["seat"].status is Status.FAIL

"""What must hold for any member, on seeded random ones."""

from dataclasses import replace

import numpy as np
import pytest

from shearkey.calc import Status
from shearkey.calc.checks import judge
from shearkey.elements.pretensioned import ELEMENT
from shearkey.elements.pretensioned.codes import EDITIONS, survey
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.rows import PointLoad
from shearkey.elements.pretensioned.modes.station import CheckedStation
from shearkey.elements.pretensioned.modes.survey import STATIONS, criteria, severity_of
from shearkey.inputs import validate, values_of
from shearkey.member.assessment import assess
from shearkey.units import Display
from tests.support.members import assessed, examples, random_members


def surveys(code, count, seed):
    members = (member for member, _table in random_members(ELEMENT, code, count, seed, wildness=0))
    found = [surveyed for member in members if (surveyed := survey(member))]
    assert found
    return found


def utilisations(ultimate, x):
    """Of each check at the worst of these stations; 0 if it has none there."""
    stations, largest = CheckedStation(ultimate.edition, ultimate, x), {}
    with np.errstate(all="ignore"):
        for criterion in criteria(ultimate.edition, ultimate):
            entry, check = severity_of(criterion, stations).argmax(), stations.c.checks[-1]
            largest[check.id] = np.fmax(judge(check, len(x)).utilisations[entry], 0)
    return largest


@pytest.mark.parametrize("code", EDITIONS)
def test_forces_balance_at_each_station(code):
    for surveyed in surveys(code, 6, seed=11):
        s, member = surveyed.stations, surveyed.prestress.member
        compression, tension = s.resistance.balance
        assert compression == pytest.approx(tension, rel=1e-5, abs=5)
        # The stresses at release, summed over thin strips, give back the force and the moment.
        outline, strips = s.casting.outline, 2000
        edges = np.linspace(0, member.h, strips + 1)
        areas, depths = np.diff(outline.area_above(edges)), (edges[1:] + edges[:-1]) / 2
        top, bottom = s.at_release("top")[:, None], s.at_release("bot")[:, None]
        forces = (top + (bottom - top) * depths / member.h) * areas
        P, e = surveyed.prestress.release.factor * s.initial.P, s.initial.e
        assert forces.sum(axis=1) == pytest.approx(P, rel=1e-3, abs=500)
        about_strands = forces * (
            (member.h - s.section.y_bottom + e * np.ones_like(P))[:, None] - depths
        )
        assert about_strands.sum(axis=1) == pytest.approx(
            s.losses.statics.M_release, abs=1e-4 * P.max() * member.h
        )


@pytest.mark.parametrize("code", EDITIONS)
def test_doubling_the_stations_moves_no_utilisation_by_half_a_percent(code):
    for surveyed in surveys(code, 8, seed=12):
        finer = survey(surveyed.prestress.member, 2 * STATIONS)
        expected = utilisations(finer.ultimate, finer.x)
        assert utilisations(surveyed.ultimate, surveyed.x) == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("code", EDITIONS)
def test_no_section_between_the_stations_is_worse_than_the_one_reported(code):
    for surveyed in surveys(code, 3, seed=13):
        member = surveyed.prestress.member
        result = assess(ELEMENT, member, ELEMENT.table({})).result
        reported = {check.id: check.utilisation for check in result.checks if check.utilisation}
        everywhere = utilisations(surveyed.ultimate, np.linspace(1, member.length - 1, 3001))
        for id in reported.keys() & everywhere.keys():
            assert reported[id] >= everywhere[id] * 0.997, (id, member)


def test_a_mirrored_load_gives_the_same_utilisations():
    left, right = (
        assessed(ELEMENT, point_loads=(PointLoad(P=80e3, x=x),)).result for x in (1400, 8800)
    )
    assert [check.utilisation or 0 for check in left.checks] == pytest.approx(
        [check.utilisation or 0 for check in right.checks], rel=2e-3
    )


def test_every_example_passes():
    for example in examples(ELEMENT):
        assert assess(ELEMENT, example.inputs, ELEMENT.table({})).result.status is Status.PASS


def proposals(member):
    offered = ELEMENT.size(member, ELEMENT.table({})).proposals
    values = ({**values_of(member), **proposal.changes} for proposal in offered)
    return [validate(Pretensioned, member.code, each, Display())[0] for each in values]


def passes(member):
    return assess(ELEMENT, member, ELEMENT.table({})).result.status is Status.PASS


@pytest.mark.parametrize("code", EDITIONS)
def test_a_sized_member_passes_its_own_check(code):
    overloaded = Pretensioned(code=code, q=14, n_top=0, n_end=0, sigma_jack=1550)
    assert not passes(overloaded)
    sized = proposals(overloaded)
    assert sized and all(map(passes, sized))


def test_each_proposal_is_the_least_of_its_kind():
    fewest, weakest, shortest = proposals(
        Pretensioned(code="nbr6118-2023", overhang=300, handling="not-given")
    )
    generous = {"n_top": 6, "bar_top": 20}
    assert not passes(replace(weakest, f_ci=weakest.f_ci - 1, **generous))
    shorter = tuple(replace(r, debonded=max(r.debonded - 50, 0)) for r in shortest.strands)
    assert not passes(replace(shortest, strands=shorter, **generous))
    bonded, *others = fewest.strands
    assert not passes(replace(fewest, strands=(replace(bonded, count=bonded.count - 1), *others)))


def test_sizing_adds_end_bars_where_the_strands_cannot_anchor_the_tie():
    member = Pretensioned(code="aashto-lrfd")
    (bars,) = proposals(member)[0].bars
    assert bars.anchored and bars.length < member.length / 2


def test_sizing_says_when_the_section_is_too_small():
    sizing = ELEMENT.size(Pretensioned(q=150), ELEMENT.table({}))
    assert not sizing.proposals and "larger section" in sizing.remark.template


def test_equally_bad_stations_share_their_working_but_a_failure_is_never_traded():
    surveyed = survey(Pretensioned())
    assert surveyed.x[surveyed.governing["anchorage"]] == 5100  # level from 3.9 m onwards

    # A load that puts the worst section beside midspan, and just beyond its resistance.
    def bending(P):
        return assessed(ELEMENT, point_loads=(PointLoad(P=P, x=5099),)).result["flexure"]

    light, heavy = bending(25e3).utilisation, bending(35e3).utilisation
    barely = bending(25e3 + 10e3 * (1.00001 - light) / (heavy - light))
    assert barely.status is Status.FAIL and barely.utilisation < 1.00002

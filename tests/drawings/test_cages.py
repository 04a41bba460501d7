"""In whatever Size it proposes, no two bars collide and all keep their cover."""

import random
from dataclasses import replace

import numpy as np
import pytest
import shapely

from shearkey.elements import element
from shearkey.inputs import LoadTable
from shearkey.mechanics.bent_bars import Bar, Kind
from shearkey.mechanics.cage import collisions
from shearkey.member.schedule.marks import schedule_of
from shearkey.project.basis import DesignBasis
from shearkey.project.model import member_from
from shearkey.studies.sizing import size_member
from shearkey.text import verbatim
from shearkey.units import Display

FAR = 1e6
SLACK = 0.2  # mm, for inches that were rounded


def corbel(m):
    face = [(0, FAR), (0, 0), (m.L, 0), (m.L, -m.h_tip), (0, -m.h), (0, -FAR)]
    far = [(-m.h_col - x * m.twin, z) for x, z in face[::-1]]
    return m.cover, {(0, 2): shapely.Polygon(face + far), (1, 2): section(m.b, -FAR, 0)}


def interface(m):
    foot = -FAR if m.surface == "steel" else m.h_new - m.h
    return max(m.bar, 9.5), {(1, 2): section(m.b, foot, m.h_new)}


def section(width, foot, top):
    return shapely.box(-width / 2, foot, width / 2, top)


CONCRETE = {"corbel": corbel, "interface": interface}
CHOICES = {
    "corbel": {
        "front": ("welded", "loops"),
        "twin": (False, False, True),
        "hung": (False, False, True),
    },
    "interface": {"bar_end": ("link", "hooked", "straight"), "alpha": (90.0, 90.0, 60.0)},
}
TRIES = {"corbel": 8, "interface": 12}


def proposals(name, tries, seed=0):
    """For the element's examples, under other loads and with other choices."""
    declared, rng = element(name), random.Random(f"{name} {seed}")
    for _try in range(tries):
        example = rng.choice(declared.examples)
        changes = {key: rng.choice(options) for key, options in CHOICES[name].items()}
        member = member_from(declared, example, Display(), DesignBasis()).with_values(changes)
        table, factor = member.loads, rng.uniform(0.4, 1.5)
        table = LoadTable(table.names, {key: factor * each for key, each in table.columns.items()})
        for option in size_member(replace(member, loads=table), Display()).options:
            yield option.outcome.inputs


def faults(name, inputs):
    schedule = schedule_of(element(name), inputs)
    yield from map(Display().text, schedule.faults)
    cover, views = CONCRETE[name](inputs)
    for bar in (each for each in schedule.detail.bars if each.kind is not Kind.PART):
        # An end is cut square, so only what lies a radius back from it is round.
        curve, radius = np.array(bar.curve), bar.d / 2
        curve[0] += radius * np.array(bar.directions[0])
        curve[-1] -= radius * np.array(bar.directions[-1])
        points = (curve[None] + np.array(bar.places).reshape(-1, 1, 3)).reshape(-1, 3)
        for axes, concrete in views.items():
            seen = shapely.points(points[:, axes])
            depth = shapely.distance(seen, concrete.boundary) * shapely.contains(concrete, seen)
            if len(depth) and depth.min() - radius < cover - SLACK:
                yield f"{Display().text(bar.role)} has a cover of {depth.min() - radius:.1f}"


@pytest.mark.parametrize("name", CONCRETE)
def test_what_size_it_proposes_can_be_built(name):
    proposed = list(proposals(name, TRIES[name]))
    assert len(proposed) >= 5
    assert any(schedule_of(element(name), inputs).marks for inputs in proposed)
    assert [fault for inputs in proposed for fault in faults(name, inputs)] == []


@pytest.mark.parametrize("name", CONCRETE)
def test_the_examples_can_be_built(name):
    assert [fault for x in element(name).examples for fault in faults(name, x.inputs)] == []


@pytest.mark.parametrize(("gap", "collides"), [(13.1, False), (12.9, True)])
def test_crossing_bars_collide_within_their_radii_less_a_millimetre(gap, collides):
    along = Bar(verbatim("a"), 16, 500, ((-500, 0, 0), (500, 0, 0)))
    across = Bar(verbatim("b"), 12, 500, ((0, -500, gap), (0, 500, gap)))
    assert bool(collisions([along, across])) is collides


def test_copies_of_one_bar_collide_and_a_bend_cuts_its_corner():
    bent = Bar(verbatim("a"), 10, 500, ((500, 0, 0), (0, 0, 0), (0, 0, 500)), (100,))
    assert collisions([bent.at([(0, 0, 0), (0, 8, 0)])])
    across = Bar(verbatim("b"), 10, 500, ((0, -50, 0), (0, 50, 0)))
    assert not collisions([bent, across])
    assert collisions([bent, across.at([(16, 0, 16)])])


def test_a_crowded_corbel_says_so():
    crowded = replace(element("corbel").starters[0].inputs, bars=30)
    assert "Bars collide: Tie; Tie." in faults("corbel", crowded)

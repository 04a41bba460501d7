"""In whatever Size it proposes, no two bars collide and all keep their cover."""

import random
from dataclasses import replace

import numpy as np
import pytest
import shapely

from shearkey.elements import element
from shearkey.elements.pretensioned.inputs import layout
from shearkey.inputs import LoadTable
from shearkey.mechanics.bent_bars import Bar, Kind
from shearkey.mechanics.cage import collisions
from shearkey.member.assessment import assess
from shearkey.member.schedule.marks import schedule_of
from shearkey.project.basis import DesignBasis
from shearkey.project.starters import member_from
from shearkey.studies.sizing import size_member
from shearkey.text import verbatim
from shearkey.units import Display
from tests.support.members import assessed

FAR = 1e6
SLACK = 0.2  # mm, for inches that were rounded


def corbel(m):
    face = [(0, FAR), (0, 0), (m.L, 0), (m.L, -m.h_tip), (0, -m.h), (0, -FAR)]
    far = [(-m.h_col - x * m.twin, z) for x, z in face[::-1]]
    return m.cover, {(0, 2): shapely.Polygon(face + far), (1, 2): section(m.b, -FAR, 0)}


def interface(m):
    foot = -FAR if m.surface == "steel" else m.h_new - m.h
    return max(m.bar, 9.5), {(1, 2): section(m.b, foot, m.h_new)}


def beam(m):
    flange = [section(m.b_f, m.h - m.h_f, m.h)] if m.shape == "tee" else []
    views = {(1, 2): shapely.union_all([section(m.b_w, 0, m.h), *flange])}
    if m.has_length and m.past_A is m.past_B is None:
        end = m.L + (0 if m.is_cantilever else m.width_B / 2)
        views[0, 2] = shapely.box(-m.width_A / 2, 0, end, m.h)
    return m.cover, views


def anchor(m):
    left, right, near, far = np.clip(m.plan().concrete, -FAR, FAR)
    return m.cover, {(0, 1): shapely.box(left, near, right, far), (0, 2): section(FAR, -m.h, 0)}


def pretensioned(m):
    shape = layout.profile(m)
    return m.d_b, {(1, 2): shapely.Polygon(shape.outer, shape.voids)}


def section(width, foot, top):
    return shapely.box(-width / 2, foot, width / 2, top)


CONCRETE = {
    "corbel": corbel,
    "interface": interface,
    "beam": beam,
    "anchor": anchor,
    "pretensioned": pretensioned,
}
CHOICES = {
    "corbel": {
        "front": ("welded", "loops"),
        "twin": (False, False, True),
        "hung": (False, False, True),
    },
    "interface": {"bar_end": ("link", "hooked", "straight"), "alpha": (90.0, 90.0, 60.0)},
    "pretensioned": {},
    "beam": {"bar_end_A": ("bent", "straight"), "legs": (2, 2, 4)},
    "anchor": {"tension_bars": (True, False), "end_N": ("hook", "straight")},
}
TRIES = {"corbel": 4, "interface": 8, "beam": 2, "anchor": 3, "pretensioned": 1}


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
            yield option.outcome.assessment


def scheduled(assessment):
    return schedule_of(assessment.element, assessment.inputs, assessment.result)


def faults(assessment):
    schedule = scheduled(assessment)
    yield from map(Display().text, schedule.faults)
    cover, views = CONCRETE[assessment.element.id](assessment.inputs)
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
    assert proposed
    assert any(scheduled(each).marks for each in proposed)
    assert [fault for each in proposed for fault in faults(each)] == []


@pytest.mark.parametrize("name", CONCRETE)
def test_examples_can_be_built(name):
    declared = element(name)
    examples = (assess(declared, x.inputs, declared.table(x.cases)) for x in declared.examples[::3])
    assert [fault for each in examples for fault in faults(each)] == []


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
    assert "Bars collide: Tie; Tie." in faults(assessed(element("corbel"), bars=30))

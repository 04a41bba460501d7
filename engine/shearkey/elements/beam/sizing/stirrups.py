"""The lightest stirrups that pass."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import reduce
from itertools import islice
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Calc, Status, value_of
from shearkey.calc.checks import judge_all
from shearkey.elements.beam.codes import EDITIONS, in_context, section_on_show
from shearkey.elements.beam.inputs import SPACINGS, Beam, Loads, Zone
from shearkey.elements.beam.inputs.placement import faces
from shearkey.elements.beam.model.section import BeamSection, loaded_section, stirrup_area
from shearkey.elements.beam.model.stations import stations
from shearkey.elements.beam.model.stirrups import (
    bar_mark,
    spacing_mark,
    stirrup_mark,
    stirrup_mass,
    stretches,
)
from shearkey.elements.beam.model.table import envelope
from shearkey.elements.beam.modes.section import check_section
from shearkey.elements.beam.sizing.trials import OF_THE_CONCRETE, Judge, verdict
from shearkey.elements.beam.sizing.zoning import zones_for
from shearkey.member.code_inputs import NBR
from shearkey.member.sizing import length_step
from shearkey.text import Text, _
from shearkey.units import FT, KG, M, Quantity, formula_units

_OFFERED = 4
_CLOSEST = 75.0
_THICKEST = 20.0
_LEGS = range(2, 13)
_CLOSEST_LEGS = 50.0
_LEG_COUNTS_TRIED = 2
_CASES_SIZED_FOR = 8


class Layout(NamedTuple):
    mass: float
    beam: Beam


def spacings(beam: Beam, judge: Judge) -> Array:
    """The office's, or the round values; closest first."""
    if "s" in judge.rules.locked and not beam.has_length:
        return np.array([beam.s])
    if listed := [s for s in judge.rules.spacings if SPACINGS[0] <= s <= SPACINGS[1]]:
        return np.array(listed)
    step = length_step(beam.inch_pound, 10.0 if NBR(beam) else 25.0)
    return (np.arange(np.ceil(_CLOSEST / step), SPACINGS[1] // step + 1) * step).round(6)


def families(beam: Beam, judge: Judge) -> Iterator[list[Beam]]:
    """For each diameter, the beam with each number of legs that fits, at the closest spacing."""
    closest = float(spacings(beam, judge)[0])
    start = replace(beam, has_stirrups=True, s=closest, zones=(Zone(count=None, s=closest),))
    for diameter in judge.rules.choices(beam, "stirrup", judge.sizes(beam, thickest=_THICKEST)):
        width = beam.b_w - 2 * beam.cover - diameter
        counts = [legs for legs in _LEGS if legs == 2 or width / (legs - 1) >= _CLOSEST_LEGS]
        counts = judge.rules.choices(beam, "legs", counts)
        family = [replace(start, stirrup=diameter, legs=legs) for legs in counts]
        yield [each for each in family if not any(each.problems())]


def _permitted(sections: BeamSection, judge: Judge, but: tuple[str, ...]) -> Array:
    """The widest spacing at which each of these sections passes; zero if there is none."""
    beam, units, count = sections.beam, sections.units, np.size(value_of(sections.V))
    offered = spacings(beam, judge)
    passing, failing = np.full(count, -1), np.full(count, len(offered))
    while (is_open := failing - passing > 1).any():
        middle, c = np.maximum((passing + failing) // 2, 0), Calc()
        s = offered[middle] / units.length.factor
        trial = sections.but(s=s, a_w=stirrup_area(sections.m, units.length) / s)
        c.run(check_section, EDITIONS[beam.code], trial)
        checks = [check for check in c.checks if not check.id.startswith(but)]
        ranks, ratios, _overrides = judge_all(checks, count)
        targeted = [
            not (each.is_detailing or each.id.startswith(OF_THE_CONCRETE)) for each in checks
        ]
        holds = (ranks <= Status.NOT_VERIFIED.rank).all(axis=0)
        holds &= ~(ratios[targeted] > judge.rules.target + 1e-9).any(axis=0)
        passing, failing = (
            np.where(is_open & holds, middle, passing),
            np.where(is_open & ~holds, middle, failing),
        )
    widest: Array = np.append(0, offered)[passing + 1]
    return widest


def _lightest(beam: Beam, judge: Judge, lay_out: Callable[[Beam], Layout | None]) -> list[Layout]:
    layouts: list[Layout] = []
    for family in families(beam, judge):
        layouts += islice(filter(None, map(lay_out, family)), _LEG_COUNTS_TRIED)
    layouts.sort(key=lambda layout: layout.mass)
    # The one with the fewest legs is the easiest to fix, so it is offered even if it is heavier.
    simplest = sorted(layouts, key=lambda layout: layout.beam.legs)[:1]
    return list(dict.fromkeys(layouts[: _OFFERED - 1] + simplest + layouts))[:_OFFERED]


def layouts(beam: Beam, judge: Judge, but: tuple[str, ...] = ()) -> list[Layout]:
    """Lightest first. Checks whose ids start with one of `but` are left to others."""
    return (_zoned if beam.has_length else _spaced)(beam, judge, but)


def _spaced(beam: Beam, judge: Judge, but: tuple[str, ...]) -> list[Layout]:
    """Sizes for a few cases, and takes in any other that a layout then fails."""
    table = judge.table
    rows = np.argsort(-np.abs(table.columns["V"]))[:_CASES_SIZED_FOR]

    def lay_out(trial: Beam) -> Layout | None:
        few = table.only(rows.tolist())
        sections = loaded_section(
            Calc(), trial, few.case(Loads, slice(None)), formula_units(trial.inch_pound)
        )
        s = float(_permitted(sections, judge, but).min())
        if not s or not replace(judge, table=few).holds(replace(trial, s=s), but=but):
            return None
        return Layout(stirrup_mass(trial) * 1000 / s, replace(trial, s=s))

    while True:
        found = _lightest(beam, judge, lay_out)
        checks = (check for each in found for check in judge.unmet(verdict(each.beam, table)))
        unmet = [check.case for check in checks if not check.id.startswith(but)]
        if set(unmet) <= set(rows.tolist()):
            return [each for each in found if not unmet or judge.holds(each.beam, but=but)]
        rows = np.union1d(rows, unmet)


def _along(trial: Beam, judge: Judge, but: tuple[str, ...]) -> tuple[Array, Array]:
    """Places from face to face, and the widest spacing at each."""
    code = EDITIONS[trial.code]
    if trial.mode == "span":
        places = stations(code, trial)
        permitted = _permitted(places.section(Calc(), np.nan), judge, but)
        return places.x, permitted.reshape(places.V.shape).min(0)
    table = in_context(trial, judge.table)
    table = table.only(np.flatnonzero(table.columns["is_skipped"] == 0).tolist())
    sections = section_on_show(
        Calc(), trial, table.case(Loads, slice(None)), formula_units(trial.inch_pound)
    )
    x, closest = envelope(table, -_permitted(sections, judge, but))
    left, right = faces(trial)
    return np.hstack([left, x.clip(left, right), right]), -np.pad(closest, 1, mode="edge")


def _zoned(beam: Beam, judge: Judge, but: tuple[str, ...]) -> list[Layout]:
    def lay_out(trial: Beam) -> Layout | None:
        if not judge.holds(trial, but=but):  # not even at the closest spacing
            return None
        x, permitted = _along(trial, judge, but)
        if not permitted.all():
            return None
        zoned = replace(trial, zones=zones_for(x, permitted))
        if not judge.holds(zoned, but=but):
            return None
        count = sum(len(stretch.stirrups) for stretch in stretches(zoned))
        return Layout(count * stirrup_mass(zoned), zoned)

    return _lightest(beam, judge, lay_out)


def caption(layout: Layout) -> Text:
    beam = layout.beam
    length = Quantity(1, FT if beam.inch_pound else M)
    share = 1 if beam.has_length else length.to(M)  # a section's mass is that of a metre
    mass = Quantity(float(f"{share * layout.mass:.3g}"), KG)
    if not beam.has_length:
        mark = stirrup_mark(beam, beam.s)
        return _("{stirrups}: {mass} in {length}", stirrups=mark, mass=mass, length=length)
    marks = map(spacing_mark, stretches(beam))
    zones = reduce(lambda left, right: _("{left} + {right}", left=left, right=right), marks)
    return _("{stirrups}, {zones}: {mass}", stirrups=bar_mark(beam), zones=zones, mass=mass)

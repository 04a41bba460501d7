"""The lightest stirrups that pass."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import reduce
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from shearkey.calc import Array, Calc, Status, value_of
from shearkey.calc.checks import judge_all
from shearkey.elements.beam.codes import CODES, EDITIONS
from shearkey.elements.beam.inputs import SPACINGS, Beam, Loads, Zone
from shearkey.elements.beam.model.section import BeamSection, loaded_section, stirrup_area
from shearkey.elements.beam.model.stations import stations
from shearkey.elements.beam.model.stirrups import (
    bar_mark,
    spacing_mark,
    stirrup_mark,
    stirrup_mass,
    stretches,
)
from shearkey.elements.beam.modes.section import MUST_GROW, MUST_STEEPEN, check_section
from shearkey.elements.beam.sizing.zoning import zones_for
from shearkey.inputs import LoadTable, Stored, values_of
from shearkey.member.assessment import has_no_failure
from shearkey.member.catalogues import bar_sizes
from shearkey.member.code_inputs import NBR
from shearkey.member.element import NO_RULES, OfficeRules, Proposal, Sizing
from shearkey.member.sizing import checker, length_step, obstacles
from shearkey.text import Text, _
from shearkey.units import FT, KG, MM, M, Quantity, formula_units

_OFFERED = 4
_CLOSEST = 75.0
_THICKEST = 20.0
_LEGS = range(2, 13)
_CLOSEST_LEGS = 50.0
_LEG_COUNTS_TRIED = 2
_CASES_SIZED_FOR = 8


verdict = checker(CODES, Loads)


class _Candidate(NamedTuple):
    mass: float
    beam: Beam


def size(beam: Beam, table: LoadTable, rules: OfficeRules = NO_RULES) -> Sizing:
    bare = replace(beam, has_stirrups=False)
    plain = [Proposal(_("No stirrups"), {"has_stirrups": False})] if _holds(bare, table) else []
    layouts = _section_layouts(beam, table) if beam.takes_load_cases else _span_layouts(beam, table)
    proposals = (*plain, *map(_proposal, layouts))
    return Sizing(proposals) if proposals else Sizing(remark=_why_not(beam, table))


def _holds(beam: Beam, table: LoadTable) -> bool:
    return not any(beam.problems()) and has_no_failure(verdict(beam, table))


def _spacings(beam: Beam) -> Array:
    """The round values, closest first."""
    step = length_step(beam.inch_pound, 10.0 if NBR(beam) else 25.0)
    return (np.arange(np.ceil(_CLOSEST / step), SPACINGS[1] // step + 1) * step).round(6)


def _families(beam: Beam) -> Iterator[list[Beam]]:
    """For each diameter, the beam with each number of legs that fits."""
    closest = float(_spacings(beam)[0])
    start = replace(beam, has_stirrups=True, s=closest, zones=(Zone(count=None, s=closest),))
    for diameter in bar_sizes(beam.code, beam.inch_pound):
        width = beam.b_w - 2 * beam.cover - diameter
        counts = [legs for legs in _LEGS if legs == 2 or width / (legs - 1) >= _CLOSEST_LEGS]
        family = [replace(start, stirrup=diameter, legs=legs) for legs in counts]
        if diameter <= _THICKEST:
            yield [each for each in family if not any(each.problems())]


def _permitted(sections: BeamSection, spacings: Array) -> Array:
    """The widest spacing at which each of these sections passes; zero if there is none."""
    count, units = np.size(value_of(sections.V)), sections.units
    repeated: dict[str, Any] = {
        name: np.tile(value, len(spacings))
        for name, value in vars(sections).items()
        if isinstance(value, np.ndarray) and value.ndim == 1
    }
    s = np.repeat(spacings, count) / units.length.factor
    repeated |= {"s": s, "a_w": stirrup_area(sections.m) / s}
    c = Calc()
    c.run(check_section, EDITIONS[sections.beam.code], replace(sections, **repeated))
    ranks = judge_all(c.checks, len(s)).ranks.max(axis=0)
    holds = (ranks <= Status.NOT_VERIFIED.rank).reshape(len(spacings), count)
    widest: Array = np.append(0, spacings)[np.logical_and.accumulate(holds).sum(axis=0)]
    return widest


def _lightest(beam: Beam, lay_out: Callable[[Beam], _Candidate | None]) -> list[_Candidate]:
    layouts: list[_Candidate] = []
    for family in _families(beam):
        layouts += islice(filter(None, map(lay_out, family)), _LEG_COUNTS_TRIED)
    layouts.sort(key=lambda layout: layout.mass)
    # The one with the fewest legs is the easiest to fix, so it is offered even if it is heavier.
    simplest = sorted(layouts, key=lambda layout: layout.beam.legs)[:1]
    return list(dict.fromkeys(layouts[: _OFFERED - 1] + simplest + layouts))[:_OFFERED]


def _section_layouts(beam: Beam, table: LoadTable) -> list[_Candidate]:
    """Sizes for a few cases, and takes in any other that a layout then fails."""
    rows, spacings = np.argsort(-np.abs(table.columns["V"]))[:_CASES_SIZED_FOR], _spacings(beam)

    def lay_out(trial: Beam) -> _Candidate | None:
        loads = table.only(rows.tolist()).case(Loads, slice(None))
        sections = loaded_section(Calc(), trial, loads, formula_units(trial.inch_pound))
        s = float(_permitted(sections, spacings).min())
        return _Candidate(stirrup_mass(trial) * 1000 / s, replace(trial, s=s)) if s else None

    while True:
        layouts = _lightest(beam, lay_out)
        results = (verdict(layout.beam, table) for layout in layouts)
        failed = next((result for result in results if not has_no_failure(result)), None)
        if failed is None:
            return layouts
        unmet = [check.case for check in failed.checks if not check.status.is_acceptable]
        if set(unmet) <= set(rows.tolist()):
            return [layout for layout in layouts if _holds(layout.beam, table)]
        rows = np.union1d(rows, unmet)


def _span_layouts(beam: Beam, table: LoadTable) -> list[_Candidate]:
    spacings = _spacings(beam)

    def lay_out(trial: Beam) -> _Candidate | None:
        if not has_no_failure(verdict(trial, table)):  # not even at the closest spacing
            return None
        places = stations(EDITIONS[trial.code], trial)
        permitted = _permitted(places.section(Calc(), np.nan), spacings)
        zoned = replace(trial, zones=zones_for(places.x, permitted.reshape(places.V.shape).min(0)))
        if not _holds(zoned, table):
            return None
        count = sum(len(stretch.stirrups) for stretch in stretches(zoned))
        return _Candidate(count * stirrup_mass(zoned), zoned)

    return _lightest(beam, lay_out)


def _proposal(layout: _Candidate) -> Proposal:
    beam = layout.beam
    length = Quantity(1, FT if beam.inch_pound else M)
    share = length.to(M) if beam.takes_load_cases else 1  # a section's mass is that of a metre
    mass = Quantity(float(f"{share * layout.mass:.3g}"), KG)
    changes: dict[str, Stored] = {"has_stirrups": True, "stirrup": beam.stirrup, "legs": beam.legs}
    if beam.takes_load_cases:
        mark = stirrup_mark(beam, beam.s)
        title = _("{stirrups}: {mass} in {length}", stirrups=mark, mass=mass, length=length)
        return Proposal(title, changes | {"s": beam.s})
    marks = map(spacing_mark, stretches(beam))
    zones = reduce(lambda left, right: _("{left} + {right}", left=left, right=right), marks)
    title = _("{stirrups}, {zones}: {mass}", stirrups=bar_mark(beam), zones=zones, mass=mass)
    return Proposal(title, changes | {"zones": tuple(map(values_of, beam.zones))})


def _why_not(beam: Beam, table: LoadTable) -> Text:
    """What still stands in the way of the layout that comes nearest to passing."""
    results = [verdict(family[-1], table) for family in _families(beam) if family]
    if not results:
        return _("No stirrup fits in this web: enlarge the section.")

    # The heaviest comes first, so that it wins a tie.
    nearest = min(reversed(results), key=lambda result: len(obstacles(result)))
    for check in obstacles(nearest):
        stirrups_cannot_help = check.status is Status.NOT_APPLICABLE or check.id == "chord"
        if check.reason and (stirrups_cannot_help or check.reason in (MUST_GROW, MUST_STEEPEN)):
            return check.reason
    closest = Quantity(float(_spacings(beam)[0]), MM)
    return _("No stirrups that fit pass, even {s} apart: enlarge the section.", s=closest)

"""Checks a member: every station is surveyed, then each check is worked where it governs."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from shearkey.calc import Calc, Value, total, value_of
from shearkey.calc.checks import Check
from shearkey.elements.pretensioned import laboratory
from shearkey.elements.pretensioned.analysis.prestress import Prestress
from shearkey.elements.pretensioned.analysis.survey import Survey, survey
from shearkey.elements.pretensioned.analysis.ultimate import DesignStation, Findings, Ultimate
from shearkey.elements.pretensioned.checks import along, detailing
from shearkey.elements.pretensioned.checks.bars import check_bars
from shearkey.elements.pretensioned.checks.warnings import warn
from shearkey.elements.pretensioned.codes import EDITIONS, edition_for
from shearkey.elements.pretensioned.codes.american import American
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.inputs import Record
from shearkey.mechanics.strain_compatibility import NeutralAxis
from shearkey.member.element import Code
from shearkey.text import _
from shearkey.units import MM2, MM_SPAN, PERCENT, Quantity


def check(c: Calc, member: Pretensioned, loads: Record) -> None:
    prestress, surveyed = Prestress(edition_for(c, member)), survey(member)
    if surveyed is None:  # only bending can have stopped it, and says so here too
        Ultimate(prestress, Findings(midspan=NeutralAxis(math.nan, -1, math.nan)))
        return
    ultimate = Ultimate(prestress, surveyed.findings) if c.recording else surveyed.ultimate
    detailing.check_jacking(prestress.casting)
    found = list(_worked(ultimate, surveyed) if c.recording else _picked(surveyed))
    for each in found:
        # The soffit is nearly always compressed throughout at release, which is not worth a line.
        if each.id != "release-soffit" or value_of(each.demand) != 0:
            x = Quantity(surveyed.x[surveyed.governing[each.id]], MM_SPAN)
            c.checks.append(replace(each, location=_("x = {x}", x=x)))
    detailing.check_end_zone(prestress.casting)
    detailing.check_layout(prestress.casting)
    check_bars(prestress.edition)
    detailing.check_sleeves(c, member)
    needed = _strand_needed(ultimate)
    c.steel_required(needed, MM2)
    if c.recording:
        c.output(*_results(ultimate), needed)
    laboratory.report(prestress)  # first, since the window shows only the first warning
    warn(c, surveyed)


def _picked(surveyed: Survey) -> Iterator[Check]:
    """Each check as the survey found it at its governing station."""

    def pick(values: Any, check: Check) -> Any:
        return values[surveyed.governing[check.id]] if np.ndim(values) else values

    for each in surveyed.checks:
        unless = tuple(one._replace(when=pick(one.when, each)) for one in each.unless)
        demand, capacity = pick(each.demand, each), pick(each.capacity, each)
        yield replace(each, demand=demand, capacity=capacity, unless=unless, shows=())


def _worked(ultimate: Ultimate, surveyed: Survey) -> Iterator[Check]:
    """The same checks, made again at those stations so that their steps are recorded."""
    entries = surveyed.governing.values()
    stations = {
        entry: DesignStation(ultimate, surveyed.x[entry], surveyed.stations.solution.at(entry))
        for entry in dict.fromkeys(entries)
    }
    for criterion, entry in zip(along.criteria(ultimate.prestress), entries, strict=True):
        criterion(stations[entry])
        yield ultimate.c.checks.pop()


def _strand_needed(ultimate: Ultimate) -> Value:
    arm = ultimate.z if ultimate.midspan_phi is None else ultimate.midspan_phi * ultimate.z
    title = _("Strand area for the peak moment alone")
    return ultimate.c.step("A_p,req", ultimate.M_peak / (arm * ultimate.sigma_max), MM2, title)


def _results(ultimate: Ultimate) -> list[Any]:
    prestress, m = ultimate.prestress, ultimate.m
    results: list[Any] = []
    for bond, development in ultimate.developments.items():
        results += [bond.transfer.basic, prestress.dispersions[bond.row.index], development.l_d]
    middle = prestress.midspan
    lost = 100 * (1 - middle.sigma_inf / m.sigma_jack)
    results.append(middle.at.step("Delta_tot", lost, PERCENT, _("Total loss")))
    return [*results, *_cross_check(ultimate)]


def _cross_check(ultimate: Ultimate) -> list[Value]:
    """Only where the code's formula for fps holds."""
    edition, casting, m = ultimate.edition, ultimate.prestress.casting, ultimate.m
    depth = ultimate.block.depth_factor * ultimate.midspan.x_n
    if (
        not isinstance(edition, American)
        or any(casting.outline.changes(depth))
        or not all(row.is_low for row in casting.rows)
        or not all(bars.is_low and bars.row.length is None for bars in ultimate.bars)
        or ultimate.prestress.midspan.sigma_inf < 0.5 * m.f_pk
    ):
        return []
    bars = total(each.area for each in ultimate.bars) * m.f_yk if ultimate.bars else None
    b = casting.outline.widths[0]
    return [edition.approximate_stress(b, ultimate.d_p, ultimate.low_area, bars)]


CODES = tuple(Code[Pretensioned, Record](e.id, e.title, check) for e in EDITIONS.values())

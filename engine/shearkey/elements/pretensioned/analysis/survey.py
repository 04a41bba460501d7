"""Every check at every station, as arrays, to find where each one governs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from shearkey.calc import Array, Calc, Place, value_of
from shearkey.calc.checks import Check
from shearkey.elements.pretensioned.analysis.prestress import Prestress, Station
from shearkey.elements.pretensioned.analysis.ultimate import (
    DesignStation,
    Findings,
    Ultimate,
    design_moment,
)
from shearkey.elements.pretensioned.checks.along import Criterion, criteria
from shearkey.elements.pretensioned.codes import edition_for
from shearkey.elements.pretensioned.codes.edition import FULL
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.layout import bearing_edge
from shearkey.elements.pretensioned.inputs.member import AASHTO
from shearkey.elements.pretensioned.mechanics.loading import Statics
from shearkey.mechanics.survey import around_peaks, both_sides, governing, refined, severity

STATIONS = 50
"""Evenly spaced along each half, and half as many again where the strands develop."""
_FIRST = 1.0  # mm: at the very end there is neither force nor eccentricity
_EQUAL = 1e-4  # a hundredth of the last digit of a printed utilisation


@dataclass(frozen=True, eq=False)
class Survey:
    stations: DesignStation
    x: Array
    governing: dict[str, int]
    """For each check, in the order of the criteria, an index into `x`."""
    checks: tuple[Check, ...]
    """In the same order, each for all stations."""

    @property
    def ultimate(self) -> Ultimate:
        return self.stations.ultimate

    @property
    def prestress(self) -> Prestress:
        return self.stations.prestress

    @property
    def findings(self) -> Findings:
        return self.ultimate.findings._replace(midspan=self.ultimate.solution)


@lru_cache(maxsize=2)
def survey(member: Pretensioned, count: int = STATIONS) -> Survey | None:
    """None if the member is outside the code's range, or has no equilibrium."""
    return Calc().run(_survey, member, count)


def _survey(c: Calc, member: Pretensioned, count: int) -> Survey:
    prestress = Prestress(edition_for(c, member))
    x = transfer_stations(prestress, count)
    x_peak = _peak(prestress, x)
    ultimate = Ultimate(prestress, Findings(_soffit_in_tension(prestress, x), x_peak))
    x = _merged(member, [*x, x_peak], _development_marks(ultimate, count))
    listed, passes = criteria(prestress), []

    def severities_at(places: Array) -> list[Array]:
        c.checks.clear()
        passes.append(DesignStation(ultimate, places))
        return [severity_of(criterion, passes[-1]) for criterion in listed]

    x, severities = refined(x, severities_at)
    worked = [int(entry) for at in prestress.worked for entry in np.flatnonzero(x == at)]
    ids = (check.id for check in c.checks)
    entries = dict(zip(ids, governing(severities, worked, _EQUAL), strict=True))
    return Survey(passes[-1], x, entries, tuple(c.checks))


def _merged(member: Pretensioned, x: Iterable[Any], from_each_end: Sequence[Any]) -> Array:
    """With no point loads the member is symmetric, and its left half will do."""
    near = np.array(from_each_end, dtype=float)
    near = near[(near >= _FIRST) & (near <= member.length / 2)]
    far = member.length - near if member.point_loads else []
    return np.unique(np.concatenate([np.fromiter(x, float), near, far]))


def transfer_stations(prestress: Prestress, count: int = STATIONS) -> Array:
    member = prestress.member
    marks = [_FIRST, member.overhang, *np.linspace(0, member.length / 2, count + 1)]
    marks += [bearing_edge(member)] if AASHTO(member) else []
    for bond in prestress.distinct_bonds:
        start, transfer = bond.row.start, bond.transfer
        marks += [*both_sides(start, start + transfer.long), start + transfer.short]
    return _merged(member, both_sides(*(load.x for load in member.point_loads)), marks)


def _development_marks(ultimate: Ultimate, count: int) -> list[Any]:
    cover = ultimate.m.cover
    marks: list[Any] = [
        b.row.start + l for b, lengths in ultimate.developments.items() for l in lengths
    ]
    furthest = min(max(marks), ultimate.prestress.member.length / 2)
    for bars in ultimate.bars:
        marks += [cover, cover + bars.l_bd]
        if (reach := bars.row.length) is not None:
            marks += [reach, reach - bars.l_bd, (cover + reach) / 2]
    return [*marks, *np.linspace(0, furthest, count // 2)]


def _peak(prestress: Prestress, x: Array) -> float:
    """Of the design moment."""
    if not prestress.member.point_loads:
        return prestress.member.length / 2
    at = Place(Calc())

    def moments(places: Array) -> Any:
        return design_moment(prestress, at, Statics(prestress.casting.loading, at, places))

    x = np.concatenate([x, around_peaks(x, moments(x))])
    return float(x[moments(x).argmax()]) if moments(x).any() else prestress.member.length / 2


def _soffit_in_tension(prestress: Prestress, x: Array) -> bool:
    """Worked out only where it matters."""
    if not (prestress.edition.doubles_debonded() and len(prestress.starts) > 1):
        return False
    rough: Any = Station(prestress, x).in_service("bot", FULL)
    closer = np.concatenate([x, around_peaks(x, -rough)])
    return not np.all(value_of(Station(prestress, closer).in_service("bot", FULL)) >= 0)


def severity_of(criterion: Criterion, stations: DesignStation) -> Array:
    nearness = value_of(criterion(stations))
    return severity(stations.c.checks[-1], np.size(value_of(stations.x)), nearness)

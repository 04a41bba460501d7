"""Every check at every station, as arrays, to find where each one governs."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from shearkey.calc import Array, Calc, Place, Status, value_of
from shearkey.calc.checks import Check, judge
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

STATIONS = 50
"""Evenly spaced along each half, and half as many again where the strands develop."""
_BESIDE = 1e-3  # mm: the other side of a jump
_FIRST = 1.0  # mm: at the very end there is neither force nor eccentricity
_CLOSE = 0.1  # mm: no station is put between two that lie so close
_SETTLED = 0.004
_EQUAL = 1e-4  # a hundredth of the last digit of a printed utilisation
_MOST_PASSES = 3
_RANK = 4e6  # what a worse status adds to a station's severity
_PEAKS = 3
_CLOSER = np.linspace(0, 1, 41)[1:-1]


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
    listed = criteria(prestress)
    for attempt in range(_MOST_PASSES):
        c.checks.clear()
        stations = DesignStation(ultimate, x)
        severities = [severity(criterion, stations) for criterion in listed]
        unsettled = [each for each in severities if not attempt or _is_steep(x, each)]
        if not unsettled or attempt == _MOST_PASSES - 1:
            break
        x = np.unique(np.concatenate([x, *(_around_peaks(x, each) for each in unsettled)]))
    worked = [int(entry) for at in prestress.worked for entry in np.flatnonzero(x == at)]
    entries = dict(
        zip((check.id for check in c.checks), _governing(severities, worked), strict=True)
    )
    return Survey(stations, x, entries, tuple(c.checks))


def _governing(severities: list[Array], worked: list[int]) -> Iterator[int]:
    """Of stations that are equally bad, one that the sheet works out anyway. A worse status is
    never equal, since it adds `_RANK`."""
    for values in severities:
        worst = int(values.argmax())
        least = values[worst] - _EQUAL * min(abs(values[worst]), 1)
        entry = next((each for each in worked if values[each] >= least), worst)
        worked = [*worked, entry]
        yield entry


def _is_steep(x: Array, values: Array) -> bool:
    """Whether a markedly higher value could still hide beside the highest. A jump hides none."""
    entry = int(values.argmax())
    beside = slice(max(entry - 1, 0), entry + 2)
    drops, size = values[entry] - values[beside], abs(values[entry]) % _RANK
    is_far = np.abs(x[beside] - x[entry]) > _CLOSE
    return bool(np.any(is_far & (drops > _SETTLED * size) & (drops < size / 2)))


def _merged(member: Pretensioned, x: Iterable[Any], from_each_end: Sequence[Any]) -> Array:
    """With no point loads the member is symmetric, and its left half will do."""
    near = np.array(from_each_end, dtype=float)
    near = near[(near >= _FIRST) & (near <= member.length / 2)]
    far = member.length - near if member.point_loads else []
    return np.unique(np.concatenate([np.fromiter(x, float), near, far]))


def _both_sides(*places: Any) -> list[float]:
    return [place + offset for place in places for offset in (-_BESIDE, 0, _BESIDE)]


def transfer_stations(prestress: Prestress, count: int = STATIONS) -> Array:
    member = prestress.member
    marks = [_FIRST, member.overhang, *np.linspace(0, member.length / 2, count + 1)]
    marks += [bearing_edge(member)] if AASHTO(member) else []
    for bond in prestress.distinct_bonds:
        start, transfer = bond.row.start, bond.transfer
        marks += [*_both_sides(start, start + transfer.long), start + transfer.short]
    return _merged(member, _both_sides(*(load.x for load in member.point_loads)), marks)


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

    x = np.concatenate([x, _around_peaks(x, moments(x))])
    return float(x[moments(x).argmax()]) if moments(x).any() else prestress.member.length / 2


def _soffit_in_tension(prestress: Prestress, x: Array) -> bool:
    """Worked out only where it matters."""
    if not (prestress.edition.doubles_debonded() and len(prestress.starts) > 1):
        return False
    rough: Any = Station(prestress, x).in_service("bot", FULL)
    closer = np.concatenate([x, _around_peaks(x, -rough)])
    return not np.all(value_of(Station(prestress, closer).in_service("bot", FULL)) >= 0)


def severity(criterion: Criterion, stations: DesignStation) -> Array:
    """Orders the stations for one check. One that does not pass comes before any that does."""
    nearness: Any = criterion(stations)
    ranks, utilisations, _overrides = judge(stations.c.checks[-1], np.size(value_of(stations.x)))
    if nearness is None:
        nearness = np.where(np.isnan(utilisations), -1, utilisations)
    # Rounded, so that the first of equal stations is taken whatever the last digits are.
    bounded = np.maximum(np.fmin(nearness, 1e6), -1e6).round(9)  # NaN is the worst
    return np.asarray(bounded + _RANK * np.maximum(ranks - Status.PASS.rank, 0))


def _around_peaks(x: Array, values: Array) -> Array:
    """More stations beside the highest local peaks: a kink or a jump may lie between two."""
    padded = np.concatenate([[-np.inf], values, [-np.inf]])
    peaks = np.flatnonzero((values > padded[:-2]) & (values >= padded[2:]))
    highest = peaks[np.argsort(-values[peaks], kind="stable")[:_PEAKS]]
    starts = np.concatenate([highest - 1, highest])
    starts = starts[(starts >= 0) & (starts < len(x) - 1)]
    gaps = x[starts + 1] - x[starts]
    wide = gaps > _CLOSE
    return np.ravel(x[starts][wide, None] + gaps[wide, None] * _CLOSER)

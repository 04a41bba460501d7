"""Every check at every station, as arrays, to find where each one governs."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from shearkey.calc import Array, Calc, Place, Value, value_of
from shearkey.calc.checks import Check
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.model.deflection import Bows
from shearkey.elements.pretensioned.model.loading import Statics
from shearkey.elements.pretensioned.model.prestress import Prestress, Station
from shearkey.elements.pretensioned.model.ultimate import (
    PlainFindings,
    Ultimate,
    design_moment,
)
from shearkey.elements.pretensioned.modes import (
    failure,
    release,
    shear,
    stability,
    stresses,
    top,
    topping,
)
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.station import CheckedStation, first_section
from shearkey.mechanics.survey import around_peaks, both_sides, governing, refined, severity
from shearkey.standards.terms.limits import FULL, Limit
from shearkey.text import _

STATIONS = 50
"""Evenly spaced along each half, and half as many again where the strands develop."""
_FIRST = 1.0  # mm: at the very end there is neither force nor eccentricity
_EQUAL = 1e-4  # a hundredth of the last digit of a printed utilisation

Criterion = Callable[[CheckedStation], "Value | None"]
"""States one check, and may return how near each station is to governing it."""


def criteria(code: PretensionedCode, ultimate: Ultimate) -> list[Criterion]:
    """In the order of the member's life."""

    def if_limited(check: Callable[..., None], limit: Limit | None) -> list[Criterion]:
        return [partial(check, limit)] if limit else []

    with code.c.heading(_("Limits")):
        limits, rule = code.service_limits(), code.crack_rule
    return [
        *if_limited(stresses.strand_after_release, code.released_limit()),
        *release.criteria(code.member),
        *stability.criteria(code, ultimate.prestress),
        *(partial(stresses.IN_SERVICE[each.kind], each) for each in limits),
        *(code.crack_criteria(rule) if rule and code.cracks(ultimate.findings.tension) else ()),
        top.steel_in_service,
        *top.decompression_criteria(code),
        *if_limited(stresses.strand_in_service, code.service_strand_limit()),
        failure.flexure,
        failure.tie,
        *([failure.end_tie] if code.tie_starts() is None else []),
        partial(failure.least_resistance, code),
        *if_limited(failure.ductility, code.deepest_axis()),
        *shear.criteria(code),
        *topping.criteria(code, ultimate),
    ]


@dataclass(frozen=True, eq=False)
class MemberSurvey:
    code: PretensionedCode
    stations: CheckedStation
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
    def findings(self) -> PlainFindings:
        return self.ultimate.solved_findings

    def along(self, value: Value) -> Array:
        """With an entry for each station."""
        return np.broadcast_to(value_of(value), self.x.shape)


@lru_cache(maxsize=2)
def survey_under(
    edition: type[PretensionedCode], member: Pretensioned, count: int
) -> MemberSurvey | None:
    """None if the member is outside the code's range, or has no equilibrium."""
    return Calc().run(lambda c: _survey(edition(c, member), count))


def _survey(code: PretensionedCode, count: int) -> MemberSurvey:
    c, member, prestress = code.c, code.member, Prestress(code)
    x = transfer_stations(prestress, count)
    x_peak = _peak(prestress, x)
    rough = Station(prestress, x)
    bow = Bows.of(rough, x).on_the_bed
    ultimate = Ultimate(prestress, PlainFindings(_soffit_tension(rough, x), x_peak, bow))
    x = _merged(
        member, [*x, x_peak], [*_development_marks(ultimate, count), *_shear_marks(code, ultimate)]
    )
    listed, passes = criteria(code, ultimate), []

    def severities_at(places: Array) -> list[Array]:
        c.checks.clear()
        passes.append(CheckedStation(code, ultimate, places))
        return [severity_of(criterion, passes[-1]) for criterion in listed]

    x, severities = refined(x, severities_at)
    worked = [int(entry) for at in prestress.worked for entry in np.flatnonzero(x == at)]
    ids = (check.id for check in c.checks)
    entries = dict(zip(ids, governing(severities, worked, _EQUAL), strict=True))
    return MemberSurvey(code, passes[-1], x, entries, tuple(c.checks))


def _merged(member: Pretensioned, x: Iterable[float], from_each_end: Sequence[Value]) -> Array:
    """With no point loads the member is symmetric, and its left half will do."""
    near = np.array(from_each_end, dtype=float)
    near = near[(near >= _FIRST) & (near <= member.length / 2)]
    far = member.length - near if member.point_loads else []
    return np.unique(np.concatenate([np.fromiter(x, float), near, far]))


def transfer_stations(prestress: Prestress, count: int = STATIONS) -> Array:
    member = prestress.member
    marks = [_FIRST, member.overhang, *np.linspace(0, member.length / 2, count + 1)]
    marks += [
        layout.bearing_edge(member),
        *(layout.handling_points(member) if member.is_lifted else ()),
    ]
    if layout.is_harped(member):
        x_harp = member.harp_point * member.length
        marks += both_sides(x_harp)
        for row in member.strands:
            if row.y_end is not None and row.y < member.h / 2 < row.y_end:
                marks += both_sides(x_harp * (row.y_end - member.h / 2) / (row.y_end - row.y))
    for bond in prestress.distinct_bonds:
        start, transfer = bond.row.start, bond.transfer
        marks += [*both_sides(start, start + transfer.long), start + transfer.short]
    return _merged(member, both_sides(*(load.x for load in member.point_loads)), marks)


def _development_marks(ultimate: Ultimate, count: int) -> list[Value]:
    cover = ultimate.m.cover
    developments, half = ultimate.developments.items(), ultimate.prestress.member.length / 2
    marks = [bond.row.start + l for bond, lengths in developments for l in lengths]
    furthest = min(max(map(value_of, marks)), half)
    for bars in ultimate.bars:
        marks += [cover, *both_sides(cover + bars.l_bd)]
        if (reach := bars.row.length) is not None:
            marks += [reach, reach - bars.l_bd, (cover + reach) / 2, *both_sides(reach - bars.d)]
    return [*marks, *np.linspace(0, furthest, count // 2)]


def _shear_marks(code: PretensionedCode, ultimate: Ultimate) -> list[float]:
    member, first = code.member, first_section(code, ultimate)
    marks = both_sides(first, *layout.zone_ends(member))
    return marks + (
        np.linspace(first, first + member.h, 12).tolist() if member.is_hollow_core else []
    )


def _peak(prestress: Prestress, x: Array) -> float:
    """Of the design moment."""
    if not prestress.member.point_loads:
        return prestress.member.length / 2
    at = Place(Calc())

    def moments(places: Array) -> Array:
        statics = Statics(prestress.casting.loading, at, places)
        return np.asarray(design_moment(prestress.edition.design_loads, at, statics))

    x = np.concatenate([x, around_peaks(x, moments(x))])
    return float(x[moments(x).argmax()]) if moments(x).any() else prestress.member.length / 2


def _soffit_tension(stations: Station, x: Array) -> float:
    """The largest under all loads. Far from any tension, the first stations will do."""
    tension = -np.asarray(stations.in_service("bot", FULL))
    closer = around_peaks(x, tension)
    if tension.max() > -1 and len(closer):
        tension = np.append(
            tension, -value_of(Station(stations.prestress, closer).in_service("bot", FULL))
        )
    return float(tension.max())


def severity_of(criterion: Criterion, stations: CheckedStation) -> Array:
    nearness = value_of(criterion(stations))
    return severity(stations.c.checks[-1], np.size(value_of(stations.x)), nearness)

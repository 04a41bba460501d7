"""All stations of a span checked at once, and the figures that describe it as a whole."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Calc, Status, Value, value_of
from shearkey.calc.checks import Check, judge
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.model.stations import SpanStations, stations
from shearkey.elements.beam.model.supports import Support
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.elements.beam.modes.section import check_section
from shearkey.elements.beam.modes.shear import resistance
from shearkey.mechanics.survey import governing, severity
from shearkey.standards.terms.shear import ShearFindings
from shearkey.units import Unit


@dataclass(frozen=True, eq=False)
class SpanSurvey:
    """The plain run of all stations at once. `found` is None if all are out of range."""

    code: BeamCode
    stations: SpanStations
    section: BeamSection
    run: Calc
    found: ShearFindings | None

    def grid(self, values: Value, unit: Unit) -> Array:
        """A result of the run in N and mm, by arrangement and station."""
        V = self.stations.V
        return np.full(V.size, value_of(values) * unit.factor).reshape(V.shape)


@lru_cache(maxsize=2)
def survey(code: BeamCode, beam: Beam) -> SpanSurvey:
    places, c = stations(code, beam), Calc()
    s = np.array([zone.s for zone in beam.zones])[places.zone] if beam.has_stirrups else np.nan
    sections = places.section(c, s)
    return SpanSurvey(code, places, sections, c, c.run(check_section, code, sections))


def worst_entries(surveyed: SpanSurvey) -> dict[str, int]:
    """For each check, where in the survey it is nearest to failing."""
    checks: dict[str, Check] = {}
    for check in surveyed.run.checks:
        checks.setdefault(check.id, check)
    severities = (severity(check, surveyed.stations.V.size) for check in checks.values())
    return dict(zip(checks, governing(severities), strict=True))


class AtSupport(NamedTuple):
    """In N and mm."""

    V_face: float
    x_control: float
    V_control: float
    M_control: float


def at_support(surveyed: SpanSurvey, support: Support) -> AtSupport:
    """The largest shears, and the moment that acts with that at the control section."""
    places, x = surveyed.stations, support.control()
    here = np.flatnonzero(places.x == x)
    column = here[0] if support.name == "A" else here[-1]
    row = np.abs(places.V_design[:, column]).argmax()
    V_face = np.abs(places.V[:, 0 if support.name == "A" else -1]).max()
    V, M = abs(places.V_design[row, column]), places.M_design[row, column]
    return AtSupport(float(V_face), x, float(V), float(M))


def minimum_suffices(surveyed: SpanSurvey, support: Support) -> tuple[float, float] | None:
    """Going in from a support: where the minimum stirrups first carry the shear, and their
    resistance there. None if they nowhere do."""
    if surveyed.found is None:
        return None
    s = surveyed.section
    unreduced = s.but(has_stirrups=True, a_w=surveyed.found.least.a_w, V=s.V_0, M=s.M_0)
    with np.errstate(all="ignore"):
        V_Rd = resistance(surveyed.code, unreduced)
    places, order = surveyed.stations, slice(None, None, support.inwards)
    V_Rd = surveyed.grid(V_Rd, s.units.force)
    rows = (np.abs(places.V) - V_Rd).argmax(axis=0)[np.newaxis]
    V, V_Rd = (np.take_along_axis(each, rows, 0)[0, order] for each in (np.abs(places.V), V_Rd))
    x, excess = places.x[order], V - V_Rd
    if not (excess <= 0).any():
        return None
    first = int((excess <= 0).argmax())
    if first == 0:
        return float(x[0]), float(V_Rd[0])
    share = excess[first - 1] / (excess[first - 1] - excess[first])
    at, there = (each[first - 1] + share * (each[first] - each[first - 1]) for each in (x, V_Rd))
    return float(at), float(there)


def utilisations(surveyed: SpanSurvey) -> Array:
    """The largest at each station. As in the verdict, a detailing rule counts only if it fails."""
    places, ratios = surveyed.stations, []
    for check in surveyed.run.checks:
        ranks, ratio, _overrides = judge(check, places.V.size)
        counts = (ranks == Status.FAIL.rank) | (not check.is_detailing)
        ratios.append(np.where(counts, ratio, np.nan))
    largest: Array = np.fmax.reduce(np.reshape(ratios, (-1, len(places.x))), axis=0)
    return largest

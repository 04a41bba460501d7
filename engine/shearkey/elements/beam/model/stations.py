"""The sections at which a span is checked, with the forces of every load arrangement on them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from shearkey.calc import Array, Calc, Flags, Numbers, value_of
from shearkey.calc.mapping import mapped
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import faces
from shearkey.elements.beam.model.curtailment import changes, largest_nearby, presence
from shearkey.elements.beam.model.section import BeamActions, BeamSection, section
from shearkey.elements.beam.model.statics import Arrangement, LoadedSpan, SpanCode, arrangements
from shearkey.elements.beam.model.stirrups import stretches
from shearkey.elements.beam.model.supports import Support, supports
from shearkey.units import NEWTON_MM, ONE, Unit, formula_units

_EVEN_STATIONS = 201
_HAIR = 1e-6


@dataclass(frozen=True, eq=False)
class SpanStations:
    """In N and mm. Forces have a row for each arrangement and a column for each station."""

    code: SpanCode
    beam: Beam
    supports: tuple[Support, ...]
    arrangements: list[Arrangement]
    x: Array
    just_right: Flags
    """Where something changes abruptly there are two stations, and this is true of the second."""
    V: Array
    M: Array
    V_design: Array
    """What the stirrups are checked for: reduced, or taken at the control section."""
    M_design: Array
    is_controlled: Flags
    """Where the design forces are those of the control section."""
    a_v: Array | None
    M_centres: Array
    """The moments at the two ends of the span, which lie beyond the stations."""
    reactions: Array
    """At the two ends; negative where the beam lifts."""
    hung: Array
    """The line loads, and the point loads."""

    @property
    def R(self) -> Array:
        return np.maximum(self.reactions, 0)

    @property
    def sagging(self) -> Array:
        """1 where the bottom is in tension, -1 the top; 0 where either may be."""
        usual = -1.0 if self.beam.is_cantilever else 1.0
        here, there = (np.where(M == 0, usual, np.sign(M)) for M in (self.M, self.M_design))
        # The moment changes sign between stations, so both neighbours answer for both faces.
        around = np.pad(here, ((0, 0), (1, 1)), mode="edge")
        is_sure = (here == there) & (here == around[:, :-2]) & (here == around[:, 2:])
        return np.where(is_sure, here, 0.0)

    @property
    def M_peak(self) -> Array:
        """The largest moment of the same sign; infinite where it does not bound the chord force."""
        beam, M = self.beam, self.M
        are_direct = all(support.is_direct for support in self.supports)
        sagging = max(M.max(), self.M_centres.max()) if beam.loads_on_top else np.inf
        hogging = min(M.min(), self.M_centres.min()) if are_direct else np.inf
        return np.abs(np.where(self.hogs, hogging, sagging))

    @cached_property
    def hogs(self) -> Flags:
        return (self.M < 0) | self.beam.is_cantilever

    @cached_property
    def M_other(self) -> Array:
        """The largest moment nearby of the other sign, in any arrangement."""
        x, ends = np.hstack([0, self.x, self.beam.L]), self.M_centres
        M = np.hstack([ends[:, :1], self.M, ends[:, 1:]])
        sagging, hogging = (
            largest_nearby(x, (sign * M).max(axis=0), self.beam)[1:-1] for sign in (1, -1)
        )
        return np.where(self.hogs, sagging, hogging)

    @cached_property
    def support(self) -> Array:
        """1 at the face of A, 2 at that of B."""
        at_b = (self.x == self.x[-1]) & (not self.beam.is_cantilever)
        return np.where(at_b, 2.0, self.x == self.x[0])

    def at_supports(self, values: Array) -> Array:
        """From a column for each end to one for each station."""
        return np.where(self.support == 2, values[:, 1:], values[:, :1])

    @cached_property
    def presence(self) -> dict[str, Any]:
        """Of the added bars, at each station."""
        after = np.where(self.just_right, _HAIR, 0)
        return presence(self.code, self.beam, self.x + after - _HAIR, self.x + after)

    def peak(self, hogs: bool) -> tuple[Arrangement, float]:
        """The arrangement and the place of the largest moment of one sign."""
        M = np.hstack([self.M, self.M_centres]) * (-1 if hogs else 1)
        row, column = np.unravel_index(M.argmax(), M.shape)
        return self.arrangements[row], float(np.append(self.x, [0, self.beam.L])[column])

    @property
    def direction(self) -> Array:
        """The sign of each station's largest shear, for which inclined stirrups are set."""
        return np.where(self.V.max(axis=0) + self.V.min(axis=0) < 0, -1.0, 1.0)

    @property
    def opposes_stirrups(self) -> Flags | None:
        """None unless the stirrups are inclined."""
        is_inclined = self.beam.has_stirrups and self.beam.alpha < 90
        return self.V_design * self.direction < 0 if is_inclined else None

    @property
    def zone(self) -> np.typing.NDArray[np.intp]:
        """The index of each station's stirrup zone."""
        limits = [stretch.end for stretch in stretches(self.beam)[:-1]]
        before, after = (np.searchsorted(limits, self.x, side) for side in ("left", "right"))
        return np.where(self.just_right, after, before)

    def section(self, c: Calc, s: Numbers) -> BeamSection:
        """Every station under every arrangement, in one row, with stirrups at `s` mm."""
        beam, units = self.beam, formula_units(self.beam.inch_pound)

        def flat(values: Numbers, unit: Unit) -> Array:
            return np.full(self.V.shape, values / unit.factor).ravel()

        m, force, moment = c.symbols(beam, units), units.force, units.moment
        opposes = self.opposes_stirrups
        actions = BeamActions(
            V=flat(np.abs(self.V_design), force),
            M=flat(np.abs(self.M_design), moment),
            N=m.N_span,
            sagging=self.sagging.ravel(),
            hogs=self.hogs.ravel(),
            M_other=flat(self.M_other, moment),
            support=flat(self.support, ONE),
            R=flat(self.at_supports(self.R), force),
            M_end=flat(self.at_supports(self.M_centres), moment),
            M_span=max(self.M.max(), 0) / moment.factor,
            w_hung=None if beam.loads_on_top else flat(self.hung[0], units.line_load),
            P_hung=None if beam.loads_on_top else flat(self.hung[1], force),
            **{
                name: mapped(flags, lambda each: np.tile(each, len(self.V)))
                for name, flags in self.presence.items()
            },
            V_0=flat(np.maximum(np.abs(self.V), np.abs(self.V_design)), force),
            M_0=flat(np.abs(self.M), moment),
            M_peak=flat(self.M_peak, moment),
            a_v=None if self.a_v is None else flat(self.a_v, units.length),
            opposes_stirrups=None if opposes is None else opposes.ravel(),
        )
        return section(c, beam, m, units, actions, flat(s, units.length))


def _positions(code: SpanCode, beam: Beam, controls: list[float]) -> tuple[Array, Flags]:
    left, right = faces(beam)
    abrupt = [load.x for load in beam.point_loads] + changes(code, beam)
    if beam.has_stirrups:
        abrupt += [stretch.end for stretch in stretches(beam)[:-1]]
    kinks = [x for line in beam.line_loads for x in (line.start, line.end or beam.L)]
    x = np.concatenate([np.linspace(left, right, _EVEN_STATIONS), controls, kinks, abrupt])
    x = np.unique(x[(x >= left) & (x <= right)])
    doubled = np.unique([at for at in abrupt if left <= at <= right])
    just_right = np.repeat([False, True], [len(x), len(doubled)])
    x = np.concatenate([x, doubled])
    order = np.lexsort((just_right, x))
    return x[order], just_right[order]


def _clear_distances(ends: tuple[Support, ...], x: Array, just_right: Flags) -> Array | None:
    """For each station between a support and a reduced load, av of the nearest such load."""
    rule, a_v = ends[0].rules.near_loads, np.full(len(x), np.inf)
    if rule is None or not rule.from_faces:
        return None
    for support in ends:
        for load in filter(support.reduces, support.beam.point_loads):
            is_passed = np.where(just_right, load.x <= x, load.x < x)
            is_between = is_passed == (support.name == "B")
            a_v = np.where(is_between, np.minimum(a_v, support.a_v(load)), a_v)
    return np.where(np.isfinite(a_v), a_v, -1.0) if np.isfinite(a_v).any() else None


def stations(code: SpanCode, beam: Beam) -> SpanStations:
    ends, listed = supports(beam, code.span), arrangements(code, beam)
    controls = [support.control() for support in ends]
    x, just_right = _positions(code, beam, controls)
    spans = {n: LoadedSpan(Calc(), code, beam, beam, NEWTON_MM, n) for n, _pattern in listed}
    with_ends = np.append(x, [0, beam.L]), np.append(just_right, [False, True])
    forces = np.empty((3, len(listed), len(x) + 2))
    for row, (index, pattern) in enumerate(listed):
        for kind, values in enumerate(spans[index].forces(*with_ends, pattern)):
            forces[kind, row] = value_of(values)
    V, M, V_reduced = forces[..., :-2]
    controlling = np.clip(x, controls[0], np.inf if beam.is_cantilever else controls[1])
    source, is_near = np.searchsorted(x, controlling), controlling != x
    # Where the shear grows away from a support, nothing is carried straight into it.
    is_controlled = is_near & (np.abs(V_reduced[:, source]) < np.abs(V_reduced))
    V_design = np.where(is_controlled, V_reduced[:, source], V_reduced)
    M_design = np.where(is_controlled, M[:, source], M)
    places, design = (x, just_right, V, M), (V_design, M_design, is_controlled)
    a_v, M_centres = _clear_distances(ends, x, just_right), forces[1, :, -2:]
    R = forces[0, :, -2:] * [1, -1]
    hung = np.zeros((2, *V.shape))
    if not beam.loads_on_top:
        hung = np.stack([spans[index].hung(x) for index, _pattern in listed], axis=1)
    return SpanStations(code, beam, ends, listed, *places, *design, a_v, M_centres, R, hung)

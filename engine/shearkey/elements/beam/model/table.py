"""Forces at stations along a beam, from an analysis program.

Each row is checked with its own forces. What it must know of the rest comes from the envelope of
all rows, since nothing says which of them act together.
"""

from typing import Any

import numpy as np

from shearkey.calc import Array, Calc, Numbers, Value, assumption, maximum, minimum, value_of, where
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.inputs.placement import faces
from shearkey.elements.beam.model.curtailment import largest_nearby, presence
from shearkey.elements.beam.model.section import (
    FORCES,
    BeamActions,
    BeamSection,
    magnitudes,
    section,
    torque,
)
from shearkey.elements.beam.model.statics import SpanCode
from shearkey.elements.beam.model.stirrups import stretches
from shearkey.elements.beam.model.supports import supports
from shearkey.inputs import LoadTable
from shearkey.text import _
from shearkey.units import NEWTON_MM, FormulaUnits

AT_THE_FACE = 25.0
"""mm: a station so near the face of a support is at it."""
_SAME_PEAK = 1.02
_HUNG = ("w_hung", "P_hung")
_BETWEEN = assumption(
    _("A station takes the widest stirrups and the fewest bars that lie between its neighbours.")
)


def envelope(table: LoadTable, values: Array) -> tuple[Array, Array]:
    """The distinct stations, to the millimetre, and the largest value at each."""
    x, station = np.unique(table.columns["x"].round(), return_inverse=True)
    largest = np.full(len(x), -np.inf)
    np.maximum.at(largest, station, values)
    return x, largest


def _disagreements(x: Array, V: Array, M: Array) -> Array:
    """Rows whose shear is over 10 % from the slope of the moment since the row before.

    Only a table that runs along the beam, case by case, can tell.
    """
    step, found = np.diff(x), np.zeros(len(x))
    is_repeated = (step[1:] == 0) & (step[:-1] == 0)
    if is_repeated.any() or (step == 0).sum() >= (step > 0).sum():
        return found
    slope = np.abs(np.diff(M)) / np.where(step > 0, step, np.nan)
    high = np.maximum(np.abs(V[1:]), np.abs(V[:-1]))
    low = np.where(V[1:] * V[:-1] > 0, np.minimum(np.abs(V[1:]), np.abs(V[:-1])), 0)
    noise = 0.01 * np.abs(V).max()
    found[1:] = (slope > 1.1 * high + noise) | (slope < 0.9 * low - noise)
    return found


def _is_absurd(x: Array, V: Array, sagging: Array, hogging: Array) -> bool:
    """Whether no loading gives both envelopes. The area under the shear is how far the moment
    travels: four times its largest value at most. Each limit has a margin of two."""
    area = np.sum(np.minimum(V[1:], V[:-1]) * np.diff(x))
    largest, change = max(sagging.max(), hogging.max()), min(np.ptp(sagging), np.ptp(hogging))
    return bool(area > 8 * largest or change > 2 * V.max() * np.ptp(x))


def _peaks_between(x: Array, V: Array, M: Array) -> Array:
    """Beside each station, the sagging moment that a point load between it and the next could
    give: where the tangents meet. Zero unless that is above every moment in the table."""
    gap, slopes = np.diff(x), V[:-1] + V[1:]
    reach = np.clip((np.diff(M) + V[1:] * gap) / np.where(slopes > 0, slopes, np.inf), 0, gap)
    peaks = M[:-1] + V[:-1] * reach
    peaks = np.where(peaks > _SAME_PEAK * max(M.max(), 0), peaks, 0)
    beside: Array = np.maximum(np.append(peaks, 0), np.append(0, peaks))
    return beside


def stations_in_context(code: SpanCode, beam: Beam, table: LoadTable) -> LoadTable:
    """With the columns that `Loads` has besides its fields."""
    at, V, M = (table.columns[name] for name in "xVM")
    (x, sagging), (left, right) = envelope(table, M), faces(beam)
    station = np.searchsorted(x, at.round())
    first = max(int(np.searchsorted(x, left + AT_THE_FACE, "right")) - 1, 0)
    last = max(min(int(np.searchsorted(x, right - AT_THE_FACE)), len(x) - 1), first)
    support = np.zeros(len(x))
    support[last], support[first] = 0 if beam.is_cantilever else 2, 1
    up, down = envelope(table, V)[1], envelope(table, -V)[1]
    hogging = envelope(table, -M)[1]
    V_control, M_control = np.full(len(x), np.inf), np.zeros(len(x))
    for end in supports(beam, code.span) if beam.shear_at_control else ():
        x_c = value_of(end.control_position(Calc(), beam, NEWTON_MM))
        is_near = (x_c - x) * end.inwards >= 0
        if end.takes_struts and is_near.any() and abs(x_c - end.face) < (right - left) / 2:
            source = np.flatnonzero(is_near)[-1 if end.name == "A" else 0]
            V_control[is_near] = max(up[source], down[source])
            M_control[is_near] = max(sagging[source], hogging[source])
    index, shear, clear = np.arange(len(x)), np.maximum(up, down), slice(first, last + 1)
    between = np.zeros(len(x))
    if not beam.is_cantilever:
        between[clear] = _peaks_between(x[clear], shear[clear], sagging[clear])
    is_absurd = _is_absurd(x[clear], shear[clear], sagging[clear], hogging[clear])
    by_station = {
        "x_before": np.where(index <= first, np.minimum(x, left), np.roll(x, 1)),
        "x_after": np.where(index >= last, np.maximum(x, right), np.roll(x, -1)),
        "support": support,
        "is_skipped": 1.0 * ((index < first) | (index > last)),
        "M_sagging": largest_nearby(x, sagging, beam),
        "M_hogging": largest_nearby(x, hogging, beam),
        "M_span": np.full(len(x), max(sagging.max(), 0)),
        "M_between": between,
        "is_absurd": np.full(len(x), float(is_absurd)),
        "V_control": V_control,
        "M_control": M_control,
        "direction": np.where(up >= down, 1.0, -1.0),
    }
    more = {name: values[station] for name, values in by_station.items()}
    return LoadTable(table.names, {**table.columns, **more, "disagrees": _disagreements(at, V, M)})


def _widest_spacing(beam: Beam, loads: Loads) -> Numbers:
    placed = stretches(beam)
    limits = [-np.inf, *(stretch.end for stretch in placed[:-1]), np.inf]
    reached = (
        np.where((loads.x_before < end) & (loads.x_after > start), stretch.s, 0)
        for stretch, start, end in zip(placed, limits, limits[1:], strict=False)
    )
    widest: Numbers = np.max(list(reached), axis=0)
    return widest


def station_section(
    c: Calc, code: SpanCode, beam: Beam, loads: Loads, units: FormulaUnits
) -> BeamSection:
    """`loads` is a row, or many, of a table in its context."""
    m, f, force, moment = c.symbols(beam, units), c.symbols(loads, units), units.force, units.moment
    hogs = (f.M < 0) | ((f.M <= 0) & beam.is_cantilever)
    with c.heading(FORCES):
        V, M = V_0, M_0 = magnitudes(c, m, units, f.V, f.M)
        if beam.shear_at_control:
            is_near, clause = np.isfinite(loads.V_control), code.span.control_clause
            title = _("Largest shear at the last station before the control section")
            V_c = c.step(
                "V_xc", np.where(is_near, loads.V_control, 0) / force.factor, force, title, clause
            )
            M_c = c.step("M_xc", loads.M_control / moment.factor, moment, _("Largest moment there"))
            V = c.step(
                "V_red", where(is_near, minimum(V_0, V_c), V_0), force, _("Shear for the stirrups")
            )
            M = where(is_near, maximum(M_0, M_c), M_0)
        sagging, hogging = loads.M_sagging / moment.factor, loads.M_hogging / moment.factor
        peak = np.where(value_of(hogs), hogging, sagging)
        is_bounded = beam.loads_on_top and all(map(beam.is_direct, beam.support_names))
        M_peak = c.step("M_max", peak[()], moment, _("Largest moment of this sign nearby"))
        other = np.where(value_of(hogs), sagging, hogging)
        M_other = c.step("M_rev", other[()], moment, _("Largest moment of the other sign nearby"))
        T = torque(c, units, f.T)
    hung: dict[str, Any] = {}
    if not beam.loads_on_top and (beam.w_hung, beam.P_hung) != (None, None):
        hung = {name: 0.0 if getattr(beam, name) is None else getattr(m, name) for name in _HUNG}
    is_inclined = beam.has_stirrups and beam.alpha < 90
    actions = BeamActions(
        V=V,
        M=M,
        N=f.N,
        T=T,
        V_0=V_0,
        M_0=M_0,
        M_peak=M_peak if is_bounded else None,
        M_other=M_other,
        sagging=f.M,
        hogs=hogs,
        opposes_stirrups=loads.V * loads.direction < 0 if is_inclined else None,
        x=f.x,
        support=loads.support,
        R=V_0,
        M_end=f.M,
        M_span=loads.M_span / moment.factor,
        M_between=loads.M_between / moment.factor,
        **hung,
        **presence(code, beam, loads.x_before, loads.x_after),
    )
    s: Value = np.nan
    if beam.has_stirrups:
        spacing = _widest_spacing(beam, loads) / units.length.factor
        s = c.step("s", spacing, units.length, _("Stirrup spacing"), _BETWEEN)
    return section(c, beam, m, units, actions, s)

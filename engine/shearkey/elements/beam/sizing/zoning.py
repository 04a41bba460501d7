"""From the spacing that each station permits to a few zones that can be built."""

import math
from collections.abc import Iterator

import numpy as np

from shearkey.calc import Array, Flags
from shearkey.elements.beam.inputs import Zone
from shearkey.elements.beam.inputs.placement import end_distance

_WORTH_A_ZONE = 1.5  # stirrups that one more zone must save


def zones_for(x: Array, permitted: Array) -> tuple[Zone, ...]:
    """Up to two counted zones from each end, and one that fills the rest."""
    layouts = (_layout(x, permitted, float(s)) for s in np.unique(permitted))
    return min((layout for layout in layouts if layout), key=lambda layout: layout[0])[1]


def _layout(x: Array, permitted: Array, s: float) -> tuple[float, tuple[Zone, ...]] | None:
    """The cost and the zones, if the one that fills has the spacing `s`."""
    first, last = _longest_run(x, permitted >= s)
    left = _end_zones(x[: first + 1] - x[0], permitted[: first + 1], s)
    right = _end_zones(x[-1] - x[last:][::-1], permitted[last:][::-1], s)
    rest = x[-1] - x[0] - _reach(left, s) - _reach(right, s)
    if (left or right) and rest < s:
        return None
    cost = _cost(left) + _cost(right) + math.ceil(rest / s - 1e-9)
    return cost, (*left, Zone(count=None, s=s), *reversed(right))


def _longest_run(x: Array, holds: Flags) -> tuple[int, int]:
    edges = np.flatnonzero(np.diff(holds, prepend=False, append=False))
    starts, ends = edges[::2], edges[1::2] - 1
    longest = int((x[ends] - x[starts]).argmax())
    return int(starts[longest]), int(ends[longest])


def _reach(zones: tuple[Zone, ...], s: float) -> float:
    return end_distance(zones[0].s if zones else s) + sum((z.count or 0) * z.s for z in zones)


def _cost(zones: tuple[Zone, ...]) -> float:
    return sum((zone.count or 0) + _WORTH_A_ZONE for zone in zones)


def _end_zones(distance: Array, permitted: Array, s: float) -> tuple[Zone, ...]:
    """From a face to the first station at which the filling zone may begin."""
    if len(distance) == 1:
        return ()
    return min(_ways_to_cover(distance, permitted, s), key=lambda z: _cost(z) - _reach(z, s) / s)


def _ways_to_cover(distance: Array, permitted: Array, s: float) -> Iterator[tuple[Zone, ...]]:
    closest = float(permitted.min())
    start = end_distance(closest)

    def covering(length: float, spacing: float) -> Zone:
        return Zone(count=max(math.ceil(length / spacing - 1e-9), 1), s=spacing)

    yield (covering(distance[-1] - start, closest),)
    for wider in np.unique(permitted[(permitted > closest) & (permitted < s)]).tolist():
        outer = covering(distance[np.flatnonzero(permitted < wider)[-1] + 1] - start, closest)
        if (left := distance[-1] - _reach((outer,), s)) > 0:
            yield outer, covering(left, wider)

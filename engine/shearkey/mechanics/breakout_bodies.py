"""Which anchors break out together, and the load on each such body."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from shearkey.calc import Array, Numbers
from shearkey.mechanics.anchor_plan import (
    SLACK,
    AnchorPlan,
    Anchors,
    Edge,
    groups,
    widest_gap,
)
from shearkey.mechanics.plate_shear import ratio_or_zero


class Resultant(NamedTuple):
    force: Numbers
    offset: tuple[Numbers, Numbers] = (0.0, 0.0)
    """From the centroid of the anchors that it acts on."""


Loading: TypeAlias = Callable[[Anchors], Resultant]


class Narrow(NamedTuple):
    """What sets the reduced embedment between three or four near edges."""

    c_max: float
    s_max: float


class Body(NamedTuple):
    anchors: Anchors
    load: Resultant
    narrow: Narrow | None = None
    is_cut_off: bool = False
    """One anchor, with virtual edges half-way to its neighbours."""


class Pull(NamedTuple):
    """Anchors and their loading. If `singly`, each breaks out by itself."""

    anchors: Anchors
    loading: Loading
    singly: bool = False


class PlanZone(NamedTuple):
    """The area that a failure mode projects on the surface; with no width, only its anchors."""

    anchors: Anchors
    half_width: float = 0.0
    is_cut_off: bool = False


class FaceZone(NamedTuple):
    """The area that a failure mode projects on a side face, between two depths."""

    anchors: Anchors
    half_width: float
    edge: Edge
    top: float
    bottom: float


FailureZone: TypeAlias = PlanZone | FaceZone


def _arms(plan: AnchorPlan, anchors: Anchors) -> Array:
    arms: Array = (np.array([plan.points[index] for index in anchors]) - plan.centroid(anchors)).T
    return arms


def tension_loading(plan: AnchorPlan, forces: Array) -> Loading:
    def resultant(anchors: Anchors) -> Resultant:
        own = forces[list(anchors)]
        e_x, e_y = (_arms(plan, anchors) @ own / own.sum(0)).round(7)
        return Resultant(own.sum(0), (e_x, e_y))

    return resultant


def shear_loading(plan: AnchorPlan, forces: Array) -> Loading:
    def resultant(anchors: Anchors) -> Resultant:
        (x, y), own = _arms(plan, anchors), forces[list(anchors)]
        (V_x, V_y), T = own.sum(0), x @ own[:, 1] - y @ own[:, 0]
        V = np.hypot(V_x, V_y)
        arm = ratio_or_zero(T, V * V)
        return Resultant(V, ((arm * V_y).round(7), (-arm * V_x).round(7)))

    return resultant


def _sets(plan: AnchorPlan, pull: Pull, half_width: float) -> Sequence[Anchors]:
    if pull.singly:
        return [(index,) for index in pull.anchors]
    return groups(plan, pull.anchors, half_width)


def bodies(plan: AnchorPlan, pull: Pull, half_width: float) -> list[Body]:
    return [Body(g, pull.loading(g), None, pull.singly) for g in _sets(plan, pull, half_width)]


def cones(plan: AnchorPlan, pull: Pull, h_ef: float) -> list[Body]:
    """Every body to try: in a narrow member, one for each way of reading the spacing."""
    found = []
    for group in _sets(plan, pull, 1.5 * h_ef):
        readings = _narrow_readings(plan, group, h_ef)
        if not readings:
            found.append(Body(group, pull.loading(group), None, pull.singly))
        for narrow in readings:
            half_width = min(1.5 * h_ef, max(narrow.c_max, narrow.s_max / 2))
            parts = groups(plan, group, half_width)
            found += [Body(part, pull.loading(part), narrow, pull.singly) for part in parts]
    return found


@lru_cache(maxsize=1024)
def _narrow_readings(plan: AnchorPlan, anchors: Anchors, h_ef: float) -> tuple[Narrow, ...]:
    margins = (*plan.margins(0, anchors), *plan.margins(1, anchors))
    near = [c for c in margins if c < 1.5 * h_ef - SLACK]
    if len(near) < 3:
        return ()
    return tuple(Narrow(max(near), s) for s in spacing_readings(plan, anchors, (0, 1)))


def spacing_readings(plan: AnchorPlan, anchors: Anchors, axes: Sequence[int]) -> list[float]:
    """The largest spacing between neighbours and, if it differs, between the outer anchors."""
    spreads = [plan.coordinates(axis, anchors) for axis in axes]
    readings = max(map(widest_gap, spreads)), max(at[-1] - at[0] for at in spreads)
    return sorted({round(spacing, 7) for spacing in readings})

"""The failure modes, and what the check of one comes to."""

import math
from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

from shearkey.calc import Clause, Override, Value, not_required, not_verified, value_of
from shearkey.mechanics.anchor_plan import EDGES, Anchors
from shearkey.mechanics.breakout_bodies import FailureZone
from shearkey.text import Text, _, verbatim


class Action(Enum):
    TENSION = auto()
    SHEAR = auto()


class Material(Enum):
    STEEL = auto()
    CONCRETE = auto()
    BARS = auto()


class Failure(NamedTuple):
    id: str
    title: Text
    action: Action
    material: Material = Material.CONCRETE


_N, _V = Action.TENSION, Action.SHEAR
STEEL_TENSION = Failure("steel-tension", _("Steel in tension"), _N, Material.STEEL)
CONE = Failure("cone", _("Concrete cone"), _N)
CONE_BELOW_BARS = Failure("cone-below-bars", _("Cone from the leg ends"), _N)
PULL_OUT = Failure("pull-out", _("Pull-out"), _N)
BOND = Failure("bond", _("Bond of the anchors"), _N)
SPLITTING = Failure("splitting", _("Splitting"), _N)
BLOW_OUT = Failure("blow-out", _("Side-face blow-out"), _N)
TENSION_BARS = Failure("tension-bars", _("Tension legs, yield"), _N, Material.BARS)
TENSION_BARS_BOND = Failure("tension-bars-bond", _("Tension legs, bond"), _N, Material.BARS)
STEEL_SHEAR = Failure("steel-shear", _("Steel in shear"), _V, Material.STEEL)
PRY_OUT = Failure("pry-out", _("Pry-out"), _V)
EDGE = {e: Failure(f"edge-{e.key}", _("Concrete edge {side}", side=e.label), _V) for e in EDGES}
SHEAR_BARS = Failure("shear-bars", _("Shear legs, yield"), _V, Material.BARS)
SHEAR_BARS_BOND = Failure("shear-bars-bond", _("Shear legs, bond"), _V, Material.BARS)

NO_TENSION = _("No anchor is in tension.")
NO_SHEAR = _("No anchor is in shear.")
FAR_EDGE = _("The edge is farther than 10 hef and 60 d.")
AWAY_FROM_EDGE = _("The shear points away from this edge.")


class Mode(NamedTuple):
    """One way in which a failure can happen: at one anchor, one group or one row."""

    demand: Value
    capacity: Value
    zone: FailureZone
    shows: tuple[Value, ...] = ()

    @property
    def ratio(self) -> float:
        demand, capacity = float(value_of(self.demand)), float(value_of(self.capacity))
        return demand / capacity if capacity > 0 and demand >= 0 else math.inf


def worst(modes: Iterable[Mode]) -> Mode:
    """The first of those that differ by rounding alone."""
    first, *others = modes
    for other in others:
        if other.ratio > first.ratio * (1 + 1e-10):
            first = other
    return first


class Unchecked(Exception):
    """A mode has nothing to compare, for this reason."""

    def __init__(self, override: Override) -> None:
        super().__init__(override.reason)
        self.override = override


def needless(reason: Text, clause: Clause | None = None) -> Unchecked:
    return Unchecked(not_required(True, reason, clause))


def lacking(reason: Text, clause: Clause | None = None) -> Unchecked:
    return Unchecked(not_verified(True, reason, clause))


def named(anchors: Anchors) -> Text:
    """Numbered from 1, as in the plan; a run of three or more by its ends."""
    if len(anchors) == 1:
        return _("anchor {number}", number=anchors[0] + 1)
    if len(anchors) > 2 and anchors[-1] - anchors[0] == len(anchors) - 1:
        return _("anchors {numbers}", numbers=f"{anchors[0] + 1}–{anchors[-1] + 1}")
    return _("anchors {numbers}", numbers=verbatim(", ".join(str(i + 1) for i in anchors)))

"""The failure modes and the detailing limits."""

from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from shearkey.calc import value_of
from shearkey.elements.anchor.model.picking import Index, of_anchor
from shearkey.mechanics.anchor_plan import EDGES
from shearkey.standards.terms.anchors import Mode
from shearkey.text import Text, _
from shearkey.units import MM_SMALL, MPA, Unit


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

AMERICAN_TITLES = {
    CONE: _("Breakout in tension"),
    **{EDGE[edge]: _("Breakout in shear {side}", side=edge.label) for edge in EDGES},
}
NO_TENSION = _("No anchor is in tension.")
REPLACED = _("Anchor reinforcement takes the whole load instead.")


class DetailingRule(NamedTuple):
    id: str
    title: Text
    unit: Unit | None = None
    """If not the code's unit of length."""


COVER_BELOW = DetailingRule("cover-below", _("Cover below the anchor"))
COVER_SIDE = DetailingRule("cover-side", _("Cover beside the anchor"))
SPACING = DetailingRule("spacing", _("Least anchor spacing"))
EDGE_DISTANCE = DetailingRule("edge-distance", _("Least edge distance"))
MEMBER_DEPTH = DetailingRule("member-depth", _("Least member depth"))
BARS_GRADE = DetailingRule("bars-grade", _("Bar yield strength"), MPA)
TENSION_SIZE = DetailingRule("tension-bars-size", _("Tension leg diameter"), MM_SMALL)
TENSION_OFFSET = DetailingRule("tension-bars-offset", _("Tension leg offset"))
INSIDE_CONE = DetailingRule("tension-bars-inside", _("Tension legs within the cone"))
BEYOND_CONE = DetailingRule("tension-bars-outside", _("Tension legs beyond the cone"))
SHEAR_SIZE = DetailingRule("shear-bars-size", _("Shear leg diameter"), MM_SMALL)
SHEAR_OFFSET = DetailingRule("shear-bars-offset", _("Shear leg offset"))
INSIDE_EDGE = DetailingRule("shear-bars-inside", _("Shear legs within the edge body"))
BEHIND_ANCHORS = DetailingRule("shear-bars-outside", _("Shear legs behind the anchors"))


def is_any(failure: Failure) -> bool:
    return True


def is_steel(failure: Failure) -> bool:
    return failure.material is Material.STEEL


def is_not_steel(failure: Failure) -> bool:
    return failure.material is not Material.STEEL


def worst_of(modes: Sequence[Mode]) -> Index:
    """The first of those that differ by rounding alone."""
    index: Index = 0
    highest = modes[0].ratio
    for number, ratio in enumerate((mode.ratio for mode in modes[1:]), 1):
        is_worse = ratio > highest * (1 + 1e-10)
        if isinstance(is_worse, np.ndarray):
            index, highest = np.where(is_worse, number, index), np.where(is_worse, ratio, highest)
        elif is_worse:
            index, highest = number, ratio
    return index


def chosen(modes: Sequence[Mode], index: Index) -> Mode:
    if not isinstance(index, np.ndarray):
        return modes[index]
    demand, capacity = (
        of_anchor(
            np.array([np.broadcast_to(value_of(mode[side]), index.shape) for mode in modes]), index
        )
        for side in (0, 1)
    )
    return Mode(demand, capacity, modes[0].zone)


def worst(modes: Iterable[Mode]) -> Mode:
    listed = list(modes)
    return chosen(listed, worst_of(listed))

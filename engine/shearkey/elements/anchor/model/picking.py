"""Picking an anchor, in one load case or in each of many, and naming it."""

from typing import TypeAlias, cast

import numpy as np

from shearkey.calc import (
    Array,
    Numbers,
)
from shearkey.calc.groups import Rows
from shearkey.mechanics.anchor_plan import Anchors
from shearkey.mechanics.breakout_bodies import (
    PlanZone,
)
from shearkey.text import Text, _, verbatim

Index: TypeAlias = int | Rows
"""An anchor; or one for each load case."""


def first_largest(values: Array, decimals: int) -> Index:
    """Along the first axis, among those that differ by rounding alone."""
    index: Rows = values.round(decimals).argmax(0)
    return index if index.ndim else int(index)


def of_anchor(values: Array, index: Index) -> Numbers:
    if isinstance(index, np.ndarray):
        return values[index, np.arange(len(index))]
    found: Numbers = values[index]
    return found


def named(anchors: Anchors) -> Text:
    """Numbered from 1, as in the plan; a run of three or more by its ends."""
    if len(anchors) == 1:
        return _("anchor {number}", number=anchors[0] + 1)
    if len(anchors) > 2 and anchors[-1] - anchors[0] == len(anchors) - 1:
        return _("anchors {numbers}", numbers=f"{anchors[0] + 1}–{anchors[-1] + 1}")
    return _("anchors {numbers}", numbers=verbatim(", ".join(str(i + 1) for i in anchors)))


def at_anchor(index: Index) -> PlanZone:
    """For many load cases it holds an array, which only `named` reads."""
    return PlanZone((cast(int, index),))

"""The variable load that a section and its strands carry over a range of spans."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shearkey.calc import CheckResult, Result
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.sizing.trial import checked, unmet
from shearkey.inputs import numbers_of
from shearkey.member.sizing import is_valid, length_step, rounded_up

_SPANS = 8
_HALVINGS = 8
_HEAVIEST = numbers_of(Pretensioned)["q"].high


class SpanLoad(NamedTuple):
    L: float
    q: float | None
    """None if the member fails without it."""
    stopped_by: CheckResult | None


def _worst(result: Result) -> CheckResult | None:
    failing = (each for each in result.checks if each.id in unmet(result))
    return max(failing, key=lambda each: each.utilisation or np.inf, default=None)


def _most(member: Pretensioned) -> SpanLoad:
    """It errs on the safe side: the load is one that was checked."""
    if stopped_by := _worst(unloaded := checked(member)):
        return SpanLoad(member.L, None, stopped_by)
    # Bending alone bounds it, since no factor on the load is below 1.
    passing, failing = 0.0, min(8 * (unloaded["flexure"].capacity or 0) / member.L**2, _HEAVIEST)
    for _halving in range(_HALVINGS):
        q = (passing + failing) / 2
        if worst := _worst(checked(replace(member, q=q))):
            failing, stopped_by = q, worst
        else:
            passing = q
    return SpanLoad(member.L, passing, stopped_by)


@lru_cache(maxsize=2)
def _table(member: Pretensioned) -> list[SpanLoad]:
    shortest, longest = (15, 50) if member.is_wide else (10, 31)
    step = rounded_up(
        (longest - shortest) * member.h / _SPANS, length_step(member.inch_pound, 500, inches=24)
    )
    first = rounded_up(shortest * member.h, step)
    trials = (replace(member, L=first + step * count) for count in range(_SPANS))
    return [_most(each) for each in trials if is_valid(each)]


def load_span_table(member: Pretensioned) -> list[SpanLoad]:
    """With the added permanent load and all the steel as they are, and no point loads."""
    return _table(replace(member, L=0, q=0, point_loads=(), lift_point=None, storage_point=None))

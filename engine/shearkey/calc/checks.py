"""The five states of a check, and the one place that decides between them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, NamedTuple

import numpy as np

from shearkey.calc.clause import Clause
from shearkey.calc.expression import Truth, Value, anywhere, value_of
from shearkey.text import Text, _
from shearkey.units import Unit

_ROUNDING = 1e-9  # 300 ≤ 0.75 × 400 must hold in floating point too


class Status(Enum):
    """From best to worst."""

    NOT_REQUIRED = "not-required"
    PASS = "pass"
    NOT_VERIFIED = "not-verified"
    NOT_APPLICABLE = "not-applicable"
    FAIL = "fail"

    __hash__ = object.__hash__  # Enum's own is written in Python, and slow

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def is_acceptable(self) -> bool:
        return self in (Status.PASS, Status.NOT_REQUIRED)

    @property
    def title(self) -> Text:
        return _TITLES[self]

    @property
    def sign(self) -> str:
        return "–✓?∅✗"[self.rank]


STATUSES = tuple(Status)
RESERVED_PASS = _("Pass, with reservations")
_RANKS = {status: rank for rank, status in enumerate(STATUSES)}
_TITLES = {
    Status.NOT_REQUIRED: _("Not required"),
    Status.PASS: _("Pass"),
    Status.NOT_VERIFIED: _("Not verified"),
    Status.NOT_APPLICABLE: _("Not applicable"),
    Status.FAIL: _("Fail"),
}
NO_RESISTANCE = _("There is no resistance to set against the demand.")
NO_NUMBER = _("The calculation gives no usable number.")


class Override(NamedTuple):
    """A state that takes the place of the comparison in the load cases where `when` holds."""

    status: Status
    when: Truth
    reason: Text
    clause: Clause | None = None
    is_idle: bool = False


def not_loaded(when: Truth, reason: Text, clause: Clause | None = None) -> Override:
    """Not required, since this load case lacks the action. That is not true of the member, so the
    reason yields to that of any case which has it."""
    return Override(Status.NOT_REQUIRED, when, reason, clause, is_idle=True)


def not_required(when: Truth, reason: Text, clause: Clause | None = None) -> Override:
    return Override(Status.NOT_REQUIRED, when, reason, clause)


def not_applicable(when: Truth, reason: Text, clause: Clause | None = None) -> Override:
    return Override(Status.NOT_APPLICABLE, when, reason, clause)


def not_verified(when: Truth, reason: Text, clause: Clause | None = None) -> Override:
    """The utilisation is still shown, and one above 1 still fails."""
    return Override(Status.NOT_VERIFIED, when, reason, clause)


def fails(when: Truth, reason: Text, clause: Clause | None = None) -> Override:
    return Override(Status.FAIL, when, reason, clause)


@dataclass(frozen=True)
class Check:
    """Demand against capacity, as a method states it: for one load case, or arrays for many."""

    id: str
    title: Text
    demand: Value
    capacity: Value
    unit: Unit
    clause: Clause | None
    unless: tuple[Override, ...] = ()
    is_detailing: bool = False
    location: Text | None = None
    advice: Text | None = None
    shows: tuple[Value, ...] = ()
    reached: Any = True
    """False in the load cases that left the method's scope before this check."""


class Judgement(NamedTuple):
    """One entry for each load case."""

    ranks: Any
    utilisations: Any
    """NaN where there is none; infinite for a failure with no ratio."""
    overridden_by: Any
    """Index into the check's overrides, or -1."""


def judge(check: Check, cases: int) -> Judgement:
    return Judgement(*(rows[0] for rows in judge_all((check,), cases)))


def judge_all(checks: Sequence[Check], cases: int) -> Judgement:
    """With a row for each check."""
    demand, capacity = np.empty((2, len(checks), cases))
    undecided = np.empty((len(checks), cases), dtype=bool)
    for row, check in enumerate(checks):
        demand[row], capacity[row] = value_of(check.demand), value_of(check.capacity)
        undecided[row] = check.reached
    with np.errstate(all="ignore"):
        # A negative demand is a sign that somebody forgot, so it is no more a pass than NaN is.
        sound = np.isfinite(demand + capacity) & (demand >= 0) & (capacity > 0)
        utilisations = np.where(sound, demand / capacity, np.inf)
    exceeded = utilisations > 1 + _ROUNDING
    ranks = np.where(exceeded, Status.FAIL.rank, Status.PASS.rank)
    overridden_by = np.full(ranks.shape, -1)
    ranks[~undecided], utilisations[~undecided] = -1, np.nan
    for row, check in enumerate(checks):
        for index, override in enumerate(check.unless):
            if not anywhere(when := value_of(override.when)):
                continue
            acts = undecided[row] & when
            undecided[row] &= ~acts
            overridden_by[row, acts], ranks[row, acts] = index, override.status.rank
            if override.status is Status.NOT_VERIFIED:
                ranks[row, acts & sound[row] & exceeded[row]] = Status.FAIL.rank
                utilisations[row, acts & ~sound[row]] = np.nan
            elif override.status is Status.FAIL:
                utilisations[row, acts & ~exceeded[row]] = np.inf
            else:
                utilisations[row, acts] = np.nan
    return Judgement(ranks, utilisations, overridden_by)


def only_from(check: Check, least: Status) -> Check | None:
    """The check in just those load cases where it is as bad as `least`; None if there are none."""
    parts = (check.demand, check.capacity, check.reached, *(each.when for each in check.unless))
    shape = np.broadcast_shapes(*(np.shape(value_of(part)) for part in parts))
    is_bad = (judge(check, math.prod(shape)).ranks >= least.rank).reshape(shape)
    return replace(check, reached=is_bad[()]) if is_bad.any() else None

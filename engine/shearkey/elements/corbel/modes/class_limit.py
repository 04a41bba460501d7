"""A code's rules jump where a corbel changes class. A pass should not rest on that."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from shearkey.calc import Calc, Status
from shearkey.calc.checks import judge_all
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.text import Text, _, verbatim
from shearkey.units import MM, Quantity

_NEAR = 0.1
"""Of the limit: about what erection tolerances move a load."""
_JUST = 0.001


class ClassLimit(NamedTuple):
    a: float
    """The distance to the load at the limit, in mm."""
    name: str

    def across(self, member: Corbel) -> Corbel | None:
        """The member with its load and its tip moved just across; None if it is far away."""
        a = self.a * (1 + _JUST if member.a <= self.a else 1 - _JUST)
        if abs(member.a - self.a) > _NEAR * self.a or a < member.l_p / 2:
            return None
        return replace(member, a=a, L=member.L + a - member.a)

    def fails_across(self, check: Text) -> Text:
        return _(
            "The pass rests on the class limit {limit}. With the load just across it, at {a}, "
            "“{check}” fails.",
            limit=verbatim(self.name),
            a=Quantity(self.a, MM),
            check=check,
        )


def warn_near(
    c: Calc,
    limit: ClassLimit,
    check: Callable[[Calc, Corbel, Loads], None],
    member: Corbel,
    loads: Loads,
) -> None:
    """After the member's own checks. Each load case that passes names its worst check across."""
    if (moved := limit.across(member)) is None:
        return
    other, shape = Calc(), np.shape(loads.V)
    other.run(check, moved, loads)
    here, there = (judge_all(run.checks, np.size(loads.V)) for run in (c, other))
    passes = here.ranks.max(axis=0) <= Status.PASS.rank
    excess = np.where(there.ranks == Status.FAIL.rank, there.utilisations, 0)
    rests, worst = passes & (excess.max(axis=0) > 0), excess.argmax(axis=0)
    for index in np.unique(worst[rests]):
        when = (rests & (worst == index)).reshape(shape)[()]
        c.note(limit.fails_across(other.checks[index].title), when)

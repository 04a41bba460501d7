"""Stopping outside the concretes and reinforcing steels that a code covers."""

import math
from typing import NamedTuple

from shearkey.calc import Calc, Clause
from shearkey.text import _
from shearkey.units import MPA, Quantity


class Strengths(NamedTuple):
    """In MPa, both ends included."""

    low: float
    high: float
    clause: Clause | None = None

    def hold(self, *strengths: float) -> bool:
        return all(self.low <= strength <= self.high for strength in strengths)


def require_concrete(c: Calc, covered: Strengths, f_ck: float) -> None:
    """`f_ck` is in MPa, whatever units the method computes in."""
    if covered.hold(f_ck):
        return
    low, high = Quantity(covered.low, MPA), Quantity(covered.high, MPA)
    reason = _("The concrete must have at least {least}.", least=low)
    if math.isfinite(covered.high):
        reason = _(
            "This method covers concrete strengths from {low} to {high}.", low=low, high=high
        )
    c.in_scope(False, reason, covered.clause)


def require_steel(c: Calc, covered: Strengths, *f_yk: float) -> None:
    """Each steel that the member has, in MPa."""
    if not covered.hold(*f_yk):
        low, high = Quantity(covered.low, MPA), Quantity(covered.high, MPA)
        reason = _("This method covers steel strengths from {low} to {high}.", low=low, high=high)
        c.in_scope(False, reason, covered.clause)


def require_normal_weight(c: Calc, lambda_: float, clause: Clause | None = None) -> None:
    c.in_scope(lambda_ >= 1, _("This method does not cover lightweight concrete."), clause)

"""Which bars count, what the joint resists with them, and how much steel it needs."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Calc,
    Numbers,
    Truth,
    Value,
    assumption,
    maximum,
    threshold,
    value_of,
    where,
)
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.standards.terms.joints import JointResistance, Uncounted
from shearkey.text import _

_ANCHORS = Uncounted(
    _("No code here counts expansion anchors, so the joint is checked with no steel."),
    assumption(_("Expansion anchors are not counted as steel across the joint.")),
)
_CANNOT_YIELD = Uncounted(
    _("This code counts only bars that can yield on both sides, so these are left out."),
    assumption(_("Bars that cannot yield on both sides of the joint are not counted.")),
)
_TOO_SHORT = Uncounted(
    _("The bars are embedded less than 8 diameters, so they are left out."),
    assumption(_("Bars embedded less than 8 diameters are not counted.")),
)
_REVERSED = Uncounted(
    _("The shear reverses, so the inclined bars are left out."),
    assumption(_("Inclined bars are not counted where the shear is negative or can reverse.")),
)
_EITHER = assumption(
    _("The joint passes on the equation with steel or on that with none. They are never added.")
)
_HALVINGS = 36
_SLACK = 1 + 1e-12


class Counting(NamedTuple):
    """In the load cases where `left_out` holds, the bars count for nothing."""

    left_out: Truth
    why: Uncounted


class JointCapacity(NamedTuple):
    stated: JointResistance
    """With the steel that counts."""
    plain: JointResistance | None
    """With none, where the code has another equation for that."""
    value: Value
    """The greater of the two."""


def counting(code: JointCode) -> Counting:
    member, V = code.member, code.joint.loads.V
    if not code.takes_the_anchorage:
        return Counting(True, _ANCHORS if member.has_anchors else _CANNOT_YIELD)
    if member.anchorage != "full" and member.embedment * _SLACK < 8 * member.bar:
        return Counting(True, _TOO_SHORT)
    if code.uncounted:
        return Counting(True, code.uncounted)
    leans_one_way = member.alpha != 90 and not member.is_lattice
    return Counting(leans_one_way and (member.reverses or V < 0), _REVERSED)


def counted_area(c: Calc, code: JointCode, A_s: Value) -> Value:
    left_out, why = counting(code)
    if not np.any(value_of(left_out)):
        return A_s
    area = where(left_out, 0, A_s)
    return c.step("A_s,ef", area, code.p.u.area, _("Steel that counts"), why.clause)


def capacity(c: Calc, code: JointCode, rho: Value) -> JointCapacity:
    has_steel = rho > 0
    if not np.any(value_of(has_steel)) and (alone := code.plain(c, "")):
        return JointCapacity(alone, None, alone.value)
    stated = code.resistance(c, rho)
    plain = code.plain(c, ",0")
    if plain is None:
        return JointCapacity(stated, None, stated.value)
    greater = maximum(stated.value, plain.value)
    if not np.all(value_of(has_steel)):
        greater = where(has_steel, greater, plain.value)
    title = _("Resistance that governs")
    return JointCapacity(
        stated, plain, c.step("tau_Rd,gov", greater, code.p.u.stress, title, _EITHER)
    )


def required_ratio(code: JointCode) -> Numbers:
    """The least ρ that carries the shear and any tension; NaN if none does.

    It is searched for on the function that checks, because several codes have steps. `code`
    comes from a plain run.
    """
    scratch, left_out = Calc(), counting(code).left_out

    def suffices(trial: Numbers) -> Truth:
        rho = where(left_out, 0.0, trial)
        resists = capacity(scratch, code, rho).value * _SLACK >= code.p.tau_Ed
        return resists & (rho * _SLACK >= code.rho_t.value)

    ratio: Numbers = threshold(suffices, code.richest, 0.0, _HALVINGS)
    return ratio


def surplus(code: JointCode, rho: float) -> float:
    """The resistance with this steel, less the demand, in one load case of a plain run."""
    return float(value_of(capacity(Calc(), code, rho).value - code.p.tau_Ed))

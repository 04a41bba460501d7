"""Corbels. The tie is the main steel, stitches are horizontal stirrups and links vertical ones."""

from typing import NamedTuple

from shearkey.calc import Calc, Clause, Truth, Value, assumption, maximum
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _, verbatim
from shearkey.units import ONE, FormulaUnits, Quantity

LEAST_TIE = _("Minimum tie")
TIE_FOR_LOADS = _("Tie required by the loads")
TIE_FOR_MOMENT = _("Steel for the moment")
TIE_FOR_H = _("Steel for the horizontal load")
FRICTION_STEEL = _("Steel for shear friction")
STITCHES_REQUIRED = _("Hoops required within 2d/3")
LINKS_REQUIRED = _("Vertical stirrups required")
MOST_SHEAR = _("Most shear that the section takes")
COLUMN_NODE = _("Strength of the node in the column")
NO_BLOCK = _("No compression block within the depth d can carry this moment.")
NO_STRUT = _("The load falls outside the anchored tie, so no strut can form.")
_WEAKER_STIRRUPS = assumption(
    _("Hoops of weaker steel than the tie are increased in the ratio of the strengths.")
)


class Bracket(NamedTuple):
    """A corbel at the face of its support, under design loads."""

    V: Value
    H: Value
    b: Value
    h: Value
    d: Value
    a: Value
    e: Value
    """The height of H above the tie."""
    ratio: Value
    """a/d."""
    A_s: Value
    """The tie provided."""
    units: FormulaUnits


def require_span(
    c: Calc, ratio: Value, holds: Truth, limit: str, clause: Clause | None = None
) -> None:
    """`limit` is the condition that `holds`, as it is printed."""
    shown, needed = Quantity(ratio, ONE), verbatim(limit)
    reason = _("a/d is {ratio}; this method needs {limit}.", ratio=shown, limit=needed)
    c.in_scope(holds, reason, clause)


def in_stirrup_steel(c: Calc, area: Value, f_tie: Value, f_stirrup: Value) -> Value:
    """An area worked out for the tie's steel, as an area of stirrups."""
    if f_stirrup >= f_tie:
        return area
    c.note(_WEAKER_STIRRUPS)
    return area * f_tie / f_stirrup


def flexure_or_friction(c: Calc, flexure: Bound, friction: Bound) -> Bound:
    """The greater of the two ties, under the first one's clause."""
    A_fl = flexure.named(c, "A_s,fl", _("Tie for flexure and H")).value
    A_fr = friction.named(c, "A_s,fr", _("Tie for shear friction and H")).value
    is_friction = c.recording and A_fr > A_fl
    title = _("Shear friction governs the tie") if is_friction else _("Flexure governs the tie")
    return Bound(maximum(A_fl, A_fr), flexure.unit, flexure.clause).named(c, "A_s,T", title)

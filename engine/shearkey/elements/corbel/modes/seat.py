"""The bearing: the pressure on it, its length and place, and how far its load spreads."""

from collections.abc import Callable

from shearkey.calc import Calc, Value, assumption, not_verified
from shearkey.elements.corbel.inputs.seat import LONGEST_SPAN
from shearkey.elements.corbel.model.section import CorbelSection
from shearkey.elements.corbel.modes import BEDDING, SEAT
from shearkey.elements.corbel.modes.criterion import Criterion
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MM, Quantity, convert

CONTACT = Criterion(
    "contact", _("Contact pressure"), _("Enlarge the bearing, or choose another type.")
)
PAD = Criterion("pad", _("Pressure on the pad"), _("Enlarge the pad, or use a laminated one."))
LEAST = _("Least that the code allows")
_ENTER_SPAN = _("Lengthen the corbel, or enter the span of the supported member.")
LENGTH = Criterion("seat-length", _("Length of the seat"), _("Lengthen the bearing."), True)
LENGTH_TO_TIP = LENGTH._replace(advice=_ENTER_SPAN)
TO_TIP = Criterion("seat-edge", _("Bearing clear of the tip"), _ENTER_SPAN, True)
TO_EDGES = Criterion("seat-edge", _("Pad clear of the edges"), _("Use a smaller pad."), True)
_WIDTH = Criterion("width", _("Width that the load reaches"), detailing=True)

_SPREAD = assumption(
    _("The load spreads over bp + 4a, as along a ledge under AASHTO LRFD 5.8.4.3, and no further.")
)
_SLACK = 1 + 1e-9


def check_width(c: Calc, s: CorbelSection) -> None:
    """Every other check counts all of b, and every bar."""
    m, length = s.m, s.u.length
    reach = Bound(m.b_p + 4 * m.a, length, _SPREAD).named(c, "b_eff", _WIDTH.title)
    if m.b <= reach.value * _SLACK:
        _WIDTH.at_most(c, m.b, reach)
        return
    reason = _(
        "The load reaches only {width} of the corbel's width. Enter that strip as the width, with "
        "the bars that lie in it, or widen the bearing.",
        width=Quantity(s.member.b_p + 4 * s.member.a, MM),
    )
    c.state(_WIDTH.id, _WIDTH.title, not_verified(True, reason, _SPREAD))


def leave_unnamed_bearing(c: Calc, s: CorbelSection) -> None:
    """For a code that limits the pressure by the type of bearing."""
    if s.member.bearing == "analysed":
        reason = _("Choose the type of bearing. An H above its least value still counts.")
        BEDDING.leave(c, reason)


def check_seat(
    c: Calc,
    s: CorbelSection,
    check: Callable[[str, Value], None],
    suits_any: Callable[[Value], bool],
) -> None:
    """`check` takes the kind of member and its span. Where the kind is not given, the seat is
    checked only if it `suits_any` member of the longest span."""
    kind = s.member.carried
    span: Value | None = s.m.span
    if kind == "other":
        return
    if span is None or kind == "not-given":
        longest = convert(LONGEST_SPAN, MM, s.u.length)
        span = c.step("l_n", longest, s.u.length, _("The longest span that is allowed for"))
    if kind != "not-given":
        check(kind, span)
    elif suits_any(span):
        check("beam", span)
    else:
        SEAT.leave(c, _("It may be too small for a precast beam. Give the supported member."))

"""Anchorage of the tie, in the column and at the tip."""

from collections.abc import Callable

from shearkey.calc import PI, Calc, Clause, Truth, Value, assumption, minimum, not_required
from shearkey.elements.corbel.model.section import CorbelSection
from shearkey.elements.corbel.modes.criterion import Criterion
from shearkey.elements.corbel.modes.fit import ColumnBend, PlacedTie, TipLoops
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import MM

MandrelRule = Callable[[Value, Value], Bound]
"""From the straight length before a bend and its a_b, to the mandrel that spares the concrete."""

_IN_COLUMN = _("Anchorage in the column")
_LARGER_MANDREL = _("Use a larger mandrel, or more bars.")
_STRAIGHT = _("Straight length before the bend")

IN_PLAN = Criterion("anchorage", _IN_COLUMN, _("Use more or thinner bars, or a deeper column."))
HOOK = Criterion(
    "hook", _IN_COLUMN, _("Use thinner bars, confine the hooks, or deepen the column."), True
)
_ALONG_BEND = Criterion(
    "anchorage", _IN_COLUMN, _("Lengthen the leg down the column, or use more or thinner bars.")
)
_ALONG_LOOPS = Criterion(
    "loop-anchorage",
    _("Anchorage at the tip"),
    _("Weld a cross bar, lengthen the corbel, or use more or thinner bars."),
)
CROSS_BAR = Criterion(
    "cross-bar", _("Anchorage at the tip"), _("Lengthen the corbel, or use more or thinner bars.")
)
_INSIDE_BEND = Criterion("bend-crushing", _("Concrete inside the bend"), _LARGER_MANDREL)
_INSIDE_LOOPS = Criterion("loop-crushing", _("Concrete inside the loops"), _LARGER_MANDREL)
_LENGTHEN = _("Lengthen the corbel, or move the bearing towards the column.")
_FREE_LENGTH = Criterion("free-length", _("Bearing inside the anchorage"), _LENGTHEN, True)

_WELD = assumption(
    _("The cross bar is at least as thick as the tie, and its welds develop the tie's strength.")
)


def has_good_bond(c: Calc, s: CorbelSection, by_depth: Callable[[Calc, Value], Truth]) -> Truth:
    return by_depth(c, s.m.h) if s.member.bond == "by-depth" else s.member.bond == "good"


def runs_through(c: Calc) -> None:
    reason = _("The tie runs through the column and is anchored in the opposite corbel.")
    c.state("anchorage", _IN_COLUMN, not_required(True, reason))


def check_along_bend(
    c: Calc, s: CorbelSection, bend: ColumnBend, length: Bound, start: Clause, mandrel: MandrelRule
) -> None:
    """`length` is needed along the bar's axis, from where the clause `start` says."""
    bar, title = s.m.bar, _("Anchorage length available")
    l_1 = c.step("l_1", bend.straight, MM, _STRAIGHT, start)
    available = c.step("l_b", l_1 + PI * (bend.mandrel + bar) / 4 + bend.tail, MM, title)
    _ALONG_BEND.at_least(c, length, available)
    a_b = minimum(bend.spacing / 2, bend.side_cover + bar / 2)
    _INSIDE_BEND.at_least(c, mandrel(l_1, a_b), bend.mandrel)


def check_along_loops(
    c: Calc,
    s: CorbelSection,
    loops: TipLoops,
    length: Callable[[Value, Value], Bound],
    start: Clause,
    mandrel: MandrelRule,
) -> None:
    """`length` gives what is needed, from the length available and its straight part."""
    m = s.m
    straight: Value = m.l_p + s.a_2 - m.cover - m.bar - loops.mandrel / 2
    if loops.setback is not None:
        straight = straight - loops.setback
    l_1 = c.step("l_1", straight, MM, _STRAIGHT, start)
    bent = loops.mandrel + m.bar
    title = _("Length available, to the middle of the loop")
    available = c.step("l_b", l_1 + PI * bent / 4 + (loops.width - bent) / 2, MM, title)
    _ALONG_LOOPS.at_least(c, length(available, l_1), available)
    a_b: Value = m.cover + m.stirrup + m.bar / 2
    if s.member.layers > 1:
        a_b = minimum(a_b, s.layer_pitch / 2)
    _INSIDE_LOOPS.at_least(c, mandrel(l_1, a_b), loops.mandrel)


def check_free_length(c: Calc, s: CorbelSection, tie: PlacedTie, least: Bound) -> None:
    """`least` is for a cross bar, or for the outermost loop."""
    if tie.loops is None:
        c.note(_WELD)
    elif tie.loops.setback is not None:
        least = least._replace(value=least.value + tie.loops.setback)
    title = _("Free length that the anchorage needs")
    _FREE_LENGTH.at_least(c, least.named(c, "a_2,min", title), s.a_2)

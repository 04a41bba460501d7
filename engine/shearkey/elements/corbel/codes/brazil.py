"""NBR 9062 and NBR 6118 together.

Every corbel meets NBR 9062, and NBR 6118's rules for bearing, minimum tie and stitches. A short
one also meets NBR 6118's truss; for a very short one that truss is the engineer's option.
"""

from shearkey.calc import Calc, Value, assumption, maximum
from shearkey.elements.corbel.codes import anchorage, nbr6118_2023, nbr9062_2017, shared
from shearkey.elements.corbel.codes.fit import check_fit
from shearkey.elements.corbel.section import Section
from shearkey.standards.nbr6118 import NBR6118
from shearkey.standards.nbr9062 import NBR9062
from shearkey.text import _
from shearkey.units import MM2, ONE

_BOTH = assumption(
    _(
        "NBR 9062 and NBR 6118 are both met. The truss of NBR 6118 is left out only when a/d is "
        "below 0.5 and NBR 9062 is the code chosen."
    )
)


def tie_by_9062(c: Calc, s: Section, V: Value, H: Value) -> None:
    """What this code alone asks for."""
    tie = nbr9062_2017.design_tie(c, s, V, H, nbr9062_2017.basis(c, s, V, H))
    shared.require_tie(c, s, NBR9062("7.3.5", 2), tie.for_loads, tie.least)


def tie_by_6118(c: Calc, s: Section, V: Value, H: Value) -> None:
    """What this code alone asks for."""
    given = nbr9062_2017.basis(c, s, V, H)
    truss = nbr6118_2023.design_tie(c, s, V, H, given)
    least = nbr6118_2023.least_tie(c, s, given)
    shared.require_tie(c, s, NBR6118("22.5.1", 2), truss.for_loads, least)


def verify(c: Calc, s: Section, V: Value, H: Value) -> None:
    given = nbr9062_2017.basis(c, s, V, H)
    c.note(_BOTH)
    is_very_short = bool(given.ratio <= 0.5)
    title = _("Class: very short corbel") if is_very_short else _("Class: short corbel")
    c.output(c.step("a/d", s.m.a / s.d, ONE, title, NBR9062("7.3.2.2", 2)))
    with c.part("nbr9062"):
        tie = nbr9062_2017.design_tie(c, s, V, H, given)
        nbr9062_2017.check_strength(c, s, V, H, given, tie)
    for_loads = tie.for_loads
    with c.part("nbr6118"):
        least = nbr6118_2023.least_tie(c, s, given)
        bearing_use = nbr6118_2023.check_every_corbel(c, s, V, given, least)
        if given.ratio >= 0.5 or s.member.code == "nbr6118-2023-stm":
            truss = nbr6118_2023.design_tie(c, s, V, H, given)
            nbr6118_2023.check_truss(c, s, V, H, given, truss, bearing_use)
            for_loads = maximum(for_loads, truss.for_loads)
            for_loads = c.step("A_s,T", for_loads, MM2, shared.TIE_FOR_LOADS, _BOTH)
    least = c.step("A_s,min", maximum(tie.least, least), MM2, shared.LEAST_TIE, _BOTH)
    required = shared.require_tie(c, s, _BOTH, for_loads, least)
    placed = check_fit(c, s)
    anchorage.check_nbr(c, s, placed, required, given.f_yd, given.f_ctm)
    nbr9062_2017.check_detailing(c, s, placed, is_very_short)

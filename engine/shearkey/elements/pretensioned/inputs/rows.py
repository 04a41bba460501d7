"""The records that a member has many of."""

from typing import Any

from shearkey.elements.pretensioned.inputs import hints
from shearkey.inputs import Record, choice, number, switch
from shearkey.member.catalogues import BARS
from shearkey.member.code_inputs import under
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, MM_SPAN, ONE, N

LONGEST = 52_000
MOST_STRAND_ROWS = 16
MOST_BAR_ROWS = 6


def _height(symbol: str, default: float) -> Any:
    meaning = _("From the soffit to the centre of the row.")
    return number(symbol, _("Height"), MM, default, (10, 2500), help=meaning)


def harps(member: Any) -> bool:
    return bool(member.has_harping) and not member.is_hollow_core


class Band(Record):
    height: float = number("t", _("Height"), MM, 100, (5, 2500))
    lower: float = number("b_lo", _("Lower width"), MM, 300, (20, 4000))
    upper: float = number("b_up", _("Upper width"), MM, 300, (20, 4000))


class StrandRow(Record):
    count: int = number("n_p", _("Strands"), ONE, 2, (1, 60), integer=True, help=hints.STRAND_COUNT)
    y: float = _height("y_p", 60)
    y_end: float | None = number(
        "y_end",
        _("Height at the ends"),
        MM,
        None,
        (10, 2500),
        blank=_("straight"),
        when=harps,
        was=None,
    )
    debonded: float = number("l_db", _("Debonded"), MM, 0, (0, LONGEST / 2), help=hints.DEBONDED)
    bond: str = choice(
        _("Bond"),
        {"auto": _("By height"), "good": _("Good"), "poor": _("Poor")},
        "auto",
        when=under("en1992", "mc2010", "nbr"),
        help=hints.STRAND_BOND,
    )


class BarRow(Record):
    count: int = number("n_s", _("Bars"), ONE, 2, (1, 40), integer=True, help=hints.BAR_COUNT)
    bar: float = number(
        "⌀_s", _("Diameter"), MM_SMALL, 12, (5, 32), catalogue=BARS, help=hints.ONE_BAR
    )
    y: float = _height("y_s", 45)
    length: float | None = number(
        "l_s",
        _("Reach"),
        MM,
        None,
        (100, LONGEST / 2),
        blank=_("whole length"),
        help=hints.BAR_LENGTH,
    )
    anchored: bool = switch(_("Anchored"), False, help=hints.BAR_ANCHORED)


class PointLoad(Record):
    kind: str = choice(
        _("Kind"),
        {"permanent": _("Permanent"), "variable": _("Variable")},
        "variable",
        help=hints.LOAD_KIND,
    )
    P: float = number("F_k", _("Point load"), N, 20e3, (0, 1e7), help=hints.LOAD_P)
    x: float = number(
        "x_F", _("Position of the load"), MM_SPAN, 3000, (0, LONGEST), help=hints.LOAD_X
    )


class Reading(Record):
    x: float = number("x_r", _("Distance"), MM, 0, (0, LONGEST / 2), help=hints.READING_X)
    strain: float = number(
        "epsilon_c", _("Microstrain"), ONE, 0, (-1e4, 1e4), help=hints.READING_STRAIN
    )

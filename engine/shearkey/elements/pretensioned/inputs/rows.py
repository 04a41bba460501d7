"""The records that a member has many of."""

from typing import Any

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


# fmt: off
class StrandRow(Record):
    count: int = number(
        "n_p", _("Strands"), ONE, 2, (1, 60), integer=True,
        help=_("To debond only some strands of a layer, give two rows the same height."),
    )
    y: float = _height("y_p", 60)
    debonded: float = number(
        "l_db", _("Debonded"), MM, 0, (0, LONGEST / 2),
        help=_("Length of the sleeve at each end of the member."),
    )
    bond: str = choice(
        _("Bond"), {"auto": _("By height"), "good": _("Good"), "poor": _("Poor")}, "auto",
        when=under("en1992", "mc2010", "nbr"),
        help=_("Bond is poor where much fresh concrete settles below the strand."),
    )


class BarRow(Record):
    count: int = number(
        "n_s", _("Bars"), ONE, 2, (1, 40), integer=True, help=_("A hairpin counts as two bars.")
    )
    bar: float = number(
        "⌀_s", _("Diameter"), MM_SMALL, 12, (5, 32), catalogue=BARS, help=_("Of one bar.")
    )
    y: float = _height("y_s", 45)
    length: float | None = number(
        "l_s", _("Reach"), MM, None, (100, LONGEST / 2), blank=_("whole length"),
        help=_("For bars at the ends only: from each end of the member to where they stop."),
    )
    anchored: bool = switch(
        _("Anchored"), False,
        help=_("Fully anchored at the end of the member, as by welding to a plate."),
    )


class PointLoad(Record):
    kind: str = choice(
        _("Kind"), {"permanent": _("Permanent"), "variable": _("Variable")}, "variable",
        help=_("Characteristic values: the load factors are applied for you."),
    )
    P: float = number("F_k", _("Point load"), N, 20e3, (0, 1e7), help=_("Acts downwards."))
    x: float = number(
        "x_F", _("Position of the load"), MM_SPAN, 3000, (0, LONGEST),
        help=_("From the left end of the member, not from the bearing."),
    )


class Reading(Record):
    x: float = number(
        "x_r", _("Distance"), MM, 0, (0, LONGEST / 2), help=_("From the end of the member.")
    )
    strain: float = number(
        "epsilon_c", _("Microstrain"), ONE, 0, (-1e4, 1e4),
        help=_("Strain of the concrete at the level of the strand, times one million."),
    )
# fmt: on

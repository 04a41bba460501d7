"""A stretch of stirrups at one spacing, as every member with stirrups has them."""

from shearkey.inputs import Record, number
from shearkey.text import _
from shearkey.units import MM, ONE

SPACINGS = (40, 800)


class Zone(Record):
    count: int | None = number(
        "n",
        _("Number of stirrups"),
        ONE,
        4,
        (1, 1500),
        integer=True,
        blank=_("the rest"),
        help=_("Leave it empty in one zone, which then fills what the others leave."),
    )
    s: float = number(
        "s", _("Stirrup spacing"), MM, 200, SPACINGS, help=_("Centre to centre, along the beam.")
    )

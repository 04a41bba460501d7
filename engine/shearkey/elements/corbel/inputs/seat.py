"""The bearing of a corbel, and what stands on it."""

from functools import partial

from shearkey.elements.corbel.inputs import hints, options
from shearkey.elements.corbel.inputs.loads import MOST_FORCE
from shearkey.inputs import Group, Inputs, choice, number
from shearkey.member.code_inputs import EN, NBR, under
from shearkey.text import _
from shearkey.units import MM, MPA, N

BEARING = Group(_("Bearing and supported member"))
LONGEST_SPAN = 40_000.0
_SEATED = under("en1992", "aci")


def is_by_code(corbel: "Seat") -> bool:
    return NBR(corbel) or _SEATED(corbel)


def carries_precast(corbel: "Seat") -> bool:
    return _SEATED(corbel) and corbel.carried not in ("other", "not-given")


_of_bearing = partial(choice, group=BEARING)
_if_known = partial(number, default=None, blank=_("not given"), group=BEARING, was=None)


class Seat(Inputs):
    bearing: str = _of_bearing(
        _("Type of bearing"), options.BEARINGS, "elastomer", when=is_by_code, help=hints.BEARING
    )
    f_bed: float | None = _if_known(
        "f_bed",
        _("Design strength of the bedding"),
        MPA,
        limits=(1, 100),
        when=lambda m: EN(m) and m.bearing in ("mortar", *options.PADS),
        help=hints.BEDDING,
    )
    V_k: float | None = _if_known(
        "V_k",
        _("Characteristic load on the pad"),
        N,
        limits=(1, MOST_FORCE),
        when=lambda m: NBR(m) and m.bearing == "elastomer",
        is_load=True,
        help=hints.CHARACTERISTIC_LOAD,
    )
    carried: str = _of_bearing(
        _("Supported member"),
        options.CARRIED,
        "beam",
        when=_SEATED,
        was="not-given",
        help=hints.CARRIED,
    )
    span: float | None = _if_known(
        "l_n",
        _("Its clear span"),
        MM,
        limits=(500, LONGEST_SPAN),
        blank=_("the longest"),
        when=carries_precast,
        help=hints.SPAN,
    )

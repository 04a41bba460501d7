"""The records that a beam has many of: load cases, loads on a span and stirrup zones."""

from functools import partial

from shearkey.elements.beam.inputs import hints
from shearkey.inputs import Record, choice, number
from shearkey.text import _
from shearkey.units import MM, MM_SPAN, N_PER_MM, NMM, ONE, N

LONGEST_SPAN = 60_000
FORCES = (-1e8, 1e8)
MOMENTS = (-2e11, 2e11)
SPACINGS = (40, 800)


def _headers(letter: str, *names: str) -> tuple[str, ...]:
    return *(letter + index for index in ("", "d", "Ed", "Sd", "u", "f")), *names


_SHEARS = _headers("V", "Shear", "Cortante")
_MOMENTS, _AXIALS = _headers("M", "Moment", "Momento"), _headers("N", "Axial", "Normal")
_KINDS = {"permanent": _("Permanent"), "variable": _("Variable"), "factored": _("Factored")}
_position = partial(number, limits=(0, LONGEST_SPAN), help=hints.POSITION)


class Loads(Record):
    V: float = number(
        "V_Ed", _("Shear force"), N, 0, FORCES, aliases=_SHEARS, required=True, help=hints.SHEAR
    )
    M: float = number(
        "M_Ed", _("Bending moment"), NMM, 0, MOMENTS, aliases=_MOMENTS, help=hints.MOMENT
    )
    N: float = number("N_Ed", _("Axial force"), N, 0, FORCES, aliases=_AXIALS, help=hints.AXIAL)
    T: float = number(
        "T_Ed",
        _("Torque"),
        NMM,
        0,
        MOMENTS,
        aliases=_headers("T", "Torsion", "Torque", "Torção"),
        was=0.0,
        american=("T_u", None),
        help=hints.TORQUE,
    )
    x: float = number(
        "x",
        _("Station"),
        MM_SPAN,
        0,
        (0, LONGEST_SPAN),
        aliases=("Station", "Position", "Section at", "Posição"),
        when=lambda beam: beam.mode == "stations",
        required=True,
        was=0.0,
        help=hints.POSITION,
    )


class LineLoad(Record):
    kind: str = choice(_("Kind"), _KINDS, "permanent", help=hints.KIND)
    w: float = number("w", _("Line load"), N_PER_MM, 10, (0, 5000), help=_("Acts downwards."))
    start: float = _position("a", _("Start of the load"), MM_SPAN, 0)
    end: float | None = _position("b", _("End of the load"), MM_SPAN, None, blank=_("span"))


class PointLoad(Record):
    kind: str = choice(_("Kind"), _KINDS, "permanent", help=hints.KIND)
    P: float = number("P", _("Point load"), N, 50e3, (0, 2e7), help=_("Acts downwards."))
    x: float = _position("x", _("Position of the load"), MM_SPAN, 2000)
    width: float = number("t", _("Loaded length"), MM, 0, (0, 2000), help=hints.LOADED_LENGTH)


class Zone(Record):
    count: int | None = number(
        "n",
        _("Number of stirrups"),
        ONE,
        4,
        (1, 1500),
        integer=True,
        blank=_("the rest"),
        help=hints.COUNT,
    )
    s: float = number("s", _("Stirrup spacing"), MM, 200, SPACINGS, help=hints.SPACING)

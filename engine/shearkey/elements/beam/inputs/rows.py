"""The records that a beam has many of: load cases, loads on a span and stirrup zones."""

from functools import partial

from shearkey.elements.beam.inputs import hints
from shearkey.inputs import Inputs, Record, choice, number
from shearkey.member.catalogues import BARS
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, MM_SPAN, N_PER_MM, NMM, ONE, N

LONGEST_SPAN = 60_000
FORCES = (-1e8, 1e8)
MOMENTS = (-2e11, 2e11)


def _headers(letter: str, *names: str) -> tuple[str, ...]:
    return *(letter + index for index in ("", "d", "Ed", "Sd", "u", "f")), *names


_SHEARS = _headers("V", "Shear", "Cortante")
_MOMENTS, _AXIALS = _headers("M", "Moment", "Momento"), _headers("N", "Axial", "Normal")
_KINDS = {"permanent": _("Permanent"), "variable": _("Variable"), "factored": _("Factored")}
_position = partial(number, limits=(0, LONGEST_SPAN), help=hints.POSITION)


class Loads(Record):
    V: float = number(
        "V_Ed",
        _("Design shear force"),
        N,
        0,
        FORCES,
        aliases=(*_SHEARS, "Shear force", "Força cortante"),
        required=True,
        american=("V_u", _("Factored shear force")),
        help=hints.SHEAR,
    )
    M: float = number(
        "M_Ed",
        _("Design moment"),
        NMM,
        0,
        MOMENTS,
        aliases=(*_MOMENTS, "Bending moment", "Momento fletor"),
        american=("M_u", _("Factored moment")),
        help=hints.MOMENT,
    )
    N: float = number(
        "N_Ed",
        _("Design axial force"),
        N,
        0,
        FORCES,
        aliases=(*_AXIALS, "Axial force", "Força normal"),
        american=("N_u", _("Factored axial force")),
        help=hints.AXIAL,
    )
    T: float = number(
        "T_Ed",
        _("Design torque"),
        NMM,
        0,
        MOMENTS,
        aliases=_headers("T", "Torsion", "Torque", "Torção"),
        was=0.0,
        american=("T_u", _("Factored torque")),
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

    # What a row of a table of stations is told of the others: see `model.table`.
    x_before: float = 0.0
    x_after: float = 0.0
    support: float = 0.0
    is_skipped: float = 0.0
    M_sagging: float = 0.0
    M_hogging: float = 0.0
    M_span: float = 0.0
    V_control: float = 0.0
    M_control: float = 0.0
    direction: float = 1.0
    disagrees: float = 0.0
    is_absurd: float = 0.0
    M_between: float = 0.0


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


def _has_length(beam: Inputs) -> bool:
    return getattr(beam, "mode", "") != "section"


class AddedBars(Record):
    face: str = choice(_("Face"), {"bottom": _("Bottom"), "top": _("Top")}, "bottom")
    count: int = number("n", _("Number of bars"), ONE, 2, (1, 40), integer=True)
    bar: float = number(
        "⌀", _("Diameter"), MM_SMALL, 16, (5, 50), catalogue=BARS, american=("d_b", None)
    )
    start: float = _position("a", _("Start of the bars"), MM_SPAN, 0, when=_has_length)
    end: float | None = _position(
        "b", _("End of the bars"), MM_SPAN, None, blank=_("span"), when=_has_length
    )

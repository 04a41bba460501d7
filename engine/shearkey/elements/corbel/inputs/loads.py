"""A load case of a corbel."""

from shearkey.inputs import Record, number
from shearkey.text import _
from shearkey.units import N

MOST_FORCE = 1e8


class Loads(Record):
    V: float = number(
        "V_Ed",
        _("Design (factored) vertical load"),
        N,
        400e3,
        (1, MOST_FORCE),
        aliases=(
            "Vd",
            "VEd",
            "Vu",
            "Vsd",
            "Fd",
            "FEd",
            "Vertical",
            "Vertical load",
            "Força vertical",
            "Carga vertical",
            "Reaction",
            "Reação",
        ),
        required=True,
        american=("V_u", None),
        help=_("Design value, downward."),
    )
    H: float = number(
        "H_Ed",
        _("Design (factored) horizontal load"),
        N,
        0,
        (-MOST_FORCE, MOST_FORCE),
        aliases=(
            "Hd",
            "HEd",
            "Hu",
            "Hsd",
            "Nuc",
            "Nu",
            "Horizontal",
            "Horizontal load",
            "Força horizontal",
            "Carga horizontal",
        ),
        american=("N_u", None),
        help=_("Design value, positive away from the column. The code's least H still applies."),
    )

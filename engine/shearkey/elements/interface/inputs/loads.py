"""The actions of one load case."""

from shearkey.elements.interface.inputs import hints
from shearkey.inputs import Record, number
from shearkey.member.code_inputs import CSA
from shearkey.text import _
from shearkey.units import MPA, N

MOST_FORCE = 1e9


class Loads(Record):
    V: float = number(
        "V",
        _("Design shear force"),
        N,
        200e3,
        (-MOST_FORCE, MOST_FORCE),
        required=True,
        aliases=(
            "Shear force",
            "Força cortante",
            "VEd",
            "Vd",
            "Vu",
            "Vf",
            "Vsd",
            "shear",
            "cortante",
            "dF",
            "Fmd",
        ),
        help=hints.SHEAR,
        american=("V_u", _("Factored shear force")),
    )
    sigma_n: float = number(
        "sigma_n",
        _("Design normal stress"),
        MPA,
        0,
        (-5, 60),
        aliases=("Normal stress", "sigma", "σn", "σ", "tensão normal"),
        help=hints.SIGMA_N,
        american=("sigma_n", _("Factored normal stress")),
    )
    sigma_perm: float = number(
        "sigma_g",
        _("Unfactored compression"),
        MPA,
        0,
        (0, 60),
        when=CSA,
        aliases=("σg",),
        help=hints.SIGMA_PERM,
    )

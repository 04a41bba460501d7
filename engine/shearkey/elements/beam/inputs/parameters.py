"""The factors and national parameters that only a beam has."""

from shearkey.elements.beam.inputs import hints
from shearkey.inputs import OPTIONS, factor, number, switch
from shearkey.member.code_inputs import (
    EN_2004,
    EN_2023,
    EN_OR_FIB,
    When,
    cover_deviation,
)
from shearkey.member.shear_parameters import ShearParameters
from shearkey.text import _
from shearkey.units import MM

_RULE = _("Left as it is, it has the recommended value or follows the rule of the national annex.")


def _under_annex(annex: str) -> When:
    return lambda beam: EN_2004(beam) and beam.annex == annex


class BeamParameters(ShearParameters):
    gamma_V: float = factor(
        "gamma_V",
        _("Partial factor, shear"),
        1.4,
        (1, 2),
        when=EN_2023,
        follows="gamma_V",
        clause="4.3.3",
        help=hints.GAMMA_V,
    )
    cover_deviates: bool = switch(
        _("Allow for deviation of the cover"),
        True,
        group=OPTIONS,
        when=EN_OR_FIB,
        was=False,
        help=hints.DEVIATION,
    )
    delta_c_dev: float = cover_deviation(EN_OR_FIB)
    c_v_l: float | None = number(
        "c_v,l",
        _("Cover of the compression bars"),
        MM,
        None,
        (10, 150),
        blank=_("automatic"),
        group=OPTIONS,
        when=_under_annex("de"),
        was=None,
        help=hints.COMPRESSION_COVER,
    )
    tension_is_restraint: bool = switch(
        _("Tension is from restraint"),
        False,
        group=OPTIONS,
        when=_under_annex("uk"),
        was=False,
        help=hints.RESTRAINT,
    )

"""Checks the rows of a table of stations, and whether they describe the whole beam."""

import numpy as np

from shearkey.calc import Calc, not_required, not_verified
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.inputs.placement import effective_depth, faces
from shearkey.elements.beam.model.table import AT_THE_FACE
from shearkey.text import _
from shearkey.units import MM_SPAN, Quantity

_TITLE = _("Stations")
_INSIDE = _("The station lies inside a support, and another stands at its face.")
_COARSE = _("Stations lie more than d apart, so a peak may fall between them.")
_DISAGREES = _(
    "The shear differs from the slope of the moment by over 10 %. Check the columns, their units "
    "and the axes."
)


def check_rows(c: Calc, beam: Beam, loads: Loads) -> None:
    (left, right), x = faces(beam), loads.x
    reason = _("A station lies beyond the span of {span}.", span=Quantity(beam.L, MM_SPAN))
    c.in_scope(x <= beam.L + AT_THE_FACE, reason)
    c.note(_DISAGREES, np.greater(loads.disagrees, 0))
    c.pass_over(
        "inside-support",
        _("Station inside a support"),
        not_required(np.greater(loads.is_skipped, 0), _INSIDE),
    )
    gap = np.maximum(x - loads.x_before, loads.x_after - x)
    d = min(effective_depth(beam, top) for top in (False, True))
    c.note(_COARSE, gap > d + 1)
    lacks_a = (loads.support == 1) & (x > left + AT_THE_FACE)
    lacks_b = (
        (loads.x_after >= right)
        & (x < right - AT_THE_FACE)
        & (loads.support != 0)
        & (not beam.is_cantilever)
    )
    is_sparse = (gap > d + 1) & (gap > beam.L / 4 + 1)
    reason = _(
        "The table does not cover the beam. It needs a station at or behind the face of each "
        "support, and stations at most a quarter of the span apart."
    )
    c.state("stations", _TITLE, not_verified(lacks_a | lacks_b | is_sparse, reason))
    reason = _(
        "No loading gives both these shears and these moments. Check the columns, their units and "
        "the axes."
    )
    is_absurd = np.greater(loads.is_absurd, 0)
    c.state("equilibrium", _("Shears against moments"), not_verified(is_absurd, reason))

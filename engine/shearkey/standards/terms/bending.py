"""Stress blocks, and the least bending resistance."""

from shearkey.calc import Place, Value, assumption, maximum
from shearkey.standards.terms.limits import Limit
from shearkey.text import _
from shearkey.units import NMM

BLOCK_STRESS, BLOCK_DEPTH = _("Stress of the block"), _("Depth factor of the block")
CRUSHING_STRAIN = _("Crushing strain")
LEAST_MOMENT = _("Least bending resistance")
CROSS_CHECK = _("Strand stress by the code's approximation, as a cross-check")

_AGAINST_BRITTLENESS = assumption(
    _("At the peak moment the section must resist 1.15 times its cracking moment.")
)


def cracking_moment(
    at: Place, W: Value, f_ct: Value, sigma_cp: Value, staged: "Value | None"
) -> Value:
    """`staged` is what a composite section loses by the moment on its bare member."""
    moment = W * (f_ct + sigma_cp)
    moment = moment if staged is None else maximum(moment - staged, W * f_ct)
    return at.step("M_cr", moment, NMM, _("Cracking moment"))


def least_moment(at: Place, M_cr: Value) -> Limit:
    """Where a code gives no rule."""
    clause = _AGAINST_BRITTLENESS
    return Limit(at.step("M_min", 1.15 * M_cr, NMM, LEAST_MOMENT, clause), clause)

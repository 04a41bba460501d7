"""The strand stress of a section that cracks under its service loads."""

import numpy as np

from shearkey.calc import Array, Numbers, Place, Value, assumption, threshold, value_of
from shearkey.mechanics.outline import Outline
from shearkey.text import _
from shearkey.units import MM, MM3, MPA, NMM, Quantity

_HALVINGS = 30
_CRACKED = assumption(
    _("Where the soffit cracks, the strand stress is that of the elastic section without the bars.")
)


def _first_moment(outline: Outline, x: Value) -> Value:
    """Of the compressed concrete about the neutral axis."""
    return x * outline.area_above(x) - outline.moment_above(x)


def _gradient(S: Value, x: Value, sigma_dec: Value, n: Value, A_p: Value, d: Value) -> Value:
    """The concrete stress per unit of depth at which the forces balance."""
    return A_p * sigma_dec / (S - n * A_p * (d - x))


def cracked_strand_stress(
    at: Place, outline: Outline, M: Value, strands: tuple[Value, Value, Value, Value], d_max: Value
) -> Value:
    """At the depth `d_max`. `strands` is their stress at decompression, their modular ratio, their
    area and the depth of their centroid."""
    plain = Outline([*map(value_of, outline.widths)], [*map(value_of, outline.thicknesses)])
    numbers = [*map(value_of, strands)]

    def surplus(x: Numbers) -> Array:
        S = _first_moment(plain, x)
        about_top = x * plain.moment_above(x) - plain.inertia_above(x)
        gradient = value_of(_gradient(S, x, *numbers))
        resisted = gradient * (S * numbers[-1] - about_top)
        return np.where(gradient > 0, value_of(M) - resisted, -np.inf)[()]

    h = plain.h + 0 * value_of(M)
    found = np.fmin(threshold(lambda x: surplus(x) >= 0, h, 0 * h, _HALVINGS), h)
    title, residual = _("Depth of the neutral axis, cracked"), Quantity(surplus(found), NMM)
    x = at.c.solved("x_cr", found, MM, title, _CRACKED, after=(M, *strands), residual=residual)
    S = at.step("S_cr", _first_moment(outline, x), MM3, _("First moment of the compressed area"))
    stress = strands[0] + strands[1] * _gradient(S, x, *strands) * (d_max - x)
    return at.step("sigma_p,cr", stress, MPA, _("Strand stress at a crack"), _CRACKED)

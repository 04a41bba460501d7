"""The elastic stresses of a prestressed section that cracks under its service loads."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Place, Value, assumption, threshold, total, value_of
from shearkey.mechanics.outline import FineOutline, Outline
from shearkey.text import _
from shearkey.units import MM, MM3, NMM, Quantity

_HALVINGS = 28
CRACKED = assumption(_("A cracked section is elastic, and its concrete takes no tension."))


class Tie(NamedTuple):
    """Steel at the depth `d`: its force where the concrete there is unstressed, and its area times
    the modular ratio. With no area, a force that is locked in."""

    force: Value
    area: Value
    d: Value


class CrackedSection(NamedTuple):
    x: Value
    gradient: Value
    """The concrete's stress per unit of depth."""

    def tension(self, d: Value) -> Value:
        """That concrete would have at this depth."""
        return self.gradient * (d - self.x)


def _gradient(S: Value, x: Value, ties: Sequence[Tie]) -> Value:
    """At which the forces balance."""
    stiffness = total(tie.area * (tie.d - x) for tie in ties if np.any(value_of(tie.area)))
    return total(tie.force for tie in ties if np.any(value_of(tie.force))) / (S - stiffness)


def cracked_section(at: Place, outline: Outline, M: Value, ties: Sequence[Tie]) -> CrackedSection:
    plain = FineOutline([*map(value_of, outline.widths)], [*map(value_of, outline.thicknesses)])
    given = np.array(
        np.broadcast_arrays(value_of(M), *(value_of(part) for tie in ties for part in tie))
    )
    given, shape = given.reshape(len(given), -1), given.shape[1:]

    def surplus(x: Array, given: Array) -> Array:
        (area, moment, inertia), F, steel, d = (
            plain.integrals(x),
            given[1::3],
            given[2::3],
            given[3::3],
        )
        gradient = F.sum(axis=0) / (x * area - moment - (steel * (d - x)).sum(axis=0))
        resisted = ((F + steel * gradient * (d - x)) * d).sum(axis=0) - gradient * (
            x * moment - inertia
        )
        return np.where(gradient > 0, given[0] - resisted, -np.inf)

    depths = np.full(given.shape[1], plain.h)
    is_open = surplus(depths, given) >= 0
    opened, deepest = given[:, is_open], depths[is_open]
    depths[is_open] = threshold(lambda x: surplus(x, opened) >= 0, deepest, 0 * deepest, _HALVINGS)
    found, left = (each.reshape(shape)[()] for each in (depths, surplus(depths, given)))
    title, residual = _("Depth of the neutral axis, cracked"), Quantity(left, NMM)
    after = (M, *(part for tie in ties for part in tie))
    x = at.c.solved("x_cr" + at.tag, found, MM, title, CRACKED, after=after, residual=residual)
    S = at.step("S_cr", outline.first_moment(x), MM3, _("First moment of the compressed area"))
    return CrackedSection(x, _gradient(S, x, ties))

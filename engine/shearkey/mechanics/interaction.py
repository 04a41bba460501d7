"""The N–M boundary of a reinforced section, tabulated once so that a load case is a look-up.

A section's bars may differ from case to case. Each distinct layout gets its own table.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple, cast

import numpy as np

from shearkey.calc import Array, Calc, Flags, Numbers, Place, value_of
from shearkey.calc.mapping import mapped, of_cases
from shearkey.mechanics.strain_compatibility import BarSection

_DEPTHS = np.concatenate([[1e-7], np.linspace(0, 1, 801)[1:] ** 2, np.geomspace(1.01, 50, 100)])


class Branch(NamedTuple):
    """Against the depth of the neutral axis, from pure tension to pure compression."""

    x_n: Array
    N: Array
    M: Array
    compression_depth: Array
    rising_N: Array
    """The greatest N so far, by which the shallowest axis that balances a force is found."""


def _tabulate(section: BarSection) -> Branch:
    block, depths = section.block, np.array([bar.d for bar in section.bars])
    yields = value_of(section.f_yd / section.E_s / block.eps_cu)
    radii = np.array([bar.diameter for bar in section.bars]) / 2
    edges = np.concatenate(
        [np.cumsum(np.array(section.thicknesses)), depths - radii, depths + radii]
    )
    kinks = [depths / (1 + yields), depths / max(1 - yields, 0.02), depths]
    x_n = np.unique(np.concatenate([section.h * _DEPTHS, edges / block.depth_factor, *kinks]))
    x_n = x_n[x_n > 0]
    N, M, depth = map(np.asarray, section.forces(Place(Calc()), x_n))
    return Branch(x_n, N, M, depth, np.maximum.accumulate(N))


branch = cast(Callable[[BarSection], Branch], lru_cache(maxsize=32)(_tabulate))
"""Of a section in plain numbers, with one layout."""


def _layouts(
    sections: tuple[BarSection, ...],
) -> Iterator[tuple[Flags | None, tuple[BarSection, ...]]]:
    """Each distinct layout, with the cases that have it; None for all."""
    arrays: list[Array] = []

    def plain(value: object) -> object:
        if np.ndim(number := value_of(value)):
            arrays.append(number)
            return number
        return float(number)

    sections = mapped(sections, plain)
    if not arrays:
        yield None, sections
        return
    keys = sum(np.sqrt(index + 2) * each for index, each in enumerate(arrays))
    _keys, firsts, which = np.unique(keys, return_index=True, return_inverse=True)
    for index, first in enumerate(firsts):
        yield which == index, of_cases(sections, first)


def _per_layout(
    work: Callable[..., Numbers], sections: tuple[BarSection, ...], *actions: Numbers
) -> Numbers:
    found: Array | None = None
    for cases, layout in _layouts(sections):
        if cases is None:
            return work(*layout, *actions)
        found = np.empty(len(cases)) if found is None else found
        found[cases] = work(
            *layout, *(np.broadcast_to(each, cases.shape)[cases] for each in actions)
        )
    assert found is not None
    return found


def neutral_axis(section: BarSection, N: Numbers) -> Numbers:
    """Beyond the axial resistance, that of the nearer end of the range."""
    return _per_layout(
        lambda one, N: np.interp(N, branch(one).rising_N, branch(one).x_n), (section,), N
    )


def compression_depth(section: BarSection, N: Numbers) -> Numbers:
    def look_up(one: BarSection, N: Numbers) -> Numbers:
        return np.interp(N, branch(one).rising_N, branch(one).compression_depth)

    return _per_layout(look_up, (section,), N)


def boundary(sagging: BarSection, hogging: BarSection) -> tuple[Array, Array]:
    """N and M round the closed curve, starting from pure tension."""
    up, down = branch(sagging), branch(hogging)
    return (
        np.concatenate([up.N, down.N[::-1], up.N[:1]]),
        np.concatenate([up.M, -down.M[::-1], up.M[:1]]),
    )


def load_factor(sagging: BarSection, hogging: BarSection, N: Numbers, M: Numbers) -> Numbers:
    """The k at which (k N, k M) lies on the boundary."""
    return _per_layout(_load_factor, (sagging, hogging), N, M)


def _load_factor(sagging: BarSection, hogging: BarSection, N: Numbers, M: Numbers) -> Numbers:
    (N_R, M_R), arm = boundary(sagging, hogging), value_of(sagging.h) / 4
    angles = np.maximum.accumulate(np.unwrap(np.arctan2(N_R * arm, M_R)))
    angle = np.arctan2(N * arm, M)
    angle = np.where(angle < angles[0], angle + 2 * np.pi, angle)
    side = np.clip(np.searchsorted(angles, angle, "right") - 1, 0, len(angles) - 2)
    dN, dM = np.diff(N_R), np.diff(M_R)
    k: Numbers = np.maximum(
        (M_R[:-1] * dN - N_R[:-1] * dM)[side] / (M * dN[side] - N * dM[side]), 0
    )
    return k

"""The uniform block of pressure under a plate, under an axial force and two moments.

A block is the part of the bearing region beyond a straight line. Each question about it is the
least, over a slope `a`, of the convex function J = ∫ max(k + a·r, 0) dA − a·b, with r measured
from a pole. Its gradient is the block's first moment about the pole, less b:

- k = 1, b = 0: the block has its centroid at the pole, and J is its area;
- k = 0, with a·m held at 1: the line passes through the pole, and the block resists most moment m;
- k = −1, b = m/f: the block resists m at the pressure f, and −J is its area.
"""

from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Flags
from shearkey.calc.groups import Rows
from shearkey.mechanics.regions import Region, cut, sides_of

_MOST_STEPS, _CONVERGED, _VANISHED = 80, 1e-13, 1e-7
_ELEMENTS_AT_ONCE = 16_384  # keeps the arrays in the processor's cache


class Block(NamedTuple):
    """Load cases run along the last axis."""

    scale: Array
    """What the anchors' forces are multiplied by."""
    force: Array
    at: Array
    area: Array
    line: Array
    """a, b, c: the block is where a + b x + c y > 0."""
    best_force: Array
    best_area: Array
    """Of the block whose pressure says how much is in reserve."""


def _terms(sides: Array, k: float, pole: Array, a: Array, b: Array) -> Array:
    """J, the area, the gradient and the three terms of the second derivative."""
    part, size = cut(sides - np.tile(pole, (2, 1))[:, None], k, *a), np.hypot(*a)
    (q_x, q_y), e_x, e_y = -k * a / size**2, a[1] / size, -a[0] / size
    areas = part.triangles(q_x, q_y)
    A = areas.sum(0)
    g_x = ((areas * (part.x_0 + part.x_1)).sum(0) + A * q_x) / 3 - b[0]
    g_y = ((areas * (part.y_0 + part.y_1)).sum(0) + A * q_y) / 3 - b[1]
    along = part.x * e_x + part.y * e_y
    first = part.enters * along
    L_1, L_2, L_3 = (
        each.sum(0) / (power * size)
        for power, each in enumerate((first, first * along, first * along * along), 1)
    )
    curvatures = (
        L_1 * q_i * q_j + L_2 * (q_i * e_j + q_j * e_i) + L_3 * e_i * e_j
        for q_i, e_i, q_j, e_j in ((q_x, e_x, q_x, e_x), (q_x, e_x, q_y, e_y), (q_y, e_y, q_y, e_y))
    )
    return np.array([k * A + a[0] * g_x + a[1] * g_y, A, g_x, g_y, *curvatures])


def _newton(terms: Array, a: Array, only: Array | None) -> Array:
    """Damped, so that it is defined where the line misses the region."""
    g_x, g_y, H_xx, H_xy, H_yy = terms[2:]
    if only is not None:
        e_x, e_y = only
        slope, curvature = (
            g_x * e_x + g_y * e_y,
            H_xx * e_x**2 + 2 * H_xy * e_x * e_y + H_yy * e_y**2,
        )
        return np.asarray(-only * slope / (curvature + np.abs(slope) / np.hypot(*a)))
    damping = 0.5 * np.hypot(g_x, g_y) / np.hypot(*a)
    H_xx, H_yy = H_xx + damping, H_yy + damping
    determinant = H_xx * H_yy - H_xy**2
    return np.asarray([H_xy * g_y - H_yy * g_x, H_xy * g_x - H_xx * g_y] / determinant)


def _least(sides: Array, k: float, pole: Array, a: Array, b: Array, only: Array | None) -> Array:
    """J, the area and the slope; NaN where they are not found."""
    found, rows = np.full((4, a.shape[1]), np.nan), np.arange(a.shape[1])
    terms, reach = _terms(sides, k, pole, a, b), np.ones(len(rows))
    vanished = _VANISHED * np.ptp(sides[0]) * np.ptp(sides[1])
    for _step in range(_MOST_STEPS):
        step = np.nan_to_num(_newton(terms, a, None if only is None else only[:, rows]))
        is_found = np.abs((step * terms[2:4]).sum(0)) <= _CONVERGED * np.abs(terms[0])
        goes_on = ~is_found & (terms[1] > (vanished if k >= 0 else -np.inf))
        found[:, rows[is_found]] = np.concatenate([terms[:2], a])[:, is_found]
        if not goes_on.any():
            break
        rows = rows[goes_on]
        a, step, terms, reach = (x[..., goes_on] for x in (a, step, terms, reach))
        trial = a + reach * step
        tried = _terms(sides, k, pole[:, rows], trial, b[:, rows])
        is_lower = tried[0] <= terms[0] + _CONVERGED * np.abs(terms[0])
        a, terms = np.where(is_lower, trial, a), np.where(is_lower, tried, terms)
        reach = np.where(is_lower, 1.0, reach / 3)
    return found


def _depth(sides: Array, pole: Array, direction: Array) -> Array:
    """How far the region reaches beyond the pole."""
    beyond = (sides[0] - pole[0]) * direction[0] + (sides[1] - pole[1]) * direction[1]
    reached: Array = beyond.max(0)
    return reached


def _line(k: float, pole: Array, a: Array) -> Array:
    return np.array([k - (a * pole).sum(0), *a])


def _centred_at(sides: Array, at: Array) -> tuple[Array, Array]:
    """The area of the block with this centroid, or 0; and its line."""
    areas = (sides[0] * sides[3] - sides[2] * sides[1]) / 2
    centroid = (areas * (sides[:2] + sides[2:])).sum(1) / (3 * areas.sum())
    half_sizes = np.ptp(sides[:2], axis=1) / 2
    towards = (at - centroid) / half_sizes**2
    is_centred = np.hypot(*(at - centroid)) < 1e-6
    direction = np.where(is_centred, [[1.0], [0.0]], towards / np.hypot(*towards))
    depth = _depth(sides, at, direction)
    a = direction / np.where(is_centred, 2 * np.ptp(sides[0]), np.where(depth > 0, depth, np.nan))
    J, _area, *slope = _least(sides, 1.0, at, a, np.zeros_like(a), None)
    area = np.where(is_centred, areas.sum(), np.maximum(np.nan_to_num(J), 0))
    return area, _line(1.0, at, np.where(is_centred, 0.0, slope))


def _with_more_tension(sides: Array, f: float, first: Block, T: Array, pole: Array) -> Block:
    """Where `first` is pressed beyond f. The anchors pull T at the pole."""
    m = first.force * (first.at - pole)
    size = np.hypot(*m)
    direction = m / size
    sideways = np.array([-direction[1], direction[0]])
    J, area, *slope = _least(sides, 0.0, pole, direction, np.zeros_like(m), sideways)
    most = area * size / J
    helps, used = (most > first.force) & (J > 0), size / (f * J)
    holds = helps & (used <= 1)
    direction = np.array(slope) / np.hypot(*slope)
    a = direction / (_depth(sides, pole, direction) * np.sqrt(np.where(holds, 1 - used, np.nan)))
    J, _area, *turned = _least(sides, -1.0, pole, a, m / f, None)
    is_found = -f * J <= most
    force = np.where(is_found, np.maximum(-f * J, first.force), most)
    line = np.where(is_found, _line(-1.0, pole, np.array(turned)), _line(0.0, pole, direction))
    raised = (
        1 + (force - first.force) / T,
        force,
        pole + m / force,
        np.where(is_found, -J, area),
        line,
    )
    kept = (np.where(holds, new, old) for new, old in zip(raised, first, strict=False))
    best = np.where(helps, most, first.force), np.where(helps, area, first.area)
    return Block._make((*kept, *best))


def bearing_block(region: Region, f: float, C: Array, at: Array, T: Array, T_at: Array) -> Block:
    """For the compression C and the anchors' tension T, each with its position. Where the pressure
    would exceed f, both grow by the least amount that brings it down to f, if any does."""
    sides, count = sides_of(region), len(C)
    area, line = np.zeros(count), np.full((3, count), np.nan)
    block = Block(np.ones(count), C.copy(), at.copy(), area, line, C.copy(), area.copy())
    if not sides.size:
        return block

    def in_parts(is_wanted: Flags) -> list[Rows]:
        rows, most = np.flatnonzero(is_wanted), _ELEMENTS_AT_ONCE // sides.shape[1]
        return [rows[first : first + most] for first in range(0, len(rows), most)]

    with np.errstate(all="ignore"):
        for rows in in_parts(C > 0):
            area[rows], line[:, rows] = _centred_at(sides, at[:, rows])
        block.best_area[:] = area
        for rows in in_parts((f * area < C) & (T > 0)):
            first = Block(*(values[..., rows] for values in block))
            raised = _with_more_tension(sides, f, first, T[rows], T_at[:, rows])
            for values, new in zip(block, raised, strict=True):
                values[..., rows] = new
    return block

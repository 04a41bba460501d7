"""Axial forces under a rigid plate: elastic anchors, and concrete that takes only compression.

The strain is a plane, u0 + u1 x + u2 y, which minimises a convex energy. Newton's method finds it;
shortening any step that raises the energy keeps it from cycling between contact states. It is
written for floats, which are quicker for a few load cases, and again for arrays.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from shearkey.calc import Array
from shearkey.mechanics.anchor_plan import Anchors, Extent, Point
from shearkey.mechanics.projected_areas import clipped
from shearkey.mechanics.regions import cut, sides_of

Vector: TypeAlias = tuple[Any, Any, Any]
"""Of floats, or of arrays."""
Matrix: TypeAlias = Sequence[Any] | Array
"""The integrals of 1, x, y, x², xy and y²: a symmetric 3 × 3 stiffness."""

_CONVERGED, _ACCEPTED, _NEGLIGIBLE = 1e-12, 1e-8, 1e-7
_DAMPING = 1e-11  # makes a singular stiffness (one row, no contact) solvable
_MOST_STEPS, _MOST_HALVINGS = 120, 60
_FEW_CASES, _CASES_AT_ONCE, _MOST_STEPS_TOGETHER = 16, 4096, 40


class PlateTension(NamedTuple):
    """Load cases run along the last axis, unless there is only one."""

    forces: Array
    """Of each anchor; negative only under a plate on levelling nuts; NaN with no equilibrium."""
    compression: Array
    compression_at: Array
    plane: Array
    """a, b, c: the plate lifts where a + b x + c y > 0."""
    residual: Array

    @property
    def anchors(self) -> Anchors:
        """Those in tension, for load cases that are alike in it."""
        first = self.forces.reshape(len(self.forces), -1)[:, 0]
        return tuple(np.flatnonzero(first > 0).tolist())

    @property
    def total(self) -> Array:
        total: Array = np.maximum(self.forces, 0).sum(0)
        return total


class _Plate(NamedTuple):
    """Lengths are scaled to about 1, and stiffnesses to that of one anchor."""

    points: list[Point]
    outline: list[Point]
    bedding: float

    def stiffness(self, u: Vector) -> Matrix:
        a, b, c = u
        k = [self.bedding * term for term in _integrals(clipped(self.outline, a, b, c))]
        for x, y in self.points:
            if not self.outline or a + b * x + c * y >= 0:
                k = [k[0] + 1, k[1] + x, k[2] + y, k[3] + x * x, k[4] + x * y, k[5] + y * y]
        return k

    def bed_stiffness(self, u: Array) -> Array:
        """For many planes."""
        if not self.outline:
            return np.zeros((6, u.shape[1]))
        part = cut(sides_of((tuple(self.outline),)), *-u)
        # From an apex on the neutral line and near the contact, a sliver loses no figures.
        x_0, y_0 = ((at * np.abs(part.enters)).sum(0) / 2 for at in (part.x, part.y))
        terms = _triangle(part.triangles(x_0, y_0), x_0, y_0, *part[:4])
        return np.array([self.bedding * term.sum(0) for term in terms])

    def stiffnesses(self, u: Array) -> Array:
        x, y = np.array(self.points).T
        table = np.array([np.ones_like(x), x, y, x * x, x * y, y * y])
        acts = (table[:3].T @ u >= 0) | (not self.outline)
        k: Array = self.bed_stiffness(u) + table @ acts
        return k


def axial_forces(
    points: tuple[Point, ...], bearing: Extent | None, EA: float, E_c: float, loads: Array
) -> PlateTension:
    """`loads` is N, Mx, My at the origin; `bearing` is where the plate can touch the concrete."""
    corners = bearing.corners if bearing else []
    size = max(1.0, *(math.hypot(*point) for point in (*points, *corners)))
    plate = _Plate(_scaled(points, 1 / size), _scaled(corners, 1 / size), E_c * size**2 / EA)
    actions = np.array([loads[0], -loads[2] / size, loads[1] / size])
    scale = np.sqrt((actions**2).sum(0))
    actions /= np.where(scale > 0, scale, 1)
    u, residual = np.zeros_like(actions), np.where(scale > 0, np.nan, 0.0)
    with np.errstate(all="ignore"):
        for first in range(0, len(scale) if len(scale) > _FEW_CASES else 0, _CASES_AT_ONCE):
            rows = slice(first, first + _CASES_AT_ONCE)
            u[:, rows], residual[rows] = _strain_planes(plate, actions[:, rows])
        for row in np.flatnonzero(np.isnan(residual)):
            u[:, row], residual[row] = _strain_plane(plate, tuple(actions[:, row].tolist()))
        strains = u[0] + np.array(plate.points) @ u[1:]
        acts = (strains if bearing else np.abs(strains)) > _NEGLIGIBLE
        forces = np.where(residual < _ACCEPTED, scale * strains * acts + 0.0, np.nan)
        C, *moments = -np.array(_times(plate.bed_stiffness(u), tuple(u)))
        touches = C > _NEGLIGIBLE
        at = np.where(touches, size * np.array(moments) / C, 0.0)
    plane = u / np.array([[1], [size], [size]])
    return PlateTension(forces, np.where(touches, C * scale, 0.0), at, plane, residual * scale)


def _strain_planes(plate: _Plate, loads: Array) -> tuple[Array, Array]:
    """The residual is NaN where they are not found."""
    found, residuals = np.zeros_like(loads), np.full(loads.shape[1], np.nan)
    u = np.array(_solve(plate.stiffness((0.0, 0.0, 0.0)), tuple(loads)))
    k, rows, reach = plate.stiffnesses(u), np.arange(len(residuals)), np.ones(len(residuals))
    for _step in range(_MOST_STEPS_TOGETHER):
        unbalanced = loads - _times(k, tuple(u))
        residual = np.sqrt((unbalanced**2).sum(0))
        is_found = residual < _CONVERGED
        found[:, rows[is_found]], residuals[rows[is_found]] = u[:, is_found], residual[is_found]
        if is_found.all():
            break
        rows, state = rows[~is_found], (u, k, reach, loads, unbalanced)
        u, k, reach, loads, unbalanced = (each[..., ~is_found] for each in state)
        trial = u + reach * np.array(_solve(k, tuple(unbalanced)))
        tried, energy = plate.stiffnesses(trial), _energy(k, tuple(u), tuple(loads))
        is_lower = _energy(tried, tuple(trial), tuple(loads)) <= energy + 1e-9 * np.abs(energy)
        u, k = np.where(is_lower, trial, u), np.where(is_lower, tried, k)
        reach = np.where(is_lower, 1.0, reach / 4)
    return found, residuals


def _energy(k: Matrix, u: Vector, loads: Vector) -> Any:
    return _dot(_times(k, u), u) / 2 - _dot(loads, u)


def _strain_plane(plate: _Plate, loads: Vector) -> tuple[Vector, float]:
    u = _solve(plate.stiffness((0.0, 0.0, 0.0)), loads)
    k = plate.stiffness(u)
    for _step in range(_MOST_STEPS):
        unbalanced = _plus(loads, _times(k, u), -1)
        if math.hypot(*unbalanced) < _CONVERGED:
            break
        energy = _energy(k, u, loads)
        direction = _solve(k, unbalanced)
        for halving in range(_MOST_HALVINGS):
            trial = _plus(u, direction, 0.5**halving)
            k = plate.stiffness(trial)
            if _energy(k, trial, loads) <= energy + 1e-9 * abs(energy):
                break
        u = trial
    return u, math.hypot(*_plus(loads, _times(k, u), -1))


def _integrals(polygon: Sequence[Point]) -> Matrix:
    if len(polygon) < 3:
        return (0.0,) * 6
    # Triangles from one corner: a sliver far from the origin then loses no figures.
    x_0, y_0 = polygon[0]
    triangles = [
        _triangle(
            ((x_1 - x_0) * (y_2 - y_0) - (x_2 - x_0) * (y_1 - y_0)) / 2,
            x_0,
            y_0,
            x_1,
            y_1,
            x_2,
            y_2,
        )
        for (x_1, y_1), (x_2, y_2) in pairwise(polygon[1:])
    ]
    return [sum(terms) for terms in zip(*triangles, strict=True)]


def _triangle(area: Any, *corners: Any) -> Matrix:
    x_0, y_0, x_1, y_1, x_2, y_2 = corners
    x, y = x_0 + x_1 + x_2, y_0 + y_1 + y_2
    return (
        area,
        area * x / 3,
        area * y / 3,
        area * (x * x + x_0 * x_0 + x_1 * x_1 + x_2 * x_2) / 12,
        area * (x * y + x_0 * y_0 + x_1 * y_1 + x_2 * y_2) / 12,
        area * (y * y + y_0 * y_0 + y_1 * y_1 + y_2 * y_2) / 12,
    )


def _solve(k: Matrix, f: Vector) -> Vector:
    damping = _DAMPING * (1 + k[0])
    k_00, k_11, k_22 = k[0] + damping, k[3] + damping, k[5] + damping
    l_1, l_2 = k[1] / k_00, k[2] / k_00
    d_1, coupling = k_11 - l_1 * k[1], k[4] - l_1 * k[2]
    l_3 = coupling / d_1
    f_1 = f[1] - l_1 * f[0]
    u_2 = (f[2] - l_2 * f[0] - l_3 * f_1) / (k_22 - l_2 * k[2] - l_3 * coupling)
    u_1 = f_1 / d_1 - l_3 * u_2
    return f[0] / k_00 - l_1 * u_1 - l_2 * u_2, u_1, u_2


def _times(k: Matrix, u: Vector) -> Vector:
    a, b, c = u
    return (
        k[0] * a + k[1] * b + k[2] * c,
        k[1] * a + k[3] * b + k[4] * c,
        k[2] * a + k[4] * b + k[5] * c,
    )


def _plus(a: Vector, b: Vector, times: float) -> Vector:
    return a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]


def _dot(a: Vector, b: Vector) -> Any:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _scaled(points: Sequence[Point], factor: float) -> list[Point]:
    return [(float(x * factor), float(y * factor)) for x, y in points]

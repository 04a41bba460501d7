"""Axial forces under a rigid plate: elastic anchors, and concrete that takes only compression.

The strain is a plane, u0 + u1 x + u2 y, which minimises a convex energy. Newton's method finds it;
shortening any step that raises the energy keeps it from cycling between contact states.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from shearkey.mechanics.anchor_plan import Anchors, Extent, Point
from shearkey.mechanics.projected_areas import clipped

Vector: TypeAlias = tuple[float, float, float]
Matrix: TypeAlias = Sequence[float]
"""The integrals of 1, x, y, x², xy and y²: a symmetric 3 × 3 stiffness."""

_CONVERGED, _ACCEPTED, _NEGLIGIBLE = 1e-12, 1e-8, 1e-7
_DAMPING = 1e-11  # makes a singular stiffness (one row, no contact) solvable
_MOST_STEPS, _MOST_HALVINGS = 120, 60


class PlateTension(NamedTuple):
    forces: tuple[float, ...]
    """Of each anchor; negative only under a plate on levelling nuts."""
    compression: float = 0.0
    compression_at: Point = (0.0, 0.0)
    peak_pressure: float = 0.0
    contact: tuple[Point, ...] = ()
    residual: float = 0.0

    @property
    def anchors(self) -> Anchors:
        """Those in tension."""
        return tuple(index for index, force in enumerate(self.forces) if force > 0)

    @property
    def total(self) -> float:
        return sum(force for force in self.forces if force > 0)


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


@lru_cache(maxsize=1024)
def axial_forces(
    points: tuple[Point, ...], bearing: Extent | None, EA: float, E_c: float, loads: Vector
) -> PlateTension | None:
    """`loads` is N, Mx, My at the origin; `bearing` is where the plate can touch the concrete.
    None if the plate cannot be in equilibrium."""
    corners = bearing.corners if bearing else []
    size = max(1.0, *(math.hypot(*point) for point in (*points, *corners)))
    N, M_x, M_y = loads
    scale = math.hypot(N, M_x / size, M_y / size)
    if scale == 0:
        return PlateTension((0.0,) * len(points))
    plate = _Plate(_scaled(points, 1 / size), _scaled(corners, 1 / size), E_c * size**2 / EA)
    u, residual = _strain_plane(plate, (N / scale, -M_y / size / scale, M_x / size / scale))
    if not residual < _ACCEPTED:
        return None
    strains = [u[0] + u[1] * x + u[2] * y for x, y in plate.points]
    forces = tuple(scale * e if (e if bearing else abs(e)) > _NEGLIGIBLE else 0.0 for e in strains)
    contact = clipped(plate.outline, *u)
    C, C_x, C_y = (-plate.bedding * term for term in _times(_integrals(contact), u))
    if C <= _NEGLIGIBLE:
        return PlateTension(forces, residual=residual * scale)
    peak = -min(u[0] + u[1] * x + u[2] * y for x, y in contact) * scale * E_c / EA
    centre = size * C_x / C, size * C_y / C
    return PlateTension(
        forces, C * scale, centre, peak, tuple(_scaled(contact, size)), residual * scale
    )


def _strain_plane(plate: _Plate, loads: Vector) -> tuple[Vector, float]:
    u = _solve(plate.stiffness((0.0, 0.0, 0.0)), loads)
    k = plate.stiffness(u)
    for _step in range(_MOST_STEPS):
        resisted = _times(k, u)
        unbalanced = _plus(loads, resisted, -1)
        if math.hypot(*unbalanced) < _CONVERGED:
            break
        energy = _dot(resisted, u) / 2 - _dot(loads, u)
        direction = _solve(k, unbalanced)
        for halving in range(_MOST_HALVINGS):
            trial = _plus(u, direction, 0.5**halving)
            k = plate.stiffness(trial)
            reached = _dot(_times(k, trial), trial) / 2 - _dot(loads, trial)
            if reached <= energy + 1e-9 * abs(energy):
                break
        u = trial
    return u, math.hypot(*_plus(loads, _times(k, u), -1))


def _integrals(polygon: Sequence[Point]) -> Matrix:
    if len(polygon) < 3:
        return (0.0,) * 6
    # Triangles from one corner: a sliver far from the origin then loses no figures.
    x_0, y_0 = polygon[0]
    A = S_x = S_y = I_xx = I_xy = I_yy = 0.0
    for (x_1, y_1), (x_2, y_2) in pairwise(polygon[1:]):
        area = ((x_1 - x_0) * (y_2 - y_0) - (x_2 - x_0) * (y_1 - y_0)) / 2
        x, y = x_0 + x_1 + x_2, y_0 + y_1 + y_2
        A += area
        S_x += area * x / 3
        S_y += area * y / 3
        I_xx += area * (x * x + x_0 * x_0 + x_1 * x_1 + x_2 * x_2) / 12
        I_xy += area * (x * y + x_0 * y_0 + x_1 * y_1 + x_2 * y_2) / 12
        I_yy += area * (y * y + y_0 * y_0 + y_1 * y_1 + y_2 * y_2) / 12
    return A, S_x, S_y, I_xx, I_xy, I_yy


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


def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _scaled(points: Sequence[Point], factor: float) -> list[Point]:
    return [(float(x * factor), float(y * factor)) for x, y in points]

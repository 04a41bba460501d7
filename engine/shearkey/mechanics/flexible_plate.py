"""A plate that bends between its profile, its anchors and the concrete.

Mindlin rectangles with MITC4 shear. The nodes under the profile's walls follow its plane; anchors
are springs that take only tension, and the concrete is a bed that takes only compression. The
plate's flexibility is found once, so a load case solves only for the springs that act.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Flags
from shearkey.mechanics.anchor_plan import Extent, Point, lines
from shearkey.mechanics.profile import Profile

E_PLATE, _POISSON = 210_000.0, 0.3
CELLS = 10
"""Along the plate's longer side, at least."""
_FINER = {"flat": 1.4, "tube": 1.4}
"""A flat bar brings few grid lines of its own, and a tube follows none."""
_MOST_ANCHOR_LINES, _MOST_ROUNDS, _NEGLIGIBLE = 12, 30, 1e-7


@dataclass(frozen=True, eq=False)
class Mesh:
    """Its points are the anchors, and then the nodes, with y running fastest."""

    xs: Array
    ys: Array
    planes: Array
    """1, x and y of each point."""
    flexibility: Array
    """Each point's deflection under a unit force at each, with the walls held."""


class Springs(NamedTuple):
    anchor: float
    bed: float
    """Per unit area."""
    contact: Extent | None
    """None on levelling nuts, where the anchors act both ways."""


class Bent(NamedTuple):
    """Forces pull the plate down; a deflection lifts it."""

    anchors: Array
    bed: Array
    deflection: Array
    """Of each node."""


def _get_lines(coordinates: Iterable[float]) -> bool:
    return len(lines(coordinates)) <= _MOST_ANCHOR_LINES


def has_node_at_each(anchors: tuple[Point, ...]) -> bool:
    """Otherwise their forces are rough: up to a sixth too high, in trials."""
    return all(map(_get_lines, zip(*anchors, strict=True)))


def _grid(plate: Extent, profile: Profile, anchors: list[float], axis: int, cell: float) -> Array:
    low, high = plate.bounds(axis)
    faces = [at for wall in profile.walls for at in wall.bounds(axis)]
    if profile.kind == "tube":  # so that nodes lie on its wall, about a cell apart
        radius = (profile.depth - profile.web) / 2
        angles = np.linspace(0, math.pi, 2 * max(math.ceil(radius * math.pi / 2 / cell), 2) + 1)
        faces = (profile.centre[axis] + radius * np.cos(angles)).tolist()
    wanted = faces + (anchors if _get_lines(anchors) else [])
    stops = [low, *lines(at for at in wanted if low + 1 < at < high - 1), high]
    parts = [
        np.linspace(a, b, math.ceil((b - a) / cell - 1e-9) + 1)[1:] for a, b in pairwise(stops)
    ]
    return np.concatenate([[low], *parts])


def _line_matrices(at: Array, G: float) -> Array:
    """For linear shape functions N along a line of nodes: the integrals of N' N', N N and N' N;
    then those of the shear, which is taken at the cells' middles."""
    h, first = np.diff(at), np.eye(len(at) - 1, len(at))
    second = np.roll(first, 1, axis=1)
    slope, mean = second - first, (first + second) / 2
    products = mean.T * h @ mean + slope.T * h @ slope / 12
    shear = G * slope.T / h @ slope, G * slope.T @ mean, G * mean.T * h @ mean
    return np.array([slope.T / h @ slope, products, slope.T @ mean, *shear])


def _stiffness(xs: Array, ys: Array, t: float) -> tuple[Array, Array]:
    """As a sum of products of matrices along x and along y. Along y come w, then both slopes."""
    D, G = E_PLATE * t**3 / (12 * (1 - _POISSON**2)), 5 / 6 * E_PLATE / (2 + 2 * _POISSON) * t
    twist, cross = D * (1 - _POISSON) / 2, D * _POISSON
    S_x, M_x, C_x, ww_x, wb_x, bb_x = _line_matrices(xs, G)
    S, M, C, ww, wb, bb = _line_matrices(ys, G)
    terms = [
        (S_x, {(1, 1): D * M, (2, 2): twist * M}),
        (M_x, {(0, 0): ww, (0, 2): -wb, (2, 0): -wb.T, (1, 1): twist * S, (2, 2): D * S + bb}),
        (C_x, {(1, 2): cross * C.T, (2, 1): twist * C.T}),
        (C_x.T, {(2, 1): cross * C, (1, 2): twist * C}),
        (ww_x, {(0, 0): M}),
        (wb_x, {(0, 1): -M}),
        (wb_x.T, {(1, 0): -M}),
        (bb_x, {(1, 1): M}),
    ]
    along_y = np.zeros((len(terms), 3, len(ys), 3, len(ys)))
    for term, (_along_x, blocks) in zip(along_y, terms, strict=True):
        for (row, column), block in blocks.items():
            term[row, :, column] = block
    return np.array([term[0] for term in terms]), along_y.reshape(len(terms), 3 * len(ys), -1)


def _is_held(xs: Array, ys: Array, profile: Profile, cell: float) -> Flags:
    x, y = np.meshgrid(xs, ys, indexing="ij")
    if profile.kind == "tube":
        r = np.hypot(x - profile.centre[0], y - profile.centre[1])
        held: Flags = np.abs(r - (profile.depth - profile.web) / 2) <= max(
            profile.web / 2, 1.5, cell / 4
        )
        return held
    inside = [
        (x > a - 1.01) & (x < b + 1.01) & (y > c - 1.01) & (y < d + 1.01)
        for a, b, c, d in profile.walls
    ]
    return np.asarray(np.any(inside, axis=0))


def _node_flexibility(xs: Array, ys: Array, t: float, is_held: Flags) -> Array:
    """The stiffness is block tridiagonal, a block for each grid line."""
    (along_x, along_y), n_x, n_y = _stiffness(xs, ys, t), len(xs), len(ys)
    is_free = np.tile(~is_held, 3)

    def block(i: int, j: int) -> Array:
        own: Array = np.tensordot(along_x[:, i, j], along_y, 1) * np.outer(is_free[i], is_free[j])
        return own + np.diag(~is_free[i]) if i == j else own

    solved, carried = np.zeros((n_x, 3 * n_y, n_x * n_y)), []
    upper = carry = np.zeros((3 * n_y, 3 * n_y))
    for i in range(n_x):
        inverse, reached = np.linalg.inv(block(i, i) - upper.T @ carry), slice((i + 1) * n_y)
        loads = -upper.T @ solved[i - 1, :, reached]
        loads[:n_y, -n_y:] += np.diag(~is_held[i])
        solved[i, :, reached] = inverse @ loads
        upper = block(i, min(i + 1, n_x - 1))
        carried.append(carry := inverse @ upper)
    for i in reversed(range(n_x - 1)):
        solved[i] -= carried[i] @ solved[i + 1]
    return solved[:, :n_y].reshape(n_x * n_y, -1)


@lru_cache(maxsize=12)
def mesh(
    plate: Extent, t: float, profile: Profile, points: tuple[Point, ...], cells: int = CELLS
) -> Mesh:
    cells = round(cells * _FINER.get(profile.kind, 1))
    cell = max(plate.x_max - plate.x_min, plate.y_max - plate.y_min) / cells
    xs, ys = (_grid(plate, profile, [p[axis] for p in points], axis, cell) for axis in (0, 1))
    nodes = _node_flexibility(
        xs, ys, t, _is_held(xs, ys, profile, max(np.diff(xs).max(), np.diff(ys).max()))
    )
    places = np.array([*points, *((x, y) for x in xs for y in ys)])
    on_x, on_y = (
        np.array([np.interp(places[: len(points), axis], at, hat) for hat in np.eye(len(at))]).T
        for axis, at in enumerate((xs, ys))
    )
    shares = (on_x[:, :, None] * on_y[:, None, :]).reshape(len(points), -1)
    across = shares @ nodes
    flexibility = np.block([[across @ shares.T, across], [across.T, nodes]])
    return Mesh(xs, ys, np.column_stack([np.ones(len(places)), places]), flexibility)


@lru_cache(maxsize=12)
def _spring_rates(model: Mesh, springs: Springs) -> Array:
    def widths(at: Array, axis: int) -> Array:
        borders = np.concatenate([at[:1], (at[1:] + at[:-1]) / 2, at[-1:]])
        return np.diff(borders.clip(*springs.contact.bounds(axis))) if springs.contact else 0 * at

    bed = springs.bed * np.outer(widths(model.xs, 0), widths(model.ys, 1)).ravel()
    return np.concatenate([np.full(len(model.planes) - len(bed), springs.anchor), bed])


@lru_cache(maxsize=64)
def bent(
    model: Mesh, springs: Springs, loads: tuple[float, ...], start: tuple[float, ...]
) -> Bent | None:
    """`loads` is N, Mx, My at the origin; `start` the plane of a rigid plate under them. None if
    the springs that act are not found."""
    rates, count = _spring_rates(model, springs), len(model.planes) - model.xs.size * model.ys.size
    is_anchor, exists = np.arange(len(rates)) < count, rates > 0
    size = np.abs(model.planes).max()
    planes, actions = (
        model.planes / [1, size, size],
        np.array([loads[0], -loads[2] / size, loads[1] / size]),
    )

    def acting(w: Array) -> Flags:
        return exists & np.where(is_anchor, (w > 0) | (springs.contact is None), w < 0)

    for acts in (acting(model.planes @ start) | is_anchor, exists):
        for _round in range(_MOST_ROUNDS):
            on = np.flatnonzero(acts)
            rows = model.flexibility[on]
            system = rows[:, on]
            system.flat[:: len(on) + 1] += 1 / rates[on]
            Z = np.linalg.solve(system, planes[on])
            stiffness = planes[on].T @ Z  # singular where one row of anchors holds it all
            u = np.linalg.solve(stiffness + 1e-12 * springs.anchor * np.eye(3), actions)
            forces = Z @ u
            w = planes @ u - forces @ rows
            floor = _NEGLIGIBLE * np.abs(forces).sum()
            is_wrong = (acting(w) != acts) & (np.abs(w) * rates > floor)
            if not is_wrong.any():
                if np.abs(planes[on].T @ forces - actions).max() > 1e-6 * np.abs(actions).max():
                    break
                found = np.zeros(len(rates))
                found[on] = forces * (np.abs(forces) > floor)
                return Bent(found[:count], found[count:], w[count:])
            acts = acts ^ is_wrong
    return None

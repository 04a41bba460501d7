"""Bars placed together: which of them collide, and where another finds room."""

from collections.abc import Callable, Iterable
from itertools import product

import numpy as np
from numpy.typing import NDArray

from shearkey.mechanics.bent_bars import Bar
from shearkey.text import Text

Array = NDArray[np.float64]
OVERLAP = 1.0
"""By how many mm two bars may cut into each other and still be said to touch."""
_MOST_TRIES = 2000
_ROWS_AT_ONCE = 64


def _segments(bar: Bar) -> Array:
    """Rows of start, end, radius and the number of the copy."""
    curves = np.array(bar.curve)[None] + np.array(bar.places).reshape(-1, 1, 3)
    copies, points = curves.shape[:2]
    rows = np.empty((copies, points - 1, 8))
    rows[..., :3], rows[..., 3:6] = curves[:, :-1], curves[:, 1:]
    rows[..., 6], rows[..., 7] = (bar.d - OVERLAP) / 2, np.arange(copies)[:, None]
    return rows.reshape(-1, 8)


def _boxes(rows: Array) -> tuple[Array, Array]:
    start, end, radius = rows[:, :3], rows[:, 3:6], rows[:, 6:7]
    return np.minimum(start, end) - radius, np.maximum(start, end) + radius


def _distances(first: Array, second: Array) -> Array:
    """Between the segments of each pair of rows."""

    def dot(a: Array, b: Array) -> Array:
        return np.asarray((a * b).sum(axis=1))

    u, v = first[:, 3:6] - first[:, :3], second[:, 3:6] - second[:, :3]
    w = first[:, :3] - second[:, :3]
    uu, vv, uv, uw, vw = dot(u, u) + 1e-12, dot(v, v) + 1e-12, dot(u, v), dot(u, w), dot(v, w)
    s = ((uv * vw - vv * uw) / np.maximum(uu * vv - uv**2, 1e-12)).clip(0, 1)
    t = ((uv * s + vw) / vv).clip(0, 1)
    s = ((uv * t - uw) / uu).clip(0, 1)
    gap = w + s[:, None] * u - t[:, None] * v
    return np.sqrt(dot(gap, gap))


def _meeting(first: Array, second: Array) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The rows of each that collide, in pairs."""
    (low, high), (other_low, other_high) = _boxes(first), _boxes(second)
    stride, found = _ROWS_AT_ONCE, [np.empty((2, 0), np.intp)]
    for start in range(0, len(first), stride):
        below, above = low[start : start + stride], high[start : start + stride]
        near = np.flatnonzero(((other_low < above.max(0)) & (other_high > below.min(0))).all(1))
        overlap = (below[:, None] < other_high[near]) & (above[:, None] > other_low[near])
        i, j = np.nonzero(overlap.all(2))
        i, j = i + start, near[j]
        hit = _distances(first[i], second[j]) < first[i, 6] + second[j, 6]
        found.append(np.array([i[hit], j[hit]]))
    rows, others = np.concatenate(found, axis=1)
    return rows, others


class Cage:
    def __init__(self, bars: Iterable[Bar] = ()) -> None:
        self.bars: list[Bar] = []
        self._rows: Array = np.empty((0, 8))
        self._tries = 0
        self.limits = np.array([[-np.inf] * 3, [np.inf] * 3])
        """The lowest and highest corners of the box that further bars must keep within."""
        self._worked: dict[Text, int] = {}
        for bar in bars:
            self.add(bar)

    def add(self, bar: Bar) -> Bar:
        self.bars.append(bar)
        self.avoid(bar)
        return bar

    def avoid(self, bar: Bar) -> None:
        self._rows = np.concatenate([self._rows, _segments(bar)])

    def has_room_for(self, bar: Bar) -> bool:
        self._tries += 1
        if not bar.can_be_bent:
            return False
        rows = _segments(bar)
        low, high = _boxes(rows)
        if (low < self.limits[0]).any() or (high > self.limits[1]).any():
            return False
        if len(_meeting(rows[rows[:, 7] == 0], self._rows)[0]):  # the first copy usually tells
            return False
        self._tries += (len(bar.places) - 1) // 2
        return len(bar.places) == 1 or not len(_meeting(rows, self._rows)[0])

    def fit(
        self, make: Callable[..., Bar], *choices: Iterable[object], remembers: bool = True
    ) -> Bar:
        """Adds the bar made from the first combination of choices that has room, varying the
        last choice soonest. If it `remembers`, what served the last of its role is tried first.
        If none has room, the very first goes in, and collides."""
        ways = list(product(*choices))
        wanted = make(*ways[0])
        last = self._worked.get(wanted.role, 0) if remembers else 0
        for way in (last, *range(len(ways))) if 0 < last < len(ways) else range(len(ways)):
            if self._tries > _MOST_TRIES:
                break
            if self.has_room_for(bar := make(*ways[way]) if way else wanted):
                self._worked[wanted.role] = way
                return self.add(bar)
        return self.add(wanted)


def collisions(bars: Iterable[Bar]) -> list[tuple[Bar, Bar]]:
    """A bar is paired with itself where two of its copies collide."""
    listed = [bar for bar in bars if bar.places]
    if not listed:
        return []
    each = [_segments(bar) for bar in listed]
    rows, owners = np.concatenate(each), np.repeat(np.arange(len(each)), [len(e) for e in each])
    found = []
    for number, (bar, own) in enumerate(zip(listed, each, strict=True)):
        first = int(np.searchsorted(owners, number))
        i, j = _meeting(own, rows[first:])
        is_other = (owners[first + j] != number) | (own[i, 7] != rows[first + j, 7])
        for other in (listed[k] for k in np.unique(owners[first + j[is_other]])):
            are_welded = bar.is_welded and other.is_welded and bar.role != other.role
            if not are_welded:
                found.append((bar, other))
    return found


def nudges(step: float, most: float) -> list[float]:
    """0, then further and further to either side."""
    count = min(int(most / step), 16)
    return [0.0, *(side * step * n for n in range(1, count + 1) for side in (1, -1))]

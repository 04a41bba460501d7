"""The lines and points of one plotting area, and the letters that name the lines."""

from collections.abc import Sequence

import numpy as np

from shearkey.calc import Array
from shearkey.figures import chart
from shearkey.figures.chart.axes import is_inside, visible_runs
from shearkey.figures.chart.keys import POINTS, Key
from shearkey.figures.chart.panel import PlotArea
from shearkey.figures.drawing import Mark, Point, Rect

_SAMPLING = 0.4  # ems between the places noted along a line
_STRETCH = 30  # ems of line for each letter
_CANDIDATES = 9


class Plotted:
    def __init__(self, panel: PlotArea) -> None:
        self._panel = panel
        self._traces: list[tuple[Key, list[Point]]] = []
        self.lines: list[Mark] = []
        self.tags: list[Mark] = []
        self.points: list[Mark] = []
        self.occupied: list[Point] = []
        """Places that a label should not hide."""
        self.taken: list[Rect] = []
        """Places that it must not."""

    def add(self, kind: chart.Mark, xs: Array, ys: Array, key: Key) -> None:
        """`xs` and `ys` are shares of the axes."""
        if kind in POINTS:
            for shares in dict.fromkeys(zip(xs.tolist(), ys.tolist(), strict=True)):
                if all(map(is_inside, shares)):
                    self._add_point(kind, self._panel.at(*shares), key)
            return
        trace: list[Point] = []
        for run in visible_runs(xs, ys):
            points = [self._panel.at(*shares) for shares in run]
            self.lines.append(key.line(points, kind))
            trace += _evenly_along(points, _SAMPLING * key.size)
        self.occupied += trace
        self._traces.append((key, trace))

    def _add_point(self, kind: chart.Mark, centre: Point, key: Key) -> None:
        reach = (-0.5 * key.size, 0, 0.5 * key.size)
        self.occupied += [(centre[0] + dx, centre[1] + dy) for dx in reach for dy in reach]
        self.points += key.marker(centre, kind)

    def tag_lines(self) -> None:
        """On each stretch of a line, its letter goes where the least else is near."""
        size, area = self._panel.size, self._panel.area
        xs, ys = np.array(self.occupied).reshape(-1, 2).T

        def crowding(place: Rect) -> int:
            x, y = (place.left + place.right) / 2, (place.top + place.bottom) / 2
            return int(((xs - x) ** 2 + (ys - y) ** 2 < (1.2 * size) ** 2).sum()) // 4

        for key, trace in self._traces:
            stretches = min(round(len(trace) * _SAMPLING / _STRETCH), 3) or 1
            for stretch in range(stretches if trace and key.letter else 0):
                # Each line starts its search elsewhere, so that the letters do not bunch.
                first = 0.5 + 0.38 * key.index
                shares = ((first + n / _CANDIDATES) % 1 for n in range(_CANDIDATES))
                along = ((stretch + 0.1 + 0.8 * share) / stretches for share in shares)
                centres = [trace[int(share * len(trace))] for share in along]
                places = {
                    Rect(x - 0.6 * size, y - 0.6 * size, x + 0.6 * size, y + 0.6 * size): (x, y)
                    for x, y in centres
                    if area.left + 0.2 * size < x < area.right - 0.2 * size
                }
                free = [place for place in places if not any(map(place.overlaps, self.taken))]
                if free:
                    self.taken.append(min(free, key=crowding))
                    self.tags += key.tag(places[self.taken[-1]])


def _evenly_along(points: Sequence[Point], step: float) -> list[Point]:
    xs, ys = np.array(points).T
    distances = np.concatenate([[0], np.hypot(np.diff(xs), np.diff(ys)).cumsum()])
    at = np.arange(0, distances[-1] + 1e-9, step)
    along = np.interp(at, distances, xs).tolist(), np.interp(at, distances, ys).tolist()
    return list(zip(*along, strict=True))

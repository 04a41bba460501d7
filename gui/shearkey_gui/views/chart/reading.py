"""What the pointer, or the keyboard's cursor, is on."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF

from shearkey.figures.drawing import Circle, Mark, Path, Point, Rect
from shearkey.figures.palette import Palette
from shearkey.units import Display
from shearkey_gui.views.chart.content import Ruler, Stop, Trace
from shearkey_gui.views.chart.pane import LINES, Pane

_POINT_REACH, _CURVE_REACH = 9, 16


class Readout(NamedTuple):
    at: Point
    lines: Sequence[str]
    pointer: Mark
    """What shows the thing that is read, which the first line then names."""
    pick: int | None = None
    """The stop or the bar that it is."""


class Reader(NamedTuple):
    panes: Sequence[Pane]
    stops: Sequence[Stop]
    display: Display
    palette: Palette

    def at(self, point: QPointF) -> Readout | None:
        for pane in self.panes:
            layer, (x, y) = pane.layer, pane.vb.mapSceneToView(point).toTuple()
            if layer.categories and 0 < y < 1 and point.x() <= pane.box.right():
                return self._bar(round(layer.y.value_at(y)), point.x())
            if layer.categories or not pane.box.contains(point):
                continue
            if self.stops:
                gaps = [abs(stop.value - layer.x.value_at(x)) for stop in self.stops]
                return self._stop(gaps.index(min(gaps)), point.y())
            return self._nearest(pane, point)
        return None

    def by_keys(self, across: int, down: int) -> Readout | None:
        """`across` counts points from the left and `down` counts series; both wrap around."""
        if self.stops:
            return self._stop(across % len(self.stops), self.panes[0].box.center().y())
        if self.panes and (rows := len(self.panes[0].layer.categories)):
            return self._bar(down % rows, self.panes[0].box.center().x())
        series = []
        for pane in self.panes:
            (left, right), (low, high) = pane.vb.viewRange()
            for each in pane.layer.traces:
                inside = (each.x >= left) & (each.x <= right) & (each.y >= low) & (each.y <= high)
                if order := sorted(np.flatnonzero(inside), key=each.x.__getitem__):
                    series.append((pane, each, float(order[across % len(order)])))
        return self._on_trace(*series[down % len(series)]) if series else None

    def _stated(self, ruler: Ruler, share: float) -> str:
        value = self.display.quantity(ruler.value_at(share), ruler.axis.unit)
        return f"{self.display.text(ruler.axis.title)}: {value}"

    def _nearest(self, pane: Pane, point: QPointF) -> Readout | None:
        """A point within reach comes before any curve."""
        found = []
        for trace in pane.layer.traces:
            dx, dy = (pane.pixels(trace.x, trace.y) - (point.x(), point.y())).T
            is_curve, along = trace.look.mark in LINES, np.zeros(len(dx))
            if is_curve:
                run, rise, dx, dy = np.diff(dx), np.diff(dy), dx[:-1], dy[:-1]
                along = np.clip(-(dx * run + dy * rise) / (run**2 + rise**2 + 1e-12), 0, 1)
                dx, dy = dx + along * run, dy + along * rise
            gaps = np.nan_to_num(np.hypot(dx, dy), nan=np.inf)
            if gaps.min(initial=np.inf) <= (_CURVE_REACH if is_curve else _POINT_REACH):
                index = int(gaps.argmin())
                found.append((gaps[index] + is_curve * _POINT_REACH, trace, index + along[index]))
        return self._on_trace(pane, *min(found, key=lambda each: each[0])[1:]) if found else None

    def _on_trace(self, pane: Pane, trace: Trace, index: float) -> Readout:
        """`index` has a fraction between two points of a curve."""
        x, y = (float(np.interp(index, np.arange(len(v)), v)) for v in (trace.x, trace.y))
        is_named = index.is_integer() and index < len(trace.names)
        name, label = trace.names[int(index)][:200] if is_named else "", trace.label
        lines = [name] if label in name else [name, label] if name else [label]
        lines += [self._stated(pane.layer.x, x), self._stated(trace.y_ruler, y)]
        at = tuple(pane.pixels(x, y))
        return Readout(at, lines, Circle(at, 6, self.palette.ink, width=1.4))

    def _stop(self, index: int, y: float) -> Readout:
        pane, stop, accent = self.panes[0], self.stops[index], self.palette.accent
        x, area = pane.pixels(pane.layer.x.share(stop.value), 0)[0], pane.box
        inside = min(max(x, area.left()), area.right())  # the keys also reach those out of view
        line = Path([(x, area.top()), (x, area.bottom())], accent if x == inside else None)
        return Readout((inside, y), stop.lines, line, index)

    def _bar(self, row: int, x: float) -> Readout:
        pane, layer, accent = self.panes[0], self.panes[0].layer, self.palette.accent
        top, bottom = (pane.pixels(0, layer.y.share(row + half))[1] for half in (-0.5, 0.5))
        band = Rect(2, top, pane.box.right(), bottom).filled(accent, 0.1)
        parts = [
            f"{part.label}: {self.display.quantity(length, layer.x.axis.unit)}"
            for part in layer.traces
            if part.starts is not None and layer.names_parts
            if (length := layer.x.value_at(part.x[row]) - layer.x.value_at(part.starts[row]))
        ]
        lines = [layer.categories[row], *(parts or [layer.captions[row]])]
        return Readout((x, bottom), lines, band, row)

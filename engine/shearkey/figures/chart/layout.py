"""Charts and bars as drawings. Series differ in letter, marker or hatching as well as in colour."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

import numpy as np
from numpy.typing import ArrayLike

from shearkey.calc import Array, Status
from shearkey.calc.checks import RESERVED_PASS
from shearkey.figures.chart import Axis, Bars, Chart, Guide, Series
from shearkey.figures.chart.axes import AxisScale, scale_for
from shearkey.figures.chart.keys import POINTS, Key, legend
from shearkey.figures.chart.panel import PlotArea, upright_axis_width
from shearkey.figures.chart.series import Plotted
from shearkey.figures.drawing import Drawing, Mark, Rect, Run
from shearkey.figures.fonts import text_width, wrapped
from shearkey.figures.palette import Palette
from shearkey.text import Text, _
from shearkey.units import Display

_LEGEND_SHARE = 0.28
_UPPER_SHARE = 0.64
_HEAD, _FOOT, _BETWEEN = 0.7, 3.3, 1.5  # ems above, below and between plots


def preferred_height(plot: Chart | Bars, size: float) -> float:
    if isinstance(plot, Bars):
        return size * (min(2.7 * len(plot.categories), 55) + _HEAD + _FOOT + 1.5)
    return size * (36 if plot.below else 26)


def layout_plot(
    plot: Chart | Bars, width: float, height: float, size: float, palette: Palette, display: Display
) -> Drawing:
    """`size` is that of the text. The drawing is taller than `height` if its words need it."""
    painter = _Painter(width, height, size, palette, display)
    return painter.bars(plot) if isinstance(plot, Bars) else painter.chart(plot)


@dataclass(frozen=True)
class _Painter:
    width: float
    height: float
    size: float
    palette: Palette
    display: Display

    def _with_legend(self, entries: Sequence[tuple[str, list[Mark]]]) -> tuple[Drawing, float]:
        """The drawing so far, and the width that is left for the plot."""
        size, room = self.size, _LEGEND_SHARE * self.width
        key = legend(entries, size, room - 2 * size, self.palette.ink)
        drawing = Drawing(self.width, max(self.height, key.height + _HEAD * size))
        drawing.place(key, self.width - room + 2 * size, _HEAD * size)
        return drawing, self.width - (room if entries else 2 * size)

    def _scale(self, axis: Axis, values: list[ArrayLike], room: float, ems: float) -> AxisScale:
        return scale_for(axis, values, room / (ems * self.size), self.display)

    def _guides(
        self, guides: Sequence[Guide], x: AxisScale, y: AxisScale
    ) -> list[tuple[float, bool, str]]:
        return [
            (float(share[0]), guide.vertical, self.display.text(guide.label or ""))
            for guide in guides
            for share in [(x if guide.vertical else y).share(guide.value)]
        ]

    def chart(self, chart: Chart) -> Drawing:
        size, plots = self.size, [chart, *([chart.below] if chart.below else [])]
        every = [series for plot in plots for series in plot.series]
        keys = self._keys(every)
        drawing, right = self._with_legend([self._entry(every, *key) for key in keys.items()])
        room = drawing.height - (_HEAD + _FOOT + _BETWEEN * (len(plots) - 1)) * size
        heights = [room * _UPPER_SHARE, room * (1 - _UPPER_SHARE)] if chart.below else [room]
        scales = [self._upright_scales(*pair) for pair in zip(plots, heights, strict=True)]
        reaches = [
            [upright_axis_width(scale, height, size) for scale in pair] + [0]
            for pair, height in zip(scales, heights, strict=True)
        ]
        left, right = max(r[0] for r in reaches), right - max(r[1] for r in reaches)
        across = [guide.value for plot in plots for guide in plot.guides if guide.vertical]
        x = self._scale(chart.x, [across, *(series.x for series in every)], right - left, 5)
        top = _HEAD * size
        for plot, height, (y, *second) in zip(plots, heights, scales, strict=True):
            panel = PlotArea(Rect(left, top, right, top + height), size, self.palette)
            drawing.marks += [*panel.grid(x, True), *panel.grid(y, False), panel.border()]
            drawing.marks += panel.upright_axis(y)
            drawing.marks += [mark for each in second for mark in panel.upright_axis(each, True)]
            plotted = Plotted(panel)
            for series in sorted(plot.series, key=lambda each: each.mark.value):
                scale = second[0] if series.on_second_axis and second else y
                xs, ys = x.share(series.x), scale.share(series.y)
                plotted.add(series.mark, xs, ys, keys[series.label])
            plotted.tag_lines()
            guides = panel.guides(self._guides(plot.guides, x, y), plotted.occupied, plotted.taken)
            drawing.marks += [*plotted.lines, *guides, *plotted.tags, *plotted.points]
            top += height + _BETWEEN * size
        drawing.marks += panel.level_axis(x)
        return drawing

    def _keys(self, every: Sequence[Series]) -> dict[Text, Key]:
        lines = dict.fromkeys(series.label for series in every if series.mark not in POINTS)
        letters = dict(zip(lines, ascii_uppercase, strict=False)) if len(lines) > 1 else {}
        return {
            label: Key(index, self.size, self.palette, letters.get(label, ""))
            for index, label in enumerate(dict.fromkeys(series.label for series in every))
        }

    def _entry(self, every: Sequence[Series], label: Text, key: Key) -> tuple[str, list[Mark]]:
        own = [series for series in every if series.label == label]
        if own[0].on_second_axis:
            label = _("{series} (right axis)", series=label)
        return self.display.text(label), key.sample({series.mark for series in own})

    def _upright_scales(self, plot: Chart, height: float) -> list[AxisScale]:
        """The first axis, and the second if there is one."""
        first: list[ArrayLike] = [guide.value for guide in plot.guides if not guide.vertical]
        second: list[ArrayLike] = []
        for series in plot.series:
            (second if series.on_second_axis and plot.second_y else first).append(series.y)
        axes = [(plot.y, first), *([(plot.second_y, second)] if plot.second_y else [])]
        return [self._scale(axis, values, height, 2.6) for axis, values in axes]

    def bars(self, bars: Bars) -> Drawing:
        size, palette, count = self.size, self.palette, max(len(bars.categories), 1)
        keys = [Key(index, size, palette) for index in range(len(bars.parts))]
        statuses = {status.title: palette.statuses[status] for status in Status}
        statuses[RESERVED_PASS] = palette.accent
        parts = [
            (self.display.text(label), key, statuses.get(label, key.colour))
            for (label, _values), key in zip(bars.parts, keys, strict=True)
        ]
        drawing, right = self._with_legend([(t, key.bar_sample(c)) for t, key, c in parts])
        names = [wrapped(self.display.text(c), size, 0.33 * self.width) for c in bars.categories]
        left = max((text_width(line, size) for name in names for line in name), default=0) + size
        top = (_HEAD + 1.5 * any(guide.label for guide in bars.guides)) * size
        least = (1.15 * max(map(len, names), default=1) + 0.3) * size
        step = max((drawing.height - top - _FOOT * size) / count, least)
        drawing.height = max(drawing.height, top + count * step + _FOOT * size - 1e-9)
        starts, ends = bar_spans(bars)
        limits = [1.04 * guide.value for guide in bars.guides]
        x = self._scale(bars.axis, [[0], limits, starts, ends], right - left, 5)
        panel = PlotArea(Rect(left, _HEAD * size, right, top + count * step), size, palette)
        drawing.marks += [*panel.grid(x, True), panel.border(), *panel.level_axis(x)]
        for row, name in enumerate(names):
            middle, half = top + (row + 0.5) * step, min(0.32 * step, 0.9 * size)
            for number, line in enumerate(name):
                y = middle + (0.35 + 1.15 * (number - (len(name) - 1) / 2)) * size
                end = left - 0.5 * size
                drawing.marks.append(Run(end - text_width(line, size), y, line, size, palette.ink))
            for (_title, key, colour), *span in zip(parts, starts, ends, strict=True):
                low, high = np.clip(x.share(sorted(side[row] for side in span)), 0, 1).tolist()
                if high > low:
                    x0, x1 = panel.at(low, 0)[0], panel.at(high, 0)[0]
                    drawing.marks += key.bar(x0, middle - half, x1, middle + half, colour)
        guides = [(share, True, label) for share, _v, label in self._guides(bars.guides, x, x)]
        drawing.marks += panel.guides(guides, (), ())
        return drawing


def bar_spans(bars: Bars) -> tuple[Array, Array]:
    """Where each part of each bar starts and ends. Negative parts pile up to the left of zero."""
    shape = len(bars.parts), len(bars.categories)
    values = np.array([part for _label, part in bars.parts], dtype=float).reshape(shape)
    values = np.where(np.isfinite(values), values, 0)
    ends = np.where(values < 0, np.fmin(values, 0).cumsum(0), np.fmax(values, 0).cumsum(0))
    return ends - values, ends

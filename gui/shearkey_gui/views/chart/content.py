"""A chart in the user's words, units and colours.

Every axis is drawn from 0 to 1, whatever its numbers. So a second axis zooms with the first, and
new numbers leave pyqtgraph's transforms as they are, which is quicker.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from shearkey.calc import Array, Status
from shearkey.calc.checks import RESERVED_PASS
from shearkey.figures.chart import Axis, Bars, Chart, Guide, Mark, Plot
from shearkey.figures.chart.axes import AxisScale, scale_for
from shearkey.figures.chart.layout import bar_spans
from shearkey.figures.palette import Palette
from shearkey.text import Text
from shearkey.units import Display

_SYMBOLS = "ostph"
_ROUNDING = 16  # an open end is rounded up to about this part of its axis
_WITH_CAPTION = 1.2


class Stop(NamedTuple):
    """A place along the x axis that a click can choose, and what to say of it."""

    value: float
    lines: Sequence[str]


class Look(NamedTuple):
    colour: str
    mark: Mark | None = None  # None for a bar
    symbol: str = "d"


class Ruler(NamedTuple):
    axis: Axis
    scale: AxisScale

    def share(self, value: float) -> float:
        return (value * self.scale.factor - self.scale.low) / (self.scale.high - self.scale.low)

    def value_at(self, share: float) -> float:
        return (self.scale.low + share * (self.scale.high - self.scale.low)) / self.scale.factor


class Trace(NamedTuple):
    """A series, or one part of every bar, as shares of its axes."""

    label: str
    look: Look
    x: Array
    y: Array
    y_ruler: Ruler
    names: Sequence[str] = ()
    starts: Array | None = None


class Layer(NamedTuple):
    """What one pane shows."""

    x: Ruler
    y: Ruler
    second_y: Ruler | None
    traces: Sequence[Trace]
    guides: Sequence[Guide]
    categories: Sequence[str] = ()
    captions: Sequence[str] = ()
    names_parts: bool = False


def axis_titles(plot: Plot | None) -> list[Text]:
    if not isinstance(plot, Chart):
        return [plot.axis.title] if isinstance(plot, Bars) and plot.categories else []
    axes = filter(None, (plot.x, plot.y, plot.second_y))
    return [axis.title for axis in axes] + axis_titles(plot.below)


def layers_of(
    plot: Plot, captions: Sequence[str], held: Sequence[Layer], display: Display, palette: Palette
) -> tuple[list[Layer], dict[str, Look]]:
    """With their legend. The axes of `held` are kept."""

    def ruler(axis: Axis, data: Iterable[ArrayLike]) -> Ruler:
        return Ruler(axis, scale_for(axis, data, _ROUNDING, display))

    if isinstance(plot, Bars) and plot.categories:
        ends = _WITH_CAPTION * bar_spans(plot)[1]
        x = held[0].x if held else ruler(plot.axis, [0, ends, _reach(plot.guides)])
        layer = _bars(plot, x, captions, display, palette)
        return [layer], {part.label: part.look for part in layer.traces if layer.names_parts}
    if not isinstance(plot, Chart):
        return [], {}
    charts, layers = [plot, plot.below] if plot.below else [plot], []
    upright = _reach(guide for chart in charts for guide in chart.guides if guide.vertical)
    x = ruler(plot.x, [upright, *(series.x for chart in charts for series in chart.series)])
    legend = _legend(charts, display, palette)
    for index, chart in enumerate(charts):
        levels = _reach(guide for guide in chart.guides if not guide.vertical)
        y = ruler(chart.y, [levels, *(s.y for s in chart.series if not s.on_second_axis)])
        seconds = [series.y for series in chart.series if series.on_second_axis]
        second_y = ruler(chart.second_y, seconds) if chart.second_y else None
        if index < len(held):
            x, y, second_y = held[index][:3]
        traces = []
        for series in chart.series:
            label, own = display.text(series.label), (series.on_second_axis and second_y) or y
            xs, ys = np.broadcast_arrays(x.scale.share(series.x), own.scale.share(series.y))
            colour, _mark, symbol = legend[label]
            look = Look(colour, series.mark, "d" if series.mark is Mark.DESIGN_POINT else symbol)
            traces.append(Trace(label, look, xs, ys, own, series.point_names))
        layers.append(Layer(x, y, second_y, traces, chart.guides))
    return layers, legend


def _reach(guides: Iterable[Guide]) -> list[float]:
    """A little beyond each, so that the outermost can still be dragged outwards."""
    return [guide.value * factor for guide in guides for factor in (0.97, 1.03)]


def _legend(charts: Sequence[Chart], display: Display, palette: Palette) -> dict[str, Look]:
    legend: dict[str, Look] = {}
    for series in (series for chart in charts for series in chart.series):
        label, marks = display.text(series.label), [look.mark for look in legend.values()]
        designs = marks.count(Mark.DESIGN_POINT)
        if label in legend:
            if legend[label].mark is Mark.DASHED and series.mark in (Mark.LINE, Mark.BOLD):
                legend[label] = legend[label]._replace(mark=series.mark)
        elif series.mark is Mark.DESIGN_POINT:
            legend[label] = Look(palette.load if designs else palette.ink, series.mark)
        else:
            colour = palette.series[(len(marks) - designs) % len(palette.series)]
            symbol = _SYMBOLS[marks.count(Mark.POINTS) % len(_SYMBOLS)]
            legend[label] = Look(colour, series.mark, symbol)
    return legend


def _bars(
    bars: Bars, x: Ruler, captions: Sequence[str], display: Display, palette: Palette
) -> Layer:
    (starts, ends), count, unit = bar_spans(bars), len(bars.categories), bars.axis.unit
    rows = Ruler(bars.axis, AxisScale("", 1, count - 0.5, -0.5, []))
    verdicts = {status.title.template: palette.statuses[status] for status in Status}
    verdicts[RESERVED_PASS.template] = palette.accent
    parts, middles = [], rows.scale.share(range(count))
    for index, (label, _values) in enumerate(bars.parts):
        look = Look(verdicts.get(label.template, palette.series[index % len(palette.series)]))
        start, end = x.scale.share(starts[index]), x.scale.share(ends[index])
        parts.append(Trace(display.text(label), look, end, middles, rows, (), start))
    # A bare ratio is written as a utilisation is, so that 1.004 does not read as 1.
    totals = [
        display.magnitude(total, unit, 3) if unit.label else display.utilisation(total)
        for total in bars.totals or (ends - starts).sum(axis=0)
    ]
    guides = [Guide(guide.label, guide.value, True, guide.move) for guide in bars.guides]
    names = [display.text(category) for category in bars.categories]
    names_parts = len(parts) > 1 and not captions
    return Layer(x, rows, None, parts, guides, names, captions or totals, names_parts)

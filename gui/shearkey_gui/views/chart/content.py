"""A chart in the user's words, units and colours, before it has a size."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shearkey.calc import Array, Status
from shearkey.figures.chart import Axis, Bars, Chart, Guide, Mark, Plot
from shearkey.figures.chart.axes import scale_for
from shearkey.figures.palette import Palette
from shearkey.project.tables.export import heading
from shearkey.text import Text
from shearkey.units import Display, Unit, convert

_PADDING = 0.05
_SYMBOLS = "ostph"


class Stop(NamedTuple):
    """A place along the x axis that a click can choose, and what to say of it."""

    value: float
    lines: Sequence[str]


class Look(NamedTuple):
    """`mark` is None for a bar."""

    label: str
    colour: str
    mark: Mark | None
    symbol: str = ""


@dataclass(frozen=True)
class Scale:
    axis: Axis
    title: str
    shown: Unit
    low: float
    high: float

    def share(self, value: Array) -> Array:
        """From 0 at the low end to 1 at the high end, for values in the axis's own unit."""
        shown: Array = convert(value, self.axis.unit, self.shown)
        return (shown - self.low) / (self.high - self.low)

    def share_of(self, value: float) -> float:
        return float(self.share(np.asarray(value)))

    def value_at(self, share: float) -> float:
        return float(convert(self.low + share * (self.high - self.low), self.shown, self.axis.unit))

    def ticks(self, most: float, display: Display) -> list[tuple[float, str]]:
        """Round numbers in the unit shown, each after its share of the scale."""
        whole = replace(self.axis, low=self.value_at(0), high=self.value_at(1))
        return scale_for(whole, (), most, display).ticks


@dataclass(frozen=True, eq=False)
class Trace:
    """A series, as shares of its scales."""

    look: Look
    x: Array
    y: Array
    y_scale: Scale
    names: Sequence[str]

    @property
    def inside(self) -> NDArray[np.bool_]:
        return np.asarray(np.maximum(np.abs(self.x - 0.5), np.abs(self.y - 0.5)) <= 0.5 + 1e-6)


@dataclass(frozen=True, eq=False)
class Stack:
    """One part of every bar, as shares of the scale."""

    look: Look
    starts: Array
    ends: Array
    values: Array


@dataclass(frozen=True, eq=False)
class Pane:
    """One frame with its axes. Bars have categories in place of a y scale."""

    x: Scale
    y: Scale | None = None
    second_y: Scale | None = None
    traces: Sequence[Trace] = ()
    guides: Sequence[Guide] = ()
    categories: Sequence[str] = ()
    stacks: Sequence[Stack] = ()
    captions: Sequence[str] = ()
    """At the end of each bar."""

    def row_share(self, row: int) -> float:
        return 1 - (row + 0.5) / len(self.categories)


@dataclass
class Content:
    panes: list[Pane] = field(default_factory=list)
    legend: tuple[Look, ...] = ()
    note: str = ""


def _scale(axis: Axis, data: Iterable[object], display: Display, headroom: float = 0) -> Scale:
    values = np.concatenate([np.empty(0), *(np.ravel(np.asarray(d, dtype=float)) for d in data)])
    given = [end for end in (axis.low, axis.high) if end is not None and math.isfinite(end)]
    values = np.concatenate([values[np.isfinite(values)], given])
    least, most = (float(values.min()), float(values.max())) if len(values) else (0.0, 1.0)
    least = axis.low if axis.low in given else least
    most = axis.high if axis.high in given else most
    spread, size = most - least, max(abs(least), abs(most))
    pad = _PADDING * spread if spread > 1e-6 * size else 0.1 * size or 1.0
    low = least if axis.low in given else least - pad
    high = most if axis.high in given and most > low else max(most, low) + pad + headroom * spread
    shown = display.unit(axis.unit)
    ends = convert(low, axis.unit, shown), convert(high, axis.unit, shown)
    return Scale(axis, heading(axis.title, axis.unit, display), shown, *ends)


def content_of(
    plot: Plot,
    display: Display,
    palette: Palette,
    captions: Sequence[str] = (),
    held: Content | None = None,
) -> Content:
    """With `held`, its x scale is kept: a guide must not slip from under the pointer."""
    note = display.text(plot.note) if plot.note else ""
    if isinstance(plot, Bars) and plot.categories:
        pane = _bars(plot, display, palette, captions)
        looks = tuple(stack.look for stack in pane.stacks)
        return Content([pane], looks if len(looks) > 1 and not captions else (), note)
    if not isinstance(plot, Chart):
        return Content(note=note)
    charts = [plot, plot.below] if plot.below else [plot]
    along: list[object] = [series.x for chart in charts for series in chart.series]
    along += [guide.value for chart in charts for guide in chart.guides if guide.vertical]
    x = held.panes[0].x if held and held.panes else _scale(plot.x, along, display)
    legend = _legend(charts, display, palette)
    before = held.panes if held and len(held.panes) == len(charts) else [None] * len(charts)
    panes = [_pane(c, x, legend, display, old) for c, old in zip(charts, before, strict=True)]
    return Content(panes, tuple(legend.values()), note)


def _legend(charts: Sequence[Chart], display: Display, palette: Palette) -> dict[str, Look]:
    legend: dict[str, Look] = {}
    coloured = scattered = 0
    for series in (series for chart in charts for series in chart.series):
        label = display.text(series.label)
        if label in legend:
            if legend[label].mark is Mark.DASHED and series.mark in (Mark.LINE, Mark.BOLD):
                legend[label] = legend[label]._replace(mark=series.mark)
        elif series.mark is Mark.DESIGN_POINT:
            is_first = all(look.mark is not Mark.DESIGN_POINT for look in legend.values())
            legend[label] = Look(label, palette.ink if is_first else palette.load, series.mark, "d")
        else:
            colour = palette.series[coloured % len(palette.series)]
            legend[label] = Look(label, colour, series.mark, _SYMBOLS[scattered % len(_SYMBOLS)])
            coloured, scattered = coloured + 1, scattered + (series.mark is Mark.POINTS)
    return legend


def _pane(
    chart: Chart, x: Scale, legend: dict[str, Look], display: Display, held: Pane | None
) -> Pane:
    levels = [guide.value for guide in chart.guides if not guide.vertical]
    firsts = [series.y for series in chart.series if not series.on_second_axis]
    y = held.y if held and held.y else _scale(chart.y, [*firsts, levels], display)
    seconds = [series.y for series in chart.series if series.on_second_axis]
    second_y = _scale(chart.second_y, seconds, display) if chart.second_y else None
    traces = []
    for series in chart.series:
        scale = second_y if second_y and series.on_second_axis else y
        look = legend[display.text(series.label)]._replace(mark=series.mark)
        xs, ys = np.broadcast_arrays(
            *(np.atleast_1d(np.asarray(each, dtype=float)) for each in (series.x, series.y))
        )
        sound = np.isfinite(xs) & np.isfinite(ys)
        xs, ys = np.where(sound, xs, np.nan), np.where(sound, ys, np.nan)
        look = look._replace(symbol="d") if series.mark is Mark.DESIGN_POINT else look
        traces.append(Trace(look, x.share(xs), scale.share(ys), scale, series.point_names))
    guides = [guide for guide in chart.guides if math.isfinite(guide.value)]
    return Pane(x, y, second_y, traces, guides)


def _bars(bars: Bars, display: Display, palette: Palette, captions: Sequence[str]) -> Pane:
    values = np.array([part for _label, part in bars.parts], dtype=float)
    values = np.where(np.isfinite(values), values, 0).reshape(-1, len(bars.categories))
    ends = np.where(values < 0, np.minimum(values, 0).cumsum(0), np.maximum(values, 0).cumsum(0))
    guides = [Guide(g.label, g.value, True, g.move) for g in bars.guides if math.isfinite(g.value)]
    x = _scale(bars.axis, [0, ends, [guide.value for guide in guides]], display, headroom=0.2)
    verdicts: dict[Text, str] = {status.title: palette.statuses[status] for status in Status}
    stacks = []
    for index, (label, _part) in enumerate(bars.parts):
        colour = verdicts.get(Text(label.template), palette.series[index % len(palette.series)])
        shares = x.share(ends[index] - values[index]), x.share(ends[index])
        stacks.append(Stack(Look(display.text(label), colour, None), *shares, values[index]))
    # A bare ratio is written as a utilisation is, so that 1.004 does not read as 1.
    unit = bars.axis.unit
    totals = [
        display.magnitude(total, unit, 3) if unit.label else display.utilisation(total)
        for total in values.sum(axis=0)
    ]
    categories = [display.text(category) for category in bars.categories]
    return Pane(x, guides=guides, categories=categories, stacks=stacks, captions=captions or totals)

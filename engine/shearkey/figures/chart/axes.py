"""Axes for a drawn chart: round ticks, and lines cut to the plot."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from shearkey.calc import Array
from shearkey.figures.chart import Axis
from shearkey.figures.drawing import Point
from shearkey.units import Display, convert

_FAR = 1e6  # axis lengths beyond the plot, past which nothing needs telling apart


@dataclass(frozen=True)
class AxisScale:
    """An axis in the unit shown."""

    title: str
    factor: float
    """From the axis's own unit."""
    low: float
    high: float
    ticks: list[tuple[float, str]]
    """Each with its share of the axis."""

    def share(self, values: ArrayLike) -> Array:
        """From 0 at the low end to 1 at the high end; NaN for what is not finite."""
        shown = np.atleast_1d(np.asarray(values, dtype=float))
        with np.errstate(all="ignore"):
            shares = (shown * self.factor - self.low) / (self.high - self.low)
        return np.where(np.isfinite(shown), shares.clip(-_FAR, _FAR), np.nan)


def scale_for(
    axis: Axis, data: Iterable[ArrayLike], most_ticks: float, display: Display
) -> AxisScale:
    """An end that the axis leaves open is the first round number beyond the data."""
    unit = display.unit(axis.unit)
    factor = convert(1.0, axis.unit, unit)
    values = np.concatenate([np.empty(0), *(np.ravel(np.asarray(d, dtype=float)) for d in data)])
    values = values[np.abs(values) < 1e100] * factor
    least, most = (float(values.min()), float(values.max())) if len(values) else (0.0, 1.0)
    low = least if axis.low is None else axis.low * factor
    high = most if axis.high is None else axis.high * factor
    is_flat = not high - low > 1e-9 * abs(high)
    if is_flat:
        reach = abs(low) / 2 or 1.0
        low, high = low - reach * (axis.low is None), low + reach
    step = round_step((high - low) / max(most_ticks, 2), 0.999)
    if axis.low is None:
        low = math.floor(low / step + 1e-9) * step
    if axis.high is None or is_flat:
        high = math.ceil(high / step - 1e-9) * step
    multiples = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    if axis.is_reversed:
        low, high = high, low
    ticks = [((n * step - low) / (high - low), _tick(n * step, display)) for n in multiples]
    title = display.text(axis.title) + (f" [{unit.label}]" if unit.label else "")
    return AxisScale(title, factor, low, high, ticks)


@lru_cache(maxsize=1024)
def _tick(value: float, display: Display) -> str:
    return display.number(value, 7).replace("-", "−")


def round_step(least: float, share: float) -> float:
    """The first round number that reaches this share of `least`."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(size * decade for size in (1, 2, 2.5, 5, 10) if size * decade >= least * share)


def is_inside(share: float) -> bool:
    return -1e-9 <= share <= 1 + 1e-9


def visible_runs(xs: Array, ys: Array) -> Iterator[list[Point]]:
    """The parts of a line, given in shares, that lie in the plot. NaN breaks the line."""
    run: list[Point] = []
    inside = (np.maximum(np.abs(xs - 0.5), np.abs(ys - 0.5)) <= 0.5 + 1e-9).tolist()
    for index, (start, end) in enumerate(pairwise(zip(xs.tolist(), ys.tolist(), strict=True))):
        part = [start, end] if inside[index] and inside[index + 1] else _cut(start, end)
        if run and (part is None or part[0] != run[-1]):
            yield run
            run = []
        if part:
            run += part[1:] if run else part
    if run:
        yield run


def _cut(start: Point, end: Point) -> list[Point] | None:
    if math.isnan(sum(start) + sum(end)):
        return None
    enters, leaves = 0.0, 1.0
    for a, b in zip(start, end, strict=True):
        if a != b:
            first, last = sorted((-a / (b - a), (1 - a) / (b - a)))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not is_inside(a):
            return None
    if enters >= leaves:
        return None
    (x0, y0), (x1, y1) = start, end
    return [((1 - t) * x0 + t * x1, (1 - t) * y0 + t * y1) for t in (enters, leaves)]

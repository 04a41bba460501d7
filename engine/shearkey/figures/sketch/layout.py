"""Fits a sketch's views into a rectangle, each to scale."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from shearkey.figures.drawing import Drawing, Point
from shearkey.figures.palette import Palette
from shearkey.figures.sketch import Handle, View
from shearkey.figures.sketch.marks import PlacedView
from shearkey.figures.sketch.pen import Pen
from shearkey.figures.sketch.plan import ViewPlan
from shearkey.units import Display

_Cell = tuple[float, float, float, float]
_SHARES = (0.3, 0.4, 0.5, 0.6, 0.7)


@dataclass(frozen=True)
class PlacedHandle:
    handle: Handle
    position: Point
    to_model: Callable[[Point], Point]
    """From a point of the drawing to mm."""


@dataclass(frozen=True)
class SketchLayout:
    drawing: Drawing
    handles: Sequence[PlacedHandle] = ()
    views: Sequence[PlacedView] = ()


def layout_sketch(
    views: Sequence[View],
    width: float,
    height: float,
    size: float,
    palette: Palette,
    display: Display,
    focus: str = "",
    wrong: Collection[str] = (),
    zoom: float = 1,
) -> SketchLayout:
    """`size` is that of the text. Items of the field `focus` are lit up, and those of the `wrong`
    fields are red. `zoom` enlarges the rectangle and the geometry, but not the text."""
    plans = [ViewPlan(view, Pen(size, palette, display, focus, wrong)) for view in views]
    drawing = Drawing(width * zoom, height * zoom)
    if not plans:
        return SketchLayout(drawing)

    def merit(cells: list[_Cell]) -> float:
        """The product of the scales: no view may be starved for another."""
        pairs = zip(plans, cells, strict=True)
        return math.prod(plan.scale_within(w, h, roughly=True) for plan, (_x, _y, w, h) in pairs)

    cells = max(_arrangements(len(plans), (0, 0, width, height)), key=merit)
    cells = [(x * zoom, y * zoom, w * zoom, h * zoom) for x, y, w, h in cells]
    scales = [plan.scale_within(w, h) for plan, (_x, _y, w, h) in zip(plans, cells, strict=True)]
    scales = [min(scale, scales[0]) for scale in scales]  # the first view is the main one
    # A plan and an elevation of one detail read best at one scale, where that costs little.
    if min(scales) > 0.7 * max(scales):
        scales = [min(scales)] * len(scales)
    placed = list(map(PlacedView, plans, scales, cells))
    drawing.marks = [mark for view in placed for mark in view.marks]
    handles = [
        PlacedHandle(item, place.at(item.point), place.to_model)
        for view, place in zip(views, placed, strict=True)
        for item in view.items
        if isinstance(item, Handle)
    ]
    return SketchLayout(drawing, handles, placed)


def _arrangements(count: int, cell: _Cell) -> Iterator[list[_Cell]]:
    """The first view left of or above the rest, and so on."""
    if count == 1:
        yield [cell]
        return
    x, y, w, h = cell
    for share, beside in product(_SHARES, (True, False)):
        if beside:
            first, rest = (x, y, w * share, h), (x + w * share, y, w * (1 - share), h)
        else:
            first, rest = (x, y, w, h * share), (x, y + h * share, w, h * (1 - share))
        for others in _arrangements(count - 1, rest):
            yield [first, *others]

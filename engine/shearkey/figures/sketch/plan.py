"""The room that one view of a sketch needs: its geometry, and annotation in bands around it.

Outwards from the geometry come the arrows that stick out, then tiers of dimensions, then callouts.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shearkey.figures.drawing import Face, Point, Rect
from shearkey.figures.equation.notation import Glyphs, equated
from shearkey.figures.equation.typeset import Box, typeset, words
from shearkey.figures.sketch import Arrow, Callout, Dimension, Disc, Label, Shape, Side, Turn, View
from shearkey.figures.sketch.pen import Pen
from shearkey.text import _

TIER = 1.55  # all in text sizes
_ARROW, _SHORT_ARROW, TURN = 3.0, 1.6, 1.5
TITLE = 1.7
_SIDES = tuple(Side)
_SMALLEST_SHARE = 0.12  # of the cell, kept for the geometry however much annotation there is


def reach_of(area: Rect, side: Side) -> float:
    """How far it extends towards a side, growing outwards."""
    if is_level(side):
        return -area.top if side is Side.ABOVE else area.bottom
    return -area.left if side is Side.LEFT else area.right


def _around(points: list[Point]) -> Rect:
    xs, ys = zip(*points, strict=True)
    return Rect(min(xs), min(ys), max(xs), max(ys))


def _reaching(reach: dict[Side, float]) -> Rect:
    return Rect(-reach[Side.LEFT], -reach[Side.ABOVE], reach[Side.RIGHT], reach[Side.BELOW])


def _beside(point: Point, dx: float, dy: float, box: Box, gap: float) -> Rect:
    """Where a caption goes that lies in the direction (dx, dy) from a point."""
    x = point[0] + dx * (box.width / 2 + gap) - box.width / 2
    y = point[1] + dy * (box.height / 2 + gap) - box.height / 2
    return Rect(x, y, x + box.width, y + box.height)


def is_level(side: Side) -> bool:
    return side is Side.ABOVE or side is Side.BELOW


def clear_middle(middle: float, half: float, lines: list[float], slack: float) -> float:
    """Where text, `half` wide each way, misses these lines. It moves by no more than `slack`."""
    places = [middle, *(line + way * half for line in lines for way in (-1, 1))]
    free = (
        place
        for place in places
        if abs(place - middle) <= slack and all(abs(line - place) > half - 0.01 for line in lines)
    )
    return min(free, key=lambda place: abs(place - middle), default=middle)


class Measure(NamedTuple):
    """A dimension along its line, in drawing units."""

    dimension: Dimension
    box: Box
    low: float
    high: float
    tier: int
    middle: float
    """Of its text."""
    is_crowded: bool
    """Its text does not fit between its own extension lines."""


class ViewPlan:
    """A view's captions, set once, and the room that they take at any scale. Positions are
    relative to the model's origin, with y downwards."""

    def __init__(self, view: View, pen: Pen) -> None:
        self.view, self.pen = view, pen
        dimensions = [d for d in view.items if isinstance(d, Dimension)]
        has_one_unit = len(self._units(dimensions)) == 1
        dimensions = sorted((d for d in dimensions if _length(d) > 0), key=_length)
        self.dimensions = [(d, self._dimension_text(d, has_one_unit)) for d in dimensions]
        self.forces = [
            (item, pen.caption(item.caption, pen.colour(item.field, pen.palette.load)))
            for item in view.items
            if isinstance(item, Arrow | Turn)
        ]
        self.notes = [
            (item, pen.caption(item.caption, pen.colour(item.field, pen.palette.ink)))
            for item in view.items
            if isinstance(item, Label | Callout)
        ]
        self.model = _around([(x, -y) for x, y in _extremes(view)] or [(0, 0)])
        self.title = self._title(self._units(dimensions))
        self._measured = dict.fromkeys(dimension.side for dimension, _box in self.dimensions)
        self._callout_depth = {side: self._room_for_callouts(side) for side in _SIDES}
        self._margins: dict[int, tuple[float, float]] = {}

    def _units(self, dimensions: list[Dimension]) -> set[str]:
        return {self.pen.display.unit(d.unit).label for d in dimensions if not d.caption}

    def _title(self, units: set[str]) -> Box:
        pen, title = self.pen, self.view.title
        if len(units) == 1:
            title = _("{view} ({unit})", view=title, unit=units.pop())
        return words(pen.display.text(title), pen.size * 0.95, pen.palette.muted, Face.BOLD)

    def _dimension_text(self, dimension: Dimension, has_one_unit: bool) -> Box:
        pen, display = self.pen, self.pen.display
        colour = pen.colour(dimension.field, pen.palette.ink)
        if dimension.caption:
            return pen.caption(dimension.caption, colour)
        show = display.magnitude if has_one_unit else display.quantity
        number = Glyphs(show(_length(dimension), dimension.unit))
        return typeset(equated(dimension.symbol, number), pen.size, colour)

    def force_extent(self, item: Arrow | Turn, box: Box, scale: float) -> tuple[Point, Rect]:
        """The free end of an arrow, and its caption."""
        size = self.pen.size
        if isinstance(item, Turn):
            top = (item.centre[0] * scale, -item.centre[1] * scale - TURN * size)
            corner = (top[0] + 0.9 * TURN * size, top[1] + 0.2 * size)
            return top, _beside(corner, 1, 0, box, 0.2 * size)
        away = math.radians(item.angle if item.pulls else item.angle + 180)
        dx, dy = math.cos(away), -math.sin(away)
        length = (_SHORT_ARROW if item.short else _ARROW) * size
        end = (item.point[0] * scale + dx * length, -item.point[1] * scale + dy * length)
        if abs(dy) < 0.3:  # above a level arrow, where it takes less of the width
            start = (end[0] - dx * length * 0.6, end[1] - box.height / 2 - 0.45 * size)
            return end, _beside(start, round(dx), 0, box, 0)
        return end, _beside(end, round(dx), round(dy), box, 0.2 * size)

    def core(self, scale: float) -> Rect:
        """The geometry with its arrows and labels."""
        left, top, right, bottom = self.model
        points = [(left * scale, top * scale), (right * scale, bottom * scale)]
        for item, box in self.forces:
            end, caption = self.force_extent(item, box, scale)
            points += [end, caption[:2], caption[2:]]
        for note, box in self.notes:
            if isinstance(note, Label):
                caption = self.label_extent(note, box, scale)
                points += [caption[:2], caption[2:]]
        return _around(points)

    def label_extent(self, label: Label, box: Box, scale: float) -> Rect:
        dx, dy = label.side.value if label.side else (0, 0)
        point = (label.point[0] * scale, -label.point[1] * scale)
        return _beside(point, dx, -dy, box, 0.4 * self.pen.size)

    def measures(self, side: Side, scale: float) -> list[Measure]:
        """Shorter dimensions lie nearer, each in the first tier where it and its text are free."""
        own = [pair for pair in self.dimensions if pair[0].side is side]

        def along(point: Point) -> float:
            return point[0] * scale if is_level(side) else -point[1] * scale

        spans = [sorted((along(each.start), along(each.end))) for each, _box in own]
        leaders = [along(callout.point) for callout, _box in self.callouts(side)]
        placed: list[Measure] = []
        for index, ((dimension, box), (start, end)) in enumerate(zip(own, spans, strict=True)):
            half, room = box.width / 2 + 0.25 * self.pen.size, (end - start) / 2
            # Longer dimensions lie further out, so their extension lines pass this one's text.
            passing = [*leaders, *(at for span in spans[index + 1 :] for at in span)]
            middle = clear_middle(start + room, half, passing, max(half, room - half))
            low, high = min(start, middle - half), max(end, middle + half)
            taken = {m.tier for m in placed if m.low < high - 0.01 and low < m.high - 0.01}
            tier = next(tier for tier in range(len(taken) + 1) if tier not in taken)
            is_crowded = abs(middle - start - room) + box.width / 2 > room
            placed.append(Measure(dimension, box, low, high, tier, middle, is_crowded))
        return placed

    def callouts(self, side: Side) -> list[tuple[Callout, Box]]:
        return [(n, box) for n, box in self.notes if isinstance(n, Callout) and n.side is side]

    def dimensioned(self, scale: float) -> Rect:
        """The core with its dimensions, whose text may stick out beyond their ends."""
        core, measures = self.core(scale), {s: self.measures(s, scale) for s in self._measured}
        reach = {side: reach_of(core, side) for side in _SIDES}
        for side, own in measures.items():
            reach[side] += (max(measure.tier + 1 for measure in own) * TIER + 0.45) * self.pen.size
        for side, own in measures.items():
            low, high = (Side.LEFT, Side.RIGHT) if is_level(side) else (Side.ABOVE, Side.BELOW)
            reach[low] = max([reach[low], *(-measure.low for measure in own)])
            reach[high] = max([reach[high], *(measure.high for measure in own)])
        return _reaching(reach)

    def extent(self, scale: float) -> Rect:
        inner = self.dimensioned(scale)
        return _reaching({s: reach_of(inner, s) + self._callout_depth[s] for s in _SIDES})

    def _room_for_callouts(self, side: Side) -> float:
        size, widths = self.pen.size, [box.width for _callout, box in self.callouts(side)]
        depth = len(widths) * 1.3 * size if is_level(side) else max(widths, default=0)
        return depth and depth + 0.9 * size

    def scale_within(self, width: float, height: float, roughly: bool = False) -> float:
        """`roughly` is cheaper, and good enough for comparing arrangements."""
        size, model = self.pen.size, self.model
        wide, high = max(model.right - model.left, 1e-6), max(model.bottom - model.top, 1e-6)
        width, height = max(width - size, size), max(height - (TITLE + 0.9) * size, size)
        scale = min(width / wide, height / high)
        least = _SMALLEST_SHARE * scale
        for _attempt in range(2 if roughly else 4):  # a smaller scale may need more tiers
            across, down = self._margins_at(scale, 8 if roughly else 1)
            fitting = max(min((width - across) / wide, (height - down) / high), least)
            if fitting >= scale:
                break
            scale = fitting
        return scale

    def _margins_at(self, scale: float, stride: int) -> tuple[float, float]:
        """What the annotation adds to width and height; remembered in steps of 10 % of scale."""
        step = math.floor(math.log(scale, 1.1) / stride) * stride
        if step not in self._margins:
            scale, model = 1.1**step, self.model
            extent = self.extent(scale)
            self._margins[step] = (
                extent.right - extent.left - (model.right - model.left) * scale,
                extent.bottom - extent.top - (model.bottom - model.top) * scale,
            )
        return self._margins[step]


def _length(dimension: Dimension) -> float:
    axis = 0 if is_level(dimension.side) else 1
    return abs(dimension.end[axis] - dimension.start[axis])


def _extremes(view: View) -> Iterator[Point]:
    for item in view.items:
        if isinstance(item, Shape):
            yield from item.points
        elif isinstance(item, Dimension):
            yield from (item.start, item.end)
        elif isinstance(item, Disc):
            (x, y), radius = item.centre, item.diameter / 2
            yield from ((x - radius, y - radius), (x + radius, y + radius))
        elif isinstance(item, Arrow | Callout):
            yield item.point

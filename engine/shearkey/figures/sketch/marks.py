"""Turns one planned view of a sketch into marks."""

import math
from typing import NamedTuple

from shearkey.figures.drawing import Circle, Mark, Path, Point, Rect
from shearkey.figures.equation.typeset import Box
from shearkey.figures.sketch import Arrow, Disc, Label, Shape, Side, Turn
from shearkey.figures.sketch.pen import turned
from shearkey.figures.sketch.plan import (
    TIER,
    TITLE,
    TURN,
    Measure,
    ViewPlan,
    clear_middle,
    is_level,
    reach_of,
)


class Lettering(NamedTuple):
    """A caption in its place, and the input that it is about."""

    place: Rect
    box: Box
    field: str
    is_upright: bool = True

    def marks(self) -> list[Mark]:
        left, top, _right, bottom = self.place
        if self.is_upright:
            return self.box.at(left, top + self.box.ascent)
        return turned(self.box, left + self.box.ascent, bottom)


def _lettering(box: Box, left: float, top: float, field: str) -> Lettering:
    return Lettering(Rect(left, top, left + box.width, top + box.height), box, field)


def _reads_outside(measure: Measure) -> bool:
    """Text stands above or left of its line, unless its own extension lines would cross it."""
    return measure.is_crowded or measure.dimension.side in (Side.ABOVE, Side.LEFT)


class PlacedView:
    """A view centred in a cell of the drawing, with its title underneath."""

    def __init__(self, plan: ViewPlan, scale: float, cell: tuple[float, ...]) -> None:
        x, y, w, h = cell
        self._plan, self._pen, self._scale = plan, plan.pen, scale
        extent, self._core = plan.extent(scale), plan.core(scale)
        self._dimensioned = plan.dimensioned(scale)
        self._x = x + (w - extent.left - extent.right) / 2
        self._y = y + (h - TITLE * plan.pen.size - extent.top - extent.bottom) / 2
        self._bottom = min(self._y + extent.bottom, y + h - TITLE * plan.pen.size)
        self.cell = Rect(x, y, x + w, y + h)
        self.letterings: list[Lettering] = []
        self.marks = self._draw()

    @property
    def reach(self) -> float:
        """The longer side of the geometry, as drawn."""
        left, top, right, bottom = self._plan.model
        return max(right - left, bottom - top) * self._scale

    def at(self, point: Point) -> Point:
        return self._x + point[0] * self._scale, self._y - point[1] * self._scale

    def to_model(self, point: Point) -> Point:
        return (point[0] - self._x) / self._scale, (self._y - point[1]) / self._scale

    def _draw(self) -> list[Mark]:
        plan, pen = self._plan, self._pen
        marks: list[Mark] = []
        for item in plan.view.items:
            if isinstance(item, Shape) and len(item.points) > 1:
                marks.append(pen.shape(item, list(map(self.at, item.points)), self._scale))
            elif isinstance(item, Disc):
                marks.append(pen.disc(item, self.at(item.centre), self._scale))
        for side in Side:
            for measure in plan.measures(side, self._scale):
                marks += self._dimension_lines(measure)
                self.letterings.append(self._dimension_text(measure))
            marks += self._callouts(side)
        for force, box in plan.forces:
            end, place = plan.force_extent(force, box, self._scale)
            marks += self._force(force, (self._x + end[0], self._y + end[1]))
            if box.marks:  # never dropped: it moves down until it is free
                left, top = self._x + place.left, self._y + place.top
                while not self._add_if_free(_lettering(box, left, top, force.field)):
                    top += 2
        for label, box in plan.notes:
            if isinstance(label, Label):
                left, top, *_rest = plan.label_extent(label, box, self._scale)
                self._add_if_free(_lettering(box, self._x + left, self._y + top, label.field))
        # Text comes last, on blank paper, so a line that could not be avoided is broken for it.
        blanks = (each.place.grown(0.12 * pen.size) for each in self.letterings)
        marks += [blank.filled(pen.palette.paper) for blank in blanks]
        marks += [mark for each in self.letterings for mark in each.marks()]
        middle = self.at(((plan.model.left + plan.model.right) / 2, 0))[0]
        left = self._kept_in(middle - plan.title.width / 2, plan.title)
        return marks + plan.title.at(left, self._bottom + 1.3 * pen.size)

    def _kept_in(self, left: float, box: Box) -> float:
        return max(min(left, self.cell.right - box.width), self.cell.left)

    def _add_if_free(self, lettering: Lettering) -> bool:
        is_free = not any(lettering.place.overlaps(other.place) for other in self.letterings)
        if is_free:
            self.letterings.append(lettering)
        return is_free

    def _outwards(self, side: Side, depth: float) -> float:
        """The coordinate that lies this far outside the geometry and its arrows."""
        reach = reach_of(self._core, side) + depth
        origin = self._y if is_level(side) else self._x
        return origin + (reach if side in (Side.RIGHT, Side.BELOW) else -reach)

    def _level(self, measure: Measure, beyond: float = 0) -> float:
        """Where a dimension's line lies: nearer, if its text is on the far side of it."""
        side = measure.dimension.side
        depth = measure.tier * TIER + (0.5 if _reads_outside(measure) else TIER + 0.1)
        return self._outwards(side, (depth + beyond) * self._pen.size)

    def _dimension_lines(self, measure: Measure) -> list[Mark]:
        pen, dimension = self._pen, measure.dimension
        side, size = dimension.side, pen.size
        colour = pen.colour(dimension.field, pen.palette.muted)
        width = pen.hairline * (0.8 if colour == pen.palette.muted else 2)
        level, beyond = self._level(measure), self._level(measure, 0.2)
        marks: list[Mark] = []
        feet = []
        for x, y in (self.at(dimension.start), self.at(dimension.end)):
            foot, tip = ((x, level), (x, beyond)) if is_level(side) else ((level, y), (beyond, y))
            tick = [(foot[0] + d * size, foot[1] - d * size) for d in (-0.2, 0.2)]
            marks += [
                Path([(x, y), tip], colour, width=0.4 * width),
                Path(tick, colour, width=1.6 * width),
            ]
            feet.append(foot)
        return [*marks, Path(feet, colour, width=width)]

    def _dimension_text(self, measure: Measure) -> Lettering:
        box, dimension = measure.box, measure.dimension
        offset = 0.3 + box.height / 2 / self._pen.size
        near = self._level(measure, offset if _reads_outside(measure) else -offset) - box.height / 2
        start = measure.middle - box.width / 2
        if is_level(dimension.side):
            return _lettering(box, self._x + start, near, dimension.field)
        place = Rect(near, self._y + start, near + box.height, self._y + start + box.width)
        return Lettering(place, box, dimension.field, is_upright=False)

    def _force(self, force: Arrow | Turn, end: Point) -> list[Mark]:
        pen = self._pen
        colour = pen.colour(force.field, pen.palette.load)
        if isinstance(force, Arrow):
            points = [self.at(force.point), end] if force.pulls else [end, self.at(force.point)]
        else:
            (x, y), radius = self.at(force.centre), TURN * pen.size
            angles = [math.radians(angle) for angle in range(10, 171, 20)]
            points = [(x + radius * math.cos(a), y - radius * math.sin(a)) for a in angles]
            points = points[::-1] if force.clockwise else points
        (x0, y0), (x1, y1) = points[-2:]
        # The shaft stops inside the head, or its square end would blunt the point.
        share = max(1 - 0.5 * pen.size / math.dist(points[-2], points[-1]), 0)
        shaft = [*points[:-1], (x0 + share * (x1 - x0), y0 + share * (y1 - y0))]
        return [
            Path(shaft, colour, width=1.8 * pen.hairline),
            pen.arrowhead(points[-2], points[-1], colour),
        ]

    def _callouts(self, side: Side) -> list[Mark]:
        pen, size = self._pen, self._pen.size
        depth = reach_of(self._dimensioned, side) - reach_of(self._core, side) + 0.7 * size
        listed = sorted(self._plan.callouts(side), key=lambda pair: -pair[0].point[1])
        marks: list[Mark] = []
        free, gap = self.cell.top + 0.7 * size, 0.2 * size
        for number, (callout, box) in enumerate(listed):
            x, y = target = self.at(callout.point)
            if is_level(side):
                rank = number if side is Side.BELOW else len(listed) - 1 - number
                elbow = (x, self._outwards(side, depth + 1.3 * size * rank))
                further = listed[number + 1 :] if side is Side.BELOW else listed[:number]
                leaders = [self.at(other.point)[0] for other, _box in further]
                half = box.width / 2 + 2 * gap
                left = self._kept_in(clear_middle(x, half, leaders, half) - box.width / 2, box)
                top = elbow[1] - (box.height if side is Side.ABOVE else 0)
            else:
                room_needed = (len(listed) - number) * 1.3 * size - 0.6 * size
                y = max(min(y, self._bottom - room_needed), free)
                elbow, free = (self._outwards(side, depth), y), y + 1.3 * size
                left = elbow[0] + gap if side is Side.RIGHT else elbow[0] - box.width - gap
                top = y - box.height / 2
            colour = pen.colour(callout.field, pen.palette.muted)
            marks += [
                Path([target, elbow], colour, width=0.7 * pen.hairline),
                Circle(target, 0.1 * size, None, colour),
            ]
            self.letterings.append(_lettering(box, left, top, callout.field))
        return marks

"""A technical drawing as data, for paper and for CAD. Positions are mm of paper, y upwards."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from shearkey.figures.drawing import Face, Point
from shearkey.figures.fonts import text_width, wrapped

LETTERS, TITLES, SMALL = 2.5, 3.5, 2.0
"""Heights of capitals."""
EM = 1 / 0.73
"""The font's size for capitals of unit height."""
TICK, OVERRUN, DASHES = 1.25, 1.5, (2.0, 1.0)


class Layer(Enum):
    """Its name in CAD, its colour's number there, and its line weight in mm."""

    CONCRETE = "SK-CONCRETE", 7, 0.35
    BARS = "SK-BARS", 1, 0.70
    LINKS = "SK-LINKS", 5, 0.50
    OTHERS = "SK-OTHERS", 8, 0.25
    TEMPLATE = "SK-TEMPLATE", 6, 0.35
    DIMS = "SK-DIMS", 3, 0.18
    TEXT = "SK-TEXT", 7, 0.25
    TABLE = "SK-TABLE", 7, 0.25
    FRAME = "SK-FRAME", 7, 0.25
    STATUS = "SK-STATUS", 1, 0.50

    def __init__(self, title: str, colour: int, weight: float) -> None:
        self.title, self.colour, self.weight = title, colour, weight


class Line(NamedTuple):
    layer: Layer
    points: Sequence[Point]
    is_closed: bool = False
    bulges: Sequence[float] = ()
    """For each segment, the tangent of a quarter of its arc; positive anticlockwise."""


class Ring(NamedTuple):
    layer: Layer
    centre: Point
    radius: float
    is_filled: bool = False


class Label(NamedTuple):
    layer: Layer
    at: Point
    """On the baseline."""
    text: str
    height: float = LETTERS
    align: float = 0.0
    """0 if it starts there, 0.5 if that is its middle, 1 if it ends there."""
    is_upright: bool = True


class Measure(NamedTuple):
    """A dimension: two points, and the y of a level dimension line or the x of a plumb one."""

    start: Point
    end: Point
    line: float
    is_level: bool
    text: str
    text_at: Point
    """The middle of the figure."""


class Leader(NamedTuple):
    points: Sequence[Point]
    """From what it points at."""


Entity: TypeAlias = Line | Ring | Label | Measure | Leader


@dataclass
class Draft:
    """Its origin is its top left corner, so that what it holds has a negative y."""

    width: float
    height: float
    entities: list[Entity] = field(default_factory=list)

    def place(self, entities: Iterable[Entity], x: float, y: float) -> None:
        self.entities += [moved(each, x, y) for each in entities]

    def stack(self, below: "Draft") -> None:
        self.place(below.entities, 0, -self.height)
        self.height += below.height


def moved(entity: Entity, dx: float, dy: float) -> Entity:
    def to(point: Point) -> Point:
        return point[0] + dx, point[1] + dy

    if isinstance(entity, Line | Leader):
        return entity._replace(points=[to(point) for point in entity.points])
    if isinstance(entity, Ring):
        return entity._replace(centre=to(entity.centre))
    if isinstance(entity, Label):
        return entity._replace(at=to(entity.at))
    start, end, line, is_level, text, text_at = entity
    return Measure(to(start), to(end), line + (dy if is_level else dx), is_level, text, to(text_at))


def width_of(text: str, height: float) -> float:
    return text_width(text, EM * height, Face.REGULAR)


def lines_of(text: str, height: float, width: float) -> list[str]:
    return wrapped(text, EM * height, width)


def strokes(entity: Entity) -> Iterator[Line | Ring | Label]:
    """For a painter that knows neither dimensions, leaders nor arcs."""
    if isinstance(entity, Measure):
        yield from _measure_strokes(entity)
    elif isinstance(entity, Leader):
        yield Line(Layer.DIMS, entity.points)
        yield Ring(Layer.TEXT, entity.points[0], 0.45, True)
    elif isinstance(entity, Line) and any(entity.bulges):
        arcs = zip(pairwise(entity.points), entity.bulges, strict=True)
        points = [point for ends, bulge in arcs for point in _arc(*ends, bulge)]
        yield Line(entity.layer, [*points, entity.points[-1]])
    else:
        yield entity


def _arc(start: Point, end: Point, bulge: float, chords: int = 10) -> list[Point]:
    if not bulge:
        return [start]
    first, last, angle = complex(*start), complex(*end), 4 * math.atan(bulge)
    centre = (first + last) / 2 + 0.5j * (last - first) / math.tan(angle / 2)
    turn = complex(math.cos(angle / chords), math.sin(angle / chords))
    return [(p.real, p.imag) for p in (centre + (first - centre) * turn**n for n in range(chords))]


def _measure_strokes(measure: Measure) -> Iterator[Line | Label]:
    def to(along: float, across: float) -> Point:
        return (along, across) if measure.is_level else (across, along)

    (a, foot), (b, _same), line = to(*measure.start), to(*measure.end), measure.line
    over, tick = math.copysign(OVERRUN, line - foot), TICK / math.sqrt(2)
    yield Line(Layer.DIMS, [to(a, line), to(b, line)])
    for at in (a, b):
        yield Line(Layer.DIMS, [to(at, foot + over), to(at, line + over)])
        yield Line(Layer.TEXT, [to(at - tick, line - tick), to(at + tick, line + tick)])
    x, y = measure.text_at
    base = (x, y - LETTERS / 2) if measure.is_level else (x + LETTERS / 2, y)
    yield Label(Layer.TEXT, base, measure.text, LETTERS, 0.5, measure.is_level)


def extent(entities: Sequence[Entity]) -> tuple[float, float, float, float]:
    """Left, bottom, right and top."""
    points: list[Point] = []
    for each in (stroke for entity in entities for stroke in strokes(entity)):
        if isinstance(each, Line):
            points += each.points
        elif isinstance(each, Ring):
            points += [
                (each.centre[0] + r, each.centre[1] + r) for r in (each.radius, -each.radius)
            ]
        else:
            (x, y), long, high = each.at, width_of(each.text, each.height), each.height
            for along, up in ((-each.align * long, -0.3 * high), ((1 - each.align) * long, high)):
                points.append((x + along, y + up) if each.is_upright else (x - up, y + along))
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def boxed(entities: Sequence[Entity]) -> Draft:
    """In a draft that just holds them."""
    left, bottom, right, top = extent(entities)
    draft = Draft(right - left, top - bottom)
    draft.place(entities, -left, -top)
    return draft

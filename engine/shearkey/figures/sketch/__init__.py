"""A drawing to scale, in mm with y upwards.

Only the geometry is to scale. Dimensions, arrows and text keep their size on the page, and the
layout places dimensions and callouts outside the geometry so that none overlaps another.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from shearkey.inputs import Values
from shearkey.text import Text
from shearkey.units import MM, Quantity, Unit

Point: TypeAlias = tuple[float, float]


class Style(Enum):
    CONCRETE = auto()
    OPEN_CONCRETE = auto()  # no outline: a part of something larger, whose edges are drawn apart
    OTHER_CONCRETE = auto()  # a second pour, a supporting member, grout
    PLATE = auto()  # steel plates, pads, supports
    MAIN_STEEL = auto()  # ties, longitudinal bars, strands, anchors
    LINK_STEEL = auto()  # stirrups and other secondary bars
    HOLLOW = auto()  # an outline on a blank fill: a debonded strand, a sleeve
    COMPRESSION = auto()  # translucent: struts, nodes, compressed zones
    FAILURE = auto()  # translucent: cones, projected areas, shear planes
    OUTLINE = auto()
    HIDDEN = auto()  # dashed
    AXIS = auto()  # dash and dot
    LOAD = auto()


class Side(Enum):
    LEFT = (-1, 0)
    RIGHT = (1, 0)
    BELOW = (0, -1)
    ABOVE = (0, 1)

    __hash__ = object.__hash__  # Enum's own is written in Python, and slow


class Tag(NamedTuple):
    """A typeset symbol, with its value if it has one: `Tag("V_Ed", Quantity(V, N))`."""

    symbol: str
    quantity: Quantity | None = None


Caption: TypeAlias = Text | Tag


@dataclass(frozen=True)
class Shape:
    """A polygon, or an open line. `width` draws an open line to scale, as for a bar.

    `field`, here and below, is the input whose focus lights the item up.
    """

    points: Sequence[Point]
    style: Style
    closed: bool = True
    width: float = 0
    field: str = ""


@dataclass(frozen=True)
class Disc:
    centre: Point
    diameter: float
    style: Style
    field: str = ""


@dataclass(frozen=True)
class Dimension:
    """The horizontal (above, below) or vertical (left, right) distance between two points.

    It reads "symbol = distance", unless a `caption` is given.
    """

    start: Point
    end: Point
    side: Side
    symbol: str = ""
    field: str = ""
    unit: Unit = MM
    caption: Caption | None = None


@dataclass(frozen=True)
class Arrow:
    """A force. `angle` is its direction, in degrees anticlockwise from +x.

    It points at `point`, or away from it if it `pulls`. The caption is at the free end.
    """

    point: Point
    angle: float
    caption: Caption | None = None
    pulls: bool = False
    short: bool = False
    field: str = ""


@dataclass(frozen=True)
class Turn:
    """A moment, as a curved arrow around a point."""

    centre: Point
    clockwise: bool
    caption: Caption | None = None
    field: str = ""


@dataclass(frozen=True)
class Label:
    """A few characters beside a point, or centred on it. It gives way if it would overlap."""

    point: Point
    caption: Caption
    side: Side | None = None
    field: str = ""


@dataclass(frozen=True)
class Callout:
    """A note in the margin, with a leader to a point."""

    point: Point
    caption: Caption
    side: Side = Side.RIGHT
    field: str = ""


@dataclass(frozen=True)
class Handle:
    """Something to drag. `move` gives the inputs that change when it is put at a snapped point."""

    point: Point
    move: Callable[[Point], Values]
    snap: float = 5


Item: TypeAlias = Shape | Disc | Dimension | Arrow | Turn | Label | Callout | Handle


@dataclass(frozen=True)
class View:
    """A plan, section or elevation. Items are painted in order."""

    title: Text
    items: Sequence[Item]


def rectangle(x0: float, y0: float, x1: float, y1: float, style: Style, field: str = "") -> Shape:
    return Shape(((x0, y0), (x1, y0), (x1, y1), (x0, y1)), style, field=field)


def line(points: Sequence[Point], style: Style, width: float = 0, field: str = "") -> Shape:
    return Shape(points, style, closed=False, width=width, field=field)

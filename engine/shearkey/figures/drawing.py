"""What is left after layout: strokes and runs of text, which a small painter can put on the
screen or into a PDF. Units are points or pixels, with y downwards."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def corners(self) -> list[Point]:
        left, top, right, bottom = self
        return [(left, top), (right, top), (right, bottom), (left, bottom)]

    def overlaps(self, other: "Rect") -> bool:
        left, top, right, bottom = other
        return self.left < right and left < self.right and self.top < bottom and top < self.bottom

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def grown(self, by: float) -> "Rect":
        return Rect(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def filled(self, colour: str, opacity: float = 1.0) -> "Path":
        return Path(self.corners, None, colour, closed=True, fill_opacity=opacity)


class Face(StrEnum):
    """The value is the shipped font file's stem."""

    REGULAR = "DejaVuSans"
    BOLD = "DejaVuSans-Bold"
    ITALIC = "DejaVuSans-Oblique"


@dataclass(frozen=True, slots=True)
class Path:
    """Colours are "#rrggbb"."""

    points: Sequence[Point]
    stroke: str | None = None
    fill: str | None = None
    width: float = 1.0
    closed: bool = False
    dashes: tuple[float, ...] = ()
    """Lengths on and off, in drawing units."""
    fill_opacity: float = 1.0


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    stroke: str | None = None
    fill: str | None = None
    width: float = 1.0
    fill_opacity: float = 1.0


@dataclass(slots=True, unsafe_hash=True)  # never changed; `frozen` triples the cost of making one
class Run:
    """Text that starts at (x, y) on its baseline. `upright` False reads from bottom to top."""

    x: float
    y: float
    text: str
    size: float
    colour: str
    face: Face = Face.REGULAR
    upright: bool = True


Mark: TypeAlias = Path | Circle | Run


@dataclass
class Drawing:
    width: float
    height: float
    marks: list[Mark] = field(default_factory=list)

    def place(self, other: "Drawing", x: float, y: float) -> None:
        self.marks += [moved(mark, x, y) for mark in other.marks]


def moved(mark: Mark, dx: float, dy: float) -> Mark:
    if isinstance(mark, Run):
        return Run(
            mark.x + dx, mark.y + dy, mark.text, mark.size, mark.colour, mark.face, mark.upright
        )
    if isinstance(mark, Circle):
        return replace(mark, centre=(mark.centre[0] + dx, mark.centre[1] + dy))
    points = [(x + dx, y + dy) for x, y in mark.points]
    return Path(
        points, mark.stroke, mark.fill, mark.width, mark.closed, mark.dashes, mark.fill_opacity
    )

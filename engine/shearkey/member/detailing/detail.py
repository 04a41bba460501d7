"""What an element declares for its drawing and its schedule. Lengths are in mm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from shearkey.figures.chart import Table
from shearkey.figures.draft import Layer
from shearkey.figures.drawing import Point
from shearkey.figures.sketch import Side
from shearkey.mechanics.bent_bars import Bar, Kind
from shearkey.member.detailing.practice import ACI315, Practice
from shearkey.text import Text, _
from shearkey.units import MM, MPA, Quantity

ELEVATION, PLAN, SECTION = (0, 2), (0, 1), (1, 2)
"""Which of the member's axes run to the right and upwards."""


class Outline(NamedTuple):
    points: Sequence[Point]
    layer: Layer = Layer.CONCRETE
    is_closed: bool = True


class Hole(NamedTuple):
    centre: Point
    diameter: float
    layer: Layer = Layer.TEMPLATE


class Chain(NamedTuple):
    """Dimensions end to end, below the view or beside it. Later chains lie further out."""

    side: Side
    stations: Sequence[float]


@dataclass(frozen=True)
class DetailView:
    title: Text
    axes: tuple[int, int]
    outlines: Sequence[Outline | Hole]
    chains: Sequence[Chain] = ()
    bars: Sequence[Bar] = ()
    """Seen whole."""
    cut: Sequence[Bar] = ()
    """Seen where they pass through the view's plane."""
    at: float = 0.0
    """Where that plane lies on the third axis."""
    may_be_enlarged: bool = False
    """As the section of a long member is."""


@dataclass(frozen=True)
class Detail:
    bars: Sequence[Bar]
    views: Sequence[DetailView]
    """A mark is called out in the first that shows a bar of its role."""
    notes: Sequence[Text] = ()
    tables: Sequence[Table] = ()
    omissions: Sequence[Text] = ()
    """Steel that the member needs and that is not scheduled, or not just as it was checked."""
    faults: Sequence[Text] = ()
    """Why it cannot be built as drawn, besides bars that collide."""


def box(
    left: float, bottom: float, right: float, top: float, layer: Layer = Layer.CONCRETE
) -> Outline:
    return Outline([(left, bottom), (right, bottom), (right, top), (left, top)], layer)


def materials(
    practice: Practice, f_ck: float, bars: Sequence[Bar], cover: float | None
) -> Iterator[Text]:
    """The notes with which every drawing starts."""
    strength = Quantity(f_ck, MPA)
    american = _("Concrete: f′c = {strength}.", strength=strength)
    yield (
        american if practice.home == ACI315 else _("Concrete: fck = {strength}.", strength=strength)
    )
    steel = (bar.f_y for bar in bars if bar.kind in (Kind.BAR, Kind.LINK))
    if grades := dict.fromkeys(map(practice.grade, steel)):
        yield _("Reinforcing steel: {grades}.", grades=", ".join(grades))
    if cover is not None:
        yield _("Cover to the outermost bars: {cover}.", cover=Quantity(cover, MM))


def outside_cover(bars: Sequence[Bar], axis: int, low: float, high: float) -> list[Text]:
    """A fault for each role that passes these limits on one axis. Ends are cut square."""
    faults = []
    for bar in (each for each in bars if each.can_be_bent and each.places):
        (first, *middle, last), radius = (point[axis] for point in bar.curve), bar.d / 2
        ends = (first + radius * bar.directions[0][axis], last - radius * bar.directions[-1][axis])
        shifts = [place[axis] for place in bar.places]
        least, most = min(*ends, *middle) + min(shifts), max(*ends, *middle) + max(shifts)
        if not low - 0.1 <= least - radius or not most + radius <= high + 0.1:
            faults.append(_("Bars lack their cover: {bars}.", bars=bar.role))
    return faults

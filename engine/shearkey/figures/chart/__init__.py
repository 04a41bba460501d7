"""Charts and tables as data. Numbers are in their axis's or column's unit; whoever draws them
converts to the user's."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import TypeAlias

from numpy.typing import ArrayLike

from shearkey.inputs import Values
from shearkey.text import Text
from shearkey.units import ONE, Unit


class Mark(Enum):
    LINE = auto()
    BOLD = auto()  # the line of the chosen code, or the one that governs
    DASHED = auto()
    POINTS = auto()
    DESIGN_POINT = auto()


@dataclass(frozen=True)
class Axis:
    title: Text
    unit: Unit = ONE
    low: float | None = None
    high: float | None = None
    is_reversed: bool = False
    """It grows downwards, as for moments that are drawn on the side in tension."""


@dataclass(frozen=True, eq=False)
class Series:
    """NaN leaves a gap. Series with one label share a colour and a line in the legend."""

    label: Text
    x: ArrayLike
    y: ArrayLike
    mark: Mark = Mark.LINE
    point_names: Sequence[str] = ()
    on_second_axis: bool = False


@dataclass(frozen=True)
class Guide:
    """A labelled line right across the chart: a limit, a demand, a control section.

    With `move` it can be dragged; that gives the inputs that change.
    """

    label: Text | None
    value: float
    vertical: bool = False
    move: Callable[[float], Values] | None = None


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    series: Sequence[Series]
    guides: Sequence[Guide] = ()
    second_y: Axis | None = None
    below: "Chart | None" = None
    """A second plot underneath, on the same x axis."""
    note: Text | None = None


@dataclass(frozen=True)
class Bars:
    """Horizontal bars, one for each category, with `parts` stacked. Guides run across them."""

    axis: Axis
    categories: Sequence[Text]
    parts: Sequence[tuple[Text, Sequence[float]]]
    guides: Sequence[Guide] = ()
    note: Text | None = None
    totals: Sequence[float] = ()
    """What the bars stand for, where some are cut off."""


@dataclass(frozen=True)
class NoChart:
    """Why there is nothing to draw for this member."""

    note: Text


Plot: TypeAlias = Chart | Bars | NoChart


@dataclass(frozen=True)
class Column:
    title: Text
    unit: Unit | None = None
    """None for a column of words."""


@dataclass(frozen=True)
class Table:
    title: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[Text | float | None]]
    note: Text | None = None

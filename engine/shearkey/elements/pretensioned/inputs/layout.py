"""Where the concrete and the strands lie in the section. Heights are from the soffit."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from shearkey.elements.pretensioned.inputs.member import DrawnMember
from shearkey.elements.pretensioned.inputs.rows import BarRow


class Slice(NamedTuple):
    """A flange or the web."""

    b: float
    low: float
    high: float


@dataclass(frozen=True)
class Layer:
    """The strands at one height. `rows` index the member's table."""

    y: float
    rows: tuple[int, ...]
    count: int
    debonded: int


def slices(beam: DrawnMember) -> list[Slice]:
    low = beam.t_bottom if beam.has_bottom_flange else 0.0
    high = beam.h - (beam.t_top if beam.has_top_flange else 0.0)
    web = Slice(beam.b_w, low, high)
    every = Slice(beam.b_bottom, 0, low), web, Slice(beam.b_top, high, beam.h)
    return [each for each in every if each.high > each.low]


def width_at(beam: DrawnMember, y: float) -> float:
    return min((each.b for each in slices(beam) if each.low <= y <= each.high), default=0.0)


def layers(beam: DrawnMember) -> list[Layer]:
    """From the soffit up."""
    found = []
    for y in sorted({row.y for row in beam.strands}):
        rows = {index: row for index, row in enumerate(beam.strands) if row.y == y}
        debonded = sum(row.count for row in rows.values() if row.debonded)
        found.append(Layer(y, tuple(rows), sum(row.count for row in rows.values()), debonded))
    return found


def offsets(beam: DrawnMember, count: int) -> list[float]:
    """Of a layer's strands from the axis of the section."""
    return [(place - (count - 1) / 2) * beam.s_p for place in range(count)]


def cover_of(beam: DrawnMember, y: float, count: int) -> float:
    """From the outer strand of a layer to the nearest face. Not above zero if it sticks out."""
    outer = (count - 1) * beam.s_p / 2
    to_sides = (
        math.hypot(max(each.b / 2 - outer, 0), max(each.low - y, y - each.high, 0))
        for each in slices(beam)
    )
    return min(y, beam.h - y, *to_sides) - beam.d_b / 2


def least_cover(beam: DrawnMember) -> float:
    return min(cover_of(beam, layer.y, layer.count) for layer in layers(beam))


def least_spacing(beam: DrawnMember) -> float | None:
    """Centre to centre, across or between layers. None for a single strand."""
    stacked = layers(beam)
    across = [beam.s_p for layer in stacked if layer.count > 1]
    return min(across + [above.y - below.y for below, above in pairwise(stacked)], default=None)


def is_low(beam: DrawnMember, y: float) -> bool:
    """Whether steel at this height is on the tension side in sagging."""
    return y <= beam.h / 2


def bearing_edge(beam: DrawnMember) -> float:
    """The inner one. A bearing cannot reach beyond the end of the member."""
    return beam.overhang + min(beam.bearing / 2, beam.overhang, beam.L / 2)


def outer_stirrup(beam: DrawnMember) -> float:
    """The largest; zero if there are none."""
    return beam.stirrup_end if beam.n_end else 0.0


def bar_cover(beam: DrawnMember) -> float:
    """To the bars along the member, which lie inside the stirrups."""
    return beam.cover + outer_stirrup(beam)


def cover_to_bar(beam: DrawnMember, bar: float, y: float) -> float:
    return min(min(y, beam.h - y) - bar / 2, bar_cover(beam))


def top_level(beam: DrawnMember) -> float:
    return max(beam.h - bar_cover(beam) - beam.bar_top / 2, beam.h / 2)


def bar_rows(beam: DrawnMember) -> list[BarRow]:
    """The top bars, if there are any, and then the bars for strength."""
    top = BarRow(count=beam.n_top, bar=beam.bar_top, y=top_level(beam))
    return [top, *beam.bars] if beam.n_top else [*beam.bars]

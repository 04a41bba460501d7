"""Where the concrete and the steel lie in the section. Heights are from the soffit."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import TypeVar

import numpy as np

from shearkey.elements.pretensioned.inputs.member import DrawnMember
from shearkey.elements.pretensioned.inputs.rows import BarRow
from shearkey.elements.pretensioned.inputs.section import PrecastSection
from shearkey.elements.pretensioned.inputs.site import SitedMember
from shearkey.elements.pretensioned.inputs.web import ReinforcedMember
from shearkey.mechanics.polygon import Point, Polygon, PolygonSection, mirrored, rounded

BeamT = TypeVar("BeamT", bound=DrawnMember)
_Core = tuple[float, float, float, float]


@dataclass(frozen=True)
class Layer:
    """The strands at one height. `rows` index the member's table."""

    y: float
    rows: tuple[int, ...]
    count: int
    debonded: int


def _flanged(s: PrecastSection) -> list[Point]:
    web, (below, above) = s.b_w / 2, s.tapers
    lower, upper = [(web, 0.0)], [(web, s.h)]
    if s.has_bottom_flange:
        lower = [(s.b_bottom / 2, 0), (s.b_bottom / 2, s.t_bottom), (web, s.t_bottom + below)]
    if s.has_top_flange:
        under = s.h - s.t_top
        upper = [(web, under - above), (s.b_top / 2, under), (s.b_top / 2, s.h)]
    return lower + upper


def _stacked(s: PrecastSection) -> Iterator[Point]:
    y = 0.0
    for band in s.bands:
        yield band.lower / 2, y
        yield band.upper / 2, (y := y + band.height)


def _outer(s: PrecastSection) -> Polygon:
    half, web = s.b_top / 2, s.b_w / 2
    match s.shape:
        case "box" | "hollow-core":
            return mirrored([(half, 0), (half, s.h)])
        case "double-tee":
            x, foot, y = s.s_stem / 2, s.b_stem / 2, s.h - s.t_top
            stem = [(x - web, y), (x - foot, 0.0), (x + foot, 0.0), (x + web, y)]
            return mirrored([*stem, (half, y), (half, s.h)])
        case "l":
            tip, y = s.b_bottom - web, s.t_bottom
            return (tip, 0), (tip, y), (web, y), (web, s.h), (-web, s.h), (-web, 0)
        case "free":
            return mirrored(list(_stacked(s)))
    return mirrored(_flanged(s))


def cores(s: PrecastSection) -> tuple[_Core, ...]:
    """The centre, width and height of each."""
    y, height = s.core_level or s.h / 2, s.core_height or s.core_width
    places = (s.core_pitch * (core - (s.cores - 1) / 2) for core in range(s.cores))
    return tuple((x, y, s.core_width, height) for x in places) if s.is_hollow_core else ()


@lru_cache(maxsize=16)
def _profile(
    outer: Polygon, cells: tuple[Polygon, ...], holes: tuple[_Core, ...]
) -> PolygonSection:
    return PolygonSection(outer, [*cells, *(rounded(*core) for core in holes)])


def profile(s: PrecastSection) -> PolygonSection:
    x = s.b_top / 2 - s.b_w
    cells = (mirrored([(x, s.t_bottom), (x, s.h - s.t_top)]),) if s.shape == "box" else ()
    return _profile(_outer(s), cells, cores(s))


def width_at(s: PrecastSection, y: float) -> float:
    return profile(s).width_at(y)


def places(s: PrecastSection, y: float) -> list[float]:
    """The middle of each web or flange in which steel can lie at this height."""
    chords = profile(s).chords(cores(s)[0][1] if s.is_hollow_core else y)
    middles = [(left + right) / 2 for left, right in chords]
    if s.is_hollow_core:  # near a face, the outer strands move in to keep their cover at the sides
        outer = min(middles[-1], s.b_top / 2 - min(y, s.h - y, chords[-1][1] - chords[-1][0]))
        return [-outer, *middles[1:-1], outer]
    return middles


def narrowest_web(s: PrecastSection) -> float:
    if not s.is_hollow_core:
        return profile(s).narrowest / s.webs
    webs = [right - left for left, right in profile(s).chords(cores(s)[0][1])]
    return min(webs[1:-1] or webs)


def layers(beam: DrawnMember) -> list[Layer]:
    """From the soffit up."""
    found = []
    for y in sorted({row.y for row in beam.strands}):
        rows = {index: row for index, row in enumerate(beam.strands) if row.y == y}
        debonded = sum(row.count for row in rows.values() if row.debonded)
        found.append(Layer(y, tuple(rows), sum(row.count for row in rows.values()), debonded))
    return found


def is_harped(beam: DrawnMember) -> bool:
    return any(row.y_end is not None for row in beam.strands)


def sections(beam: BeamT) -> list[BeamT]:
    """The member with its strands as at midspan; and, if any is harped, as at the ends."""
    if not is_harped(beam):
        return [beam]
    at_ends = tuple(replace(row, y=row.y_end or row.y) for row in beam.strands)
    return [beam, replace(beam, strands=at_ends)]


def shared(count: int, among: int) -> list[int]:
    """As evenly and as symmetrically as can be. The outermost places come last."""
    each, rest = divmod(count, among)
    pairs = sorted(range(among // 2), key=lambda place: (place == 0, place % 2 == 0, place))
    order = [place for near in pairs for place in (near, among - 1 - near)]
    if among % 2:
        order.insert(0 if rest % 2 else len(order), among // 2)
    return [each + (place in order[:rest]) for place in range(among)]


def offsets(beam: DrawnMember, y: float, count: int) -> list[float]:
    """Of a layer's strands from the axis of the section."""
    middles = places(beam, y) or [0.0]
    webs = zip(middles, shared(count, len(middles)), strict=True)
    return [x + (place - (n - 1) / 2) * beam.s_p for x, n in webs for place in range(n)]


def is_lopsided(beam: DrawnMember, y: float, count: int) -> bool:
    """Whether one of two webs gets more of a layer's strands than the other."""
    return count % 2 == 1 and not beam.is_hollow_core and len(places(beam, y)) == 2


def cover_of(beam: DrawnMember, y: float, count: int) -> float:
    """From the strands of a layer to the nearest face. Not above zero if one sticks out."""
    return profile(beam).clearance(offsets(beam, y, count), y) - beam.d_b / 2


def least_cover(beam: DrawnMember) -> float:
    return min(cover_of(at, layer.y, layer.count) for at in sections(beam) for layer in layers(at))


def least_spacing(beam: DrawnMember) -> float | None:
    """Centre to centre, across or between layers. None for a single strand."""
    gaps: list[float] = []
    for stacked in map(layers, sections(beam)):
        gaps += [above.y - below.y for below, above in pairwise(stacked)]
        gaps += [gap for each in stacked for gap in np.diff(offsets(beam, each.y, each.count))]
    return round(float(min(gaps)), 9) if gaps else None


def is_low(beam: DrawnMember, y: float) -> bool:
    """Whether steel at this height is on the tension side in sagging."""
    return y <= beam.h / 2


def bearing_edge(beam: DrawnMember) -> float:
    """The inner one. A bearing cannot reach beyond the end of the member."""
    return beam.overhang + min(beam.bearing / 2, beam.overhang, beam.L / 2)


def handling_points(beam: SitedMember) -> tuple[float, float]:
    """From the end: for lifting, and for storage."""
    lifting = 0.05 * beam.length if beam.lift_point is None else beam.lift_point
    return lifting, lifting if beam.storage_point is None else beam.storage_point


def zone_ends(beam: ReinforcedMember) -> list[float]:
    """From the member's end, where the first stirrup lies behind the cover."""
    lengths = [(zone.count or math.inf) * zone.s for zone in beam.zones if beam.has_stirrups]
    return [min(beam.cover + end, beam.length / 2) for end in np.cumsum(lengths).tolist()]


def outer_stirrup(beam: ReinforcedMember) -> float:
    """The largest; zero if there are none."""
    return max(beam.stirrup_end if beam.n_end else 0.0, beam.stirrup if beam.has_stirrups else 0.0)


def cover_under_stirrups(beam: ReinforcedMember) -> float:
    """Those for shear pass under the lowest steel, whatever cover is typed."""
    if not beam.has_stirrups:
        return math.inf
    strands = (row.y - beam.d_b / 2 for row in beam.strands)
    return min(*strands, *(row.y - row.bar / 2 for row in beam.bars), beam.h) - beam.stirrup


def bar_cover(beam: ReinforcedMember) -> float:
    """To the bars along the member, which lie inside the stirrups."""
    return beam.cover + outer_stirrup(beam)


def cover_to_bar(beam: ReinforcedMember, bar: float, y: float) -> float:
    return min(min(y, beam.h - y) - bar / 2, bar_cover(beam))


def top_level(beam: ReinforcedMember) -> float:
    return max(beam.h - bar_cover(beam) - beam.bar_top / 2, beam.h / 2)


def bar_rows(beam: ReinforcedMember) -> list[BarRow]:
    """The top bars, if there are any, and then the bars for strength."""
    top = BarRow(count=beam.n_top, bar=beam.bar_top, y=top_level(beam))
    return [top, *beam.bars] if beam.n_top else [*beam.bars]


def cantilevers(beam: ReinforcedMember) -> list[tuple[float, float]]:
    """The reach and the thickness at each place where the top may break off."""
    top, shape = width_at(beam, beam.h), profile(beam)
    topping = beam.t_topping if beam.has_topping else 0.0
    beyond = max((beam.b_topping or top) - top, 0) / 2 if beam.has_topping else 0.0
    found = [(beyond, topping)]
    if beam.shape == "double-tee":
        between = (beam.s_stem - beam.b_w) / 2
        outside = (top - beam.s_stem - beam.b_w) / 2 + beyond
        found.append((max(between, outside), beam.t_top + topping))
    elif beam.shape == "box":
        found.append((top / 2 - beam.b_w, beam.t_top + topping))
    else:
        for y in (y for y in shape.corners.tolist() if 0 < y < beam.h):
            width = min(shape.width_at(y - 1e-3), shape.width_at(y + 1e-3))
            found.append(((top - width) / 2 + beyond, beam.h - y + topping))
    return [(reach, thickness) for reach, thickness in found if reach > 0]

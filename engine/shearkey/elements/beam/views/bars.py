"""The beam's bars. x runs from the centre of support A, y from the axis, z up from the soffit.

A single section is given one metre of bars.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from shearkey.calc import Result
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import bars, extent, faces, off_centre
from shearkey.elements.beam.model.stirrups import stretches
from shearkey.inputs import fields_of
from shearkey.mechanics.bent_bars import Bar, Vector, seat_in_bend
from shearkey.mechanics.cage import Cage, nudges
from shearkey.member.code_inputs import EN_OR_FIB
from shearkey.member.detailing.links import InPlane, Links, across_at, inner_legs, swapped, turned
from shearkey.member.detailing.practice import Practice
from shearkey.text import Text, _
from shearkey.units import MM, convert

METRE = 1000.0
STIRRUPS = _("Stirrups")


class _Row(NamedTuple):
    role: Text
    d: float
    z: float
    across: Sequence[float]
    is_top: bool
    extent: tuple[float, float] = (-math.inf, math.inf)
    is_main: bool = True


def _has(beam: Beam, name: str) -> bool:
    return bool(getattr(beam, name)) and fields_of(Beam)[name].applies(beam)


def bar_ends(beam: Beam) -> tuple[float, float]:
    """Of a bar that runs the whole length."""
    if not beam.has_length:
        return 0.0, METRE
    left, right = faces(beam)
    past_A = beam.past_A if _has(beam, "past_A") else None
    past_B = beam.past_B if _has(beam, "past_B") else None
    beyond = -beam.cover if beam.is_cantilever else past_B or beam.width_B - beam.cover
    return left - (past_A or beam.width_A - beam.cover), right + beyond


def pushed_in(beam: Beam) -> float:
    """By how much hangers that are thicker than the stirrups move the main bars."""
    stirrup = beam.stirrup if beam.has_stirrups else 0.0
    return max(beam.hanger - stirrup, 0) if _has(beam, "hangers") else 0.0


def _spread(count: int, width: float, d: float) -> list[float]:
    half = max(width - d, 0) / 2
    return np.linspace(-half, half, count).tolist() if count > 1 else [0.0]


def _rows(beam: Beam) -> Iterator[_Row]:
    more = pushed_in(beam)
    for top, role in ((False, _("Bottom bars")), (True, _("Top bars"))):
        face = bars(beam, top)
        width, d, middle = face.width - 2 * more, face.diameter, off_centre(beam, face.width)
        for layer, count in enumerate(face.layers):
            inset, full = face.edge + more + layer * face.pitch, _spread(face.layers[0], width, d)
            above = [middle + full[round(at)] for at in np.linspace(0, len(full) - 1, count)]
            yield _Row(role, d, beam.h - inset if top else inset, above, top)
        for index, row, inset in face.added:
            role, z = _("Added bars, row {row}", row=index + 1), inset + more
            across = [middle + y for y in _spread(row.count, width, row.bar)]
            yield _Row(role, row.bar, beam.h - z if top else z, across, top, extent(beam, row))
    if _has(beam, "n_side"):
        low, high = bars(beam, False), bars(beam, True)
        sides = _spread(2, low.width - 2 * more, beam.bar_side)
        for z in np.linspace(low.edge, beam.h - high.edge, beam.n_side + 2).tolist()[1:-1]:
            yield _Row(_("Side bars"), beam.bar_side, z, sides, False, is_main=False)


def _bend(
    beam: Beam, practice: Practice, result: Result, row: _Row, support: str
) -> tuple[float, float] | None:
    """The mandrel, and the outside length of the leg. None where no check relies on a bend.

    The Eurocodes' checks work both out; the others take a standard hook."""
    prefix = "top-" if row.is_top else ""
    needs = {
        check.id.lower(): float(convert(check.demand, check.unit, MM))
        for check in result.checks
        if check.demand is not None and check.unit.kind == MM.kind
    }
    anchorage, seat = (needs.get(f"{prefix}{id}-{support.lower()}") for id in ("anchorage", "seat"))
    if not row.is_main or anchorage is None or beam.bar_end(support) != "bent":
        return None
    mandrel, end = practice.hook(row.d, beam.f_yk)
    if not EN_OR_FIB(beam) or seat is None:
        return mandrel, mandrel / 2 + row.d + end
    if (needed := 2 * (seat - row.d)) > mandrel + 0.01:
        mandrel = 10 * math.ceil(needed / 10)
    return mandrel, max(
        anchorage + (1 - math.pi / 4) * (mandrel - needed), mandrel / 2 + row.d + end
    )


def _along(beam: Beam, practice: Practice, result: Result, row: _Row) -> Bar:
    """On the axis of the beam."""
    points: list[list[Vector]] = []
    mandrels = []
    for support, cut_off, end, sense in zip("AB", row.extent, bar_ends(beam), (1, -1), strict=True):
        is_seated = math.isinf(cut_off) and support in beam.support_names
        if is_seated and (bend := _bend(beam, practice, result, row, support)):
            x, rise = end + sense * row.d / 2, (bend[1] - row.d / 2) * (-1 if row.is_top else 1)
            points.append([(x, 0.0, row.z + rise), (x, 0.0, row.z)][::sense])
            mandrels.append(bend[0])
        else:
            points.append([(end if math.isinf(cut_off) else cut_off, 0.0, row.z)])
    legs = [at for at, end in zip((0, len(mandrels)), points, strict=True) if len(end) == 2]
    anchoring = tuple(legs) if any(map(math.isinf, row.extent)) else (0,)
    corners = (*points[0], *points[1])
    return Bar(row.role, row.d, beam.f_yk, corners, tuple(mandrels), anchoring=anchoring)


def _main_bars(beam: Beam, practice: Practice, result: Result, links: Links) -> list[Bar]:
    """A bar whose leg would meet another's moves aside, and so keeps its anchorage."""
    cage, half = Cage(), beam.b_w / 2 - beam.cover
    inside = beam.cover + links.d
    if links.d and beam.legs > 1:
        middle, spans = sum(bar_ends(beam)) / 2, ((-half, half), (beam.cover, beam.h - beam.cover))
        cage.avoid(links.closed(across_at(middle), *spans, 90))
    for row in _rows(beam):
        bar, seat = _along(beam, practice, result, row), seat_in_bend(links.mandrel, row.d)
        in_web = beam.b_w / 2 - inside - row.d / 2
        room = min(-in_web, *row.across), max(in_web, *row.across)
        is_outermost = min(row.z, beam.h - row.z) < inside + row.d / 2 + 0.01

        def moved(y: float, shift: float, bar: Bar = bar, room: tuple[float, float] = room) -> Bar:
            return bar.at([(0.0, min(max(y - math.copysign(1, y) * shift, room[0]), room[1]), 0.0)])

        for y in row.across:
            corner = seat if is_outermost and abs(abs(y) - half + links.d + row.d / 2) < 0.01 else 0
            if links.d and corner:
                place = (0.0, y - math.copysign(corner, y), -corner if row.is_top else corner)
                if cage.has_room_for(seated := bar.at([place])):
                    cage.add(seated)
                    continue
            cage.fit(moved, [y], nudges(row.d / 4, 4 * row.d), remembers=False)
    return cage.bars


def beam_bars(beam: Beam, practice: Practice, result: Result) -> list[Bar]:
    is_twisted = any(check.id.startswith("torsion") and check.demand for check in result.checks)
    links = Links(practice, STIRRUPS, beam.stirrup, beam.f_ywk, hook=135 if is_twisted else None)
    outer = replace(links, d=pushed_in(beam) + (beam.stirrup if beam.has_stirrups else 0.0))
    cage = Cage(_main_bars(beam, practice, result, outer))
    cage.limits[:, 1] = beam.cover - beam.b_w / 2, beam.b_w / 2 - beam.cover
    if beam.has_length and beam.alpha == 90:
        cage.limits[:, 0] = bar_ends(beam)
    for spacing, positions in stirrup_runs(beam):
        places = tuple((x, 0.0, 0.0) for x in positions)
        _stirrups(cage, beam, replace(links, spacing=spacing, places=places), beam.legs, beam.alpha)
    hangers = Links(practice, _("Hangers"), beam.hanger, beam.f_ywk)
    for x in _hanger_positions(beam):
        _stirrups(cage, beam, replace(hangers, places=((x, 0.0, 0.0),)), beam.hanger_legs, 90, 8)
    if _has(beam, "flange_layers"):
        cage.limits[:, 1] = -math.inf, math.inf
        _flange_bars(cage, beam)
    return cage.bars


def stirrup_runs(beam: Beam) -> Iterator[tuple[float, list[float]]]:
    """The spacing and the places of each zone."""
    if beam.has_stirrups and not beam.has_length:
        yield beam.s, [beam.s * at for at in range(math.ceil(METRE / beam.s - 1e-9))]
    for zone in stretches(beam) if beam.has_stirrups and beam.has_length else ():
        last, at = bar_ends(beam)[1] - beam.stirrup / 2, zone.stirrups
        yield (at[1] - at[0] if len(at) > 1 else zone.s), [min(x, last) for x in at]


def _stirrups(cage: Cage, beam: Beam, links: Links, legs: int, alpha: float, room: int = 0) -> None:
    """They may move along the beam by `room` diameters."""
    half, lean = beam.b_w / 2 - beam.cover, math.radians(alpha)
    reach = (beam.h / 2 - beam.cover - links.d / 2) / math.sin(lean) + links.d / 2

    def plane(x: float) -> InPlane:
        run = 0.0 if alpha == 90 else math.cos(lean)
        return lambda y, t: (x - t * run, y, beam.h / 2 + t * math.sin(lean))

    def closed(x: float, angle: int, sense: int, side: int) -> Bar:
        return links.closed(plane(x), turned((half, -half), side), turned(span, sense), angle)

    def single(y: float, angle: int, side: int) -> Bar:
        return links.cross_tie(swapped(plane(0.0)), span, y, side, angle)

    span = (reach, -reach)
    if legs == 1:
        cage.fit(single, nudges(links.d / 2, half / 2), links.angles, (1, -1))
        return
    outer = cage.fit(closed, nudges(links.d, room * links.d), links.angles, (1, -1), (1, -1))
    x = (outer.points[2][0] + outer.points[3][0]) / 2
    beside = (x + steps * links.d / math.sin(lean) for steps in (1, -1, 2, -2, 3, -3))
    inner_legs(cage, links, [(swapped(plane(at)), span) for at in beside], half, legs)


def _hanger_positions(beam: Beam) -> Iterator[float]:
    """Within each indirect support, and about each hung load."""
    count = int(beam.hangers or 0) if _has(beam, "hangers") else 0
    zones = [
        ((0.0, beam.width_A) if name == "A" else (beam.L, beam.width_B))
        for name in beam.support_names
        if not beam.is_direct(name)
    ]
    if beam.mode == "span" and not beam.loads_on_top:
        zones += [(load.x, max(load.width, beam.h / 2)) for load in beam.point_loads]
    first, last = bar_ends(beam)
    for middle, width in zones:
        start = max(middle - width / 2, first + 2 * max(beam.bar_bottom, beam.bar_top))
        end = min(middle + width / 2, last - 2 * max(beam.bar_bottom, beam.bar_top))
        yield from (start + (end - start) * (at + 0.5) / count for at in range(count))


def _flange_bars(cage: Cage, beam: Beam) -> None:
    """The upper layer lies as high, and the lower as low, as the other bars allow."""
    d, half, (first, last) = beam.flange_bar, beam.b_f / 2 - beam.cover, bar_ends(beam)
    count = math.ceil((last - first) / beam.flange_s - 1e-9)
    high, low = beam.h - beam.cover - d / 2, beam.h - beam.h_f + beam.cover + d / 2
    levels = np.arange(high, min(low, high) - 0.01, -d / 4).tolist()[:40]
    middle = off_centre(beam, beam.b_f)
    ends = ((0.0, middle - half, 0.0), (0.0, middle + half, 0.0))
    bar = Bar(_("Bars across the flange"), d, beam.f_yk, ends, spacing=beam.flange_s)
    for layer in range(int(beam.flange_layers or 0)):
        for at in range(count):
            x = (first + last) / 2 + (at - (count - 1) / 2) * beam.flange_s
            places = [min(max(x + dx, first + d / 2), last - d / 2) for dx in nudges(d, 3 * d)]
            order = levels[::-1] if layer else levels
            cage.fit(lambda z, x: bar.at([(x, 0.0, z)]), order, places)

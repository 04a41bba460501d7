"""Layouts of strands and of their sleeves."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from shearkey.calc import Calc, value_of
from shearkey.elements.pretensioned.codes import edition_for
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.inputs.member import AASHTO
from shearkey.elements.pretensioned.inputs.rows import StrandRow, harps
from shearkey.elements.pretensioned.modes import ends
from shearkey.elements.pretensioned.sizing.trial import can_be_released, least
from shearkey.member.sizing import is_valid, length_step, rounded_up
from shearkey.standards.aashto import transfer

_MOST_IN_LAYER = 60
_MOST_LAYERS = 8


def _sleeve_step(member: Pretensioned) -> float:
    return length_step(member.inch_pound, 50.0, inches=2)


class StrandGrid:
    """The places for strands: from the lowest present row up to mid-depth."""

    def __init__(self, member: Pretensioned) -> None:
        closest = value_of(edition_for(Calc(), member).least_spacing().value)
        step = length_step(member.inch_pound, 5, inches=0.25)
        usual = length_step(member.inch_pound, 50, inches=2)
        pitch = max(rounded_up(closest, step), min(member.s_p, usual))
        self.member = replace(member, s_p=member.s_p if member.s_p >= closest else pitch)
        # The cover that the code asks where the strands lie closest.
        crowded = replace(member, strands=(StrandRow(),), s_p=pitch)
        by_code = edition_for(Calc(), crowded).durable_cover("strand", member.d_b, False)
        as_drawn = min(layout.bar_cover(member.as_built()), layout.least_cover(member))
        self.cover = max(value_of(by_code.value), as_drawn)
        self.edge = rounded_up(self.cover + member.d_b / 2, step)
        lowest = max(min(row.y for row in member.strands), self.edge)
        heights = (lowest + pitch * level for level in range(_MOST_LAYERS))
        self.places = {y: self.room(y) for y in heights if layout.is_low(member, y)}
        self.top_rows = tuple(
            replace(row, debonded=0) for row in member.strands if not layout.is_low(member, row.y)
        )

    def room(self, y: float) -> int:
        most = int(layout.width_at(self.member, y) / self.member.s_p) + self.member.webs
        counts = range(min(most, _MOST_IN_LAYER), 0, -1)
        return next((n for n in counts if self._fits(y, n)), 0)

    def _fits(self, y: float, count: int) -> bool:
        gaps = np.diff(layout.offsets(self.member, y, count))
        return (
            not layout.is_lopsided(self.member, y, count)
            and layout.cover_of(self.member, y, count) >= self.cover - 1e-6
            and not (gaps < self.member.s_p - 1e-6).any()
        )

    @property
    def most(self) -> int:
        return sum(self.places.values())

    def filled(self, count: int) -> Pretensioned:
        """With so many lower strands, all bonded. The engineer's top strands stay."""
        rows = []
        for y, room in self.places.items():
            taken = min(room, count + layout.is_lopsided(self.member, y, count))
            if taken > 0:
                rows.append(StrandRow(count=taken, y=y))
                count = max(count - taken, 0)
        return replace(self.member, strands=(*rows, *self.top_rows))

    def with_top_strands(self, member: Pretensioned) -> Pretensioned | None:
        y = member.h - self.edge
        if self.top_rows or not self.room(y):
            return None
        return replace(
            member, strands=(*member.strands, StrandRow(count=min(self.room(y), 2), y=y))
        )


def all_bonded(member: Pretensioned) -> Pretensioned:
    def merged(layer: layout.Layer) -> StrandRow:
        rows = [member.strands[index] for index in layer.rows]
        worst = max(rows, key=lambda row: ("good", "auto", "poor").index(row.bond))
        return replace(worst, count=layer.count, debonded=0, y_end=None)

    return replace(member, strands=tuple(map(merged, layout.layers(member))))


def _patterns(member: Pretensioned) -> Iterator[list[int]]:
    """How many of each bonded row to debond: ever more, in pairs, within AASHTO's rules."""
    counts = [0] * len(member.strands)
    for index, row in enumerate(member.strands):
        most = math.floor(row.count * transfer.MOST_DEBONDED / 100)
        if AASHTO(member) and member.has_bottom_flange:
            most = min(most, ends.places_beside_web(member, row.y, row.count))
        steps = [1] if most == 1 and row.count % 2 else [2] * (most // 2)
        for step in steps if layout.is_low(member, row.y) and not member.is_hollow_core else ():
            counts[index] += step
            yield list(counts)


def _sleeved(member: Pretensioned, counts: list[int], length: float) -> Pretensioned:
    """`length` is that of the shortest sleeves. AASHTO lets only a few end together."""
    together = transfer.most_ending_together(sum(counts)) if AASHTO(member) else sum(counts)
    stagger = rounded_up(transfer.STAGGER_DIAMETERS * member.d_b, _sleeve_step(member))
    rows, placed = [], 0
    for row, count in zip(member.strands, counts, strict=True):
        rows.append(replace(row, count=row.count - count))
        while count:
            group, taken = placed // together, min(count, together - placed % together)
            rows.append(replace(row, count=taken, debonded=length + group * stagger))
            placed, count = placed + taken, count - taken
    return replace(member, strands=tuple(rows))


def _shortest(
    member: Pretensioned, target: float, with_length: Callable[[float], Pretensioned]
) -> Pretensioned | None:
    def works(steps: int) -> bool:
        trial = with_length(steps * _sleeve_step(member))
        fits = max(row.debonded for row in trial.strands) < member.length / 2
        return fits and can_be_released(trial, target)

    longest = math.floor(0.2 * member.L / _sleeve_step(member))
    steps = least(works, 1, longest) if works(longest) else None
    return with_length(steps * _sleeve_step(member)) if steps else None


def _harped(member: Pretensioned) -> Iterator[Pretensioned]:
    """The middle strands of ever more layers, raised ever higher."""
    lower = [row for row in member.strands if layout.is_low(member, row.y)]
    step = length_step(member.inch_pound, 50, inches=2)
    for layers in range(1, len(lower) + 1):
        chosen = lower[-layers:]
        for share in (0.25, 0.5, 0.7):
            rise, rows = rounded_up(share * (member.h - chosen[-1].y), step), []
            for row in member.strands:
                per_web = row.count // member.webs
                taken = member.webs * min(per_web, 2 - per_web % 2) if row in chosen else 0
                rows += [replace(row, count=row.count - taken)] if row.count > taken else []
                rows += [replace(row, count=taken, y_end=row.y + rise)] if taken else []
            yield replace(member, strands=tuple(rows))


def with_shortest_sleeves(member: Pretensioned, target: float) -> Iterator[Pretensioned]:
    """Layouts of these strands that can be released: with no sleeves, harped if the engineer
    allows it, with the fewest sleeves, and with those that the engineer chose."""
    bonded = all_bonded(member)
    if can_be_released(bonded, target):
        yield bonded
        return
    if harps(member):
        yield from islice(
            (each for each in _harped(bonded) if is_valid(each) and can_be_released(each, target)),
            3,
        )
    for counts in _patterns(bonded):
        if found := _shortest(bonded, target, partial(_sleeved, bonded, counts)):
            yield found
            break
    if sleeves := [row.debonded for row in member.strands if row.debonded]:

        def shifted(length: float) -> Pretensioned:
            rows = (
                replace(row, debonded=row.debonded - min(sleeves) + length) if row.debonded else row
                for row in member.strands
            )
            return replace(member, strands=tuple(rows))

        if found := _shortest(member, target, shifted):
            yield found

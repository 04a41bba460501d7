"""The stirrups in their places, in mm, with their mass and their marks."""

import math
from typing import NamedTuple

from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import end_distance, faces, filling_length
from shearkey.mechanics.bars import HOOK_DIAMETERS, bar_mass
from shearkey.member.captions import bar_name, spaced
from shearkey.text import Text, _


class Stretch(NamedTuple):
    """A stirrup zone in its place. The one that fills has a stirrup at both of its ends."""

    start: float
    end: float
    s: float
    stirrups: tuple[float, ...]


def stretches(beam: Beam) -> list[Stretch]:
    """Counted zones are set out from the nearer support; the one that fills closes up evenly."""
    start, filled = faces(beam)[0] + end_distance(beam.zones[0].s), False
    placed = []
    for zone in beam.zones:
        if zone.count is None:
            length, filled = filling_length(beam), True
            spaces = max(math.ceil(length / zone.s - 1e-9), 1)
            offsets = [length * index / spaces for index in range(spaces + 1)]
        else:
            length = zone.count * zone.s
            offsets = [zone.s * (index + filled) for index in range(zone.count)]
        placed.append(Stretch(start, start + length, zone.s, tuple(start + x for x in offsets)))
        start += length
    return placed


def stirrup_mass(beam: Beam) -> float:
    """Of one set, in kg: a closed stirrup and single inner legs, each with two hooks."""
    width = beam.b_w - 2 * beam.cover - beam.stirrup
    height = (beam.h - 2 * beam.cover - beam.stirrup) / math.sin(math.radians(beam.alpha))
    hooks = 2 * HOOK_DIAMETERS * beam.stirrup * max(beam.legs - 1, 1)
    length = beam.legs * height + (2 * width if beam.legs > 1 else 0) + hooks
    return bar_mass(beam.stirrup, length)


def bar_mark(beam: Beam) -> Text:
    bar = bar_name(beam.stirrup)
    if beam.legs == 1:
        return _("1 leg {bar}", bar=bar)
    return _("{legs} legs {bar}", legs=beam.legs, bar=bar)


def stirrup_mark(beam: Beam, s: float) -> Text:
    return spaced(bar_mark(beam), s)


def spacing_mark(stretch: Stretch) -> Text:
    return spaced(len(stretch.stirrups), stretch.s)

"""Where the bars and stirrups lie, in mm."""

import math
from typing import TYPE_CHECKING, NamedTuple

from shearkey.mechanics.bars import HOOK_DIAMETERS, bar_mass

if TYPE_CHECKING:
    from shearkey.elements.beam.inputs import Beam

_LEAST_GAP = 20.0
_FIRST_STIRRUP = 50.0


class Bars(NamedTuple):
    """The main bars of one face."""

    diameter: float
    layers: tuple[int, ...]
    """How many bars each layer has, outermost first."""
    pitch: float
    width: float
    """What the bars may spread over."""
    edge: float
    """From the face to the centre of the first layer."""

    @property
    def shift(self) -> float:
        """From the first layer to the centroid of all."""
        moment = sum(index * count for index, count in enumerate(self.layers))
        return self.pitch * moment / max(sum(self.layers), 1)


def bars(beam: "Beam", top: bool) -> Bars:
    count, diameter = (beam.n_top, beam.bar_top) if top else (beam.n_bottom, beam.bar_bottom)
    inset = beam.cover + (beam.stirrup if beam.has_stirrups else 0)
    gap = max(diameter, _LEAST_GAP)
    width = beam.b_w - 2 * inset
    if top and beam.shape == "tee" and count * (diameter + gap) > width + gap:
        width = beam.b_f - 2 * inset
    in_a_layer = max(int((width + gap) / (diameter + gap)), 1)
    full, rest = divmod(int(count), in_a_layer)
    layers = (in_a_layer,) * full + ((rest,) if rest else ())
    return Bars(diameter, layers, diameter + gap, width, inset + diameter / 2)


def effective_depth(beam: "Beam", top: bool) -> float:
    typed, face = beam.d_top if top else beam.d_bottom, bars(beam, top)
    return beam.h - face.edge - face.shift if typed is None else typed


def faces(beam: "Beam") -> tuple[float, float]:
    """The ends of the clear span, from the centre of support A."""
    return beam.width_A / 2, beam.L - (0 if beam.is_cantilever else beam.width_B / 2)


def end_distance(s: float) -> float:
    """From a support's face to the first stirrup."""
    return min(s / 2, _FIRST_STIRRUP)


class Stretch(NamedTuple):
    """A stirrup zone in its place. The one that fills has a stirrup at both of its ends."""

    start: float
    end: float
    s: float
    stirrups: tuple[float, ...]


def filling_length(beam: "Beam") -> float:
    """What the counted zones leave between the first stirrup and the last."""
    left, right = faces(beam)
    ends = end_distance(beam.zones[0].s) + end_distance(beam.zones[-1].s)
    return right - left - ends - sum((zone.count or 0) * zone.s for zone in beam.zones)


def stretches(beam: "Beam") -> list[Stretch]:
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


def stirrup_mass(beam: "Beam") -> float:
    """Of one set, in kg: a closed stirrup and single inner legs, each with two hooks."""
    width = beam.b_w - 2 * beam.cover - beam.stirrup
    height = (beam.h - 2 * beam.cover - beam.stirrup) / math.sin(math.radians(beam.alpha))
    hooks = 2 * HOOK_DIAMETERS * beam.stirrup * max(beam.legs - 1, 1)
    length = beam.legs * height + (2 * width if beam.legs > 1 else 0) + hooks
    return bar_mass(beam.stirrup, length)

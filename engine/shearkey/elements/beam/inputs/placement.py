"""Where the inputs put the bars, the supports' faces and the first stirrup, in mm."""

import math
from typing import NamedTuple

from shearkey.calc import value_of
from shearkey.elements.beam.inputs.fields import BeamFields
from shearkey.elements.beam.inputs.rows import AddedBars
from shearkey.member.code_inputs import ACI, NBR
from shearkey.standards.aci318.bar_spacing import aci_clear_gap
from shearkey.standards.en1992_2004.bar_spacing import en_clear_gap
from shearkey.standards.nbr6118.bar_spacing import nbr_clear_gap

_FIRST_STIRRUP = 50.0


class Layer(NamedTuple):
    """A row of added bars in its place."""

    row: int
    bars: AddedBars
    inset: float
    """From the face to their centres."""


class FaceBars(NamedTuple):
    """The main bars of one face."""

    diameter: float
    layers: tuple[int, ...]
    """How many bars each layer has, outermost first."""
    pitch: float
    width: float
    """What the bars may spread over."""
    edge: float
    """From the face to the centre of the first layer."""
    added: tuple[Layer, ...]

    def gap(self, count: float, diameter: float) -> float:
        """Clear, between the bars of one layer. A single bar has the width to itself."""
        return (self.width - count * diameter) / max(count - 1, 1)

    @property
    def shift(self) -> float:
        """From the first layer to the centroid of all."""
        moment = sum(index * count for index, count in enumerate(self.layers))
        return self.pitch * moment / max(sum(self.layers), 1)


def least_gap(beam: BeamFields, bar: float, between_layers: bool = False) -> float:
    if NBR(beam):
        gap = nbr_clear_gap(bar, beam.d_g, between_layers)
    elif ACI(beam):
        inch = 25.4 if beam.inch_pound else 25
        gap = max(inch, bar) if between_layers else aci_clear_gap(bar, beam.d_g, inch)
    else:
        gap = en_clear_gap(bar, beam.d_g)
    return float(value_of(gap))


def extent(beam: BeamFields, row: AddedBars) -> tuple[float, float]:
    """Infinite where the bars run into a support or to a free end."""
    if not beam.has_length:
        return -math.inf, math.inf
    return row.start or -math.inf, math.inf if row.end is None or row.end >= beam.L else row.end


def bars(beam: BeamFields, top: bool) -> FaceBars:
    count, diameter = (beam.n_top, beam.bar_top) if top else (beam.n_bottom, beam.bar_bottom)
    inset = beam.cover + (beam.stirrup if beam.has_stirrups else 0)
    gap, width = least_gap(beam, diameter), beam.b_w - 2 * inset
    if top and beam.shape == "tee" and count * (diameter + gap) > width + gap:
        width = beam.b_f - 2 * inset
    in_a_layer = max(int((width + gap) / (diameter + gap) + 1e-9), 1)
    full, rest = divmod(int(count), in_a_layer)
    layers = (in_a_layer,) * full + ((rest,) if rest else ())
    pitch = diameter + least_gap(beam, diameter, between_layers=True)
    inner = inset + (len(layers) - 1) * pitch + diameter if layers else None
    added = tuple(_added(beam, top, inset, inner, diameter))
    return FaceBars(diameter, layers, pitch, width, inset + diameter / 2, added)


def _added(
    beam: BeamFields, top: bool, inset: float, inner: float | None, main: float
) -> list[Layer]:
    """Each row lies inside the main bars, and inside the earlier rows that it overlaps."""
    placed: list[Layer] = []
    for index, row in enumerate(beam.added_bars):
        if (row.face == "top") != top:
            continue
        start, end = extent(beam, row)
        below = [] if inner is None else [(inner, main)]
        for _row, other, centre in placed:
            if start < extent(beam, other)[1] and extent(beam, other)[0] < end:
                below.append((centre + other.bar / 2, other.bar))
        clear = (
            edge + least_gap(beam, max(bar, row.bar), between_layers=True) for edge, bar in below
        )
        placed.append(Layer(index, row, max(clear, default=inset) + row.bar / 2))
    return placed


def off_centre(beam: BeamFields, width: float) -> float:
    """From the web's axis to the middle of the flange, or of bars that spread over `width`."""
    is_in_flange = beam.shape == "tee" and width > beam.b_w - 2 * beam.cover
    return (beam.b_f - beam.b_w) / 2 if is_in_flange and beam.outstands == 1 else 0.0


def effective_depth(beam: BeamFields, top: bool) -> float:
    typed, face = beam.d_top if top else beam.d_bottom, bars(beam, top)
    return beam.h - face.edge - face.shift if typed is None else typed


def faces(beam: BeamFields) -> tuple[float, float]:
    """The ends of the clear span, from the centre of support A."""
    return beam.width_A / 2, beam.L - (0 if beam.is_cantilever else beam.width_B / 2)


def end_distance(s: float) -> float:
    """From a support's face to the first stirrup."""
    return min(s / 2, _FIRST_STIRRUP)


def filling_length(beam: BeamFields) -> float:
    """What the counted zones leave between the first stirrup and the last."""
    left, right = faces(beam)
    ends = end_distance(beam.zones[0].s) + end_distance(beam.zones[-1].s)
    return right - left - ends - sum((zone.count or 0) * zone.s for zone in beam.zones)

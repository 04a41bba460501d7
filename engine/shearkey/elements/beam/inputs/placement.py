"""Where the inputs put the bars, the supports' faces and the first stirrup, in mm."""

from typing import NamedTuple

from shearkey.elements.beam.inputs.fields import BeamFields

_LEAST_GAP = 20.0
_FIRST_STIRRUP = 50.0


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

    @property
    def shift(self) -> float:
        """From the first layer to the centroid of all."""
        moment = sum(index * count for index, count in enumerate(self.layers))
        return self.pitch * moment / max(sum(self.layers), 1)


def bars(beam: BeamFields, top: bool) -> FaceBars:
    count, diameter = (beam.n_top, beam.bar_top) if top else (beam.n_bottom, beam.bar_bottom)
    inset = beam.cover + (beam.stirrup if beam.has_stirrups else 0)
    gap = max(diameter, _LEAST_GAP)
    width = beam.b_w - 2 * inset
    if top and beam.shape == "tee" and count * (diameter + gap) > width + gap:
        width = beam.b_f - 2 * inset
    in_a_layer = max(int((width + gap) / (diameter + gap)), 1)
    full, rest = divmod(int(count), in_a_layer)
    layers = (in_a_layer,) * full + ((rest,) if rest else ())
    return FaceBars(diameter, layers, diameter + gap, width, inset + diameter / 2)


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

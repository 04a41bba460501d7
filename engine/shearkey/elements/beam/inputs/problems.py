"""Beams that cannot be built, although each input is in its range."""

from collections.abc import Iterator

from shearkey.elements.beam.inputs.fields import BeamFields
from shearkey.elements.beam.inputs.placement import bars, effective_depth, faces, filling_length
from shearkey.inputs import Problem
from shearkey.mechanics.bars import plain_area
from shearkey.text import _
from shearkey.units import MM, MM2, MM_SPAN, Quantity

_MOST_STEEL = 0.08
_SHORTEST_CLEAR_SPAN = 200.0


def beam_problems(beam: BeamFields) -> Iterator[Problem]:
    yield from _outline(beam)
    yield from _face(beam, "bottom")
    yield from _face(beam, "top")
    yield from _options(beam)
    if beam.has_length:
        yield from _span(beam)


def _outline(beam: BeamFields) -> Iterator[Problem]:
    if beam.shape == "tee" and beam.b_f < beam.b_w:
        yield Problem(("b_f",), _("The flange cannot be narrower than the web."))
    if beam.shape == "tee" and beam.h_f >= beam.h:
        yield Problem(("h_f",), _("The flange must be thinner than the beam is deep."))
    if beam.A_c is not None and beam.A_c < beam.b_w * beam.h * (1 - 1e-5):
        web = Quantity(beam.b_w * beam.h, MM2)
        yield Problem(("A_c",), _("The web alone has an area of {area}.", area=web))
    if beam.has_stirrups and (2 * beam.legs - 1) * beam.stirrup > beam.b_w - 2 * beam.cover:
        yield Problem(("legs",), _("These legs do not fit in the web, inside the cover."))


def _face(beam: BeamFields, name: str) -> Iterator[Problem]:
    face, d = bars(beam, name == "top"), effective_depth(beam, name == "top")
    typed_depth, typed_area = getattr(beam, f"d_{name}"), getattr(beam, f"A_{name}")
    area = plain_area(sum(face.layers), face.diameter) if typed_area is None else typed_area
    if face.layers and face.diameter > face.width:
        yield Problem(("b_w",), _("The web is too narrow for the main bars and their cover."))
    elif typed_depth is not None and not beam.h / 2 < d < beam.h - beam.cover:
        low, high = Quantity(beam.h / 2, MM), Quantity(beam.h - beam.cover, MM)
        message = _(
            "Must lie between mid-depth and the cover: {low} to {high}.", low=low, high=high
        )
        yield Problem((f"d_{name}",), message)
    elif d <= beam.h / 2:
        field = f"n_{name}" if len(face.layers) > 1 else "h"
        yield Problem((field,), _("The main bars would reach the mid-depth of the beam."))
    elif area > _MOST_STEEL * beam.b_w * d:
        field = f"n_{name}" if typed_area is None else f"A_{name}"
        yield Problem((field,), _("That is more steel than 8 % of bw d."))
    for row, _bars, inset in face.added:
        if inset >= beam.h / 2:
            yield Problem(
                ("added_bars", row, "bar"),
                _("The main bars would reach the mid-depth of the beam."),
            )


def _options(beam: BeamFields) -> Iterator[Problem]:
    if beam.code == "en1992-2004":
        d = min(effective_depth(beam, top) for top in (False, True))
        if beam.z is not None and beam.z >= d:
            message = _("Must be less than the effective depth, {d}.", d=Quantity(d, MM))
            yield Problem(("z",), message)
    if beam.code.startswith("nbr") and beam.M_0 > 0 and beam.M_Sd_max == 0:
        yield Problem(("M_Sd_max",), _("A decompression moment needs the largest design moment."))


def _span(beam: BeamFields) -> Iterator[Problem]:
    left, right = faces(beam)
    if right - left < _SHORTEST_CLEAR_SPAN:
        yield Problem(("L",), _("The supports leave next to no clear span."))
        return
    beyond = _("Must lie within the span of {span}.", span=Quantity(beam.L, MM_SPAN))
    reach = beam.L * (1 + 1e-9)
    for row, added in enumerate(beam.added_bars):
        if added.start >= min(beam.L, reach if added.end is None else added.end):
            yield Problem(("added_bars", row, "start"), _("The bars must start before they end."))
    is_loaded = beam.mode == "span"
    for row, line in enumerate(beam.line_loads if is_loaded else ()):
        if line.end is not None and line.end > reach:
            yield Problem(("line_loads", row, "end"), beyond)
        elif line.start >= (beam.L if line.end is None else line.end):
            yield Problem(("line_loads", row, "start"), _("The load must start before it ends."))
    for row, point in enumerate(beam.point_loads if is_loaded else ()):
        if point.x > reach:
            yield Problem(("point_loads", row, "x"), beyond)
    if beam.has_stirrups:
        yield from _zones(beam)


def _zones(beam: BeamFields) -> Iterator[Problem]:
    if sum(zone.count is None for zone in beam.zones) != 1:
        message = _("Leave the number empty in exactly one zone: it fills the rest of the span.")
        yield Problem(("zones",), message)
    elif (length := filling_length(beam)) <= beam.stirrup:
        excess = Quantity(beam.stirrup - length, MM)
        yield Problem(("zones",), _("The zones are {excess} too long for the span.", excess=excess))

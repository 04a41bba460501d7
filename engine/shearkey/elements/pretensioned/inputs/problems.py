"""Members that cannot be built, although each field is in range."""

import math
from collections.abc import Iterator
from itertools import pairwise

from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.inputs.layout import cover_of, layers, width_at
from shearkey.elements.pretensioned.inputs.member import DrawnMember
from shearkey.elements.pretensioned.inputs.web import ReinforcedMember
from shearkey.inputs import Problem
from shearkey.text import _
from shearkey.units import MM2, MM_SPAN, Quantity

_ROUNDED_AREA = 1.02  # a wire's nominal area may be rounded up
_THINNEST = 10
_FURTHEST = 0.15
_NARROW_FLANGE = _("A flange cannot be narrower than the web.")
_NO_WEB = _("The flanges leave no depth for the web.")
_BARS_OUTSIDE = _("These bars do not fit inside the concrete.")


def beam_problems(beam: ReinforcedMember) -> Iterator[Problem]:
    outline = list(_outline(beam))
    yield from outline or (*_strands(beam), *_bars(beam), *_topping(beam), *_makers(beam))
    yield from _materials(beam)
    yield from _lengths(beam)
    yield from _stirrups(beam)


def _outline(beam: DrawnMember) -> Iterator[Problem]:
    if beam.has_top_flange and beam.b_top < beam.b_w:
        yield Problem(("b_top",), _NARROW_FLANGE)
    if beam.has_bottom_flange and beam.b_bottom < beam.b_w:
        yield Problem(("b_bottom",), _NARROW_FLANGE)
    below = beam.t_bottom * (beam.has_bottom_flange or beam.shape == "box")
    if beam.t_top * beam.has_top_flange + below + sum(beam.tapers) >= beam.h:
        yield Problem(("t_top" if beam.has_top_flange else "t_bottom",), _NO_WEB)
    if beam.shape == "box" and beam.b_top <= 2 * beam.b_w:
        yield Problem(("b_w",), _("The webs leave no void."))
    stem = max(beam.b_w, beam.b_stem)
    if beam.shape == "double-tee" and not stem < beam.s_stem <= beam.b_top - stem:
        yield Problem(("s_stem",), _("The stems must lie apart, and under the flange."))
    if beam.shape == "free" and not abs(sum(band.height for band in beam.bands) - beam.h) < 0.01:
        yield Problem(("h",), _("The heights of the outline must add up to this."))
    for x, y, width, height in layout.cores(beam)[-1:]:
        if min(beam.b_top / 2 - x - width / 2, beam.core_pitch - width) < _THINNEST:
            yield Problem(("core_pitch",), _("The cores leave too little web."))
        if min(y, beam.h - y) - height / 2 < _THINNEST:
            yield Problem(("core_width",), _("The cores leave too little flange."))


def _makers(beam: DrawnMember) -> Iterator[Problem]:
    for name, (typed, drawn) in makers_values(beam).items():
        if abs(typed / drawn - 1) > _FURTHEST or (name == "y_maker" and typed >= beam.h):
            yield Problem((name,), _("It is over 15 % from the outline's value. Correct either."))


def makers_values(beam: DrawnMember) -> dict[str, tuple[float, float]]:
    """Each that is typed, with the outline's."""
    shape = layout.profile(beam)
    drawn = {
        "A_maker": shape.A,
        "y_maker": shape.y_bottom,
        "I_maker": shape.I,
        "b_maker": shape.narrowest,
    }
    return {name: (typed, own) for name, own in drawn.items() if (typed := getattr(beam, name))}


def _layers(beam: DrawnMember, height: str) -> Iterator[Problem]:
    stacked = layers(beam)
    for layer in stacked:
        if layer.y + beam.d_b / 2 >= beam.h:
            yield Problem(("strands", layer.rows[0], height), _("The row lies above the concrete."))
        elif cover_of(beam, layer.y, layer.count) <= 0:
            message = _("At this spacing the strands of this layer do not fit in the width.")
            yield Problem(("strands", layer.rows[-1], "count"), message)
    for below, above in pairwise(stacked):
        if above.y - below.y < beam.d_b:
            message = _("The row overlaps another. Give both the same height, or move them apart.")
            yield Problem(("strands", above.rows[0], height), message)


def _strands(beam: DrawnMember) -> Iterator[Problem]:
    for section, height in zip(layout.sections(beam), ("y", "y_end"), strict=False):
        yield from _layers(section, height)
    if beam.s_p < beam.d_b:
        yield Problem(("s_p",), _("The strands overlap."))
    if all(row.debonded for row in beam.strands):
        message = _("At least one row must be bonded right to the end.")
        yield Problem(("strands", 0, "debonded"), message)
    for index, row in enumerate(beam.strands):
        if row.y_end is not None and (row.debonded or row.y_end < row.y):
            message = _("A harped row rises towards the ends, and is not debonded.")
            yield Problem(("strands", index, "y_end"), message)


def _stirrups(beam: ReinforcedMember) -> Iterator[Problem]:
    if not beam.has_stirrups:
        return
    if [index for index, zone in enumerate(beam.zones, 1) if zone.count is None] != [
        len(beam.zones)
    ]:
        yield Problem(("zones",), _("The last zone, and no other, must have its number empty."))
    if beam.legs % beam.webs:
        yield Problem(("legs",), _("Each web must have as many legs as the other."))


def _topping(beam: ReinforcedMember) -> Iterator[Problem]:
    top = width_at(beam, beam.h)
    if beam.has_topping and (beam.b_joint or top) > min(top, beam.b_topping or top) + 1e-3:
        yield Problem(("b_joint",), _("The joint cannot be wider than the member or the topping."))


def _bars(beam: DrawnMember) -> Iterator[Problem]:
    for index, row in enumerate(beam.bars):
        if not row.bar / 2 < row.y < beam.h - row.bar / 2:
            yield Problem(("bars", index, "y"), _BARS_OUTSIDE)
        elif row.count * row.bar >= width_at(beam, row.y):
            yield Problem(("bars", index, "count"), _BARS_OUTSIDE)
    if beam.n_top * beam.bar_top >= width_at(beam, beam.h):
        yield Problem(("n_top",), _BARS_OUTSIDE)
    if beam.n_end and beam.legs_end * beam.stirrup_end >= layout.profile(beam).narrowest:
        yield Problem(("legs_end",), _BARS_OUTSIDE)


def _materials(beam: DrawnMember) -> Iterator[Problem]:
    if beam.f_ci > beam.f_ck:
        yield Problem(("f_ci",), _("It cannot exceed the strength at 28 days."))
    for name in ("f_py", "sigma_jack"):
        if getattr(beam, name) >= beam.f_pk:
            yield Problem((name,), _("It must be below the tensile strength of the strand."))
    circle = math.pi * beam.d_b**2 / 4
    if beam.A_strand >= circle * (1 if beam.is_strand else _ROUNDED_AREA):
        message = _("A circle of this diameter has only {area}.", area=Quantity(circle, MM2))
        yield Problem(("A_strand",), message)


def _lengths(beam: ReinforcedMember) -> Iterator[Problem]:
    for name in ("lift_point", "storage_point") if beam.is_lifted else ():
        if (getattr(beam, name) or 0) > beam.length / 4:
            yield Problem((name,), _("It must lie within a quarter of the length from the end."))
    if beam.bed_length < beam.length:
        yield Problem(("bed_length",), _("The bed is shorter than the member."))
    for index, row in enumerate(beam.strands):
        if row.debonded >= beam.length / 2:
            message = _("The sleeves of the two ends would meet.")
            yield Problem(("strands", index, "debonded"), message)
    first, last = beam.overhang, beam.overhang + beam.L
    for index, load in enumerate(beam.point_loads):
        if not first <= load.x <= last:
            message = _(
                "The load must lie between the bearings, from {low} to {high}.",
                low=Quantity(first, MM_SPAN),
                high=Quantity(last, MM_SPAN),
            )
            yield Problem(("point_loads", index, "x"), message)

"""Members that cannot be built, although each field is in range."""

import math
from collections.abc import Iterator
from itertools import pairwise

from shearkey.elements.pretensioned.inputs.layout import cover_of, layers, width_at
from shearkey.elements.pretensioned.inputs.member import DrawnMember
from shearkey.inputs import Problem
from shearkey.text import _
from shearkey.units import MM2, MM_SPAN, Quantity

_ROUNDED_AREA = 1.02  # a wire's nominal area may be rounded up
_NARROW_FLANGE = _("A flange cannot be narrower than the web.")
_NO_WEB = _("The flanges leave no depth for the web.")
_BARS_OUTSIDE = _("These bars do not fit inside the concrete.")


def beam_problems(beam: DrawnMember) -> Iterator[Problem]:
    outline = list(_outline(beam))
    yield from outline or (*_strands(beam), *_bars(beam))
    yield from _materials(beam)
    yield from _lengths(beam)


def _outline(beam: DrawnMember) -> Iterator[Problem]:
    if beam.has_top_flange and beam.b_top < beam.b_w:
        yield Problem(("b_top",), _NARROW_FLANGE)
    if beam.has_bottom_flange and beam.b_bottom < beam.b_w:
        yield Problem(("b_bottom",), _NARROW_FLANGE)
    if beam.t_top * beam.has_top_flange + beam.t_bottom * beam.has_bottom_flange >= beam.h:
        yield Problem(("t_top" if beam.has_top_flange else "t_bottom",), _NO_WEB)


def _strands(beam: DrawnMember) -> Iterator[Problem]:
    stacked = layers(beam)
    for layer in stacked:
        if layer.y + beam.d_b / 2 >= beam.h:
            yield Problem(("strands", layer.rows[0], "y"), _("The row lies above the concrete."))
        elif cover_of(beam, layer.y, layer.count) <= 0:
            message = _("At this spacing the strands of this layer do not fit in the width.")
            yield Problem(("strands", layer.rows[-1], "count"), message)
    for below, above in pairwise(stacked):
        if above.y - below.y < beam.d_b:
            message = _("The row overlaps another. Give both the same height, or move them apart.")
            yield Problem(("strands", above.rows[0], "y"), message)
    if beam.s_p < beam.d_b:
        yield Problem(("s_p",), _("The strands overlap."))
    if all(row.debonded for row in beam.strands):
        message = _("At least one row must be bonded right to the end.")
        yield Problem(("strands", 0, "debonded"), message)


def _bars(beam: DrawnMember) -> Iterator[Problem]:
    for index, row in enumerate(beam.bars):
        if not row.bar / 2 < row.y < beam.h - row.bar / 2:
            yield Problem(("bars", index, "y"), _BARS_OUTSIDE)
        elif row.count * row.bar >= width_at(beam, row.y):
            yield Problem(("bars", index, "count"), _BARS_OUTSIDE)
    if beam.n_top * beam.bar_top >= width_at(beam, beam.h):
        yield Problem(("n_top",), _BARS_OUTSIDE)
    if beam.n_end and beam.legs_end * beam.stirrup_end >= beam.b_w:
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


def _lengths(beam: DrawnMember) -> Iterator[Problem]:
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

"""The section's layout: the flange's width, and room and cover for the strands and the bars."""

import math
from functools import partial
from typing import NamedTuple

from shearkey.calc import Calc, Value, assumption, not_verified, value_of
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.inputs.rows import BarRow
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, ONE, Quantity

_LEVELS = assumption(
    _(
        "Bars and strands with less than the clear gap between their heights must fit side by "
        "side, inside the cover and the end stirrups."
    )
)
_COVER = assumption(_("The cover typed for the bars holds at the soffit too."))
_WHOLE_FLANGE = assumption(_("The whole width of the top flange is effective."))


def _outstand(beam: Pretensioned) -> float:
    """The furthest that the top flange, or the topping, reaches from a web."""
    top = layout.width_at(beam, beam.h)
    outer, inner = (top - layout.profile(beam).narrowest) / 2, 0.0
    if beam.shape == "double-tee":
        outer, inner = (top - beam.s_stem - beam.b_w) / 2, (beam.s_stem - beam.b_w) / 2
    elif beam.webs > 1:
        outer, inner = 0.0, 0.0 if beam.is_hollow_core else outer
    wider = (beam.b_topping or top) - top if beam.has_topping else 0.0
    return max(outer + max(wider, 0) / 2, inner)


def check_layout(code: PretensionedCode) -> None:
    c, m = code.c, code.m
    if outstand := _outstand(code.member):
        c.note(_WHOLE_FLANGE)
        reason = _("The flange reaches out more than a tenth of the span. It may not all act.")
        c.state(
            "flange", _("Effective width of the flange"), not_verified(outstand > m.L / 10, reason)
        )
    layers = [(at, each) for at in layout.sections(code.member) for each in layout.layers(at)]
    if any(layout.is_lopsided(at, layer.y, layer.count) for at, layer in layers):
        reason = _("A layer cannot be shared evenly between the two webs. Use strands in pairs.")
        c.state("strand-symmetry", _("Symmetry of the strands"), not_verified(True, reason))
    if (spacing := layout.least_spacing(code.member)) is not None:
        least, clause = code.least_spacing()
        closest = c.solved("s_prov", spacing, MM, _("Closest strands, across or between layers"))
        c.check("spacing", _("Strand spacing"), least, closest, MM, clause, detailing=True)
    if cover := code.least_cover():
        (least, clause), thinnest = cover, layout.least_cover(code.member)
        title = _("Thinnest cover to a strand")
        c_p = c.solved("c_p", thinnest, MM, title, after=[m.s_p, m.d_b])
        c.check("cover", _("Cover to the strands"), least, c_p, MM, clause, detailing=True)


class Level(NamedTuple):
    """A row of bars, with all other steel that is too near its height to pass above or below."""

    y: float
    bar: float
    """The largest."""
    bars: int
    """Of the bars, less those that find room between the strands."""
    strands: int


def _level(code: PretensionedCode, row: BarRow) -> Level:
    beam = code.member

    def is_near(y: float, diameter: float) -> bool:
        clear = abs(y - row.y) - (diameter + row.bar) / 2
        return bool(clear < value_of(code.clear_gap(max(diameter, row.bar))) - 1e-6)

    near = [other for other in layout.bar_rows(beam) if is_near(other.y, other.bar)]
    layers = [layer for layer in layout.layers(beam) if is_near(layer.y, beam.d_b)]
    bar, strands = max(each.bar for each in near), max((each.count for each in layers), default=0)
    webs = max(len(layout.places(beam, row.y)), 1)
    strands, bars = math.ceil(strands / webs), math.ceil(sum(each.count for each in near) / webs)
    # Layers of odd and of even numbers are staggered, and block each other's bays.
    bays = strands - 1 if len({each.count % 2 for each in layers}) == 1 else 0
    gap = value_of(code.clear_gap(bar))
    between = bays * max(math.floor((beam.s_p - beam.d_b - gap) / (bar + gap)), 0)
    return Level(row.y, bar, max(bars - between, 0), strands)


def _width_needed(c: Calc, code: PretensionedCode, level: Level) -> Value:
    m = code.m
    bar = c.solved("⌀_lev", level.bar, MM_SMALL, _("Largest bar at this height"))
    gap = c.step("s_c", code.clear_gap(bar), MM, _("Least clear gap"), code.gap_clause)
    edges, title = 2 * layout.bar_cover(m), _("Width needed")
    if not level.strands:
        count = c.solved("n_lev", level.bars, ONE, _("Bars at this height"))
        return c.step("b_req", count * bar + (count - 1) * gap + edges, MM, title, _LEVELS)
    strands = c.solved("n_p,lev", level.strands, ONE, _("Strands at this height"))
    width = (strands - 1) * m.s_p + m.d_b
    if level.bars:
        beside = math.ceil(level.bars / 2)
        count = c.solved("n_side", beside, ONE, _("Bars on each side of the strands"))
        width = width + 2 * count * (bar + gap) + edges
    return c.step("b_req", width, MM, title, _LEVELS)


def _width(code: PretensionedCode, level: Level) -> float:
    """A bar needs its cover above and below too, so near a flange's face only the web counts."""
    beam, reach = code.member, level.bar / 2 + code.member.cover - 1e-6
    heights = (max(level.y - reach, 0), level.y, min(level.y + reach, beam.h))
    webs = max(len(layout.places(beam, level.y)), 1)
    return min(layout.width_at(beam, y) for y in heights) / webs


def _crowding(code: PretensionedCode, level: Level) -> float:
    return float(value_of(_width_needed(Calc(), code, level))) / _width(code, level)


def has_room(code: PretensionedCode, row: BarRow) -> bool:
    """For a row that the member has."""
    return _crowding(code, _level(code, row)) <= 1


def check_bars(code: PretensionedCode) -> None:
    c, beam = code.c, code.member
    if levels := [_level(code, row) for row in layout.bar_rows(beam)]:
        level = max(levels, key=lambda each: _crowding(code.plain, each))
        width = c.solved("b_lev", _width(code, level), MM, _("Width at this height"))
        needed, title = _width_needed(c, code, level), _("Room for the bars")
        check = partial(c.check, detailing=True, location=_("y = {y}", y=Quantity(level.y, MM)))
        advice = _("Use fewer, larger bars, or move them to another height.")
        check("bar-fit", title, needed, width, MM, code.gap_clause, advice=advice)
    if beam.bars:
        thinnest = min(min(row.y, beam.h - row.y) - row.bar / 2 for row in beam.bars)
        c_s = c.solved("c_s", thinnest, MM, _("Thinnest cover to a bar"), _COVER)
        c.check("bar-cover", _("Cover to the bars"), code.m.cover, c_s, MM, _COVER, detailing=True)
    legs = [(beam.legs_end, beam.stirrup_end)] * bool(beam.n_end) + [
        (beam.legs, beam.stirrup)
    ] * beam.has_stirrups
    if legs:
        widest = max(math.ceil(count / beam.webs) * bar for count, bar in legs)
        steel = c.solved("b_legs", widest, MM, _("Width of the legs in one web"))
        needed = c.step("b_req,w", 2 * code.m.cover + steel, MM, _("Width needed"))
        web = c.solved("b_web", layout.narrowest_web(beam), MM, _("Width of one web"))
        c.check("web-fit", _("Room in the web"), needed, web, MM, None, detailing=True)

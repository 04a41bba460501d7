"""The section, and the half elevation with the lengths over which the strands bond."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np

from shearkey.calc import Value, value_of
from shearkey.elements.pretensioned.codes import survey
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.inputs.layout import Layer
from shearkey.elements.pretensioned.inputs.rows import BarRow
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.figures.sketch import (
    Arrow,
    Callout,
    Dimension,
    Disc,
    Item,
    Shape,
    Side,
    Style,
    Tag,
    View,
    line,
    rectangle,
)
from shearkey.inputs import Record
from shearkey.mechanics.polygon import mirrored
from shearkey.member.captions import bar_name, bars_caption, spaced
from shearkey.member.element import Scene
from shearkey.text import _
from shearkey.units import MM, N_PER_MM, N, Quantity

_DRAWN_GAP = 20


def views(scene: Scene[Pretensioned, Record]) -> Sequence[View]:
    member = scene.inputs.as_built()
    strands = list(_strands(member))
    return (
        View(_("Section"), [*_outline(member), *_mild_steel(member, strands), *strands]),
        View(_("Half elevation"), list(_elevation(member, survey(scene.inputs)))),
    )


def _outline(m: Pretensioned) -> Iterator[Item]:
    shape = layout.profile(m)
    yield Shape(shape.outer, Style.CONCRETE, field="shape")
    yield from (Shape(void, Style.HOLLOW, field="cores") for void in shape.voids)
    foot, top = shape.chords(0), shape.chords(m.h)[0]
    yield Dimension((foot[0][0], 0), (top[0], m.h), Side.LEFT, "h", "h")
    if m.has_topping:
        yield from _topping(m, top[1] - top[0])
    elif m.has_top_flange or m.is_hollow_core:
        yield Dimension((top[0], m.h), (top[1], m.h), Side.ABOVE, "b_top", "b_top")
    if m.has_bottom_flange:
        yield Dimension((foot[0][0], 0), (foot[0][1], 0), Side.BELOW, "b_bot", "b_bottom")
    if m.shape == "double-tee":
        yield Dimension((-m.s_stem / 2, 0), (m.s_stem / 2, 0), Side.BELOW, "s_st", "s_stem")
    elif m.shape == "box":
        yield Dimension((top[0], 0), (top[0] + m.b_w, 0), Side.BELOW, "b_w", "b_w")
    elif m.shape not in ("hollow-core", "free"):
        level = (
            (m.t_bottom + m.tapers[0] if m.has_top_flange else m.h) if m.has_bottom_flange else 0
        )
        side = Side.ABOVE if level == m.h else Side.BELOW
        yield Dimension((-m.b_w / 2, level), (m.b_w / 2, level), side, "b_w", "b_w")


def _topping(m: Pretensioned, top: float) -> Iterator[Item]:
    half, joint = (m.b_topping or top) / 2, (m.b_joint or top) / 2
    under, over = m.h + m.haunch, m.h + m.haunch + m.t_topping
    haunch = [(joint, m.h), (joint, under)] if m.haunch else []
    yield Shape(
        mirrored([*haunch, (half, under), (half, over)]), Style.OTHER_CONCRETE, field="t_topping"
    )
    yield Dimension((-half, over), (half, over), Side.ABOVE, "b_t", "b_topping")
    yield Dimension((-half, under), (-half, over), Side.LEFT, "h_t", "t_topping")


def _across(m: Pretensioned, row: BarRow, others: list[Disc]) -> list[float]:
    """Evenly spread; or, where other steel is in the way, from the sides inwards."""
    chords = layout.profile(m).chords(row.y) or [(0.0, 0.0)]
    return [
        (left + right) / 2 + x
        for (left, right), count in zip(chords, layout.shared(row.count, len(chords)), strict=True)
        for x in _in_one_web(m, replace(row, count=count), left, right, others)
    ]


def _in_one_web(
    m: Pretensioned, row: BarRow, left: float, right: float, others: list[Disc]
) -> list[float]:
    half = max((right - left) / 2 - layout.bar_cover(m) - row.bar / 2, 0)

    def is_free(x: float) -> bool:
        return all(
            math.dist((x + (left + right) / 2, row.y), each.centre)
            >= (row.bar + each.diameter) / 2 + _DRAWN_GAP
            for each in others
        )

    even: list[float] = np.linspace(-half, half, row.count).tolist() if row.count != 1 else [0.0]
    if all(map(is_free, even)):
        return even
    steps = np.arange(half, row.bar / 2, -row.bar - _DRAWN_GAP)
    free = [side * float(x) for x in steps for side in (-1, 1) if is_free(side * x)]
    return sorted(free[: row.count]) if len(free) >= row.count else even


def _mild_steel(m: Pretensioned, strands: list[Item]) -> Iterator[Item]:
    placed = [item for item in strands if isinstance(item, Disc)]
    for index, row in enumerate(layout.bar_rows(m)):
        field = "n_top" if m.n_top and not index else "bars"
        discs = [
            Disc((x, row.y), row.bar, Style.LINK_STEEL, field) for x in _across(m, row, placed)
        ]
        placed += discs
        yield from discs
        if field == "n_top":
            yield Callout(discs[-1].centre, bars_caption(row.count, row.bar), field=field)


def sleeved_places(layer: Layer) -> set[int]:
    """Symmetric and alternating as far as the numbers allow, with the outer strands last."""
    return {
        place for place, sleeves in enumerate(layout.shared(layer.debonded, layer.count)) if sleeves
    }


def _strands(m: Pretensioned) -> Iterator[Item]:
    stacked = layout.layers(m)
    for layer in stacked:
        sleeved, places = sleeved_places(layer), layout.offsets(m, layer.y, layer.count)
        for place, x in enumerate(places):
            style = Style.HOLLOW if place in sleeved else Style.MAIN_STEEL
            yield Disc((x, layer.y), m.d_b, style, "strands")
    for _is_low, half in groupby(stacked, key=lambda layer: layout.is_low(m, layer.y)):
        first, *others = half
        count = sum((layer.count for layer in others), first.count)
        mark = bars_caption(count, m.d_b, is_rebar=False)
        yield Callout((layout.offsets(m, first.y, first.count)[-1], first.y), mark, field="strands")


def _elevation(m: Pretensioned, surveyed: MemberSurvey | None) -> Iterator[Item]:
    half = m.length / 2
    yield rectangle(0, 0, half, m.h, Style.CONCRETE)
    for y in layout.profile(m).corners[1:-1] if not m.is_hollow_core else ():
        yield line([(0, y), (half, y)], Style.HIDDEN if m.shape == "box" else Style.OUTLINE)
    top = m.h + (m.haunch + m.t_topping) * m.has_topping
    if m.has_topping:
        yield rectangle(0, m.h, half, top, Style.OTHER_CONCRETE, "t_topping")
    if m.has_topping and m.propped:
        yield Arrow((half, 0), 90, _("Prop"), short=True, field="propped")
    if m.is_lifted:
        loop = layout.handling_points(m)[0], m.h
        yield Arrow(loop, 90, _("Lifting"), pulls=True, short=True, field="lift_point")
    yield from _stirrups(m, top)
    pad = min(m.overhang, m.h / 6)
    yield rectangle(m.overhang - pad, -m.h / 12, m.overhang + pad, 0, Style.PLATE, "overhang")
    yield line([(half, -m.h / 8), (half, m.h * 9 / 8)], Style.AXIS)
    yield from _steel_along(m)
    for load in m.point_loads:
        if load.x <= half:
            caption = Tag("F", Quantity(load.P, N))
            yield Arrow((load.x, top), -90, caption, short=True, field="point_loads")
    if m.g_2 or m.q:
        loads = _(
            "{permanent} + {variable}",
            permanent=Quantity(m.g_2, N_PER_MM),
            variable=Quantity(m.q, N_PER_MM),
        )
        yield Arrow((0.7 * half, top), -90, loads, short=True, field="q")
    yield Dimension((m.overhang, top), (half, top), Side.ABOVE, "L/2", "L")
    if surveyed:
        yield from _bond_lengths(m, surveyed)


def _stirrups(m: Pretensioned, top: float) -> Iterator[Item]:
    inset = min(m.cover, m.h / 8)
    high = (top if m.ties_the_joint else m.h) - inset
    for zone, (start, end) in zip(m.zones, pairwise([m.cover, *layout.zone_ends(m)]), strict=False):
        places = np.arange(start, end - 1e-6, zone.s)
        yield from (
            line([(x, inset), (x, high)], Style.LINK_STEEL, m.stirrup, "zones") for x in places
        )
        if len(places):
            point = float(places[len(places) // 2]), inset
            yield Callout(point, spaced(bar_name(m.stirrup), zone.s), Side.BELOW, "zones")


def _steel_along(m: Pretensioned) -> Iterator[Item]:
    half, inset = m.length / 2, min(m.cover, m.h / 8)
    for x in np.linspace(inset, m.h / 4, m.n_end):
        yield line([(x, inset), (x, m.h - inset)], Style.LINK_STEEL, m.stirrup_end, "n_end")
    if m.n_top:
        y = layout.top_level(m)
        yield line([(inset, y), (half, y)], Style.LINK_STEEL, m.bar_top, "n_top")
    for bars in m.bars:
        ends = [(inset, bars.y), (min(bars.length or half, half), bars.y)]
        yield line(ends, Style.LINK_STEEL, bars.bar, "bars")
    for y_end, y in dict.fromkeys((row.y_end or row.y, row.y) for row in m.strands):
        points = [(0, y_end), (m.harp_point * m.length, y), (half, y)]
        yield line(points, Style.MAIN_STEEL, m.d_b, "strands")
    for row in sorted(m.strands, key=lambda row: -row.debonded):
        if row.debonded:
            gap = 1.5 * m.d_b
            yield rectangle(0, row.y - gap, row.debonded, row.y + gap, Style.HOLLOW, "strands")


def _bond_lengths(m: Pretensioned, surveyed: MemberSurvey) -> Iterator[Item]:
    """Of the row that bonds first, and the longest sleeve. The table of lengths has the rest."""
    prestress = surveyed.prestress
    first = prestress.end_bond

    def length(symbol: str, value: Value) -> Dimension:
        end = min(value_of(value), m.length / 2)
        cut_short = Tag(symbol, Quantity(value, MM)) if end < value else None
        return Dimension((0, 0), (end, 0), Side.BELOW, symbol, caption=cut_short)

    l_t, l_d = surveyed.ultimate.developments[first]
    yield length("l_t", l_t)
    yield length("l_d", l_d)
    if start := max(bond.row.start for bond in prestress.bonds):
        yield Dimension((0, m.h), (start, m.h), Side.ABOVE, "l_db", "strands")

"""The section, and the half elevation with the lengths over which the strands bond."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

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
from shearkey.member.captions import bars_caption
from shearkey.member.element import Scene
from shearkey.text import _
from shearkey.units import MM, N, Quantity

_DRAWN_GAP = 20


def views(scene: Scene[Pretensioned, Record]) -> Sequence[View]:
    member, strands = scene.inputs, list(_strands(scene.inputs))
    return (
        View(_("Section"), [*_outline(member), *_mild_steel(member, strands), *strands]),
        View(_("Half elevation"), list(_elevation(member, survey(member)))),
    )


def _outline(m: Pretensioned) -> Iterator[Item]:
    right = [(each.b / 2, y) for each in layout.slices(m) for y in (each.low, each.high)]
    yield Shape([*right, *((-x, y) for x, y in reversed(right))], Style.CONCRETE, field="shape")
    (bottom, _soffit), (top, _top) = right[0], right[-1]
    yield Dimension((-bottom, 0), (-top, m.h), Side.LEFT, "h", "h")
    if m.has_top_flange:
        yield Dimension((-top, m.h), (top, m.h), Side.ABOVE, "b_top", "b_top")
    if m.has_bottom_flange:
        yield Dimension((-bottom, 0), (bottom, 0), Side.BELOW, "b_bot", "b_bottom")
    level = (m.t_bottom if m.has_top_flange else m.h) if m.has_bottom_flange else 0
    side = Side.ABOVE if level == m.h else Side.BELOW
    yield Dimension((-m.b_w / 2, level), (m.b_w / 2, level), side, "b_w", "b_w")


def _across(m: Pretensioned, row: BarRow, others: list[Disc]) -> list[float]:
    """Evenly spread; or, where other steel is in the way, from the sides inwards."""
    half = max(layout.width_at(m, row.y) / 2 - layout.bar_cover(m) - row.bar / 2, 0)

    def is_free(x: float) -> bool:
        return all(
            math.dist((x, row.y), each.centre) >= (row.bar + each.diameter) / 2 + _DRAWN_GAP
            for each in others
        )

    even: list[float] = np.linspace(-half, half, row.count).tolist() if row.count > 1 else [0.0]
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
    last = layer.count - 1
    half = sorted(range(layer.count // 2), key=lambda place: (place == 0, place % 2 == 0, place))
    order = [place for near in half for place in (near, last - near)]
    if layer.count % 2:
        order.insert(0 if layer.debonded % 2 else len(order), last // 2)
    return set(order[: layer.debonded])


def _strands(m: Pretensioned) -> Iterator[Item]:
    stacked = layout.layers(m)
    for layer in stacked:
        sleeved, places = sleeved_places(layer), layout.offsets(m, layer.count)
        for place, x in enumerate(places):
            style = Style.HOLLOW if place in sleeved else Style.MAIN_STEEL
            yield Disc((x, layer.y), m.d_b, style, "strands")
    for _is_low, half in groupby(stacked, key=lambda layer: layout.is_low(m, layer.y)):
        first, *others = half
        count = sum((layer.count for layer in others), first.count)
        mark = bars_caption(count, m.d_b, is_rebar=False)
        yield Callout((layout.offsets(m, first.count)[-1], first.y), mark, field="strands")


def _elevation(m: Pretensioned, surveyed: MemberSurvey | None) -> Iterator[Item]:
    half = m.length / 2
    yield rectangle(0, 0, half, m.h, Style.CONCRETE)
    for each in layout.slices(m)[1:]:
        yield line([(0, each.low), (half, each.low)], Style.OUTLINE)
    pad = min(m.overhang, m.h / 6)
    yield rectangle(m.overhang - pad, -m.h / 12, m.overhang + pad, 0, Style.PLATE, "overhang")
    yield line([(half, -m.h / 8), (half, m.h * 9 / 8)], Style.AXIS)
    yield from _steel_along(m)
    for load in m.point_loads:
        if load.x <= half:
            caption = Tag("F", Quantity(load.P, N))
            yield Arrow((load.x, m.h), -90, caption, short=True, field="point_loads")
    yield Dimension((m.overhang, m.h), (half, m.h), Side.ABOVE, "L/2", "L")
    if surveyed:
        yield from _bond_lengths(m, surveyed)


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
    for layer in layout.layers(m):
        yield line([(0, layer.y), (half, layer.y)], Style.MAIN_STEEL, m.d_b, "strands")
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

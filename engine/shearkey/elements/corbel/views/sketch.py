"""Elevation and plan. The column face is at x = 0 and the top of the corbel at y = 0."""

import math
from collections.abc import Iterator
from functools import lru_cache

from shearkey.calc import Calc
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.views.bars import TIE, hoop_half_width, tie_bars
from shearkey.elements.corbel.views.layout import BarPositions, layout
from shearkey.figures.sketch import (
    Arrow,
    Callout,
    Dimension,
    Disc,
    Handle,
    Item,
    Shape,
    Side,
    Style,
    Tag,
    View,
    line,
    rectangle,
)
from shearkey.mechanics.bent_bars import Bar
from shearkey.member.captions import bars_caption
from shearkey.member.detailing.practice import Practice
from shearkey.member.element import Scene
from shearkey.member.sizing import length_step
from shearkey.text import _
from shearkey.units import MM, N, Quantity

_LOAD_SYMBOLS = {"en": ("V_Ed", "H_d"), "aci": ("V_u", "N_uc"), "nbr": ("V_d", "H_d")}
_STUB = 0.2  # of the corbel's depth, drawn above and below it


def views(scene: Scene[Corbel, Loads]) -> list[View]:
    bars = layout(scene.inputs)
    elevation = [
        *_concrete(bars),
        *_load_path(bars, scene.run),
        *_stirrups(bars),
        *_tie(bars),
        *_loads(scene.inputs, scene.loads, scene.run),
        *_dimensions(bars),
    ]
    return [View(_("Elevation"), elevation), View(_("Plan"), list(_plan(bars)))]


def _column_style(m: Corbel) -> Style:
    return Style.CONCRETE if m.joint == "monolithic" else Style.OTHER_CONCRETE


def _concrete(bars: BarPositions) -> Iterator[Item]:
    m = bars.member
    hook = bars.layer_depths[-1] + bars.mandrel / 2 + m.bar + bars.tail
    bottom = max(m.h * (1 + _STUB), hook + m.cover)
    yield rectangle(-m.h_col, -bottom, 0, _STUB * m.h, _column_style(m), "h_col")
    outline = [(0.0, 0.0), (m.L, 0.0), (m.L, -m.h_tip), (0.0, -m.h)]
    yield Shape(outline, Style.CONCRETE)
    if m.twin:
        yield Shape([(-m.h_col - x, y) for x, y in outline], Style.CONCRETE, field="twin")
    yield rectangle(m.a - m.l_p / 2, 0, m.a + m.l_p / 2, m.t, Style.PLATE, "t")


def _load_path(bars: BarPositions, run: Calc) -> Iterator[Item]:
    """The strut of the code's own truss, or else the shear plane."""
    m, top = bars.member, bars.d - bars.member.h

    def length(symbol: str) -> float:
        return float(run[symbol].to(MM)) if symbol in run.values else math.nan

    if math.isfinite(length("w_2")):
        x, y, level = length("x"), length("y"), top - length("z")
        inner, outer = m.a - m.l_p / 2, m.a + m.l_p / 2
        strut = [(inner, 0.0), (outer, 2 * top), (0.0, level - y / 2), (-x, level + y / 2)]
        yield Shape(strut, Style.COMPRESSION)
        yield rectangle(-x, level - y / 2, 0, level + y / 2, Style.COMPRESSION)
        yield Shape([(inner, 0), (outer, 0), (outer, 2 * top)], Style.COMPRESSION)
        yield line([(m.a, top), (-x / 2, level)], Style.AXIS)
    elif math.isfinite(length("nbr6118.w")):
        foot, half = top - length("nbr6118.z"), length("nbr6118.w") / 2
        slope = math.atan2(top - foot, m.a)
        along, up = half / math.sin(slope), half / math.cos(slope)
        lowest = max(foot - up, -m.h)
        strut = [(m.a - along, top), (m.a + along, top), (0.0, lowest), (0.0, min(foot + up, top))]
        yield Shape(strut, Style.COMPRESSION)
        yield line([(m.a, top), (0, foot)], Style.AXIS)
    elif not m.code.endswith("stm") or m.family == "nbr":
        half = m.h / 60
        yield rectangle(-half, -m.h, half, 0, Style.FAILURE, "joint")


def _stirrups(bars: BarPositions) -> Iterator[Item]:
    m = bars.member
    for field, depths in (("stitches", bars.stitch_depths), ("lower_stitches", bars.lower_depths)):
        for depth in depths:
            front = bars.reach(depth, m.stirrup)
            back = -m.h_col - front if m.twin else m.cover - m.h_col
            yield line([(back, -depth), (front, -depth)], Style.LINK_STEEL, m.stirrup, field)
    for field, diameter, positions in (
        ("links", m.stirrup, bars.link_positions),
        ("hangers", m.hanger, bars.hanger_positions),
    ):
        for position in positions:
            for x in _both_sides(m, position):
                ends = [(x, -m.cover), (x, -bars.lowest(position, diameter))]
                yield line(ends, Style.LINK_STEEL, diameter, field)


def _both_sides(m: Corbel, x: float) -> list[float]:
    return [x, -m.h_col - x] if m.twin else [x]


def _tie(bars: BarPositions) -> Iterator[Item]:
    m, tie = bars.member, _tie_bars(bars)
    for side in dict.fromkeys(tuple((x, z) for x, _y, z in b.curve) for b in tie if b.role == TIE):
        yield line(side, Style.MAIN_STEEL, m.bar, "bars")
    for depth in bars.layer_depths:
        end = -depth if m.has_loops else -depth - m.bar
        for x in _both_sides(m, m.L - m.cover - m.bar / 2):
            yield Disc((x, end), m.bar, Style.MAIN_STEEL, "front")


@lru_cache(maxsize=1)
def _tie_bars(bars: BarPositions) -> list[Bar]:
    return tie_bars(bars, Practice(bars.member.code, bars.member.inch_pound))


def _loads(m: Corbel, loads: Loads, run: Calc) -> Iterator[Item]:
    down, out = _LOAD_SYMBOLS[m.family]
    V, H = Tag(down, run.values.get(down) or Quantity(loads.V, N)), Tag(out, run.values.get(out))
    yield Arrow((m.a, m.t), 270, V)
    snap = length_step(m.inch_pound, 5, inches=0.25)
    yield Handle((m.a, m.t), lambda to: {"a": min(max(to[0], m.l_p / 2), m.L - m.l_p / 2)}, snap)
    if H.quantity and H.quantity.value > 0:
        yield Arrow((m.a + m.l_p / 2, m.t), 0, H, pulls=True, short=True)


def _dimensions(bars: BarPositions) -> Iterator[Item]:
    m = bars.member
    far = -m.h_col - (m.L if m.twin else 0)
    yield Dimension((0, -m.h), (m.a, -bars.soffit(m.a)), Side.BELOW, "a", "a")
    yield Dimension((0, -m.h), (m.L, -m.h_tip), Side.BELOW, "L", "L")
    yield Dimension((-m.h_col, -m.h), (0, -m.h), Side.BELOW, "h_col", "h_col")
    yield Dimension((-m.h_col, -m.h), (far, bars.d - m.h), Side.LEFT, "d", "d")
    yield Dimension((-m.h_col, -m.h), (far, 0), Side.LEFT, "h", "h")
    yield Dimension((m.L, -m.h_tip), (m.L, 0), Side.RIGHT, "h_tip", "h_tip")
    for x in bars.link_positions[:1]:
        links = _("Stirrups {bars}", bars=bars_caption(m.links, m.stirrup))
        yield Callout((x, -bars.soffit(x) / 2), links, Side.BELOW, "links")


def _plan(bars: BarPositions) -> Iterator[Item]:
    m = bars.member
    half, column = m.b / 2, (m.b if m.b_col is None else m.b_col) / 2
    yield rectangle(-m.h_col, -column, 0, column, _column_style(m), "b_col")
    yield rectangle(0, -half, m.L, half, Style.CONCRETE)
    back, front = m.cover - m.h_col, m.L - m.cover
    if m.twin:
        yield rectangle(-m.h_col - m.L, -half, -m.h_col, half, Style.CONCRETE, "twin")
        back -= m.L
    if m.stitches:
        side = hoop_half_width(m, Practice(m.code, m.inch_pound)) - m.stirrup / 2
        hoop = [(back, side), (front, side), (front, -side), (back, -side)]
        yield line([*hoop, hoop[0]], Style.LINK_STEEL, m.stirrup, "stitches")
        count = _("Hoops {bars}", bars=bars_caption(m.stitches + m.lower_stitches, m.stirrup))
        yield Callout((0.7 * back, -side), count, Side.BELOW, "stitches")
    for bar in _tie_bars(bars):
        field = "bars" if bar.role == TIE else "front"
        for dx, dy in dict.fromkeys(place[:2] for place in bar.places):
            yield line([(x + dx, y + dy) for x, y, _z in bar.curve], Style.MAIN_STEEL, m.bar, field)
    inner, outer, edge = m.a - m.l_p / 2, m.a + m.l_p / 2, m.b_p / 2
    yield rectangle(inner, -edge, outer, edge, Style.HIDDEN, "l_p")
    yield Dimension((inner, -edge), (outer, -edge), Side.BELOW, "l_p", "l_p")
    yield Dimension((outer, -edge), (outer, edge), Side.RIGHT, "b_p", "b_p")
    yield Dimension((m.L, -half), (m.L, half), Side.RIGHT, "b", "b")
    tie = _("Tie {bars}", bars=bars_caption(m.bars, m.bar))
    yield Callout((inner / 2, bars.offsets()[0]), tie, Side.ABOVE, "bars")

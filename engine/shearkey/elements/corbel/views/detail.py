"""The corbel's drawing: elevation, plan through the tie, and section at the column face."""

from collections.abc import Iterator, Sequence

from shearkey.calc import Result
from shearkey.elements.corbel.inputs import Corbel, options
from shearkey.elements.corbel.views.bars import CROSS_BAR, FRAMING, HOOPS, TIE, corbel_bars
from shearkey.elements.corbel.views.layout import BarPositions, layout
from shearkey.figures.draft import Layer
from shearkey.figures.sketch import Side
from shearkey.mechanics.bent_bars import Bar, Kind
from shearkey.member.detailing.detail import (
    ELEVATION,
    PLAN,
    SECTION,
    Chain,
    Detail,
    DetailView,
    Hole,
    Outline,
    box,
    materials,
)
from shearkey.member.detailing.practice import Practice
from shearkey.text import Text, _, labelled


def detail(m: Corbel, practice: Practice, _result: Result) -> Detail:
    bars = layout(m)
    made = corbel_bars(bars, practice)
    views = [_elevation(bars, made), _plan(bars, made), _section(bars, made)]
    return Detail(made, views, list(_notes(m, made, practice)))


def _is_vertical(bar: Bar) -> bool:
    return bar.kind is Kind.LINK and len({x for x, _y, _z in bar.points}) == 1


def _outer_links(made: Sequence[Bar], vertical: bool) -> list[Bar]:
    links = (bar for bar in made if bar.kind is Kind.LINK and _is_vertical(bar) == vertical)
    return [bar for bar in links if not bar.role.values]


def _elevation(bars: BarPositions, made: Sequence[Bar]) -> DetailView:
    m = bars.member
    top = 0.15 * m.h
    foot = min(-1.15 * m.h, *(z - m.cover for bar in made for _x, _y, z in bar.points))
    face = [(0.0, top), (0.0, 0.0), (m.L, 0.0), (m.L, -m.h_tip), (0.0, -m.h), (0.0, foot)]
    far = [(-m.h_col - (x if m.twin else 0), z) for x, z in face]
    inner, outer, inset = m.a - m.l_p / 2, m.a + m.l_p / 2, m.cover + m.stirrup + m.bar / 2
    outlines = [Outline(face, is_closed=False), Outline(far, is_closed=False)]
    outlines.append(box(inner, 0, outer, m.t, Layer.OTHERS))
    outlines += [
        Outline([(x, top), (x, foot)], Layer.OTHERS, False) for x in (-inset, inset - m.h_col)
    ]
    if m.joint != "monolithic":
        outlines.append(Outline([(0, 0), (0, -m.h)], is_closed=False))
    stirrups = [x for bar in _outer_links(made, True) if (x := bar.points[0][0]) > -m.h_col / 2]
    hoops = [bar.points[0][2] for bar in _outer_links(made, False)]
    tie = [-depth for depth in bars.layer_depths]
    chains = [
        Chain(Side.BELOW, [0, *stirrups, m.L] if stirrups else []),
        Chain(Side.BELOW, [0, inner, outer, m.L]),
        Chain(Side.BELOW, [-m.h_col, 0, m.L, *([-m.h_col - m.L] if m.twin else [])]),
        Chain(Side.LEFT, [0, *tie, *hoops, -m.h]),
        Chain(Side.LEFT, [0, -m.h]),
        Chain(Side.RIGHT, [0, -m.h_tip, -m.h]),
    ]
    return DetailView(_("Elevation"), ELEVATION, outlines, chains, made)


def _plan(bars: BarPositions, made: Sequence[Bar]) -> DetailView:
    m = bars.member
    half, column = m.b / 2, (m.b if m.twin or m.b_col is None else m.b_col) / 2
    side = [(m.L, half), (0.0, half), (0.0, column), (-m.h_col, column)]
    side += [(-m.h_col - m.L, half)] if m.twin else []
    inset, edge = m.cover + m.stirrup + m.bar / 2, m.b_p / 2
    outlines: list[Outline | Hole] = [
        Outline([*side, *((x, -y) for x, y in side[::-1])]),
        Outline([(0, -half), (0, half)], Layer.OTHERS, False),
        box(m.a - m.l_p / 2, -edge, m.a + m.l_p / 2, edge, Layer.OTHERS),
    ]
    first = next((bar.points[0][2] for bar in made if bar.role == HOOPS), None)
    shown = [
        b for b in made if b.role in (TIE, CROSS_BAR) or {z for *_xy, z in b.points} == {first}
    ]
    chains = [
        Chain(Side.BELOW, [inset - m.bar / 2 - m.h_col, -m.h_col, 0, m.L - m.cover, m.L][m.twin :]),
        Chain(Side.RIGHT, [-half, -edge, edge, half]),
        Chain(Side.RIGHT, [-half, half]),
        Chain(Side.LEFT, [-column, column] if column != half else []),
    ]
    cut = [bar for bar in made if _is_vertical(bar)]
    level = -bars.layer_depths[0] - 2 * m.bar
    return DetailView(_("Plan through the tie"), PLAN, outlines, chains, shown, cut, level)


def _section(bars: BarPositions, made: Sequence[Bar]) -> DetailView:
    m = bars.member
    half, nearest = m.b / 2, bars.link_positions[:1] or bars.hanger_positions[:1]
    vertical = [bar for bar in made if _is_vertical(bar)]
    beyond = [b for b in vertical for x in nearest if abs(b.points[0][0] - x) <= 4 * m.outer_bar]
    chains = [
        Chain(Side.BELOW, [-half, m.cover - half, half - m.cover, half]),
        Chain(Side.BELOW, [-half, half]),
        Chain(Side.RIGHT, [0, -m.cover, -m.h]),
        Chain(Side.LEFT, [0, bars.d - m.h, -m.h]),
    ]
    cut = [bar for bar in made if not _is_vertical(bar)]
    outlines = [box(-half, -m.h, half, 0)]
    return DetailView(_("Section at the column face"), SECTION, outlines, chains, beyond, cut)


def _notes(m: Corbel, made: Sequence[Bar], practice: Practice) -> Iterator[Text]:
    yield from materials(practice, m.f_ck, made, m.cover)
    yield labelled(_("Type of bearing"), options.BEARINGS[m.bearing])
    yield labelled(_("Column face"), options.JOINTS[m.joint])
    if not m.has_loops:
        yield _("Weld the cross bar to each bar of the tie, for the tie's full strength.")
    elif m.twin:
        yield _("Close each loop with a butt weld in the column, for the bar's full strength.")
    if any(bar.role == FRAMING for bar in made):
        yield _("Framing bars only hold the cage, and count for no strength.")
    yield _("The column's bars, dashed, are by others: keep them clear of the tie and the hoops.")

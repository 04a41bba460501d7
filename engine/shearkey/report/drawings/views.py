"""One view of a member: its outlines, its bars, chains of dimensions and call-outs."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from shearkey.figures import draft
from shearkey.figures.draft import LETTERS, Draft, Entity, Label, Layer, Leader, Line, Measure, Ring
from shearkey.figures.drawing import Point
from shearkey.figures.sketch import Side
from shearkey.mechanics.bent_bars import Bar, Kind, Vector, along
from shearkey.member.detailing.detail import Chain, DetailView, Hole
from shearkey.member.detailing.practice import Practice
from shearkey.member.schedule.marks import Mark
from shearkey.member.schedule.wording import call_out, figure
from shearkey.units import Display

_FIRST_CHAIN, _NEXT_CHAIN, _PITCH = 9.0, 6.0, 4.2  # mm of paper, as are all the distances here
_LEAN = 0.4  # of the leaders, so that they are not taken for bars
_LAYERS = {Kind.LINK: Layer.LINKS, Kind.PART: Layer.TEMPLATE}


def projected(bar: Bar, axes: tuple[int, int], scale: float) -> Line | Ring:
    """With true arcs where its bends lie in the view's plane."""
    layer, (u, v), w = _LAYERS.get(bar.kind, Layer.BARS), axes, 3 - sum(axes)
    is_flat = all(abs(direction[w]) < 1e-9 for direction in bar.directions)
    points = bar.tangent_points if is_flat and bar.can_be_bent else bar.curve
    flat = [(point[u] / scale, point[v] / scale) for point in points if bar.can_be_bent]
    flat = flat or [(point[u] / scale, point[v] / scale) for point in bar.points]
    if all(math.dist(point, flat[0]) < 1e-9 for point in flat):
        return Ring(layer, flat[0], bar.d / 2 / scale, True)
    if not is_flat or not bar.can_be_bent:
        return Line(layer, flat)
    bulges = [0.0]
    for (a, b), t in zip(pairwise(bar.directions), bar.angles, strict=True):
        bulges += [math.copysign(math.tan(t / 4), a[u] * b[v] - a[v] * b[u]), 0.0]
    return Line(layer, flat, bulges=bulges)


def _seen(view: DetailView, scale: float) -> Iterator[tuple[Bar, Entity]]:
    """Copies that hide each other are given once."""
    (u, v), w = view.axes, 3 - sum(view.axes)
    for bar in view.bars:
        shape = projected(bar, view.axes, scale)
        for x, y in dict.fromkeys((round(p[u], 3), round(p[v], 3)) for p in bar.places):
            yield bar, draft.moved(shape, x / scale, y / scale)
    for bar in view.cut:
        crossings = (p for place in bar.places for p in _crossings(bar, place, w, view.at))
        for x, y in dict.fromkeys((p[u] / scale, p[v] / scale) for p in crossings):
            yield bar, Ring(_LAYERS.get(bar.kind, Layer.BARS), (x, y), bar.d / 2 / scale, True)


def _crossings(bar: Bar, place: Vector, axis: int, at: float) -> Iterator[Vector]:
    for start, end in pairwise(along(point, place) for point in bar.curve):
        if (start[axis] < at) != (end[axis] < at):
            share = (at - start[axis]) / (end[axis] - start[axis])
            yield along(start, along(end, start, -1), share)


def shows(view: DetailView, family: Sequence[Mark]) -> bool:
    return any(_is_of(bar, family) for bar in (*view.bars, *view.cut))


def _is_of(bar: Bar, family: Sequence[Mark]) -> bool:
    return (bar.role, bar.d) == (family[0].bar.role, family[0].bar.d)


def draw_view(
    view: DetailView,
    scale: float,
    families: Sequence[Sequence[Mark]],
    practice: Practice,
    display: Display,
) -> Draft:
    entities: list[Entity] = [
        Ring(
            each.layer, (each.centre[0] / scale, each.centre[1] / scale), each.diameter / 2 / scale
        )
        if isinstance(each, Hole)
        else Line(each.layer, [(x / scale, y / scale) for x, y in each.points], each.is_closed)
        for each in view.outlines
    ]
    seen = list(_seen(view, scale))
    entities += [entity for _bar, entity in seen]
    left, bottom, right, top = draft.extent(entities)
    for side, edge in ((Side.BELOW, bottom), (Side.LEFT, left), (Side.RIGHT, right)):
        reach = _FIRST_CHAIN
        for chain in (each for each in view.chains if each.side is side and each.stations):
            stations, texts = _runs(chain.stations, practice, display)
            measures, edge = _chain(Chain(side, [s / scale for s in stations]), texts, edge, reach)
            entities += measures
            reach = _NEXT_CHAIN
    wanted = [
        (display.text(call_out(family)), [e for bar, e in seen if _is_of(bar, family)])
        for family in families
    ]
    entities += _call_outs([each for each in wanted if each[1]], top, right - left, top - bottom)
    left, bottom, right, _top = draft.extent(entities)
    title = f"{display.text(view.title)}  1:{scale:g}"
    entities.append(Label(Layer.TEXT, ((left + right) / 2, bottom - 7), title, draft.TITLES, 0.5))
    return draft.boxed(entities)


def _runs(
    stations: Sequence[float], practice: Practice, display: Display
) -> tuple[list[float], list[str]]:
    """Three or more equal steps become one dimension, as in “6×50”."""
    ordered = sorted({round(station, 4) for station in stations})
    kept, texts = ordered[:1], []
    steps = groupby(pairwise(ordered), lambda ends: round(ends[1] - ends[0], 1))
    for step, group in steps:
        ends, text = [end for _start, end in group], display.text(figure(step, practice))
        kept += ends if len(ends) < 3 else ends[-1:]
        texts += [text] * len(ends) if len(ends) < 3 else [f"{len(ends)}×{text}"]
    return kept, texts


def _chain(
    chain: Chain, texts: Sequence[str], edge: float, reach: float
) -> tuple[list[Entity], float]:
    """A figure with no room between its ticks goes beyond the line. Also gives the new edge."""
    outwards, is_level = (1 if chain.side is Side.RIGHT else -1), chain.side is Side.BELOW
    line, upwards = edge + outwards * reach, 1 if is_level else -1
    ends: list[float] = []
    measures: list[Entity] = []
    for (a, b), text in zip(pairwise(chain.stations), texts, strict=True):
        middle, half = (a + b) / 2, draft.width_of(text, LETTERS) / 2 + 0.6
        across = line + upwards * (LETTERS / 2 + 0.8)
        if 2 * half > b - a:
            row = next((n for n, end in enumerate(ends) if end <= middle - half), len(ends))
            ends[row : row + 1] = [middle + half]
            across = line + outwards * (_PITCH * row + 3.4)
        points = [(a, edge), (b, edge), (middle, across)]
        start, end, at = points if is_level else [(y, x) for x, y in points]
        measures.append(Measure(start, end, line, is_level, text, at))
    return measures, line + outwards * _PITCH * len(ends)


def _call_outs(
    wanted: Sequence[tuple[str, Sequence[Entity]]], top: float, wide: float, high: float
) -> Iterator[Entity]:
    """Parallel leaders rise to a stair of labels, so that no line runs through a label."""
    lean = min(_LEAN, 0.15 * wide / high)  # or it would leave by the side, through the figures

    def lane(point: Point) -> float:
        return point[0] - lean * (point[1] - top)

    chosen: list[tuple[Point, str]] = []
    targets = [(text, list(_targets(entities))) for text, entities in wanted]
    for text, points in sorted(targets, key=lambda each: len(each[1])):
        room = [min([7.0, *(abs(lane(p) - lane(q)) for q, _text in chosen)]) for p in points]
        chosen.append((points[room.index(max(room))], text))
    placed: list[tuple[float, int]] = []
    for point, text in sorted(chosen, key=lambda each: -lane(each[0])):
        start, width = lane(point), draft.width_of(text, LETTERS) + 2
        level = 1 + max((n for other, n in placed if other < start + width + 2), default=0)
        placed.append((start, level))
        x, y = start + lean * 4.6 * level, top + 4.6 * level
        yield Leader([point, (x, y), (x + width, y)])
        yield Label(Layer.TEXT, (x + 1.8, y + 0.9), text)


def _targets(entities: Sequence[Entity]) -> Iterator[Point]:
    middle = len(entities) // 2
    for entity in [*entities[middle:], *entities[:middle]][:24]:
        if isinstance(entity, Ring):
            yield entity.centre
        elif isinstance(entity, Line):
            (x, y), (u, v) = max(pairwise(entity.points), key=lambda ends: math.dist(*ends))
            yield from ((x + s * (u - x), y + s * (v - y)) for s in (0.45, 0.25, 0.7, 0.12, 0.88))

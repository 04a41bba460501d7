"""The strands, and their drawing. x runs from the member's end, and z up from the soffit."""

from collections.abc import Iterator, Sequence

from shearkey.calc import Result
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.views.sketch import sleeved_places
from shearkey.figures.chart import Column, Table
from shearkey.figures.draft import Layer
from shearkey.figures.sketch import Side
from shearkey.mechanics.bent_bars import Bar, Kind, Vector
from shearkey.member.detailing.detail import (
    ELEVATION,
    SECTION,
    Chain,
    Detail,
    DetailView,
    Outline,
    box,
    materials,
)
from shearkey.member.detailing.practice import Practice
from shearkey.member.schedule.wording import figure
from shearkey.text import Text, _, verbatim
from shearkey.units import MM, MM_SMALL, MPA, ONE, N, Quantity


def detail(member: Pretensioned, practice: Practice, _result: Result) -> Detail:
    m = member.as_built()
    made = list(_strands(m))
    views = [_elevation(m, made), _section(m, made, _("Section at midspan"), m.length / 2 - 1)]
    if layout.is_harped(m):
        views.append(_section(m, made, _("Section at the end"), 1e-3))
    has_mild_steel = layout.bar_rows(m) or layout.outer_stirrup(m)
    omissions = [_("Only the strands are drawn and scheduled.")] if has_mild_steel else []
    return Detail(made, views, list(_notes(m, practice)), [_rows(m, practice)], omissions)


def _offsets(m: Pretensioned) -> dict[int, list[float]]:
    """Of each row's strands. Rows at one height share its places, the debonded ones alternating."""
    found = {}
    for layer in layout.layers(m):
        places, sleeved = layout.offsets(m, layer.y, layer.count), sleeved_places(layer)
        free = {
            is_sleeved: sorted(
                (y for at, y in enumerate(places) if (at in sleeved) == is_sleeved), key=abs
            )
            for is_sleeved in (False, True)
        }
        for index in sorted(layer.rows, key=lambda index: m.strands[index].y_end is None):
            row = m.strands[index]
            found[index] = [free[bool(row.debonded)].pop(0) for _strand in range(row.count)]
    return found


def _strands(m: Pretensioned) -> Iterator[Bar]:
    """Between the member's ends: what the bed needs beyond them is not counted."""
    middle, at_ends = _offsets(m), _offsets(layout.sections(m)[-1])
    for index, row in enumerate(m.strands):
        role, rise = _("Strands, row {row}", row=index + 1), row.y_end or row.y
        for y, y_end in zip(sorted(middle[index]), sorted(at_ends[index]), strict=True):
            points: list[Vector] = [(0.0, y, rise), (m.length, y, rise)]
            if rise != row.y:
                held = dict.fromkeys((m.harp_point * m.length, (1 - m.harp_point) * m.length))
                points = [
                    (0.0, y_end, rise),
                    *((x, y, row.y) for x in held),
                    (m.length, y_end, rise),
                ]
            kinks = (0.0,) * (len(points) - 2)
            yield Bar(role, m.d_b, m.f_pk, tuple(points), kinks, kind=Kind.STRAND, area=m.A_strand)


def _elevation(m: Pretensioned, made: Sequence[Bar]) -> DetailView:
    near = [row.debonded for row in m.strands if row.debonded]
    near += [m.harp_point * m.length] if layout.is_harped(m) else []
    chains = [
        Chain(Side.BELOW, [0, *near, *(m.length - x for x in near), m.length] if near else []),
        Chain(Side.BELOW, [0, m.overhang, m.length - m.overhang, m.length]),
        Chain(Side.BELOW, [0, m.length]),
    ]
    outlines = [box(0, 0, m.length, m.h)]
    for path in dict.fromkeys(tuple((x, z) for x, _y, z in bar.points) for bar in made):
        outlines.append(Outline(path, Layer.LINKS, False))
    return DetailView(_("Elevation"), ELEVATION, outlines, chains)


def _section(m: Pretensioned, made: Sequence[Bar], title: Text, at: float) -> DetailView:
    shape, point = layout.profile(m), int(at > 1)
    ys = [y for y, _z in shape.outer]
    places = [bar.points[point] for bar in made]
    lowest = min(z for _x, _y, z in places)
    chains = [
        Chain(Side.BELOW, [min(ys), *(y for _x, y, z in places if z == lowest), max(ys)]),
        Chain(Side.BELOW, [min(ys), max(ys)]),
        Chain(Side.LEFT, [0, *(z for _x, _y, z in places), m.h]),
        Chain(Side.RIGHT, [z for _y, z in shape.outer]),
    ]
    outlines = [Outline(each) for each in (shape.outer, *shape.voids)]
    return DetailView(title, SECTION, outlines, chains, (), made, at, may_be_enlarged=True)


def _rows(m: Pretensioned, practice: Practice) -> Table:
    columns = (
        Column(_("Row")),
        Column(_("Strands"), ONE),
        Column(_("Diameter"), MM_SMALL),
        Column(_("Height")),
        Column(_("Height at the ends")),
        Column(_("Jacking force of each"), N),
        Column(_("Debonded")),
    )
    rows: list[list[Text | float | None]] = [
        [
            verbatim(str(number)),
            row.count,
            m.d_b,
            figure(row.y, practice),
            figure(row.y_end or row.y, practice),
            m.sigma_jack * m.A_strand,
            figure(row.debonded, practice) if row.debonded else None,
        ]
        for number, row in enumerate(m.strands, 1)
    ]
    return Table(
        _("Strands"), columns, rows, _("Heights are from the soffit; debonding is at each end.")
    )


def _notes(m: Pretensioned, practice: Practice) -> Iterator[Text]:
    yield from materials(practice, m.f_ck, (), None)
    yield _("Release the strands when the concrete has reached {f_ci}.", f_ci=Quantity(m.f_ci, MPA))
    yield _(
        "Strands are scheduled between the ends, {length} apart: add what the bed needs.",
        length=Quantity(m.length, MM),
    )

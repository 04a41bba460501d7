"""The anchors' drawing: where they stand, a section, and the template that sets them out."""

from collections.abc import Iterator, Sequence

from shearkey.calc import Result
from shearkey.elements.anchor.inputs import Anchorage
from shearkey.elements.anchor.views.bars import anchor_bars
from shearkey.elements.anchor.views.steelwork import plate_top
from shearkey.figures.chart import Column, Table
from shearkey.figures.draft import Layer
from shearkey.figures.sketch import Side
from shearkey.mechanics.anchor_plan import Extent
from shearkey.mechanics.bent_bars import Bar, Kind
from shearkey.member.detailing.detail import (
    ELEVATION,
    PLAN,
    Chain,
    Detail,
    DetailView,
    Hole,
    Outline,
    box,
    materials,
    outside_cover,
)
from shearkey.member.detailing.practice import Practice
from shearkey.member.schedule.wording import figure
from shearkey.standards.en1992_4.shear import widest_hole
from shearkey.text import Text, _, listed, verbatim
from shearkey.units import MM, MM_SMALL, MPA, Quantity

_FARTHEST_EDGE = 4.0  # embedments beyond the plate; an edge further off is not drawn


def detail(m: Anchorage, practice: Practice, _result: Result) -> Detail:
    made, concrete = anchor_bars(m, practice), m.plan().concrete
    legs, shown = [bar for bar in made if bar.kind is Kind.BAR], _shown(m, made)
    limits = (*map(concrete.bounds, (0, 1)), (-m.h, 0.0))
    faults = [
        fault
        for axis, (low, high) in enumerate(limits)
        for fault in outside_cover(legs, axis, low + m.cover, high - m.cover)
    ]
    drops = [(b.role, -m.cover - max(z for _x, _y, z in b.points) - b.d / 2) for b in legs]
    omissions = []
    if lowered := dict.fromkeys(role for role, drop in drops if drop > 0.01):
        omissions = [
            _(
                "To pass each other, bars lie up to {drop} lower than was checked: {bars}.",
                drop=Quantity(max(drop for _role, drop in drops), MM),
                bars=listed(lowered, "; "),
            )
        ]
    views = [_plan(m, made, shown), _section(m, made, shown), _template(m)]
    return Detail(
        made, views, list(_notes(m, legs, practice)), [_holes(m, practice)], omissions, faults
    )


def _shown(m: Anchorage, made: Sequence[Bar]) -> Extent:
    """To each edge that is near, and otherwise to just beyond the steel."""
    limits = []
    for axis in (0, 1):
        steel = [*m.plate.bounds(axis), *(point[axis] for bar in made for point in bar.points)]
        ends = zip((-1, 1), (min(steel), max(steel)), m.plan().concrete.bounds(axis), strict=True)
        for sign, outer, edge in ends:
            is_near = abs(edge - outer) <= _FARTHEST_EDGE * m.h_ef
            limits.append(edge if is_near else outer + sign * m.h_ef / 3)
    return Extent(*limits)


def _stations(m: Anchorage, shown: Extent, axis: int) -> list[float]:
    plan = m.plan()
    edges = [at for at in shown.bounds(axis) if at in plan.concrete.bounds(axis)]
    return [*edges, *(point[axis] for point in plan.points)]


def _faces(m: Anchorage, shown: Extent, axis: int, span: tuple[float, float]) -> Iterator[Outline]:
    """Where the concrete goes on, its outline is dashed."""
    for at in shown.bounds(axis):
        layer = Layer.CONCRETE if at in m.plan().concrete.bounds(axis) else Layer.OTHERS
        yield Outline([(other, at) if axis else (at, other) for other in span], layer, False)


def _plan(m: Anchorage, made: Sequence[Bar], shown: Extent) -> DetailView:
    outlines = [Outline(m.plate.corners, Layer.OTHERS)]
    outlines += [face for axis in (0, 1) for face in _faces(m, shown, axis, shown.bounds(1 - axis))]
    outlines += [Outline(lug.corners, Layer.OTHERS) for lug in m.lugs]
    chains = [Chain(Side.BELOW, _stations(m, shown, 0)), Chain(Side.LEFT, _stations(m, shown, 1))]
    anchors = [bar for bar in made if bar.kind is Kind.PART]
    return DetailView(_("Plan"), PLAN, outlines, chains, made, anchors, -m.h_ef / 2)


def _section(m: Anchorage, made: Sequence[Bar], shown: Extent) -> DetailView:
    lowest, top = min(z for bar in made for _x, _y, z in bar.points), plate_top(m)
    foot = -m.h if m.h <= -2 * lowest else 1.4 * lowest
    left, right = shown.bounds(0)
    outlines = [
        Outline([(left, 0), (right, 0)], is_closed=False),
        Outline(
            [(left, foot), (right, foot)], Layer.CONCRETE if foot == -m.h else Layer.OTHERS, False
        ),
        *_faces(m, shown, 0, (0.0, foot)),
        box(-m.b_x / 2, top - m.t_fix, m.b_x / 2, top, Layer.OTHERS),
    ]
    size, thickness = m.head
    for x in {round(x, 3) for x, _y in m.plan().points} if m.has_head else ():
        outlines.append(
            box(x - size / 2, -m.h_ef - thickness, x + size / 2, -m.h_ef, Layer.TEMPLATE)
        )
    chains = [
        Chain(Side.BELOW, _stations(m, shown, 0)),
        Chain(Side.LEFT, [-m.h_ef, 0, made[0].points[0][2]]),
        Chain(Side.RIGHT, [0, lowest] if m.tension_bars else []),
        Chain(Side.RIGHT, [0, foot] if foot == -m.h else []),
    ]
    return DetailView(_("Section along {axis}", axis="x"), ELEVATION, outlines, chains, made)


def _template(m: Anchorage) -> DetailView:
    points = m.plan().points
    outlines: list[Outline | Hole] = [Outline(m.plate.corners, Layer.TEMPLATE)]
    outlines += [Hole(point, widest_hole(m.d)) for point in points]
    chains = [
        Chain(side, [*m.plate.bounds(axis), *(point[axis] for point in each)])
        for axis, side in enumerate((Side.BELOW, Side.LEFT))
        for each in (points, ())
    ]
    return DetailView(_("Template"), PLAN, outlines, chains)


def _holes(m: Anchorage, practice: Practice) -> Table:
    rows = [
        [verbatim(str(number)), figure(x + m.b_x / 2, practice), figure(y + m.b_y / 2, practice)]
        for number, (x, y) in enumerate(m.plan().points, 1)
    ]
    columns = (Column(_("Hole")), Column(_("From the left edge")), Column(_("From the lower edge")))
    note = _("One template, with holes of {hole}.", hole=Quantity(widest_hole(m.d), MM_SMALL))
    return Table(_("Holes of the template"), columns, rows, note)


def _notes(m: Anchorage, legs: Sequence[Bar], practice: Practice) -> Iterator[Text]:
    yield from materials(practice, m.f_ck, legs, m.cover if legs else None)
    yield _(
        "Anchors: yield strength {f_y}, tensile strength {f_u}, embedment {h_ef}.",
        f_y=Quantity(m.f_yk, MPA),
        f_u=Quantity(m.f_uk, MPA),
        h_ef=Quantity(m.h_ef, MM),
    )
    if not m.is_cast_in:
        yield _("Drill and set the anchors as their approval requires; it also gives their length.")
    yield _("The plate, dashed, and the member's own bars are by others.")

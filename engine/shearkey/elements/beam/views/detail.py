"""The beam's drawing: its elevation, if it has a length, and a section."""

from collections.abc import Iterator, Sequence

from shearkey.calc import Result
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import faces, off_centre
from shearkey.elements.beam.views.bars import METRE, bar_ends, beam_bars, pushed_in, stirrup_runs
from shearkey.figures.draft import Layer
from shearkey.figures.sketch import Side
from shearkey.mechanics.bent_bars import Bar, Kind
from shearkey.member.detailing.detail import (
    ELEVATION,
    SECTION,
    Chain,
    Detail,
    DetailView,
    Outline,
    box,
    materials,
    outside_cover,
)
from shearkey.member.detailing.practice import Practice
from shearkey.text import Text, _
from shearkey.units import DEG, MM, MM_SMALL, Quantity


def detail(beam: Beam, practice: Practice, result: Result) -> Detail:
    made = beam_bars(beam, practice, result)
    views = [_section(beam, made)]
    if beam.has_length:
        views.insert(0, _elevation(beam, made))
    faults = outside_cover(made, 2, beam.cover, beam.h - beam.cover)
    web = [bar for bar in made if bar.kind is Kind.LINK]
    faults += outside_cover(web, 1, beam.cover - beam.b_w / 2, beam.b_w / 2 - beam.cover)
    in_flange = [
        bar for bar in made if abs(bar.places[0][1]) + bar.d / 2 > beam.b_w / 2 - beam.cover + 0.1
    ]
    faults += outside_cover(in_flange, 2, beam.h - beam.h_f + beam.cover, beam.h)
    notes = list(_notes(beam, made, practice))
    return Detail(made, views, notes, omissions=list(_omissions(beam)), faults=faults)


def _is_along(bar: Bar) -> bool:
    return bar.kind is Kind.BAR and bar.points[0][1] == bar.points[-1][1]


def _elevation(beam: Beam, made: Sequence[Bar]) -> DetailView:
    (first, last), (left, right), h = bar_ends(beam), faces(beam), beam.h
    supports = [(-left, left), (right, 2 * beam.L - right)][: len(beam.support_names)]
    start, end = min(first - beam.cover, -left), max(last + beam.cover, supports[-1][1])
    outlines = [box(start, 0, end, h), *(box(a, -h / 4, b, 0, Layer.OTHERS) for a, b in supports)]
    if beam.shape == "tee":
        outlines.append(Outline([(start, h - beam.h_f), (end, h - beam.h_f)], Layer.OTHERS, False))
    stirrups = [x for _spacing, positions in stirrup_runs(beam) for x in positions]
    ends = (bar.points[end][0] for bar in made if _is_along(bar) for end in (0, -1))
    cut_offs = [x for x in ends if left < x < min(right, last)]
    chains = [
        Chain(Side.BELOW, [left, *stirrups, right] if stirrups else []),
        Chain(Side.BELOW, [left, *cut_offs, right] if cut_offs else []),
        Chain(Side.BELOW, [start, left, right, end]),
        Chain(Side.LEFT, [0, h]),
    ]
    shown = [bar for bar in made if bar.kind is not Kind.LINK or not bar.role.values]
    if beam.has_stirrups and beam.alpha != 90:
        shown = [bar for bar in shown if bar.kind is not Kind.LINK]
        outlines += [Outline([(x, 0.4 * h), (x, 0.6 * h)], Layer.LINKS, False) for x in stirrups]
    return DetailView(_("Elevation"), ELEVATION, outlines, chains, shown)


def _section(beam: Beam, made: Sequence[Bar]) -> DetailView:
    web, h, cover, is_tee = beam.b_w / 2, beam.h, beam.cover, beam.shape == "tee"
    right, under = beam.b_f / 2 + off_centre(beam, beam.b_f), h - beam.h_f
    left = right - beam.b_f
    top = [(web, h), (-web, h)]
    if is_tee:
        top = [(web, under), (right, under), (right, h), (left, h), (left, under), (-web, under)]
    at = faces(beam)[0] + 1 if beam.is_cantilever else sum(bar_ends(beam)) / 2
    along = [bar for bar in made if _is_along(bar)]
    firsts = {(bar.role, bar.places[0][2]): bar for bar in made[::-1] if not _is_along(bar)}
    levels = [bar.tangent_points[1 + (bar.directions[0][0] == 0)][2] for bar in along]
    chains = [
        Chain(Side.BELOW, [-web, cover - web, web - cover, web]),
        Chain(Side.BELOW, [-web, web]),
        Chain(Side.BELOW, [left, right] if is_tee else []),
        Chain(Side.LEFT, [0, *(z for z in levels if 0 < z < h), h]),
        Chain(Side.RIGHT, [0, under, h] if is_tee else []),
        Chain(Side.RIGHT, [0, h]),
    ]
    title = _("Section")
    if beam.has_length:
        title = _("Section at the support") if beam.is_cantilever else _("Section at midspan")
    outline = Outline([(web, 0.0), *top, (-web, 0.0)])
    return DetailView(
        title, SECTION, [outline], chains, [*firsts.values()], along, at, beam.has_length
    )


def _notes(beam: Beam, made: Sequence[Bar], practice: Practice) -> Iterator[Text]:
    yield from materials(practice, beam.f_ck, made, beam.cover)
    if not beam.has_length:
        yield _("The schedule is for {length} of the beam.", length=Quantity(METRE, MM))
    if beam.has_stirrups and beam.alpha != 90:
        yield _(
            "The stirrups lie at {angle} to the axis, leaning across the cracks, and are set out "
            "at mid-depth.",
            angle=Quantity(beam.alpha, DEG),
        )


def _omissions(beam: Beam) -> Iterator[Text]:
    for support in beam.support_names:
        if beam.bar_end(support) not in ("bent", "straight"):
            yield _("The bars are scheduled only as far as support {support}.", support=support)
    if more := pushed_in(beam):
        yield _(
            "To pass inside the hangers, the main bars lie {more} further in than was checked.",
            more=Quantity(more, MM_SMALL),
        )

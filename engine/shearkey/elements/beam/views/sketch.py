"""The cross-section, and an elevation with the stirrups to scale."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from shearkey.calc import Calc, Status, value_of
from shearkey.elements.beam.codes import EDITIONS, section_on_show
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.inputs.placement import bars, effective_depth, extent, faces, off_centre
from shearkey.elements.beam.model.stirrups import bar_mark, spacing_mark, stirrup_mark, stretches
from shearkey.elements.beam.model.supports import supports
from shearkey.elements.beam.modes import (
    ANCHORAGE,
    BEARING,
    BENDING,
    HANGERS,
    MODES,
    OTHER_FACE,
    STEEL_LIMITS,
)
from shearkey.elements.beam.modes.section import at_its_angle
from shearkey.elements.beam.modes.survey import survey, worst_entries
from shearkey.elements.beam.views.bending import at_failure, is_out_of_range
from shearkey.elements.beam.views.support import support_view
from shearkey.figures.sketch import (
    Arrow,
    Callout,
    Dimension,
    Disc,
    Item,
    Label,
    Shape,
    Side,
    Style,
    Tag,
    Turn,
    View,
    line,
    rectangle,
)
from shearkey.inputs import is_american
from shearkey.member.captions import bars_caption
from shearkey.member.code_inputs import ACI
from shearkey.member.element import Scene
from shearkey.member.modes import mode_of
from shearkey.text import _
from shearkey.units import DEG, MM, MM2, MM_SPAN, N_PER_MM, NMM, N, Quantity, formula_units

BeamScene = Scene[Beam, Loads]


def views(scene: BeamScene) -> Sequence[View]:
    beam = scene.inputs
    hogs = scene.loads.M < 0 if beam.takes_load_cases else beam.is_cantilever
    elevation = _span(scene) if beam.has_length else _short_length(scene)
    shown = [
        View(_("Section"), [*_section(beam, hogs), *_tube(scene)]),
        View(_("Elevation"), list(elevation)),
    ]
    mode = mode_of(MODES, scene.check)
    if mode in (BENDING, OTHER_FACE, STEEL_LIMITS) and not is_out_of_range(scene):
        shown.insert(1, View(_("Strain and stress at failure"), list(at_failure(scene))))
    if mode in (ANCHORAGE, BEARING, HANGERS) and scene.check[-2:] in [
        f"-{name.lower()}" for name in beam.support_names
    ]:
        shown.insert(1, support_view(scene, scene.check[-1].upper()))
    return shown


def _tube(scene: BeamScene) -> Iterator[Item]:
    """The area inside the centre line of its walls."""
    if not scene.loads.T or not (
        area := scene.run.values.get("A_oh") or scene.run.values.get("A_k")
    ):
        return
    beam, A_k = scene.inputs, area.value * area.unit.factor
    if A_k > 0:
        inset = (beam.b_w + beam.h - math.sqrt((beam.b_w - beam.h) ** 2 + 4 * A_k)) / 4
        half = beam.b_w / 2 - inset
        yield rectangle(-half, inset, half, beam.h - inset, Style.COMPRESSION)
        yield Label(
            (0, beam.h / 2), Tag("A_oh" if ACI(beam) else "A_k", Quantity(A_k, MM2)), Side.BELOW
        )


def _section(beam: Beam, hogs: bool) -> Iterator[Item]:
    half, h = beam.b_w / 2, beam.h
    if beam.shape == "tee":
        left, under = (half if beam.outstands == 1 else beam.b_f / 2), h - beam.h_f
        wide = beam.b_f - left
        right = [(half, 0.0), (half, under), (wide, under), (wide, h)]
        yield Shape(
            [*right, (-left, h), (-left, under), (-half, under), (-half, 0.0)], Style.CONCRETE
        )
        yield Dimension((-left, h), (wide, h), Side.ABOVE, "b_f", "b_f")
    else:
        left = wide = half
        yield rectangle(-half, 0, half, h, Style.CONCRETE)
    if beam.has_stirrups:
        yield from _legs(beam)
    for top in (False, True):
        yield from _main_bars(beam, top)
    if beam.takes_load_cases:
        yield from _side_bars(beam)
    yield Dimension((-half, 0), (half, 0), Side.BELOW, "b_w", "b_w")
    yield Dimension((-half, 0), (-left, h), Side.LEFT, "h", "h")
    d = effective_depth(beam, hogs)
    start, end = ((half, 0.0), (half, d)) if hogs else ((half, h - d), (wide, h))
    yield Dimension(start, end, Side.RIGHT, "d", "d_top" if hogs else "d_bottom")


def _legs(beam: Beam) -> Iterator[Item]:
    inset = beam.cover + beam.stirrup / 2
    x, low, high = beam.b_w / 2 - inset, inset, beam.h - inset
    inner = np.linspace(-x, x, beam.legs)[1:-1].tolist() if beam.legs > 1 else [0.0]
    if beam.legs > 1:
        hoop = [(-x, low), (x, low), (x, high), (-x, high), (-x, low)]
        yield line(hoop, Style.LINK_STEEL, beam.stirrup, "stirrup")
    for at in inner:
        yield line([(at, low), (at, high)], Style.LINK_STEEL, beam.stirrup, "legs")
    if beam.has_length:  # the elevation of a span has room only for the spacings
        yield Callout((x if beam.legs > 1 else 0, high), bar_mark(beam), Side.ABOVE, "stirrup")


def _main_bars(beam: Beam, top: bool) -> Iterator[Item]:
    face, field = bars(beam, top), "n_top" if top else "n_bottom"
    reach = max(face.width - face.diameter, 0) / 2
    middle = off_centre(beam, face.width)
    for layer, count in enumerate(face.layers):
        inset = face.edge + layer * face.pitch
        y = beam.h - inset if top else inset
        for x in np.linspace(-reach, reach, count).tolist() if count > 1 else [0.0]:
            yield Disc((middle + x, y), face.diameter, Style.MAIN_STEEL, field)
    if count := beam.n_top if top else beam.n_bottom:
        x = middle - (reach if face.layers[0] > 1 else 0)
        place = (x, beam.h - face.edge if top else face.edge)
        side, size = (Side.ABOVE, "bar_top") if top else (Side.BELOW, "bar_bottom")
        yield Callout(place, bars_caption(count, face.diameter), side, size)
    for _row, row, inset in face.added:
        reach, y = max(face.width - row.bar, 0) / 2, beam.h - inset if top else inset
        for x in np.linspace(-reach, reach, row.count).tolist() if row.count > 1 else [0.0]:
            yield Disc((middle + x, y), row.bar, Style.MAIN_STEEL, "added_bars")


def _side_bars(beam: Beam) -> Iterator[Item]:
    bottom, top = bars(beam, top=False), bars(beam, top=True)
    x = (bottom.width - beam.bar_side) / 2
    for y in np.linspace(bottom.edge, beam.h - top.edge, beam.n_side + 2)[1:-1].tolist():
        yield from (
            Disc((side * x, y), beam.bar_side, Style.MAIN_STEEL, "n_side") for side in (-1, 1)
        )


def _cot_theta(scene: BeamScene) -> float | None:
    """Of the section on show, if it has a truss."""
    beam = scene.inputs
    if not beam.has_stirrups or scene.result.status is Status.NOT_APPLICABLE:
        return None
    c = Calc()
    s = section_on_show(c, beam, scene.loads, formula_units(beam.inch_pound))
    design = c.run(EDITIONS[beam.code].shear, at_its_angle(EDITIONS[beam.code], s))
    cot_theta = float(value_of(design.cot_theta)) if design else math.nan
    return cot_theta if math.isfinite(cot_theta) else None


def _chords(beam: Beam, start: float, end: float) -> Iterator[Item]:
    for top, count in ((False, beam.n_bottom), (True, beam.n_top)):
        face = bars(beam, top)
        y = beam.h - face.edge if top else face.edge
        if count:
            field = "bar_top" if top else "bar_bottom"
            yield line([(start, y), (end, y)], Style.MAIN_STEEL, face.diameter, field)
        for _row, row, inset in face.added:
            (first, last), y = extent(beam, row), beam.h - inset if top else inset
            yield line(
                [(max(first, start), y), (min(last, end), y)],
                Style.MAIN_STEEL,
                row.bar,
                "added_bars",
            )


def _stirrup(beam: Beam, x: float, lean: int, ends: tuple[float, float], field: str) -> Item:
    """`lean` is 1 where the top leans to the right. It is cut off at the `ends` of the drawing."""
    run = lean * (beam.h / 2 - beam.cover) * math.tan(math.radians(90 - beam.alpha))
    points = []
    for side in (-1, 1):
        tip = min(max(x + side * run, ends[0]), ends[1])
        share = abs((tip - x) / run) if abs(run) > 1e-6 else 1
        points.append((tip, beam.h / 2 + side * share * (beam.h / 2 - beam.cover)))
    return line(points, Style.LINK_STEEL, beam.stirrup, field)


def _strut(beam: Beam, x: float, direction: int, cot_theta: float) -> Iterator[Item]:
    """Rising from the bottom chord at `x`."""
    low, high = bars(beam, False).edge, beam.h - bars(beam, True).edge
    run, width = direction * (high - low) * cot_theta, direction * beam.h / 4
    corners = [(x, low), (x + width, low), (x + width + run, high), (x + run, high)]
    field = "theta_nbr" if beam.code.startswith("nbr") else "cot_theta"
    yield Shape(corners, Style.COMPRESSION, field=field)
    angle = Tag("theta", Quantity(round(math.degrees(math.atan(1 / cot_theta)), 1), DEG))
    yield Callout((x + (width + run) / 2, beam.h / 2), angle, Side.ABOVE, field)


def _action(letter: str, beam: Beam) -> str:
    return letter + ("_u" if is_american(beam.code) else "_Ed")


def _short_length(scene: BeamScene) -> Iterator[Item]:
    beam, loads, cot_theta = scene.inputs, scene.loads, _cot_theta(scene)
    h = beam.h
    length = max(h * ((cot_theta or 1) + 0.4), 2.2 * beam.s if beam.has_stirrups else 0)
    yield rectangle(0, 0, length, h, Style.CONCRETE)
    if cot_theta:
        yield from _strut(beam, 0.1 * h, 1, cot_theta)
    yield from _chords(beam, 0, length)
    if beam.has_stirrups:
        places = np.arange(beam.s / 2, length, beam.s).tolist()
        yield from (_stirrup(beam, x, -1, (0, length), "s") for x in places)
        mark = stirrup_mark(beam, beam.s)
        first = (len(places) - 1) // 2
        yield Dimension((places[first], 0), (places[first + 1], 0), Side.BELOW, "s", "s", MM, mark)
    yield Arrow((length, h), 270, Tag(_action("V", beam), Quantity(abs(loads.V), N)))
    if loads.M:
        yield Turn((length, h / 2), loads.M < 0, Tag(_action("M", beam), Quantity(loads.M, NMM)))
    if loads.N:
        pulls = loads.N < 0
        yield Arrow(
            (0, h / 2), 180 if pulls else 0, Tag(_action("N", beam), Quantity(loads.N, N)), pulls
        )


def _span(scene: BeamScene) -> Iterator[Item]:
    beam, (left, right) = scene.inputs, faces(scene.inputs)
    h, end = beam.h, 2 * beam.L - right
    yield rectangle(-left, 0, end, h, Style.CONCRETE)
    for support in supports(beam, EDITIONS[beam.code].span):
        centre = 0 if support.name == "A" else beam.L
        half = abs(support.face - centre)
        top = 1.5 * h if beam.is_cantilever else 0
        style = Style.OTHER_CONCRETE if support.is_direct else Style.HIDDEN
        yield rectangle(centre - half, -h / 2, centre + half, top, style, f"width_{support.name}")
    if (cot_theta := _cot_theta(scene)) and h * (cot_theta + 0.25) < right - left:
        at_b = _governs_near_b(beam) if beam.mode == "span" else scene.loads.x > beam.L / 2
        at_b = at_b and not beam.is_cantilever
        yield from _strut(beam, right if at_b else left, -1 if at_b else 1, cot_theta)
    yield from _chords(beam, beam.cover - left, end - beam.cover)
    if beam.has_stirrups:
        yield from _zones(beam, (-left, end))
    if beam.mode == "span":
        yield from _loads(beam)
    else:
        x = min(scene.loads.x, end)
        yield Arrow((x, h), 270, Tag(_action("V", beam), Quantity(abs(scene.loads.V), N)))
    yield Dimension((0, -h / 2), (beam.L, -h / 2), Side.BELOW, "L", "L", MM_SPAN)


def _governs_near_b(beam: Beam) -> bool:
    surveyed = survey(EDITIONS[beam.code], beam)
    entry = worst_entries(surveyed).get("shear", 0)
    return bool(surveyed.stations.V.ravel()[entry] < 0)


def _zones(beam: Beam, ends: tuple[float, float]) -> Iterator[Item]:
    for stretch in stretches(beam):
        directions = (beam.L / 2 - np.array(stretch.stirrups)) * (not beam.is_cantilever)
        if beam.mode == "span":
            places = survey(EDITIONS[beam.code], beam).stations
            directions = np.interp(stretch.stirrups, places.x, places.direction)
        for x, direction in zip(stretch.stirrups, directions, strict=True):
            yield _stirrup(beam, x, -1 if direction >= 0 else 1, ends, "zones")
        mark = spacing_mark(stretch)
        yield Dimension((stretch.start, 0), (stretch.end, 0), Side.BELOW, "", "zones", MM, mark)


def _loads(beam: Beam) -> Iterator[Item]:
    """Line loads are bands, stacked by extent; loads in one place are shown as their sum."""
    bands: dict[tuple[float, float], float] = {}
    for load in beam.line_loads:
        extent = load.start, load.end or beam.L
        bands[extent] = bands.get(extent, 0) + load.w
    y, thickness = beam.h, max(beam.L / 28, beam.h / 5)
    for (start, end), w in bands.items():
        yield rectangle(start, y, end, y + thickness, Style.LOAD, "line_loads")
        caption = Tag("Sigma w", Quantity(w, N_PER_MM))
        yield Label(((start + 2 * end) / 3, y + thickness), caption, Side.ABOVE, "line_loads")
        y += thickness
    for x in dict.fromkeys(point.x for point in beam.point_loads):
        P = sum(point.P for point in beam.point_loads if point.x == x)
        yield Arrow((x, y), 270, Tag("Sigma P", Quantity(P, N)), field="point_loads")
    if not beam.is_cantilever:
        for x, M, field in ((0, beam.M_A, "M_A"), (beam.L, beam.M_B, "M_B")):
            if M:
                yield Turn((x, beam.h / 2), (M > 0) == (x == 0), field=field)
                yield Callout((x, beam.h / 2), Tag(field, Quantity(M, NMM)), Side.ABOVE, field)

"""The stirrups to provide, and the forces at a span's supports."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from shearkey.calc import Calc, Status
from shearkey.elements.beam.codes import section_on_show
from shearkey.elements.beam.codes.checks import edition_for, findings
from shearkey.elements.beam.codes.span.statics import reactions
from shearkey.elements.beam.codes.span.stations import Survey, survey
from shearkey.elements.beam.codes.span.summary import at_support, minimum_suffices, utilisations
from shearkey.elements.beam.codes.span.supports import supports
from shearkey.elements.beam.geometry import Stretch, faces, stirrup_mass, stretches
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.section import loaded_section, stirrup_area
from shearkey.figures.chart import Column, Table
from shearkey.member.captions import bar_name, bars_caption, spaced
from shearkey.member.element import Scene
from shearkey.text import Text, _, verbatim
from shearkey.units import KG, MM, MM2_PER_MM, MM_SPAN, ONE, N, Quantity, formula_units

_METRE = 1000.0
_NONE_SUFFICES = _("none suffices")


def tables(scene: Scene[Beam, Loads]) -> Sequence[Table]:
    beam = scene.inputs
    if any(check.status is Status.NOT_APPLICABLE for check in scene.result.checks):
        return ()
    if beam.takes_load_cases:
        return (_section_stirrups(scene),)
    surveyed = survey(beam)
    return (*([_zones(surveyed)] if beam.has_stirrups else []), _supports(surveyed))


def bar_mark(beam: Beam) -> Text:
    bar = bar_name(beam.stirrup)
    if beam.legs == 1:
        return _("1 leg {bar}", bar=bar)
    return _("{legs} legs {bar}", legs=beam.legs, bar=bar)


def stirrup_mark(beam: Beam, s: float) -> Text:
    return spaced(bar_mark(beam), s)


def spacing_mark(stretch: Stretch) -> Text:
    return spaced(len(stretch.stirrups), stretch.s)


def governing_mode(beam: Beam, loads: Loads) -> Text:
    """What sets the resistance of the section on show."""
    c = Calc()
    with np.errstate(all="ignore"):
        code: Any = edition_for(c, section_on_show(c, beam, loads, formula_units(beam.inch_pound)))
    if code.V_Rd <= code.V_concrete * (1 + 1e-9):
        return _("The concrete alone sets the resistance.")
    if np.isclose(code.V_yield, code.V_Rd_max, rtol=1e-6):
        return _("The stirrups yield just as the web crushes.")
    if code.V_yield < code.V_Rd_max:
        return _("Yield of the stirrups sets the resistance.")
    return _("Crushing of the web sets the resistance.")


def _amount(a_w: Any) -> Text | float:
    return float(a_w) if np.isfinite(a_w) else _NONE_SUFFICES


def _section_stirrups(scene: Scene[Beam, Loads]) -> Table:
    beam, units = scene.inputs, formula_units(scene.inputs.inch_pound)
    c, every_case = Calc(), scene.table.case(Loads, slice(None))
    with np.errstate(all="ignore"):
        s = loaded_section(c, beam, every_case, units)
        found: Any = findings(edition_for(c, s))
    per_length, length = units.area_per_length.factor, units.length.factor
    needed = np.max(np.where(s.V <= found.need.V_limit, found.need.a_w, np.inf)) * per_length
    row: list[Any] = [
        stirrup_mark(beam, beam.s) if beam.has_stirrups else _("No stirrups"),
        s.a_w * per_length,
        _amount(needed),
        found.least.a_w * per_length,
        np.min(found.spacings.along) * length,
        np.min(found.spacings.across) * length,
        stirrup_mass(beam) * _METRE / beam.s if beam.has_stirrups else None,
    ]
    columns = [
        Column(_("Stirrups")), Column(_("Provided"), MM2_PER_MM),
        Column(_("For strength"), MM2_PER_MM), Column(_("Minimum"), MM2_PER_MM),
        Column(_("Largest spacing"), MM), Column(_("Largest leg spacing"), MM),
        Column(_("Mass in 1 m"), KG),
    ]  # fmt: skip
    need = _("The most that any load case needs.")
    if not needed:
        need = _("The concrete alone carries the shear of every load case.")
    mode = governing_mode(beam, scene.loads)
    return Table(_("Stirrups"), columns, [row], _("{need} {mode}", need=need, mode=mode))


def _zone_rows(surveyed: Survey) -> Iterator[list[Any]]:
    places, found = surveyed.stations, surveyed.found
    assert found is not None
    beam, zones = places.beam, places.zone
    ratios = utilisations(surveyed)
    needed = surveyed.grid(found.to_provide, surveyed.section.units.area_per_length)
    for index, stretch in enumerate(stretches(beam)):
        count, here = len(stretch.stirrups), zones == index
        mark = spaced(bars_caption(count, beam.stirrup), stretch.s)
        ratio = float(ratios[here].max())
        yield [
            mark, stretch.start, stretch.end, stirrup_area(beam) / stretch.s,
            _amount(needed[:, here].max()),
            ratio if np.isfinite(ratio) else None,
            count * stirrup_mass(beam),
        ]  # fmt: skip


def _zones(surveyed: Survey) -> Table:
    beam, rows = surveyed.stations.beam, list(_zone_rows(surveyed))
    columns = [
        Column(_("Stirrups")), Column(_("Starts at"), MM_SPAN), Column(_("Ends at"), MM_SPAN),
        Column(_("Provided"), MM2_PER_MM), Column(_("Needed"), MM2_PER_MM),
        Column(_("Utilisation"), ONE), Column(_("Mass"), KG),
    ]  # fmt: skip
    note = _(
        "{stirrups}; {mass} in all, with hooks. Positions are from the centre of support A. The "
        "first stirrup is {gap} from its face, and the zone that fills the rest closes up evenly. "
        "{mode}",
        stirrups=bar_mark(beam),
        mode=governing_mode(beam, Loads()),
        mass=Quantity(sum(row[-1] for row in rows), KG),
        gap=Quantity(rows[0][1] - faces(beam)[0], MM),
    )
    return Table(_("Stirrup zones"), columns, rows, note)


def _supports(surveyed: Survey) -> Table:
    beam, rows = surveyed.stations.beam, []
    for support, reaction in zip(supports(beam), reactions(beam), strict=False):
        forces, light = at_support(surveyed, support), minimum_suffices(surveyed, support)
        rows.append([verbatim(support.name), reaction, *forces[:3], light[0] if light else None])
    columns = [
        Column(_("Support")), Column(_("Reaction"), N), Column(_("Shear at the face"), N),
        Column(_("Control section"), MM_SPAN), Column(_("Shear there"), N),
        Column(_("Minimum stirrups from"), MM_SPAN),
    ]  # fmt: skip
    assert surveyed.found is not None
    shifts = surveyed.grid(surveyed.found.chord.shift, surveyed.section.units.length)
    note = _(
        "Design values. Positions are from the centre of support A. The moment diagram shifts by "
        "up to {shift}.",
        shift=Quantity(shifts.max(), MM),
    )
    return Table(_("At the supports"), columns, rows, note)

"""The stirrups to provide, and the forces at a span's supports."""

from collections.abc import Sequence

import numpy as np

from shearkey.calc import Calc, Status, value_of, where
from shearkey.elements.beam.codes import EDITIONS, section_on_show
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.inputs.placement import faces
from shearkey.elements.beam.model.section import loaded_section, stirrup_area
from shearkey.elements.beam.model.statics import reactions
from shearkey.elements.beam.model.stirrups import bar_mark, stirrup_mark, stirrup_mass, stretches
from shearkey.elements.beam.modes.section import at_its_angle
from shearkey.elements.beam.modes.survey import (
    SpanSurvey,
    at_support,
    minimum_suffices,
    survey,
    utilisations,
)
from shearkey.elements.beam.views.bending import by_place
from shearkey.figures.chart import Column, Table
from shearkey.member.captions import bars_caption, spaced
from shearkey.member.element import Scene
from shearkey.text import Text, _, verbatim
from shearkey.units import KG, MM, MM2_PER_MM, MM_SPAN, NMM, ONE, N, Quantity, formula_units

_METRE, _MOST_STATIONS = 1000.0, 30
_NONE_SUFFICES = _("none suffices")


def tables(scene: Scene[Beam, Loads]) -> Sequence[Table]:
    beam = scene.inputs
    if any(check.status is Status.NOT_APPLICABLE for check in scene.result.checks):
        return ()
    if not beam.has_length:
        return (_section_stirrups(scene),)
    if beam.mode == "stations":
        return (_stations(scene),)
    surveyed = survey(EDITIONS[beam.code], beam)
    return (*([_zones(surveyed)] if beam.has_stirrups else []), _supports(surveyed))


def governing_mode(beam: Beam, loads: Loads) -> Text:
    """What sets the resistance of the section on show."""
    c = Calc()
    with np.errstate(all="ignore"):
        s = section_on_show(c, beam, loads, formula_units(beam.inch_pound))
        design = EDITIONS[beam.code].shear(c, at_its_angle(EDITIONS[beam.code], s))
    if design.V_Rd <= design.V_concrete * (1 + 1e-9):
        return _("The concrete alone sets the resistance.")
    if np.isclose(value_of(design.V_yield), value_of(design.V_Rd_max), rtol=1e-6):
        return _("The stirrups yield just as the web crushes.")
    if design.V_yield < design.V_Rd_max:
        return _("Yield of the stirrups sets the resistance.")
    return _("Crushing of the web sets the resistance.")


def _amount(a_w: float) -> Text | float:
    return float(a_w) if np.isfinite(a_w) else _NONE_SUFFICES


def _section_stirrups(scene: Scene[Beam, Loads]) -> Table:
    beam, units = scene.inputs, formula_units(scene.inputs.inch_pound)
    c, every_case = Calc(), scene.table.case(Loads, slice(None))
    with np.errstate(all="ignore"):
        s = loaded_section(c, beam, every_case, units)
        found = EDITIONS[beam.code].shear(c, s).findings()
    per_length, length = units.area_per_length.factor, units.length.factor
    needed = value_of(where(s.V <= found.need.V_limit, found.need.a_w, np.inf))
    needed = np.max(needed) * per_length
    row: list[Text | float | None] = [
        stirrup_mark(beam, beam.s) if beam.has_stirrups else _("No stirrups"),
        value_of(s.a_w) * per_length,
        _amount(needed),
        value_of(found.least.a_w) * per_length,
        np.min(value_of(found.spacings.along)) * length,
        np.min(value_of(found.spacings.across)) * length,
        stirrup_mass(beam) * _METRE / beam.s if beam.has_stirrups else None,
    ]
    columns = [
        Column(_("Stirrups")),
        Column(_("Provided"), MM2_PER_MM),
        Column(_("For strength"), MM2_PER_MM),
        Column(_("Minimum"), MM2_PER_MM),
        Column(_("Largest spacing"), MM),
        Column(_("Largest leg spacing"), MM),
        Column(_("Mass in 1 m"), KG),
    ]
    need = _("The most that any load case needs.")
    if not needed:
        need = _("The concrete alone carries the shear of every load case.")
    if s.T is not None:
        need = _("For the shear alone: the checks in torsion say what a torque adds.")
    mode = governing_mode(beam, scene.loads)
    return Table(_("Stirrups"), columns, [row], _("{need} {mode}", need=need, mode=mode))


def _stations(scene: Scene[Beam, Loads]) -> Table:
    """The envelope of the table, and its worst row at each place."""
    x, V, M = (scene.table.columns[name] for name in "xVM")
    places, use = by_place(x, scene.result.case_utilisations, np.fmax)
    extremes = [
        by_place(x, *each)[1] for each in ((np.abs(V), np.fmax), (M, np.fmax), (M, np.fmin))
    ]
    shown = np.sort(np.argsort(-np.nan_to_num(use), kind="stable")[:_MOST_STATIONS])
    rows = [
        [
            float(places[at]),
            *(float(each[at]) for each in extremes),
            float(use[at]) if np.isfinite(use[at]) else None,
        ]
        for at in shown
    ]
    columns = [
        Column(_("Station"), MM_SPAN),
        Column(_("Shear force"), N),
        Column(_("Largest moment"), NMM),
        Column(_("Least moment"), NMM),
        Column(_("Utilisation"), ONE),
    ]
    note = _("The {count} worst stations are shown.", count=_MOST_STATIONS)
    return Table(_("Stations"), columns, rows, note if len(places) > _MOST_STATIONS else None)


def _zones(surveyed: SpanSurvey) -> Table:
    assert surveyed.found is not None
    beam, zones, ratios = surveyed.stations.beam, surveyed.stations.zone, utilisations(surveyed)
    needed = surveyed.grid(surveyed.found.to_provide, surveyed.section.units.area_per_length)
    placed, rows = stretches(beam), []
    masses = [len(stretch.stirrups) * stirrup_mass(beam) for stretch in placed]
    for index, (start, end, s, stirrups) in enumerate(placed):
        mark = spaced(bars_caption(len(stirrups), beam.stirrup), s)
        ratio = float(ratios[zones == index].max())
        amounts = value_of(stirrup_area(beam)) / s, _amount(needed[:, zones == index].max())
        rows.append(
            [mark, start, end, *amounts, ratio if np.isfinite(ratio) else None, masses[index]]
        )
    columns = [
        Column(_("Stirrups")),
        Column(_("Starts at"), MM_SPAN),
        Column(_("Ends at"), MM_SPAN),
        Column(_("Provided"), MM2_PER_MM),
        Column(_("Needed"), MM2_PER_MM),
        Column(_("Utilisation"), ONE),
        Column(_("Mass"), KG),
    ]
    note = _(
        "{stirrups}; {mass} in all, with hooks. Positions are from the centre of support A. The "
        "first stirrup is {gap} from its face, and the zone that fills the rest closes up evenly. "
        "{mode}",
        stirrups=bar_mark(beam),
        mode=governing_mode(beam, Loads()),
        mass=Quantity(sum(masses), KG),
        gap=Quantity(placed[0].start - faces(beam)[0], MM),
    )
    return Table(_("Stirrup zones"), columns, rows, note)


def _supports(surveyed: SpanSurvey) -> Table:
    beam, rows = surveyed.stations.beam, []
    for support, reaction in zip(
        surveyed.stations.supports, reactions(surveyed.code, beam), strict=False
    ):
        forces, light = at_support(surveyed, support), minimum_suffices(surveyed, support)
        rows.append([verbatim(support.name), reaction, *forces[:3], light[0] if light else None])
    columns = [
        Column(_("Support")),
        Column(_("Reaction"), N),
        Column(_("Shear at the face"), N),
        Column(_("Control section"), MM_SPAN),
        Column(_("Shear there"), N),
        Column(_("Minimum stirrups from"), MM_SPAN),
    ]
    assert surveyed.found is not None
    shifts = surveyed.grid(surveyed.found.chord.shift, surveyed.section.units.length)
    note = _(
        "Design values. Positions are from the centre of support A. The moment diagram shifts by "
        "up to {shift}.",
        shift=Quantity(shifts.max(), MM),
    )
    return Table(_("At the supports"), columns, rows, note)

"""Losses, lengths, the steel to provide, and what the plant has measured."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from shearkey.calc import Calc, Value, value_of
from shearkey.elements.pretensioned.codes import survey
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.inputs.member import AASHTO
from shearkey.elements.pretensioned.model import measurement
from shearkey.elements.pretensioned.model.casting import Losses
from shearkey.elements.pretensioned.model.prestress import FACES, Station
from shearkey.elements.pretensioned.modes import ends, laboratory, topping
from shearkey.elements.pretensioned.modes.deflection import deflections
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.elements.pretensioned.sizing.load_span import load_span_table
from shearkey.elements.pretensioned.sizing.mild_steel import top_steel_needed
from shearkey.figures.chart import Column, Table
from shearkey.inputs import Record
from shearkey.member.captions import bar_name, bars_caption, spaced
from shearkey.member.element import Scene
from shearkey.standards.terms.limits import FULL, PERMANENT
from shearkey.text import Text, _
from shearkey.units import (
    DEG,
    MM,
    MM2,
    MM_SMALL,
    MM_SPAN,
    MPA,
    N_PER_MM,
    ONE,
    PERCENT,
    PSI,
    N,
    Quantity,
    Unit,
)

_KN_PER_M2 = Unit("kN/m²", "area load", MPA.base, 1e-3)
_PSF = Unit("psf", "area load", MPA.base, PSI.factor / 144)
_HOLD_DOWN = 1.05
_SHAPE_FACTORS = (2.0, 3.0)
"""Of draw-in: uniform, and linearly varying, bond stress."""

Cell = Text | float | None
Entry = tuple[Text, Value, Unit]


def tables(scene: Scene[Pretensioned, Record]) -> Sequence[Table]:
    if (surveyed := survey(scene.inputs)) is None:
        return ()
    with np.errstate(all="ignore"):
        every = [_steel(scene, surveyed), _stages(surveyed), _losses(surveyed), _lengths(surveyed)]
        every += [_sleeves(scene.inputs), _measurements(surveyed)]
    every += [_load_span(scene.inputs)] if scene.inputs.has_load_span else []
    return [table for table in every if table.rows]


def _amount(value: Value, unit: Unit) -> Text:
    return _("{amount}", amount=Quantity(float(value_of(value)), unit))


def _steel(scene: Scene[Pretensioned, Record], surveyed: MemberSurvey) -> Table:
    m, result = surveyed.code.member, scene.result
    rows: list[list[Cell]] = []
    for number, row in enumerate(m.strands, 1):
        place = _("{height} above the soffit", height=Quantity(row.y, MM))
        if row.debonded:
            sleeve = Quantity(row.debonded, MM)
            place = _("{place}, debonded {length} at each end", place=place, length=sleeve)
        if row.y_end is not None:
            cast = surveyed.prestress.casting
            slope = float(value_of(cast.slope(cast.rows[number - 1])))
            place = _(
                "{place}, harped to {height} at a slope of {slope}; hold down {force}",
                place=place,
                height=Quantity(row.y_end, MM),
                slope=Quantity(math.degrees(math.asin(slope)), DEG),
                force=Quantity(_HOLD_DOWN * row.count * m.A_strand * m.sigma_jack * slope, N),
            )
        title = _("Strands, row {number}", number=number)
        mark = bars_caption(row.count, m.d_b, is_rebar=False)
        rows.append([title, mark, place, row.count * m.A_strand, None])
    for number, bars in enumerate(m.bars, 1):
        place = _("{height} above the soffit", height=Quantity(bars.y, MM))
        if bars.length is not None:
            place = _(
                "{place}, to {length} from each end", place=place, length=Quantity(bars.length, MM)
            )
        if bars.anchored:
            place = _("{place}, anchored at the ends", place=place)
        title, area = _("Bars {number}", number=number), surveyed.ultimate.bars[number - 1].area
        rows.append([title, bars_caption(bars.count, bars.bar), place, value_of(area), None])
    if m.n_top:
        mark, area = bars_caption(m.n_top, m.bar_top), scene.run["A_s,top"].value
        rows.append([_("Top bars"), mark, _("whole length"), area, top_steel_needed(result)])
    if m.n_end:
        mark = _("{bars}, {legs} legs", bars=bars_caption(m.n_end, m.stirrup_end), legs=m.legs_end)
        place = _("within {length} of each end", length=scene.run["l_end"])
        area = scene.run["A_end"].value
        rows.append([_("End stirrups"), mark, place, area, result["splitting"].demand])
    for zone, (start, end) in zip(m.zones, pairwise([0.0, *layout.zone_ends(m)]), strict=False):
        mark = spaced(_("{legs} legs {bar}", legs=m.legs, bar=bar_name(m.stirrup)), zone.s)
        place = _(
            "{start} to {end} from each end", start=Quantity(start, MM), end=Quantity(end, MM)
        )
        rows += [[_("Stirrups"), mark, place, None, None]] if end > start else []
    if AASHTO(m) and not m.is_hollow_core:
        mark = spaced(bar_name(m.bar_confinement), m.s_confinement)
        place = _("within {length} of each end", length=Quantity(1.5 * m.h, MM))
        rows.append([_("Confinement"), mark, place, None, None])
    columns = [Column(title) for title in (_("Steel"), _("Provide"), _("Where"))]
    columns += [Column(_("Area"), MM2), Column(_("Required"), MM2)]
    force = Quantity(m.sigma_jack * m.A_strand, N)
    return Table(
        _("Steel to provide"), columns, rows, _("Jack each strand to {force}.", force=force)
    )


def _stages(surveyed: MemberSurvey) -> Table:
    member, code = surveyed.code.member, surveyed.code
    s, d = Station(surveyed.prestress, member.length / 2), deflections(surveyed.ultimate, surveyed)
    stages = [(_("At release"), s.initial.P, [s.at_release(face) for face in FACES], d.at_release)]
    if member.has_topping:
        wet = [topping.wet_stress(s, face) for face in FACES]
        stages.append((_("Wet topping"), s.final.P, wet, d.at_erection - d.topping[0]))
    for title, loads, camber in (
        (_("Permanent loads"), PERMANENT, d.unloaded),
        (_("Lasting loads"), code.sustained, d.final),
        (_("All loads"), FULL, d.loaded),
    ):
        stages.append((title, s.final.P, [s.in_service(face, loads) for face in FACES], camber))
    rows: list[list[Cell]] = [
        [title, *(float(value_of(each)) for each in (P, *stresses, camber))]
        for title, P, stresses, camber in stages
    ]
    columns = [Column(_("Stage")), Column(_("Prestress"), N), Column(_("Soffit"), MPA)]
    columns += [Column(_("Top"), MPA), Column(_("Camber"), MM)]
    note = _("Of the uncracked precast member. Compression and upward camber are positive.")
    return Table(_("Stages at midspan"), columns, rows, note)


def _load_span(member: Pretensioned) -> Table:
    top, unit = layout.width_at(member, member.h), _PSF if member.inch_pound else _KN_PER_M2
    width = (member.b_topping or top) if member.has_topping else top
    rows: list[list[Cell]] = [
        [L, q, q and q / width / unit.factor, stopped_by.title if stopped_by else None]
        for L, q, stopped_by in load_span_table(member)
    ]
    columns = [Column(_("Span"), MM_SPAN), Column(_("Variable load"), N_PER_MM)]
    columns += [Column(_("Over its width"), unit), Column(_("Limited by"))]
    note = _(
        "Characteristic, beside the self-weight, any topping and {added} of added permanent load. "
        "Lifted at 0.05 of the length. It leaves out whatever the member has as not checked.",
        added=Quantity(member.g_2, N_PER_MM),
    )
    return Table(_("Load-span table"), columns, rows, note)


def _losses(surveyed: MemberSurvey) -> Table:
    prestress = surveyed.prestress
    casting, jack = prestress.casting, prestress.member.sigma_jack
    places = [*prestress.starts.values(), prestress.midspan]
    headings = [
        _("At {length}", length=Quantity(start, MM)) if start else _("At the end")
        for start in prestress.starts
    ]
    stages: list[tuple[Text, Callable[[Losses], Value]]] = [
        (_("Jacking stress"), lambda at: jack),
        (_("Wedge seating"), lambda at: -casting.seating),
        (_("Relaxation on the bed"), lambda at: -casting.relaxation),
        *([(_("Heat curing"), lambda at: -casting.thermal[0])] if casting.thermal else []),
        (_("Just before release"), lambda at: casting.sigma_1),
        (_("Elastic shortening"), lambda at: at.sigma_p0 - casting.sigma_1),
        (_("Just after release"), lambda at: at.sigma_p0),
        (_("Creep, shrinkage and relaxation"), lambda at: at.sigma_inf - at.sigma_p0),
        (_("After all losses"), lambda at: at.sigma_inf),
    ]
    rows: list[list[Cell]] = []
    for title, stress in stages:
        found = [float(value_of(stress(at))) for at in places]
        rows.append([title, *found, 100 * found[-1] / jack])
    stresses = [Column(title, MPA) for title in (*headings, _("At midspan"))]
    columns = [Column(_("Stage")), *stresses, Column(_("Midspan, of jacking"), PERCENT)]
    note = _(
        "Strand stress where each row starts to bond, as if fully transferred, and at midspan."
    )
    return Table(_("Losses of prestress"), columns, rows, note)


def _lengths(surveyed: MemberSurvey) -> Table:
    prestress = surveyed.prestress
    tells_bond = prestress.edition.bond_zone_clause is not None
    rows: list[list[Cell]] = []
    for row, bond in zip(prestress.casting.rows, prestress.bonds, strict=True):
        condition = (_("Good") if row.good_bond else _("Poor")) if tells_bond else None
        l_disp, l_d = prestress.dispersions[row.index], surveyed.ultimate.developments[bond].l_d
        lengths = map(value_of, (row.start, bond.transfer.short, bond.transfer.long, l_disp, l_d))
        rows.append([_("Row {number}", number=row.index + 1), condition, *lengths])
    titles = [_("Debonded"), _("Transfer, release"), _("Transfer, later")]
    titles += [_("Dispersion"), _("Development")]
    columns = [Column(_("Strands")), Column(_("Bond")), *(Column(title, MM) for title in titles)]
    note = _("From where the bond of the row begins. Development includes transfer.")
    return Table(_("Bond lengths"), columns, rows, note)


def _sleeves(member: Pretensioned) -> Table:
    rows = [
        [
            rule.title,
            _amount(rule.value, rule.unit),
            _("at least {limit}", limit=Quantity(rule.limit, rule.unit))
            if rule.at_least
            else _("at most {limit}", limit=Quantity(rule.limit, rule.unit)),
            _("yes") if rule.is_met else _("no"),
        ]
        for rule in ends.sleeve_rules(member)
    ]
    columns = [Column(title) for title in (_("Rule"), _("Value"), _("Limit"), _("Met"))]
    title = _("Debonding rules") if AASHTO(member) else _("Advice on debonding, from AASHTO")
    note = _("Place the sleeves symmetrically and alternately, and keep the outer strands bonded.")
    return Table(title, columns, rows, note)


def _listed(title: Text, entries: Iterator[Entry], note: Text) -> Table:
    rows = [[name, _amount(value, unit)] for name, value, unit in entries]
    return Table(title, [Column(_("Quantity")), Column(_("Value"))], rows, note)


def _measured(surveyed: MemberSurvey) -> Iterator[Entry]:
    prestress = surveyed.prestress
    m, sigma_1 = prestress.member, prestress.casting.sigma_1
    yield _("Transfer length by the code"), prestress.end_bond.transfer.basic, MM
    yield _("Allowed draw-in"), laboratory.allowed_draw_in(prestress), MM_SMALL
    if m.has_draw_in and (found := laboratory.measured_draw_in(prestress)).slip > 0:
        yield _("Draw-in"), found.slip, MM_SMALL
        for alpha in sorted({m.alpha_draw_in, *_SHAPE_FACTORS}):
            l_t = measurement.length_from_draw_in(Calc(), found.slip, m.E_p, sigma_1, alpha)
            yield _("Transfer length from draw-in, α = {alpha}", alpha=float(alpha)), l_t, MM
    if m.has_profile and not isinstance(plateau := laboratory.plateau_or_reason(m), Text):
        yield _("Mean microstrain of the plateau"), plateau.mean, ONE
        yield _("Transfer length from strains"), plateau.l_t, MM
    if m.has_pullout:
        yield _("Mean bond stress in pull-out"), laboratory.pullout_stress(Calc(), m), MPA


def _measurements(surveyed: MemberSurvey) -> Table:
    note = _(
        "For the lowest row that is bonded to the end; bond worse than the code's is not verified. "
        "Draw-in is a rough guide: Dumêt's tests imply α from 1.2 to 4.5."
    )
    return _listed(_("Plant and laboratory"), _measured(surveyed), note)

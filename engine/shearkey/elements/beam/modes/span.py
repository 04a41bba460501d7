"""Checks a span: every station is surveyed, then each check is worked at its worst one."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from shearkey.calc import (
    Array,
    Calc,
    Value,
    absolute,
    assumption,
    heading,
    maximum,
    not_applicable,
    not_verified,
    value_of,
)
from shearkey.calc.checks import Check
from shearkey.calc.mapping import mapped
from shearkey.calc.result import in_case
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import faces
from shearkey.elements.beam.model.section import (
    FORCES,
    SECTION,
    BeamActions,
    BeamSection,
    gross_area,
    magnitudes,
    section,
)
from shearkey.elements.beam.model.statics import LoadedSpan
from shearkey.elements.beam.model.stations import SpanStations
from shearkey.elements.beam.model.supports import supports
from shearkey.elements.beam.modes import BEARING, HANGERS
from shearkey.elements.beam.modes.detailing import check_member
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.elements.beam.modes.section import check_at_its_angle, limited
from shearkey.elements.beam.modes.shear import report
from shearkey.elements.beam.modes.survey import SpanSurvey, survey, worst_entries
from shearkey.inputs import is_american
from shearkey.standards.terms.shear import WebActions
from shearkey.standards.terms.spans import SpanRules
from shearkey.text import Text, _
from shearkey.units import MM_SPAN, FormulaUnits, Quantity, Unit, formula_units

_FULL_LENGTH = assumption(_("The main bars run the whole span."))
_UNREDUCED = assumption(
    _("Web crushing and the force in the main bars take the unreduced shear, up to the face.")
)
_END_MOMENTS = assumption(
    _(
        "The end moments are the same in every arrangement of the loads. The span sags most "
        "under the"
        "least hogging, so check that case too."
    )
)
_CANTILEVER = assumption(_("A cantilever is deep if a beam of twice its length would be."))
_ROUNDING = 1e-3
_DEEP = _("This is a deep beam, where sectional design does not hold. Use a strut-and-tie model.")


def check_span(c: Calc, code: BeamCode, beam: Beam) -> None:
    check_slenderness(c, beam, code.span)
    _check_loads(c, beam, code.span)
    surveyed = survey(code, beam)
    for content, when in surveyed.run.notes:
        c.note(in_case(content, int(np.argmax(when))) if isinstance(content, Text) else content)
    units = formula_units(beam.inch_pound)
    m, worst, first = c.symbols(beam, units), worst_entries(surveyed), len(c.checks)
    if c.recording or "scope" in worst:
        _work_through(c, m, units, surveyed, worst)
        c.checks[first:] = sorted(c.checks[first:], key=lambda check: list(worst).index(check.id))
    else:
        checks = {check.id: check for check in reversed(surveyed.run.checks)}
        c.checks += [_at_entry(checks[id], surveyed, entry) for id, entry in worst.items()]
    c.not_checked = {**c.not_checked, **surveyed.run.not_checked}
    for name, R in zip(beam.support_names, surveyed.stations.reactions.min(axis=0), strict=False):
        if R < -_ROUNDING:
            reason = _("The beam lifts off {support}, which must hold it down.", support=name)
            (BEARING if beam.is_direct(name) else HANGERS).leave(c, reason)
    check_member(c, code, beam, m, units)
    if (steel := surveyed.run.steel) is not None:
        c.steel_required(np.max(steel.value), steel.unit)


def _location(surveyed: SpanSurvey, entry: int) -> Text:
    places = surveyed.stations
    row, column = divmod(entry, len(places.x))
    at = _("x\u00a0=\u00a0{x}", x=Quantity(places.x[column], MM_SPAN))
    name = places.code.combinations(places.beam)[places.arrangements[row].combination].name
    return _("{quantity}, {place}", quantity=at, place=name) if name else at


def _at_entry(check: Check, surveyed: SpanSurvey, entry: int) -> Check:
    """One station's share of a check of them all."""

    def here(values: Any) -> Any:
        return values[entry] if np.ndim(values) else values

    unless = (
        each._replace(when=here(each.when), reason=in_case(each.reason, entry))
        for each in check.unless
    )
    return replace(
        check,
        demand=here(check.demand),
        capacity=here(check.capacity),
        unless=tuple(unless),
        location=_location(surveyed, entry),
        reached=True,
    )


def _work_through(
    c: Calc, m: Beam, units: FormulaUnits, surveyed: SpanSurvey, worst: dict[str, int]
) -> None:
    """Each check at its worst station, from the loads on."""
    code = surveyed.code
    # The extra tension matters for anchorage, so the results are given where the shear is largest.
    reported = int(np.round(np.asarray(surveyed.section.V_0), 6).argmax())
    entries = [worst["scope"]] if "scope" in worst else [*worst.values(), reported]
    for entry in dict.fromkeys(entries):
        start, wanted = len(c.checks), [id for id, at in worst.items() if at == entry]
        s = section_at(c, m, units, surveyed, entry)
        try:
            found = check_at_its_angle(c, code, s, wanted)
        finally:  # a station that is out of range stops the run
            location = _location(surveyed, entry)
            kept = (check for check in c.checks[start:] if check.id in wanted)
            c.checks[start:] = [replace(check, location=location) for check in kept]
        if entry == reported:
            report(c, code, s, found)


def governing_section(c: Calc, code: BeamCode, beam: Beam, units: FormulaUnits) -> BeamSection:
    """Where the shear check is nearest to failing; failing that, where the shear is largest."""
    surveyed = survey(code, beam)
    entry = worst_entries(surveyed).get("shear", int(np.abs(surveyed.stations.V).argmax()))
    return section_at(c, c.symbols(beam, units), units, surveyed, entry)


def section_at(
    c: Calc, m: Beam, units: FormulaUnits, surveyed: SpanSurvey, entry: int
) -> BeamSection:
    """One station under one arrangement, with the steps that lead from the loads to its forces."""
    places = surveyed.stations
    beam, (row, column) = places.beam, divmod(entry, len(places.x))
    with c.heading(SECTION):
        area: dict[str, Any] = {"A_c": gross_area(c, m, units)}
    m = replace(m, **area)  # as if typed, so that self-weight and section share the one line
    actions = _actions(c, m, units, places, row, column)
    s: Value = math.nan
    if beam.has_stirrups:
        zone = int(places.zone[column])
        s = c.symbols(beam.zones[zone], units, f"_{zone + 1}").s
    found = section(c, beam, m, units, actions, s)
    limits = surveyed.found.design.web.cot_most if surveyed.found else None
    return found if limits is None else limited(c, found, value_of(limits)[entry])


@heading(FORCES)
def _actions(
    c: Calc, m: Beam, units: FormulaUnits, places: SpanStations, row: int, column: int
) -> BeamActions:
    beam, (combination, pattern) = places.beam, places.arrangements[row]
    span, along = (
        LoadedSpan(c, places.code, beam, m, units, combination),
        units.counterpart(MM_SPAN),
    )
    title = _("Section checked, from the centre of support A")
    x = c.step("x", places.x[column] / along.factor, along, title)
    is_controlled = places.is_controlled[row, column]
    here = design = span.forces(x, places.just_right[column], pattern, "'" * int(is_controlled))
    if is_controlled:
        support = min(places.supports, key=lambda each: abs(each.face - places.x[column]))
        title, clause = _("Control section"), span.rules.control_clause
        x_c = c.step("x_c", support.control_position(c, m, units), along, title, clause)
        design = span.forces(x_c, False, pattern)
    place = "xc" if is_controlled else "x"
    title = _("Shear at {place}, {loads}", place=place, loads=pattern.value)
    index = "_u" if is_american(beam.code) else "_Ed"
    V_Ed = c.step("V" + index, design.V_reduced, units.force, title)
    title = _("Moment at {place}, {loads}", place=place, loads=pattern.value)
    V, M = magnitudes(c, m, units, V_Ed, c.step("M" + index, design.M, units.moment, title))
    V_0, M_0 = V, M
    if design.V_reduced is not here.V:
        title = _("Unreduced shear at x")
        is_larger = abs(places.V[row, column]) >= abs(places.V_design[row, column])
        unreduced = absolute(here.V) if is_larger else maximum(absolute(here.V), V)
        V_0 = c.step("V_x", unreduced, units.force, title, _UNREDUCED)
    if is_controlled:
        M_0 = c.step("M_x", absolute(here.M), units.moment, _("Moment at x"))
    M_peak = a_v = None
    if math.isfinite(peak := places.M_peak[row, column] / units.moment.factor):
        if c.recording and span.rules.checks_chord:
            peak = _peak_moment(span, places, places.M[row, column] < 0 or beam.is_cantilever)
        M_peak = c.step("M_max", peak, units.moment, _("Largest moment of this sign in the span"))
    if places.a_v is not None:
        title = _("Clear distance from load to support")
        a_v = c.step("a_v", places.a_v[column] / units.length.factor, units.length, title)
    opposes = None if places.opposes_stirrups is None else places.opposes_stirrups[row, column]
    sagging = places.sagging[row, column]
    web = WebActions(V=V, M=M, N=m.N_span, V_0=V_0, M_0=M_0, M_peak=M_peak, a_v=a_v)
    given = vars(web) | _surroundings(c, units, places, row, column)
    return BeamActions(**given, sagging=sagging, opposes_stirrups=opposes, x=x)


def _surroundings(
    c: Calc, units: FormulaUnits, places: SpanStations, row: int, column: int
) -> dict[str, Any]:
    """What the survey knows of a station besides its own forces."""

    def named(symbol: str, values: Array, unit: Unit, title: Text) -> Value:
        return c.step(symbol, values[row, column] / unit.factor, unit, title)

    force, moment = units.force, units.moment
    M_span = max(places.M.max(), 0) / moment.factor
    found = {
        "hogs": places.hogs[row, column],
        "support": places.support[column],
        "M_other": named(
            "M_rev", places.M_other, moment, _("Largest moment of the other sign nearby")
        ),
        "R": named("R", places.at_supports(places.R), force, _("Reaction")),
        "M_end": named(
            "M_end", places.at_supports(places.M_centres), moment, _("Moment at the support")
        ),
        "M_span": c.step("M_span", M_span, moment, _("Largest sagging moment")),
        **{
            name: mapped(flags, lambda each: each[column])
            for name, flags in places.presence.items()
        },
    }
    if not places.beam.loads_on_top:
        found["w_hung"] = named(
            "w_h", places.hung[0], units.line_load, _("Design line load that hangs here")
        )
        found["P_hung"] = named(
            "P_h", places.hung[1], force, _("Design point load that hangs here")
        )
    return found


def _peak_moment(span: LoadedSpan, places: SpanStations, hogs: bool) -> Value:
    c, units, ((combination, pattern), at) = span.c, span.units, places.peak(hogs)
    if combination != span.index:
        span = LoadedSpan(c, places.code, span.beam, span.m, units, combination)
    along = units.counterpart(MM_SPAN)
    title = _("Place of the peak moment, {loads}", loads=pattern.value)
    x = c.step("x_M", at / along.factor, along, title)
    return absolute(span.forces(x, False, pattern, "''").M)


def _is_deep(beam: Beam, rules: SpanRules) -> bool:
    left, right = faces(beam)
    limit = rules.deep_ratio * beam.h / (2 if beam.is_cantilever else 1)
    if rules.deep_by_clear_span:
        return right - left <= limit
    widths = (beam.width_A,) if beam.is_cantilever else (beam.width_A, beam.width_B)
    return right - left + sum(min(beam.h, width) / 2 for width in widths) < limit


def check_slenderness(c: Calc, beam: Beam, rules: SpanRules) -> None:
    is_deep = _is_deep(beam, rules)
    c.state("deep-beam", _("Slenderness"), not_applicable(is_deep, _DEEP, rules.deep_clause))
    c.note(_FULL_LENGTH)
    c.note(rules.deep_clause)
    c.note(_CANTILEVER, beam.is_cantilever)


def _check_loads(c: Calc, beam: Beam, rules: SpanRules) -> None:
    """Say what sectional design cannot vouch for."""
    ends, is_bare = supports(beam, rules), not (beam.has_loads or beam.self_weight_only)
    c.state("loads", _("Loading"), not_verified(is_bare, _("The span has no loads yet.")))
    if rules.deep_load_ratio is not None:
        is_near = any(end.has_load_within(rules.deep_load_ratio * beam.h) for end in ends)
        reason = _("A point load this near a support makes a deep beam. Use a strut-and-tie model.")
        title = _("Point load near a support")
        c.state("deep-region", title, not_applicable(is_near, reason, rules.deep_clause))
    warning = _(
        "A point load lies within 2 d of a support, where plane sections do not hold. Confirm that "
        "region, its bearing and its anchorage with a strut-and-tie model."
    )
    c.note(warning, any(end.has_load_nearby for end in ends))
    reason = _(
        "A point load over a support reaches past its face, but is taken to go straight into it. "
        "Enter the part that bears on the span as a line load."
    )
    overhangs = any(end.has_overhanging_load for end in ends)
    c.state("overhanging-load", _("Point load near a support"), not_verified(overhangs, reason))
    c.note(_END_MOMENTS, not beam.is_cantilever and bool(beam.M_A or beam.M_B))

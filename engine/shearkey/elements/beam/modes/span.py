"""Checks a span: every station is surveyed, then each check is worked at its worst one."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from shearkey.calc import Calc, Value, absolute, assumption, maximum, not_applicable, not_verified
from shearkey.calc.result import in_case
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import faces
from shearkey.elements.beam.model.section import (
    BeamActions,
    BeamSection,
    gross_area,
    magnitudes,
    section,
)
from shearkey.elements.beam.model.statics import LoadedSpan
from shearkey.elements.beam.model.stations import SpanStations
from shearkey.elements.beam.model.supports import supports
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.elements.beam.modes.section import check_section, report
from shearkey.elements.beam.modes.survey import survey, worst_entries
from shearkey.standards.terms.shear import WebActions
from shearkey.standards.terms.spans import SpanRules
from shearkey.text import Text, _
from shearkey.units import MM_SPAN, FormulaUnits, Quantity, formula_units

_FULL_LENGTH = assumption(_("The main bars run the whole span and are anchored beyond it."))
_UNREDUCED = assumption(
    _("Web crushing and the force in the main bars take the unreduced shear, up to the face.")
)
_END_MOMENTS = assumption(_("The end moments are the same in every arrangement of the loads."))
_CANTILEVER = assumption(_("A cantilever is deep if a beam of twice its length would be."))
_DEEP = _("This is a deep beam, where sectional design does not hold. Use a strut-and-tie model.")


def check_span(c: Calc, code: BeamCode, beam: Beam) -> None:
    _check_proportions(c, beam, code.span)
    surveyed = survey(code, beam)
    for content, when in surveyed.run.notes:
        c.note(in_case(content, int(np.argmax(when))) if isinstance(content, Text) else content)
    units = formula_units(beam.inch_pound)
    m, worst = c.symbols(beam, units), worst_entries(surveyed)
    first = len(c.checks)
    # The extra tension matters for anchorage, so the results are given where the shear is largest.
    reported = int(np.round(np.asarray(surveyed.section.V_0), 6).argmax())
    entries = [worst["scope"]] if "scope" in worst else [*worst.values(), reported]
    for entry in dict.fromkeys(entries):
        start = len(c.checks)
        x = surveyed.stations.x[entry % len(surveyed.stations.x)]
        location = _("x\u00a0=\u00a0{x}", x=Quantity(x, MM_SPAN))
        s = section_at(c, m, units, surveyed.stations, entry)
        try:
            found = check_section(c, code, s)
        finally:  # a station that is out of range stops the run
            c.checks[start:] = [
                replace(check, location=location)
                for check in c.checks[start:]
                if worst.get(check.id) == entry
            ]
        if entry == reported:
            report(c, code, s, found)
    c.checks[first:] = sorted(c.checks[first:], key=lambda check: list(worst).index(check.id))
    if (steel := surveyed.run.steel) is not None:
        c.steel_required(np.max(steel.value), steel.unit)


def governing_section(c: Calc, code: BeamCode, beam: Beam, units: FormulaUnits) -> BeamSection:
    """Where the shear check is nearest to failing; failing that, where the shear is largest."""
    surveyed = survey(code, beam)
    entry = worst_entries(surveyed).get("shear", int(np.abs(surveyed.stations.V).argmax()))
    return section_at(c, c.symbols(beam, units), units, surveyed.stations, entry)


def section_at(
    c: Calc, m: Beam, units: FormulaUnits, places: SpanStations, entry: int
) -> BeamSection:
    """One station under one arrangement, with the steps that lead from the loads to its forces."""
    beam, (row, column) = places.beam, divmod(entry, len(places.x))
    area: dict[str, Any] = {"A_c": gross_area(c, m, units)}
    m = replace(m, **area)  # as if typed, so that self-weight and section share the one line
    actions = _actions(c, m, units, places, row, column)
    s: Value = math.nan
    if beam.has_stirrups:
        zone = int(places.zone[column])
        s = c.symbols(beam.zones[zone], units, f"_{zone + 1}").s
    return section(c, beam, m, units, actions, s)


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
    V_Ed = c.step("V_Ed", design.V_reduced, units.force, title)
    title = _("Moment at {place}, {loads}", place=place, loads=pattern.value)
    V, M = magnitudes(c, m, units, V_Ed, c.step("M_Ed", design.M, units.moment, title))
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
    return BeamActions(**vars(web), sagging=sagging, opposes_stirrups=opposes, x=x)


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
    return right - left <= limit if rules.deep_by_clear_span else beam.L < limit


def _check_proportions(c: Calc, beam: Beam, rules: SpanRules) -> None:
    """Say what sectional design cannot vouch for."""
    ends, is_deep = supports(beam, rules), _is_deep(beam, rules)
    c.state("deep-beam", _("Slenderness"), not_applicable(is_deep, _DEEP, rules.deep_clause))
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
    warning = _(
        "A point load over a support reaches past its face, but is taken to go straight into it. "
        "Enter the part that bears on the span as a line load."
    )
    c.note(warning, any(end.has_overhanging_load for end in ends))
    reason = _("Hung loads need hanger steel in addition to these stirrups. It is not checked.")
    c.state("hangers", _("Hanger steel"), not_verified(not beam.loads_on_top, reason))
    warning = _("An indirect support needs hanger steel for the whole reaction. It is not checked.")
    c.note(warning, not all(end.is_direct for end in ends))
    c.note(_FULL_LENGTH)
    c.note(rules.deep_clause)
    c.note(_CANTILEVER, beam.is_cantilever)
    c.note(_END_MOMENTS, not beam.is_cantilever and bool(beam.M_A or beam.M_B))

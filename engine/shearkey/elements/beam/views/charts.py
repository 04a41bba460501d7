"""The design charts: the envelope along a span, the strut angle, and the codes side by side."""

from dataclasses import replace
from typing import Any

import numpy as np

from shearkey.calc import Array, Calc, value_of, where
from shearkey.elements.beam.codes import EDITIONS, section_on_show
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.edition import BeamCode
from shearkey.elements.beam.modes.section import at_its_angle
from shearkey.elements.beam.modes.shear import resistance
from shearkey.elements.beam.modes.survey import survey, worst_entries
from shearkey.elements.beam.research.charts import RESEARCH_CHARTS, STIRRUP_AXIS, one_per_edition
from shearkey.elements.beam.views.bending import (
    OUT_OF_RANGE,
    by_place,
    every_station,
    interaction,
    is_out_of_range,
    moment_axis,
    moments,
    torque_and_shear,
)
from shearkey.figures.chart import Axis, Chart, Guide, Mark, Plot, Series
from shearkey.inputs import Values
from shearkey.member.element import ChartSpec, Scene
from shearkey.text import _
from shearkey.units import MM_SPAN, NEWTON_MM, N, Quantity, formula_units

BeamScene = Scene[Beam, Loads]

_POINTS = 80
_HEADROOM = 1.3  # a line further above the diagram would flatten it
_SHEAR = Axis(_("Shear force"), N, low=0)
_DEMAND = _("Design shear force")


def _envelope(scene: BeamScene) -> Plot:
    beam, surveyed = scene.inputs, survey(EDITIONS[scene.inputs.code], scene.inputs)
    if surveyed.found is None or any(check.id == "scope" for check in surveyed.run.checks):
        return OUT_OF_RANGE
    places, design, force = surveyed.stations, surveyed.found.design, surveyed.section.units.force
    x, V_design = places.x, np.abs(places.V_design)
    with np.errstate(all="ignore"):
        # Each station shows the arrangement that is nearest to failing there.
        rows = np.nan_to_num(V_design / surveyed.grid(design.V_Rd, force)).argmax(axis=0)
    worst = rows, np.arange(len(x))
    V_Rd, V_c, V_max = (
        surveyed.grid(V, force)[worst] for V in (design.V_Rd, design.V_concrete, design.V_Rd_max)
    )
    row, column = divmod(worst_entries(surveyed)["shear"], len(x))
    crushing = Series(_("Web crushing"), x, V_max, Mark.DASHED)
    shown = [
        Series(_("Shear envelope"), x, np.abs(places.V).max(axis=0), Mark.DASHED),
        Series(_DEMAND, x, V_design[worst]),
        Series(_("Shear resistance"), x, V_Rd, Mark.BOLD),
        Series(_("Concrete"), x, V_c, Mark.DASHED),
        crushing,
        Series(_("Governing section"), [x[column]], [V_design[row, column]], Mark.DESIGN_POINT),
    ]
    label = _("Control section")
    guides = [Guide(label, end.control(), vertical=True) for end in places.supports]
    along = Axis(_("Distance from support A"), MM_SPAN, 0, beam.L)
    label = _("Moment envelope")
    moments = [Series(label, x, places.M.max(axis=0)), Series(label, x, places.M.min(axis=0))]
    below = Chart(along, moment_axis(beam), moments)
    top = _HEADROOM * max(np.nanmax(V) for V in (np.abs(places.V), V_Rd))
    if not (V_max > top).all():
        return Chart(along, _SHEAR, shown, guides, below=below)
    note = _("Web crushing lies above the diagram, at {V} or more.", V=Quantity(V_max.min(), N))
    return Chart(along, _SHEAR, [s for s in shown if s is not crushing], guides, None, below, note)


def _stations(scene: BeamScene) -> Plot:
    if is_out_of_range(scene):
        return OUT_OF_RANGE
    x, s, run = every_station(scene)
    shear, force = next(check for check in run.checks if check.id == "shear"), s.units.force.factor
    series = [
        Series(_DEMAND, *by_place(x, value_of(shear.demand) * force, np.fmax)),
        Series(
            _("Shear resistance"),
            *by_place(x, value_of(shear.capacity) * force, np.fmin),
            Mark.BOLD,
        ),
    ]
    return Chart(Axis(_("Distance from support A"), MM_SPAN, 0, scene.inputs.L), _SHEAR, series)


def _in_range(beam: Beam, loads: Loads) -> BeamSection | None:
    section = section_on_show(Calc(), beam, loads, formula_units(beam.inch_pound))
    return section if Calc().run(EDITIONS[beam.code].shear_in_scope, section) else None


def _has_strut_angle(beam: Beam) -> bool:
    return beam.has_stirrups and beam.code.startswith(("en1992", "mc2010", "nbr6118-2023-model-2"))


def _strut_angle(scene: BeamScene) -> Plot:
    beam, code = scene.inputs, EDITIONS[scene.inputs.code]
    s = _in_range(beam, scene.loads) or _in_range(replace(beam, cot_theta=None), scene.loads)
    if s is None:
        return OUT_OF_RANGE
    with np.errstate(all="ignore"):
        chosen = code.shear(Calc(), at_its_angle(code, s))
        low, high = (float(limit) for limit in map(value_of, chosen.cot_limits))
        cots = np.linspace(low, high, _POINTS)
        angles: dict[str, Any] = {"cot_theta": cots, "theta_nbr": np.degrees(np.arctan(1 / cots))}
        found = code.shear(Calc(), replace(s, m=replace(s.m, **angles))).findings()
    needed = value_of(where(s.V_0 <= found.need.V_limit, found.need.a_w, np.nan))
    V_yield, V_max = (np.full(_POINTS, V) for V in (found.design.V_yield, found.design.V_Rd_max))

    def move(value: float) -> Values:
        value = min(max(round(value, 2), low), high)
        if beam.code.startswith("nbr"):
            return {"theta_nbr": round(float(np.degrees(np.arctan(1 / value))), 1)}
        return {"cot_theta": value}

    series = [
        Series(_("Stirrups yield"), cots, V_yield, Mark.BOLD),
        Series(_("Web crushing"), cots, V_max),
        Series(_("Stirrups needed for strength"), cots, needed, Mark.DASHED, on_second_axis=True),
        Series(_("This beam"), [value_of(chosen.cot_theta)], [value_of(s.V)], Mark.DESIGN_POINT),
    ]
    guides = [
        Guide(_DEMAND, value_of(s.V)),
        Guide(_("Strut angle"), value_of(chosen.cot_theta), vertical=True, move=move),
    ]
    return Chart(Axis(_("Strut inclination, cot θ")), _SHEAR, series, guides, STIRRUP_AXIS)


def _resistance_curve(s: BeamSection, code: BeamCode, a_w: Array) -> Array | None:
    """Under this section's actions; None if the code does not cover the beam."""
    m = s.m if code.id == s.beam.code else replace(s.m, cot_theta=None)
    c, section = Calc(), replace(s, m=m, has_stirrups=True, a_w=a_w)
    c.run(code.shear_in_scope, section)
    covered = np.ones(len(a_w), dtype=bool)
    for check in c.checks:
        covered &= ~np.asarray(check.reached)
    with np.errstate(all="ignore"):
        return np.where(covered, resistance(code, section), np.nan) if covered.any() else None


def _codes(scene: BeamScene) -> Plot:
    beam = scene.inputs
    s = section_on_show(Calc(), beam, scene.loads, NEWTON_MM)
    provided = float(value_of(s.a_w))
    a_w = np.linspace(0, max(3 * provided, 0.005 * beam.b_w), _POINTS)
    series = [
        Series(code.short_title, a_w, curve, Mark.BOLD if code.id == beam.code else Mark.LINE)
        for code in (EDITIONS[id] for id in one_per_edition(beam.code))
        if (curve := _resistance_curve(s, code, a_w)) is not None
    ]
    if not series:
        return OUT_OF_RANGE
    series.append(Series(_("This beam"), [provided], [value_of(s.V)], Mark.DESIGN_POINT))
    note = _("Design resistances under the same V, M and N. ACI is shown with its SI constants.")
    return Chart(STIRRUP_AXIS, _SHEAR, series, [Guide(_DEMAND, value_of(s.V))], note=note)


CHARTS = (
    ChartSpec("envelope", _("Along the span"), _envelope, lambda beam: not beam.takes_load_cases),
    ChartSpec("stations", _("Along the span"), _stations, lambda beam: beam.mode == "stations"),
    ChartSpec("moments", _("Moment and resistance"), moments, lambda beam: beam.has_length),
    ChartSpec("strut-angle", _("Strut angle"), _strut_angle, _has_strut_angle),
    ChartSpec("stirrups", _("Resistance by each code"), _codes, shows_other_codes=True),
    ChartSpec("interaction", _("Axial force and moment"), interaction),
    ChartSpec(
        "torsion",
        _("Torque and shear"),
        torque_and_shear,
        lambda beam: beam.takes_load_cases and beam.closed_stirrups,
    ),
    *RESEARCH_CHARTS,
)

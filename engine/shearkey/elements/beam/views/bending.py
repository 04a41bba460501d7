"""Bending and torsion drawn: the section at failure, the N–M and T–V boundaries, and the moment
along the beam against its resistance."""

from collections.abc import Iterator

import numpy as np

from shearkey.calc import Array, Calc, Status, threshold, value_of
from shearkey.calc.checks import judge_all
from shearkey.elements.beam.codes import EDITIONS, in_context, section_on_show
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.model.flexure import sections
from shearkey.elements.beam.model.section import BeamSection
from shearkey.elements.beam.modes.bending import bent
from shearkey.elements.beam.modes.section import check_section
from shearkey.elements.beam.modes.survey import survey, worst_entries
from shearkey.figures.chart import Axis, Chart, Mark, NoChart, Plot, Series
from shearkey.figures.sketch import (
    Arrow,
    Dimension,
    Item,
    Label,
    Shape,
    Side,
    Style,
    Tag,
    line,
    rectangle,
)
from shearkey.mechanics.interaction import boundary, compression_depth
from shearkey.member.captions import worst_cases
from shearkey.member.element import Scene
from shearkey.text import _
from shearkey.units import MM, MM_SPAN, NMM, ONE, N, Quantity, formula_units

BeamScene = Scene[Beam, Loads]
OUT_OF_RANGE = NoChart(_("The beam is outside the range of this code."))
_CASES_SHOWN = 200


def is_out_of_range(scene: BeamScene) -> bool:
    return any(check.status is Status.NOT_APPLICABLE for check in scene.result.checks)


def bent_section(scene: BeamScene) -> BeamSection:
    """That of the load case on show; in a span, where bending is nearest to failing."""
    beam = scene.inputs
    if beam.takes_load_cases:
        return section_on_show(Calc(), beam, scene.loads, formula_units(beam.inch_pound))
    surveyed = survey(EDITIONS[beam.code], beam)
    return surveyed.section.of_cases(worst_entries(surveyed).get("bending", 0))


def at_failure(scene: BeamScene) -> Iterator[Item]:
    """The strain beside the stress block and its forces, to the scale of the depth."""
    beam, s, c = scene.inputs, bent_section(scene), Calc()
    with np.errstate(all="ignore"):
        b = bent(c, EDITIONS[beam.code], s)
    h, hogs, length = beam.h, bool(s.hogs), s.units.length.factor
    section, tag = (b.sections.hogging, ",h") if hogs else (b.sections.sagging, ",s")
    x_n, eps_cu = float(value_of(b.x_n)) * length, float(value_of(section.block.eps_cu))
    d, wide = float(value_of(section.bars[0].d)) * length, 0.25 * h

    def y(depth: float) -> float:
        return depth if hogs else h - depth

    eps_s = eps_cu * (d - x_n) / x_n
    scale, zero = wide / max(eps_cu, eps_s), min(x_n, d)
    yield line([(0, 0), (0, h)], Style.HIDDEN)
    yield Shape(
        [(0, y(0)), (scale * eps_cu, y(0)), (max(-scale * eps_s, 0), y(zero)), (0, y(zero))],
        Style.COMPRESSION,
    )
    if eps_s > 0:
        yield Shape([(0, y(x_n)), (-scale * eps_s, y(d)), (0, y(d))], Style.OTHER_CONCRETE)
    outer, inner = (Side.BELOW, Side.ABOVE) if hogs else (Side.ABOVE, Side.BELOW)
    yield Label((0, y(0)), Tag("epsilon_cu", Quantity(round(eps_cu, 4), ONE)), outer)
    yield Label((0, y(h)), Tag("epsilon_s", Quantity(round(eps_s, 4), ONE)), inner)
    yield Dimension(
        (-wide, y(0)),
        (-wide, y(min(x_n, h))),
        Side.LEFT,
        "x",
        "",
        MM,
        Tag("x_n", Quantity(round(x_n), MM)),
    )
    at, a = 0.6 * h, c["a_b" + tag].value * length
    yield line([(at, 0), (at, h)], Style.HIDDEN)
    yield rectangle(at, min(y(0), y(a)), at + wide / 2, max(y(0), y(a)), Style.COMPRESSION)
    pulls = [c[f"F_s{bar.tag}{tag}"].value for bar in section.bars]
    F_c = (c["F_c" + tag].value - sum(F for F in pulls if F < 0)) * s.units.force.factor
    depth = compression_depth(section, value_of(s.N)) * length
    yield Arrow((at + wide / 2, y(float(depth))), 180, Tag("Sigma F_c", Quantity(F_c, N)))
    if (F_s := sum(F for F in pulls if F > 0) * s.units.force.factor) > 0:
        yield Arrow((at, y(d)), 0, Tag("F_s", Quantity(F_s, N)), True)


def interaction(scene: BeamScene) -> Plot:
    if is_out_of_range(scene):
        return OUT_OF_RANGE
    beam, s, code = scene.inputs, bent_section(scene), EDITIONS[scene.inputs.code]
    force, moment = s.units.force.factor, s.units.moment.factor
    with np.errstate(all="ignore"):
        both = sections(Calc(), code, s)
        N_R, M_R = boundary(both.sagging, both.hogging)
    if most := code.most_compression(s):
        N_R = np.minimum(N_R, value_of(most.value))
    series, note = [Series(_("Resistance"), M_R * moment, N_R * force, Mark.BOLD)], None
    if beam.takes_load_cases:
        cases, note = worst_cases(scene.table, scene.result, _CASES_SHOWN)
        series.append(
            Series(
                _("Load cases"), cases.columns["M"], cases.columns["N"], Mark.POINTS, cases.names
            )
        )
    M = value_of(s.M_0) * moment * (-1 if s.hogs else 1)
    series.append(Series(_("This section"), [M], [value_of(s.N) * force], Mark.DESIGN_POINT))
    return Chart(Axis(_("Bending moment"), NMM), Axis(_("Axial compression"), N), series, note=note)


def every_station(scene: BeamScene) -> tuple[Array, BeamSection, Calc]:
    """The place of each row or station, its section, and the plain run of them all."""
    beam, code = scene.inputs, EDITIONS[scene.inputs.code]
    if beam.mode == "span":
        surveyed = survey(code, beam)
        return (
            np.tile(surveyed.stations.x, len(surveyed.stations.V)),
            surveyed.section,
            surveyed.run,
        )
    table, c = in_context(beam, scene.table), Calc()
    table = table.only(np.flatnonzero(table.columns["is_skipped"] == 0).tolist())
    s = section_on_show(c, beam, table.case(Loads, slice(None)), formula_units(beam.inch_pound))
    c.run(check_section, code, s)
    return table.columns["x"], s, c


def by_place(x: Array, values: Array, pick: np.ufunc) -> tuple[Array, Array]:
    """One value for each place, of those that are not NaN."""
    places, index = np.unique(x, return_inverse=True)
    picked = np.full(len(places), np.nan)
    pick.at(picked, index, np.broadcast_to(values, x.shape))
    return places, picked


def moments(scene: BeamScene) -> Plot:
    if is_out_of_range(scene):
        return OUT_OF_RANGE
    (x, s, run), series = every_station(scene), []
    factor, hogs = s.units.moment.factor, np.broadcast_to(value_of(s.hogs), x.shape)
    shifted = run.values.get("M_td")
    for sign, side, tag in ((1, ~hogs, ",s"), (-1, hogs, ",h")):
        if not side.any():
            continue
        M_Rd = run.values.get("M_Rd" + tag) or run["phi M_n" + tag]
        drawn = [
            (_("Moment envelope"), np.where(side, value_of(s.M_0), np.nan), np.fmax, Mark.LINE)
        ]
        if shifted:
            drawn.append(
                (
                    _("With the pull of the shear"),
                    np.where(side, shifted.value, np.nan),
                    np.fmax,
                    Mark.DASHED,
                )
            )
        for label, values, pick, mark in (
            *drawn,
            (_("Bending resistance"), M_Rd.value, np.fmin, Mark.BOLD),
        ):
            places, M = by_place(x, values, pick)
            series.append(Series(label, places, sign * factor * M, mark))
    along = Axis(_("Distance from support A"), MM_SPAN, 0, scene.inputs.L)
    return Chart(along, moment_axis(scene.inputs), series)


def torque_and_shear(scene: BeamScene) -> Plot:
    """Where the first of the checks in shear and torsion is full, under this case's M and N."""
    if is_out_of_range(scene):
        return OUT_OF_RANGE
    if not scene.table.columns["T"].any():
        return NoChart(_("No torque acts."))
    beam, s = scene.inputs, bent_section(scene)
    code, angles = EDITIONS[beam.code], np.linspace(0, np.pi / 2, 13)
    V_most = value_of(s.f_ck * s.b_w * s.h) / 4
    V, T = V_most * np.cos(angles), V_most * value_of(s.b_w) / 2 * np.sin(angles) + 1

    def holds(k: Array) -> Array:
        c = Calc()
        c.run(check_section, code, s.but(V=(shear := k * V), V_0=shear, T=k * T))
        checks = [each for each in c.checks if each.id.startswith(("shear", "strut", "torsion"))]
        counted = [each for each in checks if not each.is_detailing]
        return np.asarray((judge_all(counted, len(k)).ranks <= Status.PASS.rank).all(axis=0))

    k = threshold(holds, np.full(len(V), 1e-6), np.ones(len(V)), halvings=9)
    force, moment = s.units.force.factor, s.units.moment.factor
    cases, note = worst_cases(scene.table, scene.result, _CASES_SHOWN)
    V_Ed, T_Ed = (np.abs(cases.columns[name]) for name in "VT")
    series = [
        Series(_("Resistance"), k * V * force, k * T * moment, Mark.BOLD),
        Series(_("Load cases"), V_Ed, T_Ed, Mark.POINTS, cases.names),
        Series(_("This section"), [abs(scene.loads.V)], [abs(scene.loads.T)], Mark.DESIGN_POINT),
    ]
    return Chart(Axis(_("Shear force"), N, low=0), Axis(_("Torque"), NMM, low=0), series, note=note)


def moment_axis(beam: Beam) -> Axis:
    """Outside North America, moments are drawn on the side in tension."""
    is_american = beam.code.startswith(("aci", "aashto", "csa"))
    return Axis(_("Bending moment"), NMM, is_reversed=not is_american)

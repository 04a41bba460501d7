"""The informative charts: load against deflection, and the methods over Tostão's tests."""

from dataclasses import replace
from functools import cache

import numpy as np

from shearkey.calc import Array, Calc, value_of
from shearkey.calc.result import in_case
from shearkey.elements.beam.codes import EDITIONS, section_on_show
from shearkey.elements.beam.inputs import Beam, Loads
from shearkey.elements.beam.modes.shear import capacity
from shearkey.elements.beam.research import deflection
from shearkey.elements.beam.research.estimates import Response, member_response, response
from shearkey.elements.beam.research.evidence import (
    TESTS,
    as_tested,
    stirrups_of,
    tostao_rows,
    web_of,
)
from shearkey.figures.chart import Axis, Chart, Guide, Mark, NoChart, Plot, Series
from shearkey.member.element import ChartSpec, Scene
from shearkey.text import _, verbatim
from shearkey.units import KN, MM2_PER_MM, MM_SMALL, MM_SPAN, NEWTON_MM, N, Quantity

BeamScene = Scene[Beam, Loads]

STIRRUP_AXIS = Axis(_("Stirrups, Asw/s"), MM2_PER_MM, low=0)
_SHEAR = Axis(_("Shear force"), N, low=0)
_DEFLECTION = Axis(_("Deflection"), MM_SMALL, low=0)
_BENDING, _SHEARING = _("Bending part"), _("Shear part")
_EDITIONS = (
    "en1992-2004",
    "en1992-2023",
    "aci318-19",
    "nbr6118-2023-model-1",
    "mc2010-level-3",
    "csa-a23.3-19-general",
)
_STAGES = ("cr", "A", "B", "y", "max")
_POINTS = 60


def one_per_edition(chosen: str) -> list[str]:
    """A code for each edition, the chosen one among them."""
    return [
        chosen if code[:9] == chosen[:9] and chosen not in _EDITIONS else code for code in _EDITIONS
    ]


def _curve(span: Response, spans: int) -> tuple[Array, Array, Array]:
    k, a, V_end = span
    V = np.unique(
        [*np.linspace(0, value_of(V_end), _POINTS), min(value_of(k.V_cr), value_of(V_end))]
    )
    with np.errstate(all="ignore"):
        bending, shear = deflection.deflections(Calc(), k, V, a, spans)
    return V, value_of(bending), value_of(shear)


def _own_deflection(scene: BeamScene) -> Plot:
    c = Calc()
    s = section_on_show(c, scene.inputs, scene.loads, NEWTON_MM)
    if (span := c.run(member_response, s)) is None:
        assert c.halt
        return NoChart(in_case(c.halt.reason))
    V, bending, shear = _curve(span, 1)
    series = [
        Series(_("Bending and shear"), bending + shear, V, Mark.BOLD),
        Series(_BENDING, bending, V),
        Series(_SHEARING, shear, V),
    ]
    note = _(
        "Informative, and no serviceability check: a shear span of {a} under a point load, with "
        "mean values and no axial force. Expect an error of 30 % or more.",
        a=Quantity(span.a, MM_SPAN),
    )
    # The loads of a span are not this one point load, so its shear has no place on the curve.
    guides = [Guide(_("Design shear force"), value_of(s.V))] if s.beam.takes_load_cases else []
    return Chart(_DEFLECTION, _SHEAR, series, guides, note=note)


@cache
def _tested_deflection() -> Chart:
    series: list[Series] = []
    for test, row in zip(TESTS.read(), tostao_rows(), strict=True):
        # The cube strength stands for fcm, as it does in the dissertation's own curves.
        c, web = Calc(), web_of(test.values)._replace(f_c=float(row["fc_cube_MPa"]))
        k = deflection.stiffness(c, web, test["h"], test["Asl"], test["h"] - test["d"])
        V, bending, shear = _curve(response(c, web, k, test["a"], test["fy"]), 2)
        stages = [stage for stage in _STAGES if row[f"V_{stage}_kN"]]
        sways = [float(row[f"delta_{stage}_mm"]) for stage in stages]
        loads = [float(row[f"V_{stage}_kN"]) * KN.factor for stage in stages]
        names = [f"{test.name} {stage}" for stage in stages]
        if not series:
            series.append(Series(_BENDING, bending, V, Mark.DASHED))
        series.append(Series(verbatim(test.name), bending + shear, V))
        series.append(Series(verbatim(test.name), sways, loads, Mark.POINTS, names))
    note = _(
        "Informative. Points: measured by Tostão (2015). Lines: the model. The gap between the "
        "bending part and each line is the shear part."
    )
    return Chart(_DEFLECTION, _SHEAR, series, note=note)


@cache
def _mean_curve(code: str) -> Series:
    """For the first batch of concrete."""
    a_w = np.linspace(0, 0.4, _POINTS)
    with np.errstate(all="ignore"):
        V = capacity(EDITIONS[code], replace(as_tested(TESTS.read()[0].values, code), a_w=a_w))
    return Series(EDITIONS[code].short_title, a_w, V)


def _tested_strength(scene: BeamScene) -> Plot:
    chosen, tests = scene.inputs.code, TESTS.read()
    series = [
        replace(_mean_curve(code), mark=Mark.BOLD if code == chosen else Mark.LINE)
        for code in one_per_edition(chosen)
    ]
    a_w, V = [stirrups_of(test.values) for test in tests], [test["V_test"] for test in tests]
    series.append(
        Series(_("Peak loads of the tests"), a_w, V, Mark.POINTS, [t.name for t in tests])
    )
    note = _("Not design values: the test beams of Tostão (2015), with every factor at 1.")
    return Chart(STIRRUP_AXIS, _SHEAR, series, note=note)


RESEARCH_CHARTS = tuple(
    ChartSpec[Beam, Loads](id, title, build, is_research=True)
    for id, title, build in (
        ("deflection", _("Load and deflection"), _own_deflection),
        ("tested-deflection", _("Test beams: deflection"), lambda scene: _tested_deflection()),
        ("tested-strength", _("Test beams: strength"), _tested_strength),
    )
)

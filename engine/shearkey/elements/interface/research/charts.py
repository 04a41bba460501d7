"""The research methods over the tests, and the two curves."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial

import numpy as np

from shearkey.calc import Calc, value_of
from shearkey.calc.result import in_case
from shearkey.elements.interface.inputs import ROUGH_SURFACES, Joint, Loads
from shearkey.elements.interface.research import laboratory, slip, softened_truss
from shearkey.elements.interface.research.estimates import dowels_of, panel_of, shear_plane
from shearkey.elements.interface.research.methods import FORMULAS, OLD_CODES, ListedLaw
from shearkey.elements.interface.research.shear_plane import ShearPlane
from shearkey.figures.chart import Axis, Chart, Guide, Mark, NoChart, Plot, Series
from shearkey.member.code_inputs import When
from shearkey.member.element import ChartSpec, Scene
from shearkey.member.evidence import Specimen
from shearkey.text import Text, _
from shearkey.units import MM_SMALL, MPA, ONE, Quantity

Builder = Callable[[Calc, ShearPlane, Joint], Plot]

_POINTS = 121
_SERVICE_SLIP = 0.2
_SHEAR_STRESS = _("Shear stress")
_PEAK = _("Peak")


def _built(build: Builder, scene: Scene[Joint, Loads]) -> Plot:
    c = Calc()
    plot = c.run(build, *shear_plane(c, scene.inputs, scene.loads))
    if c.halt:
        return NoChart(in_case(c.halt.reason))
    assert plot is not None
    return plot


def _like_tests(surface: str) -> dict[Text, list[Specimen]]:
    """The tests on this kind of plane: those with cast-in bars, and those with anchors."""
    kinds = {
        "monolithic": ("monolithic-precracked",),
        "steel": (),
        **dict.fromkeys(ROUGH_SURFACES, ("joint-rough",)),
    }.get(surface, ("joint-smooth-unbonded",))
    groups = {
        _("Tests, cast-in bars"): laboratory.literature(),
        _("Tests, expansion anchors"): laboratory.anchored(),
    }
    return {
        label: alike
        for label, tests in groups.items()
        if (alike := [e for e in tests if e.traits["interface"] in kinds and not e.excluded])
    }


def _over_tests(entries: Mapping[str, ListedLaw], _c: Calc, t: ShearPlane, m: Joint) -> Plot:
    own = float(value_of(t.p))
    series, top = [], max(1.25 * own, 4.0)
    for label, tests in _like_tests(t.surface).items():
        p = [each["rho_fy"] + each["sigma_n"] for each in tests]
        names = [f"{each.name}, {each.experimenters}" for each in tests]
        series.append(Series(label, p, [each["tau_u"] for each in tests], Mark.POINTS, names))
        top = max(top, 1.05 * max(p))
    clamping = np.linspace(0, top, _POINTS)
    swept = t._replace(q=clamping, sigma_n=0.0)
    for entry in entries.values():
        if (tau := Calc().run(entry.law, swept, m)) is not None:
            series.append(Series(entry.title, clamping, np.broadcast_to(value_of(tau), _POINTS)))
    note = _(
        "Lines are for this concrete, with no partial factors; the tests have their own strengths."
    )
    x = Axis(_("Clamping stress ρfy + σn"), MPA, min(own, 0), top)
    guide = Guide(_("This joint"), own, vertical=True)
    return Chart(x, Axis(_("Shear strength"), MPA, low=0), series, [guide], note=note)


def _records(is_rough: bool) -> Iterator[Series]:
    """One line for each plane of each specimen: usually one plane fails before the other."""
    for specimen in laboratory.anchored():
        if (specimen.traits["interface"] == "joint-rough") == is_rough:
            label = _("Risso, ρfy = {q}", q=Quantity(round(specimen["rho_fy"], 1), MPA))
            stress, *slips = laboratory.load_slip()[specimen.name]
            for measured in slips:
                yield Series(label, measured, stress, Mark.LINE, [specimen.name] * len(stress))


def _slip_curve(c: Calc, t: ShearPlane, m: Joint) -> Plot:
    state = slip.curve(t, dowels_of(m))
    total, friction, dowel = map(value_of, (state.total, state.friction, state.dowel))
    peak, is_rough = int(total.argmax()), t.surface not in ("very-smooth", "smooth")
    series = [
        Series(_("Friction plus dowel action"), slip.SLIPS, total, Mark.BOLD),
        Series(_("Friction"), slip.SLIPS, friction, Mark.DASHED),
        Series(_("Dowel action"), slip.SLIPS, dowel, Mark.DASHED),
        *_records(is_rough),
        Series(_PEAK, [slip.SLIPS[peak]], [total[peak]], Mark.DESIGN_POINT),
    ]
    note = _(
        "Tsoukantas and Tassios, once bond is broken; it overestimates the peak. Risso's joints "
        "had expansion anchors, and the rough ones were bonded."
    )
    x = Axis(_("Slip"), MM_SMALL, 0, 2.5 if is_rough else 8)
    service = Guide(_("Slip in service"), _SERVICE_SLIP, vertical=True)
    return Chart(x, Axis(_SHEAR_STRESS, MPA, low=0), series, [service], note=note)


def _truss_curve(c: Calc, t: ShearPlane, m: Joint) -> Plot:
    found = softened_truss.solve(panel_of(c, t, m))
    strains, stresses = value_of(found.gamma), value_of(found.tau)
    c.in_scope(len(stresses) > 0, softened_truss.NO_EQUILIBRIUM)
    peak = int(stresses.argmax())
    series = [
        Series(_("Hsu–Mau–Chen, softened truss"), strains, stresses, Mark.BOLD),
        Series(_PEAK, [strains[peak]], [stresses[peak]], Mark.DESIGN_POINT),
    ]
    note = _(
        "For concrete that starts uncracked. With little steel along the plane, shear friction can "
        "be unsafe."
    )
    x = Axis(_("Shear strain"), ONE, low=0)
    return Chart(x, Axis(_SHEAR_STRESS, MPA, low=0), series, note=note)


def _chart(
    id: str, title: Text, build: Builder, when: When = lambda member: True
) -> ChartSpec[Joint, Loads]:
    return ChartSpec(id, title, partial(_built, build), when, is_research=True)


RESEARCH_CHARTS = (
    _chart("tests", _("Research formulas and tests"), partial(_over_tests, FORMULAS)),
    _chart("old-codes", _("Superseded codes and tests"), partial(_over_tests, OLD_CODES)),
    _chart("slip", _("Stress against slip"), _slip_curve, lambda m: m.surface != "steel"),
    _chart(
        "truss", _("Stress against shear strain"), _truss_curve, lambda m: m.surface == "monolithic"
    ),
)

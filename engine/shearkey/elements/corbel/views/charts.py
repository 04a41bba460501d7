"""Steel against a/d, capacity against H/V, and the laws of the shear plane against tests."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

import numpy as np

from shearkey.calc import Array, Calc, Status, value_of
from shearkey.elements.corbel.codes import EDITIONS, section_of
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.inputs.options import PLOTTED_LAWS
from shearkey.elements.corbel.model.section import CorbelSection, PlacingRules
from shearkey.elements.corbel.modes.capacity import capacities
from shearkey.elements.corbel.research.evidence import (
    LAWS,
    LIMITED_LAWS,
    PUSH_OFF,
    locate,
    specimens,
)
from shearkey.elements.corbel.views.layout import layout
from shearkey.figures.chart import Axis, Chart, Guide, Mark, NoChart, Plot, Series
from shearkey.member.captions import worst_cases
from shearkey.member.element import ChartSpec, Scene
from shearkey.text import _
from shearkey.units import MM2, MPA, ONE, N, Quantity, convert

_THIS_CORBEL = _("This corbel")
_MOST_POINTS = 500
_NEAR = 5.0  # MPa either side of the member's concrete
_CURVES = (
    "machado-pimenta-ultimate",
    "walraven-1987-mean",
    "mattock-1976",
    "hermansen-cowan-1974",
    "nbr9062-1985",
    "aci318-95",
)


def _tie_required(s: CorbelSection, loads: Loads, code: str) -> Array:
    """In mm²; NaN outside the method's range, or where no amount suffices."""
    c = Calc()
    c.run(EDITIONS[code].tie_required, s, loads)
    areas = np.full(np.shape(value_of(s.m.a)), np.nan if c.steel is None else c.steel.to(MM2))
    return np.where(np.isfinite(areas), areas, np.nan)


def _own_steel(scene: Scene[Corbel, Loads]) -> Plot:
    return _steel_against_span(scene, [scene.inputs.code])


def _steel_against_span(scene: Scene[Corbel, Loads], codes: Iterable[str] = EDITIONS) -> Plot:
    member, d = scene.inputs, layout(scene.inputs).d
    here = member.a / d
    last = min(max(1.2, 1.1 * here), 2)
    # Both sides of each class limit, so that a jump is drawn as one.
    limits = [limit + side for limit in (1 / 3, 0.5, 1) for side in (-1e-6, 1e-6)]
    ratios = np.sort(np.append(np.linspace(min(0.1, here), last, 56), limits))
    series = []
    sections: dict[PlacingRules, CorbelSection] = {}  # the codes of a family place the bars alike
    for code in codes:
        edition = EDITIONS[code]
        if edition.placing not in sections:
            spanned = replace(member, code=code, a=ratios * d)
            sections[edition.placing] = section_of(spanned, Calc())
        areas = _tie_required(sections[edition.placing], scene.loads, code)
        mark = Mark.DASHED if edition.is_research else Mark.LINE
        if np.isfinite(areas).any():
            mark = Mark.BOLD if code == member.code else mark
            series.append(Series(edition.short_title, ratios, areas, mark))
    if not series:
        none = NoChart(_("No method gives a tie for this corbel and load."))
        return none if codes is EDITIONS else _steel_against_span(scene)
    if scene.run.steel is not None and math.isfinite(needed := float(scene.run.steel.to(MM2))):
        series.append(Series(_THIS_CORBEL, [here], [needed], Mark.DESIGN_POINT))
    guides = [
        Guide(_("Tie provided"), float(value_of(member.bar_area(member.bars, member.bar)))),
        Guide(_("Very short limit"), 0.5, vertical=True),
        Guide(_("Short limit"), 1.0, vertical=True),
    ]
    return Chart(
        Axis(_("Shear span ratio a/d"), ONE, low=0),
        Axis(_("Tie required"), MM2, low=0),
        series,
        guides,
        note=_("Each method adds its own least H, and the Brazilian ones γn."),
    )


@lru_cache(maxsize=8)
def _capacity_curve(member: Corbel) -> tuple[Array, Array]:
    ratios = np.linspace(0, 1, 41)
    verify = EDITIONS[member.code].verify
    return ratios, capacities(verify, section_of(member), ratios, trials=64).carried


def _capacity_against_ratio(scene: Scene[Corbel, Loads]) -> Plot:
    member = scene.inputs
    ratios, carried = _capacity_curve(member)
    if not np.isfinite(carried).any():
        is_outside = scene.result.status is Status.NOT_APPLICABLE
        return NoChart(
            _("The corbel is outside the range of this method.")
            if is_outside
            else _("No load passes every check of strength and anchorage.")
        )
    shown, note = worst_cases(scene.table, scene.result, _MOST_POINTS)
    s = section_of(member)
    V, H = EDITIONS[member.code].design_loads(Calc(), s, shown.case(Loads, slice(None)))
    loads = convert(V, s.u.force, N)
    series = [
        Series(_("Capacity VR"), ratios, carried, Mark.BOLD),
        Series(_("Design loads"), value_of(H / V), loads, Mark.DESIGN_POINT, shown.names),
    ]
    return Chart(
        Axis(_("Ratio of the design loads H/V"), ONE, low=0),
        Axis(_("Design vertical load"), N, low=0),
        series,
        note=note,
    )


def _tests(key: str) -> Array:
    return np.array([specimen[key] for specimen in specimens()])


def _names() -> list[str]:
    return [f"{specimen.name}: {specimen.experimenters}" for specimen in specimens()]


def _laws_against_clamping(scene: Scene[Corbel, Loads]) -> Plot:
    f_c, here = scene.inputs.f_ck, locate(scene.inputs)["rho_fy"]
    clamping = np.linspace(0.05, 16, 80)
    series = []
    for law in _CURVES:
        strength = value_of(LAWS[law](Calc(), clamping, f_c))
        if law in LIMITED_LAWS:
            series.append(Series(PLOTTED_LAWS[law], clamping, strength, Mark.DASHED))
            strength = value_of(LIMITED_LAWS[law](Calc(), clamping, f_c))
        series.append(Series(PLOTTED_LAWS[law], clamping, strength))
    near, names = np.abs(_tests("fc") - f_c) <= _NEAR, np.array(_names())
    for label, chosen in (
        (_("Other tests"), ~near),
        (_("Tests within {near} of this concrete", near=Quantity(_NEAR, MPA)), near),
    ):
        if chosen.any():
            points = _tests("rho_fy")[chosen], _tests("tau_u")[chosen]
            series.append(Series(label, *points, Mark.POINTS, names[chosen].tolist()))
    stress = scene.loads.V / (scene.inputs.b * layout(scene.inputs).d)
    series.append(Series(_THIS_CORBEL, [here], [stress], Mark.DESIGN_POINT))
    return Chart(
        Axis(PUSH_OFF.variable("rho_fy").title, MPA, low=0),
        Axis(_("Shear stress τ"), MPA, low=0),
        series,
        note=_(
            "Ultimate laws at fc = {f_c} with no H; dashed without their upper limit. The tests "
            "are push-off blocks, not corbels.",
            f_c=Quantity(f_c, MPA),
        ),
    )


def _ratio_against_strength(scene: Scene[Corbel, Loads]) -> Plot:
    law, f_c = scene.inputs.plotted_law, _tests("fc")
    ratios = _tests("tau_u") / value_of(LAWS[law](Calc(), _tests("rho_fy"), f_c))
    mean = float(ratios.mean())
    return Chart(
        Axis(PUSH_OFF.variable("fc").title, MPA),
        Axis(_("Test over prediction"), ONE, low=0),
        [Series(PLOTTED_LAWS[law], f_c, ratios, Mark.POINTS, _names())],
        [Guide(None, 1.0), Guide(_THIS_CORBEL, scene.inputs.f_ck, vertical=True)],
        note=_(
            "{n} push-off tests: mean {mean}, CoV {cov}.",
            n=len(ratios),
            mean=round(mean, 3),
            cov=round(float(ratios.std(ddof=1)) / mean, 3),
        ),
    )


CHARTS: tuple[ChartSpec[Corbel, Loads], ...] = (
    ChartSpec("own-steel", _("Tie required against a/d"), _own_steel, is_printed=False),
    ChartSpec(
        "steel", _("Tie required by each method"), _steel_against_span, shows_other_codes=True
    ),
    ChartSpec("capacity", _("Capacity against H/V"), _capacity_against_ratio),
    ChartSpec("laws", _("Laws of the shear plane"), _laws_against_clamping, is_research=True),
    ChartSpec(
        "tests", _("Test over prediction against fc"), _ratio_against_strength, is_research=True
    ),
)

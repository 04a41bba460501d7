"""Utilisations, interaction, and resistance against embedment and edge distance."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from shearkey.calc import Array
from shearkey.calc.checks import judge
from shearkey.elements.anchor.codes import checked, modes_of, quick_cases
from shearkey.elements.anchor.codes.en1992_4_2018 import En2018
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.failures import Action, Failure, is_any, is_not_steel, is_steel
from shearkey.elements.anchor.research.charts import RESEARCH_CHARTS
from shearkey.elements.anchor.sizing import Changes
from shearkey.figures.chart import Axis, Bars, Chart, Guide, Mark, NoChart, Plot, Series
from shearkey.inputs import values_of
from shearkey.member.captions import worst_cases
from shearkey.member.element import ChartSpec, Scene
from shearkey.text import Text, _
from shearkey.units import MM, ONE, N

_LONGEST_BAR, _MOST_POINTS, _CURVE_POINTS = 2.0, 12, 9
_OF_THE_PLATE = "plate-tension", "plate-compression", "plate-holes", "bearing"
_LIMIT = _("Limit")
_NOTHING_LOADED = NoChart(_("No anchor is loaded in this case."))


def _utilisations(scene: Scene[Anchorage, Loads]) -> Plot:
    rated = [
        (check, check.utilisation)
        for check in scene.result.checks
        if check.utilisation is not None and not check.is_detailing
    ]
    if not rated:
        return NoChart(_("No failure mode has a utilisation."))
    parts = [
        (status.title, [min(u, _LONGEST_BAR) if c.status is status else 0.0 for c, u in rated])
        for status in dict.fromkeys(check.status for check, _ratio in rated)
    ]
    is_cut = max(ratio for _check, ratio in rated) > _LONGEST_BAR
    return Bars(
        Axis(_("Utilisation, worst load case"), ONE, low=0),
        [check.title for check, _ratio in rated],
        parts,
        [Guide(_LIMIT, 1.0)],
        _("Bars are cut off at {limit}.", limit=_LONGEST_BAR) if is_cut else None,
        [ratio for _check, ratio in rated],
    )


def _power_curve(label: Text, exponent: float, mark: Mark) -> Series:
    angles = np.linspace(0, math.pi / 2, 60)
    return Series(
        label, np.sin(angles) ** (2 / exponent), np.abs(np.cos(angles)) ** (2 / exponent), mark
    )


def _limits(case: AnchorCode) -> list[Series]:
    member, steel = case.member, _power_curve(_("Steel limit"), 2, Mark.DASHED)
    concrete, trilinear = _("Concrete limit"), ([0, 0.2, 1, 1], [1, 1, 0.2, 0])
    if member.code == "aci318-19":
        commentary = _power_curve(_("Commentary"), 5 / 3, Mark.DASHED)
        return [Series(_LIMIT, *trilinear, Mark.BOLD), commentary]
    if not isinstance(case, En2018):
        return [_power_curve(concrete, 5 / 3, Mark.BOLD), steel]
    if case.is_reinforced_one_way:
        return [_power_curve(concrete, member.k_11 or 2 / 3, Mark.BOLD), steel]
    curved = _power_curve(concrete, 1.5, Mark.BOLD)
    either = np.maximum(curved.y, np.minimum(1.2 - np.asarray(curved.x), 1))
    return [Series(concrete, np.append(curved.x, 1), np.append(either, 0), Mark.BOLD), steel]


def _point(case: AnchorCode, counts: Callable[[Failure], bool]) -> tuple[float, float]:
    """The largest ratios in shear and in tension."""
    V, N = (case.governing(action, counts) for action in (Action.SHEAR, Action.TENSION))
    return float(case.found[V].ratio) if V else 0.0, float(case.found[N].ratio) if N else 0.0


def _interaction(scene: Scene[Anchorage, Loads]) -> Plot:
    member = scene.inputs
    shown = checked(member, scene.loads)
    table, note = worst_cases(scene.table, scene.result, _MOST_POINTS)
    cases = [modes_of(member, table.case(Loads, row)) for row in range(len(table))]
    kinds = {_("Concrete"): is_not_steel, _("Steel"): is_steel}
    if member.code == "aci318-19":
        kinds = {_("Load cases"): is_any}
    series, highest = _limits(shown), 1.0
    for label, counts in kinds.items():
        points = np.array(
            [_point(case, counts) if not case.c.halt else (np.nan,) * 2 for case in cases]
        )
        points[~np.isfinite(points)] = np.nan
        series.append(Series(label, points[:, 0], points[:, 1], Mark.POINTS, table.names))
        highest = max(highest, float(np.nan_to_num(points).max()))
    x, y = _point(shown, next(iter(kinds.values())))
    if not shown.c.halt and math.isfinite(x + y):
        series.append(Series(_("This load case"), [x], [y], Mark.DESIGN_POINT))
    return Chart(
        Axis(_("Largest ratio in shear"), ONE, 0, 1.1 * highest),
        Axis(_("Largest ratio in tension"), ONE, 0, 1.1 * highest),
        series,
        note=note,
    )


def _demand(case: AnchorCode, action: Action) -> float:
    if case.c.halt:
        return 0.0
    return float(case.tension.total if action is Action.TENSION else case.shears.sum())


def _resistances(
    scene: Scene[Anchorage, Loads],
    axis: Axis,
    present: float,
    span: tuple[float, float],
    changes: Callable[[float], Changes],
) -> Plot:
    """Each mode as a resistance of the whole group: the group's load over the mode's ratio."""
    member, shown = scene.inputs, checked(scene.inputs, scene.loads)
    values = np.unique([*np.linspace(*span, _CURVE_POINTS), present])
    members = [replace(member, **changes(value)) for value in values.tolist()]
    cases = [None if any(each.problems()) else modes_of(each, scene.loads) for each in members]
    here = Guide(_("Present value"), present, True, lambda to: changes(5.0 * round(to / 5)))
    titles = {Action.TENSION: _("Tension"), Action.SHEAR: _("Shear")}
    charts = []
    for action, title in titles.items():
        demand = _demand(shown, action)
        series = _mode_curves(values, cases, action, shown)
        if demand > 0 and series:
            weakest = np.fmin.reduce([np.asarray(each.y) for each in series])
            top = 2 * max(demand, float(np.nanmax(weakest)))
            guides = [Guide(_("Design load"), demand), here]
            in_view = [each for each in series if np.nanmin(each.y) < top]
            charts.append(Chart(axis, Axis(title, N, 0, top), in_view, guides))
    if not charts:
        return _NOTHING_LOADED
    note = _("Design resistance of the whole group, in this load case.")
    return replace(charts[0], below=charts[1] if len(charts) > 1 else None, note=note)


def _mode_curves(
    values: Array, cases: Sequence[AnchorCode | None], action: Action, shown: AnchorCode
) -> list[Series]:
    governing = shown.governing(action, is_any)
    curves: dict[Failure, Array] = {}
    for index, case in enumerate(cases):
        for failure, mode in case.found.items() if case else ():
            if case and failure.action is action and mode.ratio > 0:
                curve = curves.setdefault(failure, np.full(len(values), np.nan))
                curve[index] = _demand(case, action) / mode.ratio
    return [
        Series(
            shown.title_of(failure), values, curve, Mark.BOLD if failure == governing else Mark.LINE
        )
        for failure, curve in curves.items()
    ]


def _against_embedment(scene: Scene[Anchorage, Loads]) -> Plot:
    member = scene.inputs
    deepest = min(2.5 * member.h_ef, member.h - member.head[1] - 1)
    span = max(40.0, 0.25 * member.h_ef), max(deepest, member.h_ef)
    return _resistances(scene, Axis(_("Embedment"), MM), member.h_ef, span, lambda h: {"h_ef": h})


def _against_edge(scene: Scene[Anchorage, Loads]) -> Plot:
    member, plan = scene.inputs, scene.inputs.plan()
    edge = min(plan.edges, key=lambda each: plan.distance(each, plan.anchors))
    present = plan.distance(edge, plan.anchors)
    axis = Axis(_("Distance to the edge {side}", side=edge.label), MM)
    span = min(2 * member.d, present), max(2.2 * member.h_ef, 1.3 * present)
    return _resistances(scene, axis, present, span, lambda c: member.edge_moved(edge, c - present))


def _against_thickness(scene: Scene[Anchorage, Loads]) -> Plot:
    member, shown = scene.inputs, checked(scene.inputs, scene.loads)
    if shown.c.halt or not (shown.has_axial_force or shown.has_contact):
        return NoChart(_("Nothing bends the plate in this case."))
    values = member.t_fix * np.array([0.4, 0.55, 0.75, 1, 1.4, 2])
    cases = [checked(replace(member, t_fix=t), scene.loads) for t in values.tolist()]
    forces = [max(map(abs, case.forces_found)) for case in cases]
    ratios = [_plate_ratio(case) for case in cases]
    axis = Axis(_("Plate thickness"), MM)
    here = Guide(_("Present value"), member.t_fix, True, lambda to: {"t_fix": float(round(to))})
    rigid = Guide(_("Rigid plate"), float(np.abs(shown.statics.rigid.forces).max()))
    title = _("Plate and bearing")
    used = Series(title, values, ratios, Mark.BOLD)
    below = Chart(axis, Axis(_("Utilisation"), ONE, 0, 2), [used], [Guide(_LIMIT, 1.0), here])
    largest = Series(_("Largest anchor force"), values, forces, Mark.BOLD)
    return Chart(axis, Axis(_("Force"), N, 0), [largest], [rigid, here], below=below)


def _plate_ratio(case: AnchorCode) -> float:
    own = (judge(check, 1) for check in case.c.checks if check.id in _OF_THE_PLATE)
    ratio = np.fmax.reduce([np.nan, *(each.utilisations[0] for each in own)])
    return float(ratio) if np.isfinite(ratio) else math.nan


def _has_large_mesh(member: Anchorage) -> bool:
    return not quick_cases(values_of(member))


CHARTS: tuple[ChartSpec[Anchorage, Loads], ...] = (
    ChartSpec("utilisation", _("Failure modes"), _utilisations, is_printed=False),
    ChartSpec("interaction", _("Tension with shear"), _interaction, is_slow=_has_large_mesh),
    ChartSpec(
        "embedment",
        _("Resistance against embedment"),
        _against_embedment,
        lambda m: m.is_cast_in,
        is_slow=_has_large_mesh,
    ),
    ChartSpec(
        "edge-distance",
        _("Resistance against edge distance"),
        _against_edge,
        lambda m: bool(m.plan().edges),
        is_slow=_has_large_mesh,
    ),
    ChartSpec(
        "thickness",
        _("Prying against thickness"),
        _against_thickness,
        lambda m: bool(m.profile),
        is_slow=lambda m: True,
    ),
    *RESEARCH_CHARTS,
)

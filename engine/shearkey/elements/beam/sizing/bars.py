"""The lightest main bars, and the steel for torsion, hangers and the flange."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

from shearkey.calc import threshold, value_of
from shearkey.elements.beam.inputs import Beam
from shearkey.elements.beam.inputs.placement import bars, effective_depth
from shearkey.elements.beam.sizing.stirrups import spacings
from shearkey.elements.beam.sizing.trials import Judge, verdict

_STRENGTH = (
    "bending",
    "axial",
    "chord",
    "other-face",
    "least-steel",
    "fixity-",
    "bars-to-support",
    "torsion-bars",
    "torsion-other-face",
    "torsion-least-bars",
)
_OF_THE_BOTTOM = (*_STRENGTH, "anchorage-", "seat-", "node-", "cover", "torsion-bar-", "slab-")
OF_THE_BARS = (*_OF_THE_BOTTOM, "top-", "ductility", "most-steel")
"""How the ids start of the checks that the main bars settle."""
_GENEROUS = 0.035
_THINNEST, _WIDEST_APART, _TRIED = 9.9, 250.0, 24


def with_generous_bars(beam: Beam) -> Beam:
    area = _GENEROUS * beam.b_w * min(effective_depth(beam, top) for top in (False, True))
    return replace(beam, A_bottom=area, A_top=area)


def _options(beam: Beam, judge: Judge, face: str, area: float) -> Iterator[Beam]:
    """With at least that area in one face, lightest first. A second layer must save a tenth."""
    fewest = max(math.ceil(beam.b_w / _WIDEST_APART), 2, beam.legs if beam.has_stirrups else 0)
    found = []
    for bar in judge.sizes(beam, _THINNEST, 36):
        one = value_of(beam.bar_area(1, bar))
        least = max(math.ceil(area / one), fewest)
        for count in range(least, min(least + 5, 61)):
            changes: dict[str, Any] = {f"n_{face}": count, f"bar_{face}": bar, f"A_{face}": None}
            trial = replace(beam, **changes)
            layers = len(bars(trial, face == "top").layers)
            if layers <= 2 and judge.rules.keeps(beam, trial):
                found.append((count * one * (0.9 + 0.1 * layers), trial))
    return (trial for _cost, trial in sorted(found, key=lambda each: each[0]))


def _with_face(beam: Beam, judge: Judge, face: str, ids: tuple[str, ...]) -> Beam | None:
    def suffices(area: float) -> bool:
        changes: dict[str, Any] = {f"A_{face}": area}
        return judge.holds(replace(beam, **changes), _STRENGTH)

    generous = getattr(beam, f"A_{face}")
    if math.isnan(area := float(threshold(suffices, generous, 0.0, halvings=7))):
        return None
    options = islice(_options(beam, judge, face, 0.97 * area - generous / 128), _TRIED)
    return next((trial for trial in options if judge.holds(trial, ids)), None)


def with_main_bars(beam: Beam, judge: Judge) -> Beam | None:
    """None if no bars will do, or the engineer has typed an area or a depth."""
    if (beam.A_bottom, beam.A_top, beam.d_bottom, beam.d_top) != (None,) * 4:
        return None
    modest = min(judge.sizes(beam, 15.8) or [16.0])
    count = _across(beam)
    plain = replace(beam, n_bottom=count, n_top=count, bar_bottom=modest, bar_top=modest)
    start = with_generous_bars(judge.rules.restored(beam, plain))
    bottom = _with_face(start, judge, "bottom", _OF_THE_BOTTOM)
    return bottom and _with_face(bottom, judge, "top", OF_THE_BARS)


def _across(beam: Beam) -> int:
    return max(math.ceil(beam.b_w / _WIDEST_APART), 2)


def _first(
    beam: Beam, judge: Judge, ids: tuple[str, ...], options: Iterable[dict[str, Any]]
) -> Beam:
    trials = (replace(beam, **changes) for changes in options)
    return next((trial for trial in trials if judge.holds(trial, ids)), beam)


def with_further_steel(beam: Beam, judge: Judge) -> Beam:
    """What is there already and suffices stays."""
    result = verdict(beam, judge.table)
    unmet = {check.id for check in judge.unmet(result)}
    waiting = {check.id for check in result.checks if not check.status.is_acceptable}
    links = judge.sizes(beam, 7.9, 20)
    if "torsion-closed" in unmet:
        beam = replace(beam, closed_stirrups=True)
    if "torsion-bar-spacing" in unmet and (pitch := result["torsion-bar-spacing"].capacity):
        apart = pitch * result["torsion-bar-spacing"].unit.factor
        count = math.ceil((beam.h - 2 * beam.cover) / apart) - 1
        if count > beam.n_side:
            beam = replace(
                beam, n_side=min(count, 20), bar_side=min(judge.sizes(beam, 11.9) or [12.0])
            )
    if any(id.startswith("hangers") for id in unmet | waiting):
        options = (
            {"hangers": n, "hanger": bar, "hanger_legs": 2} for bar in links for n in range(2, 7)
        )
        beam = _first(beam, judge, ("hangers",), options)
    if "flange-bars" in unmet or any(each.id == "flange" for each in result.not_checked):
        offered = [float(s) for s in spacings(beam, judge) if 100 <= s <= 305]
        grids = [(layers, bar, s) for layers in (1, 2) for bar in links for s in offered[::-2]]
        grids.sort(
            key=lambda grid: (grid[0] + 0.1) * grid[1] ** 2 / grid[2] * (1.2 if grid[0] > 1 else 1)
        )
        names = "flange_layers", "flange_bar", "flange_s"
        beam = _first(
            beam, judge, ("flange-bars",), (dict(zip(names, grid, strict=True)) for grid in grids)
        )
    return beam

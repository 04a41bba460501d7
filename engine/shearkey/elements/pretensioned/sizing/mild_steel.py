"""Completes a layout of strands: the jacking stress, top bars, end stirrups and end bars."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from shearkey.calc import Array, Calc, Result, maximum, value_of, where
from shearkey.elements.pretensioned.codes import edition_for, survey
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.inputs.member import AASHTO
from shearkey.elements.pretensioned.inputs.rows import MOST_BAR_ROWS, BarRow
from shearkey.elements.pretensioned.modes import ends, failure
from shearkey.elements.pretensioned.modes.room import has_room
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.elements.pretensioned.sizing.stirrups import BY_STIRRUPS, sizes, with_zones
from shearkey.elements.pretensioned.sizing.trial import checked, unmet
from shearkey.mechanics.bars import plain_area
from shearkey.member.catalogues import US_BARS
from shearkey.member.element import OfficeRules
from shearkey.member.sizing import is_valid, length_step, rounded_down, rounded_up
from shearkey.standards.aashto import transfer
from shearkey.units import KSI

STRAND_STRESS_CHECKS = {"jacking", "strand-bed", "strand-release", "strand-service"}
_BY_CONFINEMENT = {"confinement-bar", "confinement-spacing"}
_BY_TOP_BARS = {"top-steel", "top-steel-service", "lifting-top-steel"}
_BY_MILD_STEEL = {
    *_BY_TOP_BARS,
    *_BY_CONFINEMENT,
    *("splitting", "end-fit", "bar-fit", "web-fit", "durability-bars"),
}
_BY_END_BARS = {"anchorage", "bearing-tie", "flexure", "minimum-steel"}
_MOST_BARS = 40
_EXTRA_AREA = (1.01, 1.3, 1.8)


def _count(area: float, bar: float) -> int:
    return math.ceil(area / plain_area(1, bar))


def _bars_for(member: Pretensioned, rules: OfficeRules, area: float) -> list[tuple[int, float]]:
    """Single layers of at least two bars, the lightest first; of near equals, the fewer bars."""
    layers = [(max(_count(area, bar), 2), bar) for bar in sizes(member, rules, 8, 32)]
    return sorted(
        (each for each in layers if each[0] <= _MOST_BARS),
        key=lambda bars: bars[0] * (bars[1] ** 2 + 20),
    )


def _fits(member: Pretensioned, row: int) -> bool:
    return has_room(edition_for(Calc(), member), layout.bar_rows(member)[row])


def _with_stirrups(member: Pretensioned, rules: OfficeRules, area: float) -> Pretensioned:
    """Of the engineer's bar or the next larger that has room."""
    for legs in range(2, 13, 2):
        for stirrup in sorted(
            sizes(member, rules, 6, 20), key=lambda size: size < member.stirrup_end
        ):
            count = _count(area / legs, stirrup)
            room = ends.stirrup_room(count, stirrup, member.cover)
            if (
                count <= 20
                and room <= member.h / 4
                and legs * stirrup < layout.profile(member).narrowest / 2
            ):
                return replace(member, n_end=count, stirrup_end=stirrup, legs_end=legs)
    return member


def top_steel_needed(result: Result) -> float | None:
    return max(
        (each.demand for each in result.checks if each.id in _BY_TOP_BARS and each.demand),
        default=None,
    )


def _with_end_steel(member: Pretensioned, rules: OfficeRules, result: Result) -> Pretensioned:
    """What cannot be provided is left as it is, and fails."""
    if member.is_hollow_core:
        return member
    if end := result["splitting"].demand:
        member = _with_stirrups(member, rules, end)
    if top := top_steel_needed(result):
        trials = (
            replace(member, n_top=n, bar_top=bar)
            for n, bar in _bars_for(member, rules, top / rules.target)
        )
        member = next((each for each in trials if _fits(each, 0)), member)
    if AASHTO(member):
        if member.bar_confinement < transfer.SMALLEST_CONFINEMENT:
            member = replace(member, bar_confinement=US_BARS["#3"])
        return replace(member, s_confinement=min(member.s_confinement, transfer.WIDEST_CONFINEMENT))
    return member


def shortfall(surveyed: MemberSurvey, is_brittle: bool, target: float) -> Array:
    """The force that the lower steel lacks at each station."""
    s, code = surveyed.stations, surveyed.code
    with np.errstate(all="ignore"):
        moment = s.M_Ed / target
        if is_brittle and code.least_moment_everywhere:
            least = failure.least_moment(s)
            moment = maximum(moment, least.value)
        force = where(
            s.tie_is_required, s.tie_force, where(s.end_tie_is_required, s.end_tie_force, 0)
        )
        tie = force / target - s.tie_resistance
        return np.fmax(surveyed.along((moment - s.M_Rd) / s.ultimate.z), surveyed.along(tie))


def _with_end_bars(
    member: Pretensioned, rules: OfficeRules, is_brittle: bool
) -> Iterator[Pretensioned]:
    """Heavier and heavier. Nothing if the steel is short in the middle half of the member."""
    if (surveyed := survey(member)) is None:
        return
    lacking = shortfall(surveyed, is_brittle, rules.target)
    places = surveyed.along(surveyed.stations.u)[lacking > 0]
    if (
        not len(places)
        or len(member.bars) == MOST_BAR_ROWS
        or member.is_hollow_core
        or places.max() > member.length / 4
    ):
        return
    edition = edition_for(Calc(), member)

    def with_bars(count: int, bar: float) -> Iterator[Pretensioned]:
        """At the soffit, and then just above each layer of strands."""
        l_bd = value_of(edition.bar_anchorage(bar, good_bond=True))
        beyond = max(l_bd, member.h) if edition.cut_bars_clause else l_bd
        reach = rounded_up(
            places.max() + beyond + 50, length_step(member.inch_pound, 100, inches=6)
        )
        length = reach if reach < member.length / 2 else None
        anchored = bool(places.min() < member.cover + l_bd)
        row = BarRow(count=count, bar=bar, length=length, anchored=anchored)
        clear = member.d_b / 2 + value_of(edition.clear_gap(max(bar, member.d_b)))
        above_strands = (each.y + clear for each in layout.layers(member))
        for below in (layout.bar_cover(member), *above_strands):
            y = rounded_up(below + bar / 2, length_step(member.inch_pound, 5, inches=0.25))
            if layout.is_low(member, y):
                yield replace(member, bars=(*member.bars, replace(row, y=y)))

    for extra in _EXTRA_AREA:
        layers = _bars_for(member, rules, extra * lacking.max() / value_of(edition.f_yd))
        trials = (trial for bars in layers for trial in with_bars(*bars))
        yield from islice((trial for trial in trials if _fits(trial, -1)), 1)


def _jacked_to(member: Pretensioned, stress: float) -> Pretensioned:
    step = KSI.factor / 2 if member.inch_pound else 5.0
    return replace(member, sigma_jack=rounded_down(stress, step))


def with_cover(member: Pretensioned) -> Pretensioned:
    """At least what the stirrups need, and the bars inside them."""
    code = edition_for(Calc(), member)
    if member.is_hollow_core or not code.knows_exposure:
        return member
    stirrup, bar = (
        layout.outer_stirrup(member),
        max(row.bar for row in (BarRow(), *layout.bar_rows(member))),
    )
    for_bars = code.durable_cover("bar", bar, False).value - stirrup
    least = maximum(code.durable_cover("stirrup", stirrup, False).value, for_bars)
    if member.cover >= least - 1e-9:
        return member
    step = length_step(member.inch_pound, 5, inches=0.125)
    return replace(member, cover=rounded_up(value_of(least), step))


def seated(member: Pretensioned) -> Pretensioned:
    """On a longer bearing, where that helps and the overhang allows it."""
    if unmet(checked(member)) & {"seat", "seat-contact", "bearing"}:
        return replace(member, bearing=min(2 * member.overhang, 1000))
    return member


def jacked_within_limits(member: Pretensioned) -> tuple[Pretensioned, Result]:
    limit = edition_for(Calc(), member).jacking_limit()
    if limit and member.sigma_jack > limit.value:
        member = _jacked_to(member, value_of(limit.value))
    result = checked(member)
    for _attempt in range(3):
        ratios = [result[id].utilisation for id in unmet(result) & STRAND_STRESS_CHECKS]
        if not ratios or None in ratios:
            break
        member = _jacked_to(member, member.sigma_jack / max(filter(None, ratios)))
        result = checked(member)
    return member, result


def completed(member: Pretensioned, rules: OfficeRules) -> Pretensioned | None:
    """The member with all that it needs to pass; None if mild steel is not enough."""
    if not is_valid(member):
        return None
    # AASHTO's limit on tension rises once there are top bars.
    if AASHTO(member) and not member.n_top:
        member = replace(
            member, n_top=2, bar_top=next(iter(sizes(member, rules, 8, 32)), member.bar_top)
        )
    member, result = jacked_within_limits(member)
    failures = unmet(result, rules.target) - _BY_MILD_STEEL
    if failures - _BY_END_BARS - BY_STIRRUPS - {"web-crushing"}:
        return None
    if failures & BY_STIRRUPS or not member.knows_stirrups:
        member = with_zones(member, rules)
    member = with_cover(_with_end_steel(member, rules, result))
    if not is_valid(member) or not (failures := unmet(checked(member), rules.target)):
        return member if is_valid(member) else None
    if failures - _BY_END_BARS:
        return None
    trials = _with_end_bars(member, rules, "minimum-steel" in failures)
    return next(filter(None, (_if_it_passes(with_cover(each), rules) for each in trials)), None)


def _if_it_passes(member: Pretensioned, rules: OfficeRules) -> Pretensioned | None:
    """Bars that stop in a tension zone may ask for closer stirrups."""
    if is_valid(member) and unmet(checked(member), rules.target) == {"bar-cutoff"}:
        member = with_zones(member, rules)
    return member if is_valid(member) and not unmet(checked(member), rules.target) else None

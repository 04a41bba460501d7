"""Proposals: the fewest strands, the lowest strength at release, and the shortest sleeves."""

import math
from dataclasses import replace
from functools import cache

from shearkey.elements.pretensioned.codes import survey
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.sizing.mild_steel import (
    completed,
    jacked_within_limits,
    seated,
    shortfall,
    with_cover,
)
from shearkey.elements.pretensioned.sizing.strands import StrandGrid, with_shortest_sleeves
from shearkey.elements.pretensioned.sizing.trial import can_be_released, checked, least, unmet
from shearkey.inputs import LoadTable, numbers_of, values_of
from shearkey.member.captions import bar_name, bars_caption, spaced
from shearkey.member.code_inputs import EN_OR_FIB
from shearkey.member.element import NO_RULES, OfficeRules, Proposal, Sizing
from shearkey.text import Text, _, listed
from shearkey.units import MM, MPA, PSI, Quantity

_WEAKEST = numbers_of(Pretensioned)["f_ci"].low
_FURTHER_COUNTS = 3
_WANT_BOND = {"shear", "wet-shear", "anchorage"}
_WANT_PRESTRESS = {
    *(
        "cracking",
        "decompression",
        "release-soffit",
        "lifting-soffit",
        "wet-tension",
        "wet-flexure",
    ),
    *(
        "crack-width",
        "crack-stress",
        "crack-spacing",
        "skin-steel",
        "deflection-final",
        "deflection-finishes",
    ),
}
_BEYOND_SIZING = {
    "scope",
    "flange",
    "flange-bending",
    "core-range",
    "torsion",
    "slenderness",
    "no-steel",
}


def size(member: Pretensioned, table: LoadTable, rules: OfficeRules = NO_RULES) -> Sizing:
    jacked, result = jacked_within_limits(with_cover(member))
    jacked = seated(jacked)
    for beyond_sizing in unmet(result) & _BEYOND_SIZING:
        return Sizing((), result[beyond_sizing].reason)
    has_sleeves = any(row.debonded for row in member.strands)
    found: dict[Pretensioned, Text] = {}
    for aim, sized in (
        (_("Fewest strands"), _fewest_strands(jacked, rules)),
        (_("Lowest strength at release"), _lowest_release(jacked, rules)),
        (
            _("Shortest sleeves") if has_sleeves else _("These strands"),
            _shortest_sleeves(jacked, rules),
        ),
    ):
        if sized:
            found.setdefault(sized, aim)
    if not found:
        return Sizing(
            (), _("No layout of strands passes. Use a larger section or stronger concrete.")
        )
    present = values_of(member)
    return Sizing(
        tuple(
            Proposal(
                _title(aim, member, sized),
                {name: value for name, value in values_of(sized).items() if value != present[name]},
            )
            for sized, aim in found.items()
        )
    )


def _shortest_sleeves(member: Pretensioned, rules: OfficeRules) -> Pretensioned | None:
    layouts = with_shortest_sleeves(member, rules.target)
    return next(filter(None, (completed(each, rules) for each in layouts)), None)


def _lowest_release(
    member: Pretensioned, rules: OfficeRules, weakest: float = _WEAKEST
) -> Pretensioned | None:
    """Properties that were measured at release do not hold for a weaker concrete."""
    if member.E_c0 is not None or (EN_OR_FIB(member) and member.f_ctm_t is not None):
        weakest = max(weakest, member.f_ci)
    step = 100 * PSI.factor if member.inch_pound else 1.0
    low, high = math.ceil(weakest / step - 1e-9), math.floor(member.f_ck / step + 1e-9)

    def released_at(steps: int) -> Pretensioned:
        return replace(member, f_ci=min(steps * step, member.f_ck))

    @cache
    def finished(steps: int) -> Pretensioned | None:
        return completed(released_at(steps), rules)

    bearable = least(lambda steps: can_be_released(released_at(steps), rules.target), low, high)
    lowest = bearable and least(lambda steps: finished(steps) is not None, bearable, high)
    return finished(lowest) if lowest else None


def _has_enough_strands(member: Pretensioned, rules: OfficeRules) -> bool:
    """For the middle half of the member. What the ends lack, bars can make up."""
    failures, surveyed = unmet(checked(member), rules.target), survey(member)
    if surveyed is None:
        return True  # too many, rather
    if failures & _WANT_PRESTRESS or (member.is_hollow_core and failures & _WANT_BOND):
        return False
    is_brittle = "minimum-steel" in failures
    is_middle = surveyed.along(surveyed.stations.u) > member.length / 4
    if is_brittle and is_middle[surveyed.governing["minimum-steel"]]:
        return False
    return not (shortfall(surveyed, is_brittle, rules.target)[is_middle] > 0).any()


def _fewest_strands(member: Pretensioned, rules: OfficeRules) -> Pretensioned | None:
    grid = StrandGrid(member)

    @cache
    def is_enough(count: int) -> bool:
        return _has_enough_strands(grid.filled(count), rules)

    # Far too many strands fail again, so the search climbs before it halves.
    low = high = min(1, grid.most)
    while high and high < grid.most and not is_enough(high):
        low, high = high, min(math.ceil(1.5 * high), grid.most)
    if not (fewest := high and least(is_enough, low, high)):
        return None
    counts = range(fewest, min(fewest + _FURTHER_COUNTS, grid.most + 1))
    layouts = [grid.filled(count) for count in counts]
    layouts += filter(None, map(grid.with_top_strands, layouts[:2]))
    return next(filter(None, (_released(each, rules) for each in layouts)), None)


def _released(member: Pretensioned, rules: OfficeRules) -> Pretensioned | None:
    """At the present strength if sleeves allow it; otherwise at the least above it."""
    if found := _shortest_sleeves(member, rules) or _lowest_release(member, rules, member.f_ci):
        return found
    strongest = _shortest_sleeves(replace(member, f_ci=member.f_ck), rules)
    return strongest and (_lowest_release(strongest, rules, member.f_ci) or strongest)


def _title(aim: Text, member: Pretensioned, sized: Pretensioned) -> Text:
    sized = sized.as_built()
    debonded = [row for row in sized.strands if row.debonded]
    sleeves = _("no sleeves")
    if debonded:
        longest = Quantity(max(row.debonded for row in debonded), MM)
        count = sum(row.count for row in debonded)
        sleeves = _("{count} debonded up to {length}", count=count, length=longest)
    title = _(
        "{aim}: {strands}, {sleeves}, released at {strength}; top bars {top}, end stirrups {end}",
        aim=aim,
        strands=bars_caption(sum(row.count for row in sized.strands), sized.d_b, is_rebar=False),
        sleeves=sleeves,
        strength=Quantity(sized.f_ci, MPA),
        top=bars_caption(sized.n_top, sized.bar_top) if sized.n_top else None,
        end=bars_caption(sized.n_end, sized.stirrup_end) if sized.n_end else None,
    )
    if harped := sum(row.count for row in sized.strands if row.y_end is not None):
        title = _("{proposal}, {count} harped", proposal=title, count=harped)
    if sized.has_stirrups:
        zones = listed(spaced(bar_name(sized.stirrup), zone.s) for zone in sized.zones)
        title = _("{proposal}, stirrups {zones}", proposal=title, zones=zones)
    for row in sized.bars[len(member.bars) :]:
        bars = bars_caption(row.count, row.bar)
        if row.anchored:
            title = _("{proposal}, anchored end bars {bars}", proposal=title, bars=bars)
        else:
            title = _("{proposal}, end bars {bars}", proposal=title, bars=bars)
    if sized.sigma_jack != member.sigma_jack:
        stress = Quantity(sized.sigma_jack, MPA)
        title = _("{proposal}; jacked to {stress}", proposal=title, stress=stress)
    return title

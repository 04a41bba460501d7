"""Size it: for each bar size, start from the least steel and mend what fails; then vary the depth.

Every trial is the member's own check, so d, a/d and the class follow each change of bars.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from shearkey.calc import CheckResult, Result, value_of
from shearkey.elements.corbel.codes import CODES, EDITIONS, section_of
from shearkey.elements.corbel.codes.aci318_19_stm import RESTS_ON_40_DEGREES
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.sizing.remedies import (
    bars_for,
    module,
    remedies,
    sizes_for,
    with_fewest_stirrups,
    with_office_stirrups,
)
from shearkey.inputs import LoadTable, values_of
from shearkey.member.captions import bars_caption
from shearkey.member.element import NO_RULES, OfficeRules, Proposal, Sizing
from shearkey.member.sizing import checker, is_valid, obstacles, rounded_up
from shearkey.text import Text, _
from shearkey.units import MM, Quantity, convert

_FEW_CASES = 200
_MOST_CHANGES = 50
_MOST_PROPOSALS = 3
_THINNEST_TIE, _THICKEST_TIE = 9.5, 32.3
_DEEPER = (1.15, 1.35, 1.6, 2.0, 3.0)
_WHATEVER_THE_BARS = (
    "scope",
    "solution",
    "bearing",
    "confinement",
    "contact",
    "pad",
    "seat-length",
    "seat-edge",
)
_ABOVE_TARGET = _("It stays above the office's target utilisation.")
_OF_THE_TIP = {"tip-depth", "tip-cover"}
_OF_THE_CONCRETE = ("shear", "strut", "strut-6118", "top-node", "back-face")

Outcome = Corbel | CheckResult | None
"""A corbel that passes, or the check that stops it; None if its bars lie outside the concrete."""


verdict = checker(CODES, Loads)


class Brief(NamedTuple):
    """What a proposal must meet."""

    table: LoadTable
    rules: OfficeRules
    may_reshape: bool = False


def size(member: Corbel, table: LoadTable, rules: OfficeRules = NO_RULES) -> Sizing:
    rows, whole = _likely_to_govern(table), Brief(table, rules)
    while True:
        found, remark = _search(member, Brief(table.only(rows), rules))
        missed = {check.case for _title, each in found for check in _failures(each, whole)}
        if not missed - set(rows):
            break
        rows = sorted({*rows, *missed})
    before = values_of(member)
    proposals = (
        Proposal(title, {name: v for name, v in values_of(each).items() if v != before[name]})
        for title, each in found
    )
    return Sizing(tuple(proposals), remark)


def _likely_to_govern(table: LoadTable) -> list[int]:
    if len(table) <= _FEW_CASES:
        return list(range(len(table)))
    V, H = table.columns["V"], table.columns["H"]
    measures = (-V, H / V, H, *(V + share * H for share in (0, 0.25, 0.5, 1, 2, 4, 8)))
    return sorted({int(np.argmax(measure)) for measure in measures})


def _search(member: Corbel, brief: Brief) -> tuple[list[tuple[Text, Corbel]], Text | None]:
    outcomes = list(_each_bar_size(member, brief))
    passing = sorted((each for each in outcomes if isinstance(each, Corbel)), key=_effort)
    passing = [each for each in passing if brief.rules.keeps(member, each)]
    if not passing and not brief.rules.bars and not _failures(member, brief):
        passing = [member]
    found = [(_description(each), each) for each in passing[:_MOST_PROPOSALS]]
    shallowest = _least_depth(member, brief, bool(passing))
    if shallowest is not None:
        depth = Quantity(shallowest.h, MM)
        title = _("Least depth, h = {h}. {bars}", h=depth, bars=_description(shallowest))
        found.append((title, shallowest))
    return found, None if passing else _why_not(outcomes, obstacles(verdict(member, brief.table)))


def _why_not(outcomes: list[Outcome], seen: list[CheckResult]) -> Text:
    """`seen` is what fails in the member as it stands, which is what the engineer looks at."""
    stops = [each for each in outcomes if isinstance(each, CheckResult)]
    if not outcomes:
        return _("No reinforcement suits this outline: the office's list lacks a tie or a stirrup.")
    if not stops:
        return _("No reinforcement suits this outline: the bars would lie outside the concrete.")
    ids = [stop.id for stop in stops]
    stop = max(stops, key=lambda each: ids.count(each.id))
    blamed = [each for each in seen if each.id in ids or each.id in _OF_THE_CONCRETE]
    if blamed:
        stop = max(blamed, key=lambda each: ids.count(each.id))
    if stop.reason is not None:
        return _(
            "No reinforcement suits this outline, because of “{check}”. {reason}",
            check=stop.title,
            reason=stop.reason,
        )
    if blamed:
        return _("No reinforcement suits this outline: “{check}” fails.", check=stop.title)
    return _(
        "No reinforcement suits this outline: with the bars that it needs, “{check}” would fail.",
        check=stop.title,
    )


def _effort(member: Corbel) -> tuple[int, float]:
    """Fewest layers, then least steel, counting 3 % for each bar to be fixed."""
    return member.layers, member.bars * member.bar**2 * (1 + 0.03 * member.bars)


def _description(member: Corbel) -> Text:
    s = section_of(member)
    links = _("vertical stirrups {bars}", bars=bars_caption(member.links, member.stirrup))
    return _(
        "Tie {tie} (d = {d}), hoops {stitches}, {links}",
        tie=bars_caption(member.bars, member.bar),
        d=Quantity(float(convert(value_of(s.d), s.u.length, MM)), MM),
        stitches=bars_caption(member.stitches + member.lower_stitches, member.stirrup),
        links=links if member.links else _("no vertical stirrups"),
    )


def _failures(member: Corbel, brief: Brief) -> list[CheckResult]:
    """Where the load lies or, if there are none, just across a class limit that is near."""
    result = verdict(member, brief.table)
    if found := _shortfalls(result, brief):
        return found
    if RESTS_ON_40_DEGREES in result.warnings:
        return [replace(result["links"], utilisation=None, reason=RESTS_ON_40_DEGREES)]
    limit = EDITIONS[member.code].class_limit(section_of(member))
    if limit is None or (moved := limit.across(member)) is None:
        return []
    across = obstacles(verdict(moved, brief.table))
    return [replace(check, reason=limit.fails_across(check.title)) for check in across]


def _shortfalls(result: Result, brief: Brief) -> list[CheckResult]:
    """Every obstacle, and what a proposal can bring down to the office's target."""
    target, found = brief.rules.target, []
    fixed = () if brief.may_reshape else _OF_THE_CONCRETE
    for check in result.checks:
        can_change = check.id in remedies(brief.rules) and check.id not in fixed
        use = check.utilisation or 0
        if can_change and not check.is_detailing and use > target + 1e-9:
            missed = _ABOVE_TARGET if use <= 1 else check.reason
            found.append(replace(check, utilisation=use / target, reason=missed))
    listed = {check.id for check in found}
    return found + [check for check in obstacles(result) if check.id not in listed]


def _each_bar_size(member: Corbel, brief: Brief) -> Iterator[Outcome]:
    stirruped = with_office_stirrups(member, brief.rules)
    sizes = sizes_for(member, brief.rules, _THINNEST_TIE, _THICKEST_TIE)
    if stirruped is None or not sizes:
        return
    bare = with_fewest_stirrups(replace(stirruped, bars=2, layers=1), brief.rules)
    bare = replace(bare, mandrel=None, tail=None, loop_mandrel=None, hangers=0, splitting_bars=0)
    bare = brief.rules.restored(member, bare)
    trials = [replace(bare, bar=bar) for bar in brief.rules.choices(member, "bar", sizes)]
    # One layer of the thinnest bar gives the greatest d, so no other would do better.
    failures = _failures(trials[0], brief) if is_valid(trials[0]) else []
    if hopeless := [check for check in failures if check.id in _WHATEVER_THE_BARS]:
        yield hopeless[0]
    else:
        yield from (_mend(trial, brief) for trial in trials)


def _mend(member: Corbel, brief: Brief) -> Outcome:
    stop, cures = None, remedies(brief.rules)
    for _change in range(_MOST_CHANGES):
        if not is_valid(member):
            break
        failures = {check.id: check for check in _failures(member, brief)}
        if not failures:
            return _with_advised_stitches(member, brief)
        if brief.may_reshape and failures.keys() & _OF_THE_TIP and member.h_tip < member.h:
            deeper = rounded_up(1.15 * member.h_tip, module(member))
            member = replace(member, h_tip=min(deeper, member.h))
            continue
        hopeless = [failures[id] for id in _WHATEVER_THE_BARS if id in failures]
        mendable = [failures[id] for id in cures if id in failures]
        if hopeless or not mendable:
            return (hopeless or list(failures.values()))[0]
        stop = next((failures[id] for id in _OF_THE_CONCRETE if id in failures), mendable[0])
        mended = cures[mendable[0].id](member, mendable[0])
        if mended is None:
            break
        member = mended
    return stop


def _with_advised_stitches(member: Corbel, brief: Brief) -> Corbel:
    """EN 1992 requires none beyond a = h/2, but they are good practice where they fit."""
    if member.family != "en" or member.a <= member.h / 2:
        return member
    advised = member.k_1_links * member.bars * member.bar**2
    count = bars_for(advised, member.legs * member.stirrup**2)
    stitched = replace(member, stitches=max(count, member.stitches))
    return stitched if is_valid(stitched) and not _failures(stitched, brief) else member


def _at_depth(member: Corbel, brief: Brief, h: float) -> Corbel | None:
    """The tip keeps its share of the depth."""
    h_tip = min(rounded_up(max(member.h_tip * h / member.h, 100), module(member)), h)
    reshaped = replace(member, h=h, h_tip=h_tip, d=None)
    outcomes = _each_bar_size(reshaped, brief._replace(may_reshape=True))
    return next((each for each in outcomes if isinstance(each, Corbel)), None)


def _least_depth(member: Corbel, brief: Brief, passes: bool) -> Corbel | None:
    """A depth that passes, one step above one that does not; None if it is the present depth."""
    best, failing, passing = None, member.a / 2, member.h
    if not passes:
        failing = member.h
        for growth in _DEEPER:
            passing = rounded_up(growth * member.h, module(member))
            if best := _at_depth(member, brief, passing):
                break
            failing = passing
        else:
            return None
    while (
        middle := rounded_up((failing + passing - module(member)) / 2, module(member))
    ) < passing - 1e-6:
        if middle <= failing + 1e-6:
            break
        if trial := _at_depth(member, brief, middle):
            best, passing = trial, middle
        else:
            failing = middle
    return best and _tidiest(best, brief)


def _tidiest(member: Corbel, brief: Brief) -> Corbel:
    outcomes = _each_bar_size(member, brief._replace(may_reshape=True))
    passing = (each for each in outcomes if isinstance(each, Corbel))
    return min((member, *passing), key=_effort)

"""Bars and spacing that make a joint pass."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from shearkey.calc import Calc, Result
from shearkey.elements.interface.codes import CODES, EDITIONS
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.modes import checks
from shearkey.inputs import LoadTable
from shearkey.member.assessment import has_no_failure
from shearkey.member.captions import bars_caption, spaced
from shearkey.member.catalogues import bar_sizes
from shearkey.member.element import NO_RULES, OfficeRules, Proposal, Sizing
from shearkey.member.sizing import checker, length_step, obstacles, rounded_down
from shearkey.standards.en1992_2023.joints import KEYS_UNKNOWN
from shearkey.standards.nbr9062.joints import IDLE_RATIO
from shearkey.text import Text, _, labelled
from shearkey.units import IN, MM2, MM2_PER_M, Quantity, convert

_WIDEST = 600.0
_CLOSEST = 75.0
_COMFORTABLE = 100.0
_LARGEST_BAR = 26.0
_LEG_PITCH = 60.0
_MOST_LEGS = 200
_MOST_OFFERED = 4
_ATTEMPTS = 12
_CURED_BY_STEEL = (
    "shear",
    "tension",
    "minimum-steel",
    "no-steel",
    "spacing-along",
    "spacing-across",
    "clear-gap",
    "side-cover",
)
_FOR_STRENGTH = ("shear", "tension")
_WANTS_STEEL = ("no-steel", "friction-alone")


verdict = checker(CODES, Loads)


def round_spacing(member: Joint, spacing: float) -> float:
    """Down to a step that can be set out on site."""
    return rounded_down(spacing, length_step(member.inch_pound, 25.0 if spacing >= 200 else 5.0))


def spacing_for(member: Joint, area: float) -> float:
    """The spacing at which the member's rows give `area` within L."""
    return member.row_area * member.L / area if area else math.inf


def size(member: Joint, table: LoadTable, rules: OfficeRules = NO_RULES) -> Sizing:
    if member.on_keys and member.key_share is None:
        return Sizing(remark=KEYS_UNKNOWN)
    usual = [bar for bar in bar_sizes(member.code, member.inch_pound) if bar <= _LARGEST_BAR]
    sizes = sorted(rules.bars) or list(dict.fromkeys([member.bar, *usual]))
    sizes = rules.choices(member, "bar", sizes)
    if "s" in rules.locked:
        rules = replace(rules, spacings=(member.s,))
    # Short bars count only if they are thin enough, so the thinnest shows what is possible.
    thinnest = replace(member, bar=min(sizes), legs=max(member.legs, 1))
    probe = verdict(thinnest, table)
    plain = verdict(replace(member, legs=0), table)
    proposals = []
    if _suffices(plain, rules):
        proposals.append(Proposal(_("No steel across the joint"), {"legs": 0}))
    obstacle = _obstacle(probe)
    if obstacle is None and not member.has_anchors:
        few = _governing_cases(thinnest, table)
        layouts = sorted(_layouts(member, sizes, few, rules), key=partial(_preference, member))
        sound = (each for each in layouts if _suffices(verdict(each, table), rules))
        proposals += map(_proposal, islice(sound, _MOST_OFFERED))
    crowded = _("The bars that the joint needs would be too close: widen it or roughen it.")
    return Sizing(tuple(proposals), None if proposals else obstacle or crowded)


def _suffices(result: Result, rules: OfficeRules) -> bool:
    return has_no_failure(result) and all(
        (check.id not in _WANTS_STEEL or check.status.is_acceptable)
        and (check.id not in _FOR_STRENGTH or (check.utilisation or 0) <= rules.target + 1e-9)
        for check in result.checks
    )


def _obstacle(result: Result) -> Text | None:
    """What no choice of bars and spacing can put right."""
    need = result.steel_required
    curable = _CURED_BY_STEEL if need and math.isfinite(need.value) else ()
    for check in obstacles(result):
        if check.id not in curable:
            return check.reason or check.title
    return None


def _governing_cases(member: Joint, table: LoadTable) -> LoadTable:
    """The few load cases that decide the steel, so that trying a layout stays quick."""
    c = Calc()
    c.run(checks.check, member, table.case(Loads, slice(None)), EDITIONS[member.code])
    assert c.steel is not None
    stress = table.columns["sigma_n"]
    return table.only(sorted({int(np.argmax(c.steel.value)), int(stress.argmin())}))


def _layouts(
    member: Joint, sizes: list[float], table: LoadTable, rules: OfficeRules
) -> Iterator[Joint]:
    """For each bar, the fewest legs that leave a workable spacing."""
    most_legs = min(max(int(member.b // _LEG_PITCH), member.legs, 1), _MOST_LEGS)
    for bar in sizes:
        legs = min(member.legs or 2, most_legs)
        while legs <= (member.legs if "legs" in rules.locked else most_legs):
            trial = replace(member, bar=bar, legs=legs)
            if layout := widest_spacing(trial, table, rules):
                yield layout
                break
            legs += 1 if legs == 1 else max(2, legs // 4 * 2)


def widest_spacing(member: Joint, table: LoadTable, rules: OfficeRules) -> Joint | None:
    """The member at the widest spacing that passes, if a workable one does."""

    def allowed(most: float) -> float:
        if not rules.spacings:
            return round_spacing(member, most)
        return max((each for each in rules.spacings if each <= most + 1e-6), default=0.0)

    spacing = allowed(math.inf if rules.spacings else _WIDEST + IN.factor / 2)
    closest = max(min(rules.spacings, default=_CLOSEST), 3 * member.bar)
    for _attempt in range(_ATTEMPTS):
        trial = replace(member, s=spacing)
        if spacing < closest or any(trial.problems()):
            return None
        result = verdict(trial, table)
        if _suffices(result, rules):
            return trial
        need, failing = result.steel_required, {check.id for check in obstacles(result)}
        if need is None or failing & {"spacing-across", "anchorage", "cover", "side-cover"}:
            return None
        limits = [spacing - 1, spacing_for(trial, convert(need.value, need.unit, MM2))]
        for check in result.checks:
            if check.id in ("minimum-steel", "spacing-along") and check.utilisation:
                limits.append(spacing / check.utilisation)
            elif check.id in _FOR_STRENGTH and rules.target < (check.utilisation or 0) <= 1:
                limits.append(spacing * rules.target / (check.utilisation or 1))
            elif check.id in _WANTS_STEEL and not check.status.is_acceptable:
                limits.append(min(0.9 * spacing, trial.row_area / (IDLE_RATIO * trial.b)))
        spacing = allowed(min(limits))
    return None


def _steel_per_metre(member: Joint) -> float:
    return 1000 * member.row_area / member.s


def _preference(member: Joint, layout: Joint) -> tuple[bool, bool, float]:
    """The engineer's own bar comes first; then those easy to fix, lightest first."""
    return layout.bar != member.bar, layout.s < _COMFORTABLE, _steel_per_metre(layout)


def _proposal(layout: Joint) -> Proposal:
    title = labelled(
        spaced(bars_caption(layout.legs, layout.bar), layout.s),
        Quantity(_steel_per_metre(layout), MM2_PER_M),
    )
    return Proposal(title, {"bar": layout.bar, "legs": layout.legs, "s": layout.s})

"""What an engineer would change in the reinforcement when a given check fails."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial

from shearkey.calc import CheckResult
from shearkey.elements.corbel.inputs import Corbel
from shearkey.member.catalogues import bar_sizes
from shearkey.member.element import OfficeRules
from shearkey.member.sizing import length_step, rounded_up
from shearkey.units import MM, convert

Remedy = Callable[[Corbel, CheckResult], Corbel | None]
"""The member after the change; None if there is nothing left to try."""

_WIDEST_STITCHES = 150  # mm; most codes would allow two, however deep the corbel
_MARGIN = 1.15  # so that the tie, not its anchorage, sets the capacity
_THINNEST_STIRRUP, _THICKEST_STIRRUP = 6, 16


def module(member: Corbel) -> float:
    """The step in which lengths are proposed."""
    return length_step(member.inch_pound, 10.0)


def with_fewest_stirrups(member: Corbel, rules: OfficeRules) -> Corbel:
    """Where the search for stirrups starts."""
    band = 2 / 3 * (member.h - member.cover)
    widest = min(_WIDEST_STITCHES, max(rules.spacings, default=math.inf))
    return replace(member, stitches=bars_for(band, widest), lower_stitches=0, links=0)


def bars_for(area: float, area_of_one: float, in_loops: bool = False) -> int:
    """No shortfall is tolerated, however small."""
    count = max(math.ceil(area / area_of_one), 2)
    return count + count % 2 if in_loops else count


def _more_bars(member: Corbel, check: CheckResult) -> Corbel:
    """In proportion to the shortfall, and by at least one."""
    wanted = max(member.bars * (check.utilisation or 1), member.bars + 1)
    return replace(member, bars=bars_for(wanted, 1, member.has_loops))


def _one_more_bar(member: Corbel, _check: CheckResult) -> Corbel:
    return replace(member, bars=bars_for(member.bars + 1, 1, member.has_loops))


def _another_layer(member: Corbel, _check: CheckResult) -> Corbel:
    layers = member.layers + 1
    return replace(member, layers=layers, bars=max(member.bars, 2 * layers))


def _fewer_nested_loops(member: Corbel, check: CheckResult) -> Corbel | None:
    is_nested = member.has_loops and member.bars_by_layer[0] > 2
    return _another_layer(member, check) if is_nested else None


def _more(name: str) -> Remedy:
    def remedy(member: Corbel, check: CheckResult) -> Corbel:
        count = getattr(member, name)
        return _with(member, name, max(count + 1, math.ceil(count * (check.utilisation or 1))))

    return remedy


def _larger_mandrel(name: str) -> Remedy:
    def remedy(member: Corbel, check: CheckResult) -> Corbel | None:
        if check.demand is None:
            return None
        return _with(member, name, rounded_up(_MARGIN * check.demand, module(member)))

    return remedy


def _with(member: Corbel, name: str, value: float) -> Corbel:
    return type(member)(**{**vars(member), name: value})


def _anchorage(member: Corbel, check: CheckResult) -> Corbel | None:
    if member.family != "en":
        return _more_bars(member, check)
    if check.demand is None or check.capacity is None:
        return None
    longer = _MARGIN * check.demand - check.capacity
    return replace(
        member, tail=rounded_up((member.tail or 5 * member.bar) + longer, module(member))
    )


def _smaller_bend(member: Corbel, check: CheckResult) -> Corbel | None:
    return replace(_one_more_bar(member, check), mandrel=None) if member.mandrel else None


def _shear(member: Corbel, check: CheckResult) -> Corbel | None:
    """Only NBR 9062 credits the tie in its limit on shear."""
    return _more_bars(member, check) if member.code.startswith("nbr") else None


def sizes_for(member: Corbel, rules: OfficeRules, low: float, high: float) -> list[float]:
    """The office's bars, or else the code's, within this range."""
    sizes = rules.bars or bar_sizes(member.code, member.inch_pound)
    return [size for size in sizes if low <= size <= high]


def with_office_stirrups(member: Corbel, rules: OfficeRules) -> Corbel | None:
    """The nearest sizes on the office's list; None if it has no stirrup."""
    if not rules.bars:
        return member
    sizes = sizes_for(member, rules, _THINNEST_STIRRUP, _THICKEST_STIRRUP)
    if not sizes:
        return None
    stirrup = min(sizes, key=lambda size: abs(size - member.stirrup))
    hanger = min(sizes, key=lambda size: abs(size - member.hanger))
    return replace(member, stirrup=stirrup, hanger=hanger if member.hung else member.hanger)


def _stirrups(member: Corbel, rules: OfficeRules) -> list[tuple[float, int]]:
    """Diameter and legs, lightest first."""
    sizes = sizes_for(member, rules, _THINNEST_STIRRUP, _THICKEST_STIRRUP)
    return sorted(((size, legs) for size in sizes for legs in (2, 4, 6)), key=_weight)


def _weight(stirrup: tuple[float, int]) -> float:
    return stirrup[0] ** 2 * stirrup[1]


def _restirruped(
    member: Corbel, rules: OfficeRules, options: list[tuple[float, int]]
) -> Corbel | None:
    if not options:
        return None
    size, legs = options[0]
    return with_fewest_stirrups(replace(member, stirrup=size, legs=legs), rules)


def _heavier_stirrups(rules: OfficeRules, member: Corbel, _check: CheckResult) -> Corbel | None:
    least = 1.2 * _weight((member.stirrup, member.legs))
    thickest = min(member.b, member.h) / 15 if member.code.startswith("nbr") else math.inf
    options = [
        each for each in _stirrups(member, rules) if _weight(each) > least and each[0] <= thickest
    ]
    return _restirruped(member, rules, options)


def _thinner_stirrups(rules: OfficeRules, member: Corbel, check: CheckResult) -> Corbel | None:
    thickest = convert(check.capacity or 0, check.unit, MM)
    options = [each for each in _stirrups(member, rules) if each[0] <= thickest and each[1] == 2]
    return _restirruped(member, rules, options[::-1])


def _heavier_hangers(rules: OfficeRules, member: Corbel, _check: CheckResult) -> Corbel:
    covered = member.cover - (member.delta_c_dev if member.family == "en" else 0)
    sizes = sizes_for(member, rules, 0, min(20, covered))
    if thicker := [size for size in sizes if size > member.hanger]:
        return replace(member, hanger=thicker[0], hangers=0)
    return replace(member, legs=member.legs + 2, hangers=0)


def _across_the_joint(member: Corbel, check: CheckResult) -> Corbel | None:
    if member.family == "en" and not member.stitches_cross:
        return _more_bars(member, check)
    return _more("stitches")(member, check)


@lru_cache(maxsize=4)
def remedies(rules: OfficeRules) -> dict[str, Remedy]:
    """By check, in the order in which they are tried."""
    return {
        "depth-entered": lambda member, _check: replace(member, d=None),
        "depth-lowered": lambda member, _check: replace(member, d=None),
        "leg-spacing": lambda member, _check: replace(member, legs=member.legs // 2 * 2 + 2),
        "tie-fit": _another_layer,
        "free-length": _fewer_nested_loops,
        "tie": _more_bars,
        "tie-6118": _more_bars,
        "tie-moment": _more_bars,
        "pad-steel": _more_bars,
        "minimum-steel": _more_bars,
        "minimum-steel-6118": _more_bars,
        "tie-spacing": _one_more_bar,
        "shear": _shear,
        "back-face": _another_layer,
        "top-node": _another_layer,
        "strut": _another_layer,
        "strut-6118": _another_layer,
        "bend-fit": _smaller_bend,
        "bend-crushing": _larger_mandrel("mandrel"),
        "anchorage": _anchorage,
        "cross-bar": _one_more_bar,
        "loop-anchorage": _more_bars,
        "loop-crushing": _larger_mandrel("loop_mandrel"),
        "maximum-stirrup-size": partial(_thinner_stirrups, rules),
        "stirrup-fit": partial(_heavier_stirrups, rules),
        "hanger-fit": partial(_heavier_hangers, rules),
        "stitches": _more("stitches"),
        "stitches-6118": _more("stitches"),
        "stitch-levels": _more("stitches"),
        "stitch-spacing": _more("stitches"),
        "distributed": _more("stitches"),
        "joint": _across_the_joint,
        "lower-stitches": _more("lower_stitches"),
        "lower-spacing": _more("lower_stitches"),
        "links": _more("links"),
        "link-spacing": _more("links"),
        "hangers": _more("hangers"),
        "splitting-bars": _more("splitting_bars"),
    }

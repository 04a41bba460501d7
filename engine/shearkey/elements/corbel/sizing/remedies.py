"""What an engineer would change in the reinforcement when a given check fails."""

import math
from collections.abc import Callable
from dataclasses import replace

from shearkey.calc import CheckResult
from shearkey.elements.corbel.inputs import Corbel
from shearkey.member.catalogues import bar_sizes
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


def with_fewest_stirrups(member: Corbel) -> Corbel:
    """Where the search for stirrups starts."""
    band = 2 / 3 * (member.h - member.cover)
    return replace(member, stitches=bars_for(band, _WIDEST_STITCHES), lower_stitches=0, links=0)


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


def _stirrups(member: Corbel) -> list[tuple[float, int]]:
    """Diameter and legs, lightest first."""
    sizes = bar_sizes(member.code, member.inch_pound)
    sizes = tuple(size for size in sizes if _THINNEST_STIRRUP <= size <= _THICKEST_STIRRUP)
    return sorted(((size, legs) for size in sizes for legs in (2, 4, 6)), key=_weight)


def _weight(stirrup: tuple[float, int]) -> float:
    return stirrup[0] ** 2 * stirrup[1]


def _restirruped(member: Corbel, options: list[tuple[float, int]]) -> Corbel | None:
    if not options:
        return None
    size, legs = options[0]
    return with_fewest_stirrups(replace(member, stirrup=size, legs=legs))


def _heavier_stirrups(member: Corbel, _check: CheckResult) -> Corbel | None:
    least = 1.2 * _weight((member.stirrup, member.legs))
    thickest = min(member.b, member.h) / 15 if member.code.startswith("nbr") else math.inf
    options = [each for each in _stirrups(member) if _weight(each) > least and each[0] <= thickest]
    return _restirruped(member, options)


def _thinner_stirrups(member: Corbel, check: CheckResult) -> Corbel | None:
    thickest = convert(check.capacity or 0, check.unit, MM)
    options = [each for each in _stirrups(member) if each[0] <= thickest and each[1] == 2]
    return _restirruped(member, options[::-1])


def _heavier_hangers(member: Corbel, _check: CheckResult) -> Corbel:
    sizes = bar_sizes(member.code, member.inch_pound)
    if thicker := [size for size in sizes if member.hanger < size <= 20]:
        return replace(member, hanger=thicker[0], hangers=0)
    return replace(member, legs=member.legs + 2, hangers=0)


REMEDIES: dict[str, Remedy] = {
    "depth-entered": lambda member, _check: replace(member, d=None),
    "tie-fit": _another_layer,
    "free-length": _fewer_nested_loops,
    "tie": _more_bars,
    "tie-6118": _more_bars,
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
    "loop-anchorage": _more_bars,
    "loop-crushing": _larger_mandrel("loop_mandrel"),
    "maximum-stirrup-size": _thinner_stirrups,
    "stirrup-fit": _heavier_stirrups,
    "hanger-fit": _heavier_hangers,
    "stitches": _more("stitches"),
    "stitches-6118": _more("stitches"),
    "stitch-spacing": _more("stitches"),
    "distributed": _more("stitches"),
    "joint": _more("stitches"),
    "lower-stitches": _more("lower_stitches"),
    "lower-spacing": _more("lower_stitches"),
    "links": _more("links"),
    "link-spacing": _more("links"),
    "hangers": _more("hangers"),
    "splitting-bars": _more("splitting_bars"),
}
"""By check, in the order in which they are tried."""

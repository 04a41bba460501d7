"""Stirrup zones: the widest spacings, from the ends inwards, at which each station passes."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from shearkey.calc import Array, Calc, Flags, Status
from shearkey.calc.checks import judge_all
from shearkey.elements.pretensioned.codes import edition_for, survey
from shearkey.elements.pretensioned.inputs import Pretensioned, layout
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.ultimate import Ultimate
from shearkey.elements.pretensioned.modes import shear, topping
from shearkey.elements.pretensioned.modes.station import CheckedStation
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.member.catalogues import bar_sizes
from shearkey.member.element import OfficeRules
from shearkey.member.zones import SPACINGS, Zone
from shearkey.units import IN

BY_STIRRUPS = {
    *("shear", "minimum-stirrups", "stirrup-spacing", "stirrup-legs", "wet-shear", "bar-cutoff"),
    *(
        "joint-shear",
        "joint-steel",
        "joint-spacing",
        "minimum-stirrup-size",
        "maximum-stirrup-size",
    ),
}
_MILLIMETRES = (75, 100, 125, 150, 200, 250, 300)
_INCHES = (3, 4, 6, 8, 12, 18, 24)
_MOST_ZONES = 3


def sizes(member: Pretensioned, rules: OfficeRules, smallest: float, largest: float) -> list[float]:
    offered = sorted(rules.bars) or bar_sizes(member.code, member.inch_pound)
    return [size for size in offered if smallest <= size <= largest]


def _spacings(member: Pretensioned, rules: OfficeRules) -> list[float]:
    usual = [round(each * IN.factor, 6) for each in _INCHES] if member.inch_pound else _MILLIMETRES
    return [
        s for s in sorted(rules.spacings or usual, reverse=True) if SPACINGS[0] <= s <= SPACINGS[1]
    ]


def _passes(member: Pretensioned, surveyed: MemberSurvey, target: float) -> Flags:
    """At each station of a member that differs only in its stirrups."""

    def judged(c: Calc) -> Flags:
        code = edition_for(c, member)
        ultimate = Ultimate(Prestress(code), surveyed.findings)
        stations = CheckedStation(code, ultimate, surveyed.x)
        for criterion in (*shear.criteria(code), *topping.stirrup_criteria(code, ultimate)):
            criterion(stations)
        found, is_rule = (
            judge_all(c.checks, len(surveyed.x)),
            [[each.is_detailing] for each in c.checks],
        )
        return np.asarray(
            (
                (found.ranks <= Status.PASS.rank)
                & ~((found.utilisations > target) & ~np.array(is_rule))
            ).all(axis=0)
        )

    passing = Calc().run(judged)
    return np.zeros(len(surveyed.x), bool) if passing is None else passing


def _zones(member: Pretensioned, u: Array, passing: dict[float, Flags]) -> tuple[Zone, ...]:
    """`passing` runs from the widest spacing to one that will do everywhere."""
    places = np.unique(u)

    def reach(s: float) -> float:
        """To the station after the last that this spacing fails."""
        return float(
            places[min(np.searchsorted(places, u[~passing[s]].max()) + 1, len(places) - 1)]
        )

    *wider, closest = passing
    useful = [s for s in wider if reach(s) < 0.4 * member.length][:1]
    between = [
        s for s in wider if useful and s < useful[0] and reach(s) < reach(useful[0]) - member.h
    ]
    spacings = [closest, *between[len(between) // 2 :][: _MOST_ZONES - 2], *useful]
    zones, start = [], member.cover
    for s, following in pairwise(spacings):
        zones.append(Zone(count=(count := max(math.ceil((reach(following) - start) / s), 1)), s=s))
        start += count * s
    return (*zones, Zone(count=None, s=spacings[-1]))


def _kinds(member: Pretensioned, rules: OfficeRules) -> Iterator[Pretensioned]:
    """Bars and legs that have room, the lightest first."""
    web = layout.narrowest_web(member)
    thinnest = 6.3 if member.code.startswith("nbr") else 8
    bars = sizes(member, rules, thinnest, 16) or sizes(member, rules, 4, 16)
    inside, depth = web - 2 * member.cover, 0.6 * member.h
    fewest = max(math.ceil(inside / min(depth, 350)) + 1, 2)
    for legs in (fewest, fewest + 2, 1):
        for bar in (each for each in bars if (2 * legs - 1) * each <= inside):
            yield replace(member, stirrups="zones", stirrup=bar, legs=min(legs * member.webs, 12))


def with_zones(member: Pretensioned, rules: OfficeRules) -> Pretensioned:
    """As it is if no stirrups will do. A slab that needs none gets none."""
    if member.is_hollow_core or (surveyed := survey(member)) is None:
        return member
    bare = replace(member, stirrups="none")
    if member.is_slab and _passes(bare, surveyed, rules.target).all():
        return bare
    for kind in _kinds(replace(member, cot_theta=member.chosen_angle), rules):
        passing = {}
        for s in _spacings(member, rules):
            passing[s] = _passes(
                replace(kind, zones=(Zone(count=None, s=s),)), surveyed, rules.target
            )
            if passing[s].all():
                return replace(
                    kind, zones=_zones(member, surveyed.along(surveyed.stations.u), passing)
                )
    return member

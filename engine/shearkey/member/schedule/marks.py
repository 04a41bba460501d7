"""Bars gathered into marks, with the dimensions and the cut length that a convention gives."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from shearkey.calc import Result
from shearkey.inputs import Inputs
from shearkey.mechanics.bent_bars import Bar, Kind
from shearkey.mechanics.cage import collisions
from shearkey.member.detailing.detail import Detail
from shearkey.member.detailing.practice import (
    ACI315,
    BRAZIL,
    BS8666,
    USUAL,
    DetailOptions,
    Practice,
)
from shearkey.member.element import Element
from shearkey.member.sizing import rounded_down, rounded_up
from shearkey.standards.aci315.lengths import hook_allowance
from shearkey.standards.bs8666 import shapes
from shearkey.text import Text, _
from shearkey.units import FT, IN, KSI

_STOCK, _US_STOCK = 12_000.0, 60 * FT.factor
_MOST_COMPARED = 3000


class Cut(NamedTuple):
    """A bar as the bending shop is told of it, in mm."""

    shape: str
    """Its code in BS 8666."""
    legs: tuple[float, ...]
    length: float

    @property
    def dimensions(self) -> tuple[float, ...]:
        """A, B and so on."""
        if self.shape in shapes.CLOSED_LINKS:
            return max(self.legs[1:3]), min(self.legs[1:3]), self.legs[0]
        return self.legs


def cut(bar: Bar, practice: Practice) -> Cut:
    convention, inch = practice.convention, IN.factor
    if bar.kind in (Kind.STRAND, Kind.PART):
        length = rounded_up(bar.length, inch / 4 if practice.in_inches else practice.unit[1])
        return Cut("00" if bar.kind is Kind.STRAND else "", (length,), length)
    step = (
        inch / 4 if practice.in_inches else 10.0 if convention == BRAZIL else shapes.DIMENSION_STEP
    )
    legs = tuple(_leg(bar, leg, step, practice) for leg in range(len(bar.outside)))
    shape = shapes.shape_by_form(bar.turns, bar.straights)
    if shape == "00":  # any more length would come out of the cover
        return Cut(shape, legs, legs[0])
    if convention == BRAZIL:
        deduction = bar.deduction if practice.options.centre_line else 0.0
        return Cut(shape, legs, rounded_up(sum(legs) - deduction, step))
    if convention == ACI315:
        legs = _with_hook_allowances(bar, legs, step)
        return Cut(shape, legs, rounded_up(sum(legs), inch if practice.in_inches else 10.0))
    shape = shapes.shape_within_limits(shape, bar.straights, bar.mandrels, bar.d)
    made = Cut(shape, legs, sum(legs) - bar.deduction)
    if shape in shapes.CLOSED_LINKS and legs[0] > min(legs[1:3]):
        made = made._replace(shape=shapes.OTHER_SHAPE)
    if made.shape != shapes.OTHER_SHAPE:
        r = max(bar.mandrels, default=0) / 2
        made = made._replace(length=shapes.shape_length(shape, made.dimensions, r=r, d=bar.d))
    return made._replace(length=rounded_up(made.length, shapes.LENGTH_STEP))


def _leg(bar: Bar, leg: int, step: float, practice: Practice) -> float:
    """An anchorage is never shortened, nor a leg so far that its bends would not fit."""
    exact = round(bar.outside[leg], 4)
    if leg in bar.anchoring:
        return rounded_up(exact, step)
    allowance = practice.options.allowance if bar.kind is Kind.LINK else 0.0
    least = rounded_up(round(exact - bar.straights[leg], 3), step)
    return max(rounded_down(exact - allowance, step), least)


def _with_hook_allowances(bar: Bar, legs: tuple[float, ...], step: float) -> tuple[float, ...]:
    found = list(legs)
    for end in (0, -1) if bar.angles else ():
        if bar.angles[end] > math.radians(134):
            allowance = hook_allowance(
                d_b=bar.d, mandrel=bar.mandrels[end], end=bar.straights[end], angle=bar.angles[end]
            )
            found[end] = rounded_up(allowance, step)
    return tuple(found)


@dataclass(frozen=True)
class Mark:
    number: int
    suffix: str
    """A letter, where bars of one role differ."""
    bar: Bar
    cut: Cut
    each: int
    """In one member."""
    practice: Practice

    @property
    def family(self) -> str:
        forms = {BS8666: f"{self.number:02}", BRAZIL: f"N{self.number}", ACI315: f"{self.number}"}
        return forms[self.practice.convention]

    @property
    def name(self) -> str:
        return self.family + self.suffix

    @property
    def count(self) -> int:
        return self.each * self.practice.options.members

    @property
    def grade(self) -> str:
        if self.bar.kind is Kind.STRAND:
            ksi = self.bar.f_y / KSI.factor
            return f"Gr {ksi:.0f}" if self.practice.inch_pound else f"{self.bar.f_y:.0f} MPa"
        return "" if self.bar.kind is Kind.PART else self.practice.grade(self.bar.f_y)

    @property
    def mass(self) -> float:
        """Of all its bars, in kg, from the length that is printed."""
        return self.count * self.cut.length / 1000 * self.bar.mass_per_metre


@dataclass(frozen=True, eq=False)
class Schedule:
    detail: Detail
    practice: Practice
    first_mark: int = 1

    @cached_property
    def families(self) -> list[list[Mark]]:
        """The marks of each role, in the element's order."""
        roles: dict[object, dict[object, Mark]] = {}
        for bar in self.detail.bars:
            if bar.places and not self._refusal(bar):
                made = cut(bar, self.practice)
                alike = roles.setdefault((bar.role, bar.kind, bar.d, bar.f_y), {})
                known = alike.get(
                    key := _likeness(bar, made), Mark(0, "", bar, made, 0, self.practice)
                )
                if abs((known.bar.spacing or 0) - (bar.spacing or 0)) > 0.01:
                    known = replace(known, bar=replace(known.bar, spacing=None))
                alike[key] = replace(known, each=known.each + len(bar.places))
        return [
            [
                replace(mark, number=number, suffix=_letters(at) if len(alike) > 1 else "")
                for at, mark in enumerate(alike.values())
            ]
            for number, alike in enumerate(roles.values(), self.first_mark)
        ]

    @property
    def marks(self) -> list[Mark]:
        return [mark for family in self.families for mark in family]

    @property
    def steel(self) -> list[Mark]:
        """Without the parts."""
        return [mark for mark in self.marks if mark.bar.kind is not Kind.PART]

    @cached_property
    def refusals(self) -> list[Text]:
        reasons = (self._refusal(bar) for bar in self.detail.bars if bar.places)
        return list(dict.fromkeys(filter(None, reasons)))

    @cached_property
    def faults(self) -> list[Text]:
        """Why the cage cannot be built as it is drawn."""
        bars = [bar for bar in self.detail.bars if bar.can_be_bent]
        copies = max(_MOST_COMPARED // max(len(bars), 1), 3)  # the rest repeat these
        pairs = collisions(bar.at(bar.places[:copies]) for bar in bars)
        met = (_("Bars collide: {first}; {second}.", first=a.role, second=b.role) for a, b in pairs)
        return [*self.refusals, *dict.fromkeys([*self.detail.faults, *met])]

    def _refusal(self, bar: Bar) -> Text | None:
        if bar.kind in (Kind.STRAND, Kind.PART):
            return None
        if not bar.can_be_bent:
            return _("Not scheduled, since its bends do not fit its legs: {bar}.", bar=bar.role)
        if bar.length > (_US_STOCK if self.practice.inch_pound else _STOCK):
            return _("Not scheduled, since it is longer than stock bars: {bar}.", bar=bar.role)
        return None


def _likeness(bar: Bar, made: Cut) -> object:
    """Equal for bars that are bent alike, read from either end."""
    bends = [(round(t, 2), round(D, 1)) for t, D in zip(bar.angles, bar.mandrels, strict=True)]
    if made.shape in shapes.CLOSED_LINKS:
        return made.shape, made.dimensions, tuple(bends)
    return made.shape, *min((made.legs, tuple(bends)), (made.legs[::-1], tuple(bends[::-1])))


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("a") + index % 26)


def schedule_of(
    element: Element[Any, Any], inputs: Inputs, result: Result, options: DetailOptions = USUAL
) -> Schedule:
    practice = Practice(inputs.code, inputs.inch_pound, options)
    return Schedule(element.detail(inputs, practice, result), practice)


def run_on(schedules: Sequence[Schedule], first_mark: int) -> list[Schedule]:
    """With the marks numbered through all of them."""
    numbered = []
    for each in schedules:
        numbered.append(replace(each, first_mark=first_mark))
        first_mark += len(each.families)
    return numbered

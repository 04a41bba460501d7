"""The bar schedule, and the two Brazilian codes side by side."""

import math
from collections.abc import Iterator
from statistics import fmean
from typing import NamedTuple

from shearkey.calc import CheckResult, Result
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.modes import concrete, steel
from shearkey.elements.corbel.views.layout import BarPositions, layout
from shearkey.figures.chart import Column, Table
from shearkey.mechanics.bars import HOOK_DIAMETERS, bar_mass
from shearkey.member.captions import spaced
from shearkey.member.element import Scene
from shearkey.member.sizing import length_step, rounded_down, rounded_up
from shearkey.text import Text, _, verbatim
from shearkey.units import KG, MM, MM2, MM_SMALL, ONE, Quantity, convert

_SIDE_BY_SIDE = (
    (steel.TIE.title, "tie", "tie-6118"),
    (steel.MINIMUM.title, "minimum-steel", "minimum-steel-6118"),
    (steel.STITCHES.title, "stitches", "stitches-6118"),
    (concrete.STRUT.title, "strut", "strut-6118"),
)


class BarMark(NamedTuple):
    description: Text
    number: int
    diameter: float
    length: float

    @property
    def mass(self) -> float:
        return self.number * bar_mass(self.diameter, self.length)


def tables(scene: Scene[Corbel, Loads]) -> list[Table]:
    made = [_schedule(layout(scene.inputs))]
    if "minimum-steel-6118" in {check.id for check in scene.result.checks}:
        made.append(_brazilian_codes(scene.result))
    return made


def _schedule(bars: BarPositions) -> Table:
    listed = [bar for bar in (*_tie(bars), *_stirrups(bars)) if bar.number]
    masses = [bar.mass for bar in listed]
    rows: list[list[Text | float | None]] = [
        [verbatim(f"N{mark}"), bar.description, bar.number, bar.diameter, bar.length, mass]
        for mark, (bar, mass) in enumerate(zip(listed, masses, strict=True), 1)
    ]
    columns = (
        Column(_("Mark")),
        Column(_("Bars")),
        Column(_("Number"), ONE),
        Column(_("Diameter"), MM_SMALL),
        Column(_("Mean length"), MM),
        Column(_("Mass"), KG),
    )
    note = _("Lengths are for estimating; a closed stirrup includes two hooks of 10⌀.")
    total: list[Text | float | None] = [_("Total"), None, None, None, None, sum(masses)]
    return Table(_("Bar schedule"), columns, [*rows, total], note)


def _tie(bars: BarPositions) -> Iterator[BarMark]:
    m = bars.member
    ends = 2 if m.twin else 1
    length = ends * (m.L - m.cover) + m.h_col
    shape = _("straight through the column")
    if not m.twin:
        mandrel, tail = Quantity(bars.mandrel, MM_SMALL), Quantity(bars.tail, MM)
        shape = _("bent down round {mandrel}, leg {tail}", mandrel=mandrel, tail=tail)
        bend = math.pi * (bars.mandrel + m.bar) / 4 - bars.mandrel / 2 - m.bar
        length += bend + bars.tail - m.cover
    width = m.b - 2 * (m.cover + m.stirrup)
    if m.has_loops:
        across = 2 * fmean(bars.offsets())
        mandrel = Quantity(bars.loop_mandrel, MM_SMALL)
        title = _("Tie loops round {mandrel}, {shape}", mandrel=mandrel, shape=shape)
        yield BarMark(title, m.bars // 2, m.bar, _rounded(m, 2 * length + ends * across))
    else:
        yield BarMark(_("Tie, {shape}", shape=shape), m.bars, m.bar, _rounded(m, length))
        yield BarMark(_("Cross bar, welded to the tie"), ends * m.layers, m.bar, _rounded(m, width))


def _stirrups(bars: BarPositions) -> Iterator[BarMark]:
    m = bars.member
    width, ends = m.b - 2 * m.cover, 2 if m.twin else 1

    def closed(
        name: Text, spacing: float, sides: list[float], diameter: float, sets: int
    ) -> BarMark:
        hoops = math.ceil(m.legs / 2)
        length = m.legs * fmean(sides or [0]) + 2 * width + 2 * hoops * HOOK_DIAMETERS * diameter
        spacing = rounded_down(spacing, length_step(m.inch_pound, 1.0, inches=1 / 8))
        title = spaced(_("{name}, {legs} legs", name=name, legs=m.legs), spacing)
        return BarMark(title, sets * len(sides), diameter, _rounded(m, length))

    def horizontal(depths: list[float]) -> list[float]:
        return [ends * bars.reach(y) + m.h_col - (0 if m.twin else m.cover) for y in depths]

    def vertical(positions: list[float]) -> list[float]:
        return [bars.soffit(x) - 2 * m.cover for x in positions]

    upper = horizontal(bars.stitch_depths)
    yield closed(steel.STITCHES.title, bars.stitch_spacing, upper, m.stirrup, 1)
    lower = horizontal(bars.lower_depths)
    yield closed(_("Hoops, lower third"), bars.lower_spacing, lower, m.stirrup, 1)
    links = vertical(bars.link_positions)
    yield closed(_("Vertical stirrups"), bars.link_spacing, links, m.stirrup, ends)
    hangers = vertical(bars.hanger_positions)
    yield closed(_("Hanger stirrups"), m.l_p / max(len(hangers), 1), hangers, m.hanger, ends)
    if not m.code.startswith("machado"):
        yield BarMark(_("Splitting bars"), ends * m.splitting_bars, m.stirrup, _rounded(m, width))


def _rounded(member: Corbel, length: float) -> float:
    return rounded_up(length, length_step(member.inch_pound, 10.0))


def _brazilian_codes(result: Result) -> Table:
    checks = {check.id: check for check in result.checks}

    def cells(check: CheckResult | None) -> list[float | None]:
        if check is None or check.demand is None:
            return [None, None]
        is_area = check.unit.kind == MM2.kind
        return [convert(check.demand, check.unit, MM2) if is_area else None, check.utilisation]

    columns = [Column(_("Check"))]
    for code in ("NBR 9062", "NBR 6118"):
        columns += [
            Column(_("{code}, required", code=code), MM2),
            Column(_("{code}, utilisation", code=code), ONE),
        ]
    rows = [
        [title, *cells(checks.get(precast)), *cells(checks.get(general))]
        for title, precast, general in _SIDE_BY_SIDE
    ]
    return Table(_("NBR 9062 beside NBR 6118"), columns, rows)

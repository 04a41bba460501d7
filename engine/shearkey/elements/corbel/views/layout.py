"""Where the bars lie, in mm, for the drawing and the schedule, read from the checks' steps."""

import math
from dataclasses import dataclass
from functools import lru_cache

from shearkey.calc import Calc, Value
from shearkey.elements.corbel.codes import section_of
from shearkey.elements.corbel.inputs import Corbel
from shearkey.elements.corbel.model.section import (
    link_spacing,
    lower_stitch_spacing,
    stitch_spacing,
)
from shearkey.elements.corbel.modes.fit import place_tie
from shearkey.units import MM, convert


@dataclass(frozen=True)
class BarPositions:
    """Depths are below the top face; x runs from the column face towards the tip."""

    member: Corbel
    d: float
    layer_depths: tuple[float, ...]
    layer_pitch: float
    spacing: float
    in_column: float
    """From the column face to the outside of the innermost layer's bend."""
    mandrel: float
    tail: float
    loop_mandrel: float
    loop_setback: float
    """From one loop to the next inside it."""
    stitch_spacing: float
    lower_spacing: float
    link_spacing: float

    @property
    def stitch_depths(self) -> list[float]:
        top = self.member.h - self.d
        return [top + self.stitch_spacing * (level + 1) for level in range(self.member.stitches)]

    @property
    def lower_depths(self) -> list[float]:
        top = self.member.h - self.d / 3
        count = self.member.lower_stitches
        return [top + self.lower_spacing * (level + 1) for level in range(count)]

    @property
    def link_positions(self) -> list[float]:
        return [self.link_spacing * (link + 0.5) for link in range(self.member.links)]

    @property
    def hanger_positions(self) -> list[float]:
        m = self.member
        count = m.hanger_count
        return [m.a + m.l_p * ((hanger + 0.5) / count - 0.5) for hanger in range(count)]

    def soffit(self, x: float) -> float:
        m = self.member
        return m.h - (m.h - m.h_tip) * x / m.L

    @property
    def loop_radius(self) -> float:
        return (self.loop_mandrel + self.member.bar) / 2 if self.member.has_loops else 0.0

    def _under_soffit(self, d: float) -> float:
        """From the soffit straight up to the axis of a bar that keeps its cover square to it."""
        m = self.member
        return (m.cover + d / 2) * math.hypot(1, (m.h - m.h_tip) / m.L)

    def lowest(self, x: float, d: float) -> float:
        """The depth to the underside of a bar across the corbel, keeping its cover."""
        return self.soffit(x) - self._under_soffit(d) + d / 2

    def reach(self, depth: float, d: float) -> float:
        """How far a horizontal hoop at this depth runs, inside the cover and any stirrups."""
        m = self.member
        if m.h == m.h_tip:
            return m.L - m.cover
        rise = self._under_soffit(d + 2 * m.outer_bar * m.has_stirrups)
        on_soffit = m.L * (m.h - rise - depth) / (m.h - m.h_tip) + d / 2
        return max(min(on_soffit, m.L - m.cover), -m.cover)

    def offsets(self) -> list[float]:
        """The bars of the top layer on one side of the axis, from the outermost in."""
        m = self.member
        outermost = m.b / 2 - m.cover - m.outer_bar - m.bar / 2
        return [outermost - bar * self.spacing for bar in range((m.bars_by_layer[0] + 1) // 2)]


@lru_cache(maxsize=16)
def layout(member: Corbel) -> BarPositions:
    c, s = Calc(), section_of(member)
    tie = place_tie(c, s)

    def mm(length: "Value | None") -> float:
        return float(convert(length or 0.0, s.u.length, MM))

    top, pitch = mm(s.d_prime - s.centroid_drop), mm(s.layer_pitch)
    inner_loops = max(member.bars_by_layer[0] // 2 - 1, 1)
    return BarPositions(
        member,
        d=mm(s.d),
        layer_depths=tuple(top + layer * pitch for layer in range(member.layers)),
        layer_pitch=pitch,
        spacing=max(mm(tie.spacing), 0),
        in_column=mm(tie.bend.reach if tie.bend else None),
        mandrel=mm(tie.bend.mandrel if tie.bend else None),
        tail=mm(tie.bend.tail if tie.bend else None),
        loop_mandrel=mm(tie.loops.mandrel if tie.loops else None),
        loop_setback=mm(tie.loops.setback if tie.loops else None) / inner_loops,
        stitch_spacing=mm(stitch_spacing(c, s) if member.stitches else None),
        lower_spacing=mm(lower_stitch_spacing(c, s) if member.lower_stitches else None),
        link_spacing=mm(link_spacing(c, s) if member.links else None),
    )

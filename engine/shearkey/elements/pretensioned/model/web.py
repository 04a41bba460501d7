"""The web at a station: its stirrups, its lower steel, and the shear stress that it can take."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shearkey.calc import (
    Calc,
    Numbers,
    Value,
    absolute,
    assumption,
    maximum,
    minimum,
    total,
    value_of,
    where,
)
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.model.casting import CastRow
from shearkey.elements.pretensioned.model.prestress import Force
from shearkey.elements.pretensioned.model.ultimate import SAME_PLACE, DesignStation
from shearkey.standards.terms.shear import Web
from shearkey.text import _
from shearkey.units import MM, MM2, MM2_PER_MM, MM3, MPA, N

_AMPLE = 1e3  # mm²/mm: the most favourable stirrups
_ALONG_A_SLOPE = np.linspace(0.2, 0.8, 7)
_SCALED = assumption(
    _("In shear, each lower row counts by the share of its strength that it anchors.")
)
_UNTIED = assumption(_("Stirrups that are not anchored in the topping act over the member alone."))
_TWO_STAGES = assumption(
    _("The web's shear stresses before and after the topping hardens are added.")
)


class WebPlane(NamedTuple):
    """A level of the uncracked web. The second moments and first moments are of what lies above."""

    y: Value
    b: Value
    area: Value
    S: Value
    S_composite: Value


class WebStation(DesignStation):
    first_section: float
    """From the end: nearer than this, the shear resistance is not checked."""

    @cached_property
    def s(self) -> Value:
        """Up to the first section, the widest spacing between it and the bearing."""
        member, u = self.prestress.member, value_of(self.u)
        ends, spacings = layout.zone_ends(member), np.array([zone.s for zone in member.zones])

        def zone_at(place: Numbers) -> NDArray[np.intp]:
            return np.asarray(np.minimum(np.searchsorted(ends, place), len(ends) - 1))

        first, last = zone_at(layout.bearing_edge(member)), zone_at(self.first_section)
        widest = spacings[int(first) : int(last) + 1].max()
        spacing = np.where(u <= self.first_section + SAME_PLACE, widest, spacings.take(zone_at(u)))
        return self.c.solved("s", spacing[()], MM, _("Stirrup spacing"))

    @cached_property
    def a_w(self) -> Value:
        m = self.prestress.m
        if not m.has_stirrups:
            return 0.0 if m.knows_stirrups else _AMPLE
        area = m.bar_area(m.legs, m.stirrup) / self.s
        return self.c.step("a_sw", area, MM2_PER_MM, _("Stirrups provided"))

    def while_low(self, row: CastRow, value: Value) -> Value:
        """Zero where a harped row has left the lower half."""
        if row.rise is None:
            return value
        return where(value_of(self.losses.d(row) >= self.prestress.m.h / 2), value, 0.0)

    @property
    def low_rows(self) -> list[CastRow]:
        return [row for row in self.losses.rows if row.is_low]

    @cached_property
    def _low_areas(self) -> list[Value]:
        bonded = (where(value_of(self.u) >= row.start, row.area, 0.0) for row in self.low_rows)
        return [self.while_low(*pair) for pair in zip(self.low_rows, bonded, strict=True)]

    @cached_property
    def A_p(self) -> Value:
        return self.c.step("A_p,low", total(self._low_areas), MM2, _("Area of the lower strands"))

    @cached_property
    def A_p_anchored(self) -> Value:
        stresses = (self.available[self.prestress.bonds[row.index]] for row in self.low_rows)
        force = total(area * stress for area, stress in zip(self._low_areas, stresses, strict=True))
        title = _("Lower strands, as far as they are anchored")
        return self.c.step("A_p,ef", force / self.ultimate.sigma_max, MM2, title, _SCALED)

    @cached_property
    def bar_forces(self) -> list[Value]:
        low = (bars for bars in self.ultimate.bars if bars.is_low)
        return [bars.area * self.ultimate.anchored(bars, self.losses).limit for bars in low]

    @cached_property
    def A_s_anchored(self) -> Value:
        return total(self.bar_forces) / self.edition.f_yd if self.bar_forces else 0.0

    @cached_property
    def d_bare(self) -> Value:
        """Of the lower strands, from the top of the member."""
        pairs = zip(self._low_areas, self.low_rows, strict=True)
        moment = total(area * self.losses.d(row) for area, row in pairs)
        depth = where(value_of(self.A_p) > 0, moment / self.A_p, self.prestress.m.h / 2)
        return self.c.step("d_low", depth, MM, _("Depth of the lower strands"))

    @property
    def _spans_topping(self) -> bool:
        m = self.prestress.m
        return self.ultimate.composite is not None and (m.ties_the_joint or not m.has_stirrups)

    @cached_property
    def d(self) -> Value:
        depth = self.ultimate.depth(self.d_bare) if self._spans_topping else self.d_bare
        clause = _UNTIED if self.ultimate.composite and not self._spans_topping else None
        return self.c.step("d", depth, MM, _("Effective depth"), clause)

    @cached_property
    def z_bending(self) -> Value:
        """To the compression of midspan, which lies deepest."""
        arm = self.ultimate.depth(self.d_bare) - self.ultimate.midspan.a_c
        return self.c.step("z_x", maximum(arm, 0.5 * self.d), MM, _("Lever arm of the section"))

    @cached_property
    def _shear_lengths(self) -> list[Value]:
        return [self.edition.shear_transfer(bond.transfer.long) for bond in self.prestress.bonds]

    @cached_property
    def shear_force(self) -> Force:
        """The prestress that has been transferred, with any partial factor."""
        force, lengths = self.final, self._shear_lengths
        if lengths[0] is not self.prestress.bonds[0].transfer.long:
            force = self.force(",v", self.losses.sigma_inf, lengths, _("Prestress in shear"))
        return (
            force
            if self.edition.gamma_p is None
            else force._replace(P=self.edition.gamma_p * force.P)
        )

    @cached_property
    def sigma_cp(self) -> Value:
        stress = self.shear_force.P / self.section.A
        return self.c.step("sigma_cp,v", stress, MPA, _("Mean compression from the prestress"))

    @cached_property
    def V_p(self) -> "Value | None":
        """Negative where it adds to the shear."""
        harped = [row for row in self.losses.rows if row.rise is not None]
        if not harped:
            return None
        areas = (
            self.transferred(row, self._shear_lengths[row.index]) * self.casting.slope(row)
            for row in harped
        )
        force = self.losses.sigma_inf * total(areas)
        helping = force if self.edition.gamma_p is None else self.edition.gamma_p * force
        force = where(self.losses.statics.is_reversed(self.ultimate.loads), -force, helping)
        force = where(self.u < self.casting.x_harp, force, 0.0)
        return self.c.step("V_p", force, N, _("Shear carried by the harped strands"))

    @cached_property
    def V_net(self) -> Value:
        if self.V_p is None:
            return self.V_Ed
        return self.c.step(
            "V_Ed,net", absolute(self.V_Ed - self.V_p), N, _("Shear left for the web")
        )

    def web(self, *, V: Value, N: Value = 0.0, d: "Value | None" = None) -> Web:
        """As the provisions for a beam take it."""
        m, composite = self.prestress.m, self.ultimate.composite
        return Web(
            V=V,
            V_0=V,
            M=self.M_Ed,
            M_0=self.M_Ed,
            N=N,
            b_w=self.casting.precast.b_w,
            h=composite.h if composite and self._spans_topping else m.h,
            d=self.d if d is None else d,
            A_c=self.section.A,
            f_ck=m.f_ck,
            d_g=m.d_g,
            is_slab=m.is_slab,
            f_yk=m.f_yk,
            A_sl=self.A_p_anchored + self.A_s_anchored if self.bar_forces else self.A_p_anchored,
            bar=m.d_b,
            A_sc=0.0,
            has_stirrups=m.has_stirrups or not m.knows_stirrups,
            f_ywk=m.f_yk,
            stirrup=m.stirrup,
            legs=m.legs,
            s=self.s if m.has_stirrups else math.nan,
            a_w=self.a_w,
        )

    # The uncracked web

    def _plane(self, y: Numbers, widths: Numbers | None = None) -> WebPlane:
        """In plain numbers."""
        precast, composite = self.casting.precast, self.ultimate.composite
        outline, h = precast.profile.outline, self.prestress.member.h
        area, moment = outline.area_above(h - y), outline.moment_above(h - y)
        if widths is None:
            widths = np.minimum(
                *(outline.width_at(np.asarray(h - y + side)) for side in (-1e-3, 1e-3))
            )
        b = (
            np.maximum(widths, precast.profile.narrowest)
            - precast.profile.narrowest
            + value_of(precast.b_w)
        )
        S = S_c = area * (h - value_of(self.section.y_bottom)) - moment
        if composite:
            y_c = value_of(composite.y_bottom)
            topping = value_of(composite.n * composite.area * (composite.y_topping - y_c))
            S_c = area * (h - y_c) - moment + topping
        return WebPlane(y, b, area, S, S_c)

    def plane(self, y: Numbers, tag: str = "") -> WebPlane:
        found, solved = self._plane(y), self.c.solved
        return WebPlane(
            solved("y_w" + tag, y, MM, _("Height checked in the web")),
            solved("b_y" + tag, found.b, MM, _("Width at this height")),
            solved("A_y" + tag, found.area, MM2, _("Area above it")),
            solved("S_y" + tag, found.S, MM3, _("First moment of the area above it")),
            solved("S_y,comp" + tag, found.S_composite, MM3, _("The same, with the topping")),
        )

    def area_below(self, y: Numbers) -> Numbers:
        shape = self.casting.precast.profile
        area: Numbers = shape.A - value_of(
            shape.outline.area_above(np.clip(shape.h - y, 0, shape.h))
        )
        return area

    def normal_stress(self, y: Value) -> Value:
        """Under the design loads."""
        (P, e), section, composite = self.shear_force, self.section, self.ultimate.composite
        M = self.on_bare.M
        stress = P / section.A + (M - P * e) * (y - section.y_bottom) / section.I
        return stress + composite.stress(self.M_Ed - M, y) if composite else stress

    def compression_at_centroid(self, M_d: Value) -> Value:
        """Or at the top of the web, if that is lower. Only the bare member's dead load acts."""
        member, (P, e), bare = self.prestress.member, self.shear_force, self.section
        composite, web_top = (
            self.ultimate.composite,
            member.h - member.t_top * member.has_top_flange,
        )
        y = min(value_of((composite or bare).y_bottom), web_top)
        stress = P / bare.A
        if y != value_of(bare.y_bottom):
            M = self.losses.statics.M_bare if composite else M_d
            height = self.c.solved("y_w", y, MM, _("Height checked in the web"))
            stress = stress + (M - P * e) * (height - bare.y_bottom) / bare.I
        return self.c.step("f_pc", stress, MPA, _("Compression at the centroid"))

    def shear_at(self, plane: WebPlane, tau: Value) -> Value:
        """That gives the plane this shear stress."""
        composite, I = self.ultimate.composite, self.section.I
        if composite is None:
            return I * plane.b / plane.S * tau
        self.c.note(_TWO_STAGES)
        V_1 = minimum(self.on_bare.V, I * plane.b / plane.S * tau)
        return V_1 + (tau * plane.b - V_1 * plane.S / I) * composite.I / plane.S_composite

    def weakest_plane(self, strength: Callable[[Calc, Value], Value]) -> WebPlane:
        """Of the centroid and the changes of width. `strength` is given the normal stress."""
        profile, composite = self.casting.precast.profile, self.ultimate.composite
        corners = profile.corners
        if len(profile.outline.widths) >= len(corners):  # some faces slope
            corners = np.union1d(corners, profile.h * _ALONG_A_SLOPE)
        corners = corners[(corners > 0.1 * profile.h) & (corners < 0.95 * profile.h)]
        centroids = [self.section.y_bottom, *([composite.y_bottom] if composite else [])]
        heights = [min(value_of(each), 0.9 * profile.h) for each in centroids]
        heights += corners.tolist()
        if len(heights) == 1:
            return self.plane(heights[0])

        def resists(y: float) -> Numbers:
            tau = strength(Calc(), value_of(self.normal_stress(y)))
            found: Numbers = value_of(self.shear_at(self._plane(y), value_of(tau)))
            return found

        return self.plane(np.array(heights)[np.array([*map(resists, heights)]).argmin(axis=0)])

    def transfer_shear(self, plane: WebPlane) -> Value:
        """The shear stress in a plane from the prestress that enters at this section."""
        section, terms = self.section, []
        for row in self.losses.rows:
            length, s = self._shear_lengths[row.index], value_of(self.embedment(row))
            rate = where((s >= 0) & (s < value_of(length)), row.area / length, 0.0)
            share = plane.area / section.A - plane.S * self.losses.e(row) / section.I
            is_below = value_of(plane.y <= section.y_bottom - self.losses.e(row))
            terms.append(rate * where(is_below, share - 1, share))
        stress = self.losses.sigma_inf * total(terms) / plane.b
        return self.c.step("tau_cp", stress, MPA, _("Shear stress from the transfer of prestress"))

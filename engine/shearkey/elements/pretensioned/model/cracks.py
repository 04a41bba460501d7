"""A station whose soffit has cracked in service."""

from functools import cached_property

import numpy as np

from shearkey.calc import (
    Numbers,
    Place,
    Value,
    assumption,
    maximum,
    minimum,
    total,
    value_of,
    where,
)
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.model.web import WebStation
from shearkey.mechanics.bars import E_S
from shearkey.mechanics.cracked_section import CRACKED, CrackedSection, Tie, cracked_section
from shearkey.standards.terms.limits import FULL, ServiceLoads
from shearkey.standards.terms.prestress import Crack
from shearkey.text import _
from shearkey.units import MM, MM2, MM_SMALL, MPA, N

_LOCKED = assumption(
    _("In a cracked composite section, the stress that the topping missed is a force locked in it.")
)


class CrackedStation(WebStation):
    @cached_property
    def _states(self) -> dict[str, CrackedSection]:
        return {}

    @cached_property
    def sigma_dec(self) -> Value:
        unloaded = self.losses.sigma_inf * (1 + self.edition.n * self.losses.k)
        return self.c.step("sigma_p,dec", unloaded, MPA, _("Strand stress at decompression"))

    @cached_property
    def _locked(self) -> list[Tie]:
        if (composite := self.casting.composite) is None:
            return []
        (P, e), section, M = self.final, self.section, self.losses.statics.M_bare
        missed = P / section.A + (M - P * e) * (composite.y_topping - section.y_bottom) / section.I
        force = composite.n * composite.area * missed + composite.shrinkage_force
        force = self.c.step("F_lock", force, N, _("Force locked in the topping"), _LOCKED)
        return [Tie(force, 0.0, composite.h - composite.y_topping)]

    def _solve(
        self, at: Place, loads: ServiceLoads, stress: Value, bars: list[Tie]
    ) -> CrackedSection:
        tendon, composite = self.losses.tendon, self.casting.composite
        depth = self.ultimate.depth(self.prestress.m.h - self.section.y_bottom + tendon.e)
        d = self.c.step("d_pb", depth, MM, _("Depth of the bonded strands"))
        ties = [Tie(tendon.A_p * stress, self.edition.n * tendon.A_p, d), *bars, *self._locked]
        outline = composite.outline if composite else self.casting.outline
        return cracked_section(at, outline, self.losses.moment(loads), ties)

    @cached_property
    def strand_stress_at_crack(self) -> Value:
        """Under all loads, with the mean prestress. The bars are left out, which is safe."""
        state = self._solve(self.at, FULL, self.sigma_dec, [])
        rise = self.edition.n * state.tension(self.ultimate.depth(self.ultimate.d_max))
        return self.c.step(
            "sigma_p,cr", self.sigma_dec + rise, MPA, _("Strand stress at a crack"), CRACKED
        )

    def cracked(self, loads: ServiceLoads) -> CrackedSection:
        """With the lower prestress. It means something only where the soffit is open."""
        scatter, key = self.prestress.scatter, loads.tag
        if key not in self._states:
            n_s, f_yd = E_S / self.edition.E_c, self.edition.f_yd
            low = [bars for bars in self.ultimate.bars if bars.is_low]
            bars = [
                Tie(0.0, n_s * force / f_yd, each.d)
                for force, each in zip(self.bar_forces, low, strict=True)
            ]
            stress = scatter[0] * self.sigma_dec if scatter else self.sigma_dec
            self._states[key] = self._solve(Place(self.c, "," + loads.tag), loads, stress, bars)
        return self._states[key]

    def steel_within(self, height: Value) -> tuple[Value, Value, Value]:
        """The concrete, bars and strands up to a height. The lowest strands always count."""
        member, c = self.prestress.member, self.c
        top = np.clip(value_of(height), 1e-6, member.h)
        heights = [member.h - value_of(self.losses.d(row)) for row in self.low_rows]
        reach = np.maximum(top, np.min(np.broadcast_arrays(member.h, *heights), axis=0))
        pairs = zip(heights, self._low_areas, strict=True)
        strands = total(where(y <= reach + 1e-6, area, 0.0) for y, area in pairs)
        rows = zip(
            (each.row for each in self.ultimate.bars if each.is_low), self.bar_forces, strict=True
        )
        bars = total(
            where(value_of(row.y) <= reach, force / self.edition.f_yd, 0.0) for row, force in rows
        )
        concrete = self.area_below(top)
        return (
            c.solved("A_c,eff", concrete, MM2, _("Concrete within it"), after=[height]),
            c.step("A_s,eff", bars, MM2, _("Bars within it")),
            c.step("A_p,eff", strands, MM2, _("Strands within it")),
        )

    @cached_property
    def largest_bar(self) -> "Value | None":
        sizes = [
            row.bar
            for row in self.prestress.member.bars
            if layout.is_low(self.prestress.member, row.y)
        ]
        return self.c.solved("⌀_s", max(sizes), MM_SMALL, _("Largest lower bar")) if sizes else None

    def crack(self, loads: ServiceLoads) -> Crack:
        c, member, m = self.c, self.prestress.member, self.prestress.m
        state, lowest, h = self.cracked(loads), layout.layers(member)[0], self.ultimate.depth(m.h)
        y = min([lowest.y, *(row.y for row in member.bars)])
        n_s = E_S / self.edition.E_c
        rise = maximum(n_s * state.tension(h - y), 0)
        webs = len(layout.places(member, lowest.y))
        spacing = layout.width_at(member, lowest.y) / lowest.count
        if lowest.count > webs and not member.is_hollow_core:
            spacing = max(member.s_p, spacing)
        cover = layout.cover_of(member, lowest.y, lowest.count)
        return Crack(
            c.step("Delta sigma_s", rise, MPA, _("Rise of stress in the lowest steel"), CRACKED),
            minimum(state.x, h - 1),
            h,
            self.ultimate.depth(self.d_bare),
            c.solved(
                "c_w", max(cover, lowest.y - member.d_b / 2), MM, _("Cover below the strands")
            ),
            c.solved("s_w", spacing, MM, _("Spacing of the lowest strands")),
            self.largest_bar,
            self.edition.f_ct,
            n_s,
            self.steel_within,
        )

    @np.errstate(all="ignore")
    def further_curvature(self, loads: ServiceLoads, f_ct: float, beta: float) -> Numbers:
        """What cracking adds, at an array of stations. All loads decide what has cracked."""
        composite, E = self.casting.composite, self.edition.E_c
        W = composite.W_bottom if composite else self.section.W_bottom
        M, tension = self.losses.moment(FULL), -self.in_service("bot", FULL)
        zeta = 1 - beta * (maximum(M - (tension - f_ct) * W, 0) / maximum(M, 1)) ** 2
        top, soffit = (self.in_service(face, loads) for face in ("top", "bot"))
        extra = self.cracked(loads).gradient - (top - soffit) / self.prestress.m.h
        return np.asarray(where((tension > f_ct) & (soffit < 0), zeta * maximum(extra, 0) / E, 0.0))

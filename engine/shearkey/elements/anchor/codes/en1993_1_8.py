"""The steelwork of a base that goes with EN 1992-4: EN 1993-1-8."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import partial

from shearkey.calc import (
    Clause,
    Value,
    maximum,
    minimum,
    not_required,
    value_of,
)
from shearkey.elements.anchor.modes import plate
from shearkey.elements.anchor.modes.edition import AnchorCode, Bearing
from shearkey.mechanics.profile import Profile
from shearkey.standards.en1992_2004.materials import f_cd
from shearkey.standards.en1993_1_1 import buckling
from shearkey.standards.en1993_1_8 import column_bases, holes, welds
from shearkey.text import _


class EuropeanBase(AnchorCode):
    BUCKLING = buckling.SOLID_BAR

    @property
    @abstractmethod
    def gamma_c(self) -> Value: ...

    def bearing_strength(self, spreads: Sequence[Value]) -> Bearing:
        c, m, clause, unless = self.c, self.m, column_bases.BEARING, []
        f: Value | None = m.f_j
        if f is None:
            on_grout, strength = m.mounting == "grout", f_cd(c, m.f_ck, self.gamma_c, m.alpha_cc)
            k_j = m.k_j or column_bases.concentration(c, spreads, h=m.h, b=maximum(m.b_x, m.b_y))
            f = column_bases.f_jd(c, k_j=k_j, f_cd=strength, on_grout=on_grout)
            if on_grout:
                b = minimum(m.b_x, m.b_y)
                unless.append(
                    column_bases.grout_conditions(
                        f_grout=m.f_grout, t_grout=m.gap, f_ck=m.f_ck, b=b
                    )
                )
        if (profile := self.member.profile) is None:
            return Bearing(f, self.whole_plate, clause, unless, (m.b_x, m.b_y))
        width = column_bases.bearing_width(c, t=m.t_fix, f_yd=self.f_yd_plate, f_jd=f)
        region = profile.grown(value_of(width), self.member.plate.within(self.plan.concrete))
        return Bearing(f, region, clause, unless, (m.b_x, m.b_y, m.profile_depth, width))

    def plate_strength(self) -> Value:
        return column_bases.f_yd(self.c, self.m.f_y_plate, self.m.gamma_M0)

    def check_plate_bending(self, profile: Profile) -> None:
        plate.check_at_anchors(self, self._strips(profile), column_bases.PLATE)
        reason = _("The plate bears only as far from the walls as it can carry.")
        self.c.state(
            *plate.OVER_CONCRETE, not_required(self.has_contact, reason, column_bases.BEARING)
        )

    def _strips(self, profile: Profile) -> Iterator[plate.Strip]:
        leg = self.member.fillet_leg
        relief, single = column_bases.WELD_RELIEF * leg, set(plate.loaded_anchors(self))
        l_eff = partial(column_bases.l_eff_outside_flange, self.c)
        for edge, row in plate.rows_outside_flanges(self, profile, relief):
            if single.intersection(row):
                single -= set(row)
                yield plate.row_strip(self, profile, edge, row, relief, l_eff)
        yield from plate.spread_strips(
            self, profile, tuple(sorted(single)), to_middle=False, relief=relief
        )

    def least_rim(self, d_0: Value) -> tuple[Value, Clause]:
        return holes.least_edge(d_0), holes.LEAST_EDGE

    def hole_strength(self, e: Value, p: "Value | None", d_0: Value) -> tuple[Value, Clause]:
        m = self.m
        strength = holes.F_b_Rd(
            self.c,
            d=m.d,
            d_0=d_0,
            t=m.t_fix,
            e=e,
            p=p,
            f_u=m.f_u_plate,
            f_ub=m.f_uk,
            gamma_M2=m.gamma_M2,
        )
        return strength, holes.BEARING

    def weld_strength(self) -> tuple[Value, Clause]:
        m = self.m
        return welds.F_w_Rd(self.c, a=m.throat, f_u=m.f_u_plate, gamma_M2=m.gamma_M2), welds.FILLET

    def friction(self) -> tuple[Value, Clause]:
        return column_bases.F_f_Rd(self.c, C_f=self.m.mu, N_Ed=self.loads.N), column_bases.FRICTION

    def buckling(self, length: Value, radius: Value) -> Value:
        m = self.m
        return buckling.N_b_Rd(self.c, A=self.A_s, f_y=m.f_yk, E=m.E_s, L_cr=length, i=radius)

"""The steelwork of a base that goes with ACI 318: AISC 360 and Design Guide 1."""

from collections.abc import Sequence
from functools import partial

from shearkey.calc import Clause, Value, maximum, minimum
from shearkey.elements.anchor.modes import plate
from shearkey.elements.anchor.modes.compression import block_area
from shearkey.elements.anchor.modes.edition import AnchorCode, Bearing
from shearkey.mechanics.profile import Profile
from shearkey.standards.aci318 import (
    bearing,
)
from shearkey.standards.aisc360 import base_plates, compression, holes, welds


class AmericanBase(AnchorCode):
    BUCKLING = compression.FLEXURAL_BUCKLING

    def bearing_strength(self, spreads: Sequence[Value]) -> Bearing:
        c, m = self.c, self.m
        f: Value | None = m.f_j
        if f is None:
            typed = m.k_j and minimum(m.k_j, 2)
            beta_c = typed or bearing.confinement(c, spreads, h=m.h, b=maximum(m.b_x, m.b_y))
            f_grout = m.f_grout if m.mounting == "grout" else None
            f = bearing.design_stress(
                c, beta_c=beta_c, f_c=m.f_ck, f_grout=f_grout, stress=self.units.stress
            )
        return Bearing(f, self.whole_plate, bearing.BEARING, sizes=(m.b_x, m.b_y))

    def plate_strength(self) -> Value:
        return base_plates.phi_F_y(self.c, self.units, self.m.f_y_plate)

    def check_plate_bending(self, profile: Profile) -> None:
        m, clause, inner = self.m, base_plates.PLATE, None
        strips = plate.spread_strips(self, profile, plate.loaded_anchors(self), to_middle=True)
        plate.check_at_anchors(self, strips, clause)
        if profile.kind in ("i-section", "channel"):
            inner = base_plates.n_prime(self.c, self.units, d=m.profile_depth, b_f=m.profile_width)
        plate.check_outstands(
            self, profile, partial(base_plates.held_share, profile.kind), inner, clause
        )

    def least_rim(self, d_0: Value) -> tuple[Value, Clause]:
        return holes.least_edge(self.m.d), holes.LEAST_EDGE

    def hole_strength(self, e: Value, p: "Value | None", d_0: Value) -> tuple[Value, Clause]:
        m = self.m
        strength = holes.phi_R_n(
            self.c, self.units, d=m.d, d_0=d_0, t=m.t_fix, e=e, p=p, F_u=m.f_u_plate
        )
        return strength, holes.BEARING

    def weld_strength(self) -> tuple[Value, Clause]:
        return welds.phi_R_n(
            self.c, self.units, leg=self.m.weld_leg, F_EXX=self.m.F_EXX
        ), welds.FILLET

    def friction(self) -> tuple[Value, Clause]:
        strength = base_plates.phi_V_n(
            self.c,
            self.units,
            mu=self.m.mu,
            N_u=self.loads.N,
            f_c=self.m.f_ck,
            A_c=block_area(self),
        )
        return strength, base_plates.FRICTION

    def buckling(self, length: Value, radius: Value) -> Value:
        m = self.m
        return compression.phi_P_n(
            self.c, self.units, A=self.A_s, F_y=m.f_yk, E=m.E_s, L_c=length, r=radius
        )

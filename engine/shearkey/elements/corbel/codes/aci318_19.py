"""ACI 318-19, 16.5: brackets and corbels by shear friction and flexure."""

from shearkey.calc import Calc, Clause, Value, maximum, minimum
from shearkey.elements.corbel.inputs import Corbel, Loads
from shearkey.elements.corbel.inputs.options import PADS
from shearkey.elements.corbel.model.loads import as_entered, horizontal, least_by_ratio
from shearkey.elements.corbel.model.section import (
    MATERIALS,
    CorbelSection,
    PlacingRules,
    bearing_spread,
    edge_depth,
)
from shearkey.elements.corbel.modes import concrete, fit, seat, steel, tie_ends
from shearkey.elements.corbel.modes.edition import CorbelCode
from shearkey.elements.corbel.modes.fit import ColumnBend, check_fit
from shearkey.standards.aci318 import anchorage, bearing, corbels
from shearkey.standards.aci318.bar_spacing import ACI_GAP, aci_clear_gap, aci_inch
from shearkey.standards.aci318.cover import least_bar_cover
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import NO_BLOCK
from shearkey.text import _, verbatim
from shearkey.units import IN, MM


def _least_cover(c: Calc, m: Corbel, bar: Value) -> Bound:
    floor, length = (0.625, IN) if m.inch_pound else (16, MM)
    return least_bar_cover(bar, floor, length).named(c, "c_min", _("Least cover"))


class Aci318(CorbelCode):
    """ACI's truss and the PCI method change some of its answers and keep the rest."""

    id = "aci318-19-corbel"
    title = _("ACI 318-19, brackets and corbels")
    short_title = verbatim("ACI 16.5")
    takes_lightweight = True
    concretes = ACI_CONCRETE
    most_yield = staticmethod(corbels.most_yield)
    placing = PlacingRules(
        gap_clause=ACI_GAP,
        gap=lambda m, bar: aci_clear_gap(bar, m.d_g, aci_inch(m.inch_pound)),
        layer_gap=lambda m: aci_inch(m.inch_pound),
        mandrel=lambda m: anchorage.aci_least_mandrel(m.bar, m.inch_pound),
        tail=lambda m: anchorage.aci_least_tail(m.bar, m.inch_pound),
        cover=_least_cover,
    )

    def __init__(self, c: Calc, s: CorbelSection, V: Value, H: Value) -> None:
        super().__init__(c, s, V, H)
        m, most = s.m, self.most_yield(s.u)
        with c.heading(MATERIALS):
            self.given = corbels.strengths(
                c, phi=m.phi_aci, f_c=m.f_ck, f_y=m.f_yk, f_yt=s.f_ywk, most_yield=most
            )

    def require_joint(self, joint: str) -> None:
        """Shear friction covers them all."""

    @staticmethod
    def design_loads(c: Calc, s: CorbelSection, loads: Loads) -> tuple[Value, Value]:
        V, H = as_entered(c, s, loads)
        least, R = least_by_ratio(c, s, V), s.m.R_sustained
        if R is not None:
            pad = corbels.pad_restraint(c, R_sustained=R, H_slip=s.m.H_slip, force=s.u.force)
            least = maximum(least, pad)
        return V, horizontal(c, s, "N_uc", H, least)

    def design_tie(self) -> None:
        c, corbel, given = self.c, self.corbel, self.given
        corbels.require_short(c, corbel.ratio)
        M_u = corbels.M_u(c, corbel)
        self.A_n = corbels.A_n(c, corbel, given)
        A_vf = self.friction_steel(given.f_y)
        A_f, self.block, self.has_block = corbels.A_f(c, corbel, given, M_u)
        self.require_tie(corbels.tie(c, A_f=A_f, A_vf=A_vf, A_n=self.A_n, area=self.s.u.area))
        c.output(corbel.ratio)

    def check_modes(self) -> None:
        c, s = self.c, self.s
        self.design_tie()
        self.check_shear()
        self.check_bearing()
        c.solvable(self.has_block, NO_BLOCK, corbels.FLEXURE)
        concrete.BLOCK.at_most(c, self.block, corbels.deepest_block(c, self.corbel, self.given))
        steel.check_tie(c, s, self.for_loads, self.least)
        self.check_stitches(corbels.STITCHES)
        fit.check_stitches_spread(c, s)
        self.check_edge_depth()
        self.check_detailing()
        self.check_seat()

    def friction_steel(self, f_y: Value) -> Value:
        m, phi = self.s.m, self.given.phi
        lambda_ = m.lambda_ if m.is_lightweight else None
        return corbels.A_vf(self.c, self.corbel, phi=phi, f_y=f_y, joint=m.face, lambda_=lambda_)

    def require_tie(self, for_loads: Bound) -> None:
        self.for_loads, self.least = for_loads, corbels.least_tie(self.c, self.corbel, self.given)
        self.required = steel.require_tie(self.c, for_loads, self.least)

    def check_shear(self) -> None:
        member = self.s.member
        most = corbels.V_max(self.c, self.corbel, self.given, member.face, member.is_lightweight)
        concrete.SHEAR.at_most(self.c, self.corbel.V, most)

    def check_bearing(self) -> None:
        c, m, f_c, force = self.c, self.s.m, self.given.f_c, self.s.u.force
        most = bearing.strength(c, beta_c=m.beta_c, f_c=f_c, l_p=m.l_p, b_p=m.b_p, force=force)
        concrete.BEARING.at_most(c, self.corbel.V, most)
        self.check_confinement()

    def check_confinement(self) -> None:
        if self.s.member.beta_c > 1:
            most = bearing.most_confinement(self.c, bearing_spread(self.s))
            concrete.CONFINEMENT.at_most(self.c, self.s.m.beta_c, most)

    def check_stitches(self, clause: Clause) -> None:
        A_h = corbels.stitches(self.c, self.given, A_sc=self.required, A_n=self.A_n, clause=clause)
        steel.STITCHES.at_least(self.c, A_h, self.s.A_h)

    def check_edge_depth(self) -> None:
        least = corbels.least_edge_depth(self.c, self.corbel)
        concrete.EDGE_DEPTH.at_least(self.c, least, edge_depth(self.c, self.s))

    def check_detailing(self) -> None:
        c, s = self.c, self.s
        if s.member.hung:
            f_y = corbels.hanger_yield(c, s.f_ywk, s.u)
            steel.check_hangers(c, s, self.corbel.V, self.given.phi * f_y)
        f_y, f_yt = self.given.f_y, self.given.f_yt
        weaker = f_y if s.member.f_ywk is None else minimum(f_y, f_yt)
        steel.check_steel_across(c, s, self.corbel.V, self.given.phi * weaker)
        tie = check_fit(c, s)
        fit.check_tie_spacing(c, s, tie)
        if tie.bend is None:
            tie_ends.runs_through(c)
        else:
            self._check_hook(tie.bend)
        end: Value = s.m.cover + s.m.bar
        if tie.loops is not None:
            end = end + tie.loops.mandrel / 2
        least = Bound(end, s.u.length, corbels.BEARING_INSIDE_ANCHORAGE)
        tie_ends.check_free_length(c, s, tie, least)

    def check_seat(self) -> None:
        c, s, m, length = self.c, self.s, self.s.m, self.s.u.length
        title = _("From the tip to the inner edge of the bearing")
        provided = c.step("l_seat", m.l_p + s.a_2, length, title)
        to_edges = c.step(
            "a_e", minimum(s.a_2, (m.b - m.b_p) / 2), length, _("From the pad to the nearest edge")
        )
        inch = aci_inch(s.member.inch_pound)
        setback, has_pad = bearing.least_setback(s.u), s.member.bearing in PADS

        def check(kind: str, span: Value) -> None:
            least = bearing.least_seat(l_n=span, is_slab=kind == "floor", inch=inch, length=length)
            seat.LENGTH_TO_TIP.at_least(c, least.named(c, "l_seat,min", seat.LEAST), provided)
            if has_pad:
                seat.TO_EDGES.at_least(c, setback, s.a_2 if kind == "floor" else to_edges)

        def suits_any(span: Value) -> bool:
            least = bearing.least_seat(l_n=span, is_slab=False, inch=inch, length=length)
            return bool((provided >= least.value) & (not has_pad or to_edges >= setback.value))

        seat.check_seat(c, s, check, suits_any)

    def _check_hook(self, bend: ColumnBend) -> None:
        c, s, m, f_c, inch_pound = self.c, self.s, self.s.m, self.given.f_c, self.s.m.inch_pound
        spacing = bend.spacing if s.member.layers == 1 else minimum(bend.spacing, s.layer_pitch)
        psi_e = anchorage.aci_psi_e(c, m.epoxy)
        psi_r = anchorage.aci_psi_r(c, d_b=m.bar, s=spacing, confined=m.hooks_confined)
        psi_o = anchorage.aci_psi_o(
            c, d_b=m.bar, side_cover=bend.side_cover, in_core=m.hooks_in_core, inch_pound=inch_pound
        )
        psi = psi_e * psi_r * psi_o * anchorage.aci_psi_c(c, f_c, inch_pound)
        lambda_ = anchorage.aci_hook_lambda(c, m.is_lightweight)
        l_dh = anchorage.aci_l_dh(
            c, d_b=m.bar, f_y=m.f_yk, f_c=f_c, psi=psi, lambda_=lambda_, inch_pound=inch_pound
        )
        tie_ends.HOOK.at_least(c, Bound(l_dh, s.u.length, corbels.TIE_DEVELOPED), bend.reach)

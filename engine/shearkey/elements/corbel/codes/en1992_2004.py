"""EN 1992-1-1:2004, 6.5 and annex J.3."""

from shearkey.calc import Calc, Value, assumption, not_verified
from shearkey.elements.corbel.inputs import Loads
from shearkey.elements.corbel.model import truss
from shearkey.elements.corbel.model.loads import as_entered, horizontal, least_by_ratio
from shearkey.elements.corbel.model.section import CorbelSection, PlacingRules, bearing_stress
from shearkey.elements.corbel.modes import concrete, steel, tie_ends
from shearkey.elements.corbel.modes.edition import CorbelCode
from shearkey.elements.corbel.modes.fit import PlacedTie, check_fit
from shearkey.standards.en1992_2004 import anchorage, corbels, main_bars, materials, strut_and_tie
from shearkey.standards.en1992_2004.bar_spacing import EN_GAP, en_clear_gap
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.corbels import COLUMN_NODE, TIE_FOR_LOADS
from shearkey.text import _, verbatim
from shearkey.units import MM

_STRUT_WIDTH = assumption(
    _("The strut is checked at its narrowest, and no node strength is raised for confinement.")
)


class En2004(CorbelCode):
    id = "en1992-2004-stm"
    title = _("EN 1992-1-1:2004, strut and tie")
    short_title = verbatim("EN 2004")
    concretes, steels = materials.EN2004_CONCRETE, materials.EN2004_STEEL
    placing = PlacingRules(
        gap_clause=EN_GAP,
        gap=lambda m, bar: en_clear_gap(bar, m.d_g),
        layer_gap=lambda m: en_clear_gap(m.bar, m.d_g),
        mandrel=lambda m: anchorage.en_least_mandrel(m.bar),
        tail=lambda m: anchorage.en_least_tail(m.bar),
        bond_cover=anchorage.EN_BOND_COVER,
        links_before_bearing=lambda m: corbels.links_before_bearing(m.a, m.h),
    )

    @staticmethod
    def design_loads(c: Calc, s: CorbelSection, loads: Loads) -> tuple[Value, Value]:
        V, H = as_entered(c, s, loads, "V_Ed")
        return V, horizontal(c, s, "H_Ed", H, least_by_ratio(c, s, V))

    def design_tie(self) -> None:
        c, s, m, corbel = self.c, self.s, self.s.m, self.corbel
        corbels.require_short(c, corbel.ratio)
        materials.note_recommended_alpha_cc(c, s.member.alpha_cc)
        self.f_cd = f_cd = materials.f_cd(c, m.f_ck, m.gamma_c, m.alpha_cc)
        self.nu = nu = strut_and_tie.nu_prime(c, m.f_ck)
        node = strut_and_tie.node_without_tie(
            c, k_1=m.k_1_node, nu=nu, f_cd=f_cd, title=COLUMN_NODE
        )
        self.truss = truss.solve(c, s, corbel.V, corbel.H, node, corbels.STEEPEST)
        corbels.require_steep_strut(c, self.truss.tan_theta)
        self.f_yd = materials.f_yd(c, m.f_yk, m.gamma_s)
        for_loads = strut_and_tie.tie_area(T=self.truss.T, f_yd=self.f_yd)
        self.for_loads = for_loads.named(c, "A_s,T", TIE_FOR_LOADS)
        self.f_ctm = materials.f_ctm(c, m.f_ck)
        self.least = corbels.least_tie(c, corbel, f_ctm=self.f_ctm, f_yk=m.f_yk)
        steel.require_tie(c, self.for_loads, self.least)
        steel.report(c, corbel.ratio, self.truss.tan_theta)

    def check_modes(self) -> None:
        c, s = self.c, self.s
        self.design_tie()
        self._check_concrete()
        self._check_steel()
        concrete.check_outline(c, s, self.truss)
        self._check_anchorage(check_fit(c, s))
        reason = _("A corbel cast against hardened concrete also needs the joint checked to 6.2.5.")
        unchecked = not_verified(s.member.joint != "monolithic", reason)
        c.state(steel.JOINT.id, steel.JOINT.title, unchecked)

    def _check_concrete(self) -> None:
        c, s, corbel, nu, f_cd = self.c, self.s, self.corbel, self.nu, self.f_cd
        concrete.SHEAR.at_most(c, corbel.V, corbels.V_max(c, corbel, f_ck=s.m.f_ck, f_cd=f_cd))
        node = strut_and_tie.node_with_one_tie(c, k_2=s.m.k_2_node, nu=nu, f_cd=f_cd)
        concrete.BEARING.at_most(c, bearing_stress(c, s, corbel.V), node)
        concrete.require_truss(c, self.truss)
        concrete.check_top_node(c, s, self.truss, node)
        concrete.check_back_face(c, s, self.truss, node)
        strut = strut_and_tie.cracked_strut(c, nu=nu, f_cd=f_cd)
        c.note(_STRUT_WIDTH)
        concrete.STRUT.at_most(c, truss.strut_stress(c, s, self.truss), strut)

    def _check_steel(self) -> None:
        c, s, m, corbel, f_yd = self.c, self.s, self.s.m, self.corbel, self.f_yd
        steel.check_tie(c, s, self.for_loads, self.least)
        most = main_bars.A_s_max(b=m.b, h=m.h).named(c, "A_s,max", steel.MAXIMUM.title)
        steel.MAXIMUM.at_most(c, s.A_s, most)
        f_ywd = materials.f_yd(c, s.f_ywk, m.gamma_s, "f_ywd")
        A_h = corbels.stitches(c, corbel, k_1=m.k_1_links, f_yd=f_yd, f_ywd=f_ywd, provided=s.A_h)
        steel.LEAST_STITCHES.at_least(c, A_h, s.A_h)
        V_Rd_c = corbels.V_Rd_c(c, corbel, f_ck=m.f_ck, gamma_c=m.gamma_c)
        A_v = corbels.links(c, corbel, k_2=m.k_2_links, f_ywd=f_ywd, V_Rd_c=V_Rd_c)
        steel.LINKS.at_least(c, A_v, steel.links_provided(c, s), shows=[V_Rd_c])
        steel.check_hangers(c, s, corbel.V, f_ywd)

    def _check_anchorage(self, tie: PlacedTie) -> None:
        c, s, m, start = self.c, self.s, self.s.m, corbels.BOTH_ENDS
        f_bd = anchorage.en_f_bd(
            c,
            f_ck=m.f_ck,
            gamma_c=m.gamma_c,
            good_bond=tie_ends.has_good_bond(c, s, anchorage.en_top_bars_bond_well),
            alpha_ct=m.alpha_ct,
            bar=m.bar,
            f_ctm=self.f_ctm,
        )
        sigma_sd = anchorage.en_sigma_sd(c, T=self.truss.T, A_s=s.A_s)
        f_cd = anchorage.en_f_cd_in_bend(
            c, f_ck=m.f_ck, f_cd=self.f_cd, alpha_cc=m.alpha_cc, gamma_c=m.gamma_c
        )

        def length(alpha: Value) -> Bound:
            l_bd = anchorage.en_l_bd(c, bar=m.bar, sigma_sd=sigma_sd, f_bd=f_bd, alpha=alpha)
            return Bound(l_bd, MM, anchorage.EN_ANCHORED)

        def mandrel(l_1: Value, a_b: Value) -> Bound:
            return anchorage.en_mandrel_against_crushing(
                c, bar=m.bar, sigma_sd=sigma_sd, f_bd=f_bd, f_cd=f_cd, l_1=l_1, a_b=a_b
            )

        if tie.bend is None:
            tie_ends.runs_through(c)
        else:
            with c.part("column"):
                tie_ends.check_along_bend(c, s, tie.bend, length(m.alpha_column), start, mandrel)
        tie_ends.check_free_length(c, s, tie, Bound(m.cover + m.bar, MM, start))
        if tie.loops is not None:
            with c.part("loops"):
                tie_ends.check_along_loops(c, s, tie.loops, length(m.alpha_loop), start, mandrel)

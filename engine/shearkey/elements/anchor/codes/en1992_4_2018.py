"""EN 1992-4:2018."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial

from shearkey.calc import (
    Calc,
    Override,
    Value,
    heading,
    not_verified,
    value_of,
    where,
)
from shearkey.elements.anchor.codes.en1993_1_8 import EuropeanBase
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.modes import detailing, failures, legs
from shearkey.elements.anchor.modes.edition import BondedAnchor
from shearkey.elements.anchor.modes.failures import Action, Failure
from shearkey.elements.anchor.modes.interaction import check_concrete_sum, check_steel_sum, ratio
from shearkey.elements.anchor.modes.tension import (
    check_cone_from_leg_ends,
    check_splitting_bars,
    on_groups,
    on_most_pulled,
)
from shearkey.mechanics.anchor_plan import Edge
from shearkey.mechanics.breakout_bodies import Body, PlanZone, bodies
from shearkey.mechanics.plate_shear import RowShear
from shearkey.standards.en1992_4 import EN1992_4, factors, reinforcement, scope, shear, tension
from shearkey.standards.en1992_4.interaction import INTERACTION, concrete_sum, one_way_sum
from shearkey.standards.en1992_2004.anchorage import en_f_bd, en_l_bd
from shearkey.standards.terms import anchors
from shearkey.standards.terms.anchor_bodies import Breakout
from shearkey.standards.terms.anchors import Legs, Mode, Resisted, Sharing, Unchecked, needless
from shearkey.text import _, verbatim

_DESIGN = {
    failures.CONE: ("N_Rd,c", "gamma_Mc"),
    failures.PULL_OUT: ("N_Rd,p", "gamma_Mp"),
    failures.BOND: ("N_Rd,p", "gamma_Mp"),
    failures.SPLITTING: ("N_Rd,sp", "gamma_Mc"),
    failures.BLOW_OUT: ("N_Rd,cb", "gamma_Mc"),
    failures.STEEL_SHEAR: ("V_Rd,s,M", "gamma_Ms_V"),
    failures.PRY_OUT: ("V_Rd,cp", "gamma_c"),
}
"""The symbol of each design resistance, and the property that is its partial factor."""
_FACTORS = _("Partial factors")
_LEAST = {
    failures.SPACING: "s_min",
    failures.EDGE_DISTANCE: "c_min",
    failures.MEMBER_DEPTH: "h_min",
}


class En2018(EuropeanBase):
    id = "en1992-4-2018"
    title = verbatim(EN1992_4.name)
    DEMAND = "Ed"
    clauses = scope.CLAUSES
    site: scope.EnSite

    def __init__(self, c: Calc, member: Anchorage, loads: Loads) -> None:
        super().__init__(c, member, loads)
        self.site = scope.EnSite(c, self.units, self.plan, self.anchor, member.dense_bars)
        self.table = factors.SETS[member.factor_set]

    def require_scope(self) -> None:
        scope.require_anchor(self.c, self.anchor)
        reason = _("The program has no rules for an earthquake under EN 1992-4.")
        self.c.in_scope(not self.is_earthquake, reason)
        reason = _("The program has rules for a shear lug only under ACI 318.")
        self.c.in_scope(self.member.shear_by != "lug", reason)

    @cached_property
    @heading(_FACTORS)
    def gamma_Ms_V(self) -> Value:
        return self.m.gamma_Ms_V or factors.gamma_Ms_V(
            self.c, self.table, self.anchor, self.approved("gamma_Ms_V_eta")
        )

    @cached_property
    @heading(_FACTORS)
    def gamma_c(self) -> Value:
        return self.m.gamma_c or factors.gamma_c(self.c, self.table)

    @cached_property
    @heading(_FACTORS)
    def gamma_ct(self) -> Value:
        return factors.gamma_ct(self.c, self.table, self.m.gamma_c)

    @cached_property
    @heading(_FACTORS)
    def gamma_Mc(self) -> Value:
        return self._installed("gamma_Mc", self.gamma_c)

    @cached_property
    @heading(_FACTORS)
    def gamma_Mp(self) -> Value:
        return self._installed("gamma_Mp", self.m.gamma_pull_out or self.gamma_c)

    def _installed(self, symbol: str, gamma: Value) -> Value:
        if self.member.is_cast_in:
            return gamma
        return factors.installed(self.c, self.table, symbol, gamma, self.given("gamma_inst"))

    @cached_property
    def f_yd_re(self) -> Value:
        gamma = self.m.gamma_s or factors.gamma_Ms_re(self.c, self.table)
        return reinforcement.f_yd_re(self.c, self.m.f_yk_re, gamma)

    @cached_property
    def k_1(self) -> Value:
        if self.member.is_cast_in:
            return tension.k_1_cast_in(self.site)
        return self.given("k_cr" if self.member.cracked else "k_ucr")

    def design(self, failure: Failure, resistance: Value) -> Value:
        symbol, gamma = _DESIGN[failure]
        return factors.R_d(self.c, symbol, resistance, getattr(self, gamma))

    def steel_in_tension(self) -> Value:
        cut = self.member.ticked("cut_threads")
        N_Rk = self.approved("N_Rk_s") or tension.N_Rk_s(self.site, A_s=self.A_s, cut_threads=cut)
        gamma = self.m.gamma_Ms_N or factors.gamma_Ms_N(
            self.c, self.table, self.anchor, self.approved("gamma_Ms_N_eta")
        )
        return factors.R_d(self.c, "N_Rd,s", N_Rk, gamma)

    def cone(self, body: Body, h_ef: Value, further: Iterable[Value]) -> Resisted:
        return tension.N_Rk_c(self.site, body, h_ef, lambda: self.k_1, further)

    def compression_credit(self, body: Body) -> Value:
        return tension.psi_M_N(self.site, self.tension, z=partial(self.inner_lever_arm, body))

    def bearing_area(self, d_h: Value, t_h: Value) -> Value:
        return tension.bearing_area(self.site, self.member.head_outline, d_h, t_h)

    def _assessed(self, cracked: str, uncracked: str) -> Value:
        name = cracked if self.member.cracked else uncracked
        return self.for_this_concrete(name, "psi_c", tension.REFERENCE_CONCRETE, self.site.f_ck)

    def pull_out(self) -> Value:
        if self.member.has_head:
            return tension.N_Rk_p_headed(self.site, A_h=lambda: self.A_h)
        return tension.N_Rk_p_assessed(self.site, self._assessed("N_Rk_p_cr", "N_Rk_p_ucr"))

    def _adhesive(self) -> tension.Adhesive:
        m, site = self.m, self.site
        tension.require_uniform_bond(site)
        tau, tau_ucr = self._assessed("tau_Rk_cr", "tau_Rk_ucr"), self.given("tau_Rk_ucr")
        return tension.adhesive(
            site, tau_Rk=tau, tau_Rk_ucr=tau_ucr, alpha_sus=m.alpha_sus, psi_0=m.psi_sus_0
        )

    def bond(self) -> BondedAnchor:
        adhesive = self._adhesive()
        N_Rk_p = partial(tension.N_Rk_p_bonded, self.site, adhesive, k_1=lambda: self.k_1)
        return BondedAnchor(adhesive.c_cr, N_Rk_p)

    def check_own_tension_modes(self) -> None:
        self.verify(failures.SPLITTING, tension.SPLITTING, self._splittings())
        if self.member.splitting_bars and self.member.cracked:
            needed = partial(tension.A_s_sp, self.site, f_yd_re=lambda: self.f_yd_re)
            check_splitting_bars(self, tension.SPLITTING, needed)

    def _splittings(self) -> Iterator[Mode]:
        m, site = self.m, self.site
        tension.require_splitting_risk(
            site, self.tension.anchors, has_bars=m.splitting_bars, h_min=m.h_min, c_cr=m.c_cr_sp
        )
        c_cr, h_min = self.given("c_cr_sp"), self.given("h_min")

        def N_Rk_sp(body: Body) -> Resisted:
            N_0 = m.N_Rk_sp or self._basic_splitting()
            return tension.N_Rk_sp(site, body, N_0=N_0, c_cr=c_cr, h_min=h_min)

        groups = bodies(self.plan, self.pull, site.mm(c_cr))
        yield from on_groups(self, failures.SPLITTING, groups, N_Rk_sp)

    def _basic_splitting(self) -> Value:
        N_Rk_p = self._adhesive().N_0 if self.member.anchor_type == "bonded" else self.pull_out()
        return tension.N0_Rk_sp(self.site, N_Rk_p=N_Rk_p, k_1=self.k_1)

    def blow_outs(self) -> Iterator[Mode]:
        for edge, row, c_1 in tension.blow_out_rows(self.site, self.tension.anchors):
            N_Ed, e_N = self.group_tension(row), self.pull.loading(row).offset[1 - edge.axis]
            N_Rk, reach = tension.N_Rk_cb(self.site, edge, row, c_1=c_1, e_N=e_N, A_h=self.A_h)
            zone = self.zone_at_heads(edge, row, reach)
            yield Mode(N_Ed, self.design(failures.BLOW_OUT, N_Rk), zone)

    def _f_bd(self, bars: Legs) -> Value:
        return en_f_bd(self.c, f_ck=self.m.f_ck, gamma_c=self.gamma_ct, good_bond=bars.good_bond)

    def check_tension_legs(self) -> None:
        c, m, bars, clause = self.c, self.m, self.tension_legs, reinforcement.IN_TENSION
        A_s = bars.area()
        N_Rd = reinforcement.N_Rd_re_tension(c, A_s=A_s, f_yd=self.f_yd_re)
        l_1, f_bd = legs.in_body(self, m.h_ef, m.offset_N), self._f_bd(bars)
        alpha = reinforcement.alpha_1(c, m.end_N, m.bar_N, legs.half_gap_in_tension(self))
        N_Rd_a = reinforcement.N_Rd_a(c, bars, l_1=l_1, f_bd=f_bd, alpha=alpha, N_Rd_re=N_Rd)
        self.verify(failures.TENSION_BARS, clause, on_most_pulled(self, N_Rd))
        self.verify(failures.TENSION_BARS_BOND, clause, on_most_pulled(self, N_Rd_a))
        depth = legs.end_depth(self)
        if not m.lapped:
            check_cone_from_leg_ends(self, depth, reinforcement.CONE_FROM_ENDS)
        if not self.has_tension:
            return
        N_Ed, rules = self.anchor_tension(self.most_pulled), self.clauses.legs_for_cone
        legs.report_required(self, N_Ed / self.f_yd_re, clause)
        self.detail(failures.TENSION_SIZE, m.bar_N, reinforcement.LARGEST_BAR, rules)
        self.detail(
            failures.TENSION_OFFSET, m.offset_N, reinforcement.largest_offset(m.h_ef), rules
        )
        self.detail(failures.INSIDE_CONE, reinforcement.least_l_1(m.end_N, m.bar_N), l_1, rules)
        stress = reinforcement.sigma_sd(c, N_Ed / A_s, rules)
        l_bd = en_l_bd(c, bar=m.bar_N, sigma_sd=stress, f_bd=f_bd)
        self.detail(failures.BEYOND_CONE, l_bd, legs.below_cone(self, depth), rules)

    def sharings(self) -> list[Sharing]:
        return [Sharing(self.shears, self.analysis)]

    def has_lever_arm(self) -> bool:
        N, M_x, M_y = self.axial
        is_lifted = (N > 0) | (M_x != 0) | (M_y != 0) | self.has_tension
        return shear.has_lever_arm(self.site, self.fixture, self.in_plane, is_lifted=is_lifted)

    def steel_in_shear(self) -> Value:
        site, cut = self.site, self.member.ticked("cut_threads")
        V_0 = self.approved("V_Rk_s") or shear.V0_Rk_s(site, A_s=self.A_s, cut_threads=cut)
        k_7 = None if self.member.is_cast_in else self.m.k_7
        V_Rk = shear.V_Rk_s(site, self.fixture, V_0=V_0, k_7=k_7, is_bent=self.has_lever_arm())
        return factors.R_d(self.c, "V_Rd,s", V_Rk, self.gamma_Ms_V)

    def steel_in_bending(self) -> Value:
        if approved := self.approved("M_Rk_s"):
            return approved
        M_0 = anchors.M0_Rk_s(self.site, self.clauses.lever_arm, A_s=self.A_s, f_u=self.m.f_uk)
        return tension.for_thread(self.site, M_0, self.member.ticked("cut_threads"))

    def pry_out_factor(self) -> Value:
        member = self.member
        k_8 = self.m.k_8 if member.is_cast_in else self.given("k_8")
        has_legs = member.tension_bars or any(map(member.has_bars_at, self.plan.edges))
        return shear.pry_out_factor(self.site, k_8=k_8, has_legs=has_legs)

    def pry_out(self, body: Body, factor: Value, in_tension: Value, zone: PlanZone) -> Mode:
        V_Rk = shear.V_Rk_cp(self.site, k_8=factor, N_Rk=in_tension)
        return Mode(self.group_shear(body), self.design(failures.PRY_OUT, V_Rk), zone)

    def rows_at(self, edge: Edge) -> list[RowShear]:
        if self.member.has_bars_at(edge):
            raise needless(failures.REPLACED, self.clauses.legs_for_edge)
        return [shear.front_row(self.site, edge, self.in_plane, self.reach)]

    def edge_limits(self) -> list[Override]:
        member = self.member
        d_nom = member.d if member.is_cast_in else member.d_nom or member.d
        return shear.edge_limits(self.site, self.fixture, d_nom=d_nom, is_bent=self.has_lever_arm())

    def edge_failure(self, breakout: Breakout) -> Mode:
        m, site, (row, c_1) = self.m, self.site, breakout
        V_Ed, psi_alpha = shear.V_Ed_g(site, row, *self.row_forces(row))
        V_0 = shear.V0_Rk_c(
            site, c_1=c_1, d=self.approved("d_nom") or m.d, l_f=self.approved("l_f")
        )
        V_Rk, zone = shear.V_Rk_c(
            site, breakout, V_0=V_0, psi_alpha=psi_alpha, edge_bars=m.edge_bars, cover=m.cover
        )
        return Mode(V_Ed, factors.R_d(self.c, "V_Rd,c", V_Rk, self.gamma_c), zone)

    def remark_on_shear(self) -> None:
        if self.has_shear and self.member.ticked("hole_clearance"):
            self.c.note(shear.hole_clearance(self.member.d))

    def check_shear_legs(self, edges: Sequence[Edge]) -> None:
        m, clause, rules, rows = self.m, reinforcement.IN_SHEAR, self.clauses.legs_for_edge, []
        for edge in edges:
            with suppress(Unchecked):
                rows.append(shear.front_row(self.site, edge, self.in_plane, self.reach))
        self.verify(failures.SHEAR_BARS, clause, self._shear_legs(rows, bond=False))
        if m.shear_bars == "surface":
            self.verify(failures.SHEAR_BARS_BOND, clause, self._shear_legs(rows, bond=True))
        if not rows:
            return
        self.detail(failures.SHEAR_SIZE, m.bar_V, reinforcement.LARGEST_BAR, rules)
        legs.check_behind(self, rows, self._length_behind())
        if m.shear_bars == "surface":
            c_1 = legs.least_c_1(self, rows)
            self.detail(failures.SHEAR_OFFSET, m.offset_V, reinforcement.largest_offset(c_1), rules)
            l_1 = legs.in_body(self, c_1, m.offset_V)
            self.detail(failures.INSIDE_EDGE, reinforcement.least_l_1(m.end_V, m.bar_V), l_1, rules)
            legs.require_edge_bar(self, rules)

    def _shear_legs(self, rows: list[RowShear], bond: bool) -> Iterator[Mode]:
        legs.require_loaded(rows)
        c, m, bars = self.c, self.m, self.shear_legs
        A_s, k_10 = (
            bars.area(),
            reinforcement.k_10(c, m.shear_bars == "surface"),
        )
        capacity = N_Rd = reinforcement.N_Rd_re_shear(c, A_s=A_s, k_10=k_10, f_yd=self.f_yd_re)
        for row in rows:
            if bond:
                c_1 = self.site.edge_distance(row.edge, row.anchors)
                l_1, alpha = (
                    legs.in_body(self, c_1, m.offset_V),
                    reinforcement.alpha_1(c, m.end_V, m.bar_V, legs.half_gap_in_shear(self)),
                )
                capacity = reinforcement.N_Rd_a(
                    c, bars, l_1=l_1, f_bd=self._f_bd(bars), alpha=alpha, N_Rd_re=N_Rd
                )
            N_Ed = legs.force_in_shear_legs(self, row, reinforcement.IN_SHEAR)
            yield Mode(N_Ed, capacity, legs.edge_zone(self, row))

    def _length_behind(self) -> Value:
        """For the legs that are worked hardest."""
        c, m, mode = self.c, self.m, self.found[failures.SHEAR_BARS]
        stress = self.f_yd_re * mode.demand / mode.capacity
        stress = reinforcement.sigma_sd(c, stress, self.clauses.legs_for_edge)
        f_bd, alpha = (
            self._f_bd(self.shear_legs),
            reinforcement.alpha_1(c, m.tail_V, m.bar_V, legs.half_gap_in_shear(self)),
        )
        return en_l_bd(c, bar=m.bar_V, sigma_sd=stress, f_bd=f_bd, alpha=alpha)

    def check_interaction(self) -> None:
        check_steel_sum(self, INTERACTION)
        check_concrete_sum(self, INTERACTION, self._concrete_sum)

    @property
    def is_reinforced_one_way(self) -> bool:
        """Shear legs at an edge that is not loaded do not count."""
        return self.member.tension_bars != (failures.SHEAR_BARS in self.found)

    def _concrete_sum(self, beta_N: Value, beta_V: Value) -> Value:
        if self.is_reinforced_one_way:
            return one_way_sum(self.c, beta_N, beta_V, self.m.k_11)
        beta = concrete_sum(self.c, beta_N, beta_V)
        bare = self.counted(Action.SHEAR, lambda f: f in failures.EDGE.values())
        if self.member.tension_bars and bare:  # that edge has no bars, whatever the others have
            beta_V = ratio(self, "beta_V", bare, INTERACTION)
            one_way = one_way_sum(self.c, beta_N, beta_V, self.m.k_11)
            beta = where(value_of(one_way) > value_of(beta), one_way, beta)
        return beta

    def check_detailing(self) -> None:
        member, plan = self.member, self.plan
        for rule, name in _LEAST.items():
            if not member.is_cast_in or getattr(member, name):
                detailing.check_least(self, rule, partial(self.given, name), tension.SPLITTING)
        if member.uses("f_yk_re"):
            most = reinforcement.HIGHEST_F_YK
            self.detail(failures.BARS_GRADE, self.m.f_yk_re, most, self.clauses.legs_for_cone)
        near = self.has_shear and plan.edge_distance(plan.anchors) < self.reach
        holes = member.ticked("hole_clearance")
        if scope.covers_layout(plan, sheared_near_edge=near, hole_clearance=holes):
            return
        if member.any_layout:
            self.c.note(_("This layout is outside EN 1992-4. Its rules are applied by choice."))
            self.c.note(scope.LAYOUTS)
        else:
            reason = _(
                "EN 1992-4 does not cover this layout. To apply its rules all the same, choose "
                "“Accept any layout” under the code options."
            )
            self.c.state("layout", _("Anchor layout"), not_verified(True, reason, scope.LAYOUTS))

    def remark(self) -> None:
        detailing.name_the_approval(self, self.member.eta)
        self.c.note(scope.PLAIN_BOLT, self.member.is_cast_in and not self.member.eta.strip())
        detailing.remark(self)

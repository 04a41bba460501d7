"""ACI 318-19, chapter 17."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial

import numpy as np

from shearkey.calc import Calc, Override, Value, maximum, not_verified
from shearkey.elements.anchor.codes.aci318_ductility import check_ductility
from shearkey.elements.anchor.codes.aci318_lug import Lug
from shearkey.elements.anchor.codes.aisc360 import AmericanBase
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.inputs.fastening import THICK_GROUT
from shearkey.elements.anchor.modes import detailing, failures, legs
from shearkey.elements.anchor.modes.edition import BondedAnchor
from shearkey.elements.anchor.modes.failures import Action, Failure
from shearkey.elements.anchor.modes.interaction import largest_ratios, waiting
from shearkey.elements.anchor.modes.tension import check_sustained_bond, on_most_pulled
from shearkey.mechanics.anchor_plan import Edge, rows_from
from shearkey.mechanics.breakout_bodies import Body, PlanZone
from shearkey.mechanics.plate_shear import RowShear
from shearkey.standards.aci318 import (
    ACI318,
    anchor_design,
    anchor_earthquake,
    anchor_interaction,
    anchor_reinforcement,
    anchor_shear,
    anchor_spacing,
    anchor_tension,
)
from shearkey.standards.aci318.anchorage import aci_hook_lambda, aci_l_dh
from shearkey.standards.aci318.materials import ACI_CONCRETE
from shearkey.standards.terms import anchors
from shearkey.standards.terms.anchor_bodies import Breakout
from shearkey.standards.terms.anchors import (
    Later,
    Legs,
    Mode,
    Resisted,
    Sharing,
    Unchecked,
    lacking,
    needless,
)
from shearkey.text import Text, _, verbatim
from shearkey.units import ONE

_SYMBOLS = {
    failures.CONE: "N_cbg",
    failures.PULL_OUT: "N_pn",
    failures.BOND: "N_ag",
    failures.PRY_OUT: "V_cpg",
}
_INTERACTION = "interaction", _("Interaction")


class Aci2019(AmericanBase):
    id = "aci318-19"
    title = verbatim(ACI318.name)
    takes_lightweight = True
    concretes = ACI_CONCRETE
    DEMAND = "ua"
    STANDARD = ACI318
    LEGS_TAKE_PARALLEL_SHEAR = True
    clauses = anchor_design.clauses(ACI318)
    site: anchor_design.AciSite

    def __init__(self, c: Calc, member: Anchorage, loads: Loads) -> None:
        super().__init__(c, member, loads)
        m, place = self.m, (c, self.units, self.plan, self.anchor)
        self.site = anchor_design.AciSite(
            *place, self.STANDARD, m.category, m.supplementary, m.splitting_bars, m.c_ac
        )
        self.is_welded = is_welded = member.anchor_type == "welded-stud" or member.ticked("welded")
        self.lug: Lug | None = None
        self.shakes = {
            action: self.is_earthquake and rule != "minor"
            for action, rule in zip(Action, (m.quake_tension, m.quake_shear), strict=True)
        }
        self.row_rule = "front" if m.shear_rows == "rear" and not is_welded else m.shear_rows

    def require_scope(self) -> None:
        self.require_materials(self.c, self.member.lambda_, self.member.f_ck)
        anchor_design.require_anchor(self.site)
        is_clear = self.member.mounting == "stand-off" and bool(self.member.lug_axes)
        self.c.in_scope(not is_clear, _("A plate with a lug must sit on grout or concrete."))

    def title_of(self, failure: Failure) -> Text:
        return failures.AMERICAN_TITLES.get(failure, failure.title)

    def take_lug(self) -> None:
        if self.member.lug_axes:
            self.lug = Lug(self, self.site)
            self.lug.relieve_the_anchors(self.is_welded)

    def check_own_modes(self) -> None:
        c, member = self.c, self.member
        if self.lug:
            try:
                self.lug.check(self.N_sa)
            except Unchecked as unchecked:
                c.state("lug-bearing", _("Lug, bearing"), unchecked.override)
        if member.uses("stretch"):
            check_ductility(self, self.site, lambda: self.N_sa, self._factors_in_tension)
        if self.is_earthquake:
            rules = (
                anchor_earthquake.RULES[each] for each in (member.quake_tension, member.quake_shear)
            )
            c.note(anchor_earthquake.declaration(*rules))
            reason = _("A post-installed anchor must be qualified for earthquake.")
            is_open = not (member.is_cast_in or member.quake_qualified)
            c.state(
                "qualification",
                _("Qualified for earthquake"),
                not_verified(is_open, reason, self.site.cite("17.10.3")),
            )

    def _factors_in_tension(self, failure: Failure) -> float:
        if failure is failures.TENSION_BARS:
            return anchor_reinforcement.phi(self.site)
        return anchor_earthquake.CONCRETE_SHARE * self.phi(failure)

    def phi(self, failure: Failure) -> float:
        pulls = failure.action is Action.TENSION
        helped = failure not in (failures.PULL_OUT, failures.PRY_OUT)
        return anchor_design.phi_concrete_2019(self.site, in_tension=pulls, bars_can_help=helped)

    def design(self, failure: Failure, resistance: Value) -> Value:
        if failure is failures.STEEL_SHEAR:
            return anchor_design.design_steel(self.site, "V_sa,M", resistance, in_tension=False)
        return self._design(failure, _SYMBOLS[failure], resistance)

    def _design(self, failure: Failure, symbol: str, nominal: Value) -> Value:
        strength = anchor_design.design(self.site, symbol, nominal, self.phi(failure))
        if failure.action is Action.TENSION and self.shakes[Action.TENSION]:
            return anchor_earthquake.reduced(self.site, symbol, strength)
        return strength

    @cached_property
    def N_sa(self) -> Value:
        return self.approved("N_sa") or anchor_tension.N_sa(self.site, A_se=self.A_s)

    def steel_in_tension(self) -> Value:
        return anchor_design.design_steel(self.site, "N_sa", self.N_sa, in_tension=True)

    def cone(self, body: Body, h_ef: Value, further: Iterable[Value]) -> Resisted:
        deep = self.member.ticked("deep_formula")
        return anchor_tension.N_cbg(self.site, body, h_ef, self._k_c, deep, further)

    def _k_c(self) -> tuple[Value, float]:
        member = self.member
        reported = partial(self.given, "k_c_cr" if member.cracked else "k_c_uncr")
        return anchor_tension.breakout_coefficient(
            self.site, k_cr=member.k_c_cr, k_uncr=member.k_c_uncr, reported=reported
        )

    def bearing_area(self, d_h: Value, t_h: Value) -> Value:
        return anchor_tension.bearing_area(self.site, self.member.head_outline, d_h, t_h)

    def _reported(self, name: str) -> Value:
        return self.for_this_concrete(
            name, "psi_c_aci", anchor_tension.REFERENCE_CONCRETE, self.site.f_c
        )

    def pull_out(self) -> Value:
        member = self.member
        if member.has_head:
            return anchor_tension.N_pn_headed(self.site, A_brg=self.A_h)
        if member.is_cast_in:
            return anchor_tension.N_pn_hooked(self.site, e_h=self.m.e_h)
        static = "N_p_cr" if member.cracked else "N_p_uncr"
        names = ["N_p_eq", static] if self.shakes[Action.TENSION] else [static]
        typed = [name for name in names if getattr(member, name) is not None]
        if member.no_pullout and not typed:
            raise needless(_("The evaluation report says that pull-out does not govern."))
        N_p = self._reported((typed if member.no_pullout else names)[0])
        return anchor_tension.N_pn_reported(self.site, N_p=N_p)

    def _adhesive(self, shakes: bool = False) -> tuple[Value, Value]:
        anchor_tension.require_uniform_bond(self.site)
        tau = self._reported("tau_cr" if self.member.cracked else "tau_uncr")
        tau = self.given("alpha_N_seis") * tau if shakes else tau
        return anchor_tension.adhesive(self.site, tau=tau, tau_uncr=self._reported("tau_uncr"))

    def bond(self) -> BondedAnchor:
        N_ba, c_Na = self._adhesive(self.shakes[Action.TENSION])
        return BondedAnchor(c_Na, partial(anchor_tension.N_ag, self.site, N_ba=N_ba, c_Na=c_Na))

    def check_own_tension_modes(self) -> None:
        if self.member.anchor_type == "bonded":
            anchor_tension.note_adhesive(self.site)
            check_sustained_bond(self, anchor_tension.sustained_clause(self.site), self._sustained)

    def _sustained(self, N_ua: Later) -> tuple[Value, Value]:
        N_ba, phi, share = self._adhesive()[0], self.phi(failures.BOND), self.m.alpha_sus
        return anchor_tension.sustained(self.site, N_ba=N_ba, phi=phi, alpha_sus=share, N_ua=N_ua)

    def blow_outs(self) -> Iterator[Mode]:
        for edge, row in anchor_tension.blowout_rows(self.site, self.tension.anchors):
            N_ua, symbol = self.group_tension(row), "N_sbg" if len(row) > 1 else "N_sb"
            N_sb, reach = anchor_tension.N_sbg(self.site, edge, row, symbol, self.A_h)
            strength = self._design(failures.BLOW_OUT, symbol, N_sb)
            yield Mode(N_ua, strength, self.zone_at_heads(edge, row, reach))

    def _development(self, bars: Legs, end: str) -> Value:
        m, site = self.m, self.site
        if end == "straight":
            return anchor_reinforcement.straight_l_d(
                site, bars, f_y=m.f_yk_re, grade=self.member.f_yk_re, cover=m.cover
            )
        self.c.note(anchor_reinforcement.HOOK_2025, self.STANDARD is not ACI318)
        lambda_ = aci_hook_lambda(self.c, self.member.lambda_ < 1)
        hook = partial(aci_l_dh, self.c, inch_pound=site.inch_pound)
        return hook(d_b=bars.bar, f_y=m.f_yk_re, f_c=m.f_ck, psi=m.psi_hook, lambda_=lambda_)

    def check_tension_legs(self) -> None:
        m, site, bars, clause = self.m, self.site, self.tension_legs, self.clauses.legs_for_cone
        strength = anchor_reinforcement.phi_N_re(site, bars, f_y=m.f_yk_re)
        self.verify(failures.TENSION_BARS, clause, on_most_pulled(self, strength))
        if not self.has_tension:
            return
        anchor_reinforcement.mind_the_size(site, bars, in_shear=False)
        N_ua = self.anchor_tension(self.most_pulled)
        area = anchor_reinforcement.area_required(site, N_ua=N_ua, f_y=m.f_yk_re)
        legs.report_required(self, area, clause)
        most, advice = anchor_reinforcement.largest_tension_offset(site)
        self.detail(failures.TENSION_OFFSET, m.offset_N, most, advice)
        inside = legs.in_body(self, m.h_ef, m.offset_N)
        self.detail(failures.INSIDE_CONE, self._development(bars, m.end_N), inside, clause)
        beyond = legs.below_cone(self, legs.end_depth(self))
        self.detail(failures.BEYOND_CONE, self._development(bars, "straight"), beyond, clause)

    def sharings(self) -> list[Sharing]:
        return anchor_shear.sharings(
            self.site, self.in_plane, self.shears, self.row_rule, self.reach
        )

    def has_lever_arm(self) -> bool:
        return self.member.mounting == "stand-off" or THICK_GROUT(self.member)

    def steel_in_shear(self) -> Value:
        V_sa = self.approved("V_sa") or anchor_shear.V_sa_plain(self.site, A_se=self.A_s)
        if self.shakes[Action.SHEAR] and not self.member.is_cast_in:
            is_bonded = self.member.anchor_type == "bonded"
            V_sa = self.given("alpha_V_seis") * V_sa if is_bonded else self.given("V_sa_eq")
        V_sa = anchor_shear.V_sa(self.site, V_sa, on_grout=self.member.mounting == "grout")
        return anchor_design.design_steel(self.site, "V_sa", V_sa, in_tension=False)

    def steel_in_bending(self) -> Value:
        if self.member.anchor_type == "mechanical" and self.member.A_s is None:
            raise lacking(_("Enter the stress area of the product, for its bending."))
        return anchors.M0_Rk_s(self.site, self.clauses.lever_arm, A_s=self.A_s, f_u=self.site.f_uta)

    def pry_out_factor(self) -> Value:
        return anchor_shear.k_cp(self.site)

    def pry_out(self, body: Body, factor: Value, in_tension: Value, zone: PlanZone) -> Mode:
        V_cpg = anchor_shear.V_cpg(self.site, k_cp=factor, N_cpg=in_tension)
        strength = self.design(failures.PRY_OUT, V_cpg)
        return Mode(self.group_shear(body), strength, zone)

    def rows_at(self, edge: Edge) -> list[RowShear]:
        rows = anchor_shear.loaded_rows(self.plan, edge, self.in_plane, self.row_rule, self.shear)
        alike = self.c.alike
        if self.member.has_bars_at(edge):
            if self.LEGS_TAKE_PARALLEL_SHEAR or not any(alike(row.parallel > 0) for row in rows):
                raise needless(failures.REPLACED, self.clauses.legs_for_edge)
            self.c.note(
                _("The shear legs do not count for shear along their edge; the concrete takes it.")
            )
            rows = [row._replace(normal=np.zeros_like(row.normal)) for row in rows]
        if loaded := [row for row in rows if alike(row.is_loaded)]:
            return loaded
        raise needless(anchors.AWAY_FROM_EDGE)

    def edge_failure(self, breakout: Breakout) -> Mode:
        m, site, (row, c_1) = self.m, self.site, breakout
        V_n, V_t = self.row_forces(row)
        d_a, l_e = self.approved("d_a") or m.d, self.approved("l_e")
        studs = self.member.ticked("stud_breakout")
        studs = studs and anchor_shear.has_stud_breakout(site, row, t_fix=m.t_fix)
        V_b = anchor_shear.V_b(site, c_a1=c_1, d_a=d_a, l_e=l_e, studs=studs)
        phi = self.phi(failures.EDGE[row.edge])
        return anchor_shear.edge_breakout(site, breakout, V_n, V_t, V_b, m.edge_bars, phi)

    def remark_on_shear(self) -> None:
        self.c.note(anchor_shear.THICK_GROUT, self.has_shear and THICK_GROUT(self.member))
        warning = _(
            "Only welded anchors let the rear row take the shear. The front row is checked."
        )
        self.c.note(warning, self.row_rule != self.member.shear_rows)

    def check_shear_legs(self, edges: Sequence[Edge]) -> None:
        m, plan, bars, clause = self.m, self.plan, self.shear_legs, self.clauses.legs_for_edge
        rows = [
            anchor_shear.row_loads(plan, e, rows_from(plan, e)[0], self.in_plane) for e in edges
        ]
        rows = [
            r
            for r in rows
            if self.c.alike(r.towards + r.parallel * self.LEGS_TAKE_PARALLEL_SHEAR > 0)
        ]
        self.verify(failures.SHEAR_BARS, clause, self._shear_legs(rows))
        if not rows:
            return
        self._check_legs_below_the_shear(rows)
        anchor_reinforcement.mind_the_size(self.site, bars, in_shear=True)
        legs.check_behind(self, rows, self._development(bars, m.tail_V))
        if m.shear_bars == "surface":
            c_1 = legs.least_c_1(self, rows)
            sides = [c_2 for row in rows if (c_2 := self.site.side_distance(row.edge, row.anchors))]
            most, advice = anchor_reinforcement.largest_shear_offset(c_1, sides)
            self.detail(failures.SHEAR_OFFSET, m.offset_V, most, advice)
            inside = legs.in_body(self, c_1, m.offset_V)
            self.detail(failures.INSIDE_EDGE, self._development(bars, m.end_V), inside, clause)
            legs.require_edge_bar(self, advice)

    def _check_legs_below_the_shear(self, rows: list[RowShear]) -> None:
        clause, strength = (
            anchor_reinforcement.LEGS_BELOW_SHEAR,
            self.found[failures.SHEAR_BARS].capacity,
        )
        force = maximum(*(legs.force_in_shear_legs(self, row, clause) for row in rows))
        title = _("Shear legs, with their lever arm")
        self.c.check("shear-bars-lever", title, force, strength, self.units.force, clause)

    def _shear_legs(self, rows: list[RowShear]) -> Iterator[Mode]:
        legs.require_loaded(rows)
        strength = anchor_reinforcement.phi_N_re(self.site, self.shear_legs, f_y=self.m.f_yk_re)
        for row in rows:
            V_ua = legs.largest_shear(self, row, self.clauses.legs_for_edge)
            yield Mode(V_ua, strength, legs.edge_zone(self, row))

    def check_interaction(self) -> None:
        clause = anchor_interaction.INTERACTION
        if ratios := largest_ratios(self, *_INTERACTION, clause, failures.is_any):
            check_sum(self.c, *ratios, waiting(self, failures.is_any))

    def check_detailing(self) -> None:
        m, site, anchor = self.m, self.site, self.anchor
        clause, waived = anchor_spacing.distance_clause(site), [anchor_spacing.waiver(site)]
        torqued = self.member.ticked("torqued")
        d_a, s, c = (None,) * 3 if anchor.is_cast_in else (m.d_a, m.s_min_aci, m.c_min_aci)
        s_min = s or anchor_spacing.s_min(anchor, d_a=d_a or m.d, torqued=torqued)
        c_min = c or anchor_spacing.c_min(anchor, d_a=d_a or m.d)
        if not anchor.is_cast_in:
            c_min = anchor_spacing.c_min_drilled(site, c_min=c_min, cover=m.cover, d_agg=m.d_agg)
        detailing.check_least(self, failures.SPACING, lambda: s_min, clause, waived)
        if torqued or not anchor.is_cast_in:
            detailing.check_least(self, failures.EDGE_DISTANCE, lambda: c_min, clause, waived)
        if not anchor.is_cast_in:
            clause = anchor_spacing.depth_clause(site)
            detailing.check_least(self, failures.MEMBER_DEPTH, self._least_depth, clause)

    def _least_depth(self) -> Value:
        if self.m.h_min_aci or self.member.anchor_type == "bonded":
            return self.given("h_min_aci")
        return anchor_spacing.h_min(self.site)

    def remark(self) -> None:
        detailing.name_the_approval(self, self.member.report)
        detailing.remark(self)


def check_sum(c: Calc, beta_N: Value, beta_V: Value, unverified: Sequence[Override]) -> None:
    clause, is_small = anchor_interaction.LINEAR, anchor_interaction.waiver(beta_N, beta_V)
    if unverified and c.alike(
        is_small.when
    ):  # the ratios are not final, but their sum is no failure
        c.state(*_INTERACTION, unverified[0]._replace(clause=clause))
        return
    beta, limit = anchor_interaction.linear_sum(c, beta_N, beta_V)
    curve = anchor_interaction.commentary_sum(c, beta_N, beta_V)
    c.check(*_INTERACTION, beta, limit, ONE, clause, unless=[*unverified, is_small], shows=[curve])

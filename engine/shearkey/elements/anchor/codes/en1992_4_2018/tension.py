"""EN 1992-4:2018, 7.2.1: failure in tension."""

from collections.abc import Iterator

from shearkey.calc import (
    PI,
    Truth,
    Value,
    maximum,
    minimum,
    not_applicable,
    not_required,
    sqrt,
    where,
)
from shearkey.elements.anchor.codes import failures, geometry, shared
from shearkey.elements.anchor.codes.en1992_4_2018.basis import CHARACTERISTIC, Basis
from shearkey.elements.anchor.codes.failures import Mode, Unchecked, lacking, needless
from shearkey.elements.anchor.codes.geometry import Names
from shearkey.mechanics.anchor_plan import (
    SLACK,
    Anchors,
    Edge,
    clusters,
    lines,
    mean_spacing,
    widest_gap,
)
from shearkey.mechanics.breakout_bodies import Body, PlanZone, bodies, cones
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.text import _
from shearkey.units import MM, MM2, MPA

SPLITTING_FORCE = EN1992_4.unverified(
    "7.2.1.7",
    _(
        "The splitting force is 0.5 of the tension for bonded anchors, 1.0 for undercut anchors "
        "and screws, 1.5 for torque-controlled and 2.0 for displacement-controlled anchors."
    ),
)
_K_4 = {"undercut": 1.0, "screw": 1.0, "torque": 1.5, "displacement": 2.0}
_CONE, _BOND, _SPLITTING, _BLOW_OUT = (EN1992_4(f"7.2.1.{n}", 2) for n in (4, 6, 7, 8))
_CONE_NAMES = Names("A_c,N", "A^0_c,N", "psi_s,N", "psi_ec,N")
_BOND_NAMES = Names("A_p,N", "A^0_p,N", "psi_s,Np", "psi_ec,Np")
_SPLITTING_NAMES = Names("A_c,sp", "A^0_c,sp", "psi_s,sp", "psi_ec,sp")
_REFERENCE_CONCRETE = 20.0


def check(case: Basis) -> None:
    member = case.member
    steel = shared.steel_in_tension(case, lambda: case.N_Rd_s)
    case.verify(failures.STEEL_TENSION, EN1992_4("7.2.1.3", 2), steel)
    case.verify(failures.CONE, _CONE, _own_cones(case), advice=shared.DEEPER)
    if member.anchor_type == "bonded":
        case.verify(failures.BOND, _BOND, _bond(case))
    else:
        advice = shared.LARGER_HEAD if member.has_head else None
        case.verify(failures.PULL_OUT, EN1992_4("7.2.1.5", 2), _pull_out(case), advice=advice)
    case.verify(failures.SPLITTING, _SPLITTING, _splitting(case))
    if member.splitting_bars and member.cracked:
        _splitting_bars(case)
    if member.can_blow_out:
        case.verify(failures.BLOW_OUT, _BLOW_OUT, _blow_outs(case))


def basic_cone(case: Basis, h_ef: Value) -> Value:
    N_0 = case.k_1 * sqrt(case.f_ck) * h_ef**1.5
    return case.force("N^0_Rk,c", N_0, shared.ONE_ANCHOR, EN1992_4("(7.2)", 2))


def cone(case: Basis, body: Body, h_ef: Value, credit: bool = False) -> tuple[Value, PlanZone]:
    """N_Rk,c. With `credit`, compression under the plate may raise it."""
    depth = geometry.cone_depth(case, body, h_ef, EN1992_4("7.2.1.4(8)", 2))
    N_0 = basic_cone(case, depth)
    c_cr = case.c.step("c_cr,N", 1.5 * depth, MM, shared.HALF_WIDTH, _CONE)
    shape, zone = geometry.plan_factors(case, body, c_cr, _CONE_NAMES, _CONE)
    N_Rk = N_0 * shape * case.psi_re_N
    if credit:
        N_Rk = N_Rk * _psi_M_N(case, body, h_ef)
    N_Rk = shared.for_casting_zone(case, N_Rk)
    return case.force(
        "N_Rk,c", N_Rk, _("Characteristic cone resistance"), EN1992_4("(7.1)", 2)
    ), zone


def _psi_M_N(case: Basis, body: Body, h_ef: Value) -> Value:
    clause, tension = EN1992_4("(7.7)", 2), case.tension
    if tension.compression < (0.8 - 1e-9) * tension.total:
        return case.factor(
            "psi_M,N", 1.0, _("No credit: compression below 0.8 of the tension"), clause
        )
    if case.plan.edge_distance(case.plan.anchors) < 1.5 * case.mm(h_ef) - SLACK:
        return case.factor("psi_M,N", 1.0, _("No credit for compression near an edge"), clause)
    return geometry.lever_arm_credit(case, body, h_ef, "psi_M,N", clause)


def cones_from(case: Basis, h_ef: Value, credit: bool) -> Iterator[Mode]:
    for body in cones(case.plan, case.pull, case.mm(h_ef)):
        N_Ed = case.group_tension(body.anchors)
        N_Rk, zone = cone(case, body, h_ef, credit)
        yield Mode(N_Ed, case.design("N_Rd,c", N_Rk, case.gamma_Mc), zone)


def _own_cones(case: Basis) -> Iterator[Mode]:
    if case.member.tension_bars:
        raise needless(shared.REPLACED, EN1992_4("7.2.1.2", 2))
    yield from cones_from(case, case.m.h_ef, credit=True)


def _N_Rk_p(case: Basis) -> Value:
    """Of one headed or mechanical anchor."""
    if case.member.has_head:
        clause = EN1992_4("(7.11)", 2)
        N_Rk = case.by_cracking("k_2", 7.5, 10.5, clause) * case.A_h * case.f_ck
    else:
        clause = EN1992_4("7.2.1.5", 2)
        tested = case.given("N_Rk_p_cr" if case.member.cracked else "N_Rk_p_ucr")
        N_Rk = shared.for_this_concrete(case, tested, "psi_c", _REFERENCE_CONCRETE)
    return case.force("N_Rk,p", N_Rk, CHARACTERISTIC, clause)


def _pull_out(case: Basis) -> Iterator[Mode]:
    yield from shared.on_most_pulled(case, case.design("N_Rd,p", _N_Rk_p(case), case.gamma_Mp))


class Adhesive:
    """What the bond of every group starts from."""

    def __init__(self, case: Basis) -> None:
        c, m, self._case = case.c, case.m, case
        if case.member.h_ef > 20 * case.member.d + SLACK:
            reason = _("Uniform bond is assumed only up to an embedment of 20 diameters.")
            raise Unchecked(not_applicable(True, reason))
        tested = case.given("tau_Rk_cr" if m.cracked else "tau_Rk_ucr")
        tau = shared.for_this_concrete(case, tested, "psi_c", _REFERENCE_CONCRETE)
        self.tau = c.step("tau_Rk", tau, MPA, _("Bond strength in this concrete"), _BOND)
        clause, title = EN1992_4("7.2.1.6", 1), _("Sustained bond factor")
        psi_0 = m.psi_sus_0 or case.factor("psi^0_sus", 0.6, title, clause)
        sustained = where(m.alpha_sus <= psi_0, 1.0, psi_0 + 1 - m.alpha_sus)
        psi_sus = case.factor("psi_sus", sustained, _("Factor for sustained load"), clause)
        N_0 = psi_sus * self.tau * (PI * m.d) * m.h_ef
        self.N_0 = case.force("N^0_Rk,p", N_0, shared.ONE_ANCHOR, _BOND)
        spacing = minimum(7.3 * m.d * sqrt(psi_sus * case.given("tau_Rk_ucr")), 3 * m.h_ef)
        self.s_cr = c.step("s_cr,Np", spacing, MM, _("Critical spacing for bond"), _BOND)
        title = _("Half-width of the bond body")
        self.c_cr = c.step("c_cr,Np", self.s_cr / 2, MM, title, _BOND)

    def resistance(self, body: Body) -> tuple[Value, PlanZone]:
        case = self._case
        shape, zone = geometry.plan_factors(case, body, self.c_cr, _BOND_NAMES, _BOND)
        N_Rk = self.N_0 * shape * self._psi_g(body.anchors) * case.psi_re_N
        return case.force(
            "N_Rk,p", N_Rk, _("Characteristic bond resistance"), EN1992_4("(7.13)", 2)
        ), zone

    def _psi_g(self, anchors: Anchors) -> Value:
        case, m, title = self._case, self._case.m, _("Factor for the group")
        if len(anchors) == 1:
            return case.factor("psi_g,Np", 1.0, title, _BOND)
        n = case.factor("n", len(anchors), _("Anchors in the group"), None)
        limit = case.k_1 * sqrt(m.h_ef * case.f_ck) / (PI * m.d)
        tau_c = case.c.step("tau_Rk,c", limit, MPA, _("Bond stress at cone failure"), _BOND)
        close = maximum(sqrt(n) - (sqrt(n) - 1) * (self.tau / tau_c) ** 1.5, 1)
        psi_0 = case.factor("psi^0_g,Np", close, _("Factor for a close group"), _BOND)
        s = case.length(
            "s", mean_spacing(case.plan, anchors), _("Mean spacing"), EN1992_4("7.2.1.6", 1)
        )
        factor = maximum(psi_0 - sqrt(s / self.s_cr) * (psi_0 - 1), 1)
        return case.factor("psi_g,Np", factor, title, _BOND)


def _bond(case: Basis) -> Iterator[Mode]:
    adhesive = Adhesive(case)
    for body in bodies(case.plan, case.pull, case.mm(adhesive.c_cr)):
        N_Ed = case.group_tension(body.anchors)
        N_Rk, zone = adhesive.resistance(body)
        yield Mode(N_Ed, case.design("N_Rd,p", N_Rk, case.gamma_Mp), zone)


def _splitting(case: Basis) -> Iterator[Mode]:
    member, m = case.member, case.m
    if member.splitting_bars and member.cracked:
        raise needless(_("The concrete is cracked, and bars take the splitting force."))
    distance = geometry.least_edge_distance(case, case.tension.anchors)
    if m.h_min is None or (m.c_cr_sp is None and distance is not None):
        reason = _(
            "Enter the product's splitting edge distance and least member depth; or, in cracked "
            "concrete, let bars control splitting."
        )
        raise lacking(reason)
    is_clear: Truth = m.h >= m.h_min
    if distance is not None:
        c_cr = case.given("c_cr_sp")
        is_clear = is_clear & (distance >= (1.2 * c_cr if case.plan.anchors[1:] else c_cr))
    if is_clear:
        reason = _("The edges are far enough and the member is deep enough.")
        raise Unchecked(not_required(is_clear, reason))
    c_cr = case.given("c_cr_sp")
    for body in bodies(case.plan, case.pull, case.mm(c_cr)):
        N_Ed, N_0 = case.group_tension(body.anchors), m.N_Rk_sp or _basic_splitting(case)
        shape, zone = geometry.plan_factors(case, body, c_cr, _SPLITTING_NAMES, _SPLITTING)
        N_Rk = N_0 * shape * case.psi_re_N * _psi_h_sp(case, body, m.h_min)
        N_Rk = case.force("N_Rk,sp", N_Rk, CHARACTERISTIC, EN1992_4("(7.23)", 2))
        yield Mode(N_Ed, case.design("N_Rd,sp", N_Rk, case.gamma_Mc), zone)


def _basic_splitting(case: Basis) -> Value:
    N_p = Adhesive(case).N_0 if case.member.anchor_type == "bonded" else _N_Rk_p(case)
    least = minimum(N_p, basic_cone(case, case.m.h_ef))
    return case.force("N^0_Rk,sp", least, shared.ONE_ANCHOR, _SPLITTING)


def _psi_h_sp(case: Basis, body: Body, h_min: Value) -> Value:
    m, limits = case.m, [(case.m.h / h_min) ** (2 / 3)]
    if (distance := geometry.least_edge_distance(case, body.anchors)) is not None:
        limits.append(maximum(((m.h_ef + 1.5 * distance) / h_min) ** (2 / 3), 1))
    title = _("Factor for the member's depth")
    return case.factor("psi_h,sp", minimum(*limits, 2), title, EN1992_4("(7.24)", 1))


def _splitting_bars(case: Basis) -> None:
    member, title, clause = case.member, _("Splitting bars"), _SPLITTING
    if not case.has_tension:
        case.c.state("splitting-bars", title, needless(failures.NO_TENSION, clause).override)
        return
    share = _K_4[member.mechanism] if member.anchor_type == "mechanical" else 0.5
    source = clause if member.is_cast_in else SPLITTING_FORCE
    k_4 = case.factor("k_4", share, _("Splitting force over tension"), source)
    area = k_4 * case.group_tension(case.tension.anchors) / case.f_yd_re
    needed = case.c.step("A_s,sp,req", area, MM2, _("Area of splitting bars required"), clause)
    case.c.check("splitting-bars", title, needed, case.m.A_s_sp, MM2, clause)


def _blow_outs(case: Basis) -> Iterator[Mode]:
    near_edges = list(geometry.near_edges(case, 0.5 * case.member.h_ef + SLACK))
    if not near_edges:
        raise needless(_("No anchor in tension is within 0.5 hef of an edge."))
    for edge, near in near_edges:
        c_1 = geometry.edge_distance(case, edge, near, "c_1")
        for anchors in clusters(case.plan, edge, near, 4 * case.mm(c_1) + SLACK):
            yield _blow_out(case, edge, anchors, c_1)


def _blow_out(case: Basis, edge: Edge, anchors: Anchors, c_1: Value) -> Mode:
    c, m, along, clause = case.c, case.m, 1 - edge.axis, _BLOW_OUT
    N_Ed, reach = case.group_tension(anchors), 2 * c_1
    N_0 = case.by_cracking("k_5", 8.7, 12.2, clause) * c_1 * sqrt(case.A_h) * sqrt(case.f_ck)
    N_0 = case.force("N^0_Rk,cb", N_0, _("Blow-out resistance of one anchor"), _BLOW_OUT)
    below = minimum(reach, m.h - m.h_ef)
    area = geometry.covered(case, along, anchors, reach) * (reach + below)
    A = c.step("A_c,Nb", area, MM2, geometry.AREA, clause)
    A_0 = c.step("A^0_c,Nb", (4 * c_1) ** 2, MM2, geometry.BASIC_AREA, _BLOW_OUT)
    c_2 = geometry.side_distance(case, edge, anchors)
    psi_s = geometry.edge_factor(case, c_2, reach, "psi_s,Nb", _BLOW_OUT)
    psi_g = _psi_g_Nb(case, lines(case.plan.coordinates(along, anchors)), c_1)
    offset = case.pull.loading(anchors).offset[along]
    psi_ec = geometry.eccentricity_factor(case, offset, reach, "psi_ec,Nb", _BLOW_OUT)
    N_Rk = N_0 * (A / A_0) * psi_s * psi_g * psi_ec
    N_Rk = case.force("N_Rk,cb", N_Rk, CHARACTERISTIC, _BLOW_OUT)
    zone = shared.blow_out_zone(case, edge, anchors, case.mm(reach))
    return Mode(N_Ed, case.design("N_Rd,cb", N_Rk, case.gamma_Mc), zone)


def _psi_g_Nb(case: Basis, positions: list[float], c_1: Value) -> Value:
    """Anchors that stand behind one another count once."""
    factor: Value = 1.0
    if len(positions) > 1:
        n = case.factor("n", len(positions), _("Anchors along the edge"), None)
        s_2 = case.length("s_2", widest_gap(positions), _("Largest spacing"))
        factor = maximum(sqrt(n) + (1 - sqrt(n)) * s_2 / (4 * c_1), 1)
    return case.factor("psi_g,Nb", factor, _("Factor for the group"), _BLOW_OUT)

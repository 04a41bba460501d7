"""ACI 318, 17.6: strength in tension."""

from collections.abc import Iterator

from shearkey.calc import PI, Value, assumption, clamp, maximum, minimum, not_applicable, sqrt
from shearkey.elements.anchor.codes import failures, geometry, shared
from shearkey.elements.anchor.codes.aci318.basis import NOMINAL, ROUNDING, Basis
from shearkey.elements.anchor.codes.failures import Mode, Unchecked, lacking, named, needless
from shearkey.elements.anchor.codes.geometry import Names
from shearkey.mechanics.anchor_plan import SLACK, Anchors, Edge, clusters
from shearkey.mechanics.breakout_bodies import Body, PlanZone, bodies, cones
from shearkey.standards.aci318 import ACI318
from shearkey.text import _

ADHESIVE_RANGE = ACI318.unverified(
    "17.3.3", _("The bond formulas hold for an embedment of 4 to 20 diameters.")
)
_SINGLY = assumption(
    _("Each anchor of a row is also checked alone for blow-out, with the factor for a corner.")
)
_BREAKOUT_NAMES = Names("A_Nc", "A_Nco", "psi_ed,N", "psi_ec,N")
_BOND_NAMES = Names("A_Na", "A_Nao", "psi_ed,Na", "psi_ec,Na")
_REFERENCE_CONCRETE = 17.2  # MPa: 2500 psi
_CRACKING = {True: _("Factor for cracked concrete"), False: _("Factor for uncracked concrete")}


def check(case: Basis) -> None:
    member = case.member
    steel = shared.steel_in_tension(case, lambda: case.phi_N_sa)
    case.verify(failures.STEEL_TENSION, case.cite("17.6.1"), steel)
    case.verify(failures.CONE, case.cite("17.6.2"), _breakouts(case), advice=shared.DEEPER)
    if member.anchor_type == "bonded":
        case.c.note(ADHESIVE_RANGE)
        case.verify(failures.BOND, case.cite("17.6.5"), _bond(case))
        _sustained(case)
    else:
        advice = shared.LARGER_HEAD if member.has_head else None
        case.verify(failures.PULL_OUT, case.cite("17.6.3"), _pullout(case), advice=advice)
    if member.can_blow_out:
        case.verify(failures.BLOW_OUT, case.cite("17.6.4"), _blowouts(case))


def _k_c(case: Basis) -> tuple[Value, float]:
    """With ψ_c,N, so that uncracked concrete is never counted twice."""
    member, k, clause = case.member, case.k, case.cite("17.6.2.2.1")
    title = _("Breakout coefficient")
    if member.is_cast_in:
        return case.factor("k_c", k.k_cast_in, title, clause), 1.0 if member.cracked else 1.25
    name, most = ("k_c_cr", k.k_cast_in) if member.cracked else ("k_c_uncr", 1.27 * k.k_cast_in)
    if not member.cracked and member.k_c_uncr is None:
        usual = min(member.k_c_cr or k.k_post_installed, k.k_post_installed)
        return case.factor("k_c", usual, title, clause), 1.4
    if (k_c := case.given(name)) > most:
        raise lacking(_("The cone factor is too large for these constants. Is it in inch-pounds?"))
    return k_c, 1.0


def _basic_breakout(case: Basis, k_c: Value, h_ef: Value) -> Value:
    low, high = case.k.deep_range
    is_deep = (h_ef >= low - ROUNDING) & (h_ef <= high + ROUNDING)
    concrete, title = case.lambda_a * sqrt(case.f_c), shared.ONE_ANCHOR
    if case.member.ticked("deep_formula") and is_deep:
        N_b = case.k.k_deep * concrete * h_ef ** (5 / 3)
        return case.force("N_b", N_b, title, case.cite("17.6.2.2.3"))
    return case.force("N_b", k_c * concrete * h_ef**1.5, title, case.cite("17.6.2.2.1"))


def _with_splitting(case: Basis, strength: Value, body: Body, reach: Value, symbol: str) -> Value:
    member, m, clause = case.member, case.m, case.cite("17.6.2.6")
    if member.is_cast_in or member.cracked or member.splitting_bars:
        return strength
    factor: Value = 1.0
    if (distance := geometry.least_edge_distance(case, body.anchors)) is not None:
        times = 2 if member.anchor_type == "bonded" else 2.5 if member.can_blow_out else 4
        title = _("Splitting edge distance")
        c_ac = m.c_ac or case.c.step(
            "c_ac", times * m.h_ef, case.units.length, title, case.cite("17.9", 1)
        )
        factor = minimum(maximum(distance, reach) / c_ac, 1)
    return strength * case.factor(symbol, factor, _("Factor for splitting"), clause)


def breakout(case: Basis, body: Body, credit: bool = False) -> tuple[Value, PlanZone]:
    """N_cbg. With `credit`, compression under the plate may raise it."""
    m, clause = case.m, case.cite("17.6.2.1")
    depth = geometry.cone_depth(case, body, m.h_ef, case.cite("17.6.2.1.2"))
    k_c, cracking = _k_c(case)
    N_b = _basic_breakout(case, k_c, depth)
    reach = case.c.step("c_cr", 1.5 * depth, case.units.length, shared.HALF_WIDTH, clause)
    shape, zone = geometry.plan_factors(case, body, reach, _BREAKOUT_NAMES, clause)
    N_cbg = (
        N_b * shape * case.factor("psi_c,N", cracking, _CRACKING[m.cracked], case.cite("17.6.2.5"))
    )
    N_cbg = case.with_psi_a(_with_splitting(case, N_cbg, body, 1.5 * m.h_ef, "psi_cp,N"), True)
    if credit:
        N_cbg = case.with_psi_cm(N_cbg, body)
    N_cbg = shared.for_casting_zone(case, N_cbg)
    return case.force("N_cbg", N_cbg, _("Nominal breakout strength"), clause), zone


def _breakouts(case: Basis) -> Iterator[Mode]:
    if case.member.tension_bars:
        raise needless(shared.REPLACED, case.cite("17.5.2.1"))
    for body in cones(case.plan, case.pull, case.member.h_ef):
        N_ua = case.group_tension(body.anchors)
        N_cbg, zone = breakout(case, body, credit=True)
        yield Mode(N_ua, case.design("N_cbg", N_cbg, case.phi_concrete(failures.CONE)), zone)


def _pullout(case: Basis) -> Iterator[Mode]:
    member, m, clause = case.member, case.m, case.cite("17.6.3.2.2")
    if member.is_cast_in:
        if member.has_head:
            N_p = 8 * case.A_brg * case.f_c
        elif m.e_h < 3 * m.d - ROUNDING:
            reason = _("The hook must project at least 3 diameters.")
            raise Unchecked(not_applicable(True, reason))
        else:
            N_p = 0.9 * case.f_c * minimum(m.e_h, 4.5 * m.d) * m.d
        factor = 1.0 if member.cracked else 1.4
        N_p = case.factor("psi_c,P", factor, _CRACKING[m.cracked], case.cite("17.6.3.3")) * N_p
    elif member.no_pullout:
        raise needless(_("The evaluation report says that pull-out does not govern."))
    else:
        tested = case.given("N_p_cr" if member.cracked else "N_p_uncr")
        N_p = shared.for_this_concrete(case, tested, "psi_c_aci", _REFERENCE_CONCRETE)
        clause = case.cite("17.6.3.2.1")
        if member.lambda_ < 1:
            N_p = case.lambda_a * N_p
    N_pn = case.force("N_pn", case.with_psi_a(N_p, True), NOMINAL, clause)
    phi = case.phi_concrete(failures.PULL_OUT)
    yield from shared.on_most_pulled(case, case.design("N_pn", N_pn, phi))


class Adhesive:
    """What the bond of every group starts from."""

    def __init__(self, case: Basis) -> None:
        m, member, self._case = case.m, case.member, case
        if not 4 * member.d - SLACK <= member.h_ef <= 20 * member.d + SLACK:
            reason = _("The embedment must be from 4 to 20 diameters.")
            raise Unchecked(not_applicable(True, reason, ADHESIVE_RANGE))
        tau = self._in_this_concrete("tau_cr" if member.cracked else "tau_uncr")
        N_ba = case.lightweight(0.6) * tau * (PI * m.d) * m.h_ef
        self.N_ba = case.force("N_ba", N_ba, shared.ONE_ANCHOR, case.cite("17.6.5.2"))
        reach = 10 * m.d * sqrt(self._in_this_concrete("tau_uncr") / case.k.tau_0)
        title, clause = _("Half-width of the bond body"), case.cite("17.6.5.1.2", 1)
        self.c_Na = case.c.step("c_Na", reach, case.units.length, title, clause)

    def _in_this_concrete(self, name: str) -> Value:
        case = self._case
        return shared.for_this_concrete(case, case.given(name), "psi_c_aci", _REFERENCE_CONCRETE)

    def strength(self, body: Body) -> tuple[Value, PlanZone]:
        case, clause = self._case, self._case.cite("17.6.5.1")
        shape, zone = geometry.plan_factors(case, body, self.c_Na, _BOND_NAMES, clause)
        N_ag = _with_splitting(case, self.N_ba * shape, body, self.c_Na, "psi_cp,Na")
        return case.force(
            "N_ag", case.with_psi_a(N_ag, True), _("Nominal bond strength"), clause
        ), zone


def _bond(case: Basis) -> Iterator[Mode]:
    adhesive = Adhesive(case)
    for body in bodies(case.plan, case.pull, case.mm(adhesive.c_Na)):
        N_ua = case.group_tension(body.anchors)
        N_ag, zone = adhesive.strength(body)
        yield Mode(N_ua, case.design("N_ag", N_ag, case.phi_concrete(failures.BOND)), zone)


def _sustained(case: Basis) -> None:
    """A limit of its own, which does not enter the interaction."""
    id, title, clause = "sustained-bond", _("Bond under sustained load"), case.cite("17.5.2.2", 1)
    try:
        if not case.has_tension:
            raise needless(failures.NO_TENSION, clause)
        N_ba = case.with_psi_a(Adhesive(case).N_ba, True)
        phi_N_ba = case.design("N_ba", N_ba, case.phi_concrete(failures.BOND))
    except Unchecked as unchecked:
        case.c.state(id, title, unchecked.override)
        return
    index = case.most_pulled
    sustained = case.m.alpha_sus * case.anchor_tension(index)
    N_ua_s = case.force("N_ua,s", sustained, _("Sustained tension"), clause)
    limit = case.force("N_sus", 0.55 * phi_N_ba, _("Limit of the sustained tension"), clause)
    case.c.check(id, title, N_ua_s, limit, case.units.force, clause, location=named((index,)))


def _blowouts(case: Basis) -> Iterator[Mode]:
    """Each row, and each of its anchors alone."""
    near_edges = list(geometry.near_edges(case, 0.4 * case.member.h_ef - SLACK))
    if not near_edges:
        raise needless(_("No anchor in tension is nearer to an edge than 0.4 hef."))
    for edge, near in near_edges:
        gap = 6 * case.plan.distance(edge, near) - SLACK
        rows = [row for row in clusters(case.plan, edge, near, gap) if len(row) > 1]
        if rows:
            case.c.note(_SINGLY)
        for anchors in (*rows, *((index,) for index in near)):
            yield _blowout(case, edge, anchors)


def _blowout(case: Basis, edge: Edge, anchors: Anchors) -> Mode:
    N_ua, clause = case.group_tension(anchors), case.cite("17.6.4.1")
    c_1 = geometry.edge_distance(case, edge, anchors, "c_1")
    N_0 = case.k.k_sb * c_1 * sqrt(case.A_brg) * case.lambda_a * sqrt(case.f_c)
    N_sb = case.force("N_sb,0", N_0, _("Blow-out resistance of one anchor"), clause)
    at = case.plan.coordinates(1 - edge.axis, anchors)
    symbol = "N_sbg" if len(anchors) > 1 else "N_sb"
    if at[-1] - at[0] > SLACK:
        s = case.length("s", at[-1] - at[0], _("Between the outer anchors of the row"))
        N_sb, clause = (1 + s / (6 * c_1)) * N_sb, case.cite("17.6.4.2")
    elif (c_2 := geometry.side_distance(case, edge, anchors)) is not None:
        N_sb, clause = (1 + clamp(c_2 / c_1, 1, 3)) / 4 * N_sb, case.cite("17.6.4.1.1")
    N_sb = case.force(symbol, case.with_psi_a(N_sb, True), NOMINAL, clause)
    zone = shared.blow_out_zone(case, edge, anchors, 3 * case.mm(c_1))
    return Mode(N_ua, case.design(symbol, N_sb, case.phi_concrete(failures.BLOW_OUT)), zone)

"""EN 1992-4:2018, 7.2.1.3 to 7.2.1.8: resistance in tension."""

from collections.abc import Iterable, Iterator
from functools import reduce
from operator import mul
from typing import NamedTuple

from shearkey.calc import (
    PI,
    Clause,
    Numbers,
    Truth,
    Value,
    maximum,
    minimum,
    not_applicable,
    not_required,
    sqrt,
    where,
)
from shearkey.mechanics.anchor_plan import (
    SLACK,
    Anchors,
    Edge,
    clusters,
    lines,
    mean_spacing,
    widest_gap,
)
from shearkey.mechanics.breakout_bodies import Body
from shearkey.mechanics.plate_tension import PlateTension
from shearkey.standards.en1992_4 import EN1992_4
from shearkey.standards.en1992_4.factors import CHARACTERISTIC
from shearkey.standards.en1992_4.scope import CLAUSES, EnSite
from shearkey.standards.terms import anchor_bodies
from shearkey.standards.terms.anchor_bodies import BodySymbols, plan_factors
from shearkey.standards.terms.anchors import (
    BOND_HALF_WIDTH,
    CRACKING,
    HALF_WIDTH,
    ONE_ANCHOR,
    ONE_BLOW_OUT,
    Later,
    Resisted,
    Site,
    Unchecked,
    head_area,
    lacking,
    needless,
)
from shearkey.text import _

CUT_THREADS = EN1992_4.unverified(
    "7.2.1.3", _("Cut threads take 0.85 of the steel resistance, as in EN 1993-1-8 3.6.1(3).")
)
SPLITTING_FORCE = EN1992_4.unverified(
    "7.2.1.7",
    _(
        "The splitting force is 0.5 of the tension for bonded anchors, 1.0 for undercut anchors "
        "and screws, 1.5 for torque-controlled and 2.0 for displacement-controlled anchors."
    ),
)
SPLITTING = EN1992_4("7.2.1.7", 2)
REFERENCE_CONCRETE = 20.0
"""MPa. An assessment's pull-out and bond values are for this strength."""
_K_4 = {"undercut": 1.0, "screw": 1.0, "torque": 1.5, "displacement": 2.0}
_CONE_SYMBOLS = BodySymbols("A_c,N", "A^0_c,N", "psi_s,N", "psi_ec,N")
_BOND_SYMBOLS = BodySymbols("A_p,N", "A^0_p,N", "psi_s,Np", "psi_ec,Np")
_SPLITTING_SYMBOLS = BodySymbols("A_c,sp", "A^0_c,sp", "psi_s,sp", "psi_ec,sp")
_GROUP = _("Factor for the group")


def by_cracking(site: Site, symbol: str, cracked: float, uncracked: float, clause: Clause) -> Value:
    is_cracked = site.anchor.cracked
    return site.factor(symbol, cracked if is_cracked else uncracked, CRACKING[is_cracked], clause)


def for_thread(site: Site, resistance: Value, cut_threads: bool) -> Value:
    if not cut_threads:
        return resistance
    return site.factor("k_th", 0.85, _("Factor for cut threads"), CUT_THREADS) * resistance


def N_Rk_s(site: Site, *, A_s: Value, cut_threads: bool) -> Value:
    """7.2.1.3, steel."""
    N_Rk = for_thread(site, A_s * site.anchor.f_uk, cut_threads)
    return site.force("N_Rk,s", N_Rk, CHARACTERISTIC, CLAUSES.steel_tension)


def k_1_cast_in(site: Site) -> Value:
    return by_cracking(site, "k_1", 8.9, 12.7, CLAUSES.cone)


def N0_Rk_c(site: EnSite, *, k_1: Value, h_ef: Value) -> Value:
    N_0 = k_1 * sqrt(site.f_ck) * h_ef**1.5
    return site.force("N^0_Rk,c", N_0, ONE_ANCHOR, EN1992_4("(7.2)", 2))


def N_Rk_c(site: EnSite, body: Body, h_ef: Value, k_1: Later, further: Iterable[Value]) -> Resisted:
    """7.2.1.4, the cone. `further` are factors such as ψ_M,N."""
    depth = anchor_bodies.cone_depth(site, body, h_ef, EN1992_4("7.2.1.4(8)", 2))
    N_0 = N0_Rk_c(site, k_1=k_1(), h_ef=depth)
    c_cr = site.length("c_cr,N", 1.5 * depth, HALF_WIDTH, CLAUSES.cone)
    shape, zone = plan_factors(site, body, c_cr, _CONE_SYMBOLS, CLAUSES.cone)
    N_Rk = reduce(mul, further, N_0 * shape * site.psi_re_N)
    title = _("Characteristic cone resistance")
    return site.force("N_Rk,c", N_Rk, title, EN1992_4("(7.1)", 2)), zone


def psi_M_N(site: Site, plate: PlateTension, *, z: Later) -> Value:
    clause = EN1992_4("(7.7)", 2)
    if site.plan.edge_distance(site.plan.anchors) < 1.5 * site.mm(site.anchor.h_ef) - SLACK:
        return site.factor("psi_M,N", 1.0, _("No credit for compression near an edge"), clause)
    if site.c.alike(plate.compression < (0.8 - 1e-9) * plate.total):
        title = _("No credit: compression below 0.8 of the tension")
        return site.factor("psi_M,N", 1.0, title, clause)
    return anchor_bodies.compression_factor(site, z(), "psi_M,N", clause)


def N_Rk_p_headed(site: EnSite, *, A_h: Later) -> Value:
    """7.2.1.5, pull-out."""
    clause = EN1992_4("(7.11)", 2)
    N_Rk = by_cracking(site, "k_2", 7.5, 10.5, clause) * A_h() * site.f_ck
    return site.force("N_Rk,p", N_Rk, CHARACTERISTIC, clause)


def N_Rk_p_assessed(site: Site, in_this_concrete: Value) -> Value:
    return site.force("N_Rk,p", in_this_concrete, CHARACTERISTIC, CLAUSES.pull_out)


def bearing_area(site: Site, shape: str, d_h: Value, t_h: Value) -> Value:
    """A thin head counts only near the shank."""
    d, clause = site.anchor.d, EN1992_4("(7.12)", 2)
    d_h = site.length("d_h,ef", minimum(d_h, 6 * t_h + d), _("Head size that counts"), clause)
    return site.area("A_h", head_area(shape, d_h=d_h, d=d), _("Bearing area of head"), clause)


class Adhesive(NamedTuple):
    """What the bond of every group starts from."""

    tau_Rk: Value
    N_0: Value
    s_cr: Value
    c_cr: Value


def require_uniform_bond(site: Site) -> None:
    if site.anchor.h_ef > 20 * site.anchor.d + SLACK:
        reason = _("Uniform bond is assumed only up to an embedment of 20 diameters.")
        raise Unchecked(not_applicable(True, reason))


def adhesive(
    site: Site, *, tau_Rk: Value, tau_Rk_ucr: Value, alpha_sus: Value, psi_0: "Value | None"
) -> Adhesive:
    """7.2.1.6, bond. `tau_Rk` is for this concrete, and `tau_Rk_ucr` for the reference one."""
    d, h_ef, clause = site.anchor.d, site.anchor.h_ef, CLAUSES.bond
    tau_Rk = site.stress("tau_Rk", tau_Rk, _("Bond strength in this concrete"), clause)
    sustained = EN1992_4("7.2.1.6", 1)
    psi_0 = psi_0 or site.factor("psi^0_sus", 0.6, _("Sustained bond factor"), sustained)
    factor = where(alpha_sus <= psi_0, 1.0, psi_0 + 1 - alpha_sus)
    psi_sus = site.factor("psi_sus", factor, _("Factor for sustained load"), sustained)
    N_0 = site.force("N^0_Rk,p", psi_sus * tau_Rk * (PI * d) * h_ef, ONE_ANCHOR, clause)
    spacing = minimum(7.3 * d * sqrt(psi_sus * tau_Rk_ucr), 3 * h_ef)
    s_cr = site.length("s_cr,Np", spacing, _("Critical spacing for bond"), clause)
    return Adhesive(tau_Rk, N_0, s_cr, site.length("c_cr,Np", s_cr / 2, BOND_HALF_WIDTH, clause))


def N_Rk_p_bonded(site: EnSite, bond: Adhesive, body: Body, *, k_1: Later) -> Resisted:
    shape, zone = plan_factors(site, body, bond.c_cr, _BOND_SYMBOLS, CLAUSES.bond)
    N_Rk = bond.N_0 * shape * _psi_g_Np(site, bond, body.anchors, k_1) * site.psi_re_N
    title = _("Characteristic bond resistance")
    return site.force("N_Rk,p", N_Rk, title, EN1992_4("(7.13)", 2)), zone


def _psi_g_Np(site: EnSite, bond: Adhesive, anchors: Anchors, k_1: Later) -> Value:
    d, h_ef, clause = site.anchor.d, site.anchor.h_ef, CLAUSES.bond
    if len(anchors) == 1:
        return site.factor("psi_g,Np", 1.0, _GROUP, clause)
    n = site.factor("n", len(anchors), _("Anchors in the group"), None)
    limit = k_1() * sqrt(h_ef * site.f_ck) / (PI * d)
    tau_c = site.stress("tau_Rk,c", limit, _("Bond stress at cone failure"), clause)
    close = maximum(sqrt(n) - (sqrt(n) - 1) * (bond.tau_Rk / tau_c) ** 1.5, 1)
    psi_0 = site.factor("psi^0_g,Np", close, _("Factor for a close group"), clause)
    spacing = mean_spacing(site.plan, anchors)
    s = site.measured("s", spacing, _("Mean spacing"), EN1992_4("7.2.1.6", 1))
    factor = maximum(psi_0 - sqrt(s / bond.s_cr) * (psi_0 - 1), 1)
    return site.factor("psi_g,Np", factor, _GROUP, clause)


def require_splitting_risk(
    site: Site, pulled: Anchors, *, has_bars: bool, h_min: "Value | None", c_cr: "Value | None"
) -> None:
    """7.2.1.7, splitting. Raises Unchecked where no resistance is to be found."""
    if has_bars and site.anchor.cracked:
        raise needless(_("The concrete is cracked, and bars take the splitting force."))
    c = site.least_edge_distance(pulled)
    if h_min is None or (c_cr is None and c is not None):
        reason = _(
            "Enter the product's splitting edge distance and least member depth; or, in cracked "
            "concrete, let bars control splitting."
        )
        raise lacking(reason)
    is_clear: Truth = site.anchor.h >= h_min
    if c is not None and c_cr is not None:
        is_clear = is_clear & (c >= (1.2 * c_cr if site.plan.anchors[1:] else c_cr))
    if is_clear:
        reason = _("The edges are far enough and the member is deep enough.")
        raise Unchecked(not_required(is_clear, reason))


def N0_Rk_sp(site: EnSite, *, N_Rk_p: Value, k_1: Value) -> Value:
    least = minimum(N_Rk_p, N0_Rk_c(site, k_1=k_1, h_ef=site.anchor.h_ef))
    return site.force("N^0_Rk,sp", least, ONE_ANCHOR, SPLITTING)


def N_Rk_sp(site: EnSite, body: Body, *, N_0: Value, c_cr: Value, h_min: Value) -> Resisted:
    shape, zone = plan_factors(site, body, c_cr, _SPLITTING_SYMBOLS, SPLITTING)
    N_Rk = N_0 * shape * site.psi_re_N * _psi_h_sp(site, body, h_min)
    return site.force("N_Rk,sp", N_Rk, CHARACTERISTIC, EN1992_4("(7.23)", 2)), zone


def _psi_h_sp(site: Site, body: Body, h_min: Value) -> Value:
    limits = [(site.anchor.h / h_min) ** (2 / 3)]
    if (c := site.least_edge_distance(body.anchors)) is not None:
        limits.append(maximum(((site.anchor.h_ef + 1.5 * c) / h_min) ** (2 / 3), 1))
    title = _("Factor for the member's depth")
    return site.factor("psi_h,sp", minimum(*limits, 2), title, EN1992_4("(7.24)", 2))


def A_s_sp(site: Site, N_Ed: Later, *, f_yd_re: Later) -> Value:
    """The bars that take the splitting force."""
    source = SPLITTING if site.anchor.is_cast_in else SPLITTING_FORCE
    share, title = _K_4.get(site.anchor.kind, 0.5), _("Splitting force over tension")
    area = site.factor("k_4", share, title, source) * N_Ed() / f_yd_re()
    return site.area("A_s,sp,req", area, _("Area of splitting bars required"), SPLITTING)


def blow_out_rows(site: Site, pulled: Anchors) -> Iterator[tuple[Edge, Anchors, Value]]:
    """7.2.1.8, blow-out: each row that can, with its edge and c_1."""
    found = list(anchor_bodies.near_edges(site, pulled, 0.5 * site.mm(site.anchor.h_ef) + SLACK))
    if not found:
        raise needless(_("No anchor in tension is within 0.5 hef of an edge."))
    for edge, near in found:
        c_1 = site.edge_distance(edge, near)
        for row in clusters(site.plan, edge, near, 4 * site.mm(c_1) + SLACK):
            yield edge, row, c_1


def N_Rk_cb(
    site: EnSite, edge: Edge, row: Anchors, *, c_1: Value, e_N: Numbers, A_h: Value
) -> tuple[Value, float]:
    """With the half-width of the body."""
    along, reach, clause = 1 - edge.axis, 2 * c_1, CLAUSES.blow_out
    N_0 = by_cracking(site, "k_5", 8.7, 12.2, clause) * c_1 * sqrt(A_h) * sqrt(site.f_ck)
    N_0 = site.force("N^0_Rk,cb", N_0, ONE_BLOW_OUT, clause)
    below = minimum(reach, site.anchor.h - site.anchor.h_ef)
    area = anchor_bodies.covered(site, along, row, reach) * (reach + below)
    A = site.area("A_c,Nb", area, anchor_bodies.AREA, clause)
    A_0 = site.area("A^0_c,Nb", (4 * c_1) ** 2, anchor_bodies.BASIC_AREA, clause)
    c_2 = site.side_distance(edge, row)
    psi_s = anchor_bodies.edge_factor(site, c_2, reach, "psi_s,Nb", clause)
    psi_g = _psi_g_Nb(site, lines(site.plan.coordinates(along, row)), c_1)
    psi_ec = anchor_bodies.offset_factor(site, e_N, reach, "psi_ec,Nb", clause)
    N_Rk = N_0 * (A / A_0) * psi_s * psi_g * psi_ec
    return site.force("N_Rk,cb", N_Rk, CHARACTERISTIC, clause), site.mm(reach)


def _psi_g_Nb(site: Site, positions: list[float], c_1: Value) -> Value:
    """Anchors that stand behind one another count once."""
    factor: Value = 1.0
    if len(positions) > 1:
        n = site.factor("n", len(positions), _("Anchors along the edge"), None)
        s_2 = site.measured("s_2", widest_gap(positions), _("Largest spacing"))
        factor = maximum(sqrt(n) + (1 - sqrt(n)) * s_2 / (4 * c_1), 1)
    return site.factor("psi_g,Nb", factor, _GROUP, CLAUSES.blow_out)

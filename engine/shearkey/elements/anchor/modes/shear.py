"""Failure in shear: steel, pry-out and each concrete edge."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from shearkey.calc import Value, value_of
from shearkey.elements.anchor.modes import failures
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.mechanics.anchor_plan import Edge
from shearkey.mechanics.breakout_bodies import PlanZone, bodies, cones
from shearkey.standards.terms.anchor_bodies import breakouts
from shearkey.standards.terms.anchors import Mode, Sharing, V_Rk_s_M
from shearkey.text import _

_FARTHER = _("Move away from the edge, or add anchor reinforcement.")


def check_shear(case: AnchorCode) -> None:
    member, clauses, edges = case.member, case.clauses, case.plan.edges
    clause = clauses.bent_shear if case.has_lever_arm() else clauses.steel_shear
    case.verify(failures.STEEL_SHEAR, clause, _steel(case))
    case.verify(failures.PRY_OUT, clauses.pry_out, _pry_outs(case))
    for edge in edges:
        modes = _edge_failures(case, edge)
        case.verify(failures.EDGE[edge], clauses.edge, modes, case.edge_limits(), _FARTHER)
    case.remark_on_shear()
    if member.shear_bars != "none":
        case.check_shear_legs(list(filter(member.has_bars_at, edges)) if case.has_shear else [])


def most_sheared(
    case: AnchorCode, sharings: Sequence[Sharing], severity: Callable[[float, float], float]
) -> tuple[int, Value]:
    """The worst anchor in shear, given its axial force and shear in N; and that shear."""
    sharing, index = max(
        ((each, i) for each in sharings for i in case.plan.anchors if each.forces[i]),
        key=lambda at: round(severity(abs(case.tension.forces[at[1]]), at[0].forces[at[1]]), 10),
    )
    return index, case.anchor_shear(index, sharing.forces, sharing.clause)


def _steel(case: AnchorCode) -> Iterator[Mode]:
    """Plain shear counts with a lever arm too: over a very short one, bending would allow more."""
    sharings, plain = case.sharings(), case.steel_in_shear()
    index, V_Ed = most_sheared(case, sharings, lambda _N, V: V / 1e6)
    yield Mode(V_Ed, plain, PlanZone((index,)))
    if not case.has_lever_arm():
        return
    M_0, N_Rd = case.steel_in_bending(), case.N_Rd_s
    most = float(value_of(N_Rd)) * case.units.force.factor
    index, V_Ed = most_sheared(case, sharings, lambda N, V: V / most / max(1 - N / most, 1e-12))
    N_Ed = partial(case.anchor_tension, index) if case.tension.forces[index] else None
    V_Rk = V_Rk_s_M(case.site, case.fixture, case.clauses.lever_arm, M_0=M_0, N_Ed=N_Ed, N_Rd=N_Rd)
    yield Mode(V_Ed, case.design(failures.STEEL_SHEAR, V_Rk), PlanZone((index,)))


def _pry_outs(case: AnchorCode) -> Iterator[Mode]:
    member, plan, factor = case.member, case.plan, case.pry_out_factor()
    resisting = [(b, case.cone_of(b, case.m.h_ef)) for b in cones(plan, case.pry, member.h_ef)]
    if member.anchor_type == "bonded":
        bond = case.bond()
        bonded = bodies(plan, case.pry, case.site.mm(bond.half_width))
        resisting += [(body, bond.resistance(body)) for body in bonded]
    for body, (in_tension, zone) in resisting:
        yield case.pry_out(body, factor, in_tension, zone)


def _edge_failures(case: AnchorCode, edge: Edge) -> Iterator[Mode]:
    for row in case.rows_at(edge):
        yield from map(case.edge_failure, breakouts(case.site, row, case.clauses.narrow_edge))

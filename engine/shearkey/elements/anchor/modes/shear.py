"""Failure in shear: steel, pry-out and each concrete edge."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from shearkey.calc import Array, Value, anywhere, minimum, value_of, where
from shearkey.elements.anchor.model.picking import Index, at_anchor, first_largest, of_anchor
from shearkey.elements.anchor.modes import failures
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.mechanics.anchor_plan import Edge
from shearkey.mechanics.breakout_bodies import bodies, cones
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
    case: AnchorCode, sharings: Sequence[Sharing], severity: Callable[[Array, Array], Array]
) -> tuple[Index, Value]:
    """The worst anchor in shear, given its axial force and shear in N; and that shear."""
    V = np.concatenate([each.forces for each in sharings])
    N = np.concatenate([case.tension.forces] * len(sharings))
    worst = first_largest(np.where(V > 0, severity(N, V), -1), 10)
    if isinstance(worst, np.ndarray) or not case.c.recording:
        return worst % len(case.plan.points), of_anchor(V, worst) / case.units.force.factor
    sharing, index = divmod(worst, len(case.plan.points))
    return index, case.anchor_shear(index, *sharings[sharing])


def _steel(case: AnchorCode) -> Iterator[Mode]:
    """Plain shear counts with a lever arm too: over a very short one, bending would allow more."""
    sharings, plain = case.sharings(), case.steel_in_shear()
    index, V_Ed = most_sheared(case, sharings, lambda _N, V: V / 1e6)
    yield Mode(V_Ed, plain, at_anchor(index))
    if not case.has_lever_arm():
        return
    M_0, N_Rd = case.steel_in_bending(), case.N_Rd_s
    N_c = minimum(N_Rd, case.N_b_Rd) if case.has_compressed_anchors else N_Rd
    pulled, pushed = (value_of(limit) * case.units.force.factor for limit in (N_Rd, N_c))

    def severity(N: Array, V: Array) -> Array:
        spare: Array = np.maximum(1 - np.maximum(N / pulled, -N / pushed), 1e-12)
        return V / float(pulled) / spare

    index, V_Ed = most_sheared(case, sharings, severity)
    force = of_anchor(case.tension.forces, index)
    N_Ed, N_Rd = (
        partial(case.anchor_tension, index) if anywhere(force) else None,
        where(force < 0, N_c, N_Rd),
    )
    V_Rk = V_Rk_s_M(case.site, case.fixture, case.clauses.lever_arm, M_0=M_0, N_Ed=N_Ed, N_Rd=N_Rd)
    yield Mode(V_Ed, case.design(failures.STEEL_SHEAR, V_Rk), at_anchor(index))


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

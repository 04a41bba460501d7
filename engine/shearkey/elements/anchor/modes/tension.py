"""Failure in tension: steel, cone, pull-out or bond, and blow-out."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from shearkey.calc import Clause, Value
from shearkey.elements.anchor.model.picking import at_anchor, first_largest, named
from shearkey.elements.anchor.modes import failures
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.failures import Failure
from shearkey.mechanics.breakout_bodies import Body, bodies, cones
from shearkey.standards.terms.anchors import Later, Mode, Resisted, Unchecked, idle, needless
from shearkey.text import _

_DEEPER = _("Go deeper, move away from the edges, or add anchor reinforcement.")


def check_tension(case: AnchorCode) -> None:
    member, clauses = case.member, case.clauses
    case.verify(failures.STEEL_TENSION, clauses.steel_tension, _steel(case))
    case.verify(failures.CONE, clauses.cone, _cones(case), advice=_DEEPER)
    if member.anchor_type == "bonded":
        case.verify(failures.BOND, clauses.bond, _bond(case))
    else:
        advice = _("Use a larger or thicker head.") if member.has_head else None
        case.verify(failures.PULL_OUT, clauses.pull_out, _pull_out(case), advice=advice)
    case.check_own_tension_modes()
    if member.can_blow_out:
        case.verify(failures.BLOW_OUT, clauses.blow_out, case.blow_outs())
    if member.tension_bars:
        case.check_tension_legs()


def on_most_pulled(case: AnchorCode, capacity: Value) -> Iterator[Mode]:
    yield Mode(case.anchor_tension(case.most_pulled), capacity, at_anchor(case.most_pulled))


def on_groups(
    case: AnchorCode, failure: Failure, groups: Iterable[Body], resist: Callable[[Body], Resisted]
) -> Iterator[Mode]:
    for body in groups:
        N_Ed, (N_Rk, zone) = case.group_tension(body.anchors), resist(body)
        yield Mode(N_Ed, case.design(failure, N_Rk), zone)


def _steel(case: AnchorCode) -> Iterator[Mode]:
    index = first_largest(abs(case.tension.forces), 3)
    N_Ed, proof = case.anchor_tension(index), tuple(case.equilibrium())
    yield Mode(N_Ed, case.N_Rd_s, at_anchor(index), proof)


def _cones(case: AnchorCode) -> Iterator[Mode]:
    if case.member.tension_bars:
        raise needless(failures.REPLACED, case.clauses.legs_for_cone)
    cone = partial(case.cone_of, h_ef=case.m.h_ef, credit=True)
    yield from on_groups(case, failures.CONE, cones(case.plan, case.pull, case.member.h_ef), cone)


def check_cone_from_leg_ends(case: AnchorCode, depth: Value, clause: Clause) -> None:
    groups = cones(case.plan, case.pull, case.site.mm(depth))
    modes = on_groups(case, failures.CONE, groups, partial(case.cone_of, h_ef=depth))
    advice = _("Lap the legs with the member's bars, or take them deeper.")
    case.verify(failures.CONE_BELOW_BARS, clause, modes, advice=advice)


def _pull_out(case: AnchorCode) -> Iterator[Mode]:
    yield from on_most_pulled(case, case.design(failures.PULL_OUT, case.pull_out()))


def _bond(case: AnchorCode) -> Iterator[Mode]:
    bond = case.bond()
    groups = bodies(case.plan, case.pull, case.site.mm(bond.half_width))
    yield from on_groups(case, failures.BOND, groups, bond.resistance)


def check_sustained_bond(
    case: AnchorCode, clause: Clause, compared: Callable[[Later], tuple[Value, Value]]
) -> None:
    """A limit of its own, outside the interaction. `compared` is given the largest tension."""
    id, title, index = "sustained-bond", _("Bond under sustained load"), case.most_pulled
    try:
        if not case.has_tension:
            raise idle(failures.NO_TENSION, clause)
        demand, limit = compared(partial(case.anchor_tension, index))
    except Unchecked as unchecked:
        case.c.state(id, title, unchecked.override)
    else:
        place = named(at_anchor(index).anchors)
        case.c.check(id, title, demand, limit, case.units.force, clause, location=place)


def check_splitting_bars(
    case: AnchorCode, clause: Clause, needed: Callable[[Later], Value]
) -> None:
    """`needed` is given the whole tension."""
    id, title = "splitting-bars", _("Splitting bars")
    if case.has_tension:
        area = needed(lambda: case.N_g)
        case.c.check(id, title, area, case.m.A_s_sp, case.units.area, clause)
    else:
        case.c.state(id, title, idle(failures.NO_TENSION, clause).override)

"""Tension with shear."""

from collections.abc import Callable

from shearkey.calc import Clause, Override, Value, assumption, not_required, not_verified, value_of
from shearkey.elements.anchor.model.load_case import named
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.failures import (
    STEEL_SHEAR,
    STEEL_TENSION,
    Action,
    Failure,
    is_not_steel,
    is_steel,
)
from shearkey.elements.anchor.modes.shear import most_sheared
from shearkey.mechanics.breakout_bodies import PlanZone
from shearkey.standards.terms.anchors import SUM, steel_sum
from shearkey.text import Text, _
from shearkey.units import ONE

_PLAIN_INTERACTION = assumption(
    _("An anchor with a lever arm must also meet the steel interaction as if it had none.")
)
_ONE_ACTION = not_required(True, _("Tension and shear do not act together."))


def waiting(case: AnchorCode, counts: Callable[[Failure], bool]) -> list[Override]:
    """An interaction is no better known than the modes that enter it."""
    return [
        not_verified(True, _("It rests on “{check}”, which is not verified.", check=failure.title))
        for failure in case.unverified
        if counts(failure)
    ][:1]


def largest_ratios(
    case: AnchorCode, id: str, title: Text, clause: Clause, counts: Callable[[Failure], bool]
) -> tuple[Value, Value] | None:
    """β_N and β_V. None, with the check's state given, if there is nothing to combine."""
    pulled = any(case.tension.forces) if counts(STEEL_TENSION) else case.has_tension
    tension, shear = (case.governing(action, counts) for action in Action)
    if tension is None or shear is None:
        unknown = waiting(case, counts) if pulled and case.has_shear else []
        case.c.state(id, title, [*unknown, _ONE_ACTION][0]._replace(clause=clause))
        return None
    case.zones[id] = case.found[tension].zone
    return ratio(case, "beta_N", tension, clause), ratio(case, "beta_V", shear, clause)


def ratio(case: AnchorCode, symbol: str, failure: Failure, clause: Clause) -> Value:
    mode, title = case.found[failure], _("Largest ratio: {check}", check=failure.title)
    return case.site.factor(symbol, mode.demand / mode.capacity, title, clause)


def check_steel_sum(case: AnchorCode, clause: Clause) -> None:
    """Anchor by anchor, against plain shear: bending over a lever arm has its own allowance."""
    id, title = "interaction-steel", _("Interaction, steel")
    if largest_ratios(case, id, title, clause, is_steel) is None:
        return
    plain, *bent = case.tried[STEEL_SHEAR.id]
    case.c.note(_PLAIN_INTERACTION, bool(bent))
    N_Rd, V_Rd = case.found[STEEL_TENSION].capacity, plain.capacity
    N_0, V_0 = (max(value_of(limit), 1e-9) * case.units.force.factor for limit in (N_Rd, V_Rd))
    index, V = most_sheared(case, case.sharings(), lambda N, V: (N / N_0) ** 2 + (V / V_0) ** 2)
    terms = steel_sum(case.anchor_tension(index) / N_Rd, V / V_Rd)
    unsheared = case.found[STEEL_TENSION]
    if unsheared.ratio**2 > value_of(terms) * (1 + 1e-9):
        index, terms = unsheared.zone.anchors[0], steel_sum(unsheared.demand / N_Rd)
    case.zones[id] = PlanZone((index,))
    beta = case.site.factor("beta_s", terms, SUM, clause)
    case.c.check(id, title, beta, 1.0, ONE, clause, location=named((index,)))


def check_concrete_sum(
    case: AnchorCode, clause: Clause, combined: Callable[[Value, Value], Value]
) -> None:
    id, title = "interaction-concrete", _("Interaction, concrete")
    if ratios := largest_ratios(case, id, title, clause, is_not_steel):
        unless = waiting(case, is_not_steel)
        case.c.check(id, title, combined(*ratios), 1.0, ONE, clause, unless=unless)

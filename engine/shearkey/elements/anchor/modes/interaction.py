"""Tension with shear."""

from collections.abc import Callable, Sequence

import numpy as np

from shearkey.calc import (
    Clause,
    Override,
    Value,
    assumption,
    not_loaded,
    not_verified,
    value_of,
    where,
)
from shearkey.elements.anchor.model.picking import at_anchor, named
from shearkey.elements.anchor.modes import failures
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
from shearkey.standards.terms.anchors import SUM, steel_sum
from shearkey.text import Text, _
from shearkey.units import ONE

_PLAIN_INTERACTION = assumption(
    _("An anchor with a lever arm must also meet the steel interaction as if it had none.")
)
_ONE_ACTION = not_loaded(True, _("Tension and shear do not act together."))


def waiting(case: AnchorCode, counts: Callable[[Failure], bool]) -> list[Override]:
    """An interaction is no better known than the modes that enter it."""
    return [
        not_verified(
            True, _("It rests on “{check}”, which is not verified.", check=case.title_of(failure))
        )
        for failure in case.unverified
        if counts(failure)
    ][:1]


def largest_ratios(
    case: AnchorCode, id: str, title: Text, clause: Clause, counts: Callable[[Failure], bool]
) -> tuple[Value, Value] | None:
    """β_N and β_V. None, with the check's state given, if there is nothing to combine."""
    pulled = case.has_axial_force if counts(STEEL_TENSION) else case.has_tension
    tension, shear = (case.counted(action, counts) for action in Action)
    if not (tension and shear):
        unknown = waiting(case, counts) if pulled and case.has_shear else []
        case.c.state(id, title, [*unknown, _ONE_ACTION][0]._replace(clause=clause))
        return None
    case.zones[id] = failures.worst(case.found[each] for each in tension).zone
    return ratio(case, "beta_N", tension, clause), ratio(case, "beta_V", shear, clause)


def ratio(case: AnchorCode, symbol: str, among: Sequence[Failure], clause: Clause) -> Value:
    """The largest."""
    modes = [case.found[failure] for failure in among]
    index = failures.worst_of(modes)
    mode = failures.chosen(modes, index)
    title = _("Largest ratio: {check}", check=case.title_of(among[int(np.max(index))]))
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
    governs = unsheared.ratio**2 > value_of(terms) * (1 + 1e-9)
    terms = where(governs, steel_sum(unsheared.demand / N_Rd), terms)
    zone = case.zones[id] = at_anchor(index + governs * (unsheared.zone.anchors[0] - index))
    beta = case.site.factor("beta_s", terms, SUM, clause)
    case.c.check(id, title, beta, 1.0, ONE, clause, location=named(zone.anchors))


def check_concrete_sum(
    case: AnchorCode, clause: Clause, combined: Callable[[Value, Value], Value]
) -> None:
    id, title = "interaction-concrete", _("Interaction, concrete")
    if ratios := largest_ratios(case, id, title, clause, is_not_steel):
        unless = waiting(case, is_not_steel)
        case.c.check(id, title, combined(*ratios), 1.0, ONE, clause, unless=unless)

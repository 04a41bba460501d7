"""An earthquake under ACI 318, where the anchors' steel must yield before the concrete fails."""

from collections.abc import Callable

from shearkey.calc import Value, fails, maximum, not_loaded, not_verified
from shearkey.elements.anchor.modes import failures
from shearkey.elements.anchor.modes.catalogue import EARTHQUAKE
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.failures import Action, DetailingRule, Failure
from shearkey.elements.anchor.modes.interaction import waiting
from shearkey.standards.aci318 import anchor_earthquake
from shearkey.standards.aci318.anchor_design import AciSite
from shearkey.text import _
from shearkey.units import ONE

_STRETCH = DetailingRule("ductile-stretch", _("Stretch length"))


def check_ductility(
    case: AnchorCode, site: AciSite, N_sa: Callable[[], Value], factors: Callable[[Failure], float]
) -> None:
    """`factors` is what a mode's nominal strength was multiplied by."""
    c, m, clause = case.c, case.m, anchor_earthquake.ductile_clause(site)
    if not (case.is_earthquake and case.has_tension):
        c.state(
            EARTHQUAKE.id, EARTHQUAKE.title, not_loaded(True, _("No earthquake pulls the anchors."))
        )
        return
    others = case.counted(Action.TENSION, failures.is_not_steel)
    unknown = waiting(case, lambda failure: failure.action is Action.TENSION)
    if failures.STEEL_TENSION in case.found and others:
        steel = anchor_earthquake.steel_ratio(
            site, N_ua=case.anchor_tension(case.most_pulled), N_sa=N_sa()
        )
        ratios = (
            anchor_earthquake.concrete_ratio(
                site,
                case.title_of(each),
                N_ua=case.found[each].demand,
                strength=case.found[each].capacity,
                factors=factors(each),
            )
            for each in others
        )
        advice = _("Use weaker or thinner anchors, a deeper embedment, or anchor reinforcement.")
        compared = EARTHQUAKE.id, EARTHQUAKE.title, maximum(*ratios), steel, ONE, clause
        c.check(*compared, unless=unknown, detailing=True, advice=advice)
    else:
        c.state(EARTHQUAKE.id, EARTHQUAKE.title, unknown[0])
    reason = _("The steel needs an elongation of 14 % and a reduction of area of 30 %.")
    c.state("ductile-steel", _("Ductile steel"), fails(m.ductility != "high", reason, clause))
    if m.stretch:
        case.detail(_STRETCH, anchor_earthquake.least_stretch(site), m.stretch, clause)
    else:
        c.state(
            _STRETCH.id, _STRETCH.title, not_verified(True, _("Enter the stretch length."), clause)
        )
    if not m.fully_threaded:
        rule = DetailingRule("ductile-thread", _("Tensile over yield strength"), case.units.stress)
        case.detail(rule, anchor_earthquake.least_f_uta(site), m.f_uk, clause)
    c.note(_("Where the load reverses, the stretch length must be held against buckling."))

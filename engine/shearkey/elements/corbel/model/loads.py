"""From the loads entered to the V and H that a method designs for."""

from shearkey.calc import Calc, Clause, Value, assumption, maximum, not_verified
from shearkey.elements.corbel.inputs import Loads
from shearkey.elements.corbel.inputs.options import PRODUCTION
from shearkey.elements.corbel.inputs.seat import is_by_code
from shearkey.elements.corbel.model.section import CorbelSection
from shearkey.standards.terms.bounds import Bound
from shearkey.text import _
from shearkey.units import ONE, N, Quantity

_LEAST_H = assumption(
    _("H is not taken below the least H/V entered (0.2 is usual), and an inward H counts as zero.")
)
_RESTRAINED = assumption(_("The least H/V is meant for a bearing that can slide or deform."))
_INCLUDED = assumption(_("The loads are taken to include γn, so it is not applied again."))
_USUAL_H_RATIO = 0.2
_VERTICAL = _("Design vertical load")


def as_entered(c: Calc, s: CorbelSection, loads: Loads) -> tuple[Value, Value]:
    f = c.symbols(loads, s.u)
    check_restraint(c, s, maximum(f.H, -f.H), _RESTRAINED)
    return f.V, f.H


def check_restraint(c: Calc, s: CorbelSection, H: Value, clause: Clause) -> None:
    if s.member.bearing == "restrained" and is_by_code(s.member):
        reason = _("A welded or grouted bearing needs H from an analysis of the structure.")
        c.state("restraint", _("Horizontal force"), not_verified(H <= 0, reason, clause))


def magnified(c: Calc, s: CorbelSection, loads: Loads, factor: Bound) -> tuple[Value, Value]:
    f = c.symbols(loads)
    if s.member.gamma_n_included:
        c.note(_INCLUDED)
        return c.step("V_d", f.V, N, _VERTICAL), f.H
    title = _("Additional factor: {production}", production=PRODUCTION[s.member.production])
    gamma_n = factor.named(c, "gamma_n", title).value
    return c.step("V_d", gamma_n * f.V, N, _VERTICAL), gamma_n * f.H


def least_by_ratio(c: Calc, s: CorbelSection, V: Value) -> Value:
    ratio = s.member.least_H_ratio
    if ratio < _USUAL_H_RATIO:
        c.note(_("The least H/V has been lowered from 0.2 to {ratio}.", ratio=Quantity(ratio, ONE)))
    return s.m.least_H_ratio * V


def horizontal(
    c: Calc, s: CorbelSection, symbol: str, H: Value, least: Value, clause: Clause = _LEAST_H
) -> Value:
    title = _("Design horizontal load, not below its least value")
    return c.step(symbol, maximum(H, least), s.u.force, title, clause)

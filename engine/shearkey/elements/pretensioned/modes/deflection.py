"""Camber and deflection against the code's limits."""

from contextlib import nullcontext

from shearkey.calc import Value, maximum, value_of
from shearkey.elements.pretensioned.model.deflection import Bows, Cracking, Deflections, at_midspan
from shearkey.elements.pretensioned.model.ultimate import Ultimate
from shearkey.elements.pretensioned.modes.catalogue import DEFLECTION
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.member.code_inputs import ACI, NBR
from shearkey.standards.terms.limits import FULL, Movement
from shearkey.text import _
from shearkey.units import MM

_LATEST = 365.0
_TITLES = {
    Movement.CAMBER_AT_RELEASE: _("Camber at release"),
    Movement.CAMBER: _("Camber"),
    Movement.SAG: _("Final sag"),
    Movement.AFTER_FINISHES: _("Sag after the finishes"),
    Movement.LIVE: _("Sag under the variable load"),
}
_CAMBERS = (Movement.CAMBER_AT_RELEASE, Movement.CAMBER)


def _cracking(surveyed: MemberSurvey) -> Cracking:
    s, code, member = surveyed.stations, surveyed.code, surveyed.code.member
    if not s.ultimate.findings.tension > (f_ct := value_of(code.f_ct)):
        return Cracking()
    beta = 0.0 if member.is_american else 0.5
    curvatures = (s.further_curvature(loads, f_ct, beta) for loads in (code.sustained, FULL))
    return Cracking(*(at_midspan(member, surveyed.x, each, member.overhang) for each in curvatures))


def deflections(ultimate: Ultimate, surveyed: MemberSurvey) -> Deflections:
    """Where the use is not given, with the loads added as late as can be."""
    ages = ultimate.prestress.casting.precast.ages
    if not (ultimate.m.knows_use or ultimate.composite):
        ages = [ages[0], *[min(_LATEST, ages[3])] * 2, ages[3]]
    return Deflections(ultimate, Bows.of(surveyed.stations, surveyed.x), _cracking(surveyed), ages)


def _demand(kind: Movement, d: Deflections) -> Value:
    match kind:
        case Movement.CAMBER_AT_RELEASE:
            return maximum(d.at_release, 0)
        case Movement.CAMBER:
            return maximum(d.at_release, d.at_erection, d.at_finishes, d.unloaded, 0)
        case Movement.SAG:
            return maximum(-d.final, 0)
    return d.live if kind is Movement.LIVE else d.after_finishes


def check_deflection(code: PretensionedCode, ultimate: Ultimate, surveyed: MemberSurvey) -> None:
    c, m, found = code.c, code.m, deflections(ultimate, surveyed)
    typed_for = Movement.LIVE if m.is_american else Movement.SAG
    with nullcontext() if m.knows_use else c.at_best():
        for kind, (ratio, clause) in code.span_ratios().items():
            if not m.knows_use and kind is not typed_for:
                continue
            if m.knows_use and kind is typed_for and m.span_ratio is not None:
                is_binding = (ACI(m) or NBR(m)) and m.span_ratio < ratio
                c.note(_("The code's limit on deflection is stricter, and holds."), is_binding)
                if not is_binding:
                    ratio, clause = m.span_ratio, None
            most = c.step("delta_max", m.L / ratio, MM, _("Limit"), clause)
            advice = (
                _("Use fewer strands, or raise them.")
                if kind in _CAMBERS
                else _("Add strands, or deepen the section.")
            )
            c.check(
                kind.value, _TITLES[kind], _demand(kind, found), most, MM, clause, advice=advice
            )
    if not m.knows_use:
        DEFLECTION.leave(c, _("The member's use is not given: see Deflection."))
    elif c.recording:
        c.output(found.at_release, found.at_erection, found.final)

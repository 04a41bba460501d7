"""Stresses in the strands and the concrete, at the jack and in service.

A check that is made at every station may return how near each is to governing it, where the
utilisation cannot tell: a tension that is nowhere reached, a check that is nowhere required.
"""

from collections.abc import Callable

import numpy as np

from shearkey.calc import (
    Calc,
    Override,
    Truth,
    Value,
    maximum,
    not_required,
    value_of,
    where,
)
from shearkey.elements.pretensioned.model.casting import Casting
from shearkey.elements.pretensioned.model.loading import LoadRule
from shearkey.elements.pretensioned.model.prestress import Station
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.elements.pretensioned.modes.station import CheckedStation
from shearkey.standards.terms.limits import (
    FULL,
    PERMANENT,
    Limit,
    Service,
    ServiceLimit,
    ServiceLoads,
)
from shearkey.text import Text, _
from shearkey.units import MPA, NMM

_JACK_LOWER = _("Jack to a lower stress.")
_MORE_PRESTRESS = _("Add strands, or deepen the section.")
MORE_CONCRETE = _("Use a larger section or stronger concrete.")
COMPRESSIONS = {
    Service.SUSTAINED_COMPRESSION: ("sustained-compression", _("Sustained compression")),
    Service.FULL_COMPRESSION: ("full-compression", _("Compression in service")),
}
_LATER = LoadRule("add", _("loads added after release"), lambda of: [of.added + of.variable])


def _check_strand(c: Calc, id: str, title: Text, stress: Value, limit: Limit, advice: Text) -> None:
    c.check(id, title, stress, limit.value, MPA, limit.clause, detailing=True, advice=advice)


def check_concrete(
    c: Calc, id: str, title: Text, stress: Value, limit: Limit, advice: Text, *unless: Override
) -> None:
    c.check(id, title, stress, limit.value, MPA, limit.clause, unless=unless, advice=advice)


def check_jacking(code: PretensionedCode, casting: Casting) -> None:
    if limit := code.jacking_limit():
        _check_strand(code.c, "jacking", _("Jacking stress"), code.m.sigma_jack, limit, _JACK_LOWER)
    if limit := code.bed_limit():
        title = _("Strands before release")
        _check_strand(code.c, "strand-bed", title, casting.sigma_1, limit, _JACK_LOWER)


def strand_after_release(limit: Limit, s: Station) -> None:
    title = _("Strands after release")
    _check_strand(s.c, "strand-release", title, s.losses.sigma_p0, limit, _JACK_LOWER)


def strand_in_service(limit: Limit, s: CheckedStation) -> None:
    tendon, M = s.losses.tendon, s.losses.statics.moment(_LATER)
    M = s.at.step("M_add", M, NMM, _("Moment, {loads}", loads=_LATER.name))
    tension = M * maximum(tendon.e, 0) / tendon.I_c
    if s.casting.composite:
        tension = maximum(s.losses.tension_at_strands(FULL) - s.losses.f_g, 0)
    gain = s.edition.n * tension
    stress, title = s.losses.sigma_inf + gain, _("Strand stress in service")
    if (strength := s.edition.uncracked_up_to()) is not None:
        cracks = -s.in_service("bot", FULL) > strength
        worse = maximum(stress, s.strand_stress_at_crack) if np.any(value_of(cracks)) else stress
        stress = where(cracks, worse, stress)
    sigma_p = s.c.step("sigma_p,k", stress, MPA, title)
    advice = _("Jack to a lower stress, or add strands.")
    _check_strand(s.c, "strand-service", title, sigma_p, limit, advice)


def is_open(s: CheckedStation, loads: ServiceLoads) -> "Truth | None":
    """Where the stresses under these loads are those of a cracked section. None if nowhere."""
    strength = s.edition.uncracked_up_to()
    if strength is None or not s.ultimate.findings.tension > value_of(strength):
        return None
    return (-s.in_service("bot", FULL) > strength) & (s.in_service("bot", loads) < 0)


def faces_in_service(s: Station, loads: ServiceLoads) -> list[Value]:
    """The top is worst under all of the combination, the soffit with the variable loads away."""
    faces = [s.in_service("top", loads), s.in_service("bot", PERMANENT, upper=True)]
    return faces + ([s.in_service("top", loads, upper=True)] if s.prestress.scatter else [])


def compression(rule: ServiceLimit, s: CheckedStation) -> None:
    loads, title = rule.combination, _("Compression, {loads}", loads=rule.combination.name)
    stress = maximum(*faces_in_service(s, loads))
    if (cracks := is_open(s, loads)) is not None:
        at_top = -s.cracked(loads).tension(s.ultimate.depth(0.0))
        stress = where(cracks, maximum(stress, at_top), stress)
    stress, unless = s.c.step(f"sigma_c,{loads.tag}", stress, MPA, title), []
    if s.code.frees_cracked_members and s.code.cracks(s.ultimate.findings.tension):
        unless = [not_required(True, _("A class C member has no such limit."))]
    check_concrete(s.c, *COMPRESSIONS[rule.kind], stress, rule.limit, MORE_CONCRETE, *unless)


def decompression(rule: ServiceLimit, s: Station) -> None:
    loads, scatter = rule.combination, s.prestress.scatter
    pull, composite = s.soffit_pull(loads), s.casting.composite
    pull = pull + composite.shrinkage_at_soffit if composite else pull
    title = _("Tension at the soffit from {loads}", loads=loads.name)
    demand = s.c.step("sigma_M", pull, MPA, title)
    capacity = s.precompression
    if scatter:
        title = _("Precompression, lower value")
        capacity = s.c.step("sigma_P,inferior", scatter[0] * capacity, MPA, title)
    limit = Limit(capacity, rule.limit.clause)
    check_concrete(s.c, "decompression", _("Decompression"), demand, limit, _MORE_PRESTRESS)


def soffit_tension(rule: ServiceLimit, s: CheckedStation) -> Value:
    loads, limit = rule.combination, rule.limit
    stress = s.in_service("bot", loads)
    title = _("Soffit tension, {loads}", loads=loads.name)
    tension = s.c.step(f"sigma_t,{loads.tag}", maximum(-stress, 0), MPA, title)
    unless, title = [], _("Tension in service")
    if rule.kind is Service.CRACK_WIDTH and s.code.cracks(s.ultimate.findings.tension):
        reason = _("The soffit cracks, so the checks of its cracks take the place of this one.")
        unless = [not_required(tension > limit.value, reason)]
    check_concrete(s.c, "cracking", title, tension, limit, _MORE_PRESTRESS, *unless)
    # With no tension anywhere, the peak moment is what the engineer expects to see.
    return where(stress < 0, -stress, value_of(s.losses.moment(loads) / s.section.W_bottom) - 1e4)


IN_SERVICE: dict[Service, Callable[[ServiceLimit, CheckedStation], "Value | None"]] = {
    Service.SUSTAINED_COMPRESSION: compression,
    Service.FULL_COMPRESSION: compression,
    Service.DECOMPRESSION: decompression,
    Service.TENSION: soffit_tension,
    Service.CRACK_WIDTH: soffit_tension,
}

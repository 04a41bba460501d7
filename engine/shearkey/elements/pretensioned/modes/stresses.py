"""Stresses in the strands and the concrete, from the jack to service.

A check that is made at every station may return how near each is to governing it, where the
utilisation cannot tell: a tension that is nowhere reached, a check that is nowhere required.
"""

import numpy as np

from shearkey.calc import (
    Calc,
    Override,
    Truth,
    Value,
    assumption,
    maximum,
    negate,
    not_required,
    not_verified,
    value_of,
    where,
)
from shearkey.elements.pretensioned.model.casting import Casting
from shearkey.elements.pretensioned.model.loading import LoadRule
from shearkey.elements.pretensioned.model.prestress import Station
from shearkey.elements.pretensioned.model.ultimate import DesignStation
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.mechanics.cracked_section import cracked_strand_stress
from shearkey.mechanics.outline import top_tension_force
from shearkey.standards.terms.limits import FULL, PERMANENT, Limit, Service, ServiceLimit
from shearkey.text import Text, _
from shearkey.units import MM, MM2, MPA, NMM

_TOP_BARS = assumption(_("The top bars run the whole length, and are anchored at the ends."))
_CRACKED = _("The section cracks. Crack widths and its concrete stresses are not checked.")
_JACK_LOWER = _("Jack to a lower stress.")
_MORE_PRESTRESS = _("Add strands, or deepen the section.")
_LESS_AT_RELEASE = _("Debond some strands, add top strands, or release at a higher strength.")
MORE_CONCRETE = _("Use a larger section or stronger concrete.")
_COMPRESSIONS = {
    Service.SUSTAINED_COMPRESSION: ("sustained-compression", _("Sustained compression")),
    Service.FULL_COMPRESSION: ("full-compression", _("Compression in service")),
}
_LATER = LoadRule("add", _("loads added after release"), lambda of: [of.added + of.variable])


def first_where(required: Truth, ratio: Value, stress: Value) -> Value:
    """Ranks the stations that need the check first, and the others by their tension."""
    return where(value_of(required), value_of(ratio), -1e3 - value_of(stress))


def _check_strand(c: Calc, id: str, title: Text, stress: Value, limit: Limit, advice: Text) -> None:
    c.check(id, title, stress, limit.value, MPA, limit.clause, detailing=True, advice=advice)


def _check_concrete(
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


def _strand_stress_at_crack(s: DesignStation) -> Value:
    tendon, n = s.losses.tendon, s.edition.n
    title, unloaded = _("Strand stress at decompression"), s.losses.sigma_inf * (1 + n * s.losses.k)
    sigma_dec = s.c.step("sigma_p,dec", unloaded, MPA, title)
    depth = s.prestress.m.h - s.section.y_bottom + tendon.e
    d = s.c.step("d_pb", depth, MM, _("Depth of the bonded strands"))
    strands, M = (sigma_dec, n, tendon.A_p, d), s.losses.moment(FULL)
    return cracked_strand_stress(s.at, s.casting.outline, M, strands, s.ultimate.d_max)


def strand_in_service(limit: Limit, s: DesignStation) -> None:
    tendon, M = s.losses.tendon, s.losses.statics.moment(_LATER)
    M = s.at.step("M_add", M, NMM, _("Moment, {loads}", loads=_LATER.name))
    gain = s.edition.n * M * maximum(tendon.e, 0) / tendon.I_c
    stress, title = s.losses.sigma_inf + gain, _("Strand stress in service")
    if (strength := s.edition.uncracked_up_to()) is not None:
        cracks = -s.in_service("bot", FULL) > strength
        worse = maximum(stress, _strand_stress_at_crack(s)) if np.any(value_of(cracks)) else stress
        stress = where(cracks, worse, stress)
    sigma_p = s.c.step("sigma_p,k", stress, MPA, title)
    advice = _("Jack to a lower stress, or add strands.")
    _check_strand(s.c, "strand-service", title, sigma_p, limit, advice)


def release_compression(s: Station) -> None:
    largest = maximum(s.at_release("bot"), s.at_release("top"))
    stress = s.c.step("sigma_c0", largest, MPA, _("Largest compressive stress"))
    title, limit = _("Compression at release"), s.release_limits[0]
    _check_concrete(s.c, "release-compression", title, stress, limit, _LESS_AT_RELEASE)


def _tension(s: Station, symbol: str, stress: Value) -> Value:
    return s.c.step(symbol, maximum(-stress, 0), MPA, _("Tensile stress"))


def release_tension(s: Station) -> Value:
    top, limit, title = s.at_release("top"), s.release_limits[1], _("Top tension at release")
    tension = _tension(s, "sigma_t0", top)
    reason = _("The top cracks, so the check of the top steel takes the place of this one.")
    waived = (
        [] if s.prestress.release.is_absolute else [not_required(tension > limit.value, reason)]
    )
    _check_concrete(s.c, "release-tension", title, tension, limit, _LESS_AT_RELEASE, *waived)
    return -top / limit.value


def top_steel(s: Station) -> Value:
    c, m, release, top = s.c, s.prestress.m, s.prestress.release, s.at_release("top")
    force = top_tension_force(s.at, s.casting.outline, m.h, top, s.at_release("bot"))
    stress, clause = release.steel_stress
    needed = c.step("A_s,req", force / stress, MM2, _("Top steel required"), clause)
    bearable = release.steel_from if release.at_ends is None else s.release_limits[1].value
    is_needed = negate(-top <= bearable)
    area = c.step("A_s,top", m.bar_area(m.n_top, m.bar_top), MM2, _("Area of top bars"), _TOP_BARS)
    unless = [not_required(negate(is_needed), _("The concrete can take the tension alone."))]
    title, advice = _("Top steel at release"), _("Add top bars.")
    c.check("top-steel", title, needed, area, MM2, clause, unless=unless, advice=advice)
    return first_where(is_needed, needed, top)


def release_soffit(s: Station) -> Value:
    """Self-weight can outdo a light or much debonded prestress."""
    release, scatter = s.prestress.release, s.prestress.scatter
    force, factor, M = s.initial, scatter[0] if scatter else None, s.losses.statics.M_release
    stress = s.stress("bot", "0,inferior", _("at release"), force, factor, M)
    limit = Limit(release.steel_from or release.tension.value, release.tension.clause)
    tension, title = _tension(s, "sigma_t0,bot", stress), _("Soffit tension at release")
    advice = _("Add strands, or shorten the sleeves.")
    _check_concrete(s.c, "release-soffit", title, tension, limit, advice)
    return -stress


def compression(rule: ServiceLimit, s: Station) -> None:
    """The top is worst under all of the combination, the soffit with the variable loads away."""
    loads, strength = rule.combination, s.edition.uncracked_up_to()
    faces = [s.in_service("top", loads), s.in_service("bot", PERMANENT, upper=True)]
    faces += [s.in_service("top", loads, upper=True)] if s.prestress.scatter else []
    cracked = [] if strength is None else [-s.in_service("bot", loads) > strength]
    title = _("Compression, {loads}", loads=loads.name)
    stress = s.c.step(f"sigma_c,{loads.tag}", maximum(*faces), MPA, title)
    unless = (not_verified(each, _CRACKED) for each in cracked)
    _check_concrete(s.c, *_COMPRESSIONS[rule.kind], stress, rule.limit, MORE_CONCRETE, *unless)


def decompression(rule: ServiceLimit, s: Station) -> None:
    loads, scatter = rule.combination, s.prestress.scatter
    pull = s.losses.moment(loads) / s.section.W_bottom
    title = _("Tension at the soffit from {loads}", loads=loads.name)
    demand = s.c.step("sigma_M", pull, MPA, title)
    capacity = s.precompression
    if scatter:
        title = _("Lower value of that stress")
        capacity = s.c.step("sigma_P,inferior", scatter[0] * capacity, MPA, title)
    limit = Limit(capacity, rule.limit.clause)
    _check_concrete(s.c, "decompression", _("Decompression"), demand, limit, _MORE_PRESTRESS)


def soffit_tension(rule: ServiceLimit, s: Station) -> Value:
    loads, limit = rule.combination, rule.limit
    stress = s.in_service("bot", loads)
    title = _("Soffit tension, {loads}", loads=loads.name)
    tension = s.c.step(f"sigma_t,{loads.tag}", maximum(-stress, 0), MPA, title)
    unless, title = [], _("Tension in service")
    if rule.kind is Service.CRACK_WIDTH:
        # The code allows the crack, so there is no limit to fail: only a width left unchecked.
        unless = [not_verified(cracks := tension > limit.value, _CRACKED)]
        limit = Limit(where(value_of(cracks), np.nan, limit.value), limit.clause)
    _check_concrete(s.c, "cracking", title, tension, limit, _MORE_PRESTRESS, *unless)
    # With no tension anywhere, the peak moment is what the engineer expects to see.
    return where(stress < 0, -stress, value_of(s.losses.moment(loads) / s.section.W_bottom) - 1e4)


IN_SERVICE = {
    Service.SUSTAINED_COMPRESSION: compression,
    Service.FULL_COMPRESSION: compression,
    Service.DECOMPRESSION: decompression,
    Service.TENSION: soffit_tension,
    Service.CRACK_WIDTH: soffit_tension,
}

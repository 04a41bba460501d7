"""The checks that are made at every station.

Each states one check, and may return how near each station is to governing it, where the
utilisation cannot tell: a tension that is nowhere reached, a check that is nowhere required.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from shearkey.calc import (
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
from shearkey.elements.pretensioned.analysis.prestress import Prestress, Station
from shearkey.elements.pretensioned.analysis.ultimate import TIE_RULE, DesignStation
from shearkey.elements.pretensioned.codes.edition import (
    FULL,
    PERMANENT,
    Limit,
    Service,
    ServiceLimit,
)
from shearkey.elements.pretensioned.inputs.layout import bearing_edge
from shearkey.elements.pretensioned.inputs.member import AASHTO
from shearkey.elements.pretensioned.mechanics.loading import Loads
from shearkey.mechanics.bars import bar_area
from shearkey.mechanics.cracked_section import cracked_strand_stress
from shearkey.mechanics.outline import top_tension_force
from shearkey.text import _
from shearkey.units import MM, MM2, MPA, NMM, ONE, N

Criterion = Callable[[DesignStation], "Value | None"]

NO_TOP_STEEL_NEEDED = _("The concrete can take the tension alone.")
_TENSION, _COMPRESSION = _("Tensile stress"), _("Largest compressive stress")
_COMPRESSION_TITLES = {
    "sustained-compression": _("Sustained compression"),
    "full-compression": _("Compression in service"),
}
_TOP_BARS = assumption(_("The top bars run the whole length, and are anchored at the ends."))
_SOFFIT_ONLY = assumption(
    _("In service, tension and decompression are checked at the soffit; the top, at release.")
)
_CRACKED = _("The section cracks. Crack widths and its concrete stresses are not checked.")
_MORE_PRESTRESS = _("Add strands, or deepen the section.")
_LESS_AT_RELEASE = _("Debond some strands, add top strands, or release at a higher strength.")
_LATER = Loads("add", _("loads added after release"), lambda of: [of.added + of.variable])
_SAME_PLACE = 1e-6


def _tension(s: Station, symbol: str, stress: Value) -> Value:
    return s.c.step(symbol, maximum(-stress, 0), MPA, _TENSION)


def _first_where(required: Truth, ratio: Value, stress: Value) -> Value:
    """Ranks the stations that need the check first, and the others by their tension."""
    return where(value_of(required), value_of(ratio), -1e3 - value_of(stress))


def strand_after_release(limit: Limit, s: Station) -> None:
    s.c.check(
        "strand-release", _("Strands after release"), s.losses.sigma_p0, limit.value, MPA,
        limit.clause, detailing=True, advice=_("Jack to a lower stress."),
    )  # fmt: skip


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
    s.c.check(
        "strand-service", title, s.c.step("sigma_p,k", stress, MPA, title), limit.value, MPA,
        limit.clause, detailing=True, advice=_("Jack to a lower stress, or add strands."),
    )  # fmt: skip


def release_compression(s: Station) -> None:
    largest = maximum(s.at_release("bot"), s.at_release("top"))
    s.c.check(
        "release-compression", _("Compression at release"),
        s.c.step("sigma_c0", largest, MPA, _COMPRESSION), s.release_limits[0], MPA,
        s.prestress.release.compression.clause, advice=_LESS_AT_RELEASE,
    )  # fmt: skip


def release_tension(s: Station) -> Value:
    top, limit, release = s.at_release("top"), s.release_limits[1], s.prestress.release
    tension = _tension(s, "sigma_t0", top)
    reason = _("The top cracks, so the check of the top steel takes the place of this one.")
    s.c.check(
        "release-tension", _("Top tension at release"), tension, limit, MPA, release.tension.clause,
        unless=[] if release.is_absolute else [not_required(tension > limit, reason)],
        advice=_LESS_AT_RELEASE,
    )  # fmt: skip
    return -top / limit


def top_steel_needed(s: Station) -> tuple[Value, Truth]:
    """The area, and whether it is required."""
    m, release, top = s.prestress.m, s.prestress.release, s.at_release("top")
    force = top_tension_force(s.at, s.casting.outline, m.h, top, s.at_release("bot"))
    steel = release.steel_stress
    area = s.c.step("A_s,req", force / steel.value, MM2, _("Top steel required"), steel.clause)
    threshold = release.steel_from if release.at_ends is None else s.release_limits[1]
    return area, negate(-top <= threshold)


def top_steel(s: Station) -> Value:
    m, (needed, is_needed) = s.prestress.m, top_steel_needed(s)
    area = bar_area(m.n_top, m.bar_top)
    s.c.check(
        "top-steel", _("Top steel at release"), needed,
        s.c.step("A_s,top", area, MM2, _("Area of top bars"), _TOP_BARS), MM2,
        s.prestress.release.steel_stress.clause,
        unless=[not_required(negate(is_needed), NO_TOP_STEEL_NEEDED)], advice=_("Add top bars."),
    )  # fmt: skip
    return _first_where(is_needed, needed, s.at_release("top"))


def release_soffit(s: Station) -> Value:
    """Self-weight can outdo a light or much debonded prestress."""
    release, scatter = s.prestress.release, s.prestress.scatter
    stress = s.stress(
        "bot", "0,inferior", _("at release"), s.initial, scatter[0] if scatter else None,
        s.losses.statics.M_release,
    )  # fmt: skip
    limit = release.steel_from if value_of(release.steel_from) else release.tension.value
    s.c.check(
        "release-soffit", _("Soffit tension at release"), _tension(s, "sigma_t0,bot", stress),
        limit, MPA, release.tension.clause, advice=_("Add strands, or shorten the sleeves."),
    )  # fmt: skip
    return -stress


def compression(rule: ServiceLimit, s: Station) -> None:
    """The top is worst under all of the combination, the soffit with the variable loads away."""
    loads, strength = rule.combination, s.edition.uncracked_up_to()
    faces = [s.in_service("top", loads), s.in_service("bot", PERMANENT, upper=True)]
    faces += [s.in_service("top", loads, upper=True)] if s.prestress.scatter else []
    cracked = [] if strength is None else [-s.in_service("bot", loads) > strength]
    title = _("Compression, {loads}", loads=loads.name)
    s.c.check(
        rule.id, _COMPRESSION_TITLES[rule.id],
        s.c.step(f"sigma_c,{loads.tag}", maximum(*faces), MPA, title), rule.limit.value, MPA,
        rule.limit.clause, unless=[not_verified(each, _CRACKED) for each in cracked],
        advice=_("Use a larger section or stronger concrete."),
    )  # fmt: skip


def decompression(rule: ServiceLimit, s: Station) -> None:
    loads, scatter = rule.combination, s.prestress.scatter
    pull = s.losses.moment(loads) / s.section.W_bottom
    title = _("Tension at the soffit from {loads}", loads=loads.name)
    demand = s.c.step("sigma_M", pull, MPA, title, _SOFFIT_ONLY)
    capacity = s.precompression
    if scatter:
        title = _("Lower value of that stress")
        capacity = s.c.step("sigma_P,inferior", scatter[0] * capacity, MPA, title)
    s.c.check(
        rule.id, _("Decompression"), demand, capacity, MPA,
        rule.limit.clause, advice=_MORE_PRESTRESS,
    )  # fmt: skip


def soffit_tension(rule: ServiceLimit, s: Station) -> Value:
    loads, limit = rule.combination, rule.limit.value
    stress = s.in_service("bot", loads)
    title = _("Soffit tension, {loads}", loads=loads.name)
    tension = s.c.step(f"sigma_t,{loads.tag}", maximum(-stress, 0), MPA, title, _SOFFIT_ONLY)
    unless = []
    if rule.kind is Service.CRACK_WIDTH:
        # The code allows the crack, so there is no limit to fail: only a width left unchecked.
        unless = [not_verified(tension > limit, _CRACKED)]
        limit = where(value_of(tension > limit), float("nan"), limit)
    s.c.check(
        rule.id, _("Tension in service"), tension, limit, MPA,
        rule.limit.clause, unless=unless, advice=_MORE_PRESTRESS,
    )  # fmt: skip
    # With no tension anywhere, the peak moment is what the engineer expects to see.
    return where(stress < 0, -stress, value_of(s.losses.moment(loads) / s.section.W_bottom) - 1e4)


def flexure(s: DesignStation) -> None:
    s.c.check(
        "flexure", _("Bending"), s.M_Ed, s.M_Rd, NMM, s.ultimate.block.clause,
        shows=(*s.available.values(), *s.resistance.balance),
        advice=_("Add strands or bars, or shorten the sleeves."),
    )  # fmt: skip


def tie_is_required(s: DesignStation) -> Truth:
    is_cracked = negate(-s.soffit_at_failure <= s.edition.f_crack)
    if AASHTO(member := s.prestress.member):
        is_beyond: Truth = value_of(s.u) >= bearing_edge(member) - _SAME_PLACE
        return is_cracked | is_beyond
    return is_cracked


def tie(s: DesignStation) -> Value:
    is_required = tie_is_required(s)
    reason = _("The design moment does not crack the soffit.")
    advice = _("Add bars at the ends, shorten the sleeves, or steepen the struts.")
    if AASHTO(member := s.prestress.member) and not member.stirrup_share:
        advice = _("Enter θ and the stirrups' share from your shear design, then add end bars.")
    s.c.check(
        "anchorage", _("Anchorage of the tie"), s.tie_force, s.tie_resistance, N,
        s.edition.tie_clause or TIE_RULE, unless=[not_required(negate(is_required), reason)],
        advice=advice,
    )  # fmt: skip
    return _first_where(is_required, s.tie_force / s.tie_resistance, s.soffit_at_failure)


def least_resistance(s: DesignStation) -> None:
    least = s.edition.least_moment(s.at, s.section.W_bottom, s.precompression, s.M_Ed)
    x_peak, unless = s.ultimate.findings.x_peak, []
    if not AASHTO(s.prestress.member) and x_peak is not None:
        is_elsewhere = abs(value_of(s.x) - x_peak) > _SAME_PLACE
        unless = [not_required(is_elsewhere, _("It is checked at the peak moment."))]
    s.c.check(
        "minimum-steel", _("Strength after cracking"), least.value, s.M_Rd, NMM, least.clause,
        unless=unless, detailing=True, advice=_("Add bars or strands near the soffit."),
    )  # fmt: skip


def ductility(limit: Limit, s: DesignStation) -> None:
    title = _("Relative depth of the neutral axis")
    xi = s.c.step("xi", s.resistance.x_n / s.ultimate.d_p, ONE, title)
    s.c.check(
        "ductility", _("Ductility"), xi, limit.value, ONE, limit.clause, detailing=True,
        advice=_("Use a larger section or stronger concrete."),
    )  # fmt: skip


RELEASE_CRITERIA = (release_compression, release_tension, top_steel, release_soffit)
_SERVICE = {
    Service.COMPRESSION: compression,
    Service.DECOMPRESSION: decompression,
    Service.TENSION: soffit_tension,
    Service.CRACK_WIDTH: soffit_tension,
}


def criteria(prestress: Prestress) -> list[Criterion]:
    """In the order of the member's life."""
    edition = prestress.edition

    def if_limited(check: Callable[..., None], limit: Limit | None) -> list[Criterion]:
        return [partial(check, limit)] if limit else []

    return [
        *if_limited(strand_after_release, edition.released_limit()),
        *RELEASE_CRITERIA,
        *(partial(_SERVICE[rule.kind], rule) for rule in edition.service_limits()),
        *if_limited(strand_in_service, edition.service_strand_limit()),
        flexure,
        tie,
        least_resistance,
        *if_limited(ductility, edition.deepest_axis()),
    ]

"""The ends of the member: splitting, confinement and the sleeves, by the rules of AASHTO."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from shearkey.calc import (
    Clause,
    Value,
    assumption,
    fails,
    not_required,
    not_verified,
    total,
    value_of,
)
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.inputs.member import DrawnMember
from shearkey.elements.pretensioned.model.casting import Casting
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.modes.catalogue import END_ZONE
from shearkey.elements.pretensioned.modes.edition import PretensionedCode
from shearkey.standards.aashto import transfer
from shearkey.standards.en1168 import webs
from shearkey.text import Text, _
from shearkey.units import MM, MM2, MM_SMALL, MPA, ONE, PERCENT, N, Unit

_LOWER_STRENGTH = assumption(_("Spalling is held to 0.7 of the tensile strength at release."))
_ALL_STRANDS = assumption(_("The splitting force counts every strand, debonded or not."))
_STIRRUP_GAP = assumption(_("The clear gap between end stirrups is at least 20 mm (0.79 in)."))


def force_on_bed(casting: Casting) -> Value:
    force = casting.sigma_1 * total(row.area for row in casting.rows)
    return casting.c.step("P_1", force, N, _("Prestress just before release"), _ALL_STRANDS)


def stirrup_room(count: Value, stirrup: Value, cover: Value) -> Value:
    return cover + count * stirrup + 20 * (count - 1)


def _check_spalling(code: PretensionedCode, prestress: Prestress) -> None:
    """In the web with the most lower strands, as if it were the narrowest."""
    c, m, beam, section = code.c, code.m, code.member, prestress.casting.section
    lower = [layer for layer in layout.layers(beam) if layout.is_low(beam, layer.y)]
    counts = [math.ceil(layer.count / beam.webs) for layer in lower]
    height = sum(count * layer.y for count, layer in zip(counts, lower, strict=True)) / sum(counts)
    count = c.solved("n_web", sum(counts), ONE, _("Strands in one web"))
    stress = webs.spalling_stress(
        c,
        P_0=count * m.A_strand * prestress.end_bond.strand.sigma_p0,
        b_w=c.solved("b_web", layout.narrowest_web(beam), MM, _("Width of one web")),
        e_0=c.solved("e_0", max(value_of(section.y_bottom) - height, 1), MM, _("Eccentricity")),
        k=section.W_bottom / section.A,
        h=m.h,
        l_pt1=prestress.end_bond.transfer.short,
    )
    most = c.step("f_ct,sp", 0.7 * code.f_ct_early, MPA, _("Limit on tension"), _LOWER_STRENGTH)
    advice = _("Use fewer strands in a web, raise them, or release at a higher strength.")
    c.check("spalling", _("Spalling of the webs"), stress, most, MPA, webs.SPALLING, advice=advice)


def check_end_zone(code: PretensionedCode, prestress: Prestress) -> None:
    c, m, casting = code.c, code.m, prestress.casting
    if m.is_hollow_core:
        _check_spalling(code, prestress)
        return
    needed, zone = transfer.splitting_steel(c, force_on_bed(casting), m.h)
    is_waived = not (code.has_end_rules or m.checks_splitting)
    reason = _("Turned off by the engineer. The end zone must be designed separately.")
    if is_waived:
        END_ZONE.leave(c, reason)
    legs, title = m.n_end * m.legs_end, _("End splitting")
    area = c.step("A_end", m.bar_area(legs, m.stirrup_end), MM2, _("Area of the end stirrups"))
    clause = transfer.SPLITTING if code.has_end_rules else transfer.SPLITTING_AS_PRACTICE
    check = partial(c.check, detailing=True)
    unless, advice = [not_required(is_waived, reason)], _("Add end stirrups.")
    check("splitting", title, needed, area, MM2, clause, unless=unless, advice=advice)
    if m.n_end and not is_waived:
        length = stirrup_room(m.n_end, m.stirrup_end, m.cover)
        room = c.step("l_st", length, MM, _("Length that the end stirrups take"), _STIRRUP_GAP)
        advice = _("Use fewer stirrups, with larger bars or more legs.")
        check("end-fit", _("Room for end stirrups"), room, zone, MM, _STIRRUP_GAP, advice=advice)
    if code.has_end_rules:
        (least, widest), clause = transfer.confinement(c), transfer.CONFINEMENT
        check("confinement-bar", _("Confinement bar"), least, m.bar_confinement, MM_SMALL, clause)
        check("confinement-spacing", _("Confinement spacing"), m.s_confinement, widest, MM, clause)


class SleeveRule(NamedTuple):
    """It is met if `value` is within `limit`; or, if `at_least`, reaches it."""

    id: str
    title: Text
    value: float
    limit: float
    unit: Unit
    clause: Clause
    at_least: bool = False

    @property
    def is_met(self) -> bool:
        return self.value >= self.limit - 1e-6 if self.at_least else self.value <= self.limit + 1e-6


def sleeve_rules(beam: DrawnMember) -> Iterator[SleeveRule]:
    ends: Counter[float] = Counter()
    for row in beam.strands:
        if row.debonded:
            ends[row.debonded] += row.count
    if not ends:
        return
    firm, single = transfer.DEBONDING, transfer.DEBONDING_DETAILS
    layers = [layer for layer in layout.layers(beam) if layer.debonded]
    share = max(100 * layer.debonded / layer.count for layer in layers)
    title = _("Debonded in one layer")
    yield SleeveRule("debonded-share", title, share, transfer.MOST_DEBONDED, PERCENT, firm)
    title, most = _("Sleeves ending together"), transfer.most_ending_together(ends.total())
    yield SleeveRule("sleeves-together", title, max(ends.values()), most, ONE, single)
    if len(ends) > 1:
        gap = min(longer - shorter for shorter, longer in pairwise(sorted(ends)))
        title, least = _("Stagger of the sleeves"), transfer.STAGGER_DIAMETERS * beam.d_b
        yield SleeveRule("sleeve-stagger", title, gap, least, MM, firm, at_least=True)
    if beam.has_bottom_flange and transfer.keeps_web_bonded(
        ends.total(), sum(row.count for row in beam.strands), b_f=beam.b_bottom, b_w=beam.b_w
    ):
        layer = max(
            layers, key=lambda each: each.debonded - places_beside_web(beam, each.y, each.count)
        )
        places = places_beside_web(beam, layer.y, layer.count)
        yield SleeveRule(
            "web-strands", _("Sleeves beside the web"), layer.debonded, places, ONE, single
        )


def places_beside_web(beam: DrawnMember, y: float, count: int) -> int:
    """The two outer strands stay bonded."""
    return max(sum(abs(x) > beam.b_w / 2 for x in layout.offsets(beam, y, count)) - 2, 0)


def can_be_symmetric(beam: DrawnMember, layer: layout.Layer) -> bool:
    """Each sleeve needs its mirror image, but for one on the middle strand."""
    sleeves: Counter[float] = Counter()
    for index in layer.rows:
        sleeves[beam.strands[index].debonded] += beam.strands[index].count
    return sum(count % 2 for count in sleeves.values()) <= 1


def check_sleeves(code: PretensionedCode) -> None:
    c, beam = code.c, code.member
    is_lopsided = not all(can_be_symmetric(beam, layer) for layer in layout.layers(beam))
    reason = _("The sleeves of a layer cannot be placed symmetrically. Debond strands in pairs.")
    if not code.has_end_rules:
        c.state("sleeve-symmetry", _("Symmetry of the sleeves"), not_verified(is_lopsided, reason))
        return
    lopsided = fails(is_lopsided, reason, transfer.DEBONDING_DETAILS)
    c.state("sleeve-symmetry", _("Symmetry of the sleeves"), lopsided)
    for rule in sleeve_rules(beam):
        letter = "n" if rule.unit is ONE else "v"
        value = c.solved(f"{letter}_prov", rule.value, rule.unit, rule.title)
        limit = c.step(f"{letter}_lim", rule.limit, rule.unit, _("Limit"), rule.clause)
        sides = (limit, value) if rule.at_least else (value, limit)
        c.check(rule.id, rule.title, *sides, rule.unit, rule.clause, detailing=True)

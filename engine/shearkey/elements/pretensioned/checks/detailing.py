"""The checks that are made once: jacking, the end zone, the layout and the sleeves."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from shearkey.calc import (
    Calc,
    Clause,
    Value,
    assumption,
    fails,
    not_required,
    not_verified,
    total,
)
from shearkey.elements.pretensioned.analysis.casting import Casting
from shearkey.elements.pretensioned.inputs import layout
from shearkey.elements.pretensioned.inputs.member import AASHTO as IS_AASHTO
from shearkey.elements.pretensioned.inputs.member import Beam
from shearkey.mechanics.bars import bar_area
from shearkey.member.catalogues import US_BARS
from shearkey.standards.aashto import AASHTO
from shearkey.text import Text, _
from shearkey.units import IN, KSI, MM, MM2, MM_SMALL, MPA, ONE, PERCENT, N, Unit

SMALLEST_CONFINEMENT, WIDEST_CONFINEMENT = 9.5, 6 * IN.factor
CONFINEMENT_BAR = US_BARS["#3"]
STAGGER_DIAMETERS = 60
MOST_DEBONDED = 45
SPLITTING_STEEL, SPLITTING_ZONE = _("End steel required"), _("Length of the end zone")

_SPLITTING, _CONFINEMENT = AASHTO("5.9.4.4.1", 2), AASHTO("5.9.4.4.2", 2)
_GOOD_PRACTICE = assumption(
    _("The end stirrups follow the 4 % rule of AASHTO LRFD, as good practice.")
)
_ALL_STRANDS = assumption(_("The splitting force counts every strand, debonded or not."))
_WHOLE_FLANGE = assumption(_("The whole width of the top flange is effective."))
_STIRRUP_GAP = assumption(_("End stirrups lie at least 20 mm apart."))


def check_jacking(casting: Casting) -> None:
    edition, advice = casting.edition, _("Jack to a lower stress.")
    for id, title, stress, limit in (
        ("jacking", _("Jacking stress"), casting.m.sigma_jack, edition.jacking_limit()),
        ("strand-bed", _("Strands before release"), casting.sigma_1, edition.bed_limit()),
    ):
        if limit:
            casting.c.check(
                id, title, stress, limit.value, MPA, limit.clause, detailing=True, advice=advice
            )


def splitting_steel(c: Calc, P: Value, h: Value) -> tuple[Value, Value]:
    """The area, and the length from the end within which it lies."""
    f_s = c.step("f_s,end", 20 * KSI.factor, MPA, _("Stress allowed in the end steel"), _SPLITTING)
    return (
        c.step("A_end,req", 0.04 * P / f_s, MM2, SPLITTING_STEEL, _SPLITTING),
        c.step("l_end", h / 4, MM, SPLITTING_ZONE, _SPLITTING),
    )


def force_on_bed(casting: Casting) -> Value:
    force = casting.sigma_1 * total(row.area for row in casting.rows)
    return casting.c.step("P_1", force, N, _("Prestress just before release"), _ALL_STRANDS)


def stirrup_room(count: Value, stirrup: Value, cover: Value) -> Value:
    return cover + count * stirrup + 20 * (count - 1)


def check_end_zone(casting: Casting) -> None:
    c, m, is_aashto = casting.c, casting.m, IS_AASHTO(casting.m)
    needed, zone = splitting_steel(c, force_on_bed(casting), m.h)
    area = bar_area(m.n_end * m.legs_end, m.stirrup_end)
    is_waived = not (is_aashto or m.checks_splitting)
    reason = _("Turned off by the engineer. The end zone must be designed separately.")
    c.note(_("The end zone is not checked against splitting. Design it separately."), is_waived)
    c.check(
        "splitting", _("End splitting"), needed,
        c.step("A_end", area, MM2, _("Area of the end stirrups")), MM2,
        _SPLITTING if is_aashto else _GOOD_PRACTICE, unless=[not_required(is_waived, reason)],
        detailing=True, advice=_("Add end stirrups."),
    )  # fmt: skip
    if casting.member.n_end and not is_waived:
        title = _("Length that the end stirrups take")
        room = c.step(
            "l_st", stirrup_room(m.n_end, m.stirrup_end, m.cover), MM, title, _STIRRUP_GAP
        )
        c.check(
            "end-fit", _("Room for end stirrups"), room, zone, MM, _STIRRUP_GAP, detailing=True,
            advice=_("Use fewer stirrups, with larger bars or more legs."),
        )  # fmt: skip
    if is_aashto:
        least = c.step("⌀_min", SMALLEST_CONFINEMENT, MM_SMALL, _("No. 3 bar"), _CONFINEMENT)
        widest = c.step("s_max", WIDEST_CONFINEMENT, MM, _("Largest spacing"), _CONFINEMENT)
        for id, title, demand, capacity, unit in (
            ("confinement-bar", _("Confinement bar"), least, m.bar_confinement, MM_SMALL),
            ("confinement-spacing", _("Confinement spacing"), m.s_confinement, widest, MM),
        ):
            c.check(id, title, demand, capacity, unit, _CONFINEMENT, detailing=True)


def _check_flange(c: Calc, m: Beam) -> None:
    if m.has_top_flange:
        c.note(_WHOLE_FLANGE)
        reason = _("The flange reaches out more than a tenth of the span. It may not all act.")
        is_wide = (m.b_top - m.b_w) / 2 > m.L / 10
        c.state("flange", _("Effective width of the flange"), not_verified(is_wide, reason))


def check_layout(casting: Casting) -> None:
    c, m, edition = casting.c, casting.m, casting.edition
    _check_flange(c, m)
    if (spacing := layout.least_spacing(casting.member)) is not None:
        least = edition.least_spacing()
        closest = c.solved("s_prov", spacing, MM, _("Closest strands, across or between layers"))
        c.check(
            "spacing", _("Strand spacing"), least.value, closest, MM, least.clause, detailing=True
        )
    if cover := edition.least_cover():
        title, thinnest = _("Thinnest cover to a strand"), layout.least_cover(casting.member)
        provided = c.solved("c_p", thinnest, MM, title, after=[m.b_w, m.s_p, m.d_b])
        c.check(
            "cover", _("Cover to the strands"), cover.value, provided, MM, cover.clause,
            detailing=True,
        )  # fmt: skip


class Rule(NamedTuple):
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


def most_ending_together(debonded: int) -> int:
    return 4 if debonded <= 10 else 6


def sleeve_rules(beam: Beam) -> Iterator[Rule]:
    """Those of AASHTO LRFD."""
    ends: Counter[float] = Counter()
    for row in beam.strands:
        if row.debonded:
            ends[row.debonded] += row.count
    if not ends:
        return
    firm, single = AASHTO("5.9.4.3.3", 2), AASHTO("5.9.4.3.3", 1)
    layers = [layer for layer in layout.layers(beam) if layer.debonded]
    share = max(100 * layer.debonded / layer.count for layer in layers)
    yield Rule("debonded-share", _("Debonded in one layer"), share, MOST_DEBONDED, PERCENT, firm)
    title, most = _("Sleeves ending together"), most_ending_together(ends.total())
    yield Rule("sleeves-together", title, max(ends.values()), most, ONE, single)
    if len(ends) > 1:
        gap = min(longer - shorter for shorter, longer in pairwise(sorted(ends)))
        title, least = _("Stagger of the sleeves"), STAGGER_DIAMETERS * beam.d_b
        yield Rule("sleeve-stagger", title, gap, least, MM, firm, at_least=True)
    if keeps_web_bonded(beam, ends.total()):
        layer = max(layers, key=lambda each: each.debonded - places_beside_web(beam, each.count))
        title, places = (
            _("Sleeves beside the web"),
            places_beside_web(beam, layer.count),
        )
        yield Rule("web-strands", title, layer.debonded, places, ONE, single)


def keeps_web_bonded(beam: Beam, debonded: int) -> bool:
    is_many = debonded > 0.25 * sum(row.count for row in beam.strands)
    return beam.has_bottom_flange and (is_many or beam.b_bottom > 4 * beam.b_w)


def places_beside_web(beam: Beam, count: int) -> int:
    """The two outer strands stay bonded."""
    return max(sum(abs(x) > beam.b_w / 2 for x in layout.offsets(beam, count)) - 2, 0)


def can_be_symmetric(beam: Beam, layer: layout.Layer) -> bool:
    """Each sleeve needs its mirror image, but for one on the middle strand."""
    sleeves: Counter[float] = Counter()
    for index in layer.rows:
        sleeves[beam.strands[index].debonded] += beam.strands[index].count
    return sum(count % 2 for count in sleeves.values()) <= 1


def check_sleeves(c: Calc, beam: Beam) -> None:
    is_lopsided = not all(can_be_symmetric(beam, layer) for layer in layout.layers(beam))
    reason = _("The sleeves of a layer cannot be placed symmetrically. Debond strands in pairs.")
    if IS_AASHTO(beam):
        c.state(
            "sleeve-symmetry",
            _("Symmetry of the sleeves"),
            fails(is_lopsided, reason, AASHTO("5.9.4.3.3", 1)),
        )
    else:
        c.note(reason, is_lopsided)
    for rule in sleeve_rules(beam) if IS_AASHTO(beam) else ():
        value = c.solved(
            "n_prov" if rule.unit is ONE else "v_prov", rule.value, rule.unit, rule.title
        )
        limit = c.step(
            "n_lim" if rule.unit is ONE else "v_lim", rule.limit, rule.unit, _("Limit"), rule.clause
        )
        sides = (limit, value) if rule.at_least else (value, limit)
        c.check(rule.id, rule.title, *sides, rule.unit, rule.clause, detailing=True)

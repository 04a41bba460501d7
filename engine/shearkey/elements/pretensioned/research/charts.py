"""Charts of the lengths by every method, and of what the plant or laboratory has measured."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from shearkey.calc import Calc, minimum, value_of
from shearkey.elements.pretensioned.codes import EDITIONS, edition_for, survey
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.model.prestress import Prestress
from shearkey.elements.pretensioned.model.ultimate import PlainFindings, Ultimate
from shearkey.elements.pretensioned.modes import laboratory
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.elements.pretensioned.research import bond
from shearkey.elements.pretensioned.research.estimates import NO_RESULT, lengths_by, prism_of
from shearkey.elements.pretensioned.research.evidence import measured_lengths
from shearkey.elements.pretensioned.research.lengths import LENGTH_METHODS, Lengths
from shearkey.figures.chart import Axis, Bars, Chart, Guide, Mark, NoChart, Plot, Series
from shearkey.inputs import Record, Values, numbers_of
from shearkey.member.element import ChartSpec, Scene
from shearkey.standards.terms.prestress import TRANSFER
from shearkey.text import Text, _
from shearkey.units import MM, MM_SMALL, MPA, ONE, Quantity

MemberScene = Scene[Pretensioned, Record]

OUT_OF_RANGE = NoChart(NO_RESULT)
_PLATEAU_STEP = 5  # mm


def _under_code(c: Calc, member: Pretensioned) -> Lengths:
    ultimate = Ultimate(Prestress(edition_for(c, member)), PlainFindings())
    return Lengths(*ultimate.developments[ultimate.prestress.end_bond])


def _every_method(
    member: Pretensioned, surveyed: MemberSurvey
) -> Iterator[tuple[Text, Lengths | None]]:
    for code, edition in EDITIONS.items():
        yield edition.title, Calc().run(_under_code, replace(member, code=code))
    for method in LENGTH_METHODS.values():
        yield method.title, Calc().run(partial(lengths_by, method.formula), surveyed)


def _lengths(scene: MemberScene) -> Plot:
    member = scene.inputs
    if (surveyed := survey(member)) is None:
        return OUT_OF_RANGE
    found = {title: each for title, each in _every_method(member, surveyed) if each}
    ends = [(float(value_of(l_t)), float(value_of(l_d or l_t))) for l_t, l_d in found.values()]
    parts = [
        (TRANSFER, [l_t for l_t, _l_d in ends]),
        (_("Up to full development"), [l_d - l_t for l_t, l_d in ends]),
    ]
    tests = measured_lengths()
    guides = [Guide(_("Shortest test"), min(tests)), Guide(_("Longest test"), max(tests))]
    note = _(
        "For the lowest row that is bonded to the end. Research methods develop the full tensile "
        "strength. The tests are Dumêt's transfer lengths of 12.7 mm strand."
    )
    return Bars(Axis(_("Length"), MM, low=0), list(found), parts, guides, note)


def _plateau_edge(member: Pretensioned, name: str) -> Guide:
    field = numbers_of(Pretensioned)[name]

    def move(value: float) -> Values:
        return {name: min(max(_PLATEAU_STEP * round(value / _PLATEAU_STEP), field.low), field.high)}

    return Guide(field.label, getattr(member, name), vertical=True, move=move)


def _profile(scene: MemberScene) -> Plot:
    member = scene.inputs
    if not member.profile:
        return NoChart(_("Enter or paste the readings."))
    x, strains = laboratory.readings(member)
    series = [
        Series(_("Readings"), x, [reading.strain for reading in member.profile], Mark.POINTS),
        Series(_("Profile"), x, strains),
    ]
    guides = [_plateau_edge(member, "plateau_from"), _plateau_edge(member, "plateau_to")]
    note = laboratory.plateau_or_reason(member)
    if not isinstance(note, Text):
        l_t = value_of(note.l_t)
        level = float(np.interp(l_t, x, strains))
        guides.append(Guide(_("95 % of the plateau"), level))
        series.append(Series(TRANSFER, [l_t], [level], Mark.DESIGN_POINT))
        note = _("The transfer length is {length}.", length=Quantity(l_t, MM))
    along = Axis(_("Distance from the end"), MM, low=0)
    return Chart(along, Axis(_("Microstrain"), ONE), series, guides, note=note)


def _bond_slip(scene: MemberScene) -> Plot:
    member, c = scene.inputs, Calc()
    if (surveyed := survey(member)) is None:
        return OUT_OF_RANGE
    prism = prism_of(c, surveyed)
    law = bond.harajli_1995(c, prism, member.rib_spacing, member.residual_ratio * prism.f_ct)
    corners = np.array([minimum(law.S_s, law.S_1), law.S_1, law.S_2, law.S_3])
    slips = np.union1d(1.3 * corners[-1] * np.linspace(0, 1, 120) ** 2, corners)
    series = [
        Series(_("Confined: pull-out"), slips, law.confined(slips), Mark.DASHED),
        Series(_("Splitting, no fibres"), slips, law.splitting(slips, False)),
        Series(_("Splitting, with fibres"), slips, law.splitting(slips, True), Mark.BOLD),
    ]
    guides = []
    if member.has_pullout:
        guides.append(Guide(_("Pull-out test"), value_of(laboratory.pullout_stress(c, member))))
    note = _(
        "Harajli et al. (1995), for ribbed bars in concrete of {weakest} to {strongest}. Dumêt "
        "found that it does not represent strand, whose peaks were {lowest} to {highest}.",
        weakest=Quantity(36, MPA),
        strongest=Quantity(81, MPA),
        lowest=Quantity(2, MPA),
        highest=Quantity(13.5, MPA),
    )
    stress = Axis(_("Bond stress"), MPA, low=0)
    return Chart(Axis(_("Slip"), MM_SMALL, low=0), stress, series, guides, note=note)


RESEARCH_CHARTS = (
    ChartSpec("lengths", _("Lengths by every method"), _lengths, is_research=True),
    ChartSpec("strain-profile", _("Strain profile"), _profile, lambda m: m.has_profile),
    ChartSpec("bond-slip", _("Bond-slip curve"), _bond_slip, lambda m: m.has_bond_slip),
)

"""The member along its length: stresses, bending and shear; and its camber in time."""

from collections.abc import Callable

import numpy as np

from shearkey.calc import Value, maximum, total, value_of
from shearkey.elements.pretensioned.codes import survey
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.model.prestress import FACES, Station
from shearkey.elements.pretensioned.model.ultimate import SAME_PLACE
from shearkey.elements.pretensioned.modes.deflection import deflections
from shearkey.elements.pretensioned.modes.survey import MemberSurvey
from shearkey.elements.pretensioned.research.charts import OUT_OF_RANGE, RESEARCH_CHARTS
from shearkey.figures.chart import Axis, Chart, Guide, Mark, Plot, Series
from shearkey.inputs import Record
from shearkey.member.element import ChartSpec, Scene
from shearkey.standards.terms.limits import FULL, PERMANENT, Movement
from shearkey.standards.terms.shear import Titles
from shearkey.text import Text, _
from shearkey.units import MM, MM_SPAN, MPA, NMM, N

MemberScene = Scene[Pretensioned, Record]

_TOP, _SOFFIT, _LIMITS = _("Top"), _("Soffit"), _("Limits")


def _along(surveyed: MemberSurvey) -> Axis:
    member = surveyed.prestress.member
    end = member.length if member.point_loads else member.length / 2
    return Axis(_("Distance from the left end"), MM_SPAN, 0, end)


def _series(surveyed: MemberSurvey, label: Text, values: Value, mark: Mark = Mark.LINE) -> Series:
    return Series(label, surveyed.x, surveyed.along(values), mark)


def _governing(surveyed: MemberSurvey, check_id: str, values: Value) -> Series:
    entry = surveyed.governing[check_id]
    x, y = surveyed.x[entry], surveyed.along(values)[entry]
    return Series(_("Governing section"), [x], [y], Mark.DESIGN_POINT)


def _bearing(surveyed: MemberSurvey) -> list[Guide]:
    return [Guide(_("Bearing"), surveyed.prestress.member.overhang, vertical=True)]


def _strand_stress(surveyed: MemberSurvey) -> Chart:
    s = surveyed.stations
    area, bars = s.ultimate.low_area, total(s.bar_forces)
    is_in_span = surveyed.along(s.u) >= s.prestress.member.overhang
    needed = np.where(is_in_span, surveyed.along(maximum(s.tie_force - bars, 0) / area), np.nan)
    is_required = value_of(s.tie_is_required | s.end_tie_is_required)
    series = [
        _series(surveyed, _("Available"), (s.tie_resistance - bars) / area, Mark.BOLD),
        _series(surveyed, _("Required"), np.where(is_required, needed, np.nan)),
    ]
    if not np.all(is_required | ~is_in_span):
        elsewhere = np.where(is_required, np.nan, needed)
        series.append(_series(surveyed, _("Required if it cracked"), elsewhere, Mark.DASHED))
    if np.any(is_required):
        series.append(_governing(surveyed, "anchorage", needed))
    note = _("Mean of the lower strands, after what the bars anchor.")
    stress = Axis(_("Strand stress"), MPA, low=0)
    return Chart(_along(surveyed), stress, series, _bearing(surveyed), note=note)


def _stresses(surveyed: MemberSurvey) -> Chart:
    s = surveyed.stations
    bottom, (compression, tension) = s.at_release("bot"), s.release_limits
    release = [
        _series(surveyed, _TOP, s.at_release("top")),
        _series(surveyed, _SOFFIT, bottom, Mark.BOLD),
        _series(surveyed, _LIMITS, compression.value, Mark.DASHED),
        _series(surveyed, _LIMITS, -tension.value, Mark.DASHED),
        _governing(surveyed, "release-compression", maximum(bottom, s.at_release("top"))),
    ]
    rules = surveyed.code.service_limits()
    pressed = [rule for rule in rules if rule.is_on_compression][-1]
    pulled = rules[-1]
    service = [
        _series(surveyed, _TOP, s.in_service("top", pressed.combination)),
        _series(surveyed, _SOFFIT, s.in_service("bot", pulled.combination), Mark.BOLD),
        _series(surveyed, _LIMITS, pressed.limit.value, Mark.DASHED),
        _series(surveyed, _LIMITS, -pulled.limit.value, Mark.DASHED),
    ]
    note = _(
        "Compression is positive. In service: the top under {top}, the soffit under {soffit}.",
        top=pressed.combination.name,
        soffit=pulled.combination.name,
    )
    below = Chart(_along(surveyed), Axis(_("In service"), MPA), service)
    return Chart(_along(surveyed), Axis(_("At release"), MPA), release, below=below, note=note)


def _bending(surveyed: MemberSurvey) -> Chart:
    s = surveyed.stations
    series = [
        _series(surveyed, _("Bending resistance"), s.M_Rd, Mark.BOLD),
        _series(surveyed, _("Design moment"), s.M_Ed),
        _governing(surveyed, "flexure", s.M_Ed),
    ]
    moment = Axis(_("Bending moment"), NMM, low=0)
    return Chart(_along(surveyed), moment, series, _bearing(surveyed))


def _shear(surveyed: MemberSurvey) -> Chart:
    s, along = surveyed.stations, surveyed.along

    def from_section(first: float, label: Text, values: Value, mark: Mark = Mark.LINE) -> Series:
        return _series(
            surveyed, label, np.where(along(s.u) >= first - SAME_PLACE, along(values), np.nan), mark
        )

    series = [
        from_section(s.edge, _("Design shear force"), s.V_web),
        from_section(s.first_section, Titles.CONCRETE_SHARE, s.shear.V_concrete, Mark.DASHED),
    ]
    if s.code.member.knows_stirrups:
        series.insert(0, from_section(s.first_section, Titles.RESISTANCE, s.shear.V_Rd, Mark.BOLD))
        series.append(_governing(surveyed, "shear", s.V_web))
    return Chart(_along(surveyed), Axis(_("Shear force"), N, low=0), series, _bearing(surveyed))


def _camber(surveyed: MemberSurvey) -> Chart:
    d, member = deflections(surveyed.ultimate, surveyed), surveyed.code.member
    names = _("At release"), _("At erection"), _("At the finishes"), _("In the end")
    values = [
        float(value_of(each)) for each in (d.at_release, d.at_erection, d.at_finishes, d.final)
    ]
    days = np.log10(d.ages)
    series = [Series(_("At midspan"), days, values, Mark.BOLD)]
    series += [
        Series(name, [day], [value], Mark.POINTS)
        for name, day, value in zip(names, days, values, strict=True)
    ]
    signs, ratios = {Movement.CAMBER: 1, Movement.SAG: -1}, surveyed.code.span_ratios()
    guides = [
        Guide(
            _("L/{ratio}", ratio=ratios[kind].value), sign * member.L / value_of(ratios[kind].value)
        )
        for kind, sign in signs.items()
        if kind in ratios
    ]
    note = _("Upwards is positive. On the axis of age, 1 is 10 days, 2 is 100 and 3 is 1000.")
    return Chart(
        Axis(_("Age, as the logarithm of days")), Axis(_("Camber"), MM), series, guides, note=note
    )


def _through_the_depth(surveyed: MemberSurvey) -> Chart:
    s = Station(surveyed.prestress, surveyed.code.member.length / 2)
    h, composite = surveyed.code.member.h, s.casting.composite
    series = [Series(_("At release"), [value_of(s.at_release(face)) for face in FACES], [0, h])]
    for loads, label in ((PERMANENT, _("Permanent loads")), (FULL, _("All loads"))):
        series.append(
            Series(label, [value_of(s.in_service(face, loads)) for face in FACES], [0, h])
        )
        if composite:
            M, heights = (
                s.losses.moment(loads) - s.losses.statics.M_bare,
                [h, value_of(composite.h)],
            )
            series.append(
                Series(
                    label,
                    [value_of(composite.n * composite.stress(M, y)) for y in heights],
                    heights,
                )
            )
    stress, note = Axis(_("Stress at midspan"), MPA), _("Compression is positive.")
    return Chart(
        stress, Axis(_("Height"), MM, low=0), series, [Guide(None, 0, vertical=True)], note=note
    )


def _spec(
    id: str, title: Text, build: Callable[[MemberSurvey], Chart]
) -> ChartSpec[Pretensioned, Record]:
    def plot(scene: MemberScene) -> Plot:
        surveyed = survey(scene.inputs)
        with np.errstate(all="ignore"):
            return build(surveyed) if surveyed else OUT_OF_RANGE

    return ChartSpec(id, title, plot)


CHARTS = (
    _spec("strand-stress", _("Strand stress"), _strand_stress),
    _spec("stresses", _("Concrete stresses"), _stresses),
    _spec("bending", _("Bending"), _bending),
    _spec("shear", _("Shear"), _shear),
    _spec("camber", _("Camber"), _camber),
    _spec("stages", _("Stresses by stage"), _through_the_depth),
    *RESEARCH_CHARTS,
)

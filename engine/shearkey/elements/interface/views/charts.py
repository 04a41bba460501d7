"""The codes' resistances: against the steel, term by term, and along a beam."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

import numpy as np

from shearkey.calc import Array, Calc, Status, total, value_of
from shearkey.elements.interface.codes import EDITIONS, edition_for
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.model import LoadedJoint, loaded, steel_area, steel_ratio
from shearkey.elements.interface.modes.edition import JointCode
from shearkey.elements.interface.modes.steel import capacity, counted_area
from shearkey.elements.interface.research.charts import RESEARCH_CHARTS
from shearkey.elements.interface.sizing import round_spacing, verdict
from shearkey.figures.chart import Axis, Bars, Chart, Guide, Mark, NoChart, Plot, Series
from shearkey.inputs import LoadTable
from shearkey.member.element import ChartSpec, Scene
from shearkey.standards.terms.joints import TERMS
from shearkey.text import Text, _
from shearkey.units import MM, MPA, ONE, PERCENT, N, Quantity

T = TypeVar("T")
JointScene = Scene[Joint, Loads]

_POINTS = 201
_STATIONS = 101
_STEPS = (1, 1.5, 2, 3)
_NO_CODE = NoChart(_("No code covers this joint."))
_RESISTANCE = _("Design resistance τRd")
_DEMAND = _("Demand τEd")


def _area(joint: LoadedJoint) -> float:
    return float(value_of(joint.A_V)) * joint.p.u.area.factor


class _Codes:
    """Every code that covers the joint, with its stresses in MPa on the chosen code's area."""

    def __init__(self, scene: JointScene, ids: Iterable[str] = EDITIONS) -> None:
        self.scene, self._ids = scene, ids
        member, loads = scene.inputs, scene.loads
        chosen = Calc().run(loaded, member, loads)
        chosen = chosen or loaded(Calc(), replace(member, code=""), loads)
        self.area, self.demand = _area(chosen), chosen.demand
        self.is_rescaled = False

    def each(self, work: Callable[[Calc, JointCode, float], T]) -> dict[str, T]:
        """`work` is also given the factor that turns the code's stresses into those shown."""

        def run(c: Calc, member: Joint) -> T:
            edition = edition_for(c, member, self.scene.loads)
            scale = _area(edition.joint) / self.area
            self.is_rescaled |= abs(scale - 1) > 1e-6
            return work(c, edition, scale * edition.p.u.stress.factor)

        found = {code: Calc().run(run, replace(self.scene.inputs, code=code)) for code in self._ids}
        return {code: each for code, each in found.items() if each is not None}

    @property
    def note(self) -> Text | None:
        if self.scene.inputs.shows_anchors:
            return _("No code here counts expansion anchors: this is the concrete alone.")
        scaled = _("A code that spreads the force over another area is scaled to this code's.")
        return scaled if self.is_rescaled else None


def under_its_code(scene: JointScene) -> Plot:
    plot = against_steel(scene, {scene.inputs.code} & EDITIONS.keys())
    return against_steel(scene) if plot is _NO_CODE else plot


def against_steel(scene: JointScene, ids: Iterable[str] = EDITIONS) -> Plot:
    m, codes = scene.inputs, _Codes(scene, ids)
    provided = m.row_area / (m.s * m.b)
    ratios = np.linspace(0, max(0.015, 2 * provided), _POINTS)

    def curve(c: Calc, edition: JointCode, scale: float) -> tuple[Array, float]:
        areas = counted_area(c, edition, np.append(ratios, provided) * edition.m.b * edition.m.L)
        found = capacity(c, edition, steel_ratio(c, edition.joint, areas))
        cap = np.broadcast_to(value_of(found.stated.cap), _POINTS + 1)[-1]
        return scale * np.broadcast_to(value_of(found.value), _POINTS + 1), scale * cap

    curves = codes.each(curve)
    if not curves:
        return _NO_CODE
    series = []
    for code, (resistance, _cap) in curves.items():
        mark = Mark.BOLD if code == m.code else Mark.LINE
        series.append(Series(EDITIONS[code].short_title, 100 * ratios, resistance[:-1], mark))
    guides = [Guide(_DEMAND, codes.demand)]
    top = max(codes.demand, *(float(resistance.max()) for resistance, _cap in curves.values()))
    if m.code in curves:
        cap = curves[m.code][1]
        series.append(Series(_("This joint"), [100 * provided], [codes.demand], Mark.DESIGN_POINT))
        guides.append(Guide(_("Upper limit of this code"), cap))
        top = max(top, min(cap, 2 * top))
    x = Axis(_("Steel across the joint ρ"), PERCENT, 0, 100 * ratios[-1])
    return Chart(x, Axis(_RESISTANCE, MPA, 0, 1.08 * top or 1), series, guides, note=codes.note)


def by_terms(scene: JointScene) -> Plot:
    codes = _Codes(scene)

    def shares(c: Calc, edition: JointCode, scale: float) -> list[float]:
        A_s = counted_area(c, edition, steel_area(c, edition.joint))
        found = capacity(c, edition, steel_ratio(c, edition.joint, A_s))
        plain, stated = found.plain, found.stated
        governing = plain if plain and found.value > stated.value else stated
        terms = [max(float(value_of(term)), 0) for term in governing.terms]
        kept = float(value_of(governing.value)) / (float(value_of(total(terms))) or 1)
        return [scale * kept * term for term in terms]

    found = codes.each(shares)
    if not found:
        return _NO_CODE
    parts = list(zip(TERMS, zip(*found.values(), strict=True), strict=True))
    reduced = _("Where the upper limit or a negative term acts, the terms are reduced alike.")
    return Bars(
        Axis(_RESISTANCE, MPA, low=0),
        [EDITIONS[code].short_title for code in found],
        [(title, values) for title, values in parts if any(values)] or parts[:1],
        [Guide(_DEMAND, codes.demand)],
        _("{first} {second}", first=reduced, second=codes.note) if codes.note else reduced,
    )


def along_the_span(scene: JointScene) -> Plot:
    """Where the rows may be opened out, on a simple span whose load is uniform."""
    m, loads = scene.inputs, scene.loads
    x = np.linspace(0, 0.5, _STATIONS)
    shears = loads.V * (1 - 2 * x)
    columns = {name: np.full(_STATIONS, value) for name, value in vars(loads).items()}
    table = LoadTable(("",) * _STATIONS, {**columns, "V": shears})
    # The first station from which each spacing passes all the way to midspan.
    starts: dict[float, int] = {}
    for spacing in (m.s, *(round_spacing(m, step * m.s) for step in _STEPS[1:])):
        ranks = verdict(replace(m, s=spacing), table).case_ranks
        failing = np.flatnonzero(ranks > Status.PASS.rank)
        starts[spacing] = int(failing[-1]) + 1 if len(failing) else 0
    if starts[m.s]:
        return NoChart(_("The joint must pass at the support before its bars can be opened out."))
    series = [Series(_("Shear force"), x, np.abs(shears), Mark.BOLD)]
    end = _STATIONS - 1
    for spacing, start in sorted(starts.items(), reverse=True):
        if start < end:
            carried = abs(shears[start])
            label = _("Rows at {spacing}", spacing=Quantity(spacing, MM))
            step_x, step_y = [x[start], x[end], x[end]], [carried, carried, abs(shears[end])]
            series.insert(1, Series(label, step_x, step_y))
            end = start
    note = _(
        "For a simple span under uniform load, with V at the support. The links must still carry "
        "the beam's own shear."
    )
    distance = Axis(_("Distance from the support / span"), ONE, 0, 0.5)
    return Chart(distance, Axis(_("Shear force"), N, low=0), series, note=note)


def _has_rows_in_a_span(m: Joint) -> bool:
    return m.is_composite and m.legs > 0 and not m.has_anchors


CHARTS: tuple[ChartSpec[Joint, Loads], ...] = (
    ChartSpec("own-steel", _("Resistance against steel"), under_its_code, is_printed=False),
    ChartSpec("steel", _("Resistance by each code"), against_steel, shows_other_codes=True),
    ChartSpec("terms", _("Resistance, term by term"), by_terms, shows_other_codes=True),
    ChartSpec("span", _("Spacing along the span"), along_the_span, _has_rows_in_a_span),
    *RESEARCH_CHARTS,
)

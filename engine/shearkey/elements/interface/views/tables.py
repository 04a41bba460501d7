"""Steel provided against steel required, and what Risso's tests say of expansion anchors."""

import math

from shearkey.calc import Calc, value_of
from shearkey.calc.result import in_case
from shearkey.elements.interface.inputs import Joint, Loads
from shearkey.elements.interface.model import loaded
from shearkey.elements.interface.modes.checks import SEE_ANCHOR_TAB
from shearkey.elements.interface.research import risso
from shearkey.elements.interface.research.estimates import estimate_of, with_anchors
from shearkey.elements.interface.sizing import round_spacing, spacing_for
from shearkey.figures.chart import Column, Table
from shearkey.member.captions import bars_caption
from shearkey.member.element import Scene
from shearkey.standards.terms.joints import DEMAND
from shearkey.text import Text, _, labelled, verbatim
from shearkey.units import MM, MM2, MM2_PER_M, MPA, ONE, PERCENT, convert

Cells = list[Text | float | None]


def tables(scene: Scene[Joint, Loads]) -> list[Table]:
    return _anchors(scene) if scene.inputs.shows_anchors else [_steel(scene)]


def _steel(scene: Scene[Joint, Loads]) -> Table:
    m, result = scene.inputs, scene.result

    def row(title: Text, area: float, spacing: float | None = None) -> Cells:
        if not math.isfinite(area):
            return [title, _("none suffices"), None, None, None]
        if spacing is None and area and m.legs:
            spacing = round_spacing(m, spacing_for(m, area))
        return [title, area, 1000 * area / m.L, 100 * area / (m.b * m.L), spacing]

    provided = m.row_area * m.L / m.s
    bars = labelled(_("Provided"), bars_caption(m.legs, m.bar, is_rebar=not m.has_anchors))
    if (counted := scene.run.values.get("A_s,ef")) and counted.value == 0:
        bars = _("{bars}, not counted", bars=bars)
    rows = [row(bars, provided, m.s) if m.legs else row(_("Provided: none"), 0)]
    if need := result.steel_required:
        rows.append(row(_("Required for strength"), convert(need.value, need.unit, MM2)))
    for check in result.checks:
        if check.id == "minimum-steel" and check.demand is not None:
            rows.append(row(check.title, convert(check.demand, check.unit, MM2)))
        elif check.id == "spacing-along" and check.capacity is not None:
            most = convert(check.capacity, check.unit, MM)
            rows.append([_("Greatest spacing"), None, None, None, most])
    columns = (
        Column(_("Reinforcement")),
        Column(_("Within L"), MM2),
        Column(_("Per length"), MM2_PER_M),
        Column(_("Ratio ρ"), PERCENT),
        Column(_("Spacing"), MM),
    )
    note = _("For all load cases. Spacings are for the bars provided, rounded down.")
    return Table(_("Steel across the joint"), columns, rows, note)


def _anchors(scene: Scene[Joint, Loads]) -> list[Table]:
    c = Calc()
    strength = c.run(estimate_of(with_anchors), scene.inputs, scene.loads)
    title = _("Expansion anchors: Risso (2008), not a code check")
    if c.halt:
        return [Table(title, [Column(_("Remarks"))], [[in_case(c.halt.reason)]], SEE_ANCHOR_TAB)]
    joint = Calc().run(loaded, scene.inputs, scene.loads)
    demand = None if joint is None else joint.demand
    columns = (
        Column(verbatim("ρ fy"), MPA),
        Column(verbatim("μ"), ONE),
        Column(_("Mean strength"), MPA),
        Column(DEMAND, MPA),
    )
    figures: Cells = [c["q"].value, c["mu"].value, float(value_of(strength)), demand]
    remarks = [in_case(note.content) for note in c.notes if isinstance(note.content, Text)]
    limits: list[Cells] = [[text] for text in dict.fromkeys((*remarks, *risso.LIMITS))]
    return [
        Table(title, columns, [figures], SEE_ANCHOR_TAB),
        Table(_("Limits of Risso's result"), [Column(_("Remarks"))], limits),
    ]

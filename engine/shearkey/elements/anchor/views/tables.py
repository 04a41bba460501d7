"""Anchor forces, what governs, and the reinforcement to provide."""

from collections.abc import Iterator

from shearkey.elements.anchor.codes import checked
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.inputs.reinforcement import ENDS
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.failures import Action, Material, is_any
from shearkey.figures.chart import Column, Table
from shearkey.member.captions import bar_name
from shearkey.member.element import Scene
from shearkey.text import Text, _, verbatim
from shearkey.units import MM, MM2, N, Quantity

_ACTIONS = {Action.TENSION: _("In tension"), Action.SHEAR: _("In shear")}
_MATERIALS = {
    Material.STEEL: _("The anchor's steel"),
    Material.CONCRETE: _("The concrete, or the anchor's hold in it"),
    Material.BARS: _("Anchor reinforcement"),
}


def tables(scene: Scene[Anchorage, Loads]) -> list[Table]:
    case = checked(scene.inputs, scene.loads)
    found = [] if case.c.halt else [_forces(case), _prying(case), _governing(case)]
    bars = Table(
        _("Reinforcement to provide"),
        [Column(_("Bars")), Column(_("Provide"))],
        list(_bars(scene.inputs)),
    )
    return [table for table in (*found, bars) if table.rows]


def _forces(case: AnchorCode) -> Table:
    tension = case.tension
    rows: list[list[Text | float | None]] = [
        [verbatim(str(i + 1)), *case.plan.points[i], tension.forces[i], *case.shear[i], V]
        for i, V in enumerate(case.shears)
    ]
    if case.has_contact:
        x, y = (round(at, 3) + 0.0 for at in tension.compression_at)
        rows.append([_("Concrete"), x, y, -float(tension.compression), None, None, None])
    columns = [
        Column(_("Anchor")),
        *(Column(verbatim(name), MM) for name in "xy"),
        *(Column(verbatim(name), N) for name in ("N", "Vx", "Vy", "V")),
    ]
    note = _(
        "The shear is shared elastically here. A check may put it all on one row, and then shows "
        "its own share."
    )
    return Table(_("Anchor forces"), columns, rows, note)


def _prying(case: AnchorCode) -> Table:
    """Only where the forces that are checked are not simply those of a rigid plate."""
    flexible, sets = case.statics.flexible, {_("Rigid plate"): case.statics.rigid}
    if flexible and flexible.is_solved:
        sets[_("Flexible plate")] = flexible.tension
    if len(sets) > 1 or case.statics.block.scale > 1:
        sets[_("Checked for")] = case.tension
    rows: list[list[Text | float | None]] = [
        [verbatim(str(i + 1)), *(each.forces[i] for each in sets.values())]
        for i in case.plan.anchors
    ]
    rows.append([_("Concrete"), *(0.0 - float(each.compression) for each in sets.values())])
    columns = [Column(_("Anchor")), *(Column(title, N) for title in sets)]
    return Table(_("Axial forces, rigid and flexible"), columns, rows if len(sets) > 1 else [])


def _governing(case: AnchorCode) -> Table:
    rows: list[list[Text | float | None]] = []
    for action, title in _ACTIONS.items():
        if failure := case.governing(action, is_any):
            rows.append([title, case.title_of(failure), _MATERIALS[failure.material]])
    columns = [Column(_("Action")), Column(_("Governing check")), Column(_("What fails first"))]
    return Table(_("Steel or concrete"), columns, rows)


def _bars(member: Anchorage) -> Iterator[list[Text]]:
    if member.tension_bars:
        legs = _(
            "{legs} legs of {bar} at each anchor, within {offset} of it, down to {depth}",
            legs=member.legs_N,
            bar=bar_name(member.bar_N),
            offset=Quantity(member.offset_N, MM),
            depth=Quantity(member.bar_depth or member.h - member.cover, MM),
        )
        yield [_("In tension"), legs]
    if sides := [edge.label for edge in member.plan().edges if member.has_bars_at(edge)]:
        legs = _(
            "{legs} legs of {bar} at each anchor of the row nearest to {sides}, running {length} "
            "behind it or to the far cover. Ends there: {end}",
            length=Quantity(member.length_V, MM),
            end=ENDS[member.tail_V],
            legs=member.legs_V,
            bar=bar_name(member.bar_V),
            sides=", ".join(sides),
        )
        yield [_("In shear"), legs]
    if member.uses("A_s_sp"):
        area = _(
            "{area} in each direction, close to the anchors", area=Quantity(member.A_s_sp, MM2)
        )
        yield [_("Splitting"), area]

"""Failure in compression: bearing under the plate, or the anchors that hold it clear."""

from collections.abc import Iterator

from shearkey.calc import Value, assumption, not_loaded, sqrt, value_of
from shearkey.elements.anchor.model.picking import at_anchor, first_largest, named
from shearkey.elements.anchor.model.statics import Bed
from shearkey.elements.anchor.modes.catalogue import PUSH_THROUGH
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.mechanics.anchor_plan import SLACK, lines
from shearkey.text import _
from shearkey.units import ONE

_BLOCK = assumption(
    _(
        "The concrete bears in a uniform block, whose centroid is where the compression acts. If "
        "that overloads it, the anchors' forces are raised until it does not."
    )
)
LIFTED = _("The plate is lifted off the concrete.")
_NOT_PUSHED = _("No anchor is in compression.")
_BEARING = "bearing", _("Bearing under the plate")


def bed_of(case: AnchorCode) -> Bed:
    if case.member.mounting == "stand-off":
        return Bed((), 0.0)
    strength = float(value_of(case.bearing.strength)) * case.units.stress.factor
    return Bed(case.bearing.region, strength)


def bears(case: AnchorCode) -> bool:
    """Otherwise the plate is clear of the concrete, or only pries on it."""
    return case.has_contact and bool(case.c.alike(case.statics.rigid.compression > 0))


def check_compression(case: AnchorCode) -> None:
    if case.member.mounting == "stand-off":
        _check_on_nuts(case)
    elif bears(case):
        _check_bearing(case)
    else:
        case.c.state(*_BEARING, not_loaded(True, LIFTED))


def _check_on_nuts(case: AnchorCode) -> None:
    c, id, title = case.c, "buckling", _("Buckling of the anchors")
    if not case.has_compressed_anchors:
        c.state(id, title, not_loaded(True, _NOT_PUSHED))
        c.state(PUSH_THROUGH.id, PUSH_THROUGH.title, not_loaded(True, _NOT_PUSHED))
        return
    index = first_largest(-case.tension.forces, 3)
    zone = case.zones[id] = at_anchor(index)
    demand, capacity = case.anchor_tension(index), case.N_b_Rd
    clause = case.BUCKLING
    advice = _("Use a thicker anchor, a smaller gap, or grout.")
    c.check(
        id,
        title,
        demand,
        capacity,
        case.units.force,
        clause,
        location=named(zone.anchors),
        advice=advice,
    )
    PUSH_THROUGH.leave(c, _("The program does not check the concrete below a compressed anchor."))


def block_area(case: AnchorCode) -> Value:
    block, unit, site = case.statics.block, case.units.area, case.site
    title = _("Position of the compression")
    at = [
        site.measured(f"{n}_C", x.round(6) + 0.0, title)
        for n, x in zip("xy", block.at, strict=True)
    ]
    after = [case.C, *at, *case.bearing.sizes]
    title = _("Area of the block of pressure")
    return case.c.solved("A_c", block.area / unit.factor, unit, title, _BLOCK, after=after)


def _check_bearing(case: AnchorCode) -> None:
    c, block, units, (f, _region, clause, unless, _sizes) = (
        case.c,
        case.statics.block,
        case.units,
        case.bearing,
    )
    demand, area = case.C, block_area(case)
    shows: list[Value] = []
    if not c.recording or block.best_force != block.force:
        shows = [area, *_raised(case)] if c.recording else []
        title = _("Compression, with the most help that the anchors can give")
        demand = c.solved(
            "C_max", block.best_force / units.force.factor, units.force, title, _BLOCK
        )
        title = _("Area of the block, then bounded by a line through the anchors' tension")
        area = c.solved("A_c,max", block.best_area / units.area.factor, units.area, title, _BLOCK)
    capacity = case.site.force("C_Rd", f * area, _("Bearing resistance of the block"), clause)
    advice = _("Use a larger or thicker plate, or stronger concrete.")
    c.check(
        *_BEARING, demand, capacity, units.force, clause, unless=unless, advice=advice, shows=shows
    )


def _raised(case: AnchorCode) -> Iterator[Value]:
    """With the usual formulas, where one row holds a rectangular block along one axis."""
    block, site, plan, f = case.statics.block, case.site, case.plan, case.bearing.strength
    if block.scale == 1:
        return
    yield case.c.solved("s", block.scale, ONE, _("Factor on the elastic anchor forces"), _BLOCK)
    contact, T_at = case.member.plate.within(plan.concrete), case.tension_at(case.tension.anchors)
    if case.bearing.region != (tuple(case.member.plate.corners),) or contact != case.member.plate:
        return
    sizes = case.m.b_x, case.m.b_y
    for axis, moment in enumerate((case.loads.M_y, case.loads.M_x)):
        is_uniaxial = abs(block.at[1 - axis]) + abs(T_at[1 - axis]) < 100 * SLACK
        is_one_row = len(lines(plan.coordinates(axis, case.tension.anchors))) == 1
        if is_uniaxial and is_one_row and T_at[axis] * block.at[axis] < 0:
            a = site.measured("a", abs(T_at[axis]), _("From the centre to the anchors in tension"))
            q = case.c.step(
                "q", f * sizes[1 - axis], case.units.line_load, _("Bearing per unit length")
            )
            D = site.length("D", a + sizes[axis] / 2, _("From those anchors to the far edge"))
            length = D - sqrt(D**2 - 2 * (abs(moment) - case.loads.N * a) / q)
            Y = site.length("Y", length, _("Length of the block"), _BLOCK)
            if abs(value_of(q * Y) * case.units.force.factor / block.force - 1) < 1e-6:
                yield site.force("T", q * Y + case.loads.N, _("Tension on the row"), _BLOCK)

"""The plate in bending."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    PI,
    Clause,
    Value,
    assumption,
    maximum,
    not_loaded,
    not_required,
    not_verified,
    sqrt,
    total,
    where,
)
from shearkey.calc.groups import one_of
from shearkey.elements.anchor.model.picking import first_largest, named
from shearkey.elements.anchor.modes import failures
from shearkey.elements.anchor.modes.catalogue import PLATE, WELD
from shearkey.elements.anchor.modes.compression import LIFTED, bears, block_area
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.elements.anchor.modes.holes import check_holes
from shearkey.mechanics.anchor_plan import EDGES, SLACK, Anchors, Edge, Extent, Point
from shearkey.mechanics.breakout_bodies import PlanZone
from shearkey.mechanics.flexible_plate import has_node_at_each
from shearkey.mechanics.profile import Profile, cantilever
from shearkey.standards.terms.anchors import Mode
from shearkey.text import Text, _
from shearkey.units import KSI

_SCREEN = assumption(
    _(
        "With no profile, the plate is tried at its best: a full fan of yield lines round an "
        "anchor, and a profile that reaches the outer anchors."
    )
)
_SPREAD = assumption(
    _(
        "An anchor's force spreads at 45° to the nearest wall or corner, as far as the plate's "
        "edge and half-way to the next anchor."
    )
)
_NO_PROFILE = _("The profile on the plate is not given.")
_STIFFENED = _("The plate is stiffened, and taken as rigid. It is designed elsewhere.")
_ROUGH = _(
    "The plate pries, and its model is too coarse for so many anchors: their forces are an "
    "estimate. A thicker plate does not pry."
)
_INSIDE = assumption(
    _("Inside a box or tube the plate is clamped all round, under the mean pressure.")
)
AT_ANCHORS = "plate-tension", _("Plate at the anchors")
OVER_CONCRETE = "plate-compression", _("Plate over the concrete")
_THICKER = _("Use a thicker plate.")


class Strip(NamedTuple):
    """A cantilever of the plate."""

    moment: Value
    width: Value
    line: tuple[Point, Point]
    place: Text


def check_plate(case: AnchorCode) -> None:
    if case.member.profile:
        case.check_plate_bending(case.member.profile)
        check_holes(case, case.member.profile)
        flexible = case.statics.flexible
        if flexible and not has_node_at_each(case.plan.points) and case.c.alike(flexible.governs):
            PLATE.leave(case.c, _ROUGH)
        return
    if case.member.attachment == "not-given":
        f_y = (50 * KSI.factor if case.member.inch_pound else 355) / case.units.stress.factor
        _screen(case, case.site.stress("f_y,p", f_y, _("Plate yield strength"), _SCREEN))
    for mode in (PLATE, WELD):
        mode.leave(case.c, _NO_PROFILE if case.member.attachment == "not-given" else _STIFFENED)


def _check(
    case: AnchorCode, named_as: tuple[str, Text], strips: list[Strip], clause: Clause
) -> None:
    c, f_yd, t, unit = case.c, case.f_yd_plate, case.m.t_fix, case.units.moment
    modes = []
    for moment, width, _line, _place in strips:
        M = c.step(f"M_{case.DEMAND},p", moment, unit, _("Moment on the strip"), clause)
        M_Rd = c.step(
            "M_R,p", f_yd * width * t**2 / 4, unit, _("Plastic design moment of the strip"), clause
        )
        title = _("Thickness that this moment needs")
        t_req = case.site.length("t_req", sqrt(4 * M / (f_yd * width)), title, clause)
        modes.append(Mode(M, M_Rd, PlanZone(()), (t_req,)))
    index = failures.worst_of(modes)
    demand, capacity, _zone, shows = failures.chosen(modes, index)
    if not isinstance(index, np.ndarray):
        case.bending_lines[named_as[0]] = strips[index].line
    place = one_of([strip.place for strip in strips], index)
    c.check(*named_as, demand, capacity, unit, clause, location=place, advice=_THICKER, shows=shows)


def loaded_anchors(case: AnchorCode) -> Anchors:
    return case.plan.anchors if case.has_compressed_anchors else case.tension.anchors


def check_at_anchors(case: AnchorCode, strips: Iterator[Strip], clause: Clause) -> None:
    if not case.has_axial_force:
        case.c.state(*AT_ANCHORS, not_loaded(True, failures.NO_TENSION))
    elif found := list(strips):
        _check(case, AT_ANCHORS, found, clause)
    else:
        case.c.state(
            *AT_ANCHORS, not_required(True, _("The loaded anchors stand under the profile."))
        )


def spread_strips(
    case: AnchorCode, profile: Profile, anchors: Anchors, *, to_middle: bool, relief: float = 0.0
) -> Iterator[Strip]:
    """To the middle of the nearest wall; or to `relief` mm short of its face."""
    points, site, loaded = case.plan.points, case.site, loaded_anchors(case)
    for index in anchors:
        short = 0.0 if profile.encloses(points[index]) else relief
        if profile.clearance(points[index]) <= short + SLACK:
            continue
        root = profile.nearest(points[index], to_middle)
        arms, line = cantilever(points, loaded, index, root, case.member.plate, short)
        title = _("From the anchor to the bending line")
        moments = [
            case.anchor_tension(i) * site.measured(f"x_{i + 1}", x, title) for i, x in arms.items()
        ]
        width = site.measured("w_p", math.dist(*line), _("Width of the strip"), _SPREAD)
        yield Strip(total(moments), width, line, named(tuple(arms)))


def rows_outside_flanges(
    case: AnchorCode, profile: Profile, relief: float
) -> Iterator[tuple[Edge, Anchors]]:
    """Of an I section: two anchors alone beyond a flange, in mirror, within 45° of its tips."""
    points, along = case.plan.points, 1 - profile.axis
    for edge in EDGES if profile.kind == "i-section" else ():
        face = profile.extent.bounds(edge.axis)[edge.sign > 0]
        beyond = {i: edge.sign * (points[i][edge.axis] - face) for i in case.plan.anchors}
        row = tuple(i for i, x in beyond.items() if x > 0)
        if edge.axis == profile.axis and len(row) == 2 and beyond[row[0]] > relief:
            (a, b), (x, other) = (
                (points[i][along] - profile.centre[along] for i in row),
                (beyond[i] for i in row),
            )
            if abs(a + b) + abs(x - other) <= 1 and abs(a) - profile.width / 2 <= x + SLACK:
                yield edge, row


def row_strip(
    case: AnchorCode,
    profile: Profile,
    edge: Edge,
    row: Anchors,
    relief: float,
    l_eff: Callable[..., Value],
) -> Strip:
    site, plate, along = case.site, case.member.plate, 1 - edge.axis
    on_plate = case.plan._replace(concrete=plate)
    at = profile.extent.bounds(edge.axis)[edge.sign > 0] + edge.sign * relief
    first, last = case.plan.coordinates(along, row)
    arm = edge.sign * (case.plan.points[row[0]][edge.axis] - at)
    m = site.measured("m", arm, _("From the anchor to the bending line"))
    width = l_eff(
        m=m,
        p=site.measured("p", last - first, _("Spacing in the row")),
        e=site.measured(
            "e", min(on_plate.margins(along, row)), _("From the anchor to the plate's side")
        ),
        e_x=site.measured(
            "e_x", on_plate.distance(edge, row), _("From the anchor to the plate's end")
        ),
        b_p=(case.m.b_x, case.m.b_y)[along],
    )
    half = site.mm(width) / 2
    line = _across(edge.axis, at, (profile.centre[along] - half, profile.centre[along] + half))
    return Strip(maximum(*map(case.anchor_tension, row)) * m, width, line, named(row))


def _across(axis: int, at: float, ends: tuple[float, float]) -> tuple[Point, Point]:
    start, end = ((other, at) if axis else (at, other) for other in ends)
    return start, end


def check_outstands(
    case: AnchorCode,
    profile: Profile,
    held: Callable[[bool], float],
    inner: "Value | None",
    clause: Clause,
) -> None:
    """Under the block's pressure. `held` gives the share of the profile's size that does not bend,
    along or across its depth; `inner` is a cantilever that stands for the plate inside it."""
    if not bears(case):
        case.c.state(*OVER_CONCRETE, not_loaded(True, LIFTED))
        return
    site, block, A_c = case.site, case.statics.block, block_area(case)
    f_p = site.stress("f_p", case.C / A_c, _("Pressure of the block"), clause)
    contact, strips = case.member.plate.within(case.plan.concrete), []
    for axis in (profile.axis, 1 - profile.axis):
        is_across, sides = axis != profile.axis, contact.bounds(1 - axis)
        (low, high), (start, end) = profile.extent.bounds(axis), contact.bounds(axis)
        spare = (1 - held(is_across)) * (high - low) / 2
        outstands = [(end - high + spare, high - spare), (low + spare - start, low + spare)]
        pressed_first = outstands[:: -1 if np.max(block.at[axis]) < 0 else 1]
        reach, at = max(pressed_first, key=lambda each: round(each[0], 6))
        title = _("Outstand along {axis}, from the bending line", axis="xy"[axis])
        arm = site.measured("mn"[is_across], max(reach, 0), title, clause)
        B = site.measured("B", sides[1] - sides[0], _("Width of the strip"))
        moment = f_p * B * arm**2 / 2
        if not is_across:
            Y = site.length("Y", A_c / B, _("Length of the block"), clause)
            is_uniaxial = np.abs(block.at[1 - axis] - sum(sides) / 2) < 100 * SLACK
            moment = where((Y < arm) & is_uniaxial, f_p * B * Y * (arm - Y / 2), moment)
        place = _("outstand along {axis}", axis="xy"[axis])
        strips.append(Strip(moment, B, _across(axis, at, sides), place))
    if inner is not None:
        web = _across(
            1 - profile.axis, profile.centre[1 - profile.axis], profile.extent.bounds(profile.axis)
        )
        width = case.m.profile_depth
        strips.append(Strip(f_p * width * inner**2 / 2, width, web, _("between the flanges")))
    if profile.kind in ("box", "tube"):
        strips.append(_inside(case, profile, contact))
    _check(case, OVER_CONCRETE, strips, clause)


def _inside(case: AnchorCode, profile: Profile, contact: Extent) -> Strip:
    """By yield lines; a circle has the moment of the square round it."""
    site, title = case.site, _("Clear span between the walls")
    spans = sorted(size - 2 * profile.web for size in (profile.depth, profile.width))
    a, b = (
        site.measured(name, span, title) for name, span in zip(("a_i", "b_i"), spans, strict=True)
    )
    area = (contact.x_max - contact.x_min) * (contact.y_max - contact.y_min)
    A_1 = site.area("A_1", area / case.units.area.factor, _("Area of the plate on the concrete"))
    f_m = site.stress("f_m", case.C / A_1, _("Mean pressure"), _INSIDE)
    moment = f_m * b * a**2 / 48 * (sqrt(3 + (a / b) ** 2) - a / b) ** 2
    axis = profile.axis if profile.depth < profile.width else 1 - profile.axis
    line = _across(axis, profile.centre[axis], profile.extent.bounds(1 - axis))
    return Strip(moment, b, line, _("inside the profile"))


def _screen(case: AnchorCode, f_y: Value) -> None:
    t, site = case.m.t_fix, case.site

    def try_out(id: str, title: Text, demand: Value, capacity: Value) -> None:
        ratio = site.factor(
            "u_p", demand / capacity, _("Demand over the plate's resistance"), _SCREEN
        )
        reason = _("The plate is too thin to be taken as rigid. Enter the profile.")
        case.c.state(id, title, not_verified(ratio > 1, reason, _SCREEN))

    if case.has_axial_force:
        fan = site.force("N_fan", PI * f_y * t**2, _("Resistance of a fan of yield lines"), _SCREEN)
        pulled = case.anchor_tension(first_largest(np.abs(case.tension.forces), 3))
        try_out(*AT_ANCHORS, pulled, fan)
    if not case.has_contact:
        return
    demands = [_least_moment_to_spread(case)]
    for edge in EDGES:
        outer = max(edge.sign * point[edge.axis] for point in case.plan.points)
        arm = np.maximum(edge.sign * case.tension.compression_at[edge.axis] - outer, 0)
        if arm.any():
            title = _("From the outer anchors to the compression, {side}", side=edge.label)
            width = (case.m.b_y, case.m.b_x)[edge.axis]
            demands.append(case.C * site.measured(f"x_{edge.label}", arm, title) / width)
    try_out(*OVER_CONCRETE, maximum(*demands), f_y * t**2 / 4)


def _least_moment_to_spread(case: AnchorCode) -> Value:
    """Per unit width, where the rectangle through the outer anchors is too small to bear."""
    site, f = case.site, case.bearing.strength
    a, b = (
        site.measured(f"s_{name},g", span, _("Between the outer anchors, along {axis}", axis=name))
        for name, span in zip("xy", np.ptp(case.plan.points, axis=0), strict=True)
    )
    beyond = maximum((sqrt((a - b) ** 2 + 4 * case.C / f) - a - b) / 4, 0)
    return f * site.length("c_req", beyond, _("Width that must bear round them"), _SCREEN) ** 2 / 2

"""The profile, its weld, a lug and what the plate bears on, in plan and in section."""

import math
from collections.abc import Iterator

import numpy as np

from shearkey.elements.anchor.inputs import Anchorage
from shearkey.elements.anchor.model.load_case import LoadCase
from shearkey.elements.anchor.model.statics import mesh_of
from shearkey.elements.anchor.modes.compression import bears
from shearkey.elements.anchor.modes.edition import AnchorCode
from shearkey.figures.sketch import Arrow, Item, Label, Shape, Side, Style, Tag, line, rectangle
from shearkey.mechanics.projected_areas import clipped, joined, merged
from shearkey.units import MM, Quantity


def plate_top(member: Anchorage) -> float:
    return 0.0 if member.mounting == "embedded" else member.clear_gap + member.t_fix


def stub(member: Anchorage) -> float:
    """How much of the profile is drawn."""
    return 0.3 * max(member.b_x, member.b_y) if member.profile else 0.0


def in_plan(case: AnchorCode, check: str) -> Iterator[Item]:
    member = case.member
    if not case.c.halt and bears(case):
        region, block = case.bearing.region, case.statics.block
        if region != case.whole_plate and check == "bearing":
            yield from (Shape(outline, Style.HIDDEN) for outline in region)
        if block.area:
            parts = joined([clipped(outline, *-block.line) for outline in region])
            yield from (Shape(part, Style.COMPRESSION) for part in parts)
    yield from (Shape(lug.corners, Style.HIDDEN, field="lug_width") for lug in member.lugs)
    if member.profile:
        for outline in joined([list(each) for each in member.profile.grown(0)]):
            yield Shape(outline, Style.PLATE, field="profile_depth")
    if ends := case.bending_lines.get(check):
        yield line(ends, Style.LOAD, member.b_x / 80)
        yield Label(ends[1], Tag("w", Quantity(math.dist(*ends), MM)), Side.ABOVE)


def in_section(case: LoadCase, axis: int) -> Iterator[Item]:
    member, profile = case.member, case.member.profile
    top = plate_top(member)
    for left, right in (lug.bounds(axis) for lug in reversed(member.lugs)):
        yield rectangle(
            left, -member.lug_depth, right, top - member.t_fix, Style.PLATE, "lug_depth"
        )
    if profile is None:
        return
    (left, right), end = profile.extent.bounds(axis), top + stub(member)
    yield rectangle(left, top, right, end, Style.HOLLOW, "profile_depth")
    upright = (wall.bounds(axis) for wall in profile.walls)
    thin = [(a, b) for a, b in upright if b - a < max(profile.flange, profile.web) + 1e-6]
    for a, b in merged(thin or [(left, left + profile.web), (right - profile.web, right)]):
        yield rectangle(a, top, b, end, Style.PLATE, "web")
    if member.weld == "fillet":
        field = "throat" if member.uses("throat") else "weld_leg"
        leg = math.sqrt(2) * member.throat if field == "throat" else member.weld_leg
        for x, out in ((left, -leg), (right, leg)):
            yield Shape([(x, top), (x + out, top), (x, top + leg)], Style.MAIN_STEEL, field=field)
    yield from _deflected(case, axis)


def _deflected(case: LoadCase, axis: int) -> Iterator[Item]:
    """Along the line of the anchor that is pulled most, much enlarged; with prying beyond it."""
    flexible, model = (
        None if case.c.halt else case.statics.flexible,
        mesh_of(case.member, case.plan),
    )
    if not (model and flexible and flexible.governs):
        return
    grids, anchor = (model.xs, model.ys), case.plan.points[int(case.most_pulled)]
    nearest = int(np.abs(grids[1 - axis] - anchor[1 - axis]).argmin())
    nodes = flexible.deflection.reshape(len(model.xs), -1)
    w = nodes[nearest] if axis else nodes[:, nearest]
    top, at = plate_top(case.member), grids[axis]
    levels = top + 0.3 * stub(case.member) * w / np.abs(w).max()
    yield line(list(zip(at.tolist(), levels.tolist(), strict=True)), Style.HIDDEN)
    end = -1 if anchor[axis] > case.load_point[axis] else 0
    if w[end] < 0 and case.member.mounting != "stand-off":
        yield Arrow((float(at[end]), top - case.member.t_fix), 90, short=True)

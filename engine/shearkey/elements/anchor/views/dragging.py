"""The inputs that change when an anchor or an edge is dragged in the plan."""

import math

from shearkey.elements.anchor.inputs import Anchorage
from shearkey.figures.sketch import Point
from shearkey.inputs import Values
from shearkey.mechanics.anchor_plan import Edge


def move_edge(member: Anchorage, edge: Edge, to: Point) -> Values:
    at = member.plan().concrete.bounds(edge.axis)[edge.sign > 0]
    return member.edge_moved(edge, edge.sign * (float(to[edge.axis]) - at))


def move_anchor(member: Anchorage, index: int, to: Point) -> Values:
    """A grid or circle is resized. An anchor at its very centre makes the positions free."""
    plan = member.plan()
    x, y = plan.points[index]
    if member.layout == "circle":
        angle = math.degrees(math.atan2(to[1], to[0])) - 360 * index / member.n_circle
        snapped = 7.5 * round(angle % 360 / 7.5)
        return {"d_circle": 10.0 * round(math.hypot(*to) / 5), "first_angle": snapped % 360}
    if member.layout == "grid" and (x or y):
        axes = (("s_x", member.s_x, x, to[0]), ("s_y", member.s_y, y, to[1]))
        return {name: round(s * abs(new / old), 1) + 0.0 for name, s, old, new in axes if old}
    points = (*plan.points[:index], to, *plan.points[index + 1 :])
    return {
        "layout": "free",
        "positions": tuple(
            {"x": float(x), "y": float(y), "slotted": number not in plan.in_shear}
            for number, (x, y) in enumerate(points)
        ),
    }

"""Shear forces under a rigid plate, without friction."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from shearkey.mechanics.anchor_plan import SLACK, AnchorPlan, Anchors, Edge, Point

_NEGLIGIBLE = 1e-9


class PlateShear(NamedTuple):
    """The loads in the plane of the plate, at the origin."""

    V_x: float
    V_y: float
    T: float

    def about(self, point: Point) -> float:
        return self.T - point[0] * self.V_y + point[1] * self.V_x

    def shared(self, share: float, centre: Point) -> "PlateShear":
        """A share of the forces, with the whole of the torsion about `centre`."""
        V_x, V_y = share * self.V_x, share * self.V_y
        return PlateShear(V_x, V_y, self.about(centre) + centre[0] * V_y - centre[1] * V_x)

    @property
    def resultant(self) -> float:
        return math.hypot(self.V_x, self.V_y)


class RowShear(NamedTuple):
    """What a row of anchors passes to an edge."""

    edge: Edge
    anchors: Anchors
    normal: tuple[float, ...]
    """Of each anchor, positive towards the edge."""
    parallel: float

    @property
    def towards(self) -> float:
        return sum(force for force in self.normal if force > 0)

    @property
    def is_loaded(self) -> bool:
        return self.towards + self.parallel > 0

    @property
    def is_opposed(self) -> bool:
        return min(self.normal) < 0 < max(self.normal)

    def eccentricity(self, plan: AnchorPlan) -> float:
        if not self.towards:
            return 0.0
        at = [plan.points[index][1 - self.edge.axis] for index in self.anchors]
        moment = sum(x * force for x, force in zip(at, self.normal, strict=True) if force > 0)
        return round(abs(moment / self.towards - sum(at) / len(at)), 9)

    @property
    def on_anchors(self) -> tuple[float, ...]:
        along = self.parallel / len(self.anchors)
        return tuple(math.hypot(force, along) for force in self.normal)

    @property
    def most_on_one(self) -> float:
        """What pushes away from the edge is left out."""
        return math.hypot(max(*self.normal, 0), self.parallel / len(self.anchors))

    def part(self, anchors: Anchors) -> "RowShear":
        normal = tuple(self.normal[self.anchors.index(index)] for index in anchors)
        share = len(anchors) / len(self.anchors)
        return RowShear(self.edge, anchors, normal, share * self.parallel)


def shear_forces(plan: AnchorPlan, loads: PlateShear) -> tuple[Point, ...] | None:
    """The x and y components on each anchor; None if the anchors cannot take the loads."""
    forces = [(0.0, 0.0)] * len(plan.points)
    carriers = plan.in_shear
    if not carriers:
        return None if any(loads) else tuple(forces)
    x_0, y_0 = plan.centroid(carriers)
    arms = {i: (plan.points[i][0] - x_0, plan.points[i][1] - y_0) for i in carriers}
    J, T = sum(x * x + y * y for x, y in arms.values()), loads.about((x_0, y_0))
    if abs(T) <= SLACK * loads.resultant:
        T = 0.0
    if T and not J:
        return None
    twist = T and T / J
    for index, (x, y) in arms.items():
        forces[index] = loads.V_x / len(arms) - twist * y, loads.V_y / len(arms) + twist * x
    return tuple(forces)


def are_opposed(forces: Sequence[Point]) -> bool:
    limit = -_NEGLIGIBLE * max(x * x + y * y for x, y in forces)
    return any(a[0] * b[0] + a[1] * b[1] < limit for a, b in combinations(set(forces), 2))


def row_shear(
    plan: AnchorPlan, edge: Edge, row: Anchors, loads: PlateShear, takes_all: bool = False
) -> RowShear:
    """Only `row` resists at right angles to the edge. Every anchor resists along it, unless the
    row `takes_all` of that component too."""
    across, along = edge.axis, 1 - edge.axis
    at, carriers = plan.points, plan.in_shear
    row_centre, centre = plan.centroid(row)[along], plan.centroid(carriers)[across]
    arms = [at[i][along] - row_centre for i in row]
    J = sum(arm**2 for arm in arms) + sum((at[i][across] - centre) ** 2 for i in carriers)
    T = loads.about((row_centre, centre)) if across else -loads.about((centre, row_centre))
    twist = T / J if J > SLACK else 0.0
    normal = [edge.sign * (loads[across] / len(row) + twist * arm) for arm in arms]
    from_twist = -twist * sum(at[i][across] - centre for i in row)
    parallel = abs(loads[along] * len(row) / len(carriers) + from_twist)
    if takes_all:
        parallel = max(parallel, abs(loads[along]), abs(loads[along] + from_twist))
    floor = _NEGLIGIBLE * (loads.resultant + abs(twist) * math.sqrt(J))
    cleaned = tuple(force if abs(force) > floor else 0.0 for force in normal)
    return RowShear(edge, row, cleaned, parallel if parallel > floor else 0.0)

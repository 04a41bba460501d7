"""Shear forces under a rigid plate, without friction. Load cases run along the last axis."""

import math
from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Flags, Numbers
from shearkey.mechanics.anchor_plan import SLACK, AnchorPlan, Anchors, Edge, Point

_NEGLIGIBLE = 1e-9


def ratio_or_zero(top: Numbers, bottom: Numbers) -> Numbers:
    return top * (bottom != 0) / (bottom + (bottom == 0))


class PlateShear(NamedTuple):
    """The loads in the plane of the plate, at the origin."""

    V_x: Numbers
    V_y: Numbers
    T: Numbers

    def about(self, point: Point) -> Numbers:
        return self.T - point[0] * self.V_y + point[1] * self.V_x

    def shared(self, share: float, centre: Point) -> "PlateShear":
        """A share of the forces, with the whole of the torsion about `centre`."""
        V_x, V_y = share * self.V_x, share * self.V_y
        return PlateShear(V_x, V_y, self.about(centre) + centre[0] * V_y - centre[1] * V_x)

    @property
    def resultant(self) -> Numbers:
        return np.hypot(self.V_x, self.V_y)


class RowShear(NamedTuple):
    """What a row of anchors passes to an edge."""

    edge: Edge
    anchors: Anchors
    normal: Array
    """Of each anchor, positive towards the edge."""
    parallel: Numbers
    least_eccentricity: Numbers = 0.0

    @property
    def towards(self) -> Numbers:
        towards: Numbers = np.maximum(self.normal, 0).sum(0)
        return towards

    @property
    def is_loaded(self) -> bool | Flags:
        return self.towards + self.parallel > 0

    @property
    def is_opposed(self) -> Flags:
        opposed: Flags = (self.normal.min(0) < 0) & (self.normal.max(0) > 0)
        return opposed

    def eccentricity(self, plan: AnchorPlan) -> Numbers:
        at = np.array([plan.points[index][1 - self.edge.axis] for index in self.anchors])
        offset = ratio_or_zero((at - at.mean()) @ np.maximum(self.normal, 0), self.towards)
        return np.maximum(np.round(np.abs(offset), 9), self.least_eccentricity * (self.towards > 0))

    @property
    def on_anchors(self) -> Array:
        return np.hypot(self.normal, self.parallel / len(self.anchors))

    @property
    def most_on_one(self) -> Numbers:
        """What pushes away from the edge is left out."""
        most: Numbers = np.hypot(
            np.maximum(self.normal.max(0), 0), self.parallel / len(self.anchors)
        )
        return most

    def part(self, anchors: Anchors) -> "RowShear":
        normal = self.normal[[self.anchors.index(index) for index in anchors]]
        share = len(anchors) / len(self.anchors)
        return RowShear(self.edge, anchors, normal, share * self.parallel)


def shear_forces(plan: AnchorPlan, loads: PlateShear) -> tuple[Array, bool | Flags]:
    """The x and y components on each anchor, and whether the anchors can take the loads."""
    forces, carriers = np.zeros((len(plan.points), 2, *np.shape(loads.V_x))), plan.in_shear
    if not carriers:
        return forces, (loads.resultant == 0) & (loads.T == 0)
    x_0, y_0 = plan.centroid(carriers)
    arms = {i: (plan.points[i][0] - x_0, plan.points[i][1] - y_0) for i in carriers}
    J, T = sum(x * x + y * y for x, y in arms.values()), loads.about((x_0, y_0))
    T = np.where(np.abs(T) > SLACK * loads.resultant, T, 0.0)
    twist = ratio_or_zero(T, J)
    for index, (x, y) in arms.items():
        forces[index] = loads.V_x / len(arms) - twist * y, loads.V_y / len(arms) + twist * x
    return forces, (T == 0) | (J > 0)


def are_opposed(forces: Array) -> Flags:
    limit = -_NEGLIGIBLE * (forces**2).sum(1).max(0)
    opposed: Flags = np.min([(forces * one).sum(1).min(0) for one in forces], axis=0) < limit
    return opposed


def elastic_eccentricity(plan: AnchorPlan, edge: Edge, forces: Array) -> Numbers:
    """Along an edge: of all the forces that point at it, from the centroid of their anchors."""
    towards = edge.sign * forces[:, edge.axis]
    points = towards > _NEGLIGIBLE * np.abs(forces).max((0, 1))
    at, pushes = np.array(plan.points)[:, 1 - edge.axis], towards * points
    return np.abs(
        ratio_or_zero(at @ pushes, pushes.sum(0)) - ratio_or_zero(at @ points, points.sum(0))
    )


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
    normal = np.array([edge.sign * (loads[across] / len(row) + twist * arm) for arm in arms])
    from_twist = -twist * sum(at[i][across] - centre for i in row)
    parallel = np.abs(loads[along] * len(row) / len(carriers) + from_twist)
    if takes_all:
        parallel = np.max(
            [parallel, np.abs(loads[along]), np.abs(loads[along] + from_twist)], axis=0
        )
    floor = _NEGLIGIBLE * (loads.resultant + np.abs(twist) * math.sqrt(J))
    return RowShear(edge, row, normal * (np.abs(normal) > floor), parallel * (parallel > floor))

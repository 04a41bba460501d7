"""One load case on one anchorage: the anchor forces, and their lines of working."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import ClassVar

from shearkey.calc import Calc, Clause, Value, sqrt, total, value_of
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.model.thread_and_head import stress_area
from shearkey.mechanics.anchor_plan import AnchorPlan, Anchors, Edge, Point
from shearkey.mechanics.breakout_bodies import Body, FaceZone, Pull, shear_loading, tension_loading
from shearkey.mechanics.plate_shear import PlateShear, RowShear, are_opposed, shear_forces
from shearkey.mechanics.plate_tension import PlateTension, axial_forces
from shearkey.standards.terms.anchors import Anchor, AnchorClauses, Fixture, Legs, Site, edge_reach
from shearkey.text import Text, _, verbatim
from shearkey.units import FormulaUnits, N, Quantity, Unit, formula_units

_LONGEST_SUM = 8


def named(anchors: Anchors) -> Text:
    """Numbered from 1, as in the plan; a run of three or more by its ends."""
    if len(anchors) == 1:
        return _("anchor {number}", number=anchors[0] + 1)
    if len(anchors) > 2 and anchors[-1] - anchors[0] == len(anchors) - 1:
        return _("anchors {numbers}", numbers=f"{anchors[0] + 1}–{anchors[-1] + 1}")
    return _("anchors {numbers}", numbers=verbatim(", ".join(str(i + 1) for i in anchors)))


def _described(m: Anchorage) -> tuple[Anchorage, Anchor, Fixture]:
    kind = m.mechanism if m.anchor_type == "mechanical" else m.anchor_type
    anchor = Anchor(
        kind, m.d, m.h_ef, m.f_yk, m.f_uk, m.ductility, m.f_ck, m.h, m.cracked, m.lambda_
    )
    fixture = Fixture(m.mounting, m.t_fix, m.gap, m.f_grout, m.rough_bed, m.clamped, m.restrained)
    return m, anchor, fixture


@lru_cache(maxsize=16)
def _prepared(
    member: Anchorage, units: FormulaUnits
) -> tuple[AnchorPlan, tuple[Anchorage, Anchor, Fixture]]:
    """What all the load cases of a member share."""
    return member.plan(), _described(Calc().symbols(member, units))


class LoadCase:
    """`member`, `plan` and the forces are in N and mm; `m` and every step are in `units`."""

    DEMAND: ClassVar[str]
    """The code's subscript for a design action."""
    clauses: ClassVar[AnchorClauses]

    def __init__(self, c: Calc, member: Anchorage, loads: Loads) -> None:
        units = formula_units(member.inch_pound)
        self.c, self.member, self.units = c, member, units
        self.plan, plain = _prepared(member, units)
        self.m, self.anchor, self.fixture = (
            _described(c.symbols(member, units)) if c.recording else plain
        )
        self.site = Site(c, units, self.plan, self.anchor)
        self.analysis = self.clauses.analysis
        self.loads = c.symbols(loads, units)
        self.axial = float(loads.N), float(loads.M_x), float(loads.M_y)
        self.in_plane = PlateShear(float(loads.V_x), float(loads.V_y), float(loads.T))
        self.tension = PlateTension((0.0,) * len(self.plan.points))
        self.shear: tuple[Point, ...] = ((0.0, 0.0),) * len(self.plan.points)
        self._tensions: dict[int, Value] = {}

    def share_loads(self) -> None:
        member = self.member
        bearing = (
            None if member.mounting == "stand-off" else member.plate.within(self.plan.concrete)
        )
        EA = member.E_s * float(value_of(self.A_s)) * self.units.area.factor
        tension = axial_forces(self.plan.points, bearing, EA, member.E_c, self.axial)
        reason = _("The plate cannot be in equilibrium: nothing resists this force and moment.")
        self.c.solvable(tension is not None, reason, self.analysis)
        shear = shear_forces(self.plan, self.in_plane)
        reason = _("Shear needs an anchor that is not in a slot, and torsion needs two.")
        self.c.solvable(shear is not None, reason, self.analysis)
        self.tension, self.shear = tension or self.tension, shear or self.shear

    def shear_share(self, symbol: str, newtons: float, title: Text, clause: Clause) -> Value:
        """A force that statics gives from the shear and torsion."""
        causes = [load for load in (self.loads.V_x, self.loads.V_y, self.loads.T) if load]
        force = self.units.force
        return self.c.solved(symbol, newtons / force.factor, force, title, clause, after=causes)

    def plate_result(self, symbol: str, value: float, unit: Unit, title: Text) -> Value:
        """What the equilibrium of the plate gives; `value` is in N and mm."""
        m, loads = self.m, self.loads
        causes: list[Value] = [load for load in (loads.N, loads.M_x, loads.M_y) if load]
        residual = None
        if self.tension.contact:
            causes += [m.b_x, m.b_y, m.E_s, m.E_c, self.A_s]
            residual = Quantity(round(self.tension.residual, 3), N)
        return self.c.solved(
            symbol, value / unit.factor, unit, title, self.analysis, after=causes, residual=residual
        )

    @cached_property
    def A_s(self) -> Value:
        return self.m.A_s or stress_area(self.c, self.member, self.m.d, self.units)

    @property
    def tension_legs(self) -> Legs:
        return Legs(self.m.legs_N, self.m.bar_N, self.m.good_bond_N)

    @property
    def shear_legs(self) -> Legs:
        return Legs(self.m.legs_V, self.m.bar_V, self.m.good_bond_V)

    @cached_property
    def has_tension(self) -> bool:
        return bool(self.tension.anchors)

    @cached_property
    def shears(self) -> tuple[float, ...]:
        return tuple(math.hypot(*force) for force in self.shear)

    @cached_property
    def has_shear(self) -> bool:
        return any(self.shears)

    @cached_property
    def pull(self) -> Pull:
        return Pull(self.tension.anchors, tension_loading(self.plan, self.tension.forces))

    @cached_property
    def pry(self) -> Pull:
        carriers = self.plan.in_shear
        opposed = are_opposed([self.shear[index] for index in carriers])
        return Pull(carriers, shear_loading(self.plan, self.shear), opposed)

    @cached_property
    def most_pulled(self) -> int:
        return max(self.plan.anchors, key=lambda index: round(self.tension.forces[index], 3))

    @cached_property
    def reach(self) -> float:
        return edge_reach(h_ef=self.member.h_ef, d=self.member.d)

    def anchor_tension(self, index: int) -> Value:
        """Without its sign, for an anchor that a plate on levelling nuts compresses."""
        if index not in self._tensions:
            force, symbol = self.tension.forces[index], f"N_{self.DEMAND},{index + 1}"
            where = named((index,))
            title = _("Tension on {anchors}", anchors=where)
            if force < 0:
                title = _("Compression on {anchors}", anchors=where)
            count = len(self.plan.points)
            if force > 0 and math.isclose(force * count, self.axial[0], rel_tol=1e-9):
                share = self.loads.N / count if count > 1 else self.loads.N
                self._tensions[index] = self.site.force(symbol, share, title, self.analysis)
            else:
                self._tensions[index] = self.plate_result(
                    symbol, abs(force), self.units.force, title
                )
        return self._tensions[index]

    def group_tension(self, anchors: Anchors) -> Value:
        if len(anchors) == 1:
            return self.anchor_tension(anchors[0])
        symbol, title = f"N_{self.DEMAND},g", _("Tension on {anchors}", anchors=named(anchors))
        force = sum(self.tension.forces[index] for index in anchors)
        if anchors == self.plan.anchors and not self.tension.contact:
            return self.site.force(symbol, self.loads.N, title, self.analysis)
        if len(anchors) > _LONGEST_SUM:
            return self.plate_result(symbol, force, self.units.force, title)
        return self.site.force(
            symbol, total(map(self.anchor_tension, anchors)), title, self.analysis
        )

    @cached_property
    def V(self) -> Value:
        parts = [load for load in (self.loads.V_x, self.loads.V_y) if load] or [self.loads.V_x]
        size = abs(parts[0]) if len(parts) == 1 else sqrt(parts[0] ** 2 + parts[1] ** 2)
        return self.site.force(f"V_{self.DEMAND}", size, _("Resultant shear"), self.analysis)

    def anchor_shear(self, index: int, forces: Sequence[float], clause: Clause) -> Value:
        """`forces` are those of all the anchors, under one way of sharing the shear."""
        symbol = f"V_{self.DEMAND},{index + 1}"
        title = _("Shear on {anchors}", anchors=named((index,)))
        count = sum(force > 0 for force in forces)
        if math.isclose(forces[index] * count, self.in_plane.resultant, rel_tol=1e-9):
            return self.site.force(symbol, self.V / count if count > 1 else self.V, title, clause)
        return self.shear_share(symbol, forces[index], title, clause)

    def group_shear(self, body: Body) -> Value:
        if math.isclose(body.load.force, self.in_plane.resultant, rel_tol=1e-9):
            return self.V
        title = _("Shear on {anchors}", anchors=named(body.anchors))
        return self.shear_share(f"V_{self.DEMAND},g", body.load.force, title, self.analysis)

    def row_forces(self, row: RowShear) -> tuple[Value, Value]:
        """Towards the edge, and along it."""
        clause = self.clauses.rows
        return (
            self.shear_share("V_n", row.towards, _("Shear on the row, towards the edge"), clause),
            self.shear_share("V_t", row.parallel, _("Shear on the row, along the edge"), clause),
        )

    def inner_lever_arm(self, body: Body) -> Value:
        """The longer of two, which differ if there are several cones."""
        places = map(self._tension_at, (self.tension.anchors, body.anchors))
        arm = max(math.dist(at, self.tension.compression_at) for at in places)
        title = _("From the tension to the compression")
        return self.plate_result("z", arm, self.units.length, title)

    def _tension_at(self, anchors: Anchors) -> Point:
        (x, y), (e_x, e_y) = self.plan.centroid(anchors), self.pull.loading(anchors).offset
        return x + e_x, y + e_y

    def equilibrium(self) -> Iterator[Value]:
        """Lines by which the iterated anchor forces can be held against the loads."""
        tension, loads, site, clause = self.tension, self.loads, self.site, self.analysis
        if not (self.c.recording and tension.contact and self.has_tension):
            return
        N_g = self.group_tension(tension.anchors)
        C = site.force("C", N_g - loads.N, _("Compression under the plate"), clause)
        yield C
        for axis, name in enumerate("xy"):
            if not (loads.M_y, loads.M_x)[axis]:
                continue
            at = self._tension_at(tension.anchors)[axis], tension.compression_at[axis]
            a_N = site.measured(f"{name}_N", round(at[0], 6), _("Position of the tension"))
            a_C = site.measured(f"{name}_C", round(at[1], 6), _("Position of the compression"))
            moment = N_g * a_N - C * a_C if axis else C * a_C - N_g * a_N
            title = _("Moment resisted, equal to the load")
            yield self.c.step(f"Sigma M_{'yx'[axis]}", moment, self.units.moment, title, clause)

    def zone_at_heads(self, edge: Edge, anchors: Anchors, reach: float) -> FaceZone:
        h_ef, h = self.member.h_ef, self.member.h
        return FaceZone(anchors, reach, edge, max(h_ef - reach, 0), min(h_ef + reach, h))

"""Load cases that are alike, on one anchorage: the anchor forces, and their lines of working."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any, ClassVar

import numpy as np

from shearkey.calc import (
    Array,
    Calc,
    Clause,
    Flags,
    Numbers,
    Value,
    absolute,
    assumption,
    heading,
    minimum,
    not_verified,
    sqrt,
    total,
    value_of,
)
from shearkey.calc.groups import in_cases
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.model.picking import Index, first_largest, named, of_anchor
from shearkey.elements.anchor.model.statics import Bed, Statics, statics
from shearkey.elements.anchor.model.thread_and_head import stress_area
from shearkey.mechanics.anchor_plan import AnchorPlan, Anchors, Edge
from shearkey.mechanics.breakout_bodies import (
    Body,
    FaceZone,
    Pull,
    shear_loading,
    tension_loading,
)
from shearkey.mechanics.plate_shear import PlateShear, RowShear, are_opposed, shear_forces
from shearkey.mechanics.plate_tension import PlateTension
from shearkey.mechanics.regions import Region
from shearkey.standards.terms.anchors import Anchor, AnchorClauses, Fixture, Legs, Site, edge_reach
from shearkey.text import Text, _
from shearkey.units import FormulaUnits, N, Quantity, Unit, formula_units

_LONGEST_SUM = 8
_SPRINGS = assumption(
    _(
        "A finite-element model finds how the plate pries. Its springs, Es As/L for an anchor and "
        "Ec/L for the concrete, are not calibrated against tests. The rigid forces are kept where "
        "it adds no more than 5 %."
    )
)
_FLEXIBLE = assumption(
    _("The code's formulas presume a rigid plate. They are applied to a flexible one's forces.")
)
FORCES, THE_ANCHOR = _("Forces on the anchors"), _("The anchor")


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
    """`member`, `plan` and the forces are in N and mm; `m` and every step are in `units`.

    Once the loads are shared, the same anchors are in tension in every case of a run.
    """

    DEMAND: ClassVar[str]
    """The code's subscript for a design action."""
    clauses: ClassVar[AnchorClauses]

    def __init__(self, c: Calc, member: Anchorage, loads: Loads) -> None:
        units = formula_units(member.inch_pound)
        marked = member.earthquake == "marked" and bool(c.alike(loads.E > 0))
        self.is_earthquake = marked or member.earthquake == "all"
        member = replace(member, cracked=True) if self.is_earthquake else member
        self.c, self.member, self.units = c, member, units
        self.plan, plain = _prepared(member, units)
        self.m, self.anchor, self.fixture = (
            _described(c.symbols(member, units)) if c.recording else plain
        )
        self.site = Site(c, units, self.plan, self.anchor)
        self.analysis = self.clauses.analysis
        self.applied = self.loads = c.symbols(loads, units)
        """As typed; and as they act at the centre of the plate."""
        if profile := member.profile:
            x, y = (self.m.profile_x, self.m.profile_y)
            self.loads = self.moved(self.applied, x, y, "0") if any(profile.centre) else self.loads
        self.typed = loads.N, loads.M_x, loads.M_y, loads.V_x, loads.V_y, loads.T
        self.load_point = profile.centre if profile else (0.0, 0.0)
        self.is_many = isinstance(loads.N, np.ndarray)
        self.in_plane = PlateShear(*self._in_newtons("V_x", "V_y", "T"))
        """What the anchors take of it."""
        self.no_shear = _("No anchor is in shear.")
        self.shear_causes: list[Value] = []
        self.statics: Statics
        self.tension: PlateTension
        self.shear = np.zeros((len(self.plan.points), 2))
        self._tensions: dict[int, Value] = {}

    def _in_newtons(self, *names: str) -> Array:
        units = (self.units.moment if name[0] in "MT" else self.units.force for name in names)
        loads = (value_of(getattr(self.loads, name)) for name in names)
        return np.array([load * unit.factor for load, unit in zip(loads, units, strict=True)])

    @property
    def axial(self) -> Array:
        return self._in_newtons("N", "M_x", "M_y")

    @heading(FORCES)
    def moment(self, symbol: str, value: Value, clause: Clause | None = None) -> Any:
        """To stand in a record of loads."""
        return self.c.step(symbol, value, self.units.moment, _("Moment about the centre"), clause)

    def moved(self, loads: Loads, x: Value, y: Value, tag: str) -> Loads:
        """Loads that act at x and y, about the origin."""
        M_x = self.moment(f"M_x,{tag}", loads.M_x + loads.N * y) if y else loads.M_x
        M_y = self.moment(f"M_y,{tag}", loads.M_y - loads.N * x) if x else loads.M_y
        T = self.moment(f"T_{tag}", loads.T + loads.V_y * x - loads.V_x * y)
        return replace(loads, M_x=M_x, M_y=M_y, T=T)

    @cached_property
    @heading(FORCES)
    def L(self) -> Value:
        """After the bolt length of EN 1993-1-8 Table 6.11."""
        m = self.m
        length = minimum(8 * m.d, m.h_ef) + m.t_fix + 0.5 * m.d
        length = length + m.gap if self.fixture.is_raised else length
        return m.spring_length or self.site.length(
            "L_b", length, _("Length of the springs"), _SPRINGS
        )

    def share_axial_loads(self, bed: Bed) -> None:
        c, A_s = self.c, float(value_of(self.A_s)) * self.units.area.factor
        L = self.site.mm(self.L)

        def solve() -> Statics:
            solved = statics(self.member, self.plan, A_s, L, bed, self.axial.reshape(3, -1))
            return solved if self.is_many else in_cases(solved, 0)

        self.statics = c.once(solve)
        self.tension = self.statics.tension
        forces = self.tension.forces
        stands = ~np.isnan(forces[0])
        if self.is_many:
            flags = [*(forces > 0), forces.min(0) < 0, stands, self.tension.compression > 0]
            c.alike(2 ** np.arange(len(flags)) @ np.array(flags))
        reason = _("The plate cannot be in equilibrium: nothing resists this force and moment.")
        c.solvable(c.alike(stands), reason, self.analysis)
        if flexible := self.statics.flexible:
            c.note(_SPRINGS, flexible.is_solved)
            c.note(_FLEXIBLE, flexible.governs)
            reason = _("The model of the flexible plate finds no equilibrium.")
            c.state("prying", _("Prying"), not_verified(flexible.is_lost, reason, _SPRINGS))

    def share_shear(self) -> None:
        self.shear, holds = shear_forces(self.plan, self.in_plane)
        if self.is_many:
            self.c.alike(holds + 2 * self.shears.any(0) + 4 * self._are_opposed)
        reason = _("Shear needs an anchor that is not in a slot, and torsion needs two.")
        self.c.solvable(self.c.alike(holds), reason, self.analysis)

    def _acting(self, *loads: Value) -> list[Value]:
        return [load for load in loads if self.c.recording and load]

    def shear_share(self, symbol: str, newtons: Numbers, title: Text, clause: Clause) -> Value:
        """A force that statics gives from the shear and torsion."""
        causes = self._acting(self.loads.V_x, self.loads.V_y, self.loads.T, *self.shear_causes)
        force = self.units.force
        return self.c.solved(symbol, newtons / force.factor, force, title, clause, after=causes)

    def plate_result(self, symbol: str, value: Numbers, unit: Unit, title: Text) -> Value:
        """What the equilibrium of the plate gives; `value` is in N and mm."""
        m, loads = self.m, self.loads
        causes = self._acting(loads.N, loads.M_x, loads.M_y)
        residual = None
        if self.c.recording and self.has_contact:
            causes += [m.b_x, m.b_y, m.E_s, m.E_c, self.A_s]
            residual = Quantity(self.tension.residual.round(3), N)
        clause = self.analysis
        if self.c.recording and self.statics.flexible and self.statics.flexible.governs:
            causes, clause = [*causes, m.t_fix, self.L], _FLEXIBLE
        return self.c.solved(
            symbol, value / unit.factor, unit, title, clause, after=causes, residual=residual
        )

    @cached_property
    @heading(THE_ANCHOR)
    def A_s(self) -> Value:
        return self.m.A_s or stress_area(self.c, self.member, self.m.d, self.units)

    @property
    def forces_found(self) -> list[float]:
        """On the anchors, in a run of one load case that may have halted."""
        return [0.0] * len(self.plan.points) if self.c.halt else self.tension.forces.tolist()

    @property
    def whole_plate(self) -> Region:
        """As far as it lies on the concrete."""
        return (tuple(self.member.plate.within(self.plan.concrete).corners),)

    def _legs(self, n: Value, bar: Value, good_bond: bool) -> Legs:
        def area() -> Value:
            A_s = self.member.bar_area(n, bar, self.units.length)
            return self.site.area("A_s,re", A_s, _("Area of the legs at one anchor"))

        return Legs(n, bar, good_bond, area)

    @property
    def tension_legs(self) -> Legs:
        return self._legs(self.m.legs_N, self.m.bar_N, self.m.good_bond_N)

    @property
    def shear_legs(self) -> Legs:
        return self._legs(self.m.legs_V, self.m.bar_V, self.m.good_bond_V)

    @cached_property
    def has_tension(self) -> bool:
        return bool(self.tension.anchors)

    @cached_property
    def has_compressed_anchors(self) -> bool:
        return bool((self.tension.forces < 0).any())

    @cached_property
    def has_axial_force(self) -> bool:
        return self.has_tension or self.has_compressed_anchors

    @cached_property
    def has_contact(self) -> bool:
        return bool(self.tension.compression.any())

    @cached_property
    def shears(self) -> Array:
        return np.hypot(self.shear[:, 0], self.shear[:, 1])

    @cached_property
    def has_shear(self) -> bool:
        return bool(self.shears.any())

    @cached_property
    def _are_opposed(self) -> Flags:
        return are_opposed(self.shear)

    @cached_property
    def pull(self) -> Pull:
        return Pull(self.tension.anchors, tension_loading(self.plan, self.tension.forces))

    @cached_property
    def pry(self) -> Pull:
        opposed = bool(self.c.alike(self._are_opposed))
        return Pull(self.plan.in_shear, shear_loading(self.plan, self.shear), opposed)

    @cached_property
    def most_pulled(self) -> Index:
        return first_largest(self.tension.forces, 3)

    @cached_property
    def reach(self) -> float:
        return edge_reach(h_ef=self.member.h_ef, d=self.member.d)

    @heading(FORCES)
    def anchor_tension(self, index: Index) -> Value:
        """Without its sign, for an anchor that a plate on levelling nuts compresses."""
        if isinstance(index, np.ndarray) or not self.c.recording:
            return np.abs(of_anchor(self.tension.forces, index)) / self.units.force.factor
        if index not in self._tensions:
            force, symbol = self.tension.forces[index], f"N_{self.DEMAND},{index + 1}"
            where = named((index,))
            title = _("Tension on {anchors}", anchors=where)
            if force < 0:
                title = _("Compression on {anchors}", anchors=where)
            count = len(self.plan.points)
            if force > 0 and math.isclose(
                force * count, value_of(self.loads.N) * self.units.force.factor
            ):
                share = self.loads.N / count if count > 1 else self.loads.N
                self._tensions[index] = self.site.force(symbol, share, title, self.analysis)
            else:
                self._tensions[index] = self.plate_result(
                    symbol, abs(force), self.units.force, title
                )
        return self._tensions[index]

    def group_tension(self, anchors: Anchors) -> Value:
        if not self.c.recording:
            return self.pull.loading(anchors).force / self.units.force.factor
        if len(anchors) == 1:
            return self.anchor_tension(anchors[0])
        symbol, title = f"N_{self.DEMAND},g", _("Tension on {anchors}", anchors=named(anchors))
        force = sum(self.tension.forces[index] for index in anchors)
        if anchors == self.plan.anchors and not self.has_contact:
            return self.site.force(symbol, self.loads.N, title, self.analysis)
        if len(anchors) > _LONGEST_SUM:
            return self.plate_result(symbol, force, self.units.force, title)
        return self.site.force(
            symbol, total(map(self.anchor_tension, anchors)), title, self.analysis
        )

    @cached_property
    @heading(FORCES)
    def V(self) -> Value:
        both: list[Value] = [self.loads.V_x, self.loads.V_y]
        parts = self._acting(*both) or both
        size = absolute(parts[0]) if len(parts) == 1 else sqrt(parts[0] ** 2 + parts[1] ** 2)
        return self.site.force(f"V_{self.DEMAND}", size, _("Resultant shear"), self.analysis)

    def anchor_shear(self, index: int, forces: Array, clause: Clause) -> Value:
        """`forces` are those of all the anchors, under one way of sharing the shear."""
        symbol = f"V_{self.DEMAND},{index + 1}"
        title = _("Shear on {anchors}", anchors=named((index,)))
        count = sum(force > 0 for force in forces)
        if math.isclose(forces[index] * count, value_of(self.V) * self.units.force.factor):
            return self.site.force(symbol, self.V / count if count > 1 else self.V, title, clause)
        return self.shear_share(symbol, forces[index], title, clause)

    def group_shear(self, body: Body) -> Value:
        if not self.c.recording:
            return body.load.force / self.units.force.factor
        if math.isclose(body.load.force, value_of(self.V) * self.units.force.factor):
            return self.V
        title = _("Shear on {anchors}", anchors=named(body.anchors))
        return self.shear_share(f"V_{self.DEMAND},g", body.load.force, title, self.analysis)

    def row_forces(self, row: RowShear) -> tuple[Value, Value]:
        """Towards the edge, and along it."""
        clause = self.clauses.rows
        return (
            self.shear_share("V_⊥", row.towards, _("Shear on the row, towards the edge"), clause),
            self.shear_share("V_∥", row.parallel, _("Shear on the row, along the edge"), clause),
        )

    def inner_lever_arm(self, body: Body) -> Value:
        """The longer of two, which differ if there are several cones."""
        places = map(self.tension_at, (self.tension.anchors, body.anchors))
        arm = np.maximum(*(np.hypot(*(at - self.tension.compression_at)) for at in places))
        title = _("From the tension to the compression")
        return self.plate_result("z", arm, self.units.length, title)

    def tension_at(self, anchors: Anchors) -> Array:
        (x, y), (e_x, e_y) = self.plan.centroid(anchors), self.pull.loading(anchors).offset
        return np.array([x + e_x, y + e_y])

    @cached_property
    @heading(FORCES)
    def N_g(self) -> Value:
        """On all the anchors in tension."""
        return self.group_tension(self.tension.anchors)

    @cached_property
    @heading(FORCES)
    def C(self) -> Value:
        pressed = self.N_g - self.loads.N if self.has_tension else -self.loads.N
        return self.site.force("C", pressed, _("Compression under the plate"), self.analysis)

    def equilibrium(self) -> Iterator[Value]:
        """Lines by which the iterated anchor forces can be held against the loads."""
        tension, loads, site, clause = self.tension, self.loads, self.site, self.analysis
        if not (self.c.recording and self.has_contact and self.has_tension):
            return
        N_g, C = self.N_g, self.C
        yield C
        for axis, name in enumerate("xy"):
            if not (loads.M_y, loads.M_x)[axis]:
                continue
            at = self.tension_at(tension.anchors)[axis], tension.compression_at[axis]
            a_N = site.measured(f"{name}_N", at[0].round(6) + 0.0, _("Position of the tension"))
            a_C = site.measured(f"{name}_C", at[1].round(6) + 0.0, _("Position of the compression"))
            moment = N_g * a_N - C * a_C if axis else C * a_C - N_g * a_N
            title = _("Moment resisted, equal to the load")
            yield self.c.step(f"Sigma M_{'yx'[axis]}", moment, self.units.moment, title, clause)

    def zone_at_heads(self, edge: Edge, anchors: Anchors, reach: float) -> FaceZone:
        h_ef, h = self.member.h_ef, self.member.h
        return FaceZone(anchors, reach, edge, max(h_ef - reach, 0), min(h_ef + reach, h))

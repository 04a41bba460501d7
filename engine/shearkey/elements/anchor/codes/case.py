"""One load case on one anchorage: the anchor forces, and the failure modes checked so far."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import ClassVar

from shearkey.calc import (
    Calc,
    Clause,
    Override,
    Status,
    Value,
    not_required,
    sqrt,
    total,
    value_of,
)
from shearkey.elements.anchor.codes import parts
from shearkey.elements.anchor.codes.failures import (
    NO_SHEAR,
    NO_TENSION,
    STEEL_TENSION,
    Action,
    Failure,
    Mode,
    Unchecked,
    lacking,
    named,
    worst,
)
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.figures.sketch import Point
from shearkey.inputs import fields_of
from shearkey.mechanics.anchor_plan import AnchorPlan, Anchors
from shearkey.mechanics.breakout_bodies import (
    Body,
    FaceZone,
    FailureZone,
    Pull,
    shear_loading,
    tension_loading,
)
from shearkey.mechanics.plate_shear import PlateShear, are_opposed, shear_forces
from shearkey.mechanics.plate_tension import PlateTension, axial_forces
from shearkey.text import Text, _
from shearkey.units import ONE, FormulaUnits, N, Quantity, Unit, formula_units

_LONGEST_SUM = 8


@lru_cache(maxsize=16)
def _prepared(member: Anchorage, units: FormulaUnits) -> tuple[AnchorPlan, Anchorage]:
    """What all the load cases of a member share."""
    return member.plan(), Calc().symbols(member, units)


class Case:
    """`member`, `plan` and the forces are in N and mm; `m` and every step are in `units`."""

    DEMAND: ClassVar[str]
    """The code's subscript for a design action."""
    ANALYSIS: ClassVar[Clause]

    def __init__(self, c: Calc, member: Anchorage, loads: Loads) -> None:
        units = formula_units(member.inch_pound)
        self.c, self.member, self.units = c, member, units
        self.plan, plain = _prepared(member, units)
        self.m = c.symbols(member, units) if c.recording else plain
        self.loads = c.symbols(loads, units)
        self.axial = float(loads.N), float(loads.M_x), float(loads.M_y)
        self.in_plane = PlateShear(float(loads.V_x), float(loads.V_y), float(loads.T))
        self.tension = PlateTension((0.0,) * len(self.plan.points))
        self.shear: tuple[Point, ...] = ((0.0, 0.0),) * len(self.plan.points)
        self.found: dict[Failure, Mode] = {}
        self.tried: dict[str, list[Mode]] = {}
        self.zones: dict[str, FailureZone] = {}
        self.unverified: list[Failure] = []
        self._tensions: dict[int, Value] = {}

    def share_loads(self) -> None:
        member = self.member
        bearing = (
            None if member.mounting == "stand-off" else member.plate.within(self.plan.concrete)
        )
        EA = member.E_s * float(value_of(self.A_s)) * self.units.area.factor
        tension = axial_forces(self.plan.points, bearing, EA, member.E_c, self.axial)
        reason = _("The plate cannot be in equilibrium: nothing resists this force and moment.")
        self.c.solvable(tension is not None, reason, self.ANALYSIS)
        shear = shear_forces(self.plan, self.in_plane)
        reason = _("Shear needs an anchor that is not in a slot, and torsion needs two.")
        self.c.solvable(shear is not None, reason, self.ANALYSIS)
        self.tension, self.shear = tension or self.tension, shear or self.shear

    def verify(
        self,
        failure: Failure,
        clause: Clause,
        modes: Iterable[Mode],
        unless: Sequence[Override] = (),
        advice: Text | None = None,
    ) -> None:
        """Check the worst of `modes`, a generator that may raise Unchecked."""
        c = self.c
        try:
            if not self.is_loaded(failure):
                reason = NO_TENSION if failure.action is Action.TENSION else NO_SHEAR
                raise Unchecked(not_required(True, reason))
            self.tried[failure.id] = list(modes)
        except Unchecked as unchecked:
            override = unchecked.override
            c.state(failure.id, failure.title, override._replace(clause=override.clause or clause))
            unless = [override]
        else:
            mode = self.found[failure] = worst(self.tried[failure.id])
            self.zones[failure.id] = mode.zone
            c.check(
                failure.id, failure.title, mode.demand, mode.capacity, self.units.force, clause,
                unless=unless, location=_place(failure, mode.zone), advice=advice, shows=mode.shows,
            )  # fmt: skip
        if any(o.status is not Status.NOT_REQUIRED and value_of(o.when) for o in unless):
            self.unverified.append(failure)

    def is_loaded(self, failure: Failure) -> bool:
        if failure.action is Action.SHEAR:
            return self.has_shear
        return any(self.tension.forces) if failure is STEEL_TENSION else self.has_tension

    def detail(
        self, id: str, title: Text, needed: Value, given: Value, clause: Clause | None,
        unit: Unit | None = None, unless: Sequence[Override] = (),
    ) -> None:  # fmt: skip
        unit = unit or self.units.length
        self.c.check(id, title, needed, given, unit, clause, unless=unless, detailing=True)

    def given(self, name: str) -> Value:
        """An approval value, without which the mode in hand is not verified."""
        value: Value | None = getattr(self.m, name)
        if value is None:
            label = fields_of(Anchorage)[name].label
            raise lacking(_("Enter “{value}” under the approval values.", value=label))
        return value

    def approved(self, name: str) -> "Value | None":
        """An approval value that a plain rod does without: its size and grade then give it."""
        if self.member.anchor_type == "mechanical":
            return self.given(name)
        value: Value | None = None if self.member.is_cast_in else getattr(self.m, name)
        return value

    def length(self, symbol: str, mm: float, title: Text, clause: Clause | None = None) -> Value:
        """A length that is read off the plan."""
        return self.c.solved(
            symbol, mm / self.units.length.factor, self.units.length, title, clause
        )

    def mm(self, length: Value) -> float:
        return float(value_of(length)) * self.units.length.factor

    def factor(self, symbol: str, value: Value, title: Text, clause: Clause | None) -> Value:
        return self.c.step(symbol, value, ONE, title, clause)

    def force(self, symbol: str, value: Value, title: Text, clause: Clause | None) -> Value:
        return self.c.step(symbol, value, self.units.force, title, clause)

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
            symbol, value / unit.factor, unit, title, self.ANALYSIS, after=causes, residual=residual
        )

    @cached_property
    def A_s(self) -> Value:
        return self.m.A_s or parts.stress_area(self.c, self.member, self.m.d, self.units)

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
        """The distance beyond which an edge does not fail in shear."""
        return max(10 * self.member.h_ef, 60 * self.member.d)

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
                self._tensions[index] = self.force(symbol, share, title, self.ANALYSIS)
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
            return self.force(symbol, self.loads.N, title, self.ANALYSIS)
        if len(anchors) > _LONGEST_SUM:
            return self.plate_result(symbol, force, self.units.force, title)
        return self.force(symbol, total(map(self.anchor_tension, anchors)), title, self.ANALYSIS)

    @cached_property
    def V(self) -> Value:
        parts = [load for load in (self.loads.V_x, self.loads.V_y) if load] or [self.loads.V_x]
        size = abs(parts[0]) if len(parts) == 1 else sqrt(parts[0] ** 2 + parts[1] ** 2)
        return self.force(f"V_{self.DEMAND}", size, _("Resultant shear"), self.ANALYSIS)

    def anchor_shear(self, index: int, forces: Sequence[float], clause: Clause) -> Value:
        """`forces` are those of all the anchors, under one way of sharing the shear."""
        symbol = f"V_{self.DEMAND},{index + 1}"
        title = _("Shear on {anchors}", anchors=named((index,)))
        count = sum(force > 0 for force in forces)
        if math.isclose(forces[index] * count, self.in_plane.resultant, rel_tol=1e-9):
            return self.force(symbol, self.V / count if count > 1 else self.V, title, clause)
        return self.shear_share(symbol, forces[index], title, clause)

    def group_shear(self, body: Body) -> Value:
        if math.isclose(body.load.force, self.in_plane.resultant, rel_tol=1e-9):
            return self.V
        title = _("Shear on {anchors}", anchors=named(body.anchors))
        return self.shear_share(f"V_{self.DEMAND},g", body.load.force, title, self.ANALYSIS)


def _place(failure: Failure, zone: FailureZone) -> Text:
    if isinstance(zone, FaceZone) and not failure.id.startswith("edge"):
        return _("{anchors}, edge {side}", anchors=named(zone.anchors), side=zone.edge.label)
    return named(zone.anchors)

"""Anchors in concrete: the records and titles of EN 1992-4 and ACI 318 chapter 17, and the formulas
for an anchor's steel that both use."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from shearkey.calc import (
    PI,
    Array,
    Calc,
    Clause,
    Numbers,
    Override,
    Value,
    maximum,
    minimum,
    not_loaded,
    not_required,
    not_verified,
    sqrt,
    total,
    value_of,
)
from shearkey.mechanics.anchor_plan import AnchorPlan, Anchors, Edge
from shearkey.mechanics.breakout_bodies import FailureZone, PlanZone
from shearkey.text import Text, _
from shearkey.units import ONE, FormulaUnits

ONE_ANCHOR = _("Resistance of one anchor, far from edges")
ONE_AT_EDGE = _("Edge resistance of one anchor")
ONE_BLOW_OUT = _("Blow-out resistance of one anchor")
HALF_WIDTH = _("Half-width of the cone")
BOND_HALF_WIDTH = _("Half-width of the bond body")
CRACKING = {True: _("Factor for cracked concrete"), False: _("Factor for uncracked concrete")}
COUNTED_CONCRETE = _("Concrete strength that counts")
AWAY_FROM_EDGE = _("The shear points away from this edge.")
SUM = _("Interaction sum")

Later: TypeAlias = Callable[[], Value]
"""Asked for only where the formula needs it: its line of working then stands there, and an
approval value that is missing matters only then."""
Resisted: TypeAlias = tuple[Value, PlanZone]
"""A characteristic or nominal resistance, and the body that gives it."""


class Anchor(NamedTuple):
    """One anchor, and the concrete that holds it."""

    kind: str
    """Cast in: headed, welded-stud, hooked. Else bonded, torque, displacement, undercut, screw."""
    d: Value
    h_ef: Value
    f_yk: Value
    f_uk: Value
    ductility: str
    """By the elongation at rupture: high from 14 %, normal over 8 %, or low."""
    f_ck: Value
    h: Value
    cracked: bool
    lambda_: Value

    @property
    def is_cast_in(self) -> bool:
        return self.kind in ("headed", "welded-stud", "hooked")


class Fixture(NamedTuple):
    """The plate, and how it sits."""

    mounting: str
    """Flush, embedded, grout or stand-off."""
    t_fix: Value
    gap: Value
    f_grout: Value
    rough_bed: bool
    clamped: bool
    restrained: bool

    @property
    def is_raised(self) -> bool:
        return self.mounting in ("grout", "stand-off")


class Legs(NamedTuple):
    """Anchor reinforcement at one anchor."""

    n: Value
    bar: Value
    good_bond: bool
    area: Later


@dataclass
class Site:
    """Where anchors are worked out. `plan` is in mm; `anchor` and every step are in `units`."""

    c: Calc
    units: FormulaUnits
    plan: AnchorPlan
    anchor: Anchor

    def factor(self, symbol: str, value: Value, title: Text, clause: Clause | None) -> Value:
        return self.c.step(symbol, value, ONE, title, clause)

    def force(self, symbol: str, value: Value, title: Text, clause: Clause) -> Value:
        return self.c.step(symbol, value, self.units.force, title, clause)

    def stress(self, symbol: str, value: Value, title: Text, clause: Clause) -> Value:
        return self.c.step(symbol, value, self.units.stress, title, clause)

    def length(self, symbol: str, value: Value, title: Text, clause: Clause | None = None) -> Value:
        return self.c.step(symbol, value, self.units.length, title, clause)

    def area(self, symbol: str, value: Value, title: Text, clause: Clause | None = None) -> Value:
        return self.c.step(symbol, value, self.units.area, title, clause)

    def mm(self, length: Value) -> float:
        return float(value_of(length)) * self.units.length.factor

    def measured(
        self, symbol: str, mm: Numbers, title: Text, clause: Clause | None = None
    ) -> Value:
        """A length that is read off the plan."""
        return self.length(symbol, mm / self.units.length.factor, title, clause)

    def edge_distance(self, edge: Edge, anchors: Anchors, symbol: str = "c_1") -> Value:
        title = _("Distance to the edge {side}", side=edge.label)
        return self.measured(symbol, self.plan.distance(edge, anchors), title)

    def least_edge_distance(self, anchors: Anchors) -> "Value | None":
        c = self.plan.edge_distance(anchors)
        return None if math.isinf(c) else self.measured("c", c, _("Distance to the nearest edge"))

    def side_distance(self, edge: Edge, anchors: Anchors) -> "Value | None":
        c_2 = min(self.plan.margins(1 - edge.axis, anchors))
        title = _("Distance to the nearer side edge")
        return None if math.isinf(c_2) else self.measured("c_2", c_2, title)


class AnchorClauses(NamedTuple):
    """What the checks that every code has cite."""

    analysis: Clause
    steel_tension: Clause
    cone: Clause
    pull_out: Clause
    bond: Clause
    blow_out: Clause
    legs_for_cone: Clause
    steel_shear: Clause
    bent_shear: Clause
    lever_arm: Clause
    pry_out: Clause
    edge: Clause
    narrow_edge: Clause
    rows: Clause
    legs_for_edge: Clause


class Sharing(NamedTuple):
    """One way in which the anchors share the shear, in N."""

    forces: Array
    clause: Clause


class Mode(NamedTuple):
    """One way in which a failure can happen: at one anchor, one group or one row."""

    demand: Value
    capacity: Value
    zone: FailureZone
    shows: tuple[Value, ...] = ()

    @property
    def ratio(self) -> Numbers:
        demand, capacity = value_of(self.demand), value_of(self.capacity)
        is_sound = (capacity > 0) & (demand >= 0)
        if isinstance(is_sound, np.ndarray):
            return np.where(is_sound, demand / capacity, math.inf)
        return float(demand / capacity) if is_sound else math.inf


class Unchecked(Exception):
    """A mode has nothing to compare, for this reason."""

    def __init__(self, override: Override) -> None:
        super().__init__(override.reason)
        self.override = override


def needless(reason: Text, clause: Clause | None = None) -> Unchecked:
    return Unchecked(not_required(True, reason, clause))


def idle(reason: Text, clause: Clause | None = None) -> Unchecked:
    """This load case lacks the action."""
    return Unchecked(not_loaded(True, reason, clause))


def lacking(reason: Text, clause: Clause | None = None) -> Unchecked:
    return Unchecked(not_verified(True, reason, clause))


def edge_reach(*, h_ef: float, d: float) -> float:
    """The distance beyond which an edge does not fail in shear."""
    return max(10 * h_ef, 60 * d)


def head_area(shape: str, *, d_h: Value, d: Value) -> Value:
    """Net of the shank."""
    if shape == "round":
        return PI * (d_h**2 - d**2) / 4
    return (d_h**2 if shape == "square" else 0.866 * d_h**2) - PI * d**2 / 4


def core_diameter(site: Site, clause: Clause, A_s: Value) -> Value:
    return site.length("d_s", sqrt(4 * A_s / PI), _("Diameter of the stress area"), clause)


def free_length(site: Site, fixture: Fixture, clause: Clause) -> Value:
    arm = fixture.gap + fixture.t_fix / 2
    arm = arm if fixture.clamped else 0.5 * site.anchor.d + arm
    return site.length("l_a", arm, _("Lever arm of the shear"), clause)


def M0_Rk_s(site: Site, clause: Clause, *, A_s: Value, f_u: Value) -> Value:
    d_s = core_diameter(site, clause, A_s)
    title = _("Section modulus of the anchor")
    W_el = site.c.step("W_el", PI * d_s**3 / 32, site.units.modulus, title, clause)
    title = _("Bending resistance of the anchor")
    return site.c.step("M^0_Rk,s", 1.2 * W_el * f_u, site.units.moment, title, clause)


def V_Rk_s_M(
    site: Site, fixture: Fixture, clause: Clause, *, M_0: Value, N_Ed: Later | None, N_Rd: Value
) -> Value:
    """Shear with a lever arm. `N_Ed` is None for an anchor with no axial force."""
    l_a = free_length(site, fixture, clause)
    title = _("Factor for the restraint of the plate")
    alpha_M = site.factor("alpha_M", 2.0 if fixture.restrained else 1.0, title, clause)
    M_Rk = M_0 * maximum(1 - N_Ed() / N_Rd, 0) if N_Ed else M_0
    title = _("Shear resistance with a lever arm")
    return site.force("V_Rk,s,M", alpha_M * M_Rk / l_a, title, clause)


def steel_sum(*ratios: Value) -> Value:
    """The interaction of tension and shear in one anchor, which may reach 1."""
    return total(ratio**2 for ratio in ratios)


def force_in_legs(
    site: Site, symbol: str, clause: Clause, *, V: Value, e_s: Value, d: Value, c_1: Value
) -> Value:
    """More than the shear, since the legs lie below it."""
    arm = 0.85 * minimum(d, 2 * site.anchor.h_ef, 2 * c_1)
    z = site.length("z", arm, _("Inner lever arm"), clause)
    return site.force(symbol, V * (1 + e_s / z), _("Force in the legs"), clause)

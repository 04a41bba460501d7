"""What a code has to say about one load case, and the failure modes that have been checked."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from shearkey.calc import (
    Calc,
    Clause,
    Override,
    Status,
    Value,
    assumption,
    heading,
    value_of,
)
from shearkey.calc.groups import one_of
from shearkey.elements.anchor.inputs import Anchorage, Loads
from shearkey.elements.anchor.model.load_case import THE_ANCHOR, LoadCase
from shearkey.elements.anchor.model.picking import named
from shearkey.elements.anchor.model.thread_and_head import head
from shearkey.elements.anchor.modes import failures
from shearkey.elements.anchor.modes.catalogue import MODES
from shearkey.elements.anchor.modes.failures import Action, DetailingRule, Failure
from shearkey.inputs import fields_of
from shearkey.mechanics.anchor_plan import Edge, Point
from shearkey.mechanics.breakout_bodies import Body, FaceZone, FailureZone, PlanZone
from shearkey.mechanics.plate_shear import RowShear
from shearkey.mechanics.profile import Profile
from shearkey.mechanics.regions import Region
from shearkey.member.edition import Edition
from shearkey.standards.terms import anchors
from shearkey.standards.terms.anchor_bodies import Breakout
from shearkey.standards.terms.anchors import (
    Mode,
    Resisted,
    Sharing,
    Unchecked,
    idle,
    lacking,
)
from shearkey.text import Text, _

ZONE_FACTORS = {"bottom": 1.0, "middle": 0.85, "top": 0.75}
_CASTING_ZONE = assumption(
    _("The cone is reduced for the zone of the pour, after Meira (2005). No code asks for this.")
)
_SWAY = assumption(
    _("An anchor buckles over its lever arm; over twice that if the plate can rotate.")
)


class BondedAnchor(NamedTuple):
    half_width: Value
    resistance: Callable[[Body], Resisted]


class Bearing(NamedTuple):
    strength: Value
    """A design stress."""
    region: Region
    clause: Clause
    unless: Sequence[Override] = ()
    sizes: Sequence[Value] = ()
    """What the region is drawn from."""


class AnchorCode(LoadCase, Edition, ABC):
    """Resistances are characteristic, or nominal, unless they say otherwise. An answer raises
    Unchecked where the mode does not apply, or an approval value is missing."""

    modes = MODES
    BUCKLING: ClassVar[Clause]

    def __init__(self, c: Calc, member: Anchorage, loads: Loads) -> None:
        super().__init__(c, member, loads)
        self.found: dict[Failure, Mode] = {}
        self.tried: dict[str, list[Mode]] = {}
        self.zones: dict[str, FailureZone] = {}
        self.unverified: list[Failure] = []
        self.bending_lines: dict[str, tuple[Point, Point]] = {}

    @abstractmethod
    def require_scope(self) -> None: ...

    def title_of(self, failure: Failure) -> Text:
        return failure.title

    @abstractmethod
    def bearing_strength(self, spreads: Sequence[Value]) -> Bearing:
        """`spreads` are how much wider than the plate the edges let the load become."""

    @abstractmethod
    def plate_strength(self) -> Value:
        """A design stress."""

    @abstractmethod
    def check_plate_bending(self, profile: Profile) -> None: ...

    @abstractmethod
    def least_rim(self, d_0: Value) -> tuple[Value, Clause]:
        """From the centre of a hole to the plate's edge."""

    @abstractmethod
    def hole_strength(self, e: Value, p: "Value | None", d_0: Value) -> tuple[Value, Clause]:
        """A design value, at the least distances to the plate's edge and to another hole."""

    @abstractmethod
    def weld_strength(self) -> tuple[Value, Clause]:
        """A design force per unit length."""

    @abstractmethod
    def friction(self) -> tuple[Value, Clause]:
        """A design value."""

    def take_lug(self) -> None:
        """Before the loads are shared: leave the anchors what a lug does not take."""

    def check_own_modes(self) -> None:
        """Those of the whole base that other codes do not have."""

    @abstractmethod
    def buckling(self, length: Value, radius: Value) -> Value:
        """A design value, for one anchor."""

    @abstractmethod
    def design(self, failure: Failure, resistance: Value) -> Value:
        """For steel in shear, `resistance` is that with a lever arm."""

    @abstractmethod
    def steel_in_tension(self) -> Value:
        """A design value."""

    @abstractmethod
    def cone(self, body: Body, h_ef: Value, further: Iterable[Value]) -> Resisted:
        """Times the `further` factors."""

    def compression_credit(self, body: Body) -> "Value | None":
        """The factor by which bearing under the plate raises a cone."""
        return None

    @abstractmethod
    def bearing_area(self, d_h: Value, t_h: Value) -> Value: ...

    @abstractmethod
    def pull_out(self) -> Value: ...

    @abstractmethod
    def bond(self) -> BondedAnchor: ...

    @abstractmethod
    def check_own_tension_modes(self) -> None:
        """Those that other codes do not have."""

    @abstractmethod
    def blow_outs(self) -> Iterator[Mode]: ...

    @abstractmethod
    def check_tension_legs(self) -> None: ...

    @abstractmethod
    def sharings(self) -> list[Sharing]: ...

    @abstractmethod
    def has_lever_arm(self) -> bool: ...

    @abstractmethod
    def steel_in_shear(self) -> Value:
        """A design value, without a lever arm."""

    @abstractmethod
    def steel_in_bending(self) -> Value: ...

    @abstractmethod
    def pry_out_factor(self) -> Value: ...

    @abstractmethod
    def pry_out(self, body: Body, factor: Value, in_tension: Value, zone: PlanZone) -> Mode: ...

    @abstractmethod
    def rows_at(self, edge: Edge) -> list[RowShear]:
        """The loaded rows that the concrete must hold."""

    def edge_limits(self) -> list[Override]:
        return []

    @abstractmethod
    def edge_failure(self, breakout: Breakout) -> Mode: ...

    @abstractmethod
    def remark_on_shear(self) -> None: ...

    @abstractmethod
    def check_shear_legs(self, edges: Sequence[Edge]) -> None: ...

    @abstractmethod
    def check_interaction(self) -> None: ...

    @abstractmethod
    def check_detailing(self) -> None: ...

    @abstractmethod
    def remark(self) -> None: ...

    @cached_property
    def N_Rd_s(self) -> Value:
        return self.steel_in_tension()

    @cached_property
    def f_yd_plate(self) -> Value:
        return self.plate_strength()

    @cached_property
    def N_b_Rd(self) -> Value:
        site, clause = self.site, self.clauses.lever_arm
        l_a = anchors.free_length(site, self.fixture, clause)
        length = site.length(
            "L_cr", l_a if self.m.restrained else 2 * l_a, _("Buckling length"), _SWAY
        )
        d_s = anchors.core_diameter(site, clause, self.A_s)
        return self.buckling(length, site.length("i", d_s / 4, _("Radius of gyration")))

    @cached_property
    @heading(_("Bearing under the plate"))
    def bearing(self) -> Bearing:
        spreads, inside = [], self.plan._replace(points=tuple(self.member.plate.corners))
        for axis, name in enumerate("xy"):
            if np.isfinite(e := min(inside.margins(axis, inside.anchors))):
                title = _("From the plate to the nearer edge along {axis}", axis=name)
                beyond = self.site.measured(f"e_p,{name}", max(e, 0), title)
                spreads.append(1 + 2 * beyond / (self.m.b_x, self.m.b_y)[axis])
        return self.bearing_strength(spreads)

    @cached_property
    @heading(THE_ANCHOR)
    def head(self) -> tuple[Value, Value]:
        return head(self.c, self.m, self.units)

    @cached_property
    @heading(THE_ANCHOR)
    def A_h(self) -> Value:
        m = self.m
        if not (m.A_h or self.member.has_head):
            return self.given("A_h")
        if not m.A_h:
            return self.bearing_area(*self.head)
        if not (self.member.has_head and m.t_h):
            return m.A_h
        widest = self.bearing_area(6 * m.t_h + m.d, m.t_h)  # a thin head limits a typed area too
        return m.A_h if m.A_h <= widest else widest

    def cone_of(self, body: Body, h_ef: Value, credit: bool = False) -> Resisted:
        """With `credit`, compression under the plate may raise it."""
        return self.cone(body, h_ef, self._further_factors(body, credit))

    def _further_factors(self, body: Body, credit: bool) -> Iterator[Value]:
        if credit and (factor := self.compression_credit(body)) is not None:
            yield factor
        if self.member.ticked("reduce_for_zone"):
            zone, title = self.member.casting_zone, _("Factor for the zone of the pour")
            yield self.site.factor("psi_pos", ZONE_FACTORS[zone], title, _CASTING_ZONE)

    def given(self, name: str) -> Value:
        """An approval value, without which the mode in hand is not verified."""
        value: Value | None = getattr(self.m, name)
        if value is None:
            label = fields_of(Anchorage)[name].label
            raise lacking(_("Enter “{value}” from the product's approval.", value=label))
        return value

    def approved(self, name: str) -> "Value | None":
        """An approval value that a plain rod does without: its size and grade then give it."""
        if self.member.anchor_type == "mechanical":
            return self.given(name)
        value: Value | None = None if self.member.is_cast_in else getattr(self.m, name)
        return value

    def for_this_concrete(self, name: str, factor: str, reference: float, f_ck: Value) -> Value:
        """An approval's pull-out or bond value, which holds for concrete of `reference` MPa.
        `f_ck` is the strength that counts."""
        tested = self.given(name)
        if getattr(self.m, factor) is None and self.member.f_ck >= reference:
            return tested
        # No approval gives more than the root of the strengths, so it was left from other concrete.
        counted = value_of(f_ck) * self.units.stress.factor
        if self.given(factor) > 1.03 * max(counted / reference, 1) ** 0.5:
            raise lacking(_("The concrete class factor is too large for this concrete."))
        return self.given(factor) * tested

    def verify(
        self,
        failure: Failure,
        clause: Clause,
        modes: Iterable[Mode],
        unless: Sequence[Override] = (),
        advice: Text | None = None,
    ) -> None:
        """Check the worst of `modes`, a generator that may raise Unchecked."""
        c, id, title = self.c, failure.id, self.title_of(failure)
        try:
            if not self._is_loaded(failure):
                raise idle(self.no_shear if failure.action is Action.SHEAR else failures.NO_TENSION)
            self.tried[id] = list(modes)
        except Unchecked as unchecked:
            override = unchecked.override
            c.state(id, title, override._replace(clause=override.clause or clause))
            unless = [override]
        else:
            tried, index = self.tried[id], failures.worst_of(self.tried[id])
            mode = self.found[failure] = failures.chosen(tried, index)
            places = [_place(failure, each.zone) for each in tried]
            self.zones[id], place = mode.zone, one_of(places, index)
            compared = id, title, mode.demand, mode.capacity, self.units.force, clause
            c.check(*compared, unless=unless, location=place, advice=advice, shows=mode.shows)
        if any(o.status is not Status.NOT_REQUIRED and value_of(o.when) for o in unless):
            self.unverified.append(failure)

    def _is_loaded(self, failure: Failure) -> bool:
        if failure.action is Action.SHEAR:
            return self.has_shear
        return self.has_axial_force if failure is failures.STEEL_TENSION else self.has_tension

    def detail(
        self, rule: DetailingRule, needed: Value, given: Value, clause: Clause, *unless: Override
    ) -> None:
        unit = rule.unit or self.units.length
        self.c.check(
            rule.id, rule.title, needed, given, unit, clause, unless=unless, detailing=True
        )

    def counted(self, action: Action, counts: Callable[[Failure], bool]) -> list[Failure]:
        return [each for each in self.found if each.action is action and counts(each)]

    def governing(self, action: Action, counts: Callable[[Failure], bool]) -> Failure | None:
        """In a run of one load case."""
        counted = self.counted(action, counts)
        return max(counted, key=lambda f: round(float(self.found[f].ratio), 10), default=None)


def _place(failure: Failure, zone: FailureZone) -> Text:
    if isinstance(zone, FaceZone) and not failure.id.startswith("edge"):
        return _("{anchors}, edge {side}", anchors=named(zone.anchors), side=zone.edge.label)
    return named(zone.anchors)

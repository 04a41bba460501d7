"""Moments and shears of the simply supported member. x runs from its left end."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shearkey.calc import (
    Calc,
    Clause,
    Place,
    Truth,
    Value,
    absolute,
    assumption,
    clamp,
    maximum,
    minimum,
    total,
    value_of,
)
from shearkey.elements.pretensioned.inputs import Pretensioned
from shearkey.elements.pretensioned.inputs.rows import PointLoad
from shearkey.mechanics.span import (
    ShearAndMoment,
    Span,
    point_moment,
    propped,
    uniform_moment,
    uniform_shear,
)
from shearkey.standards.terms.limits import ServiceLoads
from shearkey.text import Text, _
from shearkey.units import MM_SPAN, N_PER_MM, NMM, N

_CONSTRUCTION = 1e-3  # 1 kN/m²
_PROPPED = assumption(
    _("The wet topping acts on two spans. The prop's reaction then loads the composite section.")
)
_ON_ITS_ENDS = assumption(_("At release the member rests on its ends, under its own weight."))
_ON_BEARINGS = assumption(
    _("In use the member spans between its bearings, and all variable loads act together.")
)


class Effects(NamedTuple):
    """Of what the bare member carries, the added permanent loads and the variable loads."""

    own: Value
    added: Value
    variable: Value

    @property
    def permanent(self) -> Value:
        return self.own + self.added


class LoadRule(NamedTuple):
    """A combination. Where `rule` gives several values, the largest counts."""

    tag: str
    name: Text
    rule: Callable[[Effects], Sequence[Value]]
    clause: Clause | None = None
    is_wet: bool = False
    """On the bare member under its wet topping, with the construction load."""


def service_rule(loads: ServiceLoads) -> LoadRule:
    def rule(of: Effects) -> Sequence[Value]:
        if loads.share is None:
            return [of.permanent + of.variable]
        return [of.permanent + loads.share * of.variable if value_of(loads.share) else of.permanent]

    return LoadRule(loads.tag, loads.name, rule)


class Loading:
    def __init__(
        self, c: Calc, m: Pretensioned, A_c: Value, topping: "tuple[Value, Value] | None"
    ) -> None:
        """`topping` is its weight and its width."""
        self._c, self.m = c, m
        self._line_loads: dict[str, Value] = {}
        self.length = c.step("L_tot", m.L + 2 * m.overhang, MM_SPAN, _("Length of the member"))
        self.g = c.step("g_1", m.unit_weight * A_c, N_PER_MM, _("Self-weight"))
        self.own = self.g
        self.g_topping: Value = 0.0
        self.q_wet: Value = 0.0
        if topping:
            self.g_topping, width = topping
            title = _("All permanent load on the bare member")
            self.own = c.step("g_bare", self.g + self.g_topping + m.g_bare, N_PER_MM, title)
            usual = c.step("q_c", _CONSTRUCTION * width, N_PER_MM, _("Construction load"))
            self.q_wet = usual if m.q_wet is None else m.q_wet
        self.is_propped = m.has_topping and m.propped
        self.points = [
            c.symbols(load, suffix=f",{index + 1}") for index, load in enumerate(m.point_loads)
        ]

    def line_load(self, loads: LoadRule) -> Value:
        if loads.tag not in self._line_loads:
            w = maximum(*loads.rule(Effects(self.own, self.m.g_2, self.m.q)))
            title = _("Line load, {loads}", loads=loads.name)
            step = self._c.step(f"w_{loads.tag}", w, N_PER_MM, title, loads.clause)
            self._line_loads[loads.tag] = step
        return self._line_loads[loads.tag]

    def point_moment(self, load: PointLoad, xi: Value) -> Value:
        """`xi` runs from the left bearing."""
        return point_moment(load.P, load.x - self.m.overhang, self.m.L, xi)

    def point_shear(self, load: PointLoad, x: Value) -> Value:
        lever, xi = load.x - self.m.overhang, x - self.m.overhang
        return Span(self.m.L).point(load.P, lever, xi, x <= load.x).V


class Statics:
    """The effects at `x`. With no point loads, the loads are combined once for all sections."""

    def __init__(self, loading: Loading, at: Place, x: Value) -> None:
        self._loading, self._m, self._at, self._x = loading, loading.m, at, x

    @cached_property
    def M_release(self) -> Value:
        moment = uniform_moment(self._loading.g, self._loading.length, self._x)
        return self._at.step("M_g0", moment, NMM, _("Self-weight moment at release"), _ON_ITS_ENDS)

    @cached_property
    def _xi(self) -> Value:
        inside = self._x - self._m.overhang
        if isinstance(inside, np.ndarray) or not 0 <= value_of(inside) <= value_of(self._m.L):
            inside = clamp(inside, 0, self._m.L)
        title = _("Distance from the left bearing")
        return self._at.step("x_b", inside, MM_SPAN, title, _ON_BEARINGS)

    def moment(self, loads: LoadRule) -> Value:
        if loads.is_wet:
            return maximum(*loads.rule(Effects(self.M_bare, 0.0, self._wet(self._loading.q_wet).M)))
        if self._loading.points:
            return maximum(*loads.rule(self._moments))
        return uniform_moment(self._loading.line_load(loads), self._m.L, self._xi)

    def shear(self, loads: LoadRule) -> Value:
        """Its size. Over an overhang, that beside the bearing."""
        if loads.is_wet:
            effects = Effects(self._bare.V, 0.0, self._wet(self._loading.q_wet).V)
            return maximum(*map(absolute, loads.rule(effects)))
        if self._loading.points:
            return maximum(*map(absolute, loads.rule(self._shears)))
        return self._loading.line_load(loads) * absolute(self._m.L / 2 - self._xi)

    def is_reversed(self, loads: LoadRule) -> Truth:
        """Whether any shear has the sign that is usual in the other half."""
        if not self._loading.points or loads.is_wet:
            return False
        side = value_of(self._m.L / 2 - self._xi)
        return np.asarray(
            np.any([value_of(V) * side < 0 for V in loads.rule(self._shears)], axis=0)
        )

    def _wet(self, w: Value, on_prop: bool = True) -> ShearAndMoment:
        """Of a line load before the topping hardens. The shear is that of the left half."""
        L, s = self._m.L, self._to_bearing
        if self._loading.is_propped and on_prop:
            return propped(w, L, s)
        return ShearAndMoment(uniform_shear(w, L, s), uniform_moment(w, L, s))

    @cached_property
    def _to_bearing(self) -> Value:
        if np.max(value_of(self._xi)) <= value_of(self._m.L) / 2:
            return self._xi
        return minimum(self._xi, self._m.L - self._xi)

    @cached_property
    def _bare(self) -> ShearAndMoment:
        loading = self._loading
        if not loading.is_propped:
            return self._wet(loading.own)
        first, wet = self._wet(loading.g + self._m.g_bare, False), self._wet(loading.g_topping)
        return ShearAndMoment(first.V + wet.V, first.M + wet.M)

    @cached_property
    def M_bare(self) -> Value:
        """Of the permanent loads that stay on the bare member."""
        clause = _PROPPED if self._loading.is_propped else None
        return self._at.step("M_bare", self._bare.M, NMM, _("Moment on the bare member"), clause)

    def on_bare(self, loads: LoadRule) -> ShearAndMoment:
        """That part of a combination."""
        V, M = (
            maximum(*loads.rule(Effects(each, 0.0, 0.0)))
            for each in (absolute(self._bare.V), self.M_bare)
        )
        return ShearAndMoment(V, M)

    def _points(self, kind: str) -> list[PointLoad]:
        return [load for load in self._loading.points if load.kind == kind]

    @cached_property
    def _moments(self) -> Effects:
        m, xi, step = self._m, self._xi, self._at.step

        def moment(w: Value, kind: str = "") -> Value:
            points = (self._loading.point_moment(load, xi) for load in self._points(kind))
            return total([uniform_moment(w, m.L, xi), *points])

        return Effects(
            step("M_g1", moment(self._loading.own), NMM, _("Moment of the self-weight")),
            step("M_g2", moment(m.g_2, "permanent"), NMM, _("Moment of the added permanent loads")),
            step("M_q", moment(m.q, "variable"), NMM, _("Moment of the variable loads")),
        )

    @cached_property
    def _shears(self) -> Effects:
        m, step = self._m, self._at.step

        def shear(w: Value, kind: str = "") -> Value:
            points = (self._loading.point_shear(load, self._x) for load in self._points(kind))
            return total([uniform_shear(w, m.L, self._xi), *points])

        return Effects(
            step("V_g1", shear(self._loading.own), N, _("Shear of the self-weight")),
            step("V_g2", shear(m.g_2, "permanent"), N, _("Shear of the added permanent loads")),
            step("V_q", shear(m.q, "variable"), N, _("Shear of the variable loads")),
        )

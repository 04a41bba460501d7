"""Shear and moment along a span, load by load.

Shear is positive next to support A, and a sagging moment is positive.
"""

from enum import Enum
from typing import NamedTuple, Protocol

import numpy as np

from shearkey.calc import (
    Array,
    Calc,
    Flags,
    Value,
    assumption,
    maximum,
    negate,
    total,
    value_of,
    where,
)
from shearkey.elements.beam.inputs import Beam, PointLoad
from shearkey.elements.beam.model.section import gross_area
from shearkey.elements.beam.model.supports import Support, supports
from shearkey.mechanics.span import Side, Span
from shearkey.standards.terms.combinations import Combination
from shearkey.standards.terms.spans import SpanRules
from shearkey.text import Text, _
from shearkey.units import MM, N_PER_MM3, NEWTON_MM, ONE, FormulaUnits, Unit

_UNIT_WEIGHT = 25e-6
_CONCRETE_WEIGHT = assumption(_("Reinforced concrete weighs 25 kN/m³."))


class SpanCode(Protocol):
    """What the forces in a span take from a design code."""

    span: SpanRules

    def combinations(self, m: Beam) -> tuple[Combination, ...]: ...

    def development(self, beam: Beam, top: bool, bar: float) -> float: ...


class Pattern(Enum):
    """Where the variable loads act."""

    ALL = _("all loads acting")
    RIGHT = _("variable loads only to the right")
    LEFT = _("variable loads only to the left")
    NONE = _("no variable loads")


_SIDES = {Pattern.ALL: Side.BOTH, Pattern.RIGHT: Side.RIGHT, Pattern.LEFT: Side.LEFT}


class Arrangement(NamedTuple):
    combination: int
    pattern: Pattern


def arrangements(code: SpanCode, beam: Beam) -> list[Arrangement]:
    """The first has every load on, with the main combination."""
    kinds = [line.kind for line in beam.line_loads] + [point.kind for point in beam.point_loads]
    is_patterned = beam.patterned and not beam.is_cantilever
    sides = [Pattern.RIGHT, Pattern.LEFT] if is_patterned and "variable" in kinds else []
    has_fixed_loads = is_patterned and bool("factored" in kinds or beam.M_A or beam.M_B)
    found = []
    for index, combination in enumerate(code.combinations(beam)):
        if combination.gamma_Q is None:
            patterns = [Pattern.NONE]
        elif combination.is_relieving:
            patterns = sides or ([Pattern.ALL] if has_fixed_loads else [])
        else:  # with end moments, the unloaded span hogs furthest
            unloaded = [Pattern.NONE] if sides and (beam.M_A or beam.M_B) else []
            patterns = [Pattern.ALL, *sides, *unloaded]
        found += [Arrangement(index, pattern) for pattern in patterns]
    return found


class _Line(NamedTuple):
    tag: str
    name: Text
    w: Value
    start: "Value | None"
    end: "Value | None"
    is_variable: bool


class _Point(NamedTuple):
    tag: str
    name: Text
    P: Value
    x: Value
    is_variable: bool
    betas: dict[str, Value]
    """The reduction of its shear on the side of each support that it is near."""


class SpanForces(NamedTuple):
    V: Value
    M: Value
    V_reduced: Value
    """The very same object as `V` if no load is reduced."""


class _Share(NamedTuple):
    tag: str
    name: Text
    V: Value
    M: Value
    beta: "Value | None" = None


class LoadedSpan:
    """The span under the design loads of one combination."""

    def __init__(
        self, c: Calc, code: SpanCode, beam: Beam, m: Beam, units: FormulaUnits, index: int
    ) -> None:
        self.c, self.beam, self.m, self.units, self.index = c, beam, m, units, index
        self.combination, self.rules = code.combinations(m)[index], code.span
        self.span = Span(m.L, beam.is_cantilever)
        self.lines = self._lines()
        self.points = [self._point(n, load) for n, load in enumerate(beam.point_loads, 1)]

    def _factored(self, symbol: str, kind: str, load: Value, unit: Unit, name: Text) -> Value:
        if kind == "factored":
            return load
        factors = self.combination
        gamma = {"own": factors.gamma_G, "permanent": factors.gamma_added}.get(
            kind, factors.gamma_Q
        )
        title = _("{load}: design value", load=name)
        return self.c.step(symbol, (gamma or 0) * load, unit, title, self.combination.clause)

    def _lines(self) -> list[_Line]:
        c, units, lines = self.c, self.units, []
        if self.beam.self_weight:
            name, unit = _("Self-weight"), N_PER_MM3
            if units is not NEWTON_MM:
                unit = unit.scaled("lbf/in³", units.force.factor / units.length.factor**3)
            title = _("Unit weight of the concrete")
            weight = c.step("w_c", _UNIT_WEIGHT / unit.factor, unit, title, _CONCRETE_WEIGHT)
            g = weight * gross_area(c, self.m, units)
            w = self._factored("w_d,g", "own", g, units.line_load, name)
            lines.append(_Line("g", name, w, None, None, False))
        for number, load in enumerate(self.beam.line_loads, 1):
            row, name = c.symbols(load, units, f"_{number}"), _("Line load {n}", n=number)
            w = self._factored(f"w_d,{number}", load.kind, row.w, units.line_load, name)
            start = row.start if load.start else None
            lines.append(_Line(f"w{number}", name, w, start, row.end, load.kind == "variable"))
        return lines

    def _point(self, number: int, load: PointLoad) -> _Point:
        row, name = self.c.symbols(load, self.units, f"_{number}"), _("Point load {n}", n=number)
        P = self._factored(f"P_d,{number}", load.kind, row.P, self.units.force, name)
        near = (support for support in supports(self.beam, self.rules) if support.reduces(load))
        betas = {support.name: self._beta(support, number, row) for support in near}
        return _Point(f"P{number}", name, P, row.x, load.kind == "variable", betas)

    def _beta(self, support: Support, number: int, load: PointLoad) -> Value:
        c, m, rule = self.c, self.m, self.rules.near_loads
        assert rule is not None
        distance: Value = load.x if support.name == "A" else m.L - load.x
        if rule.from_faces:
            width = m.width_A if support.name == "A" else m.width_B
            distance = distance if m.flexible_bearings else distance - width / 2
            clear = maximum(distance - load.width / 2, 0)
            distance = c.step(f"a_v,{number}", clear, MM, _("Clear distance from load to support"))
        beta = rule.beta(distance, support.depth(c, m, self.units))
        return c.step(f"beta_P{number}", beta, ONE, _("Reduction near the support"), rule.clause)

    def forces(
        self, x: Value, just_right: bool | Flags, pattern: Pattern, prime: str = ""
    ) -> SpanForces:
        """At `x`. A point load that stands exactly there is passed where `just_right`."""
        c, m, u = self.c, self.m, self.units
        shares = [self._line_share(line, x, pattern) for line in self.lines]
        shares += [self._point_share(point, x, just_right, pattern) for point in self.points]
        shears, reduced, moments = [], [], []
        for share in filter(None, shares):
            title = _("{load}: shear", load=share.name)
            V = c.step(f"V{prime}_{share.tag}", share.V, u.force, title)
            shears.append(V)
            reduced.append(V if share.beta is None else share.beta * V)
            title = _("{load}: moment", load=share.name)
            moments.append(c.step(f"M{prime}_{share.tag}", share.M, u.moment, title))
        ends: list[Value] = []
        if not self.beam.is_cantilever and (self.beam.M_A or self.beam.M_B):
            ends = [(m.M_B - m.M_A) / m.L]
            moments += [m.M_A * (1 - x / m.L), m.M_B * x / m.L]
        V = total(shears + ends)
        is_reduced = any(share and share.beta is not None for share in shares)
        return SpanForces(V, total(moments), total(reduced + ends) if is_reduced else V)

    def hung(self, x: Array) -> tuple[Array, Array]:
        """The line load and the point load that stand at each place, without the self-weight."""
        w, P = np.zeros((2, len(x)))
        for line in self.lines:
            covers = (x >= (line.start or 0.0)) & (
                x <= (self.m.L if line.end is None else line.end)
            )
            w += value_of(line.w) * covers * (line.tag != "g")
        for point in self.points:
            P += value_of(point.P) * (x == point.x)
        return w, P

    def _line_share(self, line: _Line, x: Value, pattern: Pattern) -> _Share | None:
        pattern = pattern if line.is_variable else Pattern.ALL
        if pattern is Pattern.NONE:
            return None
        side = _SIDES[pattern]
        if line.start is None and line.end is None:
            V, M = self.span.uniform(line.w, x, side)
        else:
            end = self.m.L if line.end is None else line.end
            V, M = self.span.partial(line.w, line.start or 0.0, end, x, side)
        return _Share(line.tag, line.name, V, M)

    def _point_share(
        self, point: _Point, x: Value, just_right: bool | Flags, pattern: Pattern
    ) -> _Share | None:
        pattern = pattern if point.is_variable else Pattern.ALL
        if pattern is Pattern.NONE:
            return None
        is_passed = np.where(just_right, value_of(point.x <= x), value_of(point.x < x))[()]
        V, M = self.span.point(point.P, point.x, x, negate(is_passed), _SIDES[pattern])
        beta = None
        if np.any(np.where(is_passed, "B" in point.betas, "A" in point.betas)):
            beta = where(is_passed, point.betas.get("B", 1.0), point.betas.get("A", 1.0))
        return _Share(point.tag, point.name, V, M, beta)


def reactions(code: SpanCode, beam: Beam) -> tuple[float, float]:
    """The largest at A and at B, in N."""
    ends, found = np.array([0.0, beam.L]), []
    for combination, pattern in arrangements(code, beam):
        span = LoadedSpan(Calc(), code, beam, beam, NEWTON_MM, combination)
        found.append(span.forces(ends, ends > 0, pattern).V * np.array([1, -1]))
    R_A, R_B = np.max(np.array(found), axis=0)
    return float(R_A), float(R_B)

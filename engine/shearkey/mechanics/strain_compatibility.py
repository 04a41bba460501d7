"""Bending resistance by strain compatibility: of bars with an axial force, and of strands that
may be only partly developed."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shearkey.calc import (
    Array,
    Clause,
    Numbers,
    Place,
    Value,
    assumption,
    clamp,
    maximum,
    minimum,
    threshold,
    total,
    value_of,
    where,
)
from shearkey.mechanics.bars import E_S
from shearkey.mechanics.outline import Outline
from shearkey.text import Text, _
from shearkey.units import MM, MPA, NEWTON_MM, NMM, ONE, FormulaUnits, N, Quantity

_PRECISION = 1e-9
_SHALLOWEST = 1e-7
_NO_SLIP = assumption(
    _(
        "No strand may slip: the lower rows are held at the stress that the least developed of "
        "them can anchor, or that row is left out, whichever resists more (after Martin and "
        "Korkosz, 1995)."
    )
)
_CAPPED = assumption(_("A strand that slips keeps its force, so each row counts up to its limit."))
_PRESTRAIN = assumption(
    _("At failure the decompression strain and the top bars are neglected, which is safe.")
)


class StressBlock(NamedTuple):
    stress: Value
    depth_factor: Value
    eps_cu: Value
    clause: Clause | None = None

    def strain(self, d: Value, x_n: Value) -> Value:
        """At the depth `d`, positive in tension."""
        return self.eps_cu * (d - x_n) / x_n

    def bar_stress(self, d: Value, x_n: Value, f_y: Value, E_s: Value = E_S) -> Value:
        return clamp(E_s * self.strain(d, x_n), -f_y, f_y)


class StrandLaw(NamedTuple):
    """Elastic and perfectly plastic; or, with `f_py`, the curve of Devalapura and Tadros."""

    E_p: Value
    f_max: Value
    f_py: "Value | None" = None

    def stress(self, eps: Value) -> Value:
        """Before any limit."""
        elastic = self.E_p * eps
        if self.f_py is None:
            return elastic
        return elastic * (
            0.031 + 0.969 / (1 + (elastic / (1.043 * self.f_py)) ** 7.36) ** (1 / 7.36)
        )


class SteelLayer(NamedTuple):
    """A row of strands or bars. `limit` is the stress that it can anchor."""

    place: Place
    area: Value
    d: Value
    limit: Value
    is_low: bool
    prestrain: Value = 0.0


class NeutralAxis(NamedTuple):
    """`leader` is the row at whose limit the lower rows are held; -1 if each keeps its own."""

    x_n: Numbers
    leader: int | NDArray[np.intp]
    residual: Numbers

    def at(self, entry: int) -> "NeutralAxis":
        return NeutralAxis(*(np.asarray(values)[entry] for values in self))


class BendingResistance(NamedTuple):
    x_n: Value
    M_R: Value
    stresses: Sequence[Value]
    """Of each row of strands."""
    forces: Sequence[Value]
    """Of the strands, then of the bars."""
    a_c: Value
    balance: tuple[Value, Value]
    """Compression and tension, which are equal."""


@dataclass(frozen=True)
class Bending:
    outline: Outline
    block: StressBlock
    law: StrandLaw
    strands: Sequence[SteelLayer]
    bars: Sequence[SteelLayer] = ()
    may_slip: bool = True

    def _strand_strain(self, d: Value, prestrain: Value, x_n: Value) -> Value:
        return maximum(prestrain + self.block.strain(d, x_n), 0)

    def _strand_stress(self, eps: Value, limit: Value) -> Value:
        return minimum(self.law.stress(eps), limit)

    def _bar_stress(self, bar: SteelLayer, x_n: Value) -> Value:
        return self.block.bar_stress(bar.d, x_n, bar.limit)

    def _leaders(self) -> list[int]:
        """Rows that share a limit share a trial."""
        first = {
            id(row.limit): index for index, row in [*enumerate(self.strands)][::-1] if row.is_low
        }
        return [-1] if self.may_slip or not first else sorted(first.values())

    def solve(self) -> NeutralAxis:
        """The neutral axis of the trial that resists most, at each station. It runs plain, on
        arrays whose axes are row, trial and station."""
        rows, leaders = self.strands, self._leaders()
        given = [row.limit for row in (*rows, *self.bars)] + [row.prestrain for row in rows]
        given += [row.d for row in rows]
        spread = _stacked(*given).reshape(len(given), 1, -1)
        limits, d = spread[: len(rows)], spread[-len(rows) :]
        prestrains = spread[-2 * len(rows) : -len(rows)]
        area, is_low = np.array([(row.area, row.is_low) for row in rows]).T[..., None, None]
        if leaders != [-1]:
            limits = np.where(is_low > 0, value_of(_held(limits, limits[leaders, 0])), limits)

        def forces(x_n: Array) -> tuple[Array, list[Array]]:
            strands = area * self._strand_stress(self._strand_strain(d, prestrains, x_n), limits)
            return strands, [value_of(bar.area * self._bar_stress(bar, x_n)) for bar in self.bars]

        def tension(x_n: Array) -> Array:
            strands, bars = forces(x_n)
            return sum(bars, strands.sum(axis=0))

        x_n = self._neutral_axis(tension, limits.shape[1:])
        (strands, bars), a = forces(x_n), self.block.depth_factor * x_n
        a_c = value_of(self.outline.moment_above(a) / self.outline.area_above(a))
        of_bars = (
            force * (value_of(bar.d) - a_c) for force, bar in zip(bars, self.bars, strict=True)
        )
        moments = sum(of_bars, (strands * (d - a_c)).sum(axis=0))
        if leaders != [-1]:
            moments = np.where(spread[leaders, 0] > 0, moments, np.nan)
        # Of equal trials the first, whatever the last digits; an empty or unbalanced one, last.
        best = np.nan_to_num(moments, nan=-np.inf).round(-1).argmax(axis=0)
        stations = np.arange(len(best))
        surplus = self._compression(x_n) - sum(bars, strands.sum(axis=0))
        return NeutralAxis(x_n[best, stations], np.array(leaders)[best], surplus[best, stations])

    def _compression(self, x_n: Array) -> Array:
        area = self.outline.area_above(self.block.depth_factor * x_n)
        return np.asarray(self.block.stress * area)

    def _neutral_axis(self, tension: Callable[[Array], Array], shape: tuple[int, ...]) -> Array:
        """The tension falls as the axis drops. So the axis that would balance the tension at one
        bound is a bound on the other side, which closes in far faster than halving does."""
        h = value_of(self.outline.h)
        levels = self.outline.levels() / value_of(self.block.depth_factor)
        forces, margin = self._compression(levels), _PRECISION * h / 4
        low, high, width = np.full(shape, _SHALLOWEST * h), np.full(shape, h), h
        while width > _PRECISION * h:
            high = np.clip(np.interp(tension(low), forces, levels) + margin, low, high)
            low = np.clip(np.interp(tension(high), forces, levels) - margin, low, high)
            before, width = width, np.fmax.reduce(high - low, axis=None, initial=0)
            if width > before / 4:
                break
        halvings = math.ceil(math.log2(max(width / (_PRECISION * h), 1)))
        x_n: Array = threshold(lambda x: self._compression(x) >= tension(x), high, low, halvings)
        return x_n

    def _limits(self, at: Place, leader: int | NDArray[np.intp]) -> list[Value]:
        own = [row.limit for row in self.strands]
        if len(self._leaders()) == 1:
            return own
        if isinstance(leader, np.ndarray):
            chosen: Value = _stacked(*own, np.zeros(len(leader)))[leader, np.arange(len(leader))]
        else:
            chosen = own[leader]
        level = at.step("sigma_lim", chosen, MPA, _("Stress at which no strand slips"), _NO_SLIP)
        return [
            row.limit
            if not row.is_low
            else level
            if row.limit is chosen
            else _held(row.limit, level)
            for row in self.strands
        ]

    def resistance(self, at: Place, solution: NeutralAxis) -> BendingResistance:
        block, limits = self.block, self._limits(at, solution.leader)
        rests_on = [*block[:3], *limits, *(row.prestrain for row in self.strands)]
        name, title = "x_n" + at.tag, at.described(_("Depth of the neutral axis"))
        residual = Quantity(solution.residual, N)
        x_n = at.c.solved(
            name, solution.x_n, MM, title, block.clause, after=rests_on, residual=residual
        )
        a = at.step("a_b", block.depth_factor * x_n, MM, _("Depth of the stress block"))
        A_cc, a_c = _compressed_zone(at, self.outline, a, NEWTON_MM)
        stresses, forces = [], []
        for row, limit in zip(self.strands, limits, strict=True):
            here, strain = at.within(row.place), self._strand_strain(row.d, row.prestrain, x_n)
            eps = here.step("epsilon_p", strain, ONE, _("Strain at failure"), _PRESTRAIN)
            title = _("Stress at failure")
            stresses.append(here.step("sigma_pu", self._strand_stress(eps, limit), MPA, title))
            forces.append(row.area * stresses[-1])
        for bar in self.bars:
            stress = self._bar_stress(bar, x_n)
            title = _("Stress at failure")
            forces.append(bar.area * at.within(bar.place).step("sigma_su", stress, MPA, title))
        balance = (
            at.step("F_c", block.stress * A_cc, N, _("Force in the concrete")),
            at.step("F_s", total(forces), N, _("Force in the steel")),
        )
        steel = (*self.strands, *self.bars)
        moment = total(force * (row.d - a_c) for force, row in zip(forces, steel, strict=True))
        rule = _CAPPED if self.may_slip and len({id(r.limit) for r in self.strands}) > 1 else None
        M_R = at.step("M_R", moment, NMM, _("Bending resistance"), rule or block.clause)
        return BendingResistance(x_n, M_R, stresses, forces, a_c, balance)


def _compressed_zone(
    at: Place, outline: Outline, a: Value, units: FormulaUnits
) -> tuple[Value, Value]:
    """The area of the block, and the depth of its centroid."""
    A_cc = at.step("A_cc", outline.area_above(a), units.area, _("Compressed area"))
    is_rectangle = next(outline.changes(a), None) is None
    centroid = a / 2 if is_rectangle else outline.moment_above(a) / A_cc
    return A_cc, at.step("a_c", centroid, units.length, _("Depth of the compression"))


class BarLayer(NamedTuple):
    tag: str
    name: Text
    area: Value
    d: Value
    diameter: Value
    held: Value = 1.0
    """The share of the bars that links keep from buckling. Only those count in compression."""
    rule: Clause | None = None
    """What says so, where some do not count."""


class SectionForces(NamedTuple):
    N: Value
    M: Value
    compression_depth: Numbers
    """Of the resultant of the concrete and the compressed bars."""


class BarSection(NamedTuple):
    """Reinforced concrete that is compressed at the top. N is positive in compression, and acts at
    the depth `y_c`."""

    widths: tuple[Value, ...]
    thicknesses: tuple[Value, ...]
    h: Value
    y_c: Value
    block: StressBlock
    bars: tuple[BarLayer, ...]
    f_yd: Value
    E_s: Value
    units: FormulaUnits = NEWTON_MM
    reduction: Callable[[Place, Value, Value], Value] | None = None
    """A factor on both resistances, given the strain of the deepest bars and that at yield."""

    def forces(self, at: Place, x_n: Value) -> SectionForces:
        """What it resists when the concrete crushes with the neutral axis at `x_n`."""
        block, u = self.block, self.units
        a = where(x_n > self.h, minimum(block.depth_factor * x_n, self.h), block.depth_factor * x_n)
        a = at.step("a_b", a, u.length, _("Depth of the stress block"))
        A_cc, a_c = _compressed_zone(at, Outline(self.widths, self.thicknesses), a, u)
        F_c = at.step("F_c", block.stress * A_cc, u.force, _("Force in the concrete"))
        pulls = [(self._bar_force(at, bar, x_n, a), bar.d) for bar in self.bars]
        N = F_c - total(F for F, _d in pulls)
        M = total([F_c * (self.y_c - a_c), *(F * (d - self.y_c) for F, d in pulls)])
        if self.reduction:
            deepest = max((bar.d for bar in self.bars), key=lambda d: np.max(value_of(d)))
            title = _("Strain of the outermost tension bars")
            eps_t = at.step("epsilon_t", block.strain(deepest, x_n), ONE, title)
            factor = self.reduction(at, eps_t, self.f_yd / self.E_s)
            N, M = factor * N, factor * M
        pushes = [(value_of(F_c), value_of(a_c))]
        pushes += [(np.maximum(-value_of(F), 0), value_of(d)) for F, d in pulls]
        return SectionForces(N, M, sum(F * d for F, d in pushes) / sum(F for F, _d in pushes))

    def _bar_force(self, at: Place, bar: BarLayer, x_n: Value, a: Value) -> Value:
        """Positive in tension. A bar inside the block displaces its concrete."""
        here, u = at.within(Place(at.c, bar.tag, bar.name)), self.units
        stress = self.block.bar_stress(bar.d, x_n, self.f_yd, self.E_s)
        sigma = here.step("sigma_s", stress, u.stress, _("Stress at failure"))
        inside = clamp((a - bar.d) / bar.diameter + 0.5, 0, 1)
        inside = where(value_of(inside) >= 1, self.block.stress, inside * self.block.stress)
        net = where(value_of(a - bar.d + bar.diameter / 2) > 0, sigma + inside, sigma)
        force = bar.area * net
        if np.any(value_of(bar.held) < 1):
            counted = bar.held * force if np.any(value_of(bar.held) > 0) else 0.0
            force = where(sigma < 0, counted, force)
        rule = bar.rule if at.c.recording and np.any(value_of(sigma) < 0) else None
        return here.step("F_s", force, u.force, _("Force"), rule)


def _stacked(*values: Value) -> Array:
    return np.array(np.broadcast_arrays(*map(value_of, values)), dtype=float)


def _held(limit: Value, level: Value) -> Value:
    """A row counts at the common level, or not at all."""
    return where(limit >= level, level, 0.0)


def available_stress(s: Value, l_t: Value, l_d: Value, sigma_inf: Value, sigma_max: Value) -> Value:
    """The stress that a strand can anchor at `s` from the start of its bond."""
    rising = sigma_inf + (sigma_max - sigma_inf) * (s - l_t) / (l_d - l_t)
    transferred = minimum(sigma_inf * s / l_t, sigma_max)
    return where(s >= l_d, sigma_max, where(s > l_t, rising, transferred))

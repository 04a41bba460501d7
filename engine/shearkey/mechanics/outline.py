"""A section as width against depth, its properties and its elastic stresses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from shearkey.calc import (
    Array,
    Calc,
    Numbers,
    Place,
    Step,
    Value,
    absolute,
    assumption,
    maximum,
    total,
    value_of,
    where,
)
from shearkey.text import _
from shearkey.units import MM, MM2, MM3, MM4, N

GROSS = assumption(_("Stresses are those of the gross, uncracked concrete section."))


@dataclass(frozen=True)
class Outline:
    """Bands stacked from the top. A curved or sloping edge is cut into thin ones."""

    widths: Sequence[Value]
    thicknesses: Sequence[Value]

    @property
    def h(self) -> Value:
        return total(self.thicknesses)

    def topped(self, above: "Outline", ratio: "Value | None" = None) -> "Outline":
        """Under other bands, with its own widths times `ratio`."""
        own = self.widths if ratio is None else [ratio * width for width in self.widths]
        widths = [*above.widths, *own]
        return type(self)(widths, [*above.thicknesses, *self.thicknesses])

    def width_at(self, depths: Array) -> Array:
        """Zero above and below the section."""
        widths = np.array([0, *map(value_of, self.widths), 0], dtype=float)
        return widths[np.searchsorted(self.levels(), depths, "right")]

    def levels(self) -> Array:
        return np.cumsum([0, *map(value_of, self.thicknesses)], dtype=float)

    def narrows_upwards(self, depth: float) -> bool:
        """Whether any band that starts above `depth` is wider than the one at the top."""
        widths = np.array([*map(value_of, self.widths)])
        return bool((widths[self.levels()[:-1] < depth] > 1.001 * widths[0]).any())

    def changes(self, depth: Value) -> Iterator[tuple[Value, Value]]:
        """Each change of width that lies above `depth`: how much, and how far down."""
        for count, (above, below) in enumerate(pairwise(self.widths), 1):
            level = total(self.thicknesses[:count])
            if isinstance(depth, np.ndarray) or value_of(depth) > value_of(level):
                yield below - above, level

    def area_above(self, depth: Value) -> Value:
        more = (change * maximum(depth - level, 0) for change, level in self.changes(depth))
        return total([self.widths[0] * depth, *more])

    def moment_above(self, depth: Value) -> Value:
        """The first moment of that area about the top."""
        return self._integral(depth, 2)

    def first_moment(self, depth: Value) -> Value:
        """Of that area about its lower edge."""
        return depth * self.area_above(depth) - self.moment_above(depth)

    def inertia_above(self, depth: Value) -> Value:
        return self._integral(depth, 3)

    def _integral(self, depth: Value, power: int) -> Value:
        more = (b * (maximum(depth, z) ** power - z**power) for b, z in self.changes(depth))
        return total([self.widths[0] * depth**power, *more]) / power


class FineOutline(Outline):
    """One with too many bands to print. Below the first, its integrals are plain numbers."""

    @cached_property
    def _table(self) -> tuple[Array, Array, Array]:
        levels, widths = self.levels(), np.array([*map(value_of, self.widths)], dtype=float)
        bands = widths * np.diff(levels ** np.array([[1], [2], [3]]))
        return levels, widths, np.hstack([np.zeros((3, 1)), bands.cumsum(axis=1)])

    @property
    def h(self) -> Value:
        return float(self._table[0][-1])

    def changes(self, depth: Value) -> Iterator[tuple[Value, Value]]:
        levels, widths, _sums = self._table
        count = np.searchsorted(levels[1:-1], np.fmax.reduce(value_of(depth), axis=None))
        return zip(np.diff(widths)[:count].tolist(), levels[1 : count + 1].tolist(), strict=True)

    def area_above(self, depth: Value) -> Value:
        return self._integral(depth, 1)

    def _integral(self, depth: Value, power: int) -> Value:
        if isinstance(depth, Step) and depth.value <= self._table[0][1]:
            return self.widths[0] * (depth if power == 1 else depth**power / power)
        return self.integrals(value_of(depth), (power,))[0]

    def integrals(self, depth: Numbers, powers: Sequence[int] = (1, 2, 3)) -> list[Numbers]:
        """The area above, and its first and second moments about the top."""
        levels, widths, sums = self._table
        band = np.searchsorted(levels[1:-1], depth)
        width, top = widths[band], levels[band]
        return [(sums[n - 1][band] + width * (depth**n - top**n)) / n for n in powers]


@dataclass(frozen=True)
class ElasticSection:
    A: Value
    I: Value
    y_bottom: Value
    W_top: Value
    W_bottom: Value

    def top(self, P: Value, e: Value, M: Value) -> Value:
        """Compression is positive, and so is `e` below the centroid."""
        return P / self.A - (P * e - M) / self.W_top

    def bottom(self, P: Value, e: Value, M: Value) -> Value:
        return P / self.A + (P * e - M) / self.W_bottom


def gross_section(c: Calc, outline: Outline, h: Value) -> ElasticSection:
    parts = list(zip(outline.widths, outline.thicknesses, strict=True))
    A = c.step("A_c", total(b * t for b, t in parts), MM2, _("Gross area"), GROSS)
    centroid, inertia = _("Depth of the centroid"), _("Second moment of area")
    if len(parts) == 1:
        y_top = c.step("y_top", h / 2, MM, centroid)
        I = c.step("I_c", parts[0][0] * h**3 / 12, MM4, inertia)
    else:
        placed = [
            (b, t, total([*outline.thicknesses[:index], t / 2]))
            for index, (b, t) in enumerate(parts)
        ]
        y_top = c.step("y_top", total(b * t * z for b, t, z in placed) / A, MM, centroid)
        terms = (b * t * (t**2 / 12 + (z - y_top) ** 2) for b, t, z in placed)
        I = c.step("I_c", total(terms), MM4, inertia)
    return section_of(c, A, I, y_top, c.step("y_bot", h - y_top, MM, _("Height of the centroid")))


def section_of(c: Calc, A: Value, I: Value, y_top: Value, y_bottom: Value) -> ElasticSection:
    W_top = c.step("W_top", I / y_top, MM3, _("Section modulus, top"))
    return ElasticSection(
        A, I, y_bottom, W_top, c.step("W_bot", I / y_bottom, MM3, _("Section modulus, soffit"))
    )


def notional_size(c: Calc, outline: Outline, A: Value, h: Value) -> Value:
    widths = outline.widths
    ledges = (absolute(below - above) for above, below in pairwise(widths))
    u = c.step("u", total([2 * h, widths[0], widths[-1], *ledges]), MM, _("Drying perimeter"))
    return c.step("h_0", 2 * A / u, MM, _("Notional size"))


def top_tension_force(at: Place, outline: Outline, h: Value, top: Value, bottom: Value) -> Value:
    """The resultant of the tension at the top, over the real widths."""
    reach = where(top < 0, h * top / (top - bottom), 0.0)
    x_t = at.step("x_t", reach, MM, _("Depth of the tension zone"))
    if isinstance(outline, FineOutline):
        S = outline.first_moment(x_t)
        S = at.step("S_t", S, MM3, _("First moment of the tension zone about its edge"))
        return at.step("F_t", absolute(bottom - top) / h * S, N, _("Resultant of the tension"))
    more = (change * maximum(x_t - level, 0) ** 2 for change, level in outline.changes(x_t))
    force = absolute(bottom - top) / (2 * h) * total([outline.widths[0] * x_t**2, *more])
    return at.step("F_t", force, N, _("Resultant of the tension"))

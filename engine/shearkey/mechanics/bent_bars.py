"""One model of a bar, in mm: the corners of its centre-line and the mandrel at each.

Lengths, outside dimensions and the curve that is drawn are derived, never stored. In a member's
axes x runs along it, y across and z upwards.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from typing import TypeAlias

from shearkey.mechanics.bars import STEEL_DENSITY, plain_area
from shearkey.text import Text

Vector: TypeAlias = tuple[float, float, float]
ORIGIN: Vector = (0.0, 0.0, 0.0)
_CHORD = math.radians(22.5)  # of an arc that is taken as straight lines


class Kind(StrEnum):
    BAR = "bar"
    LINK = "link"
    STRAND = "strand"
    """Cut, never bent."""
    PART = "part"
    """A bolt or the like: counted, and no more."""


def along(start: Vector, direction: Vector, distance: float = 1.0) -> Vector:
    (x, y, z), (u, v, w) = start, direction
    return x + distance * u, y + distance * v, z + distance * w


def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _unit(vector: Vector) -> Vector:
    return along(ORIGIN, vector, 1 / (math.hypot(*vector) or 1.0))


@dataclass(frozen=True)
class Bar:
    role: Text
    d: float
    f_y: float
    points: tuple[Vector, ...]
    """A bend of 180° is two corners of 90°."""
    mandrels: tuple[float, ...] = ()
    """The inside diameter at each corner."""
    places: tuple[Vector, ...] = (ORIGIN,)
    """A translation for each copy."""
    kind: Kind = Kind.BAR
    anchoring: tuple[int, ...] = ()
    """The legs that must be no shorter than this. The others lie between faces of the concrete."""
    spacing: float | None = None
    is_welded: bool = False
    """To the welded bars of another role, which it may therefore touch."""
    area: float | None = None
    """If it is not that of a circle of diameter d."""

    def at(self, places: Sequence[Vector]) -> "Bar":
        return replace(self, places=tuple(places))

    @cached_property
    def directions(self) -> list[Vector]:
        return [_unit(along(end, start, -1)) for start, end in pairwise(self.points)]

    @cached_property
    def angles(self) -> list[float]:
        """Through which it turns at each corner, in radians."""
        pairs = pairwise(self.directions)
        return [math.atan2(math.hypot(*_cross(a, b)), _dot(a, b)) for a, b in pairs]

    @cached_property
    def turns(self) -> tuple[int, ...] | None:
        """The same in degrees, negative against the first bend; None if it is not planar."""
        normals = [_unit(_cross(a, b)) for a, b in pairwise(self.directions)]
        senses = [_dot(normal, normals[0]) for normal in normals]
        if any(abs(sense) < 1 - 1e-6 for sense in senses):
            return None
        return tuple(round(math.degrees(t) * s) for t, s in zip(self.angles, senses, strict=True))

    @cached_property
    def radii(self) -> list[float]:
        """Of the centre-line."""
        return [(mandrel + self.d) / 2 for mandrel in self.mandrels]

    @cached_property
    def _setbacks(self) -> list[float]:
        """From each point to where the bar leaves the straight."""
        bends = zip(self.radii, self.angles, strict=True)
        return [0.0, *(R * math.tan(t / 2) for R, t in bends), 0.0]

    @cached_property
    def straights(self) -> list[float]:
        legs = zip(pairwise(self.points), pairwise(self._setbacks), strict=True)
        return [math.dist(*ends) - sum(setbacks) for ends, setbacks in legs]

    @cached_property
    def outside(self) -> list[float]:
        """Of each leg: to where the outer faces meet or, past 90°, to the outer tangent."""
        bends = zip(self.mandrels, self.angles, strict=True)
        extras = [0.0, *((D / 2 + self.d) * min(math.tan(t / 2), 1) for D, t in bends), 0.0]
        return [leg + sum(ends) for leg, ends in zip(self.straights, pairwise(extras), strict=True)]

    @cached_property
    def length(self) -> float:
        """Along the centre-line."""
        arcs = (R * t for R, t in zip(self.radii, self.angles, strict=True))
        return sum(self.straights) + sum(arcs)

    @property
    def deduction(self) -> float:
        """What the bends take off the sum of the outside dimensions."""
        return sum(self.outside) - self.length

    @property
    def can_be_bent(self) -> bool:
        has_room = all(leg >= -1e-3 for leg in self.straights) and self.length > 0
        return has_room and (self.kind is not Kind.LINK or self._holds_its_hooks)

    @property
    def _holds_its_hooks(self) -> bool:
        """Three corners of a closed link span it."""
        if len(self.points) != 7:
            return True
        axes = zip(self.points[0], self.points[-1], *self.points[2:5], strict=True)
        return all(min(c) - 1e-3 <= min(a, b) and max(a, b) <= max(c) + 1e-3 for a, b, *c in axes)

    @property
    def mass_per_metre(self) -> float:
        """In kg, to the three decimals of the printed tables."""
        return round(1000 * STEEL_DENSITY * (self.area or plain_area(1, self.d)), 3)

    @cached_property
    def tangent_points(self) -> list[Vector]:
        """The two ends of each straight part."""
        found = []
        for leg, direction in enumerate(self.directions):
            found.append(along(self.points[leg], direction, self._setbacks[leg]))
            found.append(along(self.points[leg + 1], direction, -self._setbacks[leg + 1]))
        return found

    @cached_property
    def curve(self) -> list[Vector]:
        """The centre-line, with each bend as short chords."""
        found = self.tangent_points[:2]
        for bend, (R, t) in enumerate(zip(self.radii, self.angles, strict=True)):
            start, ahead, after = found[-1], *self.directions[bend : bend + 2]
            inwards, chords = _unit(along(after, ahead, -math.cos(t))), math.ceil(t / _CHORD - 1e-6)
            for angle in (t * step / chords for step in range(1, chords)):
                point = along(start, ahead, R * math.sin(angle))
                found.append(along(point, inwards, R * (1 - math.cos(angle))))
            found += self.tangent_points[2 * bend + 2 : 2 * bend + 4]
        return found


def seat_in_bend(mandrel: float, d: float) -> float:
    """How far a bar in a link's corner stands off each leg, where the bend is wider than it."""
    return max(mandrel - d, 0) / 2 * (1 - math.sqrt(0.5))

"""Closed links and cross-ties, bent as the member's code requires."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from shearkey.mechanics.bent_bars import ORIGIN, Bar, Kind, Vector
from shearkey.mechanics.cage import Cage, nudges
from shearkey.member.detailing.practice import Practice
from shearkey.text import Text, _

Span: TypeAlias = tuple[float, float]
InPlane: TypeAlias = Callable[[float, float], Vector]


@dataclass(frozen=True)
class Links:
    """Spans are to the outer faces. The hooks lie at the first end of each."""

    practice: Practice
    role: Text
    d: float
    f_y: float
    spacing: float | None = None
    places: tuple[Vector, ...] = (ORIGIN,)
    hook: int | None = None
    """The only angle that will do, if a check relies on it."""

    @property
    def mandrel(self) -> float:
        return self.practice.hook(self.d, self.f_y, is_link=True).mandrel

    @property
    def angles(self) -> tuple[int, ...]:
        return (self.hook,) if self.hook else self.practice.link_hooks(self.f_y)

    def closed(self, plane: InPlane, u: Span, v: Span, angle: int) -> Bar:
        (width, height), to_member = self._frame(plane, u, v)
        hook = self._hook(angle)
        corners = [*hook, (width, 0.0), (width, height), (0.0, height)]
        return self._bar([to_member(*p) for p in (*corners, *(p[::-1] for p in hook[::-1]))])

    def cross_tie(self, plane: InPlane, u: Span, at: float, side: int, angle: int) -> Bar:
        """A single leg along u, with its axis at v = `at` and both hooks to one side."""
        faces = (at - side * self.d / 2, at + side * self.d)
        (length, _unused), to_member = self._frame(plane, u, faces)
        hook = self._hook(angle)
        return self._bar(
            [to_member(*p) for p in (*hook, *((length - a, b) for a, b in hook[::-1]))]
        )

    def _frame(self, plane: InPlane, u: Span, v: Span) -> tuple[Span, InPlane]:
        """The size on the centre-line, and its coordinates from the corner of the hooks."""
        right, up, half = math.copysign(1, u[1] - u[0]), math.copysign(1, v[1] - v[0]), self.d / 2
        size = abs(u[1] - u[0]) - self.d, abs(v[1] - v[0]) - self.d
        return size, lambda a, b: plane(u[0] + right * (a + half), v[0] + up * (b + half))

    def _hook(self, angle: int) -> list[tuple[float, float]]:
        """Its tip and its corner, at the start of a leg that runs along the first axis."""
        mandrel, end = self.practice.hook(self.d, self.f_y, angle, is_link=True)
        R, t = (mandrel + self.d) / 2, math.radians(angle)
        setback = R * math.tan(t / 2)
        corner, reach = R - setback, setback + end
        return [(corner - reach * math.cos(t), reach * math.sin(t)), (corner, 0.0)]

    def _bar(self, points: list[Vector]) -> Bar:
        return Bar(
            self.role,
            self.d,
            self.f_y,
            tuple(points),
            (self.mandrel,) * (len(points) - 2),
            self.places,
            kind=Kind.LINK,
            anchoring=(0, len(points) - 2),
            spacing=self.spacing,
        )


def across_at(x: float) -> InPlane:
    """A cross-section: u is y and v is z."""
    return lambda y, z: (x, y, z)


def level_at(z: float) -> InPlane:
    """A plan: u is x and v is y."""
    return lambda x, y: (x, y, z)


def swapped(plane: InPlane) -> InPlane:
    return lambda u, v: plane(v, u)


def turned(span: Span, sense: int) -> Span:
    """With the hooks at its first end, or at its second."""
    return span if sense > 0 else (span[1], span[0])


def inner_legs(
    cage: Cage, links: Links, planes: Sequence[tuple[InPlane, Span]], half: float, legs: int
) -> None:
    """Closed links beside the outer one, and a cross-tie for an odd leg. v runs across."""
    pitch = (2 * half - links.d) / (legs - 1)
    inner = replace(links, role=_("{bars}, inner", bars=links.role))

    def leg(y: float, plane: tuple[InPlane, Span], shift: float, angle: int, sense: int) -> Bar:
        to_member, span = plane
        if y < links.d:
            return inner.cross_tie(to_member, span, shift, sense, angle)
        return inner.closed(to_member, turned(span, sense), (y + shift, -y - shift), angle)

    for pair in range(1, (legs + 1) // 2):
        wanted, shifts = [half - pair * pitch], nudges(links.d / 2, pitch / 2)
        cage.fit(leg, wanted, planes[pair - 1 :] or planes, shifts, links.angles, (1, -1))

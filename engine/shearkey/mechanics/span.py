"""Shear and moment at `x` in a span `L`, simply supported or fixed at x = 0.

Shear is positive next to the first support, and a sagging moment is positive.
"""

from enum import Enum, auto
from typing import NamedTuple

from shearkey.calc import Truth, Value, clamp, minimum, where


class Side(Enum):
    """Which part of a load acts: all of it, or what lies to one side of `x`."""

    BOTH = auto()
    LEFT = auto()
    RIGHT = auto()


class ShearAndMoment(NamedTuple):
    V: Value
    M: Value


def uniform_shear(w: Value, L: Value, x: Value) -> Value:
    return w * (L / 2 - x)


def uniform_moment(w: Value, L: Value, x: Value) -> Value:
    return w * x * (L - x) / 2


def point_moment(P: Value, a: Value, L: Value, x: Value) -> Value:
    """Of a load at `a`, on whichever side of it `x` lies."""
    return P * minimum(x * (L - a), a * (L - x)) / L


class Span(NamedTuple):
    L: Value
    is_cantilever: bool = False

    def uniform(self, w: Value, x: Value, side: Side = Side.BOTH) -> ShearAndMoment:
        L = self.L
        if self.is_cantilever:
            return ShearAndMoment(w * (L - x), -w * (L - x) ** 2 / 2)
        if side is Side.RIGHT:
            return ShearAndMoment(w * (L - x) ** 2 / (2 * L), w * x * (L - x) ** 2 / (2 * L))
        if side is Side.LEFT:
            return ShearAndMoment(-w * x**2 / (2 * L), w * x**2 * (L - x) / (2 * L))
        return ShearAndMoment(uniform_shear(w, L, x), uniform_moment(w, L, x))

    def partial(
        self, w: Value, a: Value, b: Value, x: Value, side: Side = Side.BOTH
    ) -> ShearAndMoment:
        """A line load from `a` to `b`."""
        L, cut = self.L, clamp(x, a, b)
        if self.is_cantilever:
            return ShearAndMoment(w * (b - cut), -w * (b - cut) * ((b + cut) / 2 - x))
        # The reaction at A of what lies to the right, and that at B of what lies to the left.
        R_A = w * (b - cut) * (L - (b + cut) / 2) / L
        R_B = w * (cut**2 - a**2) / (2 * L)
        if side is Side.RIGHT:
            return ShearAndMoment(R_A, R_A * x)
        if side is Side.LEFT:
            return ShearAndMoment(-R_B, R_B * (L - x))
        return ShearAndMoment(R_A - R_B, R_A * x + R_B * (L - x))

    def point(
        self, P: Value, a: Value, x: Value, is_ahead: Truth, side: Side = Side.BOTH
    ) -> ShearAndMoment:
        """A load at `a`. `is_ahead` says whether it lies beyond `x`, which settles x = a."""
        L = self.L
        ahead = behind = ShearAndMoment(0.0, 0.0)
        if self.is_cantilever:
            ahead = ShearAndMoment(P, -P * (a - x))
        else:
            if side is not Side.LEFT:
                ahead = ShearAndMoment(P * (L - a) / L, P * (L - a) * x / L)
            if side is not Side.RIGHT:
                behind = ShearAndMoment(-P * a / L, P * a * (L - x) / L)
        return ShearAndMoment(*(where(is_ahead, *pair) for pair in zip(ahead, behind, strict=True)))


def propped(w: Value, L: Value, s: Value) -> ShearAndMoment:
    """With a prop at midspan, at `s` from the nearer support."""
    return ShearAndMoment(w * (3 * L / 16 - s), w * s * (3 * L / 16 - s / 2))


def overhanging_moment(w: Value, length: Value, a: Value, u: Value) -> Value:
    """At `u` from the nearer end of a member that is supported at `a` from each."""
    return where(u > a, w * (length * (u - a) - u**2) / 2, -w * u**2 / 2)


def uniform_sag(w: Value, L: Value, EI: Value) -> Value:
    return 5 * w * L**4 / (384 * EI)


def point_sag(P: Value, a: Value, L: Value, EI: Value) -> Value:
    """At midspan, of a load at `a` from the nearer support."""
    return P * a * (3 * L**2 - 4 * a**2) / (48 * EI)

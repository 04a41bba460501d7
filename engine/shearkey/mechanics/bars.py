"""Areas and masses of round bars."""

import math

from shearkey.calc import PI, Value

E_S = 200_000.0
"""Modulus of reinforcing steel, MPa."""
STEEL_DENSITY = 7.85e-6
"""kg/mm³."""
HOOK_DIAMETERS = 10
"""The length allowed for each hook of a stirrup, when its mass is estimated."""


def bar_area(count: Value, diameter: Value) -> Value:
    """For formulas: it prints as n π ⌀²/4."""
    return count * PI * diameter**2 / 4


def plain_area(count: float, diameter: float) -> float:
    """For sizing, tables and charts."""
    return count * math.pi * diameter**2 / 4


def bar_mass(diameter: float, length: float) -> float:
    """In kg, from mm."""
    return plain_area(1, diameter) * length * STEEL_DENSITY

"""Transfer length and bond stress from what a plant or a laboratory measures."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import PI, Array, Calc, Standard, Value, sqrt, total, value_of
from shearkey.calc.expression import as_expr
from shearkey.text import _
from shearkey.units import MM, MM_SMALL, MPA, ONE

DUMET = Standard("Dumêt (2003)")
_GUYON = Standard("Guyon (1953)")("", 1)
_AMS = Standard("Russell and Burns (1993)")("", 1)
_LEAST_ON_PLATEAU = 3
_MOST_PRINTED = 12


def draw_in(c: Calc, dial: Value, eps_p: Value, free_length: Value, shortening: Value) -> Value:
    """The free strand's shortening inflates the reading at either end of the bed."""
    slip = dial - eps_p * free_length - shortening
    return c.step("delta", slip, MM_SMALL, _("Draw-in"), DUMET("6.1.1", 1))


def length_from_draw_in(c: Calc, slip: Value, E_p: Value, sigma_1: Value, alpha: Value) -> Value:
    title = _("Transfer length from draw-in")
    return c.step("l_t,d", alpha * slip * E_p / sigma_1, MM, title, _GUYON)


def allowed_draw_in(c: Calc, l_t: Value, E_p: Value, sigma_1: Value, alpha: Value) -> Value:
    slip = l_t * sigma_1 / (alpha * E_p)
    return c.step("delta_lim", slip, MM_SMALL, _("Allowed draw-in"), _GUYON)


def smoothed(strains: Array) -> Array:
    means = strains.copy()
    means[1:-1] = (strains[:-2] + strains[1:-1] + strains[2:]) / 3
    return means


class Plateau(NamedTuple):
    mean: Value
    l_t: Value


def length_from_profile(c: Calc, x: Array, strains: Array, start: float, end: float) -> Plateau:
    """Where the profile first reaches 95 % of the plateau's mean. Either sign of strain will do."""
    level = strains[(x >= start) & (x <= end)]
    c.in_scope(len(level) >= _LEAST_ON_PLATEAU, _("The plateau needs at least three readings."))
    if level.mean() < 0:
        strains, level = -strains, -level
    title = _("Mean microstrain of the plateau")
    if c.recording and len(level) <= _MOST_PRINTED:
        readings = total(as_expr(reading) for reading in level)
        mean = c.step("epsilon_m", readings / len(level), ONE, title, _AMS)
    else:
        mean = c.step("epsilon_m", level.mean(), ONE, title, _AMS)
    after = int(np.argmax(strains >= 0.95 * value_of(mean)))
    reason = _("The profile does not rise through 95 % of the plateau.")
    c.in_scope(after > 0 and value_of(mean) > 0, reason)
    below, above = _("Last reading below 95 %"), _("First reading above 95 %")
    x_a = c.step("x_a", x[after - 1], MM, below)
    eps_a = c.step("epsilon_a", strains[after - 1], ONE, below)
    x_b, eps_b = c.step("x_b", x[after], MM, above), c.step("epsilon_b", strains[after], ONE, above)
    length = x_a + (x_b - x_a) * (0.95 * mean - eps_a) / (eps_b - eps_a)
    return Plateau(mean, c.step("l_t,s", length, MM, _("Transfer length from strains"), _AMS))


def pullout_stress(c: Calc, force: Value, A_p: Value, length: Value) -> Value:
    """On a round bar of the same area. On π⌀ or the true perimeter it is 11 % or 33 % less."""
    clause = DUMET("5.1", 1)
    d_eq = c.step("⌀_eq", sqrt(4 * A_p / PI), MM_SMALL, _("Diameter of equal area"), clause)
    title = _("Mean bond stress in pull-out")
    return c.step("tau_m", force / (PI * d_eq * length), MPA, title, clause)

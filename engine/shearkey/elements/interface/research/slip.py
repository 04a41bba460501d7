"""Tsoukantas and Tassios (1989): friction plus dowel action against slip, once bond is broken."""

from typing import NamedTuple

import numpy as np

from shearkey.calc import Array, Calc, Value, assumption, find_root, value_of
from shearkey.calc.functions import PI, maximum, minimum, sqrt, where
from shearkey.elements.interface.research.laws import is_interlocked, peak_friction
from shearkey.elements.interface.research.shear_plane import RISSO, ShearPlane, bare, strength
from shearkey.mechanics.bars import E_S
from shearkey.text import _
from shearkey.units import MM_SMALL, MPA, ONE, N, Quantity

SLIPS = np.linspace(0, 2, 201)
OVERESTIMATES = _("Its peak overestimates the tests: it is shown for the shape of the curve.")
_COUPLING = assumption(
    _(
        "Friction and dowel action are coupled through the bar's stress at each slip; each block "
        "takes half of the slip; the dowel bears on the cylinder strength; Ec is 4700 √fc."
    )
)


class Dowels(NamedTuple):
    """How the bars are held. None is ample: 12 diameters, and covers that take nothing away."""

    anchorage: "Value | None" = None
    side_cover: "Value | None" = None
    end_cover: "Value | None" = None
    eccentricity: Value = 0.0
    psi: "Value | None" = None
    E_c: "Value | None" = None
    E_s: Value = E_S


class SlipState(NamedTuple):
    opening: Value
    bar_stress: Value
    friction: Value
    dowel: Value
    total: Value


def at_slip(c: Calc, t: ShearPlane, dowels: Dowels, slip: Value) -> SlipState:
    is_rough = is_interlocked(c, t)
    opening = 0.6 * slip ** (2 / 3) if is_rough else 0.05 * slip
    clause = RISSO("(2.30)" if is_rough else "(2.29)", 1)
    opening = c.step("w", opening, MM_SMALL, _("Opening of the joint"), clause)
    pulled = 90 * sqrt(t.bar) * t.f_c ** (1 / 4) * (opening / 2) ** (1 / 3)
    if dowels.anchorage is not None:
        reason = _("The bars must be anchored at least 2 diameters.")
        c.in_scope(dowels.anchorage >= 2 * t.bar, reason)
        pulled = pulled * minimum(dowels.anchorage / (12 * t.bar), 1)
    stress = minimum(pulled, t.f_y)
    stress = c.step("sigma_s", stress, MPA, _("Stress in the bars"), RISSO("(2.43)", 1))
    p = c.step("p", maximum(t.rho * stress + t.sigma_n, 0), MPA, _("Clamping stress"))
    friction = peak_friction(is_rough, t.f_c, p) * _friction_reached(c, is_rough, slip, p)
    clause = RISSO("(2.34)–(2.36)" if is_rough else "(2.32)", 1)
    friction = c.step("tau_f", friction, MPA, _("Friction"), clause)
    dowel = t.rho * _dowel_force(c, t, dowels, slip, stress) / (PI * t.bar**2 / 4)
    dowel = c.step("tau_d", dowel, MPA, _("Dowel action"), _COUPLING)
    return SlipState(opening, stress, friction, dowel, friction + dowel)


def _friction_reached(c: Calc, is_rough: bool, slip: Value, p: Value) -> Value:
    if is_rough:
        return where(slip <= 0.1, 5 * slip, _share(c, "G_f", (slip / 2 - 0.05) / 1.7))
    return where(slip >= 0.15 * sqrt(p), 1, slip / (0.15 * sqrt(p)))


def _share(c: Calc, symbol: str, y: Value) -> Value:
    """The root r of r⁴ − r³/2 = y, from 0.5 to 1: how much of a peak has been reached."""
    target = np.clip(value_of(y), 0, 0.5)
    root = find_root(lambda r: r**3 * (r - 0.5) - target, 0.5, 1.0)
    residual = Quantity(root**3 * (root - 0.5) - target, ONE)
    title = _("Share of the peak reached")
    return c.solved(symbol, root, ONE, title, RISSO("(2.36)", 1), after=[y], residual=residual)


def _dowel_force(c: Calc, t: ShearPlane, dowels: Dowels, slip: Value, stress: Value) -> Value:
    if dowels.end_cover is not None and dowels.end_cover < 5 * t.bar:
        c.note(_("With less than 5 diameters of end cover there is no dowel action."))
        return 0.0
    psi = dowels.psi
    if psi is None:
        cover = dowels.side_cover
        psi = 1.3 if cover is None else minimum(0.6 + 0.233 * cover / t.bar, 1.3)
    psi = c.step("psi", psi, ONE, _("Factor for the cover"), RISSO("Table 2.7", 1))
    e, clause = dowels.eccentricity, RISSO("(2.42)", 1)
    peak = psi * t.bar**2 * sqrt(t.f_c * t.f_y * (1 - (stress / t.f_y) ** 2))
    if e > 0:
        centric = c.step("R_0", peak, N, _("Strength of one dowel with no eccentricity"), clause)
        lever = 5 * t.f_c * t.bar * e
        peak = maximum(sqrt(lever**2 + centric**2) - lever, 0)
    peak = c.step("R_u", peak, N, _("Strength of one dowel"), clause)
    E_c = 4700 * sqrt(t.f_c) if dowels.E_c is None else dowels.E_c
    E_c = c.step("E_c", E_c, MPA, _("Modulus of the concrete"), _COUPLING)
    beta = (E_c / (8 * dowels.E_s * (PI * t.bar**4 / 64))) ** (1 / 4)
    elastic = 2 * peak * beta * (beta * e + 1) / E_c
    title = _("Slip at half the dowel's strength")
    elastic = c.step("delta_el", elastic, MM_SMALL, title, RISSO("(2.39)", 1))
    beyond = _share(c, "G_d", (slip / 2 - elastic) / (1.15 * 0.05 * t.bar))
    force = where(slip / 2 < elastic, 0.5 * peak * (slip / 2) / elastic, peak * beyond)
    return c.step("R", force, N, _("Force in one dowel"), RISSO("(2.38)", 1))


def curve(t: ShearPlane, dowels: Dowels) -> SlipState:
    """The state at each of `SLIPS`, as arrays."""
    with np.errstate(all="ignore"):
        state = at_slip(Calc(), bare(t), bare(dowels), SLIPS)
    return SlipState(*(np.broadcast_to(value_of(part), SLIPS.shape) for part in state))


def peak_strength(c: Calc, t: ShearPlane, dowels: Dowels | None = None) -> Value:
    dowels = dowels or Dowels()
    c.note(OVERESTIMATES)
    stresses: Array = value_of(curve(t, dowels).total)
    slip = c.solved("delta", SLIPS[stresses.argmax()], MM_SMALL, _("Slip at the peak"))
    return strength(c, at_slip(c, t, dowels, slip).total, _COUPLING)

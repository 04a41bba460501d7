"""The longitudinal strain of a web, fib Model Code 2010 7.3.3.1. CSA A23.3 has the same."""

from shearkey.calc import Calc, Clause, Value, assumption, clamp, sqrt, where
from shearkey.mechanics.bars import E_S
from shearkey.standards.terms.shear import Web
from shearkey.text import _
from shearkey.units import MPA, ONE

_CRACKS = assumption(
    _("Axial tension cracks the compressed face where |N|/Ac − 6 M/(bw h²) exceeds 0.6 √fck.")
)


def epsilon_x(c: Calc, w: Web, bending: Value, clause: Clause, doubling: Clause) -> Value:
    """`bending` is the chord force that the moment gives."""
    E_s = c.step("E_s", E_S, MPA, _("Modulus of the reinforcement"))
    strain = (bending + w.V - w.N / 2) / (2 * E_s * w.A_sl)
    is_cracked = -w.N / w.A_c - 6 * w.M / (w.b_w * w.h**2) > 0.6 * sqrt(w.f_ck)
    c.note(_CRACKS, w.N < 0)
    c.note(doubling, is_cracked)
    strain = clamp(where(w.N < 0, where(is_cracked, 2 * strain, strain), strain), 0, 0.003)
    return c.step("epsilon_x", strain, ONE, _("Longitudinal strain at mid-depth"), clause)

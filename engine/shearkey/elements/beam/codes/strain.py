"""The longitudinal strain on which the Model Code and CSA A23.3 base their resistances."""

from shearkey.calc import Calc, Clause, Value, assumption, clamp, sqrt, where
from shearkey.elements.beam.codes.edition import STRAIN
from shearkey.elements.beam.section import Section
from shearkey.mechanics.bars import E_S
from shearkey.text import _
from shearkey.units import MPA, ONE

_CRACKS = assumption(
    _("Axial tension cracks the compressed face where |N|/Ac − 6 M/(bw h²) exceeds 0.6 √fck.")
)


def epsilon_x(c: Calc, s: Section, bending: Value, clause: Clause, doubling: Clause) -> Value:
    """`bending` is the chord force that the moment gives."""
    m = s.m
    E_s = c.step("E_s", E_S, MPA, _("Modulus of the reinforcement"))
    strain = (bending + s.V - s.N / 2) / (2 * E_s * s.A_sl)
    is_cracked = -s.N / s.A_c - 6 * s.M / (m.b_w * m.h**2) > 0.6 * sqrt(m.f_ck)
    c.note(_CRACKS, s.N < 0)
    c.note(doubling, is_cracked)
    strain = where(s.N < 0, where(is_cracked, 2 * strain, strain), strain)
    return c.step("epsilon_x", clamp(strain, 0, 0.003), ONE, STRAIN, clause)

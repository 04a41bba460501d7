"""AISC 360-22, J2.4: fillet welds."""

from shearkey.calc import Calc, Value
from shearkey.standards.aisc360 import AISC360
from shearkey.text import _
from shearkey.units import ONE, FormulaUnits

FILLET = AISC360("J2.4", 2)


def phi_R_n(
    c: Calc, units: FormulaUnits, *, leg: Value, F_EXX: Value, is_across: bool = False
) -> Value:
    """Per unit length. A weld that `is_across` its load holds half as much again."""
    phi = c.step("phi_w", 0.75, ONE, _("Strength reduction factor"), FILLET)
    strength = phi * 0.6 * F_EXX * 0.707 * leg
    title = _("Resistance of the weld per unit length")
    return c.step(
        "phi R_n", strength * 1.5 if is_across else strength, units.line_load, title, FILLET
    )

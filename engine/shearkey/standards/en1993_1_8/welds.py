"""EN 1993-1-8:2005, 4.5.3.3: fillet welds by the simplified method."""

from shearkey.calc import Calc, Value, where
from shearkey.standards.en1993_1_8 import EN1993_1_8
from shearkey.text import _
from shearkey.units import N_PER_MM, ONE

FILLET = EN1993_1_8("4.5.3.3", 1)


def F_w_Rd(c: Calc, *, a: Value, f_u: Value, gamma_M2: Value) -> Value:
    """The grade is told by f_u, which changes less with thickness than f_y does."""
    by_grade = where(f_u <= 360, 0.8, where(f_u <= 430, 0.85, where(f_u <= 510, 0.9, 1.0)))
    beta_w = c.step("beta_w", by_grade, ONE, _("Correlation factor"), EN1993_1_8("Table 4.1", 1))
    strength = a * f_u / (1.732 * beta_w * gamma_M2)
    return c.step("F_w,Rd", strength, N_PER_MM, _("Resistance of the weld per unit length"), FILLET)

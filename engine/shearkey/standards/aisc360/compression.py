"""AISC 360-22, E3: flexural buckling."""

from shearkey.calc import PI, Calc, Value, where
from shearkey.standards.aisc360 import AISC360
from shearkey.text import _
from shearkey.units import FormulaUnits

FLEXURAL_BUCKLING = AISC360.unverified(
    "E3", _("Fn = 0.658^(Fy/Fe) Fy up to Fy/Fe = 2.25, then 0.877 Fe; φ = 0.90.")
)


def phi_P_n(
    c: Calc, units: FormulaUnits, *, A: Value, F_y: Value, E: Value, L_c: Value, r: Value
) -> Value:
    clause, title = FLEXURAL_BUCKLING, _("Elastic buckling stress")
    F_e = c.step("F_e", E * (PI * r / L_c) ** 2, units.stress, title, clause)
    stress = where(F_y / F_e <= 2.25, 0.658 ** (F_y / F_e) * F_y, 0.877 * F_e)
    F_n = c.step("F_n", stress, units.stress, _("Nominal buckling stress"), clause)
    return c.step("phi P_n", 0.9 * F_n * A, units.force, _("Buckling resistance"), clause)

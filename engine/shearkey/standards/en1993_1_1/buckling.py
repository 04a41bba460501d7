"""EN 1993-1-1:2005, 6.3.1: flexural buckling."""

from shearkey.calc import PI, Calc, Value, minimum, sqrt
from shearkey.standards.en1993_1_1 import EN1993_1_1
from shearkey.text import _
from shearkey.units import ONE, N

SOLID_BAR = EN1993_1_1.unverified(
    "6.3.1", _("A solid round bar buckles on curve c, with α = 0.49, and γM1 = 1.0.")
)


def N_b_Rd(c: Calc, *, A: Value, f_y: Value, E: Value, L_cr: Value, i: Value) -> Value:
    relative = L_cr / (PI * i * sqrt(E / f_y))
    slenderness = c.step("lambda_b", relative, ONE, _("Relative slenderness"), SOLID_BAR)
    curve = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    Phi = c.step("Phi", curve, ONE, _("Value of the buckling curve"), SOLID_BAR)
    reduction = minimum(1 / (Phi + sqrt(Phi**2 - slenderness**2)), 1)
    chi = c.step("chi", reduction, ONE, _("Reduction for buckling"), SOLID_BAR)
    return c.step("N_b,Rd", chi * A * f_y, N, _("Buckling resistance"), SOLID_BAR)

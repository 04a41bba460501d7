"""ACI 318-19, 25.4: bond and anchorage of bars in tension."""

from shearkey.calc import Calc, Value, maximum, minimum, sqrt
from shearkey.standards.aci318 import ACI318
from shearkey.text import _
from shearkey.units import IN, MM, MPA, ONE, PSI


def aci_psi_c(c: Calc, f_c: Value, inch_pound: bool) -> Value:
    factor = minimum(f_c / (15000 if inch_pound else 105) + 0.6, 1)
    return c.step("psi_c", factor, ONE, _("Factor for concrete strength"), ACI318("25.4.3.2", 2))


def aci_l_dh(
    c: Calc, *, d_b: Value, f_y: Value, f_c: Value, psi: Value, lambda_: Value, inch_pound: bool
) -> Value:
    """A standard hook, in the edition's own units. `psi` is the product ψ_e ψ_r ψ_o ψ_c."""
    constant, least, most = (55, 6, 100) if inch_pound else (23, 150, 8.3)
    stress, length = (PSI, IN) if inch_pound else (MPA, MM)
    title = _("Root of the concrete strength, limited")
    root = c.step("f_root", minimum(sqrt(f_c), most), stress, title, ACI318("25.4.1.4", 1))
    l_dh = maximum(f_y * psi * d_b**1.5 / (constant * lambda_ * root), 8 * d_b, least)
    title = _("Development length of a standard hook")
    return c.step("l_dh", l_dh, length, title, ACI318("25.4.3.1", 2 if inch_pound else 1))

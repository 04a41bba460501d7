"""EN 1992-1-1:2004, 7.3.2 and 7.3.4: the least steel, and the width of cracks, with tendons."""

from shearkey.calc import Calc, Value, clamp, maximum, minimum, sqrt, where
from shearkey.mechanics.bars import E_S
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.prestress import Crack, Tendon
from shearkey.standards.terms.shear import Titles
from shearkey.text import _
from shearkey.units import MM, MM2, MM_SMALL, ONE, N

WIDTH, LEAST_STEEL = EN2004("7.3.4", 2), EN2004("7.3.2", 1)
WIDEST = 0.2
NEAR_THE_FACE = 150
_NO_BARS = EN2004.unverified("7.3.2(3)", _("With tendons alone, ξ1 is the root of ξ."))
_WIRES = {"strand": 1.75 / 3, "three-wire": 1.2 / 2.15}
"""The equivalent diameter, over the nominal one."""


def xi_1(c: Calc, tendon: Tendon, bar: "Value | None") -> tuple[Value, Value]:
    """The ratio of bond strengths, and the tendon's equivalent diameter."""
    size = _WIRES.get(tendon.kind, 1) * tendon.d_b
    size = c.step("⌀_eq", size, MM_SMALL, _("Equivalent diameter"), EN2004("6.8.2", 1))
    xi, title = 0.6 if tendon.is_strand else 0.7, _("Bond of the tendons over that of bars")
    if bar is None:
        return c.step("xi_1", sqrt(xi), ONE, title, _NO_BARS), size
    return c.step("xi_1", minimum(sqrt(xi * bar / size), 1), ONE, title, EN2004("(7.5)", 1)), size


def w_k(c: Calc, k: Crack, tendon: Tendon) -> Value:
    xi, size = xi_1(c, tendon, k.bar)
    height = minimum(2.5 * (k.h - k.d), (k.h - k.x) / 3, k.h / 2)
    A_c, A_s, A_p = k.within(
        c.step("h_c,ef", height, MM, _("Height of the tension zone that counts"), WIDTH)
    )
    rho = c.step("rho_p,eff", (A_s + xi * A_p) / A_c, ONE, Titles.STEEL_RATIO, EN2004("(7.10)", 1))
    size = size if k.bar is None else maximum(k.bar, size)
    k_1 = c.step(
        "k_1,w", (0.8 * A_s + 1.6 * A_p) / (A_s + A_p), ONE, _("Factor for the bond"), WIDTH
    )
    close = 3.4 * k.cover + 0.425 * 0.5 * k_1 * size / rho
    spacing = where(k.spacing <= 5 * (k.cover + size / 2), close, 1.3 * (k.h - k.x))
    s_r = c.step("s_r,max", spacing, MM, _("Largest spacing of the cracks"), EN2004("(7.11)", 2))
    strain = maximum(k.stress - 0.4 * k.f_ct * (1 + k.n * rho) / rho, 0.6 * k.stress) / E_S
    return c.step("w_k", s_r * strain, MM_SMALL, _("Crack width"), WIDTH)


def cracking_force(
    c: Calc, *, f_ctm: Value, sigma_c: Value, h: Value, A_ct: Value, is_flange: bool
) -> Value:
    """That the least steel must hold. `sigma_c` is the mean compression."""
    in_web = clamp(0.4 * (1 - sigma_c * minimum(h, 1000) / (1.5 * h * f_ctm)), 0, 1)
    k_c = c.step(
        "k_c", 0.9 if is_flange else in_web, ONE, _("Factor for the stresses"), LEAST_STEEL
    )
    area = c.step("A_ct", A_ct, MM2, _("Area in tension as it cracks"))
    return c.step("F_cr", k_c * f_ctm * area, N, _("Force that a crack frees"), LEAST_STEEL)

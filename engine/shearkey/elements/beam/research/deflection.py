"""Short-term deflection of a shear span, split into bending and shear. Mean values, N = 0.

A shear span of length a runs from a point of zero moment to one of zero slope. It is a cantilever,
half of a beam under a central load, or half of a beam that is fixed at both ends and swayed.
"""

from typing import NamedTuple

from shearkey.calc import Calc, Standard, Value, maximum, minimum, sqrt, where
from shearkey.elements.beam.research.strength import TOSTAO, MeasuredWeb, mean_tensile_strength
from shearkey.mechanics.bars import E_S
from shearkey.standards.en1992_2004 import materials
from shearkey.text import _
from shearkey.units import MM, MM2, MM4, MM_SMALL, N_PER_MM_STIFFNESS, NMM, ONE, N

_MODEL = TOSTAO("2.2.4", 1)
_TRUSS = Standard("Park and Paulay (1975)").unverified(
    "", _("The shear stiffness of a 45° truss is ρw Es bw d/(1 + 4 n ρw).")
)


class Stiffness(NamedTuple):
    E: Value
    I_1: Value
    I_2: Value
    M_cr: Value
    V_cr: Value
    GA: Value
    K_v: Value
    yield_modulus: Value
    """The cracked section's moment for a unit stress in the tension bars."""


def stiffness(c: Calc, web: MeasuredWeb, h: Value, A_top: Value, d_2: Value) -> Stiffness:
    b, d, A_s = web.b_w, web.d, web.A_sl
    E = materials.E_cm(c, web.f_c - 8)
    n = c.step("n", E_S / E, ONE, _("Modular ratio"))
    A_1 = c.step("A_1", b * h + (n - 1) * (A_s + A_top), MM2, _("Transformed area"))
    y = (b * h**2 / 2 + (n - 1) * (A_s * d + A_top * d_2)) / A_1
    y = c.step("y_1", y, MM, _("Depth of the centroid, uncracked"))
    bars = (n - 1) * (A_s * (d - y) ** 2 + A_top * (y - d_2) ** 2)
    I_1 = c.step(
        "I_1", b * h**3 / 12 + b * h * (y - h / 2) ** 2 + bars, MM4, _("Inertia, uncracked")
    )
    steel = c.step("A_2", n * A_s + (n - 1) * A_top, MM2, _("Transformed area of the bars"))
    x = (sqrt(steel**2 + 2 * b * (n * A_s * d + (n - 1) * A_top * d_2)) - steel) / b
    x = c.step("x_2", x, MM, _("Depth of the neutral axis, cracked"))
    I_2 = b * x**3 / 3 + n * A_s * (d - x) ** 2 + (n - 1) * A_top * (x - d_2) ** 2
    I_2 = c.step("I_2", I_2, MM4, _("Inertia, cracked"))
    M_cr = mean_tensile_strength(c, web.f_c) * I_1 / (h - y)
    k = c.step("k", minimum(1 + sqrt(200 / d), 2), ONE, _("Size factor"))
    V_cr = 0.18 * k * (100 * minimum(A_s / (b * d), 0.02) * web.f_c) ** (1 / 3) * b * d
    K_v = web.a_w * E_S * d / (1 + 4 * n * web.a_w / b)
    M_cr = c.step("M_cr", M_cr, NMM, _("Cracking moment"), _MODEL)
    V_cr = c.step("V_cr", V_cr, N, _("Shear at diagonal cracking"))
    GA = c.step("GA", E / 2.4 * (5 / 6) * b * h, N, _("Shear stiffness, uncracked"), _MODEL)
    K_v = c.step("K_v", K_v, N, _("Shear stiffness of the truss"), _TRUSS)
    return Stiffness(E, I_1, I_2, M_cr, V_cr, GA, K_v, I_2 / (n * (d - x)))


def deflections(
    c: Calc, k: Stiffness, V: Value, a: Value, spans: int = 1, diagonal_cracking: bool = True
) -> tuple[Value, Value]:
    """The bending and the shear part, added up over `spans` shear spans."""
    x_cr = c.step("x_cr", minimum(k.M_cr / V, a), MM, _("Length that has no bending cracks"))
    # The integral of the curvature, interpolated with ζ = 1 − (Mcr/M)², in closed form.
    cracked = (1 / k.I_2 - 1 / k.I_1) * (a - x_cr) ** 2 * (a + 2 * x_cr)
    bending = V / (3 * k.E) * (a**3 / k.I_1 + cracked)
    strain = V / k.GA
    if diagonal_cracking:
        strain = where(V > k.V_cr, k.V_cr / k.GA + maximum(V - k.V_cr, 0) / k.K_v, strain)
    shear = strain * a
    if spans > 1:
        bending, shear = spans * bending, spans * shear
    return (
        c.step("delta_M", bending, MM_SMALL, _("Deflection from bending"), _MODEL),
        c.step("delta_V", shear, MM_SMALL, _("Deflection from shear"), _MODEL),
    )


def total_deflection(c: Calc, bending: Value, shear: Value) -> Value:
    return c.step("delta", bending + shear, MM_SMALL, _("Deflection"), _MODEL)


def sway_stiffnesses(c: Calc, k: Stiffness, L: Value) -> tuple[Value, Value]:
    """Of a swayed beam: uncracked, and after diagonal cracking."""
    first = 1 / (L**3 / (12 * k.E * k.I_1) + L / k.GA)
    last = 1 / (L**3 / (12 * k.E * k.I_2) + L / k.K_v)
    return (
        c.step("K_I", first, N_PER_MM_STIFFNESS, _("Stiffness before cracking")),
        c.step("K_IV", last, N_PER_MM_STIFFNESS, _("Stiffness after diagonal cracking")),
    )


def shear_share(c: Calc, total: Value, bending: Value) -> Value:
    """What a theory of bending leaves unexplained."""
    shear = c.step("delta_s", total - bending, MM_SMALL, _("Deflection from shear"))
    title = _("Share of shear in the deflection")
    return c.step("eta_s", shear / total, ONE, title, TOSTAO("Table 5.1", 1))

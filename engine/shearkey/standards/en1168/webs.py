"""EN 1168: the webs of a hollow-core unit: their size, and their strength."""

from shearkey.calc import Calc, Clause, Value, assumption, maximum, sqrt
from shearkey.standards.en1168 import EN1168
from shearkey.standards.en1992_2004.prestressed_shear import WEB_STRENGTH
from shearkey.text import _
from shearkey.units import MM, MPA, ONE

CRACK_ANGLE = 35
DEEPEST = 500
RANGE = EN1168.unverified("1", _("Prestressed hollow-core slabs are at most 500 mm deep."))
THICKNESS = EN1168.unverified(
    "4.3.1.2.1",
    _("A web has at least h/10 and 20 mm, a flange √(2h) and 17 mm, and each dg + 5 mm."),
)
SIMPLE = EN1168.unverified(
    "4.3.3.2.2", _("The simple rule for an uncracked web counts 0.9 of the prestress.")
)
GENERAL = EN1168.unverified(
    "4.3.3.2.2",
    _(
        "The general rule holds along a line at 35° from the edge of the bearing, with Cp = −1 "
        "below a row of strands."
    ),
)
_DEEP = EN1168.unverified("4.3.3.2.2", _("A unit deeper than 450 mm resists 10 % less shear."))
SPALLING = EN1168.unverified(
    "4.3.3.2.1", _("The spalling stress of a web is at most the tensile strength at release.")
)
CONDITIONS = assumption(
    _(
        "The unit has rigid supports, empty cores, no openings and no torsion. A slim steel beam "
        "lowers its shear resistance much. The lesser of the simple and the general rule decides."
    )
)


def thinnest_web(c: Calc, h: Value, d_g: Value) -> Value:
    return c.step("b_web,min", maximum(h / 10, 20, d_g + 5), MM, _("Limit"), THICKNESS)


def thinnest_flange(c: Calc, h: Value, d_g: Value) -> Value:
    return c.step("h_f,min", maximum(sqrt(2 * h), 17, d_g + 5), MM, _("Limit"), THICKNESS)


def simple_strength(
    c: Calc, *, f_ctd: Value, sigma_cp: Value, beta: float, clause: Clause
) -> Value:
    """The Model Code has the same rule, with β = 1."""
    root = 0.8 * sqrt(f_ctd**2 + beta * sigma_cp * f_ctd)
    return c.step("tau_cr", root, MPA, WEB_STRENGTH, clause)


def general_strength(c: Calc, *, f_ctd: Value, sigma_cp: Value, tau_cp: Value) -> Value:
    """At one point of the web. `tau_cp` is the shear stress that the transfer of prestress adds."""
    left = sqrt(maximum(f_ctd**2 + sigma_cp * f_ctd, 0)) - tau_cp
    return c.step("tau_cr,y", maximum(left, 0), MPA, WEB_STRENGTH, GENERAL)


def for_depth(c: Calc, V_Rd_c: Value, h: Value) -> Value:
    c.note(_DEEP, h > 450)
    return 0.9 * V_Rd_c if h > 450 else V_Rd_c


def spalling_stress(
    c: Calc, *, P_0: Value, b_w: Value, e_0: Value, k: Value, h: Value, l_pt1: Value
) -> Value:
    """In one web. `k` is the radius of the core, Wb/Ac."""
    title = _("Eccentricity beyond the core")
    alpha_e = c.step("alpha_e", maximum(e_0 - k, 0) / h, ONE, title, SPALLING)
    shape = (15 * alpha_e**2.3 + 0.07) / (1 + (l_pt1 / e_0) ** 1.5 * (1.3 * alpha_e + 0.1))
    return c.step("sigma_sp", P_0 / (b_w * e_0) * shape, MPA, _("Spalling stress"), SPALLING)

"""Torsion of a solid section, EN 1992-1-1:2004 6.3 and 9.2.3."""

from shearkey.calc import Calc, Clause, Override, Value, maximum, minimum, not_required
from shearkey.standards.en1992_2004 import EN2004
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.shear import ShearDesign, Web
from shearkey.standards.terms.torsion import (
    CORE_AREA,
    CORE_PERIMETER,
    CRUSHING_TORQUE,
    MINOR_TORQUE,
    WALL,
    Struts,
    Tube,
    Twist,
    Walls,
    struts_together,
)
from shearkey.text import _
from shearkey.units import MM, MM2, NMM, ONE

_TUBE = EN2004("6.3.2(1)", 2)
_RELEASED = _(
    "Equilibrium does not depend on this torque, so minimum closed links and bars will do."
)


def wall(c: Calc, w: Web) -> Value:
    return c.step("t_ef", maximum(w.b_w * w.h / (2 * (w.b_w + w.h)), 2 * w.c_1), MM, WALL, _TUBE)


def walls_of(c: Calc, w: Web, t_ef: Value, inset: Value, clause: Clause) -> Walls:
    """`inset` is what the centre line lacks of each side of the section."""
    b_k, h_k = w.b_w - inset, w.h - inset
    A_k = c.step("A_k", b_k * h_k, MM2, CORE_AREA, clause)
    return Walls(t_ef, b_k, h_k, A_k, c.step("u_k", 2 * (b_k + h_k), MM, CORE_PERIMETER, clause))


def walls(c: Calc, w: Web) -> Walls:
    t_ef = wall(c, w)
    return walls_of(c, w, t_ef, t_ef, _TUBE)


def T_Rd_max(c: Calc, wall: Walls, f_strut: Value, cot_theta: Value, clause: Clause) -> Value:
    torque = 2 * f_strut * wall.A_k * wall.t_ef * cot_theta / (1 + cot_theta**2)
    return c.step("T_Rd,max", torque, NMM, CRUSHING_TORQUE, clause)


def uncracked(c: Calc, twist: Twist, wall: Walls, f_ctd: Value, V_Rd_c: Value) -> Override:
    clause = EN2004("(6.31)", 2)
    title = _("Torque that cracks the section")
    T_Rd_c = c.step("T_Rd,c", 2 * wall.A_k * wall.t_ef * f_ctd, NMM, title, clause)
    use = twist.T / T_Rd_c + twist.web.V / maximum(V_Rd_c, 1)
    use = c.step("eta_c", use, ONE, _("Use of the concrete by torque and shear"), clause)
    return not_required(use <= 1, MINOR_TORQUE, clause)


def tube_of(
    twist: Twist, wall: Walls, design: ShearDesign, f_yd: Value, struts: Struts, minor: Override
) -> Tube:
    """With this standard's detailing, which the 2023 edition and the Model Code borrow."""
    w = twist.web
    spacing = Bound(minimum((w.b_w + w.h) / 4, 0.75 * w.d, w.b_w, w.h), MM, EN2004("9.2.3(3)", 1))
    bar_spacing = Bound(350, MM, EN2004("9.2.3(4)", 1))
    released = not_required(twist.is_compatibility, _RELEASED, EN2004("6.3.1(2)", 1))
    steel = design.f_link, f_yd
    clause = EN2004("6.3.2", 2)
    return Tube(twist.T, wall, *steel, struts, spacing, bar_spacing, clause, minor, released)


def tube(
    c: Calc, twist: Twist, design: ShearDesign, *, f_strut: Value, f_ctd: Value, f_yd: Value
) -> Tube:
    """`f_strut` is ν αcw fcd."""
    wall = walls(c, twist.web)
    T_max = T_Rd_max(c, wall, f_strut, design.cot_theta, EN2004("(6.30)", 2))
    struts = struts_together(c, twist, T_max, design, EN2004("(6.29)", 2))
    minor = uncracked(c, twist, wall, f_ctd, design.V_concrete)
    return tube_of(twist, wall, design, f_yd, struts, minor)

"""Torsion, fib Model Code 2010 7.3.4."""

from shearkey.calc import Calc, Value, assumption, maximum, minimum
from shearkey.standards.en1992_2004 import torsion
from shearkey.standards.mc2010 import MC2010
from shearkey.standards.terms.shear import ShearDesign, Web
from shearkey.standards.terms.torsion import WALL, Tube, Twist, Walls, struts_together
from shearkey.text import _
from shearkey.units import MM, N

_TUBE = MC2010("7.3.4", 2)
_CORE = assumption(_("The walls' centre line lies no further out than the corner bars."))
_IN_THE_STRAIN = assumption(_("The shear that a torque gives both side walls is added to V in εx."))


def walls(c: Calc, w: Web) -> Walls:
    t_ef = c.step("t_ef", minimum(w.b_w, w.h) / 8, MM, WALL, _TUBE)
    return torsion.walls_of(c, w, t_ef, maximum(t_ef, 2 * w.c_1), _CORE)


def shear_of_both_sides(c: Calc, w: Web, T: Value, z: Value) -> Value:
    title = _("Shear that the torque gives the side walls")
    return c.step("V_T", T * z / walls(c, w).A_k, N, title, _IN_THE_STRAIN)


def tube(
    c: Calc, twist: Twist, design: ShearDesign, *, f_strut: Value, f_ctd: Value, f_yd: Value
) -> Tube:
    wall = walls(c, twist.web)
    T_max = torsion.T_Rd_max(c, wall, f_strut, design.cot_theta, MC2010("(7.3-56)", 2))
    struts = struts_together(c, twist, T_max, design, MC2010("(7.3-55)", 2), squared=True)
    minor = torsion.uncracked(c, twist, wall, f_ctd, design.V_concrete)
    return torsion.tube_of(twist, wall, design, f_yd, struts, minor)._replace(clause=_TUBE)

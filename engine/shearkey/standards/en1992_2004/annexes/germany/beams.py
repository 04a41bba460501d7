"""The German values for bending and torsion, 5.5(4), 6.3.2 and 9.2.1.1. They are not all known."""

from shearkey.calc import Calc, Value, not_required, where
from shearkey.standards.en1992_2004 import torsion
from shearkey.standards.en1992_2004.annexes.germany import DIN_NA
from shearkey.standards.en1992_2004.annexes.germany.shear import nu_2
from shearkey.standards.en1992_2004.shear import En2004Shear
from shearkey.standards.terms.beams import TensionFace
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.torsion import MINOR_TORQUE, Tube, Twist, struts_together
from shearkey.text import _
from shearkey.units import MM2, ONE

REDISTRIBUTION = DIN_NA("5.5(4)", 1)


def german_least_steel(face: TensionFace, *, f_ctm: Value, f_yk: Value) -> Bound:
    """It carries the cracking moment at f_yk."""
    return Bound(face.W * f_ctm / (0.9 * face.d * f_yk), MM2, DIN_NA("9.2.1.1(1)", 1))


def german_deepest_axis(f_ck: Value) -> Value:
    """x/d, with no redistribution."""
    return where(f_ck <= 50, 0.45, 0.35)


def german_tube(c: Calc, twist: Twist, design: En2004Shear, *, f_yd: Value) -> Tube:
    w, clause = twist.web, DIN_NA("6.3.2(4)", 1)
    title = _("Strength reduction in torsion")
    nu = c.national("nu_T", 0.525 * nu_2(w.f_ck), ONE, title, DIN_NA("6.3.2(4)", 2), design.nu)
    wall = torsion.walls(c, w)
    T_max = torsion.T_Rd_max(c, wall, nu * design.f_cd, design.cot_theta, clause)
    is_minor = (twist.T <= w.V * w.b_w / 4.5) & (w.V + 4.5 * twist.T / w.b_w <= design.V_concrete)
    minor = not_required(is_minor, MINOR_TORQUE, DIN_NA("6.3.2(5)", 1))
    struts = struts_together(c, twist, T_max, design, clause, squared=True)
    return torsion.tube_of(twist, wall, design, f_yd, struts, minor)

"""A solid web under a torque, and the thin-walled tube by which every code checks it."""

from collections.abc import Callable
from typing import NamedTuple

from shearkey.calc import Calc, Clause, Override, Value
from shearkey.standards.terms.bounds import Bound
from shearkey.standards.terms.shear import ShearDesign, Web
from shearkey.text import _
from shearkey.units import ONE

WALL, CORE_AREA, CORE_PERIMETER = (
    _("Thickness of the wall"),
    _("Area inside the walls' centre line"),
    _("Perimeter of that area"),
)
CRUSHING_TORQUE = _("Torque that crushes the walls")
MINOR_TORQUE = _("The torque is small enough for the minimum steel to suffice.")


class Twist(NamedTuple):
    web: Web
    T: Value
    cover: Value
    is_compatibility: bool = False
    """Equilibrium does not depend on it."""
    flange: "tuple[Value, Value, int] | None" = None
    """The width and thickness of a T's, and how many outstands it has."""


class Walls(NamedTuple):
    t_ef: Value
    b_k: Value
    h_k: Value
    A_k: Value
    u_k: Value


class Struts(NamedTuple):
    demand: Value
    capacity: Bound


class Tube(NamedTuple):
    T: Value
    """The torque to design for."""
    walls: Walls
    f_ywd: Value
    f_yd: Value
    """Both with any resistance factor."""
    struts: Struts
    spacing: Bound
    """The most between links."""
    bar_spacing: Bound
    clause: Clause
    minor: Override | None = None
    """Where the torque needs no steel of its own."""
    released: Override | None = None
    """Where it may be left out, given closed links and the minimum bars."""
    least_bars: Callable[[Value], Value] | None = None
    """The least longitudinal steel, given the area per length that one leg needs."""
    least_links: Bound | None = None
    """Per length, of all legs."""
    thinnest_bar: Bound | None = None


def struts_together(
    c: Calc, twist: Twist, T_max: Value, design: ShearDesign, clause: Clause, squared: bool = False
) -> Struts:
    torque, shear = twist.T / T_max, twist.web.V_0 / design.V_Rd_max
    use = (torque**2 + shear**2) ** 0.5 if squared else torque + shear
    title = _("Use of the struts by torque and shear")
    return Struts(c.step("eta_TV", use, ONE, title, clause), Bound(1.0, ONE, clause))

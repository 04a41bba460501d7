"""The single-strut truss that EN 1992 and ACI 318 share. Neither code fixes its geometry."""

from typing import NamedTuple

from shearkey.calc import Calc, Truth, Value, assumption, atan, cos, heading, minimum, sin, sqrt
from shearkey.elements.corbel.model.section import CorbelSection
from shearkey.text import _
from shearkey.units import DEG, ONE

GEOMETRY = assumption(
    _("The truss has one strut, from the bearing to a fully stressed node inside the column face.")
)
_CUT_BACK = assumption(_("Where the strut would be too steep, the lever arm is shortened."))


class SingleStrutTruss(NamedTuple):
    """Where it does not `exist`, the numbers are NaN."""

    exists: Truth
    x: Value
    y: Value
    tan_theta: Value
    theta_s: Value
    T: Value
    F_s: Value
    w_2: Value


@heading(_("Truss"))
def solve(
    c: Calc, s: CorbelSection, V: Value, H: Value, sigma_1: Value, steepest: float | None = None
) -> SingleStrutTruss:
    m, d, length, force = s.m, s.d, s.u.length, s.u.force
    x = c.step("x", V / (sigma_1 * m.b), length, _("Width of the node in the column"), GEOMETRY)
    a_1 = c.step("a_1", m.a + x / 2, length, _("From the load to that node"), GEOMETRY)
    demand = 2 * x * (a_1 + s.e * H / V)
    title = _("Depth of the node, for equilibrium")
    y_0 = c.step("y_0", d - sqrt(d**2 - demand), length, title, GEOMETRY)
    if steepest is None:
        z = c.step("z", d - y_0 / 2, length, _("Lever arm"), GEOMETRY)
    else:
        z = c.step("z", minimum(d - y_0 / 2, steepest * a_1), length, _("Lever arm"), _CUT_BACK)
    tan_theta = c.step("tan theta", z / a_1, ONE, _("Slope of the truss"), GEOMETRY)
    c.step("theta", atan(tan_theta), DEG, _("Slope of the truss"))
    C = c.step("C", (V * a_1 + H * s.e) / z, force, _("Horizontal force on the node"), GEOMETRY)
    y = c.step("y", C / (sigma_1 * m.b), length, _("Depth of the node in the column"), GEOMETRY)
    T = c.step("T", C + H, force, _("Force in the tie"), GEOMETRY)
    F_s = c.step("F_s", sqrt(V**2 + C**2), force, _("Force in the strut"), GEOMETRY)
    theta_s = c.step("theta_s", atan(V / C), DEG, _("Slope of the strut force"), GEOMETRY)
    width = m.l_p * sin(theta_s) + 2 * s.d_prime * cos(theta_s)
    w_2 = c.step("w_2", width, length, _("Width of the strut under the bearing"), GEOMETRY)
    return SingleStrutTruss(d**2 >= demand, x, y, tan_theta, theta_s, T, F_s, w_2)


def top_node_stress(c: Calc, s: CorbelSection, truss: SingleStrutTruss) -> Value:
    title = _("Stress where the strut meets the top node")
    return c.step("sigma_top", truss.F_s / (truss.w_2 * s.m.b_p), s.u.stress, title, GEOMETRY)


def strut_stress(c: Calc, s: CorbelSection, truss: SingleStrutTruss) -> Value:
    title = _("Stress in the strut")
    return c.step("sigma_strut", truss.F_s / (truss.w_2 * s.m.b), s.u.stress, title, GEOMETRY)
